package etude.console.input;

import etude.text.BadInput;
import etude.text.Message;
import etude.text.Platform;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The learner's own editor, from {@code VISUAL} or {@code EDITOR}. */
record ExternalEditor(String command) {
    /** Editors that open at line N when given +N. Another might take that for a file's name. */
    private static final Pattern TAKES_A_LINE = Pattern.compile(
            "^\\S*?\\b([gnm]?vim?|nano|pico|emacs(client)?|mcedit|micro|joe|gedit|kak|hx|editor)(\\s|$)");

    static Optional<ExternalEditor> from(Map<String, String> environment) {
        return Stream.of("VISUAL", "EDITOR")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(command -> !command.isBlank())
                .findFirst()
                .map(ExternalEditor::new);
    }

    /** The command goes through the shell, as git's does, so that it may have flags such as {@code code --wait}. */
    Optional<String> edit(String text, int line, ProcessBuilder.Redirect input, Consumer<Message> tell) {
        try {
            Path draft = Files.createTempFile("etude-", ".java");
            try {
                Files.write(draft, (text + "\n").getBytes(StandardCharsets.UTF_8));
                ProcessBuilder process = new ProcessBuilder(Platform.current()
                        .shellCommand(
                                line > 0 && TAKES_A_LINE.matcher(command).find() ? command + " +" + line : command,
                                draft));
                int status = process.inheritIO()
                        .redirectInput(input)
                        .start()
                        .onExit()
                        .join()
                        .exitValue();
                String edited = TextKind.SOURCE.read(draft).stripTrailing();
                // Whatever was saved is kept, even if the editor then failed.
                if (!edited.equals(text.stripTrailing())) {
                    return Optional.of(edited);
                }
                tell.accept(
                        status == 0
                                ? Message.of("console.edit-unchanged")
                                : Message.of("console.edit-failed", command, status));
                return Optional.empty();
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInput("console.edit-failed", command, UserFiles.cause(e));
        }
    }
}
