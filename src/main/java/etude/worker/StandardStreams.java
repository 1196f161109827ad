package etude.worker;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The standard streams of one run or cell, over the files of the scratch folder. */
final class StandardStreams {
    final ScratchFolder scratch;
    private @Nullable FileInputStream input;
    private @Nullable FileOutputStream output;
    private @Nullable BufferedReader lines;
    private volatile @Nullable BatchedOutput batching;

    StandardStreams(ScratchFolder scratch) {
        this.scratch = scratch;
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
        BatchedOutput batched = new BatchedOutput(output());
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
        for (Closeable stream : new Closeable[] {input, output}) {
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
