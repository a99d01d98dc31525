package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Blocks;
import org.nightline.importer.areas.SettingsTable;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.MeterTable;
import org.nightline.model.Area;
import org.nightline.model.Attachment;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Campaign;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Puts the channels and rows of files into the zones, utilities and campaigns that they belong to. */
public final class Placement implements Destination {
    /**
     * The utility, zone and campaign that the user has named. Any that are absent are taken from the files.
     *
     * @param replace whether a file's readings count where they differ from stored ones
     */
    public record Target(Optional<String> utility, Optional<String> zone, Optional<String> campaign, boolean replace) {
        public static final Target ANY = new Target(Optional.empty(), Optional.empty(), Optional.empty());

        public Target(Optional<String> utility, Optional<String> zone, Optional<String> campaign) {
            this(utility, zone, campaign, false);
        }

        public Target replacing() {
            return new Target(utility, zone, campaign, true);
        }
    }

    /**
     * What one file has added to one zone or utility.
     *
     * @param campaign names the campaign or meter that took the readings, and is empty for a row of a table
     */
    public record Added(Message file, Area area, Message campaign, long readings) {}

    private final ProjectContent content;
    private final Target target;
    private final ZoneFinder zones;
    private final MeterPlacement meters;
    private final Set<Utility> metered = new LinkedHashSet<>();
    private final Set<Campaign> extended = new LinkedHashSet<>();
    private final Map<List<Object>, Campaign> ofLoggers = new HashMap<>();
    private final List<Added> added = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private long differing;

    public Placement(ProjectContent content, Target target) {
        this.content = content;
        this.target = target;
        zones = new ZoneFinder(content.project(), target.utility());
        meters = new MeterPlacement(content, zones);
    }

    /**
     * Adds a file's tables and readings. The project remembers how it was read.
     *
     * @param level what the rows of a table of settings are, where the user says so
     */
    public void add(ImportFile file, Optional<Level> level, Function<ImportFile, LoggerFile> reader) {
        file.checked().others().forEach(other -> findings.addAll(other.remarks()));
        file.tables().forEach(table -> add(table, level));
        if (!file.plans().isEmpty()) {
            add(reader.apply(file));
        } else {
            findings.addAll(file.skipped());
        }
        Outline.set(content.project(), file.memory());
    }

    public void add(LoggerFile file) {
        file.requireUnits();
        Map<String, List<LoggerChannel>> byZone = file.byZone();
        Optional<String> wanted = target.zone();
        if (wanted.isPresent()
                && byZone.size() > 1
                && byZone.keySet().removeIf(name -> !name.equalsIgnoreCase(wanted.get()))
                && byZone.isEmpty()) {
            throw new Refusal(msg("{file} has no zone “{zone}”.", file.source(), wanted.get()));
        }
        var channelImport = new ChannelImport(content, file.source(), target.replace());
        Map<LoggerChannel, BoundaryMeter> matched = meters.match(file, wanted);
        Map<String, List<Zone>> holders = matched.isEmpty() ? Map.of() : meters.holders();
        if (wanted.isEmpty() && matched.isEmpty()) {
            possibleRenaming(byZone.keySet())
                    .ifPresent(doubt -> findings.add(Finding.warning(doubt.at(file.source()))));
        }
        byZone.forEach((name, incoming) -> {
            Optional<String> named = wanted.or(() -> Optional.of(name).filter(given -> !given.isEmpty()));
            if (incoming.stream().anyMatch(matched::containsKey)) {
                addAmongMeters(incoming, matched, holders, named, channelImport, file);
            } else {
                add(
                        zones.findOrAdd(named.orElse(file.title())),
                        ChannelImport.withLoneInflow(incoming),
                        channelImport,
                        file);
            }
        });
        differing += channelImport.differing();
        Stream.concat(file.findings().stream(), channelImport.findings().stream())
                .forEach(finding ->
                        findings.add(finding.reworded(finding.wording().at(file.source()))));
    }

    /** A file of known zones that lacks one and brings a new one has probably renamed it, which would split its record. */
    private Optional<Message> possibleRenaming(Set<String> names) {
        Set<Zone> known =
                names.stream().flatMap(name -> zones.find(name).stream()).collect(Collectors.toSet());
        List<String> unknown = names.stream()
                .filter(name -> !name.isEmpty() && zones.find(name).isEmpty())
                .toList();
        List<String> absent = known.stream()
                .map(Zone::getUtility)
                .distinct()
                .flatMap(utility -> utility.getZones().stream())
                .filter(zone -> !known.contains(zone) && !zone.getCampaigns().isEmpty())
                .map(Zone::getName)
                .toList();
        return unknown.isEmpty() || absent.isEmpty()
                ? Optional.empty()
                : Optional.of(msg(
                        "{count, plural, one {{added} is added as a new zone} other {{added} are added as new zones}}, and the file has no readings for {absent}. If a zone has only been renamed, its record is now split in two. In that case, delete the new zone, rename the old one and import the file again.",
                        unknown.size(),
                        Outline.listed(unknown),
                        Outline.listed(absent)));
    }

