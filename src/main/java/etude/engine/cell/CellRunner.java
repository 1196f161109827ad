package etude.engine.cell;

import etude.engine.BackgroundThread;
import etude.engine.Cancellation;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.diagnostic.DiagnosticAdvice;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.WrapperNames;
import etude.text.Message;
import etude.worker.wire.Ending;
import etude.worker.wire.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * The notebook's running Java. All work happens in order on one background thread, so the console
 * can queue the start-up and the restoring of declarations, and show its prompt at once.
 */
public final class CellRunner implements AutoCloseable {
    /** For code that the learner did not ask to run: it is harmless, but may ask for a huge array. */
    private static final int QUIET_LIMIT_MILLIS = 10_000;

    private final BackgroundThread thread = new BackgroundThread("cells");
    private final CellWorker worker = new CellWorker();
    private final Set<String> lostValues = new LinkedHashSet<>();
    private final Map<String, Member> undeclared = new LinkedHashMap<>();
    private final Map<String, VarSnippet> lessonVariables = new HashMap<>();
    private @Nullable SnippetEvaluator cells;
    private Data data = new Data(List.of(), () -> "");
    private boolean dataBound;

    /** The current data: as variables, each an {@code Integer} or an {@code int[]}, and as standard input. */
    public record Data(List<Map.Entry<String, Object>> variables, Supplier<String> text) {}

    public void bind(Data newData) {
        thread.prepare(() -> {
            data = newData;
            dataBound = false;
        });
    }

    /** Makes these declarations known before the next cell, without running any of the learner's code. */
    public void declare(Supplier<List<Member>> members) {
        thread.prepare(() -> {
            for (Member member : members.get()) {
                undeclared.remove(member.key());
                undeclared.put(member.key(), member);
            }
        });
    }

    /** Forgets every declaration and variable. */
    public void clear() {
        thread.prepare(() -> {
            if (cells != null) {
                cells.shell.close();
                worker.clear();
            }
            cells = null;
            undeclared.clear();
            lostValues.clear();
            lessonVariables.clear();
        });
    }

    /** Does now what the first cell would wait for, then {@code next}. */
    public void warmUp(Runnable next) {
        thread.prepare(() -> {
            SnippetEvaluator shell = ready();
            Member rehearsal = new Source(Source.FILE, "System.out.print(\"\" + 1)")
                    .members()
                    .get(0);
            shell.evaluate(rehearsal, CellWorker.Control.silent(QUIET_LIMIT_MILLIS), event -> {});
            next.run();
        });
    }

    /** Evaluates a cell up to its first error, and tells whether it had none. Events come from another thread. */
    public Future<Boolean> evaluate(
            Source source, int limitMillis, Cancellation cancellation, Consumer<CellEvent> events) {
        Optional<Diagnostic> early = DiagnosticAdvice.beforeCompiling(source);
        if (early.isPresent()) {
            events.accept(new CellEvent.Rejected(List.of(early.get())));
            return CompletableFuture.completedFuture(false);
        }
        CellWorker.Control control = new CellWorker.Control(
                text -> events.accept(new CellEvent.Printed(WrapperNames.removedFrom(text))),
                cancellation,
                limitMillis);
        return thread.submit(() -> {
            SnippetEvaluator shell = ready();
            tellLostValues(events);
            worker.takeMissedAgent();
            boolean well = true;
            for (Member member : source.members()) {
                cancellation.throwIfRequested();
                // JShell rejects a package line. After an error, statements are passed over and methods still declared.
                if (member.kind() != Member.Kind.PACKAGE
                        && (well || member.kind() == Member.Kind.METHOD || member.kind() == Member.Kind.TYPE)) {
                    // A variable's first value would mislead if statements further on change it.
                    boolean stale = member.kind() == Member.Kind.VARIABLE
                            && source.members().stream()
                                    .anyMatch(later ->
                                            later.kind() == Member.Kind.STATEMENT && later.start() > member.start());
                    well &= shell.evaluate(member, control, event -> {
                        if (!(stale && event instanceof CellEvent.Value)) {
                            events.accept(event);
                        }
                    });
                }
            }
            if (worker.takeMissedAgent()) {
                events.accept(new CellEvent.Note(Message.of("engine.not-redefined")));
            }
            List<Message> waiting = shell.waiting(source.members());
            waiting.forEach(note -> events.accept(new CellEvent.Halted(note)));
            if (revive()) {
                events.accept(new CellEvent.Note(Message.of("engine.restarted")));
                tellLostValues(events);
            } else if (Set.of(Ending.STOPPED, Ending.EXITED, Ending.FLOODED)
                    .contains(worker.last().ending())) {
                events.accept(new CellEvent.Note(Message.of("engine.kept")));
            }
            return well && waiting.isEmpty();
        });
    }

