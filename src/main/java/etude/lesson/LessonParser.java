package etude.lesson;

import etude.problem.Instance;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads one lesson file. It reports each flaw and reads on, so that one pass finds them all. */
final class LessonParser {
    private static final Pattern DIRECTIVE =
            Pattern.compile("<!--\\s*([a-z]+)\\s*(?::\\s*(.*?))?\\s*-->\\s*", Pattern.DOTALL);

    final MarkdownBlocks markup = new MarkdownBlocks(this::report);
    private final LessonFiles files;
    private final String id;
    private final String path;
    private final Consumer<LessonFlaw> flaws;

    record Directive(String name, String value) {}

    private LessonParser(LessonFiles files, String id, String path, Consumer<LessonFlaw> flaws) {
        this.files = files;
        this.id = id;
        this.path = path;
        this.flaws = flaws;
    }

    /** Empty if the file is absent, or too broken to have steps. */
    static Optional<Lesson> parse(LessonFiles files, String id, Language language, Consumer<LessonFlaw> flaws) {
        String path = id + "/" + language.code() + ".md";
        Parser parser = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .build();
        return files.read(path).flatMap(text -> new LessonParser(files, id, path, flaws).lesson(parser.parse(text)));
    }

    private Optional<Lesson> lesson(Node document) {
        List<List<Node>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (Node node : MarkdownBlocks.children(document)) {
            if (node instanceof Heading heading && heading.getLevel() == 2) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(node);
        }
        String title = "";
        List<Block> summary = new ArrayList<>();
        Map<String, Node> settings = new HashMap<>();
        for (Node node : sections.get(0)) {
            if (node instanceof Heading heading && heading.getLevel() == 1) {
                title = markup.text(node);
            } else if (node instanceof HtmlBlock) {
                attempt(node, () -> {
                    String name = directive(node).name;
                    require(List.of("problem", "data", "order"), name, "lesson.unknown-directive");
                    return Optional.ofNullable(settings.put(name, node));
                });
            } else {
                summary.addAll(markup.blocks(node));
            }
        }
        if (title.isEmpty() || sections.size() == 1 || !settings.containsKey("problem")) {
            report(document, Message.of("lesson.no-header"));
            return Optional.empty();
        }
        String heading = title;
        return setting(settings, "problem", Problems::named)
                .map(problem -> new Lesson(
                        id,
                        heading,
                        setting(settings, "order", LessonParser::order).orElse(Integer.MAX_VALUE),
                        problem,
                        setting(settings, "data", value -> data(problem, value)).orElseGet(() -> problem.sample(1)),
                        summary,
                        steps(problem, sections.subList(1, sections.size()))));
    }

    private List<Step> steps(TaughtProblem problem, List<List<Node>> sections) {
        List<Step> steps = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (List<Node> section : sections) {
            Step step = new StepParser(this, problem).parse(section);
            if (!step.id().isEmpty() && !ids.add(step.id())) {
                report(section.get(1), Message.of("lesson.duplicate-id", step.id()));
            }
            steps.add(step);
        }
        return steps;
    }

    private <T> Optional<T> setting(Map<String, Node> settings, String name, Function<String, T> read) {
        return Optional.ofNullable(settings.get(name))
                .flatMap(node -> attempt(node, () -> read.apply(directive(node).value)));
    }

    /** Turns a refusal into a flaw at the node's line. */
    <T> Optional<T> attempt(Node node, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadInput e) {
            report(node, e.reason());
            return Optional.empty();
        }
    }

    static Directive directive(Node node) {
        Matcher matcher = DIRECTIVE.matcher(((HtmlBlock) node).getLiteral().strip());
        if (!matcher.matches() || Objects.toString(matcher.group(2), "").contains("\n")) {
            throw new BadInput("lesson.bad-directive");
        }
        return new Directive(matcher.group(1), Objects.toString(matcher.group(2), ""));
    }

    static String require(List<String> known, String name, String key) {
        if (!known.contains(name)) {
            throw new BadInput(key, name, String.join(", ", known));
        }
        return name;
    }

    static Instance data(TaughtProblem problem, String value) {
        return value.matches("sample [0-9]{1,3}")
                ? problem.sample(Integer.parseInt(value.substring(7)))
                : problem.read(value);
    }

    private static int order(String value) {
        if (!value.matches("[0-9]{1,9}")) {
            throw new BadInput("lesson.not-numbers", value);
        }
        return Integer.parseInt(value);
    }

    boolean hasWrongIdea(String name) {
        return name.matches("[a-z0-9-]+")
                && files.read(id + "/wrong/" + name + ".java").isPresent();
    }

    /** A missing file is reported, and read as empty. */
    Activity.JavaFile javaFile(Node node, String folder, String name) {
        String file = id + "/" + folder + "/" + name.replaceFirst("\\.java$", "") + ".java";
        Optional<String> text = files.read(file);
        if (text.isEmpty()) {
            report(node, Message.of("lesson.no-file", file));
        }
        return new Activity.JavaFile(file, text.orElse("").stripTrailing());
    }

    void report(Node node, Message reason) {
        flaws.accept(new LessonFlaw(path, lineOf(node), reason));
    }

    static int lineOf(Node node) {
        return node.getSourceSpans().isEmpty()
                ? 1
                : node.getSourceSpans().get(0).getLineIndex() + 1;
    }
}
