package etude.problem.folder.statement;

import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.Language;
import etude.text.Printable;
import etude.text.TextKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The statements that a package has, by language. */
public final class StatementFiles {
    private static final Pattern FILE_NAME = Pattern.compile(
            "(?i)(?:problem|statement|условие)(?:[._-]([a-z]{2,3})(?:-\\w+)?)?\\.(?:tex|md|txt|pdf|html|docx?)");
    private static final Pattern LANGUAGE_SUFFIX = Pattern.compile("[._-](en|ru)[gs]?$");
    private static final Pattern TIME_LIMIT = Pattern.compile(
            "(?iu)(?:time\\s+limit|ограничение (?:по )?времени)[^0-9.]{0,40}([0-9]{1,3}(?:[.,][0-9]{1,3})?)\\s*(?:sec|сек|[sс](?!\\p{L}))");
    private static final Set<String> READABLE = Set.of(".tex", ".md", ".txt");
    private static final Pattern MARKDOWN_TITLE = Pattern.compile("\\A\\s*# +(.+)");
    private static final Pattern TEX_TITLE =
            Pattern.compile("(?m)^[^%\n]*?\\\\problemname\\s*\\{((?:[^{}]++|\\{[^{}]*+})*+)}");

    /** Polygon's files, and the commands of olymp.sty that head them. */
    private static final List<Map.Entry<String, String>> SECTIONS = List.of(
            Map.entry("legend", ""),
            Map.entry("input", "\\InputFile"),
            Map.entry("output", "\\OutputFile"),
            Map.entry("scoring", "\\Scoring"),
            Map.entry("notes", "\\Note"));

    /** Each is a file, or a folder of Polygon's sections. */
    private final Map<String, Path> byLanguage = new LinkedHashMap<>();

    private final List<Path> others = new ArrayList<>();

    /** Those that are known by their {@code \begin{problem}}, and not by their names. */
    private final List<Path> headed = new ArrayList<>();

    private final Path folderName;

    private StatementFiles(Path root) {
        Path whole = root.toAbsolutePath().normalize();
        folderName = Objects.requireNonNullElse(whole.getFileName(), Path.of(""));
    }

    public static StatementFiles in(Path root) {
        StatementFiles found = new StatementFiles(root);
        PackageFiles.entries(root.resolve("statement-sections")).forEach((language, folder) -> {
            if (Files.isRegularFile(folder.resolve("legend.tex"))) {
                found.byLanguage.put(languageCode(language), folder);
            }
        });
        PackageFiles.entries(root.resolve("statements"))
                .forEach((language, folder) -> found.search(folder, languageCode(language)));
        Stream.of("statement", "problem_statement", "statements", "")
                .forEach(folder -> found.search(root.resolve(folder), Language.EN.code()));
        if (found.byLanguage.isEmpty()) {
            found.inContest(root).ifPresent(file -> found.byLanguage.put(Language.EN.code(), file));
        }
        return found;
    }

    /** A contest often keeps its statements together, each named as its problem's folder, and perhaps by days. */
    private Optional<Path> inContest(Path root) {
        List<Path> above = PackageFiles.foldersAbove(root);
        List<Path> days = Stream.concat(
                        above.stream().limit(1).flatMap(parent -> Stream.ofNullable(parent.getFileName())),
                        Stream.of(Path.of("")))
                .toList();
        return above.stream()
                .flatMap(folder ->
                        Stream.of("statements", "Statements", "statement").map(folder::resolve))
                .flatMap(folder -> days.stream().map(folder::resolve))
                .flatMap(folder -> Stream.of(folder, folder.resolve("problems")))
                .filter(Files::isReadable)
                .flatMap(folder ->
                        Stream.ofNullable(PackageFiles.entries(folder).get(PackageFiles.name(folderName) + ".tex")))
                .filter(StatementFiles::hasHeader)
                .findFirst();
    }

    private static boolean hasHeader(Path file) {
        return PackageFiles.extension(file).equals(".tex") && OlympHeader.isIn(PackageFiles.skim(file));
    }

    /** Polygon names a language in full. */
    public static String languageCode(String name) {
        return switch (name) {
            case "english" -> Language.EN.code();
            case "russian" -> Language.RU.code();
            default -> name;
        };
    }

    private void search(Path folder, String usualLanguage) {
        PackageFiles.entries(folder).forEach((name, file) -> {
            Matcher parts = FILE_NAME.matcher(name);
            if (!parts.matches() || !Files.isRegularFile(file)) {
                return;
            }
            if (READABLE.contains(PackageFiles.extension(file))) {
                byLanguage.putIfAbsent(Objects.toString(parts.group(1), usualLanguage), file);
            } else {
                others.add(file);
            }
        });
        searchByHeader(folder, usualLanguage);
    }

