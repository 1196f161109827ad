package etude.console.command;

import etude.console.session.ConsoleJudge;
import etude.console.session.Dialogue;
import etude.console.session.LastCheck;
import etude.console.session.Notebook;
import etude.locate.Suspects;
import etude.locate.WrongWrite;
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
        Optional<Suspects> known = last.suspects().filter(WhereCommands::hasMoreToSay);
        Suspects suspects = known.orElseGet(() -> suspects(failed));
        Page page = dialogue.page();
        boolean hasRepair = suspects.repair().isPresent();
        if (known.isEmpty()) {
            SuspectView.lines(page, suspects, failed.report().tests());
            page.note(footerOf(suspects));
        } else {
            // With no repair to compare with and no crash, nothing tells which run of the line went wrong.
            boolean hasMoment = hasRepair || failed.feedback().failure().isPresent();
            SuspectView.expression(
                    page,
                    suspects.named().orElseThrow(),
                    hasMoment
                            ? judge.momentOf(notebook.submission(failed.source()), failed, suspects)
                            : Optional.empty());
            page.note(hasRepair ? "where.footer-expression" : "where.footer-no-fix");
        }
        if (hasRepair) {
            dialogue.show(page);
        } else {
            dialogue.showTiming(page);
        }
    }

    private static boolean hasMoreToSay(Suspects suspects) {
        return suspects.certainty() != Suspects.Certainty.UNFINISHED
                && suspects.named().flatMap(Suspects.Suspect::expression).isPresent();
    }

    private static String footerOf(Suspects suspects) {
        if (suspects.certainty() == Suspects.Certainty.OVER_LIMITS) {
            return "where.footer-slow";
        }
        if (suspects.named().isEmpty()) {
            return suspects.wrongWrite().flatMap(WrongWrite::writer).isPresent()
                    ? "where.footer-writer"
                    : "where.footer-no-line";
        }
        if (hasMoreToSay(suspects)) {
            return "where.footer-line";
        }
        return suspects.repair().isPresent() ? "where.footer-expression" : "where.footer-no-fix";
    }

    private void fix() {
        LastCheck.FailedCheck failed = failedCheck();
        Suspects suspects = suspects(failed);
        Page page = dialogue.page();
        if (suspects.proved().isPresent()) {
            SuspectView.repair(page, suspects.proved().get(), failed.report().tests());
            page.note("where.footer-fix", suspects.named().orElseThrow().place().label());
        } else {
            SuspectView.lines(
                    page.say("where.no-fix"), suspects, failed.report().tests());
            page.note(footerOf(suspects));
        }
        dialogue.show(page);
    }
}
