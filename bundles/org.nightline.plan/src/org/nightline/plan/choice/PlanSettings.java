package org.nightline.plan.choice;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Survey;
import org.nightline.core.rules.ZoneList;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The settings of the plan. Prices and assumptions are shown here too, since they decide it. */
public final class PlanSettings {
    public static final Setting<Double> BUDGET = Setting.number(
                    "budget",
                    msg("Budget"),
                    Unit.MONEY,
                    0,
                    1e15,
                    msg(
                            "The most that may be spent on carrying out the actions. Without a budget, the plan includes every action with a positive net present value (NPV)."))
            .undated();
    public static final Setting<List<Rows.Row>> BUDGETS = Setting.of(
                    "budgets",
                    msg("Budgets by year"),
                    Rows.of(
                            new Rows.Field(msg("Year"), Amount.whole(Unit.CALENDAR_YEAR, 2000, 2100)),
                            new Rows.Field(msg("Budget"), Amount.of(Unit.MONEY, 0, 1e15))),
                    msg(
                            "The budget for each calendar year, such as 2027:150000, 2028:100000. These replace the single budget, and money that is not spent is carried over."))
            .undated();
    static final String LOW = "low";
    public static final Setting<String> PLAN_ON = Setting.of(
                    "planOn",
                    msg("Choose actions by"),
                    Choice.among(Choice.item("likely", msg("Likely case")), Choice.item(LOW, msg("Low case"))),
                    msg(
                            "The case whose net present value (NPV) decides the plan. The low case gives a cautious plan, in which every action pays even if it saves little."))
            .byDefault("likely")
            .undated();
    public static final Setting<String> FORCE_IN = Setting.of(
                    "forceIn",
                    msg("Always include"),
                    ZoneList.KIND,
                    msg(
                            "The options that are included in the plan whatever their net present value (NPV), separated by semicolons. A zone's name alone includes the best option for that zone. The links below the plan's tables fill in this field."))
            .alsoCalled("Forced in")
            .undated();
    public static final Setting<String> FORCE_OUT = Setting.of(
                    "forceOut",
                    msg("Exclude"),
                    ZoneList.KIND,
                    msg(
                            "The options that are never included in the plan, separated by semicolons. A zone's name alone excludes the whole zone."))
            .alsoCalled("Forced out")
            .undated();

    public static final List<Section> SECTIONS = List.of(
            Section.of(msg("Budget"), BUDGET, BUDGETS, PLAN_ON, Common.CURRENCY),
            Section.of(
                    msg("Prices"),
                    Common.WATER_COST,
                    Survey.SETUP,
                    Survey.SOUNDING,
                    Survey.CORRELATION,
                    Survey.CONNECTION_REPAIR,
                    Survey.MAINS_REPAIR),
            Section.of(msg("Assumptions"), Survey.RECOVERABLE, Survey.LIFE, Discounting.YEARS, Discounting.RATE),
            Section.of(msg("Your decisions"), FORCE_IN, FORCE_OUT),
            Section.of(msg("Other prices"), Common.SOURCES, Common.SELLING_PRICE, Survey.CORRELATED, Survey.SUPERVISION)
                    .folded());

    private PlanSettings() {}
}
