package etude.locate;

import etude.engine.source.Place;
import java.util.List;
import java.util.Optional;

/** The lines to look at, the likeliest first, and what came of looking for a repair. */
public record Suspects(
        Certainty certainty, List<Suspect> lines, Optional<ProvedRepair> proved, Optional<WrongWrite> wrongWrite) {
    public static final Suspects NONE =
            new Suspects(Certainty.NOT_MENDED, List.of(), Optional.empty(), Optional.empty());

    public enum Certainty {
        /** There is a repair that passes every test. */
        MENDED,
        /** A change makes the answers right, but the program is too slow besides. */
        RIGHT_BUT_SLOW,
        /** A change passes every test, but the tests are too few to show that it is right. */
        UNSETTLED,
        /** No change that was tried passes. */
        NOT_MENDED,
        /** The search was stopped, by Ctrl-C or because the program's runs take too long. */
        UNFINISHED,
        /** The program uses other files or processes, so no edit of it was run. */
        NOT_EDITED,
        /** The program only runs out of time or memory, which no small change mends. */
        OVER_LIMITS
    }

    /**
     * One line to look at.
     *
     * @param expression the part of the line that an edit points at
     * @param evidence empty for a mere likelihood
     */
    public record Suspect(Place place, Optional<String> expression, Optional<Evidence> evidence) {}

    /** Besides every test, it passed so many inputs with known answers, and behaved on so many without. */
    public record ProvedRepair(Repair repair, int freshInputs, int rearrangedInputs) {}

    public Optional<Repair> repair() {
        return proved.map(ProvedRepair::repair);
    }

    /** The first line, if there is evidence for it. A learner is told of no other. */
    public Optional<Suspect> named() {
        return lines.stream().findFirst().filter(suspect -> suspect.evidence.isPresent());
    }
}
