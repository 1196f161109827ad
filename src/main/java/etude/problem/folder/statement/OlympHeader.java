package etude.problem.folder.statement;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The line with which a statement for olymp.sty begins: the title, two files, and the limits in words. */
public record OlympHeader(Path file, List<String> arguments) {
    private static final String ARGUMENT = "\\s*\\{((?:[^{}]++|\\{[^{}]*+})*+)}";
    private static final Pattern HEADER =
            Pattern.compile("\\\\begin\\{problem}" + ARGUMENT.repeat(4) + "(?:" + ARGUMENT + ")?");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");

    static boolean isIn(String tex) {
        return HEADER.matcher(COMMENT.matcher(tex).replaceAll("")).find();
    }

    static Optional<OlympHeader> in(Path file, String tex) {
        Matcher header = HEADER.matcher(COMMENT.matcher(tex).replaceAll(""));
        return header.find()
                ? Optional.of(new OlympHeader(
                        file,
                        IntStream.rangeClosed(1, 5)
                                .mapToObj(i -> TexText.of(Objects.toString(header.group(i), "")))
                                .toList()))
                : Optional.empty();
    }

    String title() {
        return arguments.get(0);
    }

    public Optional<String> inputFile() {
        return fileName(arguments.get(1));
    }

    public Optional<String> outputFile() {
        return fileName(arguments.get(2));
    }

    private static Optional<String> fileName(String words) {
        return Optional.of(words).filter(name -> name.matches("[\\w-]+\\.\\w+"));
    }

    public Optional<Double> seconds() {
        return amount(arguments.get(3), "s|с")
                .or(() -> amount(arguments.get(3), "ms|milli|мс|милли").map(millis -> millis / 1000));
    }

    public Optional<Double> megabytes() {
        return amount(arguments.get(4), "m|м")
                .or(() -> amount(arguments.get(4), "g|г").map(gigabytes -> gigabytes * 1024))
                .or(() -> amount(arguments.get(4), "k|к").map(kilobytes -> kilobytes / 1024));
    }

    private static Optional<Double> amount(String words, String unit) {
        Matcher amount = Pattern.compile("(?iu)([0-9]+(?:[.,][0-9]+)?)\\h*(?:" + unit + ")")
                .matcher(words);
        return amount.lookingAt()
                ? Optional.of(Double.parseDouble(amount.group(1).replace(',', '.')))
                : Optional.empty();
    }
}
