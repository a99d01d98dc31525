package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nightline.core.Analysis;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.savings.BaselineSource;
import org.nightline.core.services.ModelExporter;
import org.nightline.engine.io.Documents;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.EditingPanel;
import org.nightline.ui.Panel;
import org.nightline.ui.internal.compare.ComparisonEditor;
import org.nightline.ui.internal.compare.OptionEdits;
import org.nightline.ui.internal.dialogs.ApprovalDialog;
import org.nightline.ui.internal.dialogs.BaselineDialogs;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.TypedReadings;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.parts.Results;
import org.nightline.ui.internal.parts.SubjectFindings;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.ui.widgets.result.ResultView;
import org.nightline.workspace.internal.ProjectNode;

/** The result of an analysis, worked out again whenever its inputs change, with what the user can do next. */
public final class LiveResult {
    private final Analysis analysis;
    private final BackgroundRefresh busy;
    private final ResultView view;
    private final ActionBar bar;
    private final Map<Panel, Control> panels = new LinkedHashMap<>();
    private Optional<ProjectNode> node = Optional.empty();
    private Object dragging = new Object();
    private Consumer<Result> onResult = result -> {};

    /** Creates it with its buttons at the end of its tabs. */
    public LiveResult(Composite ground, Analysis analysis) {
        this(ground, view -> Theme.fill(new ActionBar(view.tabs().corner(160))), analysis);
    }

