package org.nightline.sample;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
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

/** A made-up utility with the usual case: a zone with a working PRV, a year of inflow and one week of pressures. */
final class Upton {
    private static final LocalDate START = LocalDate.of(2025, 1, 1);
    private static final int PER_DAY = SyntheticZone.PER_DAY;
    private static final int STEPS = 365 * PER_DAY;

    /** A quiet week in October, whose peaks are well below those of the summer. */
    private static final int FIRST_LOGGED_DAY = 285;

    private static final double OUTLET = 58;

    private final double[] inflow = new double[STEPS];
    private final double[] loss = new double[STEPS];
    private final Random random = new Random(21);

    private Upton() {
        for (int i = 0; i < STEPS; i++) {
            double hour = 24.0 * (i % PER_DAY) / PER_DAY;
            double summer = hour < 6 ? 0 : 0.3 * Math.exp(-Math.pow((i / (double) PER_DAY - 200) / 35, 2));
            double use = 30 * SyntheticZone.PATTERN[(int) hour] * (1 + summer) * (1 + 0.03 * random.nextGaussian());
            for (int pass = 0; pass < 4; pass++) {
                inflow[i] = use + 17 * (OUTLET - 3 - loss[i]) / 55;
                loss[i] = 3.5 * Math.pow(inflow[i] / 80, 1.85);
            }
        }
    }

    static void addTo(ProjectContent content) {
        Utility utility = Outline.addUtility(content.project(), "Upton (synthetic)");
        utility.setNotes("A made-up utility. All its readings are generated.");
        Sample.set(
                utility,
                "currency=EUR waterCost=0.45 resetCost=400 timeControllerCost=1800 flowControllerCost=4500 remoteControllerCost=9000 fireFlow=36"
                        + " setupCost=800 soundingCostPerKm=110 correlationCostPerKm=180 mainsRepairCost=2200 connectionRepairCost=700");
        Zone zone = Outline.addZone(utility, "Church Street");
        zone.setNotes(
                "Synthetic data. The zone has a working pressure-reducing valve (PRV). Its inflow is metered all year, but its pressures were logged for only one week in October.");
        Sample.set(
                zone,
                "connections=1850 properties=2220 population=5300 nonResidentialProperties=30 mainsKm=30 averagePressure=53 inletElevation=100 azpElevation=103 criticalElevation=115");
        new Upton().log(content, zone);
    }

    private void log(ProjectContent content, Zone zone) {
        new ChannelImport(content, "generated")
                .add(
                        Outline.addCampaign(zone, "Inflow meter"),
                        List.of(channel("Inflow", Role.INFLOW, 0, STEPS, i -> inflow[i])));
        new ChannelImport(content, "generated")
                .add(
                        Outline.addCampaign(zone, "A week of pressures"),
                        List.of(
                                pressure("PRV upstream", Role.UPSTREAM, i -> 82 - loss[i]),
                                pressure("PRV downstream", Role.INLET, i -> OUTLET),
                                pressure("AZP pressure", Role.AZP, i -> OUTLET - 3 - loss[i]),
                                pressure("Critical pressure", Role.CRITICAL, i -> OUTLET - 15 - 1.7 * loss[i])));
    }

    private LoggerChannel pressure(String name, Role role, IntToDoubleFunction value) {
        return channel(
                name,
                role,
                FIRST_LOGGED_DAY * PER_DAY,
                7 * PER_DAY,
                i -> value.applyAsDouble(i) + 0.08 * random.nextGaussian());
    }

    private static LoggerChannel channel(String name, Role role, int first, int count, IntToDoubleFunction value) {
        long[] stamps = new long[count];
        double[] values = new double[count];
        Arrays.setAll(
                stamps, i -> START.toEpochDay() * LocalClock.DAY + (long) (first + i) * (LocalClock.DAY / PER_DAY));
        Arrays.setAll(values, i -> Math.rint(100 * value.applyAsDouble(first + i)) / 100);
        LoggerUnit unit = role == Role.INFLOW ? LoggerUnit.CUBIC_METRES_AN_HOUR : LoggerUnit.METRES;
        return LoggerChannel.of(
                "",
                new Field(name, Field.Use.READING, Optional.of(unit), Optional.of(role)),
                LocalClock.WALL,
                new Readings(stamps, values),
                0);
    }
}
