package etude.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeGrowthTest {
    @ParameterizedTest
    @CsvSource({
        "100 200 400 800, 1",
        "100 400 1600 6400, 2",
        "100 400 3200 6400, 2",
        "100 400 800 6400, 2",
        "1000 1100 1500 4500, 2",
        "100 800, 3"
    })
    void oneEasyOrHardInputDoesNotChangeThePower(String steps, int power) {
        String[] counts = steps.split(" ", -1);
        List<TimeGrowth.Point> points = IntStream.range(0, counts.length)
                .mapToObj(i -> new TimeGrowth.Point(1000 << i, 20 << i, Long.parseLong(counts[i])))
                .toList();

        assertThat(TimeGrowth.power(points)).isEqualTo(power);
    }
}
