package etude.grade;

import etude.engine.Cancellation;
import etude.engine.OptionalWork;
import etude.engine.SharedWork;
import etude.judge.Judge;
import etude.judge.Verdict;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.text.Message;
import etude.text.Output;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Judges a class, one pupil on each core at a time. */
public final class ClassMarker implements AutoCloseable {
    private static final int MOST_JUDGES = 6;
    private static final int COMPILE_SECONDS = 60;

    private final MarkingRules rules;
    private final Consumer<PupilLetter> letters;
    private final Cancellation cancellation;
    private final List<PupilJudge> judges;

    /** {@code letters} is given each pupil's, from any thread. */
    public ClassMarker(MarkingRules rules, Consumer<PupilLetter> letters, Cancellation cancellation) {
        this.rules = rules;
        this.letters = letters;
        this.cancellation = cancellation;
        judges = Stream.generate(() -> new PupilJudge(rules, COMPILE_SECONDS, cancellation))
                .limit(Math.min(MOST_JUDGES, Runtime.getRuntime().availableProcessors()))
                .toList();
        judges.get(0).judge().sweep();
    }

    /** In the pupils' order. After a cancellation, those that were done. */
    public List<PupilResult> mark(List<Pupil> pupils, Judge.ProgressListener progress) {
        NavigableMap<Integer, PupilResult> results = new ConcurrentSkipListMap<>();
        try {
            SharedWork.share(judges, pupils.size(), (index, judge) -> {
                progress.show(results.size(), pupils.size());
                results.put(index, mark(pupils.get(index), judge));
                return true;
            });
            refuseBrokenProblem(List.copyOf(results.values()));
            // It may have been another pupil's program that took the memory or the time, so these get a turn alone.
            for (Map.Entry<Integer, PupilResult> row : List.copyOf(results.entrySet())) {
                if (row.getValue().isNotJudged() && judges.size() > 1) {
                    results.remove(row.getKey());
                    results.put(row.getKey(), mark(row.getValue().pupil(), judges.get(0)));
                }
            }
        } catch (CancellationException stopped) {
            // What is done is reported.
        }
        return List.copyOf(results.values());
    }

    private PupilResult mark(Pupil pupil, PupilJudge judge) {
        cancellation.throwIfRequested();
        PupilLetter letter = new PupilMarking(pupil, rules, judge, cancellation).mark();
        return OptionalWork.attempt(
                () -> {
                    letters.accept(letter);
                    return letter.result();
                },
                reason -> letter.result().withNote(Message.of("grade.no-page", reason)));
    }

    /** If the checker judged nobody, it is shown the problem's own answer, and its failure there is thrown. */
    private void refuseBrokenProblem(List<PupilResult> results) {
        if (results.stream().anyMatch(PupilResult::isNotJudged)
                && results.stream()
                        .flatMap(result -> result.verdict().stream())
                        .noneMatch(verdict -> verdict == Verdict.ACCEPTED || verdict == Verdict.WRONG_ANSWER)) {
            Problem problem = rules.problem();
            TestInput first = problem.hiddenTests().get(0).get();
            first.check(Output.of(problem.program().expected(first)));
        }
    }

    @Override
    public void close() {
        judges.forEach(PupilJudge::close);
    }
}
