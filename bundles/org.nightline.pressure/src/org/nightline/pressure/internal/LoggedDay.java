package org.nightline.pressure.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.series.Series;

/** 24 hourly means of the inflow and the three pressures. */
record LoggedDay(String name, double[] inflow, double[] inlet, double[] azp, double[] critical) {
    /** Every day on which all four channels are complete. */
    static List<LoggedDay> all(Snapshot input, List<Finding> findings, Cancellation cancellation) {
        List<String> missing = Stream.of(Role.values())
                .filter(role -> input.series(role).isEmpty())
                .map(Role::label)
                .toList();
        if (!missing.isEmpty()) {
            throw new Refusal(
                    "Pressure management needs the inflow, and the pressure at the inlet, the AZP and the critical point. Missing: "
                            + String.join(", ", missing) + ". Import it, or give a channel that role.",
                    Finding.READINGS);
        }
        List<Series> channels = Stream.of(Role.values())
                .map(role -> input.series(role).orElseThrow())
                .toList();
        List<LocalDate> logged = channels.getFirst().days();
        List<LoggedDay> days = new ArrayList<>();
        for (LocalDate date : logged) {
            cancellation.check();
            List<double[]> hours = channels.stream()
                    .flatMap(series -> series.hours(date).stream())
                    .toList();
            if (hours.size() == channels.size()) {
                days.add(new LoggedDay(date.toString(), hours.get(0), hours.get(1), hours.get(2), hours.get(3)));
            }
        }
        if (days.isEmpty()) {
            throw new Refusal(
                    "No day has 24 complete hours in all four channels. Log them together from midnight to midnight, and check the exclusions.",
                    Finding.READINGS);
        }
        if (days.size() < logged.size()) {
            findings.add(Finding.info("Incomplete days that are left out: " + (logged.size() - days.size()) + " of "
                            + logged.size() + ".")
                    .aboutReadings());
        }
        return days;
    }

    static LoggedDay chosen(List<LoggedDay> days, String wanted) {
        return switch (wanted) {
            case "average" ->
                days.size() == 1
                        ? days.getFirst()
                        : new LoggedDay(
                                "Mean of " + days.size() + " days",
                                mean(days, LoggedDay::inflow),
                                mean(days, LoggedDay::inlet),
                                mean(days, LoggedDay::azp),
                                mean(days, LoggedDay::critical));
            case "peak" ->
                Collections.max(
                        days,
                        Comparator.comparingDouble(
                                day -> DoubleStream.of(day.inflow).max().orElseThrow()));
            default ->
                days.stream()
                        .filter(day -> day.name.equals(wanted))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(
                                wanted + " is not a complete day in all four channels. Choose one from "
                                        + days.getFirst().name + " to " + days.getLast().name + ", or average.",
                                ValveSettings.DAY));
        };
    }

    private static double[] mean(List<LoggedDay> days, Function<LoggedDay, double[]> channel) {
        return IntStream.range(0, 24)
                .mapToDouble(hour -> days.stream()
                        .mapToDouble(day -> channel.apply(day)[hour])
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
