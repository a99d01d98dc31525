package org.nightline.pressure.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nightline.core.results.Table;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** A setting's saving over a plausible range of N1, and under both laws. */
record SavingRange(List<Row> rows) {
    record Row(double n1, Effect power, Optional<Effect> favad) {}

    static SavingRange of(Control control, LoggedDay day, Site site) {
        double own = site.law().n1();
        return new SavingRange(DoubleStream.of(-0.5, -0.25, 0, 0.25, 0.5)
                .map(step -> Math.clamp(own + step, Math.min(0.5, own), Math.max(2.5, own)))
                .distinct()
                .mapToObj(n1 -> new Row(
                        n1,
                        Effect.of(control, Hour.of(day, site.under(new LeakageLaw(n1, false)))),
                        LeakageLaw.suitsFavad(n1)
                                ? Optional.of(Effect.of(control, Hour.of(day, site.under(new LeakageLaw(n1, true)))))
                                : Optional.empty()))
                .toList());
    }

    DoubleSummaryStatistics savings() {
        return rows.stream()
                .flatMap(row -> Stream.concat(Stream.of(row.power()), row.favad().stream()))
                .mapToDouble(Effect::saving)
                .summaryStatistics();
    }

    String text(DisplayUnits units) {
        return units.number(savings().getMin(), Unit.DAILY_VOLUME) + " to "
                + units.number(savings().getMax(), Unit.DAILY_VOLUME);
    }

    Table table() {
        return Table.of("range", "Range", rows)
                .number("n1", "N1", Unit.NONE.decimals(2), Row::n1)
                .number(
                        "dailySaving",
                        "Saving, N1 law",
                        Unit.DAILY_VOLUME,
                        row -> row.power().saving())
                .number(
                        "dailySavingFavad",
                        "Saving, FAVAD",
                        Unit.DAILY_VOLUME,
                        row -> row.favad().map(Effect::saving).orElse(Double.NaN))
                .number(
                        "minimumCriticalPressure",
                        "Lowest critical pressure",
                        Unit.PRESSURE,
                        row -> row.power().lowestCritical())
                .build();
    }
}
