package etude.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.source.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramFinderTest {
    private static final SubmissionCompiler COMPILER = new SubmissionCompiler();
    private static final String MAIN = "public static void main(String[] a)";
    private static final String USES_TALLY = "public class Main { " + MAIN + " { new Tally(); } }";
    private static final String TALLY = "public class Tally {}";
    private static final String BROKEN = "public class %s { int x = ; ";

    /** Paths and texts in turn. */
    private static List<SourceFile> files(String... parts) {
        return IntStream.range(0, parts.length / 2)
                .mapToObj(i -> new SourceFile(parts[2 * i], parts[2 * i + 1]))
                .toList();
    }

    private static String pathsOf(Submission program) {
        return program.notebook().stream()
                .map(file -> file.file().orElse("alone"))
                .collect(Collectors.joining(" "));
    }

    private static List<Submission> among(String... parts) {
        return ProgramFinder.among(files(parts)).programs();
    }

    /** The files of each program, which must compile. */
    private static List<String> programs(String... parts) {
        List<Submission> programs = among(parts);
        assertThat(programs)
                .allSatisfy(program ->
                        assertThat(COMPILER.compile(program, Optional.empty())).isInstanceOf(Executable.class));
        return programs.stream().map(ProgramFinderTest::pathsOf).toList();
    }

    @Test
    void aBrokenFileThatIsNotUsedCostsNothing() {
        assertThat(programs(
                        "A.java",
                        BROKEN.formatted("A"),
                        "Main.java",
                        "import java.util.Scanner; class Main { static class Pair {} " + MAIN
                                + " { int A = 1; new Pair(); new Scanner(\"\" + A); new Tally(); } }",
                        "Pair.java",
                        BROKEN.formatted("Pair"),
                        "Scanner.java",
                        BROKEN.formatted("Scanner"),
                        "Tally.java",
                        TALLY,
                        "module-info.java",
                        "module school {}"))
                .containsExactly("Main.java Tally.java");
    }

    @Test
    void anOwnClassHidesTheJdksOnlyInItsOwnProject() {
        String main = "import java.util.*; class Main { " + MAIN + " { new Stack(); } }";
        assertThat(programs("Main.java", main, "Stack.java", "class Stack {}")).containsExactly("Main.java Stack.java");
        assertThat(programs("new/Main.java", main, "old/Stack.java", BROKEN.formatted("Stack")))
                .containsExactly("new/Main.java");
    }

    @Test
    void packagesAreFollowedThroughEveryKindOfName() {
        assertThat(programs(
                        "src/app/Main.java",
                                "package app; import io.*; import idle.*; import static m.Sums.sum; class Main { "
                                        + MAIN + " { sum(new In(), new far.Away()); } }",
                        "src/far/Away.java", "package far; public class Away { Near near; }",
                        "src/far/Helpers.java", "package far; class Near {}",
                        "src/idle/Old.java", "package idle; " + BROKEN.formatted("Old"),
                        "src/io/In.java", "package io; public class In {}",
                        "src/m/Sums.java", "package m; public class Sums { public static void sum(Object... all) {} }"))
                .singleElement()
                .asString()
                .startsWith("src/app/Main.java")
                .contains("Away.java", "Helpers.java", "In.java", "Sums.java");
    }

    @Test
    void eachAttemptTakesItsOwnFilesAndCopiesCountOnce() {
        assertThat(programs(
                        "1/Main.java",
                        USES_TALLY,
                        "1/Tally.java",
                        TALLY,
                        "2/Main.java",
                        USES_TALLY,
                        "2/Tally.java",
                        "class Tally { int n; }",
                        "copy/Main.java",
                        USES_TALLY,
                        "copy/Tally.java",
                        TALLY))
                .containsExactly("1/Main.java 1/Tally.java", "2/Main.java 2/Tally.java");
    }

    @Test
    void filesMayBeRenamedOrScattered() {
        assertThat(programs("file/cy_1_Main.java", USES_TALLY, "text/cy_2_Tally.java", TALLY))
                .containsExactly("file/cy_1_Main.java text/cy_2_Tally.java");
    }

    @Test
    void aHelperWithItsOwnMainIsNoProgramButMainAlwaysIs() {
        assertThat(programs("Main.java", USES_TALLY, "Tally.java", "public class Tally { " + MAIN + " {} }"))
                .containsExactly("Main.java Tally.java");
        assertThat(programs(
                        "Main.java",
                        "class Main { " + MAIN + " {} }",
                        "Try.java",
                        "class Try { " + MAIN + " { Main.main(a); } }"))
                .containsExactly("Main.java", "Try.java Main.java");
    }

    @Test
    void aPupilsOwnTestDoesNotTakeTheProgramsPlace() {
        String reads = "class %s { " + MAIN + " { new java.util.Scanner(System.in); %s } }";
        assertThat(programs(
                        "Sum.java",
                        reads.formatted("Sum", ""),
                        "SumTest.java",
                        "class SumTest { " + MAIN + " { Sum.main(a); } }"))
                .containsExactly("Sum.java");
        assertThat(programs("Sum.java", reads.formatted("Sum", ""), "Test.java", reads.formatted("Test", "new Sum();")))
                .containsExactly("Test.java Sum.java");
    }

    @Test
    void aPackageMayHaveTheNameOfAFolderThatIsPassedOver(@TempDir Path folder) throws IOException {
        for (SourceFile file : files(
                "src/test/Main.java", "package test; class Main { " + MAIN + " { new util.A(); new build.B(); } }",
                "src/util/A.java", "package util; public class A {}",
                "build/B.java", "package build; public class B {}")) {
            Files.createDirectories(folder.resolve(file.path()).getParent());
            Files.writeString(folder.resolve(file.path()), file.text());
        }
        assertThat(pathsOf(ProgramOnDisk.at(folder))).isEqualTo("src/test/Main.java src/util/A.java build/B.java");
    }

    @Test
    void anErrorNamesItsFileAndItsLineThere() {
        Submission program = among("Main.java", "\n\n" + USES_TALLY, "Tally.java", "class Tally {\n  int n = \"\";\n}")
                .get(0);
        Place place = ((Compilation.Failed) COMPILER.compile(program, Optional.empty()))
                .diagnostics()
                .get(0)
                .place();
        assertThat(place.label()).isEqualTo("2 (Tally.java)");
        assertThat(place.column()).isEqualTo(11);
        assertThat(COMPILER.compile(program.withLine(place, "int n;"), Optional.empty()))
                .isInstanceOf(Executable.class);
    }

    @Test
    void aPrintedStackTraceGetsTheTrueFilesAndLines() {
        Submission program =
                among("Main.java", USES_TALLY, "Tally.java", "\n" + TALLY).get(0);
        Executable code = (Executable) COMPILER.compile(program, Optional.empty());
        long last = code.compiledText().lines().count();
        assertThat(code.withTruePlaces("\tat Tally.<init>(Main.java:" + last + ")\n\tat Main.main(Main.java:1)"))
                .isEqualTo("\tat Tally.<init>(Tally.java:2)\n\tat Main.main(Main.java:1)");
    }

    @Test
    void aSyntaxErrorInMainDoesNotMakeItsHelperAProgram() {
        assertThat(among("Main.java", USES_TALLY.replace("();", "()"), "Tally.java", "class Tally { " + MAIN + " {} }"))
                .extracting(ProgramFinderTest::pathsOf)
                .containsExactly("Main.java Tally.java");
    }

    @Test
    void aBeginnersPackageMayBeCalledTest(@TempDir Path folder) throws IOException {
        Path main = Files.createDirectories(folder.resolve("src/test")).resolve("Main.java");
        Files.writeString(main, "package test; class Main { " + MAIN + " {} }");
        Files.writeString(folder.resolve("src/module-info.java"), "module school {}");
        assertThat(pathsOf(ProgramOnDisk.at(folder))).isEqualTo("src/test/Main.java");
    }

    @Test
    void aFolderOrItsMainFileGivesTheSameProgram(@TempDir Path folder) throws IOException {
        for (SourceFile file : files(
                "src/main/java/app/Main.java", "package app; import out.*; import idle.*; " + USES_TALLY,
                "src/main/java/out/Tally.java", "package out; public class Tally { far.Away away; }",
                "src/main/java/far/Away.java", "package far; public class Away {}",
                "src/main/java/idle/Old.java", "package idle; " + BROKEN.formatted("Old"),
                "src/test/java/Try.java", "class Try { " + MAIN + " {} }",
                "target/Lone.java", "class Lone { " + MAIN + " {} }")) {
            Files.createDirectories(folder.resolve(file.path()).getParent());
            Files.writeString(folder.resolve(file.path()), file.text());
        }
        assertThat(pathsOf(ProgramOnDisk.at(folder)).replace("src/main/java/", ""))
                .isEqualTo(pathsOf(ProgramOnDisk.at(folder.resolve("src/main/java/app/Main.java"))))
                .isEqualTo("app/Main.java out/Tally.java far/Away.java idle/Old.java");
        assertThat(pathsOf(ProgramOnDisk.at(folder.resolve("target/Lone.java"))))
                .isEqualTo("alone");
    }
}
