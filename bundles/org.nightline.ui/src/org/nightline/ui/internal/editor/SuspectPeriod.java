package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.engine.channels.CampaignCheck;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.project.Outline;
import org.nightline.engine.readings.Quality;
import org.nightline.engine.suspects.Fault;
import org.nightline.model.Channel;
import org.nightline.model.Exclusion;
import org.nightline.plot.Extent;

/**
 * A period of a channel whose readings may be wrong. A fault is left out until it is accepted. The rest, such as a spike, may be
 * real water, and count until they are excluded.
 *
 * @param period in seconds of local time
 */
record SuspectPeriod(Channel channel, Message reason, Extent period, Treatment treatment) {
    enum Treatment {
        LEFT_OUT,
        ACCEPTED,
        KEPT_BY_SETTING,
        LISTED,
        GAP
    }

    /** Lists a channel's suspect periods. It may be called off the UI thread, since it does not read the model. */
    static List<SuspectPeriod> of(
            Channel channel,
            ZoneReadings.Meter meter,
            CampaignCheck check,
            Quality quality,
            LocalClock clock,
            boolean keep) {
        List<Fault> faults = check.faults(meter);
        List<SuspectPeriod> all = new ArrayList<>();
        for (Fault fault : faults) {
            Treatment treatment = check.unaccepted(fault, meter).isEmpty()
                    ? Treatment.ACCEPTED
                    : keep ? Treatment.KEPT_BY_SETTING : Treatment.LEFT_OUT;
            all.add(new SuspectPeriod(
                    channel,
                    fault.kind().labelMessage(),
                    new Extent(clock.local(fault.from()), clock.local(fault.to())),
                    treatment));
        }
        Doubles ends = Doubles.of(faults, Fault::to);
        for (Quality.Suspect other : quality.suspects()) {
            int next = ends.indexAt(other.to());
            if (next == faults.size() || faults.get(next).from() > other.from()) {
                all.add(new SuspectPeriod(
                        channel,
                        other.kind().labelMessage(),
                        new Extent(clock.local(other.from()), clock.local(other.to())),
                        other.kind() == Quality.Kind.GAP ? Treatment.GAP : Treatment.LISTED));
            }
        }
        return all;
    }

    boolean isFault() {
        return treatment != Treatment.LISTED && treatment != Treatment.GAP;
    }

    /** Returns the shading on the chart, which only a fault has. */
    Optional<Marker> marker() {
        return Optional.of(Marker.overX(
                        treatment == Treatment.LEFT_OUT ? reason : msg("{fault} (included)", reason),
                        treatment == Treatment.LEFT_OUT ? Ink.ALERT : Ink.USE,
                        period.from(),
                        period.to()))
                .filter(marker -> isFault());
    }

    String treatmentLabel(ChannelGroup group) {
        return switch (treatment) {
            case LEFT_OUT -> tr("Excluded automatically");
            case ACCEPTED -> tr("Accepted as valid");
            case KEPT_BY_SETTING -> tr("Included by the zone's settings");
            case LISTED -> exclusions(group).isEmpty() ? tr("Included") : tr("Excluded");
            case GAP -> "";
        };
    }

    private List<Exclusion> exclusions(ChannelGroup group) {
        return group.exclusions().stream()
                .filter(each ->
                        ChannelGroup.channelOf(each).map(channel::equals).orElse(true)
                                && each.getStart() <= period.from()
                                && each.getEnd() >= period.to())
                .toList();
    }

    /** Includes the period in the results if it is excluded, or excludes it. A longer exclusion that covers it is kept. */
    void toggle(ChannelGroup group) {
        switch (treatment) {
            case LEFT_OUT -> Outline.accept(channel, (long) period.from(), (long) period.to());
            case ACCEPTED ->
                channel.getAcceptances()
                        .removeIf(each -> each.getStart() < period.to() && each.getEnd() > period.from());
            case KEPT_BY_SETTING, LISTED -> {
                List<Exclusion> over = exclusions(group);
                if (over.isEmpty()) {
                    group.exclude(period, Optional.of(channel), reason.english());
                }
                over.stream()
                        .filter(each -> each.getEnd() - each.getStart() == (long) period.size())
                        .forEach(EcoreUtil::remove);
            }
            case GAP -> {
                // It has no readings.
            }
        }
    }
}
