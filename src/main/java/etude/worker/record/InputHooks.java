package etude.worker.record;

import org.jspecify.annotations.Nullable;

/** What recorded code calls after it reads, so that a step can show how much of the input is taken. */
public final class InputHooks {
    static long wordsRead;
    private static boolean inWord;
    private static @Nullable Object scannerOfText;

    private InputHooks() {}

    static void reset() {
        wordsRead = 0;
        inWord = false;
        scannerOfText = null;
    }

    /** A Scanner over a string takes nothing from the input. */
    public static void scansText(Object scanner) {
        scannerOfText = scanner;
    }

    public static void tookWord(Object reader) {
        wordsRead += reader == scannerOfText ? 0 : 1;
    }

    public static void tookLine(@Nullable String line, Object reader) {
        for (int i = 0; line != null && reader != scannerOfText && i <= line.length(); i++) {
            tookByte(i < line.length() ? line.charAt(i) : ' ', reader);
        }
    }

    public static void tookByte(int value, Object reader) {
        wordsRead += value > ' ' && !inWord ? 1 : 0;
        inWord = value > ' ';
    }

    public static void tookBlock(Object reader) {
        wordsRead = Integer.MAX_VALUE;
    }
}
