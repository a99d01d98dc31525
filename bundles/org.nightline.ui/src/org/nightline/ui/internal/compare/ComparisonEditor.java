package org.nightline.ui.internal.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.engine.compare.Comparison;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Area;
import org.nightline.model.Element;
import org.nightline.report.internal.Report;
import org.nightline.report.internal.Reports;
import org.nightline.ui.internal.dialogs.ReportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.NodeEditor;
import org.nightline.ui.internal.parts.Results;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.result.Banner;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;

/** An area's options, or several zones or campaigns, side by side under any analysis. */
public final class ComparisonEditor extends NodeEditor implements ReportDialogs.Reportable {
    private record Widgets(Combo chooser, BackgroundRefresh busy, Grid grid, ComparedCharts charts, Banner banner) {}

    private final ComparisonRows rows = new ComparisonRows(() -> showRefusal(Optional.empty()));
    private List<Analysis> analyses = List.of();
    private Optional<Widgets> widgets = Optional.empty();
    private Optional<Comparison> shown = Optional.empty();
    private List<ProjectNode> shownSides = List.of();

    /** Why the last entry was not accepted. It stays in sight until another entry is. */
    private Optional<Message> refusal = Optional.empty();

    private boolean allInputs;

    /** Whether the analysis is still to be chosen, as the first whose results tell the sides apart. */
    private boolean isUndecided;
    /** Saves proposals as options of an area, replacing any of the same name, and opens their comparison. */
    public static ComparisonEditor create(ProjectNode area, Analysis analysis, List<Proposal> options) {
        Area owner = (Area) area.element();
        area.edit(
                msg("Create options"),
                () -> options.forEach(proposal -> Outline.set(
                        Outline.named(owner.getOptions(), proposal.label())
                                .orElseGet(() -> Outline.addOption(owner, proposal.label())),
                        proposal.values())));
        var editor = (ComparisonEditor) Editors.open("comparison", List.of(area));
        editor.choose(analysis);
        return editor;
    }

    @Override
    protected String title() {
        return input().nodes().size() == 1 ? tr("Options for {subject}", input().getName()) : input().getName();
    }

    @Override
    protected void create(Composite parent) {
        analyses = node().catalog().analyses(node().level().orElseThrow());
        Composite ground = Theme.ground(parent);
        Composite bar = Theme.PANEL.bar(ground);
        Combo chooser =
                Theme.combo(bar, analyses.stream().map(Analysis::title).toList(), index -> choose(analyses.get(index)));
        Theme.button(bar, SWT.CHECK, tr("Show all inputs"), () -> {
            allInputs = !allInputs;
            shown.ifPresent(this::show);
        });
        if (input().nodes().size() == 1) {
            Theme.button(
                    bar,
                    SWT.PUSH,
                    tr("Add an option"),
                    () -> node().edit(
                                    msg("Add an option"), () -> Outline.addOption((Area) node().element(), "Option")));
        }
        Theme.button(bar, SWT.PUSH, tr("Report…"), () -> ReportDialogs.write(this));
        var banner = new Banner(ground);
        var charts = new ComparedCharts(Theme.fill(Theme.card(ground, 1, 4)));
        var grid = Grid.withFixedNames(charts.pageParent());
        grid.editTogether(edits -> node().edit(msg("Paste"), edits));
        grid.onRefusal(refused -> showRefusal(Optional.of(refused.wording())));
        // Below the grid, so that its coming and going moves no row.
        widgets = Optional.of(new Widgets(chooser, new BackgroundRefresh(parent), grid, charts, banner));
        isUndecided = input().nodes().size() > 1;
        // The analysis in front, unless no option changes anything that it reads.
        Comparator<Analysis> suited = Comparator.<Analysis>comparingInt(
                        analysis -> sides(analysis).size())
                .thenComparing(analysis -> tracker().analysis().equals(Optional.of(analysis)));
        analyses.stream().max(suited).ifPresent(analysis -> chooser.select(analyses.indexOf(analysis)));
    }

    public void choose(Analysis analysis) {
        isUndecided = false;
        refusal = Optional.empty();
        widgets.orElseThrow().chooser().select(analyses.indexOf(analysis));
        tracker().turnTo(analysis);
        refresh();
    }

    private List<ProjectNode> sides(Analysis analysis) {
        return input().nodes().size() > 1
                ? input().nodes()
                : Comparison.withOptions((Area) node().element(), analysis, node().catalog()).stream()
                        .map(node()::at)
                        .toList();
    }

