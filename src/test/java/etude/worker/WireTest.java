package etude.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.worker.wire.Ending;
import etude.worker.wire.ExceptionTrace;
import etude.worker.wire.ExecutionReport;
import etude.worker.wire.Reply;
import etude.worker.wire.Request;
import etude.worker.wire.RunSettings;
import etude.worker.wire.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WireTest {
    private static <T> T sentAndReceived(Object message, Class<T> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Wire.send(new DataOutputStream(bytes), message);
        return Wire.receive(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())), type);
    }

    @Test
    void recordsArriveWhole() throws IOException {
        Request run = new Request.RunSubmission(
                Optional.of(new byte[] {1, -2}),
                List.of(7, new int[] {-1, 2}, new int[][] {{3}, {}}),
                List.of("ёж"),
                RunSettings.within(5, 1L << 40));
        assertThat(sentAndReceived(run, Request.class))
                .usingRecursiveComparison()
                .isEqualTo(run);
        Reply report = ExecutionReport.of(
                Ending.FLOODED,
                -3,
                new ExceptionTrace("E", "m", List.of(new ExceptionTrace.StackLine("C", "f", 4))),
                true);
        assertThat(sentAndReceived(report, Reply.class))
                .usingRecursiveComparison()
                .isEqualTo(report);
    }

    @Test
    void strayBytesAreNoMessage() {
        assertThatThrownBy(() -> Wire.receive(
                        new DataInputStream(
                                new ByteArrayInputStream("Error occurred".getBytes(StandardCharsets.UTF_8))),
                        Reply.class))
                .isInstanceOf(IOException.class);
        assertThatThrownBy(() -> sentAndReceived(new Request.StopCode(), Reply.class))
                .isInstanceOf(IOException.class);
    }
}
