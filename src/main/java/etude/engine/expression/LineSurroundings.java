package etude.engine.expression;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import etude.engine.compile.SyntaxTree;
import etude.worker.wire.CodeMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** What the source has around one line of a recorded method: its class, its locals' types, and a place for a class that sees the same names. */
final class LineSurroundings extends TreeScanner<Void, Void> {
    private final SyntaxTree tree;
    private final int line;
    private final String className;
    private final boolean hasThis;
    private final List<VariableTree> variables = new ArrayList<>();
    private @Nullable ClassTree type;
    private boolean isInsideType;
    private boolean isInsideUsableMethod;

    /** Where a local class sees the method's own classes and type variables; negative where a member class will do. */
    private int placeInMethod = -1;

    LineSurroundings(SyntaxTree tree, int line, CodeMap.MappedMethod method) {
        this.tree = tree;
        this.line = line;
        className = method.owner().replaceAll(".*[/$][0-9]*", "");
        hasThis = method.locals().stream().anyMatch(local -> local.name().equals("this"));
        scan(tree.units(), null);
    }

    private boolean spansLine(Tree node) {
        return tree.end(node) >= 0 && tree.lineOf(tree.start(node)) <= line && line <= tree.lineOf(tree.end(node) - 1);
    }

    @Override
    public @Nullable Void visitClass(ClassTree node, Void unused) {
        if (!spansLine(node)) {
            return null;
        }
        boolean wasInsideType = isInsideType;
        boolean wasInsideMethod = isInsideUsableMethod;
        // A name with a $ of its own is cut short in the bytecode's, so the outermost class stands in for it.
        isInsideType = type == null || node.getSimpleName().contentEquals(className);
        isInsideUsableMethod = false;
        if (isInsideType) {
            type = node;
            placeInMethod = -1;
        }
        super.visitClass(node, null);
        isInsideType = wasInsideType;
        isInsideUsableMethod = wasInsideMethod;
        return null;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree node, Void unused) {
        if (node.getBody() == null || !spansLine(node)) {
            return null;
        }
        // A local class of an instance method needs the object, which a lambda there may not have.
        isInsideUsableMethod =
                isInsideType && hasThis != node.getModifiers().getFlags().contains(Modifier.STATIC);
        // A member class of an interface has no this.
        boolean needsLocalClass = !node.getTypeParameters().isEmpty()
                || Objects.requireNonNull(type).getKind() == Tree.Kind.INTERFACE;
        if (isInsideUsableMethod && needsLocalClass && node.getReturnType() != null) {
            placeInMethod = tree.start(node.getBody()) + 1;
        }
        super.visitMethod(node, null);
        isInsideUsableMethod = false;
        return null;
    }

    @Override
    public @Nullable Void visitBlock(BlockTree node, Void unused) {
        for (StatementTree statement :
                isInsideUsableMethod && spansLine(node) ? node.getStatements() : List.<StatementTree>of()) {
            if (statement instanceof ClassTree && tree.lineOf(tree.end(statement) - 1) <= line) {
                placeInMethod = tree.end(statement);
            }
        }
        return super.visitBlock(node, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree node, Void unused) {
        if (tree.start(node) >= 0 && tree.lineOf(tree.start(node)) <= line) {
            variables.add(node);
        }
        return super.visitVariable(node, null);
    }

    /** The position in the compiled text at which the new class goes. */
    int place() {
        ClassTree owner = Objects.requireNonNull(type);
        return placeInMethod >= 0 ? placeInMethod : tree.end(owner) - (tree.isUnwrittenClass(owner) ? 0 : "}".length());
    }

    /** What must stand before {@code class} there. The semicolon ends an enum's constants. */
    String modifiers() {
        return placeInMethod >= 0 ? "" : hasThis ? ";" : "; static";
    }

    /** How the new class says what the line calls {@code this}. */
    String thisName() {
        return className.isEmpty() ? "this" : className + ".this";
    }

    /** A local's type in Java. The bytecode's has lost its type arguments, so it is that of the nearest declaration. */
    String typeOf(CodeMap.Local local) {
        if (local.type().length() == 1) {
            return Type.getType(local.type()).getClassName();
        }
        return variables.stream()
                .filter(variable -> variable.getName().contentEquals(local.name()))
                .map(tree::elementOf)
                .filter(variable -> variable != null
                        && !variable.getKind().isField()
                        && !variable.asType().getKind().isPrimitive())
                .reduce((earlier, later) -> later)
                .map(variable -> nameOf(variable.asType()))
                .orElse("Object");
    }

    /** What cannot be named at {@link #place} becomes the nearest type that can. */
    private String nameOf(TypeMirror mirror) {
        if (mirror instanceof ArrayType array) {
            return nameOf(array.getComponentType()) + "[]";
        } else if (mirror instanceof WildcardType wildcard) {
            return wildcard.getExtendsBound() == null ? "?" : "? extends " + nameOf(wildcard.getExtendsBound());
        } else if (mirror instanceof TypeVariable variable) {
            boolean isVisible = variable.asElement().getSimpleName().toString().matches("(?U)\\w+")
                    && (placeInMethod >= 0
                            || (hasThis && variable.asElement().getEnclosingElement() instanceof TypeElement));
            return isVisible ? variable.toString() : nameOf(tree.types().erasure(variable));
        } else if (mirror instanceof DeclaredType declared && declared.asElement() instanceof TypeElement element) {
            if (element.getNestingKind() == NestingKind.ANONYMOUS
                    || element.getSimpleName().isEmpty()
                    || (element.getNestingKind() == NestingKind.LOCAL && !seesLocalClasses())) {
                return nameOf(tree.types().directSupertypes(declared).get(0));
            }
            List<String> arguments =
                    declared.getTypeArguments().stream().map(this::nameOf).toList();
            return element.getQualifiedName() + (arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">");
        }
        return mirror.getKind().isPrimitive() ? mirror.toString() : "Object";
    }

    private boolean seesLocalClasses() {
        return placeInMethod >= 0
                || (tree.elementOf(Objects.requireNonNull(type)) instanceof TypeElement own
                        && own.getNestingKind() != NestingKind.TOP_LEVEL
                        && own.getNestingKind() != NestingKind.MEMBER);
    }
}
