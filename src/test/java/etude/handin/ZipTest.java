package etude.handin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.engine.project.SourceFile;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Printable;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipTest {
    private static final String CODE = "class Main { public static void main(String[] a) {} }";

    @TempDir
    Path root;

    private Path file(byte[] zip) throws IOException {
        return Files.write(root.resolve("work.zip"), zip);
    }

    private WorkFiles read(byte[] zip) throws IOException {
        WorkFiles files = new WorkFiles("Ann");
        files.add(file(zip), "", "work.zip");
        return files;
    }

    private static List<String> paths(WorkFiles files) {
        return files.sources().stream().map(SourceFile::path).toList();
    }

    private static String unread(WorkFiles files) {
        return files.unread().stream()
                .map(why -> Printable.plain(why, Language.EN))
                .toList()
                .toString();
    }

    /** In code page 866 the bytes of "сад" are also valid UTF-8. */
    @ParameterizedTest
    @ValueSource(strings = {"Ёлкин/Решение.java", "сад.java"})
    void russianNamesAreReadInEveryEncoding(String name) throws IOException {
        String unmarked = new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        for (byte[] zip : List.of(
                Zips.of(name, CODE),
                Zips.in(Charset.forName("IBM866"), name, CODE),
                Zips.in(StandardCharsets.ISO_8859_1, unmarked, CODE))) {
            assertThat(paths(read(zip))).containsExactly(name);
        }
    }

    @Test
    void noEntryLandsOutside() throws IOException {
        Path outside = root.resolve("Outside.java");
        WorkFiles files = read(Zips.of(
                "../".repeat(9) + outside,
                CODE,
                "..\\..\\Up.java",
                CODE,
                outside.toString(),
                CODE,
                "C:\\src\\Main.java",
                CODE));
        assertThat(outside).doesNotExist();
        assertThat(paths(files))
                .containsExactlyInAnyOrder("src/Main.java", outside.toString().substring(1));
        assertThat(files.unread()).hasSize(2);
        assertThat(unread(files)).contains("Up.java would land outside");
    }

    @Test
    void linkIsNamedAndNotFollowed() throws IOException {
        Path other = Files.writeString(root.resolve("Other.java"), CODE);
        byte[] zip = Zips.withLastAsLink(Zips.of("1.in", "1", "Main.java", other.toString()));
        assertThat(paths(read(zip))).isEmpty();
        assertThat(unread(read(zip))).contains("Main.java is a link");
        assertThatThrownBy(() -> UnpackedZip.problemFolder(file(zip))).hasMessageContaining("Main.java is a link");
    }

    @Test
    void nameThatCannotBeWrittenCostsOnlyItsFile() throws IOException {
        WorkFiles files = read(
                Zips.of("Main.java", CODE, "./Main.java", "", "Main.java/A.java", "", "x".repeat(300) + ".java", ""));
        assertThat(files.sources()).containsExactly(new SourceFile("Main.java", CODE));
        assertThat(files.unread()).hasSize(3);
    }

    @Test
    void zipsAreOpenedThreeDeep() throws IOException {
        byte[] three = Zips.of("b.zip", Zips.of("c.ZIP", Zips.of("Main.java", CODE)));
        assertThat(paths(read(three))).containsExactly("b.zip/c.ZIP/Main.java");
        assertThat(unread(read(Zips.of("a.zip", three)))).contains("a.zip/b.zip/c.ZIP lies too deep");
    }

    @Test
    void limitsAreCheckedBeforeAnythingIsUnpacked() throws IOException {
        Object[] many = IntStream.rangeClosed(0, 20_000)
                .boxed()
                .flatMap(i -> Stream.of(i + "/", ""))
                .toArray();
        assertThat(unread(read(Zips.of(many)))).contains("too many files: the limit is 20 000");
        assertThat(unread(read(Zips.withLastSize(Zips.of("Main.java", CODE), 3L << 30))))
                .contains("Main.java: The source is over the limit of 1 MB");
        assertThat(unread(read(Zips.withLastSize(Zips.of("inner.zip", CODE), 3L << 30))))
                .contains("inner.zip is too large: the limit is 256 MB");
        byte[] huge = Zips.withLastSize(Zips.of("1.in", "12345", "1.ans", ""), (4L << 30) - 2);
        assertThatThrownBy(() -> UnpackedZip.problemFolder(file(huge))).hasMessageContaining("is too large");
    }

    @Test
    void zipThatLiesOrIsCutOrLockedIsRefusedByName() throws IOException {
        byte[] whole = Zips.of("Main.java", CODE);
        for (byte[] zip : List.of(
                new byte[0],
                CODE.getBytes(StandardCharsets.UTF_8),
                Arrays.copyOf(whole, whole.length - 5),
                Zips.withLastSize(Zips.of("Main.java", " ".repeat(1 << 21)), 10))) {
            assertThat(unread(read(zip))).contains("work.zip is not a zip, is damaged");
        }
        assertThat(unread(read(Zips.withLastEncrypted(whole)))).contains("work.zip has a password");
    }

    @Test
    void spoiltByteNeverGivesOtherCode() throws IOException {
        Random random = new Random(24);
        for (int round = 0; round < 300; round++) {
            byte[] zip = Zips.of("src/Main.java", CODE);
            zip[random.nextInt(zip.length)] ^= (byte) (1 + random.nextInt(255));
            assertThat(read(zip).sources()).allMatch(source -> source.text().equals(CODE));
        }
    }

    @Test
    void problemIsNamedAfterItsFolderOrElseItsZip() throws IOException {
        Path wrapped = UnpackedZip.problemFolder(
                file(Zips.of("x/sum/1.in", "1", "__MACOSX/x/sum/._1.in", "", "Thumbs.db", "")));
        assertThat(wrapped).hasFileName("sum");
        Path bare = UnpackedZip.problemFolder(file(Zips.of("data/secret/1.in", "1")));
        assertThat(bare).hasFileName("work");
        assertThat(UserFiles.shownName(bare.resolve("check.py")))
                .endsWith(Path.of("work.zip", "check.py").toString());
        assertThat(bare.resolve("data/secret/1.in")).hasContent("1");
    }

    @Test
    void closingLeavesNothing() throws IOException {
        UnpackedZip zip = UnpackedZip.ofClass(file(Zips.of("Ann/Main.java", CODE)));
        assertThat(zip.folder().resolve("Ann/Main.java")).hasContent(CODE);
        zip.close();
        assertThat(zip.folder().getParent()).doesNotExist();
    }

    @Test
    void sourceZipHoldsOneProgram() throws IOException {
        assertThat(WorkFiles.programIn(file(Zips.of("p/src/Main.java", CODE, "p/out/Main.java", CODE + " ")))
                        .source()
                        .file())
                .contains("p/src/Main.java");
        assertThatThrownBy(() -> WorkFiles.programIn(file(new byte[3])))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not a zip");
    }
}
