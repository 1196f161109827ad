package etude.benchmark;

import etude.Attempt;
import etude.engine.source.Source;
import etude.lesson.Course;
import etude.lesson.LessonFiles;
import etude.text.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The part "attempts" of {@link Benchmark}: every fifth of the tuned attempts, and all that fill the memory, in an open console. */
record AttemptBenchmark(String etude, Path folder) {
    /** JLine asks for bracketed paste once for each entry that it reads, while it may draw the prompt many times. */
    private static final String PROMPT = "\033[?2004h";

    private static final Set<String> FILLING_MEMORY = Set.of(
            "hockey lanes-13",
            "hockey lanes-28",
            "hypercheckers program-01",
            "hypercheckers program-24",
            "hypercheckers multiplicities-24");

    void measure() throws Exception {
        List<Attempt> all = Attempt.all("tuned");
        List<Double> checks = new ArrayList<>();
        List<Double> searches = new ArrayList<>();
        try (PtyProcess console = new PtyProcess(etude, Files.createTempDirectory(folder, "home"))) {
            console.await(PROMPT);
            Thread.sleep(5000);
            for (int i = 0; i < all.size(); i++) {
                if (i % 5 == 0 || FILLING_MEMORY.contains(all.get(i).toString())) {
                    enter(all.get(i), console);
                    checks.add(console.time("/check", PROMPT));
                    searches.add(console.time("/where", PROMPT));
                }
            }
        }
        Collections.sort(checks);
        Collections.sort(searches);
        Benchmark.alone(
                "a failed `/check` with its explanation, median of " + checks.size(),
                checks.get(checks.size() / 2),
                "ms",
                "1500");
        Benchmark.alone("`/where` after it", searches.get(searches.size() / 2), "ms", "2000");
        Benchmark.alone("the longest `/where`", searches.get(searches.size() - 1), "ms", "8000");
    }

    private void enter(Attempt attempt, PtyProcess console) throws Exception {
        String step = new Course(new LessonFiles.Bundled())
                .lesson(attempt.problemId(), Language.EN).steps().stream()
                        .filter(any -> any.exercise()
                                .filter(coding ->
                                        coding.task().id().equals(attempt.task().id()))
                                .isPresent())
                        .findFirst()
                        .orElseThrow()
                        .id();
        console.time("/lesson " + attempt.problemId(), PROMPT);
        console.time("/goto " + step, PROMPT);
        for (Source cell : attempt.submission().notebook()) {
            console.time("/open " + Files.writeString(folder.resolve("Cell.java"), cell.text()), PROMPT);
        }
    }
}
