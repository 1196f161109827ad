package etude.generated;

import etude.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * The tests that a folder's programs made.
 *
 * @param inputs the simplest first
 * @param largestSize the largest size that was tested
 */
record GeneratedTests(List<GeneratedInput> inputs, int largestSize, Ceiling ceiling) {
    /** Why no larger size was tested. */
    enum Ceiling {
        /** The folder's settings name the largest size. */
        DECLARED,
        /** The generator prints the same for any larger size. */
        GENERATOR,
        SOLUTION,
        /** The solution ran out of time, and not of steps, so another machine may get further. */
        CLOCK,
        /** Étude asks for nothing larger. */
        OURS
    }

    /** How far the tests go, and why no further. */
    Message reach() {
        Message tested = Message.of("generated.tested", inputs.size(), largestSize);
        return switch (ceiling) {
            case DECLARED, OURS -> tested;
            case GENERATOR -> tested.and(Message.of("generated.ceiling-generator"));
            case SOLUTION -> tested.and(Message.of("generated.ceiling-solution"));
            case CLOCK -> tested.and(Message.of("generated.ceiling-clock"));
        };
    }

    /** None where the groups, which stand beside every verdict, say how far the tests go. */
    Optional<Message> caveat() {
        return switch (ceiling) {
            case DECLARED -> Optional.empty();
            case GENERATOR -> Optional.of(reach());
            case SOLUTION, CLOCK, OURS -> Optional.of(reach().and(Message.of("generated.no-promise")));
        };
    }
}
