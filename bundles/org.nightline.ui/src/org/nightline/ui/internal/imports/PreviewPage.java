package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.TableSheet;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadPlan;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableDetector;
import org.nightline.importer.table.TableKind;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;

/** One sheet at a time: its columns as they were detected, open to correction, and a chart of what they give. */
public final class PreviewPage extends WizardPage {
    static final Message KIND = msg("Kind of data");

    private record Part(int source, int index, boolean table, Sheet sheet) {}

    private record Widgets(
            Combo chooser,
            Combo kind,
            Button leaveOut,
            Grid grid,
            ReadingChoices choices,
            TableChoices tableChoices,
            BackgroundRefresh busy,
            ChartView chart,
            Grid rows,
            Label notes) {}

    private final ProjectNode at;
    private final List<ImportFile> sources;
    private final TableDetector detector;
    /** What the user has said about each sheet itself, which is not overruled by what is said about another. */
    private final Map<Sheet, TableAnswers> answers = new IdentityHashMap<>();

    private final Set<Sheet> corrected = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Message> told = new HashSet<>();
    private Optional<Widgets> widgets = Optional.empty();
    private Optional<Map.Entry<ReadPlan, LoggerFile>> last = Optional.empty();

    PreviewPage(ProjectNode at, List<ImportFile> sources) {
        super("preview", tr("Check how the file is read"), null);
        this.at = at;
        this.sources = sources;
        detector = ImportDialogs.detector(at);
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
        Composite top = Theme.across(Theme.SURFACE.box(left, 4, 0));
        Combo chooser = Theme.across(Theme.combo(top, List.of(), index -> refresh()));
        Theme.TEXT.label(top, KIND.text());
        widgets = Optional.of(new Widgets(
                chooser,
                Theme.combo(
                        top,
                        Stream.concat(
                                        Stream.of(tr("Logger readings")),
                                        detector.kinds().stream()
                                                .map(kind -> kind.label().text()))
                                .toList(),
                        this::chooseKind),
                Theme.button(top, SWT.PUSH, tr("Leave this sheet out"), this::leaveOut),
                new Grid(left),
                new ReadingChoices(left, options -> correct(plan -> plan.with(plan.layout(), options))),
                new TableChoices(left, this::answer),
                new BackgroundRefresh(right),
                Theme.fill(new ChartView(right)),
                new Grid(right),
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
                parts.add(new Part(i, k, false, sources.get(i).plans().get(k).sheet()));
            }
            for (int k = 0; k < sources.get(i).others().size(); k++) {
                parts.add(new Part(i, k, true, sources.get(i).others().get(k).sheet()));
            }
        }
        return parts;
    }

    private Part part() {
        return parts().get(widgets().chooser().getSelectionIndex());
    }

    private void list() {
        list(parts().getFirst().sheet());
    }

    private void list(Sheet shown) {
        List<String> names = parts().stream().map(part -> part.sheet().name()).toList();
        widgets()
                .chooser()
                .setItems(parts().stream()
                        .map(part -> part.sheet().label().text())
                        .toArray(String[]::new));
        int same = parts().stream().map(part -> part.sheet() == shown).toList().indexOf(true);
        widgets().chooser().select(same >= 0 ? same : Math.max(0, names.indexOf(shown.name())));
        Theme.show(widgets().leaveOut(), parts().size() > 1);
        refresh();
    }

    /** Leaves the previewed sheet out of the import. A workbook's summary would count its water twice, and one file of a folder may be something else. */
    private void leaveOut() {
        Part part = part();
        ImportFile rest = sources.get(part.source()).without(part.sheet().name());
        if (rest.plans().isEmpty() && rest.others().isEmpty()) {
            sources.remove(part.source());
        } else {
            sources.set(part.source(), rest);
        }
        list();
    }

    private void correct(UnaryOperator<ReadPlan> change) {
        ReadPlan old = sources.get(part().source()).plans().get(part().index());
        ReadPlan changed = change.apply(old);
        corrected.add(old.sheet());
        sources.replaceAll(source -> source.with(source.plans().stream()
                .map(plan -> plan == old ? changed : corrected.contains(plan.sheet()) ? plan : changed.applyTo(plan))
                .toList()));
        refresh();
    }

