package etude.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project whose fault is in its second file, through each command that shows a place. */
class SeveralFilesTest {
    private static final String MAIN = """
        package app;
        public class Main {
            public static void main(String[] args) {
                java.util.Scanner in = new java.util.Scanner(System.in);
                System.out.println(util.Tally.sum(new int[] {in.nextInt(), in.nextInt()}));
            }
        }
        """;
    private static final String TALLY = """
        package util;
        public class Tally {
            public static long sum(int[] all) {
                long sum = 0;
                for (int i = 0; i < all.length; i++) {
                    sum += all[i];
                }
                return sum;
            }
        }
        """;
    private static final String TALLY_PATH = "src/main/java/util/Tally.java";

    @TempDir
    Path root;

    @BeforeEach
    void writeProblemAndProject() throws IOException {
        for (long[] test : new long[][] {{1, 2}, {20, 31}, {7, -9}, {2_000_000_000, 2_000_000_000}}) {
            write("sum/" + test[0] + ".in", test[0] + " " + test[1] + "\n");
            write("sum/" + test[0] + ".ans", test[0] + test[1] + "\n");
        }
        write("work/src/main/java/app/Main.java", MAIN);
        write("work/src/main/java/util/Old.java", "package util; public class Old { broken");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    private String run(String tally, String command, String... flags) throws IOException {
        write("work/" + TALLY_PATH, tally);
        String[] arguments = Stream.concat(
                        Stream.of(
                                command,
                                root.resolve("sum").toString(),
                                root.resolve("work").toString()),
                        Stream.of(flags))
                .toArray(String[]::new);
        Outcome outcome = Outcome.of(
                Map.of("LANG", "C", "ETUDE_HOME", root.resolve("home").toString()), "", arguments);
        assertThat(outcome.err()).isEmpty();
        return outcome.out();
    }

    private static String placeIn(JsonElement element) {
        JsonObject place = element.getAsJsonObject();
        return place.get("file").getAsString() + ":" + place.get("line");
    }

    @Test
    void checkNamesTheFileOfEachPlace() throws IOException {
        assertThat(run(TALLY.replace("i < all", "i <= all"), "check"))
                .contains(TALLY_PATH + ", line 6, in sum", "app/Main.java, line 5, in main");
        assertThat(run(TALLY.replace("long sum =", "int sum ="), "check")).contains("Line 6 (Tally.java) overflows");
        assertThat(run(TALLY.replace("return sum;", "return sum"), "check"))
                .contains(TALLY_PATH + ", line 8, column 19");
    }

    @Test
    void whereMendsTheSecondFile() throws IOException {
        JsonObject found = JsonParser.parseString(run(TALLY.replace("i < all", "i <= all"), "where", "--json"))
                .getAsJsonObject();
        JsonElement first = found.getAsJsonArray("suspects").get(0);
        assertThat(placeIn(first)).isEqualTo(TALLY_PATH + ":5");
        assertThat(first.getAsJsonObject().get("fix").toString()).contains("i < all.length");
    }

    @Test
    void debugStepsFromFileToFile() throws IOException {
        assertThat(JsonParser.parseString(run(TALLY, "debug", "--json"))
                        .getAsJsonObject()
                        .getAsJsonArray("steps"))
                .extracting(SeveralFilesTest::placeIn)
                .containsSubsequence(
                        "src/main/java/app/Main.java:5",
                        TALLY_PATH + ":4",
                        TALLY_PATH + ":8",
                        "src/main/java/app/Main.java:5");
        assertThat(run(TALLY, "debug")).containsSubsequence("Main.java", "Scanner in", "Tally.java", "long sum = 0");
    }
}
