package etude.lesson;

import etude.problem.idea.IdeaReader;
import etude.problem.idea.WrongIdea;
import java.util.List;
import java.util.function.Consumer;

/** The known wrong ideas in a lesson's folder {@code wrong}. They are read only when a check has failed. */
public final class LessonIdeas {

    private LessonIdeas() {}

    public static List<WrongIdea> of(LessonFiles files, Lesson lesson, Consumer<LessonFlaw> flaws) {
        List<Activity.Coding> exercises = lesson.exercises();
        return new IdeaReader(
                        path -> files.read(lesson.id() + "/" + path),
                        (path, line, reason) -> flaws.accept(new LessonFlaw(lesson.id() + "/" + path, line, reason)))
                .read(
                        language -> "wrong/" + language.code() + ".md",
                        exercises.stream().map(exercise -> exercise.task().id()).toList(),
                        exercises.stream()
                                .map(exercise -> exercise.solution().text())
                                .toList());
    }
}
