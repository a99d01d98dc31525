package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.edit.Emitters;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.Leaks;

/**
 * Emitters in place of FAVAD leaks, for programs that have none. A model's emitters share one exponent, so they can match
 * each junction's leakage over the day, but not how it follows the pressure.
 */
final class EmitterFit {
    /** The share of the pressure that is left, in the test of a reduction. */
    private static final double LOWERED = 0.7;

    private static final Unit SHARE = Unit.PERCENT.decimals(1);

    private final Leaks leaks;
    /** In m, by hour and then by junction. */
    private final List<double[]> pressures;

    private final int[] leaking;
    private final boolean ownExponent;
    private final double exponent;
    private final double[] coefficients;

    EmitterFit(Network network, Leaks leaks, List<double[]> hourlyPressures) {
        this.leaks = leaks;
        pressures = hourlyPressures;
        leaking = IntStream.range(0, network.junctions())
                .filter(i -> overDay(hour -> favad(hour, i, 1)) > 0)
                .toArray();
        ownExponent = network.nodes().stream().anyMatch(node -> node.emitter > 0);
        double expanding = overDay(hour -> overZone(i -> leaks.expanding()[i] * Math.pow(head(hour, i, 1), 1.5)));
        exponent = ownExponent || leaking.length == 0
                ? network.options().emitterExponent
                : Math.rint(1000 * (0.5 + expanding / overDay(hour -> overZone(i -> favad(hour, i, 1))))) / 1000;
        coefficients = new double[network.junctions()];
        for (int i : leaking) {
            coefficients[i] =
                    overDay(hour -> favad(hour, i, 1)) / overDay(hour -> Math.pow(head(hour, i, 1), exponent));
        }
    }

    private double head(int hour, int junction, double share) {
        return Math.max(0, share * pressures.get(hour)[junction] / Network.FOOT);
    }

    private double favad(int hour, int junction, double share) {
        double head = head(hour, junction, share);
        return Math.sqrt(head) * (leaks.fixed()[junction] + leaks.expanding()[junction] * head);
    }

    private double emitted(int hour, int junction, double share) {
        return coefficients[junction] * Math.pow(head(hour, junction, share), exponent);
    }

    private double overDay(IntToDoubleFunction ofHour) {
        return IntStream.range(0, pressures.size()).mapToDouble(ofHour).sum();
    }

    private double overZone(IntToDoubleFunction ofJunction) {
        return IntStream.of(leaking).mapToDouble(ofJunction).sum();
    }

    private static double percent(double emitted, double favad) {
        return favad > 0 ? 100 * (emitted / favad - 1) : 0;
    }

    private static double worst(IntStream cases, IntToDoubleFunction error) {
        return cases.mapToDouble(error).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    }

    private double hourError() {
        return worst(
                IntStream.range(0, pressures.size()),
                hour -> percent(overZone(i -> emitted(hour, i, 1)), overZone(i -> favad(hour, i, 1))));
    }

    private double loweredError() {
        return percent(
                overDay(hour -> overZone(i -> emitted(hour, i, LOWERED))),
                overDay(hour -> overZone(i -> favad(hour, i, LOWERED))));
    }

    private double junctionError() {
        return worst(
                IntStream.of(leaking),
                i -> percent(overDay(hour -> emitted(hour, i, LOWERED)), overDay(hour -> favad(hour, i, LOWERED))));
    }

    List<Figure> figures() {
        return List.of(
                Figure.of("emitterExponent", msg("Emitter exponent"), exponent, Unit.NONE.decimals(3))
                        .note(
                                ownExponent
                                        ? msg(
                                                "This is the exponent of the model's own emitters, because all emitters must share one exponent.")
                                        : msg(
                                                "This is the leakage exponent N1 of all the leaks together, at the model's pressures.")),
                Figure.of("emitterHourError", msg("Emitter error in the worst hour"), hourError(), SHARE)
                        .note(
                                msg(
                                        "The difference between the emitters and the FAVAD leaks, as a share of the zone's leakage. Over the whole day, each emitter loses the same volume as the leak that it replaces.")),
                Figure.of("emitterLoweredError", msg("Emitter error at 30% less pressure"), loweredError(), SHARE)
                        .note(
                                msg(
                                        "The difference between the emitters and the FAVAD leaks, as a share of the zone's daily leakage. If it is negative, the emitters overstate the saving from pressure reduction.")),
                Figure.of(
                        "emitterJunctionError",
                        msg("Worst junction's error at 30% less pressure"),
                        junctionError(),
                        SHARE));
    }

    Finding finding(DisplayUnits units) {
        double lowered = loweredError();
        Message message = msg(
                        "Over the modelled day, the exported emitters lose the same volume as the FAVAD leaks. At 30% less pressure, they lose {share} {less, select, true {less} other {more}} than the FAVAD leaks.",
                        units.quantity(Math.abs(lowered), SHARE), lowered < 0)
                .followedBy(msg("In EPANET 2.2, an emitter under negative pressure feeds water into the network."));
        return Math.abs(lowered) > 5 ? Finding.warning(message) : Finding.info(message);
    }

    /** Returns the emitters for an exported file, whose comments are the same in every language. */
    Emitters emitters() {
        DisplayUnits metric = DisplayUnits.METRIC;
        return new Emitters(
                exponent,
                coefficients.clone(),
                List.of(
                        "Exponent of the emitters: " + metric.format(exponent, Unit.NONE.decimals(3)),
                        "Emitters against FAVAD, in the worst hour: " + metric.format(hourError(), SHARE),
                        "Emitters against FAVAD, at 30% less pressure: " + metric.format(loweredError(), SHARE),
                        "The same, at the worst junction: " + metric.format(junctionError(), SHARE)));
    }
}
