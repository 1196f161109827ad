package etude.explain.evidence;

import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.compile.SubmissionCompiler;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.vary.SwitchedText;
import etude.problem.Task;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compiles wrong solutions. One that leaves methods out takes them from the model solution, and many become one
 * program with a switch, which costs one compilation:
 *
 * <pre>
 * class Model { int[] windowSizes(…) {…} long countScores(…) {…} }
 * class Idea0 extends Model { int[] windowSizes(…) {…} }
 * class Main {
 *     static long countScores(int[] cards, int k) {
 *         return (switch (VariantHooks.edit()) { case 0 -&gt; new Idea0(); … }).countScores(cards, k);
 *     }
 * }
 * </pre>
 */
final class IdeaCompiler {

    private static final String MAIN = "void main(String[] args)";

    private final SubmissionCompiler compiler;
    private final Task task;
    private final Optional<String> signature;
    private final List<Source> model;

    IdeaCompiler(SubmissionCompiler compiler, Task task, List<String> solutions) {
        this.compiler = compiler;
        this.task = task;
        signature = task instanceof Task.Exercise exercise ? Optional.of(exercise.signature()) : Optional.empty();
        List<Source> all = IntStream.range(0, solutions.size())
                .mapToObj(i -> new Source(i + 1, solutions.get(i)))
                .toList();
        int own = IntStream.range(0, all.size())
                .filter(i -> all.get(i).declaresMethod(entry()))
                .findFirst()
                .orElse(-1);
        model = all.subList(0, own + 1);
    }

    private String entry() {
        return signature.isPresent() ? task.id() : "main";
    }

    /** Run with {@code switchingOn(i)}, it is solution i. Empty if there is no model, or some solution does not fit it. */
    Optional<Executable> together(List<String> solutions) {
        if (model.isEmpty()) {
            return Optional.empty();
        }
        Set<String> imports =
                new LinkedHashSet<>(List.of("import java.util.*;", "import java.io.*;", "import java.util.stream.*;"));
        StringBuilder classes = new StringBuilder("class Model {\n" + body(model, imports) + "}\n");
        StringBuilder cases = new StringBuilder();
        for (int i = 0; i < solutions.size(); i++) {
            String body = body(List.of(new Source(Source.FILE, solutions.get(i))), imports);
            classes.append("class Idea" + i + " extends Model {\n" + body + "}\n");
            cases.append("case " + i + " -> new Idea" + i + "(); ");
        }
        String call = "(switch (" + SwitchedText.SWITCH + ") { " + cases + "default -> new Model(); })." + entry();
        String statement = task instanceof Task.Exercise exercise
                ? "return " + call + "(" + String.join(", ", exercise.parameters()) + ");"
                : call + "(args);";
        // Only a program that is compiled again can be given the worker's hooks.
        Compilation outline = compile(Submission.alone(new Source(Source.FILE, entryMethod("throw new Error();"))));
        return outline instanceof Executable code
                ? compiler.recompile(
                                code,
                                String.join("\n", imports) + "\n" + classes + "class "
                                        + code.forWorker().entryClass() + " { " + entryMethod(statement) + " }",
                                SwitchedText.STUB)
                        .code()
                        .map(Executable::restartable)
                : Optional.empty();
    }

    /** The way that gives errors, and that takes any whole program. */
    Compilation alone(String solution) {
        Optional<Executable> switched = together(List.of(solution));
        if (switched.isPresent()) {
            return switched.get();
        }
        Source source = new Source(model.size() + 1, solution);
        List<Source> cells = Stream.concat(model.stream(), Stream.of(source)).toList();
        Compilation code = compile(Submission.among(source, cells));
        return code instanceof Executable runnable ? runnable.restartable() : code;
    }

    private Compilation compile(Submission submission) {
        return compiler.compile(submission, signature);
    }

    private String entryMethod(String statement) {
        return "public static " + signature.orElse(MAIN) + " throws Exception { " + statement + " }";
    }

    /** The sources' members as those of an object, so that they can be overridden. The later of two namesakes stays. */
    private String body(List<Source> sources, Set<String> imports) {
        Map<String, String> members = new LinkedHashMap<>();
        for (Member member : sources.stream().flatMap(this::loose).toList()) {
            if (member.kind() == Member.Kind.IMPORT) {
                imports.add(member.text());
            } else if (member.kind() == Member.Kind.TYPE) {
                members.put(member.key(), member.text());
            } else if (member.kind() != Member.Kind.PACKAGE) {
                int head = member.tokens().get(member.head()).start();
                members.put(member.key(), member.source().text().substring(head, member.end()));
            }
        }
        return String.join("\n", members.values());
    }

    private Stream<Member> loose(Source source) {
        return source.members().stream()
                .filter(member -> member.kind() == Member.Kind.TYPE && member.declaresMethod(entry()))
                .findFirst()
                .flatMap(Member::unwrapped)
                .map(text -> new Source(Source.FILE, text))
                .orElse(source)
                .members()
                .stream();
    }
}
