package etude.handin;

import etude.engine.project.SourceFolder;
import etude.text.TextKind;
import java.util.Locale;

/** What a zip holds, which decides its limits and the files that are worth unpacking. */
public enum ZipKind {
    PROBLEM(200_000, 4096),
    CLASS(200_000, 4096),
    WORK(20_000, 256);

    final int mostEntries;
    final int mostMegabytes;

    ZipKind(int mostEntries, int mostMegabytes) {
        this.mostEntries = mostEntries;
        this.mostMegabytes = mostMegabytes;
    }

    long mostBytes() {
        return (long) mostMegabytes << 20;
    }

    /** What systems and tools add is not even named. */
    boolean ignores(String path) {
        return path.matches("(?s)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\.git/.*)")
                || (this != PROBLEM
                        && path.matches("(?s)(.*/)?\\.(?![^/]*_assignsubmission_)[^./][^/]*/.*|.*\\.class"));
    }

    /** The most that will ever be read of a file: nothing of a picture that a pupil has handed in. */
    long mostBytesOf(String path) {
        if (this == PROBLEM) {
            return Long.MAX_VALUE;
        }
        if (UnpackedZip.isZipName(path)) {
            return WORK.mostBytes();
        }
        boolean mayBeCode = SourceFolder.isJava(path)
                || (this == CLASS && path.toLowerCase(Locale.ROOT).endsWith(".html"));
        return mayBeCode ? TextKind.SOURCE.limit() : 0;
    }
}
