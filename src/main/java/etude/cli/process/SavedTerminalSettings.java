package etude.cli.process;

import etude.text.Platform;
import org.jline.nativ.CLibrary;
import org.jspecify.annotations.Nullable;

/** The terminal's settings exactly as they were found. JLine restores all but the line speed, which it leaves at zero. */
public final class SavedTerminalSettings {
    private static final int STANDARD_INPUT = 0;

    private CLibrary.@Nullable Termios found;

    public SavedTerminalSettings() {
        try {
            CLibrary.Termios settings = new CLibrary.Termios();
            found = Platform.current().isPosix() && CLibrary.tcgetattr(STANDARD_INPUT, settings) == 0 ? settings : null;
        } catch (LinkageError noNativeLibrary) {
            // Then JLine uses stty, which keeps the speed.
        }
    }

    public void restore() {
        if (found != null) {
            CLibrary.tcsetattr(STANDARD_INPUT, CLibrary.TCSANOW, found);
        }
    }
}
