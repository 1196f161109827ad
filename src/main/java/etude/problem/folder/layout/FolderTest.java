package etude.problem.folder.layout;

import etude.problem.AnswerCheck;
import etude.problem.TestInput;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.files.TextChunks;
import etude.text.Message;
import etude.text.Output;
import etude.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.OptionalLong;

/** A test that stays in its files until it is needed. */
public final class FolderTest implements TestInput {
    /** The smallest first; among equals a sample, and then "2" before "10". */
    static final Comparator<FolderTest> ORDER = Comparator.<FolderTest>comparingLong(test -> test.bytes)
            .thenComparing(test -> !test.isSample)
            .thenComparing(test -> test.files, TestFilePair.BY_NAME);

    private final TestFilePair files;
    private final boolean isSample;
    private final OutputChecker checker;
    private final long bytes;

    FolderTest(TestFilePair files, boolean isSample, OutputChecker checker) {
        this.files = files;
        this.isSample = isSample;
        this.checker = checker;
        bytes = PackageFiles.size(files.input());
        // A missing answer should be found before anything is run.
        PackageFiles.size(files.answer());
    }

    TestFilePair files() {
        return files;
    }

    boolean isSample() {
        return isSample;
    }

    public OutputChecker checker() {
        return checker;
    }

    @Override
    public int size() {
        return (int) Math.min(bytes, Integer.MAX_VALUE);
    }

    @Override
    public String text() {
        return TextChunks.read(files.input());
    }

    @Override
    public InputStream open() {
        try {
            return TextChunks.of(files.input()).bytes();
        } catch (IOException e) {
            throw PackageFiles.unreadable(files.input(), e);
        }
    }

    @Override
    public boolean isSmall() {
        return bytes <= 4 * SMALL_LINES * SMALL_COLUMNS && TestInput.fitsOnScreen(text());
    }

    @Override
    public Message summary() {
        String name = Printable.of(files.name());
        if (bytes < 1 << 10) {
            return Message.of("folder.test-bytes", name, bytes);
        }
        return bytes < 1 << 20
                ? Message.of("folder.test-kilobytes", name, Math.round(bytes / 1024.0))
                : Message.of("folder.test-megabytes", name, Math.round(bytes / 1048576.0));
    }

    @Override
    public String answer() {
        return TextChunks.read(files.shownAnswer());
    }

    @Override
    public AnswerCheck check(Output answer) {
        return checker.check(files.input(), files.answer(), answer);
    }

    @Override
    public OptionalLong rightWords(Output output) {
        return checker.rightWords(files.answer(), output);
    }
}
