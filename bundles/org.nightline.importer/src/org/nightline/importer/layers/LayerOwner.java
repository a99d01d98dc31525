package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Shape;
import org.nightline.core.text.Message;
import org.nightline.geo.ZoneIndex;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.table.Destination;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Finds the utility that a layer belongs to, from the zones that it names and the outlines that it lies in. */
final class LayerOwner {
    /** With more of its rows than this in a second utility, a layer covers both. */
    private static final double STRAY_SHARE = 0.05;

    private LayerOwner() {}

    /**
     * Most rows must point to one utility, since a few may stray into a neighbour's outlines. No row may name a zone of
     * another. The layer is refused otherwise, unless the user has named the utility or there is only one.
     *
     * @param rows each with the name of its zone and its shape, either of which may be empty
     */
    static Utility of(Destination project, Message table, List<Feature> rows) {
        if (project.utilities().size() < 2) {
            return project.owner();
        }
        Map<Utility, Integer> counts = new HashMap<>();
        List<Utility> named = rows.stream()
                .map(Feature::name)
                .distinct()
                .flatMap(name -> utilityOfZone(project, name).stream())
                .distinct()
                .toList();
        for (Utility utility : project.utilities()) {
            var outlines = new ZoneIndex(new MapEdits(project.content().blocks(), utility).outlines());
            counts.put(utility, (int) rows.stream()
                    .filter(row -> utilityOfZone(project, row.name())
                            .map(utility::equals)
                            .orElseGet(() -> holds(outlines, row.shape())))
                    .count());
        }
        List<Utility> likely = project.utilities().stream()
                .filter(utility -> 2 * counts.get(utility) > rows.size())
                .toList();
        boolean sharedWithAnother = counts.values().stream()
                        .filter(count -> STRAY_SHARE * rows.size() < count)
                        .count()
                > 1;
        if (likely.size() != 1 || sharedWithAnother || !likely.containsAll(named)) {
            throw OpenQuestion.UTILITY_OF_LAYER.refusal(
                    msg("The project has several utilities, and the zones and places in this layer do not show which one it belongs to.")
                            .at(table));
        }
        return likely.getFirst();
    }

    private static Optional<Utility> utilityOfZone(Destination project, String name) {
        return (name.isEmpty() ? project.givenZone() : Optional.of(name))
                .flatMap(project::findZone)
                .map(Zone::getUtility);
    }

    private static boolean holds(ZoneIndex outlines, Shape shape) {
        return !shape.isEmpty() && outlines.zoneAt(shape.x(), shape.y()).isPresent();
    }
}
