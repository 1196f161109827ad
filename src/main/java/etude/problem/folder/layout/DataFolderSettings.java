package etude.problem.folder.layout;

import etude.problem.folder.files.PackageConstants;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The settings of the folders under a Kattis package's {@code data}, each of which inherits from those above it. */
final class DataFolderSettings {
    private final Path data;
    private final PackageConstants constants;
    private final Map<Path, YamlSettings> read = new HashMap<>();

    DataFolderSettings(Path data, PackageConstants constants) {
        this.data = data;
        this.constants = constants;
    }

    /** The folder's own file, under its current name or its legacy one. */
    YamlSettings of(Path folder) {
        return read.computeIfAbsent(folder, unread -> {
            Path current = folder.resolve("test_group.yaml");
            return YamlSettings.read(Files.exists(current) ? current : folder.resolve("testdata.yaml"), constants);
        });
    }

    /** The nearest file that has the key; the topmost if none does. */
    YamlSettings having(String key, Path folder) {
        return of(folder).has(key) || folder.equals(data) ? of(folder) : having(key, folder.resolveSibling(""));
    }

    boolean anyHas(String key) {
        return read.values().stream().anyMatch(settings -> settings.has(key));
    }
}
