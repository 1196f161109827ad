package etude.view;

import etude.engine.source.LineBreaks;
import etude.figure.Tone;
import etude.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fusesource.jansi.Ansi;

/** One line of the screen. All text passes through here, and control codes in it are spelled out. */
public final class Line {
    public record Span(String text, Tone tone) {}

    private static final Pattern SIGN = Pattern.compile(" ([=×≤≥]) ");

    private final List<Span> spans = new ArrayList<>();
    private int width;

    public Line add(String text) {
        return add(text, Tone.PLAIN);
    }

    public Line add(String text, Tone tone) {
        String safe = Printable.of(text).replace('\n', ' ');
        int last = spans.size() - 1;
        if (last >= 0 && spans.get(last).tone == tone) {
            spans.set(last, new Span(spans.get(last).text + safe, tone));
        } else if (!safe.isEmpty()) {
            spans.add(new Span(safe, tone));
        }
        width += safe.length();
        return this;
    }

    public Line add(Line other) {
        other.spans.forEach(span -> add(span.text, span.tone));
        return this;
    }

    public Line padTo(int column) {
        return add(" ".repeat(Math.max(0, column - width)));
    }

    /** Adds the text so that it ends at {@code column}. */
    public Line addBefore(int column, String text, Tone tone) {
        return padTo(column - text.length()).add(text, tone);
    }

    public int width() {
        return width;
    }

    /** The part from column {@code from} up to {@code to}. */
    public Line slice(int from, int to) {
        Line part = new Line();
        int start = 0;
        for (Span span : spans) {
            int end = start + span.text.length();
            if (end > from && start < to) {
                part.add(span.text.substring(Math.max(0, from - start), Math.min(end, to) - start), span.tone);
            }
            start = end;
        }
        return part;
    }

    String text() {
        return spans.stream().map(Span::text).collect(Collectors.joining());
    }

    /** Breaks at spaces. A word that is longer than a line is most likely code, and is broken as code is. */
    List<Line> wrapped(int limit) {
        // Spaces around signs are masked here, so that no line breaks inside a formula.
        String masked = SIGN.matcher(text()).replaceAll("_$1_");
        return rows(limit, start -> {
            int space = masked.lastIndexOf(' ', start + limit);
            return space > start
                    ? space
                    : start
                            + new LineBreaks(masked.substring(start, Math.min(width, start + 2 * limit)))
                                    .rowEnd(0, limit);
        });
    }

    /** Breaks between Java's tokens. */
    List<Line> wrappedAsCode(int limit) {
        LineBreaks breaks = new LineBreaks(text());
        return rows(limit, start -> breaks.rowEnd(start, start + limit));
    }

    private List<Line> rows(int limit, IntUnaryOperator endOfRowFrom) {
        String text = text();
        List<Line> lines = new ArrayList<>();
        int start = 0;
        while (text.length() - start > limit) {
            int end = endOfRowFrom.applyAsInt(start);
            lines.add(slice(start, end));
            start = end;
            while (start < text.length() && text.charAt(start) == ' ') {
                start++;
            }
        }
        lines.add(slice(start, text.length()));
        return lines;
    }

    /** Yellow and blue are left out: each is unreadable on one of the usual backgrounds. */
    public String render(boolean color) {
        StringBuilder text = new StringBuilder();
        for (Span span : spans) {
            text.append(
                    color && span.tone != Tone.PLAIN
                            ? paint(span.tone).a(span.text).reset()
                            : span.text);
        }
        return text.toString().replace('\u00a0', ' ').stripTrailing();
    }

    private static Ansi paint(Tone tone) {
        // The factory Ansi.ansi() would consult a global switch.
        Ansi ansi = new Ansi();
        return switch (tone) {
            case PLAIN -> ansi;
            case STRONG -> ansi.bold();
            case FAINT -> ansi.a(Ansi.Attribute.INTENSITY_FAINT);
            case ACTIVE -> ansi.fgCyan();
            case CHANGED -> ansi.bold().fgMagenta();
            case GOOD -> ansi.fgGreen();
            case BAD -> ansi.fgRed();
        };
    }
}
