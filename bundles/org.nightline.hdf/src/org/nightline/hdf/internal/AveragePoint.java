package org.nightline.hdf.internal;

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
import org.nightline.core.units.Unit;

/** Finds the ground level at which to log a zone's average pressure, and averages zones. Source: WRC TT 184/02. */
final class AveragePoint {
    private static final Amount LEVEL = Amount.of(Unit.HEIGHT, -500, 9000);
    private static final Rows.Field WEIGHT = new Rows.Field("Connections", Amount.of(Unit.NONE, 0, 1e9));
    private static final String WEIGHTS =
            " Where connections are not known, give hydrants or length of mains in every row.";

    private static final Setting<List<Rows.Row>> BANDS = Setting.of(
                    "contourBands",
                    "Contour bands",
                    Rows.of(new Rows.Field("From", LEVEL), new Rows.Field("To", LEVEL), WEIGHT),
                    "The ground levels of each band, and its connections." + WEIGHTS)
            .own();
    private static final Setting<Double> INLET_HEAD = Setting.of(
                    "inletHead",
                    "Head at the inlet",
                    LEVEL,
                    "The inlet's ground level plus its mean pressure, or the reservoir's water level.")
            .own();
    private static final Setting<List<Rows.Row>> ZONES = Setting.of(
                    "zonePressures",
                    "Zones",
                    Rows.named("Zone", new Rows.Field("Pressure", Amount.of(Unit.PRESSURE, 0, 500)), WEIGHT),
                    "Each zone's average pressure, and its connections." + WEIGHTS)
            .own();

    static final Section ZONE = Section.of("Find the AZP", BANDS, INLET_HEAD);
    static final Section SYSTEM = Section.of("Pressure of several zones", ZONES);

    private AveragePoint() {}

    static boolean isAsked(Snapshot input) {
        return input.entered(BANDS) || input.entered(ZONES);
    }

    static void addTo(Result.Builder result, Snapshot input) {
        input.find(BANDS).ifPresent(bands -> {
            double level = weighted(bands, band -> (band.value(0) + band.value(1)) / 2, BANDS);
            result.add(Figure.of("averageGroundLevel", "Mean ground level", level, Unit.HEIGHT.decimals(1))
                    .headline()
                    .note("Log the AZP pressure at a hydrant near this level, in the middle of the zone."));
            input.find(INLET_HEAD).ifPresent(head -> {
                if (head <= level) {
                    throw new Refusal(
                            "The head at the inlet is not above the zone's mean ground level. It is a level, not a pressure: add the inlet's elevation.",
                            INLET_HEAD);
                }
                result.add(Figure.of("zonePressure", "Zone pressure", head - level, Unit.PRESSURE)
                        .headline()
                        .note("Inlet head less mean ground level, before friction."));
                result.add(Proposal.of("Use the zone pressure as the average pressure")
                        .set(Common.AVERAGE_PRESSURE, Math.rint(10 * (head - level)) / 10));
            });
        });
        input.find(ZONES)
                .ifPresent(zones -> result.add(Figure.of(
                                "systemPressure",
                                "System pressure",
                                weighted(zones, zone -> zone.value(0), ZONES),
                                Unit.PRESSURE)
                        .headline()
                        .note("The weighted mean of the zones' pressures.")));
    }

    private static double weighted(List<Rows.Row> rows, ToDoubleFunction<Rows.Row> value, Setting<?> setting) {
        double total = rows.stream().mapToDouble(row -> row.values().getLast()).sum();
        if (total == 0) {
            throw new Refusal(setting.mention() + " needs connections in one row at least.", setting);
        }
        return rows.stream()
                        .mapToDouble(
                                row -> value.applyAsDouble(row) * row.values().getLast())
                        .sum()
                / total;
    }
}
