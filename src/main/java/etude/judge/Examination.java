package etude.judge;

import etude.engine.Cancellation;
import etude.engine.Runner;
import etude.problem.Group;
import etude.problem.Instance;
import etude.problem.Recipe;
import etude.problem.Ruling;
import etude.text.Message;
import etude.worker.wire.Usage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the hidden tests, shared by the runners. A test is passed over only when earlier
 * ones have failed all its groups, so the result does not depend on which runner is faster.
 */
final class Examination {
    /** Samples are 10 ms apart: below this many, the speed of input and output is not worth a note. */
    private static final int NOTICEABLE_SAMPLES = 12;

    private final Candidate candidate;
    private final Judge.Progress progress;
    private final Cancellation cancellation;
    private final List<Recipe> tests;
    private final List<Group> groups;
    private final AtomicInteger next = new AtomicInteger();

    private final Set<Group> failedGroups = new HashSet<>();
    private final Set<Message> notes = new LinkedHashSet<>();
    private final int[] samples = new int[3];
    private Judgement.@Nullable FailedTest firstFailure;
    private int firstFailureIndex = Integer.MAX_VALUE;

    Examination(Candidate candidate, Judge.Progress progress, Cancellation cancellation) {
        this.candidate = candidate;
        this.progress = progress;
        this.cancellation = cancellation;
        tests = candidate.problem().hiddenTests();
        groups = candidate.problem().groups();
    }

    void workOn(Runner runner) {
        while (true) {
            // Read before the test is taken, so that only earlier tests can have closed a group.
            List<Group> open = openGroups();
            int index = next.getAndIncrement();
            if (index >= tests.size() || open.isEmpty()) {
                return;
            }
            progress.show(index, tests.size());
            Instance input = tests.get(index).make();
            List<Group> counted =
                    open.stream().filter(group -> group.admits().test(input)).toList();
            if (!counted.isEmpty()) {
                record(index, counted, candidate.trial(input, candidate.fullLimits(), runner, cancellation));
            }
        }
    }

    private synchronized List<Group> openGroups() {
        return groups.stream().filter(group -> !failedGroups.contains(group)).toList();
    }

    private synchronized void record(int index, List<Group> counted, Trial trial) {
        Arrays.setAll(
                samples, activity -> samples[activity] + trial.run().usage().samples()[activity]);
        if (trial.ruling().orElse(Ruling.right()) instanceof Ruling.Right right) {
            notes.addAll(right.notes());
        }
        if (!trial.passed()) {
            failedGroups.addAll(counted);
            if (index < firstFailureIndex) {
                firstFailureIndex = index;
                firstFailure = new Judgement.FailedTest(candidate, tests.get(index), trial);
            }
        }
    }

    synchronized Judgement judgement() {
        Verdict verdict =
                firstFailure == null ? Verdict.ACCEPTED : firstFailure.trial().verdict();
        List<Message> speedNotes = new ArrayList<>();
        if (verdict == Verdict.ACCEPTED || verdict == Verdict.TIME_LIMIT) {
            if (weighs(Usage.SCANNING)) {
                speedNotes.add(Message.of("judge.slow-input"));
            }
            if (weighs(Usage.PRINTING)) {
                speedNotes.add(Message.of("judge.slow-output"));
            }
        }
        return new Judgement(
                verdict,
                tests.size(),
                groups.stream()
                        .map(group -> new Judgement.Score(group, !failedGroups.contains(group)))
                        .toList(),
                List.of(),
                Stream.concat(
                                verdict == Verdict.ACCEPTED ? notes.stream() : Stream.empty(),
                                candidate.code().leniency().stream())
                        .toList(),
                speedNotes,
                Optional.ofNullable(firstFailure));
    }

    private boolean weighs(int activity) {
        return samples[activity] >= NOTICEABLE_SAMPLES
                && samples[activity] * 6 >= IntStream.of(samples).sum();
    }
}
