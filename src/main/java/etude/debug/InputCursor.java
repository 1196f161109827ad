package etude.debug;

/** Finds the words around a point in an input, moving from the last point so that a step costs little at any size. */
final class InputCursor {
    private static final int SHOWN = 80;

    private final String text;
    private long words;
    private int offset;

    InputCursor(String text) {
        this.text = text;
    }

    StepPicture.InputRead after(long wordsRead) {
        if (wordsRead < words) {
            words = 0;
            offset = 0;
        }
        for (; words < wordsRead && offset < text.length(); words++) {
            while (offset < text.length() && text.charAt(offset) <= ' ') {
                offset++;
            }
            while (offset < text.length() && text.charAt(offset) > ' ') {
                offset++;
            }
        }
        return new StepPicture.InputRead(
                text.substring(Math.max(0, offset - SHOWN), offset).strip(),
                text.substring(offset, Math.min(text.length(), offset + SHOWN)).strip());
    }
}
