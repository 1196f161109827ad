package etude.worker.record;

import static org.assertj.core.api.Assertions.assertThat;

import etude.worker.wire.CodeMap;
import etude.worker.wire.RecordAnswer;
import etude.worker.wire.RecordLog;
import etude.worker.wire.RecordPlan;
import etude.worker.wire.RecordRequest;
import etude.worker.wire.StepSearch;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** The recorder in this JVM, called as the probes of a program would call it. */
class RecorderTest {
    private static final CodeMap MAP = new CodeMap(
            List.of(new CodeMap.MappedMethod(
                    "main", "Main", List.of(new CodeMap.Local("i", "I", List.of(1))), 2, List.of())),
            List.of(
                    new CodeMap.Site(0, 1, "", "", new int[0]),
                    new CodeMap.Site(0, 2, "", "", new int[] {0}),
                    new CodeMap.Site(0, 3, "", "", new int[] {0})));

    /** Runs {@code int i = 0;}, {@code while (i < turns)} and {@code i++;}, which are lines 1 to 3. */
    private static RecordLog record(int turns, RecordRequest request, Optional<Long> stride) {
        Recorder recorder =
                Recorder.start(new RecordPlan(MAP, request, Long.MAX_VALUE - 1, stride, List.of()), () -> 0, () -> {
                    throw new CancellationException();
                });
        try {
            Object frame = FlowHooks.enter(0, Object.class);
            FlowHooks.line(frame, 0, 1);
            WriteHooks.local(0, null, frame, 0, true);
            for (int i = 0; ; i++) {
                FlowHooks.loopStart(frame, 1, 2, 1);
                if (!ComparisonHooks.integers(0, ComparisonHooks.LESS, i, turns)) {
                    break;
                }
                FlowHooks.line(frame, 2, 3);
                WriteHooks.local(i + 1, null, frame, 0, false);
            }
        } catch (CancellationException stopped) {
            // It has all that was asked for.
        }
        recorder.endLastStep(0);
        return recorder.finish();
    }

    private static List<String> shown(RecordLog log) {
        return log.steps().stream()
                .map(step -> step.number() + ":" + step.line()
                        + step.variables().stream()
                                .map(index -> log.variables().get(index).text())
                                .toList())
                .toList();
    }

    private static List<String> shown(RecordRequest request) {
        return shown(record(5, request, Optional.empty()));
    }

    @Test
    void eachRequestGetsItsOwnSteps() {
        assertThat(shown(new RecordRequest.StepWindow(3, 2))).containsExactly("3:3[1]", "4:2[1]");
        assertThat(shown(new RecordRequest.StepList(1, 1, 2))).containsExactly("1:1[]", "11:3[]", "12:2[]");
        assertThat(shown(new RecordRequest.StepReads(List.of(9L, 2L)))).containsExactly("2:2[]", "9:3[]");
        assertThat(shown(new RecordRequest.FoundWindow(new StepSearch.OnLines(List.of(3)), 4, 1)))
                .containsExactly("5:3[2]");
        assertThat(shown(new RecordRequest.FoundWindow(new StepSearch.LaterTurn(1, 1, 2, 3), 3, 1)))
                .containsExactly("8:2[3]");
    }

    @Test
    void historyEndsAtItsStep() {
        RecordAnswer answer = record(5, new RecordRequest.WritesTo(6, "i", List.of(), false), Optional.empty())
                .answer()
                .orElseThrow();
        assertThat(((RecordAnswer.ValueHistory) answer).writes())
                .map(write -> write.step() + ": " + write.before() + ">" + write.after())
                .containsExactly("5: 1>2", "3: 0>1", "1: >0");
    }

    @Test
    void runThatRepeatsStopsAtTheNextCheckpointWithTheFirstRunsHash() {
        RecordLog first = record(600_000, new RecordRequest.StepWindow(1, 1), Optional.empty());
        assertThat(first.total()).isEqualTo(1_200_002);
        assertThat(first.checkpoints())
                .hasSize((int) (first.total() / first.stride()))
                .hasSizeLessThan(512);

        RecordRequest later = new RecordRequest.StepWindow(10_000, 2);
        RecordLog again = record(600_000, later, Optional.of(first.stride()));
        assertThat(again.total()).isEqualTo(3 * first.stride());
        assertThat(again.checkpoints()).isEqualTo(first.checkpoints().subList(0, 3));
        assertThat(record(599_999, new RecordRequest.StepWindow(1, 1), Optional.empty())
                        .finalHash())
                .isNotEqualTo(first.finalHash());
    }
}
