package org.nightline.ui.internal.overview;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Role;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Recommendation;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.compare.Notice;
import org.nightline.engine.compare.Overview;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.ZoneFigures;
import org.nightline.engine.compare.ZoneRisks;
import org.nightline.engine.compare.ZoneStatus;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Recommendations;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;

/** What an overview is calculated from. It is taken on the UI thread, and its methods then run on any other. */
public final class OverviewSubjects {
    /** A project's overview gives the plans of only this many utilities. */
    static final int MOST_UTILITIES = 4;

    /** The recommendation for a zone or a utility. */
    public record Advice(ProjectNode subject, Recommendation recommendation) {}

    private final Portfolio zones;
    private final Portfolio utilities;
    private final boolean isZone;
    private final DisplayUnits units;

    /** The zone or utility that each row of the portfolios stands for. */
    private final Map<Portfolio.Row, ProjectNode> places = new IdentityHashMap<>();

    private final Map<ProjectNode, Inputs> advised = new LinkedHashMap<>();

    public OverviewSubjects(ProjectNode node) {
        zones = new Portfolio(node.catalog().ranking(Level.ZONE));
        utilities = new Portfolio(node.catalog().ranking(Level.UTILITY));
        isZone = node.element() instanceof Zone;
        units = node.units();
        for (Area area : Stream.<Area>concat(
                        node.project().model().getUtilities().stream(),
                        Outline.zones(node.project().model()).stream())
                .filter(area -> EcoreUtil.isAncestor(node.element(), area))
                .toList()) {
            Portfolio portfolio = area instanceof Zone ? zones : utilities;
            portfolio.add(area, node.project().context());
            places.put(portfolio.rows().getLast(), node.at(area));
            if (area == node.element() || area instanceof Utility) {
                advised.put(node.at(area), portfolio.rows().getLast().inputs());
            }
        }
    }

    public Overview overview(Cancellation cancellation) {
        return isZone ? Overview.ofZone(zones, cancellation) : Overview.ofZones(zones, utilities, units, cancellation);
    }

    /** Returns the map of the utility, if there is just one and it has a map. */
    public Optional<Chart> map(Cancellation cancellation) {
        return utilities.rows().size() == 1
                ? ZoneFigures.map(utilities.rows().getFirst().inputs(), cancellation)
                : Optional.empty();
    }

    /** Returns one more than is shown, if there are more. */
    public List<Advice> advice(Cancellation cancellation) {
        return advised.entrySet().stream()
                .filter(each -> Stream.concat(Stream.of(each.getValue()), each.getValue().parts().stream())
                        .anyMatch(part -> part.logged().has(Role.INFLOW)))
                .flatMap(each ->
                        Recommendations.of(each.getValue(), cancellation)
                                .map(advice -> new Advice(each.getKey(), advice))
                                .stream())
                .limit(MOST_UTILITIES + 1L)
                .toList();
    }

    /** Call it after {@link #overview}. */
    public List<Notice> pressureRisks(Cancellation cancellation) {
        return ZoneRisks.ofPressure(zones, !isZone, cancellation);
    }

    boolean hasInflow() {
        return zones.rows().stream().anyMatch(row -> row.inputs().logged().has(Role.INFLOW));
    }

    /** Tells whether any zone was searched for bursts, which cannot be done where the supply is intermittent. */
    boolean hasNightFlow() {
        return zones.rows().stream()
                .anyMatch(row -> row.inputs().logged().has(Role.INFLOW)
                        && zones.status(row).kind() != ZoneStatus.Kind.INTERMITTENT_SUPPLY);
    }

    /** Returns the line for a notice, which links to its cause. */
    Card.Line line(Notice notice, Tone usual, Tone urgent) {
        return Card.Line.linked(
                notice.isUrgent() ? urgent : usual,
                notice.subject().text(),
                notice.wording().text(),
                () -> Optional.ofNullable(places.get(notice.row()))
                        .filter(ProjectNode::exists)
                        .ifPresent(place -> Editors.reveal(place, notice.analysis(), notice.input())));
    }
}
