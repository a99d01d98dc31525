package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Table;
import org.nightline.core.rules.NightUse;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Moves each input in turn over its plausible range, to show how far the results can be trusted. */
final class Sensitivity {
    private record Outcome(double excess, double dailyLeakage) {}

    private record Row(Message input, Message range, Outcome low, Outcome high) {}

    private final Snapshot input;
    private final Nights nights;
    private final NightFlowSplit split;
    private final List<Row> rows = new ArrayList<>();

    private Sensitivity(Snapshot input, Nights nights, NightFlowSplit split) {
        this.input = input;
        this.nights = nights;
        this.split = split;
    }

    static Table table(Snapshot input, Nights nights, NightFlowSplit split) {
        var sensitivity = new Sensitivity(input, nights, split);
        sensitivity.vary();
        List<Row> rows = sensitivity.rows;
        rows.sort(Comparator.<Row>comparingDouble(
                        row -> Math.abs(row.high().excess() - row.low().excess()))
                .reversed());
        return Table.of("sensitivity", msg("Sensitivity"), rows)
                .message("input", msg("Input"), Row::input)
                .message("range", msg("Range tested"), Row::range)
                .number(
                        "excessAtLow",
                        msg("Excess at low input"),
                        Unit.FLOW,
                        row -> row.low().excess())
                .number(
                        "excessAtHigh",
                        msg("Excess at high input"),
                        Unit.FLOW,
                        row -> row.high().excess())
                .number(
                        "dailyLeakageAtLow",
                        msg("Leakage at low input"),
                        Unit.DAILY_VOLUME,
                        row -> row.low().dailyLeakage())
                .number(
                        "dailyLeakageAtHigh",
                        msg("Leakage at high input"),
                        Unit.DAILY_VOLUME,
                        row -> row.high().dailyLeakage())
                .build();
    }

    private void vary() {
        double factor = nights.hourDayFactor();
        row(
                msg("Minimum night flow (MNF)").coded("Metered night flow"),
                Unit.FLOW,
                0.95 * nights.flow(),
                1.05 * nights.flow(),
                flow -> outcome(split, flow, nights.pressure(), factor));
        row(
                msg("Night pressure"),
                Unit.PRESSURE,
                0.8 * nights.pressure(),
                1.2 * nights.pressure(),
                pressure -> outcome(split, nights.flow(), pressure, factor));
        if (nights.hourDayFactorAt(1).isPresent()) {
            double n1 = input.get(Common.N1);
            row(
                    Common.N1.labelMessage().coded("Leakage exponent N1"),
                    Unit.NONE,
                    Math.min(0.5, n1),
                    Math.max(1.5, n1),
                    other -> outcome(
                            split,
                            nights.flow(),
                            nights.pressure(),
                            nights.hourDayFactorAt(other).orElseThrow()));
        } else {
            row(
                    msg("Hour-day factor"),
                    Unit.HOURS,
                    0.75 * factor,
                    Math.max(Math.min(24, 1.1 * factor), factor),
                    other -> outcome(split, nights.flow(), nights.pressure(), other));
        }
        scale(NightUse.TOTAL, "Measured night use", 0.8, 1.2);
        scale(Common.POPULATION, "Population", 0.8, 1.2);
        scale(NightUse.ACTIVE, "People active at night", 0.5, 1.5);
        scale(NightUse.PER_PERSON, "Use by each active person", 0.6, 1.4);
        scale(Common.NON_RESIDENTIAL, "Non-residential properties", 0.8, 1.2);
        scale(NightUse.PER_PROPERTY, "Use by each non-residential property", 0.5, 2);
        input.find(NightUse.EXCEPTIONAL)
                .map(Rows::total)
                .ifPresent(total -> row(
                        NightUse.EXCEPTIONAL.labelMessage().coded("Large night users"),
                        Unit.FLOW,
                        0.5 * total,
                        1.5 * total,
                        other -> outcome(input.with(
                                NightUse.EXCEPTIONAL, List.of(new Rows.Row("", List.of(Math.min(other, 1e6))))))));
        scale(Common.MAINS_KM, "Length of mains", 0.9, 1.1);
        scale(Common.CONNECTIONS, "Service connections", 0.9, 1.1);
        scale(Common.PROPERTIES, "Properties", 0.9, 1.1);
        scale(NightSettings.MAINS_RATE, "Background rate of mains", 0.5, 2);
        scale(NightSettings.CONNECTION_RATE, "Background rate of connections", 0.5, 2);
        scale(NightSettings.PROPERTY_RATE, "Background rate of properties", 0.5, 2);
        scale(NightSettings.BACKGROUND_EXPONENT, "Background pressure exponent", 2 / 3.0, 4 / 3.0);
    }

    /** @param code the released name by which JSON and CSV know the row, whatever the setting's label */
    private void scale(Setting<Double> setting, String code, double low, double high) {
        var amount = (Amount) setting.kind();
        DoubleUnaryOperator allowed = value -> Math.min(amount.max(), amount.whole() ? Math.rint(value) : value);
        input.find(setting)
                .ifPresent(value -> row(
                        setting.labelMessage().coded(code),
                        amount.unit(),
                        allowed.applyAsDouble(low * value),
                        allowed.applyAsDouble(high * value),
                        other -> outcome(input.with(setting, other))));
    }

    /** An input that moves nothing is left out. */
    private void row(Message label, Unit unit, double low, double high, DoubleFunction<Outcome> outcome) {
        var row = new Row(
                label,
                msg(
                        "{low} to {high}",
                        input.units().bareQuantity(low, unit),
                        input.units().quantity(high, unit)),
                outcome.apply(low),
                outcome.apply(high));
        if (!row.low().equals(row.high())) {
            rows.add(row);
        }
    }

    private Outcome outcome(Snapshot changed) {
        return outcome(NightFlowSplit.of(changed), nights.flow(), nights.pressure(), nights.hourDayFactor());
    }

    private static Outcome outcome(NightFlowSplit split, double flow, double pressure, double factor) {
        return new Outcome(split.excess(flow, pressure), split.dailyLeakage(flow, factor));
    }
}
