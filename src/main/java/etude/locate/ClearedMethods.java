package etude.locate;

import etude.engine.Cancellation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.engine.source.Declarations;
import etude.engine.source.Lexer;
import etude.engine.source.Member;
import etude.engine.source.Place;
import etude.engine.source.Token;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.problem.Problem;
import etude.problem.Task;
import etude.problem.TestInput;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Earlier exercises that the failing code calls, and that are right on its failing input. An edit of one could
 * make up for a fault in the caller, and would spoil a method that was right.
 */
public record ClearedMethods(List<Member> methods) {
    public static final ClearedMethods NONE = new ClearedMethods(List.of());

    public static ClearedMethods among(
            List<Task> exercises,
            Judge judge,
            CompiledSolution failing,
            Submission submission,
            TestInput input,
            Cancellation cancellation) {
        Problem problem = failing.problem();
        Set<String> names = Lexer.code(failing.code().compiledText()).stream()
                .map(Token::text)
                .collect(Collectors.toSet());
        return new ClearedMethods(Declarations.current(submission.notebook()).stream()
                .filter(member -> member.kind() == Member.Kind.METHOD
                        && member.source().cell() != submission.source().cell())
                .filter(member -> exercises.stream()
                        .filter(task -> task instanceof Task.Exercise
                                && member.declaresMethod(task.id())
                                && names.contains(task.id()))
                        .anyMatch(task -> judge.compile(task, submission.withSource(member.source()), cancellation)
                                        instanceof Executable code
                                && judge.run(new CompiledSolution(problem, task, code), input, cancellation)
                                        .passed()))
                .toList());
    }

    boolean contains(Place place) {
        return methods.stream()
                .anyMatch(method -> method.source().cell() == place.cell()
                        && method.source().placeOf(method.start()).line() <= place.line()
                        && place.line() <= method.source().placeOf(method.end()).line());
    }
}
