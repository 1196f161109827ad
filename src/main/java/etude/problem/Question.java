package etude.problem;

import etude.text.Message;
import java.util.List;
import java.util.Optional;

/** A question with numbers for an answer. */
public record Question(Message prompt, List<Long> answer, Message reason) {
    public static Question of(Message prompt, long answer, Message reason) {
        return new Question(prompt, List.of(answer), reason);
    }

    /** The numbers of a typed answer; empty if it holds anything else. */
    public static Optional<List<Long>> numbersIn(String typed) {
        List<String> words = List.of(typed.strip().split("[\\s,\u00a0]+"));
        return !words.isEmpty() && words.stream().allMatch(word -> word.matches("-?[0-9]{1,18}"))
                ? Optional.of(words.stream().map(Long::valueOf).toList())
                : Optional.empty();
    }

    /** Several numbers may come in any order, and a long one may be typed in groups of three digits. */
    public static boolean isAnswer(List<Long> answer, String typed) {
        boolean grouped = answer.size() == 1 && typed.strip().matches("[0-9]{1,3}([ ,\u00a0][0-9]{3})+");
        return numbersIn(grouped ? typed.replaceAll("[^0-9]", "") : typed)
                .filter(numbers -> numbers.stream()
                        .sorted()
                        .toList()
                        .equals(answer.stream().sorted().toList()))
                .isPresent();
    }
}
