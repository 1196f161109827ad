package etude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class InstallIT {
    private static final String SOLUTION = "\"$REPO/lessons/hypercheckers/solutions/program.java\"";

    @TempDir
    Path folder;

    @Test
    void jarAloneTeachesAndJudgesInTheCLocale() {
        ShellScript shell = ShellScript.run(folder, """
                cp "$JAR" .
                cp %s 'моё решение.java'
                echo 3 2 1 1 2 > 'данные.txt'
                echo 'not Java' > Scanner.java
                export LC_ALL=C
                "$JAVA" -jar etude.jar solve hypercheckers 'данные.txt'
                printf '/data данные.txt\\nSystem.out.println("ёж" + n)\\n/check моё решение.java\\n/save итог.md\\n' | "$JAVA" -jar etude.jar --lang ru
                test -s 'итог.md'
                """.formatted(SOLUTION));

        assertThat(shell.err()).isEmpty();
        assertThat(shell.out())
                .startsWith("3\n")
                .containsSubsequence("1 из 8", "3 карточки", "ёж3", "Принято · 100 из 100");
        assertThat(shell.status()).isZero();
    }

    @Test
    void cloneBuildsAndRunsThroughASymlinkFromAnAwkwardPath() {
        assumeTrue(Files.exists(Path.of(".git")));
        ShellScript shell = ShellScript.run(folder, """
                git clone -q "file://$REPO" 'мои уроки/étude 1'
                ln -s 'мои уроки/étude 1/etude' link
                export LC_ALL=C
                ./link check hypercheckers %s
                echo second >&2
                export JAVA_TOOL_OPTIONS=-XX:+UseG1GC _JAVA_OPTIONS='-Xms1g -Xbad' JDK_JAVA_OPTIONS=@gone
                PATH="$JAVA_HOME/bin:$PATH" JAVA_HOME=/gone ./link --version
                echo '6 * 7' | ./link
                rm -rf 'мои уроки' link
                """.formatted(SOLUTION));

        assertThat(shell.err())
                .startsWith("Building Étude")
                .endsWith("second\n")
                .hasLineCount(3);
        assertThat(shell.out()).containsSubsequence("Accepted", "etude ", "1 of 8", "42");
    }

    @Test
    void missingToolsAreNamed() {
        String setUp = """
                mkdir -p bin && cp "$REPO/etude" .
                for tool in locale ls cksum grep; do ln -sf "$(command -v $tool)" bin; done
                trap "$(command -v rm) -r bin" EXIT
                export PATH="$PWD/bin"
                """;

        assertThat(ShellScript.run(folder, setUp + "JAVA_HOME= ./etude").err())
                .contains("needs a JDK, version 17 or newer");
        assertThat(ShellScript.run(folder, setUp + "./etude").err()).contains("needs Maven");
        ShellScript bareRuntime = ShellScript.run(folder, "\"$JAVA\" --limit-modules java.se -jar \"$JAR\"");
        assertThat(bareRuntime.err()).contains("Install a JDK");
        assertThat(bareRuntime.status()).isEqualTo(2);
    }
}