    /** Of the statements of several problems, only one that is named as the folder can be this one's. */
    private void searchByHeader(Path folder, String usualLanguage) {
        Map<String, List<Path>> byProblem = PackageFiles.entries(folder).values().stream()
                .filter(StatementFiles::hasHeader)
                .collect(Collectors.groupingBy(
                        file -> LANGUAGE_SUFFIX.matcher(PackageFiles.stem(file)).replaceFirst("")));
        List<Path> own = byProblem.size() == 1
                ? byProblem.values().iterator().next()
                : byProblem.getOrDefault(PackageFiles.name(folderName), List.of());
        for (Path file : own) {
            Matcher suffix = LANGUAGE_SUFFIX.matcher(PackageFiles.stem(file));
            byLanguage.putIfAbsent(suffix.find() ? suffix.group(1) : usualLanguage, file);
            headed.add(file);
        }
    }

    /** A statement such as a PDF, if there is no other. */
    public Optional<Path> unreadable() {
        return byLanguage.isEmpty() ? others.stream().findFirst() : Optional.empty();
    }

    private Optional<Path> nearest(Language language) {
        return Stream.concat(
                        Stream.of(language, Language.EN, Language.RU)
                                .flatMap(known -> Stream.ofNullable(byLanguage.get(known.code()))),
                        byLanguage.values().stream())
                .findFirst();
    }

    /** The longest time limit that the statement gives in words, as Code Jam's do for each set of tests. */
    public Optional<Double> secondsInWords() {
        return Stream.concat(
                        byLanguage.values().stream(),
                        others.stream()
                                .filter(file -> PackageFiles.extension(file).equals(".html")))
                // A statement that cannot be read must not stop a check.
                .filter(file -> Files.isRegularFile(file)
                        && Files.isReadable(file)
                        && PackageFiles.size(file) <= TextKind.SOURCE.limit())
                .flatMap(
                        file -> TIME_LIMIT.matcher(TextKind.DOCUMENT.read(file)).results())
                .map(limit -> Double.parseDouble(limit.group(1).replace(',', '.')))
                .max(Double::compare);
    }

    public Optional<OlympHeader> olympHeader() {
        return Stream.concat(nearest(Language.RU).stream(), headed.stream())
                .filter(file -> PackageFiles.extension(file).equals(".tex"))
                .flatMap(file -> OlympHeader.in(file, TextKind.DOCUMENT.read(file)).stream())
                .findFirst();
    }

    /** {@code titles} are those of the package's settings, by language code. */
    public String title(Language language, Map<String, String> titles, String otherwise) {
        return Printable.of(Optional.ofNullable(titles.get(language.code()))
                .or(() -> title(language))
                .or(() -> Optional.ofNullable(titles.get(Language.EN.code())))
                .or(() -> titles.values().stream().findFirst())
                .filter(title -> !title.isBlank())
                .orElse(otherwise));
    }

    private Optional<String> title(Language language) {
        return nearest(language).flatMap(StatementFiles::title).filter(title -> !title.isBlank());
    }

    private static Optional<String> title(Path path) {
        if (Files.isDirectory(path)) {
            return PackageFiles.find(path, "name", ".tex").map(file -> TexText.of(TextKind.DOCUMENT.read(file)));
        }
        String text = TextKind.DOCUMENT.read(path);
        if (PackageFiles.extension(path).equals(".md")) {
            return MARKDOWN_TITLE.matcher(text).results().findFirst().map(title -> MarkdownText.of(title.group(1)));
        }
        return TEX_TITLE
                .matcher(text)
                .results()
                .findFirst()
                .map(title -> TexText.of(title.group(1)))
                .or(() -> OlympHeader.in(path, text).map(OlympHeader::title));
    }

    public String text(Language language, PackageConstants constants) {
        return nearest(language).map(path -> text(path, constants)).orElse("");
    }

    private static String text(Path path, PackageConstants constants) {
        if (Files.isDirectory(path)) {
            return TexText.of(SECTIONS.stream()
                    .flatMap(section -> PackageFiles.find(path, section.getKey(), ".tex").stream()
                            .map(TextKind.DOCUMENT::read)
                            .filter(text -> !text.isBlank())
                            .map(text -> section.getValue() + "\n" + text))
                    .collect(Collectors.joining("\n\n")));
        }
        String text = constants.fillIn(TextKind.DOCUMENT.read(path));
        return switch (PackageFiles.extension(path)) {
            case ".tex" -> TexText.of(text);
            case ".md" -> MarkdownText.of(MARKDOWN_TITLE.matcher(text).replaceFirst(""));
            default -> text.strip();
        };
    }
}
