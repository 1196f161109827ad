package etude.worker;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Gathers what {@code System.out} has flushed. Half a million {@code printf} calls would otherwise be
 * millions of system calls, and a right method would pass or fail on the speed of the machine's files.
 */
final class BatchedOutput extends BufferedOutputStream {
    private boolean ended;
    private int writes;
    private long size;

    BatchedOutput(OutputStream file) {
        super(file, 1 << 14);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        writes++;
        size += length;
        super.write(bytes, offset, length);
    }

    @Override
    public synchronized void flush() throws IOException {
        if (ended) {
            super.flush();
        }
    }

    /** Writes out what has been gathered, and gathers no more. */
    synchronized void end() {
        ended = true;
        try {
            flush();
        } catch (IOException closed) {
            // The program closed the file under us, so a judge would not get this either.
        }
    }

    synchronized long size() {
        return size;
    }

    /** How many system calls the program would have made on a contest judge. */
    synchronized int writes() {
        return writes;
    }

    @Override
    public void close() throws IOException {
        end();
        super.close();
    }
}
