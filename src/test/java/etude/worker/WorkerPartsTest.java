package etude.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.RunUsage;
import etude.worker.wire.ValuePreview;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerPartsTest {
    @TempDir
    Path folder;

    @Test
    void outputStaysInMemoryUntilItIsLong() throws IOException {
        File file = folder.resolve("out").toFile();
        try (SpillingOutput out = new SpillingOutput(file)) {
            out.write('a');
            assertThat(out.kept().orElseThrow()).containsExactly('a');
            assertThat(file).doesNotExist();
            out.write(new byte[70_000]);
            assertThat(out.kept()).isEmpty();
            assertThat(out.size()).isEqualTo(70_001);
        }
        assertThat(Files.readAllBytes(file.toPath())).hasSize(70_001).startsWith('a');
    }

    @Test
    void overflowWrapsExceptAtTheMendedSiteAndIsNotedOnce() {
        OverflowHooks.begin(2);
        assertThat(OverflowHooks.add(1, 2, 0)).isEqualTo(3);
        assertThat(OverflowHooks.multiply(1 << 16, 1 << 16, 1)).isZero();
        assertThat(OverflowHooks.multiply(1 << 17, 1 << 16, 1)).isZero();
        assertThat(OverflowHooks.subtract(Integer.MIN_VALUE, 1, 2)).isNegative();
        assertThat(OverflowHooks.seen()).extracting(RunUsage.Overflow::site).containsExactly(1, 2);
    }

    @Test
    void loopTurnCostsANanosecondHoweverFastItWas() {
        TimeAccount account = new TimeAccount();
        account.sample(false);
        JvmHooks.steps = 3_000_000_000L;
        assertThat(account.exceeds(2000)).isTrue();
        assertThat(account.exceeds(4000)).isFalse();
    }

    @Test
    void learnerSeesTheHooksAndNothingElseOfOurs() throws ClassNotFoundException {
        assertThat(new LearnerLoader().loadClass(JvmHooks.class.getName())).isEqualTo(JvmHooks.class);
        assertThatThrownBy(() -> new LearnerLoader().loadClass(Worker.class.getName()))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void previewOfAHugeOrCircularValueIsShort() {
        class Node {
            Node next = this;
        }
        assertThat(ValuePreview.of(new int[1_000_000]).rows().get(0)).hasSize(200);
        assertThat(ValuePreview.of(new Node().next).rows().get(0).get(0))
                .startsWith("Node {next = Node {")
                .hasSizeLessThan(200);
    }

    @Test
    void failedInitialiserIsReportedByItsCause() {
        assertThat(ExceptionTrace.of(new ExceptionInInitializerError(new ArithmeticException("x".repeat(999)))))
                .satisfies(
                        trace -> assertThat(trace.type()).endsWith("ArithmeticException"),
                        trace -> assertThat(trace.message()).hasSize(400));
    }
}
