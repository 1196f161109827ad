package etude.debug;

import etude.engine.Cancellation;
import etude.engine.expression.ExpressionCompiler;
import etude.engine.expression.TypedExpression;
import etude.engine.run.Failure;
import etude.text.BadInput;
import etude.text.Message;
import etude.worker.wire.CodeMap;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers what is typed about a recording: an expression's value at a step, and the step at which a condition holds. */
final class ExpressionQueries {
    private final Recording recording;
    private final ExpressionCompiler compiler;
    private final CodeMap map;

    ExpressionQueries(Recording recording) {
        this.recording = recording;
        compiler = new ExpressionCompiler(recording.runs.solution.code(), recording.runs.program);
        map = recording.runs.program.probed().probes().map();
    }

    /** As text. The step must be in the recording's window. */
    String valueAt(RecordLog.RecordedStep step, String typed, Cancellation cancellation) {
        TypedExpression expression = new TypedExpression(typed);
        List<RecordLog.Variable> variables = recording.variablesAt(step).stream()
                .map(StepPicture.ShownVariable::state)
                .toList();
        // What the step already shows whole needs no run, and so is there for a program that does not repeat itself.
        for (RecordLog.Variable variable : variables) {
            if (variable.name().equals(typed.strip()) && (!variable.text().contains("…") || !recording.repeats())) {
                return withSize(variable.text(), variable.size());
            }
        }
        ExpressionCompiler.CompiledExpression compiled = compile(
                expression,
                new ExpressionCompiler.LineInMethod(
                        map.sites().get(step.firstSite()).method(), step.line(), step.locals()),
                variables.stream().map(RecordLog.Variable::name).toList(),
                cancellation);
        RecordAnswer answer = recording.valueAt(step, compiled, cancellation);
        if (answer instanceof RecordAnswer.ThrownException thrown) {
            throw new BadInput("debug.expression-throws", headlineOf(thrown.exception()));
        }
        return answer instanceof RecordAnswer.ValueAsText value
                ? withSize(value.text(), value.size())
                : Boolean.toString(((RecordAnswer.TruthValue) answer).holds());
    }

    private static String withSize(String text, int size) {
        return size > 0 && text.contains("…") ? text + " (" + size + ")" : text;
    }

    /**
     * The first step from {@code from} on after which the condition holds, or else the first of all.
     *
     * @param line a line of the compiled text that has code
     */
    long stepWhere(int line, String typed, long from, Cancellation cancellation) {
        TypedExpression condition = new TypedExpression(typed);
        ExpressionCompiler.CompiledExpression compiled = compileOn(line, condition, cancellation);
        RecordAnswer answer = recording.stepWhere(line, compiled, from, cancellation);
        String label = recording.placeOfLine(line).label();
        if (answer instanceof RecordAnswer.HoldsAt found) {
            return found.step();
        } else if (answer instanceof RecordAnswer.NeverHolds never) {
            Message reason = Message.of(never.hasLineRun() ? "debug.never-holds" : "debug.never-runs", label);
            throw new BadInput(never.thrown()
                    .map(thrown -> reason.and(Message.of("debug.condition-threw", headlineOf(thrown))))
                    .orElse(reason));
        }
        throw new BadInput("debug.not-a-condition");
    }

    /** A line with a lambda lies in two methods. The condition is for the first that has its variables. */
    private ExpressionCompiler.CompiledExpression compileOn(
            int line, TypedExpression condition, Cancellation cancellation) {
        List<Integer> methods = map.sites().stream()
                .filter(site -> site.line() == line)
                .map(CodeMap.Site::method)
                .distinct()
                .sorted(Comparator.comparing(
                        method -> map.methods().get(method).name().equals(CodeMap.LAMBDA)))
                .toList();
        List<BadInput> refusals = new ArrayList<>();
        for (int method : methods) {
            List<CodeMap.Local> all = map.methods().get(method).locals();
            List<Integer> locals = IntStream.range(0, all.size())
                    .filter(local -> all.get(local).declaredOn().contains(line) || isInScopeOn(line, method, local))
                    .boxed()
                    .toList();
            List<String> names = locals.stream()
                    .map(local -> all.get(local).name())
                    .filter(name -> !name.equals("this"))
                    .distinct()
                    .toList();
            try {
                return compile(
                        condition, new ExpressionCompiler.LineInMethod(method, line, locals), names, cancellation);
            } catch (BadInput refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }

    private boolean isInScopeOn(int line, int method, int local) {
        return map.sites().stream()
                .filter(site -> site.line() == line && site.method() == method && site.startsLine())
                .anyMatch(site -> IntStream.of(site.slots()).anyMatch(slot -> slot == local));
    }

    private ExpressionCompiler.CompiledExpression compile(
            TypedExpression expression,
            ExpressionCompiler.LineInMethod at,
            List<String> visible,
            Cancellation cancellation) {
        return recording.runs.engine.withCompiler(
                javac -> compiler.compile(expression, at, visible, javac), cancellation);
    }

    private static String headlineOf(ExceptionTrace thrown) {
        return Failure.of(thrown.type(), thrown.message(), Stream.empty()).headline();
    }
}
