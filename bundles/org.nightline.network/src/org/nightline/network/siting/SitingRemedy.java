package org.nightline.network.siting;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Severity;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Offers the plan the proposed valves, as a share of the zone's leakage. They exclude any other pressure management. */
final class SitingRemedy {
    static final Message TITLE = msg("PRVs sited on the network model").coded("Site valves");

    private SitingRemedy() {}

    static Remedies of(Snapshot zone, Siting siting) {
        Layout best = siting.best();
        if (!siting.problem().doubts.isEmpty()) {
            return Remedies.builder()
                    .lacking(Finding.info(msg(
                            "No PRVs are sited, because the hydraulic solution of the network model failed a check.")))
                    .build();
        }
        if (!best.changesAnything()) {
            return Remedies.NONE;
        }
        var results = new SitingResults(zone, siting);
        // Leakage goes as pressure to the power N1, so what is left goes as this share to the power of N1's error.
        double left = 1 - siting.share(best);
        Message valves = msg(
                "The scheme has {prvs, plural, =0 {no new PRV} one {# new PRV} other {# new PRVs}}, {closed, plural, =0 {no closed boundary valve} one {# closed boundary valve} other {# closed boundary valves}} and {reset, plural, =0 {no reset PRV} one {# reset PRV} other {# reset PRVs}}.",
                best.prvs().size(),
                best.closures().size(),
                best.reset().size());
        Remedy.Builder remedy = Remedy.ofShare(
                        ActionKinds.SITED_PRVS,
                        TITLE,
                        new Remedy.Range(1 - Math.sqrt(left), 1 - left, 1 - Math.pow(left, 1.5)),
                        zone.get(Discounting.YEARS))
                .costing(Siting.cost(zone, best).orElseThrow(), best.prvs().size() * zone.get(SitingSettings.UPKEEP))
                .statedSaving(siting.saving(best))
                .note(valves)
                .subjectTo(
                        msg(
                                "The sited PRVs are subject to pressure logging, because their settings rest on the network model alone."))
                .assuming(
                        msg(
                                "The savings of sited PRVs allow for a leakage exponent N1 from half to one and a half times that of the network model."))
                .assuming(SitingFindings.NO_FIRE_FLOW)
                .evidence(new Recommendation.Passage(
                        TITLE,
                        List.of(Message.sentences(
                                valves,
                                msg(
                                        "In the network model, every junction with customers keeps at least {minimum}, or its present lowest pressure where that is already lower.",
                                        zone.units().quantity(zone.get(ServiceLevels.MINIMUM), Unit.PRESSURE)))),
                        results.figures().stream().filter(Figure::isHeadline).toList(),
                        List.of(results.valves()),
                        List.of(new SitingMap(siting, zone.units()).chart(), results.curve())));
        new SitingFindings(zone, siting)
                .all().stream()
                        .filter(finding -> finding.severity() != Severity.INFO)
                        .forEach(finding -> remedy.caveat(finding.wording()));
        if (siting.isOnTopOfChanges()) {
            remedy.caveat(SitingFindings.ON_TOP);
        }
        return Remedies.builder().add(remedy.build()).build();
    }
}
