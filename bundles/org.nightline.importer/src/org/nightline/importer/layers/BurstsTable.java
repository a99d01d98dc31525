package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Feature;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.model.Utility;

/** @param bursts with the names of the zones that their rows give, in place of keys */
record BurstsTable(Message label, String layer, List<Burst> bursts, List<Finding> remarks) implements ImportTable {
    @Override
    public String summary() {
        return tr(
                "This is a list of {count, plural, one {# burst} other {# bursts}}. Each belongs to the pipe that it names, or else to the nearest within 30 m.",
                bursts.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        return Table.of("bursts", label, bursts)
                .text(
                        "reported",
                        msg("Date of report"),
                        burst -> burst.reported().map(LocalDate::toString).orElse(""))
                .text(
                        "repaired",
                        msg("Date of repair"),
                        burst -> burst.repaired().map(LocalDate::toString).orElse(""))
                .text("pipe", msg("Pipe"), Burst::pipe)
                .number(
                        "longitude",
                        msg("Longitude"),
                        Unit.NONE.decimals(5),
                        burst -> burst.place().isEmpty()
                                ? Double.NaN
                                : burst.place().x())
                .number(
                        "latitude",
                        msg("Latitude"),
                        Unit.NONE.decimals(5),
                        burst -> burst.place().isEmpty()
                                ? Double.NaN
                                : burst.place().y())
                .build();
    }

    @Override
    public void addTo(Destination project) {
        Utility utility = LayerOwner.of(
                project,
                label,
                bursts.stream()
                        .map(burst -> new Feature(burst.zone(), burst.place()))
                        .toList());
        var edits = new MapEdits(project.content().blocks(), utility);
        List<Burst> keyed = bursts.stream()
                .map(burst -> burst.linked(
                        OptionalInt.empty(),
                        edits.keyOf(
                                        project,
                                        burst.zone().isEmpty()
                                                ? project.givenZone().orElse("")
                                                : burst.zone(),
                                        burst.place())
                                .orElse("")))
                .toList();
        int added = edits.addBursts(layer, keyed);
        project.changed(this, utility);
        project.report(Finding.info(msg(
                "{table} is read as a list of bursts. {count, plural, =0 {None of them is new.} one {# burst is new.} other {# bursts are new.}}",
                label,
                Math.max(0, added))));
    }
}
