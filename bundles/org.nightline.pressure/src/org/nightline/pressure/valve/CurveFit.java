package org.nightline.pressure.valve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nightline.core.results.Doubles;

/**
 * Finds the flow curve that passes over every need with the least leakage. It never falls, has few points, and is
 * nowhere so steep that the valve could settle at a lower flow than was meant.
 *
 * <p>The lowest such line, with any number of points, is the envelope. The curve's points are chosen at the envelope's
 * corners or a little above them, as a shortest path whose length is the leakage.
 */
final class CurveFit {
    /** Common controllers hold eight, and the last is kept for the greatest flow. */
    private static final int MOST_POINTS = 7;

    private static final int FLOW_CLASSES = 2048;

    private static final int MOST_CORNERS = 24;
    private static final double[] LIFTS = {0, 0.05, 0.15, 0.3, 0.6, 1.2, 2.4};

    /** A further point must lower the mean outlet pressure by this much, in m. */
    private static final double WORTH_A_POINT = 0.02;

    private final double inflowRise;
    private final double steepest;

    /** The needs that no other covers, by rising flow and pressure. */
    private final List<RequiredOutlet> front = new ArrayList<>();

    private final double[] flows;
    private final double[] heights;

    /** The sums of cost, and of cost × flow, over the needs left of each flow; the last is over all. */
    private final double[] costs;

    private final double[] moments;

    /** @param inflowRise the greatest for a metre of outlet pressure, in m³/h */
    CurveFit(List<RequiredOutlet> needs, double inflowRise) {
        this.inflowRise = inflowRise;
        steepest = Control.Curve.SAFE_GAIN / Math.max(1e-6, inflowRise);
        findFront(candidates(needs));
        flows = corners();
        heights = new double[flows.length * LIFTS.length];
        double top = front.getLast().outlet();
        for (int i = 0; i < flows.length; i++) {
            double envelope = envelope(flows[i]);
            for (int lift = 0; lift < LIFTS.length; lift++) {
                heights[i * LIFTS.length + lift] = Math.min(top, RequiredOutlet.up(envelope + LIFTS[lift]));
            }
        }
        costs = new double[flows.length + 1];
        moments = new double[flows.length + 1];
        for (RequiredOutlet need : needs) {
            int found = Arrays.binarySearch(flows, need.flow());
            int next = found < 0 ? -found - 1 : found + 1;
            costs[next] += need.cost();
            moments[next] += need.cost() * need.flow();
        }
        Arrays.parallelPrefix(costs, Double::sum);
        Arrays.parallelPrefix(moments, Double::sum);
    }

    /** Returns the needs by rising flow, less most of those that a lower flow covers. Sorting a year of them is slow. */
    private static List<RequiredOutlet> candidates(List<RequiredOutlet> needs) {
        double greatest = 1;
        for (RequiredOutlet need : needs) {
            greatest = need.flow() > greatest ? need.flow() : greatest;
        }
        double scale = FLOW_CLASSES / greatest;
        double[] highestBelow = new double[FLOW_CLASSES + 2];
        Arrays.fill(highestBelow, -1);
        for (RequiredOutlet need : needs) {
            int above = (int) (scale * need.flow()) + 1;
            highestBelow[above] = need.outlet() > highestBelow[above] ? need.outlet() : highestBelow[above];
        }
        for (int i = 1; i < highestBelow.length; i++) {
            highestBelow[i] = Math.max(highestBelow[i], highestBelow[i - 1]);
        }
        List<RequiredOutlet> candidates = new ArrayList<>();
        for (RequiredOutlet need : needs) {
            if (need.outlet() > highestBelow[(int) (scale * need.flow())]) {
                candidates.add(need);
            }
        }
        candidates.sort(Comparator.comparingDouble(RequiredOutlet::flow));
        return candidates;
    }

    private void findFront(List<RequiredOutlet> needs) {
        for (RequiredOutlet need : needs) {
            if (front.isEmpty() || need.outlet() > front.getLast().outlet()) {
                while (!front.isEmpty()
                        && front.getLast().outlet()
                                <= need.outlet()
                                        - steepest
                                                * (need.flow() - front.getLast().flow())) {
                    front.removeLast();
                }
                front.add(need);
            }
        }
    }

    private double envelope(double flow) {
        double height = 0;
        for (RequiredOutlet need : front) {
            height = Math.max(height, need.outlet() - steepest * Math.max(0, need.flow() - flow));
        }
        return height;
    }

