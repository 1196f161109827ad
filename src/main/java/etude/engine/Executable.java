package etude.engine;

import etude.engine.source.Place;
import etude.worker.wire.Packet;
import etude.worker.wire.Thrown;
import etude.worker.wire.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A compiled submission, ready for workers. */
public final class Executable implements Compilation {
    private final Bytecode compiled;
    private final String entryClass;
    private final String entryMethod;
    private final IntFunction<Place> lines;
    private final List<OverflowVisitor.Site> sites;
    final Packet packet;

    Executable(
            Bytecode compiled,
            String entryClass,
            String entryMethod,
            IntFunction<Place> lines,
            List<OverflowVisitor.Site> sites) {
        this.compiled = compiled;
        this.entryClass = entryClass;
        this.entryMethod = entryMethod;
        this.lines = lines;
        this.sites = sites;
        packet = compiled.hooked().packet(Packet.Kind.SUBMISSION, entryClass, entryMethod);
    }

    /** The same code, reporting its overflows. */
    public Executable watchingOverflow() {
        List<OverflowVisitor.Site> found = new ArrayList<>();
        Bytecode watched = compiled.rewritten(code -> new OverflowVisitor(code, found), code -> code);
        return new Executable(watched, entryClass, entryMethod, lines, found);
    }

    public Place placeOf(Usage.Overflow overflow) {
        return lines.apply(sites.get(overflow.site()).line());
    }

    /** The operator that overflowed, or the type of the cast. */
    public String operationOf(Usage.Overflow overflow) {
        return sites.get(overflow.site()).operation();
    }

    Failure failureOf(Thrown thrown) {
        return Failure.of(
                thrown.type(),
                thrown.message(),
                thrown.frames().stream()
                        .filter(frame -> frame.getLineNumber() > 0)
                        .map(frame -> Failure.frame(frame, lines.apply(frame.getLineNumber()))));
    }
}
