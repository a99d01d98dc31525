package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Baseline;
import org.nightline.core.Remedy;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Table;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.savings.Measurement;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.programme.savings.MeasuredWork;
import org.nightline.programme.savings.WorkChart;
import org.nightline.programme.savings.WorkNotes;
import org.nightline.programme.savings.WorkTables;

/** The pages that follow the first in a progress report, and the workbook from which the other party can check it. */
final class ProgressEvidence {
    private static final int MOST_CHARTED = 12;
    /** A sheet holds 1,048,576 rows. */
    private static final int ROWS_A_SHEET = 1_000_000;

    private record Night(String zone, DailyLeakage source, int day) {}

    private final Progress progress;
    private final ProgressTablesAndCharts shown;

    ProgressEvidence(Progress progress) {
        this.progress = progress;
        shown = new ProgressTablesAndCharts(progress);
    }

    List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        passages.add(new Passage(
                msg("Savings by month"),
                List.of(Message.sentences(
                        progress.baseline.basis() == Baseline.Basis.NRW
                                ? msg(
                                        "A month's saving is the baseline less the non-revenue water (NRW) of that month, added up over the zones. A zone is a district metered area (DMA).")
                                : msg(
                                        "A month's saving is the baseline less the leakage of that month, added up over the zones. A zone is a district metered area (DMA), and its leakage comes from its minimum night flow (MNF)."),
                        feeRule())),
                List.of(),
                List.of(shown.months()
                        .only("month", "baseline", "losses", "saved", "target", "runningSaved", "spent", "fee")),
                shown.charts()));
        passages.add(new Passage(
                msg("Actions"),
                List.of(),
                List.of(),
                List.of(shown.actions()
                        .only(
                                "zone",
                                "action",
                                "outcome",
                                "cost",
                                "forecastSaving",
                                "measuredSaving",
                                "lowSaving",
                                "highSaving")),
                List.of()));
        progress.zones.stream()
                .flatMap(zone -> zone.work().stream()
                        .filter(work -> work.saving().isPresent())
                        .map(work -> new Measured(work, zone.losses().leakage)))
                .sorted((one, other) -> other.work
                        .finished()
                        .orElseThrow()
                        .compareTo(one.work.finished().orElseThrow()))
                .limit(MOST_CHARTED)
                .map(this::measured)
                .forEach(passages::add);
        passages.add(new Passage(
                msg("Basis and data quality"),
                ProgressFindings.ofTheSaving(progress).stream()
                        .map(Finding::wording)
                        .toList(),
                ProgressFigures.of(progress).stream()
                        .filter(figure -> ProgressFigures.TERMS.contains(figure.id()))
                        .toList(),
                List.of(shown.zones()),
                List.of()));
        return passages;
    }

    /** Explains why the months' fees can be negative, and need not add up to the fee to date. */
    private Message feeRule() {
        return progress.months.stream()
                        .anyMatch(month -> progress.feeRate() * month.sum().saved() < 0)
                ? ProgressFigures.FEE_RULE
                : Message.EMPTY;
    }

    private record Measured(MeasuredWork work, DailyLeakage leakage) {}

    private Passage measured(Measured each) {
        Measurement.Saving saving = each.work.saving().orElseThrow();
        double forecast = each.work.forecast(Remedy.Range::likely);
        return new Passage(
                each.work.title().at(each.work.zone()),
                List.of(Message.sentences(
                        msg(
                                "The median daily leakage was {before} in the nights before the work, and {after} in the nights after it. The measured saving is {saving}, within a range of {low} to {high}.",
                                daily(saving.before().leakage()),
                                daily(saving.after().leakage()),
                                daily(saving.saving()),
                                progress.utility.units().bareQuantity(saving.low(), Unit.DAILY_VOLUME),
                                daily(saving.high())),
                        Double.isNaN(forecast) ? Message.EMPTY : msg("The forecast was {forecast}.", daily(forecast)),
                        WorkNotes.of(each.work, progress.utility.units()))),
                List.of(),
                List.of(),
                List.of(WorkChart.of(each.work, each.leakage)));
    }

    private Message daily(double amount) {
        return progress.utility.units().quantity(amount, Unit.DAILY_VOLUME);
    }

    List<Table> workbook() {
        return Stream.concat(
                        Stream.of(
                                shown.months(),
                                shown.actions(),
                                shown.zones(),
                                shown.zoneMonths(),
                                WorkTables.workings(progress.work),
                                WorkTables.nights(progress.work)),
                        progress.baseline.basis() == Baseline.Basis.LEAKAGE ? nights() : Stream.empty())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    /** Returns every night from the start of the baseline, from which each zone's months can be worked out again. */
    private Stream<Table> nights() {
        List<Night> all = progress.zones.stream()
                .flatMap(zone -> {
                    DailyLeakage source = zone.losses().leakage;
                    return IntStream.rangeClosed(
                                    ZoneLosses.day(progress.baseline.from()),
                                    source.isIntermittent() ? Integer.MIN_VALUE : source.lastDay())
                            .filter(source::has)
                            .mapToObj(day -> new Night(zone.name(), source, day));
                })
                .toList();
        return IntStream.iterate(0, from -> from < all.size(), from -> from + ROWS_A_SHEET)
                .mapToObj(from -> Table.of(
                                "nights",
                                msg("All nights"),
                                all.subList(from, Math.min(all.size(), from + ROWS_A_SHEET)))
                        .text("zone", msg("Zone"), Night::zone)
                        .date("date", msg("Date"), night -> LocalDate.ofEpochDay(night.day))
                        .number(
                                "minimumNightFlow",
                                msg("Minimum night flow (MNF)"),
                                Unit.FLOW,
                                night -> night.source.nightFlow(night.day))
                        .number("nightUse", msg("Night use"), Unit.FLOW, night -> night.source.nightUse())
                        .number(
                                "hourDayFactor",
                                msg("Hour-day factor"),
                                Unit.HOURS,
                                night -> night.source.hourDayFactor(night.day))
                        .number(
                                "dailyLeakage",
                                msg("Daily leakage"),
                                Unit.DAILY_VOLUME,
                                night -> night.source.leakage(night.day))
                        .build());
    }
}
