package org.nightline.importer.read;

import java.util.Optional;
import org.nightline.core.Role;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.readings.Packing;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.detect.Field;
import org.nightline.importer.parse.Heading;

/**
 * One channel of a logger file, in the file's own unit.
 *
 * @param zone empty where the file names none
 * @param block the packed readings
 * @param volumePerCount the m³ that one count stood for, where the flows were made from volumes; else 0
 */
public record LoggerChannel(
        String zone,
        String name,
        Optional<LoggerUnit> unit,
        Optional<Role> role,
        boolean subtracted,
        LocalClock clock,
        byte[] block,
        Summary summary,
        double volumePerCount) {
    /** The name of a channel that the file does not name. It is stored, so it is not translated. */
    static final String UNNAMED = "Readings";

    /** @param range empty where no reading is valid */
    public record Summary(long readings, long missing, Optional<Range> range) {}

    /** Times are in seconds of local time. */
    public record Range(long first, long last, double min, double max) {}

    public Readings readings() {
        return Packing.unpack(block);
    }

    public LoggerChannel as(Optional<Role> other, boolean minus) {
        return new LoggerChannel(zone, name, unit, other, minus, clock, block, summary, volumePerCount);
    }

    public LoggerChannel in(String otherZone) {
        return new LoggerChannel(otherZone, name, unit, role, subtracted, clock, block, summary, volumePerCount);
    }

    public LoggerChannel named(String other) {
        return new LoggerChannel(zone, other, unit, role, subtracted, clock, block, summary, volumePerCount);
    }

    LoggerChannel counting(double volume) {
        return new LoggerChannel(zone, name, unit, role, subtracted, clock, block, summary, volume);
    }

    public boolean suits(Role other) {
        return new Heading(name, unit).suits(other.unit());
    }

    /** @param missing readings that are not among these, since they had no place in time */
    public static LoggerChannel of(String zone, Field field, LocalClock clock, Readings readings, long missing) {
        int first = -1;
        int last = -1;
        long valid = 0;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < readings.size(); i++) {
            double value = readings.value(i);
            if (!Double.isNaN(value)) {
                first = first < 0 ? i : first;
                last = i;
                valid++;
                min = value < min ? value : min;
                max = value > max ? value : max;
            }
        }
        Optional<Range> range = valid == 0
                ? Optional.empty()
                : Optional.of(
                        new Range(clock.local(readings.stamp(first)), clock.local(readings.stamp(last)), min, max));
        return of(
                zone,
                field,
                clock,
                Packing.pack(readings),
                new Summary(valid, missing + readings.size() - valid, range));
    }

    static LoggerChannel of(String zone, Field field, LocalClock clock, byte[] block, Summary summary) {
        return new LoggerChannel(zone, field.name(), field.unit(), field.role(), false, clock, block, summary, 0);
    }
}
