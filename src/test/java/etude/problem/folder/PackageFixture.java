package etude.problem.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import etude.problem.AnswerCheck;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Output;
import etude.text.UserFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A package that a test writes, in a folder with a space and Cyrillic in its name where the locale allows. */
abstract class PackageFixture {
    Path root;
    Path cache;
    FolderOptions options = FolderOptions.NONE;

    @BeforeEach
    void makeFolders(@TempDir Path temporary) throws IOException {
        root = Files.createDirectory(
                temporary.resolve(UserFiles.path("моя задача").getFileName()));
        cache = temporary.resolve("cache folder");
    }

    /** Names and texts in turn. */
    void write(String... namesAndTexts) {
        try {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                Path file = root.resolve(namesAndTexts[i]).normalize();
                Files.createDirectories(file.getParent());
                Files.writeString(file, namesAndTexts[i + 1]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A Polygon descriptor around the contents of its test set and its assets. */
    void describe(String testset, String assets) {
        write("problem.xml", """
                <problem><names><name language="russian" value="Сумма"/></names>
                <judging input-file="sum.in" output-file=""><testset name="tests">
                <time-limit>1500</time-limit><memory-limit>67108864</memory-limit>
                <input-path-pattern>tests/%02d</input-path-pattern>
                <answer-path-pattern>tests/%02d.a</answer-path-pattern>
                """ + testset + "</testset></judging><assets>" + assets + "</assets></problem>");
    }

    void choose(String checker) {
        options = new FolderOptions(OptionalInt.empty(), Optional.of(checker), false);
    }

    FolderProblem open() {
        return FolderProblem.open(root, options, cache);
    }

    static List<TestInput> tests(Problem problem) {
        return problem.hiddenTests().stream().<TestInput>map(Supplier::get).toList();
    }

    List<String> summaries() {
        return tests(open()).stream()
                .map(test -> test.summary().in(Language.EN))
                .toList();
    }

    String notes() {
        return open().notes().stream().map(note -> note.in(Language.EN)).collect(Collectors.joining("\n"));
    }

    /** The kind of the first test's check, and its reason. */
    String check(String output) {
        AnswerCheck check = tests(open()).get(0).check(Output.of(output));
        return check.getClass().getSimpleName()
                + check.objection().map(reason -> ": " + reason.in(Language.EN)).orElse("");
    }

    static String fault(Runnable action) {
        BadInput fault = catchThrowableOfType(BadInput.class, action::run);
        assertThat(fault).isNotNull();
        assertThat(fault.reason().in(Language.RU)).isNotEqualTo(fault.getMessage());
        return fault.getMessage();
    }
}
