package etude.locate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.explain.Explainer;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.problem.Problem;
import etude.problem.Task;
import etude.text.TextKind;
import java.nio.file.Path;
import java.util.List;

/** A right program with edits that make it wrong, from src/test/resources/faults. The faults are model-labelled. */
public record Fault(
        String problem, String base, String kind, String name, List<List<String>> edits, List<Integer> lines) {
    private static final Path ROOT = Path.of("src/test/resources/faults");

    /** {@code half} is "tuned" or "held-out". */
    public static List<Fault> all(String half) {
        return List.of(new Gson().fromJson(TextKind.DOCUMENT.read(ROOT.resolve(half + "/faults.json")), Fault[].class));
    }

    public String source(String half) {
        String text = TextKind.SOURCE.read(ROOT.resolve(half + "/" + problem + "/" + base));
        for (List<String> edit : edits) {
            assertThat(text).containsOnlyOnce(edit.get(0));
            text = text.replace(edit.get(0), edit.get(1));
        }
        return text;
    }

    /** What /where finds after a check; nothing for a program that is accepted. */
    public static Suspects locate(Judge judge, Problem problem, Task task, String text) {
        Cancellation never = new Cancellation();
        Submission submission = Submission.alone(new Source(Source.FILE, text));
        return judge.firstFailure(
                        new CompiledSolution(problem, task, (Executable) judge.compile(task, submission, never)), never)
                .map(failed -> new FaultLocator(
                                judge,
                                submission,
                                failed,
                                new Explainer(judge, Corpus.IDEAS).explain(failed, never),
                                Judge.ProgressListener.NONE,
                                never)
                        .locate())
                .orElse(Suspects.NONE);
    }
}
