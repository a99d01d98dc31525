package org.nightline.sample;

import java.util.List;
import org.nightline.core.project.Content;
import org.nightline.core.project.Outline;
import org.nightline.model.Utility;

/** A made-up utility. Each zone has one story for the analyses to find. */
final class Riverton {
    private Riverton() {}

    static void addTo(Content content) {
        Utility utility = Outline.addUtility(content.project(), "Riverton (synthetic)");
        utility.setReference("RIV");
        utility.setNotes("A made-up utility. All its readings are generated.");
        Sample.set(utility, "currency=EUR");
        List<SyntheticZone> zones = List.of(
                new SyntheticZone("Hill", 1850, 54, 9, "Three bursts, of which two were repaired.")
                        .burst(52, 109, 7.5)
                        .burst(171, 214, 12)
                        .burst(296, 999, 9)
                        .gap(238, 247),
                new SyntheticZone("Harbour", 2400, 62, 14, "Its pressure-reducing valve failed open in the autumn.")
                        .valveFails(268, 17),
                new SyntheticZone("Old Town", 3100, 47, 11, "Old iron mains: small leaks add up through the year.")
                        .rise(9),
                new SyntheticZone("Market", 1300, 44, 4, "Busy weekend nights, which are not bursts.").weekends(3.5),
                new SyntheticZone("Orchard", 950, 38, 1.5, "New pipes, and little to find."),
                new SyntheticZone("Mill Lane", 1500, 58, 6, "The logger failed twice, and a burst began meanwhile.")
                        .gap(88, 112)
                        .gap(201, 206)
                        .burst(100, 160, 6),
                new SyntheticZone("Station", 2750, 51, 12, "Two meters feed it, and a third passes water on.")
                        .threeMeters()
                        .burst(140, 190, 10),
                new SyntheticZone("Hospital", 1100, 49, 3, "A hospital and a laundry draw water all night.")
                        .users("Hospital:3.2,Laundry:1.4", 4.6),
                new SyntheticZone("Riverside", 2050, 71, 22, "High pressure, and high leakage with it.")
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
                        .rise(3));
        zones.forEach(zone -> zone.addTo(utility, content));
    }
}
