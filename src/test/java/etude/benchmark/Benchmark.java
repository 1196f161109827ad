package etude.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Measures Étude beside its yardsticks, and prints the table of docs/performance.md. It is no test
 * and passes whatever it finds: {@code mvn -q test -Dtest=Benchmark} runs it, on Linux.
 */
class Benchmark {
    private static final int RUNS = 5;
    private static final String ETUDE = Path.of("etude").toAbsolutePath().toString();
    private static final Path PROGRAM =
            Corpus.path("hypercheckers/right/two-pointers.java").toAbsolutePath();
    private static final TaughtProblem CARDS = Problems.named("hypercheckers");
    private static final TaughtProblem HOCKEY = Problems.named("hockey");

    @TempDir
    Path folder;

    private interface Measure {
        double take() throws Exception;
    }

    private record Cost(double millis, double megabytes) {}

    @Test
    void measure() throws Exception {
        run(null, ETUDE, "--version");
        System.out.printf("| what | Étude | beside | ratio | target |%n|---|---|---|---|---|%n");
        row(
                "launch to the first prompt, beside `jshell`",
                "ms",
                "0.3",
                () -> launch(ETUDE, "[1]>"),
                () -> launch("jshell", "jshell>"));
        row(
                "a first cell, 3 s after launch, beside `jshell`",
                "ms",
                "1",
                () -> firstCell(ETUDE, "[1]>"),
                () -> firstCell("jshell", "jshell>"));
        try (PtyProcess console = open()) {
            row(
                    "`/check` in an open console, beside a test runner",
                    "ms",
                    "0.2",
                    () -> check(console),
                    this::testRunner);
        }
        row(
                "`etude check` from cold, beside the same",
                "ms",
                "0.5",
                () -> run(null, ETUDE, "check", CARDS.id(), PROGRAM.toString()).millis,
                this::testRunner);
        solving();
        stepping();
        manyChecks();
    }

    /** The two sides take turns, so that both meet the same noise. */
    private static void row(String what, String unit, String target, Measure ours, Measure theirs) throws Exception {
        double[][] taken = new double[2][RUNS];
        for (int i = 0; i < RUNS; i++) {
            taken[0][i] = ours.take();
            taken[1][i] = theirs.take();
        }
        Arrays.sort(taken[0]);
        Arrays.sort(taken[1]);
        print(what, unit, target, taken[0][RUNS / 2], taken[1][RUNS / 2]);
    }

    private static void print(String what, String unit, String target, double ours, double theirs) {
        String format = ours < 10 && unit.equals("ms") ? "%.1f %s" : "%.0f %s";
        System.out.printf(
                Locale.ROOT,
                "| %s | " + format + " | " + format + " | %.2f | ≤ %s |%n",
                what,
                ours,
                unit,
                theirs,
                unit,
                ours / theirs,
                target);
    }

    private PtyProcess open() throws Exception {
        PtyProcess console = new PtyProcess(ETUDE, Files.createTempDirectory(folder, "home"));
        console.await("[1]>");
        Thread.sleep(5000);
        return console;
    }

    private double launch(String command, String prompt) throws Exception {
        long start = System.nanoTime();
        try (PtyProcess console = new PtyProcess(command, Files.createTempDirectory(folder, "home"))) {
            console.await(prompt);
            return (System.nanoTime() - start) / 1e6;
        }
    }

    private double firstCell(String command, String prompt) throws Exception {
        long start = System.nanoTime();
        try (PtyProcess console = new PtyProcess(command, Files.createTempDirectory(folder, "home"))) {
            console.await(prompt);
            Thread.sleep(Math.max(0, 3000 - (System.nanoTime() - start) / 1_000_000));
            return console.time("111 * 111", "12321");
        }
    }

    private static double check(PtyProcess console) throws Exception {
        return console.time("/check " + PROGRAM, "Accepted");
    }

