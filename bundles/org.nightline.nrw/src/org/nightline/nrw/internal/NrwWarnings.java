package org.nightline.nrw.internal;

import static org.nightline.core.text.Message.msg;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Billing;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.MonthlyBalance;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** What the NRW figures assume, and where the inflow or the billing gives cause for doubt. */
final class NrwWarnings {
    private static final int MOST_NAMED = 6;
    /** A greater change in the number of accounts from one month to the next is more likely a fault in the file. */
    private static final double ACCOUNT_CHANGE = 0.1;

    private static final double NOTABLE_SHARE = 0.02;
    /** Billing under this share of the inflow suggests a wrong unit. */
    private static final double LEAST_BILLED = 0.05;

    private final AreaBalance area;
    private final Snapshot subject;
    private final List<Finding> findings = new ArrayList<>();

    private NrwWarnings(AreaBalance area) {
        this.area = area;
        subject = area.subject();
    }

    static List<Finding> of(AreaBalance area) {
        var warnings = new NrwWarnings(area);
        if (area.isUtility()) {
            warnings.checkZones();
        } else {
            warnings.checkMonths(area.zones().getFirst());
            warnings.checkSupply(area.zones().getFirst());
        }
        if (!area.counted().isEmpty()) {
            warnings.checkAssumptions();
        }
        return warnings.findings;
    }

    /** Says why a zone has no NRW. It is empty where the zone has. */
    static Message missingIn(ZoneBalance zone) {
        if (zone.isCounted()) {
            return Message.EMPTY;
        }
        if (zone.zone().billing().isEmpty()) {
            return noBilling();
        }
        if (zone.months().stream().allMatch(month -> month.logged() == 0)) {
            return msg("The zone has billing, but no inflow readings.")
                    .followedByInstruction(
                            msg(
                                    "If its name is spelt differently in the logger files, its billing can be moved to that zone."));
        }
        return msg("No month has both enough inflow readings and complete billing.")
                .followedByInstruction(msg("The table of months shows what each month lacks."));
    }

    static Message noBilling() {
        return msg("No billing has been imported.")
                .inReports(msg("No billing data is available."))
                .followedBy(
                        msg(
                                "Non-revenue water (NRW) needs monthly billed totals for each zone, or customers' bills or meter readings."));
    }

    static Message listed(List<?> names) {
        return names.size() <= MOST_NAMED
                ? Message.allOf(names)
                : msg(
                        "{names} and {count} more",
                        Message.joined(", ", names.subList(0, MOST_NAMED)),
                        names.size() - MOST_NAMED);
    }

    private static List<YearMonth> monthsWhere(List<MonthlyBalance> months, Predicate<MonthlyBalance> test) {
        return months.stream().filter(test).map(MonthlyBalance::month).toList();
    }

    private void warn(List<?> names, UnaryOperator<Message> wording) {
        if (!names.isEmpty()) {
            findings.add(Finding.warning(wording.apply(listed(names))));
        }
    }

    private void note(List<?> names, UnaryOperator<Message> wording) {
        if (!names.isEmpty()) {
            findings.add(Finding.info(wording.apply(listed(names))));
        }
    }

    private static Message negativeCauses() {
        return msg(
                "The likely causes are water that enters through an open boundary valve, an inflow meter that under-reads, accounts that are assigned to the wrong zone, or a wrong unit.");
    }

