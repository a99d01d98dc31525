package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.StoredFile;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.read.CaseCount;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.model.Batch;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.ModelFactory;
import org.nightline.model.Zone;

/** Adds a logger file's channels to a project. Stored readings are never changed, but a file's own may lie over them. */
public final class ChannelImport {
    private final ProjectContent content;
    private final String source;
    private final boolean replace;
    private final CaseCount conflicts = new CaseCount();
    private final CaseCount blanks = new CaseCount();
    private final List<Finding> findings = new ArrayList<>();
    private long added;
    private long known;
    private long differing;
    private boolean replaced;

    public ChannelImport(ProjectContent content, String source) {
        this(content, source, false);
    }

    /** @param replace whether the file's readings count where they differ from stored ones */
    public ChannelImport(ProjectContent content, String source, boolean replace) {
        this.content = content;
        this.replace = replace;
        this.source = source;
    }

    /** Returns the campaign that a later file extends, which is the last one that has any of the file's channels. */
    static Optional<Campaign> extendedBy(Zone zone, List<LoggerChannel> incoming) {
        return zone.getCampaigns().reversed().stream()
                .filter(campaign -> !campaign.isSetAside()
                        && incoming.stream()
                                .anyMatch(logged -> channel(campaign, logged).isPresent()))
                .findFirst();
    }

    /** Gives a zone's only flow the role of inflow, unless its name says that it flows out. */
    public static List<LoggerChannel> withLoneInflow(List<LoggerChannel> incoming) {
        List<LoggerChannel> flows = incoming.stream()
                .filter(logged -> logged.unit().isPresent() && logged.suits(Role.INFLOW))
                .toList();
        return flows.size() != 1 || Heading.of(flows.getFirst().name()).has("outflow|export|out")
                ? incoming
                : incoming.stream()
                        .map(logged ->
                                logged == flows.getFirst() && logged.role().isEmpty()
                                        ? logged.as(Optional.of(Role.INFLOW), false)
                                        : logged)
                        .toList();
    }

    /** Adds channels to a campaign. Those without a unit are skipped, so call {@link LoggerFile#requireUnits} first. */
    public void add(Campaign campaign, List<LoggerChannel> incoming) {
        Set<String> taken =
                campaign.getChannels().stream().map(Channel::getRole).collect(Collectors.toSet());
        Set<String> names = new HashSet<>();
        for (LoggerChannel logged : incoming) {
            if (!names.add(logged.name().toLowerCase(Locale.ROOT) + logged.unit())) {
                throw new Refusal(
                        msg("Two channels are named “{name}”. Rename one of them, or ignore its column.", logged.name())
                                .at(source));
            }
            logged.unit()
                    .ifPresent(unit -> add(
                            channel(campaign, logged)
                                    .or(() -> renamed(campaign, logged, incoming))
                                    .orElseGet(() -> create(campaign, logged, taken)),
                            logged,
                            unit));
        }
    }

    private static Optional<Channel> channel(Campaign campaign, LoggerChannel logged) {
        return campaign.getChannels().stream()
                .filter(channel -> channel.getName().equalsIgnoreCase(logged.name())
                        && channel.getBatches().stream()
                                .allMatch(batch -> logged.unit()
                                        .map(LoggerUnit::quantity)
                                        .equals(Optional.of(Outline.unit(batch).quantity()))))
                .findFirst();
    }

    /** Returns the campaign whose readings a file replaces: the first that has its channels in its period. */
    Optional<Campaign> replaced(Zone zone, List<LoggerChannel> incoming) {
        return zone.getCampaigns().stream()
                .filter(campaign -> replace && !campaign.isSetAside())
                .filter(campaign -> incoming.stream()
                        .anyMatch(logged -> channel(campaign, logged)
                                .or(() -> inSameRole(campaign, logged, incoming))
                                .filter(channel -> overlaps(channel, logged))
                                .isPresent()))
                .findFirst();
    }

    private boolean overlaps(Channel channel, LoggerChannel logged) {
        return logged.summary().range().stream()
                .anyMatch(range -> new ChannelFiles(channel, content.blocks())
                        .near(range.first(), range.last()).stream()
                                .anyMatch(entry -> entry.file().first() <= range.last()
                                        && entry.file().last() >= range.first()));
    }

    /** Finds the channel that a replacement is meant for, since a corrected file often has a different header. */
    private Optional<Channel> renamed(Campaign campaign, LoggerChannel logged, List<LoggerChannel> incoming) {
        Optional<Channel> found =
                inSameRole(campaign, logged, incoming).filter(channel -> replace && overlaps(channel, logged));
        found.ifPresent(channel -> findings.add(Finding.warning(msg(
                "“{name}” is treated as the stored channel “{stored}”, which has the same role in the campaign “{campaign}”.",
                logged.name(),
                channel.getName(),
                campaign.getName()))));
        return found;
    }

    /** Finds the stored channel in the same role, if the file and the campaign each have only one in that role. */
    private static Optional<Channel> inSameRole(Campaign campaign, LoggerChannel logged, List<LoggerChannel> incoming) {
        List<Channel> found = campaign.getChannels().stream()
                .filter(channel -> logged.role().map(Role::id).equals(Optional.of(channel.getRole())))
                .toList();
        return found.stream()
                .filter(channel -> found.size() == 1
                        && incoming.stream()
                                .noneMatch(other -> other != logged
                                        && (other.role().equals(logged.role())
                                                || other.name().equalsIgnoreCase(channel.getName()))))
                .findFirst();
    }

