package etude.problem;

import etude.text.Message;
import java.util.function.Predicate;

/** A subtask. Every hidden test within its limits counts for it, and it scores all or nothing. */
public record Group(String id, int points, Message limits, Predicate<TestInput> admits) {}
