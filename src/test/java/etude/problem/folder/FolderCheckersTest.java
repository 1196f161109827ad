package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.text.Language;
import etude.text.Message;
import etude.text.Output;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class FolderCheckersTest extends PackageFixture {
    private static void need(String tool) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, tool).canExecute());
        if (!found) {
            System.err.println("Skipped a test of checkers: " + tool + " is not installed.");
        }
        assumeTrue(found, tool + " is not installed");
    }

    private void kattis(String file, String program) {
        write("problem.yaml", "validation: custom\nvalidator_flags: strict", "output_validators/v/" + file, program);
        write("data/secret/1.in", "6\r\n", "data/secret/1.ans", "2\r\n");
    }

    private void jury(String file, String program) {
        write("tests/01", "6\n", "tests/01.a", "2\n", file, program);
    }

    private static List<Path> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void cppCheckerIsBuiltOnceAndOutsideThePackage() throws IOException {
        need("g++");
        kattis("divisor.cpp", """
                #include <stdio.h>
                int main(int, char **argv) {
                    int n, d;
                    fscanf(fopen(argv[1], "r"), "%d", &n);
                    if (scanf("%d", &d) == 1 && n % d == 0) return 42;
                    char name[99];
                    sprintf(name, "%sjudgemessage.txt", argv[3]);
                    fprintf(fopen(name, "w"), "no divisor, %s", argv[4]);
                    return 43;
                }""");
        List<Path> before = listing(root);
        FolderProblem problem = open();
        assertThat(cache).doesNotExist();
        problem.prepare();
        List<Path> built = listing(cache);

        assertThat(check("3")).isEqualTo("Right");
        assertThat(check("4")).isEqualTo("Wrong: The checker says: no divisor, strict");
        assertThat(listing(cache)).isEqualTo(built);
        assertThat(listing(root)).isEqualTo(before);
    }

    @Test
    void aMissingHeaderIsNamed() {
        need("g++");
        jury("check.cpp", "#include \"testlib.h\"");
        assertThat(fault(open()::prepare)).contains("check.cpp needs testlib.h");

        write("files/testlib.h", "int broken = ;");
        assertThat(fault(open()::prepare)).contains("does not compile", "testlib.h:1");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void exitStatusesMeanWhatTheyDoInTestlib() {
        need("g++");
        jury("check.cpp", """
                #include <stdio.h>
                int main(int, char **argv) {
                    int status, points = 0;
                    fscanf(fopen(argv[2], "r"), "%d %d", &status, &points);
                    fprintf(stderr, status == 16 ? "partially correct (%d)" : "points %d", points);
                    return status == 16 ? points : status;
                }""");
        write("tests/01.a", "7 10");

        assertThat(check("0")).isEqualTo("Right");
        assertThat(check("1")).startsWith("Wrong");
        assertThat(check("2")).startsWith("Malformed");
        assertThat(check("7 10")).isEqualTo("Right");
        assertThat(check("7 4")).startsWith("Wrong").contains("part of the points", "points 4");
        assertThat(fault(() -> check("3"))).contains("check.cpp", "exit status 3");
        assertThat(check("16 0")).startsWith("Wrong");
        assertThat(check("16 10")).isEqualTo("Right");

        FolderProblem problem = open();
        problem.firstInput().check(Output.of("16 4"));
        assertThat(problem.notes()).extracting(Message::key).contains("folder.partial-points");

        write("tests/01.a", "7 0");
        assertThat(fault(() -> check("7 0"))).contains("no points to the jury's own answer");
    }

    @Test
    void pythonCheckerThatRaisesIsNoWrongAnswer() {
        need("python3");
        jury("check.py", "import sys\nif 6 % int(open(sys.argv[2]).read()): sys.exit('не делит')");

        assertThat(check("4")).isEqualTo("Wrong: The checker says: не делит");
        assertThat(fault(() -> check("0"))).contains("check.py", "ZeroDivisionError");
    }

    @Test
    void javaCheckerThatThrowsIsNoWrongAnswer() {
        jury("Check.java", """
                package jury;
                public class Check {
                    public static void main(String[] files) throws Exception {
                        int divisor = new java.util.Scanner(new java.io.File(files[1])).nextInt();
                        System.exit(6 % divisor == 0 ? 0 : 1);
                    }
                }""");

        assertThat(check("3")).isEqualTo("Right");
        assertThat(fault(() -> check("0"))).contains("ArithmeticException");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exit 0 | 20 | with exit status 0
            sleep 30 | 0.2 | stopped after 0.2 s
            yes | 20 | more than 8 MB
            yes > $3judgemessage.txt | 20 | more than 8 MB
            echo 5 > $3score.txt; exit 42 | 20 | score.txt
            """)
    void aBrokenCheckerIsAFaultOfThePackage(String script, String seconds, String expected) {
        kattis("run", "#!/bin/sh\r\n" + script);
        write("problem.yaml", "validation: custom\nlimits: {validation_time: " + seconds + "}");

        assertThat(fault(() -> check("3"))).contains("output_validators", expected);
    }

    @Test
    void aChangedCheckerIsBuiltAgain() {
        kattis("build", "cp verdict run");
        write("output_validators/v/verdict", "#!/bin/sh\nexit 42");
        assertThat(check("3")).isEqualTo("Right");

        write("output_validators/v/verdict", "#!/bin/sh\nexit 43");
        assertThat(check("3")).contains("gives no reason");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"check.go", "checker/main.rs", "chk.rb", "check", "check.exe", "sum_checker.kt", "files/uncmp.cs"
            })
    void aCheckerInAnotherLanguageIsNotPassedOver(String file) {
        jury(file, "testlib");

        assertThat(fault(open()::prepare))
                .contains(file.replaceFirst("/main.rs", "") + " is not in C", "--checker wcmp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chk.py", "checker/checker.py", "check/main.py", "sum_checker.py"})
    void aCheckerIsFoundUnderOtherNamesWithItsModules(String file) {
        need("python3");
        jury(file, "import sys, verdicts\nverdicts.accept(sys.argv)");
        write(
                file.replaceFirst("[^/]*$", "verdicts.py"),
                "def accept(files): exit(0)",
                "checkall.bat",
                "",
                "check.cmd",
                "");

        assertThat(check("3")).isEqualTo("Right");
    }

    @Test
    void testsInKattisFoldersWithNoSettingsMayHaveAJurysChecker() {
        write("data/secret/1.in", "", "data/secret/1.ans", "yes", "rcmp6.cpp", "");

        assertThat(check("YES")).startsWith("Wrong");
    }

    @Test
    void twoCheckersAreOneTooMany() {
        jury("wcmp.cpp", "");
        write("rcmp6.cpp", "");

        assertThat(fault(this::open)).contains("both rcmp6 and wcmp", "--checker");
    }

    @Test
    void aCheckerThatPrintsItsVerdictDoesNotAcceptEverything() {
        need("python3");
        jury("checker.py", "import sys\nprint(float(open(sys.argv[2]).read() == open(sys.argv[3]).read()))");

        assertThat(fault(() -> check("3"))).contains("prints its verdict");
    }

    @Test
    void aCheckerThatPrintsZeroEvenForTheJuryGetsANote() {
        need("python3");
        jury("checker.py", "print(0.0)");
        FolderProblem problem = open();

        assertThat(problem.hiddenTests().get(0).get().check(Output.of("3")).isRight())
                .isTrue();
        assertThat(problem.notes()).anyMatch(note -> note.in(Language.EN).contains("a score of 0"));
    }

    @Test
    void pascalIsBuiltWithTheContestsTestlib() throws IOException {
        need("fpc");
        root = root.resolve("day1/divisor");
        jury("check.dpr", """
                uses TestLib;
                var output: text; d: integer;
                begin
                  assign(output, paramstr(2)); reset(output); read(output, d);
                  if 600000 mod d = 0 then halt(0) else reject
                end.""");
        assertThat(fault(open()::prepare)).contains("needs the Pascal unit TestLib", "--checker");

        Files.writeString(
                Files.createDirectory(root.resolve("../../lib")).resolve("testlib.pas"),
                """
                unit testlib;
                interface
                procedure reject;
                implementation
                uses windows;
                procedure reject;
                begin SetConsoleTextAttribute(GetStdHandle(STD_OUTPUT_HANDLE), 12); write('не делит'); halt(1) end;
                end.""",
                Charset.forName("windows-1251"));
        assertThat(check("300000")).isEqualTo("Right");
        assertThat(check("7")).isEqualTo("Wrong: The checker says: не делит");
        assertThat(fault(() -> check("0"))).contains("Runtime error 200");
    }

    @Test
    void aCheckerForTestlib4jIsStartedByItsLibrary() throws IOException {
        jury("Check.java", """
                public class Check implements ru.ifmo.testlib.CheckerFramework.Checker {
                    public int status() { return 2; }
                }""");
        assertThat(fault(open()::prepare)).contains("needs testlib4j.jar", "--checker");

        write("own/CheckerFramework.java", """
                package ru.ifmo.testlib;
                public class CheckerFramework {
                    public interface Checker { int status(); }
                    public static void main(String[] words) throws Exception {
                        System.exit(((Checker) Class.forName(words[0]).getConstructor().newInstance()).status());
                    }
                }""");
        // The tools take names as text, which the locale may not be able to spell.
        Path library = Files.move(root.resolve("own"), cache.resolveSibling("library"));
        Path jar = library.resolveSibling("testlib4j.jar");
        runTool("javac", "-d", library.toString(), library + "/CheckerFramework.java");
        runTool("jar", "cf", jar.toString(), "-C", library.toString(), "ru");
        assertThat(check("3")).startsWith("Malformed");
    }

    private static void runTool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
