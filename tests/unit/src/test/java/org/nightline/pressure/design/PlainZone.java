package org.nightline.pressure.design;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.tests.Rig;

/**
 * A level zone whose figures can be worked out by hand. The inlet and the AZP are at 60 m, with no friction between
 * them. The night flow is 40 m³/h, of which 30 leak, so a metre less saves 0.5 m³/h, or 12 m³ a day. The critical point
 * loses Q² ÷ 1000 m, and the inflow is 100 m³/h from 06:00.
 */
public final class PlainZone {
    static final String HEADERS = "Inflow (m3/h),Inlet (m),AZP (m),Critical (m)";

    private PlainZone() {}

    public static String step(double flow) {
        return step(flow, 60);
    }

    public static String step(double flow, double inlet) {
        return flow + "," + inlet + "," + inlet + "," + (inlet - flow * flow / 1000);
    }

    public static double usualFlow(int hour) {
        return hour % 24 < 6 ? 40 : 100;
    }

    /** Solves H − (Q − 30 + H ÷ 2)² ÷ 1000 = 20 for the outlet H, and rounds it up. */
    public static double outletFor(double flow) {
        return outletFor(flow, 20);
    }

    /** The same for another pressure at the critical point. */
    public static double outletFor(double flow, double pressure) {
        double use = flow - 30;
        double b = use - 1000;
        return Math.ceil(100 * 2 * (-b - Math.sqrt(b * b - (use * use + 1000 * pressure)))) / 100;
    }

    /** @param odd the cells of some hours, by their number in the record */
    public static Result run(String settings, int days, Map<Integer, String> odd) {
        return run(settings, 24 * days, 60, hour -> odd.getOrDefault(hour, step(usualFlow(hour))));
    }

    public static Result run(String settings, int count, int minutes, IntFunction<Object> cells) {
        return Rig.run(
                "pressure",
                Rig.zone(
                        "inletElevation=0 azpElevation=0 criticalElevation=0 pressureIndependentNightFlow=10 "
                                + settings,
                        Rig.rows(HEADERS, count, minutes, cells)));
    }

    public static List<Integer> daysOf(Result result, String table) {
        return ((Column.Dates) Rig.column(result, table, "date"))
                .values().stream().map(date -> date.getDayOfYear() - 1).toList();
    }
}
