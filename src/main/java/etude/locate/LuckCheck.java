package etude.locate;

import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.project.ProgramOnDisk;
import etude.engine.rewrite.FileGuard;
import etude.engine.run.RunResult;
import etude.engine.vary.edit.SourceEdit;
import etude.locate.rearranged.AnswerPattern;
import etude.locate.rearranged.RearrangedInputs;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.problem.folder.StatedProblem;
import etude.text.BadInput;
import etude.worker.wire.RunSettings;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A change can pass a dozen tests by luck. Where a problem has so few, and no way to make more, the changes that pass
 * are run on rearranged inputs: one is believed if it agrees with the package's accepted solution, or, where there
 * is none, if its outputs look like answers and no rival's differ.
 */
final class LuckCheck {
    private static final int ENOUGH_TESTS = 30;

    /** A change that is this much less likely than the best is no rival to it. */
    static final double RIVAL_FACTOR = 0.6;

    private static final int MOST_COMPARED = 10;
    private static final int ACCEPTED_MILLIS = 300;

    private final Workbench bench;
    private final AnswerPattern pattern;
    private final Map<String, String> answers = new LinkedHashMap<>();
    private final List<String> inputs;

    LuckCheck(Workbench bench, List<TestInput> tests) {
        this.bench = bench;
        tests.forEach(test -> answers.put(test.text(), test.answer()));
        pattern = new AnswerPattern(answers);
        inputs = RearrangedInputs.from(List.copyOf(answers.keySet()));
    }

    static boolean isNeededFor(Problem problem) {
        return problem.generator().isEmpty() && problem.hiddenTests().size() < ENOUGH_TESTS;
    }

    /** What the rearranged inputs say of the changes that pass every test. */
    sealed interface Ruling {
        /** The inputs count as fresh if an accepted solution gave their answers. */
        record Settled(EditTrials.Variant variant, int freshInputs, int rearrangedInputs) implements Ruling {}

        record RivalsDisagree() implements Ruling {}

        record AllMisbehave() implements Ruling {}
    }

    /** {@code survivors} pass every small test, and come in the order in which they are preferred. */
    Ruling ruleOn(List<EditTrials.Variant> survivors, EditTrials trials) {
        SmallTests.SmallTest test = trials.tests.failing.get(0);
        RunSettings limits = trials.tests.mixed().stream()
                .map(any -> any.limits)
                .max(Comparator.comparingLong(RunSettings::steps))
                .orElseThrow();
        // An input on which the program itself does not finish may well break the problem's rules.
        List<String> valid = List.copyOf(
                outputsOf(trials.tests.guarded(trials.draft.solution()).code(), limits, inputs, test)
                        .keySet());
        Map<String, List<String>> known = acceptedOutputs(valid, test);
        Map<EditTrials.Variant, Map<String, List<String>>> behaving = new LinkedHashMap<>();
        for (EditTrials.Variant variant : survivors.subList(0, Math.min(survivors.size(), MOST_COMPARED))) {
            Map<String, List<String>> outputs =
                    outputsOf(variant.code(), limits.switchingOn(variant.index()), valid, test);
            if (!known.isEmpty() && outputs.entrySet().containsAll(known.entrySet())) {
                return new Ruling.Settled(variant, known.size(), 0);
            }
            Map<String, List<String>> withTests = new HashMap<>(outputs);
            answers.forEach((input, answer) -> withTests.put(input, RearrangedInputs.wordsOf(answer)));
            if (known.isEmpty() && outputs.size() == valid.size() && pattern.allows(withTests)) {
                behaving.put(variant, outputs);
            }
        }
        return behaving.keySet().stream()
                .findFirst()
                .map(first -> ruleAmong(behaving, first))
                .orElse(new Ruling.AllMisbehave());
    }

    /** Nothing if the package has no accepted solution, or if that gives other words than the answers, as a checker may allow. */
    private Map<String, List<String>> acceptedOutputs(List<String> texts, SmallTests.SmallTest like) {
        Optional<Path> program =
                bench.problem() instanceof StatedProblem folder ? folder.acceptedProgram() : Optional.empty();
        Compilation compiled;
        try {
            compiled = program.map(path ->
                            bench.judge.compile(bench.solution.task(), ProgramOnDisk.at(path), bench.cancellation))
                    .orElse(new Compilation.Failed(List.of()));
        } catch (BadInput noProgram) {
            return Map.of();
        }
        if (!(compiled instanceof Executable accepted)) {
            return Map.of();
        }
        Executable code = accepted.with(new FileGuard()).restartable();
        RunSettings limits = RunSettings.within(ACCEPTED_MILLIS);
        Map<String, List<String>> onTests = outputsOf(code, limits, List.copyOf(answers.keySet()), like);
        return answers.entrySet().stream()
                        .allMatch(test ->
                                RearrangedInputs.wordsOf(test.getValue()).equals(onTests.get(test.getKey())))
                ? outputsOf(code, limits, texts, like)
                : Map.of();
    }

    /** A slip that is mended in one branch is there in its twin too, though no test may show it. */
    private static Ruling ruleAmong(
            Map<EditTrials.Variant, Map<String, List<String>>> behaving, EditTrials.Variant first) {
        EditTrials.Variant best = first;
        for (EditTrials.Variant other : behaving.keySet()) {
            if (other.edit().includes(best.edit()) && !Objects.equals(behaving.get(other), behaving.get(best))) {
                best = other;
            }
        }
        SourceEdit chosen = best.edit();
        Map<String, List<String>> outputs = behaving.get(best);
        return behaving.entrySet().stream()
                        .filter(rival -> rival.getKey().edit().likelihood() >= RIVAL_FACTOR * chosen.likelihood()
                                && !chosen.includes(rival.getKey().edit()))
                        .allMatch(rival -> rival.getValue().equals(outputs))
                ? new Ruling.Settled(best, 0, Objects.requireNonNull(outputs).size())
                : new Ruling.RivalsDisagree();
    }

    /** The words of each output, by input, for the runs that finish. */
    private Map<String, List<String>> outputsOf(
            Executable code, RunSettings limits, List<String> texts, SmallTests.SmallTest like) {
        List<RunResult> runs = bench.shareOut(
                texts,
                Long.MIN_VALUE,
                (text, runner) ->
                        bench.run(code, like.given.delivering(text, List.of()), text.length(), limits, runner));
        Map<String, List<String>> outputs = new LinkedHashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            if (runs.get(i).finished()) {
                outputs.put(
                        texts.get(i),
                        RearrangedInputs.wordsOf(runs.get(i).answer().text()));
            }
        }
        return outputs;
    }
}
