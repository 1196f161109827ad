package etude.console.input;

import etude.figure.Tone;
import etude.view.CodeView;
import etude.view.Line;
import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** The line being typed, as JLine needs to see it: no quoting or escaping, and the word to complete before the cursor. */
record TypedLine(String line, int cursor) implements CompletingParsedLine {
    /** A command's argument is completed whole, since a path may hold spaces. */
    @Override
    public String word() {
        String before = line.substring(0, cursor);
        if (before.startsWith("/")) {
            return before.substring(before.indexOf(' ') + 1);
        }
        int start = cursor;
        while (start > 0 && Character.isJavaIdentifierPart(line.charAt(start - 1))) {
            start--;
        }
        return before.substring(start);
    }

    @Override
    public int wordCursor() {
        return word().length();
    }

    @Override
    public int wordIndex() {
        return 0;
    }

    @Override
    public List<String> words() {
        return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
        return candidate;
    }

    @Override
    public int rawWordCursor() {
        return wordCursor();
    }

    @Override
    public int rawWordLength() {
        return wordCursor();
    }

    record Colours(boolean enabled) implements Highlighter {
        @Override
        public AttributedString highlight(LineReader reader, String text) {
            AttributedStringBuilder styled = new AttributedStringBuilder();
            List<Line.Span> spans = !enabled || EntrySplitter.isCommand(text)
                    ? List.of(new Line.Span(text, Tone.PLAIN))
                    : CodeView.highlight(text);
            for (Line.Span span : spans) {
                // One character for one, so that the cursor stays in its place.
                styled.append(span.text().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"), styleOf(span.tone()));
            }
            return styled.toAttributedString();
        }

        private static AttributedStyle styleOf(Tone tone) {
            return switch (tone) {
                case ACTIVE -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
                case GOOD -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
                case FAINT -> AttributedStyle.DEFAULT.faint();
                default -> AttributedStyle.DEFAULT;
            };
        }
    }
}
