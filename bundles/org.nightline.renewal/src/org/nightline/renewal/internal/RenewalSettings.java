package org.nightline.renewal.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.nightline.core.Refusal;
import org.nightline.core.map.BurstPeriod;
import org.nightline.core.map.Main;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** The prices and assumptions of renewing mains. */
final class RenewalSettings {
    private static final double MILE = new DisplayUnits(UnitSystem.US, "").toMetric(1, Unit.LENGTH);
    static final Unit BURST_RATE = Unit.of(msg("/100 km/year")).in(UnitSystem.US, msg("/100 miles/year"), 1 / MILE);
    static final Unit DIAMETER = Main.MILLIMETRES;

    static final Setting<List<Rows.Row>> COST = Setting.of(
            "renewalCostPerKm",
            msg("Renewal cost"),
            Rows.named(
                    msg("Largest diameter (mm)"),
                    new Rows.Field(
                            msg("Cost"),
                            Amount.of(Unit.of("¤/km").in(UnitSystem.US, msg("¤/mile"), 1 / MILE), 0, 1e13))),
            msg(
                    "The cost of renewing a unit length of main, as one price or as a price for each largest diameter, such as 150:200000,300:350000."));
    static final Setting<Double> DAMAGE = Setting.number(
                    "burstDamageCost",
                    msg("Damage cost of a burst"),
                    Unit.MONEY,
                    0,
                    1e13,
                    msg("The mean cost of flooding, traffic disruption and lost supply for one burst on a main."))
            .byDefault(0.0);
    static final Setting<Double> BURST_LOSS = Setting.number(
                    "burstLossVolume",
                    msg("Water lost in a burst"),
                    Unit.VOLUME,
                    0,
                    1e7,
                    msg("The assumed volume that one burst on a main loses. The default is 12 m³/h for one day."))
            .byDefault(288.0);
    static final Setting<Double> BACKGROUND = Setting.number(
                    "renewedBackgroundRate",
                    msg("Background leakage removed"),
                    Unit.LITRES_A_KM_HOUR,
                    0,
                    1e5,
                    msg("The assumed background leakage of an old main that a new one does not have."))
            .byDefault(20.0);
    static final Setting<Double> LIFE = Setting.number(
                    "pipeLifeYears",
                    msg("Life of a new main"),
                    Unit.YEARS,
                    1,
                    200,
                    msg(
                            "The part of this life that is left at the end of the appraisal period is credited in proportion."))
            .byDefault(80.0);

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Burst record"), BurstPeriod.FROM, BurstPeriod.TO),
            Section.of(msg("Prices"), COST, Survey.MAINS_REPAIR, DAMAGE, Common.WATER_COST),
            Section.of(msg("Assumptions"), BURST_LOSS, BACKGROUND, LIFE, Discounting.YEARS, Discounting.RATE)
                    .folded());

    private RenewalSettings() {}

    /** Returns the price of the smallest class that holds a main. A main that is larger than all, or of unknown size, has none unless one price is for all. */
    static OptionalDouble costPerKm(List<Rows.Row> prices, OptionalDouble diameter) {
        return prices.stream()
                .filter(row -> largestDiameter(row) >= diameter.orElse(Double.POSITIVE_INFINITY))
                .min(Comparator.comparingDouble(RenewalSettings::largestDiameter))
                .map(row -> OptionalDouble.of(row.value(0)))
                .orElse(OptionalDouble.empty());
    }

    private static double largestDiameter(Rows.Row row) {
        try {
            return row.name().isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(row.name());
        } catch (NumberFormatException noNumber) {
            throw new Refusal(
                    msg("In {setting}, ''{text}'' is not a diameter in mm.", COST.quotedLabel(), row.name()), COST);
        }
    }
}
