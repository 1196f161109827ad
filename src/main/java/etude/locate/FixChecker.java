package etude.locate;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.rewrite.FileGuard;
import etude.engine.source.Place;
import etude.engine.vary.SourceEdit;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.problem.TestInput;
import etude.worker.wire.RunSettings;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/** Turns an edit into the learner's own line, and believes it only if that text, compiled afresh, passes everything. */
final class FixChecker {
    private static final int FRESH_INPUTS = 200;

    private final Judge judge;
    private final CompiledSolution solution;
    private final Submission submission;
    private final Cancellation cancellation;

    FixChecker(Judge judge, CompiledSolution solution, Submission submission, Cancellation cancellation) {
        this.judge = judge;
        this.solution = solution;
        this.submission = submission;
        this.cancellation = cancellation;
    }

    static String focusOf(SourceEdit edit, Executable code) {
        return code.compiledText()
                .substring(edit.focus().start(), edit.focus().end())
                .replaceAll("\\s+", " ")
                .replaceFirst("^static ", "");
    }

    /** The whole line with the edit in it; empty if the edit is in text that is not the learner's. */
    Optional<String> mendedLine(SourceEdit edit) {
        Place start = solution.code().placeOf(edit.range().start());
        String old = solution.code()
                .compiledText()
                .substring(edit.range().start(), edit.range().end());
        String line = start.lineText();
        int at = start.column() - 1;
        if (!line.startsWith(old, at)) {
            return Optional.empty();
        }
        String rest = line.substring(at + old.length());
        boolean dropsStart =
                edit.replacement().isEmpty() && line.substring(0, at).isBlank();
        return Optional.of(line.substring(0, at) + edit.replacement() + (dropsStart ? rest.stripLeading() : rest));
    }

    /** What came of giving every test to an edited program. */
    sealed interface Proof {
        record Holds(Suspects.Suspect suspect) implements Proof {}

        /** It is right until it runs out of time or memory on a large {@code input}. */
        record TooSlow(Suspects.Suspect suspect, TestInput input) implements Proof {}

        record Fails() implements Proof {}
    }

    Proof prove(SourceEdit edit) {
        Place place = solution.code().placeOf(edit.range().start());
        Optional<String> line = mendedLine(edit);
        if (line.isEmpty()
                || !(judge.compile(solution.task(), submission.withLine(place, line.get()), cancellation)
                        instanceof Executable code)) {
            return new Proof.Fails();
        }
        CompiledSolution mended = new CompiledSolution(solution.problem(), solution.task(), code).with(new FileGuard());
        if (!passesFreshInputs(mended)) {
            return new Proof.Fails();
        }
        Optional<String> focus = Optional.of(focusOf(edit, solution.code()));
        Optional<JudgedRun> failure = judge.firstFailure(mended, cancellation).map(ScoreReport.FailedTest::trial);
        if (failure.isEmpty()) {
            return new Proof.Holds(new Suspects.Suspect(place, focus, line));
        }
        JudgedRun run = failure.get();
        return isOverLimits(run) && !run.input().isSmall()
                ? new Proof.TooSlow(new Suspects.Suspect(place, focus, Optional.empty()), run.input())
                : new Proof.Fails();
    }

    /** Whether the program as it was is slow on this input too, so that no edit is to blame. */
    boolean wasSlowOn(TestInput input) {
        RunSettings half = RunSettings.within(solution.problem().timeLimitMillis() / 2);
        return isOverLimits(solution.trial(input, half, judge.engine().runners().get(0), cancellation));
    }

    private static boolean isOverLimits(JudgedRun run) {
        return run.verdict() == Verdict.TIME_LIMIT || run.verdict() == Verdict.MEMORY_LIMIT;
    }

    private boolean passesFreshInputs(CompiledSolution mended) {
        Random random = new Random(solution.code().compiledText().hashCode());
        Queue<TestInput> fresh = new ConcurrentLinkedQueue<>();
        mended.problem()
                .generator()
                .ifPresent(generator ->
                        IntStream.range(0, FRESH_INPUTS).forEach(round -> fresh.add(generator.probe(random, round))));
        CompiledSolution restartable = mended.restartable();
        AtomicBoolean failed = new AtomicBoolean();
        judge.onEachRunner(runner -> {
            for (TestInput input = fresh.poll(); input != null && !failed.get(); input = fresh.poll()) {
                failed.compareAndSet(
                        false,
                        !restartable
                                .trial(
                                        input,
                                        RunSettings.within(mended.problem().timeLimitMillis()),
                                        runner,
                                        cancellation)
                                .passed());
            }
        });
        return !failed.get();
    }
}
