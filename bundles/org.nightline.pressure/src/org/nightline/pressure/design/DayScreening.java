package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.Statistics;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.Reading;
import org.nightline.pressure.valve.ZoneConditions;

/** Reads a zone's days, and leaves out the days and steps that cannot be modelled. It reports what was left out. */
public final class DayScreening {
    /** The combined error, in m, that two loggers and their elevations may have. */
    private static final double MOST_NEGATIVE_LOSS = -1;

    private static final double LEAST_HOURS = 18;

    private enum Reason {
        INCOMPLETE(msg("Gap in the readings").coded("a gap in the readings")),
        NO_NIGHT_FLOW(msg("No flow or no pressure at night").coded("no flow or no pressure at night")),
        IMPLAUSIBLE(msg("No flow, no pressure or an impossible head loss for over six hours")
                .coded("no flow, no pressure or an impossible head loss for over six hours"));

        final Message label;

        Reason(Message label) {
            this.label = label;
        }

        Message onDays(long count) {
            return switch (this) {
                case INCOMPLETE ->
                    msg("There is a gap in the readings on {count, plural, one {# day} other {# days}}.", count);
                case NO_NIGHT_FLOW ->
                    msg(
                            "There is no flow or no pressure at night on {count, plural, one {# day} other {# days}}.",
                            count);
                case IMPLAUSIBLE ->
                    msg(
                            "There is no flow, no pressure or an impossible head loss for over six hours on {count, plural, one {# day} other {# days}}.",
                            count);
            };
        }
    }

    private final ZoneConditions site;
    private final DisplayUnits units;
    private final SortedMap<LocalDate, Reason> leftOut = new TreeMap<>();
    private final ZoneChannels channels;
    private final int[] night;

    /** Every day with an inflow, whether or not it has pressures. */
    private final List<LoggedDay> metered;

    private final List<LoggedDay> logged;
    private final List<LoggedDay> usable = new ArrayList<>();
    private List<LoggedDay> designDays = usable;
    private int drySteps;
    private int noisySteps;

    /** @throws Refusal where no day has readings throughout */
    DayScreening(Snapshot input, ZoneChannels channels, ZoneConditions site, Cancellation cancellation) {
        this.site = site;
        this.channels = channels;
        units = input.units();
        night = InflowSplit.hours(NightWindow.of(input));
        metered = LoggedDay.all(channels, cancellation);
        logged = whole(metered.stream().map(LoggedDay::withPressures).toList());
        if (logged.isEmpty()) {
            throw new Refusal(
                    msg("No day has 24 complete hours of the inflow and all three pressures.")
                            .followedByInstruction(
                                    msg(
                                            "Log them together from midnight to midnight, and check whether readings have been excluded.")),
                    Finding.READINGS);
        }
        metered.forEach(day -> leftOut.put(day.date(), Reason.INCOMPLETE));
        logged.forEach(day -> screened(day).ifPresent(usable::add));
    }

    /** Returns the complete days. A logger that misses a reading each day has none, and is still worth having. */
    private static List<LoggedDay> whole(List<LoggedDay> days) {
        List<LoggedDay> everyHour = days.stream()
                .filter(day -> day.complete() && day.spans().size() >= 24
                        || day.hours().count() == 24)
                .toList();
        List<LoggedDay> complete =
                everyHour.stream().filter(LoggedDay::complete).toList();
        return 2 * complete.size() >= everyHour.size() ? complete : everyHour;
    }

    /** Returns the steps of a day that can be modelled, if they are enough, and notes what is left out. */
    private Optional<LoggedDay> screened(LoggedDay day) {
        // An inferred pressure below zero shows a flow that the zone can hardly pass, which the design must not ignore.
        LoggedDay wet = day.only(span -> span.inferred() ? span.inflow() > 0 : span.isSupplied());
        LoggedDay kept = wet.only(this::isPlausible);
        Periods wetHours = wet.hours();
        Periods keptHours = kept == wet ? wetHours : kept.hours();
        if (!IntStream.of(night).allMatch(wetHours::has)) {
            leftOut.put(day.date(), Reason.NO_NIGHT_FLOW);
            return Optional.empty();
        }
        if (keptHours.count() < LEAST_HOURS || IntStream.of(night).noneMatch(keptHours::has)) {
            leftOut.put(day.date(), Reason.IMPLAUSIBLE);
            return Optional.empty();
        }
        leftOut.remove(day.date());
        drySteps += day.spans().size() - wet.spans().size();
        noisySteps += wet.spans().size() - kept.spans().size();
        return Optional.of(kept);
    }

