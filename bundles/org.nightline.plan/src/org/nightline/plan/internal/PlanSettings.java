package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Survey;
import org.nightline.core.rules.ZoneList;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The settings of the plan. Prices and assumptions are shown here too, since they decide it. */
final class PlanSettings {
    static final Setting<Double> BUDGET = Setting.number(
                    "budget",
                    msg("Budget"),
                    Unit.MONEY,
                    0,
                    1e15,
                    msg("The most that the actions may cost to carry out. Left blank, the plan has all that pays."))
            .undated();
    static final Setting<String> FORCE_IN = Setting.of(
                    "forceIn",
                    msg("Forced in"),
                    ZoneList.KIND,
                    msg(
                            "Packages that are planned whether or not they pay, with semicolons between. A zone's name alone forces one of its packages. Choose a row of the plan to force it with a click."))
            .undated();
    static final Setting<String> FORCE_OUT = Setting.of(
                    "forceOut",
                    msg("Forced out"),
                    ZoneList.KIND,
                    msg(
                            "Packages that are never planned, with semicolons between. A zone's name alone leaves the zone out."))
            .undated();

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Money to spend"), BUDGET, Common.CURRENCY),
            Section.of(
                    msg("Prices"),
                    Common.WATER_COST,
                    Survey.SETUP,
                    Survey.SOUNDING,
                    Survey.CORRELATION,
                    Survey.CONNECTION_REPAIR),
            Section.of(msg("Assumptions"), Survey.RECOVERABLE, Survey.LIFE, Discounting.YEARS, Discounting.RATE),
            Section.of(msg("Your decisions"), FORCE_IN, FORCE_OUT),
            Section.of(
                            msg("Further prices"),
                            Common.SOURCES,
                            Common.SELLING_PRICE,
                            Survey.CORRELATED,
                            Survey.SUPERVISION)
                    .folded());

    private PlanSettings() {}
}
