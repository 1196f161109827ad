package etude.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A worker's private folder. A submission's streams are real files in it, so that every way of
 * reading and writing behaves as it does on a contest judge.
 */
public record ScratchFolder(File root, String inputName, String outputName) {
    public static final long OUTPUT_LIMIT = 64L << 20;

    public ScratchFolder(File root) {
        this(root, "input.txt", "output.txt");
    }

    /** The working directory of submissions, emptied after each run. */
    public File folder() {
        return new File(root, "run");
    }

    public File input() {
        return new File(folder(), inputName);
    }

    public File filed() {
        return new File(folder(), outputName);
    }

    public File printed() {
        return new File(root, "stdout");
    }

    /** What an exercise method returned. */
    public File result() {
        return new File(root, "result");
    }

    /** A jar with only a manifest, which lets the worker for cells redefine classes. */
    public File agent() {
        return new File(root, "agent.jar");
    }

    /** Whether this is a real folder, not a link to one, and holds nothing but what a worker puts in it. */
    public boolean hasOnlyWorkerFiles() {
        String[] names = isRealFolder(root.toPath()) ? root.list() : null;
        return names != null
                && Set.of(folder().getName(), printed().getName(), result().getName(), agent().getName())
                        .containsAll(List.of(names));
    }

    /**
     * Removes what a run left, and tells whether the folder is as good as new. It enters no subfolder, which a process
     * that still runs could swap for a link.
     */
    public boolean clean() {
        return hasOnlyWorkerFiles()
                && isRealFolder(folder().toPath())
                && removeContents(folder().toPath(), ScratchFolder::removeUnlessFilled)
                && removeUnlessFilled(printed().toPath())
                && removeUnlessFilled(result().toPath());
    }

    /** Removes a file or a folder with all in it, and tells whether it is gone. A link is removed, never followed. */
    public static boolean remove(File file) {
        return remove(file.toPath());
    }

    private static boolean remove(Path path) {
        if (isRealFolder(path)) {
            removeContents(path, ScratchFolder::remove);
        }
        return removeUnlessFilled(path);
    }

    /** Removes anything but a folder with something in it, and tells whether it is gone. */
    public static boolean removeUnlessFilled(Path path) {
        try {
            Files.deleteIfExists(path);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean removeContents(Path folder, Predicate<Path> removal) {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            boolean all = true;
            for (Path child : children) {
                all &= removal.test(child);
            }
            return all;
        } catch (IOException | DirectoryIteratorException e) {
            return false;
        }
    }

    /** A Windows junction is a link that calls itself both a folder and "other". */
    private static boolean isRealFolder(Path path) {
        try {
            BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return kind.isDirectory() && !kind.isOther();
        } catch (IOException missing) {
            return false;
        }
    }
}
