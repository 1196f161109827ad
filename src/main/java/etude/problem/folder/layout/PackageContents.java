package etude.problem.folder.layout;

import etude.problem.Group;
import etude.problem.folder.check.ComparisonRules;
import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import etude.text.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What a layout's reader found. It is filled in while the folder is opened, and only read afterwards. */
public final class PackageContents {
    private static final int LONGEST_SECONDS = 3600;

    final Path root;
    final List<FolderTest> tests = new ArrayList<>();
    final List<Message> notes = new ArrayList<>();

    /** By two-letter language code, where Étude knows the language. */
    final Map<String, String> titles = new LinkedHashMap<>();

    List<Group> groups = List.of();
    PackageConstants constants = PackageConstants.NONE;
    OptionalInt timeLimitMillis = OptionalInt.empty();
    OptionalInt memoryMegabytes = OptionalInt.empty();
    Optional<String> inputFile = Optional.empty();
    Optional<String> outputFile = Optional.empty();

    private PackageContents(Path root) {
        this.root = root;
    }

    /** Finds out which layout the folder has, and reads it. Nothing is built yet. */
    public static PackageContents read(Path root, Path cache) {
        if (!Files.isDirectory(root)) {
            throw PackageFiles.fault("folder.not-a-folder", root);
        }
        PackageContents contents = new PackageContents(root);
        Optional<Path> descriptor = PackageFiles.find(root, "problem", ".xml");
        if (KattisLayout.fits(root)) {
            new KattisLayout(contents, cache).read();
        } else if (descriptor.isPresent()) {
            new PolygonLayout(contents, descriptor.get(), cache).read();
        } else {
            new JuryLayout(contents, cache).read();
        }
        if (contents.tests.isEmpty()) {
            throw PackageFiles.fault("folder.no-tests", root);
        }
        if (contents.groups.isEmpty()) {
            contents.groups = List.of(new Group("1", 100, Message.of("folder.all-tests"), test -> true));
        }
        contents.tests.sort(FolderTest.ORDER);
        return contents;
    }

    /** A length of time, from the seconds that {@code file} gives for {@code setting}. */
    static int millis(double seconds, Path file, String setting) {
        if (seconds < 0.001 || seconds > LONGEST_SECONDS) {
            throw PackageFiles.fault("folder.bad-value", file, setting, Double.toString(seconds));
        }
        return (int) Math.round(seconds * 1000);
    }

    static int megabytes(double amount, Path file, String setting) {
        if (amount < 1 || amount > 1 << 20) {
            throw PackageFiles.fault("folder.bad-value", file, setting, Double.toString(amount));
        }
        return (int) Math.ceil(amount);
    }

    static double number(String text, Path file, String setting) {
        return ComparisonRules.number(text.strip())
                .orElseThrow(() -> PackageFiles.fault("folder.bad-value", file, setting, Printable.cut(text, 40)));
    }

    /** Smallest first. */
    public List<FolderTest> tests() {
        return List.copyOf(tests);
    }

    /** In the order of their names, as in the statement. */
    public List<FolderTest> samples() {
        return tests.stream()
                .filter(FolderTest::isSample)
                .sorted(Comparator.comparing(FolderTest::files, TestFilePair.BY_NAME))
                .toList();
    }

    public List<Group> groups() {
        return groups;
    }

    public List<Message> notes() {
        return List.copyOf(notes);
    }

    public Map<String, String> titles() {
        return Collections.unmodifiableMap(titles);
    }

    public PackageConstants constants() {
        return constants;
    }

    public OptionalInt timeLimitMillis() {
        return timeLimitMillis;
    }

    public OptionalInt memoryMegabytes() {
        return memoryMegabytes;
    }

    public Optional<String> inputFile() {
        return inputFile;
    }

    public Optional<String> outputFile() {
        return outputFile;
    }
}
