package org.nightline.locate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.hydraulics.inp.Network;
import org.nightline.locate.loggers.Covariance;
import org.nightline.locate.loggers.Mains;

/** The pipes in the order of their fit to the logged changes, by generalised least squares. */
final class Ranking {
    /** The pipes at the head of the list are solved in full, and no more than four times as many in all. */
    private static final int SOLVED = 40;
    /** The least error of each pipe's resistance, and that of the size of all the changes together, as shares. */
    private static final double RESISTANCE_ERROR = 0.3;

    private static final double SIZE_ERROR = 0.1;
    /** On the variance, which is itself estimated from a few days. */
    private static final double CAUTION = 1.5;
    /** The chance that the method's premises fail, and the leak is anywhere. */
    private static final double ANYWHERE = 0.05;
    /** The pipes that fit about as well are those that hold the leak with this chance. */
    private static final double SURE = 0.9;

    /**
     * @param fit from 100 for the best pipe to 0 for a middling one
     * @param cumulativeKm km, with this pipe
     * @param chance that the leak is on this pipe or one before it
     */
    record Suspect(int pipe, double fit, double cumulativeKm, double chance) {}

    /** A change that is no leak's: at one logger alone, or at all alike where the logger is −1. */
    record Shift(int logger) {}

    final List<Suspect> suspects = new ArrayList<>();
    final List<Shift> shifts = new ArrayList<>();
    private final Network network;
    private final PressureChanges changes;
    private final Signatures signatures;
    private final double sizeVariance;

    private final double[] misfits;
    private final double[][] remainders;
    private final List<Integer> order;
    private Covariance.Factored whitener = new Covariance(1).factor();
    private double[] logged = {};

    /** @param sizeError of the leak's flow, as a share of it */
    Ranking(Calibration calibration, PressureChanges changes, Signatures signatures, double sizeError) {
        this.changes = changes;
        this.signatures = signatures;
        network = calibration.model.network();
        double modelError = Math.max(RESISTANCE_ERROR, 2 * calibration.headLossError());
        sizeVariance = sizeError * sizeError + SIZE_ERROR * SIZE_ERROR;

        misfits = new double[network.links().size()];
        remainders = new double[misfits.length][];
        order = new ArrayList<>(Mains.pipes(network));
        rank(noise());
        for (int pass = 0; pass < 2 + shifts.size(); pass++) {
            Covariance covariance = noise();
            signatures.addModelError(covariance, order.getFirst(), modelError);
            shifts.forEach(shift -> covariance.add(100, pattern(shift)));
            rank(covariance);
            if (shifts.size() < Math.min(3, changes.loggers / 4)) {
                shift().ifPresent(shifts::add);
            }
        }
        list();
    }

    /** Returns the covariance of the noise, allowing for about half of the model's misfit to lie in its demands. */
    private Covariance noise() {
        Covariance covariance = changes.noise();
        covariance.add(0.25, signatures.misplacedUse());
        signatures.addErrorOfUsers(covariance);
        return covariance;
    }

    private void rank(Covariance covariance) {
        whitener = covariance.factor();
        logged = whitener.whiten(changes.values);
        order.forEach(this::fit);
        while (true) {
            order.sort(Comparator.<Integer>comparingDouble(pipe -> misfits[pipe])
                    .thenComparing(Comparator.naturalOrder()));
            List<Integer> rough = order.stream()
                    .limit(SOLVED)
                    .filter(pipe -> !signatures.isSolved(pipe))
                    .toList();
            if (rough.isEmpty() || order.stream().filter(signatures::isSolved).count() >= 4 * SOLVED) {
                return;
            }
            rough.forEach(signatures::solve);
            rough.forEach(this::fit);
        }
    }

