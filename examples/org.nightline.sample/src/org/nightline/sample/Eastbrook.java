package org.nightline.sample;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.nightline.core.Action;
import org.nightline.core.Remedy;
import org.nightline.core.savings.ActionKinds;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** A made-up utility whose programme is under way. Each zone's action has a different outcome. */
final class Eastbrook {
    private static final LocalDate APPROVED = LocalDate.of(2025, 4, 30);

    private Eastbrook() {}

    static void addTo(ProjectContent content) {
        Utility utility = Outline.addUtility(content.project(), "Eastbrook (synthetic)");
        utility.setReference("EAS");
        utility.setNotes(
                "A made-up utility with a programme under way. All its readings, bills and actions are generated.");
        Sample.set(
                utility,
                "currency=EUR waterCost=0.45 sellingPrice=1.6 setupCost=800 soundingCostPerKm=110 correlationCostPerKm=180 mainsRepairCost=2200 connectionRepairCost=700 baselineFrom=2025-01-01 baselineTo=2025-04-30 feePerCubicMetre=0.12");
        // Days are counted from 1 January, from 0.
        Zone brookside = add(
                utility,
                content,
                new SyntheticZone(
                                "Brookside",
                                2300,
                                56,
                                4,
                                "A survey in early summer found three leaks, and its saving is confirmed.")
                        .burst(-1, 138, 5)
                        .burst(-1, 146, 3)
                        .burst(-1, 155, 4)
                        .job(137, "100 mm main, Brook Street")
                        .job(145, "Service pipe, Weir Close")
                        .job(154, "Hydrant, Mill Race")
                        .rise(1.5));
        Actions.add(
                brookside, survey(131, 156, 7400, 250).withActual(work(131, 156).costing(7900)));
        Zone castle = add(
                utility,
                content,
                new SyntheticZone("Castle", 1900, 52, 14, "A survey in July saved much less than was forecast.")
                        .burst(-1, 196, 3)
                        .job(195, "Ferrule, Keep Lane"));
        Actions.add(
                castle, survey(180, 205, 6600, 190).withActual(work(187, 205).costing(6100)));
        Zone ferry = add(
                utility,
                content,
                new SyntheticZone(
                                "Ferry Road",
                                1500,
                                49,
                                3,
                                "A survey ended just before Christmas, so it is too early to tell what it saved.")
                        .burst(-1, 351, 6)
                        .job(350, "80 mm main, Slipway"));
        Actions.add(ferry, survey(334, 352, 5200, 120).withActual(work(341, 355).costing(5000)));
        Zone granary = add(
                utility,
                content,
                new SyntheticZone("Granary", 1700, 54, 10, "A survey was due in November, and has not started."));
        Actions.add(granary, survey(299, 317, 5900, 130));
        SyntheticTown.addTo(content, utility);
    }

    private static Zone add(Utility utility, ProjectContent content, SyntheticZone story) {
        story.addTo(utility, content);
        Zone zone = utility.getZones().getLast();
        zone.setReference("EAS-" + utility.getZones().size());
        return zone;
    }

    private static Action survey(int start, int finish, double cost, double dailySaving) {
        double lifeYears = 2;
        return Action.ofPlan(
                List.of(ActionKinds.SURVEY),
                msg("Leak detection and repair"),
                APPROVED,
                OptionalInt.of(APPROVED.getYear()),
                work(start, finish).costing(cost),
                new Action.Forecast(
                        new Remedy.Range(0.2 * dailySaving, dailySaving, 1.8 * dailySaving),
                        lifeYears,
                        0,
                        0.45 * 365 * lifeYears * dailySaving - cost));
    }

    private static Action.Work work(int start, int finish) {
        return Action.Work.between(APPROVED.withDayOfYear(start + 1), APPROVED.withDayOfYear(finish + 1));
    }
}
