package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nightline.core.results.Table;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.units.Unit;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.readings.Quality;
import org.nightline.engine.run.Inputs;
import org.nightline.report.document.Part;

/** Tabulates the period that each channel was logged for, and how complete its readings are. */
final class Coverage {
    private static final int MOST_ZONES = 20;

    private record Logged(
            String zone,
            String campaign,
            ZoneReadings.Meter meter,
            LocalDate first,
            LocalDate last,
            int readings,
            double percent,
            long gaps) {}

    private Coverage() {}

    /** Several zones are printed with one row each. A workbook lists every channel. */
    static void add(Report report, List<Inputs> subjects) {
        List<List<Logged>> zones = subjects.stream()
                .map(Coverage::channels)
                .filter(channels -> !channels.isEmpty())
                .toList();
        if (zones.size() == 1) {
            report.parts.add(new Part.Listing(byChannel(zones.getFirst(), false), Part.Listing.SOME));
        } else if (zones.size() > 1) {
            report.onlyInPrint(() -> report.parts.add(new Part.Listing(byZone(zones), MOST_ZONES)));
            report.onlyInWorkbook(() -> report.parts.add(new Part.Listing(
                    byChannel(zones.stream().flatMap(List::stream).toList(), true), Part.Listing.ALL)));
        }
    }

    private static Table byChannel(List<Logged> channels, boolean namesZones) {
        Table.Builder<Logged> table = Table.of("coverage", msg("Data coverage"), channels);
        if (namesZones) {
            table.text("zone", msg("Zone"), Logged::zone);
        }
        return table.text("campaign", msg("Campaign"), Logged::campaign)
                .text("channel", msg("Channel"), channel -> channel.meter.name())
                .date("first", msg("First reading"), Logged::first)
                .date("last", msg("Last reading"), Logged::last)
                .number("readings", msg("Readings"), Unit.COUNT, Logged::readings)
                .number("coverage", msg("Coverage"), Unit.PERCENT.decimals(1), Logged::percent)
                .number("gaps", msg("Gaps"), Unit.COUNT, Logged::gaps)
                .number(
                        "excluded",
                        msg("Periods excluded"),
                        Unit.COUNT,
                        channel -> channel.meter.excluded().size())
                .build();
    }

    private static Table byZone(List<List<Logged>> zones) {
        ToDoubleFunction<List<Logged>> lowest =
                zone -> zone.stream().mapToDouble(Logged::percent).min().orElseThrow();
        return Table.of(
                        "coverage",
                        msg("Data coverage by zone, the least complete first"),
                        zones.stream()
                                .sorted(Comparator.comparingDouble(lowest))
                                .toList())
                .text("zone", msg("Zone"), zone -> zone.getFirst().zone)
                .number(
                        "channels",
                        msg("Channels"),
                        Unit.COUNT,
                        zone -> zone.stream()
                                .map(channel -> channel.meter.name())
                                .distinct()
                                .count())
                .date(
                        "first",
                        msg("First reading"),
                        zone -> Collections.min(zone.stream().map(Logged::first).toList()))
                .date(
                        "last",
                        msg("Last reading"),
                        zone -> Collections.max(zone.stream().map(Logged::last).toList()))
                .number("coverage", msg("Coverage of the least complete channel"), Unit.PERCENT.decimals(1), lowest)
                .number(
                        "excluded",
                        msg("Periods excluded"),
                        Unit.COUNT,
                        zone -> zone.stream()
                                .mapToInt(channel -> channel.meter.excluded().size())
                                .sum())
                .build();
    }

    private static List<Logged> channels(Inputs subject) {
        List<Logged> channels = new ArrayList<>();
        subject.logged()
                .campaigns()
                .forEach(campaign -> campaign.meters().stream()
                        .filter(meter -> !meter.role().isEmpty())
                        .forEach(meter -> {
                            Series series = subject.logged()
                                    .raw(meter, subject.context().content().blocks());
                            if (!series.isEmpty()) {
                                Quality quality = Quality.of(series);
                                channels.add(new Logged(
                                        subject.subject(),
                                        campaign.name(),
                                        meter,
                                        dateOf(series, 0),
                                        dateOf(series, series.size() - 1),
                                        series.size(),
                                        quality.coverage(),
                                        quality.count(Quality.Kind.GAP)));
                            }
                        }));
        return channels;
    }

    private static LocalDate dateOf(Series series, int reading) {
        return LocalClock.dateTime(series.clock().local(series.start(reading))).toLocalDate();
    }
}
