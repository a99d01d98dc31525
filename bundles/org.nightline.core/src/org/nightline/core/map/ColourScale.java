package org.nightline.core.map;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/**
 * Sorts values into a few classes, whose limits are round in the user's units. The colours change steadily in lightness,
 * or from orange to blue, so that the colour-blind read them in order. A value on a limit is in the class above.
 */
public final class ColourScale {
    private static final int CLASSES = 5;
    private static final int[] AREAS = {0xFFF9E6, 0xFEE8AE, 0xFDCB83, 0xF5A468, 0xDE7A56};
    private static final int[] DARK_AREAS = {0x2F3550, 0x503E66, 0x7D4768, 0xA35456, 0xC0733F};
    private static final int[] LINES = {0x5B2C8C, 0x3B6FB6, 0x21918C, 0x5EBB55, 0xE3B505};
    private static final int[] DARK_LINES = {0x8A63C4, 0x4F8BD6, 0x2DB0A8, 0x78D672, 0xF5DC3C};
    private static final int[] DIVERGING = {0xB35806, 0xF1A340, 0xC9CED4, 0x74ADD1, 0x2166AC};
    private static final int[] DARK_DIVERGING = {0xFFA94D, 0xB57535, 0x59626E, 0x4A86B5, 0x86C8FF};

    private final Unit unit;
    private final DisplayUnits units;
    /** In the user's units. */
    private final double[] limits;

    private final boolean diverging;
    private final boolean reversed;
    /** The label of the one class of a scale that has no limits. */
    private final Message only;

    private ColourScale(
            Unit unit, DisplayUnits units, double[] limits, boolean diverging, boolean reversed, Message only) {
        this.unit = unit;
        this.units = units;
        this.limits = limits;
        this.diverging = diverging;
        this.reversed = reversed;
        this.only = only;
    }

    /** Makes equal classes, or classes of equal numbers where a few large values would put most of the rest in one. */
    public static ColourScale sequential(DoubleStream values, Unit unit, DisplayUnits units) {
        double[] sorted = sorted(values, unit, units);
        if (sorted.length == 0 || sorted[sorted.length - 1] - sorted[0] <= 1e-9 * Math.abs(sorted[0])) {
            Message only =
                    sorted.length == 0 ? Message.EMPTY : units.bareQuantity(units.toMetric(sorted[0], unit), unit);
            return new ColourScale(unit, units, new double[0], false, false, only);
        }
        int tail = sorted.length / 50;
        boolean spread = sorted[sorted.length - 1 - tail] - sorted[tail] > 1e-9 * Math.abs(sorted[tail]);
        double low = sorted[spread ? tail : 0];
        double high = sorted[sorted.length - 1 - (spread ? tail : 0)];
        BigDecimal step = roundStep((high - low) / CLASSES, unit);
        double[] equal = IntStream.rangeClosed(0, CLASSES + 1)
                .mapToDouble(i -> step.multiply(BigDecimal.valueOf(Math.floor(low / step.doubleValue()) + i))
                        .doubleValue())
                .filter(limit -> limit > low && limit <= high)
                .toArray();
        double[] limits = equal.length > 0 ? equal : new double[] {high};
        if (sorted.length >= 10 && sorted[sorted.length * 6 / 10] < limits[0]) {
            double[] fifths = IntStream.range(1, CLASSES)
                    .mapToDouble(i -> BigDecimal.valueOf(sorted[sorted.length * i / CLASSES])
                            .round(new MathContext(2))
                            .doubleValue())
                    .filter(limit -> limit > sorted[0] && limit <= high)
                    .distinct()
                    .toArray();
            limits = fifths.length >= 3 ? fifths : limits;
        }
        return new ColourScale(unit, units, limits, false, false, Message.EMPTY);
    }

    /** Makes five classes about zero: orange below, grey for nearly nothing, and blue above. */
    public static ColourScale diverging(DoubleStream values, Unit unit, DisplayUnits units) {
        double[] sizes = sorted(values.map(Math::abs).filter(size -> size > 1e-9), unit, units);
        BigDecimal outer =
                roundStep(sizes.length == 0 ? 1 : sizes[sizes.length - 1 - sizes.length / 50] / 3, Unit.NONE);
        double far = outer.doubleValue();
        double near = outer.divide(BigDecimal.valueOf(5)).doubleValue();
        return new ColourScale(unit, units, new double[] {-far, -near, near, far}, true, false, Message.EMPTY);
    }

