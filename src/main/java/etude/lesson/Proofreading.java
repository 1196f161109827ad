package etude.lesson;

import etude.text.Language;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;

/** What can be found wrong with a course's lessons without running their Java. */
public record Proofreading(List<Lesson> lessons, List<LessonFlaw> flaws) {
    /** The lessons are one language's version of each that could be read. */
    public static Proofreading of(LessonFiles files) {
        Proofreading result = new Proofreading(new ArrayList<>(), new ArrayList<>());
        for (String id : files.lessonIds()) {
            List<Lesson> versions = new ArrayList<>();
            for (Language language : Language.values()) {
                String path = id + "/" + language.code() + ".md";
                if (files.read(path).isEmpty()) {
                    result.flaws.add(new LessonFlaw(path, 1, Message.of("lesson.no-translation")));
                }
                LessonParser.parse(files, id, language, result.flaws::add).ifPresent(versions::add);
            }
            if (versions.size() == 2) {
                result.compare(versions.get(0), versions.get(1));
            }
            versions.stream().limit(1).forEach(result.lessons::add);
        }
        return result;
    }

    private void compare(Lesson english, Lesson russian) {
        String path = english.id() + "/ru.md";
        int before = flaws.size();
        if (english.problem() != russian.problem()
                || english.order() != russian.order()
                || !english.data().text().equals(russian.data().text())) {
            flaws.add(new LessonFlaw(path, 1, Message.of("lesson.other-header")));
        }
        findUntranslated(english, "en", russian, "ru");
        findUntranslated(russian, "ru", english, "en");
        for (int i = 0;
                flaws.size() == before
                        && i < Math.min(english.steps().size(), russian.steps().size());
                i++) {
            Step step = russian.steps().get(i);
            if (!step.directives().equals(english.steps().get(i).directives())) {
                flaws.add(new LessonFlaw(
                        path,
                        step.line(),
                        Message.of(
                                "lesson.other-directives",
                                english.steps().get(i).line())));
            }
        }
    }

    private void findUntranslated(Lesson lesson, String language, Lesson other, String otherLanguage) {
        for (Step step : lesson.steps()) {
            if (!step.id().isEmpty() && other.indexOf(step.id()).isEmpty()) {
                flaws.add(new LessonFlaw(
                        lesson.id() + "/" + language + ".md",
                        step.line(),
                        Message.of("lesson.untranslated", step.id(), otherLanguage)));
            }
        }
    }
}