    /** @param named the zone that the user or the file gives these channels */
    private void addAmongMeters(
            List<LoggerChannel> incoming,
            Map<LoggerChannel, BoundaryMeter> matched,
            Map<String, List<Zone>> holders,
            Optional<String> named,
            ChannelImport channelImport,
            LoggerFile file) {
        List<BoundaryMeter> beside =
                incoming.stream().filter(matched::containsKey).map(matched::get).toList();
        // A column of meters' names gives each its own "zone".
        Optional<String> given = named.filter(
                name -> zones.find(name).isPresent() || meters.find(name).isEmpty());
        Map<Zone, List<LoggerChannel>> rest = new LinkedHashMap<>();
        for (LoggerChannel logged :
                incoming.stream().filter(each -> each.unit().isPresent()).toList()) {
            if (matched.containsKey(logged)) {
                add(matched.get(logged), logged, channelImport, file.source());
                continue;
            }
            List<Zone> holding = holders.getOrDefault(BoundaryMeters.key(logged.name()), List.of());
            boolean flow = logged.suits(Role.INFLOW);
            Optional<Zone> home = given.map(zones::findOrAdd)
                    .or(() -> holding.size() == 1 ? Optional.of(holding.getFirst()) : Optional.empty())
                    .or(() -> flow ? Optional.empty() : MeterPlacement.zoneOfPressure(logged.name(), beside));
            if (home.isEmpty() && flow && logged.role().isEmpty()) {
                // Among known meters, a flow that the table forgot is a meter too.
                add(meters.findOrAdd(logged.name(), zones::owner), logged, channelImport, file.source());
            } else {
                rest.computeIfAbsent(home.orElseGet(() -> zones.findOrAdd(file.title())), zone -> new ArrayList<>())
                        .add(flow ? logged : Flows.withOwnRole(logged));
            }
        }
        rest.forEach((zone, own) -> add(zone, Flows.withoutRivalPressures(own), channelImport, file));
    }

    /** Counts the flows of a file that would go to the project's boundary meters. It changes nothing. */
    public static int metersOf(LoggerFile file, Project project, Target target) {
        try {
            return new MeterPlacement(
                            new ProjectContent(project, new Blocks()), new ZoneFinder(project, target.utility()))
                    .match(file, target.zone())
                    .size();
        } catch (Refusal ambiguous) {
            // The import itself reports the ambiguous name.
            return 0;
        }
    }

    private void add(Zone zone, List<LoggerChannel> given, ChannelImport channelImport, LoggerFile file) {
        Optional<Role> role = LoggerNames.role(file);
        List<LoggerChannel> incoming =
                role.map(named -> LoggerNames.withRole(given, named, zone)).orElse(given);
        role.filter(named -> !incoming.equals(given))
                .ifPresent(named -> findings.add(Finding.info(msg(
                                "Because of the file's name, its pressure is given the role “{role}” in the zone “{zone}”.",
                                named.labelMessage(),
                                zone.getName())
                        .at(file.source()))));
        Campaign into = target.campaign()
                .map(name -> Outline.named(zone.getCampaigns(), name).orElseGet(() -> Outline.addCampaign(zone, name)))
                .or(() -> channelImport.replaced(zone, incoming))
                .or(() -> ChannelImport.extendedBy(zone, incoming))
                .orElseGet(() -> begin(zone, file.title()));
        long before = channelImport.added();
        channelImport.add(into, incoming);
        added.add(new Added(verbatim(file.source()), zone, verbatim(into.getName()), channelImport.added() - before));
        extended.add(into);
    }

    /** Returns a new campaign for a file. The files of one zone's loggers share a campaign. */
    private Campaign begin(Zone zone, String title) {
        if (!LoggerNames.namesPoint(title)) {
            return Outline.addCampaign(zone, title);
        }
        String place = LoggerNames.place(title);
        Campaign shared = ofLoggers.get(List.of(zone, place));
        if (shared == null) {
            shared = Outline.addCampaign(zone, title);
            ofLoggers.put(List.of(zone, place), shared);
        } else if (!place.isEmpty() && Outline.named(zone.getCampaigns(), place).isEmpty()) {
            Message first = verbatim(shared.getName());
            shared.setName(place);
            added.replaceAll(each -> each.area() == zone && each.campaign().equals(first)
                    ? new Added(each.file(), zone, verbatim(place), each.readings())
                    : each);
        }
        return shared;
    }

