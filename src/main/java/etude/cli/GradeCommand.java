package etude.cli;

import etude.cli.json.GradeJson;
import etude.cli.process.CleanUp;
import etude.engine.run.Bubblewrap;
import etude.engine.run.Confinement;
import etude.figure.Tone;
import etude.grade.ClassFolder;
import etude.grade.ClassMarker;
import etude.grade.MarkingRules;
import etude.grade.MarksCsv;
import etude.grade.Pupil;
import etude.grade.PupilResult;
import etude.lesson.Course;
import etude.lesson.Step;
import etude.problem.Problem;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.UserFiles;
import etude.view.ClassView;
import etude.view.Page;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code etude grade}: marks a class. */
final class GradeCommand {
    private final Invocation call;
    private final Problem problem;
    private final Path folder;
    private final Course course;
    private final String sandbox;

    private GradeCommand(Invocation call) {
        this.call = call;
        sandbox = call.options().value("--sandbox").orElse("auto");
        if (!List.of("auto", "always", "never").contains(sandbox)) {
            throw new BadInput("cli.bad-sandbox", sandbox);
        }
        problem = call.anyProblem();
        folder = UserFiles.path(call.operand(1));
        course = call.options().course();
    }

    static int run(Invocation call) throws IOException {
        return new GradeCommand(call).run();
    }

    private int run() throws IOException {
        try (ClassFolder handedIn = ClassFolder.open(folder)) {
            List<Pupil> pupils = handedIn.pupils();
            Optional<Path> csv = call.options().value("--csv").map(name -> placeToWrite(name, false));
            Optional<Path> reports = call.options().value("--reports").map(name -> placeToWrite(name, true));
            Confinement confinement = announcedConfinement();
            List<PupilResult> results = mark(pupils, reports, confinement);
            boolean complete = results.size() == pupils.size();
            List<Message> notes = new ArrayList<>(problem.notes());
            notes.addAll(problem.caveats());
            notes.addAll(handedIn.notes());
            long notJudged = results.stream().filter(PupilResult::isNotJudged).count();
            if (notJudged > 0) {
                notes.add(Message.of("grade.zero-is-no-mark", notJudged));
            }
            if (!complete) {
                notes.add(Message.of("grade.stopped", results.size(), pupils.size()));
            }
            if (call.options().has("--json")) {
                call.printJson(GradeJson.of(
                        complete,
                        results,
                        mistake -> stepOf(mistake).map(Step::id),
                        notes,
                        confinement instanceof Bubblewrap));
            } else {
                printTable(results, notes);
            }
            if (complete && csv.isPresent()) {
                UserFiles.write(csv.get(), MarksCsv.of(problem, results, call.language()));
            }
            return complete ? Invocation.FINE : Invocation.INTERRUPTED;
        }
    }

    /** A warning goes to standard error, where a teacher sees it even if the marks go to a file. */
    private Confinement announcedConfinement() {
        if (sandbox.equals("never")) {
            announce(Message.of("grade.sandbox-off"));
            return Confinement.NONE;
        }
        try {
            String searchPath = call.host().setting("PATH");
            Confinement confinement = Bubblewrap.tried(searchPath.isEmpty() ? "/usr/bin:/bin" : searchPath);
            announce(Message.of("grade.confined"));
            return confinement;
        } catch (BadInput cannot) {
            if (sandbox.equals("always")) {
                throw new BadInput("grade.sandbox-required", cannot.reason());
            }
            call.host().err().println(call.plainText(Message.of("grade.not-confined", cannot.reason())));
            call.host().err().flush();
            return Confinement.NONE;
        }
    }

    private void announce(Message how) {
        if (!call.options().has("--json")) {
            call.print(call.page().say(how, Tone.FAINT).gap());
        }
    }

    private List<PupilResult> mark(List<Pupil> pupils, Optional<Path> reports, Confinement confinement) {
        Optional<PupilPages> pages = reports.map(place -> new PupilPages(
                place,
                pupils,
                problem,
                call.language(),
                mistake -> CheckCommand.stepThatTeaches(call, course, problem, mistake)));
        MarkingRules rules = new MarkingRules(
                problem,
                call.options().course()::wrongIdeas,
                confinement,
                call.options().has("--best"),
                pages.isPresent());
        try (CleanUp cleanUp = new CleanUp();
                ProgressBar bar = new ProgressBar(call, "grade.progress")) {
            ClassMarker marker = new ClassMarker(
                    rules, letter -> pages.ifPresent(writer -> writer.write(letter)), call.untilCtrlC());
            return cleanUp.later(marker, ClassMarker::close).mark(pupils, bar);
        }
    }

    private void printTable(List<PupilResult> results, List<Message> notes) {
        Page page = call.page();
        ClassView.table(page, problem, results);
        ClassView.summary(page, results, mistake -> stepOf(mistake).map(Step::title));
        notes.forEach(note -> page.gap().say(note, Tone.FAINT));
        call.print(page);
    }

    private Optional<Step> stepOf(String mistake) {
        return course.stepThatTeaches(problem, mistake, call.language()).map(Map.Entry::getValue);
    }

    /** Checked before the long run, and not after it. */
    private Path placeToWrite(String name, boolean isFolder) {
        Path target = UserFiles.path(name).toAbsolutePath();
        try {
            Path existing = Stream.iterate(isFolder ? target : target.getParent(), Objects::nonNull, Path::getParent)
                    .filter(Files::exists)
                    .findFirst()
                    .orElse(target);
            if (existing.toRealPath()
                    .resolve(existing.relativize(target))
                    .normalize()
                    .startsWith(folder.toRealPath())) {
                throw new BadInput("grade.among-pupils", name);
            }
            if (!isFolder && Files.isDirectory(target)) {
                throw new BadInput("text.is-folder", name);
            }
            Path holder = isFolder
                    ? Files.createDirectories(target)
                    : Objects.requireNonNull(target.getParent()).toRealPath();
            if (!Files.isWritable(holder)) {
                throw new AccessDeniedException(name);
            }
            return target;
        } catch (IOException e) {
            throw new BadInput(
                    "text.cannot-write",
                    name,
                    e instanceof FileAlreadyExistsException ? Message.of("grade.not-a-folder") : UserFiles.cause(e));
        }
    }
}