    private List<Comparison.Subject> subjects(Analysis analysis) {
        Map<Element, Inputs> inputs = new LinkedHashMap<>();
        sides(analysis).forEach(side -> inputs.put(side.element(), side.inputs()));
        return Comparison.subjects(analysis, List.copyOf(inputs.keySet()), inputs::get);
    }

    @Override
    protected void refresh() {
        if (analyses.isEmpty()) {
            return;
        }
        Widgets parts = widgets.orElseThrow();
        Analysis chosen = analyses.get(parts.chooser().getSelectionIndex());
        List<Comparison.Subject> subjects = subjects(chosen);
        List<Analysis> candidates = isUndecided
                ? Stream.concat(
                                Stream.of(chosen),
                                node().catalog().quick(node().level().orElseThrow()).stream())
                        .distinct()
                        .toList()
                : List.of(chosen);
        List<ProjectNode> sides = sides(chosen);
        parts.busy()
                .request(
                        List.of(candidates, subjects),
                        cancellation -> {
                            Function<Analysis, Comparison> compare = analysis ->
                                    Comparison.of(analysis, subjects, each -> Results.of(analysis, each, cancellation));
                            return candidates.size() == 1
                                    ? compare.apply(chosen)
                                    : Comparison.firstThatDiffers(candidates, compare);
                        },
                        comparison -> {
                            isUndecided = false;
                            parts.chooser().select(analyses.indexOf(comparison.analysis()));
                            shownSides = sides;
                            show(comparison);
                        });
        // A value that was just typed shows at once, though its results take time.
        shown.filter(old -> old.analysis() == chosen && sides.equals(shownSides))
                .filter(old -> !old.sides().stream()
                        .map(Comparison.Side::inputs)
                        .toList()
                        .equals(subjects.stream()
                                .map(Comparison.Subject::inputs)
                                .toList()))
                .ifPresent(old -> parts.grid().show(rows.model(old, sides, subjects, allInputs)));
    }

    private void show(Comparison comparison) {
        shown = Optional.of(comparison);
        Widgets parts = widgets.orElseThrow();
        if (input().exists() && shownSides.equals(sides(comparison.analysis()))) {
            explain(comparison);
            parts.charts()
                    .show(
                            comparison,
                            new Pages.Page(
                                    "page.grid",
                                    tr("Inputs and results"),
                                    parts.grid().control(),
                                    () -> {}));
            parts.grid().show(rows.model(comparison, shownSides, subjects(comparison.analysis()), allInputs));
        }
    }

    private void showRefusal(Optional<Message> reason) {
        refusal = reason;
        shown.ifPresent(this::explain);
    }

    /** Puts the most pressing remark in the banner. */
    private void explain(Comparison comparison) {
        Banner banner = widgets.orElseThrow().banner();
        List<Message> objections = comparison.sides().stream()
                .flatMap(side -> side.objections().stream()
                        .limit(1)
                        .map(finding -> finding.wording().brief().at(side.name())))
                .toList();
        if (refusal.isPresent()) {
            banner.show(Tone.RISK, tr("The entry was not accepted. {reason}", refusal.get()));
        } else if (comparison.sides().size() == 1) {
            banner.show(
                    Tone.NOTE,
                    tr("No option affects this analysis yet. Add an option, then enter its values in its column."));
        } else if (!objections.isEmpty()) {
            banner.show(
                    Tone.RISK,
                    objections.getFirst().text(),
                    Message.joined("\n", objections).text());
        } else if (!comparison.showsDifference()) {
            banner.show(Tone.NOTE, tr("This analysis gives the same results in every column."));
        } else {
            banner.show(
                    Tone.NOTE,
                    tr(
                            "Green marks the best result, and yellow marks an input that differs. Brackets show the change from the first column."));
        }
    }

    public Grid grid() {
        return widgets.orElseThrow().grid();
    }

    public Banner banner() {
        return widgets.orElseThrow().banner();
    }

    public Pages pages() {
        return widgets.orElseThrow().charts().pages();
    }

    @Override
    public Function<Cancellation, Report> report() {
        Comparison comparison = shown.orElseThrow(() -> new Refusal(msg("There is nothing to compare yet.")));
        String title = title();
        return cancellation -> Reports.comparison(title, comparison);
    }
}
