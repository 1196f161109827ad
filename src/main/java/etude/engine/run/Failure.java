package etude.engine.run;

import etude.engine.compile.Executable;
import etude.engine.source.Place;
import etude.engine.source.WrapperNames;
import etude.text.Message;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.Request;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** An exception, or just a place at which code was stopped, in the learner's own terms. */
public record Failure(String type, String message, List<CallSite> frames) {
    /** The method is empty for a cell's own statements. */
    public record CallSite(String method, Place place) {}

    public static Failure of(String type, String message, Stream<CallSite> frames) {
        String simpleName = WrapperNames.removedFrom(type.substring(type.lastIndexOf('.') + 1));
        String plain = WrapperNames.removedFrom(message)
                .replaceAll(" \\(\\S+( and \\S+)? (is|are) in (unnamed )?module .*", "");
        return new Failure(simpleName, plain, frames.distinct().toList());
    }

    static Failure of(ExceptionTrace thrown, Executable code) {
        return of(
                thrown.type(),
                thrown.message(),
                thrown.frames().stream()
                        .filter(frame -> frame.line() > 0)
                        .map(frame -> frame(frame.method(), code.placeOfLine(frame.line()))));
    }

    public static CallSite frame(String compiledName, Place place) {
        String method = compiledName.replaceAll("^lambda\\$(.*)\\$[0-9]+$", "$1");
        return new CallSite(
                Set.of("do_it$", "<clinit>", Request.LoadSubmission.RESTART).contains(method)
                        ? ""
                        : method.replace("<init>", "new"),
                place);
    }

    public String headline() {
        return message.isEmpty() ? type : type + ": " + message;
    }

    /** What an exception that beginners often meet means. */
    public Optional<Message> advice() {
        String name = switch (type) {
            case "ArrayIndexOutOfBoundsException", "IndexOutOfBoundsException" -> "index";
            case "NullPointerException" -> message.endsWith("]\" is null") ? "null-element" : "null";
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
