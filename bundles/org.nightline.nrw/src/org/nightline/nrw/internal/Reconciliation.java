package org.nightline.nrw.internal;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.MonthlyBalance;
import org.nightline.core.rules.TopDownLosses;

/**
 * Real losses from the books (top-down) beside leakage from night flow (bottom-up), for the same zones and months, in m³/day.
 *
 * @param apparent the apparent losses that the top-down figure allows for, or NaN
 * @param nightUse the zones' night use, in m³/h
 * @param hourDayFactor their mean factor
 * @param isPartial whether night flow covers only some of the network that the audit covers
 */
record Reconciliation(
        TopDownLosses.Source source,
        double topDown,
        double topDownMargin,
        double bottomUp,
        double bottomUpMargin,
        double apparent,
        double nightUse,
        double hourDayFactor,
        int zones,
        YearMonth first,
        YearMonth last,
        boolean isPartial) {

    /** Zones with less of the audit's supply than this leave out much of its network. */
    private static final double WHOLE = 0.9;

    private static final Pattern CALENDAR_YEAR = Pattern.compile("\\d{4}");

    private record Part(ZoneBalance zone, List<YearMonth> months) {
        double leakage() {
            return zone.night().meanOf(months);
        }

        List<MonthlyBalance> balances() {
            return zone.months().stream()
                    .filter(month -> months.contains(month.month()))
                    .toList();
        }
    }

    /** Returns the comparison with the bills and that with the audit, where each can be made. */
    static List<Reconciliation> of(AreaBalance area) {
        return Stream.of(withBills(area), area.audit().flatMap(audit -> withAudit(area, audit)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Reconciliation> withBills(AreaBalance area) {
        List<Part> parts = partsOf(
                area.counted(),
                zone -> zone.period().stream()
                        .map(MonthlyBalance::month)
                        .filter(zone.night().daily()::containsKey)
                        .toList());
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Losses losses = area.total(
                parts.stream().map(part -> part.zone.lossesIn(part.balances())).toList());
        return Optional.of(of(
                area,
                parts,
                new TopDownLosses(
                        losses.real(), losses.realMargin(area.subject()), TopDownLosses.Source.BILLS, Optional.empty()),
                losses.apparent(),
                false));
    }

    /** Takes the nights of the audit's year where there are any, and otherwise the latest twelve months. */
    private static Optional<Reconciliation> withAudit(AreaBalance area, TopDownLosses audit) {
        List<Snapshot> audits = area.subject().audits();
        int year = audits.isEmpty()
                        || !CALENDAR_YEAR.matcher(audits.getLast().subject()).matches()
                ? 0
                : Integer.parseInt(audits.getLast().subject());
        List<Part> parts = partsOf(area.zones(), zone -> {
            List<YearMonth> all = List.copyOf(zone.night().daily().keySet());
            List<YearMonth> inYear =
                    all.stream().filter(month -> month.getYear() == year).toList();
            return inYear.isEmpty() ? all.subList(Math.max(0, all.size() - ZoneBalance.YEAR), all.size()) : inYear;
        });
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        double inflow = parts.stream()
                .mapToDouble(part -> part.balances().stream()
                        .mapToDouble(month -> month.inflow() / month.month().lengthOfMonth())
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0))
                .sum();
        return Optional.of(of(area, parts, audit, Double.NaN, area.isUtility() && inflow < WHOLE * area.supplied()));
    }

    private static List<Part> partsOf(List<ZoneBalance> zones, Function<ZoneBalance, List<YearMonth>> months) {
        return zones.stream()
                .map(zone -> new Part(zone, months.apply(zone)))
                .filter(part -> !part.months.isEmpty())
                .toList();
    }

    private static Reconciliation of(
            AreaBalance area, List<Part> parts, TopDownLosses books, double apparent, boolean isPartial) {
        double leakage = parts.stream().mapToDouble(Part::leakage).sum();
        double atNight = parts.stream()
                .mapToDouble(part -> part.leakage() / part.zone.night().hourDayFactor())
                .sum();
        List<YearMonth> months = parts.stream()
                .flatMap(part -> part.months.stream())
                .distinct()
                .sorted()
                .toList();
        return new Reconciliation(
                books.source(),
                books.daily(),
                books.margin(),
                leakage,
                Math.abs(leakage) * area.subject().get(NrwSettings.NIGHT_MARGIN) / 100,
                apparent,
                parts.stream().mapToDouble(part -> part.zone.night().nightUse()).sum(),
                atNight == 0 ? parts.getFirst().zone.night().hourDayFactor() : leakage / atNight,
                parts.size(),
                months.getFirst(),
                months.getLast(),
                isPartial);
    }

    double gap() {
        return bottomUp - topDown;
    }

    double combinedMargin() {
        return Math.hypot(topDownMargin, bottomUpMargin);
    }

    /** Where night flow covers only part of the network, it is expected to find less. */
    boolean disagrees() {
        return (isPartial ? gap() : Math.abs(gap())) > combinedMargin();
    }

    /** Returns the night use that alone would close the gap, if one can. */
    Optional<Double> closingNightUse() {
        return Optional.of(nightUse + gap() / hourDayFactor).filter(use -> use >= 0 && topDown >= 0);
    }

    /** Factors outside this range are not met in practice. */
    Optional<Double> closingHourDayFactor() {
        return Optional.of(hourDayFactor * topDown / bottomUp)
                .filter(factor -> factor >= 8 && factor <= 60 && topDown > 0);
    }

    /** Returns the change in apparent losses that alone would close the gap, if they can change by so much. */
    Optional<Double> closingApparentChange() {
        return Optional.of(-gap()).filter(change -> bottomUp >= 0 && (change > 0 || apparent + change >= 0));
    }
}
