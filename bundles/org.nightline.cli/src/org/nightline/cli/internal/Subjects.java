package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.cli.options.ProjectArguments;
import org.nightline.cli.output.ProfileOutput;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Analysis;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.io.Documents;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.areas.SettingsTable;
import org.nightline.importer.place.ChannelImport;
import org.nightline.importer.place.RoleAssignment;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.table.ListTable;
import org.nightline.model.Area;
import org.nightline.model.ModelFactory;
import org.nightline.model.ModelPackage;
import org.nightline.model.Option;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Turns a command's input into the subjects of one analysis. */
record Subjects(Analysis analysis, ProjectWorkspace workspace, UnitSystem system, Filter filter) {
    record Filter(Optional<String> utility, Optional<String> zone, Optional<String> option) {}

    List<Subject> of(Optional<Path> input, FileOptions files) {
        if (input.filter(ProjectFile::isNamedLikeOne).isPresent()) {
            if (files.hasChannels()) {
                throw new UsageException(
                        msg(
                                "--channel applies only to logger files. In a project, the roles of channels are set during the import or in the workbench."));
            }
            OpenProject project = workspace.open(input.get());
            List<Finding> news = ProfileOutput.news(project);
            return of(project.content()).stream()
                    .map(subject -> subject.noting(news))
                    .toList();
        }
        if (filter.option().isPresent()) {
            throw new UsageException(msg("--option needs a project, since only a project has options."));
        }
        if (input.isEmpty()) {
            return blank();
        }
        Path path = input.get();
        if (analysis.documentType().isPresent()) {
            ProjectContent content = ProjectContent.empty("");
            Document read = Documents.read(path);
            Document.Type type = analysis.documentType().get();
            Zone zone = Outline.addZone(
                    Outline.addUtility(content.project(), ""), read.name().replaceFirst("(?<=.)\\.[^.]*$", ""));
            Outline.attach(
                    content,
                    zone,
                    type,
                    type.matches(read.name()) ? read : new Document(read.name() + type.ending(), read.bytes()));
            return List.of(Subject.of(Inputs.of(zone, context(content))));
        }
        if (analysis.tableSetting().isPresent()) {
            ProjectContent content = ProjectContent.empty("");
            Setting<List<Rows.Row>> setting = analysis.tableSetting().get();
            Area area = area(content, String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
            area.getSettings()
                    .put(
                            setting.key(),
                            ListTable.read(
                                    files.sheets(path, workspace.catalog()).getFirst(), setting, files.options()));
            return List.of(Subject.of(Inputs.of(area, context(content))));
        }
        if (!analysis.roles().isEmpty()) {
            // EMF takes as long to start as a file does to be looked over, and nothing here touches it meanwhile.
            var started = CompletableFuture.runAsync(
                    () -> ModelPackage.eINSTANCE.getName(),
                    task -> Thread.ofPlatform().daemon().start(task));
            LoggerFile file;
            try {
                file = files.read(files.open(path, workspace.catalog(), Map.of()));
            } finally {
                started.join();
            }
            return of(file);
        }
        Optional<SettingsTable> table = SettingsTable.joined(files.tablesOfSettings(path, workspace.catalog()));
        if (table.isEmpty() && analysis.levels().contains(Level.UTILITY)) {
            throw new Refusal(msg(
                    "{file} cannot be read as a table with a row for each system, because no header names a setting. To list the settings, use: nightline analyses {id}",
                    path.getFileName(),
                    analysis.id()));
        }
        // A zone's analysis with no roles may read channels by name, or other analyses' figures.
        return table.map(this::of).orElseGet(() -> of(files.read(files.open(path, workspace.catalog(), Map.of()))));
    }

    private List<Subject> of(SettingsTable table) {
        if (table.entries().isEmpty()) {
            throw new Refusal(msg("{table}: The table has a header but no rows.", table.name()));
        }
        return chosen(
                table.entries().stream()
                        .map(entry -> {
                            ProjectContent content = ProjectContent.empty("");
                            Area area = area(content, (entry.name() + " " + entry.year()).strip());
                            Outline.set(area, entry.values());
                            return new Subject(
                                    verbatim(area.getName()),
                                    Inputs.of(area, context(content)),
                                    Stream.of(
                                                    entry.fault().stream(),
                                                    entry.remarks().stream(),
                                                    table.findings().stream())
                                            .flatMap(each -> each)
                                            .toList());
                        })
                        .toList(),
                subject -> subject.inputs().subject());
    }
    /** Returns one empty subject, for an analysis that is given only settings. */
    private List<Subject> blank() {
        ProjectContent content = ProjectContent.empty("");
        Message name = msg("Entered values").coded("Entered values");
        return List.of(new Subject(name, Inputs.of(area(content, name.english()), context(content)), List.of()));
    }

    private Area area(ProjectContent content, String name) {
        Utility utility = Outline.addUtility(content.project(), name);
        return analysis.levels().contains(Level.UTILITY) && analysis.roles().isEmpty()
                ? utility
                : Outline.addZone(utility, name);
    }

    /** Returns the utilities if the analysis takes them and no zone is named, and otherwise the zones. */
    private List<Area> areas(Project project) {
        List<Utility> utilities = ProjectArguments.utilities(project.getUtilities(), filter.utility());
        List<Area> areas = filter.zone().isEmpty() && analysis.levels().contains(Level.UTILITY)
                ? List.copyOf(utilities)
                : utilities.stream()
                        .<Area>flatMap(utility -> utility.getZones().stream())
                        .toList();
        if (areas.isEmpty()) {
            throw new Refusal(msg("The project has no zones. To add zones, use: nightline import PROJECT FILE"));
        }
        return chosen(areas, Area::getName);
    }

    /** An analysis of both levels may concern zones rather than their utilities, which are then run only when they are named. */
    private List<Area> concernedZonesOr(List<Area> areas, ProjectContent content) {
        Predicate<Area> concerned = area -> analysis.concerns(Inputs.of(area, context(content)));
        List<Area> zones = areas.getFirst() instanceof Utility
                        && analysis.levels().contains(Level.ZONE)
                        && areas.stream().noneMatch(concerned)
                ? Outline.zones(content.project()).stream()
                        .<Area>map(zone -> zone)
                        .filter(concerned)
                        .toList()
                : List.of();
        return zones.isEmpty() ? areas : zones;
    }

    List<Subject> of(ProjectContent content) {
        List<Area> areas = areas(content.project());
        if (filter.utility().isEmpty() && filter.option().isEmpty()) {
            areas = concernedZonesOr(areas, content);
        }
        if (filter.option().isEmpty()) {
            List<Inputs> all = areas.stream()
                    .map(area -> Inputs.of(area, context(content)))
                    .toList();
            List<Inputs> concerned = all.size() == 1
                    ? all
                    : all.stream().filter(analysis::concerns).toList();
            return (concerned.isEmpty() ? all : concerned)
                    .stream().map(Subject::of).toList();
        }
        String wanted = filter.option().get().strip();
        List<Option> options =
                areas.stream().flatMap(area -> area.getOptions().stream()).toList();
        List<Subject> subjects = options.stream()
                .filter(option -> wanted.equals("all") || option.getName().equalsIgnoreCase(wanted))
                .map(option -> new Subject(
                        verbatim(option.getArea().getName() + ": " + option.getName()),
                        Inputs.of(option, context(content)),
                        List.of()))
                .toList();
        if (subjects.isEmpty()) {
            throw new Refusal(
                    options.isEmpty()
                            ? msg(
                                    "The selected zones or utilities have no options. You can add options in the workbench.")
                            : msg(
                                    "There is no option “{name}”. The options are: {names}.",
                                    wanted,
                                    options.stream()
                                            .map(Option::getName)
                                            .distinct()
                                            .limit(30)
                                            .collect(Collectors.joining(", "))));
        }
        return subjects;
    }

    List<Subject> of(LoggerFile file) {
        var content = new ProjectContent(ProjectContent.empty(file.title()).project(), Blocks.unsaved());
        Utility utility = Outline.addUtility(content.project(), file.title());
        Inputs.Context context = context(content);
        List<Subject> subjects = new ArrayList<>();
        file.byZone().forEach((zoneName, channels) -> {
            List<RoleAssignment> assignments = RoleAssignment.allFor(analysis.roles(), channels);
            for (RoleAssignment assignment : assignments) {
                String name = assignment
                        .chosen()
                        .map(channel -> zoneName.isEmpty() ? channel.name() : zoneName + " " + channel.name())
                        .orElse(zoneName.isEmpty() ? file.title() : zoneName);
                file.with(assignment.used()).requireUnits();
                Zone made = Ids.create(ModelFactory::createZone);
                made.setName(name);
                utility.getZones().add(made);
                new ChannelImport(content, file.source())
                        .add(Outline.addCampaign(made, file.title()), assignment.used());
                List<Finding> notes = new ArrayList<>(file.findings());
                if (!assignment.idle().isEmpty()) {
                    notes.add(idleChannels(assignment.idle()));
                }
                if (assignments.size() > 1) {
                    notes.add(analysedAlone(assignments));
                }
                subjects.add(new Subject(verbatim(name), Inputs.of(made, context), notes));
            }
        });
        return chosen(subjects, subject -> subject.inputs().subject());
    }

    private Finding analysedAlone(List<RoleAssignment> assignments) {
        Role role = analysis.roles().getFirst();
        return Finding.info(
                role == Role.INFLOW
                        ? msg(
                                "The file has several flow channels with no role, so each is analysed separately. To add them together, use --channel \"inflow=''{first}''+''{second}''\".",
                                assignments.get(0).chosen().orElseThrow().name(),
                                assignments.get(1).chosen().orElseThrow().name())
                        : msg(
                                "The file has several pressure channels with no role, so each is analysed separately. To choose one, use --channel {role}=NAME.",
                                role.id()));
    }

    private static Finding idleChannels(List<LoggerChannel> channels) {
        return Finding.warning(msg(
                "These channels have no role, so they are not used: {names}. You can give them a role with --channel.",
                Message.joined(
                        ", ",
                        channels.stream()
                                .limit(10)
                                .map(channel -> msg("“{name}”", channel.name()))
                                .toList())));
    }

    private <T> List<T> chosen(List<T> all, Function<T, String> name) {
        List<T> chosen = all.stream()
                .filter(each -> filter.zone()
                        .map(String::strip)
                        .map(name.apply(each)::equalsIgnoreCase)
                        .orElse(true))
                .toList();
        if (chosen.isEmpty()) {
            throw new Refusal(msg(
                    "There is no zone “{name}”. The zones are: {names}.",
                    filter.zone().orElse(""),
                    all.stream().map(name).limit(30).collect(Collectors.joining(", "))));
        }
        return chosen;
    }

    Inputs.Context context(ProjectContent content) {
        return new Inputs.Context(content, workspace.catalog(), system);
    }
}
