package etude.grade;

import static org.assertj.core.api.Assertions.assertThat;

import etude.handin.Zips;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who is in a download, and which program is theirs. Nothing is run. */
class ClassFolderTest {
    private static final String MAIN = "public class Main { public static void main(String[] a) { } }";
    private static final String USES_TALLY = MAIN.replace("{ }", "{ new Tally(); }");
    private static final String TALLY = "public class Tally {}";

    @TempDir
    Path root;

    /** A line for each pupil: the name, and each program's file with the number of its files, or why there is none. */
    private List<String> rowsOf(Object... entries) throws IOException {
        try (ClassFolder found = ClassFolder.open(Files.write(root.resolve("class.zip"), Zips.of(entries)))) {
            return found.pupils().stream()
                    .map(pupil -> pupil.name() + pupil.distinction() + ": " + programsOf(PupilWork.of(pupil)))
                    .toList();
        }
    }

    private static String programsOf(PupilWork work) {
        return work.programs().isEmpty()
                ? (work.whyNoProgram().id() + " " + work.whyNoProgram().detail().in(Language.EN)).strip()
                : work.programs().stream()
                        .map(program -> work.pathInClass(program) + " "
                                + program.submission().notebook().size())
                        .collect(Collectors.joining(", "));
    }

    @Test
    void moodleGivesOneRowForEachPupil() throws IOException {
        assertThat(rowsOf(
                        "Ann Alder_101_assignsubmission_file_/Main.java",
                        USES_TALLY,
                        "Ann Alder_101_assignsubmission_file_/Tally.java",
                        TALLY,
                        "Ann Alder_101_assignsubmission_onlinetext_/onlinetext.html",
                        "<p>Sorry, it is late</p>",
                        "Ann Alder_107_assignsubmission_file/work.zip",
                        Zips.of("p/src/Main.java", MAIN),
                        "Bob Birch_102_assignsubmission_file_Main.java",
                        USES_TALLY,
                        "Bob Birch_102_assignsubmission_file_Tally.java",
                        TALLY,
                        "Default team_assignsubmission_file/essay.pdf",
                        "",
                        "Ёлкин Пётр_9_assignsubmission_onlinetext/onlinetext.html",
                        "<p>Не успел</p>"))
                .containsExactly(
                        "Ann Alder (101): Ann Alder_101_assignsubmission_file_/Main.java 2",
                        "Ann Alder (107): Ann Alder_107_assignsubmission_file/work.zip/p/src/Main.java 1",
                        "Bob Birch: Bob Birch_102_assignsubmission_file_Main.java 2",
                        "Default team: no-program essay.pdf",
                        "Ёлкин Пётр: no-program onlinetext.html");
    }

    @Test
    void canvasGivesOneRowForEachPupil() throws IOException {
        assertThat(rowsOf(
                        "cedarcy_4103_90003_Main.java", USES_TALLY,
                        "cedarcy_4103_90004_Tally-1.java", TALLY,
                        "cedarcy_LATE_4200_90005_my_1_2_work.zip", Zips.of("Main.java", MAIN),
                        "LATE_anon_x7Kq2_90006_Main.java", MAIN,
                        "dale_late_4300_link.html", "",
                        "ёлкинпётр_44_90007_Main.java", MAIN))
                .containsExactly(
                        "anon_x7Kq2: LATE_anon_x7Kq2_90006_Main.java 1",
                        "cedarcy (4103): cedarcy_4103_90003_Main.java 2",
                        "cedarcy (4200): cedarcy_LATE_4200_90005_my_1_2_work.zip/Main.java 1",
                        "dale: no-program link.html",
                        "ёлкинпётр: ёлкинпётр_44_90007_Main.java 1");
    }

    @Test
    void namesThatOnlyLookLikeCanvasStayApart() throws IOException {
        assertThat(rowsOf("hw_1_2025_Ann.java", MAIN, "hw_1_2025_Bob.java", MAIN, "Ivanov_9_1_task.java", MAIN))
                .containsExactly(
                        "hw_1_2025_Ann: hw_1_2025_Ann.java 1",
                        "hw_1_2025_Bob: hw_1_2025_Bob.java 1",
                        "Ivanov_9_1_task: Ivanov_9_1_task.java 1");
    }

