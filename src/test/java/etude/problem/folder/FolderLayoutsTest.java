package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;

import etude.problem.Group;
import etude.problem.TestInput;
import etude.text.Language;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderLayoutsTest extends PackageFixture {
    @Test
    void barePairsNeedNoSettings() {
        write("10.in", "1\n", "10.out", "1", "2.in", "2\n", "2.ans", "2", "big.IN", "7 ".repeat(1500), "big.OUT", "");
        write("._2.in", "", ".DS_Store", "", "input.txt", "scratch", "solutions/5.in", "");

        assertThat(summaries()).containsExactly("test 2, 2 bytes", "test 10, 2 bytes", "test big, 3 KB");
        assertThat(tests(open())).extracting(TestInput::isSmall).containsExactly(true, true, false);
        assertThat(open().id()).isEqualTo("моя задача").isEqualTo(open().title(Language.EN));
        assertThat(open().sample(1).text()).isEqualTo("2\n");
        assertThat(open().groups()).extracting(Group::points).containsExactly(100);
        assertThat(notes()).contains("no time limit, so 3 s");
        FolderProblem limited =
                FolderProblem.open(root, new FolderOptions(OptionalInt.of(700), Optional.empty(), false), cache);
        assertThat(limited.timeLimitMillis()).isEqualTo(700);
        assertThat(limited.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "tests/01, tests/01.a",
        "tests/g1/a.dat, tests/g1/a.ans",
        "input1.txt, output1.txt",
        "in/a.txt, out/a.txt",
        "tests/input/input00.txt, tests/output/output00.txt"
    })
    void juriesNameTheirFilesInManyWays(String input, String answer) {
        write(input, "question", answer, "answer", "tests/__MACOSX/02", "");

        assertThat(tests(open())).extracting(TestInput::answer).containsExactly("answer");
    }

    @Test
    void textIsTheSameWhateverItWasSavedAs() throws IOException {
        String lines = "яб😀\n".repeat(30_000);
        write("1.in", "\ufeff" + lines.replace("\n", "\r\n"));
        Files.write(root.resolve("1.ans"), "Да\r\n".getBytes(Charset.forName("windows-1251")));

        try (InputStream in = tests(open()).get(0).open()) {
            assertThat(in.readAllBytes()).isEqualTo(lines.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(check("Да")).isEqualTo("Right");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowedAndLoopsAreNot() throws IOException {
        write("data/sample/1.in", "1", "data/sample/1.ans", "1", "data/secret/b/1.ans", "1");
        Files.createSymbolicLink(root.resolve("data/secret/b/1.in"), Path.of("../../sample/1.in"));
        Files.createSymbolicLink(root.resolve("data/secret/a"), Path.of("b"));
        Files.createSymbolicLink(root.resolve("data/secret/b/up"), Path.of("../.."));

        assertThat(summaries())
                .containsExactly("test sample/1, 1 byte", "test secret/a/1, 1 byte", "test secret/b/1, 1 byte");

        write("data/secret/2.ans", "");
        Files.createSymbolicLink(root.resolve("data/secret/2.in"), Path.of("2.in"));
        assertThat(fault(this::open)).contains("2.in is a link that leads to no file");
    }

    @ParameterizedTest
    @CsvSource({"problem.yaml, 'limits: {time_limit: 2.5}'", ".timelimit, 2.5", "domjudge-problem.ini, timelimit='2.5'"
    })
    void kattisTimeLimitHasThreePlaces(String file, String text) {
        write("data/secret/1.in", "", "data/secret/1.ans", "", file, text + "\r\n");

        assertThat(open().timeLimitMillis()).isEqualTo(2500);
    }

    @Test
    void flagsComeFromTheNearestSettings() {
        write("problem.yaml", "problem_format_version: 2025-09\nconstants: {eps: 0.5}\nlimits: {memory: 64}");
        write("data/secret/g/1.in", "", "data/secret/g/1.ans", "1", "data/secret/g/1.out", "1.0");
        write("data/secret/test_group.yaml", "output_validator_args: [float_tolerance, '{{eps}}']");

        assertThat(check("1.4")).isEqualTo("Right");
        assertThat(open().memoryMegabytes()).isEqualTo(64);
        assertThat(open().sample(1).answer()).isEqualTo("1.0");

        write("data/secret/g/1.yaml", "output_validator_args: []");
        assertThat(check("1.4")).startsWith("Wrong");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem.yaml | validation: custom interactive | problem.yaml: the problem is interactive
            problem.yaml | type: [scoring, multi-pass] | (multi-pass)
            problem.yaml | validation: custom | output_validators holds none
            problem.yaml | limits: {time_limit: soon} | "soon" is not a valid value for time_limit
            problem.yaml | limits: {memory: -1} | not a valid value for memory
            problem.yaml | limits: [1 | problem.yaml, line 1
            problem.yaml | name: !!java.io.File [a] | problem.yaml
            problem.yaml | just words | should hold settings
            problem.yaml | validator_flags: float_tolerance | not a valid value for float_tolerance
            data/testdata.yaml | output_validator_flags: exact | testdata.yaml: the default checker has no flag
            data/secret/test_group.yaml | args: [a] | gives the program arguments
            data/secret/2.in | 1 | 2.in has no answer
            """)
    void aFaultNamesItsCauseAndFile(String file, String text, String expected) {
        write("data/secret/1.in", "", "data/secret/1.ans", "", file, text);

        assertThat(fault(this::open)).contains(expected);
    }

    @Test
    void aFolderNeedsTestsWithAnswers() {
        assertThat(fault(this::open)).contains("holds no tests");
        write("tests/01", "");
        assertThat(fault(this::open)).contains("01 has no answer", "01.a");
    }

    @Test
    void polygonDescriptorGivesLimitsFilesAndSamples() {
        write("tests/01", "long one", "tests/01.a", "1", "tests/02", "x", "tests/02.a", "1");
        describe("<tests><test sample='true'/><test/></tests>", "<checker name='std::rcmp4.cpp'/>");
        FolderProblem problem = open();

        assertThat(List.<Object>of(
                        problem.timeLimitMillis(),
                        problem.memoryMegabytes(),
                        problem.inputFile(),
                        problem.outputFile()))
                .containsExactly(1500, 64, "sum.in", "output.txt");
        assertThat(problem.title(Language.EN)).isEqualTo("Сумма");
        assertThat(problem.samples()).extracting(TestInput::text).containsExactly("long one");
        assertThat(check("1.00005")).isEqualTo("Right");
    }

    @Test
    void polygonFaultsAreNamed() {
        write("tests/01", "", "tests/01.a", "");
        describe("<test-count>2</test-count>", "");
        assertThat(fault(this::open)).contains("02 is missing", "full");
        describe("", "<interactor/>");
        assertThat(fault(this::open)).contains("interactive");
        describe("", "<checker><source path='../check.cpp'/></checker>");
        assertThat(fault(this::open)).contains("not a valid value for checker");
        write("problem.xml", "<!DOCTYPE p [<!ENTITY e SYSTEM 'tests/01'>]><problem>&e;</problem>");
        assertThat(fault(this::open)).contains("problem.xml, line 1", "DOCTYPE");
    }
}
