package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.assessment.Forecast;
import org.nightline.core.assessment.NonRevenueWater;
import org.nightline.core.assessment.Saving;
import org.nightline.core.assessment.WaterBalance;
import org.nightline.core.assessment.WaterBalance.Component;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Table;
import org.nightline.core.rules.Estimates;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.ZoneSum;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.run.Inputs;
import org.nightline.plot.balance.SupplyBars;
import org.nightline.report.document.Part;
import org.nightline.report.paper.Paper;
import org.nightline.report.paper.Png;

/** Writes the one-page summary of a zone or utility: its losses today, the programme, its losses afterwards, and the main caveats. */
final class SummaryPage {
    /** Caveats after these are the first to give way, where the page is full. */
    private static final int FIRST_CAVEATS = 4;

    private static final int MOST_CAVEATS = 8;
    private static final int MOST_NAMED = 3;
    /** A smaller saving, in m³/day, is none. */
    private static final double LEAST_SAVING = 0.01;

    private final Report report;
    private final Assessment assessment;
    private final Recommendation advice;
    private final DisplayUnits units;

    SummaryPage(Report report, Assessment assessment) {
        this.report = report;
        this.assessment = assessment;
        advice = assessment.programme().recommendation();
        units = assessment.subject().units();
    }

    /**
     * Writes the page below its heading.
     *
     * @param ofReadings the caveats about the age of the readings and new bursts
     * @return the parts that can be left out, the most important first. The rest of the report has each of them.
     */
    List<Part> write(List<Message> ofReadings, Cancellation cancellation) {
        Optional<NonRevenueWater> today = assessment.nonRevenueWater();
        report.paragraph(today.map(this::lead).orElseGet(() -> leakageAlone(cancellation)), Part.Tone.LEAD);
        today.ifPresent(known -> report.tiles(figures(known), units));

        today.map(NonRevenueWater::balance).filter(SupplyBars::suits).ifPresent(this::whereTheWaterGoes);
        report.heading(msg("The programme"), 3);
        report.paragraph(
                Message.sentences(
                        advice.headlineMessage(), today.map(this::afterwards).orElse(Message.EMPTY), fading()),
                Part.Tone.PLAIN);
        // A table has the report's currency, which is not this subject's where utilities differ in theirs.
        Optional<Table> actions = assessment.programme().firstActions().filter(table -> units.equals(report.units));
        List<Part> programme = report.added(() -> report.onlyInPrint(() -> {
            if (today.isEmpty() || actions.isEmpty()) {
                report.tiles(advice.figures(), units);
            }
            actions.ifPresent(table -> report.parts.add(new Part.Listing(table, Part.Listing.ALL)));
        }));
        List<Part> caveats = caveats(ofReadings);
        int kept = Math.min(FIRST_CAVEATS, caveats.size());
        return Stream.of(caveats.subList(Math.min(1, kept), kept), programme, caveats.subList(kept, caveats.size()))
                .flatMap(List::stream)
                .toList();
    }

    private Message lead(NonRevenueWater today) {
        WaterBalance balance = today.balance();
        double real = balance.daily(Component.REAL);
        return Message.sentences(
                today.statement(),
                real > 0 && balance.daily(Component.APPARENT) > 0
                        ? msg("Leakage, or real losses, makes up {share} of NRW.", percent(100 * real / today.daily()))
                        : Message.EMPTY,
                today.ili()
                        .filter(ili -> ili.amount().orElseThrow() > 1)
                        .map(ili -> msg(
                                "The network leaks about {ili} times as much as is technically unavoidable.",
                                units.quantity(ili.amount().orElseThrow(), Unit.NONE.significant(2))))
                        .orElse(Message.EMPTY));
    }

    private Message percent(double value) {
        return units.quantity(value, Unit.PERCENT.decimals(0));
    }

    /** Says what is known where there is neither an audit nor bills. */
    private Message leakageAlone(Cancellation cancellation) {
        Inputs subject = assessment.subject();
        ZoneSum leakage = ZoneSum.of(subject, SharedFigures.DAILY_LEAKAGE, cancellation);
        Message volume = units.quantity(leakage.total(), Unit.DAILY_VOLUME);
        boolean isKnown = leakage.counted() > 0
                && leakage.total() >= 0
                && !subject.isInDoubt(SharedFigures.DAILY_LEAKAGE, cancellation);
        return Message.sentences(
                !isKnown
                        ? Message.EMPTY
                        : leakage.counted() == leakage.zones()
                                ? msg(
                                        "The night flows show an average leakage of {volume} over the logged period.",
                                        volume)
                                : msg(
                                        "The night flows of {counted} of the {zones} zones show an average leakage of {volume} over the logged period.",
                                        leakage.counted(),
                                        leakage.zones(),
                                        volume),
                msg(
                        "Non-revenue water (NRW) is not known, because that needs either a water audit or the inflow and the bills of the same months."));
    }

