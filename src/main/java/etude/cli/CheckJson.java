package etude.cli;

import com.google.gson.stream.JsonWriter;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.source.Place;
import etude.explain.Feedback;
import etude.explain.Finding;
import etude.explain.TimeGrowth;
import etude.judge.JudgedRun;
import etude.judge.ScoreReport;
import etude.problem.Problem;
import etude.text.Message;
import etude.view.CodeView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The object that {@code etude check --json} prints. Its names are a contract, described in docs/commands.md. */
final class CheckJson {
    private final Invocation call;
    private final JsonWriter json;

    CheckJson(Invocation call) {
        this.call = call;
        json = call.json();
    }

    void write(Problem problem, ScoreReport report, Feedback feedback) throws IOException {
        json.beginObject().name("verdict").value(report.verdict().id());
        json.name("score").value(report.score()).name("tests").value(report.tests());
        groups(json, report.groups(), problem.model().isEmpty());
        counterexample(problem, feedback.counterexample().orElse(null));
        mistake(feedback.finding().orElse(null));
        json.name("diagnostics").beginArray();
        for (Diagnostic diagnostic : report.diagnostics()) {
            json.beginObject()
                    .name("line")
                    .value(diagnostic.place().line())
                    .name("column")
                    .value(diagnostic.place().column());
            json.name("message")
                    .value(text(diagnostic.message())
                            + diagnostic
                                    .advice()
                                    .map(advice -> "\n" + text(advice))
                                    .orElse(""))
                    .endObject();
        }
        json.endArray().name("notes").beginArray();
        for (Message note : Stream.concat(notes(report, feedback).stream(), problem.notes().stream())
                .toList()) {
            json.value(text(note));
        }
        call.finish(json.endArray().endObject());
    }

    /** {@code withEarned} is for where a group may earn a part of its points. */
    static void groups(JsonWriter json, List<ScoreReport.Score> groups, boolean withEarned) throws IOException {
        json.name("groups").beginArray();
        for (ScoreReport.Score score : groups) {
            json.beginObject()
                    .name("id")
                    .value(score.group().id())
                    .name("points")
                    .value(score.group().points())
                    .name("passed")
                    .value(score.passed());
            (withEarned ? json.name("earned").value(score.earned()) : json).endObject();
        }
        json.endArray();
    }

    private void counterexample(Problem problem, @Nullable JudgedRun trial) throws IOException {
        json.name("counterexample");
        if (trial == null) {
            json.nullValue();
            return;
        }
        json.beginObject()
                .name("input")
                .value(trial.input().text())
                .name("expected")
                .value(problem.program().expected(trial.input()));
        json.name("actual").value(trial.run().answer().text()).endObject();
    }

    private void mistake(@Nullable Finding finding) throws IOException {
        json.name("mistake");
        if (finding == null) {
            json.nullValue();
            return;
        }
        json.beginObject()
                .name("id")
                .value(finding.mistake().id())
                .name("line")
                .value(finding.place().map(Place::line).orElse(null));
        json.name("message").value(text(finding.mistake().advice())).endObject();
    }

    private static List<Message> notes(ScoreReport report, Feedback feedback) {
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
        return notes;
    }

    private String text(Message message) {
        return call.plainText(message);
    }
}
