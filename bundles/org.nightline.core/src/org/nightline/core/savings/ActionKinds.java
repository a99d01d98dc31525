package org.nightline.core.savings;

import java.util.List;
import java.util.Set;
import org.nightline.core.Action;

/** Tells kinds of action apart by their remedies' ids, which projects store and which therefore never change. */
public final class ActionKinds {
    public static final String SURVEY = "repair";
    /** A pressure-reducing valve whose control is not given. */
    public static final String ANY_PRV = "valve";

    /** Pressure-reducing valves that were placed on a network model. */
    public static final String SITED_PRVS = "sitedValves";

    private static final Set<String> PRESSURE =
            Set.of(ANY_PRV, SITED_PRVS, "fixed", "time", "flow", "remote", "valveRepair");

    private ActionKinds() {}

    public static boolean isSurvey(Action action) {
        return action.remedies().equals(List.of(SURVEY));
    }

    public static boolean lowersPressure(String remedy) {
        return PRESSURE.contains(remedy);
    }

    public static boolean lowersPressure(Action action) {
        return action.remedies().stream().anyMatch(ActionKinds::lowersPressure);
    }
}
