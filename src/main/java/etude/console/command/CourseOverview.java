package etude.console.command;

import etude.console.session.LessonPosition;
import etude.console.session.OpenFolder;
import etude.generated.Practice;
import etude.lesson.Course;
import etude.lesson.Lesson;
import etude.problem.Task;
import etude.storage.Progress;
import etude.storage.ProgressStore;
import etude.view.DisplayStyle;
import etude.view.Page;
import etude.view.ProseView;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the lessons with their exercises and practice problems, and how far the learner is in each. */
record CourseOverview(Course course, ProgressStore store, LessonPosition position) {
    Page all(Page page) {
        course.ids().forEach(id -> lesson(page, course.lesson(id, page.style().language())));
        Progress progress = store.progress();
        for (String id : progress.steps().keySet()) {
            OpenFolder.pathIn(id)
                    .ifPresent(path ->
                            page.heading(path, describe(progress.standingOf(id, Task.PROGRAM), page.style())));
        }
        return page;
    }

    private void lesson(Page page, Lesson lesson) {
        DisplayStyle style = page.style();
        Progress progress = store.progress();
        boolean begun = progress.steps().containsKey(lesson.id());
        int step = position.savedIndex(lesson) + 1;
        int steps = lesson.steps().size();
        page.heading(
                lesson.id() + " · " + lesson.title(),
                begun
                        ? style.text(step < steps ? "console.at-step" : "console.at-end", step, steps)
                        : style.text("console.not-started"));
        if (lesson.exercises().isEmpty() || !begun) {
            ProseView.draw(page, lesson.summary(), lesson.data()::trace);
        }
        Stream<Map.Entry<String, String>> exercises = lesson.exercises().stream()
                .filter(exercise -> begun)
                .map(exercise -> exercise.task().id())
                .map(id -> Map.entry(id, describe(progress.standingOf(lesson.id(), id), style)));
        page.glossary(Stream.concat(exercises, practiceAfter(lesson.id(), style).stream())
                .toList());
    }

    List<Map.Entry<String, String>> practiceAfter(String lessonId, DisplayStyle style) {
        return Practice.after(lessonId).stream()
                .map(id -> Map.entry(
                        id,
                        describe(store.progress().standingOf(id, Task.PROGRAM), style) + " · "
                                + Practice.title(id, style.language())))
                .toList();
    }

    private static String describe(Progress.Standing standing, DisplayStyle style) {
        return standing.marks().isEmpty()
                ? style.text("console.mark-none")
                : standing.marks().stream()
                        .sorted()
                        .map(mark -> style.text("console.mark-"
                                + mark.name().toLowerCase(Locale.ROOT).replace('_', '-')))
                        .collect(Collectors.joining(", "));
    }
}
