package org.nightline.hydraulics.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/** Where a model's nodes and links lie. */
public final class NetworkGeometry {
    private final Network network;
    private final double[][] places;

    /** A node with no coordinates stands at a neighbour's. A model with none at all is drawn in columns from its sources. */
    public NetworkGeometry(Network network) {
        this.network = network;
        int count = network.nodes().size();
        List<List<Integer>> neighbours =
                Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        network.links().forEach(link -> {
            neighbours.get(link.from).add(link.to);
            neighbours.get(link.to).add(link.from);
        });
        Map<Integer, double[]> placed = new LinkedHashMap<>();
        IntStream.range(0, count).forEach(i -> network.nodes().get(i).place.ifPresent(place -> placed.put(i, place)));
        boolean drawn = !placed.isEmpty();
        int[] rows = new int[count + 1];
        if (!drawn) {
            IntStream.range(network.junctions(), count).forEach(i -> placed.put(i, new double[] {0, rows[0]++}));
        }
        for (var queue = new ArrayDeque<>(placed.keySet()); !queue.isEmpty(); ) {
            int node = queue.remove();
            double[] at = placed.get(node);
            for (int other : neighbours.get(node)) {
                if (!placed.containsKey(other)) {
                    placed.put(other, drawn ? at : new double[] {at[0] + 1, rows[(int) at[0] + 1]++});
                    queue.add(other);
                }
            }
        }
        places = IntStream.range(0, count)
                .mapToObj(i -> placed.getOrDefault(i, placed.values().iterator().next()))
                .toArray(double[][]::new);
    }

    /** Tells whether the model has any coordinates of its own. */
    public boolean isToScale() {
        return network.nodes().stream().anyMatch(node -> node.place.isPresent());
    }

    /** Tells whether the model gives the coordinates of both ends of a link. */
    public boolean isPlaced(Link link) {
        return network.nodes().get(link.from).place.isPresent()
                && network.nodes().get(link.to).place.isPresent();
    }

    public double[] place(int node) {
        return places[node].clone();
    }

    /** Returns x and y in turn, from one end of a link through its vertices to the other. */
    public double[] line(Link link) {
        double[] points = Arrays.copyOf(places[link.from], 2 * link.vertices.size() + 4);
        for (int i = 0; i < link.vertices.size(); i++) {
            System.arraycopy(link.vertices.get(i), 0, points, 2 * i + 2, 2);
        }
        System.arraycopy(places[link.to], 0, points, points.length - 2, 2);
        return points;
    }

    /** Returns the point halfway along a link. */
    public double[] middle(Link link) {
        double[] points = line(link);
        double rest = drawnLength(points) / 2;
        for (int i = 2; i < points.length; i += 2) {
            double part = Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
            if (part >= rest && part > 0) {
                return new double[] {
                    points[i - 2] + rest / part * (points[i] - points[i - 2]),
                    points[i - 1] + rest / part * (points[i + 1] - points[i - 1])
                };
            }
            rest -= part;
        }
        return place(link.from);
    }

    private static double drawnLength(double[] points) {
        return IntStream.iterate(2, i -> i < points.length, i -> i + 2)
                .mapToDouble(i -> Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]))
                .sum();
    }

    /** Returns the scale of the coordinates, or nothing where the pipes are not drawn in proportion to their lengths. */
    public OptionalDouble metresPerUnit() {
        double[] ratios = network.links().stream()
                .filter(link -> link.kind.isPipe() && isPlaced(link))
                .mapToDouble(link -> Network.FOOT * link.length / drawnLength(line(link)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ratios.length > 0 && ratios[ratios.length * 3 / 4] < 1.2 * ratios[ratios.length / 4]
                ? OptionalDouble.of(ratios[ratios.length / 2])
                : OptionalDouble.empty();
    }
}
