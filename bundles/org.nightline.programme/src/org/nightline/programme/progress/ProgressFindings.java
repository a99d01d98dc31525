package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.programme.savings.MeasuredWork;

/** What a reader must know before paying a fee on a programme's progress. */
final class ProgressFindings {
    private static final int MOST_NAMED = 8;
    /** A smaller share of the baseline is no more than the effect of new days on the mean hour-day factor. */
    private static final double LEAST_DRIFT = 0.01;

    /** Leakage from night flow is good to about a quarter, so a smaller excess over the bills proves nothing. */
    private static final double MOST_OVER_BILLS = 1.25;

    private final Progress progress;
    private final Snapshot utility;
    private final DisplayUnits units;
    private final List<Finding> findings = new ArrayList<>();

    private ProgressFindings(Progress progress) {
        this.progress = progress;
        utility = progress.utility;
        units = utility.units();
    }

    static List<Finding> of(Progress progress) {
        List<Finding> all = new ArrayList<>(ofTheSaving(progress));
        List<String> late = progress.work.stream()
                .filter(work -> work.outcome() == MeasuredWork.Outcome.LATE)
                .map(MeasuredWork::zone)
                .distinct()
                .toList();
        if (!late.isEmpty()) {
            all.add(Finding.warning(msg("Work is overdue in {zones}.", listed(late))));
        }
        return all;
    }

    /** Returns the findings that bear on how far the saving can be trusted. */
    static List<Finding> ofTheSaving(Progress progress) {
        var made = new ProgressFindings(progress);
        made.addSeason();
        made.addAgreement();
        made.addBills();
        made.addZonesLeftOut();
        made.addWork();
        made.addTerms();
        return made.findings;
    }

    private void addSeason() {
        if (!progress.isSeasonal()) {
            return;
        }
        double seasonal = progress.total(ZoneMonth::seasonal);
        Message size;
        if (Double.isNaN(seasonal)) {
            size = msg("The record before the programme is too short to show how large that effect is.");
        } else {
            Message volume = units.quantity(seasonal, Unit.VOLUME);
            long months = progress.months.stream()
                    .filter(month -> !Double.isNaN(month.sum().seasonal()))
                    .count();
            size = Message.sentences(
                    msg(
                            "In the year before the programme, the same comparison shows an apparent saving of {volume} in {months} of these calendar months.",
                            volume,
                            months),
                    Double.isNaN(progress.feeRate())
                            ? Message.EMPTY
                            : msg(
                                    "That volume is worth {fee} of the fee.",
                                    units.quantity(seasonal * progress.feeRate(), Unit.MONEY)));
        }
        findings.add(Finding.warning(
                        msg("The baseline is shorter than a year, so a seasonal change in night use or leakage is counted as a saving or a loss.")
                                .followedBy(size))
                .about(ProgressSettings.FROM));
    }

    /** Returns the zones whose losses in the baseline period are no longer those that were agreed. */
    static List<ZoneProgress> drifted(Progress progress) {
        return progress.zones.stream()
                .filter(zone -> Math.abs(zone.drift()) > LEAST_DRIFT * Math.abs(zone.meanBaseline()))
                .toList();
    }

