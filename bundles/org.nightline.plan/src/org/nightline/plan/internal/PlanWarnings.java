package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Estimates;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.plan.choice.Part;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;

/** Words the warnings about a plan: the caveats of its zones, the user's decisions, and the prices that it did not use. */
record PlanWarnings(Plan plan, Snapshot input) {
    /** A caveat, and the planned zones that have it. */
    record Shared(Message text, List<String> zones) {}

    /** Returns the caveats that affect the size of a saving first, and then those that most zones share. */
    List<Shared> caveats() {
        Map<Message, Map<String, String>> zones = new LinkedHashMap<>();
        Set<Message> ofShares = new HashSet<>();
        for (PlanOption action : plan.actions) {
            plan.zoneOf(action)
                    .caveatsOf(action)
                    .forEach(text -> zones.computeIfAbsent(text, key -> new LinkedHashMap<>())
                            .put(action.zoneId(), action.zone()));
            action.parts().stream()
                    .map(Part::remedy)
                    .filter(Remedy::isShare)
                    .forEach(remedy -> ofShares.addAll(remedy.caveatMessages()));
        }
        return zones.entrySet().stream()
                .map(entry ->
                        new Shared(entry.getKey(), List.copyOf(entry.getValue().values())))
                .sorted(Comparator.comparing((Shared shared) -> ofShares.contains(shared.text()))
                        .thenComparing(shared -> -shared.zones().size()))
                .toList();
    }

    /** @param brief whether to give each caveat's short form, which says what is wrong without the advice */
    List<Message> caveats(int most, boolean brief) {
        List<Shared> all = caveats();
        List<Message> lines = new ArrayList<>(
                all.stream().limit(most).map(shared -> line(shared, brief)).toList());
        if (all.size() > most) {
            lines.add(msg(
                    "{count, plural, one {The evidence for the actions includes one further warning.} other {The evidence for the actions includes # further warnings.}}",
                    all.size() - most));
        }
        return lines;
    }

    private Message line(Shared shared, boolean brief) {
        Message zones = PlanWords.list(shared.zones());
        if (!brief) {
            return plan.zones.size() == 1 ? shared.text() : msg("{zones}: {text}", zones, shared.text());
        }
        boolean isOfAllActions = shared.zones().size() > 1
                && shared.zones().size() == PlanWords.zonesOf(plan.actions).size();
        return plan.zones.size() == 1 || isOfAllActions
                ? msg("Caution: {caveat}", shared.text().brief())
                : msg("Caution for {zones}: {caveat}", zones, shared.text().brief());
    }

    /** Reports the settings for which a zone's own value overrides the utility's value in the plan's form. */
    List<Finding> overridden() {
        return Stream.of(
                        Common.WATER_COST,
                        Survey.SETUP,
                        Survey.SOUNDING,
                        Survey.CORRELATION,
                        Survey.CONNECTION_REPAIR,
                        Survey.MAINS_REPAIR,
                        Survey.RECOVERABLE,
                        Survey.LIFE,
                        Discounting.YEARS,
                        Discounting.RATE)
                .flatMap(setting -> overridden(setting).stream())
                .toList();
    }

    private Optional<Finding> overridden(Setting<Double> setting) {
        Function<Snapshot, Optional<Double>> valueOf =
                each -> setting == Common.WATER_COST ? Common.waterCost(each) : each.find(setting);
        Optional<Double> common = valueOf.apply(input);
        List<Snapshot> own = input.zones().stream()
                .filter(zone -> !valueOf.apply(zone).equals(common))
                .toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Message zones = PlanWords.list(own.stream().map(Snapshot::subject).toList());
        Message used = Message.joined(
                ", ",
                own.stream()
                        .flatMap(zone -> valueOf.apply(zone).stream())
                        .distinct()
                        .limit(4)
                        .map(value -> shown(setting, value))
                        .toList());
        return Optional.of((input.entered(setting)
                        ? Finding.warning(msg(
                                "{zones} {count, plural, one {has its own value} other {have their own values}} for {setting} ({values}), so the utility's value of {common} is not used there.",
                                zones,
                                own.size(),
                                setting.quotedLabel(),
                                used,
                                shown(setting, common.orElseThrow())))
                        : Finding.info(msg(
                                "{zones} {count, plural, one {has its own value} other {have their own values}} for {setting} ({values}).",
                                zones,
                                own.size(),
                                setting.quotedLabel(),
                                used)))
                .about(setting));
    }

    private Message shown(Setting<Double> setting, double value) {
        return Message.deferred(() -> setting.kind().show(value, input.units()));
    }

    /** Names the options that the user included or excluded, and says what those decisions cost. */
    Optional<Message> forced() {
        List<Message> in = plan.actions.stream()
                .filter(action -> action.year() == 0 && plan.decisions.isIn(action))
                .map(PlanWords::named)
                .toList();
        List<Message> out = plan.decisions.exclusions(plan.candidates());
        if (in.isEmpty() && out.isEmpty()) {
            return Optional.empty();
        }
        double lost = plan.worth(Totals.of(plan.unforced().actions).value())
                - plan.worth(Totals.of(plan.actions).value());
        return Optional.of(Message.sentences(
                in.isEmpty()
                        ? Message.EMPTY
                        : msg(
                                "Included by decision, whatever the value for money: {actions}.",
                                Message.joined("; ", in)),
                out.isEmpty() ? Message.EMPTY : msg("Excluded by decision: {options}.", Message.joined("; ", out)),
                lost < 0.5
                        ? msg("These decisions do not lower the plan's net present value (NPV).")
                        : msg(
                                "Without these decisions, the plan's net present value (NPV) would be about {value} higher.",
                                input.units().quantity(lost, Estimates.MONEY))));
    }
}
