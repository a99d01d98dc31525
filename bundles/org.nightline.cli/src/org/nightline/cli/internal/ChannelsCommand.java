package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.cli.output.Format;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.engine.readings.Blocks;
import org.nightline.importer.place.ZoneFinder;
import org.nightline.importer.table.MeterTable;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Channel;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.workspace.internal.OpenProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "channels",
        description =
                "List a project's channels and meters, or correct the unit, multiplier or zones of one of them. The stored readings never change.",
        sortOptions = false)
final class ChannelsCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, NAME.nightline.")
    private Path path = Path.of("");

    @Option(names = "--utility", paramLabel = "NAME", description = "Only the channels of this utility.")
    private Optional<String> utility = Optional.empty();

    @Option(names = "--zone", paramLabel = "NAME", description = "Only the channels of this zone.")
    private Optional<String> zone = Optional.empty();

    @Option(names = "--name", paramLabel = "NAME", description = "Only the channel or meter of this name.")
    private Optional<String> name = Optional.empty();

    @Option(
            names = "--file",
            paramLabel = "NAME",
            description = "Only the readings that were imported from the file of this name.")
    private Optional<String> file = Optional.empty();

    @Option(
            names = "--unit",
            paramLabel = "U",
            description =
                    "The correct unit of the channel's imported numbers. For volumes or pulses, give the volume of one count, such as '10 L'.")
    private Optional<String> unit = Optional.empty();

    @Option(
            names = "--multiplier",
            paramLabel = "N",
            description =
                    "Multiply the channel's present and future readings by this number. A multiplier of 1 removes the correction.")
    private Optional<String> multiplier = Optional.empty();

    @Option(
            names = "--into",
            paramLabel = "ZONE",
            description = "The zone that the metered water flows into, or 'outside'.")
    private Optional<String> into = Optional.empty();

    @Option(
            names = "--out-of",
            paramLabel = "ZONE",
            description = "The zone that the metered water flows out of, or 'outside'.")
    private Optional<String> outOf = Optional.empty();

    @Option(
            names = "--remove",
            description =
                    "Remove the last import of the file that --file names. Any readings that it replaced are used again.")
    private boolean remove;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    ChannelsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean ofChannel = multiplier.isPresent() || into.isPresent() || outOf.isPresent();
        if (ofChannel && (name.isEmpty() || file.isPresent())) {
            throw new UsageException(
                    msg(
                            "--multiplier, --into and --out-of apply to a whole channel. Name the channel with --name, and leave out --file."));
        }
        if (remove && file.isEmpty() || unit.isPresent() && name.isEmpty()) {
            throw new UsageException(
                    remove
                            ? msg("Use --file to name the file whose readings should be removed.")
                            : msg("Use --name to name the channel whose unit is wrong."));
        }
        OpenProject project = console.workspace().open(path);
        Blocks blocks = project.content().blocks();
        List<Finding> findings = new ArrayList<>();
        List<Channel> chosen = chosen(project.model(), blocks);
        List<Channel> listed = new ArrayList<>(chosen);
        if (ofChannel || unit.isPresent() || remove) {
            if (name.isPresent()) {
                requireOne(chosen);
            }
            project.history()
                    .edit(
                            msg("Correct channels"),
                            () -> listed.replaceAll(
                                    channel -> correct(new ChannelFiles(channel, blocks), project.model(), findings)));
            if (project.history().isUnsaved()) {
                project.save();
            }
        }
        utilities(project.model()).forEach(each -> findings.addAll(BoundaryMeters.check(each)));
        Listing.print(
                console,
                format,
                table(
                        listed.stream()
                                .filter(channel -> channel.eContainer() != null)
                                .distinct()
                                .toList(),
                        blocks),
                findings);
        return 0;
    }

    private Stream<Utility> utilities(Project project) {
        return project.getUtilities().stream().filter(each -> matches(utility, each.getName()));
    }

    private static boolean matches(Optional<String> wanted, String name) {
        return wanted.map(BoundaryMeters::key)
                .map(BoundaryMeters.key(name)::equals)
                .orElse(true);
    }

    private List<Channel> chosen(Project project, Blocks blocks) {
        List<Channel> all = utilities(project)
                .<Channel>flatMap(each -> Stream.concat(
                        each.getMeters().stream(),
                        each.getZones().stream()
                                .flatMap(own -> own.getCampaigns().stream())
                                .flatMap(campaign -> campaign.getChannels().stream())))
                .toList();
        List<Channel> found = all.stream()
                .filter(channel -> matches(name, channel.getName())
                        && (zone.isEmpty()
                                || zones(channel).stream()
                                        .anyMatch(own ->
                                                matches(zone, own.getName()) || matches(zone, own.getReference())))
                        && (file.isEmpty()
                                || !named(new ChannelFiles(channel, blocks)).isEmpty()))
                .toList();
        if (found.isEmpty() && Stream.of(utility, zone, name, file).anyMatch(Optional::isPresent)) {
            List<Message> filters = Stream.of(
                            name.map(text -> msg("name “{name}”", text)),
                            file.map(text -> msg("file “{file}”", text)),
                            zone.map(text -> msg("zone “{zone}”", text)),
                            utility.map(text -> msg("utility “{utility}”", text)))
                    .flatMap(Optional::stream)
                    .toList();
            throw new Refusal(msg(
                    "{project} has no channel that matches: {filters}. To list all its channels, run this command without options.",
                    path.getFileName(),
                    Message.joined(", ", filters)));
        }
        return found;
    }

    private static List<Zone> zones(Channel channel) {
        return channel instanceof BoundaryMeter meter
                ? BoundaryMeters.sides(meter)
                : List.of(channel.getCampaign().getZone());
    }

    /** Refuses channels that lie in different zones. Several campaigns of one zone may each have the channel. */
    private void requireOne(List<Channel> chosen) {
        if (chosen.stream().map(ChannelsCommand::zones).distinct().count() > 1) {
            throw new Refusal(msg(
                    "There are channels of that name in {zones}. Choose one zone with --zone.",
                    Outline.listed(chosen.stream()
                            .flatMap(channel -> zones(channel).stream())
                            .map(Zone::getName)
                            .distinct()
                            .toList())));
        }
    }

    private boolean isNamed(ChannelFiles.ListedFile entry) {
        return matches(
                file.map(given -> given.replaceFirst(".*[/\\\\]", "")),
                entry.file().source());
    }

    private List<ChannelFiles.ListedFile> named(ChannelFiles files) {
        return files.all().stream().filter(this::isNamed).toList();
    }

    private Channel correct(ChannelFiles files, Project project, List<Finding> findings) {
        Channel channel = files.channel();
        // It may have gone into a meter with the same channel of an earlier campaign.
        if (channel.eContainer() == null) {
            return channel;
        }
        unit.ifPresent(text -> files.setUnit(this::isNamed, text));
        multiplier.ifPresent(text -> Corrections.setMultiplier(channel, TypedNumber.parse(text, false)));
        if (remove) {
            findings.addAll(files.remove(named(files).getLast()));
        }
        if (into.isEmpty() && outOf.isEmpty()) {
            return channel;
        }
        var finder = new ZoneFinder(
                project, Outline.enclosing(channel, Utility.class).map(Utility::getName));
        Function<String, Optional<Zone>> side = text -> Optional.of(MeterTable.zone(text.strip()))
                .filter(given -> !given.isEmpty())
                .map(finder::findOrAdd);
        return BoundaryMeters.setSides(
                channel,
                into.map(side).orElseGet(() -> BoundaryMeters.into(channel)),
                outOf.map(side).orElseGet(() -> BoundaryMeters.outOf(channel)));
    }

    private static Table table(List<Channel> channels, Blocks blocks) {
        return Table.of("channels", msg("Channels"), channels)
                .text("channel", msg("Channel"), Channel::getName)
                .message(
                        "stored",
                        msg("Stored in"),
                        channel -> channel.getCampaign() == null
                                ? msg("Boundary meters").coded("Boundary meters")
                                : verbatim(channel.getCampaign().getZone().getName() + ": "
                                        + channel.getCampaign().getName()))
                .message(
                        "role",
                        msg("Role"),
                        channel -> Role.byId(channel.getRole())
                                .filter(role -> role != Role.INFLOW)
                                .map(Role::labelMessage)
                                .orElse(Message.EMPTY))
                .text(
                        "into",
                        msg("Into"),
                        channel ->
                                BoundaryMeters.into(channel).map(Zone::getName).orElse(""))
                .text(
                        "outOf",
                        msg("Out of"),
                        channel ->
                                BoundaryMeters.outOf(channel).map(Zone::getName).orElse(""))
                .message(
                        "unit",
                        msg("Unit"),
                        channel -> joined(
                                channel.getBatches(), batch -> Message.deferred(() -> Corrections.unitOf(batch))))
                .text("multiplier", msg("Multiplier"), channel -> TypedNumber.exact(channel.getMultiplier()))
                .message(
                        "files",
                        msg("Files"),
                        channel -> joined(
                                new ChannelFiles(channel, blocks).all(),
                                entry -> entry.batch().isReplacing()
                                        ? msg("{file} (replacing)", entry.file().source())
                                        : verbatim(entry.file().source())))
                .build();
    }

    private static <T> Message joined(List<T> parts, Function<T, Message> text) {
        return Message.joined(", ", parts.stream().map(text).distinct().toList());
    }
}
