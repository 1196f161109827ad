package etude.judge;

import static org.assertj.core.api.Assertions.assertThat;

import etude.explain.Feedback;
import etude.explain.evidence.Finding;
import etude.problem.Mistake;
import etude.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest extends Judging {
    private static final String SOLVER = """
            static long solve(int n, long k, int[] x) {
                Set<List<Integer>> all = new HashSet<>();
                for (int a = 0; a < n; a++) for (int b = 0; b < n; b++) for (int c = 0; c < n; c++)
                    if (a != b && b != c && a != c && Math.max(x[a], Math.max(x[b], x[c])) <= k * Math.min(x[a], Math.min(x[b], x[c])))
                        all.add(List.of(x[a], x[b], x[c]));
                return all.size();
            }
            static int fresh() { return new Scanner(System.in).nextInt(); }
            static int[] ints(String line) { return Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray(); }
            """;

    /** The body starts on line 2, with ~ for a line end; IN, HEAD, CARDS and OUT stand for the usual statements. */
    private static Feedback feedbackOn(String body) {
        String text = body.replace("IN", "Scanner in = new Scanner(System.in);")
                .replace("BR", "var br = new BufferedReader(new InputStreamReader(System.in));")
                .replace("HEAD", "int n = in.nextInt(), k = in.nextInt();")
                .replace("CARDS", "int[] x = new int[n]; for (int i = 0; i < n; i++) x[i] = in.nextInt();")
                .replace("OUT", "System.out.println(solve(n, k, x));")
                .replace('~', '\n');
        return explain("class Main { public static void main(String[] args) throws Exception {\n" + text + "\n}\n"
                + SOLVER + "}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IN~HEAD~in = new Scanner(System.in);~CARDS~OUT | 4 | the first, from line 2, took the whole input",
                "IN~HEAD~BR~int[] x = ints(br.readLine());~OUT | 4 | second reader",
                "int n = fresh(), k = fresh(); int[] x = {};~OUT | 12 | a new reader each time",
                "IN~HEAD~int[] x = ints(in.nextLine());~OUT | 4 | the empty rest of the line",
                "IN~HEAD~int[] x = new int[n]; int i = 0;~while (in.hasNextLine()) { int v = in.nextInt(); x[i++] = v; }~OUT | 5 | hasNextLine() is still true",
                "int[] x = {};~int n = Integer.parseInt(args[0]), k = 1;~OUT | 3 | standard input",
                "int[] h = ints(System.console().readLine()); | 2 | System.console() is null",
                "IN~int t = in.nextInt();~while (t-- > 0) { HEAD CARDS OUT } | 3 | a count of test cases",
                "IN~int k = in.nextInt(), n = in.nextInt();~CARDS~OUT | 3 | in the other order",
                "BR~int n = Integer.parseInt(br.readLine()), k = Integer.parseInt(br.readLine());~int[] x = ints(br.readLine()); OUT | 3 | on lines of their own",
                "BR~int[] h = ints(br.readLine()); int n = h[0], k = h[1]; int[] x = new int[n];~for (int i = 0; i < n; i++) x[i] = Integer.parseInt(br.readLine());~OUT | 4 | a line of its own",
                "IN~HEAD~int[] x = new int[n + 1]; for (int i = 0; i <= n; i++) x[i] = in.nextInt();~OUT | 4 | after the input has ended",
                "IN~java.util.function.IntSupplier next = () -> in.nextInt();~int k = next.getAsInt(), n = next.getAsInt();~int[] x = new int[n]; for (int i = 0; i < n; i++) x[i] = next.getAsInt();~OUT | 4 | in the other order",
                "IN~HEAD~int[] x = new int[n]; for (int i = 1; i < n; i++) x[i] = in.nextInt();~OUT | 4 | is never read"
            })
    void readingMistakeHasItsLineAndCause(String body, int line, String cause) {
        Feedback feedback = feedbackOn(body);
        Finding finding = feedback.finding().orElseThrow();
        assertThat(finding.mistake().id()).isEqualTo("input-reading");
        assertThat(finding.mistake().advice().in(Language.EN)).contains(cause);
        assertThat(finding.place().orElseThrow().line()).isEqualTo(line);
        assertThat(feedback.complaint()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IN System.out.print(\"Enter n: \"); HEAD CARDS OUT | prints the prompt \"Enter n:\"",
                "IN HEAD System.out.println(\"Now \" + n + \" cards:\"); CARDS OUT | reads prompts as part of the answer",
                "IN HEAD CARDS System.out.printf(\"%,d%n\", solve(n, k, x)); | separators between its digits"
            })
    void printingMistakeStaysOutputFormat(String body, String cause) {
        Mistake mistake = feedbackOn(body).finding().orElseThrow().mistake();
        assertThat(mistake.id()).isEqualTo("output-format");
        assertThat(mistake.advice().in(Language.EN)).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IN HEAD CARDS if (n < 0) OUT",
                "IN HEAD in.nextLine(); int[] x = ints(in.nextLine()); x[n] = 1; OUT"
            })
    void wrongLogicIsNotBlamedOnReadingOrPrinting(String body) {
        assertThat(feedbackOn(body)
                        .finding()
                        .map(finding -> finding.mistake().id())
                        .orElse(""))
                .isNotIn(Mistake.INPUT_READING, Mistake.OUTPUT_FORMAT);
    }
}
