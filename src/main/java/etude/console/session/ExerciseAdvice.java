package etude.console.session;

import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.lesson.Activity;
import etude.lesson.Step;
import etude.problem.Task;
import org.jline.utils.Levenshtein;

/** Advice on code that the compiler cannot give, because it takes knowing the lesson. */
public record ExerciseAdvice(Dialogue dialogue, LessonPosition position, Notebook notebook) {
    private static final int MOST_TYPOS = 2;

    /** For code that did not compile or run: exercises that it calls and that are still to be written. */
    public void unwrittenExercises(Source source) {
        for (Step step : position.steps()) {
            step.exercise()
                    .map(Activity.Coding::task)
                    .filter(task -> task instanceof Task.Exercise
                            && source.text().matches("(?s).*\\b" + task.id() + "\\s*\\(.*"))
                    .filter(task -> notebook.latest(task).isEmpty())
                    .ifPresent(task -> dialogue.say("console.unwritten", task.id(), step.id()));
        }
    }

    /** For a cell whose method has nearly the name of the open exercise. */
    public void misspeltExercise(Source source) {
        position.exercise()
                .map(exercise -> exercise.task().id())
                .ifPresent(wanted -> source.members().stream()
                        .filter(member -> member.kind() == Member.Kind.METHOD)
                        .map(member -> member.names().get(0))
                        .filter(name -> Levenshtein.distance(name, wanted) <= MOST_TYPOS)
                        .findFirst()
                        .ifPresent(name -> dialogue.say("console.misspelt", name, wanted)));
    }
}
