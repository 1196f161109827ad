package etude.locate;

import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Lexer;
import etude.engine.source.Place;
import etude.engine.source.Token;
import etude.engine.vary.edit.Replacement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** New texts for some of the learner's lines, in the order of those lines, to be applied together. */
public record Repair(List<MendedLine> lines) {
    static final Repair NONE = new Repair(List.of());

    private static final Pattern QUALIFIED = Pattern.compile("java\\.util\\.(?=([A-Z]\\w*))");

    /** {@code text} may be empty, or hold several lines. */
    public record MendedLine(Place place, String text) {
        /** Whether the line stays as it is, and gains others. */
        public boolean onlyAdds() {
            return addsBefore() || text.startsWith(place.lineText() + "\n");
        }

        public boolean addsBefore() {
            return text.endsWith("\n" + place.lineText());
        }

        /** The words that differ, old and new. */
        private List<String> change() {
            List<String> gone = new ArrayList<>(wordsOf(place.lineText()));
            List<String> added = new ArrayList<>(wordsOf(text));
            wordsOf(text).forEach(gone::remove);
            wordsOf(place.lineText()).forEach(added::remove);
            return Stream.of(gone, added)
                    .map(words -> new TreeSet<>(words).toString())
                    .toList();
        }

        private static List<String> wordsOf(String code) {
            return Lexer.code(code).stream().map(Token::text).toList();
        }
    }

    /** Whether each line loses and gains the same words. */
    public boolean isOneChangeRepeated() {
        return lines.stream().map(MendedLine::change).distinct().count() == 1;
    }

    /**
     * What makes the compiled text into {@code changed}, which has as many lines. It is empty if that would change text
     * that the learner did not write.
     */
    static Optional<Repair> between(Executable code, String changed) {
        String[] before = code.compiledText().split("\n", -1);
        String[] after = changed.split("\n", -1);
        if (before.length != after.length) {
            return Optional.empty();
        }
        List<MendedLine> lines = new ArrayList<>();
        for (int i = 0; i < before.length; i++) {
            if (!before[i].equals(after[i])) {
                Place place = code.placeOfLine(i + 1);
                Optional<String> text = asTyped(place.lineText(), before[i], after[i]);
                if (text.isEmpty()) {
                    return Optional.empty();
                }
                lines.add(new MendedLine(place, text.get()));
            }
        }
        return Optional.of(new Repair(lines));
    }

    /** The compiled line may start with an indent or a modifier of ours. */
    private static Optional<String> asTyped(String typed, String compiled, String changed) {
        int shared = 0;
        while (shared < Math.min(typed.length(), compiled.length())
                && typed.charAt(typed.length() - 1 - shared) == compiled.charAt(compiled.length() - 1 - shared)) {
            shared++;
        }
        String ours = compiled.substring(0, compiled.length() - shared);
        String own = typed.substring(0, typed.length() - shared);
        String text = changed.replace(Replacement.SOFT_BREAK + (ours.isBlank() ? ours : ""), Replacement.SOFT_BREAK);
        return text.startsWith(ours)
                ? Optional.of(own + text.substring(ours.length()))
                : Optional.of(own + text.stripLeading()).filter(any -> ours.isBlank());
    }

    /** This, and then a repair of the program that this one makes. */
    Repair then(Repair later) {
        Map<Place, String> texts =
                new TreeMap<>(Comparator.comparingInt(Place::cell).thenComparingInt(Place::line));
        Stream.concat(lines.stream(), later.lines.stream()).forEach(line -> texts.put(line.place, line.text));
        return new Repair(texts.entrySet().stream()
                .filter(line -> !line.getValue().equals(line.getKey().lineText()))
                .map(line -> new MendedLine(line.getKey(), line.getValue()))
                .toList());
    }

    /** From the last line up, since a text of several lines moves those below it. */
    public Submission appliedTo(Submission submission) {
        Submission mended = submission;
        for (int i = lines.size() - 1; i >= 0; i--) {
            mended = mended.withLine(lines.get(i).place, lines.get(i).text);
        }
        return mended;
    }

    /** The same with each text on one line, so that every line keeps its number. */
    public Repair inPlace() {
        return new Repair(lines.stream()
                .map(line -> new MendedLine(line.place, Replacement.onOneLine(line.text)))
                .toList());
    }

    /** As a person would write it: an added statement on a line of its own, and no package before a class that is imported. */
    Repair tidied(Predicate<String> isImported) {
        return new Repair(lines.stream()
                .map(line -> {
                    String text = QUALIFIED.matcher(line.place.lineText()).find()
                            ? line.text
                            : QUALIFIED
                                    .matcher(line.text)
                                    .replaceAll(name -> isImported.test(name.group(1)) ? "" : name.group());
                    return new MendedLine(line.place, laidOut(text, line.place.lineText()));
                })
                .toList());
    }

    private static String laidOut(String text, String old) {
        List<String> parts = new ArrayList<>(List.of(text.split(Replacement.SOFT_BREAK, -1)));
        List<Token> tokens = Lexer.tokens(parts.get(parts.size() - 1));
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (last != null && last.kind() == Token.Kind.COMMENT) {
            // A comment stays with the statement that it was written for, or takes its place.
            String code = parts.get(parts.size() - 1).substring(0, last.start());
            if (parts.size() > 1 && old.startsWith(parts.get(0))) {
                parts.set(parts.size() - 1, code.stripTrailing());
                parts.set(0, old);
            } else if (code.isBlank()) {
                parts.set(
                        parts.size() - 1,
                        old.substring(0, old.length() - old.stripLeading().length()) + last.text());
            }
        }
        return parts.stream().filter(part -> !part.isBlank()).collect(Collectors.joining("\n"));
    }
}
