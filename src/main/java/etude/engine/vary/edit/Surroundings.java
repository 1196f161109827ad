package etude.engine.vary.edit;

import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The variables and values that can be named at one node. */
public final class Surroundings {
    private final ProgramFacts program;
    private final List<VariableElement> variables;
    private final Optional<Tree> method;
    private @Nullable List<ValueCode> lookups;

    /** {@code variables} are in the order of their declarations. */
    public Surroundings(ProgramFacts program, List<VariableElement> variables, Optional<Tree> method) {
        this.program = program;
        this.variables = variables;
        this.method = method;
    }

    public List<VariableElement> variables() {
        return variables;
    }

    public Stream<VariableElement> wholeVariables() {
        return variables.stream().filter(variable -> ValueCode.of(variable).isWhole());
    }

    /** What the method looks up elsewhere and could look up here, such as {@code a[i]}, and the lengths of arrays. */
    public List<ValueCode> lookups() {
        if (lookups == null) {
            Set<Element> visible = Set.copyOf(variables);
            lookups = Stream.concat(
                            method.stream()
                                    .flatMap(tree -> program.reusablesIn(tree).stream())
                                    .filter(reusable -> visible.containsAll(reusable.variables()))
                                    .map(ProgramFacts.Reusable::phrase),
                            variables.stream()
                                    .filter(variable ->
                                            variable.asType().getKind() == TypeKind.ARRAY && program.isRead(variable))
                                    .map(array -> new ValueCode(array + ".length", Precedence.NAME, "int")))
                    .distinct()
                    .toList();
        }
        return lookups;
    }

    /** The variables, the latest first, and then the lookups. */
    public Stream<ValueCode> values() {
        return Stream.concat(
                IntStream.range(0, variables.size())
                        .mapToObj(i -> ValueCode.of(variables.get(variables.size() - 1 - i))),
                lookups().stream());
    }
}
