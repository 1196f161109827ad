package etude.problem.idea;

import etude.text.Language;
import etude.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Reads the known wrong ideas of one folder. Each is {@code wrong/NAME.java}, with further versions in
 * {@code NAME-2.java} and so on, and has its sentences in a Markdown file of each language:
 *
 * <pre>
 * &lt;!-- wrong: NAME for EXERCISE … as MISTAKE --&gt;
 * &gt; What the results show.
 *
 * The first hint.
 * </pre>
 */
public final class IdeaReader {

    private static final Pattern START = Pattern.compile("<!--\\s*wrong\\b.*", Pattern.DOTALL);
    private static final Pattern DIRECTIVE = Pattern.compile(
            "<!--\\s*wrong:\\s*([a-z0-9-]+)(?:\\s+for\\s+([\\w\\s]+?))?(?:\\s+as\\s+([a-z0-9-]+))?\\s*-->\\s*");

    /** Is told of each flaw; the path is within the folder. */
    public interface FlawListener {
        FlawListener NONE = (path, line, reason) -> {};

        void report(String path, int line, Message reason);
    }

    private record Sentences(String path, int line, String mistake, List<String> tasks, String advice, String hint) {}

    private final Function<String, Optional<String>> files;
    private final FlawListener flaws;

    /** {@code files} gives the text at a path within the folder. */
    public IdeaReader(Function<String, Optional<String>> files, FlawListener flaws) {
        this.files = files;
        this.flaws = flaws;
    }

    /**
     * An idea that lacks one language speaks the other.
     *
     * @param pathOf the Markdown file of each language
     * @param knownTasks what an idea may be for; none for a problem that is one whole program
     */
    public List<WrongIdea> read(Function<Language, String> pathOf, List<String> knownTasks, List<String> model) {
        Map<String, Sentences> english = sentencesIn(pathOf.apply(Language.EN), knownTasks);
        Map<String, Sentences> russian = sentencesIn(pathOf.apply(Language.RU), knownTasks);
        Map<String, Sentences> all = new LinkedHashMap<>(english);
        russian.forEach(all::putIfAbsent);
        List<WrongIdea> ideas = new ArrayList<>();
        all.forEach((name, first) -> {
            Sentences second = russian.getOrDefault(name, first);
            if (!english.containsKey(name) || !russian.containsKey(name)) {
                String other = pathOf.apply(english.containsKey(name) ? Language.RU : Language.EN);
                flaws.report(first.path, first.line, Message.of("problem.idea-untranslated", name, other));
            } else if (!first.mistake.equals(second.mistake)
                    || !first.tasks.equals(second.tasks)
                    || first.hint.isEmpty() != second.hint.isEmpty()) {
                flaws.report(second.path, second.line, Message.of("problem.idea-differs", first.path, first.line));
            }
            ideas.add(new WrongIdea(
                    first.mistake,
                    first.tasks,
                    Message.translated(first.advice, second.advice),
                    first.hint.isEmpty() || second.hint.isEmpty()
                            ? Optional.empty()
                            : Optional.of(Message.translated(first.hint, second.hint)),
                    versionsOf(name, first),
                    model));
        });
        return ideas;
    }

    private List<WrongIdea.WrongSolution> versionsOf(String name, Sentences declared) {
        List<WrongIdea.WrongSolution> versions = new ArrayList<>();
        for (int number = 1; versions.size() == number - 1; number++) {
            String path = "wrong/" + name + (number == 1 ? "" : "-" + number) + ".java";
            files.apply(path).ifPresent(text -> versions.add(new WrongIdea.WrongSolution(path, text)));
        }
        if (versions.isEmpty()) {
            flaws.report(declared.path, declared.line, Message.of("lesson.no-file", "wrong/" + name + ".java"));
        }
        return versions;
    }

    private Map<String, Sentences> sentencesIn(String path, List<String> knownTasks) {
        Map<String, Sentences> found = new LinkedHashMap<>();
        Node document = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .build()
                .parse(files.apply(path).orElse(""));
        for (Node node = document.getFirstChild(); node != null; node = node.getNext()) {
            if (!(node instanceof HtmlBlock comment) || !isDirective(comment)) {
                continue;
            }
            int line = node.getSourceSpans().get(0).getLineIndex() + 1;
            Matcher directive = DIRECTIVE.matcher(comment.getLiteral().strip());
            if (!directive.matches()) {
                flaws.report(path, line, Message.of("problem.idea-directive"));
                continue;
            }
            String name = directive.group(1);
            List<String> tasks = directive.group(2) == null
                    ? List.of()
                    : List.of(directive.group(2).split("\\s+"));
            if (!knownTasks.containsAll(tasks) || tasks.isEmpty() != knownTasks.isEmpty()) {
                flaws.report(
                        path,
                        line,
                        knownTasks.isEmpty()
                                ? Message.of("problem.idea-directive")
                                : Message.of("problem.idea-tasks", String.join(", ", knownTasks)));
            } else if (!(node.getNext() instanceof BlockQuote advice)
                    || textOf(advice).isEmpty()) {
                flaws.report(path, line, Message.of("problem.idea-no-sentence", name));
            } else if (found.containsKey(name)) {
                flaws.report(path, line, Message.of("problem.idea-twice", name));
            } else {
                String hint = advice.getNext() instanceof Paragraph paragraph ? textOf(paragraph) : "";
                String mistake = Objects.requireNonNullElse(directive.group(3), name);
                found.put(name, new Sentences(path, line, mistake, tasks, textOf(advice), hint));
            }
        }
        return found;
    }

    /** Whether a comment starts an idea, well formed or not. */
    public static boolean isDirective(HtmlBlock comment) {
        return START.matcher(comment.getLiteral().strip()).matches();
    }

    private static String textOf(Node node) {
        StringBuilder text = new StringBuilder();
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof Text plain) {
                text.append(plain.getLiteral());
            } else if (child instanceof Code code) {
                text.append(code.getLiteral().replace(' ', '\u00a0'));
            } else {
                text.append(child.getFirstChild() == null ? " " : textOf(child))
                        .append(child instanceof Paragraph ? " " : "");
            }
        }
        return text.toString().strip();
    }
}
