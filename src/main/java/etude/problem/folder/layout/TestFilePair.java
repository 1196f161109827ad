package etude.problem.folder.layout;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * A test's name and files.
 *
 * @param answer what the checker is given
 * @param shownAnswer a right output, which is the same file unless the answer is only a hint to the checker
 */
record TestFilePair(String name, Path input, Path answer, Path shownAnswer) {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /** "2" comes before "10". */
    static final Comparator<TestFilePair> BY_NAME = Comparator.<TestFilePair, String>comparing(pair -> DIGITS.matcher(
                            pair.name)
                    .replaceAll(digits ->
                            "0".repeat(Math.max(0, 9 - digits.group().length())) + digits.group()))
            .thenComparing(TestFilePair::name);

    TestFilePair(String name, Path input, Path answer) {
        this(name, input, answer, answer);
    }
}
