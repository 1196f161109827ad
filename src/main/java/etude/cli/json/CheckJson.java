package etude.cli.json;

import etude.engine.diagnostic.Diagnostic;
import etude.engine.source.Place;
import etude.explain.Feedback;
import etude.explain.TimeGrowth;
import etude.explain.evidence.Finding;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.problem.Problem;
import etude.text.Message;
import etude.view.CodeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What {@code etude check --json} prints. */
public record CheckJson(
        String verdict,
        int score,
        int tests,
        List<GroupJson> groups,
        Optional<CounterexampleJson> counterexample,
        Optional<MistakeJson> mistake,
        List<DiagnosticJson> diagnostics,
        List<Message> notes) {
    record CounterexampleJson(String input, String expected, String actual) {
        static CounterexampleJson of(Problem problem, JudgedRun run) {
            return new CounterexampleJson(
                    run.input().text(),
                    problem.program().expected(run.input()),
                    run.run().answer().text());
        }
    }

    record MistakeJson(String id, Optional<Integer> line, Message message, Optional<String> file) {
        static MistakeJson of(Finding finding) {
            return new MistakeJson(
                    finding.mistake().id(),
                    finding.place().map(Place::line),
                    finding.mistake().advice(),
                    finding.place().flatMap(Place::file));
        }
    }

    record DiagnosticJson(int line, int column, Message message, Optional<String> file) {
        static DiagnosticJson of(Diagnostic diagnostic) {
            Place place = diagnostic.place();
            Message message = diagnostic
                    .advice()
                    .map(advice -> Message.of("cli.two-lines", diagnostic.message(), advice))
                    .orElse(diagnostic.message());
            return new DiagnosticJson(place.line(), place.column(), message, place.file());
        }
    }

    public static CheckJson of(Problem problem, ScoreReport report, Feedback feedback) {
        return new CheckJson(
                report.verdict().id(),
                report.score(),
                report.tests(),
                report.groups().stream()
                        .map(problem.model().isPresent() ? GroupJson::allOrNothing : GroupJson::withEarned)
                        .toList(),
                feedback.counterexample().map(run -> CounterexampleJson.of(problem, run)),
                feedback.finding().map(MistakeJson::of),
                report.diagnostics().stream().map(DiagnosticJson::of).toList(),
                notes(problem, report, feedback));
    }

    private static List<Message> notes(Problem problem, ScoreReport report, Feedback feedback) {
        List<Message> notes = new ArrayList<>(report.notes());
        feedback.complaint().ifPresent(notes::add);
        notes.addAll(feedback.remarks());
        feedback.failure().ifPresent(failure -> {
            if (!failure.type().isEmpty()) {
                notes.add(Message.verbatim(failure.headline()));
            }
            failure.frames().stream().map(CodeView::describe).forEach(notes::add);
        });
        feedback.growth()
                .filter(growth -> feedback.finding().isEmpty())
                .map(TimeGrowth::summary)
                .ifPresent(notes::add);
        notes.addAll(feedback.speedNotesOf(report));
        notes.addAll(problem.notes());
        return notes;
    }
}
