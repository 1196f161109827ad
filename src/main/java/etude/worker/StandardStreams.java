package etude.worker;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The standard streams of one run or cell: the files of the scratch folder, or memory for code that uses no file. */
final class StandardStreams {
    final ScratchFolder scratch;
    private @Nullable FileInputStream input;
    private @Nullable FileOutputStream output;
    private @Nullable BufferedReader lines;
    private volatile @Nullable BatchedOutput batching;

    private final @Nullable SpillingOutput inMemory;

    StandardStreams(ScratchFolder scratch, boolean usesFiles) {
        this.scratch = scratch;
        inMemory = usesFiles ? null : new SpillingOutput(scratch.printed());
    }

    long printedBytes() {
        return inMemory == null ? scratch.printed().length() : inMemory.size();
    }

    long filedBytes() {
        return inMemory == null ? scratch.filed().length() : 0;
    }

    /** What was printed, unless it is in its file. */
    Optional<byte[]> printed() {
        return inMemory == null ? Optional.empty() : inMemory.kept();
    }

    synchronized FileInputStream input() throws IOException {
        if (input == null) {
            input = new FileInputStream(scratch.input());
        }
        return input;
    }

    synchronized FileOutputStream output() throws IOException {
        if (output == null) {
            output = new FileOutputStream(scratch.printed(), true);
        }
        return output;
    }

    BatchedOutput batchedOutput() throws IOException {
        BatchedOutput batched = new BatchedOutput(inMemory == null ? output() : inMemory);
        batching = batched;
        return batched;
    }

    /** Called before anything else reads or writes the file of standard output. */
    void endBatching() {
        BatchedOutput batched = batching;
        if (batched != null) {
            batched.end();
        }
    }

    FileDescriptor inputDescriptor() throws IOException {
        return input().getFD();
    }

    FileDescriptor outputDescriptor() throws IOException {
        endBatching();
        return output().getFD();
    }

    synchronized @Nullable String readLine() throws IOException {
        if (lines == null) {
            lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        }
        return lines.readLine();
    }

    /** Closes the files themselves: closing the learner's wrappers would flush what they forgot to. */
    void close() {
        for (Closeable stream : new Closeable[] {input, output, inMemory}) {
            try {
                if (stream != null) {
                    stream.close();
                }
            } catch (IOException flushAfterClose) {
                // A descriptor also closes the streams built on it, which have nothing of value left.
            }
        }
    }
}
