package etude.engine.vary.model;

import etude.engine.compile.SyntaxTree;
import etude.engine.vary.edit.EditSite;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.Syntax;
import etude.engine.vary.edit.ValueCode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;

/** Fills the gaps of the model's pieces with the learner's own variables: those of the same type that are used most alike. */
final class PieceFitter {
    private static final int MOST_KEPT = 4;

    private final VariableUses uses;

    /** {@code likeness} is from 0 to 1. */
    record Fit(String text, double likeness) {}

    private record Choice(List<ValueCode> values, double likeness) {
        Choice and(ValueCode value, double more) {
            return new Choice(Stream.concat(values.stream(), Stream.of(value)).toList(), likeness + more);
        }
    }

    PieceFitter(SyntaxTree learners) {
        uses = new VariableUses(learners);
    }

    /** The likeliest few ways to write a piece at a site. */
    List<Fit> fit(ModelPiece piece, EditSite site) {
        List<ModelPiece.ModelVariable> variables = piece.variables();
        if (variables.isEmpty() || !piece.calls().stream().allMatch(site.program()::calls)) {
            return List.of();
        }
        List<Choice> choices = List.of(new Choice(List.of(), 0));
        for (ModelPiece.ModelVariable variable : variables) {
            Map<ValueCode, Double> candidates = candidatesFor(variable, piece.assigns(variable), site);
            choices = choices.stream()
                    .flatMap(choice -> candidates.entrySet().stream()
                            .filter(candidate -> !choice.values.contains(candidate.getKey()))
                            .map(candidate -> choice.and(candidate.getKey(), candidate.getValue())))
                    .sorted(Comparator.comparingDouble(choice -> -choice.likeness))
                    .limit(2 * MOST_KEPT)
                    .toList();
        }
        // Parameters are easy to match, which must not make a piece likelier for being spelt out in them.
        double weight = piece.isSpeltOut() ? 0.7 : 1;
        return choices.stream()
                .limit(MOST_KEPT)
                .map(choice -> new Fit(piece.filledWith(choice.values), weight * choice.likeness / variables.size()))
                .toList();
    }

    private Map<ValueCode, Double> candidatesFor(ModelPiece.ModelVariable wanted, boolean isAssigned, EditSite site) {
        Map<ValueCode, Double> candidates = new LinkedHashMap<>();
        if (wanted.isOwn()) {
            candidates.put(new ValueCode(freeName(wanted.name(), site), Precedence.NAME, wanted.type()), 0.5);
            return candidates;
        }
        Set<Element> named = site.program().variablesIn(site.node());
        for (VariableElement variable : site.surroundings().variables()) {
            ValueCode name = ValueCode.of(variable);
            if (fits(name, wanted) && !(isAssigned && site.program().isCaptured(variable))) {
                candidates.put(
                        name,
                        likeness(wanted, variable) * 0.75
                                + (named.contains(variable) ? 0.25 : 0)
                                - (name.type().equals(wanted.type()) ? 0 : 0.05));
            }
        }
        for (ValueCode lookup :
                isAssigned ? List.<ValueCode>of() : site.surroundings().lookups()) {
            if (fits(lookup, wanted)) {
                boolean isAtSite = Syntax.within(site.node())
                        .anyMatch(part ->
                                site.tree().end(part) >= 0 && site.textOf(part).equals(lookup.text()));
                candidates.put(lookup, isAtSite ? 0.35 : 0.08);
            }
        }
        return candidates;
    }

    private static boolean fits(ValueCode value, ModelPiece.ModelVariable wanted) {
        ValueCode model = new ValueCode(wanted.name(), Precedence.NAME, wanted.type());
        return value.type().equals(model.type()) || (value.isWhole() && model.isWhole());
    }

    private double likeness(ModelPiece.ModelVariable wanted, VariableElement variable) {
        Set<String> own = uses.of(variable);
        if (variable.getKind() == ElementKind.PARAMETER
                && own.stream()
                        .anyMatch(mark ->
                                mark.startsWith("parameter") && wanted.uses().contains(mark))) {
            return 1;
        }
        return 0.7 * overlap(own, wanted.uses()) + (variable.toString().equals(wanted.name()) ? 0.3 : 0);
    }

    /** The share of all their members that two sets have in common. */
    static double overlap(Set<String> one, Set<String> other) {
        double common = (double) one.stream().filter(other::contains).count();
        return common == 0 ? 0 : common / (one.size() + other.size() - common);
    }

    private static String freeName(String name, EditSite site) {
        boolean isTaken = site.surroundings().variables().stream()
                .anyMatch(variable -> variable.toString().equals(name));
        return isTaken ? freeName(name + "2", site) : name;
    }
}
