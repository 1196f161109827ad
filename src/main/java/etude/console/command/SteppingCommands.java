package etude.console.command;

import java.util.List;
import java.util.function.Supplier;

/** The commands that move, in whichever of the model and the learner's program is open. */
public record SteppingCommands(Supplier<Stepper> open) {
    /** More than any run has, and small enough to add to a position. */
    private static final long ALL_THE_WAY = Long.MAX_VALUE / 4;

    public List<Command> commands() {
        return List.of(
                new Command("step", this::step, prefix -> List.of("over", "loop", "out", "end")),
                new Command(
                        "back",
                        word -> current()
                                .move(
                                        word.equals("start")
                                                ? -ALL_THE_WAY
                                                : -Command.number("back", word).orElse(1)),
                        prefix -> List.of("start")),
                new Command("at", place -> current().moveAt(place.strip()), prefix -> List.of()),
                Command.of("play", () -> current().play()));
    }

    private void step(String argument) {
        String[] words = argument.split("\\s+", 2);
        if (words[0].equals("loop")) {
            current()
                    .moveByTurns(Command.number("step loop", words.length > 1 ? words[1] : "")
                            .orElse(1));
            return;
        }
        switch (argument) {
            case "over" -> current().moveOver();
            case "out" -> current().moveOut();
            case "end" -> current().move(ALL_THE_WAY);
            default -> current().move(Command.number("step", argument).orElse(1));
        }
    }

    private Stepper current() {
        return open.get();
    }
}
