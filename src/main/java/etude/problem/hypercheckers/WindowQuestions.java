package etude.problem.hypercheckers;

import etude.problem.Question;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Questions about the current cards. */
final class WindowQuestions {
    /** Questions are about the first values, which a picture of many cards still shows. */
    private static final int IN_VIEW = 4;

    private WindowQuestions() {}

    static Question named(String name, Cards cards, WindowSolver windows) {
        int i = subject(windows);
        int v = windows.values[i];
        int w = windows.others(i);
        int last = windows.values[windows.last(i)];
        long n = cards.size();
        Scores own = windows.scores(i);
        Scores all = windows.allScores();
        return switch (name) {
            case "triples" -> ask(name, n, n * (n - 1) * (n - 2), n - 1, n - 2);
            case "distinct" -> ask(name, n, windows.size(), n - windows.size());
            case "window-limit" -> ask(name, v, windows.limit(i), cards.k());
            case "window-size" -> ask(name, v, w + 1, cards.k(), windows.limit(i), last);
            case "pairs" -> ask(name, v, windows.pairs(i), windows.limit(i), w);
            case "value-scores" -> ask(name, v, own.total(), w, windows.pairs(i), byKind(own));
            case "total" -> ask(name, n, all.total(), byKind(all));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** A value whose window holds something; not the first if possible, since the pictures work that one out. */
    private static int subject(WindowSolver windows) {
        return IntStream.range(1, Math.min(IN_VIEW, windows.size()))
                .filter(i -> windows.others(i) > 0)
                .findFirst()
                .orElse(0);
    }

    private static Message byKind(Scores scores) {
        return Message.of(
                "hypercheckers.by-kind", scores.different(), scores.ownPair(), scores.otherPair(), scores.triple());
    }

    private static Question ask(String name, long subject, long answer, Object... details) {
        List<Object> arguments = new ArrayList<>(List.of(subject, answer));
        arguments.addAll(List.of(details));
        return Question.of(
                new Message("hypercheckers.ask-" + name, arguments),
                answer,
                new Message("hypercheckers.because-" + name, arguments));
    }
}
