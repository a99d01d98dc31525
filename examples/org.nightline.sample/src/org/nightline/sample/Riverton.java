package org.nightline.sample;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.place.ChannelImport;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** A made-up utility. Each zone has one story for the analyses to find. */
final class Riverton {
    private Riverton() {}

    static void addTo(ProjectContent content, Cancellation cancellation) {
        Utility utility = Outline.addUtility(content.project(), "Riverton (synthetic)");
        utility.setReference("RIV");
        utility.setNotes("A made-up utility. All its readings and bills are generated.");
        Sample.set(
                utility,
                "currency=EUR waterCost=0.45 sellingPrice=1.6 setupCost=800 soundingCostPerKm=110 correlationCostPerKm=180 mainsRepairCost=2200 connectionRepairCost=700 lastSurvey=2025-06-10");
        List<SyntheticZone> zones =
                Stream.concat(firstZones().stream(), laterZones().stream()).toList();
        addHill(content, utility, zones.getFirst());
        for (SyntheticZone zone : zones.subList(1, zones.size())) {
            cancellation.progress((double) utility.getZones().size() / zones.size());
            zone.addTo(utility, content);
        }
        for (String audit : List.of(
                "2022 7210000 4090000 47",
                "2023 7090000 4120000 47",
                "2024 6850000 4160000 49",
                "2025 6720000 4190000 51")) {
            Sample.set(
                    Outline.addAudit(utility, audit.substring(0, 4)),
                    "waterSupplied=%2$s waterSuppliedMargin=2 authorisedConsumption=%3$s authorisedConsumptionMargin=1.5 unbilledUnmetered=40000 theft=35000 theftMargin=50 meterUnderRegistration=125000 meterUnderRegistrationMargin=20 averagePressure=%4$s averagePressureMargin=5 transmissionMainsKm=18 storageVolume=14000"
                            .formatted((Object[]) audit.split(" ")));
        }
        Sample.set(Outline.addOption(utility, "Repair connections in 3 days"), "connectionDaysToRepair=3");
        Sample.set(Outline.addOption(utility, "10 m less pressure"), "averagePressure=41");
        Zone hill = utility.getZones().getFirst();

        Sample.set(
                hill,
                "leaks=nightflow reducedSourceHead=140 systems=100 ili=4 capitalCost=Valve:4200,Chamber and fitting:11500");
        Sample.set(Outline.addOption(hill, "Valve at 45 m"), "valvePressures=PRV:45");
        Sample.set(
                Outline.named(utility.getZones(), "Lakeside").orElseThrow(),
                "inletDevice=prv control=fixed outletPressure=52");
        Sample.set(
                Outline.named(utility.getZones(), "Riverside").orElseThrow(),
                "capitalCost=Valve:5200,Chamber and fitting:14000 burstsPerYear=14 burstRepairCost=1500");
        Sample.set(Outline.named(utility.getZones(), "Harbour").orElseThrow(), "inletDevice=prv valveRepairCost=2400");
        SyntheticMeters.addTests(utility, content.blocks());
        RivertonMap.addTo(content, utility);
        Sample.set(utility, "budget=60000");
        Sample.set(Outline.addOption(utility, "A budget of 15,000"), "budget=15000");
        Sample.set(utility, "resetCost=400 timeControllerCost=1800 flowControllerCost=4500 remoteControllerCost=9000");
    }

    /** Adds Hill with its network model, and the loggers that saw its last burst begin. */
    private static void addHill(ProjectContent content, Utility utility, SyntheticZone story) {
        Readings inflow = story.addTo(utility, content).getFirst().readings();
        Zone hill = utility.getZones().getFirst();
        var network = new HillNetwork();
        var loggers = new HillLoggers(network);
        Outline.attach(content, hill, new Document.Type(msg("Network model"), ".inp"), network.model());
        new ChannelImport(content, "generated")
                .add(Outline.addCampaign(hill, "Hydrant loggers"), loggers.channels(story, inflow));
        hill.getSettings().put("loggerNodes", loggers.links());
    }

    private static List<SyntheticZone> firstZones() {
        return List.of(
                new SyntheticZone(
                                "Hill",
                                1850,
                                54,
                                9,
                                "There were three bursts. Two were repaired, but the repair job for the third missed the leak. Pressure loggers on ten hydrants show where it is.")
                        .meterReadings()
                        .burst(52, 109, 7.5)
                        .burst(171, 214, 12)
                        .burst(296, 999, 9)
                        .gap(238, 247)
                        .job(108, "Ferrule, Beacon Road")
                        .job(213, "100 mm main, Quarry Lane")
                        .job(318, "Stop tap, Summit Close"),
                new SyntheticZone(
                                "Harbour", 2400, 62, 14, "The pressure-reducing valve (PRV) failed open in the autumn.")
                        .valveFails(268, 17),
                new SyntheticZone(
                                "Old Town",
                                3100,
                                47,
                                11,
                                "The mains are old iron, and a leak has been growing since the summer.")
                        .meterReadings()
                        .riseFrom(170, 17),
                new SyntheticZone(
                                "Lakeside",
                                1400,
                                66,
                                12,
                                "A pressure-reducing valve (PRV) was fitted in July. The two campaigns show the zone before and after.")
                        .valveFitted(190, 18),
                new SyntheticZone(
                                "Market",
                                1300,
                                44,
                                4,
                                "Night use is high at weekends, and is not leakage. The meter became stuck in December.")
                        .weekends(3.5)
                        .meterSticks(347, 999),
                new SyntheticZone(
                                "Orchard",
                                950,
                                38,
                                1.5,
                                "The pipes are new, and a park is watered on summer nights. A burst began two nights ago.")
                        .watering(152, 250, 3)
                        .burst(363, 999, 3.5),
                new SyntheticZone(
                                "Mill Lane",
                                1500,
                                58,
                                6,
                                "The logger failed twice, and a burst began during the first gap. The logger has now stopped sending data.")
                        .gap(88, 112)
                        .gap(201, 206)
                        .burst(100, 160, 6)
                        .gap(356, 365));
    }

    private static List<SyntheticZone> laterZones() {
        return List.of(
                new SyntheticZone(
                                "Station",
                                2750,
                                51,
                                12,
                                "The zone has two inlet meters, and a third meter measures the water that it exports.")
                        .threeMeters()
                        .burst(140, 190, 10)
                        .job(189, "Hydrant, Goods Yard"),
                new SyntheticZone("Hospital", 1100, 49, 3, "A hospital and a laundry draw water all night.")
                        .users("Hospital:3.2,Laundry:1.4", 4.6),
                new SyntheticZone(
                                "Riverside",
                                2050,
                                71,
                                22,
                                "Both pressure and leakage are high. Peak demand on summer evenings, two fires and mains flushing limit what a pressure-reducing valve (PRV) can save.")
                        .peaks()
                        .rise(4)
                        .burst(320, 999, 8),
                new SyntheticZone("Airfield", 700, 46, 2, "An open boundary valve feeds the next zone by day.")
                        .openBoundary(),
                new SyntheticZone("Northgate", 1650, 55, 8, "No pressure is logged here.")
                        .noPressure()
                        .burst(30, 75, 5),
                new SyntheticZone("Westfield", 2200, 57, 5, "A survey in June found two leaks.")
                        .burst(-1, 160, 6)
                        .burst(-1, 172, 5)
                        .job(159, "Service pipe, Elm Row")
                        .job(171, "75 mm main, West Road")
                        .rise(3));
    }
}
