package etude.generated;

import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.problem.folder.layout.YamlSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What {@code problem.yaml} says of a folder with a generator. The file, and each setting, may be absent.
 *
 * @param seeds how many inputs are made at each small size
 * @param groups ascending; empty if the tests go as far as the programs can
 */
record GeneratorSettings(
        Optional<Integer> timeLimitMillis,
        Optional<Integer> memoryMegabytes,
        Optional<Integer> seeds,
        List<SizeGroup> groups) {
    static final String FILE = "problem.yaml";

    private static final int MOST_SEEDS = 10_000;
    private static final int MOST_POINTS = 1_000_000;

    /** The points for passing all tests up to a size, and the number of {@code seeds} at that size. */
    record SizeGroup(int size, int points, Optional<Integer> seeds) {}

    /** The keys of a Kattis package are left to its layout, which knows them. */
    static GeneratorSettings in(Path folder, boolean isPackage) {
        YamlSettings yaml = YamlSettings.read(folder.resolve(FILE), PackageConstants.NONE);
        YamlSettings limits = yaml.map("limits");
        if (!isPackage) {
            requireKeys(yaml, "limits", "seeds", "groups");
            requireKeys(limits, "time_limit", "memory");
        }
        List<SizeGroup> groups = new ArrayList<>();
        for (YamlSettings group : yaml.maps("groups")) {
            requireKeys(group, "size", "points", "seeds");
            int least = groups.isEmpty() ? 1 : groups.get(groups.size() - 1).size + 1;
            groups.add(new SizeGroup(
                    required(group, "size", least, Integer.MAX_VALUE),
                    required(group, "points", 0, MOST_POINTS),
                    whole(group, "seeds", 1, MOST_SEEDS)));
        }
        return new GeneratorSettings(
                within(limits, "time_limit", 0.001, 3600).map(seconds -> (int) Math.round(seconds * 1000)),
                within(limits, "memory", 1, 1 << 20).map(amount -> (int) Math.ceil(amount)),
                whole(yaml, "seeds", 1, MOST_SEEDS),
                List.copyOf(groups));
    }

    private static void requireKeys(YamlSettings map, String... known) {
        for (String key : map.values().keySet()) {
            if (!List.of(known).contains(key)) {
                throw PackageFiles.fault("generated.unknown-key", map.file(), key, String.join(", ", known));
            }
        }
    }

    private static int required(YamlSettings group, String key, int least, int most) {
        return whole(group, key, least, most)
                .orElseThrow(() -> PackageFiles.fault("generated.group-lacks", group.file(), key));
    }

    private static Optional<Integer> whole(YamlSettings map, String key, int least, int most) {
        OptionalDouble number = map.number(key);
        if (number.isEmpty()) {
            return Optional.empty();
        }
        double value = number.getAsDouble();
        if (value < least || value > most || value != Math.rint(value)) {
            throw PackageFiles.fault("generated.out-of-range", map.file(), key, least, most);
        }
        return Optional.of((int) value);
    }

    private static Optional<Double> within(YamlSettings map, String key, double least, double most) {
        Optional<Double> number = map.number(key).stream().boxed().findFirst();
        if (number.filter(value -> value < least || value > most).isPresent()) {
            throw map.bad(key);
        }
        return number;
    }
}
