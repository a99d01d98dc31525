package org.nightline.hydraulics.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** Adds up the first 24 hours of a run. Volumes are in m³. A run that is shorter is scaled up to a day. */
public final class DaySums implements Simulation.Observer {
    /** An instant of the day: flows in m³/h, and the mean pressure in m. */
    public record Moment(
            long time,
            double demand,
            double emitted,
            double leakage,
            double supplied,
            double stored,
            double pressure) {}

    private final List<Moment> moments = new ArrayList<>();
    private final LoadedModel model;
    private final CutOffJunctions cutOffJunctions;
    private final BitSet everCutOff = new BitSet();
    private boolean balanced = true;
    private final List<double[]> pressures = new ArrayList<>();
    private final double[] lastLeaks;
    private final double[] leaked;
    private double[] peakPressures = {};
    private double peak = Double.NEGATIVE_INFINITY;

    public DaySums(LoadedModel model) {
        this.model = model;
        cutOffJunctions = new CutOffJunctions(model.network());
        lastLeaks = new double[model.lengths().length];
        leaked = new double[lastLeaks.length];
    }

    @Override
    public void observe(State state, boolean converged) {
        BitSet disconnected = cutOffJunctions.cutOffIn(state);
        balanced &= converged;
        if (state.time() < LocalClock.DAY) {
            everCutOff.or(disconnected);
        }
        if (!moments.isEmpty()) {
            double hours = hours(moments.getLast().time, state.time());
            for (int i = 0; i < leaked.length && hours > 0; i++) {
                leaked[i] += hours * Network.CFS * lastLeaks[i];
            }
        }
        System.arraycopy(state.leaked, 0, lastLeaks, 0, leaked.length);
        double demand = 0;
        double emitted = 0;
        double leakage = 0;
        double supplied = 0;
        double stored = 0;
        for (int i = 0; i < leaked.length; i++) {
            double drawn = state.demand[i];
            demand += drawn > 0 ? drawn : 0;
            supplied -= drawn < 0 ? drawn : 0;
            emitted += state.emitted[i];
            leakage += state.leaked[i];
        }
        for (int i = leaked.length; i < state.demand.length; i++) {
            if (state.network.nodes().get(i).tank.isPresent()) {
                stored += state.demand[i];
            } else {
                supplied -= state.demand[i];
            }
        }
        moments.add(new Moment(
                state.time(),
                Network.CFS * demand,
                Network.CFS * emitted,
                Network.CFS * leakage,
                Network.CFS * supplied,
                Network.CFS * stored,
                model.meanPressure(state, disconnected)));
        if (state.time() < LocalClock.DAY
                && (state.time() >= pressures.size() * (long) LocalClock.HOUR || demand > peak)) {
            double[] now = new double[leaked.length];
            Arrays.setAll(now, i -> disconnected.get(i) ? 0 : Network.FOOT * state.pressure(i));
            while (state.time() >= pressures.size() * (long) LocalClock.HOUR) {
                pressures.add(now);
            }
            if (demand > peak) {
                peak = demand;
                peakPressures = now;
            }
        }
    }

    private static double hours(long from, long to) {
        return (double) Math.max(0, Math.min(to, LocalClock.DAY) - from) / LocalClock.HOUR;
    }

    public List<Moment> moments() {
        return List.copyOf(moments);
    }

    public boolean isConnected(int node) {
        return !everCutOff.get(node);
    }

    public boolean converged() {
        return balanced;
    }

    public boolean isWholeDay() {
        return moments.getLast().time >= LocalClock.DAY;
    }
    /** Returns the time-weighted mean of a flow or a pressure. */
    public double mean(ToDoubleFunction<Moment> value) {
        return moments.size() == 1
                ? value.applyAsDouble(moments.getFirst())
                : IntStream.range(1, moments.size())
                                .mapToDouble(i -> value.applyAsDouble(moments.get(i - 1))
                                        * hours(moments.get(i - 1).time, moments.get(i).time))
                                .sum()
                        / hours(0, moments.getLast().time);
    }

    public double dailyLeakage() {
        return 24 * mean(Moment::leakage);
    }

    public double leakedAt(int junction) {
        return leaked[junction];
    }
    /** Returns the moment of least demand. */
    public Moment night() {
        return moments.stream()
                .filter(moment -> moment.time < LocalClock.DAY)
                .min(Comparator.comparingDouble(Moment::demand))
                .orElseThrow();
    }

    /** Returns the junctions' pressures in m at each hour that the run covers. A junction that is cut off has zero. */
    public List<double[]> hourlyPressures() {
        return List.copyOf(pressures);
    }

    public double meanPressureAt(int junction) {
        return pressures.stream().mapToDouble(hour -> hour[junction]).average().orElseThrow();
    }
    /** Returns the junctions with customers, since the pressure at a pump's suction or a tank's foot says nothing about service. */
    private IntStream served() {
        IntPredicate serves = i -> model.network().nodes().get(i).hasCustomers();
        return joined().filter(joined().anyMatch(serves) ? serves : i -> true);
    }

    /** Returns the junctions that are never cut off, or all of them where there are no such junctions. */
    private IntStream joined() {
        boolean all = everCutOff.cardinality() == leaked.length;
        return IntStream.range(0, leaked.length).filter(i -> all || !everCutOff.get(i));
    }
    /** Returns the critical point: the junction with customers whose pressure is lowest at peak demand. */
    public int critical() {
        return served().boxed()
                .min(Comparator.comparingDouble(i -> peakPressures[i]))
                .orElseThrow();
    }

    public double peakPressureAt(int junction) {
        return peakPressures[junction];
    }
    /** Returns the average zone point: the junction whose pressure stays nearest the mean through the day. */
    public int averageZonePoint() {
        int[] joined = joined().toArray();
        double length =
                IntStream.of(joined).mapToDouble(i -> model.lengths()[i] + 1e-9).sum();
        double[] misfit = new double[joined.length];
        for (double[] hour : pressures) {
            double mean = IntStream.of(joined)
                            .mapToDouble(i -> (model.lengths()[i] + 1e-9) * hour[i])
                            .sum()
                    / length;
            for (int k = 0; k < joined.length; k++) {
                misfit[k] += Math.abs(hour[joined[k]] - mean);
            }
        }
        return joined[Statistics.lowest(misfit)];
    }
}
