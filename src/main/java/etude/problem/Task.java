package etude.problem;

import etude.figure.Figure;
import etude.figure.Tone;
import etude.text.Message;
import etude.text.Output;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something for the learner to write: an exercise method or the whole program. */
public sealed interface Task {
    String PROGRAM = "program";

    /** The method's name, or {@link #PROGRAM}. */
    String id();

    /** A right output for the input. */
    String expected(TestInput input);

    /** Works the input out once, for both giving it and checking the answer. */
    Posed pose(TestInput input);

    /** {@code arguments} are those of an exercise method; a program has none. */
    record Posed(List<Object> arguments, Function<Output, AnswerCheck> checker) {}

    default AnswerCheck check(TestInput input, Output output) {
        return pose(input).checker().apply(output);
    }

    /** The part of an output that two solutions with one idea share. */
    String gistOf(TestInput input, Output output);

    Diagnoser diagnoser();

    /** Pictures in which it can be seen where an output parts from a right one. */
    List<Figure> account(Instance input, Output output);

    /** Names a problem's own mistakes from how the code behaves. */
    interface Diagnoser {

        Diagnoser NONE = (code, failing) -> Optional.empty();

        /** Empty unless the evidence is clear. */
        Optional<Mistake> diagnose(Subject code, Instance failing);
    }

    /** The learner's code, as far as a diagnoser may see it. */
    interface Subject {
        /** What it gives for the input; empty if it crashes or does not finish. */
        Optional<Output> run(Instance input);
    }

    record Program(Diagnoser diagnoser) implements Task {
        @Override
        public String id() {
            return PROGRAM;
        }

        @Override
        public String expected(TestInput input) {
            return input.answer();
        }

        @Override
        public Posed pose(TestInput input) {
            return new Posed(List.of(), input::check);
        }

        @Override
        public String gistOf(TestInput input, Output output) {
            return input.gistOf(output);
        }

        @Override
        public List<Figure> account(Instance input, Output output) {
            return input.compare(output);
        }
    }

    /**
     * A method whose arguments are derived from an input, so that the problem's tests and shrinking
     * serve it too. Its result reaches the checker as text, in the form of {@link MethodResults}.
     */
    record Exercise(
            String signature,
            BiFunction<Instance, Output, List<Figure>> account,
            Function<Instance, MethodCall> call,
            Diagnoser diagnoser)
            implements Task {
        @Override
        public String id() {
            return signature.substring(signature.indexOf(' ') + 1, signature.indexOf('('));
        }

        @Override
        public Posed pose(TestInput input) {
            MethodCall posed = callOn(input);
            return new Posed(
                    posed.arguments(),
                    output -> MethodResults.parse(output)
                            .map(posed.checker())
                            .orElse(AnswerCheck.wrong(
                                    MethodResults.isNull(output) ? "problem.null" : "problem.null-row")));
        }

        @Override
        public String gistOf(TestInput input, Output output) {
            return callOn(input).answers() == Answers.ROWS_IN_ANY_ORDER
                    ? output.text().lines().sorted().collect(Collectors.joining("\n"))
                    : output.text();
        }

        public List<String> parameters() {
            return Stream.of(signature.split("[(,)]"))
                    .skip(1)
                    .map(parameter -> parameter.substring(parameter.lastIndexOf(' ') + 1))
                    .toList();
        }

        /** Those of the result: 0 for a number, 1 for an array and 2 for a table. */
        public int dimensions() {
            return (int) signature
                    .substring(0, signature.indexOf(' '))
                    .chars()
                    .filter(c -> c == '[')
                    .count();
        }

        public MethodCall callOn(TestInput input) {
            return call.apply(input.modelled().orElseThrow());
        }

        @Override
        public String expected(TestInput input) {
            return MethodResults.text(callOn(input).expected().get());
        }

        @Override
        public List<Figure> account(Instance input, Output output) {
            return account.apply(input, output);
        }

        /** The call as Java would write it, cut if long. */
        public String callText(TestInput input) {
            return callOn(input).arguments().stream()
                    .map(MethodResults::literal)
                    .collect(Collectors.joining(", ", id() + "(", ")"));
        }
    }

    /** For /why: shows the named picture, which holds the right result. */
    static BiFunction<Instance, Output, List<Figure>> picture(String name) {
        return (input, output) -> Stream.concat(
                        Stream.of(new Figure.Caption(Message.of("problem.right-picture"), Tone.STRONG)),
                        input.trace().picture(name).stream())
                .toList();
    }

    /** Which results are right, beside the model's. */
    enum Answers {
        ONE,
        ROWS_IN_ANY_ORDER,
        MANY
    }

    /** One call of an exercise method. Arguments are {@code Integer}, {@code int[]} or {@code int[][]}. */
    record MethodCall(
            List<Object> arguments,
            Answers answers,
            Supplier<long[][]> expected,
            Function<long[][], AnswerCheck> checker) {
        public static MethodCall number(List<Object> arguments, long expected) {
            return new MethodCall(
                    arguments,
                    Answers.ONE,
                    () -> new long[][] {{expected}},
                    actual -> actual[0][0] == expected
                            ? AnswerCheck.right()
                            : new AnswerCheck.OtherNumber(actual[0][0], expected));
        }

        /** A call with only one right array. */
        public static MethodCall exact(List<Object> arguments, long[][] expected) {
            return new MethodCall(
                    arguments, Answers.ONE, () -> expected, actual -> MethodResults.compare(expected, actual));
        }
    }
}
