package org.nightline.locate.loggers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.ChannelInfo;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.hydraulics.driven.Districts;
import org.nightline.hydraulics.driven.Drive;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Tank;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;

/** A zone's inflow, and the channels that drive its model, as the conditions at any time. */
public final class DrivenRecord {
    /** In m. A source's readings are its head if they start this near to the model's. */
    private static final double NEAR_HEAD = 10;

    /** @param datum what is added to a reading to give the value of the drive */
    private record Source(Driver driver, Series series, double datum) {}

    private final Network network;
    private final Series inflow;
    private final List<Source> sources = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();
    private final Districts districts;
    private final Series use;

    /** Uses the drivers that have readings for at least half of a period. */
    public DrivenRecord(
            Snapshot input, Network network, ModelDay day, Series inflow, List<Driver> drivers, long from, long to) {
        this.network = network;
        this.inflow = inflow;
        for (Driver driver : drivers) {
            input.channel(driver.channel().name())
                    .filter(series -> covers(series, from, to))
                    .ifPresentOrElse(
                            series -> sources.add(new Source(
                                    driver, series, datum(driver.drive(), series.value(series.indexAt(from))))),
                            () -> unused.add(driver.channel().name()));
        }
        boolean subtracts =
                input.channels().stream().filter(DrivenRecord::isInflow).count() > input.inletMeters();
        Set<Integer> boundary = sources.stream()
                .filter(source -> subtracts && isInflow(source.driver.channel()))
                .map(source -> source.driver.drive().index())
                .collect(Collectors.toSet());
        districts = new Districts(
                network, sources.stream().map(source -> source.driver.drive()).toList(), boundary, day::isAlwaysClosed);
        use = lessStorage();
    }

    private static boolean isInflow(ChannelInfo channel) {
        return channel.role().equals(Optional.of(Role.INFLOW));
    }

    private static boolean covers(Series series, long from, long to) {
        long seconds = 0;
        for (int i = series.indexAt(from); i < series.size() && series.start(i) < to; i++) {
            seconds += Math.min(to, series.end(i)) - Math.max(from, series.start(i));
        }
        return seconds > 0 && 2 * seconds >= to - from;
    }

    /** A tank's readings are levels above its floor, or heads. A reservoir's are heads, or else only their changes count. */
    private double datum(Drive drive, double first) {
        if (drive.kind() != Drive.Kind.HEAD) {
            return 0;
        }
        Node node = network.nodes().get(drive.index());
        if (node.tank.isPresent()) {
            double floor = Network.FOOT * node.elevation;
            double middle =
                    Network.FOOT * (node.tank.get().lowest() + node.tank.get().highest()) / 2;
            return Math.abs(first - middle) < Math.abs(first + floor - middle) ? 0 : floor;
        }
        double head = Network.FOOT * node.elevation * node.meanFactor();
        return Math.abs(first - head) < NEAR_HEAD ? 0 : head - first;
    }

    public Districts districts() {
        return districts;
    }

    /** Returns the mean conditions of a period, or nothing where a channel has a gap in it. */
    public Optional<Conditions> between(long from, long to) {
        double[] driven = new double[sources.size()];
        double[] net = new double[driven.length];
        double flow = inflow.mean(from, to).orElse(Double.NaN);
        boolean stores = false;
        boolean known = !Double.isNaN(flow);
        for (int d = 0; d < driven.length; d++) {
            Source source = sources.get(d);
            driven[d] = source.datum + source.series.mean(from, to).orElse(Double.NaN);
            net[d] = tank(source).isPresent() ? stored(source, from, to) : driven[d];
            stores |= tank(source).isPresent();
            known &= !Double.isNaN(net[d]);
        }
        if (!known) {
            return Optional.empty();
        }
        double[] uses = districts.uses(flow, net);
        if (stores) {
            // A change between two mean levels belongs half to each period, and so must the flows that it is set
            // against.
            for (int d = 0; d < net.length; d++) {
                net[d] = tank(sources.get(d)).isPresent() ? net[d] : sinceLastPeriod(sources.get(d).series, from, to);
            }
            double[] lagged = districts.uses(sinceLastPeriod(inflow, from, to), net);
            for (int tank : loggedTanks()) {
                int district = districts.of(tank);
                uses[district] = district > 0 || districts.isStoredFromInflow(tank) ? lagged[district] : uses[district];
            }
        }
        int hour = Math.floorMod(inflow.clock().local(from), LocalClock.DAY) / LocalClock.HOUR;
        return Optional.of(new Conditions(hour, uses, driven));
    }

