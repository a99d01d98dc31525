package org.nightline.nrw.internal;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.TopDownLosses;
import org.nightline.core.text.Message;

/**
 * The balance of a zone, or of a utility as the sum of its zones. Each zone counts with its own latest complete months.
 *
 * @param zones those that could be read
 * @param counted the zones that have a complete month
 * @param faults why the other zones could not be read, by the zones' ids
 * @param audit the real losses of a water balance whose volumes were entered
 * @param supplied the water supplied in that balance, in m³/day, or NaN
 */
record AreaBalance(
        Snapshot subject,
        List<ZoneBalance> zones,
        List<ZoneBalance> counted,
        Map<String, Message> faults,
        Optional<TopDownLosses> audit,
        double supplied) {

    static AreaBalance of(Snapshot subject, Optional<TopDownLosses> audit, Cancellation cancellation) {
        Map<String, Message> faults = new ConcurrentHashMap<>();
        List<Snapshot> parts = subject.zones();
        var done = new AtomicInteger();
        List<ZoneBalance> zones = subject.level() == Level.ZONE
                ? List.of(ZoneBalance.of(subject, cancellation))
                : parts.parallelStream()
                        .flatMap(zone -> {
                            cancellation.progress((double) done.getAndIncrement() / parts.size());
                            try {
                                return Stream.of(ZoneBalance.of(zone, cancellation::requested));
                            } catch (Refusal refusal) {
                                faults.put(zone.id(), refusal.wording());
                                return Stream.empty();
                            }
                        })
                        .toList();
        return new AreaBalance(
                subject,
                zones,
                zones.stream().filter(ZoneBalance::isCounted).toList(),
                Map.copyOf(faults),
                audit,
                audit.flatMap(any -> subject.figure(SharedFigures.WATER_SUPPLIED, cancellation))
                                .orElse(Double.NaN)
                        / 365);
    }

    boolean isUtility() {
        return subject.level() == Level.UTILITY;
    }

    /** Returns NaN where any counted zone lacks the value. */
    double sum(ToDoubleFunction<ZoneBalance> value) {
        return counted.stream().mapToDouble(value).sum();
    }

    /** Weighs the zones by their connections, or else by their inflows. */
    double mean(ToDoubleFunction<ZoneBalance> value) {
        ToDoubleFunction<ZoneBalance> weight = Double.isNaN(sum(ZoneBalance::connections))
                ? zone -> zone.losses().inflow()
                : ZoneBalance::connections;
        return isUtility()
                ? sum(zone -> weight.applyAsDouble(zone) * value.applyAsDouble(zone)) / sum(weight)
                : value.applyAsDouble(zones.getFirst());
    }

    /** Tells whether the split comes from the utility's annual volumes, because no zone has its own. */
    boolean isSplitAsUtility() {
        return isUtility()
                && (Losses.apparentOf(subject).isPresent()
                        || Losses.unbilledOf(subject).isPresent())
                && counted.stream()
                        .map(ZoneBalance::zone)
                        .noneMatch(zone -> Losses.unbilledOf(zone).isPresent()
                                || Losses.apparentOf(zone).isPresent()
                                || !zone.find(BalanceSettings.APPARENT_PERCENT)
                                        .equals(subject.find(BalanceSettings.APPARENT_PERCENT)));
    }

    Losses losses() {
        return total(counted.stream().map(ZoneBalance::losses).toList());
    }

    /** Adds up the losses of some of the counted zones. */
    Losses total(List<Losses> parts) {
        Losses sum = parts.stream().reduce(Losses::plus).orElseThrow();
        return isSplitAsUtility()
                ? Losses.of(
                        sum.inflow(),
                        sum.billed(),
                        subject,
                        Math.min(
                                1,
                                sum.inflow()
                                        / (supplied > 0
                                                ? supplied
                                                : sum(zone -> zone.losses().inflow()))))
                : sum;
    }

    /** Returns the counted zones' share of the water supplied in the utility's audit, or NaN where it has none. */
    double shareOfSupply() {
        return isUtility() && supplied > 0 ? sum(zone -> zone.losses().inflow()) / supplied : Double.NaN;
    }

    YearMonth firstMonth() {
        return counted.stream()
                .map(zone -> zone.period().getFirst().month())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    YearMonth lastMonth() {
        return counted.stream()
                .map(zone -> zone.period().getLast().month())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
