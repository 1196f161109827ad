package etude.engine.vary.statement;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditClues;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.JavaText;
import etude.engine.vary.edit.OutputAlignment;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.Syntax;
import java.util.List;
import java.util.Optional;

/** A program ends by flushing its writer, or prints the words that its output lacks at its start or its end. */
public final class AddedOutput extends EditKind {
    @Override
    protected void visitAny(Tree node, EditSite site) {
        if (!(site.parent() instanceof BlockTree)
                || !(site.path().getParentPath().getParentPath().getLeaf() instanceof MethodTree)
                || Syntax.isJump(node)) {
            return;
        }
        if (site.endsItsBlock()) {
            site.surroundings().variables().stream()
                    .filter(variable -> variable.asType().toString().endsWith("Writer"))
                    .forEach(writer -> site.append(0.6, writer + ".flush();"));
        }
        for (EditClues.WrongOutput output : site.clues().outputs()) {
            OutputAlignment alignment = new OutputAlignment(output);
            if (Syntax.isLoop(node) || node instanceof IfTree || site.endsItsBlock()) {
                print(alignment.missingEnd(), alignment, site);
            }
            if (site.siblings().indexOf(node) == 0) {
                print(alignment.missingStart(), alignment, site);
            }
        }
    }

    /** In the way in which the method prints other words, if it does. */
    private static void print(String words, OutputAlignment alignment, EditSite site) {
        if (words.isEmpty()) {
            return;
        }
        for (StatementTree other : site.siblings()) {
            if (other instanceof ExpressionStatementTree) {
                Syntax.within(other)
                        .filter(part -> part instanceof LiteralTree literal
                                && literal.getValue() instanceof String text
                                && alignment.hasPrinted(text))
                        .forEach(literal -> site.append(
                                0.9,
                                Replacement.onOneLine(Replacement.applyAll(
                                        List.of(new Replacement(
                                                site.spanOf(literal),
                                                JavaText.quoted("\n" + words + "\n"),
                                                Optional.empty())),
                                        site.tree().text(),
                                        site.spanOf(other)))));
            }
        }
        site.append(0.91, "System.out.println(" + JavaText.quoted(words) + ");");
    }
}
