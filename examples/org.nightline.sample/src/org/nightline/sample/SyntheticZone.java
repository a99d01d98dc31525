package org.nightline.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.nightline.core.RepairJob;
import org.nightline.core.Role;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.detect.Field;
import org.nightline.importer.place.ChannelImport;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Generates a year of 15-minute readings for a zone, from its use, its leaks and friction. The same on every run. */
final class SyntheticZone {
    private static final int STEP = 900;
    private static final double USE_A_HEAD = 135;
    static final int PER_DAY = LocalClock.DAY / STEP;
    private static final int COUNT = 365 * PER_DAY;
    private static final LocalDate START = LocalDate.of(2025, 1, 1);
    /** Each hour's use, as a multiple of the day's mean. */
    static final double[] PATTERN = {
        0.35, 0.2, 0.13, 0.11, 0.15, 0.45, 1.35, 2.0, 1.75, 1.35, 1.2, 1.15, 1.2, 1.1, 1.0, 1.0, 1.15, 1.45, 1.7, 1.6,
        1.3, 1.05, 0.8, 0.55
    };

    /** From one day of the year up to another. */
    private record Spell(int from, int to, double flow) {
        boolean covers(double day) {
            return day >= from && day < to;
        }
    }

    private final String name;
    private final int connections;
    private final double pressure;
    private final double hiddenLeaks;
    private final String story;
    private final List<Spell> bursts = new ArrayList<>();
    private final List<Spell> gaps = new ArrayList<>();
    private Spell valveFailure = new Spell(0, 0, 0);
    private double rise;
    private Spell fitted = new Spell(999, 999, 0);
    private double weekendUse;
    private double largeUse;
    private String users = "";
    private double useAHead = USE_A_HEAD;
    private boolean billsAccounts;
    /** What the zone's own customers use on each day, in m³. */
    private final double[] dailyUse = new double[365];

    private boolean threeMeters;
    private boolean peaky;
    private Spell watering = new Spell(0, 0, 0);
    private Spell stuck = new Spell(0, 0, 0);
    private int riseFrom;
    private final List<RepairJob> jobs = new ArrayList<>();
    private boolean logsPressure = true;

    /** @param hiddenLeaks in m³/h at the night pressure, beyond the background */
    SyntheticZone(String name, int connections, double pressure, double hiddenLeaks, String story) {
        this.name = name;
        this.connections = connections;
        this.pressure = pressure;
        this.hiddenLeaks = hiddenLeaks;
        this.story = story;
    }

    SyntheticZone burst(int from, int to, double flow) {
        bursts.add(new Spell(from, to, flow));
        return this;
    }

    SyntheticZone gap(int from, int to) {
        gaps.add(new Spell(from, to, 0));
        return this;
    }

    SyntheticZone valveFails(int day, double metres) {
        valveFailure = new Spell(day, 999, metres);
        return this;
    }

    /** From this day a valve takes off so many metres, and a second campaign starts. */
    SyntheticZone valveFitted(int day, double metres) {
        fitted = new Spell(day, 999, metres);
        return this;
    }

    SyntheticZone rise(double flowInAYear) {
        rise = flowInAYear;
        return this;
    }

    SyntheticZone riseFrom(int day, double flowInAYear) {
        riseFrom = day;
        return rise(flowInAYear);
    }

    /** From 22:00 to 05:00. */
    SyntheticZone watering(int from, int to, double flow) {
        watering = new Spell(from, to, flow);
        return this;
    }

    /** From the afternoon of this day the meter repeats its last value. */
    SyntheticZone meterSticks(int from, int to) {
        stuck = new Spell(from, to, 0);
        return this;
    }

    SyntheticZone job(int day, String note) {
        jobs.add(new RepairJob(START.plusDays(day), note));
        return this;
    }

    SyntheticZone weekends(double flow) {
        weekendUse = flow;
        return this;
    }

    SyntheticZone users(String list, double flow) {
        users = list;
        largeUse = flow;
        return this;
    }

