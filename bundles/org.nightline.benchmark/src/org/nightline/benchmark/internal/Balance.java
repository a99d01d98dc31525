package org.nightline.benchmark.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;

/**
 * The IWA water balance and its indicators, as a function of the raw inputs. NaN stands for what is not known, and
 * so for all that follows from it.
 */
final class Balance {
    private final Map<Setting<Double>, Double> values;
    private final boolean awwa;
    private final double targetFactor;

    private Balance(Map<Setting<Double>, Double> values, boolean awwa, double targetFactor) {
        this.values = values;
        this.awwa = awwa;
        this.targetFactor = targetFactor;
    }

    static Balance of(Snapshot input) {
        Map<Setting<Double>, Double> values = new HashMap<>();
        AuditSettings.MEASURED.forEach(
                setting -> (setting == Common.WATER_COST ? Common.waterCost(input) : input.find(setting))
                        .ifPresent(value -> values.put(setting, value)));
        return new Balance(values, input.get(Uarl.CONSTANTS).equals("awwa"), input.get(AuditSettings.TARGET));
    }

    Balance scaled(Setting<Double> setting, double factor) {
        var others = new HashMap<>(values);
        others.computeIfPresent(setting, (key, value) -> factor * value);
        return new Balance(others, awwa, targetFactor);
    }

    Balance withoutSizes() {
        var others = new HashMap<>(values);
        others.keySet().removeAll(List.of(Common.MAINS_KM, Common.CONNECTIONS));
        return new Balance(others, awwa, targetFactor);
    }

    double value(Setting<Double> setting) {
        return values.getOrDefault(setting, Double.NaN);
    }

    private double part(Setting<Double> setting) {
        return values.getOrDefault(setting, 0.0);
    }

    /** Returns the sum of the parts, with exports subtracted, or NaN where no part is entered. */
    double sum(List<Setting<Double>> parts) {
        return parts.stream().noneMatch(values::containsKey)
                ? Double.NaN
                : parts.stream()
                        .mapToDouble(
                                each -> (each == AuditSettings.EXPORTED || each == AuditSettings.EXPORT_ERROR ? -1 : 1)
                                        * part(each))
                        .sum();
    }

    double supplied() {
        return total(
                BalanceSettings.SUPPLIED, AuditSettings.SUPPLY_PARTS, BalanceSettings.OWN, BalanceSettings.IMPORTED);
    }

    double authorised() {
        return total(
                AuditSettings.AUTHORISED,
                AuditSettings.USE_PARTS,
                AuditSettings.BILLED_METERED,
                AuditSettings.BILLED_UNMETERED);
    }

    /**
     * Returns the total that is entered, or else the sum of its parts. One of the two main parts must be among them, since
     * a blank cell for billed use does not mean that nothing was billed.
     */
    private double total(
            Setting<Double> whole, List<Setting<Double>> parts, Setting<Double> main, Setting<Double> other) {
        return values.getOrDefault(
                whole, values.containsKey(main) || values.containsKey(other) ? sum(parts) : Double.NaN);
    }

    double unbilled() {
        return part(BalanceSettings.UNBILLED_METERED) + part(BalanceSettings.UNBILLED_UNMETERED);
    }

    double billed() {
        return authorised() - unbilled();
    }

    double losses() {
        return supplied() - authorised();
    }

    double apparent() {
        double volume = values.getOrDefault(BalanceSettings.APPARENT, sum(BalanceSettings.APPARENT_PARTS));
        return Double.isNaN(volume) ? losses() * part(BalanceSettings.APPARENT_PERCENT) / 100 : volume;
    }

    double real() {
        return losses() - apparent();
    }

    double nonRevenue() {
        return losses() + unbilled();
    }

    Uarl uarl() {
        return Uarl.of(this::value, awwa);
    }

    double ili() {
        return real() / uarl().total();
    }

    double mainsKm() {
        return value(Common.MAINS_KM) + part(Common.TRANSMISSION_KM);
    }

    /** Returns the real losses in m³ for each day under pressure. */
    double pressurisedDaily() {
        return real() / 365 * 24 / value(Uarl.SUPPLY_HOURS);
    }

    double perConnection() {
        return 1000 * pressurisedDaily() / value(Common.CONNECTIONS);
    }

    double target() {
        return targetFactor * uarl().total();
    }

    double atCost(double volume) {
        return volume * value(Common.WATER_COST);
    }

    double atPrice(double volume) {
        return volume * value(Common.SELLING_PRICE);
    }

    double projected() {
        double pressure = values.containsKey(BalanceSettings.NEW_PRESSURE)
                ? Math.pow(value(BalanceSettings.NEW_PRESSURE) / value(Common.AVERAGE_PRESSURE), value(Common.N1))
                : 1;
        return values.containsKey(BalanceSettings.NEW_PRESSURE) || values.containsKey(AuditSettings.NEW_HOURS)
                ? real()
                        * pressure
                        * values.getOrDefault(AuditSettings.NEW_HOURS, value(Uarl.SUPPLY_HOURS))
                        / value(Uarl.SUPPLY_HOURS)
                : Double.NaN;
    }
}
