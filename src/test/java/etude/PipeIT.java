package etude;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class PipeIT {
    @TempDir
    Path folder;

    @Test
    void hugeDataOnOneLineOrManyIsRefusedAndTheConsoleGoesOn() {
        ShellScript shell = ShellScript.run(folder, """
                huge() { echo /data; yes "$(seq -s ' ' 1000)" | head -c 80000000 | "$@"; printf '\\n/data sample 1\\n'; }
                { huge tr '\\n' ' '; echo '111 * n'; huge cat; echo '222 * n'; } > typed
                "$JAVA" $CONSOLE_FLAGS -jar "$JAR" < typed > shown
                cut -c -80 shown
                """);

        assertThat(shell.err()).isEmpty();
        // A pause in reading may cut many lines into several entries, and then another limit is named.
        assertThat(shell.out()).containsSubsequence("over the limit of 64 MB", "555", "over the limit", "1110");
    }
}
