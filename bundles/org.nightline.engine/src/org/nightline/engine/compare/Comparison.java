package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Refusal;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Trace;
import org.nightline.core.services.Planner;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.SettingText;
import org.nightline.model.Area;
import org.nightline.model.Element;
import org.nightline.model.Option;
import org.nightline.model.Scope;

/** One analysis of several subjects, side by side. The first is the one that the others are measured against. */
public record Comparison(Analysis analysis, List<Side> sides, DisplayUnits units) {
    private static final int MOST_CHOICES = 200;

    /**
     * @param extra what the analysis measures between the first side's readings and these
     * @param choices what a plan would do in each zone
     */
    public record Side(String name, Inputs inputs, Result result, List<Figure> extra, List<Figure> choices) {
        /** Returns its name for a chart, where nothing else would show that it is ruled out. */
        public Message label() {
            return result.findings().stream().anyMatch(Finding::isBreach)
                    ? msg("{option} (breaks a limit)", name)
                    : verbatim(name);
        }

        public List<Figure> figures() {
            return Stream.of(extra, result.figures(), choices)
                    .flatMap(List::stream)
                    .toList();
        }

        public Optional<Figure> figure(String id) {
            return figures().stream().filter(figure -> figure.id().equals(id)).findFirst();
        }
        /** Returns the findings that rule this side out: the limits that it breaks, or the reason why it has no result. */
        public List<Finding> objections() {
            return result.findings().stream()
                    .filter(finding -> finding.severity() == Severity.ERROR || finding.isBreach())
                    .toList();
        }

        /** Whether it has no result, or one that breaks a limit. */
        public boolean isBroken() {
            return !objections().isEmpty();
        }
    }
    /** An area's present state, and each of its options that changes anything that this analysis reads. */
    public static List<Scope> withOptions(Area area, Analysis analysis, Catalog catalog) {
        Set<String> keys = Stream.concat(
                        Catalog.settingsOf(analysis).stream(),
                        catalog.settings().stream()
                                .filter(setting ->
                                        catalog.isPlan(analysis) && setting.reach() == Setting.Reach.INHERITED))
                .map(Setting::key)
                .collect(Collectors.toSet());
        return Stream.<Scope>concat(
                        Stream.of(area),
                        area.getOptions().stream()
                                .filter(option -> option.getSettings().isEmpty()
                                        || option.getSettings().keySet().stream()
                                                .anyMatch(keys::contains)))
                .toList();
    }
    /** A side before it is worked out. Take it on the thread that edits the model. */
    public record Subject(String name, Inputs inputs) {}

    public static List<Subject> subjects(
            Analysis analysis, List<? extends Element> elements, Function<Element, Inputs> inputs) {
        boolean options = elements.stream().anyMatch(Option.class::isInstance);
        return elements.stream()
                .map(element -> {
                    if (!options || !(element instanceof Area area)) {
                        return new Subject(element.getName(), inputs.apply(element));
                    }
                    var idle = new HashMap<>(analysis.presentState().values());
                    idle.keySet().removeAll(area.getSettings().keySet());
                    return new Subject(
                            inputs.apply(area).context().catalog().isPlan(analysis)
                                    ? tr("As entered")
                                    : tr("Present state"),
                            idle.isEmpty()
                                    ? inputs.apply(area)
                                    : inputs.apply(area).with(idle));
                })
                .toList();
    }

    public static Comparison of(Analysis analysis, List<Subject> subjects, Function<Inputs, Result> run) {
        Inputs first = subjects.getFirst().inputs();
        return new Comparison(
                analysis,
                subjects.stream()
                        .map(each -> {
                            Result result = run.apply(each.inputs());
                            return new Side(
                                    each.name(),
                                    each.inputs(),
                                    result,
                                    extra(analysis, first, each.inputs()),
                                    choices(first.context().catalog().planner(analysis), result));
                        })
                        .toList(),
                DisplayUnits.shared(
                        subjects.stream().map(each -> each.inputs().units()).toList(),
                        first.context().system()));
    }

    /**
     * Compares by the first of these analyses whose headline figures tell the subjects apart, or else by the first of all.
     *
     * @param compare works out the comparison by one analysis
     */
    public static Comparison firstThatDiffers(List<Analysis> candidates, Function<Analysis, Comparison> compare) {
        for (Analysis candidate : candidates) {
            Comparison comparison = compare.apply(candidate);
            if (comparison.figures().stream().filter(Figure::isHeadline).anyMatch(comparison::differs)) {
                return comparison;
            }
        }
        return compare.apply(candidates.getFirst());
    }

    public boolean showsDifference() {
        return figures().stream().anyMatch(this::differs);
    }