    private List<Figure> figures(NonRevenueWater today) {
        WaterBalance.Volume volume = today.balance().of(Component.NON_REVENUE).orElseThrow();
        List<Figure> figures =
                new ArrayList<>(List.of(Figure.of("nonRevenueToday", msg("NRW today"), today.daily(), Unit.DAILY_VOLUME)
                        .margin(today.balance().daily(volume.margin()))
                        .alarmingIf(today.daily() < 0)
                        .caveat(msg("{share} of the water supplied", units.quantity(today.percent(), Unit.PERCENT)))));
        today.ili().ifPresent(figures::add);
        if (volume.annualValue() > 0) {
            figures.add(Figure.of("nonRevenueValue", msg("Value of NRW"), volume.annualValue(), Unit.MONEY_A_YEAR));
        }
        assessment
                .after()
                .ifPresent(after -> figures.add(
                        Figure.of("nonRevenueAfter", msg("NRW after the programme"), after.likely(), after.unit())
                                .caveat(msg(
                                        "{share} of the water supplied",
                                        units.quantity(after.percent(), after.percentUnit())))));
        return figures;
    }

    private void whereTheWaterGoes(WaterBalance balance) {
        var bars = new SupplyBars(
                balance,
                assessment.after().map(after -> after.saving().likely()).orElse(0.0),
                units,
                Paper.TEXT);
        Message title = msg("Where the water goes");
        report.onlyInPrint(() -> {
            report.heading(title, 3);
            report.parts.add(new Part.Drawing(
                    title,
                    false,
                    bars.lines() * Png.LINE_HEIGHT,
                    (paper, width, height) -> bars.paint(paper, width),
                    Optional.empty()));
        });
    }

    private Message fading() {
        return assessment
                .programme()
                .forecast()
                .fadedYear()
                .map(year -> year.saving() < LEAST_SAVING
                        ? msg(
                                "{isCalendar, select, true {Without further work, nothing of the saving is left by {year}.} other {Without further work, nothing of the saving is left by year {year}.}}",
                                year.isCalendarYear(),
                                year.number())
                        : msg(
                                "{isCalendar, select, true {Without further work, the saving shrinks to about {saving} by {year}.} other {Without further work, the saving shrinks to about {saving} by year {year}.}}",
                                year.isCalendarYear(),
                                units.quantity(year.saving(), Estimates.WATER),
                                year.number()))
                .orElse(Message.EMPTY);
    }

    private Message afterwards(NonRevenueWater today) {
        Forecast forecast = assessment.programme().forecast();
        Saving covered = today.covered(forecast.savings());
        boolean isPartial = forecast.savings().keySet().stream().anyMatch(today.zonesLeftOut()::contains);
        return assessment
                .after()
                .map(after -> after.saving().likely() < today.daily() / 100
                        ? msg("This would lower NRW by less than 1%.")
                        : Message.sentences(
                                msg(
                                        "NRW would then fall to about {likely}, within a range of {least} to {most}, if consumption and all other losses stay the same.",
                                        units.quantity(after.likely(), after.unit()),
                                        units.bareQuantity(after.least(), after.unit()),
                                        units.quantity(after.most(), after.unit())),
                                forecast.includesApproved()
                                        ? msg(
                                                "That forecast includes the approved actions that are not yet finished, which bring the saving to about {saving}.",
                                                units.quantity(covered.likely(), Estimates.WATER))
                                        : Message.EMPTY,
                                isPartial
                                        ? msg("Savings in zones whose NRW is not known are not included.")
                                        : Message.EMPTY))
                .orElse(
                        covered.likely() > 0
                                ? msg(
                                        "NRW after the programme cannot be estimated, because the saving from the latest night flows is more than the real losses in the water balance.")
                                : isPartial
                                        ? msg(
                                                "NRW after the programme cannot be estimated, because the work is in zones whose NRW is not known.")
                                        : Message.EMPTY);
    }

    /** Adds the caveats, and returns those that are not dangers, which always stay. */
    private List<Part> caveats(List<Message> ofReadings) {
        List<Message> ofLosses = assessment.warnings();
        List<Message> ofPlan = assessment.programme().caveats();
        List<Message> others = Stream.of(
                        ofReadings.stream(),
                        ofLosses.stream().limit(1),
                        ofPlan.stream().limit(1),
                        ofLosses.stream().skip(1).limit(2),
                        ofPlan.stream().skip(1))
                .flatMap(Function.identity())
                .distinct()
                .limit(MOST_CAVEATS)
                .toList();
        List<Message> risks = advice.riskMessages();
        if (risks.isEmpty() && others.isEmpty()) {
            return List.of();
        }
        report.heading(msg("Main caveats"), 3);
        report.bullet(
                Message.sentences(
                        Message.sentences(risks.subList(0, Math.min(MOST_NAMED, risks.size()))),
                        risks.size() > MOST_NAMED
                                ? msg(
                                        "See “Programme” for {count, plural, one {one further risk} other {# further risks}}.",
                                        risks.size() - MOST_NAMED)
                                : Message.EMPTY),
                true);
        return report.added(() -> others.forEach(caveat -> report.bullet(caveat, false)));
    }
}
