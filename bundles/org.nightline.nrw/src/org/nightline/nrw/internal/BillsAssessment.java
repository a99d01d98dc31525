package org.nightline.nrw.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.assessment.LossSource;
import org.nightline.core.assessment.LossSource.Topic;
import org.nightline.core.assessment.NonRevenueWater;
import org.nightline.core.assessment.WaterBalance;
import org.nightline.core.assessment.WaterBalance.Component;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** What the inflow and the bills add to an NRW assessment. */
record BillsAssessment(AreaBalance area, Result result, Cancellation cancellation) {
    LossSource.Contribution contribution() {
        Map<Topic, Passage> passages = new EnumMap<>(Topic.class);
        List<Reconciliation> comparisons = Reconciliation.of(area);
        if (!comparisons.isEmpty()) {
            passages.put(Topic.RECONCILIATION, new ReconciliationResults(comparisons, units()).passage());
        }
        if (area.counted().isEmpty() || !(area.losses().inflow() > 0)) {
            return new LossSource.Contribution(Optional.empty(), passages);
        }
        passages.put(
                Topic.BALANCE,
                new Passage(
                        msg("Performance indicators"),
                        List.of(),
                        Stream.of("ili", NrwFigures.PER_CONNECTION, "realLossesPerConnection", "continuousLeakage")
                                .flatMap(id -> result.figure(id).stream())
                                .toList(),
                        List.of(),
                        List.of()));
        passages.put(
                Topic.MONTHS,
                new Passage(
                        msg("NRW by month"),
                        List.of(statement(), coverage()),
                        List.of(),
                        List.of(),
                        result.charts().stream()
                                .filter(chart -> chart.id().equals("months"))
                                .toList()));
        result.table("zones").ifPresent(zones -> passages.put(Topic.ZONES, byZone(zones)));
        Set<String> leftOut =
                area.subject().zones().stream().map(Snapshot::id).collect(Collectors.toCollection(HashSet::new));
        area.counted().forEach(zone -> leftOut.remove(zone.zone().id()));
        return new LossSource.Contribution(
                Optional.of(new NonRevenueWater(
                        NonRevenueWater.Source.BILLS,
                        statement(),
                        balance(),
                        result.figure("ili"),
                        caveats(),
                        leftOut)),
                passages);
    }

    private List<Message> caveats() {
        return Stream.concat(
                        result.findings().stream()
                                .filter(finding -> finding.severity() != Severity.INFO)
                                .map(Finding::wording),
                        doubt().stream())
                .toList();
    }

    /** Names the zones whose inflow fails a data check, which their NRW rests on as much as their night flow does. An intermittent supply puts only the night flow in doubt. */
    private Optional<Message> doubt() {
        List<String> names = area.counted().stream()
                .filter(zone -> !zone.isIntermittent())
                .map(ZoneBalance::zone)
                .filter(zone -> zone.isInDoubt(SharedFigures.DAILY_LEAKAGE, cancellation))
                .map(Snapshot::subject)
                .toList();
        return Optional.of(names)
                .filter(any -> !names.isEmpty())
                .map(any -> msg(
                        "{count, plural, one {{zones} fails a data check, so its NRW may be wrong.} other {{zones} fail a data check, so their NRW may be wrong.}}",
                        names.size(),
                        NrwWarnings.listed(names)));
    }

    private DisplayUnits units() {
        return area.subject().units();
    }

    private Message statement() {
        Losses losses = area.losses();
        int zones = area.subject().zones().size();
        return Message.sentences(
                msg(
                        "The inflow and the bills from {first} to {last} show non-revenue water (NRW) of {volume}, which is {share} of the inflow.",
                        area.firstMonth(),
                        area.lastMonth(),
                        units().quantity(losses.nonRevenue(), Unit.DAILY_VOLUME),
                        units().quantity(100 * losses.nonRevenue() / losses.inflow(), Unit.PERCENT)),
                area.counted().size() < zones
                        ? msg(
                                "This covers {counted} of the {zones} zones.",
                                area.counted().size(),
                                zones)
                        : Message.EMPTY);
    }

