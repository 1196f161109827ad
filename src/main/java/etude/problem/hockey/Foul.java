package etude.problem.hockey;

import etude.text.Message;
import java.util.Locale;

/** A broken rule. The minute is the one to mark in a picture, and it and the player are 0 where none is to blame. */
record Foul(Rule rule, int minute, int player, Message reason) {
    enum Rule {
        NO_SUCH_PLAYER,
        STARTS_TWICE,
        OUTSIDE_MATCH,
        SAME_MINUTE,
        NOT_ON_FIELD,
        ALREADY_ON_FIELD,
        STAMINA,
        OTHER_TOTAL,
        NOT_BEST
    }

    static Foul of(Rule rule, int minute, int player, Object... arguments) {
        String key = "hockey.rule-" + rule.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new Foul(rule, minute, player, Message.of(key, arguments));
    }
}
