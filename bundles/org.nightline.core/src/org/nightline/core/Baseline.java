package org.nightline.core;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The losses against which a utility's progress is measured.
 *
 * @param to the last day of its period
 */
public record Baseline(Basis basis, LocalDate from, LocalDate to, List<Zone> zones) {
    public enum Basis {
        LEAKAGE,
        NRW;

        public static Optional<Basis> byId(String id) {
            return Stream.of(values()).filter(basis -> basis.id().equals(id)).findFirst();
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One zone's means. Each list has one value for the whole period, or one for each calendar month from January. A
     * value that is not known is NaN.
     *
     * @param name as it was then, since the zone may be gone
     * @param losses in m³/day
     * @param pressures at the average zone point while the zone is supplied, in m
     * @param supplyHours a day
     */
    public record Zone(String id, String name, List<Double> losses, List<Double> pressures, List<Double> supplyHours) {
        public Zone {
            losses = List.copyOf(losses);
            pressures = List.copyOf(pressures);
            supplyHours = List.copyOf(supplyHours);
        }
    }

    /** A baseline whose values were stored on a day, and which new readings and settings no longer change. */
    public record Agreed(Baseline baseline, LocalDate date) {}

    public Baseline {
        zones = List.copyOf(zones);
    }
}
