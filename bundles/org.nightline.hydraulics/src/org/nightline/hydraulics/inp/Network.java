package org.nightline.hydraulics.inp;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Finding;

/**
 * A network model as its file gives it, in feet, seconds and cubic feet a second. EPANET's tolerances are in these
 * units, so working in them makes valves and pumps switch when they do there. Junctions come first among the nodes.
 *
 * @param notes what in the file is not simulated
 */
public record Network(
        Options options,
        List<Node> nodes,
        int junctions,
        List<Link> links,
        List<Control> controls,
        List<Rule> rules,
        List<Label> labels,
        List<Finding> notes) {
    /** A text on the model's map. */
    public record Label(double x, double y, String text) {}

    public static final double FOOT = 0.3048;
    /** In m³/h. */
    public static final double CFS = FOOT * FOOT * FOOT * 3600;
    /** Returns the index of the link with this id. */
    public Optional<Integer> link(String id) {
        return IntStream.range(0, links.size())
                .filter(k -> links.get(k).id.equals(id))
                .boxed()
                .findFirst();
    }

    /** Tells whether any control or rule acts on a link. */
    public boolean isControlled(int link) {
        return controls.stream().anyMatch(control -> control.link() == link)
                || rules.stream()
                        .flatMap(rule -> Stream.concat(rule.actions().stream(), rule.otherwise().stream()))
                        .anyMatch(action -> action.link() == link);
    }

    /** Returns the mean head of the highest reservoir. */
    public OptionalDouble sourceHead() {
        return nodes.stream()
                .skip(junctions)
                .filter(node -> node.tank.isEmpty())
                .mapToDouble(node -> node.elevation * node.meanFactor())
                .max();
    }
    /** Shares a value of each link among the junctions: half to each end, or all to one end where the other is not a junction. */
    public double[] spread(IntToDoubleFunction ofLink) {
        double[] shares = new double[junctions];
        for (int k = 0; k < links.size(); k++) {
            Link link = links.get(k);
            double share = ofLink.applyAsDouble(k) / (link.from < junctions && link.to < junctions ? 2 : 1);
            if (link.from < junctions) {
                shares[link.from] += share;
            }
            if (link.to < junctions) {
                shares[link.to] += share;
            }
        }
        return shares;
    }
}
