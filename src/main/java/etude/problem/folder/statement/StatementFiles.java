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

    private StatementFiles() {}

    public static StatementFiles in(Path root) {
        StatementFiles found = new StatementFiles();
        PackageFiles.entries(root.resolve("statement-sections")).forEach((language, folder) -> {
            if (Files.isRegularFile(folder.resolve("legend.tex"))) {
                found.byLanguage.put(languageCode(language), folder);
            }
        });
        PackageFiles.entries(root.resolve("statements"))
                .forEach((language, folder) -> found.search(folder, languageCode(language)));
        Stream.of("statement", "problem_statement", "statements", "")
                .forEach(folder -> found.search(root.resolve(folder), Language.EN.code()));
        return found;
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

    public Optional<OlympHeader> olympHeader() {
        return nearest(Language.RU)
                .filter(file -> PackageFiles.extension(file).equals(".tex"))
                .flatMap(file -> OlympHeader.in(file, TextKind.DOCUMENT.read(file)));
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
