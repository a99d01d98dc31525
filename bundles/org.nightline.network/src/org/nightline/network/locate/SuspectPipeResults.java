package org.nightline.network.locate;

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
import org.nightline.network.inp.Link;
import org.nightline.network.inp.Network;

/** The figures, table and findings about a new leak and the pipes on which it may be. */
record SuspectPipeResults(LeakSearch search, DisplayUnits units) {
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
        Table.Builder<Ranking.Suspect> table =
                Table.of("suspects", msg("Suspects"), listed).text("pipe", msg("Pipe"), suspect -> pipe(suspect).id);
        if (listed.stream().anyMatch(suspect -> !pipe(suspect).description.isEmpty())) {
            table.text("description", msg("Description"), suspect -> pipe(suspect).description);
        }
        return table.number("walked", msg("Walk"), Unit.LENGTH.decimals(2), Ranking.Suspect::cumulativeKm)
                .number("chance", msg("Found"), SHARE, suspect -> 100 * suspect.chance())
                .number("fit", msg("Fit"), Unit.PERCENT.decimals(1), Ranking.Suspect::fit)
                .whenEmpty(whyNoPipeIsRanked())
                .build();
    }

    private Message whyNoPipeIsRanked() {
        if (search.rise().isEmpty()) {
            return msg("No leak shows above the noise of the inflow, so no pipe is ranked.");
        }
        LocalDate date = date(search.rise().get().start());
        if (search.location().isEmpty()) {
            return msg(
                    "The inflow rose on {date}, but no logger has two days of readings before that and one after, so no pipe is ranked.",
                    date);
        }
        return search.location().get().looksLikeDemandRise()
                ? msg(
                                "The inflow rose on {date}, but the pressures fell as they do when use rises all over the zone, so no pipe is ranked.",
                                date)
                        .followedBy(msg("Look for more use, many small leaks, or a meter that has changed."))
                : msg(
                                "The inflow rose on {date}, but no place shows above the noise of the pressures, so no pipe is ranked.",
                                date)
                        .followedBy(msg("More days or more loggers may tell."));
    }

    List<Figure> figures(boolean soundModel) {
        List<Figure> figures = new ArrayList<>();
        Message mains = units.quantity(Mains.km(network()), Unit.LENGTH);
        Optional<Link> first = search.ranking().map(ranking -> pipe(ranking.suspects.getFirst()));
        figures.add(
                Figure.text(
                                "firstSuspect",
                                msg("First suspect"),
                                first.map(link -> verbatim(link.id))
                                        .orElse(msg("None").coded("None")))
                        .headline()
                        .caveat(first.map(link -> verbatim(link.description))
                                .orElse(search.rise().isEmpty() ? msg("no leak shows") : msg("no place shows")))
                        .note(
                                msg(
                                        "The pipe that fits the loggers best. Listen along the whole area, and do not dig on this alone.")));
        search.ranking()
                .map(ranking -> ranking.area().getLast().cumulativeKm())
                .ifPresent(
                        km -> figures.add(
                                Figure.of("searchLength", msg("Mains that fit as well"), km, Unit.LENGTH)
                                        .headline()
                                        .lowerIsBetter()
                                        .caveat(
                                                soundModel
                                                        ? msg("of {length}; right 9 times in 10", mains)
                                                        : msg("of {length}; the model is in doubt", mains))
                                        .note(
                                                msg(
                                                        "The head of the list that holds the leak nine times in ten, where there is one leak and the model has the right pipes and valves."))));
        search.rise().ifPresent(rise -> {
            figures.add(
                    Figure.of(
                                    "leakFlow",
                                    msg("Leak"),
                                    search.location()
                                            .map(LeakSearch.Location::flow)
                                            .orElse(rise.flow()),
                                    Unit.FLOW)
                            .margin(2 * Math.hypot(rise.error(), SIZE_ERROR * rise.flow()))
                            .headline()
                            .lowerIsBetter()
                            .additive()
                            .caveat(
                                    rise.days() < 2
                                            ? msg("since {date}; one day only", date(rise.start()))
                                            : msg("since {date}", date(rise.start())))
                            .note(
                                    msg(
                                            "The rise of the inflow, from the week before to the days after. It is measured mostly at night, and taken to follow the root of the pressure by day.")));
            figures.add(Figure.text(
                            "leakStart",
                            msg("Leak began"),
                            verbatim(LocalClock.format(search.inflow().clock().local(rise.start()))))
                    .note(msg(
                            "To within {hours} h, which are left out of the comparison.",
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
                        Marker.atX(msg("Leak began"), Ink.ALERT, inflow.clock().local(rise.start()))));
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
            result.add(Finding.warning(
                    shift.logger() < 0
                            ? msg(
                                    "All the pressures moved together, as when a valve's setting or a source's level changes. Only the differences between the loggers are used.")
                            : msg(
                                    "“{logger}” changed in a way that the other loggers do not bear out, so its change is not used. It may have been moved or have drifted, or the leak may be on its own connection.",
                                    search.calibration()
                                            .loggers
                                            .get(shift.logger())
                                            .channel())));
        }
        if (search.rise().orElseThrow().days() < 2) {
            result.doubt(
                    msg("days").coded("days"),
                    Finding.warning(
                            msg(
                                    "Only one day is logged since the inflow rose, so the rise may yet prove to be use. Three days are enough.")));
        }
        if (ranking.excess() > 3) {
            result.doubt(
                    msg("fit").coded("fit"),
                    Finding.warning(
                            msg(
                                    "No one pipe explains the changes well. There may be two leaks, or a valve may have been moved. The area is widened for this.")));
        }
        if (ranking.advantageOverDemandRise() < 6) {
            result.add(
                    Finding.warning(
                            msg(
                                    "A rise of use all over the zone fits the pressures about as well as any pipe. The list holds only if the rise is one leak.")));
        }
    }
}
