package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.text.Message;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;
import org.nightline.locate.loggers.DrivenRecord;
import org.nightline.locate.loggers.InflowRise;
import org.nightline.locate.loggers.LoggedSteps;
import org.nightline.locate.loggers.Loggers;
import org.nightline.locate.loggers.Mains;
import org.nightline.locate.loggers.RiseSearch;

/**
 * What a zone's loggers say of its latest leak, as far as the record allows.
 *
 * @param rise absent where the inflow shows none
 * @param location absent where the loggers did not see the days on both sides of it
 */
record BurstSearch(
        DrivenRecord driven, Calibration calibration, Optional<InflowRise> rise, Optional<Location> location) {
    private static final long WEEK = (long) InflowRise.DAYS * LocalClock.DAY;
    /** A search for the latest rise goes back no further. */
    private static final long LONGEST = 2 * 366L * LocalClock.DAY;

    /** @param flow of the leak in m³/h, as a mean over the day */
    record Location(PressureChanges changes, Ranking ranking, double flow) {
        /** Past this share of the mains, a list is no better than a survey. */
        private static final double WIDEST = 0.6;

        boolean looksLikeDemandRise() {
            return ranking.advantageOverDemandRise() < -12;
        }

        boolean isSearchAreaTooLarge() {
            return ranking.area().getLast().cumulativeKm()
                    > WIDEST * ranking.suspects.getLast().cumulativeKm();
        }
    }

    Series inflow() {
        return driven.use();
    }

    /** Returns the ranking where its search area is small enough for the first pipe to be named. */
    Optional<Ranking> placed() {
        return ranking().filter(ranking -> !isUnplaced());
    }

    /** Tells whether there may be a leak, but the loggers cannot tell where. */
    boolean isUnplaced() {
        return location.filter(found -> !found.looksLikeDemandRise()
                        && Mains.isTooWide(calibration.model.network(), found.ranking.areaPipes()))
                .isPresent();
    }

    /** Returns the ranking of the pipes, or nothing where it is too uncertain to show. */
    Optional<Ranking> ranking() {
        return location.filter(found -> !found.looksLikeDemandRise() && !found.isSearchAreaTooLarge())
                .map(Location::ranking);
    }

    /** @return empty, after a finding that says why, where the model cannot be set beside any logger */
    static Optional<BurstSearch> of(
            Snapshot input,
            LoadedModel model,
            ModelDay day,
            DaySums sums,
            Loggers loggers,
            Result.Builder result,
            Cancellation cancellation) {
        Optional<Series> metered = input.series(Role.INFLOW).filter(series -> !series.isEmpty());
        if (metered.isEmpty()) {
            result.add(Finding.warning(
                            msg("The zone has no inflow readings, which are needed to scale the model's demand.")
                                    .followedBy(msg("Import the inflow, or give an existing channel the inflow role.")))
                    .aboutReadings());
            return Optional.empty();
        }

        Map<Loggers.Logger, Series> logged = new LinkedHashMap<>();
        for (Loggers.Logger logger : loggers.linked()) {
            input.channel(logger.channel())
                    .filter(series -> !series.isEmpty() && sums.isConnected(logger.junction()))
                    .ifPresent(series -> logged.put(logger, series));
        }
        // The period that most of the loggers have.
        double[] starts = logged.values().stream()
                .mapToDouble(series -> series.start(0))
                .sorted()
                .toArray();
        double[] ends = logged.values().stream()
                .mapToDouble(series -> series.end(series.size() - 1))
                .sorted()
                .toArray();
        long from = logged.isEmpty() ? 0 : Math.max(metered.get().start(0), (long) starts[starts.length / 3]);
        long to = logged.isEmpty()
                ? 0
                : Math.min(metered.get().end(metered.get().size() - 1), (long) ends[ends.length * 2 / 3]);
        Function<Long, DrivenRecord> drivenAround = time -> new DrivenRecord(
                input,
                model.network(),
                day,
                metered.get(),
                loggers.drivers(),
                Math.max(from, time - WEEK),
                Math.min(to, time + WEEK));
        Series inflow = drivenAround.apply(to).use();
        Optional<InflowRise> rise =
                to > from && !inflow.isEmpty() ? rise(input, inflow, from, to, result, cancellation) : Optional.empty();
        DrivenRecord driven = drivenAround.apply(rise.map(InflowRise::start).orElse(to));
        Function<long[], LoggedSteps> steps =
                period -> LoggedSteps.of(driven, List.copyOf(logged.values()), period[0], period[1]);
        long[] before = rise.map(found -> new long[] {found.earliest() - WEEK, found.earliest()})
                .orElse(new long[] {to - WEEK, to});
        Optional<long[]> after = rise.map(found -> new long[] {found.latest(), found.end()});
        LoggedSteps allBefore = steps.apply(before);
        Optional<LoggedSteps> allAfter = after.map(steps);
        List<Loggers.Logger> all = List.copyOf(logged.keySet());
        IntPredicate sawBefore = k -> allBefore.hoursLogged(k, InflowRise.LEAST_DAYS_BEFORE) >= 12;
        IntPredicate sawBoth = sawBefore.and(
                k -> allAfter.filter(since -> since.hoursLogged(k, 1) >= 12).isPresent());
        boolean comparable = IntStream.range(0, all.size()).anyMatch(sawBoth);
        IntStream.range(0, all.size())
                .filter((comparable ? sawBoth : (IntPredicate) k -> allBefore.hoursLogged(k, 1) >= 12).negate())
                .forEach(k -> logged.remove(all.get(k)));
        warnOfUnused(loggers, logged.keySet(), result);
        if (logged.isEmpty()) {
            return Optional.empty();
        }
        cancellation.progress(0.2);
        var calibration = new Calibration(model, day, List.copyOf(logged.keySet()), steps.apply(before), cancellation);
        if (calibration.unsolved() > 0.25) {
            throw new Refusal(msg("The model has no valid solution at the logged inflows.")
                    .followedBy(msg(
                            "Run the model on the Network page, and correct the problems that are reported there.")));
        }
        cancellation.progress(0.5);
        return Optional.of(new BurstSearch(
                driven, calibration, rise, rise.filter(found -> comparable).map(found -> {
                    var changes = new PressureChanges(calibration, steps.apply(after.orElseThrow()));
                    var signatures = new Signatures(calibration, changes, found.flow(), cancellation);
                    return new Location(
                            changes,
                            new Ranking(calibration, changes, signatures, found.error() / found.flow()),
                            signatures.meanLeak());
                })));
    }

    private static void warnOfUnused(Loggers loggers, Set<Loggers.Logger> used, Result.Builder result) {
        List<String> unused = loggers.linked().stream()
                .filter(logger -> !used.contains(logger))
                .map(Loggers.Logger::channel)
                .toList();
        if (!unused.isEmpty()) {
            result.add(Finding.warning(
                            msg("These loggers are not used: {loggers}.", LoadedModel.shortList(unused))
                                    .followedBy(
                                            msg(
                                                    "A logger needs readings at the same times as the inflow, for two days before the leak starts and one day after. Its junction must not be cut off by closed links.")))
                    .aboutReadings());
        }
    }

    /** Finds the leak's rise of inflow. An entered start is preferred, and then the night flow's latest burst, since that analysis tells leaks from demand. */
    private static Optional<InflowRise> rise(
            Snapshot input, Series inflow, long from, long to, Result.Builder result, Cancellation cancellation) {
        LocalClock clock = inflow.clock();
        Message needs = msg(
                "The loggers must record for at least two days before a leak starts and one day after. The pressure and inflow readings overlap from {from} to {to}.",
                LocalClock.dateTime(clock.local(from)),
                LocalClock.dateTime(clock.local(to)));
        Optional<String> entered = input.find(LocateSettings.START);
        if (entered.isPresent()) {
            return near(entered.get(), inflow, from, to)
                    .map(rise -> Optional.of(rise).filter(InflowRise::shows))
                    .orElseThrow(() -> new Refusal(
                            msg("There are too few readings around {start}.", entered.get())
                                    .followedBy(needs),
                            LocateSettings.START));
        }
        Optional<LocalDate> burst = input.figure(SharedFigures.LATEST_BURST, cancellation);
        Optional<InflowRise> named = burst.flatMap(date -> near(date.toString(), inflow, from, to));
        if (burst.isPresent() && named.isEmpty()) {
            result.add(Finding.warning(msg("The burst of {date} cannot be located.", burst.get())
                            .followedBy(needs))
                    .aboutReadings());
        } else if (to - from < (InflowRise.LEAST_DAYS_BEFORE + 1L) * LocalClock.DAY) {
            result.add(Finding.warning(msg("The logged period is too short to show a leak.")
                            .followedBy(needs))
                    .aboutReadings());
        }
        Optional<InflowRise> latest = new RiseSearch(inflow, Math.max(from, to - LONGEST), to).latest();
        Optional<InflowRise> chosen = named.filter(InflowRise::shows).or(() -> latest);
        latest.filter(later -> later.start() > chosen.orElseThrow().latest() + 2L * LocalClock.DAY)
                .ifPresent(later -> result.add(Finding.info(msg(
                                        "The inflow rose again on {date}, but the night flow analysis does not class that rise as a burst.",
                                        LocalClock.dateTime(clock.local(later.start()))
                                                .toLocalDate())
                                .followedBy(msg("To locate it, set the leak start to that date.")))
                        .about(LocateSettings.START)));
        return chosen;
    }

    /** Finds the rise near a start. A date may be that of the leak's first night, so the day before it is tried too. */
    private static Optional<InflowRise> near(String start, Series inflow, long from, long to) {
        boolean exact = start.length() > 10;
        long at = inflow.clock()
                .instant(LocalClock.seconds(LocalDateTime.parse(exact ? start.replace(' ', 'T') : start + "T00:00")));
        long reach = exact ? 0 : LocalClock.DAY;
        return new RiseSearch(inflow, Math.max(from, at - 2 * WEEK), Math.min(to, at + 2 * WEEK))
                .between(at - reach, at + reach);
    }
}
