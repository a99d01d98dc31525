package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.nightline.core.results.Table;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.StepRecord;

/**
 * A setting's saving over a plausible range of N1, and under both laws. Ten replays of a year would be slow. So each law
 * is tried on a sample, which is scaled by the whole record's saving under the zone's own law.
 */
public final class SavingRange {
    private static final int TIGHTEST_STEPS = 100;

    private final ControlEffect effect;
    private final StepRecord sample;
    private final double scale;
    private final double[] exponents;
    private final DoubleSummaryStatistics savings = new DoubleSummaryStatistics();

    SavingRange(ControlEffect effect, StepRecord sample) {
        this.effect = effect;
        this.sample = sample;
        double sampled = new ControlEffect(effect.control(), sample).saving();
        scale = Math.abs(sampled) > 1e-9 && effect.saving() / sampled > 0 ? effect.saving() / sampled : 1;
        double zoneN1 = sample.site().law().n1();
        exponents = DoubleStream.of(-0.5, -0.25, 0, 0.25, 0.5)
                .map(step -> Math.clamp(zoneN1 + step, Math.min(0.5, zoneN1), Math.max(2.5, zoneN1)))
                .distinct()
                .toArray();
        savings.accept(effect.saving());
        // The saving moves one way with N1, so the ends of each law's range are enough. At 0.5 and 1.5 the laws agree.
        double[] favad =
                DoubleStream.of(exponents).filter(LeakageLaw::suitsFavad).toArray();
        DoubleStream.of(exponents[0], exponents[exponents.length - 1]).forEach(n1 -> savings.accept(saving(n1, false)));
        if (favad.length > 0) {
            DoubleStream.of(favad[0], favad[favad.length - 1])
                    .filter(n1 -> n1 != 0.5 && n1 != 1.5)
                    .forEach(n1 -> savings.accept(saving(n1, true)));
        }
    }

    private double saving(double n1, boolean favad) {
        return favad && !LeakageLaw.suitsFavad(n1)
                ? Double.NaN
                : scale * new ControlEffect(effect.control(), sample.under(new LeakageLaw(n1, favad))).saving();
    }

    public DoubleSummaryStatistics savings() {
        return savings;
    }

    public Table table() {
        // The sample may lack the steps whose critical pressure is lowest.
        StepRecord steps = sample.withUnweighted(effect.changes().stream()
                .sorted(Comparator.comparingDouble(change -> change.after().critical()))
                .limit(TIGHTEST_STEPS)
                .map(ControlEffect.Change::step)
                .toList());
        return Table.of(
                        "range",
                        msg("Sensitivity to N1"),
                        DoubleStream.of(exponents).boxed().toList())
                .number("n1", msg("N1"), Unit.NONE.decimals(2), n1 -> n1)
                .number("dailySaving", msg("Leakage saving, N1 law"), Unit.DAILY_VOLUME, n1 -> saving(n1, false))
                .number("dailySavingFavad", msg("Leakage saving, FAVAD law"), Unit.DAILY_VOLUME, n1 -> saving(n1, true))
                .number(
                        "minimumCriticalPressure",
                        msg("Lowest critical point pressure"),
                        Unit.PRESSURE,
                        n1 -> new ControlEffect(effect.control(), steps.under(new LeakageLaw(n1, false)))
                                .lowestCritical())
                .build();
    }
}
