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
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Finds a zone's leakage exponent N1 and its FAVAD leak areas, from its leakage at several pressures. */
public final class StepTestAnalysis implements Analysis {
    private static final Setting<List<Rows.Row>> STAGES = Setting.of(
                    "stages",
                    msg("Stages"),
                    Rows.named(
                            msg("Stage"),
                            new Rows.Field(msg("AZP pressure"), Amount.of(Unit.PRESSURE, 0.1, 500)),
                            new Rows.Field(msg("Inflow"), Amount.of(Unit.FLOW, 0, 1e7))),
                    msg(
                            "The steady AZP pressure and inflow of each stage. Type them, or select each on the campaign's chart."))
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
        return tr("How leakage follows pressure in a zone: its N1, and its FAVAD areas.");
    }

    @Override
    public List<Section> sections() {
        return List.of(Section.of(msg("Test"), STAGES), NightUse.SECTION, NightUse.RATES);
    }

    @Override
    public int order() {
        return 30;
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
            return tr("Add it as a step-test stage");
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
            throw new Refusal(msg("A step test needs two stages at different pressures."), STAGES);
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
                .add(Figure.of("n1", msg("N1"), n1, EXPONENT)
                        .headline()
                        .note(msg("The mean over all pairs of stages.")))
                .add(Figure.of("effectiveArea", msg("Effective area"), area.intercept(), Unit.of("mm²"))
                        .headline()
                        .note(msg("Cd A₀: of all leaks together, at no pressure.")))
                .add(Figure.of("effectiveSlope", msg("Effective slope"), area.slope(), Unit.of("mm²/m"))
                        .headline()
                        .note(msg("Cd m: how that area grows with each metre of head.")))
                .add(Figure.of("nightUse", msg("Night use"), NightUse.of(input), Unit.FLOW));
        if (area.intercept() > 1e-9 && area.slope() >= 0) {
            double number = area.slope() * mean / area.intercept();
            result.add(Figure.of("leakageNumber", msg("Leakage number"), number, EXPONENT)
                            .note(msg("Expanding over fixed area, at the mean pressure.")))
                    .add(Figure.of("favadN1", msg("N1 from FAVAD"), (1.5 * number + 0.5) / (number + 1), EXPONENT)
                            .note(msg("At the mean pressure.")));
        }
        if (n1 >= 0 && n1 <= 5) {
            result.add(Proposal.of(msg("Adopt this N1 for the zone")).set(Common.N1, Math.rint(100 * n1) / 100));
        }
        NightUse.doubt(input).ifPresent(result::add);
        if (pairs.size() < all.size()) {
            result.add(Finding.info(msg(
                            "Pairs at one pressure say nothing of N1, and are left out: {count}.",
                            all.size() - pairs.size()))
                    .about(STAGES));
        }
        if (range.getMax() - range.getMin() > 0.5) {
            result.add(Finding.warning(
                            msg(
                                    "The pairs' N1 differ by over 0.5, which points to a wrong night use, or to a stage that was not steady."))
                    .about(NightUse.TOTAL));
        }
        if (n1 < 0.5) {
            result.add(Finding.warning(msg("N1 is under 0.5, which no leak gives. The night use is probably too low."))
                    .about(NightUse.TOTAL));
        }
        if (n1 > 1.5) {
            result.add(Finding.warning(msg(
                            "N1 is over 1.5, which FAVAD cannot explain. Check the night use before you rely on it."))
                    .about(NightUse.TOTAL));
        }
        return result.add(chart(stages, n1, area))
                .add(Table.of("pairs", msg("Pairs"), pairs)
                        .text("first", msg("Stage"), pair -> pair.first.name)
                        .text("second", msg("With"), pair -> pair.second.name)
                        .number("n1", msg("N1"), EXPONENT, Pair::n1)
                        .build())
                .add(Table.of("stages", msg("Stages"), stages)
                        .text("stage", msg("Stage"), Stage::name)
                        .number("pressure", msg("AZP pressure"), Unit.PRESSURE, Stage::pressure)
                        .number("leakage", msg("Leakage"), Unit.FLOW, Stage::leakage)
                        .build())
                .build();
    }

    private static List<Stage> stages(Snapshot input) {
        List<Rows.Row> rows = input.get(STAGES);
        if (rows.size() > MOST_STAGES) {
            throw new Refusal(
                    msg("A step test has at most 100 stages. Give one row for each steady stage, not each reading."),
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
                        msg("FAVAD"),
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
