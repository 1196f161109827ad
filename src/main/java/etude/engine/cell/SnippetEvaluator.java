package etude.engine.cell;

import etude.engine.diagnostic.CompilerError;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.diagnostic.DiagnosticAdvice;
import etude.engine.diagnostic.ScopeAdvice;
import etude.engine.diagnostic.SpellingAdvice;
import etude.engine.run.Failure;
import etude.engine.source.JdkNames;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.Message;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Request;
import etude.worker.wire.ValuePreview;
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
final class SnippetEvaluator {
    /** Where a snippet's text starts in its cell. */
    record SnippetStart(Member member, int offset) {}

    /** JShell's own wrapping code uses these names without a package. */
    private static final Set<String> RESERVED = Set.of("Object", "Throwable", "REPL", "java");

    final JShell shell;
    private final CellWorker worker;
    private final Map<String, SnippetStart> origins = new HashMap<>();

    SnippetEvaluator(CellWorker worker) {
        this.worker = worker;
        shell = worker.open();
    }

    Optional<Member> memberOf(Snippet snippet) {
        return Optional.ofNullable(origins.get(snippet.id())).map(SnippetStart::member);
    }

    String classOf(Snippet snippet) {
        return shell.sourceCodeAnalysis().wrapper(snippet).fullClassName();
    }

