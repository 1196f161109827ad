package etude.view;

import etude.engine.diagnostic.Diagnostic;
import etude.engine.run.Failure;
import etude.engine.source.Lexer;
import etude.engine.source.LineBreaks;
import etude.engine.source.Member;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.figure.Tone;
import etude.text.Message;
import etude.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws Java, and what the compiler or the JVM said of it. */
public final class CodeView {
    private static final int MOST_FRAMES = 4;
    private static final int MOST_ROWS = 5;

    private CodeView() {}

    /** The text cut into pieces by colour; together they are the text. */
    public static List<Line.Span> highlight(String text) {
        List<Line.Span> spans = new ArrayList<>();
        int done = 0;
        for (Token token : Lexer.tokens(text)) {
            Tone tone = switch (token.kind()) {
                case KEYWORD -> Tone.ACTIVE;
                case NUMBER, QUOTED -> Tone.GOOD;
                case COMMENT, UNCLOSED -> Tone.FAINT;
                case NAME, MARK -> Tone.PLAIN;
            };
            if (tone != Tone.PLAIN) {
                spans.add(new Line.Span(text.substring(done, token.start()), Tone.PLAIN));
                spans.add(new Line.Span(token.text(), tone));
                done = token.end();
            }
        }
        spans.add(new Line.Span(text.substring(done), Tone.PLAIN));
        return spans;
    }

    /** With no line numbers or border, so that it can be copied from the screen. */
    public static void java(Page page, String text) {
        List<Line> lines = new ArrayList<>(List.of(new Line()));
        for (Line.Span span : highlight(text)) {
            String[] parts = span.text().split("\n", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i > 0) {
                    lines.add(new Line());
                }
                lines.get(lines.size() - 1).add(parts[i], span.tone());
            }
        }
        // A break in a text block would change the text.
        int room = text.contains("\"\"\"") ? Integer.MAX_VALUE : page.style.width() - 2 * Page.MARGIN;
        lines.forEach(line -> addAsSameJava(page, line, room));
    }

    /** A line that is too long goes on below in a way that keeps its meaning, so a string is never broken. */
    private static void addAsSameJava(Page page, Line line, int room) {
        String text = line.text();
        LineBreaks breaks = new LineBreaks(line.width() > room ? text : "");
        int indent = text.length() - text.stripLeading().length();
        String lead = "";
        int start = 0;
        while (lead.length() + line.width() - start > room && indent + 4 < room / 2) {
            int end = breaks.rowEnd(Math.max(start, indent), start + room - lead.length());
            Optional<Token> cut = breaks.tokenAcross(end);
            if (cut.isPresent() && cut.get().kind() != Token.Kind.COMMENT) {
                end = cut.get().start() > Math.max(start, indent)
                        ? cut.get().start()
                        : cut.get().end();
            }
            if (text.substring(end).isBlank()) {
                break;
            }
            addRow(page, lead, line.slice(start, end));
            boolean inComment = breaks.tokenAcross(end)
                    .filter(token -> token.text().startsWith("//"))
                    .isPresent();
            lead = " ".repeat(indent) + (inComment ? "// " : "    ");
            start = text.length() - text.substring(end).stripLeading().length();
        }
        addRow(page, lead, line.slice(start, line.width()));
    }

    private static void addRow(Page page, String lead, Line row) {
        page.line()
                .add("  ")
                .add(lead, lead.isBlank() ? Tone.PLAIN : Tone.FAINT)
                .add(row);
    }

    public static void diagnostics(Page page, List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            Place place = diagnostic.place();
            page.say(Message.of("view.at-column", where(place), place.column(), diagnostic.message()), Tone.BAD);
            quote(page, place, true);
            diagnostic.advice().ifPresent(advice -> page.say(advice, Tone.PLAIN));
        }
    }

    public static void failure(Page page, Failure failure) {
        if (!failure.type().isEmpty()) {
            page.paragraph("", new Line().add(failure.headline(), Tone.BAD));
        }
        for (Failure.CallSite frame : failure.frames().stream()
                .limit(failure.type().isEmpty() ? 1 : MOST_FRAMES)
                .toList()) {
            page.say(describe(frame), Tone.FAINT);
            quote(page, frame.place(), false);
        }
    }

    public static Message describe(Failure.CallSite frame) {
        Message where = where(frame.place());
        return frame.method().isEmpty() ? where : Message.of("view.frame-in", where, frame.method());
    }

    /** A cell in one line: its number, and the line that says most about it. */
    public static void summary(Page page, Source source) {
        String first = source.members().stream()
                .filter(member -> member.kind() != Member.Kind.IMPORT && member.kind() != Member.Kind.PACKAGE)
                .findFirst()
                .map(member -> member.place().lineText())
                .orElseGet(() -> source.text().strip().lines().findFirst().orElse(""));
        Line line = page.line()
                .addBefore(Page.MARGIN + 5, "[" + source.cell() + "]", Tone.FAINT)
                .add(" ");
        highlight(page.cut(Printable.of(first.strip()), page.right() - line.width()))
                .forEach(span -> line.add(span.text(), span.tone()));
    }

    /** One of the learner's lines, shifted if need be so that the place is in view. */
    static void quote(Page page, Place place, boolean caret) {
        String gutter = "  " + place.line() + page.style.own(" │ ");
        int room = page.right() - Page.MARGIN - gutter.length();
        String full = Printable.of(place.lineText());
        int column = Printable.of(place.lineText()
                        .substring(
                                0, Math.min(place.column() - 1, place.lineText().length())))
                .length();
        int indent = full.length() - full.stripLeading().length();
        String mark = page.style.own("…");
        // Without a column the fault may be anywhere, so the line goes on below.
        int start = !caret || full.length() - indent <= room || column - indent < room - 20
                ? Math.min(indent, column < indent && caret ? column : indent)
                : Math.min(column - room / 2, full.length() - room + mark.length());
        String shown = (start > indent ? mark : "") + full.substring(start);
        Line code = new Line();
        highlight(page.cut(shown, caret ? room : (MOST_ROWS - 1) * room))
                .forEach(span -> code.add(span.text(), span.tone()));
        List<Line> rows = code.wrappedAsCode(Math.max(1, room));
        for (int row = 0; row < rows.size(); row++) {
            page.line()
                    .add(row == 0 ? gutter : " ".repeat(gutter.length()), Tone.FAINT)
                    .add(rows.get(row));
        }
        if (caret) {
            page.line()
                    .padTo(Page.MARGIN + gutter.length() + column - start + (start > indent ? mark.length() : 0))
                    .add("^", Tone.BAD);
        }
    }

    private static Message where(Place place) {
        return place.isInCell()
                ? Message.of("view.cell-line", place.cell(), place.line())
                : place.file()
                        .map(file -> Message.of("view.file-line", file, place.line()))
                        .orElse(Message.of("view.line", place.line()));
    }
}
