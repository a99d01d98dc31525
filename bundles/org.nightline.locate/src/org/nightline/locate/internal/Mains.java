package org.nightline.locate.internal;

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
final class Mains {
    private Mains() {}

    /** Returns the indexes of the pipes among the links. */
    static List<Integer> pipes(Network network) {
        return IntStream.range(0, network.links().size())
                .filter(k -> network.links().get(k).kind.isPipe())
                .boxed()
                .toList();
    }

    static double km(Network network, int link) {
        return Network.FOOT * network.links().get(link).length / 1000;
    }

    static double km(Network network) {
        return pipes(network).stream().mapToDouble(pipe -> km(network, pipe)).sum();
    }

    /** Returns, for each starting link, the km along the mains from its middle to the middle of every link. */
    static double[][] distances(Network network, int[] starts) {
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
                    while (!queue.isEmpty()) {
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
