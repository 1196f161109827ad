package etude.console;

import etude.engine.Cells;
import etude.lesson.Course;
import etude.lesson.Lesson;
import etude.lesson.Step;
import etude.notebook.Store;
import etude.problem.Instance;
import etude.problem.Problem;
import etude.problem.Trace;
import etude.text.Language;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the learner is: the lesson, the step, the data, and the frame of the solver. Every move is saved. */
final class Position {
    private final Course course;
    private final Store store;
    private final Cells cells;
    private Lesson lesson;
    private int index;
    private @Nullable Instance data;
    /** The data that a borrowed input has set aside. */
    private @Nullable Instance own;

    private @Nullable Trace trace;

    /** The frame last shown, or -1. */
    int frame = -1;

    Position(Course course, Store store, Cells cells, Language language) {
        this.course = course;
        this.store = store;
        this.cells = cells;
        String saved = store.progress().lesson();
        lesson = course.lesson(
                course.ids().contains(saved) ? saved : course.ids().get(0), language);
        index = savedIndex(lesson);
        use(savedData());
    }

    /** A step that the lesson no longer has counts as its first. */
    int savedIndex(Lesson of) {
        return of.indexOf(store.progress().steps().getOrDefault(of.id(), "")).orElse(0);
    }

    Lesson lesson() {
        return lesson;
    }

    Problem problem() {
        return lesson.problem();
    }

    int index() {
        return index;
    }

    Step step() {
        return lesson.steps().get(index);
    }

    Instance data() {
        return Objects.requireNonNull(data);
    }

    Trace trace() {
        if (trace == null) {
            trace = data().trace();
        }
        return trace;
    }

    void open(String lessonId, Language language) {
        lesson = course.lesson(lessonId, language);
        use(savedData());
        moveTo(savedIndex(lesson));
    }

    void translate(Language language) {
        String id = step().id();
        lesson = course.lesson(lesson.id(), language);
        index = lesson.indexOf(id).orElse(Math.min(index, lesson.steps().size() - 1));
    }

    void moveTo(int stepIndex) {
        index = stepIndex;
        frame = -1;
        if (own != null) {
            use(own);
        }
        String lessonId = lesson.id();
        String stepId = step().id();
        store.update(progress -> progress.at(lessonId, stepId));
    }

    void load(Instance newData) {
        use(newData);
        store.saveData(lesson.id(), newData.text());
    }

    /** Makes a failing input the data until the step is left. It is seldom a good one to learn from, and the learner's own must not be lost. */
    void borrow(Instance failing) {
        Instance kept = own != null ? own : data();
        use(failing);
        own = kept;
    }

    private Instance savedData() {
        return store.loadData(lesson.id(), problem()::read).orElse(lesson.data());
    }

    private void use(Instance newData) {
        data = newData;
        own = null;
        trace = null;
        frame = -1;
        cells.bind(new Cells.Data(newData.variables(), newData::text));
    }
}
