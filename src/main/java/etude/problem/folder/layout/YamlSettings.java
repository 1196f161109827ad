package etude.problem.folder.layout;

import etude.problem.folder.files.PackageConstants;
import etude.problem.folder.files.PackageFiles;
import etude.text.BadInput;
import etude.text.Printable;
import etude.text.TextKind;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A map in a YAML file. Only the tree of nodes is read, so no tag can make an object. */
public record YamlSettings(Path file, Map<String, Node> values) {
    private static final Pattern NAME_WITH_COLON = Pattern.compile("(?m)^name: +(\\p{L}[^#\n]*: .*)$");

    /** A file that is absent or empty sets nothing. */
    public static YamlSettings read(Path file, PackageConstants constants) {
        if (!Files.exists(file) && !Files.isSymbolicLink(file)) {
            return new YamlSettings(file, Map.of());
        }
        PackageFiles.size(file);
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        try {
            String text = constants.fillIn(TextKind.DOCUMENT.read(file));
            Node top = new Yaml(options).compose(new StringReader(withQuotedName(text)));
            if (top != null && !(top instanceof MappingNode) && !top.getTag().equals(Tag.NULL)) {
                throw PackageFiles.fault("folder.not-settings", file);
            }
            return of(file, top);
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw PackageFiles.fault("folder.bad-syntax", file, line, String.valueOf(e.getProblem()));
        } catch (YAMLException e) {
            throw PackageFiles.fault("text.cannot-read", file, String.valueOf(e.getMessage()));
        }
    }

    /** Some packages have a line such as {@code name: Game Sort: Part 2}, which is no YAML but has one meaning. */
    private static String withQuotedName(String text) {
        return NAME_WITH_COLON
                .matcher(text)
                .replaceAll(line ->
                        Matcher.quoteReplacement("name: '" + line.group(1).replace("'", "''") + "'"));
    }

    private static YamlSettings of(Path file, @Nullable Node node) {
        Map<String, Node> values = new LinkedHashMap<>();
        if (node instanceof MappingNode map) {
            map.getValue().forEach(entry -> {
                if (entry.getKeyNode() instanceof ScalarNode key
                        && !entry.getValueNode().getTag().equals(Tag.NULL)) {
                    values.put(key.getValue(), entry.getValueNode());
                }
            });
        }
        return new YamlSettings(file, values);
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    boolean isBlankOrDefault(String key) {
        return values.get(key) instanceof ScalarNode scalar
                && List.of("", "default").contains(scalar.getValue().strip());
    }

    boolean isMap(String key) {
        return values.get(key) instanceof MappingNode;
    }

    public YamlSettings map(String key) {
        if (has(key) && !isMap(key)) {
            throw bad(key);
        }
        return of(file, values.get(key));
    }

    /** A sequence of maps. */
    public List<YamlSettings> maps(String key) {
        if (values.get(key) instanceof SequenceNode sequence
                && sequence.getValue().stream().allMatch(MappingNode.class::isInstance)) {
            return sequence.getValue().stream().map(item -> of(file, item)).toList();
        }
        if (has(key)) {
            throw bad(key);
        }
        return List.of();
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key)).map(node -> scalar(key, node));
    }

    public OptionalDouble number(String key) {
        return text(key).stream()
                .mapToDouble(text -> SettingValues.number(text, file, key))
                .findFirst();
    }

    /** A sequence, or one string of words. */
    List<String> words(String key) {
        if (values.get(key) instanceof SequenceNode sequence) {
            return sequence.getValue().stream().map(item -> scalar(key, item)).toList();
        }
        return text(key).filter(text -> !text.isBlank()).stream()
                .flatMap(text -> Stream.of(text.strip().split("\\s+")))
                .toList();
    }

    private String scalar(String key, Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw bad(key);
    }

    public BadInput bad(String key) {
        String value = values.get(key) instanceof ScalarNode scalar ? scalar.getValue() : "…";
        return PackageFiles.fault("folder.bad-value", file, key, Printable.cut(value, 40));
    }
}
