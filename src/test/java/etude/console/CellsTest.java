package etude.console;

import static org.assertj.core.api.Assertions.assertThat;

import etude.console.input.Device;
import etude.text.Language;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellsTest {
    @TempDir
    Path home;

    @Test
    void cellsSeeTheDataAndShowValuesAsTables() {
        Sitting sitting = Sitting.of(
                home,
                "n * 10 + k",
                "cards",
                "int u = 1; int w = 2;",
                "u + w",
                "List.of(List.of(1, 2), List.of(3))",
                "new TreeMap<>(Map.of(1, \"a\"))",
                "new int[1000]",
                "/data 3 7 4 5 6",
                "new String(System.in.readAllBytes()) + System.in.read()",
                "/lesson hockey",
                "strength[5] + m",
                "k",
                "/vars");

        assertThat(sitting.after("n * 10 + k")).isEqualTo("52");
        assertThat(sitting.after("cards")).isEqualTo("cards int[], 5 elements [0] [1] [2] [3] [4] 1 1 2 2 3");
        assertThat(sitting.after("u + w")).isEqualTo("3");
        assertThat(sitting.all())
                .contains("2 rows [0] [1] [0] 1 2 [1] 3", "1 → \"a\"", "and 962 more", "\"3 7\\n4 5 6\\n-1\"");
        assertThat(sitting.after("strength[5] + m")).isEqualTo("109");
        assertThat(sitting.after("k")).contains("k is not declared yet");
        assertThat(sitting.after("/vars")).contains("u = 1", "m = 9", "stamina int[], 9 elements");
    }

    @Test
    void variableOutOfItsScopeIsNotToBeDeclaredInAnotherCell() {
        String stray =
                "int f(int[] a) {\n  int s = 0;\n  for (int i = 0; i < a.length; i++);\n    s += a[i];\n  return s;\n}";
        String inner = "int g() {\n  if (n > 0) { int best = 1; }\n  return best;\n}";
        String misspelt = "int h() { return Math.max(1, totl); }";
        Sitting sitting = Sitting.of(home, stray, inner, misspelt);

        assertThat(sitting.after(stray))
                .contains("The for on line 3 has a semicolon")
                .doesNotContain("another cell");
        assertThat(sitting.after(inner)).contains("The best of line 2 is used where it cannot be seen");
        assertThat(sitting.after(misspelt)).contains("until this is declared: totl");
    }

    @Test
    void pastedExpressionsNeedNoSemicolons() {
        String paste = "3 * 1000000000\n(long) 3 * 1000000000\nn\ncards[4] +\n  k\nif (k > 1)\n  k++;\nk";

        assertThat(Sitting.of(home, paste).after(paste)).isEqualTo("-1294967296 3000000000 n = 5 5 k = 3");
    }

    @Test
    void declarationsOutliveEveryAccident() {
        String flood = "while (true) System.out.println(\"\\033[2Jspam, spam and more spam\");";
        Sitting sitting = Sitting.of(
                home,
                "final int BASE = 40;",
                "int f() { return BASE + 2; }",
                "int made = f();",
                "System.exit(3)",
                "f()",
                "System.out.close(); System.out.print(\"Привет\");",
                flood,
                "f()",
                "List<long[]> all = new ArrayList<>(); while (true) all.add(new long[99999]);",
                "f()",
                "Runtime.class.getMethod(\"halt\", int.class).invoke(Runtime.getRuntime(), 1)",
                "f()");

        assertThat(sitting.replies("f()")).containsExactly("42", "42", "42", "42");
        assertThat(sitting.after("System.exit(3)")).contains("status 3", "Nothing was reset");
        assertThat(sitting.after(flood))
                .contains("^[[2Jspam", "cut after 100 lines", "printing without end")
                .hasSizeLessThan(4000);
        assertThat(sitting.all()).contains("Привет", "Memory ran out", "Java was restarted", "running code: made");
    }

    @Test
    void comingBackRestoresDeclarationsAndRunsNothing() {
        Path mark = home.resolve("mark");
        String touch = "new File(\"" + mark.toString().replace("\\", "/") + "\").createNewFile()";
        Sitting.of(
                home,
                "",
                "/data 3 9 1 2 3",
                "import java.time.*;",
                "int twice(int x) { return once(x) * 2; }",
                "int once(int x) { return 0; }",
                "int once(int x) { return x; }",
                "record P(int x) {}",
                "long big = 1L << 40;",
                "boolean made = " + touch,
                touch,
                "k = 1");
        assertThat(mark.toFile().delete()).isTrue();

        Sitting back = Sitting.of(home, "twice(new P(k).x()) + big + Duration.ZERO.toDays()", "/list");

        assertThat(back.all())
                .contains(
                        "Welcome back",
                        "2 of 8",
                        "3 cards, k = 9",
                        "running code: made",
                        "1099511627794",
                        "[5] record P(int x) {}");
        assertThat(mark).doesNotExist();
    }

    @Test
    void methodUsesEarlierCellsInAnyOrderAndNeverTheLessonsVariables() {
        String method =
                "long totalStrength(int[] strength, int[] minutes) {\n  long sum = zero;\n  for (int i = 0; i < size(minutes); i++) sum += new Part(strength[i], minutes[i]).worth();\n  return sum;\n}";
        Sitting sitting = Sitting.of(
                home,
                "/lesson hockey",
                "/goto total-strength",
                "/check",
                method,
                "int sum = broken(strength);",
                "var zero = 0L;",
                "record Part(long a, long b) { long worth() { return a * b; } }",
                "int size(int[] a) { return n; }",
                "/check",
                "int size(int[] a) { return a.length; }",
                "strength = null; zero = 5; int n = 1;",
                "/check",
                "/lessons");

        assertThat(sitting.replies("/check").get(0))
                .contains("not written yet", "long totalStrength(int[] strength, int[] minutes)");
        assertThat(sitting.replies("/check").get(1))
                .contains("Compile error", "Cell 5, line 1, column 28", "n is a lesson variable");
        assertThat(sitting.replies("/check").get(2)).contains("Accepted · 100 of 100");
        assertThat(sitting.after("/lessons")).contains("totalStrength ✓ solved", "order to do");
    }

    @Test
    void methodWrittenInAClassIsTheOneThatLaterStepsCall() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hypercheckers",
                "long scoresFor(int count, int w, int t) { return 1; }",
                "public class Main {\n static long two() { return 2; }\n public static long scoresFor(int count, int w, int t) { return two(); }\n}",
                "class Main {}",
                "scoresFor(1, 1, 1)");

        assertThat(sitting.after("scoresFor(1, 1, 1)")).isEqualTo("2");
    }

    @Test
    void beginnersSlipsGetANudge() {
        Sitting sitting = Sitting.of(
                home,
                "/lesson hypercheckers",
                "/goto multiplicities",
                "int[] multiplicities(int[] cards) { return cards; }",
                "int[][] multiplicites(int[] cards) { return null; }",
                "scoresFor(1, 2, 3)",
                "help",
                "2 4 5",
                "system.out.println()",
                "Arrays.sort(cards, (a, b) -> b - a)",
                "Set<Integer> seen = new HashSet<>();\nseen.add(7);\nseen.size()",
                "/goto window",
                "five",
                "/hint");

        assertThat(sitting.all())
                .contains(
                        "must be declared with exactly these types",
                        "Did you mean multiplicities",
                        "/goto scores-for",
                        "/help",
                        "No question is open",
                        "Did you mean System?",
                        "Integer[]",
                        "in digits",
                        "wrong guess")
                .doesNotContain("0 elements");
    }

    @Test
    void noAnswerPuzzles() {
        Map<String, String> replies = new LinkedHashMap<>();
        replies.put("int f(int x) { return x; } int g() { return f(2); }", "g() is declared");
        replies.put(
                "long f(int x) { return x; }", "g no longer compiles: Cell 1, line 1, column 46: incompatible types");
        replies.put("g()", "possible lossy conversion");
        replies.put("List<Integer> a = new ArrayList<>(); a.add(7);", "true");
        replies.put("import java.awt.*;", "List still means java.util.List");
        replies.put("a", "1 element [0] 7");
        replies.put("class P { int x = 1; P next; }", "P is declared");
        replies.put("new P()", "P {x = 1, next = null}");
        replies.put("List.of(new P()).toString() + P.class", "class P");
        replies.put("new Scanner(System.in)", "Scanner");
        replies.put("(Runnable) () -> {}", "Runnable");
        replies.put("class Object {}", "Give it another name");
        replies.put("40 + 2", "42");
        replies.put("string s;", "Did you mean String?");
        replies.put("System.out.printn(1)", "Did you mean println?");
        replies.put("cards.lenght", "Did you mean length?");
        replies.put("crads[0]", "Did you mean cards?");
        replies.put("int с = 2;", "с = 2");
        replies.put("c + 1", "declared with the Cyrillic letter с");
        replies.put("Sуstem.out.println()", "the letter у here is Cyrillic");
        replies.put("exit()", "/exit");
        replies.put("дальше", "/next");
        replies.put(".туче", "/next");
        replies.put("goto 3", "/goto");
        replies.put("int next = 3;", "next = 3");
        replies.put("next", "next = 3");
        replies.put("int far = " + "1 + ".repeat(60) + "oops + " + "1 + ".repeat(30) + "1;", "1 + oops + 1");
        replies.put("int zero = " + "1 + ".repeat(40) + "777 / (n - n);", "777");
        Sitting sitting = Sitting.of(home, Language.EN, List.copyOf(replies.keySet()));
        replies.forEach((typed, reply) -> assertThat(sitting.after(typed))
                .as(typed)
                .contains(reply)
                .doesNotContain("delimiters", ": .", "Lambda"));
    }

    @Test
    void ctrlCCancelsData() {
        assertThat(Sitting.of(home, "/data", "3 4", Device.INTERRUPTED).after(Device.INTERRUPTED))
                .isEqualTo("Cancelled.");
    }

    @Test
    void runShowsTheAnswerBesideTheExpectedOneWithDebugOutput() {
        Sitting sitting = Sitting.of(
                home,
                "class Main { public static void main(String[] a) { System.err.println(\"w=1\"); System.out.println(8); } }",
                "/run",
                "Main.main(null)");

        assertThat(sitting.after("/run"))
                .contains("Debug output: w=1", "expected your program 5 2 9 8", "Wrong answer");
        assertThat(sitting.after("Main.main(null)")).isEqualTo("w=1 8");
    }
}