    private void checkMonths(ZoneBalance zone) {
        if (!zone.isCounted()) {
            findings.add(Finding.warning(missingIn(zone)));
            return;
        }
        List<MonthlyBalance> period = zone.period();
        warn(
                monthsWhere(period, month -> month.nonRevenueWater() < 0),
                months -> msg("NRW is negative in {months}: more water was billed than entered the zone.", months)
                        .followedBy(negativeCauses()));
        warn(
                monthsWhere(period, month -> month.billed() < LEAST_BILLED * month.inflow()),
                months -> msg("Almost none of the inflow was billed in {months}.", months)
                        .followedBy(
                                msg(
                                        "The unit of the billing should be checked, and whether the file holds all of the zone's accounts.")));
        warn(
                monthsWhere(zone.months(), month -> month.status() == MonthlyBalance.Status.NEGATIVE_BILLING),
                months -> msg("The billed volume is negative in {months}, so NRW is not calculated there.", months));
        warn(
                monthsWhere(
                        period,
                        month -> bills(month).skipped()
                                > NOTABLE_SHARE * bills(month).accounts()),
                months -> msg(
                                "More than 2% of the accounts have no bill for part of {months}, although they were billed before and afterwards.",
                                months)
                        .followedBy(msg("Any water that they used in that time counts as NRW.")));
        warn(
                IntStream.range(1, period.size())
                        .filter(i -> jumps(bills(period.get(i - 1)), bills(period.get(i))))
                        .mapToObj(i -> period.get(i).month())
                        .toList(),
                months -> msg("The number of billed accounts changes by more than 10% in {months}.", months)
                        .followedBy(
                                msg(
                                        "If a reading round is missing from the billing, NRW is overstated while it is missing.")));
        note(
                monthsWhere(period, month -> bills(month).estimated() > NOTABLE_SHARE * month.billed()),
                months -> msg(
                        "More than 2% of the billed volume of {months} is estimated, because meters were replaced.",
                        months));
        note(
                monthsWhere(period, month -> month.logged() < 0.995),
                months -> msg(
                        "The inflow has gaps in {months}. Each gap takes the mean flow of the same hour on the other days of its month.",
                        months));
        note(
                monthsWhere(
                        zone.months(),
                        month ->
                                month.status() == MonthlyBalance.Status.PARTLY_BILLED && !Double.isNaN(month.inflow())),
                months -> msg(
                        "NRW is not calculated for {months}, because too many accounts are not billed for the whole month.",
                        months));
        if (period.stream().anyMatch(month -> bills(month).isTotal())) {
            findings.add(
                    Finding.info(
                            msg(
                                    "Billing that is given as totals is taken as the consumption of the month that it names. If the totals follow the reading rounds, they lag behind the inflow, and single months are less reliable than their mean.")));
        }
    }

    private static Billing.Month bills(MonthlyBalance complete) {
        return complete.billing().orElseThrow();
    }

    private static boolean jumps(Billing.Month before, Billing.Month after) {
        return before.isTotal() == after.isTotal()
                && Math.abs(after.accounts() - before.accounts()) > ACCOUNT_CHANGE * before.accounts();
    }

    private void checkSupply(ZoneBalance zone) {
        DisplayUnits units = subject.units();
        if (zone.isIntermittent()) {
            findings.add(
                    Finding.info(
                            msg(
                                            "The supply is intermittent, at {hours} hours a day. The indicators of real losses are calculated for the hours of supply.",
                                            Message.decimal(zone.supplyHours(), 1))
                                    .followedBy(
                                            msg(
                                                    "The figures for 24-hour supply assume that consumption stays the same, although it often rises when water is always available."))));
            if (Double.isNaN(zone.pressure())) {
                findings.add(Finding.warning(msg("The pressure during the hours of supply is not known.")
                                .followedBy(msg(
                                        "The ILI, and the leakage at another pressure, need a logger at the average zone point (AZP) or {setting}.",
                                        Common.AVERAGE_PRESSURE.quotedLabel())))
                        .about(Common.AVERAGE_PRESSURE));
            }
        }
        if (zone.hoursAreLogged()
                && subject.entered(Uarl.SUPPLY_HOURS)
                && Math.abs(subject.get(Uarl.SUPPLY_HOURS) - zone.supplyHours()) > 0.5) {
            findings.add(Finding.warning(msg(
                            "{setting} is not used, because the loggers show {hours} hours of supply a day.",
                            Uarl.SUPPLY_HOURS.quotedLabel(),
                            Message.decimal(zone.supplyHours(), 1)))
                    .about(Uarl.SUPPLY_HOURS));
        }
        if (Math.abs(zone.pressure() / zone.loggedPressure() - 1) > 0.2) {
            findings.add(Finding.warning(msg(
                            "{setting} is given as {given} and is used, but the logger at the average zone point (AZP) shows {logged} during the hours of supply.",
                            Common.AVERAGE_PRESSURE.quotedLabel(),
                            units.quantity(zone.pressure(), Unit.PRESSURE),
                            units.quantity(zone.loggedPressure(), Unit.PRESSURE)))
                    .about(Common.AVERAGE_PRESSURE));
        }
    }

    private List<String> zonesWhere(Predicate<ZoneBalance> test) {
        return area.counted().stream()
                .filter(test)
                .map(zone -> zone.zone().subject())
                .toList();
    }

