package etude.engine.vary;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.compile.SyntaxTree;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Edits of literals, names and calls.
 *
 * @param literals those of the program, and the words of the right answers, as Java would write them
 */
record ValueEdits(EditCollector out, SyntaxTree tree, Set<String> literals) {
    private static final int MOST_LITERALS = 8;

    /** Methods and constants that are taken for one another. */
    private static final List<List<String>> CONFUSED = Stream.of(
                    "min max",
                    "floor ceil round",
                    "print println",
                    "next nextLine",
                    "first last",
                    "firstKey lastKey",
                    "firstEntry lastEntry",
                    "pollFirst pollLast",
                    "peekFirst peekLast",
                    "addFirst addLast",
                    "getFirst getLast",
                    "removeFirst removeLast",
                    "offerFirst offerLast",
                    "add push",
                    "poll peek",
                    "pop peek",
                    "floor lower ceiling higher",
                    "floorKey lowerKey ceilingKey higherKey",
                    "floorEntry lowerEntry ceilingEntry higherEntry",
                    "headMap tailMap",
                    "headSet tailSet",
                    "getKey getValue",
                    "indexOf lastIndexOf",
                    "startsWith endsWith contains equals",
                    "naturalOrder reverseOrder",
                    "anyMatch allMatch noneMatch",
                    "put putIfAbsent",
                    "toUpperCase toLowerCase",
                    "isUpperCase isLowerCase",
                    "MIN_VALUE MAX_VALUE")
            .map(names -> List.of(names.split(" ")))
            .toList();

    void literal(LiteralTree node, Tree focus) {
        String text = tree.textOf(node);
        Object value = node.getValue();
        if (value instanceof Integer || value instanceof Long) {
            long number = ((Number) value).longValue();
            String suffix = text.replaceAll(".*[^lL]", "");
            // Nobody mends x * 2 by writing x * 1; dropping the term is an edit of its own.
            long neutral = !(focus instanceof BinaryTree binary)
                    ? Long.MIN_VALUE
                    : Set.of(Tree.Kind.MULTIPLY, Tree.Kind.DIVIDE).contains(binary.getKind())
                                    && binary.getRightOperand() == node
                            ? 1
                            : Set.of(Tree.Kind.PLUS, Tree.Kind.MINUS).contains(binary.getKind())
                                            && binary.getRightOperand() == node
                                    ? 0
                                    : Long.MIN_VALUE;
            LongStream.of(number + 1, number - 1)
                    .filter(other -> other != neutral)
                    .forEach(other -> out.replace(EditKind.CONSTANT_BY_ONE, node, other + suffix, focus));
            LongStream.of(0, 1, number * 10, number / 10, number * 2, number + 2, number - 2)
                    .filter(other -> other != neutral)
                    .filter(other -> (other >= 0 && (Math.abs(number) > 2 || other < 3)) || other == -number)
                    .forEach(other -> out.replace(EditKind.CONSTANT, node, other + suffix, focus));
            if (Math.abs(number) >= 100 || focus instanceof VariableTree) {
                Stream.of("Integer.MAX_VALUE", "Integer.MIN_VALUE", "Long.MAX_VALUE", "Long.MIN_VALUE")
                        .filter(other -> other.startsWith("I")
                                || value instanceof Long
                                || tree.unboxedKindOf(focus) == TypeKind.LONG)
                        .forEach(other -> out.replace(EditKind.CONSTANT, node, other, focus));
            }
            others("[0-9]{2,9}|[3-9]").forEach(other -> out.replace(EditKind.CONSTANT, node, other, focus));
        } else if (value instanceof Double number) {
            DoubleStream.of(number * 10, number / 10, number + 1, number - 1)
                    .forEach(other -> out.replace(EditKind.CONSTANT, node, Double.toString(other), focus));
        } else if (value instanceof Boolean truth) {
            out.replace(EditKind.RELATION, node, Boolean.toString(!truth), focus);
        } else if (value instanceof Character letter) {
            IntStream.of(letter + 1, letter - 1, Character.toUpperCase(letter), Character.toLowerCase(letter))
                    .filter(Character::isLetterOrDigit)
                    .forEach(other -> out.replace(EditKind.TEXT, node, "'" + (char) other + "'", focus));
            Stream.concat(
                            Stream.of("\"" + text.substring(1, text.length() - 1) + "\"")
                                    .filter(any -> letter <= ' '),
                            others("'.*"))
                    .forEach(other -> out.replace(EditKind.TEXT, node, other, focus));
        } else if (value instanceof String) {
            String inside = text.substring(1, text.length() - 1);
            Stream.concat(
                            Stream.of(
                                            inside + " ",
                                            inside + "\\n",
                                            "",
                                            inside.replace("%n", "").replace(",", ""))
                                    .map(other -> '"' + other + '"'),
                            others("\".*"))
                    .forEach(other -> out.replace(EditKind.TEXT, node, other, focus));
        }
    }

