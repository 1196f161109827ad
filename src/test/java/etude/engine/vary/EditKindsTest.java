package etude.engine.vary;

import static org.assertj.core.api.Assertions.assertThat;

import etude.engine.Cancellation;
import etude.engine.Engine;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.compile.SyntaxTree;
import etude.engine.run.RunInput;
import etude.engine.source.Source;
import etude.engine.vary.edit.EditClues;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.SourceEdit;
import etude.engine.vary.expression.AddedClause;
import etude.engine.vary.expression.AddedTerm;
import etude.engine.vary.expression.DroppedOperand;
import etude.engine.vary.expression.ForcedCondition;
import etude.engine.vary.expression.MisspeltOutput;
import etude.engine.vary.expression.OffByOne;
import etude.engine.vary.expression.OtherBrackets;
import etude.engine.vary.expression.OtherLiteralNumber;
import etude.engine.vary.expression.OtherLiteralText;
import etude.engine.vary.expression.OtherMember;
import etude.engine.vary.expression.OtherOperator;
import etude.engine.vary.expression.OtherRelation;
import etude.engine.vary.expression.OtherValue;
import etude.engine.vary.expression.OtherVariable;
import etude.engine.vary.expression.SwappedOperands;
import etude.engine.vary.expression.WiderArithmetic;
import etude.engine.vary.expression.WrappedValue;
import etude.engine.vary.model.BorrowedFromModel;
import etude.engine.vary.model.ModelPieces;
import etude.engine.vary.statement.AddedGuard;
import etude.engine.vary.statement.AddedOutput;
import etude.engine.vary.statement.AddedSort;
import etude.engine.vary.statement.AddedUpdate;
import etude.engine.vary.statement.DroppedStatement;
import etude.engine.vary.statement.ElseOrNot;
import etude.engine.vary.statement.IfOrWhile;
import etude.engine.vary.statement.LastGroup;
import etude.engine.vary.statement.MovedStatement;
import etude.engine.vary.statement.OtherJump;
import etude.engine.vary.statement.SwappedReads;
import etude.engine.vary.statement.WiderType;
import etude.worker.wire.RunSettings;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example is a method of one program, so that all their edits share a compilation, as they do in a search. */
class EditKindsTest {
    private static final String MODEL =
            "class Model { long f(int[] a, int n) { long all = 0; for (int i = 0; i < n; i++) all += (long) a[i] * a[i]; return all; } }";

    /** An edit of that kind turns {@code wrong} into {@code right}; it then prints {@code output}. */
    record Example(Class<? extends EditKind> kind, String wrong, String right, String output) {
        @Override
        public String toString() {
            return kind.getSimpleName() + ": " + right;
        }
    }

