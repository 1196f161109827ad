package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;

import etude.problem.Group;
import etude.problem.TestInput;
import etude.text.Language;
import etude.text.Message;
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
import org.junit.jupiter.params.provider.ValueSource;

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
        "tests/input/input00.txt, tests/output/output00.txt",
        "tests/in/01, tests/out/01",
        "tests/inputs/g1/01.in, tests/answers/g1/01.ans",
        "testcases/input/1.in, testcases/expected/1.txt",
        "hokej.in.1a, hokej.out.1a",
        "test/hokej.dummy.in.1, test/hokej.dummy.out.1",
        "1.in.txt, 1.out.txt",
        "test1_input.txt, test1_output.txt",
        "I.1, O.1",
        "1-sum.in, 1-sum.ok",
        "tests/big, tests/big.a",
        "tests/01/input.txt, tests/01/output.txt"
    })
    void juriesNameTheirFilesInManyWays(String input, String answer) {
        write(input, "question", answer, "answer", "tests/__MACOSX/02", "", "Main.java", "", "gen_input2.py", "");

        assertThat(tests(open())).extracting(TestInput::answer).containsExactly("answer");
        assertThat(open().notes()).hasSize(1);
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
            include/java/grader.java | class grader {} | must be added to every solution
            include/default/words.txt | a | must be added to every solution
            """)
    void aFaultNamesItsCauseAndFile(String file, String text, String expected) {
        write("data/secret/1.in", "", "data/secret/1.ans", "", file, text);

        assertThat(fault(this::open)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem.yaml | validator_flag: case_sensitive | problem.yaml: the setting validator_flag is not used
            problem.yaml | limits: {output: 1} | the setting output is not used
            problem.yaml | languages: [cpp] | takes no solutions in Java
            data/secret/testdata.yaml | accept_score: 5 | testdata.yaml: the setting accept_score is not used
            data/testdata.yaml | grader_flags: ignore_sample | the setting grader_flags is not used
            domjudge-problem.ini | special_compare='float' | the setting special_compare is not used
            static_validator/run | exit 43 | check of the source code
            include/cpp/grader.cpp | int x; | are not for Java
            data/secret/large/testdata.yaml | range: 0 5 | large has no tests
            checker.py | exit(0) | checker.py is not used
            """)
    void whatAKattisPackageAsksInVainIsNamed(String file, String text, String expected) {
        write("data/secret/1.in", "", "data/secret/1.ans", "", ".timelimit", "1");
        write("problem.yaml", "name: Sum\nlicense: cc0", "data/testdata.yaml", "on_reject: continue\ngrader_flags: ''");
        assertThat(notes()).isEmpty();

        write(file, text);
        assertThat(notes()).contains(expected).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "valuer.cfg, valuer.cfg is in a format",
        "problem.xml, problem.xml is in a format",
        "verifier.py, If it is the checker",
        "PrimeChecker.java, If it is the checker",
        "tests/02.a, 02.a has no input",
        "tests/02.in.gz, 02.in.gz seems to hold tests",
        "data.tar.gz, data.tar.gz seems to hold tests"
    })
    void whatAnArchiveHoldsInVainIsNamed(String file, String expected) {
        write("tests/01", "", "tests/01.a", "", file, "<CATS/>");

        assertThat(notes()).contains(expected);
    }

    @Test
    void testsInAFolderOfAnotherNameAreNotPassedOverInSilence() {
        write("1.in", "", "1.ans", "", "hard/2.in", "", "hard/2.ans", "", "ann/input.txt", "", "ann/output.txt", "");

        write("1.in.gz", "");

        assertThat(notes()).contains("hard seems to hold tests").doesNotContain("ann seems", "1.in.gz");
    }

    @Test
    void theEndMarkOfDosIsNoPartOfATest() {
        write("1.in", "1\r\n\032", "1.ans", "2\032");

        assertThat(open().hiddenTests().get(0).get().text()).isEqualTo("1\n");
        assertThat(open().hiddenTests().get(0).get().answer()).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem_statement/problem.html | <p>Time limit: 20 seconds per test set. Time limit: 40 seconds.</p> | 40000
            statement.md | Ограничение по времени: 4,5 секунды | 4500
            statement.txt | time limit per test 1 second | 3000
            statement.txt | The time limit is generous. There are 50 sets. | 3000
            """)
    void aLimitInTheStatementsWordsCountsWhereItGivesMore(String file, String text, int expected) {
        write("1.in", "", "1.ans", "", file, text);

        assertThat(open().timeLimitMillis()).isEqualTo(expected);
    }

    @Test
    void aNameWithAColonNeedsNoQuotes() {
        write(
                "data/secret/1.in",
                "",
                "data/secret/1.ans",
                "",
                "problem.yaml",
                "name: Ann's Sort: Part 2\nlicense: cc0");

        assertThat(open().title(Language.EN)).isEqualTo("Ann's Sort: Part 2");
    }

    @Test
    void aPackageOfSamplesSaysSo() {
        write("problem.yaml", "type: scoring", "data/sample/1.in", "", "data/sample/1.ans", "");
        assertThat(open().caveats()).containsExactly(Message.of("folder.only-samples"));

        write("data/secret/1.in", "", "data/secret/1.ans", "");
        assertThat(open().caveats()).isEmpty();
    }

    private List<Object> rules() {
        FolderProblem problem = open();
        return List.of(problem.timeLimitMillis(), problem.memoryMegabytes(), problem.inputFile(), problem.outputFile());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "statement/advert.tex",
                "text.tex",
                "statements/russian/a.tex",
                "../statements/problems/advert.tex"
            })
    void aStatementIsFoundByItsHeader(String file) {
        root = root.resolve("advert");
        write("tests/01", "", "tests/01.a", "", "statement/picture.tex", "", file, """
                %\\begin{problem}{Old}{old.in}{old.out}{9 seconds}{9 megabytes}
                \\begin{problem}{Advert}{advert.in}{advert.out}% 2012
                {500 ms}{1 GB}""");

        assertThat(rules()).containsExactly(500, 1024, "advert.in", "advert.out");
        assertThat(open().title(Language.EN)).isEqualTo("Advert");
    }

    @Test
    void withNoStatementTheJurysSolutionNamesTheFiles() {
        root = root.resolve("tram");
        write("tests/01", "", "tests/01.a", "", "tram_af.dpr", "const id = 'tram'; reset(input, id + '.in');");

        assertThat(rules()).endsWith("tram.in", "tram.out");
        assertThat(notes()).contains("tram_af.dpr");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            <judging><script type="%ioi"><testset test-count="2" input-href="tests/##" input-name="a.in"
            output-name="a.out" time-limit="2s" memory-limit="67108864"/><verifier/></script></judging>""", """
            <judging script-id="ioi" time-limit="2sec" memory-limit="64mb"><files><input filename="a.in"/>
            <output filename="a.out"/></files><testset test-count="2"/><verifier/></judging>"""})
    void aDescriptorOfPcmsGivesTheRulesOfAnArchive(String judging) {
        write("tests/01", "", "tests/01.a", "", "problem.xml", "<problem>" + judging + "</problem>");
        assertThat(fault(this::open)).contains("names a checker", "--checker");

        write("check.dpr", "");
        assertThat(rules()).containsExactly(2000, 64, "a.in", "a.out");
        assertThat(notes()).contains("counts 2 tests", "--points-per-test").hasLineCount(2);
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
        write("problem.xml", """
                <problem><judging><testset/></judging><files><resources><file path="grader.java" for-types="java.*">
                <assets><asset name="solution"/></assets></file></resources></files></problem>""");
        assertThat(fault(this::open)).contains("grader.java must be compiled with every solution");
        describe("", "<interactor/>");
        assertThat(fault(this::open)).contains("interactive");
        describe("", "<checker><source path='../check.cpp'/></checker>");
        assertThat(fault(this::open)).contains("not a valid value for checker");
        write("problem.xml", "<!DOCTYPE p [<!ENTITY e SYSTEM 'tests/01'>]><problem>&e;</problem>");
        assertThat(fault(this::open)).contains("problem.xml, line 1", "DOCTYPE");
    }
}
