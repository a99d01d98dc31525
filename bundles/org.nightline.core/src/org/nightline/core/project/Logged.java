package org.nightline.core.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.readings.Blocks;
import org.nightline.core.readings.Spans;
import org.nightline.core.readings.Splicing;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.units.LoggerUnit;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Zone;

/**
 * Which readings a zone has, copied out of the model. Equal values give equal series, so it is also a key for caches.
 *
 * @param timeZone the utility's, or empty
 */
public record Logged(List<Period> campaigns, String timeZone, List<Attached> attached) {
    public record Attached(String name, String key) {}

    public static final Logged NOTHING = new Logged(List.of(), "", List.of());

    public record Period(String name, List<Meter> meters) {}

    public record Meter(String name, String role, boolean subtracted, List<Part> parts, List<Gap> excluded) {}

    public record Part(String key, LoggerUnit unit, String clock) {}

    /** In seconds of local time. */
    public record Gap(long start, long end) {}

    /** @param overlaps the campaigns that cover time which an earlier one covers too */
    public record Joined(Optional<Series> series, List<String> overlaps) {}

    public static Logged of(Zone zone, List<Campaign> campaigns, String timeZone) {
        return new Logged(
                campaigns.stream()
                        .map(campaign -> new Period(
                                campaign.getName(),
                                campaign.getChannels().stream()
                                        .map(Logged::meter)
                                        .toList()))
                        .toList(),
                timeZone,
                zone.getAttachments().stream()
                        .map(file -> new Attached(file.getName(), file.getBlock()))
                        .toList());
    }

    boolean has(Role role) {
        return campaigns.stream()
                .flatMap(campaign -> campaign.meters().stream())
                .anyMatch(meter -> meter.role().equals(role.id()));
    }

    private static Meter meter(Channel channel) {
        List<Part> parts = channel.getBatches().stream()
                .map(batch -> new Part(batch.getReadings(), Outline.unit(batch), batch.getClock()))
                .toList();
        List<Gap> excluded = channel.getCampaign().getExclusions().stream()
                .filter(exclusion -> exclusion.getChannel() == null || exclusion.getChannel() == channel)
                .map(exclusion -> new Gap(exclusion.getStart(), exclusion.getEnd()))
                .toList();
        return new Meter(channel.getName(), channel.getRole(), channel.isSubtracted(), parts, excluded);
    }

    /** One clock for all the zone's channels, so that their times can be compared. */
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

    /** All of one channel's readings, the excluded ones too. */
    public Series raw(Meter meter, Blocks blocks) {
        LocalClock clock = clock();
        return meter.parts().stream()
                .map(part -> Spans.of(
                        blocks.readings(part.key()), part.unit()::toMetric, LocalClock.parse(part.clock()), clock))
                .reduce(Splicing::join)
                .orElseGet(() -> Series.builder(clock, 0).build());
    }

    public Joined series(Role role, Blocks blocks) {
        Optional<Series> all = Optional.empty();
        List<String> overlaps = new ArrayList<>();
        for (Period campaign : campaigns) {
            Optional<Series> next = sum(campaign, role, blocks);
            if (all.isPresent() && next.isPresent()) {
                Series joined = Splicing.join(all.get(), next.get());
                if (Splicing.covered(joined) < Splicing.covered(all.get()) + Splicing.covered(next.get())) {
                    overlaps.add(campaign.name());
                }
                all = Optional.of(joined);
            } else if (next.isPresent()) {
                all = next;
            }
        }
        return new Joined(all, List.copyOf(overlaps));
    }

    private Optional<Series> sum(Period campaign, Role role, Blocks blocks) {
        List<Meter> meters = campaign.meters().stream()
                .filter(meter -> meter.role().equals(role.id()))
                .sorted(Comparator.comparing(Meter::subtracted))
                .toList();
        if (meters.isEmpty()) {
            return Optional.empty();
        }
        if (meters.getFirst().subtracted()) {
            throw new Refusal(
                    "In “" + campaign.name() + "”, every meter is subtracted. One at least must be an inflow.",
                    Finding.READINGS);
        }
        Series sum = included(meters.getFirst(), blocks);
        for (Meter meter : meters.subList(1, meters.size())) {
            sum = Splicing.sum(sum, meter.subtracted() ? -1 : 1, included(meter, blocks));
        }
        return Optional.of(sum);
    }

    private Series included(Meter meter, Blocks blocks) {
        Series series = raw(meter, blocks);
        for (Gap gap : meter.excluded()) {
            series = Splicing.without(
                    series, series.clock().instant(gap.start()), series.clock().instant(gap.end()));
        }
        return series;
    }
}
