package etude.view;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.source.Lexer;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.Language;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LongLinesTest {
    private static final List<String> LINES = List.of(
            "    total+=strength[order[i]]*Math.min(minutesLeft,stamina[order[i]])<=limit?counts.get(key).size()>>>1:remaining--;",
            "        long answer = firstRatherLongName * secondRatherLongName + thirdRatherLongName / 12345678901L; // and why it is so, in many words, of which there are more than fit",
            "System.out.println(\"one two three four five six seven eight nine ten eleven twelve\" + x);");

    private static List<String> drawn(int width, Consumer<Page> draw) {
        Page page = new Page(new DisplayStyle(width, false, false, Language.EN));
        draw.accept(page);
        return page.lines().stream().map(line -> line.render(false)).toList();
    }

    /** Marks that touch are one operator, which must stay whole. */
    private static List<String> words(String code) {
        return Stream.concat(
                        Lexer.code(code).stream().map(Token::text),
                        Pattern.compile("[-+<>=]+").matcher(code).results().map(found -> found.group()))
                .toList();
    }

    @Test
    void aListingIsTheSameJavaAtAnyWidth() {
        for (int width = 40; width < 120; width++) {
            for (String line : LINES) {
                List<String> rows = drawn(width, page -> CodeView.java(page, line));
                int room = width;
                assertThat(words(String.join("\n", rows))).isEqualTo(words(line));
                assertThat(rows).allMatch(row -> row.length() <= room || row.contains("\""));
            }
        }
    }

    @Test
    void aQuotedLineIsBrokenBetweenTokens() {
        String line = LINES.get(0);
        for (int width = 50; width < 120; width++) {
            List<String> rows = drawn(width, page -> CodeView.quote(page, new Source(1, line).placeOf(0), false));
            assertThat(words(String.join("\n", rows).replace("1 │", ""))).isEqualTo(words(line));
        }
    }
}
