package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.assessment.Forecast;
import org.nightline.core.assessment.Programme;
import org.nightline.core.assessment.ProgrammeSource;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Estimates;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.SettingText;
import org.nightline.report.document.Part;

/** Writes the chapter on the programme: its actions, its years beside those of any alternative, and how sure it is. */
final class ProgrammeChapter {
    /** More lines than these could not be told apart in a chart. */
    private static final int MOST_ALTERNATIVES = 5;

    /**
     * An option of the utility, such as another budget.
     *
     * @param changed the inputs that it changes
     */
    record Alternative(String name, Inputs inputs, List<Setting<?>> changed) {}

    private record Variant(Message name, Message difference, Forecast forecast) {}

    private final Report report;
    private final Assessment assessment;
    private final Programme programme;

    ProgrammeChapter(Report report, Assessment assessment) {
        this.report = report;
        this.assessment = assessment;
        programme = assessment.programme();
    }

    void write(List<Alternative> alternatives, Cancellation cancellation) {
        Recommendation advice = programme.recommendation();
        if (advice.summary().isEmpty() && advice.figures().isEmpty()) {
            return;
        }
        report.heading(msg("Programme"), 1);
        report.paragraph(advice.headlineMessage(), Part.Tone.LEAD);
        report.tiles(advice.figures());
        advice.riskMessages().forEach(risk -> report.bullet(risk, true));
        advice.summary().stream().limit(1).forEach(this::passage);
        List<Message> remarks = new ArrayList<>();
        List<Variant> variants = variants(alternatives, remarks, cancellation);
        programme.byYear().ifPresent(passage -> {
            passage(passage);
            if (variants.size() == 1) {
                leakageChart(variants);
            }
        });
        if (variants.size() > 1 || !remarks.isEmpty()) {
            report.heading(msg("Alternative programmes"), 2);
        }
        if (variants.size() > 1) {
            compare(variants);
        }
        remarks.forEach(remark -> report.paragraph(remark, Part.Tone.PLAIN));
        advice.summary().stream().skip(1).forEach(this::passage);
    }

    /** A utility's workbook has the plan's complete tables in place of these. */
    private void passage(Passage passage) {
        if (assessment.subject().parts().size() > 1 && !passage.tables().isEmpty()) {
            report.passage(Passage.of(passage.titleMessage(), passage.paragraphMessages()), 2);
            report.onlyInPrint(() -> report.content(
                    new Passage(
                            passage.titleMessage(), List.of(), passage.figures(), passage.tables(), passage.charts()),
                    Part.Listing.ALL,
                    UnaryOperator.identity()));
        } else {
            report.passage(passage, 2);
        }
    }

    /** Returns the recommended programme, and then each alternative that leads to another. */
    private List<Variant> variants(List<Alternative> alternatives, List<Message> remarks, Cancellation cancellation) {
        Forecast own = programme.forecast();
        List<Variant> variants =
                new ArrayList<>(List.of(new Variant(msg("Recommended programme"), Message.EMPTY, own)));
        Optional<ProgrammeSource> planner =
                Assessment.planner(assessment.subject().context().catalog());
        for (Alternative alternative : planner.isPresent() ? alternatives : List.<Alternative>of()) {
            if (variants.size() > MOST_ALTERNATIVES) {
                remarks.add(msg(
                        "The alternative “{name}” is not shown, because the report compares at most {count} alternatives.",
                        alternative.name,
                        MOST_ALTERNATIVES));
                continue;
            }
            try {
                Forecast forecast = planner.get().forecast(alternative.inputs, cancellation);
                if (!isSame(forecast, own)) {
                    variants.add(new Variant(verbatim(alternative.name), difference(alternative), forecast));
                }
            } catch (Refusal refusal) {
                remarks.add(msg(
                        "The alternative “{name}” gives no programme. {reason}", alternative.name, refusal.wording()));
            }
        }
        return variants;
    }

    private static boolean isSame(Forecast one, Forecast other) {
        return one.years().equals(other.years())
                && one.figures().stream()
                        .map(Figure::value)
                        .toList()
                        .equals(other.figures().stream().map(Figure::value).toList());
    }

    private Message difference(Alternative alternative) {
        return Message.joined(
                "; ",
                alternative.changed.stream()
                        .flatMap(setting -> alternative.inputs.layers().find(setting).stream()
                                .map(found -> Message.deferred(() -> (Appendix.value(
                                                                setting,
                                                                SettingText.withNames(
                                                                        setting, found, alternative.inputs),
                                                                report.units)
                                                        + " " + report.units.symbol(setting.unit()))
                                                .strip())
                                        .at(setting.labelMessage())))
                        .toList());
    }

