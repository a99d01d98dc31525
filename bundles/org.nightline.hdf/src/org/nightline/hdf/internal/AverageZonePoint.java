package org.nightline.hdf.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Finds the ground level at which to log a zone's average pressure, and averages zones. Source: WRC TT 184/02. */
final class AverageZonePoint {
    private static final Amount LEVEL = Amount.of(Unit.HEIGHT, -500, 9000);
    private static final Rows.Field WEIGHT = new Rows.Field(msg("Connections"), Amount.of(Unit.NONE, 0, 1e9));
    private static final Message WEIGHTS = msg(
            "If the connections are not known, use the number of hydrants or the length of mains in every row instead.");

    private static final Setting<List<Rows.Row>> BANDS = Setting.of(
                    "contourBands",
                    msg("Contour bands"),
                    Rows.of(new Rows.Field(msg("From"), LEVEL), new Rows.Field(msg("To"), LEVEL), WEIGHT),
                    Message.sentences(
                            msg(
                                    "Give the lowest and highest ground level of each contour band, and its number of connections."),
                            WEIGHTS))
            .own();
    private static final Setting<Double> INLET_HEAD = Setting.of(
                    "inletHead",
                    msg("Head at the inlet"),
                    LEVEL,
                    msg(
                            "The head is the inlet's ground level plus its mean pressure, or the water level in the reservoir."))
            .own();
    private static final Setting<List<Rows.Row>> ZONES = Setting.of(
                    "zonePressures",
                    msg("Zone pressures"),
                    Rows.named(msg("Zone"), new Rows.Field(msg("Pressure"), Amount.of(Unit.PRESSURE, 0, 500)), WEIGHT),
                    Message.sentences(msg("Give each zone's average pressure and its number of connections."), WEIGHTS))
            .own()
            .alsoCalled("Zones");

    static final Section ZONE = Section.of(msg("Average zone point (AZP)"), BANDS, INLET_HEAD);
    static final Section SYSTEM = Section.of(msg("Average pressure of several zones"), ZONES);

    private AverageZonePoint() {}

    static boolean hasInput(Snapshot input) {
        return input.entered(BANDS) || input.entered(ZONES);
    }

    static void addTo(Result.Builder result, Snapshot input) {
        input.find(BANDS).ifPresent(bands -> {
            double level = weighted(bands, band -> (band.value(0) + band.value(1)) / 2, BANDS);
            result.add(
                    Figure.of("averageGroundLevel", msg("Mean ground level"), level, Unit.HEIGHT.decimals(1))
                            .headline()
                            .note(
                                    msg(
                                            "The average zone point (AZP) should be a hydrant near this level, in the middle of the zone.")));
            input.find(INLET_HEAD).ifPresent(head -> {
                if (head <= level) {
                    throw new Refusal(
                            msg(
                                    "The head at the inlet is not above the zone's mean ground level. The head must be the inlet's elevation plus its pressure, rather than the pressure alone."),
                            INLET_HEAD);
                }
                result.add(
                        Figure.of("zonePressure", msg("Estimated zone pressure"), head - level, Unit.PRESSURE)
                                .headline()
                                .note(
                                        msg(
                                                "The head at the inlet minus the mean ground level. Friction losses are not included.")));
                result.add(Proposal.of(msg("Use the zone pressure as the average pressure"))
                        .set(Common.AVERAGE_PRESSURE, Math.rint(10 * (head - level)) / 10));
            });
        });
        input.find(ZONES)
                .ifPresent(zones -> result.add(Figure.of(
                                "systemPressure",
                                msg("Average system pressure"),
                                weighted(zones, zone -> zone.value(0), ZONES),
                                Unit.PRESSURE)
                        .headline()
                        .note(msg("The mean of the zones' pressures, weighted by their connections."))));
    }

    private static double weighted(List<Rows.Row> rows, ToDoubleFunction<Rows.Row> value, Setting<?> setting) {
        double total = rows.stream().mapToDouble(row -> row.values().getLast()).sum();
        if (total == 0) {
            throw new Refusal(
                    msg("{setting} needs at least one row with more than zero connections.", setting.quotedLabel()),
                    setting);
        }
        return rows.stream()
                        .mapToDouble(
                                row -> value.applyAsDouble(row) * row.values().getLast())
                        .sum()
                / total;
    }
}
