package org.nightline.engine.run;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Actions;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * The actions of a utility's plan, ready to be stored as records.
 *
 * @param byZone the actions by the ids of their zones, in the plan's order
 */
public record Approval(Map<String, List<Action>> byZone) {
    /** Asks the installed planner, which may take long. */
    public static Approval of(Inputs utility, LocalDate today, Cancellation cancellation) {
        Catalog catalog = utility.context().catalog();
        return new Approval(catalog.planAnalysis()
                .flatMap(catalog::planner)
                .orElseThrow(() ->
                        new Refusal(msg("There is no plan to approve, because no planning analysis is installed.")))
                .actionsToApprove(utility, today, cancellation));
    }

    public boolean isEmpty() {
        return byZone.isEmpty();
    }

    public double cost() {
        return byZone.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Action::committedCost)
                .sum();
    }

    /** Stores all of the actions, or none. Call it within one edit. */
    public void storeIn(Utility utility) {
        Map<String, Zone> zones = utility.getZones().stream().collect(Collectors.toMap(Zone::getId, zone -> zone));
        if (!zones.keySet().containsAll(byZone.keySet())) {
            throw new Refusal(
                    msg("The plan cannot be approved, because one of its zones is no longer in the utility."));
        }
        byZone.values().stream()
                .flatMap(List::stream)
                .flatMap(action -> Actions.faultOf(action).stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new Refusal(fault);
                });
        byZone.forEach((id, actions) -> actions.forEach(action -> Actions.add(zones.get(id), action)));
    }
}
