package org.nightline.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.project.Content;
import org.nightline.core.project.Outline;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.units.Unit;
import org.nightline.importer.Intake;
import org.nightline.importer.LoggerFile;
import org.nightline.importer.Track;
import org.nightline.importer.ZoneFinder;
import org.nightline.model.Campaign;
import org.nightline.model.Project;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Add logger files to a project, and create the project if need be. If one file is refused, nothing changes.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    private record Added(String file, String zone, String campaign, long readings) {}

    private final Console console;
    private final List<Added> added = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, NAME.nightline.")
    private Path path = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "The files to add.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private SetOptions settings = new SetOptions();

    @Mixin
    private FileOptions files = new FileOptions();

    @Option(
            names = "--zone",
            paramLabel = "NAME",
            description =
                    "The zone to add to; of a file with several zones, the one to take. By default the file names it.")
    private Optional<String> zone = Optional.empty();

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "The utility that the zones are in. By default any, and the first for new zones.")
    private Optional<String> utility = Optional.empty();

    @Option(
            names = "--campaign",
            paramLabel = "NAME",
            description = "The campaign to add to. By default the last with the same channels, else a new one.")
    private Optional<String> campaign = Optional.empty();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!ProjectFile.isNamedLikeOne(path)) {
            throw new Misuse("The project comes first, and its name ends in " + ProjectFile.ENDING
                    + ": nightline import PROJECT FILE...");
        }
        Map<String, String> values = settings.values(console.catalog());
        Optional<ProjectFile> existing = Files.exists(path) ? Optional.of(ProjectFile.open(path)) : Optional.empty();
        Content content = existing.map(ProjectFile::content).orElseGet(() -> Content.empty(ProjectFile.titleOf(path)));
        Project before = EcoreUtil.copy(content.project());
        var zones = new ZoneFinder(content.project(), utility);
        for (Path each : paths) {
            add(content, zones, files.read(each), values);
        }
        if (existing.isEmpty()) {
            if (Files.exists(path)) {
                throw new Refusal(
                        path.getFileName() + " was created by someone else meanwhile. Import again, to add to it.");
            }
            ProjectFile.saveAs(content, path, Cancellation.NEVER);
        } else if (!EcoreUtil.equals(before, content.project())) {
            existing.get().save(Cancellation.NEVER);
        }
        Listing.print(
                console,
                format,
                Table.of("imported", "Imported", added)
                        .text("file", "File", Added::file)
                        .text("zone", "Zone", Added::zone)
                        .text("campaign", "Campaign", Added::campaign)
                        .number("readings", "New readings", Unit.COUNT, Added::readings)
                        .build(),
                findings);
        return 0;
    }

    private void add(Content content, ZoneFinder zones, LoggerFile file, Map<String, String> values) {
        file.requireUnits();
        Map<String, List<Track>> byZone = file.byZone();
        if (zone.isPresent()
                && byZone.size() > 1
                && byZone.keySet().removeIf(name -> !name.equalsIgnoreCase(zone.get()))
                && byZone.isEmpty()) {
            throw new Refusal(file.source() + " has no zone “" + zone.get() + "”.");
        }
        var intake = new Intake(content, file.source());
        byZone.forEach((name, tracks) -> {
            Zone target = zones.findOrAdd(zone.orElse(name.isEmpty() ? file.title() : name));
            Outline.set(target, values);
            Campaign into = campaign.map(given -> Outline.named(target.getCampaigns(), given)
                            .orElseGet(() -> Outline.addCampaign(target, given)))
                    .orElseGet(() -> Intake.campaignFor(target, tracks, file.title()));
            long before = intake.added();
            intake.add(into, Intake.withLoneInflow(tracks));
            added.add(new Added(file.source(), target.getName(), into.getName(), intake.added() - before));
            if (into.getChannels().stream()
                    .allMatch(channel -> channel.getRole().isEmpty())) {
                findings.add(Finding.warning(target.getName()
                        + ": no channel has a role yet. Set the roles in the workbench, or import with --channel."));
            }
        });
        Stream.concat(file.findings().stream(), intake.findings().stream())
                .forEach(finding -> findings.add(
                        new Finding(finding.severity(), file.source() + ": " + finding.message(), finding.input())));
    }
}
