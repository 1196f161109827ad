package etude.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.storage.HomeFolder;
import etude.storage.ProgressStore;
import etude.text.UserFiles;
import etude.worker.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class SharedTempFolderTest {
    private static final String DEAD = "etude-worker-4999999-";

    @TempDir
    Path shared;

    @TempDir
    Path documents;

    private Path essay;

    @BeforeEach
    void writeEssay() throws IOException {
        essay = Files.writeString(documents.resolve("result"), "mine");
    }

    @Test
    void abandonedFolderGoesAndWhatItsLinksLeadToStays() throws IOException {
        Path run = Files.createDirectories(shared.resolve(DEAD + "1/run"));
        Files.createSymbolicLink(run.resolve("link"), documents);
        Files.createSymbolicLink(run.resolveSibling("stdout"), documents);
        new SharedTempFolder(shared).sweep();
        assertThat(shared).isEmptyDirectory();
        assertThat(essay).hasContent("mine");
    }

    @Test
    void linksForeignContentsAndLivingWorkersAreLeftAlone() throws IOException {
        Path link = Files.createSymbolicLink(shared.resolve(DEAD + "1"), documents);
        Path notes = Files.writeString(
                Files.createDirectory(shared.resolve(DEAD + "2")).resolve("notes.txt"), "mine");
        Path living = new SharedTempFolder(shared).create();
        new SharedTempFolder(shared).sweep();
        assertThat(List.of(link, notes, living, essay)).allMatch(Files::exists);
    }

    @Test
    void anotherUsersFolderIsLeftAlone() throws IOException {
        assumeTrue(Files.getOwner(shared).getName().equals("root"), "only root can give a folder away");
        Path run = Files.createDirectories(shared.resolve(DEAD + "1/run"));
        Files.setOwner(
                run.getParent(),
                shared.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        new SharedTempFolder(shared).sweep();
        assertThat(run).exists();
    }

    @Test
    void workingFolderThatBecameALinkIsNotEmptied() throws IOException {
        ScratchFolder scratch = new ScratchFolder(shared.toFile());
        Files.createSymbolicLink(scratch.folder().toPath(), documents);
        assertThat(scratch.clean()).isFalse();
        assertThat(essay).hasContent("mine");
    }

    @Test
    void savingNeverWritesThroughALink() throws IOException {
        Files.createSymbolicLink(shared.resolve("saving.tmp"), essay);
        new ProgressStore(new HomeFolder(shared)).update(progress -> progress.at("tour", "data"));
        UserFiles.write(Files.createSymbolicLink(shared.resolve("Main.java"), essay), "class Main {}");
        assertThat(essay).hasContent("mine");
        assertThat(shared.resolve("Main.java")).hasContent("class Main {}");
        assertThat(shared.resolve("progress.json")).content().contains("tour");
    }
}
