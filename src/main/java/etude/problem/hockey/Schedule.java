package etude.problem.hockey;

import etude.problem.AnswerReader;
import etude.problem.Randoms;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.NumberText;
import etude.text.Numerals;
import etude.text.Output;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** An answer, legal or not: Z, the starters, and substitutions in which {@code off} leaves and {@code on} enters. */
record Schedule(long total, int[] starters, int[] after, int[] off, int[] on) {
    /** Z, the starters, B and the first substitution. */
    private static final List<Integer> LINE_LENGTHS = List.of(1, Roster.ON_FIELD, 1, 3);

    Schedule(long total, int[] starters, int substitutions) {
        this(total, starters, new int[substitutions], new int[substitutions], new int[substitutions]);
    }

    static Schedule read(AnswerReader reader, Roster roster) {
        long total = reader.next("hockey.the-total", 0);
        int[] starters = Randoms.fill(Roster.ON_FIELD, i -> narrow(reader.next("hockey.the-starter", i + 1)));
        long count = reader.next("hockey.the-count", 0);
        if (count < 0 || count > 3L * roster.size()) {
            throw new BadInput("hockey.rule-count", count, 3 * roster.size());
        }
        Schedule schedule = new Schedule(total, starters, (int) count);
        for (int i = 0; i < count; i++) {
            schedule.set(
                    i,
                    narrow(reader.next("hockey.the-minute", i + 1)),
                    narrow(reader.next("hockey.the-off", i + 1)),
                    narrow(reader.next("hockey.the-on", i + 1)));
        }
        reader.expectEnd();
        return schedule;
    }

    /** Empty if the output is not a schedule. */
    static Optional<Schedule> parse(Output output, Roster roster) {
        try {
            return Optional.of(read(new AnswerReader(output), roster));
        } catch (BadInput malformed) {
            return Optional.empty();
        }
    }

    /** Numbers are read across lines, so a seventh starter is noticed only far below. This finds where it began. */
    static Optional<Message> oddLine(Output output) {
        List<String> lines = output.head(1 << 12).lines().toList();
        for (int i = 0;
                i < Math.min(lines.size(), LINE_LENGTHS.size()) && lines.get(i).matches("[-0-9 \\t]+");
                i++) {
            int count = lines.get(i).strip().split("\\s+").length;
            if (count != LINE_LENGTHS.get(i)) {
                return lines.size() == 1
                        ? Optional.empty()
                        : Optional.of(Message.of("hockey.odd-line", i + 1, count, LINE_LENGTHS.get(i)));
            }
        }
        return Optional.empty();
    }

    /** A number beyond int must stay out of range, and not wrap into it. */
    private static int narrow(long number) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
    }

    int size() {
        return after.length;
    }

    void set(int row, int minute, int leaving, int entering) {
        after[row] = minute;
        off[row] = leaving;
        on[row] = entering;
    }

    void write(Appendable out) throws IOException {
        out.append(total + "\n" + Numerals.spaced(starters) + "\n" + size() + "\n");
        NumberText rows = new NumberText();
        for (int i = 0; i < size(); i++) {
            rows.add(after[i], ' ').add(off[i], ' ').add(on[i], '\n');
            if (rows.length() > 1 << 13) {
                out.append(rows.take());
            }
        }
        out.append(rows.take());
    }
}
