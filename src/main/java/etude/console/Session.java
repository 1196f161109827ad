package etude.console;

import etude.engine.Cells;
import etude.engine.Compilation;
import etude.engine.Executable;
import etude.engine.Submission;
import etude.judge.Candidate;
import etude.judge.Judge;
import etude.judge.Judgement;
import etude.lesson.Activity;
import etude.lesson.Course;
import etude.notebook.Progress;
import etude.notebook.Store;
import etude.problem.Task;
import etude.text.BadInput;
import etude.view.CodeView;
import etude.view.Look;
import etude.view.Page;
import etude.view.VerdictView;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** What the commands of one console share. */
final class Session {
    final Course course;
    final Store store;
    final Dialogue dialogue;
    final Cells cells = new Cells();
    final Judge judge = new Judge();
    final Notebook notebook;
    final Position position;
    /** For /data random; a transcript keeps its seed. */
    final Random random;
    /** Whether there was no progress to start from, as in a replay. */
    final boolean fresh;

    Session(Device device, Course course, Store store, Look look, long seed) {
        this.course = course;
        this.store = store;
        dialogue = new Dialogue(device, look, seed);
        notebook = new Notebook(store, cells);
        position = new Position(course, store, cells, look.language());
        random = new Random(seed);
        fresh = store.progress().lesson().isEmpty() && store.progress().cells().isEmpty();
    }

    Progress.Standing standingOf(Task task) {
        return store.progress().standingOf(position.lesson().id(), task.id());
    }

    void mark(Task task, Progress.Mark mark) {
        String lesson = position.lesson().id();
        store.update(progress -> progress.marked(lesson, task.id(), mark));
    }

    Activity.Exercise openExercise() {
        return position.step().exercise().orElseThrow(() -> new BadInput("console.no-exercise"));
    }

    /** Judges with a progress bar, which appears only if the check takes a while. */
    Judgement check(Task task, Submission submission) {
        long start = System.nanoTime();
        Look look = dialogue.look();
        try {
            return judge.check(
                    position.problem(),
                    task,
                    submission,
                    (done, total) -> {
                        if (System.nanoTime() - start > 300_000_000L) {
                            dialogue.flash(List.of(VerdictView.progress(look, done, total)));
                        }
                    },
                    dialogue.cancellation());
        } finally {
            dialogue.flash(List.of());
        }
    }

    /** Compiles, or shows why that failed. */
    Optional<Candidate> compile(Task task, Submission submission) {
        Compilation compilation = judge.compile(task, submission, dialogue.cancellation());
        if (compilation instanceof Executable code) {
            return Optional.of(new Candidate(position.problem(), task, code));
        }
        Page page = dialogue.page();
        CodeView.diagnostics(page, ((Compilation.Failed) compilation).diagnostics());
        dialogue.show(page);
        Nudges.unwrittenExercises(this, submission.source());
        return Optional.empty();
    }
}
