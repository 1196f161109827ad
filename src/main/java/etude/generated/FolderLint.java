package etude.generated;

import etude.engine.Cancellation;
import etude.engine.compile.Compilation;
import etude.explain.evidence.IdeaSolutions;
import etude.judge.Judge;
import etude.judge.ScoreReport;
import etude.judge.Verdict;
import etude.lesson.FolderHints;
import etude.lesson.LessonFlaw;
import etude.problem.folder.files.PackageFiles;
import etude.problem.idea.WrongIdea;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.UserFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what is wrong in a folder with a solution and a generator, before a pupil meets it. */
public final class FolderLint {
    private final GeneratedProblem problem;
    private final Judge judge;
    private final List<Message> flaws = new ArrayList<>();
    private final List<Message> remarks = new ArrayList<>();

    /** Each flaw begins with its file. The remarks say what was tried. */
    public record FolderFindings(List<Message> flaws, List<Message> remarks) {}

    private FolderLint(GeneratedProblem problem, Judge judge) {
        this.problem = problem;
        this.judge = judge;
    }

    public static FolderFindings of(GeneratedProblem problem, Judge judge) {
        FolderLint lint = new FolderLint(problem, judge);
        lint.readTexts();
        try {
            lint.tryPrograms();
            lint.tryIdeas();
        } catch (BadInput fault) {
            lint.flaws.add(fault.reason());
        }
        return new FolderFindings(lint.flaws.stream().distinct().toList(), List.copyOf(lint.remarks));
    }

    private void readTexts() {
        Path folder = problem.folder();
        if (problem.statement(Language.EN).isBlank() && !problem.hasStatementElsewhere()) {
            flaws.add(PackageFiles.about("generated.lint-no-statement", folder));
        }
        Stream.of(Language.values())
                .flatMap(language -> FolderHints.fileIn(folder, language).stream())
                .distinct()
                .forEach(file -> FolderHints.read(file, flaw -> flaws.add(flaw.describe(UserFiles.shownName(folder)))));
    }

    private void tryPrograms() {
        GeneratedTests tests = problem.generatedTests();
        // Judging does these only for some of the tests.
        for (GeneratedInput input : tests.inputs()) {
            input.requireRepeatable();
            input.requireAnswerPassesChecker();
        }
        remarks.add(tests.reach());
        remarks.addAll(problem.notes());
        if (tests.ceiling() == GeneratedTests.Ceiling.OURS) {
            flaws.add(PackageFiles.about(
                    "generated.lint-no-limit", problem.folder().resolve(JuryPrograms.GENERATOR), tests.largestSize()));
        }
        if (tests.ceiling() == GeneratedTests.Ceiling.DECLARED && stopsShort(tests)) {
            flaws.add(PackageFiles.about(
                    "generated.lint-stops-short",
                    problem.folder().resolve(JuryPrograms.GENERATOR),
                    tests.largestSize()));
        }
        Compilation solution = problem.compiledSolution();
        ScoreReport report =
                judge.check(problem, problem.program(), solution, Judge.ProgressListener.NONE, new Cancellation());
        if (report.verdict() != Verdict.ACCEPTED) {
            flaws.add(PackageFiles.about(
                    "generated.lint-solution-fails",
                    problem.folder().resolve(JuryPrograms.SOLUTION),
                    report.verdict().title(),
                    report.failure().orElseThrow().trial().input().summary()));
        }
    }

    private void tryIdeas() {
        List<WrongIdea> ideas = FolderIdeas.in(problem.folder(), this::report);
        new IdeaSolutions(problem, problem.program(), ideas)
                .flaws(judge.engine(), new Cancellation())
                .forEach((version, flaw) -> report(version.file().path(), 1, flaw));
        List<String> described = ideas.stream()
                .flatMap(idea -> idea.versions().stream())
                .map(WrongIdea.WrongSolution::path)
                .toList();
        PackageFiles.entries(problem.folder().resolve("wrong")).keySet().stream()
                .map(name -> "wrong/" + name)
                .filter(path -> path.endsWith(".java") && !described.contains(path))
                .forEach(path -> report(path, 1, Message.of("generated.lint-no-sentence")));
    }

    private void report(String path, int line, Message reason) {
        flaws.add(new LessonFlaw(path, line, reason).describe(UserFiles.shownName(problem.folder())));
    }

    /** Whether the last group promises a size that the generator holds to half or less. */
    private static boolean stopsShort(GeneratedTests tests) {
        int half = tests.largestSize() / 2;
        return half >= TestLadder.LARGEST_SMALL
                && tests.inputs().stream()
                        .filter(test -> test.recipe.size() == tests.largestSize())
                        .allMatch(test ->
                                test.madeFrom(test.recipe.resized(half)).text().equals(test.text()));
    }
}
