package etude.storage;

import etude.text.Language;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * All that is kept of a learner's work, apart from their data. Ids that no lesson has are kept too.
 *
 * @param lesson the id of the open lesson, or empty
 * @param steps the id of the open step, by lesson
 * @param exercises by lesson and exercise, as in "hockey/order"
 */
public record Progress(
        Optional<Language> language,
        String lesson,
        Map<String, String> steps,
        Map<String, Standing> exercises,
        List<SavedCell> cells) {
    public static final Progress EMPTY = new Progress(Optional.empty(), "", Map.of(), Map.of(), List.of());

    /** {@code supplied} marks a model solution that /skip added. */
    public record SavedCell(int number, String lesson, String text, boolean supplied) {}

    public enum Mark {
        SOLVED,
        SKIPPED,
        SOLUTION_SEEN
    }

    /** What has happened to one exercise; the marks are independent of each other. */
    public record Standing(Set<Mark> marks, int hints) {
        private static final Standing NONE = new Standing(Set.of(), 0);

        public boolean has(Mark mark) {
            return marks.contains(mark);
        }
    }

    public Standing standingOf(String lessonId, String exercise) {
        return exercises.getOrDefault(lessonId + "/" + exercise, Standing.NONE);
    }

    public int nextCellNumber() {
        return cells.isEmpty() ? 1 : cells.get(cells.size() - 1).number + 1;
    }

    public Progress speaking(Language chosen) {
        return new Progress(Optional.of(chosen), lesson, steps, exercises, cells);
    }

    public Progress at(String lessonId, String step) {
        return new Progress(language, lessonId, with(steps, lessonId, step), exercises, cells);
    }

    public Progress marked(String lessonId, String exercise, Mark mark) {
        Standing old = standingOf(lessonId, exercise);
        Set<Mark> marks = EnumSet.of(mark);
        marks.addAll(old.marks);
        return recorded(lessonId, exercise, new Standing(marks, old.hints));
    }

    public Progress hinted(String lessonId, String exercise, int hints) {
        Standing old = standingOf(lessonId, exercise);
        return recorded(lessonId, exercise, new Standing(old.marks, Math.max(old.hints, hints)));
    }

    private Progress recorded(String lessonId, String exercise, Standing standing) {
        return new Progress(language, lesson, steps, with(exercises, lessonId + "/" + exercise, standing), cells);
    }

    public Progress withCell(String lessonId, String text, boolean supplied) {
        List<SavedCell> more = new ArrayList<>(cells);
        more.add(new SavedCell(nextCellNumber(), lessonId, text, supplied));
        return new Progress(language, lesson, steps, exercises, more);
    }

    /** Forgets one exercise, with the lesson's cells whose text {@code isAttempt}. */
    public Progress withoutExercise(String lessonId, String exercise, Predicate<String> isAttempt) {
        return new Progress(
                language,
                lesson,
                steps,
                without(exercises, (lessonId + "/" + exercise)::equals),
                cells.stream()
                        .filter(cell -> !(cell.lesson.equals(lessonId) && isAttempt.test(cell.text)))
                        .toList());
    }

    public Progress withoutLesson(String lessonId) {
        return new Progress(
                language,
                lesson,
                without(steps, lessonId::equals),
                without(exercises, key -> key.startsWith(lessonId + "/")),
                cells.stream().filter(cell -> !cell.lesson.equals(lessonId)).toList());
    }

    /** Keeps only the language. */
    public Progress cleared() {
        return language.map(EMPTY::speaking).orElse(EMPTY);
    }

    private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> changed = new TreeMap<>(map);
        changed.put(key, value);
        return changed;
    }

    private static <V> Map<String, V> without(Map<String, V> map, Predicate<String> dropped) {
        Map<String, V> changed = new TreeMap<>(map);
        changed.keySet().removeIf(dropped);
        return changed;
    }
}
