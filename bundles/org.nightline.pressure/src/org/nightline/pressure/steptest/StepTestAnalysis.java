package org.nightline.pressure.steptest;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Pick;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Finds a zone's leakage exponent N1 and its FAVAD leak areas, from its leakage at several pressures. */
public final class StepTestAnalysis implements Analysis, PagePlacement {
    private static final Setting<List<Rows.Row>> STAGES = Setting.of(
                    "stages",
                    msg("Stages"),
                    Rows.named(
                            msg("Stage"),
                            new Rows.Field(msg("AZP pressure"), Amount.of(Unit.PRESSURE, 0.1, 500)),
                            new Rows.Field(msg("Inflow"), Amount.of(Unit.FLOW, 0, 1e7))),
                    msg("Each stage has a steady pressure at the average zone point (AZP) and a steady inflow.")
                            .followedByInstruction(
                                    msg("Type the values, or select each stage on the campaign's chart.")))
            .own();
    private static final int MOST_STAGES = 100;
    private static final Unit EXPONENT = Unit.NONE.decimals(2);

    private record Stage(String name, double pressure, double leakage) {}

    private record Pair(Stage first, Stage second) {
        double n1() {
            return Math.log(first.leakage / second.leakage) / Math.log(first.pressure / second.pressure);
        }
    }

    @Override
    public String id() {
        return "steptest";
    }

    @Override
    public String title() {
        return tr("Step test");
    }

    @Override
    public String summary() {
        return tr(
                "Finds the leakage exponent N1 and the fixed and variable leak areas (FAVAD) from a pressure step test.");
    }

    @Override
    public List<Section> sections() {
        return List.of(Section.of(msg("Pressure step test"), STAGES), NightUse.SECTION, NightUse.RATES);
    }

    @Override
    public int order() {
        return 30;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.PRESSURE;
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return false;
    }

    @Override
    public Optional<Setting<List<Rows.Row>>> tableSetting() {
        return Optional.of(STAGES);
    }

    @Override
    public List<Pick> picks() {
        return List.of(new StagePick());
    }

    private static final class StagePick implements Pick {
        @Override
        public String label() {
            return tr("Add as a step-test stage");
        }

        @Override
        public Proposal apply(Snapshot input, long from, long to) {
            List<Double> means = Stream.of(Role.AZP, Role.INFLOW)
                    .map(role -> input.series(role)
                            .flatMap(series ->
                                    series
                                            .mean(
                                                    series.clock().instant(from),
                                                    series.clock().instant(to))
                                            .stream()
                                            .boxed()
                                            .findFirst())
                            .orElseThrow(() -> new Refusal(msg(
                                    "A stage needs readings of “{role}” for the whole period.", role.labelMessage()))))
                    .map(mean -> Math.rint(1000 * mean) / 1000)
                    .toList();
            List<Rows.Row> stages = Stream.concat(
                            input.find(STAGES).orElse(List.of()).stream(),
                            Stream.of(new Rows.Row(LocalClock.format(from).replace(':', 'h'), means)))
                    .toList();
            return Proposal.of(msg("Add a stage"))
                    .set(STAGES, STAGES.parse(STAGES.kind().store(stages), DisplayUnits.METRIC));
        }
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        List<Stage> stages = stages(input);
        List<Pair> all = IntStream.range(0, stages.size())
                .boxed()
                .flatMap(i -> stages.stream().skip(i + 1L).map(other -> new Pair(stages.get(i), other)))
                .toList();
        List<Pair> pairs = all.stream()
                .filter(pair -> pair.first.pressure != pair.second.pressure)
                .toList();
        if (pairs.isEmpty()) {
            throw new Refusal(msg("A step test needs at least two stages at different pressures."), STAGES);
        }
        DoubleSummaryStatistics range = pairs.stream().mapToDouble(Pair::n1).summaryStatistics();
        double n1 = range.getAverage();
        // In mm²: the leakage in m³/s over the speed of the jet.
        Statistics.Line area = Statistics.line(
                stages.stream().mapToDouble(Stage::pressure).toArray(),
                stages.stream()
                        .mapToDouble(stage -> stage.leakage / perArea(stage.pressure))
                        .toArray());
        double mean = stages.stream().mapToDouble(Stage::pressure).average().orElseThrow();
        Result.Builder result = Result.builder()
                .add(Figure.of("n1", msg("Leakage exponent N1"), n1, EXPONENT)
                        .headline()
                        .note(msg("The mean of the N1 values from all pairs of stages.")))
                .add(
                        Figure.of("effectiveArea", msg("Effective leak area"), area.intercept(), Unit.of("mm²"))
                                .headline()
                                .note(
                                        msg(
                                                "The total area of all leaks at zero pressure, multiplied by the discharge coefficient (Cd A₀).")))
                .add(Figure.of("effectiveSlope", msg("Effective head-area slope"), area.slope(), Unit.of("mm²/m"))
                        .headline()
                        .note(msg("The growth in the effective leak area for each metre of head (Cd m).")))
                .add(Figure.of("nightUse", msg("Night use"), NightUse.of(input), Unit.FLOW));
        if (area.intercept() > 1e-9 && area.slope() >= 0) {
            double number = area.slope() * mean / area.intercept();
            result.add(
                            Figure.of("leakageNumber", msg("Leakage number"), number, EXPONENT)
                                    .note(
                                            msg(
                                                    "The variable leak area divided by the fixed leak area, at the mean pressure of the stages.")))
                    .add(Figure.of("favadN1", msg("N1 from FAVAD"), (1.5 * number + 0.5) / (number + 1), EXPONENT)
                            .note(msg("The N1 that the leak areas imply at the mean pressure of the stages.")));
        }
        if (n1 >= 0 && n1 <= 5) {
            result.add(Proposal.of(msg("Use this N1 for the zone")).set(Common.N1, Math.rint(100 * n1) / 100));
        }
        NightUse.doubt(input).ifPresent(result::add);
        if (pairs.size() < all.size()) {
            result.add(Finding.info(msg(
                            "{count, plural, one {# pair of stages is} other {# pairs of stages are}} left out, because N1 cannot be calculated from two stages at the same pressure.",
                            all.size() - pairs.size()))
                    .about(STAGES));
        }
        warnOfUnlikelyExponents(range, result);
        return result.add(chart(stages, n1, area))
                .add(Table.of("pairs", msg("Pairs of stages"), pairs)
                        .text("first", msg("First stage"), pair -> pair.first.name)
                        .text("second", msg("Second stage"), pair -> pair.second.name)
                        .number("n1", msg("N1"), EXPONENT, Pair::n1)
                        .build())
                .add(Table.of("stages", msg("Stages"), stages)
                        .text("stage", msg("Stage"), Stage::name)
                        .number("pressure", msg("AZP pressure"), Unit.PRESSURE, Stage::pressure)
                        .number("leakage", msg("Leakage"), Unit.FLOW, Stage::leakage)
                        .build())
                .build();
    }

