package etude;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class PipeIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tr '\\n' ' '", "cat"})
    void hugeDataOnOneLineOrManyIsRefusedAndTheConsoleGoesOn(String layout) {
        ShellScript shell = ShellScript.run(folder, """
                { echo /data; yes "$(seq -s ' ' 1000)" | head -c 80000000 | %s; printf '\\n/data sample 1\\n111 * n\\n'; } > typed
                "$JAVA" $CONSOLE_FLAGS -jar "$JAR" < typed
                """.formatted(layout));

        assertThat(shell.err()).isEmpty();
        // A pause in reading may cut many lines into several entries, and then another limit is named.
        assertThat(shell.out())
                .containsSubsequence(layout.equals("cat") ? "over the limit" : "over the limit of 64 MB", "555");
    }
}
