package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.locate.loggers.InflowRise;
import org.nightline.locate.loggers.Mains;

/** The figures, table and findings about a new leak and the pipes on which it may be. */
record SuspectPipeResults(BurstSearch search, DisplayUnits units) {
    /** A leak lowers the pressure on the other leaks, and may itself follow it more or less than a plain hole. */
    private static final double SIZE_ERROR = 0.05;

    private static final Unit SHARE = Unit.PERCENT.decimals(0);

    private Network network() {
        return search.calibration().model.network();
    }

    private Link pipe(Ranking.Suspect suspect) {
        return network().links().get(suspect.pipe());
    }

    private LocalDate date(long instant) {
        return LocalClock.dateTime(search.inflow().clock().local(instant)).toLocalDate();
    }

    Table table() {
        List<Ranking.Suspect> listed = search.ranking().map(Ranking::listed).orElse(List.of());
        Table.Builder<Ranking.Suspect> table = Table.of("suspects", msg("Likely pipes"), listed)
                .text("pipe", msg("Pipe"), suspect -> pipe(suspect).id);
        if (listed.stream().anyMatch(suspect -> !pipe(suspect).description.isEmpty())) {
            table.text("description", msg("Description"), suspect -> pipe(suspect).description);
        }
        return table.number("walked", msg("Cumulative length"), Unit.LENGTH.decimals(2), Ranking.Suspect::cumulativeKm)
                .number("chance", msg("Cumulative probability"), SHARE, suspect -> 100 * suspect.chance())
                .number("fit", msg("Fit"), Unit.PERCENT.decimals(1), Ranking.Suspect::fit)
                .whenEmpty(whyNoPipeIsRanked())
                .build();
    }

    private Message whyNoPipeIsRanked() {
        if (search.rise().isEmpty()) {
            return msg("No new leak stands out from the normal variation of the inflow, so no pipe is ranked.");
        }
        LocalDate date = date(search.rise().get().start());
        if (search.location().isEmpty()) {
            return msg(
                    "The inflow rose on {date}, but no logger has two days of readings before that date and one day after, so no pipe is ranked.",
                    date);
        }
        return search.location().get().looksLikeDemandRise()
                ? msg(
                                "The inflow rose on {date}, but the pressures fell as they do when demand rises across the whole zone, so no pipe is ranked.",
                                date)
                        .followedBy(
                                msg(
                                        "Possible causes are higher consumption, many small leaks, or a change in the meter's accuracy."))
                : msg(
                                "The inflow rose on {date}, but no location stands out from the normal variation of the pressures, so no pipe is ranked.",
                                date)
                        .followedBy(msg("More days of readings, or more loggers, may reveal the location."));
    }

    List<Figure> figures(boolean soundModel) {
        List<Figure> figures = new ArrayList<>();
        Message mains = units.quantity(Mains.km(network()), Unit.LENGTH);
        Optional<Link> first = search.placed().map(ranking -> pipe(ranking.suspects.getFirst()));
        figures.add(
                Figure.text(
                                "firstSuspect",
                                msg("Most likely pipe"),
                                first.map(link -> verbatim(link.id))
                                        .orElse(msg("None").coded("None")))
                        .headline()
                        .alarmingIf(search.isUnplaced())
                        .caveat(first.map(link -> verbatim(link.description))
                                .orElse(
                                        search.rise().isEmpty()
                                                ? msg("no new leak detected")
                                                : search.isUnplaced()
                                                        ? msg("the loggers cannot place the leak")
                                                        : msg("no location stands out")))
                        .note(
                                msg(
                                        "A leak on this pipe fits the logged pressures best. The whole search area should be surveyed acoustically before any excavation.")));
        search.ranking()
                .map(ranking -> ranking.area().getLast().cumulativeKm())
                .ifPresent(
                        km -> figures.add(
                                Figure.of("searchLength", msg("Search area"), km, Unit.LENGTH)
                                        .headline()
                                        .lowerIsBetter()
                                        .caveat(
                                                soundModel
                                                        ? msg("of {length}; 90% likely to hold the leak", mains)
                                                        : msg("of {length}; the model fails a check", mains))
                                        .note(
                                                msg(
                                                        "The length of the highest-ranked pipes, which together contain the leak nine times out of ten. This assumes that there is one leak, and that the model's pipes and valves are correct."))));
        search.rise().ifPresent(rise -> {
            figures.add(
                    Figure.of(
                                    "leakFlow",
                                    msg("Leak flow"),
                                    search.location()
                                            .map(BurstSearch.Location::flow)
                                            .orElse(rise.flow()),
                                    Unit.FLOW)
                            .margin(2 * Math.hypot(rise.error(), SIZE_ERROR * rise.flow()))
                            .headline()
                            .lowerIsBetter()
                            .additive()
                            .caveat(
                                    rise.days() < 2
                                            ? msg("since {date}; only one day logged", date(rise.start()))
                                            : msg("since {date}", date(rise.start())))
                            .note(
                                    msg(
                                            "The rise in inflow from the week before the leak to the days after it. The rise is measured mostly at night, and is assumed to follow the square root of the pressure by day.")));
            figures.add(Figure.text(
                            "leakStart",
                            msg("Leak start"),
                            verbatim(LocalClock.format(search.inflow().clock().local(rise.start()))))
                    .note(msg(
                            "The start is known to within {hours, plural, one {# hour} other {# hours}}. Readings from that period are left out of the comparison.",
                            Math.max(
                                    1,
                                    Math.max(rise.start() - rise.earliest(), rise.latest() - rise.start())
                                            / LocalClock.HOUR))));
        });
        return figures;
    }

