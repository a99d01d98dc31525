package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.map.LayerKind;
import org.nightline.geo.Geometries;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** @param references those of the zones that outlines name */
record FeatureTable(
        Message label,
        String layer,
        LayerKind kind,
        List<Feature> features,
        Map<String, String> references,
        List<Finding> remarks)
        implements ImportTable {
    @Override
    public String summary() {
        return description().text();
    }

    private Message description() {
        return msg(
                "{table} is read as a layer of the kind “{kind}”, with {count, plural, one {# feature} other {# features}}.",
                label,
                kind.label(),
                features.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        return Table.of("features", label, features)
                .text("name", msg("Name"), Feature::name)
                .number(
                        "longitude",
                        msg("Longitude"),
                        Unit.NONE.decimals(5),
                        feature -> feature.shape().x())
                .number(
                        "latitude",
                        msg("Latitude"),
                        Unit.NONE.decimals(5),
                        feature -> feature.shape().y())
                .build();
    }

    @Override
    public void addTo(Destination project) {
        project.report(Finding.info(description()));
        if (kind == LayerKind.OUTLINES) {
            addOutlines(project);
            return;
        }
        Utility utility = LayerOwner.of(
                project,
                label,
                features.stream()
                        .map(feature -> new Feature("", feature.shape()))
                        .toList());
        var edits = new MapEdits(project.content().blocks(), utility);
        if (kind == LayerKind.POINTS) {
            edits.putPoints(layer, features);
        } else {
            edits.putBackground(layer, features);
        }
        project.changed(this, utility);
    }

    /** Several features that name one zone are its parts. */
    private void addOutlines(Destination project) {
        List<Feature> named = features.stream()
                .map(feature -> new Feature(knownName(project, feature.name()), feature.shape()))
                .toList();
        // Known zones take their outlines in any utility. Only a new zone needs to be given one.
        Utility ofNewZones = named.stream()
                        .allMatch(feature -> project.findZone(feature.name()).isPresent())
                ? project.owner()
                : LayerOwner.of(project, label, named);
        Map<Zone, List<Shape>> parts = new LinkedHashMap<>();
        for (Feature feature : features) {
            parts.computeIfAbsent(
                            project.zone(feature.name(), references.get(feature.name()), ofNewZones),
                            zone -> new ArrayList<>())
                    .add(feature.shape());
        }
        Map<Utility, Map<Zone, Shape>> outlines = new LinkedHashMap<>();
        parts.forEach((zone, shapes) -> {
            outlines.computeIfAbsent(zone.getUtility(), utility -> new LinkedHashMap<>())
                    .put(zone, Geometries.union(shapes));
            project.changed(this, zone);
        });
        outlines.forEach((utility, own) -> new MapEdits(project.content().blocks(), utility).putOutlines(layer, own));
    }

    /** Returns an outline's reference where only that finds its zone, and otherwise its name. */
    private String knownName(Destination project, String name) {
        return project.findZone(name).isEmpty()
                        && project.findZone(references.get(name)).isPresent()
                ? references.get(name)
                : name;
    }
}
