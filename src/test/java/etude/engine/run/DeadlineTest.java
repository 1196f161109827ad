package etude.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class DeadlineTest {
    private static final long MILLI = 1_000_000;

    @Test
    void aPauseIsNotCountedAndWaitingIs() {
        AtomicLong clock = new AtomicLong();
        Deadline deadline = new Deadline(2000, clock::get);
        clock.addAndGet(3_600_000 * MILLI);
        int polls = 0;
        while (!deadline.hasPassed()) {
            clock.addAndGet(20 * MILLI);
            polls++;
        }
        assertThat(polls).isBetween(75, 100);
    }
}
