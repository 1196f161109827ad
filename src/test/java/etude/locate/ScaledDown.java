package etude.locate;

import etude.problem.Group;
import etude.problem.InputGenerator;
import etude.problem.Instance;
import etude.problem.ModelSolver;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.problem.TestRecipe;
import java.util.List;
import java.util.Optional;

/** Proving each fix on the largest tests, and waiting out the whole limits, would take most of a test's time. */
record ScaledDown(TaughtProblem whole, Optional<InputGenerator> generator) implements Problem {
    @Override
    public String id() {
        return whole.id();
    }

    @Override
    public int timeLimitMillis() {
        return 1000;
    }

    @Override
    public int memoryMegabytes() {
        return 32;
    }

    @Override
    public List<Group> groups() {
        return whole.groups();
    }

    @Override
    public List<TestRecipe> hiddenTests() {
        return whole.hiddenTests().stream().filter(test -> test.size() <= 100).toList();
    }

    @Override
    public List<Instance> samples() {
        return whole.samples();
    }

    @Override
    public Task program() {
        return whole.program();
    }

    @Override
    public Optional<ModelSolver> model() {
        return whole.model();
    }
}