    /** Tells whether the member went well, so that the rest of its cell may follow. */
    boolean evaluate(Member member, CellWorker.Control control, Consumer<CellEvent> events) {
        if (member.kind() == Member.Kind.TYPE
                && RESERVED.contains(member.names().get(0))) {
            events.accept(new CellEvent.Halted(
                    Message.of("engine.reserved-class", member.names().get(0))));
            return false;
        }
        if (member.kind() == Member.Kind.IMPORT && member.mentions("*")) {
            keepMeanings(member, events);
        }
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
            SnippetStart origin = new SnippetStart(member, offset);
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

    /** A name that is in use keeps its class when a new import brings in another of that name. */
    private void keepMeanings(Member imported, Consumer<CellEvent> events) {
        List<Member> imports = shell.imports()
                .flatMap(snippet -> new Source(Source.FILE, snippet.source()).members().stream())
                .toList();
        List<String> names = active().filter(member -> member.kind() != Member.Kind.IMPORT && member.isDeclaration())
                .flatMap(member -> member.tokens().stream())
                .map(Token::text)
                .filter(name -> Character.isUpperCase(name.charAt(0)))
                .distinct()
                .filter(name -> JdkNames.isImportedBy(imported, name)
                        && shell.types().noneMatch(type -> type.name().equals(name)))
                .toList();
        for (String name : names) {
            List<String> paths = imports.stream()
                    .filter(other -> JdkNames.isImportedBy(other, name) && !other.mentions("static"))
                    .map(Member::path)
                    .toList();
            if (paths.size() == 1 && paths.get(0).endsWith("*") && !paths.get(0).equals(imported.path())) {
                String kept = paths.get(0).replace("*", name);
                shell.eval("import " + kept + ";");
                events.accept(new CellEvent.Note(Message.of(
                        "engine.meaning-kept", name, kept, imported.path().replace("*", name))));
            }
        }
    }

    private Stream<Member> active() {
        return shell.snippets()
                .filter(snippet -> shell.status(snippet).isActive())
                .flatMap(snippet -> memberOf(snippet).stream());
    }

    private SpellingAdvice knownNames(Source atHand) {
        List<String> written = SpellingAdvice.namesIn(
                Stream.concat(Stream.of(atHand), active().map(Member::source)).distinct(), atHand);
        return new SpellingAdvice(
                Stream.concat(written.stream(), shell.variables().map(VarSnippet::name))
                        .toList(),
                Set.of(),
                atHand);
    }

    private List<Diagnostic> errorsOf(Snippet snippet) {
        SnippetStart origin = origins.get(snippet.id());
        return origin == null
                ? List.of()
                : DiagnosticAdvice.of(
                        CompilerError.of(shell.diagnostics(snippet)),
                        at -> origin.member.source().placeOf(origin.offset + at),
                        knownNames(origin.member.source()));
    }

    /** Tells what a new declaration or import did to an older one. */
    private void tellEffect(SnippetEvent event, Consumer<CellEvent> events) {
        if (!(event.snippet() instanceof DeclarationSnippet older)
                || older.name().startsWith("$")) {
            return;
        }
        if (event.previousStatus() == Snippet.Status.VALID
                && event.status().isActive()
                && event.status() != Snippet.Status.VALID) {
            tellBroken(older, "engine.no-longer-compiles", events);
        } else if (older instanceof VarSnippet && event.isSignatureChange() && event.status() == Snippet.Status.VALID) {
            events.accept(new CellEvent.Note(Message.of("engine.type-changed", older.name())));
        }
    }

    private void tellBroken(DeclarationSnippet snippet, String key, Consumer<CellEvent> events) {
        List<Diagnostic> errors = errorsOf(snippet);
        events.accept(new CellEvent.Halted(
                errors.isEmpty() ? waits(snippet, "engine.cannot-call") : Message.of(key, snippet.name())));
        if (!errors.isEmpty()) {
            events.accept(new CellEvent.Rejected(errors));
        }
    }

    private Message waits(DeclarationSnippet snippet, String key) {
        Optional<Message> outOfScope = memberOf(snippet)
                .flatMap(member -> shell.unresolvedDependencies(snippet)
                        .filter(name -> name.startsWith("variable "))
                        .flatMap(name -> ScopeAdvice.within(member, name.substring("variable ".length())).stream())
                        .findFirst());
        if (outOfScope.isPresent()) {
            // Declaring the name in another cell would only hide the fault.
            return Message.of("engine.cannot-run", snippet.name()).and(outOfScope.get());
        }
        Message waits = Message.of(key, snippet.name(), missing(snippet));
        return memberOf(snippet)
                .flatMap(member -> knownNames(member.source())
                        .guess(missing(snippet).replaceFirst("[(,<].*", "")
                                + (missing(snippet).isEmpty() ? "?" : "")))
                .map(waits::and)
                .orElse(waits);
    }

    private boolean tell(
            SnippetEvent event, SnippetStart origin, CellWorker.Control control, Consumer<CellEvent> events) {
        Snippet snippet = event.snippet();
        if (event.causeSnippet() != null) {
            tellEffect(event, events);
            return true;
        }
        if (event.status() == Snippet.Status.REJECTED) {
            events.accept(new CellEvent.Rejected(errorsOf(snippet)));
            return false;
        }
        if (event.exception() instanceof UnresolvedReferenceException unresolved) {
            tellBroken(unresolved.getSnippet(), "engine.does-not-compile", events);
            return false;
        }
        if (event.exception() instanceof EvalException thrown) {
            events.accept(ending(worker.last(), failureOf(thrown), control));
            return false;
        }
        Optional<ValuePreview> value = worker.last().value();
        if (snippet instanceof VarSnippet variable && event.status() == Snippet.Status.VALID) {
            boolean named = variable.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND;
            boolean onlyOne = origin.member.names().size() <= 1;
            if (!onlyOne) {
                value = worker.request(new Request.ReadVariable(classOf(variable), variable.name()))
                        .value();
            }
            if (!value.isEmpty()) {
                events.accept(new CellEvent.Value(named ? variable.name() : "", variable.typeName(), value.get()));
            }
        } else if (snippet instanceof ExpressionSnippet expression && !value.isEmpty()) {
            events.accept(new CellEvent.Value(expression.name(), expression.typeName(), value.get()));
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
                        ? Stream.of(waits(declaration, "engine.waits"))
                        : Stream.empty())
                .toList();
    }

    private String missing(DeclarationSnippet snippet) {
        return shell.unresolvedDependencies(snippet)
                .map(name -> name.replaceFirst("^\\w+ ", ""))
                .collect(Collectors.joining(", "));
    }

    private static CellEvent ending(ExecutionReport report, Failure failure, CellWorker.Control control) {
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
        List<Failure.CallSite> frames = new ArrayList<>();
        for (StackTraceElement element : thrown.getStackTrace()) {
            SnippetStart origin =
                    origins.get(Objects.toString(element.getFileName(), "").replace("#", ""));
            if (origin != null) {
                frames.add(Failure.frame(
                        element.getMethodName(),
                        origin.member.source().lineBelow(origin.offset, element.getLineNumber() - 1)));
            }
        }
        return Failure.of(thrown.getExceptionClassName(), Objects.toString(thrown.getMessage(), ""), frames.stream());
    }
}
