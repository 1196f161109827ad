package etude.console;

import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.lesson.Activity;
import etude.lesson.Lesson;
import etude.lesson.Step;
import etude.problem.Task;
import org.jline.utils.Levenshtein;

/** Advice on code that the compiler cannot give, because it takes knowing the lesson. */
final class Nudges {
    private static final int MOST_TYPOS = 2;

    private Nudges() {}

    /** For code that did not compile or run: exercises that it calls and that are still to be written. */
    static void unwrittenExercises(Session session, Source source) {
        Lesson lesson = session.position.lesson();
        for (Step step : lesson.steps()) {
            step.exercise()
                    .map(Activity.Exercise::task)
                    .filter(task -> task instanceof Task.Exercise
                            && source.text().matches("(?s).*\\b" + task.id() + "\\s*\\(.*"))
                    .filter(task -> session.notebook.latest(lesson, task).isEmpty())
                    .ifPresent(task -> session.dialogue.say("console.unwritten", task.id(), step.id()));
        }
    }

    /** For a cell whose method has nearly the name of the open exercise. */
    static void misspeltExercise(Session session, Source source) {
        session.position
                .step()
                .exercise()
                .map(exercise -> exercise.task().id())
                .ifPresent(wanted -> source.members().stream()
                        .filter(member -> member.kind() == Member.Kind.METHOD)
                        .map(member -> member.names().get(0))
                        .filter(name -> Levenshtein.distance(name, wanted) <= MOST_TYPOS)
                        .findFirst()
                        .ifPresent(name -> session.dialogue.say("console.misspelt", name, wanted)));
    }
}
