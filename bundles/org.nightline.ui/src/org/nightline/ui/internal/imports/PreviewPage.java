package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadPlan;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.JobTable;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;

/** One sheet at a time: its columns as they were detected, open to correction, and a chart of what they give. */
public final class PreviewPage extends WizardPage {
    private record Part(int source, int index, boolean table, String name, String label) {}

    private record Widgets(
            Combo chooser,
            Button leaveOut,
            Grid grid,
            ReadingChoices choices,
            Combo order,
            BackgroundRefresh busy,
            ChartView chart,
            Label notes) {}

    private final ProjectNode at;
    private final List<ImportFile> sources;
    private final Set<Message> told = new HashSet<>();
    private Optional<Widgets> widgets = Optional.empty();
    private Optional<Map.Entry<ReadPlan, LoggerFile>> last = Optional.empty();

    PreviewPage(ProjectNode at, List<ImportFile> sources) {
        super("preview", tr("Check how the file is read"), null);
        this.at = at;
        this.sources = sources;
        setDescription(
                tr(
                        "Click a cell to correct it. Corrections apply to all sheets with the same columns, and are remembered for the next import. You can drop more files here."));
    }

    @Override
    public void createControl(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 2, 8);
        Composite left = Theme.SURFACE.box(box, 1, 0);
        GridDataFactory.fillDefaults().grab(false, true).hint(880, 200).applyTo(left);
        Composite right = Theme.fill(Theme.SURFACE.box(box, 1, 0));
        Composite top = Theme.across(Theme.SURFACE.box(left, 2, 0));
        widgets = Optional.of(new Widgets(
                Theme.across(Theme.combo(top, List.of(), index -> refresh())),
                Theme.button(top, SWT.PUSH, tr("Leave this sheet out"), this::leaveOut),
                new Grid(left),
                new ReadingChoices(left, options -> correct(plan -> plan.with(plan.layout(), options))),
                Theme.across(Theme.combo(
                        left,
                        Stream.concat(
                                        Stream.of(tr("Choose the order of the dates")),
                                        Stream.of(DateOrder.values()).map(DateOrder::label))
                                .toList(),
                        this::order)),
                new BackgroundRefresh(right),
                Theme.fill(new ChartView(right)),
                Theme.across(Theme.MUTED.label(right, ""))));
        FileDialogs.onDrop(box, files -> {
            sources.addAll(ImportDialogs.sources(at, ImportDialogs.expand(files)));
            list();
        });
        setControl(box);
        list();
    }

    private Widgets widgets() {
        return widgets.orElseThrow();
    }

    public Grid grid() {
        return widgets().grid();
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            for (int k = 0; k < sources.get(i).plans().size(); k++) {
                Sheet sheet = sources.get(i).plans().get(k).sheet();
                parts.add(new Part(i, k, false, sheet.name(), sheet.label().text()));
            }
            for (int k = 0; k < sources.get(i).tables().size(); k++) {
                ImportTable table = sources.get(i).tables().get(k);
                parts.add(new Part(i, k, true, table.name(), table.label().text()));
            }
        }
        return parts;
    }

    private Part part() {
        return parts().get(widgets().chooser().getSelectionIndex());
    }

    private void list() {
        widgets().chooser().setItems(parts().stream().map(Part::label).toArray(String[]::new));
        widgets().chooser().select(0);
        Theme.show(widgets().leaveOut(), parts().size() > 1);
        refresh();
    }

    /** Leaves the previewed sheet out of the import. A workbook's summary would count its water twice, and one file of a folder may be something else. */
    private void leaveOut() {
        Part part = part();
        ImportFile rest = sources.get(part.source()).without(part.name());
        if (rest.plans().isEmpty() && rest.tables().isEmpty()) {
            sources.remove(part.source());
        } else {
            sources.set(part.source(), rest);
        }
        list();
    }

    private void correct(UnaryOperator<ReadPlan> change) {
        ReadPlan old = sources.get(part().source()).plans().get(part().index());
        ReadPlan changed = change.apply(old);
        sources.replaceAll(source -> source.with(source.plans().stream()
                .map(plan -> plan == old ? changed : changed.applyTo(plan))
                .toList()));
        refresh();
    }

    private void order(int choice) {
        List<ImportTable> tables = sources.get(part().source()).tables();
        if (choice > 0 && tables.get(part().index()) instanceof JobTable jobs) {
            tables.set(part().index(), jobs.inOrder(DateOrder.values()[choice - 1]));
            refresh();
        }
    }

    private void refresh() {
        ImportFile source = sources.get(part().source());
        Theme.show(
                widgets().order(),
                part().table()
                        && source.tables().get(part().index()) instanceof JobTable jobs
                        && (jobs.needsOrder() || widgets().order().getSelectionIndex() > 0));
        Theme.show(widgets().choices().control(), !part().table());
        Theme.show(widgets().chart(), !part().table());
        if (part().table()) {
            ImportTable table = source.tables().get(part().index());
            widgets().busy().request(table, cancellation -> table, this::show);
            return;
        }
        ReadPlan plan = source.plans().get(part().index());
        widgets().choices().show(plan, source.plans().size() > 1);
        setPageComplete(false);
        widgets().busy().request(plan, cancellation -> Preview.of(plan, cancellation), read -> show(plan, read));
    }

    private void show(ReadPlan plan, Preview read) {
        last = read.file().map(file -> Map.entry(plan, file));
        grid().show(new ColumnChoices(plan.layout(), read, layout -> correct(old -> old.with(layout, old.options())))
                .model());
        widgets().chart().show(read.chart(), at.units());
        Theme.show(widgets().chart(), read.file().isPresent());
        say(
                read.file()
                        .map(file -> ((ImportWizard) getWizard())
                                        .previewed(new LoggerFile(
                                                sources.get(part().source()).name(), file.channels(), file.findings()))
                                + "\n" + Preview.summary(file).text())
                        .orElse(tr("The chart appears once the file can be read.")),
                read.file().map(LoggerFile::findings).orElse(List.of()),
                read.fault());
    }

    private void show(ImportTable table) {
        grid().show(GridModel.of(table.preview(at.units()), at.units()));
        say(
                table.summary(),
                table.remarks(),
                table instanceof JobTable jobs && jobs.needsOrder()
                        ? msg("The dates are ambiguous. Choose their order below.")
                        : Message.EMPTY);
    }

    private void say(String summary, List<Finding> findings, Message fault) {
        List<Finding> shown = findings.stream()
                .sorted(Comparator.comparing(finding -> finding.severity() == Severity.INFO))
                .limit(4)
                .toList();
        shown.forEach(finding -> told.add(finding.wording()));
        widgets()
                .notes()
                .setText(Theme.literal(summary
                        + shown.stream()
                                .map(finding ->
                                        "\n" + ControlAdvice.addTo(finding).text())
                                .collect(Collectors.joining())));
        widgets().notes().requestLayout();
        setErrorMessage(fault.isEmpty() ? null : Theme.literal(fault.text()));
        setPageComplete(fault.isEmpty());
    }

    boolean hasShown(Finding finding) {
        return told.contains(finding.wording())
                || told.contains(finding.wording().withoutPlace());
    }
    /** Returns the file if the preview has read it already, so that a large file is read once. */
    Optional<LoggerFile> known(ImportFile source) {
        return last.filter(read -> source.plans().equals(List.of(read.getKey()))
                        && source.skipped().isEmpty())
                .map(Map.Entry::getValue);
    }
}
