package org.nightline.core.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/**
 * A pipe of the utility's register, uncut.
 *
 * @param material as the register writes it, or empty
 * @param diameter in mm
 * @param laid the year
 * @param line empty where the register has no geometry
 * @param zones its length in each zone. What lies in no zone is not listed.
 */
public record Main(
        String id,
        String material,
        OptionalDouble diameter,
        OptionalInt laid,
        double km,
        Shape line,
        List<Share> zones) {
    public static final Unit MILLIMETRES =
            Unit.of("mm").in(UnitSystem.US, "in", 25.4).decimals(0);

    /** @param zone see {@link UtilityMap#keyOf} */
    public record Share(String zone, double km) {}

    /** Makes a main whose length is that of its line. */
    public static Main along(String id, String material, double diameter, int laid, Shape line) {
        return new Main(id, material, OptionalDouble.of(diameter), OptionalInt.of(laid), line.km(), line, List.of());
    }

    public Main in(List<Share> shares) {
        return new Main(id, material, diameter, laid, km, line, shares);
    }

    public double kmIn(String zone) {
        return zones.stream()
                .filter(share -> share.zone().equals(zone))
                .mapToDouble(Share::km)
                .sum();
    }
}
