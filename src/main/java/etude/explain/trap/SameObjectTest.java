package etude.explain.trap;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** {@code ==} between two strings or two boxed numbers. */
public final class SameObjectTest implements Trap {

    private static final Set<String> VALUES = Set.of(
            "java.lang.String", "java.lang.Integer", "java.lang.Long", "java.lang.Double", "java.lang.Character");

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        List<BinaryTree> tests = program.all(BinaryTree.class)
                .filter(test -> test.getKind() == Tree.Kind.EQUAL_TO || test.getKind() == Tree.Kind.NOT_EQUAL_TO)
                .filter(test -> Stream.of(test.getLeftOperand(), test.getRightOperand())
                        .map(program::typeNameOf)
                        .allMatch(VALUES::contains))
                .toList();
        List<TrapSite.TextChange> everywhere = tests.stream()
                .map(test -> program.replace(
                        test,
                        (test.getKind() == Tree.Kind.EQUAL_TO ? "" : "!") + "java.util.Objects.equals("
                                + program.textOf(test.getLeftOperand()) + ", " + program.textOf(test.getRightOperand())
                                + ")"))
                .toList();
        return tests.stream().map(test -> {
            String type = program.typeNameOf(test.getLeftOperand()).substring("java.lang.".length());
            return new TrapSite(
                    type.equals("String") ? "string-identity" : "box-identity", test, List.of(type), everywhere);
        });
    }
}
