package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.Night;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** A zone's valid nights, with the pressure and hour-day factor that stand for them all. */
final class Nights {
    static final int LATEST = 7;

    private final List<Night> list;
    private final double flow;
    private final double coverage;
    private final double pressure;
    private final double[] factors;
    private final double hourDayFactor;
    private final List<Finding> findings = new ArrayList<>();

    Nights(Snapshot input, Series inflow, Cancellation cancellation) {
        NightWindow window = NightWindow.of(input);
        Optional<Series> azp = input.series(Role.AZP);
        List<NightWindow.Minimum> minima = window.minima(inflow, cancellation);
        list = minima.stream()
                .map(minimum -> Night.of(minimum, inflow.clock(), azp))
                .toList();
        if (list.isEmpty()) {
            throw new Refusal(
                    Message.sentences(
                            msg(
                                    "No night has {minutes} minutes of continuous inflow readings between {start} and {end}.",
                                    window.length() / 60,
                                    input.get(NightWindow.START),
                                    input.get(NightWindow.END)),
                            inflow.isEmpty()
                                    ? msg("A single reading is not enough, because it covers no period of time.")
                                    : Message.EMPTY,
                            msg("The readings, the excluded periods and the night window should be checked.")),
                    Finding.READINGS);
        }
        checkStep(inflow, minima, window);
        long partial = checkQuietHours(inflow, window);
        long left = window.nightsLogged(inflow) - list.size();
        coverage = 100.0 * list.size() / (list.size() + Math.max(0, left));
        if (left > partial) {
            Message omitted = msg(
                    "{count, plural, one {# night is left out, because it does} other {# nights are left out, because they do}} not have {minutes} minutes of continuous inflow readings.",
                    left - partial,
                    window.length() / 60);
            findings.add(Finding.warning(
                            omitted.followedBy(
                                    msg(
                                            "This count includes nights whose readings are excluded or suspect, and nights between campaigns.")))
                    .aboutReadings());
        }
        flow = Statistics.median(list, Night::flow);
        pressure = pressure(input, azp.isPresent());
        double n1 = input.get(Common.N1);
        factors = list.stream()
                .mapToDouble(night -> night.hourDayFactor(n1).orElse(Double.NaN))
                .toArray();
        hourDayFactor = hourDayFactor(input, azp.isPresent());
    }

    /** Warns of nights that have a complete mean, but not in their quiet hours, and returns how many were left out for it. */
    private long checkQuietHours(Series inflow, NightWindow window) {
        if (list.stream().noneMatch(night -> window.hasQuietHours(inflow, night.date()))) {
            findings.add(Finding.warning(
                            msg(
                                    "The inflow readings cover only part of the night, and miss its quietest hours. The minimum night flow (MNF) is probably overstated."))
                    .aboutReadings());
            return 0;
        }
        Set<LocalDate> used = list.stream().map(Night::date).collect(Collectors.toSet());
        long partial = inflow.days().stream()
                .filter(date ->
                        !used.contains(date) && window.minimum(inflow, date).isPresent())
                .count();
        if (partial > 0) {
            findings.add(Finding.warning(msg(
                            "{count, plural, one {# night is left out, because its readings cover} other {# nights are left out, because their readings cover}} only part of the night and miss the quietest hours.",
                            partial))
                    .aboutReadings());
        }
        return partial;
    }

    /** A reading that lasts longer than the mean cannot show the minimum: it takes in hours of higher use. */
    private void checkStep(Series inflow, List<NightWindow.Minimum> minima, NightWindow window) {
        double step = Statistics.median(minima, minimum -> inflow.end(inflow.indexAt(minimum.from())) - minimum.from());
        if (step > window.end() - window.start()) {
            throw new Refusal(
                    msg(
                            "The inflow has one reading every {hours, plural, one {hour} other {# hours}}, which is too few to show the minimum night flow (MNF). At least one reading an hour is needed.",
                            Math.round(step / LocalClock.HOUR)),
                    Finding.READINGS);
        }
        if (step > 1.1 * window.length()) {
            findings.add(Finding.warning(msg(
                            "The inflow has one reading every {step} minutes, so the lowest {minutes} minutes of the night cannot be identified. The minimum night flow (MNF) is probably overstated.",
                            Math.round(step / 60),
                            window.length() / 60))
                    .aboutReadings());
        }
    }

