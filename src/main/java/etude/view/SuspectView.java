package etude.view;

import etude.debug.DivergencePoint;
import etude.engine.source.Lexer;
import etude.engine.source.Place;
import etude.engine.source.Token;
import etude.figure.Tone;
import etude.locate.Evidence;
import etude.locate.Repair;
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
    private static final int MOST_QUOTED = 8;

    private SuspectView() {}

    /** A line for which there is no evidence is not shown. */
    public static void lines(Page page, Suspects suspects, int tests) {
        Optional<Message> preface = switch (suspects.certainty()) {
            case UNFINISHED -> Optional.of(Message.of("where.unfinished"));
            case NOT_EDITED -> Optional.of(Message.of("where.not-edited"));
            default -> Optional.empty();
        };
        List<Place> places = suspects.repair()
                .map(repair -> repair.lines().stream().map(Repair.MendedLine::place))
                .orElseGet(() -> suspects.lines().stream()
                        .limit(suspects.certainty() == Suspects.Certainty.RIGHT_BUT_SLOW ? Long.MAX_VALUE : 1)
                        .takeWhile(suspect -> suspect.evidence().isPresent()
                                && suspect.evidence()
                                        .equals(suspects.lines().get(0).evidence()))
                        .map(Suspects.Suspect::place))
                .toList();
        Message finding = suspects.named()
                .flatMap(Suspects.Suspect::evidence)
                .map(evidence -> reason(evidence, suspects, nameOf(places), tests))
                .orElse(suspects.wrongWrite()
                        .map(write ->
                                Message.of("where.no-line").and(Message.of("where.first-difference", write.element())))
                        .orElse(Message.of("where.no-line")));
        page.say(preface.map(first -> first.and(finding)).orElse(finding), Tone.STRONG);
        places.stream().limit(MOST_QUOTED).forEach(place -> CodeView.quote(page, place, false));
        suspects.proved().filter(proved -> proved.freshInputs() == 0).ifPresent(proved -> basis(page, proved, tests));
    }

    private static Message reason(Evidence evidence, Suspects suspects, Message lines, int tests) {
        return switch (evidence) {
            case REPAIR -> Message.of(keyOf(suspects.repair().orElseThrow()), lines, tests);
            case RIGHT_ANSWERS ->
                suspects.certainty() == Suspects.Certainty.UNSETTLED
                        ? Message.of("where.unsettled", lines, tests)
                        : Message.of("where.right-but-slow", lines);
            case MISTAKE -> Message.of("where.mistake", lines);
            case MEMORY -> Message.of("where.memory", lines);
            case PARTIAL_REPAIR -> Message.of("where.partial", lines);
            case EXCEPTION -> Message.of("where.exception", lines);
            case ENDLESS_LOOP -> Message.of("where.endless", lines);
            case SLOW_LOOP -> Message.of("where.slow", lines);
            case WRONG_WRITE ->
                Message.of(
                        "where.wrong-write",
                        lines,
                        suspects.wrongWrite().orElseThrow().element());
        };
    }

    private static String keyOf(Repair repair) {
        if (repair.lines().size() == 1) {
            Repair.MendedLine line = repair.lines().get(0);
            return line.addsBefore()
                    ? "where.mended-missing-before"
                    : line.onlyAdds() ? "where.mended-missing" : "where.mended";
        }
        if (!repair.isOneChangeRepeated()) {
            return "where.mended-together";
        }
        return repair.lines().size() == 2 ? "where.mended-both" : "where.mended-each";
    }

    /** "line 5", "lines 5, 6 and 9", or "lines 5 and 6 of cell 2". */
    private static Message nameOf(List<Place> places) {
        Place last = places.get(places.size() - 1);
        List<Place> others = places.subList(0, places.size() - 1);
        if (last.isInCell() && others.stream().anyMatch(other -> other.cell() != last.cell())) {
            return Message.of("where.both", nameOf(others), nameOf(List.of(last)));
        }
        Message lines = others.isEmpty()
                ? Message.of("where.line", last.label())
                : Message.of(
                        "where.lines",
                        others.stream().map(Place::label).collect(Collectors.joining(", ")),
                        last.label());
        return last.isInCell() ? Message.of("where.in-cell", lines, last.cell()) : lines;
    }

    /** What a repair was proved on. */
    private static void basis(Page page, Suspects.ProvedRepair proved, int tests) {
        if (proved.freshInputs() > 0) {
            page.note("where.proved-fresh", tests, proved.freshInputs());
        } else if (proved.rearrangedInputs() > 0) {
            page.note("where.proved-rearranged", tests, proved.rearrangedInputs());
        } else {
            page.note("where.proved-tests", tests);
        }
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
                        !suspect.evidence().equals(Optional.of(Evidence.REPAIR))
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

    public static void repair(Page page, Suspects.ProvedRepair proved, int tests) {
        List<Repair.MendedLine> lines = proved.repair().lines();
        boolean spansCells =
                lines.stream().map(line -> line.place().cell()).distinct().count() > 1;
        for (Repair.MendedLine line : lines) {
            if (spansCells) {
                page.note("where.heading", nameOf(List.of(line.place())));
            }
            String number = Integer.toString(line.place().line());
            String old = line.place().lineText();
            int indent = old.length() - old.stripLeading().length();
            List<String> texts = List.of(line.text().split("\n", -1));
            int kept = line.addsBefore() ? texts.size() - 1 : line.onlyAdds() ? 0 : -1;
            if (kept < 0) {
                change(page, number, " − ", old.strip(), Tone.BAD);
            }
            for (int i = 0; i < texts.size(); i++) {
                String text = texts.get(i);
                int own = text.length() - text.stripLeading().length();
                change(
                        page,
                        i == Math.max(0, kept) ? number : " ".repeat(number.length()),
                        i == kept ? "   " : " + ",
                        text.substring(i == 0 ? own : Math.min(indent, own)).stripTrailing(),
                        i == kept ? Tone.FAINT : Tone.GOOD);
            }
        }
        basis(page, proved, tests);
    }

    private static void change(Page page, String number, String sign, String code, Tone tone) {
        int room = page.right() - 2 * Page.MARGIN - number.length() - sign.length();
        page.hanging(
                new Line().padTo(2 * Page.MARGIN).add(number + page.style.own(sign), tone),
                code.isEmpty()
                        ? new Line().add(page.cut(page.style.text("where.no-text"), room), Tone.FAINT)
                        : new Line().add(Printable.of(code), tone));
    }
}
