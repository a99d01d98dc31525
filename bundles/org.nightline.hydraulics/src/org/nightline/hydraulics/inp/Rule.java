package org.nightline.hydraulics.inp;

import java.util.List;

/** A rule: where its premises hold its actions are taken, and else its other ones. */
public record Rule(List<Premise> premises, List<LinkAction> actions, List<LinkAction> otherwise, double priority) {
    public enum Variable {
        TIME,
        CLOCKTIME,
        SYSTEM_DEMAND,
        DEMAND,
        HEAD,
        LEVEL,
        PRESSURE,
        FILLTIME,
        DRAINTIME,
        FLOW,
        SETTING,
        STATUS
    }

    public enum Relation {
        EQUAL,
        UNEQUAL,
        BELOW,
        AT_MOST,
        ABOVE,
        AT_LEAST
    }
    /**
     * @param value in the file's own units, or the ordinal of a status
     * @param scale from the solver's units to the file's
     */
    public record Premise(boolean or, Variable variable, int index, Relation relation, double value, double scale) {}
    /** @param isSetting whether it gives a number, rather than opens or closes */
    public record LinkAction(int link, Action action, boolean isSetting) {}
}
