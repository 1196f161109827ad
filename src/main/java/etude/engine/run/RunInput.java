package etude.engine.run;

import java.util.List;

/**
 * What one run is given.
 *
 * @param text a program's standard input and input.txt
 * @param arguments those of an exercise method; none for a program
 * @param commandLine the arguments of a program's main
 */
public record RunInput(String text, List<Object> arguments, List<String> commandLine) {
    public static RunInput of(String text) {
        return new RunInput(text, List.of(), List.of());
    }
}
