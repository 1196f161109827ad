package etude.storage;

import etude.text.Platform;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The folder in which a learner's work is kept, and the safe ways to write to it. */
public record HomeFolder(Path folder) {
    private static final int LOCK_TRIES = 300;
    private static final int LOCK_PAUSE_MILLIS = 10;

    /** {@code ETUDE_HOME}, or else the platform's folder for application data. */
    public static HomeFolder locate(Map<String, String> environment) {
        String chosen = environment.getOrDefault("ETUDE_HOME", "");
        return new HomeFolder(
                UserFiles.path(chosen.isBlank() ? Platform.current().dataFolder(environment) + "/etude" : chosen));
    }

    /** Where problem folders' checkers are built. */
    public Path checkers() {
        return folder.resolve("checkers");
    }

    public HistoryFile history() {
        return new HistoryFile(folder.resolve("history"));
    }

    Path progress() {
        return folder.resolve("progress.json");
    }

    Path dataFolder() {
        return folder.resolve("data");
    }

    Path data(String lesson) {
        return UserFiles.path(UserFiles.name(dataFolder()) + "/" + lesson + ".txt");
    }

    private Path lock() {
        return folder.resolve("lock");
    }

    private Path draft() {
        return folder.resolve("saving.tmp");
    }

    /** What has one of our names and is not what we put there: a folder for a file, a pipe, a link that leads nowhere. */
    List<Path> misfits() {
        return Stream.of(
                        Stream.of(progress(), history().path(), draft()).filter(file -> !Files.isRegularFile(file)),
                        Stream.of(lock()).filter(file -> !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)),
                        Stream.of(dataFolder(), checkers()).filter(inner -> !Files.isDirectory(inner)))
                .flatMap(Function.identity())
                .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    interface Work {
        void run() throws IOException;
    }

    /** Runs with every other console kept out. It gives up rather than wait for one that is suspended. */
    void locked(Work work) throws IOException {
        Files.createDirectories(dataFolder());
        synchronized (HomeFolder.class) {
            try (FileChannel channel = FileChannel.open(
                    lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                for (int tries = 1; channel.tryLock() == null; tries++) {
                    if (tries == LOCK_TRIES) {
                        throw new IOException("locked by another console");
                    }
                    Thread.sleep(LOCK_PAUSE_MILLIS);
                }
                work.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException(e);
            }
        }
    }

    /** Leaves the old file or the new one, wherever it is interrupted. The caller holds the lock. */
    void replace(Path file, String text) throws IOException {
        Path draft = draft();
        Files.deleteIfExists(draft);
        UserFiles.replace(file, draft, text.getBytes(StandardCharsets.UTF_8));
    }
}
