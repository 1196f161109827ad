package etude.console.command;

import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.console.step.StepPresenter;
import etude.figure.Tone;
import etude.problem.InputGenerator;
import etude.problem.Instance;
import etude.problem.TaughtProblem;
import etude.problem.TestInput;
import etude.problem.UnansweredInput;
import etude.text.BadInput;
import etude.text.NumberReader;
import etude.text.Printable;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Choosing the data. Whatever is refused, the earlier data stays loaded. */
public record DataCommands(Dialogue dialogue, LessonPosition position, StepPresenter steps, Random random) {
    private static final int USUAL_SIZE = 9;

    public List<Command> commands() {
        return List.of(new Command(
                "data",
                this::choose,
                prefix -> Stream.concat(Stream.of("sample", "random"), Command.paths(prefix).stream())
                        .toList()));
    }

    private void choose(String argument) {
        if (position.folder().isPresent()) {
            position.loadInput(readForFolder(argument));
            dialogue.show(dialogue.page()
                    .say("console.data-loaded", position.input().summary())
                    .listing(Printable.cut(position.input().text(), 4000), Tone.PLAIN));
            return;
        }
        try {
            position.load(read(argument));
        } catch (BadInput e) {
            throw new BadInput("console.data-kept", e.reason());
        }
        if (!steps.refresh()) {
            dialogue.show(dialogue.page()
                    .say("console.data-loaded", position.data().summary())
                    .figures(position.trace()
                            .picture(position.problem().pictures().get(0)))
                    .note("console.data-next"));
        }
    }

    private Instance read(String argument) {
        TaughtProblem problem = position.problem();
        Matcher generated =
                Pattern.compile("(sample|random)(?:\\s+([0-9]{1,9}))?").matcher(argument);
        if (generated.matches()) {
            boolean sample = generated.group(1).equals("sample");
            int number = generated.group(2) != null ? Integer.parseInt(generated.group(2)) : sample ? 1 : USUAL_SIZE;
            return sample
                    ? problem.sample(number)
                    : generated(problem, number).modelled().orElseThrow();
        }
        if (argument.isEmpty()) {
            dialogue.show(dialogue.page().say(problem.id() + ".format").note("console.data-how"));
            return dialogue.readInput(problem, "");
        }
        if (argument.matches("(?s)[-+\\[{\"]?[0-9].*") && !namesFile(argument)) {
            return problem.read(argument);
        }
        try (NumberReader numbers = new NumberReader(TextKind.DATA.open(UserFiles.typed(argument)))) {
            return problem.read(numbers);
        }
    }

    /** A folder's input is any text, since nothing here knows its format. */
    private TestInput readForFolder(String argument) {
        if (argument.matches("sample(\\s+[0-9]{1,9})?")) {
            return position.judged().sample(Integer.parseInt((argument + " 1").split("\\s+", 3)[1]));
        }
        if (argument.matches("random(\\s.*)?")) {
            InputGenerator generator =
                    position.judged().generator().orElseThrow(() -> new BadInput("console.needs-generator"));
            String size = argument.substring("random".length()).strip();
            return generated(
                    generator,
                    size.isEmpty()
                            ? Math.min(USUAL_SIZE, generator.maxSize())
                            : size.matches("[0-9]{1,9}") ? Integer.parseInt(size) : 0);
        }
        String text = argument.isEmpty()
                ? dialogue.readLines()
                : namesFile(argument) ? TextKind.DATA.read(UserFiles.typed(argument)) : argument;
        return position.judged().testWith(text).orElseGet(() -> new UnansweredInput(text));
    }

    private TestInput generated(InputGenerator generator, int size) {
        if (size < generator.minSize() || size > generator.maxSize()) {
            throw new BadInput("console.random-size", generator.minSize(), generator.maxSize());
        }
        return generator.random(random, size);
    }

    /** File names such as 01.txt start with a digit too. */
    private static boolean namesFile(String argument) {
        return argument.length() < 300
                && !argument.contains("\n")
                && (argument.matches("\\S*\\.\\p{L}+") || Files.exists(UserFiles.typed(argument)));
    }
}
