package etude.figure;

import etude.text.Message;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A part of a picture. Entries are made on demand, so a figure of 500 000 items costs what is drawn of it. */
public sealed interface Figure {
    /** An empty line. */
    Figure GAP = new Caption(Message.verbatim(""), Tone.PLAIN);

    static Figure caption(String key, Object... arguments) {
        return new Caption(Message.of(key, arguments), Tone.PLAIN);
    }

    /** A sentence. */
    record Caption(Message text, Tone tone) implements Figure {}

    /** Text whose lines are kept as they are, cut when there are many. */
    record Listing(String text) implements Figure {}

    /**
     * Rows under optional headings. A long table shows its first and last rows.
     *
     * @param alignment a letter for each column, {@code l} or {@code r}
     */
    record Table(String alignment, List<Message> headings, int size, IntFunction<List<FigureEntry>> row)
            implements Figure {
        public static Table of(String alignment, List<List<FigureEntry>> rows) {
            return new Table(alignment, List.of(), rows.size(), rows::get);
        }
    }

    /** Items side by side with labelled rows: as many as fit around {@code cursor}, and an overview. */
    record Strip(int size, int cursor, List<Row> rows) implements Figure {}

    /** A row of a strip. */
    sealed interface Row {
        Message label();
    }

    record Values(Message label, IntFunction<FigureEntry> cell) implements Row {}

    record Bars(Message label, IntUnaryOperator height) implements Row {}

    /** A bracket under the items {@code from} to {@code to}, both included. */
    record Bracket(Message label, int from, int to, Message note) implements Row {}

    /**
     * Who is in each lane at each minute.
     *
     * @param cursor the marked minute, from 1, or 0 for none
     * @param culprit the player to mark as breaking a rule, or 0
     */
    record Lanes(int minutes, List<Lane> lanes, int cursor, int culprit, Values footer) implements Figure {}

    /** A lane: {@code player} gives who is in it during a minute, from 1, or 0 for nobody. */
    record Lane(Message label, IntUnaryOperator player) {}

    /** How much of a whole is used up. */
    record Gauge(long done, long total, Message note) implements Figure {}
}
