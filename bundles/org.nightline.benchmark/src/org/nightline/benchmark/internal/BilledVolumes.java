package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/**
 * An audit with the volumes of the bills, for a subject that has none entered.
 *
 * @param input the subject with those volumes as its settings
 * @param isPartial whether some of a utility's zones have no volumes
 */
record BilledVolumes(Snapshot input, boolean isPartial, Finding finding) {
    private static final List<Setting<Double>> CONSUMPTION =
            List.of(AuditSettings.AUTHORISED, AuditSettings.BILLED_METERED, AuditSettings.BILLED_UNMETERED);

    /** Returns nothing where any main volume is entered, since the zones and the audit may cover different areas. */
    static Optional<BilledVolumes> of(Snapshot subject, Cancellation cancellation) {
        if (BalanceSettings.hasSupply(subject)
                || CONSUMPTION.stream().anyMatch(subject::entered)
                || subject.billing().isEmpty()
                        && subject.zones().stream()
                                .allMatch(zone -> zone.billing().isEmpty())) {
            return Optional.empty();
        }
        ToDoubleFunction<FigureKey<Double>> figure =
                key -> subject.figure(key, cancellation).orElse(Double.NaN);
        double inflow = figure.applyAsDouble(SharedFigures.DAILY_INFLOW);
        double billed = figure.applyAsDouble(SharedFigures.DAILY_BILLED);
        if (!(inflow > 0 && billed > 0)) {
            return Optional.empty();
        }
        Map<Setting<Double>, Double> values = new HashMap<>();
        values.put(BalanceSettings.SUPPLIED, 365 * inflow);
        values.put(AuditSettings.BILLED_METERED, 365 * billed);
        values.put(
                AuditSettings.MARGINS.get(BalanceSettings.SUPPLIED),
                100 * figure.applyAsDouble(SharedFigures.DAILY_INFLOW.margin()) / inflow);
        values.put(
                AuditSettings.MARGINS.get(AuditSettings.BILLED_METERED),
                100 * figure.applyAsDouble(SharedFigures.DAILY_BILLED.margin()) / billed);
        values.put(Common.AVERAGE_PRESSURE, figure.applyAsDouble(SharedFigures.SUPPLY_PRESSURE));
        if (subject.level() == Level.UTILITY) {
            if (!subject.entered(BalanceSettings.UNBILLED_METERED)) {
                values.put(
                        BalanceSettings.UNBILLED_UNMETERED,
                        365 * figure.applyAsDouble(SharedFigures.UNBILLED_CONSUMPTION));
            }
            if (!subject.entered(BalanceSettings.APPARENT_PERCENT)
                    && BalanceSettings.APPARENT_PARTS.stream().noneMatch(subject::entered)) {
                values.put(BalanceSettings.APPARENT, 365 * figure.applyAsDouble(SharedFigures.BILLED_APPARENT_LOSSES));
            }
        }
        values.entrySet().removeIf(value -> value.getValue().isNaN() || subject.entered(value.getKey()));
        subject.figure(SharedFigures.SUPPLY_HOURS, cancellation)
                .ifPresent(hours -> values.put(Uarl.SUPPLY_HOURS, Math.clamp(hours, 0.1, 24)));
        Snapshot input = subject;
        for (var value : values.entrySet()) {
            input = input.with(value.getKey(), value.getValue());
        }
        Message source = msg(
                "No volumes are given, so the water supplied and the billed consumption are taken from the inflow and the bills from {first} to {last}, and scaled to a year.",
                subject.figure(SharedFigures.FIRST_BILLED_DAY, cancellation).orElseThrow(),
                subject.figure(SharedFigures.LAST_BILLED_DAY, cancellation).orElseThrow());
        double zones = figure.applyAsDouble(SharedFigures.BILLED_ZONES);
        boolean isPartial = zones < subject.zones().size();
        return Optional.of(new BilledVolumes(
                input,
                isPartial,
                (isPartial
                                ? Finding.warning(source.followedBy(msg(
                                        "They cover only {counted} of the {zones} zones, so the indicators that depend on the size of the network are left out.",
                                        (int) zones,
                                        subject.zones().size())))
                                : Finding.info(source))
                        .about(BalanceSettings.SUPPLIED)));
    }

    Figure figure() {
        return Figure.text(
                SharedFigures.BALANCE_SOURCE.id(),
                msg("Source of the volumes"),
                msg("Inflow and bills").coded("bills"));
    }
}