    LiveResult(Composite ground, Function<ResultView, ActionBar> buttons, Analysis analysis) {
        this.analysis = analysis;
        view = new ResultView(ground);
        bar = buttons.apply(view);
        busy = view.busy();
        view.onListFindings(() -> Editors.showView(SubjectFindings.VIEW));
        view.chart()
                .onDrag(proposal -> node.ifPresent(at -> at.set(proposal.labelMessage(), proposal.values(), dragging)));
        view.chart().plot().addListener(SWT.MouseDown, event -> dragging = new Object());
        view.chart().onChoice(proposal -> node.ifPresent(at -> at.adopt(proposal)));
        view.rowLinks().onLead(lead -> node.ifPresent(at -> Editors.follow(at, lead)));
        view.rowLinks().onProposal(proposal -> node.ifPresent(at -> at.adopt(proposal)));
        view.onOpenDay(day -> node.ifPresent(at -> Editors.showReadings(at, day)));
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.nightline.ui.panels")) {
            if (analysis.id().equals(element.getAttribute("analysis"))) {
                SafeRunner.run(() -> {
                    var panel = (Panel) element.createExecutableExtension("class");
                    panels.put(panel, panel.create(view.pageParent()));
                });
            }
        }
    }

    ResultView view() {
        return view;
    }

    void onResult(Consumer<Result> listener) {
        onResult = listener;
    }

    public void follow(Optional<ProjectNode> followed) {
        node = followed;
        if (followed.isEmpty()) {
            bar.show(List.of());
            busy.request(
                    followed,
                    cancellation -> true,
                    done -> view.showNotice(
                            analysis.levels().contains(Level.ZONE)
                                    ? tr("Select a zone in the Projects view to see its results here.")
                                    : tr("Select a utility in the Projects view to see its results here."),
                            List.of()));
            return;
        }
        Inputs inputs = followed.get().inputs();
        busy.request(
                List.of(followed, inputs),
                cancellation -> Results.of(analysis, inputs, cancellation),
                result -> show(followed.get(), inputs, result));
    }

    private void show(ProjectNode at, Inputs inputs, Result result) {
        Optional<Finding> refusal = result.findings().stream()
                .findFirst()
                .filter(finding ->
                        finding.severity() == Severity.ERROR && result.figures().isEmpty());
        List<ResultAction> actions = new ArrayList<>();
        Optional<ResultAction> attach = at.enclosing(Zone.class)
                .flatMap(zone -> analysis.documentType().map(type -> attachAction(at.at(zone), inputs, type)));
        if (result.alerts().stream().anyMatch(Alert::mayBeLeak)) {
            at.catalog()
                    .analyses(inputs.level())
                    .forEach(next -> next.answerToAlert()
                            .ifPresent(label -> actions.add(new ResultAction(
                                    label, () -> Editors.open(at).reveal(next, Optional.empty()), true))));
        }
        if (refusal.isPresent()) {
            attach.ifPresent(actions::addFirst);
            actions.addAll(waysToSupplyInput(at, refusal.get()));
            view.showNotice(refusal.get().message(), actions);
            bar.show(List.of());
        } else {
            actions.addAll(nextSteps(at, inputs, result));
            for (Panel panel : panels.keySet()) {
                if (panel instanceof EditingPanel editing) {
                    var options = new OptionEdits(at, analysis, editor -> handOver(editing, editor));
                    editing.editWith(inputs, options.isOption(), options::adopt);
                    actions.addAll(options.actions());
                }
            }
            // The last buttons fold into a menu, so those that lead on from the result come before these.
            at.catalog().exporter(analysis).ifPresent(exporter -> actions.add(exportAction(at, inputs, exporter)));
            attach.ifPresent(actions::add);
            view.show(
                    result,
                    inputs.units(),
                    panels.entrySet().stream()
                            .map(each -> new Pages.Page(
                                    each.getKey() instanceof EditingPanel editing
                                            ? editing.chartId()
                                            : each.getKey().getClass().getName(),
                                    each.getKey().title(),
                                    each.getValue(),
                                    () -> each.getKey().show(result, inputs.units())))
                            .toList());
            at.catalog()
                    .planner(analysis)
                    .flatMap(planner -> planner.allApproved(result))
                    .ifPresent(text -> view.replaceFigures(
                            text.text(),
                            new ResultAction(
                                    tr("Open the page “{page}”", msg("Programme")),
                                    () -> Editors.open(at.at(
                                                    at.enclosing(Utility.class).orElseThrow()))
                                            .turnTo(PagedEditor.PROGRAMME))));
            bar.show(actions.stream()
                    .sorted(Comparator.comparing(action -> !action.isMain()))
                    .toList());
        }
        onResult.accept(result);
        // The findings view waits for the results of slow analyses.
        at.workspace().changed();
    }

    private void handOver(EditingPanel panel, PagedEditor editor) {
        ((AreaEditor) editor)
                .show(analysis).live().panels.keySet().stream()
                        .filter(panel.getClass()::isInstance)
                        .forEach(next -> ((EditingPanel) next).continueFrom(panel));
    }

    private List<ResultAction> nextSteps(ProjectNode at, Inputs inputs, Result result) {
        List<ResultAction> actions = new ArrayList<>();

        if (at.element() instanceof Utility utility) {
            at.catalog().services(BaselineSource.class).stream()
                    .filter(source -> source.id().equals(analysis.id()))
                    .forEach(source -> actions.add(
                            inputs.baseline().isEmpty()
                                    ? new ResultAction(
                                            tr("Agree the baseline…"), () -> BaselineDialogs.agree(at, utility, source))
                                    : new ResultAction(
                                            tr("Withdraw the baseline…"),
                                            () -> BaselineDialogs.withdraw(at, utility))));
        }
        if (at.catalog()
                .planner(analysis)
                .filter(planner -> !planner.actionsByZone(result).isEmpty())
                .isPresent()) {
            actions.add(new ResultAction(tr("Approve…"), () -> ApprovalDialog.open(at), true));
        }
        result.proposals()
                .forEach(proposal -> actions.add(new ResultAction(proposal.label(), () -> at.adopt(proposal))));
        if (!result.options().isEmpty() && at.element() instanceof Area) {
            actions.add(new ResultAction(
                    result.options().size() == 1
                            ? tr("Save as an option and compare")
                            : tr("Save these as options and compare them"),
                    () -> ComparisonEditor.create(
                            at,
                            result.optionsComparedIn()
                                    .flatMap(at.catalog()::find)
                                    .orElse(analysis),
                            result.options())));
        }
        return actions;
    }

    private static ResultAction attachAction(ProjectNode zone, Inputs inputs, Document.Type type) {
        boolean attached = inputs.logged().attached().stream().anyMatch(file -> type.matches(file.name()));
        return new ResultAction(
                attached
                        ? tr("{type}: replace the file…", type.labelMessage())
                        : tr("{type}: attach a file…", type.labelMessage()),
                () -> FileDialogs.open(type.label(), "*" + type.ending()).stream()
                        .findFirst()
                        .ifPresent(path -> ImportDialogs.attach(zone, type, path)));
    }

    private static ResultAction exportAction(ProjectNode at, Inputs inputs, ModelExporter exporter) {
        Document.Type type = exporter.exportedType();
        return new ResultAction(
                tr("Export: {type}…", type.labelMessage()),
                () -> FileDialogs.save(at.title(), type.ending())
                        .ifPresent(path -> Documents.write(
                                path,
                                ProgressRunner.run(
                                                tr("Exporting"), cancellation -> exporter.export(inputs, cancellation))
                                        .bytes())));
    }

    private List<ResultAction> waysToSupplyInput(ProjectNode at, Finding refusal) {
        Runnable reveal = () -> Editors.reveal(at, analysis, refusal);
        return refusal.input()
                .map(input -> input.equals(Finding.READINGS)
                        ? List.of(
                                new ResultAction(tr("Import a logger file…"), () -> ImportDialogs.start(at, List.of())),
                                new ResultAction(tr("Enter readings…"), () -> TypedReadings.open(at)),
                                new ResultAction(tr("Show the campaigns"), reveal))
                        : List.of(new ResultAction(tr("Go to this input"), reveal)))
                .orElse(List.of());
    }
}
