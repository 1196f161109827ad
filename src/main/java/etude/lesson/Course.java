package etude.lesson;

import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.idea.WrongIdea;
import etude.text.BadInput;
import etude.text.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The lessons in order. Each is read when it is first needed. */
public final class Course {
    private final LessonFiles files;
    private final List<String> ids;
    private final Map<String, List<WrongIdea>> ideas = new ConcurrentHashMap<>();
    private final Map<String, Lesson> read = new ConcurrentHashMap<>();

    /** A teacher's lessons are all read at once, so that a broken one is refused before anyone starts it. */
    public Course(LessonFiles files) {
        this.files = files;
        List<String> found = files.lessonIds();
        if (files instanceof LessonFiles.Folder) {
            found.forEach(id -> lesson(id, Language.RU));
            found.forEach(id -> lesson(id, Language.EN));
            found = found.stream()
                    .sorted(Comparator.comparingInt(
                            id -> lesson(id, Language.EN).order()))
                    .toList();
        }
        ids = found;
    }

    public List<String> ids() {
        return ids;
    }

    /** That of the lesson to open: the saved one if this course has it, and else the first. */
    public String idOrFirst(String saved) {
        return ids.contains(saved) ? saved : ids.get(0);
    }

    /** Those of this course's lessons on the problem. A teacher's course has ours too, after its own. */
    public List<WrongIdea> wrongIdeas(Problem problem, Task task) {
        if (problem.model().isEmpty()) {
            return problem.wrongIdeas();
        }
        return ideas.computeIfAbsent(problem.id(), this::ideasOn).stream()
                .filter(idea -> idea.tasks().contains(task.id()))
                .toList();
    }

    private List<WrongIdea> ideasOn(String problemId) {
        boolean ours = files instanceof LessonFiles.Bundled;
        Stream<WrongIdea> own = (ours ? Stream.of(problemId) : ids.stream())
                .map(id -> lesson(id, Language.EN))
                .filter(lesson -> lesson.problem().id().equals(problemId))
                .flatMap(lesson -> LessonIdeas.of(files, lesson, flaw -> {}).stream());
        return Stream.concat(
                        own, ours ? Stream.empty() : new Course(new LessonFiles.Bundled()).ideasOn(problemId).stream())
                .toList();
    }

    /** The step, with its lesson, that teaches a mistake in this problem. For a folder, any lesson's will do. */
    public Optional<Map.Entry<Lesson, Step>> stepThatTeaches(Problem problem, String mistake, Language language) {
        return ids.stream()
                .map(id -> lesson(id, language))
                .filter(lesson ->
                        problem.model().isEmpty() || lesson.problem().id().equals(problem.id()))
                .flatMap(lesson -> lesson.stepThatTeaches(mistake).map(step -> Map.entry(lesson, step)).stream())
                .findFirst();
    }

    /** In the other language if it has no translation. */
    public Lesson lesson(String id, Language language) {
        return read.computeIfAbsent(id + "/" + language, key -> {
            List<LessonFlaw> flaws = new ArrayList<>();
            Optional<Lesson> lesson = LessonParser.parse(files, id, language, flaws::add)
                    .or(() -> LessonParser.parse(
                            files, id, language == Language.EN ? Language.RU : Language.EN, flaws::add));
            if (!flaws.isEmpty()) {
                throw new BadInput("lesson.broken", flaws.get(0).describe(files.name()), files.name());
            }
            return lesson.orElseThrow();
        });
    }
}
