package etude.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.generated.Practice;
import etude.generated.ProblemFolders;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.problem.InputGenerator;
import etude.problem.TestInput;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.StatedProblem;
import etude.worker.wire.RunSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** The part "practice" of {@link Benchmark}. Each row is the slowest of the six problems. */
record PracticeBenchmark(String etude, Path folder) {
    private static final Path PROGRAMS = Path.of("src/test/resources/practice").toAbsolutePath();
    private static final int STRESS_INPUTS = 3000;

    void measure() throws Exception {
        double open = 0;
        double cold = 0;
        Path home = Files.createTempDirectory(folder, "home");
        try (PtyProcess console = new PtyProcess(etude, home)) {
            console.await("[1]>");
            for (String id : Practice.ids()) {
                console.time("/lesson " + id, "/skip");
                // The learner reads the statement.
                Thread.sleep(5000);
                open = Math.max(open, Benchmark.median(() -> console.time("/check " + rightProgram(id), "Accepted")));
                // The search for a cause is over only when the footer is shown.
                console.time("/check " + quadraticProgram(id), "Time limit");
                console.await("/hint");
            }
        }
        for (String id : Practice.ids()) {
            cold = Math.max(
                    cold,
                    Benchmark.median(() -> Benchmark.run(
                                    null, etude, "check", id, rightProgram(id).toString())
                            .millis()));
        }
        Benchmark.alone("`/check` of a practice problem in an open console", open, "ms", "1000");
        Benchmark.alone("`etude check` of a practice problem from cold", cold, "ms", "3000");
        Benchmark.print(
                "launch into a practice problem, beside into a lesson",
                "ms",
                "",
                Benchmark.median(() -> launch(home)),
                Benchmark.median(() -> launch(Files.createTempDirectory(folder, "home"))));
        System.out.printf(
                Locale.ROOT, "| small inputs of a warm stress test | %.0f a second | | | ≥ 1000 |%n", stress());
    }

    /** An output that is the model's own is not given to the checker, so where there is one this is another program. */
    private static Path rightProgram(String id) {
        Path own = PROGRAMS.resolveSibling(id).resolve("right.java");
        return Files.exists(own) ? own : Path.of("lessons", id, "Solution.java").toAbsolutePath();
    }

    private static Path quadraticProgram(String id) {
        Path own = PROGRAMS.resolveSibling(id).resolve("quadratic.java");
        return Files.exists(own) ? own : own.resolveSibling("brute.java");
    }

    private double launch(Path home) throws Exception {
        long start = System.nanoTime();
        try (PtyProcess console = new PtyProcess(etude, home)) {
            console.await("]>");
            return (System.nanoTime() - start) / 1e6;
        }
    }

    /** Each input is generated, answered by the brute force, given to the program and compared. */
    private double stress() throws Exception {
        Path problemFolder = Files.createDirectory(folder.resolve("stress"));
        Files.copy(Path.of("lessons/practice/canoe/Generator.java"), problemFolder.resolve("Generator.java"));
        Files.copy(PROGRAMS.resolve("canoe/brute.java"), problemFolder.resolve("Solution.java"));
        Cancellation never = new Cancellation();
        try (Judge judge = new Judge(1);
                StatedProblem problem = ProblemFolders.open(problemFolder, FolderOptions.NONE, folder, () -> never)) {
            Submission program =
                    Submission.alone(new Source(Source.FILE, Files.readString(rightProgram("practice/canoe"))));
            CompiledSolution solution = new CompiledSolution(
                            problem, problem.program(), (Executable) judge.compile(problem.program(), program, never))
                    .restartable();
            InputGenerator generator = problem.generator().orElseThrow();
            Random random = new Random(1);
            return Benchmark.median(() -> {
                long start = System.nanoTime();
                for (int i = 0; i < STRESS_INPUTS; i++) {
                    TestInput input = generator.probe(random, 200);
                    assertThat(solution.trial(
                                            input,
                                            RunSettings.within(1000),
                                            judge.engine().runners().get(0),
                                            never)
                                    .passed())
                            .isTrue();
                }
                return STRESS_INPUTS * 1e9 / (System.nanoTime() - start);
            });
        }
    }
}
