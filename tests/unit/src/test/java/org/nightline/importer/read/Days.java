package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.readings.Readings;

/** Two days of hourly flows, from 13 May 2025, to be written in any form and checked once they are read. */
final class Days {
    static final LocalDateTime START = LocalDateTime.of(2025, 5, 13, 0, 0);
    static final int HOURS = 48;

    private static final Pattern FIELD = Pattern.compile("\\{([^{}]*)\\}");

    private Days() {}

    /** In m³/h. No two neighbours are alike, so a shift in time shows. */
    static double flow(int hour) {
        return 10 + hour * 7 % 24;
    }

    /**
     * Braces hold a pattern for the hour's start, or after + for its end. {n} numbers it from 1, {v} is its flow and
     * {v*2} twice that. What follows a ? is written on a day's first row only.
     */
    static String row(String form, int hour) {
        return FIELD.matcher(form).replaceAll(field -> Matcher.quoteReplacement(cell(field.group(1), hour)));
    }

    private static String cell(String field, int hour) {
        if (field.startsWith("?")) {
            return hour % 24 == 0 ? cell(field.substring(1), hour) : "";
        }
        if (field.startsWith("v")) {
            return BigDecimal.valueOf(flow(hour))
                    .multiply(new BigDecimal(field.length() > 1 ? field.substring(2) : "1"))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        String[] parts = field.split("@");
        return field.equals("n")
                ? String.valueOf(hour % 24 + 1)
                : DateTimeFormatter.ofPattern(
                                parts[0].replace("+", ""), Locale.forLanguageTag(parts.length > 1 ? parts[1] : "en"))
                        .format(START.plusHours(field.startsWith("+") ? hour + 1 : hour));
    }

    /** @param header with | for each line end */
    static String text(String header, IntFunction<String> form) {
        return IntStream.range(0, HOURS)
                .mapToObj(hour -> row(form.apply(hour), hour))
                .collect(Collectors.joining("|", header + "|", ""))
                .replace('|', '\n');
    }

    /** @param missing the hours that must have no valid reading */
    static void assertHolds(LoggerChannel channel, IntPredicate missing) {
        Map<LocalDateTime, Double> expected = new TreeMap<>();
        IntStream.range(0, HOURS)
                .filter(missing.negate())
                .forEach(hour -> expected.put(START.plusHours(hour), flow(hour)));
        Readings readings = channel.readings();
        Map<LocalDateTime, Double> read = new TreeMap<>();
        IntStream.range(0, readings.size())
                .filter(i -> !Double.isNaN(readings.value(i)))
                .forEach(i -> read.put(
                        LocalClock.dateTime(channel.clock().local(readings.stamp(i))),
                        Math.rint(1e4 * channel.unit().orElseThrow().toMetric(readings.value(i))) / 1e4));
        assertEquals(expected, read);
    }

    /** That the file has one channel, with every hour. */
    static void assertWhole(LoggerFile file) {
        assertEquals(
                1,
                file.channels().size(),
                () -> file.channels().stream().map(LoggerChannel::name).toList().toString());
        assertHolds(file.channels().getFirst(), hour -> false);
    }
}
