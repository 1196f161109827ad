package etude.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    private static final Path BUNDLES = Path.of("src/main/resources/etude/text");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([0-9])([#:?]?)([^}]*)}");

    private static Map<String, String> all(Language language) throws IOException {
        Map<String, String> messages = new TreeMap<>();
        for (File file :
                BUNDLES.toFile().listFiles((folder, name) -> name.endsWith("_" + language.code() + ".properties"))) {
            Properties bundle = new Properties();
            bundle.load(new StringReader(Files.readString(file.toPath())));
            bundle.stringPropertyNames().forEach(key -> messages.put(key, bundle.getProperty(key)));
        }
        return messages;
    }

    @Test
    void everyMessageIsTranslated() throws IOException {
        Map<String, String> english = all(Language.EN);
        Map<String, String> russian = all(Language.RU);

        assertThat(russian.keySet()).isEqualTo(english.keySet());
        english.forEach((key, text) -> {
            if (text.replaceAll("/\\w+|--\\S+|\\w+\\|\\S+|etude|Enter", "").matches("(?s).*[a-z]{3}.*")) {
                assertThat(russian.get(key)).as(key).containsPattern("[а-яА-Я]");
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"EN, 2", "RU, 3"})
    void everyPluralHasAllItsForms(Language language, int forms) throws IOException {
        all(language)
                .forEach((key, text) -> PLACEHOLDER
                        .matcher(text)
                        .results()
                        .filter(found -> found.group(2).matches("[:?]"))
                        .forEach(found -> assertThat(found.group(3).split("\\|", -1))
                                .as(key)
                                .hasSize(forms)));
    }

    @Test
    void everyKeyInTheSourceHasAMessage() throws IOException {
        Set<String> keys = all(Language.EN).keySet();
        Pattern literal = Pattern.compile(
                "\"((?:text|problem|hypercheckers|hockey|engine|judge|explain|lesson|storage|view|console|help|cli|debug|where|folder|generated|grade|handin)\\.(?!yaml)[a-z0-9-]+)\"");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                literal.matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1))
                        .forEach(key -> assertThat(keys)
                                .as("%s in %s", key, file)
                                .anyMatch(known -> known.equals(key) || (key.endsWith("-") && known.startsWith(key))));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1 карточка",
        "3, 3 карточки",
        "5, 5 карточек",
        "11, 11 карточек",
        "21, 21 карточка",
        "112, 112 карточек",
        "100000, 100\u00a0000 карточек"
    })
    void russianNounsAgreeWithNumbers(int count, String expected) {
        assertThat(Message.of("hypercheckers.promised", count).in(Language.RU)).isEqualTo(expected);
    }

    @Test
    void controlCodesAreSpelledOut() {
        assertThat(Printable.of("a\033[2Jb\rc\u009b")).isEqualTo("a^[[2Jb^Mc\\u009b");
    }
}
