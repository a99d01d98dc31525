package org.nightline.locate.loggers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.rules.Statistics;
import org.nightline.core.text.Message;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.hydraulics.driven.Districts;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;
import org.nightline.hydraulics.solver.SteadyState;

/**
 * Proposes junctions for loggers, one after another. Each is the one that best tells apart leaks that are far from each
 * other, and that still look alike to the loggers before it.
 */
public final class LoggerPlacement {
    /** The leak that is tried, as a share of the mean inflow. */
    public static final double LEAK = 0.08;
    /** In m: what a few days' mean resolves. */
    public static final double NOISE = 0.01;

    /** As a share of a difference, so that no one logger settles it alone. */
    private static final double MODEL_ERROR = 0.2;

    private static final int ADVISED = 3;
    private static final int MOST_LEAKS = 150;
    private static final int MOST_CANDIDATES = 700;
    /** Two leaks look alike while their changes differ by less than twice the noise. */
    private static final double ALIKE = 4;

    /** @param alike the km of mains that a leak looks like, on average, with the loggers up to this one */
    public record Proposed(int junction, double alike) {}

    private final Network network;
    private final SteadyState state;
    private final double leak;
    /** The pipes on which a leak is tried, at even steps along the mains. */
    private final int[] pipes;
    /** For each pair of those: the km between them, and the square of how far apart the loggers see them. */
    private final double[] distances;

    private final double[] separations;
    private final List<Integer> joined;

    /** @param area the pipes on which a leak may be */
    public LoggerPlacement(
            LoadedModel model, ModelDay day, DaySums sums, List<Integer> area, Cancellation cancellation) {
        network = model.network();
        ToDoubleFunction<DaySums.Moment> outflow = moment -> moment.demand() + moment.emitted() + moment.leakage();
        // A model with no use gets 1 m³/h for each km.
        double inflow = sums.mean(outflow) > 0 ? sums.mean(outflow) : Mains.km(network);
        leak = LEAK * inflow;
        state = new SteadyState(network, model.sparsity(), day, Districts.none(network), 1);
        state.solve(Conditions.of(12, inflow + leak), cancellation);
        joined = IntStream.range(0, network.junctions())
                .filter(sums::isConnected)
                .boxed()
                .toList();
        pipes = evenly(area);
        double[][] far = Mains.distances(network, pipes, Double.POSITIVE_INFINITY);
        double mains = Mains.km(network);
        distances = new double[pipes.length * (pipes.length - 1) / 2];
        separations = new double[distances.length];
        for (int a = 0, pair = 0; a < pipes.length; a++) {
            for (int b = 0; b < a; b++) {
                distances[pair++] = Math.min(mains, far[a][pipes[b]]);
            }
        }
    }

    /** Says where a few more loggers would narrow a search area down the most. */
    public static Message advice(
            LoadedModel model,
            ModelDay day,
            DaySums sums,
            List<Integer> area,
            List<Loggers.Logger> present,
            Cancellation cancellation) {
        List<String> junctions = new LoggerPlacement(model, day, sums, area, cancellation)
                .propose(ADVISED, present, cancellation).stream()
                        .map(logger -> model.network().nodes().get(logger.junction).id)
                        .toList();
        return junctions.isEmpty()
                ? Message.EMPTY
                : msg(
                        "More loggers would help most at these junctions: {junctions}.",
                        LoadedModel.shortList(junctions));
    }

    private int[] evenly(List<Integer> all) {
        double step = Mains.km(network, all) / MOST_LEAKS;
        IntStream.Builder chosen = IntStream.builder();
        double ahead = step / 2;
        for (int pipe : all) {
            for (ahead -= Mains.km(network, pipe); ahead < 0; ahead += step) {
                chosen.add(pipe);
            }
        }
        return chosen.build().toArray();
    }

    /** What a logger at this junction would see of each leak. */
    private double[] changesAt(int junction) {
        double[] falls = state.falls(junction);

        return IntStream.of(pipes)
                .mapToObj(network.links()::get)
                .mapToDouble(link -> leak * (falls[link.from] + falls[link.to]) / 2)
                .toArray();
    }

    private static double separation(double one, double other) {
        double square = (one - other) * (one - other);
        return square / (NOISE * NOISE + MODEL_ERROR * MODEL_ERROR * square);
    }

    private void place(double[] changes) {
        for (int a = 0, pair = 0; a < changes.length; a++) {
            for (int b = 0; b < a; b++) {
                separations[pair++] += separation(changes[a], changes[b]);
            }
        }
    }

    /** The km by which the search would go astray with one more logger, added up over the pairs. */
    private double astray(double[] changes) {
        double sum = 0;
        for (int a = 0, pair = 0; a < changes.length; a++) {
            for (int b = 0; b < a; b++, pair++) {
                double apart = ALIKE + separations[pair] + separation(changes[a], changes[b]);
                sum += distances[pair] / (apart * apart);
            }
        }
        return sum;
    }

    public List<Proposed> propose(int count, List<Loggers.Logger> present, Cancellation cancellation) {
        int stride = Math.max(1, Math.ceilDiv(joined.size(), MOST_CANDIDATES));
        Map<Integer, double[]> candidates = new TreeMap<>();
        IntStream.iterate(0, i -> i < joined.size(), i -> i + stride)
                .map(joined::get)
                .forEach(junction -> candidates.put(junction, changesAt(junction)));
        for (Loggers.Logger logger : present) {
            place(changesAt(logger.junction()));
            candidates.remove(logger.junction());
        }
        List<Proposed> proposed = new ArrayList<>();
        while (proposed.size() < count && !candidates.isEmpty()) {
            cancellation.check();
            List<Integer> junctions = List.copyOf(candidates.keySet());
            int best = junctions.get(Statistics.lowest(
                    candidates.values().stream().mapToDouble(this::astray).toArray()));
            place(candidates.remove(best));
            double alike = pipes.length
                    + 2.0
                            * DoubleStream.of(separations)
                                    .filter(apart -> apart < ALIKE)
                                    .count();
            proposed.add(new Proposed(best, Mains.km(network) * alike / pipes.length / pipes.length));
        }
        return proposed;
    }
}