    private void addAgreement() {
        Baseline baseline = progress.baseline;
        if (progress.agreedOn.isEmpty()) {
            findings.add(Finding.info(msg(
                    "The baseline from {from} to {to} has not been agreed, so it changes when readings or settings change.",
                    baseline.from(),
                    baseline.to())));
            return;
        }
        findings.add(Finding.info(msg(
                "The baseline from {from} to {to} was agreed on {date}.",
                baseline.from(),
                baseline.to(),
                progress.agreedOn.get())));
        List<Map.Entry<Setting<String>, String>> terms = List.of(
                Map.entry(ProgressSettings.FROM, baseline.from().toString()),
                Map.entry(ProgressSettings.TO, baseline.to().toString()),
                Map.entry(ProgressSettings.BASIS, baseline.basis().id()));
        terms.stream()
                .filter(term -> utility.entered(term.getKey())
                        && !utility.get(term.getKey()).equals(term.getValue()))
                .forEach(term -> findings.add(Finding.warning(msg(
                                "{setting} has no effect, because a different baseline has been agreed.",
                                term.getKey().quotedLabel()))
                        .about(term.getKey())));
        List<ZoneProgress> drifted = drifted(progress);
        if (!drifted.isEmpty()) {
            findings.add(Finding.warning(msg(
                            "The readings or settings of {zones} have changed since the baseline was agreed.",
                            names(drifted))
                    .followedBy(msg(
                            "That change alone adds {change} to the saving, although no water was saved. The change should be undone, or the baseline agreed again.",
                            units.quantity(
                                    -drifted.stream()
                                            .mapToDouble(ZoneProgress::drift)
                                            .sum(),
                                    Unit.DAILY_VOLUME)))));
        }
        Set<String> present =
                progress.zones.stream().map(zone -> zone.losses().zone.id()).collect(Collectors.toSet());
        List<String> gone = baseline.zones().stream()
                .filter(zone -> !present.contains(zone.id()))
                .map(Baseline.Zone::name)
                .toList();
        if (!gone.isEmpty()) {
            findings.add(Finding.warning(msg(
                    "These zones are part of the agreed baseline, but are no longer in this utility and are not counted: {zones}.",
                    listed(gone))));
        }
    }

    /** Leakage is a part of NRW, so a baseline that is well above the NRW of the same months holds something else. */
    private void addBills() {
        if (progress.baseline.basis() != Baseline.Basis.LEAKAGE) {
            return;
        }
        List<ZoneLosses.AgainstBills> billed = progress.zones.parallelStream()
                .flatMap(zone -> zone.losses().againstBills(progress.baseline.from(), progress.baseline.to()).stream())
                .toList();
        double leakage =
                billed.stream().mapToDouble(ZoneLosses.AgainstBills::leakage).sum();
        double nrw = billed.stream()
                .mapToDouble(ZoneLosses.AgainstBills::nonRevenueWater)
                .sum();
        if (nrw > 0 && leakage > MOST_OVER_BILLS * nrw) {
            findings.add(Finding.warning(msg(
                            "In the baseline period, night flow shows {leakage} of leakage in the zones that have bills, but their non-revenue water (NRW) is only {nrw}. The savings may be overstated, or may include changes in night use.",
                            units.quantity(leakage, Unit.DAILY_VOLUME),
                            units.quantity(nrw, Unit.DAILY_VOLUME)))
                    .about(ProgressSettings.BASIS));
        }
    }

    private void addZonesLeftOut() {
        boolean byNight = progress.baseline.basis() == Baseline.Basis.LEAKAGE;
        List<ZoneProgress> intermittent =
                zones(zone -> byNight && zone.losses().leakage.isIntermittent());
        if (!intermittent.isEmpty()) {
            findings.add(Finding.warning(msg(
                            "These zones are left out, because their supply is intermittent and the night flow does not show their leakage: {zones}.",
                            names(intermittent)))
                    .about(ProgressSettings.BASIS));
        }
        zones(zone -> zone.losses().fault.isPresent()).stream()
                .limit(MOST_NAMED)
                .forEach(zone -> findings.add(Finding.warning(msg(
                        "{zone} is left out. {reason}",
                        zone.name(),
                        zone.losses().fault.orElseThrow()))));
        List<ZoneProgress> without = zones(zone ->
                zone.baseline().isEmpty() && !(byNight && zone.losses().leakage.isIntermittent()));
        if (!without.isEmpty()) {
            findings.add(Finding.warning(
                    msg("These zones have no baseline, and are left out of every month: {zones}.", names(without))));
        }
        List<Progress.Month> partial = progress.months.stream()
                .filter(month -> !month.leftOut().isEmpty())
                .toList();
        if (!partial.isEmpty()) {
            findings.add(Finding.warning(msg(
                            "These zones are left out of {count, plural, one {# month} other {# months}} in all, because they have too little data in the month or in its baseline: {zones}.",
                            partial.size(),
                            listed(partial.stream()
                                    .flatMap(month -> month.leftOut().stream())
                                    .distinct()
                                    .toList()))
                    .followedBy(msg("The table of months names the zones for each month."))));
        }
        if (progress.months.isEmpty()) {
            findings.add(Finding.info(
                    msg("There is no data after the end of the baseline yet, so no saving can be counted.")));
        }
        List<ZoneProgress> assumed = zones(zone -> byNight
                && zone.baseline().isPresent()
                && !zone.losses().leakage.hasPressures()
                && !zone.losses().zone.entered(HourDayFactor.SETTING));
        if (!assumed.isEmpty()) {
            findings.add(Finding.info(msg(
                    "An hour-day factor of 24 is assumed in {count, plural, one {# zone that has} other {# zones that have}} no logged pressure. This overstates the savings in most gravity-fed zones.",
                    assumed.size())));
        }
    }

