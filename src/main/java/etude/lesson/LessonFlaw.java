package etude.lesson;

import etude.text.Message;

/** Something wrong in a lesson's files; the path is within the lessons' folder. */
public record LessonFlaw(String path, int line, Message reason) {
    public Message describe(String folder) {
        return Message.of("lesson.flaw", folder + "/" + path, line, reason);
    }
}
