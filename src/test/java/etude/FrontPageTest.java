package etude;

import static org.assertj.core.api.Assertions.assertThat;

import etude.console.Sitting;
import etude.text.Language;
import etude.view.DisplayStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's pictures are real runs. With -Drecord=true they are drawn afresh first. */
class FrontPageTest {
    private static final double CELL_WIDTH = 7.8;
    private static final int LINE_HEIGHT = 17;
    private static final int COLUMNS = 80;
    private static final int WIDE_COLUMNS = 100;
    private static final Map<String, String> COLOURS =
            Map.of("2", "#8b949e", "36", "#56d4dd", "1;35", "#e58cff", "32", "#56d364", "31", "#ff7b72");
    private static final Pattern SPAN = Pattern.compile("\033\\[([0-9;]+)m([^\033]*)(?:\033\\[0?m)?|([^\033]+)");

    @TempDir
    Path home;

    @Test
    void lessonsPictureMatchesTheProduct() throws IOException {
        String svg = picture(
                "docs/lessons.svg",
                List.of(
                        "/lesson hypercheckers",
                        "/data 12 2 1 2 2 2 3 4 4 6 6 6 7 12",
                        "/step 8",
                        "/step",
                        "/lesson hockey",
                        "/at 4"),
                List.of(List.of("/step 8", "/step"), List.of("/at 4")));
        assertThat(svg).contains(">count<", ">window<", ">lane 6<");
    }

    @Test
    void wrongLinePictureMatchesTheProduct() throws IOException {
        String wrong = Corpus.read("hypercheckers/right/two-pointers.java")
                .replace("values[right] <= limit", "values[right] < limit");
        String question = "values[right] <= limit";
        String svg = picture(
                "docs/where-and-debug.svg",
                List.of("/lesson hypercheckers", wrong, "/check", "/where", "/where", "/fix", "/debug", question),
                List.of(List.of("/where", "/fix"), List.of("/debug", question)));
        assertThat(svg).contains("Look at line 37", "20 &lt; 20 is false", ">true<");
    }

    /** Each of the {@code panes} lists the entries that it shows, with all that they led to. */
    private String picture(String file, List<String> entries, List<List<String>> panes) throws IOException {
        List<String> screen = screenOf(entries, COLUMNS);
        List<List<String>> shown =
                panes.stream().map(pane -> linesFor(pane, screen)).toList();
        String svg = svg(shown);
        if (Boolean.getBoolean("record")) {
            assertNoLineWraps(shown, entries);
            Files.writeString(Path.of(file), svg);
        }
        assertThat(svg).isEqualTo(Files.readString(Path.of(file))).doesNotContain("…");
        return svg;
    }

    /** Two lines are one that has wrapped if a wider window shows them joined. */
    private void assertNoLineWraps(List<List<String>> shown, List<String> entries) {
        String wide = withoutColours(String.join("\n", screenOf(entries, WIDE_COLUMNS)));
        for (List<String> pane : shown) {
            for (int row = 1; row < pane.size(); row++) {
                String above = withoutColours(pane.get(row - 1)).strip();
                String below = withoutColours(pane.get(row)).strip();
                if (!above.isEmpty() && !below.isEmpty()) {
                    assertThat(wide.contains(above + " " + below))
                            .as("this line wraps: %s", above)
                            .isFalse();
                }
            }
        }
    }

    private List<String> screenOf(List<String> entries, int columns) {
        List<String> screen = new ArrayList<>();
        Sitting.of(
                home.resolve("home" + columns),
                new DisplayStyle(columns, true, false, Language.EN),
                entries,
                text -> screen.addAll(text.lines().toList()));
        return screen;
    }

    private static List<String> linesFor(List<String> entries, List<String> screen) {
        List<String> lines = new ArrayList<>();
        boolean isWanted = false;
        for (String line : screen) {
            if (line.matches("\\[[0-9]+]> .*")) {
                isWanted = entries.contains(line.substring(line.indexOf(' ') + 1));
            }
            if (isWanted) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static String withoutColours(String text) {
        return text.replaceAll("\033\\[[0-9;]*m", "");
    }

    private static String svg(List<List<String>> panes) {
        int width = (int) (CELL_WIDTH * (COLUMNS + 3) * panes.size());
        int height = LINE_HEIGHT * (panes.stream().mapToInt(List::size).max().orElse(0) + 1) + 8;
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"13\">\n<rect width=\"%1$d\" height=\"%2$d\" rx=\"8\" fill=\"#0d1117\"/>\n",
                width,
                height));
        for (int pane = 0; pane < panes.size(); pane++) {
            for (int row = 0; row < panes.get(pane).size(); row++) {
                addLine(svg, panes.get(pane).get(row), 2 + pane * (COLUMNS + 2), LINE_HEIGHT * (row + 1) + 6);
            }
        }
        return svg + "</svg>\n";
    }

    /** Each piece is placed by its column, so that the picture holds in any font. */
    private static void addLine(StringBuilder svg, String line, int firstColumn, int y) {
        int column = firstColumn;
        for (MatchResult span : SPAN.matcher(line).results().toList()) {
            String style = Objects.toString(span.group(1), "");
            String text = span.group(1) == null ? span.group(3) : span.group(2);
            for (MatchResult piece :
                    Pattern.compile("\\S+( \\S+)*").matcher(text).results().toList()) {
                svg.append(String.format(
                        Locale.ROOT,
                        "<text x=\"%.1f\" y=\"%d\" textLength=\"%.1f\" fill=\"%s\"%s>%s</text>\n",
                        CELL_WIDTH * (column + piece.start()),
                        y,
                        CELL_WIDTH * piece.group().length(),
                        COLOURS.getOrDefault(style, "#e6edf3"),
                        style.startsWith("1") ? " font-weight=\"bold\"" : "",
                        piece.group().replace("&", "&amp;").replace("<", "&lt;")));
            }
            column += text.length();
        }
    }
}
