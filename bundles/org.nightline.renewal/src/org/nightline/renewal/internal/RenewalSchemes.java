package org.nightline.renewal.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Main;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Table;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** Joins neighbouring mains whose renewal pays into schemes, and values them. */
final class RenewalSchemes {
    /** A crew is not sent out for less. */
    static final double LEAST_KM = 0.1;
    /** Ends that agree to this many parts of a degree, about a metre, are one place. */
    private static final double PLACES_A_DEGREE = 1e5;

    /**
     * Connected mains, or their parts in one zone.
     *
     * @param bursts expected in a year
     * @param dailySaving in m³/day
     * @param yearlyGain the repairs and damage that are avoided, without the value of the water
     */
    record RenewalScheme(
            List<Main> mains,
            double km,
            double cost,
            double bursts,
            double dailySaving,
            double yearlyGain,
            double netPresentValue) {
        static RenewalScheme sum(List<RenewalScheme> schemes) {
            ToDoubleFunction<ToDoubleFunction<RenewalScheme>> total =
                    value -> schemes.stream().mapToDouble(value).sum();
            return new RenewalScheme(
                    schemes.stream().flatMap(scheme -> scheme.mains.stream()).toList(),
                    total.applyAsDouble(RenewalScheme::km),
                    total.applyAsDouble(RenewalScheme::cost),
                    total.applyAsDouble(RenewalScheme::bursts),
                    total.applyAsDouble(RenewalScheme::dailySaving),
                    total.applyAsDouble(RenewalScheme::yearlyGain),
                    total.applyAsDouble(RenewalScheme::netPresentValue));
        }
    }

    private final List<Rows.Row> prices;
    private final double burstCost;
    private final double burstLoss;
    private final double background;
    private final double waterCost;
    /** The present value of 1 a year while a new main lasts, and of what is left of each 1 that it cost. */
    private final double annuity;

    private final double residual;

    /** @param subject must have every price: see {@link #missingPrices} */
    RenewalSchemes(Snapshot subject) {
        prices = subject.get(RenewalSettings.COST);
        burstCost = subject.get(Survey.MAINS_REPAIR) + subject.get(RenewalSettings.DAMAGE);
        burstLoss = subject.get(RenewalSettings.BURST_LOSS);
        background = subject.get(RenewalSettings.BACKGROUND) * 24 / 1000;
        waterCost = Common.waterCost(subject).orElseGet(() -> subject.get(Common.WATER_COST));
        double life = subject.get(RenewalSettings.LIFE);
        double[] factors = Discounting.factors(subject);
        annuity = IntStream.range(0, factors.length)
                .mapToDouble(year -> factors[year] * Math.clamp(life - year, 0, 1))
                .sum();
        residual = factors[factors.length - 1] * Math.max(0, 1 - factors.length / life);
    }

    static List<Setting<?>> missingPrices(Snapshot subject) {
        List<Setting<?>> missing = new ArrayList<>();
        Stream.<Setting<?>>of(RenewalSettings.COST, Survey.MAINS_REPAIR)
                .filter(price -> subject.find(price).isEmpty())
                .forEach(missing::add);
        if (Common.waterCost(subject).isEmpty()) {
            missing.add(Common.WATER_COST);
        }
        return missing;
    }

    /**
     * Returns the schemes that pay, the best first.
     *
     * @param zone the key of the zone whose part of each main counts, or empty for whole mains
     */
    List<RenewalScheme> of(UtilityMap map, BurstForecast forecast, Optional<String> zone) {
        List<RenewalScheme> paying = zone.map(key -> map.mainsIn(key).stream())
                .orElseGet(() -> IntStream.range(0, map.mains().size()).boxed())
                .flatMap(index -> {
                    Main main = map.mains().get(index);
                    return alone(main, zone.map(main::kmIn).orElse(main.km()), forecast.rates[index]).stream();
                })
                .filter(scheme -> scheme.netPresentValue > 0)
                .toList();
        return joined(paying).stream()
                .filter(scheme -> scheme.km >= LEAST_KM)
                .sorted(Comparator.comparingDouble(RenewalScheme::netPresentValue)
                        .reversed())
                .toList();
    }

    boolean hasPrice(Main main) {
        return RenewalSettings.costPerKm(prices, main.diameter()).isPresent();
    }

    private Optional<RenewalScheme> alone(Main main, double km, double rate) {
        return RenewalSettings.costPerKm(prices, main.diameter()).stream()
                .boxed()
                .findFirst()
                .map(price -> {
                    double bursts = rate * km;
                    double daily = bursts * burstLoss / 365 + km * background;
                    double gain = bursts * burstCost;
                    double cost = price * km;
                    return new RenewalScheme(
                            List.of(main),
                            km,
                            cost,
                            bursts,
                            daily,
                            gain,
                            annuity * (gain + 365 * daily * waterCost) - cost * (1 - residual));
                });
    }

    private static List<RenewalScheme> joined(List<RenewalScheme> single) {
        int[] parent = IntStream.range(0, single.size()).toArray();
        Map<List<Long>, Integer> atPlace = new HashMap<>();
        for (int i = 0; i < single.size(); i++) {
            for (double[] part : single.get(i).mains.getFirst().line().parts()) {
                for (int end : new int[] {0, part.length - 2}) {
                    Integer met = atPlace.putIfAbsent(
                            List.of(
                                    Math.round(part[end] * PLACES_A_DEGREE),
                                    Math.round(part[end + 1] * PLACES_A_DEGREE)),
                            i);
                    if (met != null) {
                        parent[root(parent, i)] = root(parent, met);
                    }
                }
            }
        }
        Map<Integer, List<RenewalScheme>> schemes = new LinkedHashMap<>();
        IntStream.range(0, single.size())
                .forEach(i -> schemes.computeIfAbsent(root(parent, i), key -> new ArrayList<>())
                        .add(single.get(i)));
        return schemes.values().stream().map(RenewalScheme::sum).toList();
    }

    private static int root(int[] parent, int start) {
        int at = start;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    static Table table(List<RenewalScheme> schemes) {
        return Table.of("schemes", msg("Renewal schemes"), schemes)
                .text(
                        "pipes",
                        msg("Pipes"),
                        scheme -> scheme.mains.stream().map(Main::id).collect(Collectors.joining(", ")))
                .number("length", msg("Length"), Unit.LENGTH, RenewalScheme::km)
                .number("cost", msg("Cost"), Unit.MONEY.significant(3), RenewalScheme::cost)
                .number("expectedBursts", msg("Expected bursts per year"), Unit.NONE, RenewalScheme::bursts)
                .number(
                        "dailySaving",
                        msg("Water saving"),
                        Unit.DAILY_VOLUME.significant(2),
                        RenewalScheme::dailySaving)
                .number(
                        "netPresentValue",
                        msg("Net present value (NPV)"),
                        Unit.MONEY.significant(2),
                        RenewalScheme::netPresentValue)
                .whenEmpty(
                        msg("No length of 100 m or more bursts often enough for its renewal to pay at these prices."))
                .build();
    }
}
