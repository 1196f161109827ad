package etude.worker;

import java.io.File;

/**
 * A worker's private folder. A submission's streams are real files in it, so that every way of
 * reading and writing behaves as it does on a contest judge.
 */
public record Scratch(File root) {
    public static final long OUTPUT_LIMIT = 64L << 20;

    /** The working directory of submissions, emptied after each run. */
    public File folder() {
        return new File(root, "run");
    }

    public File input() {
        return new File(folder(), "input.txt");
    }

    public File filed() {
        return new File(folder(), "output.txt");
    }

    public File printed() {
        return new File(root, "stdout");
    }

    /** What an exercise method returned. */
    public File result() {
        return new File(root, "result");
    }

    /** Removes a file or a folder with all in it, without following links, and tells whether it is gone. */
    public static boolean remove(File file) {
        if (file.delete()) {
            return true;
        }
        File[] children = file.listFiles();
        for (int i = 0; children != null && i < children.length; i++) {
            remove(children[i]);
        }
        return file.delete() || !file.exists();
    }
}
