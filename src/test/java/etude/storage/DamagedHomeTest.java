package etude.storage;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ShellScript;
import etude.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedHomeTest {
    @TempDir
    Path folder;

    @Test
    void historyCutAtAnyByteGivesItsWholeEntriesAndTakesMore() throws IOException {
        HistoryFile history = new HomeFolder(folder).history();
        List<String> entries = List.of("int ёж = 1;", "\"a\\\\n\" +\n\"я$1\"");
        entries.forEach(entry -> history.append(Instant.EPOCH, entry));
        assertThat(history.read()).isEqualTo(entries);
        byte[] whole = Files.readAllBytes(history.path());
        for (int length = "0:int ёж = 1;".length() + 2; length < whole.length; length++) {
            Files.write(history.path(), Arrays.copyOf(whole, length));
            assertThat(history.read()).startsWith(entries.get(0));
            history.append(Instant.EPOCH, "next");
            assertThat(history.read()).startsWith(entries.get(0)).endsWith("next");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"progress.json", "history", "lock", "saving.tmp", "data", "data/hockey.txt"})
    void whateverHasTakenOneOfOurNamesWorkIsSaved(String name) {
        for (String damage :
                List.of("mkdir -p $f/inner", "mkfifo $f", "ln -s $PWD/$f $f", "printf '\\320\\0[[[' > $f")) {
            Path home = folder.resolve("home" + damage.hashCode());
            ShellScript.run(folder, "f=%s/%s; mkdir -p $(dirname $f); %s".formatted(home.getFileName(), name, damage));
            ProgressStore store = new ProgressStore(new HomeFolder(home));
            assertThat(store.home().history().read()).isEmpty();
            store.loadData("hockey", numbers -> {
                throw new BadInput("storage.not-a-transcript");
            });
            store.home().history().append(Instant.EPOCH, "6 * 7");
            store.update(progress -> progress.withCell("hockey", "6 * 7", false));
            store.saveData("hockey", "1");

            ProgressStore again = new ProgressStore(new HomeFolder(home));
            assertThat(again.progress().cells()).as(damage).hasSize(1);
            assertThat(again.home().history().read()).as(damage).containsExactly("6 * 7");
            assertThat(home.resolve("data/hockey.txt")).hasContent("1");
            assertThat(again.takeWarnings()).isEmpty();
        }
    }

    @Test
    void aCellWithAnImpossibleNumberIsKeptUnderTheNext() throws IOException {
        Files.writeString(
                folder.resolve("progress.json"),
                ProgressFormat.write(Progress.EMPTY.withCell("", "a", false).withCell("", "b", false))
                        .replace("\"number\": 2", "\"number\": -7"));
        assertThat(new ProgressStore(new HomeFolder(folder)).progress().cells())
                .extracting(Progress.SavedCell::number)
                .containsExactly(1, 2);
    }
}