    private boolean isPlausible(Reading span) {
        boolean impossible = site.azpLoss(span) < MOST_NEGATIVE_LOSS;
        for (int point = 0; point < span.criticals().length; point++) {
            impossible |= site.criticalLoss(span, point) < MOST_NEGATIVE_LOSS;
        }
        return !impossible;
    }

    /**
     * Returns the days to design on: every day of inflow in the last twelve months, with the pressures that were not
     * logged inferred. Call it once.
     *
     * @param since the logged days that describe the zone as it is now
     * @param first the date before which no day does
     */
    List<LoggedDay> designDays(List<LoggedDay> since, LocalDate first, PressureInference inference) {
        List<LoggedDay> inflowDays = whole(metered);
        LocalDate last = Collections.max(List.of(
                since.getLast().date(),
                inflowDays.isEmpty() ? first : inflowDays.getLast().date()));
        LocalDate from = Collections.max(List.of(first, last.minusYears(1).plusDays(1)));
        SortedMap<LocalDate, LoggedDay> days = new TreeMap<>();
        since.forEach(day -> days.put(day.date(), inference.filled(day)));
        for (LoggedDay day : inflowDays) {
            if (!day.date().isBefore(from) && leftOut.get(day.date()) == Reason.INCOMPLETE) {
                screened(inference.filled(day)).ifPresent(inferred -> days.put(day.date(), inferred));
            }
        }
        if (days.tailMap(from).isEmpty()) {
            designDays = List.copyOf(days.values());
        } else {
            designDays = List.copyOf(days.tailMap(from).values());
            leftOut.headMap(from).clear();
        }
        return designDays;
    }

    /**
     * Returns the usable days on which the pressures were logged.
     *
     * @throws Refusal where the fault lies in the record as a whole, and not in some of its days
     */
    List<LoggedDay> days() {
        int[] supplied = new int[24];
        int[] implausible = new int[24];
        for (LoggedDay day : logged) {
            for (Reading span : day.spans()) {
                if (span.isSupplied()) {
                    supplied[span.hour()]++;
                    implausible[span.hour()] += isPlausible(span) ? 0 : 1;
                }
            }
        }
        Periods dry = Periods.where(hour -> supplied[hour] == 0);
        if (!dry.isEmpty()) {
            throw new Refusal(
                    msg(
                            "There is no flow or no pressure during {hours} on any day, so the head loss in those hours cannot be calculated. Check the meter and the loggers, or log days with a continuous supply.",
                            dry.toString()),
                    Finding.READINGS);
        }
        for (int hour = 0; hour < 24; hour++) {
            // Counting is quicker than the medians that it nearly always rules out.
            if (implausible[hour] > 0 && (channels.points().size() > 1 || 2 * implausible[hour] >= supplied[hour])) {
                checkLosses(hour);
            }
        }
        if (usable.isEmpty()) {
            throw new Refusal(
                    Message.sentences(
                            msg("None of the logged days can be used."),
                            reasons(),
                            msg("Check the meter, the loggers and the night window.")),
                    Finding.READINGS);
        }
        return usable;
    }

    private void checkLosses(int hour) {
        List<Reading> steps = LoggedDay.pooled(logged)
                .only(span -> span.hour() == hour && span.isSupplied())
                .spans();
        checkLoss(hour, steps.stream().mapToDouble(site::azpLoss), Role.AZP, ValveSettings.AZP_LEVEL);
        IntStream.range(0, channels.points().size())
                .forEach(point -> checkLoss(
                        hour,
                        steps.stream().mapToDouble(span -> site.criticalLoss(span, point)),
                        Role.CRITICAL,
                        channels.points().get(point).level().isPresent()
                                ? SiteSettings.CRITICAL_LEVELS
                                : ValveSettings.CRITICAL_LEVEL));
    }

