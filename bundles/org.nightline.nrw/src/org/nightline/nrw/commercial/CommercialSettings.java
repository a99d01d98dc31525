package org.nightline.nrw.commercial;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.rules.Discounting;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The settings of meter replacement. */
final class CommercialSettings {
    static final Unit PERCENT_A_YEAR = Unit.of(msg("%/year"));

    static final Setting<Double> NEW_ERROR = Setting.number(
            "newMeterError",
            msg("Under-registration of a new meter"),
            Unit.PERCENT,
            -10,
            40,
            msg(
                    "The share of the true volume that a new customer meter fails to record. If it is left blank, it is fitted to the meter tests."));
    static final Setting<Double> YEARLY_ERROR = Setting.number(
            "meterErrorPerYear",
            msg("Yearly rise in under-registration"),
            PERCENT_A_YEAR,
            0,
            10,
            msg(
                    "The percentage points that each year of a meter's age adds to its under-registration. If it is left blank, it is fitted to the meter tests."));
    static final Setting<Double> COST = Setting.number(
            "meterReplacementCost",
            msg("Cost of replacing a customer meter"),
            Unit.MONEY,
            0,
            1e12,
            msg("The price of one new meter, including the work of fitting it."));
    static final Setting<Double> LIFE = Setting.number(
                    "meterLifeYears",
                    msg("Service life of a customer meter"),
                    Unit.YEARS,
                    1,
                    100,
                    msg(
                            "The age at which a meter would be replaced anyway, which ends the gain from replacing it early. The default is an assumption."))
            .byDefault(25.0);
    static final Setting<Double> LEAST_YEARS = Setting.number(
                    "meterLeastYears",
                    msg("Shortest remaining life of a customer meter"),
                    Unit.YEARS,
                    1,
                    100,
                    msg(
                            "A meter that is near or past the end of its service life would stay in use for this long. The default is an assumption."))
            .byDefault(5.0);
    static final Setting<Double> MARGIN = Setting.number(
                    "meterErrorMargin",
                    msg("Margin of error of an entered yearly rise"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "It gives the low and high cases where the yearly rise in under-registration is entered rather than fitted. The default is an assumption."))
            .byDefault(50.0);

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Customer meters"), NEW_ERROR, YEARLY_ERROR, LIFE),
            Section.of(msg("Prices"), COST, Common.SELLING_PRICE),
            Section.of(msg("Appraisal"), Discounting.YEARS, Discounting.RATE, LEAST_YEARS, MARGIN)
                    .folded());

    private CommercialSettings() {}
}
