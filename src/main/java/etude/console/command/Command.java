package etude.console.command;

import etude.text.BadInput;
import etude.text.Printable;
import etude.text.UserFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One slash command.
 *
 * @param action gets whatever follows the name
 * @param completions gives the candidates for an argument that starts with some text
 */
public record Command(String name, Consumer<String> action, Function<String, List<String>> completions) {
    public static Command of(String name, Runnable action) {
        return new Command(
                name,
                argument -> {
                    if (!argument.isEmpty()) {
                        throw new BadInput("console.no-argument", name);
                    }
                    action.run();
                },
                prefix -> List.of());
    }

    static Command withNumber(String name, Consumer<OptionalLong> action) {
        return new Command(name, argument -> action.accept(number(name, argument)), prefix -> List.of());
    }

    static OptionalLong number(String command, String argument) {
        if (!argument.matches("[0-9]{0,18}")) {
            throw new BadInput("console.not-a-number", command, Printable.cut(argument, 30));
        }
        return argument.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(argument));
    }

    static Command withFile(String name, Consumer<String> action) {
        return new Command(name, action, Command::paths);
    }

    static Path file(String command, String argument) {
        if (argument.isEmpty()) {
            throw new BadInput("console.needs-file", command);
        }
        return UserFiles.typed(argument);
    }

    static List<String> paths(String prefix) {
        String folder =
                prefix.substring(0, Math.max(prefix.lastIndexOf('/'), prefix.lastIndexOf(File.separatorChar)) + 1);
        try (Stream<Path> files = Files.list(UserFiles.typed(folder.isEmpty() ? "." : folder))) {
            return files.map(file ->
                            folder + new File(UserFiles.name(file)).getName() + (Files.isDirectory(file) ? "/" : ""))
                    .filter(name -> name.startsWith(prefix)
                            && (prefix.length() > folder.length() || !name.startsWith(".", folder.length())))
                    .toList();
        } catch (IOException | BadInput noSuchFolder) {
            return List.of();
        }
    }
}
