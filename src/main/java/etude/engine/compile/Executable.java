package etude.engine.compile;

import etude.engine.rewrite.Bytecode;
import etude.engine.rewrite.Instrumentation;
import etude.engine.source.Place;
import etude.text.Message;
import etude.worker.wire.Request;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A compiled submission, ready for workers. */
public final class Executable implements Compilation {
    /** {@link Javac} gives every file this name, and the line numbers of the whole text. */
    private static final Pattern PRINTED_FRAME = Pattern.compile("(\\tat [^\\s(]+)\\(Main\\.java:([0-9]{1,5})\\)");

    final EntryPoint entry;
    final MappedText text;

    private final Bytecode compiled;

    /** Why a contest judge would refuse what we accepted. */
    private final List<Message> refusals;

    private volatile Request.@Nullable LoadSubmission loadRequest;

    Executable(Bytecode compiled, EntryPoint entry, MappedText text, List<Message> refusals) {
        this.compiled = compiled;
        this.entry = entry;
        this.text = text;
        this.refusals = refusals;
    }

    /** What a worker needs to run it. */
    public Request.LoadSubmission forWorker() {
        if (loadRequest == null) {
            loadRequest = new Request.LoadSubmission(
                    compiled.runnable().files(),
                    entry.className(),
                    entry.method().name,
                    compiled.mayUseFiles(),
                    compiled.isRestartable());
        }
        return loadRequest;
    }

    /** The same code with one more rewrite. */
    public Executable with(Instrumentation instrumentation) {
        return new Executable(compiled.rewritten(List.of(instrumentation)), entry, text, refusals);
    }

    /** The same code for many small runs: its worker keeps the classes and the thread, where no run could tell. It takes no more rewrites. */
    public Executable restartable() {
        return compiled.restartable(entry.className()).map(this::withBytecode).orElse(this);
    }

    /** The same program, compiled from a text with its lines in the same places. */
    Executable withBytecode(Bytecode other) {
        return new Executable(other, entry, text, refusals);
    }

    /** As the compiler and any rewrites left it, without those that every run gets. */
    public Bytecode bytecode() {
        return compiled;
    }

    public boolean mayLeaveTraces() {
        return compiled.mayLeaveTraces();
    }

    /** The text that was compiled; that of all the files, if there are several. */
    public String compiledText() {
        return text.text();
    }

    /** Where a position in the compiled text was written. */
    public Place placeOf(int position) {
        return text.placeOf(position);
    }

    /** The lines of the cell or file in which a line of the bytecode was written. */
    public List<String> linesAround(int line) {
        return text.sourceOfLine(line).text().lines().toList();
    }

    /** Says what a contest judge would refuse in this program, if anything. */
    public Optional<Message> leniency() {
        return refusals.stream().reduce(Message::and).map(reasons -> Message.of("engine.lenient", reasons));
    }

    /** Where a line of the bytecode was written. */
    public Place placeOfLine(int line) {
        return text.placeOfLine(line);
    }

    /** Puts the true files and lines into any stack trace that a program in several files has printed. */
    public String withTruePlaces(String printed) {
        return PRINTED_FRAME.matcher(printed).replaceAll(frame -> {
            Place place = placeOfLine(Integer.parseInt(frame.group(2)));
            return Matcher.quoteReplacement(place.fileName()
                    .map(name -> frame.group(1) + "(" + name + ":" + place.line() + ")")
                    .orElse(frame.group()));
        });
    }

    /** The line on which the entry method is declared. */
    public Place placeOfEntry() {
        Matcher header = Pattern.compile("\\w\\s+" + Pattern.quote(entry.method().name) + "\\s*\\(")
                .matcher(text.text());
        return text.placeOf(header.find() ? header.end() - 1 : 0);
    }
}
