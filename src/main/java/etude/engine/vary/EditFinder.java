package etude.engine.vary;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import etude.engine.compile.SyntaxTree;
import etude.engine.vary.edit.EditClues;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.ProgramFacts;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.SourceEdit;
import etude.engine.vary.edit.Surroundings;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.TextSpan;
import etude.engine.vary.expression.AddedClause;
import etude.engine.vary.expression.AddedTerm;
import etude.engine.vary.expression.DroppedOperand;
import etude.engine.vary.expression.ForcedCondition;
import etude.engine.vary.expression.MisspeltOutput;
import etude.engine.vary.expression.OffByOne;
import etude.engine.vary.expression.OtherBrackets;
import etude.engine.vary.expression.OtherLiteralNumber;
import etude.engine.vary.expression.OtherLiteralText;
import etude.engine.vary.expression.OtherMember;
import etude.engine.vary.expression.OtherOperator;
import etude.engine.vary.expression.OtherRelation;
import etude.engine.vary.expression.OtherValue;
import etude.engine.vary.expression.OtherVariable;
import etude.engine.vary.expression.SwappedOperands;
import etude.engine.vary.expression.WiderArithmetic;
import etude.engine.vary.expression.WrappedValue;
import etude.engine.vary.model.BorrowedFromModel;
import etude.engine.vary.model.ModelPieces;
import etude.engine.vary.statement.AddedGuard;
import etude.engine.vary.statement.AddedOutput;
import etude.engine.vary.statement.AddedSort;
import etude.engine.vary.statement.AddedUpdate;
import etude.engine.vary.statement.DroppedStatement;
import etude.engine.vary.statement.ElseOrNot;
import etude.engine.vary.statement.IfOrWhile;
import etude.engine.vary.statement.LastGroup;
import etude.engine.vary.statement.MovedStatement;
import etude.engine.vary.statement.OtherJump;
import etude.engine.vary.statement.SwappedReads;
import etude.engine.vary.statement.WiderType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Walks the parts of a program that run, and shows each node to every kind of edit. */
public final class EditFinder extends TreeScanner<@Nullable Void, TreePath> {
    private final SyntaxTree tree;
    private final EditClues clues;
    private final ProgramFacts program;
    private final List<EditKind> kinds;
    private final List<VariableElement> scope = new ArrayList<>();
    private final List<SourceEdit> edits = new ArrayList<>();

    /** The methods, loops and ifs, within any of which a slip may have been repeated. */
    private final List<TextSpan> regions = new ArrayList<>();

    private EditFinder(SyntaxTree tree, EditClues clues, List<EditKind> kinds) {
        this.tree = tree;
        this.clues = clues;
        this.kinds = kinds;
        program = new ProgramFacts(tree, clues);
    }

    /** Every kind of edit. A new one is a class of its own, and a line here. */
    public static List<EditKind> allKinds(SyntaxTree tree, ModelPieces model) {
        return List.of(
                new OtherRelation(),
                new OtherOperator(),
                new DroppedOperand(),
                new SwappedOperands(),
                new OffByOne(),
                new WiderArithmetic(),
                new OtherBrackets(),
                new OtherLiteralNumber(),
                new OtherLiteralText(),
                new MisspeltOutput(),
                new OtherVariable(),
                new OtherMember(),
                new OtherValue(),
                new AddedTerm(),
                new WrappedValue(),
                new AddedClause(),
                new ForcedCondition(),
                new DroppedStatement(),
                new IfOrWhile(),
                new ElseOrNot(),
                new OtherJump(),
                new AddedUpdate(),
                new LastGroup(),
                new AddedSort(),
                new AddedOutput(),
                new AddedGuard(),
                new WiderType(),
                new MovedStatement(),
                new SwappedReads(),
                new BorrowedFromModel(model, tree));
    }

