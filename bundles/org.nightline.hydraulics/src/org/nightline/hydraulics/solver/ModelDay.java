package org.nightline.hydraulics.solver;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.inp.Action;
import org.nightline.hydraulics.inp.Status;

/** What a model's own run has at each hour of the clock: its use, its sources' heads, and the state of its links. */
public final class ModelDay implements Simulation.Observer {
    record Hour(double[] wanted, double[] head, Action[] actions) {}

    private final Hour[] hours = new Hour[24];

    @Override
    public void observe(State state, boolean converged) {
        Action[] actions = new Action[state.links.length];
        // A link that has not changed keeps one object, so that a solution can pass it over quickly.
        Arrays.setAll(
                actions,
                k -> state.differs(k, state.links[k].start)
                        ? new Action(state.status[k], state.setting[k])
                        : state.links[k].start);
        var now = new Hour(state.wanted.clone(), state.head.clone(), actions);
        // It holds from now on, until a later step replaces it.
        for (long hour = Math.ceilDiv(state.time, LocalClock.HOUR); hour < 24; hour++) {
            hours[(int) ((hour + state.network.options().clockStart / LocalClock.HOUR) % 24)] = now;
        }
    }

    /** Returns the mean demand of each junction, in the solver's units. */
    public double[] meanUse() {
        double[] mean = new double[hours[0].wanted.length];
        for (Hour hour : hours) {
            Arrays.setAll(mean, i -> mean[i] + hour.wanted[i] / hours.length);
        }
        return mean;
    }

    /** The same day, with each junction's use at its mean in every hour. */
    public ModelDay withMeanUse() {
        double[] mean = meanUse();
        return with(wanted -> mean);
    }

    /** The same day, with a factor on each junction's use. */
    public ModelDay withUseTimes(double[] factors) {
        return with(wanted -> IntStream.range(0, wanted.length)
                .mapToDouble(i -> factors[i] * wanted[i])
                .toArray());
    }

    private ModelDay with(UnaryOperator<double[]> use) {
        var changed = new ModelDay();
        Arrays.setAll(changed.hours, i -> new Hour(use.apply(hours[i].wanted), hours[i].head, hours[i].actions));
        return changed;
    }

    public boolean isAlwaysClosed(int link) {
        return Arrays.stream(hours).allMatch(hour -> hour.actions[link].status() == Status.CLOSED);
    }

    Hour at(int hour) {
        return hours[hour];
    }
}
