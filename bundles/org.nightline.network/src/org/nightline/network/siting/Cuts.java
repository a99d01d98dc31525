package org.nightline.network.siting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/**
 * Finds the sets of one, two or three pipes that are the only ways into an area. One valve on such a set gains little,
 * since the water goes round it, so a search that adds one valve at a time would never find them.
 *
 * <p>The sources count as one node. Each loop gets a random number, and each link the exclusive or of the loops through
 * it. A set of links cuts the network just where their numbers cancel, which is known as cycle space sampling.
 */
final class Cuts {
    /** Sets of three are sought among pairs, which is too slow for every pipe of a large model. */
    private static final int MOST_FIRST_OF_THREE = 300;

    /** @param promise a rough measure of the leakage that lowering the area behind the pipes would save */
    record Cut(int[] pipes, double promise) {}

    private final Network network;
    private final int root;
    /** By node: its place in a walk of the spanning tree, and the place after those of all the nodes behind it. */
    private final int[] first;

    private final int[] after;
    /** By link: the node that it leads to in the spanning tree, or −1. */
    private final int[] child;

    private final long[] numbers;
    private final double[] leaksBefore;
    private final double[] marginAt;

    /**
     * @param open the links that can carry water
     * @param controlled the links that already have a valve, and so are a way in that needs no other
     * @param leaks by junction
     * @param margins by which each junction's head could fall
     */
    Cuts(Network network, IntPredicate open, IntPredicate controlled, double[] leaks, double[] margins) {
        this.network = network;
        root = network.junctions();
        first = new int[root + 1];
        after = new int[root + 1];
        child = new int[network.links().size()];
        numbers = new long[child.length];
        int[] parentLink = new int[root + 1];
        List<Integer> order = span(open, controlled, parentLink);
        long[] loops = new long[root + 1];
        var random = new SplittableRandom(1);
        for (int k = 0; k < child.length; k++) {
            if (child[k] < 0 && open.test(k) && !controlled.test(k)) {
                numbers[k] = random.nextLong();
                loops[Math.min(root, network.links().get(k).from)] ^= numbers[k];
                loops[Math.min(root, network.links().get(k).to)] ^= numbers[k];
            }
        }
        int[] sizes = new int[root + 1];
        for (int node : order.subList(1, order.size()).reversed()) {
            int parent = other(parentLink[node], node);
            numbers[parentLink[node]] = loops[node];
            loops[parent] ^= loops[node];
            sizes[parent] += ++sizes[node];
        }
        leaksBefore = new double[order.size() + 1];
        marginAt = new double[order.size()];
        after[root] = 1;
        for (int node : order.subList(1, order.size())) {
            // A parent's end moves on as each of its children takes its place, and so reaches its true value.
            int parent = other(parentLink[node], node);
            first[node] = after[parent];
            after[parent] += sizes[node];
            after[node] = first[node] + 1;
            leaksBefore[first[node] + 1] = leaks[node];
            marginAt[first[node]] = margins[node];
        }
        for (int place = 1; place < leaksBefore.length; place++) {
            leaksBefore[place] += leaksBefore[place - 1];
        }
    }

    private int other(int link, int node) {
        Link ends = network.links().get(link);
        return Math.min(root, Math.min(root, ends.from) == node ? ends.to : ends.from);
    }

    /** Grows a tree from the sources, through a controlled link only where there is no other way, and returns its nodes. */
    private List<Integer> span(IntPredicate open, IntPredicate controlled, int[] parentLink) {
        List<List<Integer>> links = IntStream.rangeClosed(0, root)
                .<List<Integer>>mapToObj(i -> new ArrayList<>())
                .toList();
        IntStream.range(0, child.length).filter(open).forEach(k -> {
            links.get(Math.min(root, network.links().get(k).from)).add(k);
            links.get(Math.min(root, network.links().get(k).to)).add(k);
        });
        Arrays.fill(child, -1);
        boolean[] reached = new boolean[root + 1];
        List<Integer> order = new ArrayList<>();
        var free = new ArrayDeque<int[]>(List.of(new int[] {-1, root}));
        var held = new ArrayDeque<int[]>();
        while (!free.isEmpty() || !held.isEmpty()) {
            int[] way = free.isEmpty() ? held.remove() : free.remove();
            int node = way[1];
            if (!reached[node]) {
                reached[node] = true;
                order.add(node);
                parentLink[node] = way[0];
                if (way[0] >= 0) {
                    child[way[0]] = node;
                }
                links.get(node).forEach(k -> (controlled.test(k) ? held : free).add(new int[] {k, other(k, node)}));
            }
        }
        return order;
    }

