package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Night;
import org.nightline.core.rules.NightUse;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.HourlyFlows;

/** Warns of the inputs and night-flow results that an engineer should check. */
record NightFlowWarnings(Snapshot input, Nights nights, NightFlowSplit split) {
    List<Finding> ofInputs() {
        List<Finding> findings = new ArrayList<>();
        NightUse.doubt(input).ifPresent(findings::add);
        List<Setting<Double>> unknown = Stream.of(Common.MAINS_KM, Common.CONNECTIONS, Common.PROPERTIES)
                .filter(size -> !input.entered(size))
                .toList();
        if (!unknown.isEmpty()) {
            findings.add(Finding.warning(msg(
                            "No value is given for {settings}, so background leakage is understated and the excess night flow is overstated.",
                            Message.anyOf(
                                    unknown.stream().map(Setting::quotedLabel).toList())))
                    .about(unknown.getFirst()));
        }
        Setting<Double> use = input.entered(NightUse.TOTAL) ? NightUse.TOTAL : Common.POPULATION;
        long below = nights.list().stream()
                .filter(night -> night.flow() < split.nightUse())
                .count();
        if (nights.flow() <= 0) {
            findings.add(Finding.warning(msg(
                                    "The minimum night flow (MNF) is {flow}, although it should be above zero.",
                                    flow(nights.flow()))
                            .followedBy(
                                    msg("A meter may have the wrong sign, or the zone may not be supplied at night.")))
                    .aboutReadings());
        }
        if (split.nightUse() > nights.flow()) {
            findings.add(Finding.warning(msg(
                                    "The night use of {use} is above the minimum night flow (MNF) of {flow}, so the calculated leakage is negative.",
                                    flow(split.nightUse()),
                                    flow(nights.flow()))
                            .followedBy(
                                    msg("The night use, the meter's unit and the zone's boundary should be checked.")))
                    .about(use));
        } else if (split.excess(nights.flow(), nights.pressure()) < 0) {
            findings.add(Finding.warning(
                            msg("Night use and background leakage together exceed the minimum night flow (MNF), so the excess night flow is negative.")
                                    .followedBy(
                                            msg("The background leakage rates are probably too high for this zone.")))
                    .about(NightSettings.CONNECTION_RATE));
        } else if (below > 0) {
            findings.add(Finding.warning(msg(
                                    "The night use is above the minimum night flow (MNF) on {count, plural, one {# night} other {# nights}}.",
                                    below)
                            .followedBy(
                                    msg("If the meter failed or the supply was off, that period should be excluded.")))
                    .aboutReadings());
        }
        return findings;
    }

    /** Returns the mean inflow of the complete days less their leakage, in m³/day. */
    OptionalDouble dailyUse(HourlyFlows hourly) {
        return IntStream.range(0, nights.list().size())
                .mapToDouble(i -> {
                    Night night = nights.list().get(i);
                    return hourly.volumeOn(night.day()) - split.dailyLeakage(night.flow(), nights.hourDayFactor(i));
                })
                .filter(use -> !Double.isNaN(use))
                .average();
    }

    Optional<Finding> ofDailyUse(double use) {
        return Optional.of(Finding.warning(
                                msg("The calculated daily leakage is greater than the total inflow, which is impossible.")
                                        .followedBy(
                                                msg(
                                                        "The pressure at the average zone point (AZP), the leakage exponent N1 and the hour-day factor should be checked.")))
                        .about(Common.N1))
                .filter(finding -> use < -1e-6);
    }

    /** Says how much of the latest night flow is seasonal use, and whether the record is long enough to tell. */
    List<Finding> ofSeasons(ZoneHistory history) {
        List<Finding> findings = new ArrayList<>();
        if (history.seasonalUse() > 0) {
            findings.add(Finding.info(Message.sentences(
                    msg(
                            "About {flow} of the latest minimum night flow (MNF) is probably seasonal use. It is not counted as added leakage, or in the low and likely savings of a repair.",
                            flow(history.seasonalUse())),
                    history.seasons().recurring() > history.seasons().atNight()
                            ? msg(
                                    "The night flow fell after this date last year. If repairs caused that fall, they should be recorded as repair jobs.")
                            : msg("The night flow has recently risen more than the daytime flow."))));
        }
        if (!history.seasons().knowsLastYear() && nights.list().size() >= RiseRate.SHORTEST_DAYS) {
            findings.add(
                    Finding.info(
                            msg(
                                    "The season is unknown, because the readings do not cover this time last year. Seasonal use that raises the day and night flows alike is counted as leakage.")));
        }
        return findings;
    }

    private Message flow(double value) {
        return input.units().quantity(value, Unit.FLOW);
    }
}
