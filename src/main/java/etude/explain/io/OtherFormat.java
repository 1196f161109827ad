package etude.explain.io;

import etude.text.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An input format that a program may have been written for. The proof is that the program is right when given it. */
enum OtherFormat {
    TEST_COUNT(lines -> "1\n" + joined(lines)),
    NUMBER_PER_LINE(lines -> String.join("\n", ReadLog.wordsOf(joined(lines)))),
    HEADER_ON_LINES(lines -> String.join("\n", header(lines)) + "\n" + joined(body(lines))),
    BODY_ON_LINES(lines -> lines.get(0) + "\n" + String.join("\n", ReadLog.wordsOf(joined(body(lines))))),
    BODY_ON_ONE_LINE(lines -> lines.get(0) + "\n" + String.join(" ", body(lines))),
    ONE_LINE(lines -> String.join(" ", lines)),
    COMMAS(lines -> joined(lines).replace(' ', ',')),
    BODY_COMMAS(lines -> lines.get(0) + "\n" + joined(body(lines)).replace(' ', ',')),
    /** A lone line of many numbers is data and no header, and to need it backwards is a fault of logic. */
    HEADER_REVERSED(lines -> lines.size() == 1 && header(lines).size() > 2
            ? lines.get(0)
            : reversed(lines.get(0)) + "\n" + joined(body(lines))),
    HEADER_AROUND(
            lines -> header(lines).get(0) + "\n" + joined(body(lines)) + "\n" + String.join(" ", body(header(lines)))),
    ROWS_REVERSED(lines -> lines.get(0) + "\n"
            + joined(body(lines).stream()
                    .map(line -> lines.size() > 2 ? reversed(line) : line)
                    .toList())),
    COLUMNS(lines -> lines.get(0) + "\n" + joined(columns(body(lines))));

    // The functions hold no state.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<List<String>, String> layout;

    OtherFormat(Function<List<String>, String> layout) {
        this.layout = layout;
    }

    String of(String input) {
        return input.isBlank() ? input : layout.apply(input.strip().lines().toList()) + "\n";
    }

    Message description() {
        return Message.of("judge.expects-" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    private static List<String> header(List<String> lines) {
        return ReadLog.wordsOf(lines.get(0));
    }

    private static List<String> body(List<String> lines) {
        return lines.subList(1, lines.size());
    }

    private static String joined(List<String> lines) {
        return String.join("\n", lines);
    }

    private static String reversed(String line) {
        List<String> words = new ArrayList<>(ReadLog.wordsOf(line));
        Collections.reverse(words);
        return String.join(" ", words);
    }

    private static List<String> columns(List<String> rows) {
        List<List<String>> cells = rows.stream().map(ReadLog::wordsOf).toList();
        return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(column -> cells.stream()
                        .filter(row -> column < row.size())
                        .map(row -> row.get(column))
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
