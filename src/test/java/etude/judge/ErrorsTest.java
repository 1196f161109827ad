package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.run.Failure;
import etude.explain.Feedback;
import etude.problem.Mistake;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.text.BadInput;
import etude.text.Language;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors point to the learner's own text. */
class ErrorsTest extends Judging {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "package p;~~class M {~  public static void main(String[] a) {~    int x = 1~  }~} | 5 | 14 | ';' expected",
                "int f() { return totl; }~void main() { f(); } | 1 | 18 | totl is not declared yet",
                "class M {~\tpublic static void main(String[] a) {~\t\tint x = 1L;~}} | 3 | 11 | possible lossy conversion",
                "import org.apache.commons.lang3.StringUtils;~void main() {} | 1 | 32 | only Java's standard library",
                "import com.google.gson.Gson;~void main() {} | 1 | 23 | only Java's standard library",
                "void main() {}~static String toString() { return \"\"; } | 2 | 1 | toString() belongs inside a class",
                "n, k = map(int, input().split())~print(9) | 1 | 1 | This looks like Python",
                "// Hokej~#include <iostream>~int main() {} | 2 | 1 | This looks like C++",
                "void main() {~  System.out.println(“9”);~} | 2 | 22 | curly quote",
                "class M {~  public static void main(String[] a) {~  }}~} | 4 | 1 | closes nothing",
                "class M {~  public static void main(String[] a) {~} | 1 | 9 | never closed",
                "class M {~  public static int main(String[] a) { return 0; }~} | 2 | 21 | public static void main(String[] args)",
                "package p; import static p.U.*;~class U { static int one = 1; }~class M { void main() { int x = one + one + two; } } | 3 | 45 | two is not declared yet",
                "void main() {~  int s = 0;~  for (int i = 0; i < 3; i++);~    s += i;~} | 4 | 10 | The for on line 3 has a semicolon",
                "void main() {~  for (int i = 0; i < 3; i++) { int last = i; }~  int x = last;~} | 3 | 11 | The last of line 2 is used where it cannot be seen",
                "void main() {~  int x = Math.max(1, late);~  int late = 2;~} | 2 | 23 | late is not declared yet",
                "class M {} | 1 | 1 | There is no method main"
            })
    void compileErrorHasItsPlaceAndAPlainSentence(String text, int line, int column, String words) {
        ScoreReport report = check(text.replace('~', '\n'));

        assertThat(report.verdict()).isEqualTo(Verdict.COMPILE_ERROR);
        Diagnostic first = report.diagnostics().get(0);
        String said = first.message().in(Language.EN)
                + first.advice().map(advice -> advice.in(Language.EN)).orElse("");
        assertThat(said).contains(words).doesNotContain("REPL", "JShell", "Etude");
        assertThat(List.of(first.place().line(), first.place().column())).containsExactly(line, column);
    }

    @Test
    void otherSignatureIsNamed() {
        ScoreReport report = check("hypercheckers", "countScores", "int countScores(int[] cards, int k) { return 0; }");

        assertThat(report.diagnostics().get(0).message().in(Language.EN))
                .endsWith("long countScores(int[] cards, int k)");
    }

    @Test
    void exceptionHasTheLearnersFramesAlone() {
        Failure failure = onSample("""
                package p;

                import java.util.*;

                public class Main {
                    public static void main(String[] args) {
                        List.of(1).forEach(x -> Box.open(new Main()));
                    }
                }

                class Box {
                    static void open(Object thing) {
                        Box box = (Box) thing;
                    }
                }
                """).failure().orElseThrow();

        assertThat(failure.headline()).isEqualTo("ClassCastException: class p.Main cannot be cast to class p.Box");
        assertThat(failure.frames())
                .extracting(frame -> frame.method() + ":" + frame.place().line())
                .containsExactly("open:13", "main:7");
    }

    @Test
    void sourceOverOneMegabyteIsRefused() {
        assertThatThrownBy(() -> check("//" + "я".repeat(600_000)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("1 MB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "writer never flushed | Call flush()",
                "answer in double | printed from a double",
                "debug lines on standard output | Send debug output to System.err",
                "label before the answer | words or punctuation",
                "answer on standard error | went to standard error",
                "product in int | 3 × 715827883 is too large for int, and became -2147483647"
            })
    void mistakeIsSaidExactly(String name, String words) {
        Feedback feedback = explain(Corpus.wrongSource("hypercheckers", name));

        assertThat(feedback.finding().orElseThrow().mistake().advice().in(Language.EN))
                .contains(words);
    }

    private static Feedback explainMethod(String task, String text) {
        TaughtProblem problem = Problems.named("hypercheckers");
        return explainer.explain(firstFailure(problem, problem.task(task).orElseThrow(), text), new Cancellation());
    }

    @Test
    void faultThatLoopsOnSomeInputsAndAnswersWronglyOnOthersIsNamed() {
        Feedback feedback = explainMethod("windowSizes", """
                int[] windowSizes(int[] values, int k) {
                    int[] sizes = new int[values.length];
                    int right = 0;
                    for (int left = 0; left < values.length; left++) {
                        while (right + 1 < values.length && values[right + 1] <= (long) values[left] * k);
                            right++;
                        sizes[left] = right - left + 1;
                    }
                    return sizes;
                }
                """);

        assertThat(feedback.finding().orElseThrow().mistake().id()).isEqualTo("stray-semicolon");
        assertThat(feedback.counterexample()).isPresent();
    }

    @Test
    void sumInAnIntIsNotToldToCast() {
        Feedback feedback = explainMethod("scoresFor", """
                long scoresFor(int count, int w, int t) {
                    int sum = 3 * t + (count > 1 ? 3 * w : 0) + (count > 2 ? 1 : 0);
                    for (int i = 0; i < w; i++) sum += 6 * i;
                    return sum;
                }
                """);

        assertThat(feedback.finding().orElseThrow().mistake().advice().in(Language.EN))
                .contains("keep it in a long");
    }

    @Test
    void rowsThatWereNeverMadeAreNamed() {
        String method = "int[][] multiplicities(int[] cards) { int[][] table = new int[2][]; %s return table; }";
        Feedback returned = explainMethod("multiplicities", method.formatted(""));
        Feedback written = explainMethod("multiplicities", method.formatted("table[0][0] = 1;"));

        assertThat(returned.finding()).isEmpty();
        assertThat(returned.complaint().orElseThrow().in(Language.EN)).contains("null in place of a row");
        assertThat(written.failure().flatMap(Failure::advice).orElseThrow().in(Language.EN))
                .startsWith("An element of an array was null");
    }

    @Test
    void inputPathOfTheLearnersComputerIsNamed() {
        Feedback feedback = explain(main("new Scanner(new File(\"C:/Users/me/input.txt\"));"));

        assertThat(feedback.finding().orElseThrow().mistake().advice().in(Language.EN))
                .contains("a file that a judge does not have");
    }

    @Test
    void stringThatGrowsByPlusIsToldFromASlowMethod() {
        Feedback feedback = explain(
                Corpus.read("hypercheckers/right/two-pointers.java")
                        .replace(
                                "System.out.println(",
                                "String all = \"\"; for (int i = 0; i < 4 * n; i++) all += i + \" \"; System.out.println("),
                500);

        assertThat(feedback.finding().orElseThrow().mistake())
                .isEqualTo(Mistake.of("growing-string", "judge.slow-strings"));
        assertThat(feedback.growth()).isEmpty();
    }

    @Test
    void endlessLoopIsToldFromASlowMethod() {
        Feedback feedback = explain(main("int x = 1;\nwhile (x != 0) x |= 1;"), 300);

        assertThat(feedback.finding().orElseThrow().mistake()).isEqualTo(Mistake.of("endless-loop", "judge.endless"));
        assertThat(feedback.failure().orElseThrow().frames().get(0).place().line())
                .isEqualTo(4);
        assertThat(feedback.growth()).isEmpty();
    }
}