    /** Twice the negative logarithm of the pipe's likelihood, with the size of the leak free within its error. */
    private void fit(int pipe) {
        double[] modelled = whitener.whiten(signatures.of(pipe));
        double strength = 1 + sizeVariance * Covariance.dot(modelled, modelled);
        double size = Math.max(0, (1 + sizeVariance * Covariance.dot(modelled, logged)) / strength);
        Arrays.setAll(modelled, i -> logged[i] - size * modelled[i]);
        remainders[pipe] = modelled;
        misfits[pipe] = Covariance.dot(modelled, modelled) + Math.pow(size - 1, 2) / sizeVariance + Math.log(strength);
    }

    private double[] pattern(Shift shift) {
        return IntStream.range(0, logged.length)
                .mapToDouble(i -> shift.logger < 0 || i % changes.loggers == shift.logger ? 1 : 0)
                .toArray();
    }

    /** Finds a change that a moved logger or valve would explain, and that would bias the whole ranking. */
    private Optional<Shift> shift() {
        double best = Math.min(misfits[order.getFirst()] / 2, misfits[order.getFirst()] - 40);
        Optional<Shift> found = Optional.empty();
        for (int logger = -1; logger < changes.loggers; logger++) {
            double[] pattern = whitener.whiten(pattern(new Shift(logger)));
            double size = Covariance.dot(pattern, pattern);
            for (int pipe : order) {
                double misfit = misfits[pipe] - Math.pow(Covariance.dot(pattern, remainders[pipe]), 2) / size;
                if (misfit < best && !shifts.contains(new Shift(logger))) {
                    best = misfit;
                    found = Optional.of(new Shift(logger));
                }
            }
        }
        return found;
    }

    /** Returns the variance that the best pipe leaves unexplained, as a multiple of the noise. It is 1 or more. */
    double excess() {
        double[] left = remainders[order.getFirst()];
        return Math.max(1, Covariance.dot(left, left) / Math.max(1, left.length - 2));
    }

    /** Returns how much better the best pipe fits than a rise of demand all over the zone, in the units of χ². */
    double advantageOverDemandRise() {
        return (Covariance.dot(logged, logged) - misfits[order.getFirst()]) / excess();
    }

    private void list() {
        double best = misfits[order.getFirst()];
        double middling = misfits[order.get(order.size() / 2)];
        double scale = 2 * CAUTION * excess();
        ToDoubleFunction<Integer> weight = pipe -> Mains.km(network, pipe) * Math.exp((best - misfits[pipe]) / scale);
        double weights = order.stream().mapToDouble(weight).sum();
        double mains = Mains.km(network);
        double cumulativeKm = 0;
        double found = 0;
        for (int pipe : order) {
            cumulativeKm += Mains.km(network, pipe);
            found += weight.applyAsDouble(pipe) / weights;
            suspects.add(new Suspect(
                    pipe,
                    100 * Math.max(0, 1 - (misfits[pipe] - best) / (middling - best + 1e-9)),
                    cumulativeKm,
                    (1 - ANYWHERE) * found + ANYWHERE * cumulativeKm / mains));
        }
    }

    /** Returns the search area: the leading pipes that together hold the leak with a probability of 90%. */
    List<Suspect> area() {
        return suspects.subList(
                0,
                1
                        + (int) suspects.stream()
                                .takeWhile(suspect -> suspect.chance < SURE)
                                .count());
    }

    List<Integer> areaPipes() {
        return area().stream().map(Suspect::pipe).toList();
    }

    /** Returns the pipes to list: the search area, and at least a quarter of the mains. */
    List<Suspect> listed() {
        double least = suspects.getLast().cumulativeKm / 4;
        return suspects.subList(
                0,
                Math.max(
                        area().size(),
                        1
                                + (int) suspects.stream()
                                        .takeWhile(suspect -> suspect.cumulativeKm < least)
                                        .count()));
    }

    /** Returns the changes that the model gives for the first suspect, in the order of the logged changes. */
    double[] modelledChanges() {
        return signatures.of(order.getFirst());
    }
}
