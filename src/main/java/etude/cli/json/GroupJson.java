package etude.cli.json;

import etude.judge.ScoreReport;

/** A group of tests, as {@code check} and {@code grade} print it. */
sealed interface GroupJson {
    /** A lesson's group, which earns all its points or none. */
    record AllOrNothing(String id, int points, boolean passed) implements GroupJson {}

    record WithEarned(String id, int points, boolean passed, int earned) implements GroupJson {}

    static GroupJson allOrNothing(ScoreReport.Score score) {
        return new AllOrNothing(score.group().id(), score.group().points(), score.passed());
    }

    static GroupJson withEarned(ScoreReport.Score score) {
        return new WithEarned(score.group().id(), score.group().points(), score.passed(), score.earned());
    }
}
