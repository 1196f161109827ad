package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                    fprintf(stderr, "points %d", points);
                    return status;
                }""");
        write("tests/01.a", "7 10");

        assertThat(check("0")).isEqualTo("Right");
        assertThat(check("1")).startsWith("Wrong");
        assertThat(check("2")).startsWith("Malformed");
        assertThat(check("7 10")).isEqualTo("Right");
        assertThat(check("7 4")).startsWith("Wrong").contains("part of the points", "points 4");
        assertThat(fault(() -> check("3"))).contains("check.cpp", "exit status 3");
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

    @Test
    void aCheckerInAnotherLanguageIsNotPassedOver() {
        jury("check.dpr", "begin end.");

        assertThat(fault(open()::prepare)).contains("check.dpr has no source in");
    }
}
