package etude.engine.vary.expression;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import etude.engine.vary.edit.EditKind;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.JavaText;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A string or a character becomes a near one, another of the program, or a word of the answer; a truth, its opposite. */
public final class OtherLiteralText extends EditKind {
    private static final double LIKELIHOOD = 0.66;
    private static final int MOST_BORROWED = 8;
    private static final int MOST_ANSWERS = 4;
    private static final Pattern ANSWER_WORD = Pattern.compile("\\p{L}[\\w!.:-]{0,30}|-1");

    @Override
    public @Nullable Void visitLiteral(LiteralTree node, EditSite site) {
        if (node.getValue() instanceof Boolean truth) {
            site.replace(0.72, Boolean.toString(!truth));
        } else if (node.getValue() instanceof Character letter) {
            IntStream.of(letter + 1, letter - 1, Character.toUpperCase(letter), Character.toLowerCase(letter))
                    .filter(Character::isLetterOrDigit)
                    .forEach(other -> site.replace(LIKELIHOOD, "'" + (char) other + "'"));
            if (site.parent().getKind() == Tree.Kind.PLUS && !Character.isLetterOrDigit(letter)) {
                site.replace(0.8, JavaText.quoted(letter.toString()));
            }
            borrow(node, site);
        } else if (node.getValue() instanceof String text) {
            if (text.contains("/n")) {
                site.replace(0.96, JavaText.quoted(text.replace("/n", "\n")));
            }
            Stream.concat(
                            Stream.of(
                                    text + " ",
                                    text + "\n",
                                    "",
                                    text.replace("%n", "").replace(",", "")),
                            wordsOfAnswers(site))
                    .filter(other -> !other.equals(text))
                    .forEach(other -> site.replace(LIKELIHOOD, JavaText.quoted(other)));
            borrow(node, site);
        }
        return null;
    }

    private static Stream<String> wordsOfAnswers(EditSite site) {
        return site.clues().outputs().stream()
                .flatMap(output -> Stream.of(output.expected().split("\\s+")))
                .filter(ANSWER_WORD.asMatchPredicate())
                .distinct()
                .limit(MOST_ANSWERS);
    }

    private static void borrow(LiteralTree node, EditSite site) {
        site.program()
                .literals()
                .filter(other -> other.getKind() == node.getKind())
                .map(site::textOf)
                .distinct()
                .limit(MOST_BORROWED)
                .forEach(other -> site.replace(LIKELIHOOD, other));
    }
}
