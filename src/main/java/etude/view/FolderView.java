package etude.view;

import etude.figure.Tone;
import etude.problem.TestInput;
import etude.problem.folder.FolderProblem;
import etude.text.Language;
import etude.text.Message;
import java.math.BigDecimal;
import java.util.List;

/** Draws a problem folder: its statement, its limits and its samples. */
public final class FolderView {
    private static final int MOST_SAMPLES = 3;

    private FolderView() {}

    public static void draw(Page page, FolderProblem problem) {
        Language language = page.style.language();
        String seconds = BigDecimal.valueOf(problem.timeLimitMillis(), 3)
                .stripTrailingZeros()
                .toPlainString();
        page.heading(
                        problem.title(language),
                        page.style.text(
                                "view.folder-limits",
                                seconds,
                                problem.memoryMegabytes(),
                                problem.hiddenTests().size()))
                .gap();
        String statement = problem.statement(language);
        page.say(statement.isBlank() ? Message.of("view.no-statement") : Message.verbatim(statement), Tone.PLAIN);
        if (!problem.inputFile().equals("input.txt") || !problem.outputFile().equals("output.txt")) {
            page.gap().say("view.folder-files", problem.inputFile(), problem.outputFile());
        }
        for (TestInput sample : problem.samples().stream().limit(MOST_SAMPLES).toList()) {
            VerdictView.columns(
                    page.gap(),
                    List.of(page.style.text(sample.summary()), page.style.text("view.expected")),
                    List.of(sample.text(), sample.answer()),
                    List.of(Tone.PLAIN, Tone.GOOD));
        }
        problem.notes().forEach(note -> page.gap().say(note, Tone.FAINT));
    }
}
