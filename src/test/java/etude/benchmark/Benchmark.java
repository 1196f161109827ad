package etude.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.ShellScript;
import etude.locate.Fault;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import java.io.File;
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
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Measures Étude beside its yardsticks, and prints the table of docs/performance.md. It is no test
 * and passes whatever it finds: {@code mvn -q test -Dtest=Benchmark} runs it, on Linux.
 */
class Benchmark {
    private static final int RUNS = Integer.getInteger("runs", 5);

    /** -Dparts=launch,check picks some of the parts. */
    private static final String PARTS = System.getProperty(
            "parts", "launch,check,solve,step,memory,debug,ask,where,attempts,grade,classes,practice");

    private static final String ETUDE = Path.of("etude").toAbsolutePath().toString();
    private static final Path PROGRAM =
            Corpus.path("hypercheckers/right/two-pointers.java").toAbsolutePath();
    private static final TaughtProblem CARDS = Problems.named("hypercheckers");
    private static final TaughtProblem HOCKEY = Problems.named("hockey");

    @TempDir
    Path folder;

    interface Measure {
        double take() throws Exception;
    }

    record Cost(double millis, double megabytes) {}

    @Test
    @Timeout(3600)
    void measure() throws Exception {
        run(null, ETUDE, "--version");
        System.out.printf("| what | Étude | beside | ratio | target |%n|---|---|---|---|---|%n");
        for (String part : PARTS.split(",", -1)) {
            switch (part) {
                case "launch" -> launching();
                case "check" -> checking();
                case "solve" -> solving();
                case "step" -> stepping();
                case "memory" -> manyChecks();
                case "debug" -> debugging();
                case "ask" -> asking();
                case "where" -> locating();
                case "attempts" -> new AttemptBenchmark(ETUDE, folder).measure();
                case "grade" -> grading();
                case "classes" -> confiningAndUnzipping();
                case "practice" -> new PracticeBenchmark(ETUDE, folder).measure();
                default -> throw new IllegalArgumentException(part);
            }
        }
    }

    private void launching() throws Exception {
        row(
                "launch to the first prompt, beside `jshell`",
                "ms",
                "0.13",
                () -> launch(ETUDE, "[1]>"),
                () -> launch("jshell", "jshell>"));
        row(
                "the same by `java -jar`, beside the launcher",
                "ms",
                "",
                () -> launch("java -jar " + ShellScript.JAR, "[1]>"),
                () -> launch(ETUDE, "[1]>"));
        row(
                "a first cell, 3 s after launch, beside `jshell`",
                "ms",
                "1",
                () -> firstCell(ETUDE, "[1]>"),
                () -> firstCell("jshell", "jshell>"));
    }

    private void checking() throws Exception {
        double runner = median(this::testRunner);
        try (PtyProcess console = open()) {
            print(
                    "`/check` in an open console, beside a test runner",
                    "ms",
                    "0.06",
                    median(() -> check(console)),
                    runner);
        }
        double cold = median(() -> run(null, ETUDE, "check", CARDS.id(), PROGRAM.toString()).millis);
        print("`etude check` from cold, beside the same", "ms", "0.18", cold, runner);
        print(
                "the same by `java -jar`, beside the launcher",
                "ms",
                "",
                median(() -> run(
                                null,
                                "java",
                                "-jar",
                                ShellScript.JAR.toString(),
                                "check",
                                CARDS.id(),
                                PROGRAM.toString())
                        .millis),
                cold);
    }

