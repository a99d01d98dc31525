package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.engine.map.MapRecords;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.importer.place.FlowQuestion;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.LoggerNames;
import org.nightline.importer.place.Placement;
import org.nightline.importer.read.LoggerFile;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectImport;
import org.nightline.workspace.internal.ProjectNode;

/** Shows how files are read, lets the user correct that, and adds them to a project as one edit. */
public final class ImportWizard extends Wizard {
    private final ProjectNode at;
    private final List<ImportFile> sources;
    private final PreviewPage preview;
    private final FlowsPage flows;
    private final TargetPage target;
    /** What has been read, so that a large file is read once. */
    private final Map<ImportFile, LoggerFile> read = new ConcurrentHashMap<>();

    private List<ImportFile> asked = List.of();
    private List<Area> areas = List.of();

    /** Ends an import that has met stored readings, before it changes anything. */
    private static final class Conflict extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final long differing;

        Conflict(long differing) {
            this.differing = differing;
        }
    }

    public ImportWizard(ProjectNode at, List<ImportFile> sources) {
        this.at = at;
        this.sources = new ArrayList<>(sources);
        preview = new PreviewPage(at, this.sources);
        target = new TargetPage(at);
        flows = new FlowsPage(at, target::zone);
        setWindowTitle(tr("Import"));
        setNeedsProgressMonitor(true);
        setDefaultPageImageDescriptor(Theme.icon("banner"));
        addPage(preview);
        addPage(flows);
        addPage(target);
    }

    public WizardDialog dialog() {
        var dialog = new WizardDialog(ErrorDialogs.shell(), this) {
            @Override
            protected void nextPressed() {
                if (attempt(ImportWizard.this::readAll)) {
                    followAnswer();
                    super.nextPressed();
                }
            }
        };
        dialog.setHelpAvailable(false);
        dialog.setPageSize(1280, 490);
        return dialog;
    }

    public PreviewPage preview() {
        return preview;
    }

    /** Returns the zone that the readings went to, if they all went to one. */
    Optional<Area> onlyZone() {
        return areas.stream()
                .filter(area -> areas.size() == 1 && area instanceof Zone)
                .findFirst();
    }

    public FlowsPage flows() {
        return flows;
    }

    @Override
    public @Nullable IWizardPage getNextPage(IWizardPage page) {
        return page == preview && flows.question().isEmpty() ? target : super.getNextPage(page);
    }

    /** Returns where the previewed readings will go, which the first page shows since Finish may be pressed there. */
    String previewed(LoggerFile file) {
        if (file.byZone().size() > 1) {
            target.forgetZone();
        }
        keepPreviewed();
        if (sources.stream().allMatch(source -> source.plans().isEmpty() || read.containsKey(source))) {
            ask();
        } else if (!asked.equals(sources)) {
            asked = List.of();
            flows.ask(Optional.empty());
        }
        return flows.question()
                .map(question -> question.isRemembered()
                        ? tr(
                                "These flows will be imported in the same way as last time. {outcome} Press Next to change this.",
                                question.outcome(question.answer().orElseThrow(), target.zone()))
                        : tr(
                                "The file has {count} flows. Press Next to say what they are.",
                                question.flows().size()))
                .orElseGet(() -> target.where(loggerNames().inZone(file)));
    }

    private LoggerNames loggerNames() {
        return new LoggerNames(
                sources.stream().map(ImportFile::name).toList(), at.project().model());
    }

    private void keepPreviewed() {
        read.keySet().retainAll(sources);
        sources.forEach(source -> preview.known(source).ifPresent(file -> read.putIfAbsent(source, file)));
    }

    /** Reads every file, since the question about flows concerns all of them and the preview reads only one sheet. */
    private void readAll() {
        sources.forEach(ImportFile::checked);
        keepPreviewed();
        List<ImportFile> unread = sources.stream()
                .filter(source -> !source.plans().isEmpty() && !read.containsKey(source))
                .toList();
        if (!unread.isEmpty()) {
            withProgress(tr("Reading the files"), cancellation -> {
                unread.forEach(source -> read.put(source, source.read(cancellation)));
                return unread;
            });
        }
        ask();
    }

    private void ask() {
        if (!asked.equals(sources)) {
            asked = List.copyOf(sources);
            target.needsZone(true);
            flows.ask(FlowQuestion.of(
                    sources.stream().filter(read::containsKey).map(read::get).toList(),
                    sources.stream().flatMap(source -> source.tables().stream()).toList(),
                    at.project().model(),
                    target.target()));
        }
    }

    private void followAnswer() {
        target.needsZone(flows.question()
                .flatMap(FlowQuestion::answer)
                .map(FlowQuestion.Answer.ONE_ZONE::equals)
                .orElse(true));
    }

    @Override
    public boolean performFinish() {
        if (!attempt(this::readAll)) {
            return false;
        }
        if (!flows.isPageComplete()) {
            getContainer().showPage(flows);
            return false;
        }
        followAnswer();
        return attempt(() -> {
            Set<MapRecords> before = at.project().model().getUtilities().stream()
                    .map(MapRecords::of)
                    .collect(Collectors.toSet());
            ProjectImport imported = run();
            areas = imported.added().stream()
                    .map(Placement.Added::area)
                    .distinct()
                    .toList();
            getShell().getDisplay().asyncExec(() -> show(imported, before));
        });
    }

    private boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            ((WizardPage) getContainer().getCurrentPage())
                    .setErrorMessage(Theme.literal(ControlAdvice.addTo(refusal.finding())
                            .followedBy(msg("Nothing was imported."))
                            .text()));
            return false;
        } catch (CancellationException cancelled) {
            return false;
        }
    }

    private ProjectImport run() {
        try {
            return run(target.replaces());
        } catch (Conflict conflict) {
            int answer = MessageDialog.open(
                    MessageDialog.QUESTION,
                    getShell(),
                    tr("Readings differ"),
                    tr(
                                    "{count, plural, one {# new reading differs from the stored reading for the same time.} other {# new readings differ from the stored readings for the same times.}} Which readings should be used?",
                                    conflict.differing)
                            + "\n\n" + tr("The stored readings are kept in either case, and the import can be undone."),
                    SWT.NONE,
                    tr("Use the stored readings"),
                    tr("Use the new readings"),
                    tr("Cancel"));
            if (answer != 0 && answer != 1) {
                throw new CancellationException();
            }
            return run(Optional.of(answer == 1));
        }
    }

    /** @param replace empty where the user has yet to say */
    private ProjectImport run(Optional<Boolean> replace) {

        Optional<FlowQuestion> question = flows.question();
        LoggerNames names = loggerNames();
        return ProjectImport.run(
                at.project(),
                sources.size() == 1
                        ? msg("Import {file}", sources.getFirst().name())
                        : msg("Import {count, plural, one {# file} other {# files}}", sources.size()),
                replace.orElse(false) ? target.target().replacing() : target.target(),
                this::withProgress,
                (placement, cancellation) -> {
                    // Tables first, so that the readings find the zones and meters that they create.
                    question.flatMap(FlowQuestion::table).ifPresent(table -> placement.add(table, Optional.empty()));
                    sources.stream()
                            .sorted(Comparator.comparing(
                                    source -> source.tables().isEmpty()))
                            .forEach(source -> placement.add(
                                    source,
                                    Optional.empty(),
                                    each -> names.inZone(question.map(answered -> answered.apply(read.get(each)))
                                            .orElse(read.get(each)))));
                    if (replace.isEmpty() && placement.differing() > 0) {
                        throw new Conflict(placement.differing());
                    }
                });
    }

    /** @param before the layers that each utility had */
    private void show(ProjectImport imported, Set<MapRecords> before) {
        // What the preview showed is not said twice.
        List<Finding> findings = new ArrayList<>(imported.findings());
        findings.removeIf(preview::hasShown);
        Optional<Utility> unfinished = areas.stream()
                .flatMap(area -> Outline.enclosing(area, Utility.class).stream())
                .distinct()
                .filter(utility -> findings.removeAll(BoundaryMeters.check(utility)))
                .findFirst();
        Optional<Utility> mapped = areas.stream()
                .flatMap(area -> Outline.enclosing(area, Utility.class).stream())
                .distinct()
                .filter(utility -> !utility.getMapLayers().isEmpty() && !before.contains(MapRecords.of(utility)))
                .findFirst();
        if (unfinished.isPresent()) {
            // That page says what its meters lack.
            Editors.open(at.at(unfinished.get())).turnTo(PagedEditor.METERS);
        } else if (mapped.isPresent()) {
            // A layer in the wrong place is seen there at once.
            Editors.open(at.at(mapped.get())).turnTo(PagedEditor.MAP);
        } else if (areas.size() == 1) {
            Editors.open(at.at(areas.getFirst())).showResult();
        } else if (areas.size() > 1) {
            // Save and Undo follow the selection, which may still be in another project.
            PlatformUI.getWorkbench()
                    .getService(SelectionTracker.class)
                    .select(List.of(at.project().root()));
            Editors.open(
                    areas.getLast() instanceof Zone ? "portfolio" : "league",
                    List.of(at.project().root()));
        }
        ImportDialogs.tell(findings);
    }

    private <T> T withProgress(String title, Function<Cancellation, T> work) {
        return ProgressRunner.run(getContainer(), title, work);
    }
}
