package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import etude.Corpus;
import etude.text.Platform;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Russian Windows console, played by streams in code page 866. */
class CodePageTest {
    private static final Charset CP866 = Charset.forName("IBM866");
    private static final String OVERFLOWING = Corpus.wrongSource("hypercheckers", "product in int");

    @TempDir
    Path home;

    private Outcome run(String input, String... arguments) {
        return Outcome.of(CP866, Map.of("LANG", "ru_RU", "ETUDE_HOME", home.toString()), input, arguments);
    }

    @Test
    void marksArePlainAndNeverQuestionMarks() {
        assertThat(run("5 2 1 1 2 2 3", "trace", "hypercheckers").out())
                .contains("Всего: 9", "#")
                .doesNotContain("?", "\\u");
        assertThat(run(OVERFLOWING, "check", "hypercheckers", "-").out())
                .contains("x Неверный ответ", "<= 100")
                .doesNotContain("?", "\\u");
        assertThat(run("3 0 1 2 3", "solve", "hypercheckers").err())
                .contains("10^9")
                .doesNotContain("?");
    }

    @Test
    void jsonKeepsEveryCharacter() {
        assertThat(JsonParser.parseString(run(OVERFLOWING, "check", "hypercheckers", "-", "--json")
                                .out())
                        .toString())
                .contains("3 × 715827883");
    }

    @Test
    void typedCyrillicIsReadInTheConsolesCodePage() {
        assertThat(run("\"ёж\".toUpperCase() + (char) 0x4e16\n").out()).contains("\"ЁЖ\\u4e16\"");
    }

    @ParameterizedTest
    @CsvSource({
        "WINDOWS, stdout, sun.stdout.encoding, cp866, true, IBM866",
        "WINDOWS, stdin, sun.stdout.encoding, cp866, true, IBM866",
        "WINDOWS, stdin, stdout.encoding, cp866, false, ''",
        "WINDOWS, stdout, stdout.encoding, Cp1251, false, ''",
        "WINDOWS, stdout, stdout.encoding, Cp1251, true, windows-1251",
        "WINDOWS, stdout, sun.stdout.encoding, cp65001, true, ''",
        "UNIX, stdout, stdout.encoding, Cp1251, true, ''",
        "UNIX, stdout, stdout.encoding, cp866, false, IBM866"
    })
    void onlyAConsoleHasACodePage(
            Platform platform, String stream, String property, String value, boolean isTerminal, String expected) {
        Properties properties = new Properties();
        properties.setProperty("native.encoding", "Cp1251");
        properties.setProperty(property, value);
        assertThat(platform.codePage(stream, properties, () -> isTerminal)
                        .map(Charset::name)
                        .orElse(""))
                .isEqualTo(expected);
    }
}
