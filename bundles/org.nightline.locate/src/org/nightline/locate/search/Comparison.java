package org.nightline.locate.search;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.locate.loggers.Covariance;

/** Looks for the leak that would explain the {@link Change} between two periods. */
final class Comparison {
    /** The standard error of a known leak's flow, as a share of it. */
    private static final double SIZE_ERROR = 0.07;
    /** The χ² by which one explanation must beat another. */
    private static final double LEAD = 6;
    /** The χ² that noise alone leaves for each reading. It is under 1, since the errors are assumed generously. */
    private static final double NOISE = 0.4;

    /** The share of the usual evidence at which a second leak is allowed for. */
    private static final double SECOND = 0.6;
    /** The shares of the least flow and of the least explained misfit at which a rough fit is worth repeating in full. */
    private static final double NEARLY = 0.75;

    private static final int MOST_RIVALS = 3;

    /**
     * @param flow estimates the leak's flow on any day, from that day's readings alone
     * @param evidence the fall in χ²
     * @param neighbours the known leaks that have taken up much of its flow so far
     */
    record Sighting(
            Place place, double evidence, ToDoubleFunction<Day> flow, List<Day> before, List<Leak> neighbours) {}

    private final Knowledge known;
    private final SearchSettings settings;
    private final Change change;
    /** The change, with whatever was put down to an unlikely growth of known leaks. */
    private final double[] values;

    /** How far each known leak is taken to have changed, in m³/h. */
    private final Map<Leak, Double> changed = new LinkedHashMap<>();

    /** Changes that are not the leak that is sought, each at a size that it is unlikely to pass. */
    private final List<double[]> allowed = new ArrayList<>();

    /** @param sought a known leak that is to be placed afresh */
    Comparison(Knowledge known, List<Day> before, List<Day> after, Optional<Leak> sought) {
        this.known = known;
        settings = known.settings();
        change = new Change(known, before, after);
        values = change.values.clone();
        for (Leak leak : known.leaks()) {
            double was = Day.meanFlow(before, leak);
            double growth = change.growth(leak);
            if (was > 0 || growth > 0) {
                double[] signature = known.signatures().ofPipe(leak.place.pipe());
                double own = 0;
                if (sought.filter(leak::equals).isEmpty()) {
                    double most = mostGrowth(leak, was, growth);
                    boolean stopped = leak.end.isPresent() || after.getLast().flow(leak) < was / 2;
                    own = stopped ? growth : Math.clamp(growth, 0, most);
                    allowed.add(times(
                            SIZE_ERROR * was
                                    + (stopped ? SIZE_ERROR * Math.abs(growth) : 0)
                                    + (leak.sudden ? 2 * SIZE_ERROR : 1) * most,
                            signature));
                    changed.put(leak, own);
                }
                double excess = growth - own;
                Arrays.setAll(values, row -> values[row] + excess * signature[row]);
            }
        }
    }

    /** Returns how much a known leak is likely to have grown at most. More than that may be a new leak nearby. */
    private double mostGrowth(Leak leak, double was, double growth) {
        LocalDate first = change.before.getFirst().date;
        LocalDate last = change.before.getLast().date;
        if (leak.sudden || !last.isBefore(leak.steadyFrom)) {
            return Math.max(0, growth);
        }
        if (leak.reports.getFirst().time().toLocalDate().isAfter(first) || first.equals(last)) {
            return Math.max(0, growth) + known.leastLeak() / 2;
        }
        double rate =
                (change.before.getLast().flow(leak) - change.before.getFirst().flow(leak))
                        / ChronoUnit.DAYS.between(first, last);
        return Math.max(0, 2 * rate * ChronoUnit.DAYS.between(first, change.after.getLast().date));
    }

    private static double[] times(double factor, double[] pattern) {
        return Arrays.stream(pattern).map(each -> factor * each).toArray();
    }

    private Covariance covariance(Signatures signatures, double[] fitted) {
        Covariance covariance = change.covariance(signatures, fitted, changed);
        allowed.forEach(pattern -> covariance.add(1, pattern));
        return covariance;
    }

    /** Tells whether a fall in χ² explains enough of what is not noise. */
    private boolean explains(PipeFit fit, double strictness) {
        double drop = fit.drop(fit.best());
        return drop >= strictness * settings.leastExplained() * (fit.misfit - NOISE * change.readings());
    }

    /** Looks for a new leak. The model is solved only where the change is large enough to hold one. */
    Optional<Sighting> newLeak(DayModel model) {
        Covariance covariance = covariance(known.signatures(), values);
        // Further errors can only lower χ², so a quiet day ends here.
        if (Covariance.dot(values, covariance.factor().solve(values)) < settings.leastEvidence()) {
            return Optional.empty();
        }
        known.signatures()
                .addResistanceError(covariance, known.bands(), change.flowChanges(), settings.resistanceError());
        for (int round = 0; round <= MOST_RIVALS; round++) {
            Covariance.Factored factored = covariance.factor();
            if (Covariance.dot(values, factored.solve(values)) < settings.leastEvidence()) {
                return Optional.empty();
            }
            var fit = new PipeFit(known.signatures(), factored, values);
            Optional<double[]> rival = rival(fit);
            if (rival.isEmpty()) {
                if (fit.drop(fit.best()) < settings.leastEvidence()) {
                    return Optional.empty();
                }
                // A leak that is still too small to report must not hide a larger one.
                rival = fit.flow(fit.best()) < NEARLY * known.leastLeak()
                        ? Optional.of(ofAnySize(fit.best()))
                        : explains(fit, 1) ? Optional.empty() : secondLeak(covariance, fit);
            }
            if (rival.isEmpty()) {
                return explains(fit, NEARLY) ? withLeakInModel(model, fit) : Optional.empty();
            }
            allowed.add(rival.get());
            covariance.add(1, rival.get());
        }
        return Optional.empty();
    }

