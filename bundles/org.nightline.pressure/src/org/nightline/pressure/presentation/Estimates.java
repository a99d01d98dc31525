package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.FinancialAppraisal;
import org.nightline.pressure.design.MeanDayCharts;
import org.nightline.pressure.design.SiteSettings;
import org.nightline.pressure.design.SpotEstimate;
import org.nightline.pressure.design.ValveOption;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.design.ZoneDesign;

/** The results of zones that get a saving but no settings: those without pressure loggers, and those with several inlets. */
public final class Estimates {
    private Estimates() {}

    public static Result withoutLoggers(Snapshot input, Cancellation cancellation) {
        SpotEstimate estimate = SpotEstimate.of(input);
        Result.Builder result = Result.builder();
        Optional<Double> leakage =
                input.figure(SharedFigures.DAILY_LEAKAGE, cancellation).filter(daily -> daily >= 0);
        leakage.ifPresentOrElse(
                daily -> addSaving(
                        result,
                        daily * estimate.share(),
                        daily * estimate.lowShare(),
                        msg("estimate, subject to logging")),
                () -> result.add(Finding.warning(
                                msg(
                                        "The saving cannot be given as a volume, because the zone's leakage is not known from its night flow."))
                        .aboutReadings()));
        result.add(Figure.of(
                                "pressureSurplus",
                                msg("Surplus pressure at the critical point"),
                                estimate.surplus(),
                                Unit.PRESSURE)
                        .headline()
                        .alarmingIf(estimate.surplus() < 0)
                        .caveat(msg("from one reading"))
                        .note(msg("The reading at peak demand, less the minimum pressure.")))
                .add(Figure.of(
                                "leakageReduction",
                                msg("Reduction in leakage"),
                                100 * estimate.share(),
                                Unit.PERCENT.decimals(0))
                        .headline()
                        .higherIsBetter());
        return result.add(Finding.warning(
                                estimate.surplus() > 0
                                        ? msg("This estimate rests on one pressure reading and is subject to logging, so no settings are given.")
                                                .followedBy(
                                                        msg(
                                                                "A design needs a week of pressures at the inlet, the average zone point (AZP) and the critical point. No fire flow was checked."))
                                        : msg(
                                                "The critical point has no pressure above the minimum at peak demand, so a fixed-outlet PRV would save nothing."))
                        .about(SiteSettings.SPOT_PRESSURE))
                .build();
    }

    /** Estimates the saving as if all inlets were one. */
    public static void addForSeveralInlets(Result.Builder result, ZoneDesign design, int inlets) {
        String type =
                design.input().find(ValveSettings.CONTROL).orElse(design.types().getFirst());
        ValveOption option = design.option(type);
        addSaving(
                result,
                option.effect().saving(),
                option.range().savings().getMin(),
                msg("estimate for {count} inlets, without settings", inlets));
        result.add(Finding.warning(severalInlets(inlets)).about(SiteSettings.INLETS))
                .add(Table.of(
                                "controls",
                                msg("PRV types"),
                                design.types().stream().map(design::option).toList())
                        .message(
                                "control",
                                msg("PRV type"),
                                each -> design.device().label(each.control().id()))
                        .number(
                                "dailySaving",
                                msg("Leakage saving"),
                                Unit.DAILY_VOLUME,
                                each -> each.effect().saving())
                        .build())
                .add(Figure.text(
                        "estimatedControl",
                        msg("PRV type of the estimate"),
                        design.device().label(type)))
                .add(new MeanDayCharts(option.effect()).flows());
    }

    public static Message severalInlets(int count) {
        return msg(
                        "The zone has {count} inlets, so the saving from pressure management is only an estimate, with no settings and no place in the plan.",
                        count)
                .followedBy(
                        msg(
                                "A lower pressure at one inlet moves flow to the others, which only a network model can show."));
    }

    private static void addSaving(Result.Builder result, double likely, double low, Message caveat) {
        result.add(FinancialAppraisal.saving("dailySaving", msg("Leakage saving"), likely, Unit.DAILY_VOLUME)
                        .headline()
                        .caveat(caveat))
                .add(FinancialAppraisal.saving(
                        "lowestDailySaving", msg("Leakage saving, low case"), low, Unit.DAILY_VOLUME));
    }
}