    /** javac, then one JVM for each of 100 tests, 8 of them full size. */
    private double testRunner() throws Exception {
        List<Path> inputs = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            inputs.add(Files.writeString(
                    folder.resolve("test" + i),
                    CARDS.hardest().sibling(i < 8 ? CARDS.maxSize() : 50, i).text()));
        }
        Path source = Files.writeString(
                folder.resolve("Main.java"), Files.readString(PROGRAM).replaceFirst("package .*", ""));
        double millis = run(null, "javac", source.toString()).millis;
        for (Path input : inputs) {
            millis += run(input, "java", "-cp", folder.toString(), "Main").millis;
        }
        return millis;
    }

    private void solving() throws Exception {
        String plain = Files.createDirectory(folder.resolve("plain")).toString();
        run(null, "javac", "-d", plain, "src/test/resources/benchmark/Main.java");
        for (TaughtProblem problem : List.of(HOCKEY, CARDS)) {
            Path full = Files.writeString(
                    folder.resolve("full"), problem.hardest().get().text());
            Path tenth = Files.writeString(
                    folder.resolve("tenth"),
                    problem.hardest().sibling(problem.maxSize() / 10, 0).text());
            if (problem.equals(HOCKEY)) {
                String what = "`etude solve hockey` at the limits, beside plain Java";
                row(
                        what,
                        "ms",
                        "0.8",
                        () -> run(full, ETUDE, "solve", "hockey").millis,
                        () -> run(full, "java", "-cp", plain, "Main").millis);
                row(
                        "its peak memory",
                        "MB",
                        "1",
                        () -> run(full, ETUDE, "solve", "hockey").megabytes,
                        () -> run(full, "java", "-cp", plain, "Main").megabytes);
            }
            // Ten times the size, times the growth of log n.
            String target = String.format(
                    Locale.ROOT, "%.0f", 10 * Math.log(problem.maxSize()) / Math.log(problem.maxSize() / 10.0));
            String what = "`etude trace " + problem.id() + "` at the limits, beside a tenth of them";
            row(
                    what,
                    "ms",
                    target,
                    () -> run(full, ETUDE, "trace", problem.id()).millis,
                    () -> run(tenth, ETUDE, "trace", problem.id()).millis);
            row(
                    "its peak memory",
                    "MB",
                    target,
                    () -> run(full, ETUDE, "trace", problem.id()).megabytes,
                    () -> run(tenth, ETUDE, "trace", problem.id()).megabytes);
        }
    }

    private void stepping() throws Exception {
        for (TaughtProblem problem : Problems.all()) {
            try (PtyProcess full = open();
                    PtyProcess sample = open()) {
                full.time("/lesson " + problem.id(), "[1]>");
                sample.time("/lesson " + problem.id(), "[1]>");
                full.time("/data random " + problem.maxSize(), "Loaded");
                row(
                        "`/at`, `/step`, `/back` in " + problem.id() + " at the limits, beside a sample",
                        "ms",
                        "2",
                        () -> steps(full, problem.maxSize() / 2),
                        () -> steps(sample, 2));
            }
        }
    }

    private static double steps(PtyProcess console, int place) throws Exception {
        String footer = "with the lesson";
        return (console.time("/at " + place, footer) + console.time("/step", footer) + console.time("/back", footer))
                / 3;
    }

    private void manyChecks() throws Exception {
        try (PtyProcess console = open()) {
            double[][] seen = new double[2][];
            for (int i = 1; i <= 200; i++) {
                check(console);
                if (i % 100 == 0) {
                    List<ProcessHandle> all = console.processes();
                    seen[i / 100 - 1] = new double[] {
                        all.stream()
                                .mapToDouble(process -> megabytes(process, "VmRSS"))
                                .sum(),
                        all.size()
                    };
                }
            }
            print("memory of all processes after 200 checks, beside after 100", "MB", "1.1", seen[1][0], seen[0][0]);
            print("their number", "processes", "1", seen[1][1], seen[0][1]);
        }
    }

    private static Cost run(Path input, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        Process process = (input == null ? builder : builder.redirectInput(input.toFile())).start();
        double peak = 0;
        while (!process.waitFor(5, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, megabytes(process.toHandle(), "VmHWM"));
        }
        assertThat(process.exitValue()).as("%s", List.of(command)).isZero();
        return new Cost((System.nanoTime() - start) / 1e6, peak);
    }

    private static double megabytes(ProcessHandle process, String field) {
        try {
            Matcher line = Pattern.compile(field + ":\\s+([0-9]+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return line.find() ? Long.parseLong(line.group(1)) / 1024.0 : 0;
        } catch (IOException ended) {
            return 0;
        }
    }
}
