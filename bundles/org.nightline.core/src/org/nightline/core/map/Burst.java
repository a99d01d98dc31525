package org.nightline.core.map;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.nightline.core.RepairJob;

/**
 * A burst, or the job that repaired it. Anything may be missing, and missing text is empty.
 *
 * @param flow in m³/h
 * @param pipe the id of the pipe that the record names, which may not be in the register
 * @param main the place in {@link UtilityMap#mains} of the pipe that it names, or else of the nearest within 30 m
 * @param zone see {@link UtilityMap#keyOf}
 */
public record Burst(
        String id,
        Optional<LocalDate> reported,
        Optional<LocalDate> repaired,
        Type type,
        OptionalDouble cost,
        OptionalDouble flow,
        Shape place,
        String pipe,
        String note,
        OptionalInt main,
        String zone) {
    /** What leaked. The names are stored in projects. */
    public enum Type {
        UNKNOWN,
        MAIN,
        SERVICE,
        FITTING
    }

    /** Makes a burst of which only the day, and the place or the pipe, are known. */
    public static Burst on(LocalDate reported, Shape place, String pipe) {
        return new Burst(
                "",
                Optional.of(reported),
                Optional.empty(),
                Type.UNKNOWN,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                place,
                pipe,
                "",
                OptionalInt.empty(),
                "");
    }

    static Burst of(RepairJob job, String zone) {
        return new Burst(
                "",
                Optional.empty(),
                Optional.of(job.date()),
                Type.UNKNOWN,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Shape.NONE,
                "",
                job.note(),
                OptionalInt.empty(),
                zone);
    }

    /** Returns the day of the report, or else of the repair. */
    public Optional<LocalDate> date() {
        return reported.or(() -> repaired);
    }

    /** Returns it as a job on the day of the repair, or else of the report. */
    public Optional<RepairJob> asJob() {
        return repaired.or(() -> reported).map(day -> new RepairJob(day, note.isEmpty() ? id : note));
    }

    public Burst linked(OptionalInt toMain, String inZone) {
        return new Burst(id, reported, repaired, type, cost, flow, place, pipe, note, toMain, inZone);
    }
}
