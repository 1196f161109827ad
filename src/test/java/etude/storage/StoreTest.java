package etude.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import etude.text.Language;
import etude.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/progress/format-1.json");

    @TempDir
    Path folder;

    private ProgressStore open() {
        return new ProgressStore(new HomeFolder(folder));
    }

    private Path file() {
        return folder.resolve("progress.json");
    }

    @Test
    void formatOneOpensWholeAndLosesNothingWhenSaved() throws IOException {
        Files.copy(FORMAT_1, file());
        ProgressStore store = open();
        Progress progress = store.progress();

        assertThat(progress.language()).contains(Language.RU);
        assertThat(progress.steps()).containsEntry("hockey", "minutes").hasSize(3);
        assertThat(progress.standingOf("hockey", "minutes"))
                .isEqualTo(new Progress.Standing(Set.of(Progress.Mark.SKIPPED, Progress.Mark.SOLUTION_SEEN), 2));
        assertThat(progress.cells().get(0))
                .isEqualTo(new Progress.SavedCell(1, "hockey", "int удвоить(int x) {\n\treturn 2 * x;\n}", false));
        store.update(UnaryOperator.identity());
        assertThat(JsonParser.parseString(Files.readString(file())))
                .isEqualTo(JsonParser.parseString(Files.readString(FORMAT_1)));
    }

    @Test
    void twoConsolesLoseNothing() {
        List<ProgressStore> consoles = List.of(open(), open());

        IntStream.range(0, 2).parallel().forEach(console -> {
            IntStream.range(0, 20)
                    .forEach(i -> consoles.get(console)
                            .update(progress -> progress.withCell("tour", console + "-" + i, false)));
            consoles.get(console)
                    .update(progress -> progress.marked(
                            "hockey", "order", console == 0 ? Progress.Mark.SOLVED : Progress.Mark.SKIPPED));
        });

        Progress merged = open().progress();
        assertThat(merged.cells())
                .extracting(Progress.SavedCell::text)
                .hasSize(40)
                .doesNotHaveDuplicates();
        assertThat(merged.cells()).extracting(Progress.SavedCell::number).doesNotHaveDuplicates();
        assertThat(merged.standingOf("hockey", "order").marks()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{\"format\": 1, \"lesson\": \"hoc", "[]", "{\"format\": 1}", "{\"format\": \"x\"}", "\0\0\0"
            })
    void damagedFileIsSetAside(String text) throws IOException {
        Files.writeString(file(), text);
        ProgressStore store = open();
        store.update(progress -> progress.at("tour", "cells"));

        assertThat(store.takeWarnings()).extracting(Message::key).containsExactly("storage.damaged");
        assertThat(Files.readString(folder.resolve("progress.json.damaged-1"))).isEqualTo(text);
        assertThat(open().progress().lesson()).isEqualTo("tour");
    }

    @Test
    void newerFormatIsLeftUntouched() throws IOException {
        Files.writeString(file(), "{\"format\": 2}");
        ProgressStore store = open();
        store.update(progress -> progress.at("tour", "cells"));
        store.saveData("tour", "3 1 1 1 1");

        assertThat(store.takeWarnings()).extracting(Message::key).containsExactly("storage.newer");
        assertThat(store.progress().lesson()).isEqualTo("tour");
        assertThat(folder.toFile().list()).containsExactly("progress.json");
        assertThat(file()).hasContent("{\"format\": 2}");
    }

    @Test
    void dataThatCouldNotBeSavedLastsForTheSitting() throws IOException {
        ProgressStore store = open();
        store.saveData("tour", "1");
        Files.createDirectories(folder.resolve("saving.tmp/in-the-way"));
        store.saveData("tour", "2");

        assertThat(store.<Integer>loadData("tour", numbers -> numbers.next("hockey.m", 0, 1, 9)))
                .contains(2);
    }

    @Test
    void failingDiskWarnsOnceAndCatchesUpLater() throws IOException {
        ProgressStore store = open();
        store.update(progress -> progress.withCell("tour", "one", false));
        Path obstacle = Files.createDirectories(folder.resolve("saving.tmp/in-the-way"));
        store.update(progress -> progress.withCell("tour", "two", false));
        store.update(progress -> progress.withCell("tour", "three", false));

        assertThat(store.takeWarnings()).extracting(Message::key).containsExactly("storage.unsaved");
        assertThat(file()).content().contains("one").doesNotContain("two");
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        store.update(progress -> progress.withCell("tour", "four", false));
        assertThat(open().progress().cells())
                .extracting(Progress.SavedCell::text)
                .containsExactly("one", "two", "three", "four");
    }

    @Test
    void transcriptKeepsTypedTextAsText() {
        String typed = "String s = \"\"\"\n````\n\t<!-- entry width=1 prompt=x -->\n# no heading\"\"\";";
        Transcript transcript = new Transcript(
                Language.RU,
                true,
                7,
                List.of(
                        new Transcript.Exchange("", 80, "", List.of(new Transcript.Shown("  *hello*", false))),
                        new Transcript.Exchange(
                                "[1]>",
                                61,
                                typed,
                                List.of(new Transcript.Shown("  12 ms", true), new Transcript.Shown("```", false)))));

        assertThat(TranscriptFormat.read(TranscriptFormat.write(transcript))).isEqualTo(transcript);
    }
}
