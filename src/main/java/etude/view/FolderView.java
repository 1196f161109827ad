package etude.view;

import etude.figure.Tone;
import etude.problem.TestInput;
import etude.problem.folder.StatedProblem;
import etude.text.Language;
import etude.text.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Draws a problem folder: its statement, its limits and its samples. */
public final class FolderView {
    private static final int MOST_SAMPLES = 3;

    private FolderView() {}

    public static void draw(Page page, StatedProblem problem) {
        Language language = page.style.language();
        String seconds = BigDecimal.valueOf(problem.timeLimitMillis(), 3)
                .stripTrailingZeros()
                .toPlainString();
        page.heading(
                        problem.title(language),
                        problem.hasTestsAtHand()
                                ? page.style.text(
                                        "view.folder-limits",
                                        seconds,
                                        problem.memoryMegabytes(),
                                        problem.hiddenTests().size())
                                : page.style.text("view.limits", seconds, problem.memoryMegabytes()))
                .gap();
        String statement = problem.statement(language);
        page.say(statement.isBlank() ? Message.of("view.no-statement") : Message.verbatim(statement), Tone.PLAIN);
        if (!problem.inputFile().equals("input.txt") || !problem.outputFile().equals("output.txt")) {
            page.gap().say("view.folder-files", problem.inputFile(), problem.outputFile());
        }
        samples(page, problem.samples().stream().limit(MOST_SAMPLES).toList());
        problem.notes().forEach(note -> page.gap().say(note, Tone.FAINT));
    }

    /** Narrow ones stand side by side, so that the statement stays on the screen. */
    private static void samples(Page page, List<? extends TestInput> samples) {
        int abreast = samples.stream().allMatch(sample -> isNarrow(sample, page)) ? 2 : 1;
        for (int first = 0; first < samples.size(); first += abreast) {
            List<String> headings = new ArrayList<>();
            List<String> texts = new ArrayList<>();
            List<Tone> tones = new ArrayList<>();
            for (int i = first; i < Math.min(first + abreast, samples.size()); i++) {
                headings.addAll(List.of(page.style.text("view.sample", i + 1), page.style.text("view.expected")));
                texts.addAll(List.of(samples.get(i).text(), samples.get(i).answer()));
                tones.addAll(List.of(Tone.PLAIN, Tone.GOOD));
            }
            VerdictView.columns(page.gap(), headings, texts, tones);
        }
    }

    private static boolean isNarrow(TestInput sample, Page page) {
        return sample.isSmall()
                && Stream.of(sample.text(), sample.answer())
                        .allMatch(text -> text.lines().count() <= TestExcerpts.MOST_LINES
                                && text.lines().allMatch(line -> line.length() <= page.right() / 5));
    }
}
