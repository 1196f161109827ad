package etude.lesson;

import etude.problem.idea.IdeaReader;
import etude.text.Language;
import etude.text.Message;
import etude.text.TextKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** The hints of a problem folder, which stand in {@code hints.en.md} and {@code hints.ru.md} before any wrong idea. */
public final class FolderHints {
    private FolderHints() {}

    public static String nameIn(Language language) {
        return "hints." + language.code() + ".md";
    }

    /** In the other language if the folder lacks this one. */
    public static Optional<Path> fileIn(Path folder, Language language) {
        return Stream.concat(Stream.of(language), Stream.of(Language.values()))
                .map(known -> folder.resolve(nameIn(known)))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    public static List<List<Block>> read(Path file, Consumer<LessonFlaw> flaws) {
        String name = String.valueOf(file.getFileName());
        MarkdownBlocks markup = new MarkdownBlocks(
                (node, reason) -> flaws.accept(new LessonFlaw(name, LessonParser.lineOf(node), reason)));
        Node document = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .build()
                .parse(TextKind.DOCUMENT.read(file));
        List<List<Block>> hints = new ArrayList<>();
        for (Node node : MarkdownBlocks.children(document)) {
            if (node instanceof HtmlBlock comment && IdeaReader.isDirective(comment)) {
                break;
            } else if (node instanceof Heading heading && heading.getLevel() == 3) {
                hints.add(new ArrayList<>());
            } else if (!hints.isEmpty()) {
                hints.get(hints.size() - 1).addAll(markup.blocks(node));
            }
        }
        long written = hints.stream().filter(hint -> !hint.isEmpty()).count();
        if (written != StepParser.HINTS || hints.size() != StepParser.HINTS) {
            flaws.accept(new LessonFlaw(name, 1, Message.of("lesson.hints", written, StepParser.HINTS)));
        }
        return hints;
    }
}
