package etude.view;

import etude.debug.DivergencePoint;
import etude.engine.source.Lexer;
import etude.engine.source.Place;
import etude.engine.source.Token;
import etude.figure.Tone;
import etude.locate.Suspects;
import etude.text.Message;
import etude.text.Printable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Draws help with a wrong program, a rung at a time: the line, the expression, the fix. */
public final class SuspectView {
    private static final int MOST_VALUES = 5;

    private SuspectView() {}

    public static void lines(Page page, Suspects suspects, int tests) {
        if (suspects.lines().isEmpty()) {
            page.say("where.no-line");
            return;
        }
        List<Suspects.Suspect> shown =
                suspects.certainty().namesOneLine() ? suspects.lines().subList(0, 1) : suspects.lines();
        String others = shown.stream()
                .skip(1)
                .map(suspect -> Integer.toString(suspect.place().line()))
                .collect(Collectors.joining(", "));
        Place first = shown.get(0).place();
        Message line = !first.isInCell()
                ? Message.of("where.line", first.label())
                : Message.of("where.cell-line", first.line(), first.cell());
        Message likely = others.isEmpty()
                ? Message.of("where.likeliest", line)
                : Message.of("where.likeliest-then", line, others);
        page.say(
                switch (suspects.certainty()) {
                    case MENDED -> Message.of("where.mended", line, tests);
                    case RIGHT_BUT_SLOW -> Message.of("where.right-but-slow", line);
                    case SLOW -> Message.of("where.slow", line);
                    case LIKELY -> Message.of("where.no-edit").and(likely);
                    case UNFINISHED -> Message.of("where.unfinished").and(likely);
                    case NOT_EDITED -> Message.of("where.not-edited").and(likely);
                },
                Tone.STRONG);
        shown.forEach(suspect -> CodeView.quote(page, suspect.place(), false));
    }

    public static void expression(Page page, Suspects.Suspect suspect, Optional<DivergencePoint> moment) {
        String expression =
                suspect.expression().orElse(suspect.place().lineText().strip());
        Optional<DivergencePoint.MadeComparison> comparison = moment.stream()
                .flatMap(it -> it.comparisons().stream())
                .filter(made -> made.written().equals(expression))
                .reduce((first, last) -> last);
        page.say(
                Message.of(
                        suspect.fix().isEmpty()
                                ? "where.may-be"
                                : comparison.isPresent() ? "where.comparison" : "where.expression",
                        Printable.cut(expression, 120)),
                Tone.STRONG);
        comparison.ifPresent(made -> page.say(made.result() ? "where.was-true" : "where.was-false", made.values()));
        Set<String> words = Lexer.code(expression).stream().map(Token::text).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        String values = moment.stream()
                .flatMap(it -> it.values().stream())
                .filter(read -> words.contains(read.name().split("[\\[.]", 2)[0]) && seen.add(read.name()))
                .limit(MOST_VALUES)
                .map(read -> read.name() + " = " + read.value())
                .collect(Collectors.joining(", "));
        if (!values.isEmpty()) {
            page.say("where.values", values);
        }
    }

    public static void fix(Page page, Place place, String mended) {
        int room =
                page.right() - 2 * Page.MARGIN - Integer.toString(place.line()).length() - 3;
        for (boolean isOld : new boolean[] {true, false}) {
            String text = Printable.of((isOld ? place.lineText() : mended).strip());
            Line marker = new Line()
                    .padTo(2 * Page.MARGIN)
                    .add(place.line() + page.style.own(isOld ? " − " : " + "), isOld ? Tone.BAD : Tone.GOOD);
            page.hanging(
                    marker,
                    new Line()
                            .add(
                                    text.isEmpty() ? page.cut(page.style.text("where.no-text"), room) : text,
                                    text.isEmpty() ? Tone.FAINT : isOld ? Tone.BAD : Tone.GOOD));
        }
    }
}