    private void checkLoss(int hour, DoubleStream losses, Role place, Setting<?> level) {
        double median = Statistics.median(losses.filter(Double::isFinite).toArray());
        if (median < MOST_NEGATIVE_LOSS) {
            throw new Refusal(
                    Message.sentences(
                            msg(
                                    "{place, select, azp {At {time} the head at the average zone point (AZP) is {height} above the head at the inlet, which is impossible without a pump.}"
                                            + " other {At {time} the head at the critical point is {height} above the head at the inlet, which is impossible without a pump.}}",
                                    place,
                                    TimeOfDay.format(hour * LocalClock.HOUR),
                                    units.quantity(-median, Unit.HEIGHT)),
                            msg(
                                    "The elevations of the inlet, the AZP and the critical point are probably missing or wrong.")),
                    level);
        }
    }

    /** @throws Refusal that says why the day cannot be used */
    LoggedDay day(LocalDate date) {
        Optional<LoggedDay> day =
                usable.stream().filter(each -> each.date().equals(date)).findFirst();
        if (day.isEmpty() || day.get().hours().count() < 24) {
            List<LoggedDay> others = days();
            throw new Refusal(
                    Message.sentences(
                            msg(
                                    "{reason, select, no_night_flow {{date} cannot be the design day, because it has no flow or no pressure at night.}"
                                            + " implausible {{date} cannot be the design day, because it has no flow, no pressure or an impossible head loss for over six hours.}"
                                            + " other {{date} cannot be the design day, because it does not have 24 complete hours of the inflow and all three pressures.}}",
                                    leftOut.getOrDefault(date, Reason.INCOMPLETE),
                                    date),
                            msg(
                                    "The design day can be “All days”, or a complete day from {first} to {last}.",
                                    others.getFirst().date(),
                                    others.getLast().date())),
                    ValveSettings.DAY);
        }
        return day.get();
    }

    private Message reasons() {
        return Message.sentences(leftOut.values().stream()
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(each -> each.getKey().onDays(each.getValue()))
                .toList());
    }

    public void addTo(Result.Builder result) {
        if (!leftOut.isEmpty()) {
            Message message = msg(
                            "{count, plural, one {The PRV is not tested on # of the {total} days, because its readings cannot be used.}"
                                    + " other {The PRV is not tested on # of the {total} days, because their readings cannot be used.}}",
                            leftOut.size(),
                            leftOut.size() + designDays.size())
                    .followedBy(reasons());
            // A record starts and ends within a day, so two incomplete ones are usual.
            boolean usual = leftOut.values().stream().allMatch(Reason.INCOMPLETE::equals)
                    && leftOut.size() <= 2 + designDays.size() / 10;
            result.add((usual ? Finding.info(message) : Finding.warning(message)).aboutReadings())
                    .add(Table.of("leftOutDays", msg("Unusable days"), List.copyOf(leftOut.entrySet()))
                            .date("date", msg("Day"), Map.Entry::getKey)
                            .message("reason", msg("Reason"), each -> each.getValue().label)
                            .build());
        }
        long daysWithGaps = designDays.stream().filter(day -> !day.complete()).count();
        if (daysWithGaps > 0) {
            result.add(Finding.warning(msg(
                            "Few days are complete, so the design also uses {count, plural, one {# day} other {# days}} with short gaps. Any peak in demand during a gap is missed.",
                            daysWithGaps))
                    .aboutReadings());
        }
        if (drySteps > 0) {
            result.add(Finding.warning(msg(
                            "{count, plural, one {# time step is left out because it has} other {# time steps are left out because they have}} no flow or no pressure.",
                            drySteps))
                    .aboutReadings());
        }
        if (noisySteps > 0) {
            result.add(Finding.warning(msg(
                            "{count, plural, one {# time step is} other {# time steps are}} left out as noise, because the head in the zone is more than {height} above the head at the inlet. If this affects many steps, check the elevations.",
                            noisySteps,
                            units.quantity(-MOST_NEGATIVE_LOSS, Unit.HEIGHT)))
                    .aboutReadings());
        }
    }
}
