package org.nightline.locate.loggers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/** The pipes of a model as a crew walks them. */
public final class Mains {
    private Mains() {}

    /** Returns the indexes of the pipes among the links. */
    public static List<Integer> pipes(Network network) {
        return IntStream.range(0, network.links().size())
                .filter(k -> network.links().get(k).kind.isPipe())
                .boxed()
                .toList();
    }

    public static double km(Network network, int link) {
        return Network.FOOT * network.links().get(link).length / 1000;
    }

    public static double km(Network network) {
        return km(network, pipes(network));
    }

    public static double km(Network network, List<Integer> pipes) {
        return pipes.stream().mapToDouble(pipe -> km(network, pipe)).sum();
    }

    /** Tells whether a search area is over a quarter of the mains. The pipe that fits best may then be in the wrong district. */
    public static boolean isTooWide(Network network, List<Integer> area) {
        return area.size() > 1 && km(network, area) > km(network) / 4 + 1e-9;
    }

    /** Returns, for each starting link, the km along the mains from its middle to the middle of every link. Those beyond a reach may be given as infinite. */
    public static double[][] distances(Network network, int[] starts, double reach) {
        record Reached(int node, double km) {}
        List<List<Integer>> meeting = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.nodes().size())
                .toList();
        for (int k = 0; k < network.links().size(); k++) {
            meeting.get(network.links().get(k).from).add(k);
            meeting.get(network.links().get(k).to).add(k);
        }
        return IntStream.of(starts)
                .mapToObj(start -> {
                    double[] far = new double[network.links().size()];
                    Arrays.fill(far, Double.POSITIVE_INFINITY);
                    far[start] = 0;
                    var queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::km));
                    IntStream.of(
                                    network.links().get(start).from,
                                    network.links().get(start).to)
                            .forEach(end -> queue.add(new Reached(end, km(network, start) / 2)));
                    while (!queue.isEmpty() && queue.element().km <= reach) {
                        Reached at = queue.remove();
                        for (int k : meeting.get(at.node)) {
                            if (Double.isInfinite(far[k])) {
                                far[k] = at.km + km(network, k) / 2;
                                Link link = network.links().get(k);
                                queue.add(new Reached(
                                        link.from == at.node ? link.to : link.from, at.km + km(network, k)));
                            }
                        }
                    }
                    return far;
                })
                .toArray(double[][]::new);
    }
}
