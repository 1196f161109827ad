package etude.view;

import etude.problem.TestInput;
import etude.text.BadInput;
import etude.text.Output;
import etude.text.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The parts of a long test that are worth showing: the start of its input, and where an output parts from the answer. */
final class TestExcerpts {
    static final int MOST_LINES = 9;
    private static final int INPUT_BYTES = 1 << 16;
    private static final int LINES_AROUND = 3;

    /** In bytes. A word that starts further into its line than this might be cut off. */
    private static final int SAFE_COLUMN = 48;

    private static final int KEPT_BEFORE = 16;
    private static final int KEPT_OF_LINE = 400;

    private TestExcerpts() {}

    static String startOf(TestInput input, DisplayStyle style) {
        try (InputStream in = input.open()) {
            String start = new String(in.readNBytes(INPUT_BYTES), StandardCharsets.UTF_8);
            boolean isWhole = in.read() < 0;
            long count = start.lines().count();
            if (isWhole && (input.isSmall() || count <= MOST_LINES)) {
                return start;
            }
            String rest = isWhole ? style.text("view.more-lines", count - (MOST_LINES - 1)) : style.own("…");
            return start.lines().limit(MOST_LINES - 1).collect(Collectors.joining("\n", "", "\n" + rest));
        } catch (IOException e) {
            throw new BadInput("text.read-failed", UserFiles.cause(e));
        }
    }

    /** The lines that are left out are counted in the whole output, however long. */
    static String startOf(Output output, DisplayStyle style) {
        List<String> lines = new ArrayList<>();
        int count = 0;
        for (int start = 0; start < output.size(); start = output.lineEnd(start) + 1) {
            if (++count <= MOST_LINES) {
                lines.add(output.part(start, Math.min(output.lineEnd(start), start + KEPT_OF_LINE))
                        .stripTrailing());
            }
        }
        if (count > MOST_LINES) {
            lines.set(MOST_LINES - 1, style.text("view.more-lines", count - (MOST_LINES - 1)));
        }
        return String.join("\n", lines);
    }

    /** The two texts around their first difference; none if it is in view from the top, or there is none. */
    static List<String> aroundDifference(TestInput input, Output answer, Output output, DisplayStyle style) {
        long alike = input.rightWords(output).orElseGet(() -> commonWords(answer, output));
        List<Spot> spots = List.of(Spot.after(alike, answer), Spot.after(alike, output));
        boolean isInView = spots.stream().allMatch(spot -> spot.line < MOST_LINES && spot.column() <= SAFE_COLUMN);
        return isInView || spots.stream().allMatch(Spot::isAtEnd)
                ? List.of()
                : spots.stream().map(spot -> spot.surroundings(style)).toList();
    }

    private static long commonWords(Output answer, Output output) {
        Output.Words expected = answer.words();
        Output.Words actual = output.words();
        long count = 0;
        while (expected.advance() && actual.advance() && expected.isSameAs(actual)) {
            count++;
        }
        return count;
    }

    /** Where a word starts in a text; if the text has too few, where its last word does. */
    private record Spot(Output text, int offset, int line, boolean isAtEnd) {
        static Spot after(long skipped, Output text) {
            Output.Words words = text.words();
            int offset = 0;
            int line = 1;
            long count = 0;
            for (; count <= skipped && words.advance(); count++) {
                offset = words.offset();
                line = words.line();
            }
            return new Spot(text, offset, line, count <= skipped);
        }

        int column() {
            return offset - text.lineStart(offset);
        }

        String surroundings(DisplayStyle style) {
            int start = text.lineStart(offset);
            int number = line;
            for (; number > Math.max(1, line - LINES_AROUND); number--) {
                start = text.lineStart(start - 1);
            }
            int digits = Integer.toString(line + LINES_AROUND).length();
            List<String> lines = new ArrayList<>();
            for (; number <= line + LINES_AROUND && start < text.size(); number++) {
                int end = text.lineEnd(start);
                int from = number == line && column() > SAFE_COLUMN ? offset - KEPT_BEFORE : start;
                String shown =
                        text.part(from, Math.min(end, from + KEPT_OF_LINE)).stripTrailing();
                // The cut may fall inside a word, or inside a letter.
                lines.add(" ".repeat(digits - Integer.toString(number).length())
                        + number
                        + style.own(" │ ")
                        + (from > start ? style.own("… ") + shown.replaceFirst("^\\S*\\s+", "") : shown));
                start = end + 1;
            }
            return lines.isEmpty() ? style.text("view.nothing") : String.join("\n", lines);
        }
    }
}