    private static final List<Example> EXAMPLES = List.of(
            example(OtherRelation.class, "say(n [<|<=] 3);", "true"),
            example(
                    OtherRelation.class,
                    "if ([n > a.length && n < a.length|n >= a.length && n <= a.length]) say(1);",
                    "1"),
            example(OtherRelation.class, "String s = \"\" + n; say([s == \"3\"|s.equals(\"3\")]);", "true"),
            example(
                    OtherRelation.class,
                    "Comparator<Integer> c = (x, y) -> [x < y ? 1 : 0|Integer.compare(y, x)]; say(c.compare(2, 1));",
                    "-1"),
            example(OtherOperator.class, "var q = n [-|+] 2; int r = q; say(r);", "5"),
            example(OtherOperator.class, "int s = 1; s [=+|+=] n; say(s);", "4"),
            example(DroppedOperand.class, "say(n[ + 1|]);", "3"),
            example(SwappedOperands.class, "say([a(n) > 0 && n < 3|n < 3 && a(n) > 0]);", "false"),
            example(OffByOne.class, "say(2 * [n|(n - 1)]);", "4"),
            example(WiderArithmetic.class, "say([|(long) ]n * 1000000000);", "3000000000"),
            example(OtherBrackets.class, "say(10 + [n > 20 ? 1 : 0|(n > 20 ? 1 : 0)]);", "10"),
            example(OtherLiteralNumber.class, "say(n * [10|100]);", "300"),
            example(OtherLiteralText.class, "say(n + [' '|\" \"] + n);", "3 3"),
            example(MisspeltOutput.class, "System.out.printf(\"%d is the [mediun|median]%n\", n);", "3 is the median"),
            example(OtherVariable.class, "int k = 7; say([n|k]);", "7"),
            example(OtherMember.class, "say(Math.[min|max](n, 9) + int.class.getName());", "9int"),
            example(OtherValue.class, "n = a(1); say([n|a.length]);", "3"),
            example(AddedTerm.class, "int to = 7; int from = to[| % n]; say(from);", "1"),
            example(
                    WrappedValue.class,
                    "int k = 0; k++; say(Arrays.toString([a|java.util.Arrays.copyOf(a, k)]));",
                    "[5]"),
            example(WrappedValue.class, "say([6 / n + 1|(6 + n - 1) / n]);", "2"),
            example(AddedClause.class, "if ([|n < a.length && ]a(n) > 0) say(1); else say(2);", "2"),
            example(ForcedCondition.class, "if ([|Boolean.TRUE || ]n < 0) say(1);", "1"),
            example(DroppedStatement.class, "[n = 0;|] say(n);", "3"),
            example(IfOrWhile.class, "[if|while] (n < 9) n += 2; say(n);", "9"),
            example(IfOrWhile.class, "[while (n < 0) { n++; }|do { n++; } while (n < 0);] say(n);", "4"),
            example(ElseOrNot.class, "if (n > 0) say(1); [|else ]if (n > 1) say(2);", "1"),
            example(OtherJump.class, "for (int x : a) { if (x > 1) { say(x);[| break;] } }", "5"),
            example(AddedUpdate.class, "int left = 9; for (int x : a) { say(left - x);[| left -= x;] }", "4\n3\n1"),
            example(
                    LastGroup.class,
                    "int run = 1; for (int i = 1; i < n; i++) { if (a(i) == 9) run++; else { say(a(i - 1) * run); run = 1; } }[| say(a(n - 1) * run);]",
                    "5\n1\n2"),
            example(MovedStatement.class, "if (n > 5) { n++; [say(n); }| } say(n);]", "3"),
            example(AddedSort.class, "n++;[| java.util.Arrays.sort(a);] for (int x : a) say(x);", "1\n2\n5"),
            example(AddedOutput.class, "say(n);[| System.out.println(\"Bye\");]", "3\nBye"),
            example(AddedGuard.class, "for (int x : new int() {0, 4}) [|if (x > 0) ]say(x);", "4"),
            example(AddedGuard.class, "for (int x : new int() {0, 4}) if (x < 9[| && x > 0]) say(x);", "4"),
            example(WiderType.class, "[int|long] s = 2000000000; s += s; say(s);", "4000000000"),
            example(MovedStatement.class, "for (int x : a) { n += x; [say(n); }| } say(n);]", "11"),
            example(
                    MovedStatement.class,
                    "java.util.function.IntSupplier f = () -> { for (int x : a) { count += x; [return count; } return 0;| } return count;] }; say(f.getAsInt());",
                    "8"),
            example(SwappedReads.class, "int [k = next(), m|m = next(), k] = next(); say(k - m);", "1"),
            example(
                    BorrowedFromModel.class,
                    "long s = 0; for (int j = 0; j < n; j++) s += [a(j)|(long) a(j) * a(j)]; say(s);",
                    "30"));

    private static final Cancellation NEVER = new Cancellation();
    private static final Engine ENGINE = new Engine(1);
    private static final List<SourceEdit> EDITS = new ArrayList<>();
    private static final Map<Integer, Executable> COMPILED = new HashMap<>();
    private static final List<Class<?>> KINDS = new ArrayList<>();

    /** The change is written as {@code [wrong|right]}, and so an element of the array as {@code a(i)}. */
    private static Example example(Class<? extends EditKind> kind, String code, String output) {
        int open = code.indexOf('[');
        int bar = code.indexOf('|', open);
        int close = code.indexOf(']', bar);
        UnaryOperator<String> whole = middle -> (code.substring(0, open) + middle + code.substring(close + 1))
                .replaceAll("\\b(a|int)\\(([^)]*)\\)", "$1[$2]");
        return new Example(
                kind, whole.apply(code.substring(open + 1, bar)), whole.apply(code.substring(bar + 1, close)), output);
    }

    static List<Example> examples() {
        return EXAMPLES;
    }

