package org.nightline.locate.search;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;
import org.nightline.locate.loggers.DrivenRecord;
import org.nightline.locate.loggers.LoggerLinks;
import org.nightline.locate.loggers.Loggers;
import org.nightline.locate.loggers.Mains;

/**
 * A zone whose record has been searched.
 *
 * @param used the loggers that have readings and are not cut off
 * @param modelMisfit χ² for each reading of the first week, once the model is fitted to them
 * @param lastLogged the last whole day of the inflow and of any of those loggers
 */
public record SearchedZone(
        LoadedModel model,
        ModelDay day,
        DaySums sums,
        Loggers loggers,
        List<Loggers.Logger> used,
        DrivenRecord driven,
        double modelMisfit,
        RecordSearch search,
        LocalDate lastLogged) {
    /** The search first looks on its seventh day, and needs another to confirm what it sees. */
    private static final int LEAST_DAYS = RecordSearch.WEEK + 1;

    public static SearchedZone of(Snapshot input, Cancellation cancellation) {
        LoadedModel model = LoadedModel.of(input);
        if (model.network().junctions() == 0 || Mains.pipes(model.network()).isEmpty()) {
            throw new Refusal(msg("A leak cannot be located, because the model has no junctions or no pipes."));
        }
        Loggers loggers = Loggers.of(input, model.network());
        var day = new ModelDay();
        var sums = new DaySums(model);
        model.runDay(cancellation, day, sums);
        List<Loggers.Logger> used = new ArrayList<>();
        List<Series> pressures = new ArrayList<>();
        for (Loggers.Logger logger : loggers.linked()) {
            input.channel(logger.channel())
                    .filter(series -> !series.isEmpty() && sums.isConnected(logger.junction()))
                    .ifPresent(series -> {
                        used.add(logger);
                        pressures.add(series);
                    });
        }
        if (used.isEmpty()) {
            throw new Refusal(
                    msg("The search needs pressure loggers that are linked to junctions of the model.")
                            .followedBy(
                                    msg(
                                            "The Leak location page proposes where to install loggers, and links them on its map.")),
                    LoggerLinks.SETTING);
        }
        Series inflow = inflow(input);
        List<LocalDate> dates = dates(inflow, pressures);
        if (dates.size() < LEAST_DAYS) {
            throw tooShort(dates.size());
        }
        long from = inflow.clock().instant(LocalClock.seconds(dates.getFirst().atStartOfDay()));
        var driven = new DrivenRecord(
                input,
                model.network(),
                day,
                inflow,
                loggers.drivers(),
                from,
                from + (long) RecordSearch.WEEK * LocalClock.DAY);
        Function<LocalDate, LoggedDay> logged = date -> LoggedDay.of(date, driven, pressures);
        List<LoggedDay> week = dates.stream()
                .map(logged)
                .filter(each -> each.hours().size() >= 12)
                .limit(RecordSearch.WEEK)
                .toList();
        if (week.size() < RecordSearch.WEEK) {
            throw tooShort(week.size());
        }
        var tuned = new TunedModel(
                model,
                day,
                driven.districts(),
                used.stream().mapToInt(Loggers.Logger::junction).toArray(),
                week,
                cancellation);
        double meanUse = week.stream()
                .flatMap(each -> each.hours().stream())
                .mapToDouble(hour -> driven.meteredUse(hour.conditions()))
                .average()
                .orElseThrow();
        var search = new RecordSearch(
                SearchSettings.of(input),
                tuned,
                new Bands(week, used.size(), driven.districts().count()),
                driven.use(),
                meanUse,
                cancellation);
        for (int first = 0; first < dates.size(); first += RecordSearch.BATCH) {
            cancellation.progress((double) first / dates.size());
            search.add(dates.subList(first, Math.min(dates.size(), first + RecordSearch.BATCH)), logged);
        }
        if (search.days.size() < LEAST_DAYS) {
            throw tooFewSearched(search.days.size());
        }
        return new SearchedZone(model, day, sums, loggers, used, driven, tuned.unexplained(), search, dates.getLast());
    }

    private static Series inflow(Snapshot input) {
        return input.series(Role.INFLOW)
                .filter(series -> !series.isEmpty())
                .orElseThrow(() -> new Refusal(
                        msg("The zone has no inflow readings, which are needed to scale the model's demand.")
                                .followedBy(msg("Import the inflow, or give an existing channel the inflow role.")),
                        Finding.READINGS));
    }

    /** Returns the days that lie wholly within the record of the inflow, and within that of some logger. */
    private static List<LocalDate> dates(Series inflow, List<Series> pressures) {
        LocalClock clock = inflow.clock();
        return inflow.days().stream()
                .filter(date -> {
                    long from = clock.instant(LocalClock.seconds(date.atStartOfDay()));
                    long to = clock.instant(LocalClock.seconds(date.plusDays(1).atStartOfDay()));
                    return spans(inflow, from, to) && pressures.stream().anyMatch(series -> spans(series, from, to));
                })
                .toList();
    }

    /** Tells whether a series has readings in a day, and neither begins nor ends in it. */
    private static boolean spans(Series series, long from, long to) {
        return series.start(0) < from + LocalClock.HOUR
                && series.end(series.size() - 1) > to - LocalClock.HOUR
                && series.start(Math.min(series.size() - 1, series.indexAt(from))) < to;
    }

    private static Refusal tooFewSearched(int days) {
        return new Refusal(
                msg(
                                "Only {days, plural, one {# day} other {# days}} could be searched, because the readings have gaps or the model has no valid solution at the logged inflows.",
                                days)
                        .followedBy(msg("The search needs at least {days} whole days.", LEAST_DAYS)),
                Finding.READINGS);
    }

    private static Refusal tooShort(int days) {
        return new Refusal(
                msg(
                                "The inflow and the pressures were logged together for {days, plural, one {# whole day} other {# whole days}}.",
                                days)
                        .followedBy(msg("The search needs at least {days} whole days.", LEAST_DAYS)),
                Finding.READINGS);
    }
}