    /** The likeliest first, and no two alike. */
    public static List<SourceEdit> editsOf(SyntaxTree tree, EditClues clues, List<EditKind> kinds) {
        EditFinder finder = new EditFinder(tree, clues, kinds);
        tree.units().forEach(unit -> finder.scan(unit.getTypeDecls(), new TreePath(unit)));
        Set<List<Replacement>> seen = new HashSet<>();
        List<SourceEdit> single = finder.edits.stream()
                .sorted(Comparator.comparingDouble(edit -> -edit.likelihood()))
                .filter(edit -> seen.add(edit.replacements()))
                .toList();
        return Stream.concat(single.stream(), RepeatedEdits.of(single, finder.regions).stream())
                .sorted(Comparator.comparingDouble(edit -> -edit.likelihood()))
                .toList();
    }

    @Override
    public @Nullable Void scan(@Nullable Tree node, TreePath parent) {
        if (node == null || !isEditable(node, parent.getLeaf())) {
            return null;
        }
        TreePath path = new TreePath(parent, node);
        int known = scope.size();
        if (node instanceof ClassTree && tree.elementOf(node) instanceof TypeElement type) {
            scope.addAll(ElementFilter.fieldsIn(type.getEnclosedElements()));
        }
        if (node instanceof ClassTree || node instanceof MethodTree || node instanceof IfTree || Syntax.isLoop(node)) {
            regions.add(TextSpan.of(tree, node));
        }
        if (mayRun(path)) {
            offerEditsAt(path);
        }
        super.scan(node, path);
        scope.subList(known, scope.size()).clear();
        if (node instanceof VariableTree
                && !(parent.getLeaf() instanceof ClassTree)
                && tree.elementOf(node) instanceof VariableElement variable) {
            scope.add(variable);
        }
        return null;
    }

    /** Modifiers hold annotations, and what has no end was made up by the compiler. */
    private boolean isEditable(Tree node, Tree parent) {
        boolean isCaseLabel =
                parent instanceof CaseTree branch && node != branch.getBody() && !(node instanceof StatementTree);
        // Contestants paste whole libraries, of which a program calls a few methods.
        return !(node instanceof ModifiersTree || isCaseLabel)
                && (tree.end(node) >= 0 || node instanceof YieldTree)
                && (!(node instanceof MethodTree) || anyLineRuns(node));
    }

    /** A field or a declaration may have no code of its own, and the code of a long statement may be on any of its lines. */
    private boolean mayRun(TreePath path) {
        Tree node = path.getLeaf();
        if (node instanceof ClassTree || tree.end(node) < 0) {
            return false;
        }
        if (node instanceof VariableTree variable
                && (variable.getInitializer() == null || tree.isConstant(variable.getInitializer()))) {
            return true;
        }
        return (node instanceof StatementTree || node instanceof MethodTree)
                ? anyLineRuns(node)
                : mayRun(path.getParentPath());
    }

    private boolean anyLineRuns(Tree node) {
        return IntStream.rangeClosed(tree.lineOf(tree.start(node)), tree.lineOf(tree.end(node) - 1))
                .anyMatch(clues.lineRuns());
    }

    private void offerEditsAt(TreePath path) {
        Optional<Tree> method = StreamSupport.stream(path.spliterator(), false)
                .filter(MethodTree.class::isInstance)
                .findFirst();
        Surroundings surroundings = new Surroundings(program, visibleIn(method), method);
        for (EditKind kind : kinds) {
            try {
                kind.visit(path.getLeaf(), new EditSite(program, path, surroundings, kind, edits::add));
            } catch (RuntimeException unforeseen) {
                // Java that a kind did not foresee costs the learner its edits of one node. Tests run with assertions.
                assert false : unforeseen;
            }
        }
    }

    /** A static method cannot see the fields of an object. */
    private List<VariableElement> visibleIn(Optional<Tree> method) {
        boolean isStatic = method.filter(declared ->
                        ((MethodTree) declared).getModifiers().getFlags().contains(Modifier.STATIC))
                .isPresent();
        return scope.stream()
                .filter(variable -> !isStatic
                        || !variable.getKind().isField()
                        || variable.getModifiers().contains(Modifier.STATIC))
                .toList();
    }
}