    /** Says why the bills and an audit give different figures. */
    private Message coverage() {
        return Double.isNaN(area.shareOfSupply())
                ? Message.EMPTY
                : msg(
                        "These zones take {share} of the water supplied in the audit. The audit also covers any trunk mains, reservoirs and customers outside them, so its NRW can differ in volume and in percentage.",
                        units().quantity(100 * area.shareOfSupply(), Unit.PERCENT.decimals(0)));
    }

    private WaterBalance balance() {
        Losses losses = area.losses();
        Map<Component, WaterBalance.Volume> volumes = new EnumMap<>(Component.class);
        Map.of(
                        Component.SUPPLIED,
                        SharedFigures.DAILY_INFLOW,
                        Component.BILLED,
                        SharedFigures.DAILY_BILLED,
                        Component.UNBILLED,
                        SharedFigures.UNBILLED_CONSUMPTION,
                        Component.APPARENT,
                        SharedFigures.BILLED_APPARENT_LOSSES,
                        Component.REAL,
                        SharedFigures.BILLED_REAL_LOSSES,
                        Component.NON_REVENUE,
                        SharedFigures.NON_REVENUE_WATER)
                .forEach((component, key) -> result.figure(key.id())
                        .ifPresent(figure -> volumes.put(
                                component,
                                new WaterBalance.Volume(
                                        key.read(figure).orElseThrow(),
                                        key.margin().read(figure).orElse(0.0),
                                        component == Component.NON_REVENUE
                                                ? result.figure("nonRevenueValue")
                                                        .map(value ->
                                                                value.amount().orElseThrow())
                                                        .orElse(Double.NaN)
                                                : Double.NaN))));
        volumes.put(
                Component.AUTHORISED,
                new WaterBalance.Volume(
                        losses.billed() + losses.unbilled(),
                        volumes.get(Component.BILLED).margin(),
                        Double.NaN));
        volumes.put(
                Component.LOSSES,
                new WaterBalance.Volume(
                        losses.nonRevenue() - losses.unbilled(),
                        volumes.get(Component.NON_REVENUE).margin(),
                        Double.NaN));
        return new WaterBalance(Unit.DAILY_VOLUME, volumes);
    }

    private Passage byZone(Table zones) {
        List<ZoneBalance> first = area.counted().stream()
                .filter(zone -> zone.losses().nonRevenue() > 0)
                .sorted(Comparator.comparingDouble(zone -> -zone.losses().nonRevenue()))
                .limit(3)
                .toList();
        double share =
                first.stream().mapToDouble(zone -> zone.losses().nonRevenue()).sum()
                        / area.losses().nonRevenue();
        Message largest = area.counted().size() > first.size() && share > 0 && share <= 1 && first.size() > 1
                ? msg(
                        "The largest volumes of NRW are in {zones}, which together have {share} of the total.",
                        Message.allOf(first.stream()
                                .map(zone -> zone.zone().subject())
                                .toList()),
                        units().quantity(100 * share, Unit.PERCENT.decimals(0)))
                : Message.EMPTY;
        return new Passage(
                msg("NRW by zone"),
                List.of(Message.sentences(
                        msg("The non-revenue water (NRW) of a zone is its inflow minus its billed volume."),
                        largest,
                        doubt().orElse(Message.EMPTY),
                        msg("NRW per connection is the fairest way to compare zones of different sizes."))),
                List.of(),
                List.of(zones.only(
                        "zone",
                        "inflow",
                        "billed",
                        "nonRevenueWater",
                        NrwFigures.PERCENT,
                        NrwFigures.PER_CONNECTION,
                        "completeMonths",
                        "missing")),
                List.of());
    }
}