    private static void warnOfUnlikelyExponents(DoubleSummaryStatistics range, Result.Builder result) {
        double n1 = range.getAverage();
        if (range.getMax() - range.getMin() > 0.5) {
            result.add(Finding.warning(
                            msg(
                                    "The N1 values from the pairs of stages differ by more than 0.5. The night use may be wrong, or a stage may not have been steady."))
                    .about(NightUse.TOTAL));
        }
        if (n1 < 0.5) {
            result.add(Finding.warning(
                            msg(
                                    "N1 is below 0.5, which is too low for any real leak. The night use is probably underestimated."))
                    .about(NightUse.TOTAL));
        }
        if (n1 > 1.5) {
            result.add(Finding.warning(
                            msg(
                                    "N1 is above 1.5, which the FAVAD leakage law cannot explain. Check the night use before relying on this value."))
                    .about(NightUse.TOTAL));
        }
    }

    private static List<Stage> stages(Snapshot input) {
        List<Rows.Row> rows = input.get(STAGES);
        if (rows.size() > MOST_STAGES) {
            throw new Refusal(
                    msg(
                            "A step test can have at most 100 stages. Give one row for each steady stage, rather than one for each reading."),
                    STAGES);
        }
        double use = NightUse.of(input);
        List<Stage> stages = IntStream.range(0, rows.size())
                .mapToObj(i -> new Stage(
                        rows.get(i).name().isEmpty()
                                ? String.valueOf(i + 1)
                                : rows.get(i).name(),
                        rows.get(i).value(0),
                        rows.get(i).value(1) - use))
                .toList();
        stages.stream().filter(stage -> stage.leakage <= 0).findFirst().ifPresent(stage -> {
            throw new Refusal(
                    msg(
                            "The night use, {use}, is not below the inflow of stage {stage}, so no leakage is left. Check the night use.",
                            input.units().quantity(use, Unit.FLOW),
                            stage.name),
                    NightUse.TOTAL);
        });
        return stages;
    }
    /** Returns the flow through one mm² at this head, in m³/h. */
    private static double perArea(double head) {
        return 3600e-6 * Math.sqrt(2 * LeakageLaw.GRAVITY * head);
    }

    private static Chart chart(List<Stage> stages, double n1, Statistics.Line area) {
        double top = 1.15 * stages.stream().mapToDouble(Stage::pressure).max().orElseThrow();
        Doubles x = Doubles.of(40, i -> top * (i + 5) / 44);
        double scale = stages.stream()
                .mapToDouble(stage -> Math.log(stage.leakage) - n1 * Math.log(stage.pressure))
                .average()
                .orElseThrow();
        return Chart.of(
                        "laws",
                        msg("Leakage against pressure"),
                        Axis.fromZero(msg("AZP pressure"), Unit.PRESSURE),
                        Axis.fromZero(msg("Leakage"), Unit.FLOW))
                .add(Trace.line(
                        msg("N1 law"),
                        Ink.FLOW,
                        x,
                        Doubles.of(
                                x.size(),
                                i -> Math.abs(n1) > 10 ? Double.NaN : Math.exp(scale + n1 * Math.log(x.get(i))))))
                .add(Trace.of(
                        msg("FAVAD law"),
                        Trace.Style.DASHED,
                        Ink.AZP,
                        x,
                        Doubles.of(x.size(), i -> (area.intercept() + area.slope() * x.get(i)) * perArea(x.get(i)))))
                .add(Trace.of(
                        msg("Stages"),
                        Trace.Style.POINTS,
                        Ink.LEAKAGE,
                        Doubles.of(stages, Stage::pressure),
                        Doubles.of(stages, Stage::leakage)))
                .build();
    }
}
