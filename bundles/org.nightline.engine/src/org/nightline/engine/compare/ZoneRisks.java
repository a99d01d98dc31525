package org.nightline.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Role;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Finding;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.ResultSummary;

/** Finds the dangers in zones: new bursts, failed valves and pressures that are too low. */
public final class ZoneRisks {
    private ZoneRisks() {}

    /** Returns the risks that a filled portfolio already knows. */
    static List<Notice> known(Portfolio zones, boolean many) {
        return Stream.concat(
                        zones.rows().stream()
                                .flatMap(row -> zones.analyses().stream()
                                        .flatMap(analysis -> of(
                                                zones,
                                                row,
                                                analysis,
                                                row.summaries().get(analysis.id()),
                                                many))),
                        zones.slowAlerts().stream()
                                .filter(slow -> isRisk(slow.alert(), zones, slow.row()))
                                .map(slow -> Notice.of(slow.alert(), true, slow.row(), slow.analysis(), many)))
                .toList();
    }

    /** Returns the risks from the analyses of pressure, which are too slow to hold up the rest of an overview. */
    public static List<Notice> ofPressure(Portfolio zones, boolean many, Cancellation cancellation) {
        List<Notice> risks = new ArrayList<>();
        for (int i = 0; i < zones.rows().size(); i++) {
            cancellation.progress((double) i / zones.rows().size());
            Portfolio.Row row = zones.rows().get(i);
            Inputs zone = row.inputs();
            if (!zone.logged().has(Role.CRITICAL) && !zone.logged().has(Role.AZP)) {
                continue;
            }
            zone.context().catalog().quick(Level.ZONE).stream()
                    .filter(analysis -> analysis.roles().contains(Role.CRITICAL)
                            && !zones.analyses().contains(analysis))
                    .flatMap(
                            analysis -> of(zones, row, analysis, zone.summary(analysis, cancellation::requested), many))
                    .forEach(risks::add);
        }
        return risks;
    }

    private static Stream<Notice> of(
            Portfolio zones, Portfolio.Row row, Analysis analysis, ResultSummary summary, boolean many) {
        return Stream.concat(
                summary.alerts().stream()
                        .filter(alert -> isRisk(alert, zones, row))
                        .map(alert -> Notice.of(alert, true, row, analysis, many)),
                Stream.concat(
                                summary.risks().stream(),
                                summary.findings().stream().filter(Finding::isBreach))
                        .map(finding -> Notice.of(
                                finding.reworded(finding.wording().brief()), true, row, Optional.of(analysis), many)));
    }

    /** A failed valve stays a danger however old it is, whereas an old burst is part of the backlog. */
    private static boolean isRisk(Alert alert, Portfolio zones, Portfolio.Row row) {
        return !alert.mayBeLeak()
                || zones.latestDate()
                        .filter(today -> ZoneStatus.isNew(alert, row.inputs(), today))
                        .isPresent();
    }
}