    private void chooseKind(int choice) {
        String id = choice == 0
                ? TableAnswers.READINGS
                : detector.kinds().get(choice - 1).id();
        answer(old -> old.as(Optional.of(id)).withColumns(Map.of()));
    }

    /** Reads the sheet again with a changed answer, and so too the other tables that have its columns. */
    private void answer(UnaryOperator<TableAnswers> change) {
        Part part = part();
        Optional<TableSheet> shown =
                part.table() ? Optional.of(sources.get(part.source()).others().get(part.index())) : Optional.empty();
        // A change to one column must not turn the table into another kind.
        TableAnswers given = change.apply(answers.getOrDefault(
                part.sheet(),
                TableAnswers.NONE.as(shown.flatMap(TableSheet::mapping)
                        .map(table -> table.kind().id()))));
        answers.put(part.sheet(), given);
        List<Part> alike = parts().stream()
                .filter(other -> other.equals(part)
                        || other.table()
                                && !answers.containsKey(other.sheet())
                                && shown.filter(sources.get(other.source())
                                                .others()
                                                .get(other.index())::hasSameHeader)
                                        .isPresent())
                .toList();
        List<ImportFile> before = List.copyOf(sources);
        setPageComplete(false);
        allowOtherSheets(false);
        widgets()
                .busy()
                .request(
                        new Object(),
                        cancellation -> {
                            List<ImportFile> after = new ArrayList<>(before);
                            alike.forEach(each -> after.set(
                                    each.source(),
                                    after.get(each.source()).answered(each.sheet(), detector, given, cancellation)));
                            return after;
                        },
                        after -> {
                            IntStream.range(0, after.size()).forEach(i -> sources.set(i, after.get(i)));
                            list(part.sheet());
                        });
    }

    private void allowOtherSheets(boolean allowed) {
        widgets().chooser().setEnabled(allowed);
        widgets().leaveOut().setEnabled(allowed);
    }

    private void refresh() {
        ImportFile source = sources.get(part().source());
        boolean table = part().table();
        allowOtherSheets(true);

        Theme.show(widgets().choices().control(), !table);
        Theme.show(widgets().chart(), !table);
        Theme.show(widgets().tableChoices().control(), table);
        Theme.show(widgets().rows().control(), table);
        if (table) {
            TableSheet sheet = source.others().get(part().index());
            widgets()
                    .busy()
                    .request(
                            new Object(),
                            cancellation -> sheet.table().map(read -> read.preview(at.units())),
                            rows -> show(sheet, rows));
            return;
        }
        widgets().kind().select(0);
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

    private void show(TableSheet sheet, Optional<Table> rows) {
        TableChoices choices = widgets().tableChoices();
        Theme.show(choices.control(), sheet.mapping().isPresent());
        widgets().kind().deselectAll();
        sheet.mapping().ifPresent(table -> {
            widgets()
                    .kind()
                    .select(1
                            + detector.kinds().stream()
                                    .map(TableKind::id)
                                    .toList()
                                    .indexOf(table.kind().id()));
            choices.show(table, sheet.fault().flatMap(OpenQuestion::of));
        });
        grid().show(sheet.mapping()
                .map(choices::columns)
                .orElse(new GridModel(0).whenEmpty(tr("The columns are listed once the kind of data is chosen."))));
        widgets()
                .rows()
                .show(rows.map(table -> GridModel.of(table, at.units()))
                        .orElse(new GridModel(0).whenEmpty(tr("The rows appear once the table can be read."))));
        boolean leftOut = sheet.isPassedOver()
                && sources.get(part().source()).plans().size()
                                + sources.get(part().source()).others().size()
                        > 1;
        say(
                sheet.table().map(ImportTable::summary).orElse(leftOut ? tr("This sheet will be left out.") : ""),
                Stream.of(
                                sheet.remarks(),
                                sheet.table().map(ImportTable::remarks).orElse(List.of()),
                                sheet.fault().filter(fault -> leftOut).stream().toList())
                        .flatMap(List::stream)
                        .toList(),
                sheet.fault()
                        .filter(fault -> !leftOut)
                        .map(ControlAdvice::addTo)
                        .orElse(Message.EMPTY));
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
