package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.table.MeterTable;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Exclusion;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Creates a table's meters, and links each to the flow of the same name, whichever of the two is imported first. */
final class MeterPlacement {
    private final ProjectContent content;
    private final ZoneFinder zones;
    private final Map<String, List<BoundaryMeter>> meters = new HashMap<>();

    MeterPlacement(ProjectContent content, ZoneFinder zones) {
        this.content = content;
        this.zones = zones;
        zones.utilities().stream().flatMap(each -> each.getMeters().stream()).forEach(this::index);
    }

    private void index(BoundaryMeter meter) {
        meters.computeIfAbsent(BoundaryMeters.key(meter.getName()), key -> new ArrayList<>())
                .add(meter);
    }

    Optional<BoundaryMeter> find(String name) {
        List<BoundaryMeter> found = meters.getOrDefault(BoundaryMeters.key(name), List.of());
        if (found.size() > 1) {
            throw OpenQuestion.UTILITY.refusal(msg("Several meters are called “{name}”.", name));
        }
        return found.stream().findFirst();
    }

    BoundaryMeter findOrAdd(String name, Supplier<Utility> owner) {
        return find(name).orElseGet(() -> {
            BoundaryMeter meter = BoundaryMeters.addUnchecked(owner.get(), name);
            index(meter);
            return meter;
        });
    }

    /**
     * Finds each flow's meter. A meter has the flow's name, with or without the zone's name; or, where the flow
     * is the only one of its zone or file, as in "M1.csv" with a column "Flow", the name of that zone or file.
     *
     * @param wanted the zone that the user has named
     */
    Map<LoggerChannel, BoundaryMeter> match(LoggerFile file, Optional<String> wanted) {
        Map<LoggerChannel, BoundaryMeter> found = new IdentityHashMap<>();
        if (meters.isEmpty()) {
            return found;
        }
        Map<String, Long> uses = Flows.of(file.channels()).stream()
                .collect(Collectors.groupingBy(flow -> BoundaryMeters.key(flow.name()), Collectors.counting()));
        file.byZone().forEach((named, incoming) -> {
            String title = named.isEmpty() ? file.title() : named;
            Optional<Zone> zone = zones.find(named.isEmpty() ? wanted.orElse(title) : title);
            List<LoggerChannel> flows = Flows.of(incoming);
            for (LoggerChannel flow : flows) {
                // "Inflow" in each of several zones is not one meter.
                boolean unique = uses.get(BoundaryMeters.key(flow.name())) == 1
                        && !BoundaryMeters.isGeneric(flow.name())
                        && zone.filter(own -> hasOwn(own, flow)).isEmpty();
                find(zone.map(Zone::getName).orElse(title) + " " + flow.name())
                        .or(() -> find(flow.name())
                                .filter(meter -> unique
                                        || zone.filter(BoundaryMeters.sides(meter)::contains)
                                                .isPresent()))
                        .or(() -> flows.size() == 1 ? find(title) : Optional.empty())
                        .ifPresent(meter -> found.put(flow, meter));
            }
        });
        return found;
    }

    /** Returns the zones that hold each channel, by the key of its name. Generic names such as "Flow" are left out. */
    Map<String, List<Zone>> holders() {
        Map<String, List<Zone>> holders = new HashMap<>();
        campaigns()
                .forEach(campaign -> campaign.getChannels().stream()
                        .map(Channel::getName)
                        .filter(name -> !Flows.stem(name).isEmpty() && !BoundaryMeters.isGeneric(name))
                        .map(name -> holders.computeIfAbsent(BoundaryMeters.key(name), key -> new ArrayList<>()))
                        .filter(holding -> !holding.contains(campaign.getZone()))
                        .forEach(holding -> holding.add(campaign.getZone())));
        return holders;
    }