    private void add(BoundaryMeter meter, LoggerChannel flow, ChannelImport channelImport, String file) {
        long before = channelImport.added();
        channelImport.add(meter, flow, flow.unit().orElseThrow());
        added.add(new Added(
                verbatim(file),
                areaOf(meter),
                msg("Meter {name}", meter.getName()).coded("Meter " + meter.getName()),
                channelImport.added() - before));
        metered.add(meter.getUtility());
    }

    private static Area areaOf(BoundaryMeter meter) {
        return BoundaryMeters.sides(meter).stream()
                .<Area>map(zone -> zone)
                .findFirst()
                .orElse(meter.getUtility());
    }

    /**
     * Adds a table. A row that cannot be read gets a warning, and the other rows are still added.
     *
     * @param level what the rows of a table of settings are, where the user says so
     */
    public void add(ImportTable table, Optional<Level> level) {
        findings.addAll(table.remarks());
        (table instanceof SettingsTable settings && level.isPresent() ? settings.of(level.get()) : table).addTo(this);
    }

    @Override
    public ProjectContent content() {
        return content;
    }

    @Override
    public Optional<String> givenZone() {
        return target.zone();
    }

    @Override
    public boolean replaces() {
        return target.replace();
    }

    @Override
    public Optional<Zone> findZone(String name) {
        return zones.find(name);
    }

    @Override
    public Zone zone(String name, String reference) {
        return zones.findOrAdd(name, reference, zones::owner);
    }

    @Override
    public Zone zone(String name, String reference, Utility owner) {
        return zones.findOrAdd(name, reference, () -> owner);
    }

    @Override
    public List<Utility> utilities() {
        return zones.utilities();
    }

    @Override
    public Utility owner() {
        return zones.owner();
    }

    @Override
    public void changed(ImportTable table, Area area) {
        added.add(new Added(table.label(), area, Message.EMPTY, 0));
    }

    @Override
    public void differs(long count) {
        differing += count;
    }

    @Override
    public void report(Finding finding) {
        findings.add(finding);
    }

    @Override
    public void addMeters(MeterTable table) {
        List<BoundaryMeter> made = meters.add(table, findings);
        // Readings that came a moment ago may have left the zone that they were listed under.
        Area home = made.getFirst().getUtility();
        added.replaceAll(each -> each.area().eContainer() == null
                ? new Added(each.file(), home, msg("Meters").coded("Meters"), each.readings())
                : each);
        made.stream()
                .flatMap(meter -> BoundaryMeters.sides(meter).stream())
                .distinct()
                .forEach(zone -> changed(table, zone));
        made.forEach(meter -> metered.add(meter.getUtility()));
    }

    /** Attaches a file to the named zone, or else to one that is named after it. */
    public void add(Document.Type type, Document document) {
        Zone zone = zones.findOrAdd(target.zone()
                .orElse(document.name()
                        .substring(0, document.name().length() - type.ending().length())));
        List<Attachment> before = List.copyOf(EcoreUtil.copyAll(zone.getAttachments()));
        Outline.attach(content, zone, type, document);
        before.stream()
                .filter(old -> zone.getAttachments().stream()
                        .noneMatch(now -> now.getBlock().equals(old.getBlock())))
                .forEach(old -> findings.add(Finding.warning(
                        msg("{file} replaces the earlier file {earlier}.", document.name(), old.getName())
                                .at(zone.getName()))));
        added.add(new Added(verbatim(document.name()), zone, Message.EMPTY, 0));
    }

    /** Returns the project's settings, which hold the column mappings that it remembers. */
    public Map<String, String> memory() {
        return Map.copyOf(content.project().getSettings().map());
    }

    public List<Added> added() {
        return added;
    }

    /** Returns the number of readings that differ from stored ones, whether or not they replaced them. */
    public long differing() {
        return differing;
    }

    /** Returns the findings of each file, and then the problems that remain after all have been added. */
    public List<Finding> findings() {
        return Stream.of(
                        findings.stream(),
                        extended.stream()
                                .filter(campaign -> campaign.getZone() != null
                                        && campaign.getChannels().stream()
                                                .allMatch(channel ->
                                                        channel.getRole().isEmpty())
                                        && BoundaryMeters.of(campaign.getZone()).isEmpty())
                                .map(Placement::withoutRoles),
                        metered.stream().flatMap(utility -> BoundaryMeters.check(utility).stream()))
                .flatMap(each -> each)
                .toList();
    }

    private static Finding withoutRoles(Campaign campaign) {
        boolean severalFlows =
                campaign.getChannels().stream().filter(Corrections::isFlow).count() > 1;
        return (severalFlows ? OpenQuestion.ROLES_OF_FLOWS : OpenQuestion.ROLES)
                .warning(msg("No channel has a role yet.").at(campaign.getZone().getName()));
    }
}
