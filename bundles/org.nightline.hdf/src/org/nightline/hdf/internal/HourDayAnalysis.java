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
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Calculates the factor that converts night leakage to daily leakage, from the pressure at the average zone point. */
public final class HourDayAnalysis implements Analysis {
    private static final Setting<Double> NIGHT_HOUR = Setting.of(
            "nightHour",
            msg("Night hour"),
            Amount.whole(Unit.HOUR_OF_DAY, 0, 23),
            msg(
                    "The hour of minimum night flow: 3 is 03:00 to 04:00. Left blank, it comes from the inflow, or else is 3."));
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
        return tr("The factor that turns night leakage into a day's, and where to log the zone's pressure.");
    }

    @Override
    public List<Section> sections() {
        return List.of(
                Section.of(msg("Factor"), Common.N1, NIGHT_HOUR),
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
    public Result run(Snapshot input, Cancellation cancellation) {
        Result.Builder result = Result.builder();
        Optional<Series> azp = input.series(Role.AZP);
        if (azp.isPresent()) {
            factor(input, days(input, azp.get(), result, cancellation), result);
        } else {
            Message message = msg(
                    "The factor needs a day of pressure at the AZP. Import a logger file, or give a channel the role of AZP pressure.");
            if (!AverageZonePoint.hasInput(input)) {
                throw new Refusal(message, Finding.READINGS);
            }
            result.add(Finding.info(message).aboutReadings());
        }
        AverageZonePoint.addTo(result, input);
        return result.build();
    }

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
                    msg(
                            "No day has 24 complete hours of AZP pressure. Log it from midnight to midnight, and check the exclusions."),
                    Finding.READINGS);
        }
        if (days.size() < logged.size()) {
            result.add(Finding.info(msg(
                            "Days left out, for want of 24 complete hours of pressure: {count} of {total}.",
                            logged.size() - days.size(),
                            logged.size()))
                    .aboutReadings());
        }
        if (assumed > 0 && !input.entered(NIGHT_HOUR)) {
            result.add(Finding.info(
                            assumed == days.size()
                                    ? msg("The night hour is taken as 03:00 to 04:00, since no inflow shows it.")
                                    : msg(
                                            "The night hour is taken as 03:00 to 04:00 on {count} of the days, where no inflow shows it.",
                                            assumed))
                    .about(NIGHT_HOUR));
        }
        List<PressureDay> pressurised =
                days.stream().filter(day -> day.nightPressure() > 0).toList();
        if (pressurised.isEmpty()) {
            throw new Refusal(
                    msg(
                            "The AZP has no pressure in the night hour, so there is no night leakage to scale. Enter an hour in which the zone is supplied."),
                    NIGHT_HOUR);
        }
        if (pressurised.size() < days.size()) {
            result.add(Finding.warning(msg(
                            "Days left out, since the AZP has no pressure in their night hour: {count}.",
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
                        .note(msg("The mean of the complete days, at the zone's N1.")))
                .add(Figure.of("minimumHourDayFactor", msg("Lowest day"), factor.getMin(), FactorTablesAndCharts.FACTOR)
                        .headline())
                .add(Figure.of(
                                "maximumHourDayFactor",
                                msg("Highest day"),
                                factor.getMax(),
                                FactorTablesAndCharts.FACTOR)
                        .headline())
                .add(Figure.of(
                                "nightPressure",
                                msg("Night pressure"),
                                Statistics.median(days, PressureDay::nightPressure),
                                Unit.PRESSURE)
                        .note(msg("The median of the days.")))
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
                        .note(msg("The hour in which the night minimum most typically starts.")))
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
            result.add(Finding.info(msg("The factor is over 24, as it is where pressure is lowered at night.")));
        } else if (factor.getAverage() < 12) {
            result.add(Finding.warning(
                            msg(
                                    "The factor is far under the 18 to 22 of a gravity zone. Check the pressure logger, and whether supply stops by day."))
                    .aboutReadings());
        }
    }
}
