package etude.cli;

import java.io.File;
import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;

/** The terminal's settings exactly as they were found. JLine restores all but the line speed, which it leaves at zero. */
final class LineSettings implements AutoCloseable {
    private static final int STANDARD_INPUT = 0;

    private CLibrary.@Nullable Termios found;

    void remember() {
        try {
            CLibrary.Termios settings = new CLibrary.Termios();
            found = File.separatorChar == '/' && CLibrary.tcgetattr(STANDARD_INPUT, settings) == 0 ? settings : null;
        } catch (LinkageError noNativeLibrary) {
            // Then JLine uses stty, which keeps the speed.
        }
    }

    @Override
    public void close() {
        if (found != null) {
            CLibrary.tcsetattr(STANDARD_INPUT, CLibrary.TCSANOW, found);
        }
    }
}
