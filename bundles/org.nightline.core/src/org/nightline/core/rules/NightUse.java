package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** What customers draw at the hour of minimum night flow, in m³/h. Source: WRC report TT 152/01. */
public final class NightUse {
    public static final Setting<Double> ACTIVE = Setting.number(
                    "activePercent",
                    msg("Population active at night"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("The share of the population that uses water during the hour of minimum night flow (MNF)."))
            .byDefault(6.0)
            .usually(0.5, 25)
            .alsoCalled("People active at night");
    public static final Setting<Double> PER_PERSON = Setting.number(
                    "usePerActivePerson",
                    msg("Night use per active person"),
                    Unit.LITRES,
                    0,
                    1000,
                    msg(
                            "The volume that each active person uses in that hour. The default is about one flush of a toilet."))
            .byDefault(10.0)
            .alsoCalled("Use by each of them");
    public static final Setting<Double> PER_PROPERTY = Setting.number(
                    "nonResidentialNightUse",
                    msg("Night use per non-residential property"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e5,
                    msg("The night use of each shop, office or other small user that is not a home."))
            .byDefault(50.0)
            .alsoCalled("Each non-residential property");
    public static final Setting<List<Rows.Row>> EXCEPTIONAL = Setting.of(
                    "exceptionalNightUse",
                    msg("Large night users"),
                    Rows.named(msg("User"), new Rows.Field(msg("Night use"), Amount.of(Unit.FLOW, 0, 1e6))),
                    msg(
                            "The metered night use of hospitals, factories and other large users, as one total or as a list."))
            .own();
    public static final Setting<Double> TOTAL = Setting.number(
                    "nightUse",
                    msg("Measured night use"),
                    Unit.FLOW,
                    0,
                    1e6,
                    msg(
                            "The legitimate night use of the whole zone. It replaces the estimate from the population and the properties."))
            .own();

    public static final Setting<Double> DAILY_NON_RESIDENTIAL = Setting.number(
                    "dailyNonResidentialUse",
                    msg("Non-residential use"),
                    Unit.DAILY_VOLUME,
                    0,
                    1e8,
                    msg(
                            "This volume is deducted from the zone's daily consumption to give the per-capita consumption. If it is blank, 24 hours of the large night users are deducted."))
            .summed();

    public static final Section SECTION =
            Section.of(msg("Night use"), Common.POPULATION, Common.NON_RESIDENTIAL, EXCEPTIONAL, TOTAL);
    public static final Section RATES =
            Section.of(msg("Night use rates"), ACTIVE, PER_PERSON, PER_PROPERTY).folded();

    private NightUse() {}

    /** Population × active share × use each + non-residential properties × use each + large users, unless measured. */
    public static double of(Snapshot input) {
        return input.find(TOTAL)
                .orElseGet(() -> input.find(Common.POPULATION).orElse(0.0)
                                * input.get(ACTIVE)
                                / 100
                                * input.get(PER_PERSON)
                                / 1000
                        + nonResidential(input));
    }

    public static double nonResidential(Snapshot input) {
        return input.find(Common.NON_RESIDENTIAL).orElse(0.0) * input.get(PER_PROPERTY) / 1000 + largeUsers(input);
    }

    public static double largeUsers(Snapshot input) {
        return input.find(EXCEPTIONAL).map(Rows::total).orElse(0.0);
    }

    /** Returns the daily use that is not the population's, in m³/day. Unless it is given, it is 24 hours of the large night users. */
    public static double dailyNonResidential(Snapshot input) {
        return input.find(DAILY_NON_RESIDENTIAL).orElseGet(() -> 24 * largeUsers(input));
    }

    /** A warning where nothing says what the homes use. */
    public static Optional<Finding> doubt(Snapshot input) {
        return input.entered(TOTAL) || input.entered(Common.POPULATION)
                ? Optional.empty()
                : Optional.of(Finding.warning(
                                msg("The population is not known, so the night use of households is counted as leakage.")
                                        .followedBy(msg(
                                                "The population or a measured night use is needed to correct this.")))
                        .about(Common.POPULATION));
    }
}
