package etude.problem.hockey;

import etude.problem.AnswerCheck;
import etude.text.Message;
import java.util.Locale;
import java.util.Optional;

/** A broken rule. The minute is the one to mark in a picture, and it and the player are 0 where none is to blame. */
record BrokenRule(Rule rule, int minute, int player, Message reason) {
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

    static BrokenRule of(Rule rule, int minute, int player, Object... arguments) {
        String key = "hockey.rule-" + rule.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new BrokenRule(rule, minute, player, Message.of(key, arguments));
    }

    AnswerCheck asCheck() {
        return new AnswerCheck.Wrong(reason, Optional.of(rule));
    }
}
