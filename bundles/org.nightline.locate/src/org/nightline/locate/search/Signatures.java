package org.nightline.locate.search;

import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.locate.loggers.Covariance;

/**
 * How a day's readings change when 1 m³/h is moved from the general demand to a node, about one solution of the model.
 *
 * @param effects by row of the day's vector, then by node
 * @param shares each junction's share of its district's demand
 */
record Signatures(Network network, DayModel.Solution solution, double[][] effects, double[] shares) {
    /** In m. A pipe whose error would move the pressures by less is passed over. */
    private static final double NEGLIGIBLE = 3e-4;

    /** On an error that is worked out from one solution alone, and so misses how the flow divides among the pipes. */
    private static final double ROUGH = 1.25;

    double[] ofPipe(int pipe) {
        Link link = network.links().get(pipe);
        double[] signature = new double[effects.length];
        for (int row = 0; row < signature.length; row++) {
            signature[row] = (effects[row][link.from] + effects[row][link.to]) / 2;
        }
        return signature;
    }

    /** Returns the covariance that the whole of a district's demand gives when it moves to any one junction. */
    Covariance ofMovedDemand(Bands bands) {
        var covariance = new Covariance(effects.length);
        double[] effect = new double[effects.length];
        for (int node = 0; node < shares.length; node++) {
            for (int row = 0; row < effect.length; row++) {
                effect[row] = bands.isPressure(row) ? effects[row][node] : 0;
            }
            covariance.add(shares[node], effect);
        }
        return covariance;
    }

    /**
     * Adds the error of each pipe's resistance, roughly. It shows where the pipe's flow has changed, and at the loggers behind it.
     *
     * @param changes of the flows, by band and then by link
     */
    void addResistanceError(Covariance covariance, Bands bands, double[][] changes, double error) {
        double[] effect = new double[effects.length];
        for (int pipe = 0; pipe < network.links().size(); pipe++) {
            Link link = network.links().get(pipe);
            if (link.kind.isPipe()) {
                for (int band = 0; band < Bands.COUNT; band++) {
                    for (int row = bands.pressureRow(band, 0); row < bands.flowRow(band, 0); row++) {
                        effect[row] = error
                                / TunedModel.EXPONENT
                                * ROUGH
                                * changes[band][pipe]
                                * (effects[row][link.to] - effects[row][link.from]);
                    }
                }
                addUnlessNegligible(covariance, effect);
            }
        }
    }

    /**
     * Adds the model's errors in full: each acts on this solution otherwise than on an earlier one.
     *
     * @param error of each pipe's resistance, as a share of it
     * @param drawErrors of what each junction draws, in m³/h
     */
    void addModelError(Covariance covariance, Bands bands, Signatures before, double error, double[] drawErrors) {
        double[] effect = new double[effects.length];
        for (int pipe = 0; pipe < network.links().size(); pipe++) {
            Link link = network.links().get(pipe);
            if (link.kind.isPipe()) {
                for (int band = 0; band < Bands.COUNT; band++) {
                    double now = error / TunedModel.EXPONENT * solution.flows()[band][pipe];
                    double then = error / TunedModel.EXPONENT * before.solution.flows()[band][pipe];
                    for (int row = bands.pressureRow(band, 0); row < bands.flowRow(band, 0); row++) {
                        effect[row] = now * (effects[row][link.to] - effects[row][link.from])
                                - then * (before.effects[row][link.to] - before.effects[row][link.from]);
                    }
                }
                addUnlessNegligible(covariance, effect);
            }
        }
        for (int node = 0; node < drawErrors.length; node++) {
            for (int row = 0; row < effect.length; row++) {
                effect[row] = drawErrors[node] * (effects[row][node] - before.effects[row][node]);
            }
            addUnlessNegligible(covariance, effect);
        }
    }

    private static void addUnlessNegligible(Covariance covariance, double[] effect) {
        if (Covariance.dot(effect, effect) > NEGLIGIBLE * NEGLIGIBLE) {
            covariance.add(1, effect);
        }
    }
}
