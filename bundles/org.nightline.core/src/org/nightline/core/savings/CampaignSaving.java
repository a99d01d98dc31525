package org.nightline.core.savings;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The figures by which a comparison of two campaigns of a zone shows what was saved between them. */
public final class CampaignSaving {
    private CampaignSaving() {}

    /** Returns none where either campaign has no valid night. */
    public static List<Figure> figures(Snapshot first, Snapshot second) {
        return SavingMethod.of(first)
                .between(DailyLeakage.of(first), DailyLeakage.of(second), WorkPeriod.ofAll(first.actions()))
                .map(CampaignSaving::figures)
                .orElse(List.of());
    }

    private static List<Figure> figures(Measurement.Saving saving) {
        Message range = saving.isMarginAssumed()
                ? msg("The range is assumed, because the zone's history before the work is too short.")
                : msg("The range comes from the changes that the first campaign shows over the same length of time.");
        return List.of(
                Figure.of("measuredSaving", msg("Measured saving"), saving.saving(), Unit.DAILY_VOLUME)
                        .headline()
                        .note(
                                msg(
                                        "The fall in the median daily leakage between the nights on which the two campaigns are nearest. It includes the effect of any repairs.")),
                Figure.of("lowMeasuredSaving", msg("Measured saving, low case"), saving.low(), Unit.DAILY_VOLUME)
                        .headline()
                        .note(range),
                Figure.of("highMeasuredSaving", msg("Measured saving, high case"), saving.high(), Unit.DAILY_VOLUME)
                        .headline()
                        .note(range),
                Figure.text(
                                "measuredOutcome",
                                msg("Outcome"),
                                Message.joined(
                                        "; ",
                                        Stream.of(
                                                        saving.isConfirmed()
                                                                ? msg("Saving confirmed")
                                                                : msg("No saving confirmed"),
                                                        saving.isMarginAssumed() ? msg("range assumed") : Message.EMPTY,
                                                        saving.daytime() == Measurement.Daytime.FELL_LESS
                                                                ? msg("only the daytime fall is counted")
                                                                : Message.EMPTY)
                                                .filter(part -> !part.isEmpty())
                                                .toList()))
                        .headline()
                        .note(msg("A saving is confirmed when its low case is above zero.")));
    }
}
