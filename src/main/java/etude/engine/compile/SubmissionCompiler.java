package etude.engine.compile;

import etude.engine.diagnostic.CompilerError;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.diagnostic.DiagnosticAdvice;
import etude.engine.diagnostic.SpellingAdvice;
import etude.engine.rewrite.Bytecode;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a submission. A whole program that javac accepts is compiled exactly as it is; only one
 * that javac refuses is completed first. Not thread-safe.
 */
public final class SubmissionCompiler {
    private final Javac javac = new Javac();

    /** {@code signature} is that of the exercise method to call, or empty for a whole program. */
    public Compilation compile(Submission submission, Optional<String> signature) {
        if (submission.hasSeveralFiles()) {
            return compileFiles(submission);
        }
        if (signature.isEmpty()) {
            MappedText text = MappedText.verbatim(List.of(submission.source()));
            Javac.Result result = javac.compile(text.text());
            if (result.errors().isEmpty()) {
                return link(submission.source(), text, result.bytecode(), Optional.empty(), List.of());
            }
        }
        return complete(submission, signature.map(Signature::new));
    }

    public SyntaxTree treeOf(Executable code) {
        return treeOf(code.compiledText());
    }

    /** The tree of a whole program that javac accepts as it is. */
    public SyntaxTree treeOf(String program) {
        return javac.analyze(program);
    }

    /** There is no code if there are errors; their positions are in the text that was given. */
    public record Recompilation(Optional<Executable> code, List<CompilerError> errors) {
        public List<Integer> errorPositions() {
            return errors.stream().map(CompilerError::position).toList();
        }
    }

    /** Compiles a changed text of a program. {@code stubs} declare the worker's classes that it calls. */
    public Recompilation recompile(Executable code, String text, String... stubs) {
        Javac.Result result = javac.compile(text, stubs);
        return new Recompilation(
                result.errors().isEmpty() ? Optional.of(code.withBytecode(result.bytecode())) : Optional.empty(),
                result.errors());
    }

    /** The program as one file whose public class is {@code className}. */
    public ExportResult export(Submission submission, String className) {
        Compilation compiled = CompletedSource.hasLooseMembers(submission.source())
                ? complete(submission, Optional.empty())
                : compile(submission, Optional.empty());
        return compiled instanceof Executable program
                ? new ExportResult.Ready(new ContestFile(javac, program, className).text())
                : (Compilation.Failed) compiled;
    }

    /** Nothing is completed here: a project comes from an editor in which it compiled. */
    private Compilation compileFiles(Submission program) {
        MappedText text = MappedText.verbatim(program.notebook());
        Javac.Result result = javac.compile(text.text());
        if (!result.errors().isEmpty()) {
            return rejected(program, program.notebook().stream(), result.errors(), text);
        }
        Source main = program.source();
        List<String> own = main.typeNames().stream()
                .map(name -> main.packagePrefix() + name)
                .toList();
        return EntryPoint.find(result.bytecode(), Optional.empty(), name -> own.isEmpty() || own.contains(name))
                .<Compilation>map(entry -> new Executable(result.bytecode(), entry, text, List.of()))
                .orElseGet(() -> failed(missingEntry(main, Optional.empty())));
    }

    private Compilation complete(Submission submission, Optional<Signature> wanted) {
        Source source = submission.source();
        Optional<Diagnostic> early = DiagnosticAdvice.beforeCompiling(source);
        if (early.isPresent()
                || !source.declaresMethod(wanted.map(Signature::name).orElse("main"))) {
            return failed(early.orElseGet(() -> missingEntry(source, wanted)));
        }
        CompletedSource completed = new CompletedSource(submission, wanted.map(Signature::name));
        while (true) {
            MappedText text = completed.text();
            Javac.Result result = javac.compile(text.text());
            if (result.errors().isEmpty()) {
                return link(
                        source, text, result.bytecode(), wanted, wanted.isEmpty() ? completed.refusals() : List.of());
            }
            if (!completed.supply(result.errors(), text)) {
                return rejected(submission, completed.sources(), result.errors(), text);
            }
        }
    }

    /** A fault that can be told more plainly than the compiler tells it stands in place of all its errors. */
    private static Compilation rejected(
            Submission submission, Stream<Source> compiled, List<CompilerError> errors, MappedText text) {
        return compiled.flatMap(source -> DiagnosticAdvice.beforeCompiling(source).stream())
                .findFirst()
                .map(SubmissionCompiler::failed)
                .orElseGet(() -> new Compilation.Failed(DiagnosticAdvice.of(
                        errors,
                        text::placeOf,
                        SpellingAdvice.of(submission.source(), submission.notebook(), submission.lessonVariables()))));
    }

    private static Compilation link(
            Source source, MappedText text, Bytecode bytecode, Optional<Signature> wanted, List<Message> refusals) {
        Optional<EntryPoint> entry = EntryPoint.find(bytecode, wanted, name -> true);
        if (entry.isEmpty()) {
            return failed(missingEntry(source, wanted));
        }
        List<Message> reasons = new ArrayList<>(refusals);
        if (wanted.isEmpty() && !entry.get().isUsualMain() && Runtime.version().feature() < 25) {
            reasons.add(Message.of("engine.lenient-main"));
        }
        if (wanted.isEmpty()
                && bytecode.outlines().values().stream()
                                .filter(type -> type.nestHostClass == null && (type.access & Opcodes.ACC_PUBLIC) != 0)
                                .count()
                        > 1) {
            reasons.add(Message.of("engine.lenient-public"));
        }
        return new Executable(bytecode, entry.get(), text, reasons);
    }

    private static Diagnostic missingEntry(Source source, Optional<Signature> wanted) {
        String name = wanted.map(Signature::name).orElse("main");
        Optional<Token> declared = source.members().stream()
                .filter(member -> member.declaresMethod(name))
                .flatMap(member -> member.tokens().stream())
                .filter(token -> token.is(name))
                .findFirst();
        String signature = wanted.map(Signature::text).orElse("public static void main(String[] args)");
        return Diagnostic.of(
                source.placeOf(declared.map(Token::start).orElse(0)),
                declared.isPresent() ? "engine.other-signature" : "engine.no-entry",
                name,
                signature);
    }

    private static Compilation failed(Diagnostic diagnostic) {
        return new Compilation.Failed(List.of(diagnostic));
    }
}
