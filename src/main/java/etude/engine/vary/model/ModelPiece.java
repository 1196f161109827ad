package etude.engine.vary.model;

import etude.engine.source.Lexer;
import etude.engine.vary.edit.Precedence;
import etude.engine.vary.edit.ValueCode;
import java.util.List;
import java.util.Set;

/**
 * An expression or a statement of the model solution, with gaps where it names variables.
 *
 * @param texts what stands before, between and after the gaps
 * @param calls the model's own methods that it calls
 * @param isSpeltOut whether the value of some variable stands in place of its name
 */
record ModelPiece(
        Part part,
        List<String> texts,
        List<Gap> gaps,
        Precedence precedence,
        String type,
        Set<String> calls,
        boolean isSpeltOut) {
    /** What it was in the model, and so what it may be in another program. */
    enum Part {
        CONDITION,
        VALUE,
        TERM,
        STATEMENT
    }

    /** {@code isOwn} if the piece itself declares it, as a loop does its counter. */
    record ModelVariable(String name, String type, Set<String> uses, boolean isOwn) {}

    /** {@code needed} is the loosest expression that fits without brackets. */
    record Gap(ModelVariable variable, Precedence needed, boolean isTarget) {}

    List<ModelVariable> variables() {
        return gaps.stream().map(Gap::variable).distinct().toList();
    }

    /** In tokens. */
    int length() {
        return gaps.size() + Lexer.code(String.join(" ", texts)).size();
    }

    boolean assigns(ModelVariable variable) {
        return gaps.stream().anyMatch(gap -> gap.isTarget && gap.variable.equals(variable));
    }

    /** {@code values} stand for its {@link #variables}, in their order. */
    String filledWith(List<ValueCode> values) {
        List<ModelVariable> variables = variables();
        StringBuilder text = new StringBuilder(texts.get(0));
        for (int i = 0; i < gaps.size(); i++) {
            text.append(values.get(variables.indexOf(gaps.get(i).variable)).fit(gaps.get(i).needed))
                    .append(texts.get(i + 1));
        }
        return text.toString();
    }
}
