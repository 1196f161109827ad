package etude.grade;

import etude.engine.run.Confinement;
import etude.explain.Explainer;
import etude.problem.Problem;

/**
 * How a class is marked.
 *
 * @param countsBest whether the best of a pupil's several programs counts, or none of them
 * @param findsLines whether to search for the wrong line, which takes seconds for each wrong program
 */
public record MarkingRules(
        Problem problem, Explainer.IdeaSource ideas, Confinement confinement, boolean countsBest, boolean findsLines) {}
