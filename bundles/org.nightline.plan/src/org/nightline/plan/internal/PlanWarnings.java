package org.nightline.plan.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** What a reader must know before trusting a plan: what may be wrong in its zones, what was forced, and which prices it did not use. */
record PlanWarnings(Plan plan, Snapshot input) {
    /** A caveat, and the planned zones that have it. */
    record Shared(String text, List<String> zones) {}

    /** What bears on the size of a saving comes first, and then what most zones share. */
    List<Shared> caveats() {
        Map<String, List<String>> zones = new LinkedHashMap<>();
        Set<String> ofShares = new HashSet<>();
        for (PlanOption action : plan.actions) {
            plan.zoneOf(action)
                    .caveatsOf(action)
                    .forEach(text -> zones.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(action.zone()));
            action.parts().stream()
                    .map(PlanOption.Part::remedy)
                    .filter(Remedy::isShare)
                    .forEach(remedy -> ofShares.addAll(remedy.caveats()));
        }
        return zones.entrySet().stream()
                .map(entry -> new Shared(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing((Shared shared) -> ofShares.contains(shared.text()))
                        .thenComparing(shared -> -shared.zones().size()))
                .toList();
    }

    /** @param brief whether each is cut to its first sentence, which says what is wrong and not yet what to do */
    List<String> caveats(int most, boolean brief) {
        List<Shared> all = caveats();
        List<String> lines = new ArrayList<>(all.stream()
                .limit(most)
                .map(shared -> (plan.zones.size() == 1
                                        || brief
                                                && shared.zones().size() > 1
                                                && shared.zones().size() == plan.actions.size()
                                ? ""
                                : PlanWords.list(shared.zones()) + ": ")
                        + (brief ? shared.text().split("(?<=\\.) (?=\\p{Lu})")[0] : shared.text()))
                .toList());
        if (all.size() > most) {
            lines.add(
                    all.size() == most + 1
                            ? "One more warning stands with the evidence."
                            : (all.size() - most) + " more warnings stand with the evidence.");
        }
        return lines;
    }

    /** A zone's own value outranks the utility's, so the one in the plan's form may count for nothing. */
    List<Finding> outranked() {
        return Stream.of(
                        Common.WATER_COST,
                        Survey.SETUP,
                        Survey.SOUNDING,
                        Survey.CORRELATION,
                        Survey.CONNECTION_REPAIR,
                        Survey.RECOVERABLE,
                        Survey.LIFE,
                        Discounting.YEARS,
                        Discounting.RATE)
                .flatMap(setting -> outranked(setting).stream())
                .toList();
    }

    private Optional<Finding> outranked(Setting<Double> setting) {
        Function<Snapshot, Optional<Double>> valueOf =
                each -> setting == Common.WATER_COST ? Common.waterCost(each) : each.find(setting);
        Optional<Double> common = valueOf.apply(input);
        List<Snapshot> own = input.zones().stream()
                .filter(zone -> !valueOf.apply(zone).equals(common))
                .toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        String zones = PlanWords.list(own.stream().map(Snapshot::subject).toList());
        String used = own.stream()
                .flatMap(zone -> valueOf.apply(zone).stream())
                .distinct()
                .limit(4)
                .map(value -> setting.kind().show(value, input.units()))
                .collect(Collectors.joining(", "));
        String text = zones + (own.size() == 1 ? " has its" : " have their") + " own " + setting.mention() + " (" + used
                + ")";
        return Optional.of((input.entered(setting)
                        ? Finding.warning(text + ", so the utility's "
                                + setting.kind().show(common.orElseThrow(), input.units()) + " is not used there.")
                        : Finding.info(text + "."))
                .about(setting));
    }

    /** What the user's own decisions cost. */
    Optional<String> forced() {
        List<String> in = plan.actions.stream()
                .filter(plan.decisions::isIn)
                .map(PlanWords::named)
                .toList();
        List<String> out = plan.decisions.out().stream()
                .filter(entry -> plan.candidates().stream().anyMatch(option -> ForcedDecisions.names(entry, option)))
                .toList();
        if (in.isEmpty() && out.isEmpty()) {
            return Optional.empty();
        }
        double lost = Plan.Totals.of(plan.unforced().actions).value().likely()
                - Plan.Totals.of(plan.actions).value().likely();
        return Optional.of((in.isEmpty() ? "" : "Forced into the plan: " + String.join("; ", in) + ". ")
                + (out.isEmpty() ? "" : "Forced out of the plan: " + String.join("; ", out) + ". ")
                + (lost < 0.5
                        ? "That costs nothing in value."
                        : "Left free, the plan would be worth "
                                + new PlanWords(plan, input.units()).about(lost, Unit.MONEY) + " more."));
    }
}
