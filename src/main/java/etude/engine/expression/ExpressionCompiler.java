package etude.engine.expression;

import etude.engine.compile.Executable;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.compile.SyntaxTree;
import etude.engine.diagnostic.CompilerError;
import etude.engine.diagnostic.Diagnostic;
import etude.engine.diagnostic.DiagnosticAdvice;
import etude.engine.diagnostic.SpellingAdvice;
import etude.engine.record.ProbedProgram;
import etude.engine.record.RecordableProgram;
import etude.engine.source.Source;
import etude.text.BadInput;
import etude.text.Message;
import etude.worker.wire.CodeMap;
import etude.worker.wire.ExpressionCall;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * Compiles a program with one more class, whose method works out an expression. So javac decides what each name and
 * operator means. No line moves, and the program takes the same steps. It is used on the compiler's thread.
 *
 * <pre>
 * before: class Main { static int k; static void solve(int[] v) { int l = 0; } }
 * typed:  v[l] * k
 * after:  class Main { static int k; static void solve(int[] v) { int l = 0; }
 *                      static class Expression$ { Object value$(int[] v, int l) { return v[l] * k; } } }
 * </pre>
 */
public final class ExpressionCompiler {
    /** Their classes can be named though the program has not imported them. */
    private static final List<String> USUAL_PACKAGES = List.of("java.util.", "java.util.stream.", "java.math.");

    /**
     * A line of one recorded method.
     *
     * @param locals those that an expression there may use, by their numbers in the method
     */
    public record LineInMethod(int method, int line, List<Integer> locals) {}

    public record CompiledExpression(ProbedProgram program, ExpressionCall call) {}

    private final Executable code;
    private final RecordableProgram program;
    private @Nullable SyntaxTree tree;

    public ExpressionCompiler(Executable code, RecordableProgram program) {
        this.code = code;
        this.program = program;
    }

    /**
     * Compiles the program with the expression, and gives it its probes.
     *
     * @param visible the names to list, if the expression uses a variable that is not there
     * @throws BadInput if it does not compile, or could change the run
     */
    public CompiledExpression compile(
            TypedExpression expression, LineInMethod at, List<String> visible, SubmissionCompiler compiler) {
        if (tree == null) {
            tree = compiler.treeOf(code);
        }
        CodeMap.MappedMethod method = program.probed().probes().map().methods().get(at.method);
        LineSurroundings around = new LineSurroundings(tree, at.line, method);
        Set<String> unbound = new HashSet<>(expression.names());
        List<Integer> used = at.locals.stream()
                .filter(local -> unbound.remove(method.locals().get(local).name()))
                .toList();
        // On newer JDKs a nested class does not reach these through its outer object, so they are passed like locals.
        List<CodeMap.Local> captured =
                Objects.requireNonNull(code.bytecode().outlines().get(method.owner())).fields.stream()
                        .filter(field -> field.name.startsWith(ExpressionCall.CAPTURED))
                        .map(field -> new CodeMap.Local(
                                field.name.substring(ExpressionCall.CAPTURED.length()), field.desc, List.of()))
                        .filter(variable -> unbound.remove(variable.name()))
                        .toList();
        String header = "%s class %s { Object %s(%s) throws Throwable { "
                .formatted(
                        around.modifiers(),
                        ExpressionCall.CLASS,
                        ExpressionCall.METHOD,
                        Stream.concat(used.stream().map(method.locals()::get), captured.stream())
                                .map(local -> around.typeOf(local) + " " + local.name())
                                .collect(Collectors.joining(", ")));
        Set<String> known = TypedExpression.namesIn(code.compiledText());
        String text = expression.text(
                word -> word.equals("this") ? around.thisName() : known.contains(word) ? word : qualified(word));

        String start = header + "return ";
        SubmissionCompiler.Recompilation result =
                program.recompileWith(around.place(), start + text + "; } }", compiler);
        if (result.code().isEmpty() && result.errors().get(0).message().contains("void cannot be converted")) {
            // Most such calls are made for their effect, and that is the better reason to give.
            program.recompileWith(around.place(), header + text + "; return null; } }", compiler)
                    .code()
                    .ifPresent(statement -> checkedClass(statement, visible));
            throw new BadInput("debug.expression-void");
        }
        int offset = program.positionAfterRewrite(around.place()) + start.length();
        Executable compiled = result.code()
                .orElseThrow(() -> new BadInput(explain(result.errors().get(0), text, offset, visible)));
        return new CompiledExpression(
                ProbedProgram.of(compiled, false),
                new ExpressionCall(
                        checkedClass(compiled, visible).name.replace('/', '.'),
                        at.method,
                        used,
                        captured.stream().map(CodeMap.Local::name).toList()));
    }

    private static String qualified(String word) {
        Stream<String> packages = word.matches("[A-Z]\\w+") ? USUAL_PACKAGES.stream() : Stream.empty();
        return packages.map(prefix -> prefix + word)
                .filter(name -> Class.forName(Object.class.getModule(), name) != null)
                .findFirst()
                .orElse(word);
    }

    private static ClassNode checkedClass(Executable compiled, List<String> visible) {
        Map<String, ClassNode> classes = compiled.bytecode().trees();
        ClassNode added = classes.values().stream()
                .filter(type -> type.name.endsWith(ExpressionCall.CLASS))
                .findFirst()
                .orElseThrow();
        // A local class has captured a variable of the method's that this step does not have.
        added.fields.stream()
                .filter(field -> field.name.startsWith(ExpressionCall.CAPTURED))
                .findFirst()
                .ifPresent(field -> {
                    throw new BadInput(notInScope(field.name.substring(ExpressionCall.CAPTURED.length()), visible));
                });
        new SideEffects(classes).of(added).ifPresent(effect -> {
            throw new BadInput("debug.expression-refused", effect);
        });
        return added;
    }

    private static Message notInScope(String name, List<String> visible) {
        return visible.isEmpty()
                ? Message.of("debug.nothing-in-scope", name)
                : Message.of("debug.not-in-scope", name, String.join(", ", visible));
    }

    /** {@code offset} is where the expression's text starts in what was compiled. */
    private static Message explain(CompilerError error, String text, int offset, List<String> visible) {
        Source source = new Source(Source.FILE, text);
        int position = Math.max(0, Math.min(text.length() - 1, error.position() - offset));
        Optional<CompilerError.MissingName> missing = error.missingName();
        if (missing.isPresent()
                && !missing.get().isMethod()
                && (text.charAt(position) != '.' || !error.code().contains("resolve"))) {
            return notInScope(missing.get().name(), visible);
        } else if (error.code().contains("non.effectively.final")) {
            return notInScope(text.substring(position).split("(?U)[^\\w$]", 2)[0], visible);
        } else if (error.code().matches(".*\\.(expected[0-9]?|illegal\\.start.*|not\\.stmt|premature\\.eof)")) {
            return Message.of("debug.expression-syntax");
        }
        Diagnostic said = DiagnosticAdvice.of(
                        List.of(error), any -> source.placeOf(position), new SpellingAdvice(visible, Set.of(), source))
                .get(0);
        if (missing.isPresent()) {
            return missing.get().isMethod() && text.charAt(position) != '.'
                    ? Message.of("debug.no-such-method", missing.get().name())
                    : said.advice().orElse(said.message());
        }
        return Message.of("debug.expression-error", said.message());
    }
}
