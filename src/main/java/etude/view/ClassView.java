package etude.view;

import etude.figure.Tone;
import etude.grade.PupilResult;
import etude.judge.Verdict;
import etude.problem.Problem;
import etude.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws a class's marks, and its mistakes by frequency. */
public final class ClassView {
    private static final int LONGEST_BAR = 16;
    private static final int MOST_GROUPS = 12;

    private ClassView() {}

    public static void table(Page page, Problem problem, List<PupilResult> results) {
        DisplayStyle style = page.style;
        List<String> groups = problem.groups().stream()
                .limit(MOST_GROUPS)
                .map(group -> page.cut(Printable.of(group.id()), 3))
                .toList();
        int names = Math.min(
                page.right() / 3,
                Math.max(
                        4,
                        results.stream()
                                .mapToInt(result ->
                                        Printable.of(result.pupil().name()).length())
                                .max()
                                .orElse(0)));
        int score = Page.MARGIN + names + 7;
        int verdict = score + 5 + String.join(" ", groups).length();
        int mistake = verdict
                + 2
                + Math.max(
                        7,
                        results.stream()
                                .mapToInt(result ->
                                        style.text(result.verdictTitle()).length())
                                .max()
                                .orElse(0));
        page.line()
                .add(style.text("grade.name"), Tone.FAINT)
                .addBefore(score, style.text("grade.score"), Tone.FAINT)
                .add("   " + String.join(" ", groups), Tone.FAINT)
                .padTo(verdict)
                .add(style.text("grade.verdict"), Tone.FAINT)
                .padTo(mistake)
                .add(style.text("grade.mistake"), Tone.FAINT);
        for (PupilResult result : results) {
            Line line = page.line()
                    .add(page.cut(Printable.of(result.pupil().name()), names))
                    .addBefore(score, Integer.toString(result.score()), Tone.STRONG)
                    .add("  ");
            for (int i = 0; i < groups.size(); i++) {
                boolean passed = result.groups().get(i).passed();
                line.addBefore(
                        line.width() + 1 + groups.get(i).length(),
                        style.own(passed ? "✓" : "✗"),
                        passed ? Tone.GOOD : Tone.BAD);
            }
            line.padTo(verdict)
                    .add(
                            style.text(result.verdictTitle()),
                            result.verdict().equals(Optional.of(Verdict.ACCEPTED)) ? Tone.GOOD : Tone.PLAIN);
            String remark = result.pupil()
                    .obstacle()
                    .map(obstacle -> style.text(obstacle.detail()))
                    .orElse(remarkOn(result, style));
            if (mistake + remark.length() <= page.right()) {
                line.padTo(mistake).add(remark);
            } else if (!remark.isEmpty()) {
                page.paragraph("    ", new Line().add(remark));
            }
        }
    }

    private static String remarkOn(PupilResult result, DisplayStyle style) {
        return Stream.concat(
                        result.mistake().stream(),
                        result.line().stream().mapToObj(line -> style.text("where.line", line)))
                .collect(Collectors.joining(", "));
    }

    /** {@code stepOf} gives the title of the lesson step that teaches a mistake. */
    public static void summary(Page page, List<PupilResult> results, Function<String, Optional<String>> stepOf) {
        int[] scores = results.stream().mapToInt(PupilResult::score).sorted().toArray();
        long accepted = results.stream()
                .filter(result -> result.verdict().equals(Optional.of(Verdict.ACCEPTED)))
                .count();
        page.say(
                "grade.summary",
                results.size(),
                accepted,
                scores.length == 0 ? 0 : (scores[scores.length / 2] + scores[(scores.length - 1) / 2]) / 2);
        List<Map.Entry<String, Long>> mistakes = PupilResult.mistakesOf(results);
        for (Map.Entry<String, Long> mistake : mistakes) {
            long most = mistakes.get(0).getValue();
            int bar = (int) Math.min(most, LONGEST_BAR);
            Line line = (mistake == mistakes.get(0) ? page.gap() : page)
                    .line()
                    .add(mistake.getKey())
                    .padTo(18)
                    .add(page.style.repeat('█', (int) Math.max(1, mistake.getValue() * bar / most)), Tone.BAD)
                    .addBefore(18 + bar + 4, mistake.getValue().toString(), Tone.STRONG);
            stepOf.apply(mistake.getKey())
                    .ifPresent(title -> line.add(
                            "   " + page.cut(page.style.text("grade.step", title), page.right() - line.width() - 3),
                            Tone.FAINT));
        }
    }
}
