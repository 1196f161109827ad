package etude.problem.folder.check;

import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a checker by the names of a folder's files, where no settings name it. */
public final class CheckerSearch {
    private static final Pattern OWN_FOLDER = Pattern.compile("(?i)check|checker|chk");
    private static final Pattern SHARED_FOLDER = Pattern.compile("(?i)files|src|tests?|checkers");

    /** Juries give such names to solutions, scripts and checks of the input too, so these only get a note. */
    private static final Pattern DOUBTFUL = Pattern.compile(
            "(?i).*(check|checker|chk)|check[-_].*|verif(y|ier)|compar(e|ator)|correct(or|eur)|scorer|judge|grader|output_validators?");

    /** In the order in which they are preferred. */
    private static final List<String> BUILT =
            List.of(".cpp", ".cc", ".cxx", ".c", ".py", ".java", ".dpr", ".pas", ".pp", ".jar");

    /** With a doubtful name, these only run the solutions on the tests. */
    private static final List<String> SCRIPTS = List.of(".bat", ".cmd", ".sh");

    private static final Pattern NOT_A_PROGRAM =
            Pattern.compile("\\.(txt|md|tex|pdf|html?|docx?|log|xml|json|ya?ml|cfg|h|hpp|in|dat|out|ans|a|[0-9].*)");

    private static final Pattern ARGUMENTS = Pattern.compile("(?i)testlib|arg[sv]\\[|\\.arg[sv]\\b|argparse|paramstr");

    private final Path root;
    private final List<Path> ownFolders;
    private final List<Path> programs;

    public CheckerSearch(Path root) {
        this.root = root;
        ownFolders = subfolders(OWN_FOLDER);
        programs = Stream.of(List.of(root), ownFolders, subfolders(SHARED_FOLDER))
                .flatMap(List::stream)
                .flatMap(folder -> PackageFiles.entries(folder).values().stream())
                .filter(file ->
                        !NOT_A_PROGRAM.matcher(PackageFiles.extension(file)).matches())
                .sorted(Comparator.comparing(
                        file -> isBuilt(file) ? BUILT.indexOf(PackageFiles.extension(file)) : BUILT.size()))
                .toList();
    }

    private List<Path> subfolders(Pattern names) {
        return PackageFiles.entries(root).values().stream()
                .filter(entry -> names.matcher(PackageFiles.name(entry)).matches()
                        && !PackageFiles.entries(entry).isEmpty())
                .toList();
    }

    private static boolean isBuilt(Path file) {
        return BUILT.contains(PackageFiles.extension(file));
    }

    private List<Path> named(String stems) {
        Pattern pattern = Pattern.compile("(?i)" + stems);
        return programs.stream()
                .filter(file -> pattern.matcher(PackageFiles.stem(file)).matches() && !Files.isDirectory(file))
                .toList();
    }

    /** The file or folder that is surely the checker, even if it cannot be built: words would reject right answers. */
    public Optional<Path> checkerFile() {
        String problem = Pattern.quote(PackageFiles.name(root.toAbsolutePath().normalize()));
        List<Path> plain = named("check|checker|chk|spj");
        return plain.stream()
                .filter(CheckerSearch::isBuilt)
                .findFirst()
                .or(() -> theOnly(named(".*checker|checker[-_0-9].*|" + problem + "[-_.]?(check|chk)").stream()
                        .filter(CheckerSearch::readsArguments)
                        .toList()))
                .or(() -> theOnly(named("[a-z]+cmp[0-9]?|n?yesno").stream()
                        .filter(file -> standard(file).isPresent() || readsArguments(file))
                        .toList()))
                .or(() -> ownFolders.stream().findFirst())
                .or(() -> plain.stream().findFirst());
    }

    /** What tells a checker from a solution that is called PrimeChecker. */
    private static boolean readsArguments(Path file) {
        return ARGUMENTS.matcher(PackageFiles.skim(file)).find();
    }

    private static Optional<OutputChecker> standard(Path file) {
        return ComparisonRules.standard(PackageFiles.stem(file).toLowerCase(Locale.ROOT))
                .map(rules -> rules);
    }

    /** A source and what was built from it are one checker. */
    private Optional<Path> theOnly(List<Path> files) {
        List<String> stems = files.stream().map(PackageFiles::stem).distinct().toList();
        if (stems.size() > 1) {
            throw Checkers.fault("folder.several-checkers", root, stems.get(0), stems.get(1));
        }
        return files.stream().findFirst();
    }

    public OutputChecker findOrWords(Checkers checkers) {
        return find(checkers).orElse(ComparisonRules.EXACT_WORDS);
    }

    /** The folder's checker, if it has one. A file that only may be one gets a note. */
    public Optional<OutputChecker> find(Checkers checkers) {
        Optional<Path> found = checkerFile();
        if (found.isEmpty()) {
            programs.stream()
                    .filter(file -> DOUBTFUL.matcher(PackageFiles.stem(file)).matches())
                    .filter(file -> !SCRIPTS.contains(PackageFiles.extension(file)))
                    .findFirst()
                    .ifPresent(file -> checkers.notes().add(PackageFiles.about("folder.maybe-checker", file)));
        }
        return found.map(file -> standard(file)
                .orElseGet(() -> checkers.testlib(
                        Files.isDirectory(file)
                                ? CheckerSource.ofProgram(file, PackageConstants.NONE)
                                : CheckerSource.ofFile(file, root))));
    }
}
