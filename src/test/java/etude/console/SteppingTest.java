package etude.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an entry means while the learner's program is open. */
class SteppingTest {
    private static final String PROGRAM = """
            class Main { public static void main(String[] a) {
                int n = 40, show = 7;
                for (int i = 0; i < 9; i++) {
                    n += i;
                }
            } }""";

    @TempDir
    Path home;

    @Test
    void expressionKeepsThePlaceAndADeclarationLeavesItForDebugToComeBackTo() {
        Sitting sitting = Sitting.of(
                home,
                PROGRAM,
                "/debug",
                "n",
                "show",
                "back",
                "n -= 1",
                "/at 4 if i == 2",
                "/step loop 3",
                "int mine = 5;",
                "mine * 2",
                "/at 4 if mine > 0",
                "/debug",
                "i",
                "/data random 3",
                "/debug");

        assertThat(sitting.after("n")).isEqualTo("40");
        assertThat(sitting.after("show")).isEqualTo("7");
        assertThat(sitting.after("back")).contains("/back?");
        assertThat(sitting.after("n -= 1")).contains("it assigns to n");
        assertThat(sitting.after("/at 4 if i == 2")).contains("step 7 of", "n = 43*");
        assertThat(sitting.after("int mine = 5;")).contains("You have left");
        assertThat(sitting.after("mine * 2")).contains("10");
        assertThat(sitting.after("/at 4 if mine > 0")).contains("only in your own program");
        assertThat(sitting.replies("/debug").get(1)).isEqualTo(sitting.after("/step loop 3"));
        assertThat(sitting.after("i")).isEqualTo("5");
        assertThat(sitting.replies("/debug").get(2)).contains("step 1 of");
    }
}
