package etude.engine;

import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.text.Message;
import etude.worker.wire.Packet;
import etude.worker.wire.Report;
import etude.worker.wire.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.EvalException;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.VarSnippet;

/** Evaluates members in the notebook's JShell, and tells what came of each. Not thread-safe. */
final class CellShell {
    /** Where a snippet's text starts in its cell. */
    record Origin(Member member, int offset) {}

    final JShell shell;
    private final CellWorker worker;
    private final Map<String, Origin> origins = new HashMap<>();

    CellShell(CellWorker worker) {
        this.worker = worker;
        shell = worker.open();
    }

    Optional<Member> memberOf(Snippet snippet) {
        return Optional.ofNullable(origins.get(snippet.id())).map(Origin::member);
    }

    String classOf(Snippet snippet) {
        return shell.sourceCodeAnalysis().wrapper(snippet).fullClassName();
    }

    /** Tells whether the member went well, so that the rest of its cell may follow. */
    boolean evaluate(Member member, CellWorker.Control control, Consumer<CellEvent> events) {
        int offset = member.start();
        String rest = member.text();
        // eval drops whatever follows its first snippet without a word, so JShell has the last say on splitting.
        while (!rest.isBlank()) {
            boolean whole = member.isDeclaration() && member.kind() != Member.Kind.VARIABLE;
            SourceCodeAnalysis.CompletionInfo split =
                    whole ? null : shell.sourceCodeAnalysis().analyzeCompletion(rest);
            boolean complete = split != null
                    && split.completeness().isComplete()
                    && !split.source().isBlank();
            String snippet = split != null && complete ? split.source() : rest;
            String remaining = split != null && complete ? split.remaining() : "";
            worker.prepare(control);
            Origin origin = new Origin(member, offset);
            List<SnippetEvent> results = shell.eval(snippet);
            results.stream()
                    .filter(event -> event.causeSnippet() == null)
                    .forEach(event -> origins.put(event.snippet().id(), origin));
            for (SnippetEvent event : results) {
                if (!tell(event, origin, control, events)) {
                    return false;
                }
            }
            offset += rest.length() - remaining.length();
            rest = remaining;
        }
        return true;
    }

    private boolean tell(SnippetEvent event, Origin origin, CellWorker.Control control, Consumer<CellEvent> events) {
        Snippet snippet = event.snippet();
        if (event.causeSnippet() != null) {
            if (snippet instanceof VarSnippet variable
                    && event.isSignatureChange()
                    && event.status() == Snippet.Status.VALID
                    && !variable.name().startsWith("$")) {
                events.accept(new CellEvent.Note(Message.of("engine.type-changed", variable.name())));
            }
            return true;
        }
        if (event.status() == Snippet.Status.REJECTED) {
            Source source = origin.member.source();
            events.accept(new CellEvent.Rejected(
                    Diagnostics.of(shell.diagnostics(snippet), at -> source.placeOf(origin.offset + at), Set.of())));
            return false;
        }
        if (event.exception() instanceof UnresolvedReferenceException unresolved) {
            events.accept(new CellEvent.Halted(Message.of(
                    "engine.cannot-call", unresolved.getSnippet().name(), missing(unresolved.getSnippet()))));
            return false;
        }
        if (event.exception() instanceof EvalException thrown) {
            events.accept(ending(worker.last(), failureOf(thrown), control));
            return false;
        }
        List<?> value = worker.last().details();
        if (snippet instanceof VarSnippet variable && event.status() == Snippet.Status.VALID) {
            boolean named = variable.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
            boolean onlyOne = origin.member.names().size() <= 1;
            if (!onlyOne) {
                value = worker.request(Packet.of(Packet.Kind.READ, classOf(variable), variable.name()))
                        .details();
            }
            if (!value.isEmpty()) {
                events.accept(
                        new CellEvent.Value(named ? variable.name() : "", variable.typeName(), Sketch.from(value)));
            }
        } else if (snippet instanceof ExpressionSnippet expression && !value.isEmpty()) {
            events.accept(new CellEvent.Value(expression.name(), expression.typeName(), Sketch.from(value)));
        } else if (snippet instanceof DeclarationSnippet declaration) {
            String name = declaration instanceof MethodSnippet method
                    ? method.name() + "(" + method.parameterTypes().replace(",", ", ") + ")"
                    : declaration.name();
            events.accept(new CellEvent.Note(Message.of("engine.declared", name)));
        }
        return true;
    }

    /** The declarations among {@code members} that still wait for a name. */
    List<Message> waiting(List<Member> members) {
        return shell.snippets()
                .filter(snippet -> shell.status(snippet).isActive() && shell.status(snippet) != Snippet.Status.VALID)
                .filter(snippet -> memberOf(snippet).filter(members::contains).isPresent())
                .flatMap(snippet -> snippet instanceof DeclarationSnippet declaration
                                && !missing(declaration).isEmpty()
                        ? Stream.of(Message.of("engine.waits", declaration.name(), missing(declaration)))
                        : Stream.empty())
                .toList();
    }

    private String missing(DeclarationSnippet snippet) {
        return shell.unresolvedDependencies(snippet)
                .map(name -> name.replaceFirst("^\\w+ ", ""))
                .collect(Collectors.joining(", "));
    }

    private static CellEvent ending(Report report, Failure failure, CellWorker.Control control) {
        Message where = failure.frames().stream()
                .findFirst()
                .map(frame -> Message.of(
                        "engine.at", frame.place().cell(), frame.place().line()))
                .orElse(Message.verbatim(""));
        return switch (report.ending()) {
            case THREW -> new CellEvent.Threw(failure);
            case EXITED -> new CellEvent.Halted(Message.of("engine.cell-exited", report.code()));
            case OUT_OF_MEMORY -> new CellEvent.Halted(Message.of("engine.cell-memory", where));
            case FLOODED -> new CellEvent.Halted(Message.of("engine.cell-flooded", where));
            case STOPPED ->
                new CellEvent.Halted(
                        control.cancellation().isRequested()
                                ? Message.of("engine.cell-stopped", where)
                                : Message.of("engine.cell-time", where, control.limitMillis() / 1000));
            default -> new CellEvent.Halted(Message.of("engine.cell-died"));
        };
    }

    /** JShell names a frame's file after its snippet, as in "#12". */
    private Failure failureOf(EvalException thrown) {
        List<Failure.Frame> frames = new ArrayList<>();
        for (StackTraceElement element : thrown.getStackTrace()) {
            Origin origin =
                    origins.get(Objects.toString(element.getFileName(), "").replace("#", ""));
            if (origin != null) {
                frames.add(Failure.frame(
                        element, origin.member.source().lineBelow(origin.offset, element.getLineNumber() - 1)));
            }
        }
        return Failure.of(thrown.getExceptionClassName(), Objects.toString(thrown.getMessage(), ""), frames.stream());
    }
}
