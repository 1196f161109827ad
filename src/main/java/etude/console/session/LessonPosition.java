package etude.console.session;

import etude.engine.Cancellation;
import etude.engine.cell.CellRunner;
import etude.judge.RetimedProblem;
import etude.lesson.Activity;
import etude.lesson.Course;
import etude.lesson.Lesson;
import etude.lesson.Step;
import etude.problem.Instance;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.problem.TestInput;
import etude.problem.Trace;
import etude.problem.folder.FolderOptions;
import etude.storage.Progress;
import etude.storage.ProgressStore;
import etude.text.BadInput;
import etude.text.Language;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the learner is: the lesson, the step, the data, and the frame of the solver. Every move is saved. */
public final class LessonPosition {
    private final Course course;
    private final ProgressStore store;
    private final CellRunner cells;
    private final FolderOptions options;
    private final Supplier<Cancellation> ctrlC;

    /** While a folder is open, this is the lesson that was open before it, and is out of reach. */
    private Lesson lesson;

    private @Nullable OpenFolder folder;
    private int index;
    private @Nullable Instance data;
    /** The data that a borrowed input has set aside. */
    private @Nullable Instance own;

    private @Nullable Trace trace;

    /** The frame last shown, or -1. */
    public int frame = -1;

    public LessonPosition(
            Course course,
            ProgressStore store,
            CellRunner cells,
            Language language,
            FolderOptions options,
            Supplier<Cancellation> ctrlC) {
        this.ctrlC = ctrlC;
        this.options = options;
        this.course = course;
        this.store = store;
        this.cells = cells;
        lesson = course.lesson(course.idOrFirst(store.progress().lesson()), language);
        index = savedIndex(lesson);
        use(savedData());
    }

    /** A step that the lesson no longer has counts as its first. */
    public int savedIndex(Lesson of) {
        return of.indexOf(store.progress().steps().getOrDefault(of.id(), "")).orElse(0);
    }

    public Progress.Standing standingOf(Task task) {
        return store.progress().standingOf(id(), task.id());
    }

    public void mark(Task task, Progress.Mark mark) {
        String lessonId = id();
        store.update(progress -> progress.marked(lessonId, task.id(), mark));
    }

    public void recordHints(Task task, int hints) {
        String lessonId = id();
        store.update(progress -> progress.hinted(lessonId, task.id(), hints));
    }

    public Activity.Coding openExercise() {
        refuseInFolder("console.needs-model");
        return step().exercise().orElseThrow(() -> new BadInput("console.no-exercise"));
    }

    /** Opens again the folder that was open last time, if one was. */
    public void reopenFolder() {
        Optional.of(store.progress().lesson()).filter(OpenFolder::isId).ifPresent(this::openFolder);
    }

    /** Tests that were made by programs which have since been edited would give verdicts that no longer hold. */
    public void reopenIfEdited() {
        folder().filter(open -> open.problem().isOutdated()).ifPresent(open -> openFolder(open.id()));
    }

    /** Ends the workers of the open folder, if one is open. */
    public void closeFolder() {
        folder().ifPresent(open -> open.problem().close());
        folder = null;
    }

    /** {@code id} is that of a practice problem, or what {@link OpenFolder#idOf} gives. */
    public void openFolder(String id) {
        OpenFolder opened = OpenFolder.of(id, options, store.home(), ctrlC);
        closeFolder();
        folder = opened;
        loadInput(opened.input());
        store.update(progress -> progress.at(opened.id(), Task.PROGRAM));
    }

    /** Makes this the input of the open folder. */
    public void loadInput(TestInput input) {
        OpenFolder open = folder().orElseThrow();
        folder = new OpenFolder(open.id(), open.problem(), input);
        cells.bind(new CellRunner.Data(List.of(), input::text));
    }

    public boolean isInPractice() {
        return folder != null && folder.isPractice();
    }

    /** Whether the whole program of the open lesson or folder has been accepted. */
    public boolean isSolved() {
        return store.progress().standingOf(id(), Task.PROGRAM).has(Progress.Mark.SOLVED);
    }

    public Optional<OpenFolder> folder() {
        return Optional.ofNullable(folder);
    }

    /** That of the lesson or the folder. */
    public String id() {
        return folder == null ? lesson.id() : folder.id();
    }

    /** The lesson's problem or the folder's, as the judge needs it. */
    public Problem judged() {
        if (folder != null) {
            return folder.problem();
        }
        return options.timeLimitMillis().isEmpty()
                ? lesson.problem()
                : new RetimedProblem(lesson.problem(), options.timeLimitMillis().getAsInt());
    }

    /** The current data of the lesson or the folder. */
    public TestInput input() {
        return folder == null ? data() : folder.input();
    }

    public Optional<Activity.Coding> exercise() {
        return folder == null ? step().exercise() : Optional.empty();
    }

    /** None in a folder. */
    public List<Step> steps() {
        return folder == null ? lesson.steps() : List.of();
    }

    public Lesson lesson() {
        refuseInFolder("console.folder-has-no-steps");
        return lesson;
    }

    private void refuseInFolder(String key) {
        if (folder != null) {
            throw new BadInput(key);
        }
    }

    public TaughtProblem problem() {
        refuseInFolder("console.needs-model");
        return lesson.problem();
    }

    public int index() {
        return index;
    }

    public Step step() {
        return lesson().steps().get(index);
    }

    public Instance data() {
        refuseInFolder("console.needs-model");
        return Objects.requireNonNull(data);
    }

    public Trace trace() {
        refuseInFolder("console.needs-model");
        if (trace == null) {
            trace = data().trace();
        }
        return trace;
    }

    public void open(String lessonId, Language language) {
        closeFolder();
        lesson = course.lesson(lessonId, language);
        use(savedData());
        moveTo(savedIndex(lesson));
    }

    public void translate(Language language) {
        String id = lesson.steps().get(index).id();
        lesson = course.lesson(lesson.id(), language);
        index = lesson.indexOf(id).orElse(Math.min(index, lesson.steps().size() - 1));
    }

    public void moveTo(int stepIndex) {
        index = stepIndex;
        frame = -1;
        if (own != null) {
            use(own);
        }
        String lessonId = lesson.id();
        String stepId = step().id();
        store.update(progress -> progress.at(lessonId, stepId));
    }

    public void load(Instance newData) {
        use(newData);
        store.saveData(lesson.id(), newData.text());
    }

    /** Makes a failing input the data until the step is left; then the learner's own data comes back. */
    public void borrow(Instance failing) {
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
        cells.bind(new CellRunner.Data(newData.variables(), newData::text));
    }
}
