package etude.console.command;

import etude.text.Printable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.utils.Levenshtein;

/** Finds the command that was meant by a misspelling, a Russian word, or keys pressed in the Russian layout. */
public final class CommandGuesser {
    private static final int MOST_TYPOS = 2;
    private static final String RUSSIAN_KEYS = "йцукенгшщзфывапролдячсмить";
    private static final String LATIN_KEYS = "qwertyuiopasdfghjklzxcvbnm";

    /** The key of the slash gives a dot in the Russian layout, and other consoles use other marks. */
    private static final Pattern SLASHLESS =
            Pattern.compile("([.\\\\:!|ю]?)(\\p{L}+)(?:\\(\\s*0?\\s*\\))?;?(\\s+[^=(;+*<>-][^=(;+*<>]*)?");

    private static final Map<String, String> OTHER_WORDS = Stream.of(
                    "exit quit q выход выйти",
                    "check submit test проверить проверка",
                    "open load открыть",
                    "next continue дальше далее вперёд вперед",
                    "prev назад",
                    "help помощь справка",
                    "hint подсказка",
                    "solution решение",
                    "skip пропустить",
                    "run запуск запустить",
                    "data данные",
                    "step шаг",
                    "show показать",
                    "lesson урок",
                    "lessons уроки",
                    "why почему",
                    "save сохранить",
                    "lang язык",
                    "edit править")
            .map(line -> List.of(line.split(" ")))
            .flatMap(words -> words.stream().skip(1).map(word -> Map.entry(word, words.get(0))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final Collection<String> commands;

    CommandGuesser(Collection<String> commands) {
        this.commands = commands;
    }

    /** For what follows a slash. */
    Optional<String> nearest(String typed) {
        String name = latin(Printable.cut(typed, 30));
        ToIntFunction<String> distance = other -> other.startsWith(name) ? 1 : Levenshtein.distance(name, other);
        return exactly(typed)
                .or(() -> commands.stream()
                        .filter(other -> distance.applyAsInt(other) <= MOST_TYPOS)
                        .min(Comparator.comparingInt(distance)));
    }

    /** For a line with no slash, unless its word is one of the learner's own names. */
    public Optional<String> withoutSlash(String line, Predicate<String> isDeclared) {
        Matcher parts = SLASHLESS.matcher(line.strip());
        if (!parts.matches()
                || (parts.group(1).isEmpty()
                        && (isDeclared.test(parts.group(2)) || parts.group(2).equals("List")))) {
            return Optional.empty();
        }
        return parts.group(1).isEmpty() || parts.group(1).equals("ю")
                ? exactly(parts.group(2)).filter(name -> parts.group(2).length() > 1)
                : nearest(parts.group(2));
    }

    private Optional<String> exactly(String typed) {
        return Stream.of(typed.toLowerCase(Locale.ROOT), latin(typed))
                .map(word -> OTHER_WORDS.getOrDefault(word, word))
                .filter(commands::contains)
                .findFirst();
    }

    private static String latin(String typed) {
        return typed.toLowerCase(Locale.ROOT)
                .chars()
                .mapToObj(c -> String.valueOf(
                        RUSSIAN_KEYS.indexOf(c) < 0 ? (char) c : LATIN_KEYS.charAt(RUSSIAN_KEYS.indexOf(c))))
                .collect(Collectors.joining());
    }
}