    SyntheticZone openBoundary() {
        useAHead = 640;
        return this;
    }

    SyntheticZone threeMeters() {
        threeMeters = true;
        return this;
    }

    SyntheticZone peaks() {
        peaky = true;
        return this;
    }

    /** Its billing is a reading of each meter, rather than totals. */
    SyntheticZone meterReadings() {
        billsAccounts = true;
        return this;
    }

    SyntheticZone noPressure() {
        logsPressure = false;
        return this;
    }

    /** @return its channels, the inflow first */
    List<LoggerChannel> addTo(Utility utility, ProjectContent content) {
        Zone zone = Outline.addZone(utility, name);
        zone.setReference("RIV-" + utility.getZones().size());
        zone.setNotes("Synthetic data. " + story);
        Sample.set(
                zone,
                String.format(
                        Locale.ROOT,
                        "connections=%d properties=%d population=%d nonResidentialProperties=%d mainsKm=%.1f averagePressure=%.0f",
                        connections,
                        properties(),
                        population(),
                        connections / 60,
                        mainsKm(),
                        pressure - 3));
        jobs.forEach(job -> Outline.addJob(zone, job));
        if (!users.isEmpty()) {
            Sample.set(zone, "exceptionalNightUse=" + users);
        }
        if (logsPressure) {
            Sample.set(zone, "inletElevation=100 azpElevation=104 criticalElevation=116");
        } else {
            Sample.set(zone, "nightPressure=55 hourDayFactor=22.5");
        }
        List<LoggerChannel> tracks = tracks();
        var bills = new SyntheticBills(zone, content.blocks(), START, dailyUse);
        if (billsAccounts) {
            bills.addReadings(connections);
        } else {
            bills.addTotals();
        }
        int cut = fitted.from() * PER_DAY;
        new ChannelImport(content, "generated")
                .add(
                        Outline.addCampaign(zone, cut < COUNT ? "Before the valve" : "2025"),
                        cut < COUNT ? part(tracks, i -> i < cut) : tracks);
        if (cut < COUNT) {
            new ChannelImport(content, "generated")
                    .add(Outline.addCampaign(zone, "After the valve"), part(tracks, i -> i >= cut));
        }
        return tracks;
    }

    /** What the bursts lose at a step of the year, in m³/h at the night pressure. */
    double burstsAt(int step) {
        double flow = 0;
        for (Spell burst : bursts) {
            flow += burst.covers((double) step / PER_DAY + 0.4) ? burst.flow() : 0;
        }
        return flow;
    }

    private static List<LoggerChannel> part(List<LoggerChannel> tracks, IntPredicate kept) {
        return tracks.stream()
                .map(track -> LoggerChannel.of(
                        "",
                        new Field(track.name(), Field.Use.READING, track.unit(), track.role()),
                        LocalClock.WALL,
                        track.readings().filter(kept),
                        0))
                .toList();
    }

    private int properties() {
        return connections * 6 / 5;
    }

    private int population() {
        return properties() * 12 / 5;
    }

    private double mainsKm() {
        return connections / 62.0;
    }

