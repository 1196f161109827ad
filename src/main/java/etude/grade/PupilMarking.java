package etude.grade;

import etude.engine.Cancellation;
import etude.engine.OptionalWork;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.source.Place;
import etude.explain.Feedback;
import etude.explain.evidence.Finding;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.locate.FaultLocator;
import etude.locate.Suspects;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The marking of one pupil. The mark is settled first, and whatever fails after that only adds a note to the row. */
final class PupilMarking {
    private static final int MOST_PROGRAMS = 50;

    private final Pupil pupil;
    private final MarkingRules rules;
    private final PupilJudge judge;
    private final Cancellation cancellation;
    private final List<Message> notes = new ArrayList<>();

    private record Marked(PupilWork.PupilProgram program, ScoreReport report) {
        /** A program that at least compiles tells the teacher more. */
        boolean beats(Marked other) {
            return report.score() != other.report.score()
                    ? report.score() > other.report.score()
                    : rank() > other.rank();
        }

        boolean cannotBeBeaten() {
            return report.verdict() == Verdict.ACCEPTED && report.score() == report.fullScore();
        }

        private int rank() {
            return report.verdict() == Verdict.ACCEPTED ? 2 : report.verdict() == Verdict.COMPILE_ERROR ? 0 : 1;
        }
    }

    PupilMarking(Pupil pupil, MarkingRules rules, PupilJudge judge, Cancellation cancellation) {
        this.pupil = pupil;
        this.rules = rules;
        this.judge = judge;
        this.cancellation = cancellation;
    }

    PupilLetter mark() {
        PupilLetter letter = OptionalWork.attempt(
                this::markWork, reason -> unjudged(new Obstacle(Obstacle.Kind.NOT_JUDGED, reason)));
        judge.finishPupil();
        // Ctrl-C also reaches the checker, and what came of that is no result.
        cancellation.throwIfRequested();
        return letter;
    }

    private PupilLetter markWork() {
        PupilWork work = judge.read(pupil);
        List<PupilWork.PupilProgram> programs = work.programs();
        if (programs.isEmpty()) {
            return unjudged(work.whyNoProgram());
        }
        if (programs.size() == 1 && (work.trials().isEmpty() || !rules.countsBest())) {
            ScoreReport report = judge.check(programs.get(0).submission());
            if (report.verdict() != Verdict.ACCEPTED && !work.trials().isEmpty()) {
                notes.add(Message.of("grade.other-mains", programs.get(0).path(), PupilWork.namesOf(work.trials())));
            }
            return explained(work, new Marked(programs.get(0), report));
        }
        if (programs.size() > MOST_PROGRAMS || !rules.countsBest()) {
            return unjudged(new Obstacle(
                    Obstacle.Kind.SEVERAL_PROGRAMS,
                    programs.size() > MOST_PROGRAMS
                            ? Message.of("grade.too-many-programs", PupilWork.namesOf(programs), MOST_PROGRAMS)
                            : Message.of("grade.needs-best", PupilWork.namesOf(programs))));
        }
        return markBest(work);
    }

    private PupilLetter markBest(PupilWork work) {
        List<PupilWork.PupilProgram> programs = Stream.concat(work.programs().stream(), work.trials().stream())
                .limit(MOST_PROGRAMS)
                .toList();
        Optional<Marked> best = Optional.empty();
        for (PupilWork.PupilProgram program : programs) {
            Optional<Marked> marked = OptionalWork.attempt(
                    () -> Optional.of(new Marked(program, judge.check(program.submission()))), reason -> {
                        notes.add(Message.of("grade.one-not-judged", program.path(), reason));
                        return Optional.empty();
                    });
            if (marked.isPresent() && (best.isEmpty() || marked.get().beats(best.get()))) {
                best = marked;
            }
            if (best.filter(Marked::cannotBeBeaten).isPresent()) {
                break;
            }
        }
        if (best.isEmpty()) {
            return unjudged(new Obstacle(Obstacle.Kind.NOT_JUDGED, notes.get(0)));
        }
        notes.add(
                0,
                Message.of("grade.best-of", programs.size(), best.get().program.path()));
        best.get()
                .report
                .failure()
                .ifPresent(failed -> judge.takeUp(failed.solution().code()));
        return explained(work, best.get());
    }

    private PupilLetter explained(PupilWork work, Marked marked) {
        ScoreReport report = marked.report;
        if (report.verdict() != Verdict.ACCEPTED) {
            work.firstUnread().ifPresent(notes::add);
        }
        if (optional(
                "grade.not-counted", () -> PointsPerTest.wouldEarnPoints(report, judge.judge(), cancellation), false)) {
            notes.add(Message.of("grade.needs-points-per-test"));
        }
        Feedback feedback = judge.explain(report);
        feedback.notDone().ifPresent(reason -> notes.add(Message.of("explain.not-done", reason)));
        Optional<Place> named = feedback.finding().flatMap(Finding::place);
        Suspects suspects = rules.findsLines() && named.isEmpty()
                ? optional("where.not-done", () -> suspects(marked, feedback), Suspects.NONE)
                : Suspects.NONE;
        PupilResult result = new PupilResult(
                pupil,
                work.pathInClass(marked.program),
                Optional.of(report.verdict()),
                Optional.empty(),
                report.groups(),
                feedback.finding().map(finding -> finding.mistake().id()),
                named.or(() -> report.diagnostics().stream().findFirst().map(Diagnostic::place))
                        .map(place -> new PupilResult.BlamedLine(
                                place.line(), place.label(), work.pathInClass(marked.program, place))),
                List.copyOf(notes));
        return new PupilLetter(result, Optional.of(report), feedback, suspects);
    }

    private Suspects suspects(Marked marked, Feedback feedback) {
        return marked.report
                .failure()
                .map(failed -> new FaultLocator(
                                judge.judge(),
                                marked.program.submission(),
                                failed,
                                feedback,
                                Judge.ProgressListener.NONE,
                                cancellation)
                        .locate())
                .orElse(Suspects.NONE);
    }

    private <T> T optional(String excuse, Supplier<T> analysis, T instead) {
        return OptionalWork.attempt(analysis, reason -> {
            notes.add(Message.of(excuse, reason));
            return instead;
        });
    }

    private PupilLetter unjudged(Obstacle obstacle) {
        return new PupilLetter(
                PupilResult.unjudged(pupil, rules.problem(), obstacle), Optional.empty(), Feedback.NONE, Suspects.NONE);
    }
}
