package etude.console.command;

import etude.console.session.Dialogue;
import etude.console.session.LessonPosition;
import etude.console.session.Notebook;
import etude.console.session.OpenFolder;
import etude.console.step.StepPresenter;
import etude.engine.source.Source;
import etude.lesson.Course;
import etude.problem.Task;
import etude.storage.ProgressStore;
import etude.storage.Transcript;
import etude.storage.TranscriptFormat;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.UserFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sitting as a whole: saving it, clearing it, and its language. */
public record SittingCommands(
        Dialogue dialogue,
        LessonPosition position,
        StepPresenter steps,
        Notebook notebook,
        Course course,
        ProgressStore store) {
    private static final List<String> SCOPES = List.of("exercise", "lesson", "all");

    public List<Command> commands() {
        return List.of(
                Command.withFile(
                        "save",
                        name -> dialogue.offTheRecord(transcript -> save(Command.file("save", name), transcript))),
                new Command("reset", this::reset, prefix -> SCOPES),
                new Command(
                        "lang",
                        this::switchLanguage,
                        prefix ->
                                Stream.of(Language.values()).map(Language::code).toList()));
    }

    private void save(Path file, Transcript transcript) {
        if (dialogue.write(file, TranscriptFormat.write(transcript))) {
            dialogue.say(store.startedEmpty() ? "console.saved" : "console.saved-midway", UserFiles.name(file));
        }
    }

    private void reset(String argument) {
        // A folder is one exercise, so the two are the same there.
        boolean isInFolder = position.folder().isPresent();
        String scope = argument.isEmpty() || (isInFolder && argument.equals("exercise"))
                ? position.exercise().isPresent() ? "exercise" : "lesson"
                : argument;
        if (!SCOPES.contains(scope)) {
            throw new BadInput("console.reset-what");
        }
        String lessonId = position.id();
        String subject = scope.equals("exercise")
                ? position.openExercise().task().id()
                : position.folder()
                        .map(folder -> folder.problem().title(dialogue.style().language()))
                        .orElseGet(() -> position.lesson().title());
        if (argument.isEmpty()) {
            dialogue.show(dialogue.page().note("console.reset-what"));
        }
        if (!dialogue.confirm(Message.of("console.reset-" + scope, subject))) {
            dialogue.say("console.unchanged");
            return;
        }

        Language language = dialogue.style().language();
        if (scope.equals("exercise")) {
            store.update(progress -> progress.withoutExercise(
                    lessonId,
                    subject,
                    text -> new Source(Source.FILE, text)
                            .declaresMethod(subject.equals(Task.PROGRAM) ? "main" : subject)));
        } else {
            List<String> cleared = scope.equals("all") ? course.ids() : List.of(lessonId);
            store.update(progress -> scope.equals("all") ? progress.cleared() : progress.withoutLesson(lessonId));
            if (OpenFolder.isId(cleared.get(0))) {
                position.openFolder(cleared.get(0));
            } else {
                cleared.forEach(store::forgetData);
                position.open(cleared.get(0), language);
            }
        }
        notebook.restore();
        steps.show();
    }

    private void switchLanguage(String code) {
        Language other = dialogue.style().language() == Language.EN ? Language.RU : Language.EN;
        Language language =
                code.isEmpty() ? other : Language.of(code).orElseThrow(() -> new BadInput("console.no-language", code));
        position.translate(language);
        dialogue.speak(language);
        store.update(progress -> progress.speaking(language));
        steps.show();
    }
}
