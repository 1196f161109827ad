package etude.console.command;

import etude.console.session.ConsoleJudge;
import etude.console.session.Dialogue;
import etude.console.session.LastCheck;
import etude.console.session.LessonPosition;
import etude.console.session.Notebook;
import etude.engine.BackgroundThread;
import etude.engine.Cancellation;
import etude.engine.cell.CellRunner;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.generated.Practice;
import etude.lesson.Activity;
import etude.locate.Suspects;
import etude.problem.Task;
import etude.text.BadInput;
import etude.text.TextKind;
import etude.text.UserFiles;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.ValueView;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Future;
import javax.lang.model.SourceVersion;

/** Writing Java: cells, the editor, and files. */
public record CodeCommands(
        Dialogue dialogue,
        LessonPosition position,
        Notebook notebook,
        CellRunner cells,
        ConsoleJudge judge,
        DebugCommands debugging,
        LastCheck last) {
    /** A pipe has nobody to press Ctrl-C. */
    private static final int UNATTENDED_LIMIT_MILLIS = 10_000;

    private static final int LIMIT_MILLIS = 120_000;
    private static final int LISTED_CELLS = 20;

    public List<Command> commands() {
        return List.of(
                Command.withNumber("edit", this::edit),
                Command.withFile("open", name -> evaluate(TextKind.SOURCE.read(Command.file("open", name)))),
                Command.withFile("export", name -> export(Command.file("export", name))),
                Command.withNumber("list", this::list),
                Command.of("vars", () -> {
                    if (debugging.isOpen()) {
                        debugging.showVariables();
                    } else {
                        variables();
                    }
                }));
    }

    /** Saves a cell, runs it, and tells whether it went well. A whole program is only compiled: /run and /check start it. */
    public boolean evaluate(String text) {

        if (new Source(Source.FILE, text).isProgram()) {
            Source source = notebook.addQuietly(text, false);
            judge.compile(position.judged().program(), notebook.submission(source))
                    .ifPresent(compiled -> dialogue.show(dialogue.page().note("console.program-ready")));
            return true;
        }
        Source source = notebook.add(text, false);
        CellPrinter printer = new CellPrinter(dialogue);
        int limit = dialogue.device.isInteractive() ? LIMIT_MILLIS : UNATTENDED_LIMIT_MILLIS;
        Future<Boolean> running = cells.evaluate(source, limit, dialogue.cancellation(), printer);
        if (!BackgroundThread.endsWithin(running, 1500)) {
            dialogue.flash(dialogue.page().note("console.running").lines());
        }
        boolean well = BackgroundThread.await(running, new Cancellation());
        printer.finish();
        Optional<Task> task = notebook.taskOf(source);
        notebook.liftOutOfClass(source);
        if (!well) {
            judge.advice().unwrittenExercises(source);
        } else if (task.isPresent()) {
            // A wrong signature, or a lesson variable, is fine in a cell and should be known before /check.
            judge.compile(task.get(), notebook.submission(source))
                    .ifPresent(compiled -> dialogue.show(dialogue.page().note("console.method-ready")));
        } else {
            judge.advice().misspeltExercise(source);
        }
        return well;
    }

    private void edit(OptionalLong number) {
        Optional<Activity.Coding> exercise = position.exercise();
        List<Source> sources = notebook.sources();
        Optional<Place> suspect = last.suspectsOf(sources.size())
                .flatMap(Suspects::named)
                .map(Suspects.Suspect::place)
                .filter(place -> number.orElse(place.cell()) == place.cell());
        String text;
        if (number.isPresent() || suspect.isPresent()) {
            text = cell(number.orElseGet(() -> suspect.orElseThrow().cell())).text();
        } else if (exercise.isPresent()) {
            text = notebook.latest(exercise.get().task())
                    .filter(attempt -> !attempt.supplied())
                    .map(attempt -> attempt.source().text())
                    .orElse(exercise.get().starter().text());
        } else if (position.isInPractice()) {
            text = notebook.latest(position.judged().program())
                    .map(attempt -> attempt.source().text())
                    .orElseGet(Practice::starter);
        } else {
            text = sources.isEmpty() ? "" : sources.get(sources.size() - 1).text();
        }
        dialogue.edit(text, suspect.map(Place::line).orElse(0))
                .filter(edited -> !edited.isBlank())
                .ifPresent(this::evaluate);
    }

    private void export(Path typed) {
        String className = new File(UserFiles.name(typed)).getName().replaceFirst("\\.java$", "");
        if (Files.isDirectory(typed)) {
            throw new BadInput("text.is-folder", UserFiles.name(typed));
        }
        if (!SourceVersion.isIdentifier(className) || SourceVersion.isKeyword(className)) {
            throw new BadInput("console.export-name", className);
        }
        Path file = typed.resolveSibling(UserFiles.path(className + ".java").getFileName());
        Source source = notebook.latest(position.judged().program())
                .orElseThrow(() -> new BadInput("console.export-no-program"))
                .source();
        Optional<String> text = judge.export(notebook.submission(source), className);
        if (text.isEmpty()) {
            dialogue.say("console.export-broken", source.cell());
        } else if (dialogue.write(file, text.get())) {
            dialogue.say("console.exported", source.cell(), UserFiles.name(file), className);
        }
    }

    private void list(OptionalLong number) {
        Page page = dialogue.page();
        List<Source> sources = notebook.sources();
        if (number.isPresent()) {
            CodeView.java(page, cell(number.getAsLong()).text());
        } else if (sources.isEmpty()) {
            page.note("console.no-cells");
        } else {
            List<Source> last = sources.subList(Math.max(0, sources.size() - LISTED_CELLS), sources.size());

            last.forEach(source -> CodeView.summary(page, source));
            page.note("console.list-how", sources.size());
        }
        dialogue.show(page);
    }

    private Source cell(long number) {
        return notebook.sources().stream()
                .filter(source -> source.cell() == number)
                .findFirst()
                .orElseThrow(() -> new BadInput("console.no-cell", number));
    }

    private void variables() {
        Page page = dialogue.page();
        cells.variables().forEach(value -> ValueView.draw(page, value));
        dialogue.show(page);
    }
}
