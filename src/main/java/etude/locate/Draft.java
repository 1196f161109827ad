package etude.locate;

import etude.engine.compile.Executable;
import etude.engine.source.Place;
import etude.engine.vary.edit.Replacement;
import etude.engine.vary.edit.SourceEdit;
import etude.judge.CompiledSolution;
import java.util.Optional;

/** The learner's program with the changes made so far, which are none at first. Every line keeps its number. */
record Draft(CompiledSolution solution, Repair changes) {
    Executable code() {
        return solution.code();
    }

    /** All the changes, if its compiled text became this one. */
    Optional<Repair> changedTo(String text) {
        return Repair.between(code(), text).map(changes::then);
    }

    Optional<Repair> with(SourceEdit edit) {
        return changedTo(edit.appliedTo(code().compiledText()));
    }

    Place placeOf(SourceEdit edit) {
        return code().placeOf(edit.start());
    }

    /** The expression or statement at which an edit points, on one line. */
    String focusOf(SourceEdit edit) {
        return Replacement.onOneLine(edit.focus().in(code().compiledText()))
                .replaceAll("\\s+", " ")
                .replaceFirst("^static ", "");
    }
}
