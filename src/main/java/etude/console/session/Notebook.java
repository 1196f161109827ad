package etude.console.session;

import etude.engine.cell.CellRunner;
import etude.engine.compile.Submission;
import etude.engine.source.Declarations;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.lesson.Activity;
import etude.problem.Task;
import etude.storage.Progress;
import etude.storage.ProgressStore;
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
public final class Notebook {
    /** Code for a task, and whether it is a model solution that /skip supplied. */
    public record Attempt(Task task, Source source, boolean supplied) {}

    private final ProgressStore store;
    private final CellRunner cells;
    private final LessonPosition position;
    private final Map<Progress.SavedCell, Source> parsed = new ConcurrentHashMap<>();

    public Notebook(ProgressStore store, CellRunner cells, LessonPosition position) {
        this.position = position;
        this.store = store;
        this.cells = cells;
    }

    public boolean declares(String name) {
        return Declarations.current(sources()).stream()
                .anyMatch(member -> member.names().contains(name));
    }

    public List<Source> sources() {
        return store.progress().cells().stream().map(this::sourceOf).toList();
    }

    private Source sourceOf(Progress.SavedCell cell) {
        return parsed.computeIfAbsent(cell, saved -> new Source(saved.number(), saved.text()));
    }

    public Source add(String text, boolean supplied) {
        String lesson = position.id();
        Source source = new Source(store.progress().nextCellNumber(), text);
        store.update(progress -> progress.withCell(lesson, text, supplied));
        List<Progress.SavedCell> all = store.progress().cells();
        parsed.put(all.get(all.size() - 1), source);
        return source;
    }

    /** Adds a cell whose declarations become known without any of it being run. */
    public Source addQuietly(String text, boolean supplied) {
        Source source = add(text, supplied);
        cells.declare(() -> Declarations.current(List.of(source)));
        return source;
    }

    /** An exercise's method that is written inside a class must become the one that later steps call. */
    public void liftOutOfClass(Source source) {
        taskOf(source)
                .filter(Task.Exercise.class::isInstance)
                .flatMap(task -> source.members().stream()
                        .filter(member -> member.kind() == Member.Kind.TYPE && member.declaresMethod(task.id()))
                        .findFirst())
                .flatMap(Member::unwrapped)
                .ifPresent(text -> addQuietly(text, false));
    }

    /** Brings back the declarations of all cells, in place of whatever is declared now. */
    public void restore() {
        List<Progress.SavedCell> saved = store.progress().cells();
        cells.clear();
        cells.declare(
                () -> Declarations.current(saved.stream().map(this::sourceOf).toList()));
    }

    /** The latest code for a task. A whole program counts only in the lesson in which it was written. */
    public Optional<Attempt> latest(Task task) {
        return newestFirst()
                .filter(cell -> task instanceof Task.Exercise exercise
                        ? declares(sourceOf(cell), exercise)
                        : cell.lesson().equals(position.id()) && sourceOf(cell).isProgram())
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
    public Attempt current() {

        Optional<Task> open = position.exercise().map(Activity.Coding::task);
        Optional<Task> written = newestFirst()
                .filter(cell -> cell.lesson().equals(position.id()) && !cell.supplied())
                .flatMap(cell -> taskOf(sourceOf(cell)).stream())
                .findFirst();
        Task task = written.filter(Task.Program.class::isInstance)
                .or(() -> open)
                // With no exercise open, a method that /skip supplied may be the latest too.
                .or(() -> newestFirst()
                        .filter(cell -> cell.lesson().equals(position.id()))
                        .flatMap(cell -> taskOf(sourceOf(cell)).stream())
                        .findFirst())
                .orElseThrow(
                        () -> new BadInput(position.folder().isPresent() ? "console.no-program" : "console.no-code"));
        return latest(task)
                .orElseThrow(() -> task instanceof Task.Exercise exercise
                        ? new BadInput("console.no-method", exercise.signature())
                        : new BadInput("console.no-program"));
    }

    /** The task that a source is written for, if it is for any. */
    public Optional<Task> taskOf(Source source) {
        if (source.isProgram()) {
            return Optional.of(position.judged().program());
        }
        List<Task> tasks =
                new ArrayList<>(position.folder().isEmpty() ? position.problem().tasks() : List.of());
        Collections.reverse(tasks);
        return Stream.concat(position.exercise().map(Activity.Coding::task).stream(), tasks.stream())
                .filter(task -> task instanceof Task.Exercise && source.declaresMethod(task.id()))
                .findFirst();
    }

    public Submission submission(Source source) {

        return new Submission(
                source,
                sources(),
                position.input().modelled().stream()
                        .flatMap(data -> data.variables().stream())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()),
                cells::typeOf);
    }

    private Stream<Progress.SavedCell> newestFirst() {
        List<Progress.SavedCell> all = store.progress().cells();
        return IntStream.range(0, all.size()).mapToObj(i -> all.get(all.size() - 1 - i));
    }
}
