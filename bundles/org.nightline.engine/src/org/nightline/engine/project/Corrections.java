package org.nightline.engine.project;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.core.units.Unit;
import org.nightline.model.Batch;
import org.nightline.model.Channel;

/** Corrects a channel's unit and scale after its import. The stored readings stay as the file had them. */
public final class Corrections {
    private static final double MOST = 1e9;
    private static final Pattern WEIGHT = Pattern.compile("([\\d.,]{0,20})\\h*(.{1,20})");

    private Corrections() {}

    /** Tells whether a channel measures a flow. A channel with no readings counts as one, since it may yet get flows. */
    public static boolean isFlow(Channel channel) {
        return channel.getBatches().stream()
                .allMatch(batch -> Outline.unit(batch).quantity() == Unit.FLOW);
    }

    /** Returns the units that a batch can be corrected to. Volumes became flows when they were imported. */
    public static List<LoggerUnit> unitsFor(Batch batch) {
        return Stream.of(LoggerUnit.values())
                .filter(unit -> !unit.isVolume()
                        && unit.quantity() == Outline.unit(batch).quantity())
                .toList();
    }

    /** Returns the unit of a file's numbers, or for volumes and pulses the size of one count, such as "10 L". */
    public static String unitOf(Batch batch) {
        if (batch.getPulseWeight() == 0) {
            return Outline.unit(batch).symbol();
        }
        double weight = batch.getPulseWeight() * weightRatio(batch);
        LoggerUnit unit = Stream.of(LoggerUnit.GALLONS, LoggerUnit.CUBIC_FEET)
                .filter(each -> Math.abs(Math.IEEEremainder(Math.log10(weight / each.toMetric(1)), 1)) < 1e-9)
                .findFirst()
                .orElse(weight < 1 ? LoggerUnit.LITRES : LoggerUnit.CUBIC_METRES);
        return TypedNumber.editable(weight / unit.toMetric(1)) + " " + unit.symbol();
    }

    public static boolean isCorrected(Batch batch) {
        return !batch.getCorrectedUnit().isEmpty() || batch.getCorrectedWeight() > 0;
    }

    /** Returns the factor by which a corrected pulse weight multiplies the stored flows. */
    public static double weightRatio(Batch batch) {
        return batch.getCorrectedWeight() > 0 && batch.getPulseWeight() > 0
                ? batch.getCorrectedWeight() / batch.getPulseWeight()
                : 1;
    }

    /** Returns the metric value of a stored reading of 1, before its channel's multiplier. */
    public static double size(Batch batch) {
        return Outline.unit(batch).toMetric(weightRatio(batch));
    }

    /** Corrects the unit of a file's numbers. The text has the form that {@link #unitOf} returns. */
    public static void setUnit(Batch batch, String typed) {
        if (batch.getPulseWeight() > 0) {
            double weight = weight(typed, batch);
            batch.setCorrectedWeight(Math.abs(weight / batch.getPulseWeight() - 1) < 1e-9 ? 0 : weight);
            return;
        }
        List<LoggerUnit> units = unitsFor(batch);
        LoggerUnit unit = LoggerUnit.parse(typed)
                .filter(units::contains)
                .orElseThrow(() -> new Refusal(msg(
                        "Readings that were imported in {unit} cannot be corrected to ''{text}''. Choose one of these units: {units}.",
                        batch.getUnit(),
                        typed,
                        Message.joined(
                                ", ", units.stream().map(LoggerUnit::symbol).toList()))));
        batch.setCorrectedUnit(unit.symbol().equals(batch.getUnit()) ? "" : unit.symbol());
    }

    private static double weight(String typed, Batch batch) {
        Matcher parts = WEIGHT.matcher(typed.strip());
        // Written with a small m, it could be millilitres or megalitres.
        LoggerUnit unit = Optional.of(parts)
                .filter(found -> found.matches() && !found.group(2).matches("m[lL]"))
                .flatMap(found -> LoggerUnit.parse(found.group(2)))
                .filter(LoggerUnit::isVolume)
                .orElseThrow(() -> new Refusal(msg(
                        "{file} held volumes or pulses, and ''{text}'' is not a volume. Enter the volume of one pulse or count, such as 10 L, 1 m³ or 100 gal.",
                        batch.getSource(),
                        typed)));
        double weight = unit.toMetric(parts.group(1).isEmpty() ? 1 : TypedNumber.parse(parts.group(1), false));
        if (weight < 1 / MOST || weight > MOST) {
            throw new Refusal(
                    msg("''{text}'' is too small or too large to be the volume of one pulse or count.", typed));
        }
        return weight;
    }

    /** Applies an earlier batch's correction to a later one, since a logger that named the wrong unit will do so again. */
    public static void carryOver(Channel channel, Batch later) {
        channel.getBatches().reversed().stream()
                .filter(earlier ->
                        earlier.getUnit().equals(later.getUnit()) && earlier.getPulseWeight() == later.getPulseWeight())
                .findFirst()
                .ifPresent(earlier -> {
                    later.setCorrectedUnit(earlier.getCorrectedUnit());
                    later.setCorrectedWeight(earlier.getCorrectedWeight());
                });
    }

    /** @param multiplier negative for a meter that is fitted backwards */
    public static void setMultiplier(Channel channel, double multiplier) {
        checkMultiplier(multiplier);
        if (multiplier < 0 && !isFlow(channel)) {
            throw new Refusal(msg("The multiplier of a pressure cannot be negative."));
        }
        channel.setMultiplier(multiplier);
    }

    public static void checkMultiplier(double multiplier) {
        if (!(Math.abs(multiplier) >= 1 / MOST && Math.abs(multiplier) <= MOST)) {
            throw new Refusal(msg("A multiplier cannot be zero. Its size must be between a billionth and a billion."));
        }
    }

    /** Puts a channel's files in order of precedence: where they overlap, the readings of the first count. */
    public static <T> List<T> fromTheTop(List<T> files, Predicate<T> replacing) {
        return Stream.concat(
                        files.reversed().stream().filter(replacing),
                        files.stream().filter(replacing.negate()))
                .toList();
    }
}