    private void tellLostValues(Consumer<CellEvent> events) {
        if (!lostValues.isEmpty()) {
            events.accept(new CellEvent.Note(Message.of("engine.lost-values", String.join(", ", lostValues))));
            lostValues.clear();
        }
    }

    /** The named variables with their values. */
    public List<CellEvent.Value> variables() {
        return await(() -> {
            SnippetEvaluator shell = ready();
            List<CellEvent.Value> values = new ArrayList<>();
            for (VarSnippet variable : namedVariables(shell)) {
                worker.prepare(CellWorker.Control.silent(QUIET_LIMIT_MILLIS));
                worker.request(new Request.ReadVariable(shell.classOf(variable), variable.name()))
                        .value()
                        .ifPresent(
                                value -> values.add(new CellEvent.Value(variable.name(), variable.typeName(), value)));
            }
            return values;
        });
    }

    public Optional<String> typeOf(String variable) {
        return await(() -> namedVariables(ready()).stream()
                .filter(snippet -> snippet.name().equals(variable))
                .map(VarSnippet::typeName)
                .findFirst());
    }

    /** The names that may complete the one at the end of {@code code}. */
    public List<String> completions(String code) {
        return await(
                () -> ready().shell.sourceCodeAnalysis().completionSuggestions(code, code.length(), new int[1]).stream()
                        .map(SourceCodeAnalysis.Suggestion::continuation)
                        .filter(name -> !name.startsWith("$") && !name.startsWith("REPL"))
                        .distinct()
                        .toList());
    }

    private <T> T await(Callable<T> work) {
        return BackgroundThread.await(thread.submit(work), new Cancellation());
    }

    private SnippetEvaluator ready() {
        revive();
        SnippetEvaluator shell = Objects.requireNonNull(cells);
        bindData(shell);
        List<Member> members = List.copyOf(undeclared.values());
        undeclared.clear();
        for (Member member : members) {
            if (member.kind() != Member.Kind.VARIABLE) {
                shell.evaluate(member, CellWorker.Control.silent(0), event -> {});
            } else if (!lessonVariables.keySet().containsAll(member.names())) {
                shell.evaluate(
                        member, CellWorker.Control.silent(mayRepeat(member) ? QUIET_LIMIT_MILLIS : 0), event -> {});
                revive();
                dataBound &= Collections.disjoint(member.names(), lessonVariables.keySet());
            }
        }
        bindData(shell);
        return shell;
    }

    /** Replaces a lost worker, gives variables their first values where that is harmless, and tells whether it had to. */
    private boolean revive() {
        if (!worker.start()) {
            return false;
        }
        if (cells == null) {
            cells = new SnippetEvaluator(worker);
            worker.confirmStart();
        }
        dataBound = false;
        bindData(cells);
        for (VarSnippet variable : namedVariables(cells)) {
            if (cells.memberOf(variable).filter(this::mayRepeat).isPresent()) {
                worker.prepare(CellWorker.Control.silent(QUIET_LIMIT_MILLIS));
                if (worker.request(new Request.InvokeCell(cells.classOf(variable), "do_it$"))
                        .spent()) {
                    // Restoring this variable filled the memory again, so it is dropped.
                    cells.shell.drop(variable);
                    return revive();
                }
            }
        }
        return true;
    }

    private boolean mayRepeat(Member variable) {
        boolean harmless = variable.isHarmlessToRepeat() && lostValues.stream().noneMatch(variable::mentions);
        if (!harmless) {
            lostValues.addAll(variable.names());
        }
        return harmless;
    }

    private void bindData(SnippetEvaluator shell) {
        if (dataBound) {
            return;
        }
        worker.setInput(data.text.get());
        for (Map.Entry<String, Object> variable : data.variables) {
            VarSnippet declared = lessonVariables.get(variable.getKey());
            if (declared == null || !shell.shell.status(declared).isActive()) {
                worker.prepare(CellWorker.Control.silent(0));
                String type = variable.getValue() instanceof int[] ? "int[] " : "int ";
                declared = (VarSnippet)
                        shell.shell.eval(type + variable.getKey() + ";").get(0).snippet();
                lessonVariables.put(variable.getKey(), declared);
            }
            worker.assign(shell.classOf(declared), variable.getKey(), variable.getValue());
        }
        lessonVariables.entrySet().removeIf(old -> {
            boolean gone = data.variables.stream()
                    .noneMatch(variable -> variable.getKey().equals(old.getKey()));
            if (gone) {
                shell.shell.drop(old.getValue());
            }
            return gone;
        });
        dataBound = true;
    }

    private static List<VarSnippet> namedVariables(SnippetEvaluator shell) {
        return shell.shell
                .variables()
                .filter(variable -> !variable.name().startsWith("$")
                        && shell.shell.status(variable).isDefined())
                .toList();
    }

    @Override
    public void close() {
        thread.close();
        worker.shutDown();
    }
}
