package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Main;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.map.LayerKind;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.model.Utility;

/** @param mains with the names of the zones that their rows give, in place of keys */
record MainsTable(Message label, String layer, List<Main> mains, List<Finding> remarks) implements ImportTable {
    @Override
    public String summary() {
        return tr(
                "This is a register of {count, plural, one {# main} other {# mains}}. It replaces any layer of mains with the same name.",
                mains.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        return Table.of("mains", label, mains)
                .text("pipe", msg("Pipe"), Main::id)
                .text("material", msg("Material"), Main::material)
                .number(
                        "diameter",
                        msg("Diameter"),
                        Main.MILLIMETRES,
                        main -> main.diameter().orElse(Double.NaN))
                .number(
                        "laid",
                        msg("Year laid"),
                        Unit.CALENDAR_YEAR,
                        main -> main.laid().isPresent() ? main.laid().getAsInt() : Double.NaN)
                .number("length", msg("Length"), Unit.HEIGHT, main -> 1000 * main.km())
                .build();
    }

    @Override
    public void addTo(Destination project) {
        Utility utility = LayerOwner.of(
                project,
                label,
                mains.stream()
                        .map(main -> new Feature(
                                main.zones().isEmpty()
                                        ? ""
                                        : main.zones().getFirst().zone(),
                                main.line()))
                        .toList());
        var edits = new MapEdits(project.content().blocks(), utility);
        List<Main> keyed = mains.stream()
                .map(main ->
                        main.in(main.zones().stream()
                                .flatMap(share -> edits
                                        .keyOf(project, share.zone(), main.line())
                                        .map(key -> new Main.Share(key, share.km()))
                                        .stream())
                                .toList()))
                .toList();
        edits.layers(LayerKind.MAINS).stream()
                .filter(old -> old.getName().equalsIgnoreCase(layer) && old.getFeatures() != mains.size())
                .forEach(old -> project.report(Finding.warning(msg(
                                "These mains replace the layer “{layer}”, which had {count, plural, one {# main} other {# mains}}.",
                                old.getName(),
                                old.getFeatures())
                        .at(label))));
        long repeated = mains.size() - mains.stream().map(Main::id).distinct().count();
        if (repeated > 0) {
            project.report(Finding.warning(msg(
                            "{count, plural, one {# main has} other {# mains have}} the id of an earlier one. All are counted, so check that none is listed twice.",
                            repeated)
                    .at(label)));
        }
        edits.supersede(keyed, layer);
        edits.putMains(layer, keyed);
        project.changed(this, utility);
        project.report(Finding.info(
                msg("{table} is read as {count, plural, one {# main} other {# mains}}.", label, mains.size())));
    }
}
