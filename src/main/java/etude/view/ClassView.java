package etude.view;

import etude.figure.Tone;
import etude.grade.Pupil;
import etude.grade.PupilResult;
import etude.problem.Problem;
import etude.text.Message;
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
        int groupsWidth = String.join(" ", groups).length();
        int verdicts = Math.max(7, widest(results, result -> style.text(result.verdictTitle())));
        int names = Math.min(
                Math.max(page.right() / 3, page.right() - Page.MARGIN - 12 - groupsWidth - verdicts),
                Math.max(
                        4,
                        widest(
                                results,
                                result -> Printable.of(
                                        result.pupil().name() + result.pupil().distinction()))));
        int score = Page.MARGIN + names + 7;
        int verdict = score + 5 + groupsWidth;
        int mistake = verdict + 2 + verdicts;
        Line head = page.line()
                .add(style.text("grade.name"), Tone.FAINT)
                .addBefore(score, style.text("grade.score"), Tone.FAINT)
                .add("   " + String.join(" ", groups), Tone.FAINT)
                .padTo(verdict)
                .add(style.text("grade.verdict"), Tone.FAINT);
        if (mistake + style.text("grade.mistake").length() <= page.right()) {
            head.padTo(mistake).add(style.text("grade.mistake"), Tone.FAINT);
        }
        for (PupilResult result : results) {
            Line line = page.line()
                    .add(nameOf(page, result.pupil(), names))
                    .addBefore(score, Integer.toString(result.score()), Tone.STRONG)
                    .add("  ");
            for (int i = 0; i < groups.size(); i++) {
                boolean passed = result.groups().get(i).passed();
                line.addBefore(
                        line.width() + 1 + groups.get(i).length(),
                        style.own(passed ? "✓" : "✗"),
                        passed ? Tone.GOOD : Tone.BAD);
            }
            line.padTo(verdict).add(style.text(result.verdictTitle()), result.isAccepted() ? Tone.GOOD : Tone.PLAIN);
            String remark = result.obstacle()
                    .map(obstacle -> oneLine(style, obstacle.detail()))
                    .orElse(remarkOn(result, style));
            if (mistake + remark.length() <= page.right()) {
                line.padTo(mistake).add(remark);
            } else if (!remark.isEmpty()) {
                page.paragraph("    ", new Line().add(remark));
            }
            result.notes().forEach(note -> page.paragraph("    ", new Line().add(oneLine(style, note), Tone.FAINT)));
        }
    }

    private static int widest(List<PupilResult> results, Function<PupilResult, String> cell) {
        return results.stream().map(cell).mapToInt(String::length).max().orElse(0);
    }

    /** It is the name that is cut, and not what tells namesakes apart. */
    private static String nameOf(Page page, Pupil pupil, int width) {
        String name = Printable.of(pupil.name()).replace('\n', ' ');
        String distinction = Printable.of(pupil.distinction()).replace('\n', ' ');
        return page.cut(page.cut(name, Math.max(width / 2, width - distinction.length())) + distinction, width);
    }

    /** It may quote a file's name, with which a pupil could otherwise draw a row of their own. */
    private static String oneLine(DisplayStyle style, Message message) {
        return Printable.of(style.text(message)).replace('\n', ' ');
    }

    private static String remarkOn(PupilResult result, DisplayStyle style) {
        return Stream.concat(
                        result.mistake().stream(),
                        result.blamed().stream()
                                .map(blamed -> oneLine(style, Message.of("where.line", blamed.label()))))
                .collect(Collectors.joining(", "));
    }

    /** {@code stepOf} gives the title of the lesson step that teaches a mistake. */
    public static void summary(Page page, List<PupilResult> results, Function<String, Optional<String>> stepOf) {
        int[] scores = results.stream().mapToInt(PupilResult::score).sorted().toArray();
        long accepted = results.stream().filter(PupilResult::isAccepted).count();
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
