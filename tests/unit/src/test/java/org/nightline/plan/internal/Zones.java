package org.nightline.plan.internal;

import java.util.List;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Remedy.Range;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Common;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plan.choice.PlanSettings;
import org.nightline.tests.Rig;

/** Zones and remedies for plans that are worked by hand. At 8%, the annuity factors are those of any interest table. */
final class Zones {
    static final double TWO = 1.783264746;
    static final double TEN = 6.710081399;
    /** A year of 1 m³/day, at 0.50. */
    static final double PRICE = 182.5;

    private Zones() {}

    static Remedy.Builder flow(String id, double daily, double cost) {
        return Remedy.ofFlow(id, id, new Range(daily / 2, daily, 1.5 * daily), 2)
                .costing(cost, 0);
    }

    static Remedy.Builder share(String id, double share, double cost) {
        return Remedy.ofShare(id, id, new Range(share, share, share), 10).costing(cost, 0);
    }

    static SnapshotBuilder zone(String name, double leakage, Remedy.Builder... remedies) {
        Remedies.Builder offer = Remedies.builder().leakage(leakage);
        List.of(remedies).forEach(remedy -> offer.add(remedy.build()));
        return SnapshotBuilder.zone(name).set(Common.WATER_COST, 0.5).remedies("team", offer.build());
    }

    static SnapshotBuilder town(SnapshotBuilder... zones) {
        SnapshotBuilder town = SnapshotBuilder.utility("Town");
        List.of(zones).forEach(zone -> town.addZone(zone.build()));
        return town;
    }

    static SnapshotBuilder budgets(SnapshotBuilder town, String text) {
        return town.set(PlanSettings.BUDGETS, PlanSettings.BUDGETS.parse(text, DisplayUnits.METRIC));
    }

    static Result run(SnapshotBuilder utility) {
        return new PlanAnalysis().run(utility.build(), Cancellation.NEVER);
    }

    static List<String> texts(Result result, String table, String column) {
        return ((Column.Texts) Rig.column(result, table, column)).values();
    }

    static String firstPage(SnapshotBuilder subject) {
        return String.join(
                " ",
                new PlanAnalysis()
                        .recommend(subject.build(), Cancellation.NEVER).orElseThrow().summary().stream()
                                .flatMap(passage -> passage.paragraphs().stream())
                                .toList());
    }
}
