package etude.grade;

import etude.engine.Cancellation;
import etude.engine.SharedWork;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.run.SubmissionRunner;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.explain.Explainer;
import etude.explain.Feedback;
import etude.explain.Finding;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.locate.FaultLocator;
import etude.locate.Suspects;
import etude.problem.Problem;
import etude.text.BadInput;
import etude.text.Message;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Judges a class, one pupil on each core at a time. */
public final class ClassMarker implements AutoCloseable {
    private static final int MOST_JUDGES = 6;

    private final Problem problem;
    private final Optional<Consumer<Letter>> letters;
    private final Cancellation cancellation;
    private final List<Judge> judges = Stream.generate(() -> new Judge(1))
            .limit(Math.min(MOST_JUDGES, Runtime.getRuntime().availableProcessors()))
            .toList();

    /** All that a pupil's page may tell; the report is empty if nothing was judged. */
    public record Letter(PupilResult result, Optional<ScoreReport> report, Feedback feedback, Suspects suspects) {}

    /** Wrong lines are looked for only if there is somebody to take the {@code letters}, since that is slow. */
    public ClassMarker(Problem problem, Optional<Consumer<Letter>> letters, Cancellation cancellation) {
        this.problem = problem;
        this.letters = letters;
        this.cancellation = cancellation;
    }

    /** In the pupils' order. After a cancellation, those that were done. */
    public List<PupilResult> mark(List<Pupil> pupils, Judge.ProgressListener progress) {
        NavigableMap<Integer, PupilResult> results = new ConcurrentSkipListMap<>();
        try {
            SharedWork.share(judges, pupils.size(), (index, judge) -> {
                progress.show(results.size(), pupils.size());
                Letter letter = mark(pupils.get(index), judge);
                letters.ifPresent(reader -> reader.accept(letter));
                results.put(index, letter.result);
                return true;
            });
        } catch (CancellationException stopped) {
            // What is done is reported.
        }
        return List.copyOf(results.values());
    }

    private Letter mark(Pupil pupil, Judge judge) {
        cancellation.throwIfRequested();
        if (pupil.obstacle().isPresent()) {
            return unjudged(pupil);
        }
        String text;
        try {
            text = ClassFolder.textOf(pupil.path());
        } catch (BadInput e) {
            return unjudged(pupil.stoppedBy(Pupil.Obstacle.Kind.UNREADABLE, e.reason()));
        }
        if (text.isBlank() || text.indexOf('\0') >= 0) {
            return unjudged(
                    text.isBlank()
                            ? pupil.stoppedBy(Pupil.Obstacle.Kind.EMPTY, Message.verbatim(""))
                            : pupil.stoppedBy(Pupil.Obstacle.Kind.UNREADABLE, Message.of("grade.not-text")));
        }
        try {
            return judged(pupil, Submission.alone(new Source(Source.FILE, text)), judge);
        } catch (BadInput | CancellationException notThePupils) {
            throw notThePupils;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return unjudged(
                    pupil.stoppedBy(Pupil.Obstacle.Kind.NOT_JUDGED, Message.of("cli.own-failure", e.toString())));
        }
    }

    private Letter judged(Pupil pupil, Submission submission, Judge judge) {
        Compilation compiled = judge.compile(problem.program(), submission, cancellation);
        try {
            ScoreReport report =
                    judge.check(problem, problem.program(), compiled, Judge.ProgressListener.NONE, cancellation);
            Feedback feedback = new Explainer(judge).explain(report, cancellation);
            Optional<Place> named = feedback.finding().flatMap(Finding::place);
            Suspects suspects = report.failure()
                    .filter(any -> letters.isPresent() && named.isEmpty())
                    .map(failed -> new FaultLocator(
                                    judge, submission, failed, feedback, Judge.ProgressListener.NONE, cancellation)
                            .locate())
                    .orElse(Suspects.NONE);
            cancellation.throwIfRequested();
            OptionalInt line = named
                    .or(() -> report.diagnostics().stream().findFirst().map(Diagnostic::place))
                    .stream()
                    .mapToInt(Place::line)
                    .findFirst();
            return new Letter(
                    new PupilResult(
                            pupil,
                            Optional.of(report.verdict()),
                            report.groups(),
                            feedback.finding().map(finding -> finding.mistake().id()),
                            line),
                    Optional.of(report),
                    feedback,
                    suspects);
        } finally {
            // A worker is reset between runs, but only a new one is sure to keep nothing of this program for the next.
            if (compiled instanceof Executable code && code.mayLeaveTraces()) {
                judge.engine().runners().forEach(SubmissionRunner::discard);
            }
        }
    }

    private Letter unjudged(Pupil pupil) {
        List<ScoreReport.Score> groups = problem.groups().stream()
                .map(group -> new ScoreReport.Score(group, false))
                .toList();
        return new Letter(
                new PupilResult(pupil, Optional.empty(), groups, Optional.empty(), OptionalInt.empty()),
                Optional.empty(),
                Feedback.NONE,
                Suspects.NONE);
    }

    @Override
    public void close() {
        judges.forEach(Judge::close);
    }
}
