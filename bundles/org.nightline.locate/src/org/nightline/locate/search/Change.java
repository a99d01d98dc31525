package org.nightline.locate.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nightline.locate.loggers.Covariance;

/** The change in the unexplained readings from one period to a later one, and the errors that it holds. */
final class Change {
    /** The variance of a reading that is missing. */
    private static final double UNKNOWN = 1e6;
    /** Of the root mean square of the changes, at each logger. */
    private static final double SIGNATURE_ERROR = 0.03;
    /** How far demand changes in four weeks: at all hours in proportion, and in one band alone. */
    private static final double SEASON = 0.1;

    private static final double BAND_SEASON = 0.03;
    /** How far a known leak changes on an ordinary day, as a share of the smallest that is reported. */
    private static final double DAILY_CHANGE = 0.15;
    /** The pipes of a known leak's area that stand for all of it. */
    private static final int SAMPLED_PIPES = 12;

    final List<Day> before;
    final List<Day> after;
    /** Zero where a reading is missing. */
    final double[] values;

    private final Knowledge known;
    private final Bands bands;
    private final double[] use;
    private final boolean[] missing;

    Change(Knowledge known, List<Day> before, List<Day> after) {
        this.known = known;
        this.before = before;
        this.after = after;
        bands = known.bands();
        use = Day.mean(before, day -> day.unexplained);
        values = Day.mean(after, day -> day.unexplained);
        missing = new boolean[values.length];
        for (int row = 0; row < values.length; row++) {
            missing[row] =
                    Double.isNaN(values[row] - use[row]) || !known.noise().knows(row);
            values[row] = missing[row] ? 0 : values[row] - use[row];
            use[row] = Double.isNaN(use[row]) ? 0 : use[row];
        }
    }

    int readings() {
        return (int)
                IntStream.range(0, missing.length).filter(row -> !missing[row]).count();
    }

    /** Returns how much more the later days give a leak than the earlier ones, in m³/h. */
    double growth(Leak leak) {
        return Day.meanFlow(after, leak) - Day.meanFlow(before, leak);
    }

    /** Returns the change of the model's flows, by band and then by link. */
    double[][] flowChanges() {
        double[][] changes = new double[Bands.COUNT][before.getFirst().flows[0].length];
        for (List<Day> days : List.of(before, after)) {
            double weight = (days == after ? 1.0 : -1.0) / days.size();
            for (Day day : days) {
                for (int band = 0; band < Bands.COUNT; band++) {
                    for (int k = 0; k < changes[band].length; k++) {
                        changes[band][k] += weight * day.flows[band][k];
                    }
                }
            }
        }
        return changes;
    }

    /**
     * Returns the covariance of the noise, of drift, and of the signatures of the known leaks that have changed.
     *
     * @param fitted the change that is to be explained
     */
    Covariance covariance(Signatures signatures, double[] fitted, Map<Leak, Double> changed) {
        Covariance covariance = known.noise().between(before.size(), after.size());
        double months =
                (after.getLast().date.toEpochDay() - before.getLast().date.toEpochDay()) / 28.0;
        List<double[]> parts = new ArrayList<>(List.of(fitted));
        for (Leak leak : changed.keySet()) {
            double growth = changed.get(leak);
            if (Math.abs(growth) > known.leastLeak() / 10) {
                parts.add(Arrays.stream(signatures.ofPipe(leak.place.pipe()))
                        .map(each -> growth * each)
                        .toArray());
                addPlaceError(covariance, signatures, leak.place, growth);
            }
        }
        double squares = 0;
        for (double[] part : parts) {
            for (int row = 0; row < part.length; row++) {
                squares += bands.isPressure(row) && !missing[row] ? part[row] * part[row] : 0;
            }
        }
        double own = SIGNATURE_ERROR * SIGNATURE_ERROR * squares / (Bands.COUNT * bands.loggers);
        double drift = months * Math.pow(known.settings().loggerDrift(), 2);
        for (int logger = 0; logger < bands.loggers; logger++) {
            for (int band = 0; band < Bands.COUNT; band++) {
                for (int other = 0; other <= band; other++) {
                    covariance.add(
                            bands.pressureRow(band, logger),
                            bands.pressureRow(other, logger),
                            drift + (band == other ? own : 0));
                }
            }
        }
        addSeason(covariance, months);
        for (int row = 0; row < missing.length; row++) {
            covariance.add(row, row, missing[row] ? UNKNOWN : 0);
        }
        return covariance;
    }

    /** A known leak that has changed may lie on another pipe of its area. */
    private static void addPlaceError(Covariance covariance, Signatures signatures, Place place, double growth) {
        double[] assumed = signatures.ofPipe(place.pipe());
        int stride = Math.ceilDiv(place.area().size(), SAMPLED_PIPES);
        for (int i = 0; i < place.area().size(); i += stride) {
            double[] other = signatures.ofPipe(place.area().get(i).pipe());
            Arrays.setAll(other, row -> other[row] - assumed[row]);
            covariance.add(growth * growth * stride / place.area().size(), other);
        }
    }

    private void addSeason(Covariance covariance, double months) {
        double[] demand = new double[Bands.COUNT];
        for (int district = 0; district < bands.districts; district++) {
            double[] pattern = new double[values.length];
            for (int band = 0; band < Bands.COUNT; band++) {
                int row = bands.flowRow(band, district);
                pattern[row] = use[row];
                demand[band] = Math.max(demand[band], use[row]);
                covariance.add(row, row, months * Math.pow(BAND_SEASON * use[row], 2));
            }
            covariance.add(months * SEASON * SEASON, pattern);
        }
        double drift = months * Math.pow(known.settings().demandDrift(), 2);
        double[] scales = new double[values.length];
        Arrays.setAll(scales, row -> demand[bands.bandOfRow(row)]);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance.add(
                        i,
                        j,
                        drift * scales[i] * scales[j] * known.movedDemand().get(i, j));
            }
        }
    }

    /**
     * Sets up the fit of how far each running leak has changed, beyond what the later days were given.
     *
     * @param large whether the flows have changed enough for the errors of the pipes to matter
     */
    LeakChanges changesOf(List<Leak> running, boolean large) {
        Map<Leak, Double> changed = new LinkedHashMap<>();
        running.forEach(leak -> changed.put(leak, large ? growth(leak) : 0));
        Covariance covariance = covariance(known.signatures(), values, changed);
        if (large) {
            known.signatures()
                    .addResistanceError(
                            covariance, bands, flowChanges(), known.settings().resistanceError());
        }
        Covariance.Factored factored = covariance.factor();
        double[][] white = running.stream()
                .map(leak -> factored.whiten(known.signatures().ofPipe(leak.place.pipe())))
                .toArray(double[][]::new);
        var normal = new Covariance(white.length);
        double[] change = factored.whiten(values);
        double[] right = new double[white.length];
        for (int i = 0; i < white.length; i++) {
            right[i] = Covariance.dot(white[i], change);
            for (int j = 0; j <= i; j++) {
                normal.add(i, j, Covariance.dot(white[i], white[j]));
            }
        }
        return new LeakChanges(normal, right, known.meanUse() / 10, DAILY_CHANGE * known.leastLeak());
    }
}
