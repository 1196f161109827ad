package etude.judge;

import etude.problem.Group;
import etude.problem.InputGenerator;
import etude.problem.ModelSolver;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A problem with another time limit. */
public record RetimedProblem(Problem problem, int timeLimitMillis) implements Problem {
    @Override
    public String id() {
        return problem.id();
    }

    @Override
    public List<Group> groups() {
        return problem.groups();
    }

    @Override
    public List<? extends Supplier<? extends TestInput>> hiddenTests() {
        return problem.hiddenTests();
    }

    @Override
    public List<? extends TestInput> samples() {
        return problem.samples();
    }

    @Override
    public Task program() {
        return problem.program();
    }

    @Override
    public Optional<InputGenerator> generator() {
        return problem.generator();
    }

    @Override
    public Optional<ModelSolver> model() {
        return problem.model();
    }
}
