package org.nightline.locate.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.locate.loggers.Covariance;
import org.nightline.locate.loggers.Mains;

/** Fits a leak on every pipe in turn to a change in the readings, by generalised least squares. */
final class PipeFit {

    /** On the variance, since the covariance is itself partly assumed. */
    private static final double CAUTION = 1.5;

    private static final double SURE = 0.9;
    /** The likeliest pipes among which the middle of the area is sought. */
    private static final int MOST_CENTRES = 40;

    /** χ² with no new leak. */
    final double misfit;

    private final Network network;
    private final Covariance.Factored factored;
    private final double[] white;
    /** By link: how far a leak there lowers χ², with the sign of its flow. */
    private final double[] drops;

    private final double[] flows;

    PipeFit(Signatures signatures, Covariance.Factored factored, double[] change) {
        this.factored = factored;
        network = signatures.network();
        white = factored.whiten(change);
        misfit = Covariance.dot(white, white);
        drops = new double[network.links().size()];
        flows = new double[drops.length];
        int[] from = network.links().stream().mapToInt(link -> link.from).toArray();
        int[] to = network.links().stream().mapToInt(link -> link.to).toArray();
        double[] products = new double[drops.length];
        double[] squares = new double[drops.length];
        double[][] effects = factored.whiten(signatures.effects());
        for (int row = 0; row < white.length; row++) {
            double[] own = effects[row];
            for (int k = 0; k < drops.length; k++) {
                double effect = (own[from[k]] + own[to[k]]) / 2;
                products[k] += effect * white[row];
                squares[k] += effect * effect;
            }
        }
        for (int k = 0; k < drops.length; k++) {
            Link link = network.links().get(k);
            flows[k] = link.kind.isPipe() ? products[k] / (squares[k] + 1e-12) : 0;
            drops[k] = flows[k] * Math.abs(products[k]);
        }
    }

    /** Returns the pipe on which a new leak fits best. */
    int best() {
        return extreme(1);
    }

    /** Returns the pipe on which the repair of an unknown leak fits best. */
    int bestRepair() {
        return extreme(-1);
    }

    private int extreme(int sign) {
        int best = 0;
        for (int k = 1; k < drops.length; k++) {
            best = sign * drops[k] > sign * drops[best] ? k : best;
        }
        return best;
    }

    /** Returns how far a leak on this pipe lowers χ². It is negative where the pipe's flow would have to fall. */
    double drop(int pipe) {
        return drops[pipe];
    }

    double flow(int pipe) {
        return flows[pipe];
    }

    /** Returns how far a change in this pattern, of any size, lowers χ². */
    double drop(double[] pattern) {
        double[] own = factored.whiten(pattern);
        return Math.pow(Covariance.dot(own, white), 2) / (Covariance.dot(own, own) + 1e-12);
    }

    /** Returns the weights whose product with a change in the readings is the flow of a leak with this signature. */
    double[] gauge(double[] signature) {
        double[] weights = factored.solve(signature);
        double sum = Covariance.dot(weights, signature) + 1e-12;
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] / sum)
                .toArray();
    }

    /** @param reach in km, within which a crew finds the leak */
    Place place(double reach) {
        double best = drops[best()];
        double scale = 2 * CAUTION * Math.max(1, (misfit - best) / white.length);
        double[] weights = IntStream.range(0, drops.length)
                .mapToDouble(k -> Mains.km(network, k) * Math.exp((Math.max(0, drops[k]) - best) / scale))
                .toArray();
        List<Integer> order = Mains.pipes(network).stream()
                .sorted(Comparator.comparingDouble(pipe -> -drops[pipe]))
                .toList();
        double sum = order.stream().mapToDouble(pipe -> weights[pipe]).sum();
        List<Place.Suspect> area = new ArrayList<>();
        for (double found = 0;
                found < SURE && area.size() < order.size();
                found += area.getLast().chance()) {
            area.add(new Place.Suspect(order.get(area.size()), weights[order.get(area.size())] / sum));
        }
        int[] centres =
                area.stream().limit(MOST_CENTRES).mapToInt(Place.Suspect::pipe).toArray();
        double[][] far = Mains.distances(network, centres, reach);
        int centre = 0;
        double[] nearness = new double[centres.length];
        double[] near = new double[centres.length];
        for (int c = 0; c < centres.length; c++) {
            for (int pipe : order) {
                if (far[c][pipe] <= reach) {
                    near[c] += weights[pipe] / sum;
                    nearness[c] += weights[pipe] * (1 - Math.pow(far[c][pipe] / reach, 2));
                }
            }
            centre = nearness[c] > nearness[centre] ? c : centre;
        }
        return new Place(centres[centre], flows[centres[centre]], List.copyOf(area), near[centre]);
    }
}