    private double pressure(Snapshot input, boolean hasChannel) {
        double[] logged = list.stream()
                .map(Night::pressure)
                .filter(OptionalDouble::isPresent)
                .mapToDouble(OptionalDouble::getAsDouble)
                .toArray();
        if (logged.length > 0) {
            if (logged.length < list.size()) {
                findings.add(Finding.info(msg(
                                "{count, plural, one {# night has} other {# nights have}} no pressure above zero at the average zone point (AZP). The median pressure of the other nights is used instead.",
                                list.size() - logged.length))
                        .aboutReadings());
            }
            unused(input, NightSettings.NIGHT_PRESSURE);
            return Statistics.median(logged);
        }

        for (Setting<Double> setting : List.of(NightSettings.NIGHT_PRESSURE, Common.AVERAGE_PRESSURE)) {
            if (input.entered(setting)) {
                if (input.get(setting) <= 0) {
                    throw new Refusal(msg("{setting} must be above zero.", setting.quotedLabel()), setting);
                }
                Message value = input.units().quantity(input.get(setting), Unit.PRESSURE);
                findings.add((hasChannel
                                ? Finding.warning(msg(
                                        "The logger at the average zone point (AZP) shows no pressure above zero at the time of any night's minimum flow, so {setting} is used, which is {pressure}.",
                                        setting.quotedLabel(),
                                        value))
                                : Finding.info(msg(
                                        "No pressure is logged at the average zone point (AZP), so {setting} is used, which is {pressure}.",
                                        setting.quotedLabel(),
                                        value)))
                        .about(setting));
                return input.get(setting);
            }
        }
        Message standard = input.units().quantity(NightFlowSplit.STANDARD_PRESSURE, Unit.PRESSURE);
        Message assumed = hasChannel
                ? msg(
                        "The logger at the average zone point (AZP) shows no pressure above zero at the time of any night's minimum flow, so a night pressure of {pressure} is assumed.",
                        standard)
                : msg(
                        "No pressure is logged at the average zone point (AZP), so a night pressure of {pressure} is assumed.",
                        standard);
        findings.add(Finding.warning(
                        assumed.followedBy(msg("The zone's actual night pressure would give a more reliable result.")))
                .about(NightSettings.NIGHT_PRESSURE));
        return NightFlowSplit.STANDARD_PRESSURE;
    }

    private double hourDayFactor(Snapshot input, boolean hasChannel) {
        OptionalDouble logged =
                Arrays.stream(factors).filter(factor -> !Double.isNaN(factor)).average();
        if (logged.isPresent()) {
            unused(input, NightSettings.HOUR_DAY_FACTOR);
            HourDayFactor.doubt(factors, night -> list.get(night).date()).ifPresent(findings::add);
            long days = Arrays.stream(factors)
                    .filter(factor -> !Double.isNaN(factor))
                    .count();
            if (2 * days + 2 < list.size()) {
                findings.add(Finding.warning(msg(
                                "The hour-day factor is based on only {days} of the {total} days, because the other days do not have 24 complete hours of pressure at the average zone point (AZP).",
                                days,
                                list.size()))
                        .aboutReadings());
            }
            return logged.getAsDouble();
        }

        Optional<Double> entered = input.find(NightSettings.HOUR_DAY_FACTOR);
        Message assumed = hasChannel
                ? msg(
                        "No day has both a valid night and 24 complete hours of pressure at the average zone point (AZP), so an hour-day factor of 24 is assumed.")
                : msg("No pressure is logged at the average zone point (AZP), so an hour-day factor of 24 is assumed.");
        findings.add((entered.isPresent()
                        ? Finding.info(
                                hasChannel
                                        ? msg(
                                                "No day has both a valid night and 24 complete hours of pressure at the average zone point (AZP), so the given hour-day factor is used.")
                                        : msg(
                                                "No pressure is logged at the average zone point (AZP), so the given hour-day factor is used."))
                        : Finding.warning(assumed.followedBy(
                                msg("This overstates the daily leakage in most gravity-fed zones."))))
                .about(NightSettings.HOUR_DAY_FACTOR));
        return entered.orElse(24.0);
    }

    private void unused(Snapshot input, Setting<Double> setting) {
        if (input.entered(setting)) {
            findings.add(Finding.info(msg(
                            "{setting} is not used, because the pressure at the average zone point (AZP) is logged.",
                            setting.quotedLabel()))
                    .about(setting));
        }
    }

    List<Night> list() {
        return list;
    }

    /** Returns the median minimum night flow. */
    double flow() {
        return flow;
    }

    double latestFlow() {
        return Statistics.median(list.subList(Math.max(0, list.size() - LATEST), list.size()), Night::flow);
    }

    /** Returns the median night pressure, or the entered or assumed one where none is logged. */
    double pressure() {
        return pressure;
    }

    double latestPressure() {
        return Statistics.median(IntStream.range(Math.max(0, list.size() - LATEST), list.size())
                .mapToDouble(this::pressure)
                .toArray());
    }

    double pressure(int night) {
        return list.get(night).pressure().orElse(pressure);
    }

    double hourDayFactor() {
        return hourDayFactor;
    }

    double hourDayFactor(int night) {
        return Double.isNaN(factors[night]) ? hourDayFactor : factors[night];
    }

    /** Returns the hour-day factor for another N1, where the factor comes from logged pressures. */
    OptionalDouble hourDayFactorAt(double n1) {
        return list.stream()
                .mapToDouble(night -> night.hourDayFactor(n1).orElse(Double.NaN))
                .filter(factor -> !Double.isNaN(factor))
                .average();
    }

    List<Finding> findings() {
        return findings;
    }

    /** Returns the percentage of the logged nights that are valid. */
    double coverage() {
        return coverage;
    }
}
