package etude.console.command;

import java.util.List;
import java.util.function.Supplier;

/** The commands that move, in whichever of the model and the learner's program is open. */
public record SteppingCommands(Supplier<Stepper> open) {
    /** More than any run has, and small enough to add to a position. */
    private static final long ALL_THE_WAY = Long.MAX_VALUE / 4;

    public List<Command> commands() {
        return List.of(
                new Command("step", this::step, prefix -> List.of("over", "loop", "end")),
                new Command(
                        "back",
                        word -> current()
                                .move(
                                        word.equals("start")
                                                ? -ALL_THE_WAY
                                                : -Command.number("back", word).orElse(1)),
                        prefix -> List.of("start")),
                Command.withNumber("at", place -> current().moveAt(place)),
                Command.of("play", () -> current().play()));
    }

    private void step(String word) {
        switch (word) {
            case "over" -> current().moveOver();
            case "loop" -> current().moveToNextTurn();
            case "end" -> current().move(ALL_THE_WAY);
            default -> current().move(Command.number("step", word).orElse(1));
        }
    }

    private Stepper current() {
        return open.get();
    }
}
