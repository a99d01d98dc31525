package org.nightline.hydraulics.solver;

import org.nightline.hydraulics.inp.Status;

/** A copy of one solved instant, from which another solution can start. It is in feet and cubic feet a second. */
public final class FrozenState {
    private final long time;
    private final double[] head;
    private final double[] flow;
    private final double[] demand;
    private final double[] wanted;
    private final double[] emitted;
    private final double[] leaked;
    private final double[] setting;
    private final Status[] status;

    public FrozenState(State state) {
        time = state.time;
        head = state.head.clone();
        flow = state.flow.clone();
        demand = state.demand.clone();
        wanted = state.wanted.clone();
        emitted = state.emitted.clone();
        leaked = state.leaked.clone();
        setting = state.setting.clone();
        status = state.status.clone();
    }

    void restore(State state) {
        state.time = time;
        System.arraycopy(head, 0, state.head, 0, head.length);
        System.arraycopy(flow, 0, state.flow, 0, flow.length);
        System.arraycopy(demand, 0, state.demand, 0, demand.length);
        System.arraycopy(wanted, 0, state.wanted, 0, wanted.length);
        System.arraycopy(emitted, 0, state.emitted, 0, emitted.length);
        System.arraycopy(leaked, 0, state.leaked, 0, leaked.length);
        System.arraycopy(setting, 0, state.setting, 0, setting.length);
        System.arraycopy(status, 0, state.status, 0, status.length);
    }

    public double head(int node) {
        return head[node];
    }

    public double flow(int link) {
        return status[link].isClosed() ? 0 : flow[link];
    }

    public Status status(int link) {
        return status[link];
    }

    /** Returns a valve's setting, which is not a number while the valve is fixed open or closed. */
    public double setting(int link) {
        return setting[link];
    }

    public double leaked(int junction) {
        return leaked[junction];
    }

    /** Returns the flow into a tank or reservoir. */
    public double filling(int node) {
        return demand[node];
    }
}
