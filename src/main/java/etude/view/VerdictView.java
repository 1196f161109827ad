package etude.view;

import etude.explain.Feedback;
import etude.explain.TimeGrowth;
import etude.figure.Figure;
import etude.figure.FigureEntry;
import etude.figure.Tone;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.AnswerCheck;
import etude.problem.InputGenerator;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.problem.UnansweredInput;
import etude.text.Message;
import etude.text.Numerals;
import etude.text.Output;
import etude.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws verdicts, and the feedback on a failed check. */
public final class VerdictView {
    private static final int LARGEST_SHOWN = 16;

    private static final int GUTTER = 4;
    private static final int BAR_CELLS = 24;

    private VerdictView() {}

    public static void report(Page page, ScoreReport report) {
        DisplayStyle style = page.style;
        page.outcome(
                report.verdict() == Verdict.ACCEPTED,
                Message.of("view.score", report.verdict().title(), report.score(), report.fullScore()));
        if (report.verdict() == Verdict.COMPILE_ERROR) {
            CodeView.diagnostics(page, report.diagnostics());
            return;
        }
        List<ScoreReport.Score> groups = report.groups();
        int width = 10
                + groups.stream()
                        .mapToInt(score -> style.text(score.group().limits()).length())
                        .max()
                        .orElse(0);
        int rows = Page.MARGIN + 2 * width + GUTTER <= page.right() && groups.size() % 2 == 0
                ? groups.size() / 2
                : groups.size();
        for (int row = 0; row < rows; row++) {
            Line line = page.line();
            for (int i = row, start = Page.MARGIN; i < groups.size(); i += rows, start += width + GUTTER) {
                ScoreReport.Score score = groups.get(i);
                line.padTo(start)
                        .add(
                                style.own(score.passed() ? "✓ " : "✗ ")
                                        + score.group().id(),
                                score.passed() ? Tone.GOOD : Tone.BAD)
                        .add("  " + style.text(score.group().limits()))
                        .addBefore(start + width, Integer.toString(score.earned()), Tone.STRONG);
            }
        }
        report.notes().forEach(note -> page.gap().say(note, Tone.PLAIN));
    }

    /** The part of the feedback that is the same on every machine. */
    public static void feedback(Page page, Task task, Feedback feedback) {
        feedback.counterexample()
                .ifPresent(trial -> comparison(
                        page.gap(),
                        task,
                        trial,
                        trial.input().modelled().isEmpty() && !(trial.input() instanceof InputGenerator.Resizable)
                                ? Message.of("view.smallest-test", trial.input().summary())
                                : Message.of(isSmall(trial) ? "view.small-input" : "view.big-input"),
                        yours(task)));
        // Marks under the result and a named cause leave nothing for the checker's own sentence to add.
        boolean shown = feedback.finding().isPresent()
                && feedback.counterexample()
                        .filter(trial -> ResultComparison.marks(task, trial))
                        .isPresent();
        causes(page, feedback, !shown);
    }

    /** What went wrong, where, and the mistake behind it. */
    public static void causes(Page page, Feedback feedback) {
        causes(page, feedback, true);
    }

    private static void causes(Page page, Feedback feedback, boolean withComplaint) {
        feedback.counterexample()
                .filter(trial -> withComplaint && feedback.complaint().isPresent())
                .ifPresent(trial -> complaint(page, trial));
        feedback.remarks().forEach(remark -> page.gap().say(remark, Tone.PLAIN));
        feedback.failure()
                .ifPresent(failure -> CodeView.failure(
                        feedback.complaint().isPresent() || !feedback.remarks().isEmpty() ? page : page.gap(),
                        failure));
        feedback.finding().filter(finding -> feedback.growth().isEmpty()).ifPresent(finding -> {
            page.gap().say(finding.mistake().advice(), Tone.STRONG);
            finding.place()
                    .filter(place -> feedback.failure().stream()
                            .flatMap(failure -> failure.frames().stream().limit(1))
                            .noneMatch(frame -> frame.place().isOnLineOf(place)))
                    .ifPresent(place -> CodeView.quote(page, place, false));
            page.figures(finding.figures());
        });
    }

    public static boolean isSmall(JudgedRun trial) {
        return trial.input().isSmall();
    }

    public static Message yours(Task task) {
        return Message.of(task instanceof Task.Exercise ? "view.your-method" : "view.your-program");
    }

    /** What is wrong, unless two numbers side by side have said it already. */
    public static void complaint(Page page, JudgedRun trial) {
        trial.complaint()
                .filter(complaint -> !(trial.check().orElse(null) instanceof AnswerCheck.OtherNumber))
                .ifPresent(complaint -> page.gap().say(complaint, Tone.PLAIN));
    }

