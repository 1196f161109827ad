package etude.engine.vary.model;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import etude.engine.compile.SyntaxTree;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import etude.engine.vary.edit.ValueCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Makes a piece of a node of the model: {@code values[left] * k} becomes {@code _[_] * _}. */
final class PieceCutter {
    private final SyntaxTree model;
    private final VariableUses uses;

    /** The values of the variables that only name a value, such as {@code long limit = (long) values[left] * k}. */
    private final Map<Element, Tree> definitions = new HashMap<>();

    PieceCutter(SyntaxTree model) {
        this.model = model;
        uses = new VariableUses(model);
        List<Tree> nodes = model.units().stream().flatMap(Syntax::within).toList();
        for (Tree node : nodes) {
            if (node instanceof VariableTree variable
                    && variable.getInitializer() != null
                    && (model.typeOf(node).getKind().isPrimitive() || isLookedUp(variable.getInitializer()))
                    && !(variable.getInitializer() instanceof MethodInvocationTree call
                            && call.getArguments().isEmpty())) {
                definitions.put(model.elementOf(node), variable.getInitializer());
            }
        }
        nodes.forEach(node -> Syntax.targetOf(node).map(model::elementOf).ifPresent(definitions::remove));
    }

    /** Whether it is a row of an array, or what one of the model's own methods gives. */
    private static boolean isLookedUp(Tree value) {
        return value instanceof ArrayAccessTree
                || (value instanceof MethodInvocationTree call && call.getMethodSelect() instanceof IdentifierTree);
    }

    /** As it is written, and with those variables spelt out, since the learner may have none like them. */
    Stream<ModelPiece> cut(Tree node, ModelPiece.Part part) {
        return Stream.of(false, true)
                .filter(spellsOut -> spellsOut || !(node instanceof IdentifierTree))
                .map(spellsOut -> new Cut(node, spellsOut).piece(part));
    }

    private final class Cut {
        private final Tree whole;
        private final boolean spellsOut;
        private final List<String> texts = new ArrayList<>();
        private final List<ModelPiece.Gap> gaps = new ArrayList<>();
        private final Set<Element> declared = new HashSet<>();
        private final Set<String> calls = new HashSet<>();
        private final StringBuilder text = new StringBuilder();
        private boolean isSpeltOut;

        Cut(Tree node, boolean spellsOut) {
            whole = spellsOut && node instanceof IdentifierTree
                    ? definitions.getOrDefault(model.elementOf(node), node)
                    : node;
            this.spellsOut = spellsOut;
        }

        ModelPiece piece(ModelPiece.Part part) {
            copy(whole);
            endText();
            return new ModelPiece(
                    part, texts, gaps, Precedence.of(whole), ValueCode.typeOf(model, whole), calls, isSpeltOut);
        }

        private void copy(Tree node) {
            int at = model.start(node);
            for (Tree child : Syntax.childrenOf(node).stream()
                    .filter(child -> model.end(child) >= 0 && model.start(child) >= model.start(node))
                    .sorted(Comparator.comparingInt(model::start))
                    .toList()) {
                if (model.start(child) >= at) {
                    copyOwnText(node, new TextSpan(at, model.start(child)));
                    copyChild(child, node);
                    at = model.end(child);
                }
            }
            copyOwnText(node, new TextSpan(at, model.end(node)));
        }

        /** The name in a declaration is no node of its own. */
        private void copyOwnText(Tree node, TextSpan span) {
            String own = span.in(model.text());
            if (node instanceof VariableTree && model.elementOf(node) instanceof VariableElement variable) {
                int name = own.indexOf(variable.toString());
                if (name >= 0 && declared.add(variable)) {
                    text.append(own, 0, name);
                    addGap(variable, Precedence.NAME, false);
                    own = own.substring(name + variable.toString().length());
                }
            }
            text.append(own);
        }

        private void copyChild(Tree child, Tree parent) {
            Element named = child instanceof IdentifierTree ? model.elementOf(child) : null;
            Precedence needed = Precedence.neededAt(child, parent);
            Tree definition = spellsOut && !declared.contains(named) ? definitions.get(named) : null;
            if (definition != null) {
                isSpeltOut = true;
                boolean isLoose = Precedence.of(definition).compareTo(needed) < 0;
                text.append(isLoose ? "(" : "");
                copyChild(definition, parent);
                text.append(isLoose ? ")" : "");
            } else if (named instanceof VariableElement variable) {
                addGap(variable, needed, Syntax.targetOf(parent).orElse(null) == child);
            } else if (named instanceof TypeElement type && type.toString().startsWith("java.util.")) {
                text.append(type);
            } else {
                if (named instanceof ExecutableElement) {
                    calls.add(named.getSimpleName().toString());
                }
                copy(child);
            }
        }

        private void addGap(VariableElement variable, Precedence needed, boolean isTarget) {
            endText();
            gaps.add(new ModelPiece.Gap(
                    new ModelPiece.ModelVariable(
                            variable.toString(),
                            variable.asType().toString(),
                            uses.of(variable),
                            declared.contains(variable)),
                    needed,
                    isTarget));
        }

        /** The lines of a loop keep their indents, less the loop's own. */
        private void endText() {
            int start = model.start(whole);
            int indent = start - model.text().lastIndexOf('\n', start) - 1;
            boolean keepsLines = whole instanceof StatementTree && !(whole instanceof ExpressionStatementTree);
            texts.add(text.toString()
                    .replaceAll(
                            "(?://.*)?\\R[ \\t]" + (keepsLines ? "{0," + indent + "}" : "*"),
                            keepsLines ? Replacement.SOFT_BREAK : " "));
            text.setLength(0);
        }
    }
}