    private void addWork() {
        List<String> inBaseline = progress.work.stream()
                .filter(work -> work.period()
                        .filter(days -> days.overlaps(
                                ZoneLosses.day(progress.baseline.from()), ZoneLosses.day(progress.baseline.to())))
                        .isPresent())
                .map(MeasuredWork::zone)
                .distinct()
                .toList();
        if (!inBaseline.isEmpty()) {
            findings.add(Finding.info(msg(
                    "Work was done during the baseline period in {zones}, so the baseline includes part of its effect.",
                    listed(inBaseline))));
        }
        long uncosted = progress.actions.stream()
                .filter(action -> action.status() == Action.Status.DONE
                        && action.actual().cost().isEmpty())
                .count();
        if (uncosted > 0) {
            findings.add(Finding.info(msg(
                    "{count, plural, one {# finished action has} other {# finished actions have}} no actual cost. The planned cost is used where there is one.",
                    uncosted)));
        }
        long dropped = progress.actions.stream()
                .filter(action -> action.status() == Action.Status.DROPPED
                        && action.forecast().isPresent())
                .count();
        if (dropped > 0 && progress.target instanceof Target.Forecasts) {
            findings.add(Finding.info(msg(
                    "The target leaves out {count, plural, one {# action that was} other {# actions that were}} approved and later dropped.",
                    dropped)));
        }
    }

    private void addTerms() {
        if (utility.entered(ProgressSettings.TARGET_DATE) && !utility.entered(ProgressSettings.TARGET)) {
            findings.add(Finding.warning(msg(
                            "{date} has no effect without {target}.",
                            ProgressSettings.TARGET_DATE.quotedLabel(),
                            ProgressSettings.TARGET.quotedLabel()))
                    .about(ProgressSettings.TARGET));
        }
        if (!Double.isNaN(progress.total(ZoneMonth::saved)) && Double.isNaN(progress.value())) {
            findings.add(Finding.info(msg("The money saved is not known, because some zones have no cost of water."))
                    .about(Common.WATER_COST));
        }
        List<ZoneProgress> noRate = zones(zone ->
                !Double.isNaN(zone.total(ZoneMonth::saved)) && Double.isNaN(zone.total(ZoneMonth::avoidedRise)));
        if (!noRate.isEmpty() && ProgressSettings.isOn(utility, ProgressSettings.COUNTS_RISE)) {
            findings.add(Finding.warning(msg(
                            "No avoided rise is counted in these zones, because their rate of rise is not known: {zones}.",
                            names(noRate)))
                    .about(ProgressSettings.COUNTS_RISE));
        }
        if (progress.baseline.basis() == Baseline.Basis.NRW) {
            findings.add(
                    Finding.info(
                            msg(
                                    "All non-revenue water (NRW) is treated as leakage when it is valued at the cost of water, and when it is corrected for pressure and supply hours.")));
        }
    }

    private List<ZoneProgress> zones(Predicate<ZoneProgress> test) {
        return progress.zones.stream().filter(test).toList();
    }

    static Message names(List<ZoneProgress> zones) {
        return listed(zones.stream().map(ZoneProgress::name).toList());
    }

    private static Message listed(List<String> names) {
        return names.size() <= MOST_NAMED
                ? Message.allOf(names)
                : msg(
                        "{names} and {count} more",
                        Message.joined(", ", names.subList(0, MOST_NAMED)),
                        names.size() - MOST_NAMED);
    }
}