    /** Charts the inflow for a week on each side of the leak's start, or else for the last two weeks. */
    Chart inflow() {
        Series inflow = search.inflow();
        long[] times = search.calibration().steps.times();
        long end = search.rise().map(InflowRise::end).orElse(inflow.clock().instant(times[times.length - 1]));
        long start = Math.max(inflow.start(0), end - 2L * InflowRise.DAYS * LocalClock.DAY);
        int hours = (int) ((end - start) / LocalClock.HOUR);
        IntToLongFunction at = hour -> start + (long) hour * LocalClock.HOUR;
        Chart.Builder chart = Chart.of("inflow", msg("Inflow"), Axis.TIME, Axis.fromZero(msg("Inflow"), Unit.FLOW))
                .add(Trace.line(
                        msg("Hourly mean"),
                        Ink.FLOW,
                        Doubles.of(hours, hour -> inflow.clock().local(at.applyAsLong(hour))),
                        Doubles.of(
                                hours,
                                hour -> inflow.mean(at.applyAsLong(hour), at.applyAsLong(hour + 1))
                                        .orElse(Double.NaN))));
        search.rise()
                .ifPresent(rise -> chart.add(
                        Marker.atX(msg("Leak start"), Ink.ALERT, inflow.clock().local(rise.start()))));
        return chart.build();
    }

    void addFindings(Result.Builder result) {
        if (search.ranking().isEmpty()) {
            result.add(
                    search.rise().isEmpty() ? Finding.info(whyNoPipeIsRanked()) : Finding.warning(whyNoPipeIsRanked()));
            return;
        }
        Ranking ranking = search.ranking().get();
        for (Ranking.Shift shift : ranking.shifts) {
            result.add(
                    Finding.warning(
                            shift.logger() < 0
                                    ? msg("All the pressures changed by a similar amount, as they do when a valve setting or a source level changes.")
                                            .followedBy(
                                                    msg(
                                                            "Only the differences between the loggers are used to locate the leak."))
                                    : msg(
                                                    "The pressure change at “{logger}” is not used, because the other loggers do not confirm it.",
                                                    search.calibration()
                                                            .loggers
                                                            .get(shift.logger())
                                                            .channel())
                                            .followedBy(
                                                    msg(
                                                            "The logger may have been moved or may have drifted, or the leak may be on the logger's own connection."))));
        }
        if (search.rise().orElseThrow().days() < 2) {
            result.doubt(
                    msg("days logged").coded("days"),
                    Finding.warning(
                            msg("Only one day has been logged since the inflow rose, so the rise may still turn out to be consumption.")
                                    .followedBy(msg("Three days of readings are enough to tell."))));
        }
        if (ranking.excess() > 3) {
            result.doubt(
                    msg("leak location fit").coded("fit"),
                    Finding.warning(
                            msg("No single pipe explains the pressure changes well.")
                                    .followedBy(
                                            msg(
                                                    "There may be two leaks, or a valve may have been operated. The search area has been widened to allow for this."))));
        }
        if (ranking.advantageOverDemandRise() < 6) {
            result.add(Finding.warning(
                    msg("A rise in demand across the whole zone fits the pressures about as well as a leak on any pipe.")
                            .followedBy(msg("The ranking is only valid if the rise is caused by a single leak."))));
        }
    }
}
