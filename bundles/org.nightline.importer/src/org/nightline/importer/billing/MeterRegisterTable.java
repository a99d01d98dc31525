package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.billing.MeterFiles;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.model.Zone;

/**
 * A meter register that has been read, and can be added to a project.
 *
 * @param zones each zone's meters, by its name in the file. That is empty text where the file has no column of zones
 */
record MeterRegisterTable(Sheet sheet, Map<String, Map<String, CustomerMeters.Meter>> zones, List<Finding> remarks)
        implements ImportTable {
    @Override
    public Message label() {
        return sheet.label();
    }

    @Override
    public String summary() {
        return tr(
                "This register lists {count, plural, one {# customer meter} other {# customer meters}}. Only the account id and the date of installation or age are stored.",
                zones.values().stream().mapToInt(Map::size).sum());
    }

    @Override
    public Table preview(DisplayUnits units) {
        return Table.of("register", msg("Meter register"), List.copyOf(zones.keySet()))
                .text("zone", msg("Zone"), zone -> zone)
                .number(
                        "meters",
                        msg("Meters"),
                        Unit.COUNT,
                        zone -> zones.get(zone).size())
                .build();
    }

    @Override
    public void addTo(Destination project) {
        List<Zone> known = Outline.zones(project.content().project());
        Map<Zone, Map<String, CustomerMeters.Meter>> placed = new LinkedHashMap<>();
        // A zone may stand in one file under both its name and its reference.
        named(project, known)
                .forEach((name, meters) -> placed.merge(project.zone(name, ""), meters, (first, next) -> {
                    var both = new HashMap<>(first);
                    both.putAll(next);
                    return both;
                }));
        List<String> repeated = new ArrayList<>();
        List<String> updated = new ArrayList<>();
        placed.forEach((zone, meters) -> {
            if (!MeterFiles.addRegister(
                    zone, meters, sheet.name(), project.content().blocks())) {
                repeated.add(zone.getName());
                return;
            }
            project.changed(this, zone);
            if (zone.getMeterFiles().size() > 1) {
                updated.add(zone.getName());
            }
        });
        List<String> unknown = placed.keySet().stream()
                .filter(zone -> !known.contains(zone))
                .map(Zone::getName)
                .toList();
        if (!known.isEmpty() && !unknown.isEmpty() && project.givenZone().isEmpty()) {
            project.report(Finding.warning(msg(
                            "These zones were not in the project, and were added as new, so check that their names are spelt correctly: {zones}.",
                            Outline.listed(unknown))
                    .at(label())));
        }
        if (!repeated.isEmpty()) {
            project.report(Finding.warning(msg(
                            "The meter register of {zones} has already been imported, so it is not added again.",
                            Outline.listed(repeated))
                    .at(label())));
        }
        if (!updated.isEmpty()) {
            project.report(Finding.info(msg(
                            "This file updates the meter register of {zones}. The earlier register still applies to the accounts that this file does not list, and applies to all again if this file is removed.",
                            Outline.listed(updated))
                    .at(label())));
        }
    }

    /** Returns the meters by the names of the zones that they go to. */
    private Map<String, Map<String, CustomerMeters.Meter>> named(Destination project, List<Zone> known) {
        Optional<String> given = project.givenZone();
        if (zones.size() == 1 && (given.isPresent() || zones.containsKey(""))) {
            String name = given.or(() -> known.stream()
                            .filter(only -> known.size() == 1)
                            .map(Zone::getName)
                            .findFirst())
                    .orElseThrow(() -> sheet.refusal(
                            OpenQuestion.ZONE.refusal(msg("The meter register does not say which zone it is for."))));
            return Map.of(name, zones.values().iterator().next());
        }
        if (given.isEmpty() || zones.isEmpty()) {
            return zones;
        }
        Optional<Zone> wanted = project.findZone(given.get());
        Map<String, Map<String, CustomerMeters.Meter>> chosen = new LinkedHashMap<>(zones);
        chosen.keySet()
                .retainAll(zones.keySet().stream()
                        .filter(name -> name.equalsIgnoreCase(given.get())
                                || wanted.isPresent() && wanted.equals(project.findZone(name)))
                        .toList());
        if (chosen.isEmpty()) {
            throw new Refusal(msg("{file} has no zone “{zone}”.", label(), given.get()));
        }
        return chosen;
    }
}