    private static double sinceLastPeriod(Series series, long from, long to) {
        return series.mean(2 * from - to, to).orElse(series.mean(from, to).orElseThrow());
    }

    private Optional<Tank> tank(Source source) {
        Drive drive = source.driver.drive();
        return drive.kind() == Drive.Kind.HEAD ? network.nodes().get(drive.index()).tank : Optional.empty();
    }

    private int[] loggedTanks() {
        return sources.stream()
                .filter(source -> tank(source).isPresent())
                .mapToInt(source -> source.driver.drive().index())
                .toArray();
    }

    /** Returns the flow into a tank in m³/h, from the change of its level since the period before. */
    private double stored(Source source, long from, long to) {
        Tank tank = tank(source).orElseThrow();
        double now = source.datum + source.series.mean(from, to).orElse(Double.NaN);
        double before = source.datum + source.series.mean(2 * from - to, from).orElse(Double.NaN);
        return Double.isNaN(now + before)
                ? Double.NaN
                : Network.CFS * (tank.volume(now / Network.FOOT) - tank.volume(before / Network.FOOT)) / (to - from);
    }

    /** Returns what the zone's customers and leaks draw: the inflow, less what logged tanks store of it. */
    public Series use() {
        return use;
    }

    private Series lessStorage() {
        if (IntStream.of(loggedTanks()).noneMatch(districts::isStoredFromInflow)) {
            return inflow;
        }
        var net = Series.builder(inflow.clock(), inflow.size());
        for (int i = 0; i < inflow.size(); i++) {
            long from = inflow.start(i);
            long to = inflow.end(i);
            double flow = sinceLastPeriod(inflow, from, to);
            for (Source source : sources) {
                if (tank(source).isPresent()
                        && districts.isStoredFromInflow(source.driver.drive().index())) {
                    flow -= stored(source, from, to);
                }
            }
            if (!Double.isNaN(flow)) {
                net.add(from, to, flow);
            }
        }
        return net.build();
    }

    /** Returns what the districts behind the zone's own meters draw, in m³/h. */
    public double meteredUse(Conditions conditions) {
        return IntStream.range(0, districts.count())
                .filter(district -> !districts.isOutside(district))
                .mapToDouble(district -> conditions.uses()[district])
                .sum();
    }

    /** Returns the ids of the tanks that follow the model's first day, since their levels are not logged. */
    public List<String> unloggedTanks() {
        return IntStream.range(network.junctions(), network.nodes().size())
                .filter(node -> network.nodes().get(node).tank.isPresent()
                        && !districts.drives().contains(new Drive(Drive.Kind.HEAD, node)))
                .mapToObj(node -> network.nodes().get(node).id)
                .toList();
    }

    /** Says which channels drive the model, and what is assumed where none does. */
    public void addFindings(Result.Builder result) {
        if (!sources.isEmpty()) {
            result.add(Finding.info(msg(
                    "These channels drive tanks, sources, pumps or valves of the model: {channels}.",
                    LoadedModel.shortList(sources.stream()
                            .map(source -> source.driver.channel().name())
                            .toList()))));
        }
        for (int tank : loggedTanks()) {
            String id = network.nodes().get(tank).id;
            result.add(Finding.info(
                    districts.isOutside(districts.of(tank))
                            ? msg(
                                    "The zone's inflow leaves out the area of the tank ''{tank}''. That area's demand is worked out from the logged flows and the tank's level.",
                                    id)
                            : districts.isStoredFromInflow(tank)
                                    ? msg(
                                            "The inflow is assumed to be metered before the tank ''{tank}'', so the water that the tank stores is subtracted from it.",
                                            id)
                                    : msg(
                                            "The inflow is assumed to be metered at the outlet of the tank ''{tank}''.",
                                            id)));
        }
        if (!unused.isEmpty()) {
            result.add(Finding.warning(msg(
                            "These channels do not drive the model, because they have too few readings at the same times as the pressure loggers: {channels}.",
                            LoadedModel.shortList(unused)))
                    .aboutReadings());
        }
        List<String> tanks = unloggedTanks();
        if (!tanks.isEmpty()) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(msg(
                                    "The model has tanks whose levels are not logged, which makes a leak's location less certain: {tanks}.",
                                    LoadedModel.shortList(tanks))
                            .followedBy(msg(
                                    "The search assumes that these tanks repeat the model's first day every day, and that the logged inflow is what the zone uses. If either assumption is wrong, the location may be far out. A channel with a name such as “{tank} level (m)” would drive the tank.",
                                    tanks.getFirst()))));
        }
    }
}
