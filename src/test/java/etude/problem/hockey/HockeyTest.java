package etude.problem.hockey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.problem.AnswerCheck;
import etude.problem.Instance;
import etude.problem.Randoms;
import etude.text.Language;
import etude.text.Message;
import etude.text.Output;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HockeyTest {
    private static final Hockey HOCKEY = new Hockey();

    /** Tries every line-up in every minute. */
    private static long bruteForce(int minutes, int[] strength, List<Integer> stamina, Map<List<Integer>, Long> known) {
        if (minutes == 0) {
            return 0;
        }
        if (!known.containsKey(stamina)) {
            long best = Long.MIN_VALUE / 2;
            for (int mask = 0; mask < 1 << strength.length; mask++) {
                BitSet field = BitSet.valueOf(new long[] {mask});
                if (field.cardinality() == 6 && field.stream().allMatch(i -> stamina.get(i) > 0)) {
                    List<Integer> left = IntStream.range(0, strength.length)
                            .mapToObj(i -> stamina.get(i) - (field.get(i) ? 1 : 0))
                            .toList();
                    best = Math.max(
                            best,
                            field.stream().map(i -> strength[i]).sum()
                                    + bruteForce(minutes - 1, strength, left, known));
                }
            }
            known.put(stamina, best);
        }
        return known.get(stamina);
    }

    /** The rules applied minute by minute, with none of the checker's code; -1 for an illegal schedule. */
    private static long simulate(Roster roster, Schedule schedule) {
        Set<Integer> field = IntStream.of(schedule.starters()).boxed().collect(Collectors.toSet());
        int[] left = roster.stamina().clone();
        long total = 0;
        boolean legal = IntStream.of(schedule.after()).allMatch(x -> x >= 1 && x < roster.minutes());
        for (int minute = 1; minute <= roster.minutes() && legal; minute++) {
            legal = field.size() == 6
                    && field.stream()
                            .allMatch(player -> player >= 1 && player <= roster.size() && left[player - 1]-- > 0);
            total += legal
                    ? field.stream()
                            .mapToLong(player -> roster.strength()[player - 1])
                            .sum()
                    : 0;
            Set<Integer> before = Set.copyOf(field);
            for (int i = 0; i < schedule.size(); i++) {
                if (schedule.after()[i] == minute) {
                    legal &= before.contains(schedule.off()[i])
                            && !before.contains(schedule.on()[i])
                            && field.remove(schedule.off()[i])
                            && field.add(schedule.on()[i]);
                }
            }
        }
        return legal ? total : -1;
    }

    private static Roster smallTeam(Random random) {
        int minutes = Randoms.between(random, 1, 4);
        return TeamGenerator.uniform(
                random, Randoms.between(random, 6, 8), minutes, Randoms.oneOf(random, 2, 20), minutes);
    }

    @Property(seed = "1", tries = 300)
    void solverAgreesWithBruteForce(@ForAll long seed) {
        Roster roster = smallTeam(new Random(seed));
        Schedule schedule = Schedule.parse(Output.of(roster.answer()), roster).orElseThrow();

        long best = bruteForce(
                roster.minutes(),
                roster.strength(),
                IntStream.of(roster.stamina()).boxed().toList(),
                new HashMap<>());
        assertThat(schedule.total()).isEqualTo(best);
        assertThat(simulate(roster, schedule)).isEqualTo(best);
        assertThat(schedule.after()).isSorted();
    }

    @Property(seed = "2", tries = 3000)
    void checkerAgreesWithSimulationOnDisturbedSchedules(@ForAll long seed) {
        Random random = new Random(seed);
        Roster roster = smallTeam(random);
        Schedule schedule = Schedule.parse(Output.of(roster.answer()), roster).orElseThrow();
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            int[] part = List.of(schedule.starters(), schedule.after(), schedule.off(), schedule.on())
                    .get(schedule.size() == 0 ? 0 : random.nextInt(4));
            part[random.nextInt(part.length)] = random.nextInt(roster.size() + 2);
        }

        assertThat(new ScheduleChecker(roster, schedule).check().isRight())
                .isEqualTo(simulate(roster, schedule) == schedule.total());
    }

    @ParameterizedTest
    @CsvSource({
        "1, 6600 6 5 4 3 2 1 0",
        "2, 1260 6 5 3 1 7 8 4 3 8 9 3 1 2 6 7 8 6 2 4",
        "3, 1610 1 2 3 4 5 7 2 1 7 8 2 5 6"
    })
    void sampleOutputsAreAccepted(int sample, String output) {
        assertThat(HOCKEY.sample(sample).check(Output.of(output))).isEqualTo(AnswerCheck.right());
        assertThat(HOCKEY.sample(sample).answer()).startsWith(output.substring(0, 4) + "\n");
    }

    @Test
    void substitutionsOutOfTimeOrderGetANote() {
        assertThat(HOCKEY.sample(3).check(Output.of("1610 1 2 3 4 5 7 2 2 5 6 1 7 8")))
                .isEqualTo(new AnswerCheck.Right(List.of(Message.of("hockey.time-order"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | The output is empty.",
                "1610 1 2 3 4 5 | ends after 6 numbers, where starter 6 of 6 should come",
                "1610.0 1 2 3 4 5 7 0 | 1610.0 is written as a fraction",
                "Z=1610 | \"Z=1610\" stands where Z should be",
                "1610 1 2 3 4 5 7 2 1 7 8 2 5 6 9 | \"9\" is extra",
                "1610 1 2 3 4 5 7 28 | must be from 0 to 3·N = 27",
                "1610 1 2 3 4 5 7 -1 | must be from 0 to 3·N = 27",
                "1610 0 2 3 4 5 7 0 | Minute 1: there is no player 0.",
                "1610 4294967297 2 3 4 5 7 2 1 7 8 2 5 6 | Minute 1: there is no player",
                "1610 1 2 3 4 5 7 1 1 7 10 | Minute 2: there is no player 10.",
                "1610 1 2 3 4 5 5 0 | Minute 1: player 5 is among the starters twice.",
                "1610 1 2 3 4 5 9 3 0 9 7 1 7 8 2 5 6 | After minute 0: player 7 replaces player 9, but X must be at least 1",
                "1610 1 2 3 4 5 7 3 1 7 8 2 5 6 3 1 9 | After minute 3: player 9 replaces player 1, but X must be at least 1 and less than M = 3",
                "1610 1 2 3 4 5 7 3 1 7 9 1 9 8 2 5 6 | After minute 1: player 9 both leaves and enters.",
                "1610 1 2 3 4 5 7 3 1 1 8 1 7 1 2 5 6 | After minute 1: player 1 both leaves and enters.",
                "1610 1 2 3 4 5 7 1 1 7 7 | After minute 1: player 7 both leaves and enters.",
                "1610 1 2 3 4 5 7 1 1 9 8 | After minute 1: player 9 is to leave, but is not on the field.",
                "1610 1 2 3 4 5 7 2 1 7 8 1 7 9 | After minute 1: player 7 is to leave, but is not on the field.",
                "1610 1 2 3 4 5 7 1 1 7 2 | After minute 1: player 2 is to enter, but is already on the field.",
                "1610 1 2 3 4 5 7 1 1 7 8 | Minute 3: player 5 is on the field with no stamina left",
                "1610 1 2 3 4 5 7 1 2 9 8 | Minute 2: player 7 is on the field with no stamina left",
                "1611 1 2 3 4 5 7 2 1 7 8 2 5 6 | says Z = 1611, but this schedule gives 1610",
                "1561 1 2 3 4 5 9 2 1 9 8 2 5 6 | legal and gives Z = 1561, but 1610 can be reached"
            })
    void firstBrokenRuleIsNamed(String output, String objection) {
        assertThat(HOCKEY.sample(3)
                        .check(Output.of(output))
                        .objection()
                        .orElseThrow()
                        .in(Language.EN))
                .contains(objection);
    }

    @Test
    void seventhStarterIsNamedByItsLine() {
        Message objection = HOCKEY.sample(1)
                .check(Output.of("6600\n1 2 3 4 5 6 1\n0\n"))
                .objection()
                .orElseThrow();

        assertThat(objection.in(Language.EN)).endsWith("Line 2 holds 7 numbers, where the format has 6.");
    }

    @Test
    void repeatedSubstitutionIsNotCalledAbsent() {
        AnswerCheck check =
                HOCKEY.task("substitutions").orElseThrow().check(HOCKEY.sample(3), Output.of("1 7 8\n1 7 8\n"));

        assertThat(check.objection().orElseThrow().key()).isEqualTo("hockey.row-twice");
    }

    @Test
    void wrappedPlayerNeverLeavesAndEntersAtOnce() {
        Roster roster = (Roster) HOCKEY.read("4 7 9 1 8 4 7 3 6 4 5 4 4 4 3 4");
        MinuteShares shares = new MinuteShares(roster);

        assertThat(new ScheduleChecker(roster, LaneLayout.naive(shares).schedule(shares.total))
                        .foul()
                        .orElseThrow()
                        .rule())
                .isEqualTo(BrokenRule.Rule.SAME_MINUTE);
        assertThat(roster.check(Output.of(roster.answer()))).isEqualTo(AnswerCheck.right());
    }

    @Test
    void fullLimitsAreSolvedAndChecked() {
        Instance input = HOCKEY.hardest().get();
        assertThat(input.check(Output.of(input.answer()))).isEqualTo(AnswerCheck.right());
        assertThat(HOCKEY.read("500000 6" + " 100000 500000".repeat(6)).answer())
                .startsWith("300000000000\n");
    }

    @Test
    void missingStaminaIsCounted() {
        assertThatThrownBy(() -> HOCKEY.read("3 6 1 3 1 3 1 3 1 3 1 3 1 1"))
                .hasMessageContaining("2 minutes are missing");
    }
}
