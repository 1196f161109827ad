package etude.engine;

import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.record.RecordableProgram;
import etude.engine.run.Confinement;
import etude.engine.run.SharedTempFolder;
import etude.engine.run.SubmissionRunner;
import etude.engine.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles submissions and runs them in its workers. Nothing starts until it is needed or warmed. */
public final class Engine implements AutoCloseable {
    private static final String REHEARSAL = "import java.util.*; class Main { public static void main(String[] a) {"
            + " Scanner in = new Scanner(System.in); List<Long> all = new ArrayList<>(); all.add(in.nextLong());"
            + " all.sort((x, y) -> 0); System.out.println(all + \"\"); } }";

    private final BackgroundThread compiling = new BackgroundThread("compiler");
    private @Nullable SubmissionCompiler compiler;
    private final List<SubmissionRunner> runners;

    public Engine(int workers) {
        this(workers, Confinement.NONE);
    }

    public Engine(int workers, Confinement confinement) {
        runners = Stream.generate(() -> new SubmissionRunner(confinement))
                .limit(workers)
                .toList();
    }

    /** Removes what killed consoles left in the temporary folder. */
    public void sweep() {
        compiling.prepare(() -> SharedTempFolder.system().sweep());
    }

    /** Loads the compiler and starts the workers while the learner reads. */
    public void warmUp() {
        compiling.prepare(() -> {
            runners.forEach(SubmissionRunner::start);
            if (compiler().compile(Submission.alone(new Source(Source.FILE, REHEARSAL)), Optional.empty())
                    instanceof Executable code) {
                RecordableProgram.of(code, compiler()).probed().code().forWorker();
            }
        });
    }

    /** {@code signature} is that of the exercise method to call, or empty for a whole program. */
    public Compilation compile(Submission submission, Optional<String> signature, Cancellation cancellation) {
        Future<Compilation> compilation = compiling.submit(() -> compiler().compile(submission, signature));
        runners.forEach(SubmissionRunner::start);
        return BackgroundThread.await(compilation, cancellation);
    }

    /** Does some work with the compiler, on its thread. */
    public <T> T withCompiler(Function<SubmissionCompiler, T> work, Cancellation cancellation) {
        return BackgroundThread.await(compiling.submit(() -> work.apply(compiler())), cancellation);
    }

    /** Made on the compiling thread, since loading javac would delay the first prompt. */
    private SubmissionCompiler compiler() {
        if (compiler == null) {
            compiler = new SubmissionCompiler();
        }
        return compiler;
    }

    /** Each may be used by one thread at a time. */
    public List<SubmissionRunner> runners() {
        return runners;
    }

    /** Shares numbered items between the runners, as {@link SharedWork#share} says. */
    public void share(int count, SharedWork.ItemWork<SubmissionRunner> step) {
        SharedWork.share(runners, count, step);
    }

    @Override
    public void close() {
        compiling.close();
        runners.forEach(SubmissionRunner::close);
    }
}
