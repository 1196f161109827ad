package etude.explain.trap;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.SwitchTree;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import java.util.List;
import java.util.stream.Stream;

/** The cases of a {@code switch} have no {@code break}. */
public final class FallThrough implements Trap {

    @Override
    public Stream<TrapSite> sitesIn(ProgramTree program) {
        return program.all(SwitchTree.class)
                .map(choice -> new TrapSite(
                        "fall-through",
                        choice,
                        List.of(),
                        choice.getCases().stream()
                                .filter(option -> option.getStatements() != null
                                        && !option.getStatements().isEmpty())
                                .map(option -> option.getStatements()
                                        .get(option.getStatements().size() - 1))
                                .filter(last -> last instanceof ExpressionStatementTree || last instanceof IfTree)
                                .map(last -> program.behind(last, " break;"))
                                .toList()))
                .filter(site -> !site.mend().isEmpty());
    }
}
