package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing that a program does by accident harms the judge. */
class AccidentsTest extends Judging {
    /** A problem that an earlier test opened from a zip stays unpacked until the JVM ends. */
    private static final List<File> UNPACKED = allScratchFolders().stream()
            .filter(folder -> Objects.requireNonNullElse(new File(folder, "run").list(), new String[0]).length > 0)
            .toList();

    private static List<File> scratchFolders() {
        return allScratchFolders().stream()
                .filter(folder -> !UNPACKED.contains(folder))
                .toList();
    }

    private static List<File> allScratchFolders() {
        String prefix = "etude-worker-" + ProcessHandle.current().pid() + "-";
        return List.of(
                new File(System.getProperty("java.io.tmpdir")).listFiles((folder, name) -> name.startsWith(prefix)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TIME_LIMIT | while (true) {}",
                "TIME_LIMIT | while (true) { try { while (true) {} } catch (Throwable t) {} }",
                "TIME_LIMIT | Thread.sleep(1_000_000);",
                "TIME_LIMIT | BigInteger.TEN.pow(200_000_000).toString();",
                "TIME_LIMIT | System.out.println(9); java.util.concurrent.Executors.newFixedThreadPool(1).submit(() -> 1);",
                "OUTPUT_LIMIT | while (true) System.out.println(1);",
                "OUTPUT_LIMIT | var w = new FileWriter(\"output.txt\"); while (true) w.write(\"x\".repeat(9999));",
                "RUNTIME_ERROR | main(args);",
                "MEMORY_LIMIT | List<long[]> all = new ArrayList<>(); while (true) all.add(new long[99999]);",
                "MEMORY_LIMIT | List<Object> all = new LinkedList<>(); while (true) all.add(new Object());",
                "RUNTIME_ERROR | Scanner in = new Scanner(System.in); while (true) in.nextInt();",
                "RUNTIME_ERROR | class A { static int x = 1 / \"\".length(); } System.out.println(A.x);",
                "RUNTIME_ERROR | System.out.println(9); System.exit(3);",
                "RUNTIME_ERROR | Runtime.getRuntime().halt(7);",
                "RUNTIME_ERROR | System.setSecurityManager(new SecurityManager());",
                "RUNTIME_ERROR | System.class.getMethod(\"setSecurityManager\", SecurityManager.class).invoke(null, new SecurityManager());",
                "ACCEPTED | Thread first = Thread.currentThread(); new Thread(() -> { try { first.join(); } catch (Exception e) {} System.out.println(9); }).start();",
                "RUNTIME_ERROR | Runtime.class.getMethod(\"halt\", int.class).invoke(Runtime.getRuntime(), 7);",
                "RUNTIME_ERROR | new Thread(() -> { throw new Error(); }).start();",
                "ACCEPTED | Thread t = new Thread(() -> { while (true) {} }); t.setDaemon(true); t.start(); System.out.println(9);",
                "WRONG_ANSWER | new File(\"a/b\").mkdirs(); new FileWriter(\"a/b/c\"); System.out.println(\"Accepted\");"
            })
    void getsItsVerdictAndLeavesNothing(Verdict verdict, String body) {
        assertThat(onSample(main(body), verdict == Verdict.TIME_LIMIT || body.contains("println(1)") ? 300 : 2000)
                        .verdict())
                .isEqualTo(verdict);

        assertThat(onSample(main("System.out.println(9);")).verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(ProcessHandle.current().children().count()).isLessThanOrEqualTo(2);
        assertThat(scratchFolders())
                .hasSizeLessThanOrEqualTo(2)
                .allSatisfy(folder -> assertThat(new File(folder, "run")).isEmptyDirectory());
    }

    @Test
    void cancelledCheckLeavesTheJudgeWorking() {
        TaughtProblem problem = Problems.named("hypercheckers");
        Cancellation cancellation = new Cancellation();
        Submission endless = Submission.alone(new Source(Source.FILE, main("while (true) {}")));
        Judge.ProgressListener pressCtrlC = (done, total) ->
                CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(cancellation::request);

        assertThatThrownBy(() -> judge.check(problem, problem.program(), endless, pressCtrlC, cancellation))
                .isInstanceOf(CancellationException.class);
        assertThat(onSample(main("System.out.println(9);")).verdict()).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void workerKilledFromOutsideIsNotTheLearnersFault() {
        onSample(main(""));
        ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);

        assertThat(onSample(main("System.out.println(9);")).verdict()).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void closedJudgeLeavesNoProcessOrFolder() {
        onSample(main(""));
        judge.close();

        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThat(scratchFolders()).isEmpty();
        judge = new Judge();
    }
}
