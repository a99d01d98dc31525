package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.billing.BillingBlock;
import org.nightline.engine.billing.BillingEdits;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.billing.Days;
import org.nightline.engine.billing.Oddities;
import org.nightline.engine.billing.ZoneBilling;
import org.nightline.engine.project.Outline;
import org.nightline.engine.readings.Blocks;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.model.BillingBatch;
import org.nightline.model.Zone;

/**
 * Billing that has been read, and can be added to a project.
 *
 * @param unitSize what a value of 1 is in m³
 * @param zones each zone's entries, by its name in the file. Rows without a zone are under empty text
 */
record BillingTable(
        Sheet sheet, BillingKind kind, double unitSize, Map<String, BillingBlock.Packed> zones, List<Finding> remarks)
        implements ImportTable {
    private record Added(BillingBatch batch, ZoneBilling billing, Oddities oddities) {}

    @Override
    public Message label() {
        return sheet.label();
    }

    @Override
    public String summary() {
        return tr(
                "{kind, select, totals {Billed totals} readings {Customers' meter readings} other {Customers' bills}} for {zones, plural, one {# zone} other {# zones}}. They are set against the inflow on the NRW page.",
                kind,
                zones.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        Table.Builder<Map.Entry<String, BillingBlock.Packed>> table = Table.of(
                        "billing", kind.label(), List.copyOf(zones.entrySet()))
                .text("zone", msg("Zone"), Map.Entry::getKey);
        if (kind != BillingKind.TOTALS) {
            table.number(
                    "accounts",
                    msg("Accounts"),
                    Unit.COUNT,
                    zone -> zone.getValue().accounts());
        }
        return table.number(
                        "entries",
                        kind.label(),
                        Unit.COUNT,
                        zone -> zone.getValue().entries())
                .date(
                        "first",
                        msg("First day"),
                        zone -> Days.date(zone.getValue().firstDay()))
                .date("last", msg("Last day"), zone -> Days.date(zone.getValue().lastDay()))
                .build();
    }

    @Override
    public void addTo(Destination project) {
        Blocks blocks = project.content().blocks();
        boolean hadZones = !Outline.zones(project.content().project()).isEmpty();
        List<String> unknown = new ArrayList<>();
        List<String> repeated = new ArrayList<>();
        List<Added> added = new ArrayList<>();
        placed(project).forEach((name, packed) -> {
            if (hadZones
                    && project.findZone(name).isEmpty()
                    && project.givenZone().isEmpty()) {
                unknown.add(name);
            }
            Zone zone = project.zone(name, "");
            BillingBatch batch = BillingEdits.batchOf(packed, kind, unitSize, sheet.name(), blocks);
            batch.setReplacing(project.replaces());
            Predicate<BillingBatch> isSame = other -> other.getBlock().equals(batch.getBlock())
                    && other.getKind().equals(batch.getKind())
                    && other.getUnitSize() == unitSize;
            if (zone.getBilling().stream().anyMatch(isSame)
                    && (!project.replaces() || zone.getBilling().size() == 1)) {
                repeated.add(zone.getName());
                return;
            }
            zone.getBilling().removeIf(isSame);
            zone.getBilling().add(batch);
            added.add(new Added(batch, ZoneBilling.of(zone), new Oddities(zone.getName())));
            project.changed(this, zone);
        });
        List<String> totals = added.parallelStream()
                .map(each ->
                        BillingEdits.totalsWith(each.batch, each.billing, blocks, each.oddities, Cancellation.NEVER))
                .toList();
        var oddities = new Oddities("");
        for (int i = 0; i < added.size(); i++) {
            added.get(i).batch.getZone().setBillingTotals(totals.get(i));
            oddities.addAll(added.get(i).oddities);
        }
        oddities.of(Oddities.Kind.DIFFERENT).ifPresent(cases -> project.differs(cases.count()));
        BillingFindings.of(oddities, kind, project.replaces()).forEach(finding -> report(project, finding));
        reportZones(project, unknown, repeated, added);
    }

    private void report(Destination project, Finding finding) {
        project.report(finding.reworded(finding.wording().at(label())));
    }

    private void reportZones(Destination project, List<String> unknown, List<String> repeated, List<Added> added) {
        if (!unknown.isEmpty()) {
            report(
                    project,
                    Finding.warning(
                            msg(
                                            "The project had no {count, plural, one {zone {names}, so it was} other {zones {names}, so they were}} added as new.",
                                            unknown.size(),
                                            Outline.listed(unknown))
                                    .followedBy(
                                            msg(
                                                    "If an unknown name is another spelling of an existing zone, move its billing to that zone."))));
        }
        if (!repeated.isEmpty()) {
            report(
                    project,
                    Finding.warning(msg(
                            "The billing of {zones} has already been imported, so it is not added again.",
                            Outline.listed(repeated))));
        }
        if (added.stream()
                .anyMatch(each -> each.billing.parts().stream()
                        .anyMatch(part -> (part.kind() == BillingKind.TOTALS) != (kind == BillingKind.TOTALS)))) {
            report(
                    project,
                    Finding.info(
                            msg(
                                    "Where a month has both a zone's total and its customers' bills, only the total is used.")));
        }
    }

    /** Returns the entries by the names of the zones that they go to. */
    private Map<String, BillingBlock.Packed> placed(Destination project) {
        Optional<String> given = project.givenZone();
        Map<String, BillingBlock.Packed> placed = new LinkedHashMap<>(zones);
        if (placed.size() == 1 && (given.isPresent() || placed.containsKey(""))) {
            List<Zone> all = Outline.zones(project.content().project());
            String name = given.or(
                            () -> all.size() == 1 ? Optional.of(all.getFirst().getName()) : Optional.empty())
                    .orElseThrow(() -> sheet.refusal(
                            OpenQuestion.ZONE.refusal(msg("The billing does not say which zone it is for."))));
            return Map.of(name, placed.values().iterator().next());
        }
        if (given.isPresent() && !placed.isEmpty()) {
            Optional<Zone> wanted = project.findZone(given.get());
            placed.keySet()
                    .removeIf(name -> !name.equalsIgnoreCase(given.get())
                            && (wanted.isEmpty() || !project.findZone(name).equals(wanted)));
            if (placed.isEmpty()) {
                throw new Refusal(msg("{file} has no zone “{zone}”.", label(), given.get()));
            }
        }
        Optional.ofNullable(placed.remove(""))
                .ifPresent(lost -> report(
                        project,
                        Finding.warning(msg(
                                "{count, plural, one {# bill or reading names no zone, and is} other {# bills or readings name no zone, and are}} left out. If those customers are in a zone, its NRW is overstated.",
                                lost.entries()))));
        return placed;
    }
}
