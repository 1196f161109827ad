package etude.cli;

import etude.cli.json.GradeJson;
import etude.cli.process.CleanUp;
import etude.figure.Tone;
import etude.grade.ClassFolder;
import etude.grade.ClassMarker;
import etude.grade.MarksCsv;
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

    private GradeCommand(Invocation call) {
        this.call = call;
        problem = call.anyProblem();
        folder = UserFiles.path(call.operand(1));
        course = call.options().course();
    }

    static int run(Invocation call) throws IOException {
        return new GradeCommand(call).run();
    }

    private int run() throws IOException {
        ClassFolder found = ClassFolder.read(folder);
        Optional<Path> csv = call.options().value("--csv").map(name -> outside(name, false));
        Optional<PupilPages> pages = call.options()
                .value("--reports")
                .map(name -> new PupilPages(
                        outside(name, true),
                        found.pupils(),
                        problem,
                        call.language(),
                        mistake -> CheckCommand.stepThatTeaches(call, course, problem, mistake)));
        List<PupilResult> results;
        try (CleanUp cleanUp = new CleanUp();
                ProgressBar bar = new ProgressBar(call, "grade.progress")) {
            results = cleanUp.later(
                            new ClassMarker(problem, pages.map(writer -> writer::write), call.untilCtrlC()),
                            ClassMarker::close)
                    .mark(found.pupils(), bar);
        }
        List<Message> notes = new ArrayList<>(problem.notes());
        if (!found.passedOver().isEmpty()) {
            notes.add(Message.of("grade.passed-over", String.join(", ", found.passedOver())));
        }
        boolean complete = results.size() == found.pupils().size();
        if (!complete) {
            notes.add(Message.of("grade.stopped", results.size(), found.pupils().size()));
        }
        if (call.options().has("--json")) {
            call.printJson(
                    GradeJson.of(complete, results, mistake -> stepOf(mistake).map(Step::id), notes));
        } else {
            Page page = call.page();
            ClassView.table(page, problem, results);
            ClassView.summary(page, results, mistake -> stepOf(mistake).map(Step::title));
            notes.forEach(note -> page.gap().say(note, Tone.FAINT));
            call.print(page);
        }
        if (complete && csv.isPresent()) {
            UserFiles.write(csv.get(), MarksCsv.of(problem, results, call.language()));
        }
        return complete ? Invocation.FINE : Invocation.INTERRUPTED;
    }

    private Optional<Step> stepOf(String mistake) {
        return course.stepThatTeaches(problem, mistake, call.language()).map(Map.Entry::getValue);
    }

    /** A place to write, checked before the long run and not after it. */
    private Path outside(String name, boolean isFolder) {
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
