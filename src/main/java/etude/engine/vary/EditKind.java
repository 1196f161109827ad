package etude.engine.vary;

/** The kinds of edit, each with how likely it is to be the one that a person would make, from 0 to 1. */
public enum EditKind {
    BOUNDARY(1.0),
    WIDER_TYPE(0.95),
    OTHER_METHOD(0.9),
    DROP_ONE(0.9),
    IF_OR_WHILE(0.85),
    CONSTANT_BY_ONE(0.85),
    WIDER_CAST(0.8),
    REVERSED_ORDER(0.8),
    RELATION(0.72),
    ADD_ONE(0.7),
    OPERATOR(0.68),
    TEXT(0.66),
    VARIABLE(0.62),
    NEGATION(0.55),
    CONSTANT(0.5),
    DROP_CLAUSE(0.5),
    DROP_STATEMENT(0.5),
    JUMP(0.48),
    DROP_TERM(0.46),
    BRACKETS(0.44),
    INSERT_STATEMENT(0.42),
    ADD_CLAUSE(0.35),
    ADD_TERM(0.3),
    /** Forces a condition. It is evidence, and never offered as a fix. */
    FORCED(0.25);

    public final double likelihood;

    EditKind(double likelihood) {
        this.likelihood = likelihood;
    }
}
