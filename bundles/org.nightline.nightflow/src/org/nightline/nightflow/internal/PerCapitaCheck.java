package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.NightUse;
import org.nightline.core.settings.Common;
import org.nightline.core.units.Unit;

/** Checks that the inflow which is not leakage is a believable consumption for the zone's population. */
record PerCapitaCheck(Snapshot input, double hourDayFactor) {
    /** @param dailyUse the inflow less leakage, in m³/day */
    void addTo(Result.Builder result, double dailyUse) {
        double people = input.find(Common.POPULATION).orElse(0.0);
        if (people <= 0) {
            return;
        }
        double use = 1000 * (dailyUse - NightUse.dailyNonResidential(input)) / people;
        if (use >= 0 || !input.entered(NightUse.EXCEPTIONAL)) {
            result.add(Figure.of("usePerHead", msg("Per-capita consumption"), use, Unit.LITRES_A_DAY)
                    .note(msg("The daily inflow less leakage and non-residential use, divided by the population.")));
        }
        if (!isUsual(use) && !isUsual(1000 * withoutLargeUsers(dailyUse) / people)) {
            result.doubt(msg("per-capita consumption").coded("implied use"), warning(use));
        }
    }

    /** A large user need not draw its night flow all day. That guess must not fail a zone which passes without it. */
    private double withoutLargeUsers(double dailyUse) {
        double fromLeakage = input.entered(NightUse.TOTAL) ? 0 : NightUse.largeUsers(input) * hourDayFactor;
        return dailyUse
                - fromLeakage
                - input.find(NightUse.DAILY_NON_RESIDENTIAL).orElse(0.0);
    }

    private boolean isUsual(double use) {
        return use >= input.get(NightSettings.LEAST_USE) && use <= input.get(NightSettings.MOST_USE);
    }

    private Finding warning(double use) {
        return Finding.warning(
                        msg(
                                        "The inflow implies a per-capita consumption of {use}, which is outside the usual range of {least} to {most}.",
                                        input.units().quantity(use, Unit.LITRES_A_DAY),
                                        input.units()
                                                .bareQuantity(input.get(NightSettings.LEAST_USE), Unit.LITRES_A_DAY),
                                        input.units().quantity(input.get(NightSettings.MOST_USE), Unit.LITRES_A_DAY))
                                .followedBy(
                                        msg(
                                                "The zone probably has an open boundary or a faulty meter, or its population or non-residential use is wrong.")))
                .about(Common.POPULATION);
    }
}
