package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.engine.profile.ProfileFile;
import org.nightline.engine.project.ProjectContent;
import org.nightline.geo.GisFiles;
import org.nightline.importer.DataSource;
import org.nightline.importer.areas.SettingsTable;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.JobKind;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableDetector;
import org.nightline.model.Campaign;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.sample.Sample;
import org.nightline.store.ProjectFile;
import org.nightline.ui.internal.dialogs.ProjectDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.NodeEditor;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.internal.profile.ProfileDialog;
import org.nightline.ui.widgets.ClipboardText;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectImport;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** The ways in which data comes into a project. */
public final class ImportDialogs {
    /** Names what comes from the clipboard. It is stored with the readings, so it is not translated. */
    private static final String PASTED = "Pasted table";

    private ImportDialogs() {}

    /** Asks where the data comes from, where no files are given. */
    public static void start(ProjectNode at, List<Path> given) {
        if (given.isEmpty() && !at.catalog().services(DataSource.class).isEmpty()) {
            new SourceWizard(at).dialog().open();
        } else {
            importFiles(at, given);
        }
    }

    /** Asks for files where none are given. A folder stands for the files in it. */
    static void importFiles(ProjectNode at, List<Path> given) {
        List<Path> files = expand(
                given.isEmpty()
                        ? FileDialogs.open(
                                tr("Import logger files or tables"),
                                "*.csv;*.CSV;*.txt;*.TXT;*.tsv;*.dat;*.xlsx;*.xlsm;*.xls;*.ods;*.xml;*.htm;*.html;*.inp;*.geojson;*.json;*.shp;*.zip;*.gpkg;*.kml;*.kmz")
                        : given);
        Map<Path, Document.Type> documents = new LinkedHashMap<>();
        files.forEach(file -> at.catalog().documentType(file).ifPresent(type -> documents.put(file, type)));
        List<Path> others =
                files.stream().filter(file -> !documents.containsKey(file)).toList();
        if (!files.isEmpty()) {
            open(at, others.isEmpty() ? List.of() : sources(at, others), documents);
        }
    }

    /** Imports files into a project. Readings and models do not go into the sample, among zones that are made up: they start a project of their own. */
    private static void open(ProjectNode at, List<ImportFile> sources, Map<Path, Document.Type> documents) {
        boolean apart = at.project().path().isEmpty()
                && Sample.isOne(at.project().model())
                && (!documents.isEmpty()
                        || sources.stream()
                                .anyMatch(source -> !source.plans().isEmpty()
                                        || source.others().stream()
                                                .anyMatch(other -> other.mapping()
                                                        .filter(table -> table.kind() instanceof JobKind)
                                                        .isEmpty())));
        List<String> names = sources.isEmpty()
                ? documents.keySet().stream()
                        .map(file -> file.getFileName().toString())
                        .toList()
                : sources.stream().map(ImportFile::name).toList();
        ProjectNode home = apart
                ? ProjectDialogs.create(
                        at.workspace(), names.size() == 1 ? LoggerFile.titleOf(names.getFirst()) : tr("New project"))
                : at;
        boolean done = false;
        try {
            if (sources.isEmpty()) {
                documents.forEach((file, type) -> turnToReader(attach(home, type, file), type));
                done = true;
            } else {
                var wizard = new ImportWizard(home, sources);
                done = wizard.dialog().open() == Window.OK;
                // A model that comes with one zone's readings is that zone's.
                ProjectNode owner = wizard.onlyZone()
                        .filter(zone -> documents.size() == 1)
                        .map(home::at)
                        .orElse(home);
                if (done) {
                    documents.forEach((file, type) -> attach(owner, type, file));
                }
            }
        } finally {
            // A sample that nobody has edited can be opened again at any time.
            if (apart && !(done && at.project().history().isUnsaved())) {
                at.workspace().close(done ? at.project() : home.project());
            }
        }
    }

    /** Opens the projects among some dropped files, and imports the rest. */
    public static void drop(SelectionTracker selection, ProjectWorkspace workspace, List<Path> files) {
        files.stream().filter(ProjectFile::isNamedLikeOne).forEach(file -> ProjectDialogs.open(workspace, file));
        files.stream()
                .filter(ProfileFile::isNamedLikeOne)
                .findFirst()
                .ifPresent(
                        file -> ProfileDialog.of(targetOf(selection, workspace)).offer(file));
        List<Path> others = files.stream()
                .filter(file -> !ProjectFile.isNamedLikeOne(file) && !ProfileFile.isNamedLikeOne(file))
                .toList();
        if (!others.isEmpty()) {
            importFiles(targetOf(selection, workspace), others);
        }
    }

    /** Returns the selected node, or else a new project. */
    public static ProjectNode targetOf(SelectionTracker selection, ProjectWorkspace workspace) {
        return selection.first().orElseGet(() -> ProjectDialogs.create(workspace, tr("New project")));
    }

    static List<Path> expand(List<Path> paths) {
        return paths.stream()
                .flatMap(path -> Files.isDirectory(path)
                        ? Stream.of(Objects.requireNonNullElse(
                                        path.toFile()
                                                .listFiles(file -> file.isFile()
                                                        && !file.isHidden()
                                                        && !file.getName().startsWith("~$")),
                                        new File[0]))
                                .sorted()
                                .map(File::toPath)
                        : Stream.of(path))
                .toList();
    }

