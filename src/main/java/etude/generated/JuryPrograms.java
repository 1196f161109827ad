package etude.generated;

import etude.engine.Cancellation;
import etude.engine.run.RunInput;
import etude.engine.run.RunResult;
import etude.text.Message;
import etude.text.Output;
import etude.text.TextKind;
import etude.worker.wire.RunSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder's generator, solution and any Java checker. Whatever goes wrong in them is a fault of the folder. */
final class JuryPrograms implements AutoCloseable {
    static final String SOLUTION = "Solution.java";
    static final String GENERATOR = "Generator.java";

    /** A program is said to hang only after this many time limits. */
    private static final int PATIENCE = 3;

    private static final int LEAST_PATIENCE_MILLIS = 1000;
    private static final int ITEMS_PER_MILLI = 100;

    final FolderProgram generator;
    final FolderProgram solution;
    private final Optional<FolderProgram> checker;

    /** Requested when the folder is closed. */
    private final Cancellation closing = new Cancellation();

    /** The folder's own. */
    final int timeLimitMillis;

    JuryPrograms(Path folder, Optional<FolderProgram> checker, int timeLimitMillis, RunInput.Workplace workplace) {
        generator = new FolderProgram(folder.resolve(GENERATOR), RunInput.Workplace.USUAL);
        solution = new FolderProgram(folder.resolve(SOLUTION), workplace);
        this.checker = checker;
        this.timeLimitMillis = timeLimitMillis;
    }

    private Stream<FolderProgram> all() {
        return Stream.concat(Stream.of(generator, solution), checker.stream());
    }

    void compile() {
        all().forEach(FolderProgram::startWorker);
        all().forEach(FolderProgram::compiled);
    }

    RunSettings patience() {
        return RunSettings.within(Math.max(LEAST_PATIENCE_MILLIS, PATIENCE * timeLimitMillis));
    }

    String generate(InputRecipe recipe) {
        RunSettings limits = RunSettings.within(patience().millis() + recipe.size() / ITEMS_PER_MILLI);
        RunResult run = generator.run("", recipe.arguments(), limits, closing);
        if (!run.finished()) {
            throw generator.fault(recipe, FolderProgram.trouble(run, limits));
        }
        String input = TextKind.withUnixLineEnds(run.answer().text());
        if (input.isEmpty()) {
            throw generator.fault(recipe, Message.of("generated.silent"));
        }
        return input;
    }

    RunResult trySolving(String input, RunSettings limits) {
        return solution.run(input, List.of(), limits, closing);
    }

    Output solve(InputRecipe recipe, String input) {
        RunResult run = trySolving(input, patience());
        if (!run.finished()) {
            throw solution.fault(recipe, FolderProgram.trouble(run, patience()));
        }
        return run.answer();
    }

    void endWorkers() {
        generator.endWorker();
        solution.endWorker();
    }

    @Override
    public void close() {
        closing.request();
        all().forEach(FolderProgram::close);
    }
}
