package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker here rejects the two runs that a wrong verdict takes, and then crashes on all that the analyses show it. */
class BrokenAnalysisTest {
    private static final String WRONG = """
        public class Main {
            public static void main(String[] x) {
                System.out.println(new java.util.Scanner(System.in).nextInt() - 1);
            }
        }
        """;

    @TempDir
    Path root;

    private String problem;

    @BeforeEach
    void writeProblem() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/python3")), "needs python3");
        Path folder = Files.createDirectory(root.resolve("next"));
        Files.writeString(folder.resolve("1.in"), "5\n");
        Files.writeString(folder.resolve("1.ans"), "6\n");
        Files.writeString(folder.resolve("check.py"), """
            import os, sys
            if os.path.exists(r'%1$s') and os.path.getsize(r'%1$s') >= 2:
                raise ValueError('worn out')
            if open(sys.argv[2]).read().split() != ['6']:
                open(r'%1$s', 'a').write('x')
                sys.exit(1)
            """.formatted(root.resolve("used")));
        problem = folder.toString();
    }

    private Outcome run(String input, String... arguments) {
        return Outcome.of(Map.of("LANG", "C", "ETUDE_HOME", root.resolve("home").toString()), input, arguments);
    }

    private static String unwrapped(Outcome outcome) {
        return outcome.out().replaceAll("\\s+", " ");
    }

    @Test
    void whereGivesTheVerdict() {
        Outcome outcome = run(WRONG, "where", problem, "-");
        assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
        assertThat(unwrapped(outcome)).containsSubsequence("Wrong answer", "could not be looked for", "worn out");
    }

    @Test
    void gradeKeepsTheMark() throws IOException {
        Path pupils = Files.createDirectory(root.resolve("class"));
        Files.writeString(pupils.resolve("Ann.java"), WRONG.replace("- 1", "- int.class.getName().length()"));
        Outcome outcome = run(
                "",
                "grade",
                problem,
                pupils.toString(),
                "--reports",
                root.resolve("pages").toString());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(unwrapped(outcome)).containsSubsequence("Ann", "Wrong answer", "The verdict stands", "worn out");
        assertThat(root.resolve("pages/Ann.md")).content(StandardCharsets.UTF_8).contains("Wrong answer");
    }

    @Test
    void consoleGivesTheVerdict() {
        assertThat(unwrapped(run("/lesson " + problem + "\n" + WRONG + "/check\n/where\n")))
                .containsSubsequence("Wrong answer", "could not be looked for", "worn out");
    }
}