    private Stream<String> others(String form) {
        return literals.stream().filter(other -> other.matches(form)).limit(MOST_LITERALS);
    }

    /** One variable for another of its type; an int may also stand for a long. */
    void variable(IdentifierTree node, Tree focus, List<VariableElement> inScope) {
        TypeMirror type = tree.typeOf(node);
        for (VariableElement other : inScope) {
            if (tree.types().isSameType(type, other.asType())
                    || (type.getKind() == TypeKind.LONG && other.asType().getKind() == TypeKind.INT)) {
                out.replace(EditKind.VARIABLE, node, other.getSimpleName().toString(), focus);
            }
        }
    }

    /** The name after a dot, or that of a method which is called without one. */
    void member(ExpressionTree node, String name, Tree focus) {
        Element used = tree.elementOf(node);
        Element owner = used == null ? null : used.getEnclosingElement();
        if (used == null || owner == null) {
            return;
        }
        int start = tree.end(node) - name.length();
        boolean isLearners = tree.trees().getTree(owner) != null;
        Set<String> members = owner.getEnclosedElements().stream()
                .map(member -> member.getSimpleName().toString())
                .collect(Collectors.toSet());
        CONFUSED.stream()
                .filter(names -> names.contains(name))
                .flatMap(List::stream)
                .filter(members::contains)
                .forEach(other -> out.replaceAt(EditKind.OTHER_METHOD, start, name.length(), other, focus));
        for (Element other : isLearners ? owner.getEnclosedElements() : List.<Element>of()) {
            if (other.getKind() == used.getKind()
                    && other.asType().toString().equals(used.asType().toString())) {
                out.replaceAt(
                        EditKind.VARIABLE,
                        start,
                        name.length(),
                        other.getSimpleName().toString(),
                        focus);
            }
        }
    }

    void call(MethodInvocationTree node) {
        String text = tree.textOf(node);
        List<? extends ExpressionTree> arguments = node.getArguments();
        swapped(arguments, node);
        if (node.getMethodSelect() instanceof MemberSelectTree select) {
            Tree target = select.getExpression();
            if (select.getIdentifier().toString().matches("compareTo|subtract|divide") && arguments.size() == 1) {
                out.replace(
                        EditKind.REVERSED_ORDER,
                        node,
                        out.tight(arguments.get(0)) + "." + select.getIdentifier() + "(" + tree.textOf(target) + ")");
            }
            if (select.getIdentifier().contentEquals("nextInt") && tree.text().contains("nextLine")) {
                out.replace(EditKind.ADD_TERM, node, "Integer.parseInt(" + tree.textOf(target) + ".nextLine().trim())");
            }
            if (out.haveSameType(node, target)) {
                out.replace(
                        select.getIdentifier().contentEquals("reversed") ? EditKind.REVERSED_ORDER : EditKind.DROP_TERM,
                        node,
                        tree.textOf(target));
            }
        }
        if (tree.typeOf(node).toString().startsWith("java.util.Comparator")) {
            out.replace(EditKind.REVERSED_ORDER, node, text + ".reversed()");
            out.replace(EditKind.REVERSED_ORDER, node, "java.util.Collections.reverseOrder(" + text + ")");
        }
        if (text.startsWith("Math.")) {
            arguments.forEach(argument -> out.replace(EditKind.DROP_TERM, node, out.tight(argument)));
        }
    }

    void swapped(List<? extends ExpressionTree> items, Tree focus) {
        for (int i = 0; i + 1 < items.size() && items.size() <= 6; i++) {
            for (int j = i + 1; j < Math.min(items.size(), i + 3); j++) {
                Tree first = items.get(i);
                Tree second = items.get(j);
                if (out.haveSameType(first, second) || (out.isNumber(first) && out.isNumber(second))) {
                    String between = tree.text().substring(tree.end(first), tree.start(second));
                    out.replaceAt(
                            EditKind.REVERSED_ORDER,
                            tree.start(first),
                            tree.end(second) - tree.start(first),
                            tree.textOf(second) + between + tree.textOf(first),
                            focus);
                }
            }
        }
    }
}
