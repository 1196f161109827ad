package etude.explain;

import static org.assertj.core.api.Assertions.assertThat;

import etude.Corpus;
import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Source;
import etude.explain.evidence.Finding;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.problem.folder.FolderOptions;
import etude.problem.folder.FolderProblem;
import etude.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each example is a right and a wrong form of one program. The right one gives the answers of a folder of small tests. */
class EvidenceTest {
    private static final List<String> INPUTS = List.of(
            "1 2 3",
            "3 1 2",
            "5 5 2",
            "2 7 4 4",
            "9 8 6 3",
            "4 4 4",
            "1 3 5 7 9",
            "6 2 6 1 8",
            "300 300 7",
            "17 200 200 64",
            "8 3",
            "2 9",
            "1000 33 1000 18",
            "7 1 7",
            "12 40 13 25 11",
            "20000001 3 51",
            "30000003 16 5 1",
            "40000001 2 6");
    private static final String PROGRAM = """
            import java.util.*;
            public class Main { static int kept; static void say(Object x) { System.out.println(x); } public static void main(String[] args) {
            Scanner in = new Scanner(System.in); String line = in.nextLine(); int[] a = Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray(); int n = a.length, s = 0;
            %s
            } }""";
    private static final int BODY_LINE = 4;
    private static final Cancellation NEVER = new Cancellation();
    private static final Judge JUDGE = new Judge(1);

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        JUDGE.close();
    }

    /** The change is written as {@code «wrong¦right»}, and a line end as {@code ~}. */
    private Optional<Finding> findingOn(String example) throws IOException {
        String right = example.replaceAll("«[^¦]*¦([^»]*)»", "$1");
        for (int i = 0; i < INPUTS.size(); i++) {
            Files.writeString(folder.resolve(i + ".in"), INPUTS.get(i) + "\n");
            Files.writeString(folder.resolve(i + ".ans"), Integer.toString(i));
        }
        CompiledSolution model = compiled(right);
        for (Supplier<? extends TestInput> test : model.problem().hiddenTests()) {
            Files.writeString(
                    folder.resolve(test.get().answer() + ".ans"),
                    JUDGE.run(model, test.get(), NEVER).run().answer().text());
        }
        ScoreReport.FailedTest failed = JUDGE.firstFailure(compiled(example.replaceAll("«([^¦]*)¦[^»]*»", "$1")), NEVER)
                .orElseThrow();
        Feedback feedback = new Explainer(JUDGE, Corpus.IDEAS).explain(failed, NEVER);
        assertThat(feedback.notDone()).isEmpty();
        return feedback.finding();
    }

    private CompiledSolution compiled(String body) {
        Problem problem = FolderProblem.open(folder, FolderOptions.NONE, folder.resolve("cache"));
        Source source = new Source(Source.FILE, PROGRAM.formatted(body.replace('~', '\n')));
        return new CompiledSolution(problem, problem.program(), (Executable)
                JUDGE.compile(problem.program(), Submission.alone(source), NEVER));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "stray-semicolon § for (int x : a) { if (x > 3)«;¦» s++; } say(s);",
                "missing-braces § if (a[0] > 4)«¦ {»~    s++;~    s += 10;«¦ }»~say(s);",
                "discarded-result § «¦line = »line.replace(' ', '-'); say(line);",
                "string-identity § String[] w = line.split(\" \"); say(«w[0] == w[1]¦w[0].equals(w[1])»);",
                "box-identity § Integer x = a[0], y = a[1]; say(«x == y¦x.equals(y)»);",
                "eager-operator § while (s < n «&¦&&» a[s] > 2) s++; say(s);",
                "late-bound-test § while («a[s] > 2 && s < n¦s < n && a[s] > 2») s++; say(s);",
                "reversed-operator § for (int x : a) s «=+¦+=» x; say(s);",
                "lost-increment § for (int x : a) «s = s++¦s++»; say(s);",
                "assigned-condition § boolean big = a[0] > 4; if (big «=¦==» true) s = 1; say(s);",
                "changed-copy § «for (int x : a) x = 2 * x;¦for (int i = 0; i < n; i++) a[i] *= 2;» say(a[0]);",
                "char-arithmetic § say(a[0] + «' '¦\" \"» + a[1]);",
                "joined-numbers § say(\"\" + «a[0] + a[1]¦(a[0] + a[1])»);",
                "array-as-list § say(«Arrays.asList(a).contains(4)¦Arrays.stream(a).anyMatch(x -> x == 4)»);",
                "printed-array § «System.out.println(a);¦for (int x : a) say(x);»",
                "shared-array § int[] b = a«¦.clone()»; Arrays.sort(b); say(a[0] + b[n - 1]);",
                "shared-row § List<int[]> rows = new ArrayList<>(); int[] row = {0}; for (int x : a) { row[0] = x; rows.add(row«¦.clone()»); } say(rows.get(0)[0] + n);",
                "hash-order § Set<Integer> all = new «Hash¦Tree»Set<>(); for (int x : a) all.add(x); for (int x : all) say(x);",
                "integer-division § double half = «¦(double) »a[0] / 2; say(half);",
                "conditional-precedence § for (int x : a) s = s + «x > 3 ? 1 : 0¦(x > 3 ? 1 : 0)»; say(s);",
                "caret-for-power § say(«n ^ 2¦n * n»);",
                "removal-by-index § List<Integer> all = new ArrayList<>(); for (int x : a) all.add(x); all.remove(«a[1]¦Integer.valueOf(a[1])»); say(all);",
                "shadowed-field § «int ¦»kept = a[0]; say(Main.kept);",
                "fall-through § switch (n) { case 3: s += 1;«¦ break;» case 4: s += 10;«¦ break;» default: s += 100; } say(s);",
                "imprecise-float § «float¦long» all = 0; for (int x : a) all += x; say((long) all);",
                "word-for-line § say(new Scanner(line).«next¦nextLine»().length());",
                "value-as-index § «for (int i : a)¦for (int i = 0; i < n; i++)» s += a[i]; say(s);",
                "early-break § for (int x : a) { if (x % 2 == 0) «break¦continue»; s += x; } say(s);",
                "overwritten-sum § int all = 0; for (int x : a) all «=¦+=» x % 7; say(all);",
                "not-reset § int less = 0; for (int x : a) { «¦less = 0; »for (int y : a) if (y < x) less++; say(less); }",
                "reset-each-turn § «¦int sum = 0; »for (int x : a) { «int sum = 0; ¦»sum += x; say(sum); }",
                "missing-else § if (a[0] > 5) say(\"big\"); «¦else »if (a[0] > 0) say(\"small\");",
                "needless-else § if (a[0] > 3) s += 1; «else ¦»if (a[1] > 2) s += 10; say(s);",
                "if-for-while § int i = 0; «if¦while» (i < n && a[i] > 2) i++; say(i);",
                "index-from-one § for (int number = 1; number <= n; number++) { int player = number; s += number * a[player«¦ - 1»]; } say(s);",
                "late-start § for (int i = «1¦0»; i < n; i++) s += a[i]; say(s);",
                "extra-turn § for (int i = 0; i «<=¦<» n; i++) s += i; say(s);",
                "missed-turn § for (int i = n - 1; i «>¦>=» 0; i--) s += a[i]; say(s);",
                "equal-left-out § for (int x : a) if (x «>¦>=» 4) s += x; say(s);",
                "equal-let-in § for (int x : a) if (x «>=¦>» 7) s += x; say(s);",
                "index-before-start § for (int i = 0; i < n; i++) s += «a[i - 1]¦a[i] / 2»; say(s);",
                "huge-array § «int[] seen = new int[1_000_000_000];¦» say(a[0]);"
            })
    void trapIsNamedWithItsLine(String id, String example) throws IOException {
        Finding finding = findingOn(example).orElseThrow();
        assertThat(finding.mistake().id()).isEqualTo(id);
        assertThat(finding.place().orElseThrow().line()).isEqualTo(BODY_LINE);
        assertThat(finding.mistake().advice().in(Language.RU))
                .contains(" " + BODY_LINE)
                .doesNotContain("{");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "padded-result § for (int x : «Arrays.copyOf(a, 9)¦a») say(x);",
                "other-order § for (int i = 0; i < n; i++) say(a[«n - 1 - i¦i»]);",
                "off-by-one § for (int x : a) say(x«¦ + 1»);",
                "scaled-result § say(«2 * ¦»a[0]);",
                "cut-short § for (int x : «Arrays.copyOf(a, n - 1)¦a») say(x);",
                "constant-result § say(«s¦a[0]»);",
                "misspelt-output § say(a[0] + \" is the «frist¦first»\");",
                "equal-numbers § say(Arrays.stream(a)«.distinct()¦».sum());",
                "unsorted-input § say(«a[0]¦Arrays.stream(a).min().getAsInt()» + a.length * 1000 + «a[n - 1]¦Arrays.stream(a).max().getAsInt()» * 7L);",
                "above-127 § for (int x : a) s += «Math.min(x, 127)¦x»; say(s);"
            })
    void patternOfAllFailuresIsNamed(String id, String example) throws IOException {
        assertThat(findingOn(example).orElseThrow().mistake().id()).isEqualTo(id);
    }

    /** Each has what looks like a trap, or fails too seldom to show a pattern, and is wrong for another reason. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (++s < n); say(s * a[«0¦1»]);",
                "if (n < 0); say(a[«0¦1»]);",
                "say((a[0] > 1 & a[1] > 1 ? 5 : 6) * a[«0¦1»]);",
                "say(a[«0¦1»] / 2);",
                "for (int x : a)~    s += x;~    say(3 * s + a[«0¦1»]);",
                "class Sum { int add(int x) { return kept += x; } } for (int x : a) new Sum().add(x); say(kept + s + a[«0¦1»]);",
                "say(«a[0] > 4 ? \"Yes\" : ¦»\"No\");",
                "Set<Integer> all = new HashSet<>(); for (int x : a) all.add(x); for (int x : all) s += x; say(s + a[«0¦1»]);",
                "say(a[0] + «(a[0] == 5 ? 1 : 0)¦0»);"
            })
    void noCauseIsGivenWithoutEvidence(String example) throws IOException {
        assertThat(findingOn(example)).isEmpty();
    }
}
