package etude.problem.folder.layout;

import etude.problem.folder.check.CheckerSearch;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.statement.OlympHeader;
import etude.problem.folder.statement.StatementFiles;
import etude.text.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a folder that does not list its tests: a jury's archive, or bare pairs of inputs and answers. */
final class JuryLayout {
    private static final Pattern INTERACTOR = Pattern.compile("(?i)interact|.*interactor");

    /** Those of ejudge, CMS, DMOJ, Hydro, UOJ and DOMjudge. */
    private static final Pattern OTHER_SETTINGS = Pattern.compile(
            "(?i)(valuer|problem|serve)\\.cfg|(task|init|config)\\.ya?ml|problem\\.(conf|json|xml)|domjudge-problem\\.ini");

    private static final Pattern INPUT_EXTENSION = Pattern.compile("\\.in[\"']");
    private static final Pattern USUAL_INPUT = Pattern.compile("input\\.txt");
    private static final Set<String> SOLUTIONS = Set.of(".java", ".cpp", ".c", ".pas", ".dpr", ".py");

    private final Path root;
    private final Checkers checkers;
    private final Optional<PcmsDescriptor> descriptor;
    private final List<Message> notes = new ArrayList<>();

    JuryLayout(Path root, Checkers checkers, Optional<PcmsDescriptor> descriptor) {
        this.root = root;
        this.checkers = checkers;
        this.descriptor = descriptor;
    }

    PackageContents read() {
        Stream.of(root, root.resolve("files"), root.resolve("src"))
                .flatMap(folder -> PackageFiles.entries(folder).values().stream())
                .forEach(this::nameIfUnsupported);
        List<FolderTest> tests = new JuryTests(root, checkers.chosenOr(this::checker)).find(notes);
        descriptor.ifPresent(pcms -> notes.addAll(pcms.notes(tests.size())));
        RunRules stated = StatementFiles.in(root).olympHeader().map(this::rules).orElse(RunRules.NONE);
        RunRules rules = descriptor.map(pcms -> pcms.rules().or(stated)).orElse(stated);
        return new PackageContents(
                tests,
                List.of(),
                rules.equals(RunRules.NONE) ? filesOfSolutions() : rules,
                Map.of(),
                PackageConstants.NONE,
                notes);
    }

    private void nameIfUnsupported(Path file) {
        if (INTERACTOR.matcher(PackageFiles.stem(file)).matches()) {
            throw PackageFiles.fault("folder.interactive", file);
        }
        if (OTHER_SETTINGS.matcher(PackageFiles.name(file)).matches()
                && descriptor.filter(pcms -> pcms.problem().file().equals(file)).isEmpty()) {
            notes.add(PackageFiles.about("folder.settings-not-read", file));
        }
    }

    private OutputChecker checker() {
        return new CheckerSearch(root).find(checkers).orElseGet(() -> {
            descriptor.ifPresent(PcmsDescriptor::refuseIfItHasChecker);
            return ComparisonRules.EXACT_WORDS;
        });
    }

    private RunRules rules(OlympHeader header) {
        if (!header.file().startsWith(root)) {
            notes.add(PackageFiles.about("folder.statement-outside", header.file()));
        }
        String setting = "\\begin{problem}";
        return new RunRules(
                header.seconds().map(seconds -> SettingValues.millis(seconds, header.file(), setting)),
                header.megabytes().map(amount -> SettingValues.megabytes(amount, header.file(), setting)),
                header.inputFile(),
                header.outputFile());
    }

    /** With no statement, only the jury's solutions show that the problem "tram" reads tram.in. */
    private RunRules filesOfSolutions() {
        String problem = PackageFiles.name(root.toAbsolutePath().normalize());
        List<Path> sources = PackageFiles.entries(root).values().stream()
                .filter(file -> SOLUTIONS.contains(PackageFiles.extension(file)) && Files.isRegularFile(file))
                .toList();
        // The name is often put together, as in NAME + ".in".
        Pattern name = Pattern.compile("[\"']" + Pattern.quote(problem) + "[\"'._]");
        Optional<Path> witness = sources.stream()
                .filter(file -> holds(file, name) && holds(file, INPUT_EXTENSION))
                .findFirst();
        if (witness.isEmpty()
                || !problem.matches("[\\w-]+")
                || sources.stream().anyMatch(file -> holds(file, USUAL_INPUT))) {
            return RunRules.NONE;
        }
        notes.add(PackageFiles.about("folder.files-of-solution", witness.get(), problem));
        return new RunRules(
                Optional.empty(), Optional.empty(), Optional.of(problem + ".in"), Optional.of(problem + ".out"));
    }

    private static boolean holds(Path file, Pattern text) {
        return text.matcher(PackageFiles.skim(file)).find();
    }
}
