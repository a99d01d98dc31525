package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.assessment.LossSource;
import org.nightline.core.assessment.NonRevenueWater;
import org.nightline.core.assessment.WaterBalance;
import org.nightline.core.assessment.WaterBalance.Component;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** What a water audit adds to an NRW assessment. */
public final class AuditAssessment {
    /** The rows of the table "balance", by their released codes. */
    private static final Map<String, Component> COMPONENTS = Map.ofEntries(
            Map.entry("Water supplied", Component.SUPPLIED),
            Map.entry("Authorised consumption", Component.AUTHORISED),
            Map.entry("Billed", Component.BILLED),
            Map.entry("Billed metered", Component.BILLED_METERED),
            Map.entry("Billed unmetered", Component.BILLED_UNMETERED),
            Map.entry("Unbilled", Component.UNBILLED),
            Map.entry("Unbilled metered", Component.UNBILLED_METERED),
            Map.entry("Unbilled unmetered", Component.UNBILLED_UNMETERED),
            Map.entry("Water losses", Component.LOSSES),
            Map.entry("Apparent losses", Component.APPARENT),
            Map.entry("Theft", Component.UNAUTHORISED),
            Map.entry("Meter under-registration", Component.UNDER_REGISTERED),
            Map.entry("Data errors", Component.DATA_ERRORS),
            Map.entry("Real losses", Component.REAL),
            Map.entry("Non-revenue water", Component.NON_REVENUE));

    private AuditAssessment() {}

    public static Optional<WaterBalance> balanceOf(Result result) {
        return result.table("balance").map(table -> {
            List<String> codes = ((Column.Texts) table.column("component").orElseThrow()).values();
            Map<Component, WaterBalance.Volume> volumes = new EnumMap<>(Component.class);
            for (int row = 0; row < table.rows(); row++) {
                double margin = cell(table, "margin", row);
                volumes.put(
                        COMPONENTS.get(codes.get(row)),
                        new WaterBalance.Volume(
                                cell(table, "volume", row),
                                Double.isNaN(margin) ? 0 : margin,
                                cell(table, "value", row)));
            }
            return new WaterBalance(Unit.ANNUAL_VOLUME, volumes);
        });
    }

    private static double cell(Table table, String column, int row) {
        return ((Column.Numbers) table.column(column).orElseThrow()).values().get(row);
    }

    /** A balance that took its volumes from the bills is no audit, and adds nothing to what the bills say. */
    static LossSource.Contribution of(Snapshot subject, Result result) {
        return balanceOf(result)
                .filter(balance -> balance.daily(Component.SUPPLIED) > 0
                        && result.figure(SharedFigures.BALANCE_SOURCE.id()).isEmpty())
                .map(balance -> new LossSource.Contribution(
                        Optional.of(new NonRevenueWater(
                                NonRevenueWater.Source.AUDIT,
                                statement(subject, result, balance),
                                balance,
                                ili(result),
                                caveats(result),
                                Set.of())),
                        Map.of(LossSource.Topic.BALANCE, indicators(result))))
                .orElse(LossSource.Contribution.NONE);
    }

    private static Message statement(Snapshot subject, Result result, WaterBalance balance) {
        Message volume = subject.units()
                .quantity(balance.of(Component.NON_REVENUE).orElseThrow().amount(), Unit.ANNUAL_VOLUME);
        Message share = subject.units()
                .quantity(
                        result.figure("nonRevenuePercent")
                                .orElseThrow()
                                .amount()
                                .orElseThrow(),
                        Unit.PERCENT);
        Balance own = Balance.of(subject);
        return subject.audits().reversed().stream()
                .filter(audit -> Balance.of(audit).supplied() == own.supplied()
                        && Balance.of(audit).authorised() == own.authorised())
                .findFirst()
                .map(audit -> msg(
                        "The water audit for {year} shows non-revenue water (NRW) of {volume}, which is {share} of the water supplied.",
                        audit.subject(),
                        volume,
                        share))
                .orElse(msg(
                        "The water audit shows non-revenue water (NRW) of {volume}, which is {share} of the water supplied.",
                        volume,
                        share));
    }

    /** Returns the warnings about the audit's own inputs. The others are about its cross-check with the night flows. */
    private static List<Message> caveats(Result result) {
        return result.findings().stream()
                .filter(finding ->
                        finding.severity() != Severity.INFO && finding.input().isPresent())
                .map(Finding::wording)
                .toList();
    }

    private static Optional<Figure> ili(Result result) {
        return result.figure("ili")
                .map(ili -> result.figure("iliBand")
                        .map(band -> ili.caveat(
                                msg("band {band} (A is best, D worst)", band.valueMessage(DisplayUnits.METRIC))))
                        .orElse(ili));
    }

    private static Passage indicators(Result result) {
        List<Figure> figures = Stream.of("ili", "uarl", "realLossesPerConnection", "realLossesPerKm")
                .flatMap(id -> id.equals("ili") ? ili(result).stream() : result.figure(id).stream())
                .toList();
        return new Passage(
                msg("Performance indicators"),
                result
                        .figure("iliBand")
                        .map(band -> Message.sentences(
                                msg(
                                        "The infrastructure leakage index (ILI) is the real losses divided by the unavoidable annual real losses (UARL)."),
                                band.noteMessage()))
                        .stream()
                        .toList(),
                figures,
                result.table("trend").stream().toList(),
                result.charts().stream()
                        .filter(chart -> chart.id().equals("losses")
                                && chart.traces().getFirst().x().size() > 1)
                        .map(chart -> Chart.of(
                                        chart.id(),
                                        msg("Real losses, compared with the target and the unavoidable level"),
                                        chart.x(),
                                        chart.y())
                                .add(chart.traces().getFirst())
                                .build())
                        .toList());
    }
}
