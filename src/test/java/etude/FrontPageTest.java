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

/** The README's picture is a real run. With -Drecord=true it is drawn afresh first. */
class FrontPageTest {
    private static final Path PICTURE = Path.of("docs/where-and-debug.svg");
    private static final double CELL_WIDTH = 7.8;
    private static final int LINE_HEIGHT = 17;
    private static final int COLUMNS = 72;
    private static final Map<String, String> COLOURS =
            Map.of("2", "#8b949e", "36", "#56d4dd", "1;35", "#e58cff", "32", "#56d364", "31", "#ff7b72");
    private static final Pattern SPAN = Pattern.compile("\033\\[([0-9;]+)m([^\033]*)(?:\033\\[0?m)?|([^\033]+)");

    @TempDir
    Path home;

    @Test
    void pictureMatchesTheProduct() throws IOException {
        String wrong = Corpus.read("hypercheckers/right/two-pointers.java")
                .replace("values[right] <= limit", "values[right] < limit");
        List<String> screen = new ArrayList<>();
        Sitting.of(
                home,
                new DisplayStyle(COLUMNS, true, false, Language.EN),
                List.of("/lesson hypercheckers", wrong, "/check", "/where", "/where", "/debug"),
                text -> screen.addAll(text.lines().toList()));
        int debug = screen.indexOf("[2]> /debug");
        String svg = svg(
                List.of(screen.subList(screen.indexOf("[2]> /check"), debug), screen.subList(debug, screen.size())));
        if (Boolean.getBoolean("record")) {
            Files.writeString(PICTURE, svg);
        }
        assertThat(svg).contains("Look at line 37", "1 &lt; 1 is false").isEqualTo(Files.readString(PICTURE));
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