    private void compare(List<Variant> variants) {
        report.paragraph(
                msg("Each alternative is the best programme that can be made with its own budget or assumptions."),
                Part.Tone.PLAIN);
        Table.Builder<Variant> totals = named(
                        "alternatives",
                        msg("The recommended programme and its alternatives").withBrief(msg("Alternative programmes")),
                        variants)
                .message("difference", msg("What differs"), Variant::difference);
        Set<String> seen = new HashSet<>();
        variants.stream()
                .flatMap(variant -> variant.forecast.figures().stream())
                .filter(figure -> seen.add(figure.id()))
                .forEach(column -> totals.number(
                        column.id(),
                        column.labelMessage(),
                        column.unit(),
                        variant -> variant.forecast.figures().stream()
                                .filter(figure -> figure.id().equals(column.id()))
                                .flatMapToDouble(figure -> figure.amount().stream())
                                .findFirst()
                                .orElse(Double.NaN)));
        totals.message("nonRevenueAfter", assessment.headingAfter(), variant -> assessment.cellAfter(variant.forecast));
        report.parts.add(new Part.Listing(totals.build(), Part.Listing.ALL));
        if (variants.stream()
                .flatMap(variant -> variant.forecast.years().stream().skip(1))
                .anyMatch(year -> year.spending() > 0)) {
            byYear(
                    "spendingByYear",
                    msg("Cost of each programme by year"),
                    variants,
                    Unit.MONEY,
                    year -> year.spending() > 0 ? year.spending() : Double.NaN);
        }
        byYear(
                "leakageByYear",
                msg("Leakage with each programme by year"),
                variants,
                Estimates.WATER,
                Forecast.Year::leakageWith);
        leakageChart(variants);
    }

    private static Table.Builder<Variant> named(String id, Message title, List<Variant> variants) {
        return Table.of(id, title, variants).message("programme", msg("Programme"), Variant::name);
    }

    /** Returns the number of the first year. Programmes that do not start in the same calendar year are both counted from 1. */
    private static int firstYear(List<Variant> variants) {
        List<Integer> firsts = variants.stream()
                .flatMap(variant -> variant.forecast.years().stream().limit(1))
                .map(Forecast.Year::number)
                .distinct()
                .toList();
        return firsts.size() == 1 ? firsts.getFirst() : 1;
    }

    private void byYear(
            String id, Message title, List<Variant> variants, Unit unit, ToDoubleFunction<Forecast.Year> value) {
        List<Integer> years = variants.stream()
                .flatMap(variant -> IntStream.range(0, variant.forecast.years().size())
                        .filter(i -> !Double.isNaN(
                                value.applyAsDouble(variant.forecast.years().get(i))))
                        .boxed())
                .distinct()
                .sorted()
                .toList();
        Table.Builder<Variant> table = named(id, title, variants);
        years.forEach(i -> table.number(
                "year" + i,
                msg("Year {year}", firstYear(variants) + i),
                unit,
                variant -> i < variant.forecast.years().size()
                        ? value.applyAsDouble(variant.forecast.years().get(i))
                        : Double.NaN));
        if (!years.isEmpty()) {
            report.parts.add(new Part.Listing(table.build(), Part.Listing.ALL));
        }
    }

    private void leakageChart(List<Variant> variants) {
        int first = firstYear(variants);
        Chart.Builder chart = Chart.of(
                "programmeLeakage",
                msg("Forecast leakage by year"),
                Axis.of(msg("Year"), Unit.CALENDAR_YEAR),
                Axis.fromZero(msg("Leakage"), Unit.DAILY_VOLUME));
        for (Variant variant : variants) {
            List<Forecast.Year> years = variant.forecast.years().stream()
                    .filter(year -> !Double.isNaN(year.leakageWith()))
                    .toList();
            Doubles x = Doubles.of(years.size(), i -> first + i);
            if (variant == variants.getFirst()) {
                if (years.size() < 2) {
                    return;
                }
                chart.add(Trace.of(
                        msg("Without the programme"),
                        Trace.Style.DASHED,
                        Ink.NEUTRAL,
                        x,
                        Doubles.of(years, Forecast.Year::leakageWithout)));
            }
            chart.add(Trace.line(
                    variant.name,
                    Ink.inTurn(variants.indexOf(variant)),
                    x,
                    Doubles.of(years, Forecast.Year::leakageWith)));
        }
        report.chart(chart.build());
    }

    /** Writes the reasons for each action. Its charts are captioned with its name, since many look alike. */
    void evidence() {
        for (Passage passage : programme.recommendation().evidence()) {
            report.heading(passage.titleMessage(), 2);
            report.content(
                    passage, Part.Listing.ALL, title -> msg("{caption} ({subject})", title, passage.titleMessage()));
        }
    }

    /** Gives a workbook the plan's complete tables, in place of the shortened ones that are printed. */
    void addToWorkbook(Cancellation cancellation) {
        Inputs subject = assessment.subject();
        subject.context()
                .catalog()
                .planAnalysis()
                .filter(plan -> plan.levels().contains(subject.level()))
                .ifPresent(plan -> report.onlyInWorkbook(() -> {
                    Result result = subject.outcome(plan, cancellation).asResult();
                    Message title = Message.deferred(plan::title);
                    report.heading(msg("{analysis}: {subject}", title, subject.subject()), 2);
                    report.parts.add(new Part.Figures(result.figures(), false, subject.units()));
                    report.findings(result.findings());
                    result.tables().stream()
                            .filter(table -> table.rows() > 0)
                            .forEach(table -> report.parts.add(new Part.Listing(table, title, Part.Listing.ALL)));
                }));
    }
}