    /** Finds the zone of a pressure logged beside meters: the zone or meter that it names, or the only zone that they feed. */
    static Optional<Zone> zoneOfPressure(String name, List<BoundaryMeter> beside) {
        String stem = Flows.stem(name);
        return Stream.of(
                        beside.stream()
                                .flatMap(meter -> BoundaryMeters.sides(meter).stream())
                                .filter(zone -> Flows.stem(zone.getName()).equals(stem)),
                        beside.stream()
                                .filter(meter -> Flows.stem(meter.getName()).equals(stem))
                                .flatMap(meter -> BoundaryMeters.into(meter).stream()),
                        beside.stream().flatMap(meter -> BoundaryMeters.into(meter).stream()))
                .map(found -> found.distinct().toList())
                .filter(found -> found.size() == 1)
                .map(List::getFirst)
                .findFirst();
    }

    private static boolean hasOwn(Zone zone, LoggerChannel flow) {
        return BoundaryMeters.ownInflows(zone).stream()
                .anyMatch(own -> own.getName().equalsIgnoreCase(flow.name()));
    }

    /**
     * @param findings takes what the user should know
     * @return its meters
     */
    List<BoundaryMeter> add(MeterTable table, List<Finding> findings) {
        Map<String, List<Channel>> stored = storedFlows();
        Map<Zone, List<BoundaryMeter>> holders = new LinkedHashMap<>();
        List<BoundaryMeter> made = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (MeterTable.Meter entry : table.entries()) {
            Optional<Zone> into = side(entry.into());
            Optional<Zone> outOf = side(entry.outOf());
            BoundaryMeter meter = findOrAdd(
                    entry.meter(),
                    () -> into.or(() -> outOf).map(Zone::getUtility).orElseGet(zones::owner));
            if (!BoundaryMeters.sides(meter).isEmpty()
                    && !(Optional.ofNullable(meter.getInto()).equals(into)
                            && Optional.ofNullable(meter.getOutOf()).equals(outOf))) {
                changed.add(meter.getName());
            }
            BoundaryMeters.connect(meter, into, outOf);
            for (Channel channel : stored.getOrDefault(BoundaryMeters.key(entry.meter()), List.of())) {
                if (channel.getCampaign() != null
                        && channel.getCampaign().getZone().getUtility() == meter.getUtility()) {
                    holders.computeIfAbsent(channel.getCampaign().getZone(), zone -> new ArrayList<>())
                            .add(meter);
                    absorb(meter, channel, table.label());
                }
            }
            entry.multiplier().ifPresent(meter::setMultiplier);
            BoundaryMeters.settle(meter);
            made.add(meter);
        }
        if (!changed.isEmpty()) {
            findings.add(Finding.warning(msg(
                    "{table} changes the zones of these meters: {meters}.", table.label(), Outline.listed(changed))));
        }
        holders.keySet().removeIf(zone -> !BoundaryMeters.of(zone).isEmpty());
        clear(holders, table.label(), findings);
        return made;
    }

    private Optional<Zone> side(String name) {
        return Optional.of(name).filter(given -> !given.isBlank()).map(zones::findOrAdd);
    }

    private List<Campaign> campaigns() {
        return zones.utilities().stream()
                .flatMap(utility -> utility.getZones().stream())
                .flatMap(zone -> zone.getCampaigns().stream())
                .filter(campaign -> !campaign.isSetAside())
                .toList();
    }

    /** Returns the stored flows, by each key under which {@link #match} would look for their meters. */
    private Map<String, List<Channel>> storedFlows() {
        Map<String, List<Channel>> stored = new HashMap<>();
        for (Campaign campaign : campaigns()) {
            List<Channel> flows =
                    campaign.getChannels().stream().filter(Corrections::isFlow).toList();
            flows.forEach(flow -> Stream.concat(
                            Stream.of(flow.getName(), campaign.getZone().getName() + " " + flow.getName()),
                            flows.size() == 1
                                    ? Stream.of(campaign.getZone().getName(), campaign.getName())
                                    : Stream.empty())
                    .map(BoundaryMeters::key)
                    .distinct()
                    .forEach(key -> stored.computeIfAbsent(key, any -> new ArrayList<>())
                            .add(flow)));
        }
        return stored;
    }

