package org.nightline.engine.suspects;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

class ReadingRunTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
    void fourReadingsThatMakeADayAreFoundWhereverTheyLie(int first) {
        var builder = Series.builder(LocalClock.WALL, 12);
        long step = LocalClock.DAY / 4;
        IntStream.range(0, 12)
                .forEach(i -> builder.add(i * step, (i + 1) * step, i >= first && i < first + 4 ? 50 : i / 2));
        Series series = builder.build();
        assertEquals(List.of(new ReadingRun(series, first, first + 4)), ReadingRun.constantForADay(series));
    }
}
