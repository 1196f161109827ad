package etude.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.problem.Problems;
import etude.problem.TaughtProblem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataReadingTest {
    private static final TaughtProblem CARDS = Problems.named("hypercheckers");
    private static final String SAMPLE = "5 2\n1 1 2 2 3\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5 2 1 1 2 2 3",
                "\n\n 5\t2\r\n\r\n1\n1\r2\n2\n3\u001a",
                "5\u00a02\n1\u00a01\u00a02\u00a02\u00a03",
                "5,2\n1,1,2,2,3",
                "5;2;;;\n1; 1; 2; 2; 3;",
                "5 2 1,1,2,2,3",
                "5, 2\n[1, 1, 2, 2, 3]",
                "\"5\",\"2\"\n\"1\",\"1\",\"2\",\"2\",\"3\"",
                "Карточки, тест 1\nn k\n5 2\n1 1 2 2 +3",
                "```text\n5 2\n1 1 2 2 3\n```",
                "sep=;\n5;2\n01;1;2;2;3",
                "5.0,2.00\n1.0,1.,2.0,2.0,3.0",
                "5.000E+00,2E0\n1,1,20e-1,2,0.3E+01",
                "５ ２\n１　１ ２ ２ ３",
                "5,0;2,00\n1,0;1,000E+00;2;2;3,0",
                "\"5,0\",\"2,0\"\n1,1,2,2,3",
                ",5,2,,,\n,1,1,2,2,3\n,,,,,",
                "'5,'2\n1,1,2,2,3"
            })
    void layoutDoesNotMatter(String text) {
        assertThat(CARDS.read(text).text()).isEqualTo(SAMPLE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "13,9 | 13, | Line 4: the cell in column 2",
                "13,9 | ,9 | Line 4: the cell in column 1",
                "10,3 | 10, | Line 2: the cell in column 2",
                "1,6 | 1, | Line 10: the cell in column 2"
            })
    void emptyCellOfATeamIsNamed(String row, String broken, String message) {
        TaughtProblem hockey = Problems.named("hockey");
        assertThatThrownBy(() -> hockey.read(
                        hockey.samples().get(1).text().replace(' ', ',').replace(row, broken)))
                .hasMessageContaining(message);
    }

    @Test
    void largeRandomMatchHasManySubstitutions() {
        assertThat(Problems.named("hockey")
                        .random(new Random(1), 50_000)
                        .answer()
                        .lines())
                .hasSizeGreaterThan(10_000);
    }

    @Test
    void commaSeparatedRowsThatLookLikeThousandsAreTwoNumbers() {
        TaughtProblem hockey = Problems.named("hockey");
        assertThat(hockey.read(hockey.samples().get(0).text().replace(' ', ',')).text())
                .isEqualTo(hockey.samples().get(0).text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 2/1 1 2 2O 3 | Line 2, card 4: \"2O\" is not a whole number.",
                "3 2/1 2.5 3 | Line 2, card 2: \"2.5\" is not a whole number.",
                "3 2/1,000 5 | Line 2: \"1,000\" could be one number or several.",
                "3 2/1,500 7 | Line 2: \"1,500\" could be one number or several.",
                "3 2/7 2,5 | Line 2: \"2,5\" could be one number or several.",
                "3 2/2,5;7 | Line 2: \"2,5\" could be one number or several.",
                "3 2/7 1 000 | Line 2: \"1 000\" could be one number or several.",
                "3 2/1,500/2,500/3,500 | \"1,500\" could be one number or several.",
                "4 2/1 2 3 | Line 2: too few numbers. The data ends after 5 numbers, where card 4 should come.",
                "3 2/1 2 3//4 | Line 4: too many numbers. \"4\" comes after the 3 cards",
                "3 0/1 2 3 | Line 1, k, the largest ratio: 0 is out of range; it must be from 1 to 10⁹.",
                "3 2/1 -2 3 | Line 2, card 2: -2 is out of range",
                "3 2/1 2 18446744073709551617 | Line 2, card 3: 18446744073709551617 is out of range",
                "n = 5 k = 2/3 2 1 2 3 | Line 1: \"n\" is not a whole number.",
                "NaN 2/4 5 6 | Line 1, which starts with \"NaN\", was taken for a title.",
                "3 2/1 2.5E0 3 | \"2.5E0\" is not a whole number.",
                "3 2/1 5.000 3 | Line 2: in \"5.000\" the point may be decimal or may part thousands.",
                "3 2/1 1.235E+08 3 | Line 2: \"1.235E+08\" has probably been rounded",
                "4,2,,/1,2,,4 | Line 2: the cell in column 3 is empty",
                "3;2;/;2;3 | Line 2: the cell in column 1 is empty",
                "3,,/1,2,3 | Line 1: the cell in column 2 is empty",
                "k,n/3,3/1,2,3 | The titles put k before n",
                "3,2/1,2, | Line 2: the cell in column 3 is empty",
                ",2/1,2,3 | Line 1: the cell in column 1 is empty",
                "hello | There are no numbers"
            })
    void doubtIsRefusedByLineAndCause(String text, String message) {
        assertThatThrownBy(() -> CARDS.read(text.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1251, false"
    })
    void encodingDoesNotMatter(String charset, boolean mark) throws IOException {
        String text = "Карточки\n5\u00a02\n1 1 2 2 3\n";
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            Path file = Files.write(
                    folder.resolve("data"),
                    ((mark ? "\ufeff" : "") + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));

            assertThat(TextKind.SOURCE.read(file)).isEqualTo(text);
            try (NumberReader numbers = new NumberReader(TextKind.DATA.open(file))) {
                assertThat(CARDS.read(numbers).text()).isEqualTo(SAMPLE);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1251"})
    void cyrillicMayFirstAppearAnywhere(String charset) {
        for (int padding = 65_533; padding <= 65_537; padding++) {
            String text = " ".repeat(padding) + "счёт и счёт";
            assertThat(TextKind.SOURCE.read(new ByteArrayInputStream(text.getBytes(Charset.forName(charset)))))
                    .isEqualTo(text);
        }
    }

    @Test
    void strayByteDoesNotTurnUtf8IntoWindows1251() {
        byte[] bytes = "?счёт и счёт".getBytes(StandardCharsets.UTF_8);
        bytes[0] = (byte) 0xff;

        assertThat(TextKind.SOURCE.read(new ByteArrayInputStream(bytes))).isEqualTo("\ufffdсчёт и счёт");
    }

    @Test
    void hugeFileIsRefusedByItsSize() throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((64L << 20) + 1);
        }
        assertThatThrownBy(() -> TextKind.DATA.open(file)).hasMessageContaining("64 MB");
        assertThatThrownBy(() -> TextKind.SOURCE.read(file)).hasMessageContaining("1 MB");
    }

    @Test
    void greedyHeaderIsRefusedBeforeTheRestIsRead() {
        ByteArrayInputStream rest = new ByteArrayInputStream(new byte[100]);
        InputStream in = new SequenceInputStream(
                new ByteArrayInputStream("2000000000 2\n".getBytes(StandardCharsets.UTF_8)), rest);

        assertThatThrownBy(() -> CARDS.read(new NumberReader(TextKind.DATA.open(in))))
                .hasMessageContaining("2000000000 is out of range");
        assertThat(rest.available()).isEqualTo(100);
    }
}