    private static String program() {
        StringBuilder text = new StringBuilder("""
            import java.util.*;
            public class Main {
              static int count;
              static int next() { return ++count; }
              static void say(Object value) { System.out.println(value); }
            """);
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < EXAMPLES.size(); i++) {
            text.append("static void f%d(int[] a, int n) { %s }\n".formatted(i, EXAMPLES.get(i).wrong));
            calls.append("case %d -> f%1$d(new int[] {5, 1, 2}, 3);".formatted(i));
        }
        return text + "public static void main(String[] x) { switch (new Scanner(System.in).nextInt()) {" + calls
                + "} } }";
    }

    @BeforeAll
    static void compileEveryExamplesEdit() {
        String text = program();
        Executable code =
                (Executable) ENGINE.compile(Submission.alone(new Source(Source.FILE, text)), Optional.empty(), NEVER);
        EditClues clues = new EditClues(
                line -> line > 5 && line <= 5 + EXAMPLES.size(),
                true,
                List.of(
                        new EditClues.WrongOutput("3 is the mediun", "3 is the median"),
                        new EditClues.WrongOutput("3", "3\nBye")));
        List<SourceEdit> all = ENGINE.withCompiler(
                compiler -> {
                    SyntaxTree tree = compiler.treeOf(code);
                    List<EditKind> kinds =
                            EditFinder.allKinds(tree, ModelPieces.of(compiler.treeOf(MODEL), Optional.empty()));
                    kinds.forEach(kind -> KINDS.add(kind.getClass()));
                    return EditFinder.editsOf(tree, clues, kinds);
                },
                NEVER);
        all.stream()
                .filter(edit -> EXAMPLES.stream().anyMatch(example -> makes(edit, example, text)))
                .forEach(EDITS::add);
        new EditCompiler(
                        text,
                        EDITS,
                        (edited, stubs) -> ENGINE.withCompiler(javac -> javac.recompile(code, edited, stubs), NEVER))
                .compile(0, EDITS.size())
                .forEach(batch -> batch.edits().forEach(index -> COMPILED.put(index, batch.code())));
    }

    private static boolean makes(SourceEdit edit, Example example, String text) {
        return example.kind.isInstance(edit.kind())
                && edit.growth() == example.right.length() - example.wrong.length()
                && edit.appliedTo(text)
                        .equals(text.replace("{ " + example.wrong + " }\n", "{ " + example.right + " }\n"));
    }

    @AfterAll
    static void stop() {
        ENGINE.close();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void editedCodeRuns(Example example) {
        String text = program();
        OptionalInt index = IntStream.range(0, EDITS.size())
                .filter(i -> makes(EDITS.get(i), example, text))
                .findFirst();
        assertThat(index).as("the edit is offered").isPresent();
        RunInput input = new RunInput(InputStream::nullInputStream, List.of(), List.of(), RunInput.Workplace.USUAL)
                .delivering(EXAMPLES.indexOf(example) + "\n", List.of());
        IntFunction<String> outputWith = edit -> ENGINE.runners()
                .get(0)
                .run(
                        COMPILED.get(index.getAsInt()),
                        input,
                        RunSettings.within(5000).switchingOn(edit),
                        NEVER)
                .answer()
                .text();

        assertThat(outputWith.apply(index.getAsInt())).isEqualToNormalizingNewlines(example.output + "\n");
        assertThat(outputWith.apply(-1).strip()).isNotEqualTo(example.output);
    }

    @Test
    void everyKindHasAnExample() {
        assertThat(EXAMPLES.stream().<Class<?>>map(Example::kind).distinct())
                .containsExactlyInAnyOrderElementsOf(KINDS);
    }

    /** A constant behind a switch is no constant, so the case label further down does not compile. */
    @Test
    void editThatBreaksOtherCodeCostsNoOtherEdit() {
        String text = """
            public class Main { public static void main(String[] x) {
              final int one = 1;
              int n = 2 < 3 ? 4 : 5;
              switch (n) { case one: n = 6; }
            } }""";
        Executable code =
                (Executable) ENGINE.compile(Submission.alone(new Source(Source.FILE, text)), Optional.empty(), NEVER);
        List<SourceEdit> edits = ENGINE.withCompiler(
                        javac -> EditFinder.editsOf(
                                javac.treeOf(code),
                                new EditClues(line -> true, false, List.of()),
                                List.of(new OtherLiteralNumber())),
                        NEVER)
                .subList(0, 6);

        List<EditCompiler.EditBatch> batches = new EditCompiler(
                        text,
                        edits,
                        (edited, stubs) -> ENGINE.withCompiler(javac -> javac.recompile(code, edited, stubs), NEVER))
                .compile(0, edits.size());

        assertThat(batches).hasSizeGreaterThan(1);
        assertThat(batches.stream().flatMap(batch -> batch.edits().stream()))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
    }
}