    /** Makes the classes between rising limits, which are in metric units. */
    public static ColourScale withLimits(Unit unit, DisplayUnits units, double... limits) {
        return new ColourScale(unit, units, sorted(DoubleStream.of(limits), unit, units), false, false, Message.EMPTY);
    }

    /** Returns a scale of the same kind for other values. */
    ColourScale fittedTo(DoubleStream values) {
        ColourScale fitted = diverging ? diverging(values, unit, units) : sequential(values, unit, units);
        return reversed ? fitted.reversed() : fitted;
    }

    ColourScale forDifferences() {
        return diverging(DoubleStream.empty(), unit, units);
    }

    /** Words a metric value with its unit. */
    public Message quantity(double value) {
        return units.quantity(value, unit);
    }

    public ColourScale reversed() {
        return new ColourScale(unit, units, limits, diverging, !reversed, only);
    }

    private static double[] sorted(DoubleStream values, Unit unit, DisplayUnits units) {
        return values.filter(Double::isFinite)
                .map(value -> units.fromMetric(value, unit))
                .sorted()
                .toArray();
    }

    /** Returns the first of 1, 2, 5, 10 and so on that is no less than this. */
    private static BigDecimal roundStep(double least, Unit unit) {
        double size = unit == Unit.COUNT || unit == Unit.CALENDAR_YEAR ? Math.max(1, least) : least;
        int power = (int) Math.floor(Math.log10(size));
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(power))
                .filter(step -> step.doubleValue() >= size * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the place in {@link #styles} of a metric value. That of a missing value is 0. */
    public int classOf(double value) {
        if (Double.isNaN(value)) {
            return 0;
        }
        double shown = units.fromMetric(value, unit);
        int below = 0;
        while (below < limits.length && shown >= limits[below] - 1e-12 * Math.abs(limits[below])) {
            below++;
        }
        return below + 1;
    }

    /** Returns the style of missing values, and then those of the classes from the lowest up. */
    public List<MapStyle> styles(Shape.Form form) {
        boolean area = form == Shape.Form.AREA;
        int[] light = diverging ? DIVERGING : area ? AREAS : LINES;
        int[] dark = diverging ? DARK_DIVERGING : area ? DARK_AREAS : DARK_LINES;
        double size = area ? MapStyle.OUTLINE : form == Shape.Form.LINE ? 2.2 : 4;
        List<MapStyle> styles = new ArrayList<>();
        styles.add(
                area
                        ? MapStyle.area(msg("No value"), 0xF6F7F9).inDark(0x22272E)
                        : MapStyle.line(msg("No value"), MapStyle.GREY, size / 2));
        for (int i = 0; i <= limits.length; i++) {
            double share = limits.length == 0 ? 0.25 : (double) (reversed ? limits.length - i : i) / limits.length;
            styles.add(MapStyle.line(label(i), along(light, share), size).inDark(along(dark, share)));
        }
        return styles;
    }

    private Message label(int index) {
        if (limits.length == 0) {
            return only;
        }
        return index == 0
                ? msg("Under {limit}", limit(0))
                : index == limits.length
                        ? msg("{limit} or more", limit(index - 1))
                        : msg("{from} to {to}", limit(index - 1), limit(index));
    }

    private Message limit(int index) {
        int decimals = Arrays.stream(limits)
                .mapToInt(limit -> BigDecimal.valueOf(limit)
                        .round(new MathContext(limit == Math.rint(limit) ? 0 : 4))
                        .stripTrailingZeros()
                        .scale())
                .max()
                .orElse(0);
        // A limit is exact, so it is not rounded as the unit's estimates are.
        Unit plain = unit == Unit.CALENDAR_YEAR ? unit : Unit.NONE;
        return Message.deferred(() -> units.number(limits[index], plain, Math.clamp(decimals, 0, 9)));
    }

    private static int along(int[] colours, double share) {
        double at = share * (colours.length - 1);
        int first = Math.min((int) at, colours.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = colours[first] >> shift & 0xFF;
            int to = colours[first + 1] >> shift & 0xFF;
            rgb |= (int) Math.round(from + (at - first) * (to - from)) << shift;
        }
        return rgb;
    }
}
