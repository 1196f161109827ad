package etude.generated;

import etude.problem.AnswerCheck;
import etude.problem.InputGenerator;
import etude.problem.TestInput;
import etude.problem.folder.check.OutputChecker;
import etude.text.Message;
import etude.text.Output;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the generator printed for one recipe. The solution is run when its answer is first needed. */
final class GeneratedInput implements TestInput, InputGenerator.Resizable, Supplier<TestInput> {
    private static final int SEEDS_FOR_SHRINKING = 12;
    private static final int LARGEST_RESEEDED = 100;
    private static final Pattern LARGE_NUMBER = Pattern.compile("[0-9]{4}");
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s+");

    /** Among inputs of one size and length, numbers that differ show best what a program did with them. */
    static final Comparator<GeneratedInput> SIMPLEST_FIRST = Comparator.<GeneratedInput>comparingInt(
                    input -> input.recipe.size())
            .thenComparingInt(input -> input.text.length())
            .thenComparingLong(input -> input.isSmall()
                    ? -WHITE_SPACE.splitAsStream(input.text).distinct().count()
                    : 0);

    final InputRecipe recipe;
    private final JuryPrograms programs;
    private final OutputChecker checker;
    private final String text;
    private @Nullable Output answer;
    private volatile boolean answerPassesChecker;

    GeneratedInput(JuryPrograms programs, OutputChecker checker, InputRecipe recipe) {
        this.programs = programs;
        this.checker = checker;
        this.recipe = recipe;
        text = programs.generate(recipe);
    }

    GeneratedInput madeFrom(InputRecipe other) {
        return new GeneratedInput(programs, checker, other);
    }

    synchronized void setAnswer(Output known) {
        answer = known;
    }

    /** Runs the solution now, so that its fault is found before any verdict. */
    void solve() {
        rightOutput();
    }

    private synchronized Output rightOutput() {
        if (answer == null) {
            answer = programs.solve(recipe, text);
        }
        return answer;
    }

    /** Runs both programs again, which must print the same. */
    void requireRepeatable() {
        if (!programs.generate(recipe).equals(text)) {
            throw programs.generator.fault(recipe, Message.of("generated.other-input"));
        }
        if (!programs.solve(recipe, text).isSameAs(rightOutput())) {
            throw programs.solution.fault(recipe, Message.of("generated.other-answer"));
        }
    }

    /** A checker that rejects the solution's own answer would reject right programs. */
    void requireAnswerPassesChecker() {
        if (!answerPassesChecker) {
            Optional<Message> objection =
                    checker.check(summary(), text, rightOutput(), rightOutput()).objection();
            if (objection.isPresent()) {
                throw programs.solution.fault(Message.of("generated.rejected", summary(), objection.get()));
            }
            answerPassesChecker = true;
        }
    }

    /** A generator may take its size for the magnitude of one number, and that input is no large one. */
    @Override
    public int size() {
        return Math.min(recipe.size(), text.length());
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public boolean isSmall() {
        return TestInput.fitsOnScreen(text);
    }

    boolean hasLargeNumbers() {
        return LARGE_NUMBER.matcher(text).find();
    }

    @Override
    public Message summary() {
        return recipe.describe();
    }

    @Override
    public String answer() {
        return rightOutput().text();
    }

    @Override
    public AnswerCheck check(Output output) {
        if (output.isSameAs(rightOutput())) {
            return AnswerCheck.right();
        }
        AnswerCheck check = checker.check(summary(), text, rightOutput(), output);
        if (!check.isRight()) {
            requireAnswerPassesChecker();
        }
        return check;
    }

    @Override
    public OptionalLong rightWords(Output output) {
        return checker.rightWords(rightOutput(), output);
    }

    /** Only the generator knows what is valid, so these are other seeds at smaller sizes, and then this seed. */
    @Override
    public Stream<GeneratedInput> simpler() {
        int size = recipe.size();
        Stream<GeneratedInput> reseeded = TestLadder.SIZES.stream()
                .takeWhile(smaller -> smaller <= Math.min(size, LARGEST_RESEEDED))
                .flatMap(smaller -> IntStream.range(0, SEEDS_FOR_SHRINKING)
                        .mapToObj(index -> madeFrom(InputRecipe.inRow(-smaller, index, smaller)))
                        .sorted(SIMPLEST_FIRST));
        Stream<GeneratedInput> resized = (size <= LARGEST_RESEEDED
                        ? Stream.of(size / 2, size - 1)
                        : Stream.of(size / 2))
                .filter(smaller -> smaller > 0)
                .map(smaller -> madeFrom(recipe.resized(smaller)));
        return Stream.concat(reseeded, resized)
                .filter(other -> SIMPLEST_FIRST.compare(other, this) < 0 && other.text.length() <= text.length());
    }

    @Override
    public TestInput sibling(int otherSize, int variant) {
        return madeFrom(recipe.sibling(otherSize, variant));
    }

    @Override
    public TestInput get() {
        return this;
    }
}