    private List<LoggerChannel> tracks() {
        var random = new Random(name.hashCode());
        double[] inflow = new double[COUNT];
        double[] inlet = new double[COUNT];
        double[] loss = new double[COUNT];
        double meanUse = population() * useAHead / 24_000;
        double background = (40 * mainsKm() + 3 * connections + properties()) / 1000 * Math.pow(pressure / 50, 1.5);
        double friction = 7 / Math.pow(2 * meanUse + background + hiddenLeaks + largeUse, 2);
        double[] peaks = peaky ? Peaks.of(name.hashCode(), COUNT / PER_DAY, SyntheticZone::pattern) : new double[COUNT];
        double nightly = 0;
        for (int i = 0; i < COUNT; i++) {
            double day = (double) i / PER_DAY;
            double hour = 24 * (day % 1);
            nightly = i % PER_DAY == 0 ? 1 + 0.06 * random.nextGaussian() : nightly;
            boolean weekend = START.plusDays((long) day).getDayOfWeek().getValue() > 5;
            double use = meanUse * pattern(hour) * (hour < 6 ? nightly : 1) * (1 + 0.04 * random.nextGaussian())
                    + meanUse * peaks[i]
                    + (watering.covers(day + 0.4) && (hour >= 22 || hour < 5) ? watering.flow() : 0)
                    + largeUse
                    + (weekend && hour < 6 ? weekendUse : 0);
            dailyUse[i / PER_DAY] += use * USE_A_HEAD / useAHead * STEP / LocalClock.HOUR;
            double leaks = background + hiddenLeaks + rise * Math.max(0, day - riseFrom) / 365 + burstsAt(i);
            inlet[i] = pressure
                    + 4
                    - (fitted.covers(day) ? fitted.flow() : 0)
                    + (valveFailure.covers(day + 0.4) ? valveFailure.flow() : 0)
                    + 0.12 * random.nextGaussian();
            for (int pass = 0; pass < 4; pass++) {
                inflow[i] = use + leaks * (inlet[i] - 4 - loss[i]) / pressure;
                loss[i] = friction * inflow[i] * inflow[i];
            }
        }
        for (int i = 1; i < COUNT; i++) {
            inflow[i] = stuck.covers((double) i / PER_DAY - 0.6) ? inflow[i - 1] : inflow[i];
        }
        List<LoggerChannel> tracks = new ArrayList<>();
        if (threeMeters) {
            tracks.add(track("North meter", Role.INFLOW, i -> 0.6 * (inflow[i] + 8)));
            tracks.add(track("South meter", Role.INFLOW, i -> 0.4 * (inflow[i] + 8)));
            tracks.add(track("Export meter", Role.INFLOW, i -> 8).as(Optional.of(Role.INFLOW), true));
        } else {
            tracks.add(track("Inflow", Role.INFLOW, i -> inflow[i]));
        }
        if (logsPressure) {
            tracks.add(track("Inlet pressure", Role.INLET, i -> inlet[i]));
            tracks.add(track("AZP pressure", Role.AZP, i -> inlet[i] - 4 - loss[i]));
            // Use near the critical point comes and goes by itself.
            tracks.add(track(
                    "Critical pressure",
                    Role.CRITICAL,
                    i -> inlet[i] - 16 - (1.6 + (peaky ? 0.1 * random.nextGaussian() : 0)) * loss[i]));
        }
        return tracks;
    }

    private static double pattern(double hour) {
        int whole = (int) hour;
        return PATTERN[whole] + (hour - whole) * (PATTERN[(whole + 1) % 24] - PATTERN[whole]);
    }

    private LoggerChannel track(String channel, Role role, IntToDoubleFunction value) {
        double[] values = new double[COUNT];
        Arrays.setAll(values, value);
        gaps.forEach(gap -> Arrays.fill(values, gap.from() * PER_DAY, gap.to() * PER_DAY, Double.NaN));
        return channel(channel, role, START, STEP, values);
    }

    /** Makes a channel of readings at even steps of so many seconds, rounded as a logger would round them. */
    static LoggerChannel channel(String name, Role role, LocalDate start, int step, double[] values) {
        long[] stamps = new long[values.length];
        Arrays.setAll(stamps, i -> start.toEpochDay() * LocalClock.DAY + (long) i * step);
        Arrays.setAll(values, i -> Math.rint(100 * values[i]) / 100);
        LoggerUnit unit = role == Role.INFLOW ? LoggerUnit.CUBIC_METRES_AN_HOUR : LoggerUnit.METRES;
        return LoggerChannel.of(
                "",
                new Field(name, Field.Use.READING, Optional.of(unit), Optional.of(role)),
                LocalClock.WALL,
                new Readings(stamps, values),
                0);
    }
}
