package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.nightline.core.series.Series;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.ZoneConditions;
import org.nightline.pressure.valve.ZoneState;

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
    private final List<LoggedDay> logged;
    private final List<LoggedDay> usable = new ArrayList<>();
    private int drySteps;
    private int noisySteps;

    /** @throws Refusal where no day has readings throughout */
    public DayScreening(Snapshot input, ZoneConditions site, Cancellation cancellation) {
        this.site = site;
        units = input.units();
        logged = read(channels(input), cancellation);
        int[] night = InflowSplit.hours(NightWindow.of(input));
        for (LoggedDay day : logged) {
            LoggedDay wet = day.only(span -> isSupplied(span.means()));
            LoggedDay kept =
                    wet.only(span -> Math.min(azpLoss(span.means()), criticalLoss(span.means())) >= MOST_NEGATIVE_LOSS);
            double[] wetFlows = wet.hourly(ZoneState::inflow);
            double[] keptFlows = kept.hourly(ZoneState::inflow);
            if (IntStream.of(night).anyMatch(hour -> Double.isNaN(wetFlows[hour]))) {
                leftOut.put(day.date(), Reason.NO_NIGHT_FLOW);
            } else if (DoubleStream.of(keptFlows).filter(Double::isFinite).count() < LEAST_HOURS
                    || IntStream.of(night).allMatch(hour -> Double.isNaN(keptFlows[hour]))) {
                leftOut.put(day.date(), Reason.IMPLAUSIBLE);
            } else {
                usable.add(kept);
                drySteps += day.spans().size() - wet.spans().size();
                noisySteps += wet.spans().size() - kept.spans().size();
            }
        }
    }

    private static List<Series> channels(Snapshot input) {
        List<Role> roles = List.of(Role.INFLOW, Role.INLET, Role.AZP, Role.CRITICAL);
        List<Message> missing = roles.stream()
                .filter(role -> input.series(role).isEmpty())
                .map(Role::labelMessage)
                .toList();
        if (!missing.isEmpty()) {
            throw new Refusal(
                    msg(
                            "Pressure management needs the inflow, and the pressure at the inlet, the average zone point (AZP) and the critical point. These readings are missing: {roles}. Import them, or assign the role to an existing channel.",
                            Message.joined(", ", missing)),
                    Finding.READINGS);
        }
        return roles.stream().map(role -> input.series(role).orElseThrow()).toList();
    }

    private List<LoggedDay> read(List<Series> channels, Cancellation cancellation) {
        List<LocalDate> dates = channels.getFirst().days();
        List<LoggedDay> days = new ArrayList<>();
        for (LocalDate date : dates) {
            cancellation.check();
            LoggedDay.of(channels, date).ifPresent(days::add);
        }
        // A logger that misses a reading each day has no complete days, and is still worth having.
        if (2 * days.stream().filter(LoggedDay::complete).count() >= days.size()) {
            days.removeIf(day -> !day.complete());
        }
        if (days.isEmpty()) {
            throw new Refusal(
                    msg(
                            "No day has 24 complete hours of the inflow and all three pressures. Log them together from midnight to midnight, and check whether readings have been excluded."),
                    Finding.READINGS);
        }
        dates.forEach(date -> leftOut.put(date, Reason.INCOMPLETE));
        days.forEach(day -> leftOut.remove(day.date()));
        return days;
    }

    private static boolean isSupplied(ZoneState means) {
        return means.inflow() > 0 && means.azp() > 0 && means.outlet() > 0;
    }

    private double azpLoss(ZoneState means) {
        return means.outlet() + site.azpDrop() - means.azp();
    }

    private double criticalLoss(ZoneState means) {
        return means.outlet() + site.criticalDrop() - means.critical();
    }

    /** @throws Refusal where the fault lies in the record as a whole, and not in some of its days */
    List<LoggedDay> days() {

        List<List<ZoneState>> byHour =
                Stream.<List<ZoneState>>generate(ArrayList::new).limit(24).toList();
        logged.forEach(day -> day.spans().stream()
                .filter(span -> isSupplied(span.means()))
                .forEach(span -> byHour.get(span.hour()).add(span.means())));
        Periods dry = Periods.where(hour -> byHour.get(hour).isEmpty());
        if (!dry.isEmpty()) {
            throw new Refusal(
                    msg(
                            "There is no flow or no pressure during {hours} on any day, so the head loss in those hours cannot be calculated. Check the meter and the loggers, or log days with a continuous supply.",
                            dry.toString()),
                    Finding.READINGS);
        }
        for (int hour = 0; hour < 24; hour++) {
            checkLoss(hour, byHour.get(hour), this::azpLoss, Role.AZP, ValveSettings.AZP_LEVEL);
            checkLoss(hour, byHour.get(hour), this::criticalLoss, Role.CRITICAL, ValveSettings.CRITICAL_LEVEL);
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

    private void checkLoss(
            int hour, List<ZoneState> steps, ToDoubleFunction<ZoneState> loss, Role place, Setting<Double> level) {
        // Counting is quicker than the median that it nearly always rules out.
        if (2
                                * steps.stream()
                                        .filter(step -> loss.applyAsDouble(step) < MOST_NEGATIVE_LOSS)
                                        .count()
                        >= steps.size()
                && Statistics.median(steps, loss) < MOST_NEGATIVE_LOSS) {
            throw new Refusal(
                    Message.sentences(
                            msg(
                                    "{place, select, azp {At {time} the head at the average zone point (AZP) is {height} above the head at the inlet, which is impossible without a pump.}"
                                            + " other {At {time} the head at the critical point is {height} above the head at the inlet, which is impossible without a pump.}}",
                                    place,
                                    TimeOfDay.format(hour * LocalClock.HOUR),
                                    units.quantity(-Statistics.median(steps, loss), Unit.HEIGHT)),
                            msg(
                                    "The elevations of the inlet, the AZP and the critical point are probably missing or wrong.")),
                    level);
        }
    }

    /** @throws Refusal that says why the day cannot be used */
    LoggedDay day(LocalDate date) {
        Optional<LoggedDay> day =
                usable.stream().filter(each -> each.date().equals(date)).findFirst();
        if (day.isEmpty() || LoggedDay.mean(List.of(day.get())).spans().size() < 24) {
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
                                    "The design day can be “all”, or a complete day from {first} to {last}.",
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
                            leftOut.size() + usable.size())
                    .followedBy(reasons());
            // A record starts and ends within a day, so two incomplete ones are usual.
            boolean usual = leftOut.values().stream().allMatch(Reason.INCOMPLETE::equals)
                    && leftOut.size() <= 2 + usable.size() / 10;
            result.add((usual ? Finding.info(message) : Finding.warning(message)).aboutReadings())
                    .add(Table.of("leftOutDays", msg("Unusable days"), List.copyOf(leftOut.entrySet()))
                            .date("date", msg("Day"), Map.Entry::getKey)
                            .message("reason", msg("Reason"), each -> each.getValue().label)
                            .build());
        }
        long daysWithGaps = usable.stream().filter(day -> !day.complete()).count();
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
