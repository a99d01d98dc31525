package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import org.nightline.core.results.Table;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.StepRecord;

/** A setting's saving over a plausible range of N1, and under both laws. */
public record SavingRange(List<Row> rows) {
    private static final int TIGHTEST_STEPS = 100;

    /** @param favad NaN where FAVAD cannot explain this N1 */
    record Row(double n1, double power, double favad, double lowestCritical) {}

    /**
     * Finds the range. Ten replays of a year would be slow. So each law is tried on a sample, which is scaled by the
     * whole record's saving under the zone's own law, and on the steps whose critical pressure is lowest.
     */
    static SavingRange of(ControlEffect effect, StepRecord sample) {
        var tightest = new PriorityQueue<ControlEffect.Change>(
                Comparator.comparingDouble(change -> -change.after().critical()));
        for (ControlEffect.Change change : effect.changes()) {
            if (tightest.size() < TIGHTEST_STEPS
                    || change.after().critical() < tightest.element().after().critical()) {
                tightest.add(change);
            }
            if (tightest.size() > TIGHTEST_STEPS) {
                tightest.remove();
            }
        }
        StepRecord steps = sample.withUnweighted(
                tightest.stream().map(ControlEffect.Change::step).toList());
        double sampled = new ControlEffect(effect.control(), sample).saving();
        double scale = sampled > 1e-9 ? effect.saving() / sampled : 1;
        double zoneN1 = sample.site().law().n1();
        return new SavingRange(DoubleStream.of(-0.5, -0.25, 0, 0.25, 0.5)
                .map(step -> Math.clamp(zoneN1 + step, Math.min(0.5, zoneN1), Math.max(2.5, zoneN1)))
                .distinct()
                .mapToObj(n1 -> {
                    var power = new ControlEffect(effect.control(), steps.under(new LeakageLaw(n1, false)));
                    double favad = LeakageLaw.suitsFavad(n1)
                            ? new ControlEffect(effect.control(), sample.under(new LeakageLaw(n1, true))).saving()
                            : Double.NaN;
                    return new Row(n1, scale * power.saving(), scale * favad, power.lowestCritical());
                })
                .toList());
    }

    public DoubleSummaryStatistics savings() {
        return rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.power(), row.favad()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    public Table table() {
        return Table.of("range", msg("Sensitivity to N1"), rows)
                .number("n1", msg("N1"), Unit.NONE.decimals(2), Row::n1)
                .number("dailySaving", msg("Leakage saving, N1 law"), Unit.DAILY_VOLUME, Row::power)
                .number("dailySavingFavad", msg("Leakage saving, FAVAD law"), Unit.DAILY_VOLUME, Row::favad)
                .number(
                        "minimumCriticalPressure",
                        msg("Lowest critical point pressure"),
                        Unit.PRESSURE,
                        Row::lowestCritical)
                .build();
    }
}
