package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.ControlEffect;

/** Shows how the saving rises, and the critical point pressure falls, as more days are excluded as abnormal. */
public record AbnormalDaysTradeOff(List<Row> rows, int allowed) {
    private static final int MOST_ROWS = 6;

    record Row(int days, double saving, double lowestCritical) {}

    /** @param best gives the effect of the best settings for a number of excluded days */
    public static AbnormalDaysTradeOff of(
            int days, int allowed, IntFunction<ControlEffect> best, Cancellation cancellation) {
        // Past about a tenth of the days, it is the level of service that is being lowered.
        int most = Math.min(days - 1, Math.max(3, days / 10));
        return new AbnormalDaysTradeOff(
                IntStream.concat(
                                IntStream.of(0, allowed),
                                IntStream.range(0, MOST_ROWS - 1).map(row ->
                                        (int) Math.round(Math.pow(most, row / (MOST_ROWS - 2.0)))))
                        .distinct()
                        .sorted()
                        .mapToObj(excluded -> {
                            cancellation.check();
                            ControlEffect effect = best.apply(excluded);
                            return new Row(excluded, effect.saving(), effect.lowestCritical());
                        })
                        .toList(),
                allowed);
    }

    public Table table() {
        return Table.of("savingBySparedDays", msg("Effect of excluding days"), rows)
                .number("sparedDays", msg("Abnormal days excluded"), Unit.COUNT, Row::days)
                .number("dailySaving", msg("Leakage saving"), Unit.DAILY_VOLUME, Row::saving)
                .number(
                        "lowestCriticalPressure",
                        msg("Lowest critical point pressure"),
                        Unit.PRESSURE,
                        Row::lowestCritical)
                .build();
    }

    public Chart chart() {
        Doubles days = Doubles.of(rows, Row::days);
        Doubles savings = Doubles.of(rows, Row::saving);
        return Chart.of(
                        "sparing",
                        msg("Effect of excluding days"),
                        Axis.fromZero(msg("Abnormal days excluded"), Unit.COUNT),
                        Axis.fromZero(msg("Leakage saving"), Unit.DAILY_VOLUME))
                .right(Axis.fromZero(msg("Critical point pressure"), Unit.PRESSURE))
                .add(Trace.line(msg("Leakage saving"), Ink.LEAKAGE, days, savings))
                .add(Trace.of(Message.EMPTY, Trace.Style.POINTS, Ink.LEAKAGE, days, savings))
                .add(Trace.of(
                                msg("Lowest critical point pressure"),
                                Trace.Style.DASHED,
                                Ink.CRITICAL,
                                days,
                                Doubles.of(rows, Row::lowestCritical))
                        .onRight())
                .add(Marker.atX(msg("Present limit"), Ink.NEUTRAL, allowed))
                .build();
    }
}
