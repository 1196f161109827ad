package etude.engine;

import etude.engine.source.Member;
import etude.engine.source.Place;
import etude.engine.source.Source;
import etude.engine.source.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis;
import org.jspecify.annotations.Nullable;

/** Has JShell compile a submission once, and keeps the bytecode instead of running it. Not thread-safe. */
final class Compiler extends Shell {
    /** JShell never forgets a snippet, so it is replaced now and then to keep memory flat. */
    private static final int SNIPPETS_PER_SHELL = 40;

    private static final List<String> MAINS = List.of("([Ljava/lang/String;)V", "()V");
    private static final Set<String> USUAL =
            Set.copyOf(USUAL_IMPORTS.stream().map(text -> text.replace(" ", "")).toList());

    private final Map<String, byte[]> received = new LinkedHashMap<>();
    private final List<Snippet> snippets = new ArrayList<>();
    private @Nullable JShell shell;

    @Override
    void receive(Bytecode classes) {
        received.putAll(classes.classes());
    }

    /** {@code signature} is that of the exercise method to call, or empty for a whole program. */
    Compilation compile(Submission submission, Optional<String> signature) {
        Optional<Diagnostic> early = Diagnostics.beforeCompiling(submission.source());
        if (early.isPresent()) {
            return failed(early.get());
        }
        Optional<Signature> wanted = signature.map(Signature::new);
        Selection selection = new Selection(submission, wanted);
        if (selection.members().isEmpty()) {
            return failed(missingEntry(submission.source(), wanted));
        }
        try {
            return compile(submission, selection, wanted);
        } catch (InternalError | StackOverflowError | IllegalStateException e) {
            shell = null;
            return failed(Diagnostic.of(submission.source().placeOf(0), "engine.compiler-failed", e.toString()));
        } finally {
            forget();
        }
    }

    private Compilation compile(Submission submission, Selection selection, Optional<Signature> wanted) {
        Map<Source, OwnPackage> known = new HashMap<>();
        Function<Source, OwnPackage> packages = source -> known.computeIfAbsent(source, OwnPackage::new);
        while (true) {
            for (Member imported : selection.takeNewImports()) {
                List<Diagnostic> errors = USUAL.contains(imported.compact())
                        ? List.of()
                        : errors(
                                eval(imported.text()),
                                at -> imported.source().placeOf(imported.start() + at),
                                submission);
                if (!errors.isEmpty() && imported.source() == submission.source()) {
                    return new Compilation.Failed(errors);
                }
            }
            Assembly assembly = new Assembly(selection.members(), submission.inferredType(), packages);
            received.clear();
            Snippet snippet = eval(assembly.text());
            if (shell().status(snippet) == Snippet.Status.VALID) {
                return link(submission.source(), snippet, assembly, wanted);
            }
            List<Diagnostic> errors = errors(snippet, assembly::placeOf, submission);
            List<String> unresolved = snippet instanceof DeclarationSnippet declaration
                    ? shell().unresolvedDependencies(declaration).toList()
                    : List.of();
            if (selection.supply(unresolved)) {
                shell().drop(snippet);
            } else if (selection.members().stream().anyMatch(member -> member.source() != submission.source())
                    && brokenCell(selection).isPresent()) {
                return failed(brokenCell(selection).get());
            } else if (!unresolved.isEmpty() || errors.isEmpty()) {
                // JShell hides where a declaration uses a missing name, but not where a statement does.
                shell().drop(snippet);
                Snippet block = eval("{" + assembly.text() + "}");
                if (!qualifyMissingNames(block, assembly, packages)) {
                    return new Compilation.Failed(errors(block, at -> assembly.placeOf(at - 1), submission));
                }
            } else {
                return new Compilation.Failed(errors);
            }
        }
    }

    private boolean qualifyMissingNames(Snippet block, Assembly assembly, Function<Source, OwnPackage> packages) {
        List<Assembly.Origin> missing = shell().diagnostics(block)
                .filter(diag -> Diagnostics.isMissingName(diag.getCode()))
                .map(diag -> assembly.originOf((int) diag.getStartPosition() - 1))
                .distinct()
                .toList();
        boolean changed = false;
        for (Assembly.Origin name : missing) {
            changed |= packages.apply(name.source()).qualify(name.offset());
        }
        return changed;
    }

    private static Optional<Diagnostic> brokenCell(Selection selection) {
        return selection.members().stream()
                .map(Member::source)
                .distinct()
                .flatMap(source -> Diagnostics.beforeCompiling(source).stream())
                .findFirst();
    }

    private Compilation link(Source source, Snippet snippet, Assembly assembly, Optional<Signature> wanted) {
        Bytecode bytecode = new Bytecode(new LinkedHashMap<>(received));
        String method = wanted.map(Signature::name).orElse("main");
        List<String> owners = bytecode.declaring(
                method, wanted.map(it -> List.of(it.descriptor())).orElse(MAINS));
        if (owners.isEmpty()) {
            return failed(missingEntry(source, wanted));
        }
        // Of several classes with a main, a judge would start the public one, or else Main or Solution.
        List<String> preferred = new ArrayList<>(List.of(assembly.name));
        source.members().stream()
                .filter(member -> member.kind() == Member.Kind.TYPE)
                .sorted(Comparator.comparing((Member type) -> !type.hasModifier("public"))
                        .thenComparing(type -> !type.names().contains("Main"))
                        .thenComparing(type -> !type.names().contains("Solution")))
                .forEach(
                        type -> preferred.add(assembly.name + "$" + type.names().get(0)));
        String entry = preferred.stream()
                .flatMap(name -> owners.stream().filter(owner -> owner.endsWith(name)))
                .findFirst()
                .orElse(owners.get(0));
        SourceCodeAnalysis.SnippetWrapper wrapper = shell().sourceCodeAnalysis().wrapper(snippet);
        int firstLine = wrapper.wrapped()
                .substring(0, wrapper.wrapped().indexOf("class " + assembly.name))
                .split("\n", -1)
                .length;
        return new Executable(bytecode, entry, method, line -> assembly.placeOfLine(line - firstLine), List.of());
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

    private List<Diagnostic> errors(Snippet snippet, IntFunction<Place> places, Submission submission) {
        return Diagnostics.of(shell().diagnostics(snippet), places, submission.lessonVariables());
    }

    private Snippet eval(String text) {
        Snippet snippet = shell().eval(text).get(0).snippet();
        snippets.add(snippet);
        return snippet;
    }

    private JShell shell() {
        if (shell == null) {
            shell = open();
        }
        return shell;
    }

    /** Drops the class before its imports, so that nothing is compiled again. */
    private void forget() {
        Collections.reverse(snippets);
        if (shell != null && shell.snippets().count() > SNIPPETS_PER_SHELL) {
            shell.close();
            shell = null;
        } else if (shell != null) {
            snippets.stream()
                    .filter(snippet -> shell().status(snippet).isActive())
                    .forEach(shell::drop);
        }
        snippets.clear();
        received.clear();
    }
}
