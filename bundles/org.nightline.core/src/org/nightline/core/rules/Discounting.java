package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** What money of later years is worth today. A year's money counts at its end. */
public final class Discounting {
    public static final Setting<Double> YEARS = Setting.of(
                    "appraisalYears",
                    msg("Appraisal period"),
                    Amount.whole(Unit.YEARS, 1, 100),
                    msg("The number of years over which the net present value (NPV) is calculated."))
            .byDefault(10.0);
    public static final Setting<Double> RATE = Setting.number(
                    "discountPercent",
                    msg("Discount rate"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "The yearly rate at which future costs and savings are discounted in the net present value (NPV)."))
            .byDefault(8.0);

    private Discounting() {}

    /** 1 ÷ (1 + rate)^year, for each year of the appraisal from the first. */
    public static double[] factors(Snapshot input) {
        double rate = 1 + input.get(RATE) / 100;
        return IntStream.rangeClosed(1, input.get(YEARS).intValue())
                .mapToDouble(year -> Math.pow(rate, -year))
                .toArray();
    }
}
