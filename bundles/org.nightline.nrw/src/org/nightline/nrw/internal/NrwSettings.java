package org.nightline.nrw.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.MonthlyBalance;
import org.nightline.core.rules.Uarl;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The settings of the NRW page. Most are the water balance's too. */
final class NrwSettings {
    static final Setting<Double> INFLOW_MARGIN = margin(
            "zoneInflowMargin",
            msg("Margin of error of the inflow"),
            3,
            msg("The 95% margin of error of a zone's inflow meters. The default is an assumption."));
    static final Setting<Double> BILLING_MARGIN = margin(
            "billingMargin",
            msg("Margin of error of the billed volume"),
            2,
            msg("The 95% margin of error of the volumes in the billing records. The default is an assumption."));
    static final Setting<Double> NIGHT_MARGIN = margin(
            "nightLeakageMargin",
            msg("Margin of error of the leakage from night flow"),
            25,
            msg(
                    "The 95% margin of error of leakage that is estimated from the minimum night flow (MNF). The default is an assumption."));

    static final List<Section> SECTIONS = Stream.concat(
                    Stream.of(
                            Section.of(
                                    msg("Components of NRW"),
                                    BalanceSettings.APPARENT_PERCENT,
                                    BalanceSettings.APPARENT,
                                    BalanceSettings.UNBILLED_METERED,
                                    BalanceSettings.UNBILLED_UNMETERED),
                            Section.of(
                                    msg("Network"),
                                    Common.MAINS_KM,
                                    Common.CONNECTIONS,
                                    Uarl.SERVICE_PIPE_KM,
                                    Common.AVERAGE_PRESSURE,
                                    Uarl.SUPPLY_HOURS),
                            Section.of(msg("Prices"), Common.WATER_COST, Common.SELLING_PRICE),
                            Section.of(msg("Continuous supply"), BalanceSettings.NEW_PRESSURE)
                                    .folded(),
                            Section.of(msg("Components of apparent losses"), BalanceSettings.APPARENT_PARTS)
                                    .folded(),
                            Section.of(msg("Margins of error"), INFLOW_MARGIN, BILLING_MARGIN, NIGHT_MARGIN)
                                    .folded(),
                            Section.of(msg("Complete months"), MonthlyBalance.LEAST_LOGGED, MonthlyBalance.MOST_UNREAD)
                                    .folded(),
                            Section.of(
                                            msg("Benchmarking"),
                                            Common.TRANSMISSION_KM,
                                            Uarl.TRANSMISSION_PRESSURE,
                                            Uarl.CONSTANTS,
                                            Common.SOURCES)
                                    .folded()),
                    DailyLeakage.SECTIONS.stream())
            .toList();

    private NrwSettings() {}

    private static Setting<Double> margin(String key, Message label, double percent, Message help) {
        return Setting.number(key, label, Unit.PERCENT, 0, 100, help).byDefault(percent);
    }
}
