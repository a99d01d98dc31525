package org.nightline.pressure.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.DisplayUnits;

/**
 * What is known of a zone besides its readings.
 *
 * @param azpDrop how far the AZP lies below the inlet, in m
 * @param independent the night flow that pressure does not change, in m³/h
 * @param ratioLimit the most that inlet ÷ outlet may be; infinite where there is no limit
 */
record Site(
        double azpDrop,
        double criticalDrop,
        double independent,
        LeakageLaw law,
        NightWindow window,
        double minimum,
        double nightMinimum,
        double ratioLimit,
        double leastLoss,
        DisplayUnits units) {
    static Site of(Snapshot input) {
        double any = ValveSettings.LEVELS.stream()
                .flatMap(level -> input.find(level).stream())
                .findFirst()
                .orElse(0.0);
        double[] levels = ValveSettings.LEVELS.stream()
                .mapToDouble(level -> input.find(level).orElse(any))
                .toArray();
        var law = new LeakageLaw(
                input.get(Common.N1), input.get(ValveSettings.LAW).equals("favad"));
        if (law.favad() && !LeakageLaw.suitsFavad(law.n1())) {
            throw new Refusal(
                    "FAVAD explains an N1 from 0.5 to 1.5 only, and N1 is " + TypedNumber.editable(law.n1())
                            + ". Check N1, or use the N1 law.",
                    ValveSettings.LAW);
        }
        double independent = input.find(ValveSettings.INDEPENDENT)
                .orElseGet(() -> NightUse.of(input)
                        + (input.find(Common.CONNECTIONS).orElse(0.0) * input.get(ValveSettings.PER_CONNECTION)
                                        + input.find(Common.PROPERTIES).orElse(0.0)
                                                * input.get(ValveSettings.PER_PROPERTY))
                                / 1000);
        double minimum = input.get(ValveSettings.MINIMUM);
        return new Site(
                levels[0] - levels[1],
                levels[0] - levels[2],
                independent,
                law,
                NightWindow.of(input),
                minimum,
                input.find(ValveSettings.NIGHT_MINIMUM).orElse(minimum),
                input.entered(ValveSettings.RATIO) ? input.get(ValveSettings.RATIO) : Double.POSITIVE_INFINITY,
                input.get(ValveSettings.LEAST_LOSS),
                input.units());
    }

    Site under(LeakageLaw other) {
        return new Site(
                azpDrop, criticalDrop, independent, other, window, minimum, nightMinimum, ratioLimit, leastLoss, units);
    }

    double minimum(int hour) {
        return hour >= 22 || hour < 5 ? nightMinimum : minimum;
    }
    /** The hour of lowest inflow in the night window. A tie goes to the one nearest 03:00. */
    int nightHour(double[] inflow) {
        return Math.floorMod(
                IntStream.range(
                                Math.floorDiv(window.start(), LocalClock.HOUR),
                                Math.ceilDiv(window.end(), LocalClock.HOUR))
                        .boxed()
                        .min(Comparator.<Integer>comparingDouble(hour -> inflow[Math.floorMod(hour, 24)])
                                .thenComparing(hour -> Math.abs(hour - 3)))
                        .orElseThrow(),
                24);
    }
}
