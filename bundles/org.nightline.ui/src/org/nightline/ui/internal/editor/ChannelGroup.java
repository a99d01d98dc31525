package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Exclusion;
import org.nightline.model.Zone;
import org.nightline.plot.Extent;
import org.nightline.workspace.internal.ProjectNode;

/** Channels that are charted together: a campaign's own, or the boundary meters of a zone. */
sealed interface ChannelGroup {
    String name();

    /** Returns the channels, in the same order as in {@link #inputs}. */
    List<Channel> channels();

    List<Exclusion> exclusions();

    Inputs inputs(ProjectNode zone);

    /** Returns the label for an exclusion that applies to every channel. */
    String allChannelsLabel();

    /** Adds an exclusion, or moves it to another channel. Without a channel, it applies to all of them. */
    void exclude(Exclusion exclusion, Optional<Channel> channel);

    static List<ChannelGroup> of(Zone zone) {
        return Stream.<ChannelGroup>concat(
                        zone.getCampaigns().stream().map(OfCampaign::new),
                        BoundaryMeters.of(zone).isEmpty() ? Stream.empty() : Stream.of(new OfMeters(zone)))
                .toList();
    }

    static Optional<Channel> channelOf(Exclusion exclusion) {
        return exclusion.eContainer() instanceof BoundaryMeter meter
                ? Optional.of(meter)
                : Optional.ofNullable(exclusion.getChannel());
    }

    default void exclude(Extent period, Optional<Channel> channel, String reason) {
        exclude(Outline.exclusion((long) period.from(), (long) period.to(), reason), channel);
    }

    record OfCampaign(Campaign campaign) implements ChannelGroup {
        @Override
        public String name() {
            return campaign.getName();
        }

        @Override
        public List<Channel> channels() {
            return List.copyOf(campaign.getChannels());
        }

        @Override
        public List<Exclusion> exclusions() {
            return List.copyOf(campaign.getExclusions());
        }

        @Override
        public Inputs inputs(ProjectNode zone) {
            return zone.at(campaign).inputs();
        }

        @Override
        public String allChannelsLabel() {
            return tr("All channels");
        }

        @Override
        public void exclude(Exclusion exclusion, Optional<Channel> channel) {
            exclusion.setChannel(channel.orElse(null));
            campaign.getExclusions().add(exclusion);
        }
    }

    record OfMeters(Zone zone) implements ChannelGroup {
        @Override
        public String name() {
            return tr("Boundary meters");
        }

        @Override
        public List<Channel> channels() {
            return List.copyOf(BoundaryMeters.of(zone));
        }

        @Override
        public List<Exclusion> exclusions() {
            return Stream.concat(
                            zone.getExclusions().stream(),
                            BoundaryMeters.of(zone).stream().flatMap(meter -> meter.getExclusions().stream()))
                    .toList();
        }

        @Override
        public Inputs inputs(ProjectNode node) {
            return Inputs.of(zone, ZoneReadings.ofMeters(zone), node.project().context());
        }

        @Override
        public String allChannelsLabel() {
            return tr("All meters (for this zone only)");
        }

        @Override
        public void exclude(Exclusion exclusion, Optional<Channel> channel) {
            channel.map(meter -> ((BoundaryMeter) meter).getExclusions())
                    .orElseGet(zone::getExclusions)
                    .add(exclusion);
        }
    }
}
