package etude.console.command;

import etude.console.session.ConsoleJudge;
import etude.console.session.Dialogue;
import etude.console.session.LastCheck;
import etude.console.session.Notebook;
import etude.locate.Suspects;
import etude.text.BadInput;
import etude.view.Page;
import etude.view.SuspectView;
import java.util.List;
import java.util.Optional;

/** Finding the wrong line of the code that last failed. It helps a rung at a time, and never changes the code. */
public final class WhereCommands {
    private final Dialogue dialogue;
    private final Notebook notebook;
    private final ConsoleJudge judge;
    private final LastCheck last;

    /** Checks the latest code, as /check does. */
    private final Runnable check;

    public WhereCommands(Dialogue dialogue, Notebook notebook, ConsoleJudge judge, LastCheck last, Runnable check) {
        this.dialogue = dialogue;
        this.notebook = notebook;
        this.judge = judge;
        this.last = last;
        this.check = check;
    }

    public List<Command> commands() {
        return List.of(new Command("where", word -> where(), prefix -> List.of()), Command.of("fix", this::fix));
    }

    /** Code that has changed since it was checked is checked again, so that an old fault is never named. */
    private LastCheck.FailedCheck failedCheck() {
        if (last.failed()
                .filter(failed -> failed.cells() == notebook.sources().size())
                .isEmpty()) {
            check.run();
        }
        return last.failed()
                .filter(failed -> failed.report().failure().isPresent())
                .orElseThrow(
                        () -> new BadInput(last.failed().isPresent() ? "where.does-not-compile" : "where.accepted"));
    }

    private Suspects suspects(LastCheck.FailedCheck failed) {
        Suspects suspects = last.suspects()
                .filter(known -> known.certainty() != Suspects.Certainty.UNFINISHED)
                .orElseGet(() -> judge.locate(
                        notebook.submission(failed.source()),
                        failed.report().failure().orElseThrow(),
                        failed.feedback()));
        last.found(suspects);
        return suspects;
    }

    private void where() {
        LastCheck.FailedCheck failed = failedCheck();
        Optional<Suspects> known = last.suspects()
                .filter(suspects -> !suspects.lines().isEmpty() && suspects.certainty() != Suspects.Certainty.SLOW);
        Suspects suspects = known.orElseGet(() -> suspects(failed));
        Page page = dialogue.page();
        boolean hasFix = suspects.certainty() == Suspects.Certainty.MENDED;
        if (known.isEmpty()) {
            SuspectView.lines(page, suspects, failed.report().tests());
            page.note(suspects.certainty() == Suspects.Certainty.SLOW ? "where.footer-slow" : "where.footer-line");
        } else {
            // With no fix to compare with and no crash, nothing tells which run of the line went wrong.
            boolean hasMoment = hasFix || failed.feedback().failure().isPresent();
            Suspects.Suspect first = suspects.lines().get(0);
            SuspectView.expression(
                    page,
                    first,
                    hasMoment ? judge.momentOf(notebook.submission(failed.source()), failed, first) : Optional.empty());
            page.note(hasFix ? "where.footer-expression" : "where.footer-no-fix");
        }
        if (hasFix) {
            dialogue.show(page);
        } else {
            dialogue.showTiming(page);
        }
    }

    private void fix() {
        LastCheck.FailedCheck failed = failedCheck();
        Suspects suspects = suspects(failed);
        Page page = dialogue.page();
        if (suspects.certainty() == Suspects.Certainty.MENDED) {
            SuspectView.fix(
                    page,
                    suspects.lines().get(0).place(),
                    suspects.lines().get(0).fix().orElseThrow());
        } else {
            SuspectView.lines(
                    page.say("where.no-fix"), suspects, failed.report().tests());
        }
        dialogue.show(page.note("where.footer-fix"));
    }
}