    @Test
    void programTypedIntoTheFormIsRead() throws IOException {
        String page = "<html><head><title>Sum: Cy</title></head><body>\n<h1>Sum: Cy</h1>\n<div style=\"a\">"
                + "<p>class Main { // one</p>\n<p>&nbsp; void main() {<br />int a = 1 &lt; 2 &amp;&amp; true ? &#39;a&#x27; : 0; }<br></p><pre>}</pre></div></body></html>";
        assertThat(TypedText.of(page))
                .isEqualTo("class Main { // one\n  void main() {\nint a = 1 < 2 && true ? 'a' : 0; }\n}");
        assertThat(rowsOf("cy_4_text.html", page, "Di_5_assignsubmission_onlinetext/onlinetext.html", page))
                .containsExactly("cy: cy_4_text.html 1", "Di: Di_5_assignsubmission_onlinetext/onlinetext.html 1");
    }

    @Test
    void badWorkIsOnePupilsRow() throws IOException {
        assertThat(rowsOf(
                        "9b/Ann.zip", "not a zip",
                        "9b/Bob.java", " ".repeat((1 << 20) + 1),
                        "9b/Cy.java", "\n",
                        "9b/Di/Main.java", MAIN,
                        "9b/Di/old.zip", "not a zip",
                        "9b/Di/Broken.java", "class {",
                        "9b/Ed/A.java", MAIN,
                        "9b/Ed/B.java", MAIN + " ",
                        "9b/out/Main.class", "",
                        "__MACOSX/9b/._Cy.java", ""))
                .satisfiesExactly(
                        ann -> assertThat(ann).startsWith("Ann: unreadable Ann.zip is not a zip"),
                        bob -> assertThat(bob).startsWith("Bob: unreadable Bob.java: The source is over the limit"),
                        cy -> assertThat(cy).isEqualTo("Cy: empty"),
                        di -> assertThat(di).isEqualTo("Di: Di/Main.java 1"),
                        ed -> assertThat(ed).isEqualTo("Ed: Ed/A.java 1, Ed/B.java 1"));
    }

    @Test
    void onlyPupilsFolderIsNotTakenForTheWholeClass() throws IOException {
        assertThat(rowsOf("Ann/src/Main.java", MAIN)).containsExactly("Ann: Ann/src/Main.java 1");
        assertThat(rowsOf("Ann_1_assignsubmission_file/Main.java", MAIN))
                .containsExactly("Ann: Ann_1_assignsubmission_file/Main.java 1");
    }

    @Test
    void classIsFoundInsideTheFoldersThatWrapIt() throws IOException {
        assertThat(rowsOf("9b/Ann.java", MAIN, "9b/Bob.java", MAIN, "marks.xlsx", ""))
                .containsExactly("Ann: Ann.java 1", "Bob: Bob.java 1");
        assertThat(rowsOf("hw/9b/. Ann_1_assignsubmission_file/A.java", MAIN, "hw/9b/bob_2_20_B.java", MAIN))
                .containsExactly(". Ann: . Ann_1_assignsubmission_file/A.java 1", "bob: bob_2_20_B.java 1");
    }

    @Test
    void whatMayBeTheWholeClassIsNamed() throws IOException {
        Files.write(root.resolve("9b.zip"), Zips.of("Ann.java", MAIN, "Bob.java", MAIN));
        try (ClassFolder found = ClassFolder.open(root)) {
            assertThat(found.notes().get(0).in(Language.EN)).startsWith("All of 9b.zip is taken for");
        }
    }

    @Test
    void numbersOfARegisterAreNotCanvases() throws IOException {
        assertThat(rowsOf("9_1_Ann.java", MAIN, "9_2_Bob.java", MAIN))
                .containsExactly("9_1_Ann: 9_1_Ann.java 1", "9_2_Bob: 9_2_Bob.java 1");
    }

    @Test
    void wordsAroundATypedProgramAreLeftOut() {
        assertThat(TypedText.of("<p>Hello!</p><p>Here it is:</p><pre>" + MAIN + "</pre><p>Thanks,</p><p>Ann</p>"))
                .isEqualTo(MAIN);
        String commented = "/* a\nclass of mine */\n" + MAIN + "\n/* {}\n*/";
        assertThat(TypedText.of(commented)).isEqualTo(commented);
    }

    @Test
    void linkToAnothersWorkIsNotFollowed() throws IOException {
        Path bobs = Files.writeString(root.resolve("Bob.java"), MAIN);
        Files.createSymbolicLink(Files.createDirectory(root.resolve("Ann")).resolve("Main.java"), bobs);
        try (ClassFolder found = ClassFolder.open(root)) {
            assertThat(programsOf(PupilWork.of(found.pupils().get(0)))).startsWith("unreadable Main.java is a link");
        }
    }
}