    /** Tells whether a figure has different values on two sides that both have it. */
    private boolean differs(Figure row) {
        return sides.stream()
                        .flatMap(side -> side.figure(row.id()).stream())
                        .map(figure -> figure.number(units))
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Figure> choices(Optional<Planner> planner, Result result) {
        return planner.stream()
                .flatMap(each -> each.actionsByZone(result).stream())
                .limit(MOST_CHOICES)
                .map(action -> Figure.text(
                                "choice:" + action.id(),
                                action.labelMessage(),
                                action.valueMessage(DisplayUnits.METRIC))
                        .headline())
                .toList();
    }

    private static List<Figure> extra(Analysis analysis, Inputs before, Inputs after) {
        boolean otherCampaign = before.layers().equals(after.layers())
                && before.id().equals(after.id())
                && !before.logged().equals(after.logged());
        try {
            return otherCampaign ? analysis.measure(before, after) : List.of();
        } catch (Refusal none) {
            return List.of(Figure.text("measured", msg("Measured change"), none.wording()));
        }
    }
    /** Returns each figure that any side has, once, with the headline figures and their companions first. */
    public List<Figure> figures() {
        Map<String, Figure> all = new LinkedHashMap<>();
        sides.forEach(side -> side.extra().forEach(figure -> all.putIfAbsent(figure.id(), figure)));
        sides.forEach(side -> side.figures().forEach(figure -> all.putIfAbsent(figure.id(), figure)));
        Set<String> companions = all.values().stream()
                .filter(Figure::isHeadline)
                .flatMap(figure -> figure.companions().stream())
                .collect(Collectors.toSet());
        return all.values().stream()
                .sorted(Comparator.comparing(figure -> !figure.isHeadline() && !companions.contains(figure.id())))
                .toList();
    }
    /** A side's figure, with its change from the first side's where that shows after rounding and says anything new. */
    public String text(Figure row, Side side) {
        return side.figure(row.id())
                .map(figure -> {
                    double change = amount(row, side) - amount(row, sides.getFirst());
                    int decimals = units.decimals(
                            sides.stream()
                                    .mapToDouble(each -> Math.abs(amount(row, each)))
                                    .filter(Double::isFinite)
                                    .max()
                                    .orElse(0),
                            row.unit());
                    boolean shows = Math.abs(units.fromMetric(change, row.unit())) >= 0.5 * Math.pow(10, -decimals)
                            && !units.number(amount(row, side), row.unit(), decimals)
                                    .equals(units.number(amount(row, sides.getFirst()), row.unit(), decimals));
                    return (figure.value() instanceof Figure.Quantity quantity
                                            && quantity.margin().isEmpty()
                                    ? units.number(quantity.amount(), row.unit(), decimals)
                                    : figure.number(units))
                            + (!shows || amount(row, sides.getFirst()) == 0
                                    ? ""
                                    : "  (" + (change > 0 ? "+" : "−")
                                            + units.number(Math.abs(change), row.unit(), decimals) + ")");
                })
                .orElse("");
    }

    /** A side that breaks a limit is never the best, and none is where all are alike. */
    public boolean isBest(Figure row, Side side) {
        int sign = row.better() == Figure.Better.LOWER ? -1 : 1;
        DoubleSummaryStatistics all = sides.stream()
                .filter(each -> !each.isBroken())
                .mapToDouble(each -> sign * amount(row, each))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        double tie = 1e-9 * Math.abs(all.getMax());
        boolean mixed = row.unit().isMoney() && !units.equals(side.inputs().units());
        return !mixed
                && row.better() != Figure.Better.NEITHER
                && !side.isBroken()
                && all.getMax() - all.getMin() > tie
                && sign * amount(row, side) >= all.getMax() - tie;
    }

    private static double amount(Figure row, Side side) {
        return side.figure(row.id())
                .map(figure -> figure.amount().orElse(Double.NaN))
                .orElse(Double.NaN);
    }
    /** A side's value of a setting, as a field shows it. */
    public String input(Setting<?> setting, Side side) {
        return input(setting, side.inputs());
    }

    public String input(Setting<?> setting, Inputs inputs) {
        return inputs.layers()
                .find(setting)
                .map(found -> SettingText.shown(setting, found.text(), () -> inputs, units))
                .orElse("");
    }

    public boolean differs(Setting<?> setting, Side side) {
        return !input(setting, side).equals(input(setting, sides.getFirst()));
    }
    /** Returns a chart for each line that any side has, with that line of every side.  */
    public List<Chart> overlays() {
        boolean isPlan = sides.getFirst().inputs().context().catalog().isPlan(analysis);
        List<Chart> overlays = new ArrayList<>();
        for (Chart chart : charts()) {
            for (Trace line : chart.traces().stream()
                    .filter(trace -> trace.style() == Trace.Style.LINE)
                    .toList()) {
                Chart.Builder overlay = Chart.of(
                        chart.id() + "/" + line.labelMessage().code(),
                        isPlan ? chart.titleMessage() : line.labelMessage(),
                        chart.x(),
                        chart.axisOf(line));
                for (int i = 0; i < sides.size(); i++) {
                    Side side = sides.get(i);
                    Ink ink = Ink.inTurn(i);
                    side.result().charts().stream()
                            .filter(other -> other.id().equals(chart.id()))
                            .flatMap(other -> other.traces().stream())
                            .forEach(trace -> {
                                if (trace.labelMessage().equals(line.labelMessage())) {
                                    overlay.add(Trace.line(side.label(), ink, trace.x(), trace.y()));
                                } else if (isPlan && trace.style() == Trace.Style.POINTS) {
                                    // Two budgets share one curve, and differ only in their place on it.
                                    overlay.add(Trace.of(
                                            msg("Plan for {option}", side.name()),
                                            Trace.Style.POINTS,
                                            ink,
                                            trace.x(),
                                            trace.y()));
                                }
                            });
                }
                chart.markers().stream()
                        .filter(marker -> !marker.vertical() && marker.handle().isEmpty() && !line.isOnRight())
                        .forEach(overlay::add);
                overlays.add(overlay.build());
            }
        }
        return overlays;
    }

    /** Returns each chart once. The side with most charts sets the order, since only a plan by year has the charts by year. */
    private Collection<Chart> charts() {
        return sides.stream()
                .map(side -> side.result().charts())
                .sorted(Comparator.comparingInt(charts -> -charts.size()))
                .flatMap(List::stream)
                .collect(Collectors.toMap(Chart::id, chart -> chart, (kept, other) -> kept, LinkedHashMap::new))
                .values();
    }
}