    /** The part that depends on the machine's speed. */
    public static void timings(Page page, ScoreReport report, Feedback feedback) {
        feedback.growth().ifPresent(growth -> {
            List<TimeGrowth.Point> points = growth.points();
            int longest =
                    points.stream().mapToInt(TimeGrowth.Point::millis).max().orElse(1);
            List<List<FigureEntry>> rows = points.stream()
                    .map(point -> List.of(
                            FigureEntry.of("n = " + Numerals.grouped(point.size())),
                            FigureEntry.of(Message.of("view.millis", point.millis())),
                            FigureEntry.of("█".repeat(point.millis() * BAR_CELLS / longest), Tone.BAD)))
                    .toList();
            page.gap().figures(List.of(Figure.Table.of("lrl", rows)));
            page.say(
                    feedback.finding()
                            .map(finding -> finding.mistake().advice())
                            .orElseGet(growth::summary),
                    Tone.STRONG);
        });
        feedback.speedNotesOf(report).forEach(note -> page.gap().say(note, Tone.PLAIN));
    }

    /** An input beside the right answer and the code's. */
    public static void comparison(Page page, Task task, JudgedRun trial, Message inputHeading, Message outputHeading) {
        DisplayStyle style = page.style;
        TestInput input = trial.input();
        String expected = task.expected(input);
        boolean finished = trial.run().finished();
        if (task instanceof Task.Exercise exercise) {
            page.say(inputHeading, Tone.FAINT);
            page.paragraph("  ", new Line().add(style.own(Printable.cut(exercise.callText(input), 300))));
            new ResultComparison(page, exercise, input).draw(trial, outputHeading);
            return;
        }
        String actual = TestExcerpts.startOf(trial.run().answer(), style);
        boolean isOfFolder = input.modelled().isEmpty() && !(input instanceof UnansweredInput);
        List<String> answers = isOfFolder && trial.verdict() == Verdict.WRONG_ANSWER
                ? TestExcerpts.aroundDifference(
                        input, Output.of(expected), trial.run().answer(), style)
                : List.of();
        if (answers.isEmpty()) {
            answers = List.of(
                    input instanceof UnansweredInput
                            ? style.text("view.unknown")
                            : TestExcerpts.startOf(Output.of(expected), style),
                    actual.isBlank()
                            ? style.text(
                                    finished
                                            ? Message.of("view.nothing")
                                            : trial.verdict().title())
                            : actual);
        }
        columns(
                page,
                List.of(style.text(inputHeading), style.text("view.expected"), style.text(outputHeading)),
                List.of(
                        isSmall(trial) || input.modelled().isEmpty()
                                ? TestExcerpts.startOf(input, style)
                                : style.text(input.summary()),
                        answers.get(0),
                        answers.get(1)),
                List.of(Tone.PLAIN, Tone.GOOD, trial.passed() ? Tone.GOOD : Tone.BAD));
    }

    /** Side by side if they fit, and else one under another. */
    static void columns(Page page, List<String> headings, List<String> texts, List<Tone> tones) {
        List<List<String>> columns = new ArrayList<>();
        int[] starts = new int[texts.size() + 1];
        starts[0] = Page.MARGIN;
        for (int i = 0; i < texts.size(); i++) {
            columns.add(page.excerpt(
                    texts.get(i),
                    i == 0 ? LARGEST_SHOWN + 1 : TestExcerpts.MOST_LINES,
                    page.right() - 2 * Page.MARGIN));
            int width = Math.max(
                    headings.get(i).length(),
                    columns.get(i).stream().mapToInt(String::length).max().orElse(0));
            starts[i + 1] = starts[i] + width + GUTTER;
        }
        if (starts[texts.size()] - GUTTER > page.right()) {
            for (int i = 0; i < texts.size(); i++) {
                page.line().add(headings.get(i), Tone.FAINT);
                for (String text : columns.get(i)) {
                    page.line().add("  " + text, tones.get(i));
                }
            }
            return;
        }
        Line header = page.line();
        IntStream.range(0, texts.size()).forEach(i -> header.padTo(starts[i]).add(headings.get(i), Tone.FAINT));
        for (int row = 0; row < columns.stream().mapToInt(List::size).max().orElse(0); row++) {
            Line line = page.line();
            for (int i = 0; i < texts.size(); i++) {
                line.padTo(starts[i])
                        .add(row < columns.get(i).size() ? columns.get(i).get(row) : "", tones.get(i));
            }
        }
    }

    /** A checker's decision on one answer. */
    public static void check(Page page, AnswerCheck check) {
        page.outcome(check.isRight(), (check.isRight() ? Verdict.ACCEPTED : Verdict.WRONG_ANSWER).title());
        check.objection().ifPresent(objection -> page.say(objection, Tone.PLAIN));
        if (check instanceof AnswerCheck.Right right) {
            right.notes().forEach(note -> page.say(note, Tone.PLAIN));
        }
    }

    public static Line progress(DisplayStyle style, int done, int total, String key) {
        return new Page(style)
                .figures(List.of(new Figure.Gauge(done, total, Message.of(key, done, total))))
                .lines()
                .get(0);
    }
}
