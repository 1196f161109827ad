package etude.explain.evidence;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import etude.problem.idea.WrongIdea;
import etude.text.Message;
import etude.text.Output;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wrong solutions that are known for one task. Each is compiled once, and run on an input at most once. */
public final class IdeaSolutions {

    /** One wrong solution of an idea. */
    public record IdeaVersion(WrongIdea idea, WrongIdea.WrongSolution file) {}

    /** What is kept of a run: enough to compare it, and no output. */
    private record Behaviour(boolean passed, String gist) {
        boolean agreesWith(Behaviour other) {
            return (passed && other.passed) || gist.equals(other.gist);
        }
    }

    private record Compiled(
            IdeaVersion version, CompiledSolution solution, int switchedOn, Map<Integer, Behaviour> seen) {}

    private final Problem problem;
    private final Task task;
    private final List<IdeaVersion> versions;
    private @Nullable List<TestInput> inputs;
    private @Nullable List<Compiled> compiled;

    public IdeaSolutions(Problem problem, Task task, List<WrongIdea> ideas) {
        this.problem = problem;
        this.task = task;
        versions = ideas.stream()
                .flatMap(idea -> idea.versions().stream().map(file -> new IdeaVersion(idea, file)))
                .toList();
    }

    boolean isEmpty() {
        return versions.isEmpty();
    }

    List<TestInput> inputs() {
        if (inputs == null) {
            inputs = Investigation.typicalInputs(problem);
        }
        return inputs;
    }

    /** Whether enough of these runs end with a wrong result. All crashes look alike, and so tell nothing. */
    boolean showsAnIdea(List<JudgedRun> runs) {
        return runs.stream()
                        .filter(run -> run.run().finished() && !run.passed())
                        .filter(run -> !behaviourOf(run)
                                .gist
                                .equals(task.gistOf(run.input(), Output.of(task.expected(run.input())))))
                        .count()
                >= Investigation.LEAST_FAILURES;
    }

    /** The versions that behave as these runs, one on each input, did. */
    Stream<IdeaVersion> alikeTo(List<JudgedRun> runs, BudgetedRunner runner) {
        List<Behaviour> wanted = runs.stream().map(this::behaviourOf).toList();
        // A failing input tells two wrong solutions apart soonest.
        List<Integer> order = IntStream.range(0, runs.size())
                .boxed()
                .sorted(Comparator.comparing(index -> wanted.get(index).passed))
                .toList();
        return compiled(runner).stream()
                .filter(wrong -> order.stream()
                        .allMatch(index -> wrong.seen
                                .computeIfAbsent(index, at -> behaviourOf(run(wrong, inputs().get(at), runner)))
                                .agreesWith(wanted.get(index))))
                .map(Compiled::version);
    }

    /** What keeps each version from ever being named, or being named rightly. */
    public Map<IdeaVersion, Message> flaws(Engine engine, Cancellation cancellation) {
        Map<IdeaVersion, Message> flaws = new LinkedHashMap<>();
        compiled = engine.withCompiler(compiler -> compile(compiler, flaws::put), cancellation);
        for (Compiled wrong : compiled) {
            BudgetedRunner runner = new BudgetedRunner(wrong.solution, engine, cancellation);
            List<JudgedRun> runs =
                    inputs().stream().map(input -> run(wrong, input, runner)).toList();
            IntStream.range(0, runs.size()).forEach(at -> wrong.seen.putIfAbsent(at, behaviourOf(runs.get(at))));
            if (!showsAnIdea(runs)) {
                flaws.put(
                        wrong.version,
                        Message.of("explain.idea-unseen", task.id(), Investigation.LEAST_FAILURES, runs.size()));
                continue;
            }
            alikeTo(runs, runner)
                    .findFirst()
                    .filter(first -> !first.equals(wrong.version))
                    .ifPresent(first ->
                            flaws.put(wrong.version, Message.of("explain.idea-alike", task.id(), first.file.path())));
        }
        return flaws;
    }

    private Behaviour behaviourOf(JudgedRun run) {
        return new Behaviour(run.passed(), Investigation.behaviour(task, run));
    }

    private static JudgedRun run(Compiled wrong, TestInput input, BudgetedRunner runner) {
        return runner.run(wrong.solution, input, Investigation.BRIEFLY.switchingOn(wrong.switchedOn));
    }

    private List<Compiled> compiled(BudgetedRunner runner) {
        if (compiled == null) {
            compiled = runner.withCompiler(compiler -> compile(compiler, (version, error) -> {}));
        }
        return compiled;
    }

    private List<Compiled> compile(SubmissionCompiler compiler, BiConsumer<IdeaVersion, Message> refused) {
        List<Compiled> all = new ArrayList<>();
        versions.stream()
                .collect(
                        Collectors.groupingBy(version -> version.idea.model(), LinkedHashMap::new, Collectors.toList()))
                .forEach((model, ofModel) -> {
                    IdeaCompiler ideas = new IdeaCompiler(compiler, task, model);
                    Optional<Executable> together = ideas.together(
                            ofModel.stream().map(version -> version.file.text()).toList());
                    for (int i = 0; i < ofModel.size(); i++) {
                        IdeaVersion version = ofModel.get(i);
                        Compilation code = together.isPresent() ? together.get() : ideas.alone(version.file.text());
                        if (code instanceof Executable runnable) {
                            all.add(new Compiled(
                                    version,
                                    new CompiledSolution(problem, task, runnable),
                                    together.isPresent() ? i : 0,
                                    new HashMap<>()));
                        } else {
                            refused.accept(
                                    version,
                                    Message.of(
                                            "lesson.not-compiled",
                                            ((Compilation.Failed) code)
                                                    .diagnostics()
                                                    .get(0)
                                                    .message()));
                        }
                    }
                });
        return all;
    }
}
