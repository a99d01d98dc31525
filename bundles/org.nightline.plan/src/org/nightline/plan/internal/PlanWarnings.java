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
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** What a reader must know before trusting a plan: what may be wrong in its zones, what was forced, and which prices it did not use. */
record PlanWarnings(Plan plan, Snapshot input) {
    /** A caveat, and the planned zones that have it. */
    record Shared(Message text, List<String> zones) {}

    /** What bears on the size of a saving comes first, and then what most zones share. */
    List<Shared> caveats() {
        Map<Message, List<String>> zones = new LinkedHashMap<>();
        Set<Message> ofShares = new HashSet<>();
        for (PlanOption action : plan.actions) {
            plan.zoneOf(action)
                    .caveatsOf(action)
                    .forEach(text -> zones.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(action.zone()));
            action.parts().stream()
                    .map(PlanOption.Part::remedy)
                    .filter(Remedy::isShare)
                    .forEach(remedy -> ofShares.addAll(remedy.caveatMessages()));
        }
        return zones.entrySet().stream()
                .map(entry -> new Shared(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing((Shared shared) -> ofShares.contains(shared.text()))
                        .thenComparing(shared -> -shared.zones().size()))
                .toList();
    }

    /** @param brief whether each is cut to its first sentence, which says what is wrong and not yet what to do */
    List<Message> caveats(int most, boolean brief) {
        List<Shared> all = caveats();
        List<Message> lines = new ArrayList<>(
                all.stream().limit(most).map(shared -> line(shared, brief)).toList());
        if (all.size() > most) {
            lines.add(msg(
                    "{count, plural, one {One more warning stands} other {# more warnings stand}} with the evidence.",
                    all.size() - most));
        }
        return lines;
    }

    private Message line(Shared shared, boolean brief) {
        Message text = brief
                ? Message.deferred(() -> shared.text().brief().text().split("(?<=\\.) (?=\\p{Lu})")[0])
                : shared.text();
        boolean isOfAllActions = shared.zones().size() > 1 && shared.zones().size() == plan.actions.size();
        return plan.zones.size() == 1 || brief && isOfAllActions
                ? text
                : msg("{zones}: {text}", PlanWords.list(shared.zones()), text);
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
                                "{zones} {count, plural, one {has its} other {have their}} own {setting} ({values}), so the utility's {common} is not used there.",
                                zones,
                                own.size(),
                                setting.quotedLabel(),
                                used,
                                shown(setting, common.orElseThrow())))
                        : Finding.info(msg(
                                "{zones} {count, plural, one {has its} other {have their}} own {setting} ({values}).",
                                zones,
                                own.size(),
                                setting.quotedLabel(),
                                used)))
                .about(setting));
    }

    private Message shown(Setting<Double> setting, double value) {
        return Message.deferred(() -> setting.kind().show(value, input.units()));
    }

    /** What the user's own decisions cost. */
    Optional<Message> forced() {
        List<Message> in = plan.actions.stream()
                .filter(plan.decisions::isIn)
                .map(PlanWords::named)
                .toList();
        List<Message> out = plan.decisions.exclusions(plan.candidates());
        if (in.isEmpty() && out.isEmpty()) {
            return Optional.empty();
        }
        double lost = Plan.Totals.of(plan.unforced().actions).value().likely()
                - Plan.Totals.of(plan.actions).value().likely();
        return Optional.of(Message.sentences(
                in.isEmpty() ? Message.EMPTY : msg("Forced into the plan: {actions}.", Message.joined("; ", in)),
                out.isEmpty() ? Message.EMPTY : msg("Forced out of the plan: {options}.", Message.joined("; ", out)),
                lost < 0.5
                        ? msg("That costs nothing in value.")
                        : msg(
                                "Left free, the plan would be worth about {value} more.",
                                new PlanWords(plan, input.units()).roughMoney(lost))));
    }
}
