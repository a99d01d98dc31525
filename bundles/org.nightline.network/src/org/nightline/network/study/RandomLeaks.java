package org.nightline.network.study;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubles;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.solver.Leaks;

/** Draws random leaks onto a model's pipes. Its distributions are assumed: the paper does not publish its own. */
final class RandomLeaks {

    private static final Unit AREA = Unit.of(verbatim("mm²"));
    private static final int MOST_LEAKS = 2_000_000;
    private static final Setting<Double> DISCHARGE = Setting.number(
                    "dischargeMean",
                    msg("Discharge coefficient (Cd), mean"),
                    Unit.NONE,
                    0.1,
                    1,
                    msg(
                            "The mean of the leaks' discharge coefficients, which follow a normal distribution. The default is an assumption."))
            .byDefault(0.65)
            .alsoCalled("Cd, mean");
    private static final Setting<Double> DISCHARGE_SPREAD = Setting.number(
                    "dischargeDeviation",
                    msg("Discharge coefficient, standard deviation"),
                    Unit.NONE,
                    0,
                    0.2,
                    msg("The standard deviation of the leaks' discharge coefficients. The default is an assumption."))
            .byDefault(0.03)
            .alsoCalled("Cd, standard deviation");
    private static final Setting<Double> SMALL_AREA = Setting.number(
                    "backgroundAreaMedian",
                    msg("Background leak area, median"),
                    AREA,
                    1e-4,
                    100,
                    msg(
                            "The median area of a background leak at zero pressure (A₀), which follows a lognormal distribution. The default is an assumption."))
            .byDefault(0.05)
            .alsoCalled("Background area, median");
    private static final Setting<Double> SMALL_SPREAD = Setting.number(
                    "backgroundAreaSigma",
                    msg("Background leak area, log standard deviation"),
                    Unit.NONE,
                    0,
                    3,
                    msg(
                            "The standard deviation of the natural logarithm of a background leak's area. The default is an assumption."))
            .byDefault(1.0)
            .alsoCalled("Its log standard deviation");
    private static final Setting<Double> LARGE_SHARE = Setting.number(
                    "detectablePercent",
                    msg("Share of detectable leaks"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "The share of all leaks, by number, that are large enough to be detected. The default is an assumption."))
            .byDefault(5.0)
            .alsoCalled("Detectable leaks");
    private static final Setting<Double> LARGE_AREA = Setting.number(
                    "detectableAreaMean",
                    msg("Detectable leak area, mean"),
                    AREA,
                    0.01,
                    1e5,
                    msg(
                            "The mean area of a detectable leak at zero pressure (A₀), which follows a normal distribution. The default is an assumption."))
            .byDefault(20.0)
            .alsoCalled("Detectable area, mean");
    private static final Setting<Double> LARGE_SPREAD = Setting.number(
                    "detectableAreaDeviation",
                    msg("Detectable leak area, standard deviation"),
                    AREA,
                    0,
                    1e5,
                    msg("The standard deviation of a detectable leak's area. The default is an assumption."))
            .byDefault(8.0)
            .alsoCalled("Its standard deviation");
    private static final Setting<Double> SOFT_SHARE = Setting.number(
                    "expandingPercent",
                    msg("Expanding background leaks"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("The share of background leaks whose area grows strongly with pressure, as at joints."))
            .byDefault(20.0);
    private static final Setting<Double> SOFT_NUMBER = Setting.number(
                    "expandingLeakageNumber",
                    msg("Leakage number of expanding leaks"),
                    Unit.NONE,
                    0,
                    1e4,
                    msg(
                            "The ratio of such a leak's expanding area to its fixed area. Its head-area slope m is this number × A₀ ÷ the pressure head."))
            .byDefault(100.0)
            .alsoCalled("Their leakage number");
    private static final Setting<Double> SLOPE = Setting.number(
                    "slopeCoefficient",
                    msg("Head-area slope of other leaks, coefficient"),
                    Unit.NONE,
                    0,
                    100,
                    msg(
                            "The coefficient a in m = a × A₀^b, where the slope m is in mm² per metre of head and the area A₀ is in mm². The default is an assumption."))
            .byDefault(0.001)
            .alsoCalled("Other leaks: a in m = a × A₀^b");
    private static final Setting<Double> SLOPE_POWER = Setting.number(
                    "slopeExponent",
                    msg("Head-area slope of other leaks, exponent"),
                    Unit.NONE,
                    0,
                    5,
                    msg(
                            "The exponent b in m = a × A₀^b, which gives a leak's head-area slope m from its area A₀. The default is an assumption."))
            .byDefault(1.0)
            .alsoCalled("Other leaks: b");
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
    private final Map<Setting<?>, Double> values = new IdentityHashMap<>();
    private final Network network;
    private final Doubles lengthUpTo;
    private final double[] heads;
    /** @param withoutLeaks the day without leaks */
    RandomLeaks(Snapshot input, Network network, DaySums withoutLeaks) {
        this.network = network;
        SECTION.settings().forEach(setting -> values.put(setting, (Double) input.get(setting)));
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
                        msg("Each random system would need more than 2 million leaks.")
                                .followedByInstruction(msg("Increase the leak areas, or lower the ILI.")),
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
