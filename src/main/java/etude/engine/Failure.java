package etude.engine;

import etude.engine.source.Place;
import etude.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An exception, or just a place at which code was stopped, in the learner's own terms. */
public record Failure(String type, String message, List<Frame> frames) {
    /** The method is empty for a cell's own statements. */
    public record Frame(String method, Place place) {}

    static Failure of(String type, String message, Stream<Frame> frames) {
        String simpleName = Shell.withoutWrappers(type.substring(type.lastIndexOf('.') + 1));
        String plain =
                Shell.withoutWrappers(message).replaceAll(" \\(\\S+( and \\S+)? (is|are) in (unnamed )?module .*", "");
        return new Failure(simpleName, plain, frames.distinct().toList());
    }

    static Frame frame(StackTraceElement element, Place place) {
        String method = element.getMethodName().replaceAll("^lambda\\$(.*)\\$[0-9]+$", "$1");
        return new Frame(
                method.equals("do_it$") || method.equals("<clinit>") ? "" : method.replace("<init>", "new"), place);
    }

    public String headline() {
        return message.isEmpty() ? type : type + ": " + message;
    }

    /** What an exception that beginners often meet means. */
    public Optional<Message> advice() {
        String name = switch (type) {
            case "ArrayIndexOutOfBoundsException", "IndexOutOfBoundsException" -> "index";
            case "NullPointerException" -> "null";
            case "StackOverflowError" -> "recursion";
            case "NoSuchElementException", "EOFException" -> "exhausted";
            case "NumberFormatException", "InputMismatchException" -> "number";
            default -> "";
        };
        return name.isEmpty() ? Optional.empty() : Optional.of(Message.of("engine.thrown-" + name));
    }

    /** For a hidden test, whose input a message may quote. */
    public Failure withoutMessage() {
        return new Failure(type, "", frames);
    }
}
