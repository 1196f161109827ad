package etude.explain;

import etude.engine.Cancellation;
import etude.engine.OptionalWork;
import etude.explain.evidence.IdeaSolutions;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.idea.WrongIdea;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Explains failed checks, for one thread at a time. The verdict never depends on it: what it cannot do, it says. */
public final class Explainer {

    /** Where the known wrong ideas of a task come from. */
    public interface IdeaSource {
        List<WrongIdea> wrongIdeas(Problem problem, Task task);
    }

    private record TaskIdeas(String task, List<WrongIdea> ideas) {}

    private final Judge judge;
    private final IdeaSource ideas;
    private final Map<TaskIdeas, IdeaSolutions> compiled = new HashMap<>();

    /** It keeps the wrong solutions that it has compiled and run, so one explainer is quicker than many. */
    public Explainer(Judge judge, IdeaSource ideas) {
        this.judge = judge;
        this.ideas = ideas;
    }

    /** Looks for a small failing input and the mistake behind it. It takes up to a few seconds. */
    public Feedback explain(ScoreReport report, Cancellation cancellation) {
        return report.failure().map(failed -> explain(failed, cancellation)).orElse(Feedback.NONE);
    }

    public Feedback explain(ScoreReport.FailedTest failed, Cancellation cancellation) {
        return OptionalWork.attempt(
                () -> new FailureAnalysis(
                                failed, judge.engine(), Optional.of(solutionsFor(failed.solution())), cancellation)
                        .feedback(),
                Feedback::notDone);
    }

    /** Only what helps to find the wrong line, which is quicker. It is not for showing. */
    public static Feedback cluesToTheLine(Judge judge, ScoreReport.FailedTest failed, Cancellation cancellation) {
        return OptionalWork.attempt(
                () -> new FailureAnalysis(failed, judge.engine(), Optional.empty(), cancellation).feedback(),
                Feedback::notDone);
    }

    private IdeaSolutions solutionsFor(CompiledSolution solution) {
        Problem problem = solution.problem();
        Task task = solution.task();
        return compiled.computeIfAbsent(
                new TaskIdeas(task.id(), ideas.wrongIdeas(problem, task)),
                key -> new IdeaSolutions(problem, task, key.ideas));
    }
}
