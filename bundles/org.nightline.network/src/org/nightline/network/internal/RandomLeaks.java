package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubles;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.network.inp.Network;
import org.nightline.network.solver.Leaks;

/** Draws random leaks onto a model's pipes. Its distributions are assumed: the paper does not publish its own. */
final class RandomLeaks {

    private static final Unit AREA = Unit.of(verbatim("mm²"));
    private static final int MOST_LEAKS = 2_000_000;
    private static final Setting<Double> DISCHARGE = Setting.number(
                    "dischargeMean", msg("Cd, mean"), Unit.NONE, 0.1, 1, assumed(msg("Of a normal distribution.")))
            .byDefault(0.65);
    private static final Setting<Double> DISCHARGE_SPREAD = Setting.number(
                    "dischargeDeviation",
                    msg("Cd, standard deviation"),
                    Unit.NONE,
                    0,
                    0.2,
                    assumed(msg("Of that distribution.")))
            .byDefault(0.03);
    private static final Setting<Double> SMALL_AREA = Setting.number(
                    "backgroundAreaMedian",
                    msg("Background area, median"),
                    AREA,
                    1e-4,
                    100,
                    assumed(msg("A₀ of a background leak, which is lognormal.")))
            .byDefault(0.05);
    private static final Setting<Double> SMALL_SPREAD = Setting.number(
                    "backgroundAreaSigma",
                    msg("Its log standard deviation"),
                    Unit.NONE,
                    0,
                    3,
                    assumed(msg("Of the natural logarithm of that area.")))
            .byDefault(1.0);
    private static final Setting<Double> LARGE_SHARE = Setting.number(
                    "detectablePercent",
                    msg("Detectable leaks"),
                    Unit.PERCENT,
                    0,
                    100,
                    assumed(msg("Their share of all leaks, by number.")))
            .byDefault(5.0);
    private static final Setting<Double> LARGE_AREA = Setting.number(
                    "detectableAreaMean",
                    msg("Detectable area, mean"),
                    AREA,
                    0.01,
                    1e5,
                    assumed(msg("A₀ of a detectable leak, which is normal.")))
            .byDefault(20.0);
    private static final Setting<Double> LARGE_SPREAD = Setting.number(
                    "detectableAreaDeviation",
                    msg("Its standard deviation"),
                    AREA,
                    0,
                    1e5,
                    assumed(msg("Of that area.")))
            .byDefault(8.0);
    private static final Setting<Double> SOFT_SHARE = Setting.number(
                    "expandingPercent",
                    msg("Expanding background leaks"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("The share of background leaks, such as joints, with a high leakage number."))
            .byDefault(20.0);
    private static final Setting<Double> SOFT_NUMBER = Setting.number(
                    "expandingLeakageNumber",
                    msg("Their leakage number"),
                    Unit.NONE,
                    0,
                    1e4,
                    msg("Their m is this × A₀ ÷ h."))
            .byDefault(100.0);
    private static final Setting<Double> SLOPE = Setting.number(
                    "slopeCoefficient",
                    msg("Other leaks: a in m = a × A₀^b"),
                    Unit.NONE,
                    0,
                    100,
                    assumed(msg("With m in mm² for each metre, and A₀ in mm².")))
            .byDefault(0.001);
    private static final Setting<Double> SLOPE_POWER = Setting.number(
                    "slopeExponent",
                    msg("Other leaks: b"),
                    Unit.NONE,
                    0,
                    5,
                    assumed(msg("The exponent of that power function.")))
            .byDefault(1.0);
    static final Section SECTION = Section.of(
                    msg("Leak sizes (assumed)"),
                    DISCHARGE,
                    DISCHARGE_SPREAD,
                    SMALL_AREA,
                    SMALL_SPREAD,
                    LARGE_SHARE,
                    LARGE_AREA,
                    LARGE_SPREAD,
                    SOFT_SHARE,
                    SOFT_NUMBER,
                    SLOPE,
                    SLOPE_POWER)
            .folded();
    private final Map<Setting<Double>, Double> values = new IdentityHashMap<>();
    private final Network network;
    private final Doubles lengthUpTo;
    private final double[] heads;
    /** @param withoutLeaks the day without leaks */
    RandomLeaks(Snapshot input, Network network, DaySums withoutLeaks) {
        this.network = network;
        Stream.of(
                        DISCHARGE,
                        DISCHARGE_SPREAD,
                        SMALL_AREA,
                        SMALL_SPREAD,
                        LARGE_SHARE,
                        LARGE_AREA,
                        LARGE_SPREAD,
                        SOFT_SHARE,
                        SOFT_NUMBER,
                        SLOPE,
                        SLOPE_POWER)
                .forEach(setting -> values.put(setting, input.get(setting)));
        heads = network.links().stream()
                .mapToDouble(link -> IntStream.of(link.from, link.to)
                        .filter(node -> node < network.junctions())
                        .filter(node -> withoutLeaks.isConnected(link.from) && withoutLeaks.isConnected(link.to))
                        .mapToDouble(withoutLeaks::meanPressureAt)
                        .average()
                        .orElse(0))
                .toArray();
        double[] lengths = IntStream.range(0, heads.length)
                .mapToDouble(k -> heads[k] > 0 ? network.links().get(k).length : 0)
                .toArray();
        Arrays.parallelPrefix(lengths, Double::sum);
        lengthUpTo = Doubles.of(lengths);
    }

    private static Message assumed(Message help) {
        return Message.sentences(help, msg("Assumed."));
    }

    /** Returns the length of the pipes that are under pressure, in km. */
    double length() {
        return lengthUpTo.get(heads.length - 1) * Network.FOOT / 1000;
    }

    /** Draws leaks that would lose this flow, in m³/h, at the pressures of the network without them. The last leak is reduced to fit. */
    Leaks draw(RandomGenerator random, double target) {
        double[] area = new double[heads.length];
        double[] slope = new double[heads.length];
        double left = target;
        for (int count = 0; left > 0; count++) {
            if (count == MOST_LEAKS) {
                throw new Refusal(
                        msg("A system would need over 2 million leaks. Make them larger, or lower the ILI."),
                        SMALL_AREA);
            }
            int pipe = lengthUpTo.indexAt((1 - random.nextDouble()) * lengthUpTo.get(heads.length - 1));
            boolean detectable = 100 * random.nextDouble() < values.get(LARGE_SHARE);
            double size = detectable
                    ? Math.abs(random.nextGaussian(values.get(LARGE_AREA), values.get(LARGE_SPREAD)))
                    : values.get(SMALL_AREA) * Math.exp(random.nextGaussian(0, values.get(SMALL_SPREAD)));
            double growth = !detectable && 100 * random.nextDouble() < values.get(SOFT_SHARE)
                    ? values.get(SOFT_NUMBER) * size / heads[pipe]
                    : values.get(SLOPE) * Math.pow(size, values.get(SLOPE_POWER));
            double discharge =
                    Math.clamp(random.nextGaussian(values.get(DISCHARGE), values.get(DISCHARGE_SPREAD)), 0.05, 1);
            double flow = 3600e-6
                    * discharge
                    * (size + growth * heads[pipe])
                    * Math.sqrt(2 * LeakageLaw.GRAVITY * heads[pipe]);
            double kept = discharge * Math.min(1, left / flow);
            area[pipe] += kept * size;
            slope[pipe] += kept * growth;
            left -= flow;
        }
        return Leaks.ofEffectiveAreas(network, k -> area[k], k -> slope[k]);
    }
}