    private Channel create(Campaign campaign, LoggerChannel logged, Set<String> taken) {
        Channel channel = Ids.create(ModelFactory::createChannel);
        channel.setName(logged.name());
        logged.role().ifPresent(role -> {
            if (taken.contains(role.id()) && role != Role.CRITICAL) {
                findings.add(Finding.warning(msg(
                                "“{name}” has been given no role, because the campaign “{campaign}” already has a channel with the role “{role}”. Set the roles on the campaign's page.",
                                logged.name(),
                                campaign.getName(),
                                role.labelMessage()))
                        .aboutReadings());
            } else {
                channel.setRole(role.id());
                channel.setSubtracted(logged.subtracted());
            }
        });
        campaign.getChannels().add(channel);
        return channel;
    }

    void add(Channel channel, LoggerChannel logged, LoggerUnit unit) {
        Batch batch = ModelFactory.eINSTANCE.createBatch();

        batch.setUnit(unit.symbol());

        batch.setPulseWeight(logged.volumePerCount());
        var files = new ChannelFiles(channel, content.blocks());
        StoredFile file = stored(logged);
        long count = logged.summary().readings();
        if (!channel.getBatches().isEmpty()) {
            Corrections.carryOver(channel, batch);
            var overlap =
                    new Overlap(logged.readings(), Corrections.size(batch), logged.clock(), channel, content.blocks());
            note(overlap, logged.name());
            count -= overlap.same();
            batch.setReplacing(
                    replace && (overlap.differing().length > 0 || overlap.isAmongStored() || overlap.hasOtherTotals()));
            replaced |= batch.isReplacing();
            if (!batch.isReplacing()) {

                count -= overlap.differing().length;
            }
            if (count == 0 && !batch.isReplacing() && !isWorthListing(file, overlap, files)) {
                return;
            }
        }
        files.add(batch, file);
        added += count;
        if (Corrections.isCorrected(batch)) {
            findings.add(Finding.warning(msg(
                    "“{name}” is read in {unit} instead of the unit in the file, because its earlier readings were corrected to that unit. Check that the correction also applies to this file.",
                    logged.name(),
                    Corrections.unitOf(batch))));
        }
        if (channel.getMultiplier() != 1) {
            findings.add(Finding.info(msg(
                    "“{name}” is multiplied by {multiplier}, which is the multiplier set for that channel.",
                    logged.name(),
                    TypedNumber.editable(channel.getMultiplier()))));
        }
    }

    private StoredFile stored(LoggerChannel logged) {
        String clock = logged.clock().toString();
        // The summary saves unpacking the readings, but a register's last stamp has no flow and is not in it.
        return logged.summary()
                .range()
                .filter(range -> logged.volumePerCount() == 0)
                .map(range ->
                        new StoredFile(source, clock, range.first(), range.last(), logged.block(), new long[0], true))
                .orElseGet(() -> StoredFile.of(source, clock, logged.block(), true));
    }

    /**
     * Tells whether to list a file that has no new reading. It keeps its readings if another file is removed, and a
     * register's totals give the flow between files. A file that conflicts, or is listed already, is passed over.
     */
    private static boolean isWorthListing(StoredFile file, Overlap overlap, ChannelFiles files) {
        boolean register = file.readings().register().isPresent();
        return overlap.differing().length == 0
                && (overlap.same() > 0 || register)
                && files.near(file.first(), file.last()).stream()
                        .map(ChannelFiles.ListedFile::file)
                        .noneMatch(listed -> listed.source().equals(file.source())
                                && listed.first() <= file.first()
                                && listed.last() >= file.last()
                                && (listed.sharingKnown() || !register));
    }

    private void note(Overlap overlap, String name) {
        known += overlap.same();
        for (long time : overlap.differing()) {
            differing++;
            conflicts.add(() -> msg("{time} in “{channel}”", LocalClock.dateTime(time), name));
        }
        for (long time : replace ? overlap.blank() : new long[0]) {
            blanks.add(() -> msg("{time} in “{channel}”", LocalClock.dateTime(time), name));
        }
    }

    /** Returns the number of valid readings that were new or that replaced others. */
    public long added() {
        return added;
    }

    /** Returns the number of readings that differ from stored ones, whether or not they replaced them. */
    long differing() {
        return differing;
    }

    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>(findings);
        (replace
                        ? conflicts.note((count, first) -> msg(
                                "{count, plural, one {One reading replaces a stored reading, at {first}.} other {# readings replace stored readings. The first is at {first}.}} The earlier readings are kept, and are used again if this file is removed.",
                                count,
                                first))
                        : conflicts
                                .warning((count, first) -> msg(
                                        "{count, plural, one {One reading conflicts with a stored reading, at {first}.} other {# readings conflict with stored readings. The first is at {first}.}}",
                                        count,
                                        first))
                                .map(OpenQuestion.REPLACE::raisedBy))
                .ifPresent(all::add);
        if (replace && !replaced) {
            all.add(
                    Finding.info(
                            msg(
                                    "No stored reading was replaced, because none differs from the file for the same channel and time.")));
        }
        blanks.warning((count, first) -> msg(
                        "{count, plural, one {One reading is blank or flagged in this file but has a valid stored value, at {first}.} other {# readings are blank or flagged in this file but have valid stored values. The first is at {first}.}} The stored values are still used. Exclude them if they are wrong.",
                        count,
                        first))
                .ifPresent(all::add);
        if (known > 0) {
            all.add(Finding.info(msg("The project already had {count, number} of these readings.", known)));
        }
        return all;
    }
}