    /** Picks the needs that shape the front most: each is the furthest from the line through those before it. */
    private BitSet outline() {
        var chosen = new BitSet();
        chosen.set(0);
        chosen.set(front.size() - 1);
        while (chosen.cardinality() < Math.min(MOST_CORNERS, front.size())) {
            int furthest = 0;
            double most = -1;
            for (int i = chosen.nextClearBit(0); i < front.size(); i = chosen.nextClearBit(i + 1)) {
                RequiredOutlet left = front.get(chosen.previousSetBit(i));
                RequiredOutlet right = front.get(chosen.nextSetBit(i));
                double share = (front.get(i).flow() - left.flow()) / (right.flow() - left.flow());
                double off = Math.abs(front.get(i).outlet() - left.outlet() - share * (right.outlet() - left.outlet()));
                furthest = off > most ? i : furthest;
                most = Math.max(most, off);
            }
            chosen.set(furthest);
        }
        return chosen;
    }

    /** Returns the flows at which the envelope starts to climb toward a need, and those at which it reaches one. */
    private double[] corners() {
        return outline().stream()
                .mapToObj(i -> {
                    RequiredOutlet need = front.get(i);
                    double climb =
                            need.outlet() - (i == 0 ? 0 : front.get(i - 1).outlet());
                    return DoubleStream.of(
                            Math.max(0, Math.floor(100 * (need.flow() - climb / steepest)) / 100), need.flow());
                })
                .flatMapToDouble(Function.identity())
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * @param greatestFlow that was logged or is designed for, to which the curve runs on
     * @param highestNeed of any day, excluded or not
     */
    Control.Curve best(double greatestFlow, double highestNeed) {
        int places = heights.length;
        // By the number of points less one, and the place of the last: the cost up to it, and the point before it.
        double[][] least = new double[MOST_POINTS][places];
        int[][] before = new int[MOST_POINTS][places];
        Stream.of(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (int from = 0; from < places; from++) {
            least[0][from] = heights[from] * costs[from / LIFTS.length];
            extend(from, least, before);
        }
        double all = costs[flows.length];
        int points = 0;
        int last = places - 1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_POINTS; count++) {
            for (int end = places - 1; end >= 0; end--) {
                double cost = least[count][end]
                        + heights[end] * (all - costs[end / LIFTS.length])
                        + count * WORTH_A_POINT * all;
                if (heights[end] >= front.getLast().outlet() && cost < lowest - 1e-9 * all) {
                    lowest = cost;
                    points = count;
                    last = end;
                }
            }
        }
        int[] path = new int[points + 1];
        for (int count = points; count >= 0; last = before[count--][last]) {
            path[count] = last;
        }
        return new Control.Curve(
                        Doubles.of(path.length, i -> flows[path[i] / LIFTS.length]),
                        Doubles.of(path.length, i -> heights[path[i]]),
                        inflowRise)
                .runningOnTo(greatestFlow, highestNeed, steepest);
    }

    /** Tries each straight line from this place to one on its right. */
    private void extend(int from, double[][] least, int[][] before) {
        int left = from / LIFTS.length;
        double clearing = 0;
        int next = 0;
        for (int right = left + 1; right < flows.length; right++) {
            for (; next < front.size() && front.get(next).flow() <= flows[right]; next++) {
                RequiredOutlet need = front.get(next);
                if (need.flow() > flows[left]) {
                    clearing = Math.max(clearing, (need.outlet() - heights[from]) / (need.flow() - flows[left]));
                }
            }
            double cost = costs[right] - costs[left];
            double moment = moments[right] - moments[left] - flows[left] * cost;
            for (int to = right * LIFTS.length; to < (right + 1) * LIFTS.length; to++) {
                double slope = (heights[to] - heights[from]) / (flows[right] - flows[left]);
                // Rounding to the centimetre may steepen a line a little.
                if (slope >= clearing - 1e-12 && slope <= 1.02 * steepest) {
                    double added = heights[from] * cost + slope * moment;
                    for (int count = 1; count < MOST_POINTS; count++) {
                        if (least[count - 1][from] + added < least[count][to]) {
                            least[count][to] = least[count - 1][from] + added;
                            before[count][to] = from;
                        }
                    }
                }
            }
        }
    }
}
