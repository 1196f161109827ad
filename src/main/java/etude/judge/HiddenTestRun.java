package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.run.SubmissionRunner;
import etude.problem.AnswerCheck;
import etude.problem.Group;
import etude.problem.TestInput;
import etude.text.Message;
import etude.worker.wire.RunUsage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the hidden tests, shared by the runners. A test is passed over only when earlier
 * ones have cost all its groups all their points, so the result does not depend on which runner is faster.
 */
final class HiddenTestRun {
    /** Samples are 10 ms apart: below this many, the speed of input and output is not worth a note. */
    private static final int NOTICEABLE_SAMPLES = 12;

    private final CompiledSolution solution;
    private final Judge.ProgressListener progress;
    private final TestTaker taker;
    private final List<? extends Supplier<? extends TestInput>> tests;
    private final List<Group> groups;

    /** For each group that has lost all its points, the earliest test that cost them. */
    private final Map<Group, Integer> failedAt = new HashMap<>();

    private final Map<Group, Double> lostShares = new HashMap<>();
    private final Set<Message> notes = new LinkedHashSet<>();
    private final int[] samples = new int[RunUsage.ACTIVITIES];
    private ScoreReport.@Nullable FailedTest firstFailure;
    private int firstFailureIndex = Integer.MAX_VALUE;

    HiddenTestRun(
            Engine engine, CompiledSolution solution, Judge.ProgressListener progress, Cancellation cancellation) {
        this.solution = solution;
        this.progress = progress;
        taker = new TestTaker(engine, solution, cancellation);
        tests = solution.problem().hiddenTests();
        groups = solution.problem().groups();
    }

    int testCount() {
        return tests.size();
    }

    /** Takes one test, and says whether any group is left to be tested. */
    boolean take(int index, SubmissionRunner runner) {
        List<Group> open = groupsOpenAt(index);
        if (open.isEmpty()) {
            return false;
        }
        progress.show(index, tests.size());
        TestInput input = tests.get(index).get();
        // The widest group comes last, and is the quickest to ask.
        if (IntStream.range(0, open.size())
                .anyMatch(i -> open.get(open.size() - 1 - i).admits().test(input))) {
            JudgedRun trial = taker.take(input, runner);
            record(
                    index,
                    open.stream()
                            .filter(group -> !trial.passed() && group.admits().test(input))
                            .toList(),
                    trial);
        }
        return true;
    }

    private synchronized List<Group> groupsOpenAt(int index) {
        return groups.stream()
                .filter(group -> failedAt.getOrDefault(group, index) >= index)
                .toList();
    }

    private synchronized void record(int index, List<Group> missed, JudgedRun trial) {
        Arrays.setAll(
                samples, activity -> samples[activity] + trial.run().usage().samples()[activity]);
        if (trial.check().orElse(AnswerCheck.right()) instanceof AnswerCheck.Right right) {
            notes.addAll(right.notes());
        }
        if (!trial.passed()) {
            for (Group group : missed) {
                group.share()
                        .apply(trial.input())
                        .ifPresentOrElse(
                                share ->
                                        lostShares.merge(group, share, group.sharesOverlap() ? Math::max : Double::sum),
                                () -> failedAt.merge(group, index, Math::min));
            }
            if (index < firstFailureIndex) {
                firstFailureIndex = index;
                firstFailure = new ScoreReport.FailedTest(solution, tests.get(index), trial);
            }
        }
    }

    synchronized ScoreReport report() {
        Verdict verdict =
                firstFailure == null ? Verdict.ACCEPTED : firstFailure.trial().verdict();
        List<Message> speedNotes = new ArrayList<>();
        if (verdict == Verdict.ACCEPTED || verdict == Verdict.TIME_LIMIT) {
            if (weighs(RunUsage.SCANNING)) {
                speedNotes.add(Message.of("judge.slow-input"));
            }
            if (weighs(RunUsage.PRINTING)) {
                speedNotes.add(Message.of("judge.slow-output"));
            }
        }
        return new ScoreReport(
                verdict,
                tests.size(),
                groups.stream().map(this::score).toList(),
                List.of(),
                Stream.concat(
                                verdict == Verdict.ACCEPTED
                                        ? Stream.concat(notes.stream(), solution.problem().caveats().stream())
                                        : Stream.empty(),
                                solution.code().leniency().stream())
                        .toList(),
                speedNotes,
                Optional.ofNullable(firstFailure));
    }

    private ScoreReport.Score score(Group group) {
        Double lost = lostShares.get(group);
        if (failedAt.containsKey(group) || lost == null) {
            return new ScoreReport.Score(group, !failedAt.containsKey(group));
        }
        // Rounded down, so that a lost share always shows; the margin covers the error of summing shares.
        return new ScoreReport.Score(group, false, (int) (group.points() * (1 - lost) + 1e-6));
    }

    private boolean weighs(int activity) {
        return samples[activity] >= NOTICEABLE_SAMPLES
                && samples[activity] * 6 >= IntStream.of(samples).sum();
    }
}
