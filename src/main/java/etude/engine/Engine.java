package etude.engine;

import etude.engine.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles submissions and runs them, on two cores where there are two. Nothing starts until it is needed or warmed. */
public final class Engine implements AutoCloseable {
    private static final String REHEARSAL = "import java.util.*; class Main { public static void main(String[] a) {"
            + " Scanner in = new Scanner(System.in); List<Long> all = new ArrayList<>(); all.add(in.nextLong());"
            + " all.sort((x, y) -> 0); System.out.println(all + \"\"); } }";

    private final Background compiling = new Background("compiler");
    private @Nullable Compiler compiler;
    private final List<Runner> runners = Stream.generate(Runner::new)
            .limit(Math.min(2, Runtime.getRuntime().availableProcessors()))
            .toList();

    /** Loads the compiler and starts the workers while the learner reads. */
    public void warmUp() {
        compiling.prepare(() -> {
            ScratchFolders.system().sweep();
            compiler().compile(Submission.alone(new Source(Source.FILE, REHEARSAL)), Optional.empty());
            runners.forEach(Runner::start);
        });
    }

    /** {@code signature} is that of the exercise method to call, or empty for a whole program. */
    public Compilation compile(Submission submission, Optional<String> signature, Cancellation cancellation) {
        Future<Compilation> compilation = compiling.submit(() -> compiler().compile(submission, signature));
        runners.forEach(Runner::start);
        return Background.await(compilation, cancellation);
    }

    /** The program as one file whose public class is {@code className}. */
    public Export export(Submission submission, String className, Cancellation cancellation) {
        return Background.await(compiling.submit(() -> compiler().export(submission, className)), cancellation);
    }

    /** Made on the compiling thread, since loading javac would delay the first prompt. */
    private Compiler compiler() {
        if (compiler == null) {
            compiler = new Compiler();
        }
        return compiler;
    }

    /** Each may be used by one thread at a time. */
    public List<Runner> runners() {
        return runners;
    }

    @Override
    public void close() {
        compiling.close();
        runners.forEach(Runner::close);
    }
}
