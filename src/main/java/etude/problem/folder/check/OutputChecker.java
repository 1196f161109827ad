package etude.problem.folder.check;

import etude.problem.AnswerCheck;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.Output;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** Judges an output against a test's files. It may be called from several threads. */
public interface OutputChecker {
    /** A fault of the package is a {@link etude.text.BadInput}. */
    AnswerCheck check(Path input, Path answer, Output output);

    /** How many words are right before the first wrong one; empty unless this compares words one by one. */
    default OptionalLong rightWords(Path answer, Output output) {
        return OptionalLong.empty();
    }

    /** For a test that is in memory, which {@code test} names. */
    default AnswerCheck check(Message test, String input, Output answer, Output output) {
        try (WorkFolder folder = WorkFolder.temporary()) {
            // A fault of the checker names the input's file.
            String name = test.in(Language.EN).replaceAll("\u00a0", "").replaceAll("\\W+", "-");
            return check(folder.put(name, input), folder.put("answer", answer), output);
        } catch (IOException e) {
            throw new BadInput("text.cannot-write", System.getProperty("java.io.tmpdir"), UserFiles.cause(e));
        }
    }

    default OptionalLong rightWords(Output answer, Output output) {
        return OptionalLong.empty();
    }

    /** Does the slow work that the first check would do. */
    default void prepare() {}

    /** Right only if all of them say so. */
    static OutputChecker allOf(List<? extends OutputChecker> checkers) {
        return new OutputChecker() {
            @Override
            public AnswerCheck check(Path input, Path answer, Output output) {
                for (OutputChecker checker : checkers) {
                    AnswerCheck check = checker.check(input, answer, output);
                    if (!check.isRight()) {
                        return check;
                    }
                }
                return AnswerCheck.right();
            }

            @Override
            public void prepare() {
                checkers.forEach(OutputChecker::prepare);
            }
        };
    }
}