    private double[] ofAnySize(int pipe) {
        return times(known.meanUse(), known.signatures().ofPipe(pipe));
    }

    /** Where one leak leaves much unexplained, another may have grown at the same time. */
    private Optional<double[]> secondLeak(Covariance covariance, PipeFit first) {
        Covariance rest = covariance.copy();
        rest.add(1, ofAnySize(first.best()));
        var second = new PipeFit(known.signatures(), rest.factor(), values);
        return second.drop(second.best()) < SECOND * settings.leastEvidence()
                ? Optional.empty()
                : Optional.of(ofAnySize(second.best()));
    }

    /**
     * Returns another cause of the change that fits as well as any new leak: a logger that was moved, a valve that was turned,
     * or the repair of a leak that was not known. More flow all over a district may be a leak that the loggers cannot place,
     * so it has to fit better.
     */
    private Optional<double[]> rival(PipeFit fit) {
        Bands bands = known.bands();
        record Rival(double[] pattern, double drop) {}
        List<Rival> rivals = new ArrayList<>();
        double[] all = new double[values.length];
        for (int index = 0; index < bands.loggers + bands.districts; index++) {
            boolean logger = index < bands.loggers;
            double[] one = new double[values.length];
            for (int band = 0; band < Bands.COUNT; band++) {
                one[bands.pressureRow(band, index)] = logger ? 10 : known.meanUse();
                all[bands.pressureRow(band, index)] = logger ? 10 : 0;
            }
            rivals.add(new Rival(one, fit.drop(one) + (logger ? LEAD : -LEAD)));
        }
        rivals.add(new Rival(all, fit.drop(all) + LEAD));
        rivals.add(new Rival(ofAnySize(fit.bestRepair()), -fit.drop(fit.bestRepair())));
        return rivals.stream()
                .max(Comparator.comparingDouble(Rival::drop))
                .filter(rival -> rival.drop > Math.max(fit.drop(fit.best()), settings.leastEvidence()))
                .map(Rival::pattern);
    }

    /** A leak can be larger than the flow in its street, so the fit is repeated about a solution that has it. */
    private Optional<Sighting> withLeakInModel(DayModel model, PipeFit rough) {
        int pipe = rough.best();
        double flow = Math.min(rough.flow(pipe), known.meanUse());
        List<Conditions> conditions = Day.conditions(change.after);
        Map<Integer, Double> leaks = Day.leaks(change.after);
        double[] without = model.solve(conditions, leaks).values();
        leaks.merge(pipe, flow, Double::sum);
        Signatures signatures = model.linearise(conditions, leaks);
        double[] signature = signatures.ofPipe(pipe);
        double[] fitted = new double[values.length];
        Arrays.setAll(
                fitted,
                row -> values[row] - (signatures.solution().values()[row] - without[row]) + flow * signature[row]);
        return inFull(model, signatures, fitted).filter(seen -> seen.place.flow() >= known.leastLeak());
    }

    /** Places the sought leak afresh, from all that it has grown since the earlier period. */
    Optional<Sighting> placeAgain(DayModel model) {
        return inFull(model, model.linearise(Day.conditions(change.after), Day.leaks(change.after)), values);
    }

    private Optional<Sighting> inFull(DayModel model, Signatures signatures, double[] fitted) {
        if (Arrays.stream(signatures.solution().values()).anyMatch(Double::isNaN)
                || Arrays.stream(fitted).anyMatch(Double::isNaN)) {
            return Optional.empty();
        }
        Covariance covariance = covariance(signatures, fitted);
        Signatures earlier = model.linearise(Day.conditions(change.before), Day.leaks(change.before));
        signatures.addModelError(
                covariance, known.bands(), earlier, settings.resistanceError(), model.model.leakErrors);
        var fit = new PipeFit(signatures, covariance.factor(), fitted);
        if (fit.drop(fit.best()) < settings.leastEvidence() || !explains(fit, 1)) {
            return Optional.empty();
        }
        Place place = fit.place(settings.sameLeakKm());

        return Optional.of(new Sighting(
                place,
                fit.drop(fit.best()),
                flowByDay(fit.gauge(signatures.ofPipe(place.pipe()))),
                change.before,
                changed.keySet().stream()
                        .filter(leak -> change.growth(leak) - changed.get(leak) > place.flow() / 3)
                        .toList()));
    }

    private ToDoubleFunction<Day> flowByDay(double[] gauge) {
        double[] usual = Day.mean(change.before, day -> day.unexplained);
        return day -> {
            double flow = 0;
            for (int row = 0; row < usual.length; row++) {
                double part = gauge[row] * (day.unexplained[row] - usual[row]);
                flow += Double.isNaN(part) ? 0 : part;
            }
            // Known leaks nearby may have taken up a part of it.
            for (Map.Entry<Leak, Double> own : changed.entrySet()) {
                double growth = change.growth(own.getKey());
                if (growth > own.getValue()) {
                    flow += day.flow(own.getKey())
                            * (1 - own.getValue() / growth)
                            * Covariance.dot(
                                    gauge,
                                    known.signatures().ofPipe(own.getKey().place.pipe()));
                }
            }
            return flow;
        };
    }
}
