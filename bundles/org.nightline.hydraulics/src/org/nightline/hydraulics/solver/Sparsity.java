package org.nightline.hydraulics.solver;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/**
 * The pattern of a network's matrix, ordered by minimum degree and analysed once. Factoring is then a walk along
 * prepared lists, which allocates nothing. It never changes, so threads share it.
 */
public final class Sparsity {
    private static final long MOST_UPDATES = 20_000_000;
    private static final long MOST_JOINS = 1_000_000;
    /** The row of each junction. */
    final int[] row;
    /** The place of each link among the values off the diagonal. One at a tank or reservoir has the place after the last. */
    final int[] slot;
    /** The rows of each link's ends. A tank or reservoir has the row after the last. */
    final int[] fromRow;

    final int[] toRow;

    final int[] junction;
    private final int[] starts;
    private final int[] below;
    private final int[] updates;

    public Sparsity(Network network) {
        int size = network.junctions();
        row = new int[size];
        junction = new int[size];
        starts = new int[size + 1];
        int[][] columns = eliminate(network);
        for (int column = 0; column < size; column++) {
            starts[column + 1] = starts[column] + columns[column].length;
        }
        below = new int[starts[size]];
        int pairs = 0;
        for (int column = 0; column < size; column++) {
            int count = columns[column].length;
            for (int i = 0; i < count; i++) {
                below[starts[column] + i] = row[columns[column][i]];
            }
            Arrays.sort(below, starts[column], starts[column + 1]);
            pairs += count * (count - 1) / 2;
        }
        updates = new int[pairs];
        for (int column = 0, next = 0; column < size; column++) {
            for (int a = starts[column]; a < starts[column + 1]; a++) {
                for (int b = a + 1; b < starts[column + 1]; b++) {
                    updates[next++] = place(below[a], below[b]);
                }
            }
        }
        slot = new int[network.links().size()];
        fromRow = new int[slot.length];
        toRow = new int[slot.length];
        for (int k = 0; k < slot.length; k++) {
            Link link = network.links().get(k);
            fromRow[k] = link.from < size ? row[link.from] : size;
            toRow[k] = link.to < size ? row[link.to] : size;
            int lower = Math.max(fromRow[k], toRow[k]);
            slot[k] = lower == size ? below.length : place(Math.min(fromRow[k], toRow[k]), lower);
        }
    }

    private Sparsity(Sparsity other) {
        row = other.row;
        slot = other.slot;
        junction = other.junction;
        starts = other.starts;
        below = other.below;
        updates = other.updates;
        fromRow = other.fromRow.clone();
        toRow = other.toRow.clone();
    }

    /** Returns the same pattern for a network in which one link runs the other way. */
    Sparsity withLinkReversed(int link) {
        var reversed = new Sparsity(this);
        reversed.fromRow[link] = toRow[link];
        reversed.toRow[link] = fromRow[link];
        return reversed;
    }

    private int place(int column, int lower) {
        return Arrays.binarySearch(below, starts[column], starts[column + 1], lower);
    }
    /** Takes out the junction with the fewest neighbours, joins those to each other, and so on. */
    private int[][] eliminate(Network network) {
        int size = row.length;
        List<Set<Integer>> neighbours =
                Stream.<Set<Integer>>generate(HashSet::new).limit(size).toList();
        for (Link link : network.links()) {
            if (link.from < size && link.to < size) {
                neighbours.get(link.from).add(link.to);
                neighbours.get(link.to).add(link.from);
            }
        }
        var queue = new PriorityQueue<Long>();
        IntConsumer offer = node -> queue.add((long) neighbours.get(node).size() << 32 | node);
        IntStream.range(0, size).forEach(offer);
        Arrays.fill(row, -1);
        int[][] columns = new int[size][];
        long work = 0;
        long joins = 0;
        for (int column = 0; column < size; ) {
            long key = queue.remove();
            int node = (int) key;
            Set<Integer> around = neighbours.get(node);
            if (row[node] < 0 && around.size() == key >> 32) {
                work += (long) around.size() * around.size() / 2;
                if (work > MOST_UPDATES || joins > MOST_JOINS) {
                    throw new Refusal(
                            msg(
                                    "The model has too many loops to be solved: each iteration would take more than 20 million operations."));
                }
                row[node] = column;
                junction[column] = node;
                columns[column++] = around.stream().mapToInt(Integer::intValue).toArray();
                for (int other : around) {
                    joins -= neighbours.get(other).size();
                    neighbours.get(other).addAll(around);
                    joins += neighbours.get(other).size() - 2;
                    neighbours.get(other).remove(other);
                    neighbours.get(other).remove(node);
                    offer.accept(other);
                }
                around.clear();
            }
        }
        return columns;
    }

    int entries() {
        return below.length;
    }
    /**
     * Factors as L D Lᵀ and solves, all in place. The solution replaces the right side.
     *
     * @return −1, or the junction at which the matrix is singular
     */
    int solve(double[] diagonal, double[] off, double[] right) {
        int next = 0;
        int end = 0;
        for (int column = 0; column < junction.length; column++) {
            double pivot = diagonal[column];
            if (!(pivot > 0)) {
                return junction[column];
            }
            double inverse = 1 / pivot;
            double known = right[column];
            int start = end;
            end = starts[column + 1];
            for (int a = start; a < end; a++) {
                int lower = below[a];
                double value = off[a];
                double factor = value * inverse;
                diagonal[lower] -= factor * value;
                right[lower] -= factor * known;
                for (int b = a + 1; b < end; b++) {
                    off[updates[next++]] -= factor * off[b];
                }
                off[a] = factor;
            }
            right[column] = known * inverse;
        }
        backward(off, right);
        return -1;
    }

    /** Solves for another right side, with the factors that {@link #solve} left. */
    void solveAgain(double[] diagonal, double[] off, double[] right) {
        for (int column = 0; column < junction.length; column++) {
            double known = right[column];
            if (known != 0) {
                for (int a = starts[column]; a < starts[column + 1]; a++) {
                    right[below[a]] -= off[a] * known;
                }
                right[column] = known / diagonal[column];
            }
        }
        backward(off, right);
    }

    private void backward(double[] off, double[] right) {
        int a = below.length - 1;
        for (int column = junction.length - 1; column >= 0; column--) {
            double value = right[column];
            for (int start = starts[column]; a >= start; a--) {
                value -= off[a] * right[below[a]];
            }
            right[column] = value;
        }
    }
}
