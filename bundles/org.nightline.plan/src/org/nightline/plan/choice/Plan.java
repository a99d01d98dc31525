package org.nightline.plan.choice;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.TopDownLosses;
import org.nightline.core.units.Unit;

/** The actions for a utility's budgets. The years are chosen in turn, each from what the years before have left. */
public final class Plan {
    public final Budgets budgets;
    public final List<ZoneChoices> zones;
    public final ForcedDecisions decisions;
    public final boolean isOnLow;
    /** The recorded actions whose effect the readings do not show yet, valued as today's options are. */
    public final List<PlanOption> approved = new ArrayList<>();

    public final List<YearPlan> years = new ArrayList<>();
    /** The chosen options by year, with the best value for money first. */
    public final List<PlanOption> actions = new ArrayList<>();

    private final Map<String, ZoneChoices> byId = new HashMap<>();
    private final List<Map<String, ZoneYear>> choicesByYear = new ArrayList<>();
    private final Snapshot input;

    /** @param input a utility, or a zone by itself */
    public static Plan of(Snapshot input, Cancellation cancellation) {
        List<Snapshot> subjects = input.level() == Level.ZONE ? List.of(input) : input.zones();
        var done = new AtomicInteger();
        // The remedies come first: they unpack the readings on all cores, and then the project's date costs nothing.
        List<Map<String, Remedies>> offers = subjects.parallelStream()
                .map(zone -> {
                    cancellation.progress((double) done.getAndIncrement() / subjects.size());
                    return zone.remedies(cancellation);
                })
                .toList();
        var budgets = new Budgets(input);
        String currency = input.units().currency();
        List<ZoneChoices> zones = withinAudit(
                input,
                IntStream.range(0, subjects.size())
                        .parallel()
                        .mapToObj(i -> ZoneChoices.of(
                                subjects.get(i), offers.get(i), currency, budgets, cancellation::requested))
                        .toList(),
                cancellation);
        return new Plan(input, budgets, zones, ForcedDecisions.of(input, zones), cancellation);
    }

    private Plan(
            Snapshot input,
            Budgets budgets,
            List<ZoneChoices> zones,
            ForcedDecisions decisions,
            Cancellation cancellation) {
        this.input = input;
        this.budgets = budgets;
        this.zones = zones;
        this.decisions = decisions;
        isOnLow = input.get(PlanSettings.PLAN_ON).equals(PlanSettings.LOW);
        for (ZoneChoices zone : zones) {
            byId.put(zone.id(), zone);
            approved.addAll(pendingIn(zone));
        }
        for (int year = 0; year < budgets.years(); year++) {
            choose(year, cancellation);
        }
    }

    private static List<ZoneChoices> withinAudit(Snapshot input, List<ZoneChoices> all, Cancellation cancellation) {
        double factor = CountedLeakage.shareAllowed(
                all.stream().mapToDouble(zone -> zone.leakage().most()).sum(),
                input.level() == Level.ZONE ? Optional.empty() : TopDownLosses.of(input, cancellation));
        return all.stream().map(zone -> zone.scaled(factor)).toList();
    }

    private static List<PlanOption> pendingIn(ZoneChoices zone) {
        List<PlanOption> valued = new ArrayList<>();
        zone.commitments().stream()
                .filter(taken -> !taken.pending().isEmpty() || taken.action().isOpen())
                .sorted(Comparator.comparingDouble(Commitment::start))
                .forEach(taken -> valued.add(new Valuation(zone, (int) Math.max(0, taken.start()), valued)
                        .of(taken.pending(), taken.action().committedCost())));
        return valued;
    }

    private void choose(int year, Cancellation cancellation) {
        Map<String, List<PlanOption>> pending = byZone(approved);
        Map<String, List<PlanOption>> earlier = byZone(actions);
        var chosen = new YearPlan(
                zones.parallelStream()
                        .map(zone -> {
                            cancellation.check();
                            return new ZoneYear(
                                    zone,
                                    year,
                                    pending.getOrDefault(zone.id(), List.of()),
                                    earlier.getOrDefault(zone.id(), List.of()),
                                    decisions,
                                    this::worth);
                        })
                        .toList(),
                budgets.available(year, Totals.of(actions).capitalCost()),
                cancellation);
        if (chosen.money * (1 + 1e-12) < chosen.leastCost) {
            throw new Refusal(
                    msg(
                                    "The actions that must always be included cost {cost}, which is over the budget of {budget} that is available for them.",
                                    input.units().quantity(chosen.leastCost, Unit.MONEY),
                                    input.units().quantity(chosen.money, Unit.MONEY))
                            .followedByInstruction(msg("Raise the budget, or include fewer actions.")),
                    PlanSettings.FORCE_IN);
        }
        years.add(chosen);
        choicesByYear.add(chosen.zones.stream()
                .collect(Collectors.toMap(each -> each.zone.id(), each -> each, (first, second) -> first)));
        chosen.actions.stream()
                .sorted(Comparator.<PlanOption>comparingDouble(
                                option -> -worth(option) / Math.max(1e-9, option.capitalCost()))
                        .thenComparing(PlanOption::zone))
                .forEach(actions::add);
    }

    private static Map<String, List<PlanOption>> byZone(List<PlanOption> options) {
        return options.stream().collect(Collectors.groupingBy(PlanOption::zoneId));
    }

    /** Returns the net present value by which options are chosen. */
    public double worth(PlanOption option) {
        return worth(option.value());
    }

    public double worth(PlanOption.Estimate value) {
        return isOnLow ? value.low() : value.likely();
    }

    public ZoneChoices zoneOf(PlanOption option) {
        return byId.get(option.zoneId());
    }

    /** Returns the choices among which an option stands. */
    public ZoneYear choicesOf(PlanOption option) {
        return choicesByYear.get(option.year()).get(option.zoneId());
    }

    /** Returns the options of the first year. */
    public List<PlanOption> candidates() {
        return years.getFirst().zones.stream()
                .flatMap(zone -> zone.packages.options().stream())
                .toList();
    }

    /** Returns the zones that are left out first, and then the missing data in order of the saving that depends on it. */
    public List<ZoneChoices.Lack> lacks() {
        return zones.stream()
                .flatMap(zone -> zone.lacks().stream())
                .sorted(Comparator.comparing(ZoneChoices.Lack::reason).thenComparingDouble(lack -> -lack.atStake()))
                .toList();
    }

    /** Tells whether recorded actions have taken money or options from this plan. */
    public boolean followsApproval() {
        return zones.stream().anyMatch(zone -> !zone.costed().isEmpty())
                && (budgets.committed() > 0
                        || zones.stream().anyMatch(zone -> !zone.commitments().isEmpty()));
    }

    public Plan unforced() {
        return new Plan(input, budgets, zones, ForcedDecisions.NONE, Cancellation.NEVER);
    }
}
