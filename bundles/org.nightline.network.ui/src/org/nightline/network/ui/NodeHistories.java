package org.nightline.network.ui;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.map.ColourScale;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Column;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.network.internal.EditableLink;

/** Reads the table of nodes, which holds every node at each report time in turn. */
final class NodeHistories {
    /** A prime, so that a sample of about this many rows does not keep meeting the same nodes. */
    private static final int SAMPLE = 9973;

    private final Table table;
    private final List<String> ids;

    NodeHistories(Result result) {
        table = result.table("nodes").orElseThrow();
        List<String> all = ((Column.Texts) table.column("node").orElseThrow()).values();
        Doubles hours = column("hour").values();
        ids = all.subList(0, (int) IntStream.range(0, all.size())
                .takeWhile(row -> hours.get(row) == hours.get(0))
                .count());
    }

    private Column.Numbers column(String id) {
        return (Column.Numbers) table.column(id).orElseThrow();
    }

    boolean has(String node) {
        return ids.contains(node);
    }

    int times() {
        return table.rows() / ids.size();
    }

    double hour(int time) {
        return column("hour").values().get(time * ids.size());
    }

    /** Returns the mean of a quantity at the junctions that end a link, or NaN where there are none. */
    double along(EditableLink link, String quantity, int time) {
        Doubles values = column(quantity).values();
        return link.ends().stream()
                .filter(end -> end.row() >= 0)
                .mapToDouble(end -> values.get(time * ids.size() + end.row()))
                .average()
                .orElse(Double.NaN);
    }

    /** Returns a scale for the whole run, so that a colour means the same at every time. */
    ColourScale scale(List<EditableLink> links, String quantity, DisplayUnits units) {
        int count = Math.min(SAMPLE, links.size() * times());
        return ColourScale.sequential(
                IntStream.range(0, count)
                        .mapToDouble(i -> along(links.get((int) ((long) i * links.size() / count)), quantity, (int)
                                ((long) i * SAMPLE % times()))),
                column(quantity).unit(),
                units);
    }

    Chart chart(String node) {
        int first = ids.indexOf(node);
        Doubles hours = history("hour", first);
        Trace.Style style = times() > 1 ? Trace.Style.LINE : Trace.Style.POINTS;
        return Chart.of(
                        "node",
                        msg("Node {id}", node),
                        new Axis(msg("Node {id}", node), Unit.NONE, Axis.Scale.HOURS, List.of()),
                        Axis.of(msg("Pressure"), Unit.PRESSURE))
                .right(Axis.fromZero(msg("Leakage"), Unit.FLOW))
                .add(Trace.of(msg("Pressure"), style, Ink.AZP, hours, history("pressure", first)))
                .add(Trace.of(msg("Leakage"), style, Ink.LEAKAGE, hours, history("leakage", first))
                        .onRight())
                .build();
    }

    private Doubles history(String quantity, int first) {
        Doubles all = column(quantity).values();
        return Doubles.of(times(), time -> all.get(time * ids.size() + first));
    }
}
