package org.nightline.pressure.valve;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;

/** Some of the day's 24 hours, a bit for each. */
public record Periods(int hours) {
    public static Periods parse(String text) {
        String[] parts = text.split("[,;]");
        if (parts.length > 2) {
            throw new Refusal(msg("a controller can have only one or two high-pressure periods."));
        }
        int hours = 0;
        for (String part : parts) {
            int[] ends = Stream.of(part.split("[-–]| to "))
                    .mapToInt(TimeOfDay::parse)
                    .toArray();
            if (ends.length != 2
                    || ends[0] == ends[1]
                    || ends[0] % LocalClock.HOUR != 0
                    || ends[1] % LocalClock.HOUR != 0) {
                throw new Refusal(msg(
                        "''{text}'' is not a period that starts and ends on the hour, such as 06:00-08:00.",
                        part.strip()));
            }
            int hour = ends[0] / LocalClock.HOUR % 24;
            do {
                hours |= 1 << hour;
                hour = (hour + 1) % 24;
            } while (hour != ends[1] / LocalClock.HOUR % 24);
        }
        if (hours == 0) {
            throw new Refusal(msg("at least one period is needed, such as 06:00-08:00."));
        }
        return new Periods(hours);
    }

    public static Periods where(IntPredicate test) {
        return new Periods(
                IntStream.range(0, 24).filter(test).map(hour -> 1 << hour).sum());
    }

    public boolean has(int hour) {
        return (hours >> Math.floorMod(hour, 24) & 1) == 1;
    }

    public int count() {
        return Integer.bitCount(hours);
    }

    public boolean isEmpty() {
        return hours == 0;
    }
    /** Returns each unbroken period as its hours in order. A period may cross midnight. */
    List<int[]> runs() {
        return Integer.bitCount(hours) == 24
                ? List.of(IntStream.range(0, 24).toArray())
                : IntStream.range(0, 24)
                        .filter(hour -> has(hour) && !has(hour - 1))
                        .mapToObj(first -> IntStream.iterate(first, this::has, hour -> (hour + 1) % 24)
                                .toArray())
                        .toList();
    }

    /** Lists the periods for a sentence. {@link #toString} gives the form that a setting takes. */
    public Message wording() {
        return Message.allOf(clockTimes());
    }

    @Override
    public String toString() {
        return String.join(",", clockTimes());
    }

    private List<String> clockTimes() {
        return runs().stream()
                .map(run -> TimeOfDay.format(run[0] * LocalClock.HOUR) + "-"
                        + TimeOfDay.format((run[run.length - 1] + 1) * LocalClock.HOUR))
                .toList();
    }
}
