package org.nightline.ui.internal.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Severity;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Setting;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.compare.Comparison;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.table.TypedValue;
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
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;

/** An area's options, or several zones or campaigns, side by side under any analysis. */
public final class ComparisonEditor extends NodeEditor implements ReportDialogs.Reportable {
    private record Widgets(
            Combo chooser, BackgroundRefresh busy, Grid figures, Grid inputs, ComparedCharts charts, Label limits) {}

    private List<Analysis> analyses = List.of();
    private Optional<Widgets> widgets = Optional.empty();
    private Optional<Comparison> shown = Optional.empty();
    private boolean allInputs;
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
        Composite bar = Theme.SURFACE.bar(Theme.across(Theme.SURFACE.box(parent, 1, 6)));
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
        Theme.MUTED.label(bar, tr("Green marks the best result. Yellow marks inputs that differ."));
        var busy = new BackgroundRefresh(parent);
        Label limits = Theme.across(Theme.ALERT.label(parent, ""));
        ((GridData) limits.getLayoutData()).horizontalIndent = 8;
        SashForm sash = Theme.sash(parent, SWT.VERTICAL);
        var figures = new Grid(Theme.SURFACE.box(sash, 1, 0));
        var charts = new ComparedCharts(sash);
        var inputs = new Grid(charts.pageParent());
        inputs.editTogether(edits -> node().edit(msg("Paste"), edits));
        sash.setWeights(46, 54);
        widgets = Optional.of(new Widgets(chooser, busy, figures, inputs, charts, limits));
        // The analysis in front, unless no option changes anything that it reads.
        Comparator<Analysis> suited = Comparator.<Analysis>comparingInt(
                        analysis -> sides(analysis).size())
                .thenComparing(analysis -> tracker().analysis().equals(Optional.of(analysis)));
        analyses.stream().max(suited).ifPresent(analysis -> chooser.select(analyses.indexOf(analysis)));
    }

    public void choose(Analysis analysis) {
        widgets.orElseThrow().chooser().select(analyses.indexOf(analysis));
        tracker().turnTo(analysis);
    }

    private List<ProjectNode> sides(Analysis analysis) {
        return input().nodes().size() > 1
                ? input().nodes()
                : Comparison.withOptions((Area) node().element(), analysis, node().catalog()).stream()
                        .map(node()::at)
                        .toList();
    }

    @Override
    protected void refresh() {
        if (!analyses.isEmpty()) {
            Analysis analysis = analyses.get(widgets.orElseThrow().chooser().getSelectionIndex());
            Map<Element, Inputs> inputs = new LinkedHashMap<>();
            sides(analysis).forEach(side -> inputs.put(side.element(), side.inputs()));
            List<Comparison.Subject> subjects =
                    Comparison.subjects(analysis, List.copyOf(inputs.keySet()), inputs::get);
            widgets.get()
                    .busy()
                    .request(
                            List.of(analysis, subjects),
                            cancellation ->
                                    Comparison.of(analysis, subjects, each -> Results.of(analysis, each, cancellation)),
                            this::show);
        }
    }

    private void show(Comparison comparison) {
        shown = Optional.of(comparison);
        Widgets parts = widgets.orElseThrow();
        List<ProjectNode> nodes = sides(comparison.analysis());
        if (!input().exists() || nodes.size() != comparison.sides().size()) {
            return;
        }
        List<String> broken = comparison.sides().stream()
                .flatMap(side -> side.result().findings().stream()
                        .filter(finding -> finding.isBreach() || finding.severity() == Severity.ERROR)
                        .limit(1)
                        .map(finding -> tr("{subject}: {finding}", side.name(), finding.wording())))
                .limit(4)
                .toList();
        parts.limits()
                .setText(Theme.literal(
                        nodes.size() == 1
                                ? tr(
                                        "No option affects this analysis yet. Add an option, then enter its values on the Inputs tab.")
                                : String.join("\n", broken)));
        Theme.show(parts.limits(), !parts.limits().getText().isEmpty());
        parts.limits().requestLayout();
        parts.figures().show(figures(comparison));
        parts.charts()
                .show(
                        comparison,
                        new Pages.Page(
                                "page.inputs", tr("Inputs"), parts.inputs().control(), () -> {}));
        parts.inputs().show(inputs(comparison, nodes));
    }

    private static GridModel figures(Comparison comparison) {
        List<Figure> rows = comparison.figures();
        GridModel model = new GridModel(rows.size())
                .sorting(0)
                .whenEmpty(tr("There are no results yet."))
                .left(
                        tr("Figure"),
                        row -> GridCell.of(comparison
                                .units()
                                .heading(rows.get(row).label(), rows.get(row).unit())));
        for (Comparison.Side side : comparison.sides()) {
            model.right(
                    side.name(),
                    row -> GridCell.of(
                                    comparison.text(rows.get(row), side),
                                    side.figure(rows.get(row).id())
                                            .map(figure -> comparison
                                                    .units()
                                                    .fromMetric(figure.amount().orElse(Double.NaN), figure.unit()))
                                            .orElse(Double.NaN))
                            .marked(
                                    side.isBroken()
                                            ? GridCell.Mark.ALERT
                                            : comparison.isBest(rows.get(row), side)
                                                    ? GridCell.Mark.BEST
                                                    : GridCell.Mark.NONE));
        }
        return model;
    }

    private GridModel inputs(Comparison comparison, List<ProjectNode> nodes) {
        Set<Setting<?>> usual = comparison.analysis().sections().stream()
                .filter(section -> !section.isFolded())
                .flatMap(section -> section.settings().stream())
                .collect(Collectors.toSet());
        Predicate<Setting<?>> differs =
                setting -> comparison.sides().stream().anyMatch(side -> comparison.differs(setting, side));
        List<Setting<?>> rows = Catalog.settingsOf(comparison.analysis()).stream()
                .filter(setting -> allInputs || usual.contains(setting) || differs.test(setting))
                .sorted(Comparator.comparing(setting -> !differs.test(setting)))
                .toList();
        GridModel model = new GridModel(rows.size())
                .sorting(0)
                .left(
                        tr("Input"),
                        row -> GridCell.of(comparison
                                .units()
                                .heading(rows.get(row).label(), rows.get(row).unit())));
        for (int i = 0; i < nodes.size(); i++) {
            Comparison.Side side = comparison.sides().get(i);
            ProjectNode node = nodes.get(i);
            model.right(side.name(), row -> {
                Setting<?> setting = rows.get(row);
                Consumer<String> store = typed -> node.set(
                        msg("Change {setting}", setting.quotedLabel()),
                        Map.of(
                                setting.key(),
                                typed.isBlank() ? "" : TypedValue.ofUser().stored(setting, typed, comparison.units())),
                        new Object());
                String text = TypedValue.ofUser().shown(setting, comparison.input(setting, side));
                GridCell cell = GridCell.of(text)
                        .marked(
                                comparison.differs(setting, side)
                                        ? GridCell.Mark.CHANGED
                                        : node.holder(setting).getSettings().containsKey(setting.key())
                                                ? GridCell.Mark.NONE
                                                : GridCell.Mark.FAINT);
                return setting.kind() instanceof Choice choice
                        ? cell.choosing(
                                Stream.concat(Stream.of(Choice.item("", msg("Not set"))), choice.items().stream())
                                        .toList(),
                                Choice.Item::label,
                                item -> store.accept(item.id()))
                        : cell.editable(typed -> {
                            if (!typed.equals(text)) {
                                store.accept(typed);
                            }
                        });
            });
        }
        return model;
    }

    public Grid figures() {
        return widgets.orElseThrow().figures();
    }

    public Grid inputs() {
        return widgets.orElseThrow().inputs();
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
