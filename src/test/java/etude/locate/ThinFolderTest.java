package etude.locate;

import static org.assertj.core.api.Assertions.assertThat;

import etude.judge.Judge;
import etude.problem.Problem;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.FolderProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Repairs on a folder of a dozen tests, which asks for the least of three numbers. */
class ThinFolderTest {
    private static final List<String> INPUTS =
            List.of("1 2 3", "1 3 2", "2 1 3", "2 3 1", "3 1 2", "3 2 1", "7 9 8", "5 4 4", "6 6 6", "9 0 5");

    private static Judge judge;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        judge = new Judge(1);
    }

    @AfterAll
    static void stop() {
        judge.close();
    }

    private Suspects locate(List<String> inputs, String... body) throws IOException {
        for (int i = 0; i < inputs.size(); i++) {
            Files.writeString(folder.resolve(i + ".in"), inputs.get(i) + "\n");
            Files.writeString(
                    folder.resolve(i + ".ans"),
                    Collections.min(List.of(inputs.get(i).split(" "))) + " is the least\n");
        }
        Problem problem = FolderProblem.open(folder, FolderOptions.NONE, folder.resolve("cache"));
        return Fault.locate(judge, problem, problem.program(), program(body));
    }

    /** Its body starts on line 4. */
    private static String program(String... body) {
        return """
            public class Main { public static void main(String[] x) {
            java.util.Scanner in = new java.util.Scanner(System.in);
            int a = in.nextInt(), b = in.nextInt(), c = in.nextInt();
            """ + String.join("\n", body) + "\n} }";
    }

    private static List<String> textsOf(Suspects found) {
        return found.repair().orElseThrow().lines().stream()
                .map(Repair.MendedLine::text)
                .toList();
    }

    @Test
    void tiesAreMendedInEveryBranch() throws IOException {
        Suspects found = locate(
                INPUTS,
                "if (a < b && a < c) System.out.println(a + \" is the least\");",
                "else if (b < a && b < c) System.out.println(b + \" is the least\");",
                "else if (c < a && c < b) System.out.println(c + \" is the least\");");

        assertThat(textsOf(found)).hasSize(3).allMatch(line -> !line.contains(" < "));
        assertThat(found.repair().orElseThrow().isOneChangeRepeated()).isTrue();
        assertThat(found.proved().orElseThrow().rearrangedInputs()).isPositive();
    }

    @Test
    void ifThatTheNextOverrulesGetsItsElse() throws IOException {
        Suspects found = locate(
                INPUTS,
                "int m = 0;",
                "if (a <= b && a <= c) m = a;",
                "if (b <= c) m = b; else m = c;",
                "System.out.println(m + \" is the least\");");

        assertThat(textsOf(found)).containsExactly("else if (b <= c) m = b; else m = c;");
    }

    @Test
    void misspeltWordIsTakenFromTheAnswer() throws IOException {
        Suspects found = locate(INPUTS, "System.out.println(Math.min(a, Math.min(b, c)) + \" is teh least\");");

        assertThat(textsOf(found)).singleElement().asString().contains("\" is the least\"");
    }

    /** Where the least number always stands first, {@code a} passes as well as the right call does. */
    @Test
    void changesThatPassAndDisagreeAreNotOffered() throws IOException {
        Suspects found = locate(
                List.of("1 2 3", "4 9 5", "0 7 8"),
                "int m = Math.min(b, c);",
                "System.out.println(m + \" is the least\");");

        assertThat(found.certainty()).isEqualTo(Suspects.Certainty.UNSETTLED);
        assertThat(found.repair()).isEmpty();
    }

    @Test
    void acceptedSolutionSettlesWhatTheTestsDoNot() throws IOException {
        Path accepted = Files.createDirectories(folder.resolve("submissions/accepted"));
        Files.writeString(
                accepted.resolve("Main.java"),
                program("System.out.println(Math.min(a, Math.min(b, c)) + \" is the least\");"));

        Suspects found = locate(
                List.of("1 2 3", "4 9 5", "0 7 8"),
                "int m = Math.max(a, Math.min(b, c));",
                "System.out.println(m + \" is the least\");");

        assertThat(textsOf(found)).containsExactly("int m = Math.min(a, Math.min(b, c));");
        assertThat(found.proved().orElseThrow().freshInputs()).isPositive();
    }
}