    public static List<ImportFile> sources(ProjectNode at, List<Path> files) {
        TableDetector detector = detector(at);
        return ControlAdvice.outsideWizard(() -> ProgressRunner.run(
                tr("Examining the files"),
                cancellation -> files.stream()
                        .filter(file -> !GisFiles.isSidecar(file, files))
                        .map(file -> ImportFile.examine(
                                String.valueOf(file.getFileName()),
                                Sheet.open(file, at.catalog().formats()),
                                detector,
                                ReadOptions.NONE,
                                TableAnswers.NONE,
                                cancellation))
                        .toList()));
    }

    /** Returns what proposes the kind of a sheet, with the answers that the project remembers. */
    static TableDetector detector(ProjectNode at) {
        return TableKinds.detector(
                at.catalog(), Map.copyOf(at.project().model().getSettings().map()));
    }

    /** @return the zone that it went to */
    public static ProjectNode attach(ProjectNode at, Document.Type type, Path file) {
        ProjectImport imported = ControlAdvice.outsideWizard(() -> ProjectImport.run(
                at.project(),
                msg("Attach {file}", file.getFileName()),
                target(at),
                ProgressRunner::run,
                (placement, cancellation) -> placement.add(type, at.catalog().attachable(file, type))));
        tell(imported.findings());
        return at.at(imported.added().getFirst().area());
    }

    private static void turnToReader(ProjectNode zone, Document.Type type) {
        zone.catalog().analyses().stream()
                .filter(analysis -> analysis.documentType().equals(Optional.of(type)))
                .findFirst()
                .ifPresent(analysis -> Editors.open(zone).turnTo(analysis.id()));
    }

    static Placement.Target target(ProjectNode at) {
        return new Placement.Target(
                at.enclosing(Utility.class).map(Utility::getName),
                at.enclosing(Zone.class).map(Zone::getName),
                at.enclosing(Campaign.class).map(Campaign::getName));
    }
    /** Imports a range that was copied in a spreadsheet. */
    public static void paste(ProjectNode at) {
        new ImportWizard(at, List.of(pasted(detector(at)))).dialog().open();
    }

    private static ImportFile pasted(TableDetector detector) {
        String text = ClipboardText.text();
        if (text.isBlank()) {
            throw new Refusal(
                    msg(
                            "There is no table on the clipboard. First copy a range from a spreadsheet, including its header row."));
        }
        return ControlAdvice.outsideWizard(() -> ImportFile.examine(
                PASTED,
                List.of(Sheet.of(PASTED, text)),
                detector,
                ReadOptions.NONE,
                TableAnswers.NONE,
                Cancellation.NEVER));
    }
    /** Ranks the rows of a table in a project of their own, which need not be saved. */
    public static void benchmark(ProjectWorkspace workspace) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                ErrorDialogs.shell(),
                tr("Benchmark a table"),
                tr(
                        "The table needs a row for each system, and headers such as “Water supplied (MG)” and “Length of mains (km)”."),
                SWT.NONE,
                tr("Choose a file…"),
                tr("Use the copied range"),
                tr("Cancel"));
        if (answer == 1) {
            benchmark(
                    workspace,
                    ControlAdvice.outsideWizard(pasted(TableKinds.detector(workspace.catalog(), Map.of()))::checked));
        } else if (answer == 0) {
            FileDialogs.open(tr("Choose a table of systems"), "*.csv;*.txt;*.tsv;*.xlsx;*.xlsm;*.xls;*.ods").stream()
                    .findFirst()
                    .ifPresent(file -> benchmark(
                            workspace,
                            ControlAdvice.<ImportFile>outsideWizard(() -> ProgressRunner.run(
                                    tr("Reading the table"),
                                    cancellation -> ImportFile.open(
                                            file, workspace.catalog(), Map.of(), ReadOptions.NONE, cancellation)))));
        }
    }

    public static NodeEditor benchmark(ProjectWorkspace workspace, ImportFile source) {
        if (source.tables().stream().noneMatch(SettingsTable.class::isInstance)) {
            throw new Refusal(msg(
                    "{file} contains logger readings. Benchmarking needs a table with a row for each system.",
                    source.name()));
        }
        ProjectContent content = ProjectContent.empty(source.name());
        var placement = new Placement(content, Placement.Target.ANY);
        placement.add(source.with(List.of()), Optional.of(Level.UTILITY), file -> file.read(Cancellation.NEVER));
        NodeEditor league =
                Editors.open("league", List.of(workspace.add(content).root()));
        tell(placement.findings());
        return league;
    }

    static void tell(List<Finding> findings) {
        tell(tr("Imported"), findings);
    }

    public static void tell(String title, List<Finding> findings) {
        if (!findings.isEmpty()) {
            MessageDialog.openInformation(
                    ErrorDialogs.shell(),
                    title,
                    Theme.literal(findings.stream()
                                    .limit(12)
                                    .map(finding -> ControlAdvice.addTo(finding).text())
                                    .collect(Collectors.joining("\n\n")))
                            + (findings.size() > 12
                                    ? "\n\n"
                                            + tr(
                                                    "{count, plural, one {There is # more message.} other {There are # more messages.}}",
                                                    findings.size() - 12)
                                    : ""));
        }
    }
}
