package etude.engine.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * What one run is given.
 *
 * @param bytes a program's standard input and input file
 * @param arguments those of an exercise method; none for a program
 * @param commandLine the arguments of a program's main
 */
public record RunInput(ByteSource bytes, List<Object> arguments, List<String> commandLine, Workplace workplace) {
    public interface ByteSource {
        InputStream open() throws IOException;
    }

    /** What a worker is started with, so that a change of it takes a new one. */
    public record Workplace(int memoryMegabytes, String inputFile, String outputFile) {
        public static final Workplace USUAL = new Workplace(256, "input.txt", "output.txt");
    }

    public RunInput delivering(String text, List<String> words) {
        return new RunInput(
                () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), arguments, words, workplace);
    }
}