    /**
     * Returns the cuts of one size, the most promising first. Of pipes that follow each other along a main, it takes the best.
     *
     * @param pipes that may be cut, the most important first
     */
    List<Cut> of(int size, int[] pipes) {
        Map<Long, List<Integer>> alike = new LinkedHashMap<>();
        IntStream.of(pipes)
                .forEach(k -> alike.computeIfAbsent(numbers[k], number -> new ArrayList<>())
                        .add(k));
        List<Integer> bridges = alike.getOrDefault(0L, List.of());
        alike.remove(0L);
        List<List<Integer>> groups = List.copyOf(alike.values());
        List<Cut> cuts = new ArrayList<>();
        if (size == 1) {
            bridges.forEach(k -> cuts.add(best(List.of(List.of(k)))));
        } else if (size == 2) {
            groups.stream()
                    .filter(group -> group.size() > 1)
                    .forEach(group -> cuts.add(best(List.of(group, group.reversed()))));
        } else if (size == 3) {
            long[] own = alike.keySet().stream().mapToLong(Long::longValue).toArray();
            Map<Long, Integer> places = new HashMap<>();
            IntStream.range(0, own.length).forEach(g -> places.put(own[g], g));
            for (int a = 0; a < Math.min(own.length, MOST_FIRST_OF_THREE); a++) {
                for (int b = a + 1; b < own.length; b++) {
                    int c = places.getOrDefault(own[a] ^ own[b], -1);
                    if (c > b) {
                        cuts.add(best(List.of(groups.get(a), groups.get(b), groups.get(c))));
                    }
                }
            }
        }
        return cuts.stream()
                .filter(cut -> cut.promise > 0)
                .sorted(Comparator.comparingDouble(cut -> -cut.promise))
                .toList();
    }

    /** Takes one pipe of each group, and moves each in turn to where the cut promises most. */
    private Cut best(List<List<Integer>> groups) {
        int[] pipes = groups.stream().mapToInt(List::getFirst).toArray();
        var best = new Cut(pipes, promise(pipes));
        for (int turn = 0; turn < 2 * pipes.length; turn++) {
            for (int pipe : groups.get(turn % pipes.length)) {
                int[] moved = best.pipes.clone();
                moved[turn % pipes.length] = pipe;
                double promise = promise(moved);
                best = promise > best.promise ? new Cut(moved, promise) : best;
            }
        }
        return best;
    }

    /** The area is the nodes behind an odd number of the pipes, which are a few stretches of the tree's walk. */
    private double promise(int[] pipes) {
        int[] ends = new int[2 * pipes.length];
        for (int i = 0; i < pipes.length; i++) {
            int node = child[pipes[i]];
            ends[2 * i] = node < 0 ? 0 : first[node];
            ends[2 * i + 1] = node < 0 ? 0 : after[node];
        }
        Arrays.sort(ends);
        double leaks = 0;
        double margin = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ends.length; i += 2) {
            leaks += leaksBefore[ends[i + 1]] - leaksBefore[ends[i]];
            for (int place = ends[i]; place < ends[i + 1]; place++) {
                margin = marginAt[place] < margin ? marginAt[place] : margin;
            }
        }
        // A fixed outlet also takes away the rise in pressure at night, even where the peak leaves no margin.
        return leaks * (Math.clamp(margin, 0, 300) + 2);
    }

    /** Tells whether a node lies in the area behind a cut. */
    boolean isBehind(Cut cut, int node) {
        return node < root
                && IntStream.of(cut.pipes)
                                        .map(k -> child[k])
                                        .filter(top ->
                                                top >= 0 && first[top] <= first[node] && first[node] < after[top])
                                        .count()
                                % 2
                        == 1;
    }
}