    static double median(Measure measure) throws Exception {
        double[] taken = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            taken[i] = measure.take();
        }
        Arrays.sort(taken);
        return taken[RUNS / 2];
    }

    /** A figure whose target is no ratio. */
    static void alone(String what, double value, String unit, String target) {
        System.out.printf(Locale.ROOT, "| %s | %.0f %s | | | ≤ %s %s |%n", what, value, unit, target, unit);
    }

    private void asking() throws Exception {
        String footer = "q leave";
        try (PtyProcess console = open()) {
            console.time("/open " + PROGRAM, "compiles");
            console.time("/debug", footer);
            console.time("/at 37", footer);
            alone(
                    "an expression at a step of a sample",
                    median(() -> console.time("values[left] * k + 4240", "4242")),
                    "ms",
                    "300");
            console.time("/data random " + CARDS.maxSize(), "Loaded");
            console.time("/debug", footer);
            alone(
                    "a condition that holds at the end of hypercheckers at the limits",
                    median(() -> console.time("/at 37 if left == size - 1", footer)),
                    "ms",
                    "1500");
        }
    }

    private void debugging() throws Exception {
        String footer = "q leave";
        try (PtyProcess console = open()) {
            console.time("/open " + PROGRAM, "compiles");
            alone("`/debug` of a sample, the first time", console.time("/debug", footer), "ms", "500");
            alone("`/debug` of a sample, again", median(() -> console.time("/debug", footer)), "ms", "500");
            alone("a step", median(() -> console.time("/step", footer)), "ms", "16");
            double before = console.processes().stream()
                    .mapToDouble(process -> megabytes(process, "VmRSS"))
                    .sum();
            console.time("/data random " + CARDS.maxSize(), "Loaded");
            console.time("/debug", footer);
            double slowest = 0;
            for (String jump :
                    List.of("/step end", "/back 400000", "/at 47", "/back start", "/step 500000", "/step loop")) {
                slowest = Math.max(slowest, console.time(jump, footer));
            }
            alone("the slowest of six jumps in hypercheckers at the limits", slowest, "ms", "1500");
            print(
                    "memory of all processes then, beside with the sample",
                    "MB",
                    "",
                    console.processes().stream()
                            .mapToDouble(process -> megabytes(process, "VmRSS"))
                            .sum(),
                    before);
            console.time("/lesson hockey", "[2]>");
            console.time(
                    "/open " + Corpus.path("hockey/right/lanes-fast-io.java").toAbsolutePath(), "compiles");
            console.time("/data random " + HOCKEY.maxSize(), "Loaded");
            console.time("/debug", footer);
            alone(
                    "the slowest of three jumps in hockey at the limits",
                    Math.max(
                            console.time("/step end", footer),
                            Math.max(console.time("/back 1000000", footer), console.time("/back 1000000", footer))),
                    "ms",
                    "1500");
        }
    }

    /** Every fifth of the tuned faults, each by a command of its own. */
    private void locating() throws Exception {
        List<Fault> faults = Fault.all("tuned");
        double[] times = new double[faults.size() / 5];
        for (int i = 0; i < times.length; i++) {
            Fault fault = faults.get(5 * i + i % 5);
            times[i] = run(
                            null,
                            1,
                            ETUDE,
                            "where",
                            fault.problem(),
                            Files.writeString(folder.resolve("Fault.java"), fault.source("tuned"))
                                    .toString())
                    .millis;
        }
        Arrays.sort(times);
        alone(
                "`etude where` from cold, with its check, median of " + times.length,
                times[times.length / 2],
                "ms",
                "3000");
        alone("the longest of them", times[times.length - 1], "ms", "10000");
    }

    private void grading() throws Exception {
        Cost thirty = run(null, ETUDE, "grade", CARDS.id(), classOf(30));
        double separately = 0;
        for (File file : new File(classOf(30)).listFiles()) {
            separately += run(null, ETUDE, "check", CARDS.id(), file.toString()).millis;
        }
        print("`etude grade` of 30 right programs, beside 30 checks", "ms", "0.3", thirty.millis, separately);
        Cost many = run(null, ETUDE, "grade", CARDS.id(), classOf(300));
        print("300 programs, beside 30", "ms", "10", many.millis, thirty.millis);
        print("the console's peak memory", "MB", "1.1", many.megabytes, thirty.megabytes);
    }

    /** The zip is marked on a small problem, beside which its own memory would show. */
    private void confiningAndUnzipping() throws Exception {
        String thirty = classOf(30);
        row(
                "`etude grade` of 30 confined, beside `--sandbox never`",
                "ms",
                "1.1",
                () -> run(null, ETUDE, "grade", CARDS.id(), thirty, "--sandbox", "always").millis,
                () -> run(null, ETUDE, "grade", CARDS.id(), thirty, "--sandbox", "never").millis);
        Path small = Files.createDirectories(folder.resolve("small"));
        Files.writeString(small.resolve("1.in"), CARDS.sample(1).text());
        Files.writeString(small.resolve("1.ans"), CARDS.sample(1).answer());
        String many = classOf(300);
        run(null, "jar", "cfM", many + ".zip", "-C", many, ".");
        row(
                "the console's peak memory for a zip of 300, beside its folder",
                "MB",
                "1",
                () -> run(null, ETUDE, "grade", small.toString(), many + ".zip").megabytes,
                () -> run(null, ETUDE, "grade", small.toString(), many).megabytes);
    }

    private String classOf(int size) throws IOException {
        Path pupils = Files.createDirectories(folder.resolve("class" + size));
        for (int i = 0; i < size; i++) {
            Files.writeString(
                    pupils.resolve("Pupil" + i + ".java"),
                    Files.readString(PROGRAM).replace("total", "total" + i));
        }
        return pupils.toString();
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

    static void print(String what, String unit, String target, double ours, double theirs) {
        String format = ours < 10 && unit.equals("ms") ? "%.1f %s" : "%.0f %s";
        System.out.printf(
                Locale.ROOT,
                "| %s | " + format + " | " + format + " | %.2f | %s |%n",
                what,
                ours,
                unit,
                theirs,
                unit,
                ours / theirs,
                target.isEmpty() ? "" : "≤ " + target);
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
                        "0.27",
                        () -> run(full, ETUDE, "solve", "hockey").millis,
                        () -> run(full, "java", "-cp", plain, "Main").millis);
                String tight = Files.createDirectory(folder.resolve("tight")).toString();
                run(null, "javac", "-d", tight, "src/test/resources/benchmark/tight/Main.java");
                row(
                        "the same, beside tight Java",
                        "ms",
                        "0.5",
                        () -> run(full, ETUDE, "solve", "hockey").millis,
                        () -> run(full, "java", "-cp", tight, "Main").millis);
                row(
                        "its peak memory, beside plain Java",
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
            alone("memory of all processes after 200 checks", seen[1][0], "MB", "400");
            print("the same, beside after 100", "MB", "1.1", seen[1][0], seen[0][0]);
            print("their number", "processes", "1", seen[1][1], seen[0][1]);
        }
    }

    static Cost run(Path input, String... command) throws Exception {
        return run(input, 0, command);
    }

    private static Cost run(Path input, int status, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        Process process = (input == null ? builder : builder.redirectInput(input.toFile())).start();
        double peak = 0;
        while (!process.waitFor(5, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, megabytes(process.toHandle(), "VmHWM"));
        }
        assertThat(process.exitValue()).as("%s", List.of(command)).isEqualTo(status);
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
