package etude;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.explain.Feedback;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.locate.ClearedMethods;
import etude.locate.FaultLocator;
import etude.locate.Suspects;
import etude.problem.Problems;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.text.TextKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A beginner's wrong attempt at an exercise, from src/test/resources/attempts. They are model-written from the lessons'
 * text alone, and model-labelled.
 *
 * @param lines the faulty lines, from 1
 */
public record Attempt(String problemId, String id, String kind, String cause, String text, List<Integer> lines) {

    private static final Path ROOT = Path.of("src/test/resources/attempts");
    private static final String MARK = " //!";
    private static final Pattern ENTRY = Pattern.compile("(?s)(\\S+)\nkind: (\\S+)\\s*\ncause: (.*?)\n---\n(.*)");

    /** {@code half} is "tuned" or "held-out". */
    public static List<Attempt> all(String half) {
        return Stream.of(ROOT.resolve(half).toFile().list())
                .sorted()
                .flatMap(name -> Stream.of(TextKind.DOCUMENT
                                .read(ROOT.resolve(half + "/" + name))
                                .split("(?m)^=== "))
                        .skip(1)
                        .map(entry -> parse(name.substring(0, name.indexOf('-')), entry)))
                .toList();
    }

    private static Attempt parse(String problem, String entry) {
        Matcher parts = ENTRY.matcher(entry);
        assertThat(parts.matches()).as(entry).isTrue();
        List<String> lines = parts.group(4).stripTrailing().lines().toList();
        return new Attempt(
                problem,
                parts.group(1),
                parts.group(2),
                parts.group(3),
                String.join("\n", lines).replace(MARK, ""),
                IntStream.rangeClosed(1, lines.size())
                        .filter(line -> lines.get(line - 1).endsWith(MARK))
                        .boxed()
                        .toList());
    }

    public TaughtProblem problem() {
        return Problems.named(problemId);
    }

    public Task task() {
        return problem().task(id.substring(0, id.lastIndexOf('-'))).orElseThrow();
    }

    /** As a cell that follows the model solutions of the earlier exercises. */
    public Submission submission() {
        List<Source> cells = new ArrayList<>();
        problem().tasks().stream()
                .takeWhile(earlier -> !earlier.id().equals(task().id()))
                .forEach(earlier -> cells.add(new Source(
                        cells.size() + 1,
                        TextKind.SOURCE.read(Path.of("lessons", problemId, "solutions", earlier.id() + ".java")))));
        Source own = new Source(cells.size() + 1, text);
        cells.add(own);
        return Submission.among(own, cells);
    }

    public Optional<ScoreReport.FailedTest> firstFailure(Judge judge) {
        Cancellation never = new Cancellation();
        Compilation code = judge.compile(task(), submission(), never);
        assertThat(code).as("%s", this).isInstanceOf(Executable.class);
        return judge.firstFailure(new CompiledSolution(problem(), task(), (Executable) code), never);
    }

    /** As /where does in the console, where the earlier exercises have been passed. */
    public Suspects locate(Judge judge, ScoreReport.FailedTest failed, Feedback feedback) {
        Cancellation never = new Cancellation();
        return new FaultLocator(judge, submission(), failed, feedback, Judge.ProgressListener.NONE, never)
                .sparing(ClearedMethods.among(
                        problem().tasks(),
                        judge,
                        failed.solution(),
                        submission(),
                        feedback.counterexample().orElse(failed.trial()).input(),
                        never))
                .locate();
    }

    public boolean isLabelled(Place place) {
        return place.cell() == submission().source().cell() && lines.contains(place.line());
    }

    @Override
    public String toString() {
        return problemId + " " + id;
    }
}
