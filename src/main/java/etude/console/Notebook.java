package etude.console;

import etude.engine.Cells;
import etude.engine.Submission;
import etude.engine.source.Declarations;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.lesson.Activity;
import etude.lesson.Lesson;
import etude.notebook.Progress;
import etude.notebook.Store;
import etude.problem.Instance;
import etude.problem.Task;
import etude.text.BadInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The learner's numbered cells: saved before they run, and searched for the code that a command means. */
final class Notebook {
    /** Code for a task, and whether it is a model solution that /skip supplied. */
    record Attempt(Task task, Source source, boolean supplied) {}

    private final Store store;
    private final Cells cells;
    private final Map<Progress.Cell, Source> parsed = new ConcurrentHashMap<>();

    Notebook(Store store, Cells cells) {
        this.store = store;
        this.cells = cells;
    }

    List<Source> sources() {
        return store.progress().cells().stream().map(this::sourceOf).toList();
    }

    private Source sourceOf(Progress.Cell cell) {
        return parsed.computeIfAbsent(cell, saved -> new Source(saved.number(), saved.text()));
    }

    Source add(String lesson, String text, boolean supplied) {
        Source source = new Source(store.progress().nextCellNumber(), text);
        store.update(progress -> progress.withCell(lesson, text, supplied));
        List<Progress.Cell> all = store.progress().cells();
        parsed.put(all.get(all.size() - 1), source);
        return source;
    }

    /** Adds a cell whose declarations become known without any of it being run. */
    Source addQuietly(String lesson, String text, boolean supplied) {
        Source source = add(lesson, text, supplied);
        cells.declare(() -> Declarations.current(List.of(source)));
        return source;
    }

    /** An exercise's method that is written inside a class must become the one that later steps call. */
    void liftOutOfClass(Source source, Position position) {
        taskOf(source, position)
                .filter(Task.Exercise.class::isInstance)
                .flatMap(task -> source.members().stream()
                        .filter(member -> member.kind() == Member.Kind.TYPE && member.declaresMethod(task.id()))
                        .findFirst())
                .flatMap(Member::unwrapped)
                .ifPresent(text -> addQuietly(position.lesson().id(), text, false));
    }

    /** Brings back the declarations of all cells, in place of whatever is declared now. */
    void restore() {
        List<Progress.Cell> saved = store.progress().cells();
        cells.clear();
        cells.declare(
                () -> Declarations.current(saved.stream().map(this::sourceOf).toList()));
    }

    /** The latest code for a task. A whole program counts only in the lesson in which it was written. */
    Optional<Attempt> latest(Lesson lesson, Task task) {
        return newestFirst()
                .filter(cell -> task instanceof Task.Exercise exercise
                        ? declares(sourceOf(cell), exercise)
                        : cell.lesson().equals(lesson.id()) && sourceOf(cell).isProgram())
                .findFirst()
                .or(() -> newestFirst()
                        .filter(cell ->
                                task instanceof Task.Exercise && sourceOf(cell).declaresMethod(task.id()))
                        .findFirst())
                .map(cell -> new Attempt(task, sourceOf(cell), cell.supplied()));
    }

    /** A loose method of the same name with other parameters may be a helper, so it is only a second choice. */
    private static boolean declares(Source source, Task.Exercise exercise) {
        int parameters = exercise.signature().split(",", -1).length;
        return source.members().stream()
                .anyMatch(member -> member.declaresMethod(exercise.id())
                        && (member.kind() == Member.Kind.TYPE
                                || member.parameterTypes().size() == parameters));
    }

    /** What /check and /run mean: a whole program if that is the latest code, or else the open exercise. */
    Attempt current(Position position) {
        Lesson lesson = position.lesson();
        Optional<Task> open = position.step().exercise().map(Activity.Exercise::task);
        Optional<Task> written = newestFirst()
                .filter(cell -> cell.lesson().equals(lesson.id()) && !cell.supplied())
                .flatMap(cell -> taskOf(sourceOf(cell), position).stream())
                .findFirst();
        Task task = written.filter(Task.Program.class::isInstance)
                .or(() -> open)
                .or(() -> written)
                .orElseThrow(() -> new BadInput("console.no-code"));
        return latest(lesson, task)
                .orElseThrow(() -> task instanceof Task.Exercise exercise
                        ? new BadInput("console.no-method", exercise.signature())
                        : new BadInput("console.no-program"));
    }

    /** The task that a source is written for, if it is for any. */
    static Optional<Task> taskOf(Source source, Position position) {
        if (source.isProgram()) {
            return Optional.of(position.problem().program());
        }
        List<Task> tasks = new ArrayList<>(position.problem().tasks());
        Collections.reverse(tasks);
        return Stream.concat(position.step().exercise().map(Activity.Exercise::task).stream(), tasks.stream())
                .filter(task -> task instanceof Task.Exercise && source.declaresMethod(task.id()))
                .findFirst();
    }

    Submission submission(Source source, Instance data) {
        return new Submission(
                source,
                sources(),
                data.variables().stream().map(Map.Entry::getKey).collect(Collectors.toSet()),
                cells::typeOf);
    }

    private Stream<Progress.Cell> newestFirst() {
        List<Progress.Cell> all = store.progress().cells();
        return IntStream.range(0, all.size()).mapToObj(i -> all.get(all.size() - 1 - i));
    }
}
