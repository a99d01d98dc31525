package org.nightline.hdf.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.Statistics;
import org.nightline.core.rules.Supply;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Calculates the factor that converts night leakage to daily leakage, from the pressure at the average zone point. */
public final class HourDayAnalysis implements Analysis, PagePlacement {
    private static final Setting<Double> NIGHT_HOUR = Setting.of(
            "nightHour",
            msg("Night hour"),
            Amount.whole(Unit.HOUR_OF_DAY, 0, 23),
            msg(
                    "This is the hour of minimum night flow (MNF), where 3 means 03:00 to 04:00. If it is blank, the hour is found from the inflow, or is taken as 3 where no inflow is logged."));
    private static final int USUAL_HOUR = 3;

    @Override
    public String id() {
        return "hdf";
    }

    @Override
    public String title() {
        return tr("Hour-day factor");
    }

    @Override
    public String summary() {
        return tr(
                "Finds the factor that converts night leakage to daily leakage, and the average zone point (AZP) at which to log pressure.");
    }

    @Override
    public List<Section> sections() {
        return List.of(
                Section.of(msg("Hour-day factor"), Common.N1, NIGHT_HOUR),
                AverageZonePoint.ZONE,
                AverageZonePoint.SYSTEM,
                NightWindow.SECTION);
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.AZP, Role.INFLOW);
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return false;
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.PRESSURE;
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        Result.Builder result = Result.builder();
        Optional<Series> azp = input.series(Role.AZP);
        if (azp.isPresent()) {
            List<PressureDay> days = days(input, azp.get(), result, cancellation);
            if (!days.isEmpty()) {
                factor(input, days, result);
            }
        } else {
            Message message =
                    msg("The hour-day factor needs at least one day of pressure at the average zone point (AZP).")
                            .followedByInstruction(
                                    msg("Import a logger file, or assign the AZP pressure role to a channel."));
            if (!AverageZonePoint.hasInput(input)) {
                throw new Refusal(message, Finding.READINGS);
            }
            result.add(Finding.info(message).aboutReadings());
        }
        AverageZonePoint.addTo(result, input);
        return result.build();
    }

    /** Returns no days for a zone that is not supplied at night, since that is no fault of its inputs. */
    private static List<PressureDay> days(
            Snapshot input, Series azp, Result.Builder result, Cancellation cancellation) {
        Optional<Series> inflow = input.entered(NIGHT_HOUR) ? Optional.empty() : input.series(Role.INFLOW);
        NightWindow window = NightWindow.of(input);
        int hour = input.find(NIGHT_HOUR).map(Double::intValue).orElse(USUAL_HOUR);
        List<PressureDay> days = new ArrayList<>();
        List<LocalDate> logged = azp.days();
        int assumed = 0;
        for (LocalDate date : logged) {
            cancellation.check();
            Optional<double[]> hours = azp.hours(date);
            if (hours.isPresent()) {
                Optional<PressureDay> measured = inflow.flatMap(series -> window.minimum(series, date))
                        .flatMap(minimum -> PressureDay.at(minimum, azp, hours.get()));
                assumed += measured.isEmpty() ? 1 : 0;
                days.add(measured.orElseGet(
                        () -> new PressureDay(date, hours.get(), LocalTime.of(hour, 0), hours.get()[hour])));
            }
        }
        if (days.isEmpty()) {
            throw new Refusal(
                    msg("No day has 24 complete hours of pressure at the average zone point (AZP).")
                            .followedByInstruction(
                                    msg(
                                            "Log the pressure from midnight to midnight, and check whether readings have been excluded.")),
                    Finding.READINGS);
        }
        if (days.size() < logged.size()) {
            result.add(Finding.info(msg(
                            "{count, plural, one {# of the {total} days is left out, because it does not have 24 complete hours of pressure.}"
                                    + " other {# of the {total} days are left out, because they do not have 24 complete hours of pressure.}}",
                            logged.size() - days.size(),
                            logged.size()))
                    .aboutReadings());
        }
        if (assumed > 0 && !input.entered(NIGHT_HOUR)) {
            result.add(Finding.info(
                            assumed == days.size()
                                    ? msg(
                                            "The night hour is assumed to be 03:00 to 04:00, because it cannot be found from the inflow.")
                                    : msg(
                                            "The night hour is assumed to be 03:00 to 04:00 on {count, plural, one {# day} other {# days}} when it cannot be found from the inflow.",
                                            assumed))
                    .about(NIGHT_HOUR));
        }
        List<PressureDay> pressurised =
                days.stream().filter(day -> day.nightPressure() > 0).toList();
        if (pressurised.isEmpty()
                && !input.entered(NIGHT_HOUR)
                && Supply.of(input).filter(Supply::isIntermittent).isPresent()) {
            result.add(Finding.info(
                            msg(
                                    "The supply is intermittent and there is no pressure at night, so the hour-day factor does not apply. The zone's losses can be calculated from its inflow and billing, as non-revenue water (NRW)."))
                    .aboutReadings());
            return pressurised;
        }
        if (pressurised.isEmpty()) {
            throw new Refusal(
                    msg(
                            "There is no pressure at the average zone point (AZP) in the night hour, so the factor cannot be calculated. The night hour must be an hour in which the zone is supplied."),
                    NIGHT_HOUR);
        }
        if (pressurised.size() < days.size()) {
            result.add(Finding.warning(msg(
                            "{count, plural, one {# day is} other {# days are}} left out, because there is no pressure at the average zone point (AZP) in the night hour.",
                            days.size() - pressurised.size()))
                    .aboutReadings());
        }
        return pressurised;
    }

    private static void factor(Snapshot input, List<PressureDay> days, Result.Builder result) {
        double n1 = input.get(Common.N1);
        var presentation = new FactorTablesAndCharts(days, n1);
        DoubleSummaryStatistics factor = presentation.factors(n1);
        // Counted from the window's start, since it may cross midnight.
        int opens = Math.floorDiv(NightWindow.of(input).start(), LocalClock.HOUR);
        double meanPressure = days.stream()
                .flatMapToDouble(day -> Arrays.stream(day.hours()))
                .average()
                .orElseThrow();
        result.add(Figure.of("hourDayFactor", msg("Hour-day factor"), factor.getAverage(), FactorTablesAndCharts.FACTOR)
                        .headline()
                        .note(msg("The mean factor of all complete days, at the zone's leakage exponent N1.")))
                .add(Figure.of(
                                "minimumHourDayFactor",
                                msg("Lowest daily factor"),
                                factor.getMin(),
                                FactorTablesAndCharts.FACTOR)
                        .headline())
                .add(Figure.of(
                                "maximumHourDayFactor",
                                msg("Highest daily factor"),
                                factor.getMax(),
                                FactorTablesAndCharts.FACTOR)
                        .headline())
                .add(Figure.of(
                                "nightPressure",
                                msg("Average zone night pressure (AZNP)"),
                                Statistics.median(days, PressureDay::nightPressure),
                                Unit.PRESSURE)
                        .note(msg("The median of all complete days.")))
                .add(Figure.of("meanPressure", msg("Mean pressure"), meanPressure, Unit.PRESSURE))
                .add(Figure.of(
                                "nightHour",
                                msg("Night hour"),
                                Math.floorMod(
                                        opens
                                                + (int) Statistics.median(
                                                        days,
                                                        day -> Math.floorMod(
                                                                day.night().getHour() - opens, 24)),
                                        24),
                                Unit.HOUR_OF_DAY)
                        .note(msg("The hour in which the minimum night flow (MNF) typically starts.")))
                .add(Figure.of("days", msg("Complete days"), days.size(), Unit.COUNT))
                .add(Proposal.of(msg("Use the logged mean as the average pressure"))
                        .set(Common.AVERAGE_PRESSURE, Math.rint(10 * meanPressure) / 10))
                .add(presentation.factorChart())
                .add(presentation.pressureChart())
                .add(presentation.daysTable())
                .add(presentation.rangeTable())
                .add(presentation.hoursTable());
        Optional<Finding> outlier = HourDayFactor.doubt(
                days.stream().mapToDouble(day -> day.factor(n1)).toArray(),
                day -> days.get(day).date());
        if (outlier.isPresent()) {
            result.add(outlier.get());
        } else if (factor.getAverage() > 24.5) {
            result.add(Finding.info(
                    msg("The hour-day factor is above 24, which is normal where the pressure is reduced at night.")));
        } else if (factor.getAverage() < 12) {
            result.add(Finding.warning(
                            msg(
                                    "The hour-day factor is far below the 18 to 22 that is usual in a gravity-fed zone. Check the pressure logger, and whether the supply stops during the day."))
                    .aboutReadings());
        }
    }
}
