package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.model.Zone;

/** A list of repair jobs. */
public record JobTable(Message label, List<ZoneJob> entries, List<Finding> remarks) implements ImportTable {
    /** @param zone empty where the table names none */
    public record ZoneJob(String zone, RepairJob job) {}

    @Override
    public String summary() {
        return tr(
                "This table lists {count, plural, one {# repair job} other {# repair jobs}}. Each job is added to its zone, unless the zone already has that job.",
                entries.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        return Table.of("jobs", label(), entries)
                .text("zone", msg("Zone"), ZoneJob::zone)
                .date("date", msg("Date"), entry -> entry.job().date())
                .text("note", msg("Note"), entry -> entry.job().note())
                .build();
    }

    @Override
    public void addTo(Destination project) {

        Map<Zone, Integer> counts = new LinkedHashMap<>();
        for (ZoneJob entry : entries()) {
            Zone zone = project.zone(
                    entry.zone().isEmpty()
                            ? project.givenZone()
                                    .orElseThrow(() -> OpenQuestion.ZONE.refusal(msg(
                                            "{table} lists repair jobs, but has no column headed “Zone”.", label())))
                            : entry.zone(),
                    "");
            counts.merge(zone, Outline.addJob(zone, entry.job()) ? 1 : 0, Integer::sum);
        }
        counts.keySet().forEach(zone -> project.changed(this, zone));
        project.report(Finding.info(msg(
                "{table} is read as a list of repair jobs. {count, plural, =0 {None of them is new.} one {# job is new.} other {# jobs are new.}}",
                label(),
                counts.values().stream().mapToInt(Integer::intValue).sum())));
        List<String> unlogged = counts.keySet().stream()
                .filter(zone ->
                        zone.getCampaigns().isEmpty() && BoundaryMeters.of(zone).isEmpty())
                .map(Zone::getName)
                .toList();
        if (!unlogged.isEmpty()) {
            project.report(Finding.warning(msg(
                            "These zones have no readings yet, so check that their names are spelt correctly: {zones}.",
                            Outline.listed(unlogged))
                    .at(label())));
        }
    }
}