    private void checkZones() {
        if (area.counted().isEmpty()) {
            findings.add(Finding.warning(
                    NrwAnalysis.hasBilling(subject)
                            ? msg("No zone has a month with both inflow readings and complete billing.")
                            : noBilling()));
            return;
        }
        Set<String> counted =
                area.counted().stream().map(zone -> zone.zone().id()).collect(Collectors.toSet());
        warn(
                subject.zones().stream()
                        .filter(zone -> !counted.contains(zone.id()))
                        .map(Snapshot::subject)
                        .toList(),
                zones -> msg(
                        "The totals leave out {zones}, where no month has both inflow readings and complete billing.",
                        zones));
        warn(
                zonesWhere(zone -> zone.losses().nonRevenue() < 0),
                zones -> msg("NRW is negative in {zones}: more water was billed than entered.", zones)
                        .followedBy(negativeCauses()));
        YearMonth last = area.lastMonth();
        note(
                zonesWhere(zone -> zone.period().getLast().month().isBefore(last)),
                zones -> msg(
                        "Each zone counts with its own latest complete months. These end before {month} in {zones}.",
                        last,
                        zones));
        double share = area.shareOfSupply();
        findings.add(
                Double.isNaN(share)
                        ? Finding.info(
                                msg(
                                        "The figures are the sum of the zones, and leave out trunk mains, reservoirs and any area that is in no zone. The zones' share of the supply is not known, because the utility has no audit."))
                        : share > 1.05
                                ? Finding.warning(
                                        msg(
                                                        "The zones' inflow is {share} of the water supplied in the utility's audit.",
                                                        subject.units().quantity(100 * share, Unit.PERCENT))
                                                .followedBy(
                                                        msg(
                                                                "Water that passes from one zone into another may be counted twice, or the audit may cover another period.")))
                                : Finding.info(msg(
                                        "The figures are the sum of the zones, which take {share} of the water supplied in the utility's audit.",
                                        subject.units().quantity(100 * share, Unit.PERCENT))));
        if (area.isSplitAsUtility()) {
            findings.add(
                    Finding.info(
                            msg(
                                    "The apparent losses and unbilled consumption are the utility's annual volumes, in proportion to the zones' share of the supply. The real losses of single zones do not allow for them.")));
        } else if (Losses.apparentOf(subject).isPresent()
                || Losses.unbilledOf(subject).isPresent()) {
            findings.add(
                    Finding.info(
                            msg(
                                    "The utility's own volumes of apparent losses and unbilled consumption are not used here, because its zones have their own.")));
        }
    }

    private void checkAssumptions() {
        Losses losses = area.losses();
        if (!Losses.knowsApparent(subject)
                && !zonesWhere(zone -> !Losses.knowsApparent(zone.zone())).isEmpty()) {
            findings.add(Finding.warning(
                            msg(
                                    "Where no apparent losses are given, all water losses are counted as real losses. This overstates the real losses and the ILI."))
                    .about(BalanceSettings.APPARENT_PERCENT));
        }
        if (losses.real() < 0 && losses.nonRevenue() >= 0) {
            findings.add(Finding.warning(
                            msg(
                                    "The apparent losses and unbilled consumption exceed NRW, so the real losses are negative. Those estimates should be checked."))
                    .about(BalanceSettings.APPARENT));
        }
        if (area.counted().stream().allMatch(zone -> zone.period().size() < ZoneBalance.YEAR)) {
            findings.add(Finding.info(
                    msg("The figures cover less than twelve complete months, so they may reflect the season.")));
        }
        if (Double.isNaN(area.sum(ZoneBalance::unavoidable))) {
            findings.add(Finding.info(
                            msg(
                                    "The infrastructure leakage index (ILI) needs the length of mains, the number of service connections and the average pressure of each zone."))
                    .about(Common.MAINS_KM));
        } else if (area.mean(ZoneBalance::pressure) < 25
                || area.sum(zone -> 20 * zone.zone().get(Common.MAINS_KM)
                                + zone.zone().get(Common.CONNECTIONS))
                        < 3000) {
            findings.add(Finding.info(msg(
                    "The ILI is only a rough guide here, because its formula is unreliable in small systems and at pressures below {pressure}.",
                    subject.units().quantity(25, Unit.PRESSURE))));
        }
        if (!subject.entered(NrwSettings.INFLOW_MARGIN) && !subject.entered(NrwSettings.BILLING_MARGIN)) {
            findings.add(Finding.info(msg(
                            "The margins of error assume {inflow} on the inflow and {billing} on the billed volume.",
                            subject.units().quantity(subject.get(NrwSettings.INFLOW_MARGIN), Unit.PERCENT.decimals(0)),
                            subject.units()
                                    .quantity(subject.get(NrwSettings.BILLING_MARGIN), Unit.PERCENT.decimals(0))))
                    .about(NrwSettings.INFLOW_MARGIN));
        }
    }
}
