package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.nightline.cli.options.ProjectArguments;
import org.nightline.cli.options.SetOptions;
import org.nightline.cli.options.SourceOptions;
import org.nightline.cli.output.Format;
import org.nightline.cli.output.UsageException;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.place.Flows;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.place.SourceQuery;
import org.nightline.importer.read.LoggerFile;
import org.nightline.store.ProjectFile;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectImport;
import org.nightline.workspace.internal.WorkRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Add logger files, tables of zones, meters, systems or repair jobs, or a network model to a project, and create the project if it does not exist. If any file is refused, nothing is imported.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {

    private final Console console;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, NAME.nightline.")
    private Path path = Path.of("");

    @Parameters(index = "1..*", arity = "0..*", paramLabel = "FILE", description = "The files to add.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private SetOptions settings = new SetOptions();

    @Mixin
    private FileOptions files = new FileOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Option(
            names = "--zone",
            paramLabel = "NAME",
            description =
                    "The zone to add to. If a file has several zones, only this one is imported. By default the zone is named by the file.")
    private Optional<String> zone = Optional.empty();

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description =
                    "The utility that the zones are in. By default all utilities are searched, and new zones are added to the first.")
    private Optional<String> utility = Optional.empty();

    @Option(
            names = "--campaign",
            paramLabel = "NAME",
            description =
                    "The campaign to add to. By default this is the latest campaign with the same channels, or else a new one.")
    private Optional<String> campaign = Optional.empty();

    @Option(
            names = "--zone-per-channel",
            description = "Make each flow the inflow of a separate zone, named after the flow.")
    private boolean zonePerChannel;

    @Option(
            names = "--replace",
            description =
                    "Use a file's readings where they differ from stored ones. The stored readings are kept, but not used.")
    private boolean replace;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ProjectArguments.requireProject(path, "nightline import PROJECT FILE...");
        Optional<SourceQuery> query = source.query(console.catalog());
        if (paths.isEmpty() && query.isEmpty()) {
            throw new UsageException(msg("Name a file to add: nightline import PROJECT FILE..."));
        }
        if (zonePerChannel && files.hasChannels()) {
            throw new UsageException(msg(
                    "--zone-per-channel cannot be combined with --channel, because it makes every flow an inflow."));
        }
        Map<String, String> values = settings.values(console.catalog());
        OpenProject project = Files.exists(path)
                ? console.workspace().open(path)
                : console.workspace().add(ProjectContent.empty(ProjectFile.titleOf(path)));
        Set<String> stored = Outline.readingKeys(project.model());
        ProjectImport imported = ProjectImport.run(
                project,
                msg("Import"),
                new Placement.Target(utility, zone, campaign, replace),
                WorkRunner.AT_ONCE,
                (placement, cancellation) -> {
                    files.add(paths, console.catalog(), placement, this::read);
                    query.ifPresent(each -> placement.add(
                            each.open(console.catalog(), placement.memory(), files.options(), cancellation),
                            Optional.empty(),
                            this::read));
                    settings.doubts().forEach(placement::report);
                    new GivenSettings(values, console.catalog()).storeIn(placement);
                });
        if (project.path().isEmpty()) {
            project.saveAsNew(path);
        } else if (project.history().isUnsaved()) {
            // A damaged file is left as it is.
            project.content().blocks().verify(stored);
            project.save();
        }
        Listing.print(
                console,
                format,
                Table.of("imported", msg("Imported"), imported.added())
                        .message("file", msg("File"), Placement.Added::file)
                        .text(
                                "zone",
                                msg("Zone or utility"),
                                added -> added.area().getName())
                        .message("campaign", msg("Campaign"), Placement.Added::campaign)
                        .number("readings", msg("New readings"), Unit.COUNT, this::newReadings)
                        .build(),
                imported.findings());
        return 0;
    }

    /** A table has no readings to count. People read 0 as a failed import, but scripts rely on a number. */
    private double newReadings(Placement.Added added) {
        return format == Format.TEXT && added.campaign().equals(Message.EMPTY) ? Double.NaN : added.readings();
    }

    private LoggerFile read(ImportFile source) {
        LoggerFile file = files.read(source);
        if (!zonePerChannel) {
            return file;
        }
        return files.options().keepTotals() ? Flows.zoneEach(file, name -> name) : Flows.zoneEach(file);
    }
}
