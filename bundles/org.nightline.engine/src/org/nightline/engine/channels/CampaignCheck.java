package org.nightline.engine.channels;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nightline.core.Role;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Supply;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.readings.Splicing;
import org.nightline.engine.suspects.CheckedChannel;
import org.nightline.engine.suspects.Fault;
import org.nightline.engine.suspects.FaultFinder;
import org.nightline.engine.suspects.FaultReport;

/** One campaign's channels, less their exclusions, with the faults that are found in them. For one thread. */
public final class CampaignCheck {
    private static final Message METER_CHECK = msg("meter or logger fault").coded(ZoneReadings.FAILED_METER);
    private static final Message UNIT_CHECK = msg("pressure unit").coded("unit");

    private final Map<ZoneReadings.Meter, CheckedChannel> channels = new IdentityHashMap<>();
    private final FaultFinder finder;

    public CampaignCheck(ZoneReadings logged, ZoneReadings.Period campaign, Blocks blocks) {
        List<CheckedChannel> all = new ArrayList<>();
        for (ZoneReadings.Meter meter : Stream.concat(campaign.meters().stream(), campaign.otherChannels().stream())
                .toList()) {
            boolean flow = meter.parts().stream().allMatch(part -> part.unit().quantity() == Unit.FLOW);
            all.add(new CheckedChannel(
                    flow,
                    Role.byId(meter.role()),
                    meter.subtracted() ? -1 : 1,
                    () -> included(logged.raw(meter, blocks), meter)));
            channels.put(meter, all.getLast());
        }
        finder = new FaultFinder(all);
    }

    private static Series included(Series raw, ZoneReadings.Meter meter) {
        Series series = raw;
        for (ZoneReadings.Gap gap : meter.excluded()) {
            series = Splicing.without(
                    series, series.clock().instant(gap.start()), series.clock().instant(gap.end()));
        }
        return series;
    }

    /** Returns every fault of a channel, including those that the user has accepted. */
    public List<Fault> faults(ZoneReadings.Meter meter) {
        return finder.find(channels.get(meter));
    }

    /** Returns the parts of a fault that lie outside the periods that the user has accepted. */
    public List<Fault> unaccepted(Fault fault, ZoneReadings.Meter meter) {
        LocalClock clock = channels.get(meter).series().clock();
        List<Fault> rest = List.of(fault);
        for (ZoneReadings.Gap accepted : meter.accepted()) {
            long from = clock.instant(accepted.start());
            // The hour that autumn repeats is accepted whole.
            long to = Math.max(
                    clock.instant(accepted.end()),
                    clock.local(fault.to()) == accepted.end() ? fault.to() : Long.MIN_VALUE);
            rest = rest.stream()
                    .flatMap(part -> Stream.of(
                            new Fault(part.kind(), part.from(), Math.min(part.to(), from)),
                            new Fault(part.kind(), Math.max(part.from(), to), part.to())))
                    .filter(part -> part.to() > part.from())
                    .toList();
        }
        return rest;
    }

    /** Returns a channel's readings, without the suspect ones unless {@code keep} is set, and adds its warnings to the remarks. */
    Series usableReadings(ZoneReadings.Meter meter, boolean keep, Result.Builder remarks) {
        CheckedChannel checked = channels.get(meter);
        List<Fault> faults = faults(meter).stream()
                .flatMap(fault -> unaccepted(fault, meter).stream())
                .toList();
        var report = new FaultReport(meter.name(), checked.series());
        faults.stream()
                .collect(Collectors.groupingBy(Fault::kind, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> {
                    if (report.losesADayOfLastWeek(alike)) {
                        remarks.doubt(METER_CHECK, report.of(alike, !keep));
                    } else {
                        remarks.add(report.of(alike, !keep));
                    }
                });
        report.ofUnit(checked, this::isIntermittent).ifPresent(finding -> remarks.doubt(UNIT_CHECK, finding));
        return keep
                ? checked.series()
                : Splicing.without(
                        checked.series(),
                        faults.stream()
                                .flatMapToLong(fault -> LongStream.of(fault.from(), fault.to()))
                                .toArray());
    }

    private boolean isIntermittent() {
        List<Supply> atAzp = supplies(Role.AZP, series -> Supply.ofPressure(series, Long.MIN_VALUE, Long.MAX_VALUE));
        List<Supply> found = atAzp.isEmpty()
                ? supplies(Role.INFLOW, series -> Supply.ofInflow(series, Long.MIN_VALUE, Long.MAX_VALUE))
                : atAzp;
        return !found.isEmpty() && found.stream().allMatch(Supply::isIntermittent);
    }

    private List<Supply> supplies(Role role, Function<Series, Optional<Supply>> rule) {
        return channels.values().stream()
                .filter(channel -> channel.is(role))
                .flatMap(channel -> rule.apply(channel.series()).stream())
                .toList();
    }
}
