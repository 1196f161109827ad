package etude.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedWorkTest {
    private static final List<String> RUNNERS = List.of("first", "second");

    @Test
    void everyItemIsTakenOnce() {
        Queue<Integer> taken = new ConcurrentLinkedQueue<>();
        SharedWork.share(RUNNERS, 1000, (index, runner) -> taken.add(index));
        assertEquals(
                IntStream.range(0, 1000).boxed().toList(),
                taken.stream().sorted().toList());
    }

    @Test
    void nothingIsBegunAfterAStepThatWantsNoMore() {
        Queue<Integer> taken = new ConcurrentLinkedQueue<>();
        SharedWork.share(List.of("only"), 1000, (index, runner) -> taken.add(index) && index < 2);
        assertEquals(List.of(0, 1, 2), List.copyOf(taken));
    }

    @ParameterizedTest
    @ValueSource(strings = {"first", "second"})
    void aRunnerThatThrowsStopsTheOther(String failing) {
        AtomicInteger last = new AtomicInteger();
        assertThrows(
                StackOverflowError.class,
                () -> SharedWork.share(RUNNERS, Integer.MAX_VALUE, (index, runner) -> {
                    if (runner.equals(failing)) {
                        throw new StackOverflowError();
                    }
                    last.set(index);
                    return true;
                }));
        assertTrue(last.get() < Integer.MAX_VALUE - 1);
    }

    @Test
    void ofTwoFailuresTheEarlierItemsIsThrown() {
        Phaser bothBegun = new Phaser(2);
        RuntimeException thrown = assertThrows(
                IllegalStateException.class,
                () -> SharedWork.share(RUNNERS, 2, (index, runner) -> {
                    bothBegun.arriveAndAwaitAdvance();
                    throw new IllegalStateException("item " + index);
                }));
        assertEquals("item 0", thrown.getMessage());
    }
}
