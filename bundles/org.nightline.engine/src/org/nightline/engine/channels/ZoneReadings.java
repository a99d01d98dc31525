package org.nightline.engine.channels;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nightline.core.ChannelInfo;
import org.nightline.core.Refusal;
import org.nightline.core.RepairJob;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.readings.Readings;
import org.nightline.engine.readings.Register;
import org.nightline.engine.readings.Spans;
import org.nightline.engine.readings.Splicing;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Zone;

/**
 * Which readings a zone has, copied out of the model. Equal values give equal series, so it is also a key for caches.
 *
 * @param timeZone the utility's, or empty
 * @param keepsSuspects whether suspect readings count
 */
public record ZoneReadings(
        List<Period> campaigns, String timeZone, boolean keepsSuspects, List<Attached> attached, List<RepairJob> jobs) {
    public record Attached(String name, String key) {}

    /** The code of the topic of the doubt that a failed meter raises. */
    public static final String FAILED_METER = "meter";

    public static final ZoneReadings NOTHING = new ZoneReadings(List.of(), "", false, List.of(), List.of());

    /**
     * A campaign, or the zone's boundary meters.
     *
     * @param otherChannels channels of the zone's other periods, which may confirm or excuse a fault in these
     */
    public record Period(Message nameMessage, List<Meter> meters, List<Meter> otherChannels) {
        public String name() {
            return nameMessage.text();
        }
    }

    /** @param shared whether it is a boundary meter, rather than a campaign's own channel */
    public record Meter(
            String name,
            List<String> formerNames,
            String role,
            boolean subtracted,
            boolean shared,
            List<Part> parts,
            List<Gap> excluded,
            List<Gap> accepted) {}

    /** @param replacing whether it lies over the parts before it */
    public record Part(String key, LoggerUnit unit, double multiplier, String clock, boolean replacing) {
        double toMetric(double reading) {
            return unit.toMetric(reading * multiplier);
        }
    }

    /** A period that is excluded or accepted, in seconds of local time. */
    public record Gap(long start, long end) {}

    /** @param remarks findings and doubts on the readings, and nothing else */
    public record Joined(Optional<Series> series, Result remarks) {}

    /** Returns the readings of the campaigns that are not set aside, and of the boundary meters. */
    public static ZoneReadings of(Zone zone) {
        return of(zone, Periods.of(zone));
    }

    /** Returns one campaign's readings, with the zone's boundary meters where they belong to its inflow. */
    public static ZoneReadings of(Campaign campaign) {
        return of(campaign.getZone(), List.of(Periods.of(campaign)));
    }

    /** Returns the readings of the zone's boundary meters only. */
    public static ZoneReadings ofMeters(Zone zone) {
        return of(zone, List.of(Periods.ofMeters(zone)));
    }

    /** Returns the readings of one channel, without regard to the zones that it belongs to. */
    public static ZoneReadings of(Channel channel) {
        return new ZoneReadings(List.of(Periods.of(channel)), "", false, List.of(), List.of());
    }

    private static ZoneReadings of(Zone zone, List<Period> periods) {
        return new ZoneReadings(
                periods,
                "",
                false,
                zone.getAttachments().stream()
                        .map(file -> new Attached(file.getName(), file.getBlock()))
                        .toList(),
                zone.getRepairJobs().stream()
                        .map(job -> new RepairJob(LocalDate.parse(job.getDate()), job.getNote()))
                        .sorted(Comparator.comparing(RepairJob::date))
                        .toList());
    }

    /** Returns a copy with the time zone and the treatment of suspect readings that these settings give. */
    public ZoneReadings under(Layers layers) {
        return new ZoneReadings(
                campaigns,
                layers.find(Common.TIME_ZONE).map(Layers.Found::text).orElse(""),
                layers.find(Common.SUSPECT_READINGS).orElseThrow().text().equals("keep"),
                attached,
                jobs);
    }

    public int inletMeters() {
        return (int) campaigns.stream()
                .mapToLong(campaign -> campaign.meters().stream()
                        .filter(meter -> meter.role().equals(Role.INFLOW.id()) && !meter.subtracted())
                        .count())
                .max()
                .orElse(0);
    }

    public boolean has(Role role) {
        return campaigns.stream()
                .flatMap(campaign -> campaign.meters().stream())
                .anyMatch(meter -> meter.role().equals(role.id()));
    }

    /** Returns one clock for all the zone's channels, so that their times can be compared. */
    public LocalClock clock() {
        LocalClock joined = campaigns.stream()
                .flatMap(campaign -> campaign.meters().stream())
                .flatMap(meter -> meter.parts().stream())
                .map(Part::clock)
                .distinct()
                .map(LocalClock::parse)
                .reduce(LocalClock.WALL, LocalClock::join);
        return joined.isWall() || timeZone.isEmpty() ? joined : LocalClock.of(LocalClock.zone(timeZone));
    }

    /** Returns the date of the latest reading in the counted channels, or nothing where none can be read. */
    public Optional<LocalDate> lastDate(Predicate<Meter> counted, Blocks blocks) {
        try {
            LocalClock clock = clock();
            return campaigns.stream()
                    .flatMap(campaign -> campaign.meters().stream())
                    .filter(counted)
                    .flatMap(meter -> lastDates(meter.parts(), clock, blocks))
                    .max(Comparator.naturalOrder());
        } catch (Refusal unreadable) {
            // Each analysis of the zone says so.
            return Optional.empty();
        }
    }

    private static Stream<LocalDate> lastDates(List<Part> parts, LocalClock clock, Blocks blocks) {
        List<OptionalLong> stamps =
                blocks.lastStamps(parts.stream().map(Part::key).toList());
        return IntStream.range(0, parts.size())
                .boxed()
                .flatMap(i -> stamps.get(i).stream()
                        .mapToObj(stamp -> LocalClock.dateTime(
                                        parts.get(i).clock().isEmpty() ? stamp : clock.local(stamp))
                                .toLocalDate()));
    }

    /** Returns the date on which the inflow ends. A sum of meters ends when the first of them stops logging. */
    public Optional<LocalDate> lastInflowDate(Blocks blocks) {
        return campaigns.stream()
                .flatMap(campaign -> campaign.meters().stream()
                        .filter(meter -> meter.role().equals(Role.INFLOW.id()))
                        .flatMap(meter -> lastDate(other -> other == meter, blocks).stream())
                        .min(Comparator.naturalOrder())
                        .stream())
                .max(Comparator.naturalOrder());
    }

    /** Returns all of a channel's readings, including the excluded ones. */
    public Series raw(Meter meter, Blocks blocks) {
        LocalClock clock = clock();
        Map<String, List<Readings>> stored =
                blocks.readings(meter.parts().stream().map(Part::key).toList());
        // A lone reading has no step of its own, but may take that of the channel's other files.
        long step = meter.parts().stream()
                .flatMap(part -> stored.get(part.key()).stream())
                .filter(file -> file.size() > 1)
                .mapToLong(Readings::medianStep)
                .findFirst()
                .orElse(0);
        List<Series> layers = new ArrayList<>();
        List<Register.Source> registers = new ArrayList<>();
        for (Part part : Corrections.fromTheTop(meter.parts(), Part::replacing)) {
            LocalClock written = LocalClock.parse(part.clock());
            for (Readings file : part.replacing() ? stored.get(part.key()).reversed() : stored.get(part.key())) {
                layers.add(Spans.of(file, part::toMetric, written, clock, () -> step));
                if (file.register().isPresent()) {
                    registers.add(new Register.Source(
                            file, part.toMetric(1), written.isWall() ? clock::instant : stamp -> stamp));
                }
            }
        }
        if (registers.size() > 1) {
            var seams = Series.builder(clock, registers.size());
            Register.seams(registers).forEach(seam -> seams.add(seam.start(), seam.end(), seam.flow()));
            layers.add(seams.build());
        }
        return Splicing.join(clock, layers);
    }

    public List<ChannelInfo> channels() {
        Map<String, ChannelInfo> found = new LinkedHashMap<>();
        campaigns.stream()
                .flatMap(campaign -> campaign.meters().stream())
                .filter(meter -> !meter.parts().isEmpty())
                .forEach(meter -> found.putIfAbsent(
                        meter.name().toLowerCase(Locale.ROOT),
                        new ChannelInfo(
                                meter.name(), meter.parts().getFirst().unit().quantity(), Role.byId(meter.role()))));
        return List.copyOf(found.values());
    }

    public List<String> formerNames(String channel) {
        return campaigns.stream()
                .flatMap(campaign -> campaign.meters().stream())
                .filter(meter -> meter.name().equalsIgnoreCase(channel))
                .flatMap(meter -> meter.formerNames().stream())
                .distinct()
                .toList();
    }

    public Joined series(Role role, Blocks blocks) {
        return join((campaign, remarks) -> sum(campaign, role, blocks, remarks));
    }

    /** Returns a channel by its name. Where a flow and a pressure share the name, it is the one in {@link #channels}. */
    public Joined series(String name, Blocks blocks) {
        Optional<ChannelInfo> listed = channels().stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name.strip()))
                .findFirst();
        return join((campaign, remarks) -> listed.flatMap(channel -> campaign.meters().stream()
                        .filter(meter -> meter.name().equalsIgnoreCase(channel.name())
                                && meter.parts().stream()
                                        .allMatch(part -> part.unit().quantity() == channel.quantity()))
                        .findFirst())
                .map(meter -> new CampaignCheck(this, campaign, blocks).usableReadings(meter, keepsSuspects, remarks)));
    }

    private Joined join(BiFunction<Period, Result.Builder, Optional<Series>> ofCampaign) {
        Optional<Series> all = Optional.empty();
        Result.Builder remarks = Result.builder();
        for (Period campaign : campaigns) {
            Optional<Series> next = ofCampaign.apply(campaign, remarks);
            if (all.isPresent() && next.isPresent()) {
                Series joined = Splicing.join(all.get(), next.get());
                if (Splicing.covered(joined) < Splicing.covered(all.get()) + Splicing.covered(next.get())) {
                    remarks.add(Finding.warning(
                                    msg(
                                                    "The campaign “{campaign}” overlaps a campaign that is listed before it, and only that campaign's readings are used for the overlap.",
                                                    campaign.nameMessage())
                                            .followedBy(
                                                    msg(
                                                            "Meters whose flows should be added together must be in the same campaign.")))
                            .aboutReadings());
                }
                all = Optional.of(joined);
            } else if (next.isPresent()) {
                all = next;
            }
        }
        return new Joined(all, remarks.build());
    }

    private Optional<Series> sum(Period campaign, Role role, Blocks blocks, Result.Builder remarks) {
        List<Meter> meters = campaign.meters().stream()
                .filter(meter -> meter.role().equals(role.id()))
                .sorted(Comparator.comparing(Meter::subtracted))
                .toList();
        if (meters.isEmpty()) {
            return Optional.empty();
        }
        requireCompleteInflow(campaign, meters);
        var check = new CampaignCheck(this, campaign, blocks);
        Series sum = check.usableReadings(meters.getFirst(), keepsSuspects, remarks);
        for (Meter meter : meters.subList(1, meters.size())) {
            Series next = check.usableReadings(meter, keepsSuspects, remarks);
            // Pressures do not add up. The first counts, and the others can be read by name.
            sum = role == Role.INFLOW ? Splicing.sum(sum, meter.subtracted() ? -1 : 1, next) : Splicing.join(sum, next);
        }
        if (meters.stream().anyMatch(Meter::shared)) {
            Message terms = formula(meters);
            if (sum.isEmpty() && meters.size() > 1) {
                remarks.add(Finding.warning(
                                msg(
                                                "The zone's inflow is calculated as {formula}, but there is no period in which all of these meters have readings.",
                                                terms)
                                        .followedByInstruction(
                                                msg(
                                                        "If a campaign measured the whole inflow in place of the boundary meters, set that campaign aside.")))
                        .aboutReadings());
            } else if (meters.size() > 1) {
                remarks.add(Finding.info(msg("The zone's inflow is calculated as {formula}.", terms))
                        .aboutReadings());
            }
        }
        return Optional.of(meters.stream().allMatch(Meter::shared) ? during(campaign, sum, blocks) : sum);
    }

    /** Writes a sum of meters as “A” + “B” − “C”. The first meter is never subtracted. */
    private static Message formula(List<Meter> meters) {
        List<Message> terms = new ArrayList<>();
        for (Meter meter : meters) {
            if (!terms.isEmpty()) {
                terms.add(verbatim(meter.subtracted() ? "−" : "+"));
            }
            terms.add(msg("“{name}”", meter.name()));
        }
        return Message.joined(" ", terms);
    }

    /** Refuses a sum of meters that lacks an inlet or a meter's readings, since it would be a wrong inflow. */
    private static void requireCompleteInflow(Period campaign, List<Meter> meters) {
        if (meters.getFirst().subtracted()) {
            throw new Refusal(
                    meters.getFirst().shared()
                            ? msg(
                                            "The meter “{meter}” measures flow out of this zone, but no meter measures flow into the zone.",
                                            meters.getFirst().name())
                                    .followedByInstruction(msg("Add an inlet meter on the utility's Meters page."))
                            : msg(
                                            "Every meter in the campaign “{campaign}” is subtracted from the inflow.",
                                            campaign.nameMessage())
                                    .followedBy(msg("At least one meter must measure flow into the zone.")),
                    Finding.READINGS);
        }
        for (Meter meter : meters) {
            if (meter.shared() && meter.parts().isEmpty()) {
                throw new Refusal(
                        msg("The meter “{meter}” has no readings yet, so the zone's inflow is not known.", meter.name())
                                .followedByInstruction(
                                        msg("Import a file that has a flow channel with the meter's name.")),
                        Finding.READINGS);
            }
        }
    }

    /** Cuts the boundary meters' readings to the period in which the campaign's own channels logged. */
    private Series during(Period campaign, Series series, Blocks blocks) {
        LongSummaryStatistics ends = campaign.meters().stream()
                .filter(meter -> !meter.shared())
                .map(meter -> raw(meter, blocks))
                .filter(own -> !own.isEmpty())
                .flatMapToLong(own -> LongStream.of(own.start(0), own.end(own.size() - 1)))
                .summaryStatistics();
        return ends.getCount() == 0
                ? series
                : Splicing.without(series, Long.MIN_VALUE, ends.getMin(), ends.getMax(), Long.MAX_VALUE);
    }
}
