package org.nightline.engine.channels;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.Role;
import org.nightline.core.text.Message;
import org.nightline.engine.channels.ZoneReadings.Gap;
import org.nightline.engine.channels.ZoneReadings.Meter;
import org.nightline.engine.channels.ZoneReadings.Part;
import org.nightline.engine.channels.ZoneReadings.Period;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Exclusion;
import org.nightline.model.Zone;

/**
 * Copies a zone's channels out of the model. Where a campaign has an inflow of its own, the boundary meters are added to
 * that, since alone they would be only a part of it. Otherwise they are the inflow, for as long as they log.
 */
final class Periods {
    private static final Message METERS = msg("Meters");

    private Periods() {}

    static List<Period> of(Zone zone) {
        List<Campaign> counted = counted(zone);
        if (BoundaryMeters.ownInflows(zone).isEmpty()
                && !BoundaryMeters.of(zone).isEmpty()) {
            Period meters = ofMeters(zone);
            return Stream.concat(
                            Stream.of(meters),
                            counted.stream()
                                    .map(campaign ->
                                            new Period(verbatim(campaign.getName()), own(campaign), meters.meters())))
                    .toList();
        }
        return counted.stream().map(Periods::of).toList();
    }

    /** Returns a campaign's own channels, followed by the boundary meters that belong to its inflow. */
    static Period of(Campaign campaign) {
        List<Meter> meters = new ArrayList<>(own(campaign));
        if (meters.stream().anyMatch(meter -> meter.role().equals(Role.INFLOW.id()))
                || BoundaryMeters.ownInflows(campaign.getZone()).isEmpty()) {
            meters.addAll(shared(campaign.getZone(), List.of(campaign)));
        }
        return new Period(verbatim(campaign.getName()), List.copyOf(meters), List.of());
    }

    static Period ofMeters(Zone zone) {
        List<Campaign> counted = counted(zone);
        return new Period(
                METERS,
                shared(zone, counted),
                counted.stream().flatMap(campaign -> own(campaign).stream()).toList());
    }

    static Period of(Channel channel) {
        return new Period(verbatim(channel.getName()), List.of(meter(channel, "", false, Stream.empty())), List.of());
    }

    private static List<Campaign> counted(Zone zone) {
        return zone.getCampaigns().stream()
                .filter(campaign -> !campaign.isSetAside())
                .toList();
    }

    private static List<Meter> own(Campaign campaign) {
        return campaign.getChannels().stream()
                .map(channel -> meter(
                        channel,
                        channel.getRole(),
                        channel.isSubtracted(),
                        campaign.getExclusions().stream()
                                .filter(each -> each.getChannel() == null || each.getChannel() == channel)))
                .toList();
    }

    /** Returns the zone's boundary meters. A period that a campaign excludes for all channels is excluded for these too, in this zone only. */
    private static List<Meter> shared(Zone zone, List<Campaign> campaigns) {
        List<Exclusion> ofZone = Stream.concat(
                        zone.getExclusions().stream(),
                        campaigns.stream()
                                .flatMap(campaign -> campaign.getExclusions().stream())
                                .filter(each -> each.getChannel() == null))
                .toList();
        return BoundaryMeters.of(zone).stream()
                .map(meter -> meter(
                        meter,
                        Role.INFLOW.id(),
                        meter.getOutOf() == zone,
                        Stream.concat(meter.getExclusions().stream(), ofZone.stream())))
                .toList();
    }

    private static Meter meter(Channel channel, String role, boolean subtracted, Stream<Exclusion> exclusions) {
        return new Meter(
                channel.getName(),
                List.copyOf(channel.getFormerNames()),
                role,
                subtracted,
                channel instanceof BoundaryMeter,
                channel.getBatches().stream()
                        .map(batch -> new Part(
                                batch.getReadings(),
                                Outline.unit(batch),
                                channel.getMultiplier() * Corrections.weightRatio(batch),
                                batch.getClock(),
                                batch.isReplacing()))
                        .toList(),
                exclusions
                        .map(exclusion -> new Gap(exclusion.getStart(), exclusion.getEnd()))
                        .toList(),
                channel.getAcceptances().stream()
                        .map(accepted -> new Gap(accepted.getStart(), accepted.getEnd()))
                        .toList());
    }
}