    /** Moves a channel's readings to a meter. It refuses readings that conflict, since those come from two meters. */
    private void absorb(BoundaryMeter meter, Channel channel, Message table) {
        for (ChannelFiles.ListedFile entry : meter.getBatches().isEmpty()
                ? List.<ChannelFiles.ListedFile>of()
                : new ChannelFiles(channel, content.blocks()).all()) {
            var overlap = new Overlap(
                    entry.file().readings(),
                    Corrections.size(entry.batch()),
                    LocalClock.parse(entry.file().clock()),
                    meter,
                    content.blocks());
            if (overlap.differing().length > 0) {
                throw new Refusal(msg(
                                "“{channel}” in the zone “{zone}” differs from other readings of the meter “{meter}”, first at {time}. Rename or delete one of the two channels.",
                                channel.getName(),
                                channel.getCampaign().getZone().getName(),
                                meter.getName(),
                                LocalClock.dateTime(overlap.differing()[0]))
                        .at(table));
            }
        }
        if (!meter.getBatches().isEmpty() && new ChannelFiles(channel, content.blocks()).isCopyOf(meter)) {
            channel.getBatches().clear();
        }
        BoundaryMeters.absorb(meter, channel);
    }

    /**
     * Removes each zone that was created only to hold meters' readings. Flows that the table does not name become meters of no
     * zone, and its pressures go where they would have gone had the table come first.
     */
    private void clear(Map<Zone, List<BoundaryMeter>> holders, Message table, List<Finding> findings) {
        List<String> gone = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        holders.forEach((zone, held) -> {
            List<Channel> left = zone.getCampaigns().stream()
                    .flatMap(campaign -> campaign.getChannels().stream())
                    .toList();
            if (isBare(zone)
                    && left.stream()
                            .allMatch(each -> Corrections.isFlow(each)
                                    ? each.getRole().isEmpty()
                                    : zoneOfPressure(each.getName(), held).isPresent())) {
                for (Channel each : left) {
                    if (Corrections.isFlow(each)) {
                        absorb(findOrAdd(each.getName(), zone::getUtility), each, table);
                    } else {
                        move(each, zoneOfPressure(each.getName(), held).orElseThrow());
                    }
                }
                zones.remove(zone);
                gone.add(zone.getName());
            } else {
                kept.add(zone.getName());
            }
        });
        if (!gone.isEmpty()) {
            findings.add(Finding.info(msg(
                            "These zones have been removed, because they were created only to hold the meters' readings: {zones}.",
                            Outline.listed(gone))
                    .at(table)));
        }
        if (!kept.isEmpty()) {
            findings.add(Finding.warning(msg(
                    "{table} moves flows to its meters from zones that it does not name: {zones}. These zones are kept because they hold other data, but their inflow no longer includes those flows.",
                    table,
                    Outline.listed(kept))));
        }
    }

    private static void move(Channel pressure, Zone zone) {
        Campaign from = pressure.getCampaign();
        Campaign to = Outline.named(zone.getCampaigns(), from.getName())
                .orElseGet(() -> Outline.addCampaign(zone, from.getName()));
        for (Exclusion exclusion : from.getExclusions()) {
            if (exclusion.getChannel() == null || exclusion.getChannel() == pressure) {
                to.getExclusions()
                        .add(Outline.exclusion(exclusion.getStart(), exclusion.getEnd(), exclusion.getReason()));
                to.getExclusions().getLast().setChannel(pressure);
            }
        }
        String role = pressure.getRole().isEmpty()
                ? new Heading(pressure.getName(), Optional.of(LoggerUnit.METRES))
                        .role()
                        .map(Role::id)
                        .orElse("")
                : pressure.getRole();
        pressure.setRole(
                to.getChannels().stream().anyMatch(other -> other.getRole().equals(role)) ? "" : role);
        to.getChannels().add(pressure);
    }

    private static boolean isBare(Zone zone) {
        return zone.getNotes().isBlank()
                && zone.getReference().isBlank()
                && zone.eContents().stream()
                        .allMatch(part -> part instanceof Campaign campaign
                                && !campaign.isSetAside()
                                && campaign.getNotes().isBlank());
    }
}
