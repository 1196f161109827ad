package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;

import etude.problem.AnswerCheck;
import etude.text.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderComparisonTest extends PackageFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | Yes 5 | yES/ 5/ | Right
            '' | да | ДА | Wrong
            '' | 1/2/3 | 1/7/8 | Wrong: Output line 2: expected "2", but got "7".
            '' | 1 2 | 1 | Malformed: The output ends after 1 item, where "2"
            '' | 1 | 1/2 | Malformed: Output line 2: "2" is extra
            '' | 1 | '' | Malformed: The output is empty
            '' | YES | Answer: YES | Malformed
            '' | 5 | five | Malformed
            '' | 5 | 5.0 | Malformed: Output line 1: 5.0 has the right value
            '' | 9007199254740993 | 9007199254740992 | Wrong
            case_sensitive | Yes | YES | Wrong
            space_change_sensitive | a b/ | a b/ | Right
            space_change_sensitive | a b/ | a  b/ | Wrong
            space_change_sensitive | a b/ | a b | Wrong
            float_tolerance 1e-3 | 1000 0 word | 1.0009e3 -.0009 WORD | Right
            float_tolerance 1e-3 | 1 | NaN | Malformed
            float_tolerance 1e-3 | 1 | 1d | Malformed
            float_absolute_tolerance 1e-3 | 1000 | 1000.9 | Wrong
            float_relative_tolerance 1e-3 | 0 | 0.0009 | Wrong
            """)
    void kattisFlags(String flags, String answer, String output, String expected) {
        write("problem.yaml", "validator_flags: " + flags, "data/secret/1.in", "");
        write("data/secret/1.ans", answer.replace("/", "\r\n"));

        assertThat(check(output.replace('/', '\n'))).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "wcmp, Yes, yes, Wrong",
        "yesno, YES, yes, Right",
        "ncmp, 1 2, 1/2, Right",
        "ncmp, 1, +1, Malformed",
        "lcmp, a b/c, a  b /c/, Right",
        "lcmp, a b/c, a/b c, Wrong",
        "fcmp, a b/, a b, Right",
        "fcmp, a b/, a b /, Wrong",
        "rcmp6, 1000000, 1000000.9, Right",
        "rcmp, 1000000, 1000000.9, Wrong",
        "rcmp9, 0, 0.00000001, Wrong"
    })
    void standardCheckers(String name, String answer, String output, String expected) {
        write(name + ".cpp", "", "1.in", "", "1.ans", answer.replace('/', '\n'));

        assertThat(check(output.replace('/', '\n'))).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource({"check.dpr, broken", "problem.yaml, 'validation: custom'", "problem.yaml, 'validator_flags: exact'"})
    void aChosenCheckerReplacesEvenABrokenOne(String file, String text) {
        write("data/secret/1.in", "", "data/secret/1.ans", "0.333333", file, text);
        choose("rcmp6");

        open().prepare();
        assertThat(check("0.3333333333333333")).isEqualTo("Right");
        assertThat(fault(() -> choose("rcmp7"))).contains("no standard checker \"rcmp7\"", "rcmp6");
    }

    @ParameterizedTest
    @CsvSource({
        "0.333333, 0.3333333333333333, true, rcmp6",
        "0.3333333333333333, 0.333333, true, rcmp6",
        "0.6667, 0.6666666666666666, true, rcmp4",
        "0.33, 0.3333333333333333, true, ''",
        "0, 1.0E-17, true, rcmp6",
        "10000000000.000000, 1.0000000000000002E10, true, rcmp6",
        "0.500000, 0.5, false, rcmp6",
        "0.3, 0.4, false, ''",
        "0.0000001, 0.0000009, false, ''",
        "0.333333, 0.333334, true, rcmp6",
        "3, 3.4, false, ''",
        "1000000.5, 1000000.9, false, ''",
        "1000000000000000, 1000000000000001, false, ''",
        "1, 1e-99999999999, false, ''"
    })
    void roundingIsNamedWithACheckerThatForgivesIt(String answer, String output, boolean isRounding, String checker) {
        write("1.in", "", "1.ans", answer);
        String reason = check(output);

        assertThat(reason).doesNotStartWith("Right");
        assertThat(reason.contains("only in rounding")).isEqualTo(isRounding);
        assertThat(reason.replaceAll(".*--checker (\\w+)\\.|.+", "$1")).isEqualTo(checker);
    }

    @ParameterizedTest
    @CsvSource({"'#.# ... #.#', 1", "/#.#/...//#.# /, 0"})
    void otherLinesAreAcceptedWithANote(String output, int notes) {
        write("1.in", "", "1.ans", "#.#\n...\n#.#\n");

        assertThat(tests(open()).get(0).check(Output.of(output.replace('/', '\n'))))
                .isInstanceOfSatisfying(
                        AnswerCheck.Right.class,
                        right -> assertThat(right.notes()).hasSize(notes));
    }

    @ParameterizedTest
    @CsvSource({
        "0.333333, 0.3333333333, Right",
        "5, 5.0000001, Right",
        "0.3, 0.4, Wrong",
        "1000000007, 1000000008, Wrong"
    })
    void aToleranceInTheWrongFileHoldsButNotForWholeNumbers(String answer, String output, String expected) {
        write("problem.yaml", "output_validator_flags: float_tolerance 1e-6", "data/secret/1.in", "");
        write("data/secret/1.ans", answer);

        assertThat(check(output)).startsWith(expected);
    }

    @Test
    void aLongWordIsComparedToItsEnd() {
        String word = "7".repeat(3 * 4096);
        write("1.in", "", "1.ans", word + " 1");

        assertThat(check(word + "\n1")).isEqualTo("Right");
        assertThat(check(word.substring(1) + "8 1"))
                .startsWith("Wrong")
                .contains("78\"")
                .hasSizeLessThan(150);
        assertThat(check(word + "7 1")).startsWith("Wrong");
        assertThat(check(word.substring(4096) + " " + word.substring(0, 4096) + " 1"))
                .startsWith("Malformed");
    }
}
