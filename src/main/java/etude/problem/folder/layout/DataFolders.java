package etude.problem.folder.layout;

import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The folders under a Kattis package's {@code data}: their tests, and their settings, which each inherits from above. */
final class DataFolders {
    private final Path data;
    private final PackageConstants constants;
    private final Map<Path, YamlSettings> read = new LinkedHashMap<>();
    private final List<FolderTest> tests = new ArrayList<>();

    DataFolders(Path data, PackageConstants constants) {
        this.data = data;
        this.constants = constants;
    }

    Path data() {
        return data;
    }

    Path sample() {
        return data.resolve("sample");
    }

    Path secret() {
        return data.resolve("secret");
    }

    String groupId(Path folder) {
        return PackageFiles.nameWithin(data, folder).replaceFirst("^secret/", "");
    }

    void add(FolderTest test) {
        tests.add(test);
    }

    List<FolderTest> testsUnder(Path folder) {
        return tests.stream()
                .filter(test -> test.files().input().startsWith(folder))
                .toList();
    }

    List<FolderTest> testsDirectlyIn(Path folder) {
        return tests.stream()
                .filter(test -> folder.equals(test.files().input().getParent()))
                .toList();
    }

    /** The subfolders that hold tests, in the order of their names. */
    List<Path> parts(Path folder) {
        return PackageFiles.entries(folder).values().stream()
                .filter(entry -> Files.isDirectory(entry) && !testsUnder(entry).isEmpty())
                .toList();
    }

    /** The groups that have settings and no tests, as when the large files were left out of a download. */
    List<Path> emptyGroups() {
        return PackageFiles.entries(secret()).values().stream()
                .filter(entry -> Files.isDirectory(entry)
                        && testsUnder(entry).isEmpty()
                        && Files.exists(settings(entry).file()))
                .toList();
    }

    /** The folder's own file, under its current name or its legacy one. */
    YamlSettings settings(Path folder) {
        return read.computeIfAbsent(folder, unread -> {
            Path current = folder.resolve("test_group.yaml");
            return YamlSettings.read(Files.exists(current) ? current : folder.resolve("testdata.yaml"), constants);
        });
    }

    YamlSettings settingsOfTest(Path file) {
        return read.computeIfAbsent(file, unread -> YamlSettings.read(file, constants));
    }

    /** The nearest file that has the key; the topmost if none does. */
    YamlSettings nearestWith(String key, Path folder) {
        return settings(folder).has(key) || folder.equals(data)
                ? settings(folder)
                : nearestWith(key, folder.resolveSibling(""));
    }

    /** Those that have been asked for so far. */
    Collection<YamlSettings> allSettings() {
        return read.values();
    }

    boolean anyHas(String key) {
        return read.values().stream().anyMatch(settings -> settings.has(key));
    }
}
