package etude.console;

import static org.assertj.core.api.Assertions.assertThat;

import etude.PlainJava;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final String SAMPLE = "5 2\n1 1 2 2 3\n";

    @TempDir
    Path home;

    private String exported(String name, String... cells) throws IOException {
        Path file = home.resolve(name + ".java");
        Files.deleteIfExists(file);
        Sitting sitting = Sitting.of(
                home,
                Language.EN,
                Stream.concat(Stream.of(cells), Stream.of("/export " + file)).toList());
        assertThat(sitting.after("/export " + file)).contains("It compiles on its own");
        String text = Files.readString(file);
        assertThat(PlainJava.run(home.resolve("judge-" + name), name, name, text, SAMPLE))
                .as(text)
                .isEqualToIgnoringNewLines("9");
        return text;
    }

    @Test
    void fileHasWhatTheProgramUsesAndNothingElse() throws IOException {
        assertThat(exported(
                        "Answer",
                        "import java.time.*;",
                        "import static java.lang.Math.*;",
                        "var extra = 4L;",
                        "int unused() { return 0; }",
                        "// Adds the extra.\nprivate long plus(int x) { return max(x, 0) + extra; } // to any x",
                        "package school;\n\n// Mine.\npublic class Main {\n    public static void main(String[] a) {\n        System.out.println(new Other().get());\n    }\n}\n"
                                + "class Other { long get() { return plus(new Scanner(System.in).nextInt()); } }"))
                .contains(
                        "import java.util.Scanner;",
                        "// Mine.\npublic class Answer {",
                        "    // Adds the extra.\n",
                        "// to any x")
                .doesNotContain("package", "unused", "java.time", "Main");
    }

    @Test
    void looseMethodsAndOwnPackageNamesBecomePlainJava() throws IOException {
        assertThat(exported("Main", "int nine = 9;\nvoid main() { System.out.println(nine); }"))
                .contains("public static void main(String[] args)");
        assertThat(
                        exported(
                                "B",
                                "package a; import static a.M.V.*; import a.M.Kind; class U { Kind k = Kind.ODD; }"
                                        + " public class M { enum Kind { EVEN, ODD } static class V { static int four = 4; }"
                                        + " public static void main(String[] x) { System.out.println(2 * four + new a.U().k.ordinal()); } }"))
                .doesNotContain("import");
    }

    @Test
    void nothingIsWrittenWithoutACompilingProgramOrConsent() throws IOException {
        Path file = Files.writeString(home.resolve("Main.java"), "mine");
        String export = "/export " + file;
        Sitting sitting = Sitting.of(
                home, export, "void main() { gone(); }", export, "void main() {}", "/export my-task.java", export, "n");
        assertThat(sitting.all())
                .containsSubsequence(
                        "no whole program",
                        "does not compile",
                        "cannot be the name of a Java class",
                        "Overwrite it?",
                        "Nothing was changed");
        assertThat(file).hasContent("mine");
    }
}
