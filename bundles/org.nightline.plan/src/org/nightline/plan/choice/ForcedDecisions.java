package org.nightline.plan.choice;

import static org.nightline.core.text.Message.msg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.ZoneList;
import org.nightline.core.rules.ZoneList.Item;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/**
 * The options and zones that the user always includes in the plan, or excludes from it.
 *
 * @param names gives the names of the zones and remedies, which the decisions know by their ids
 */
public record ForcedDecisions(List<Item> in, List<Item> out, ZoneList names) {
    public static final ForcedDecisions NONE =
            new ForcedDecisions(List.of(), List.of(), new ZoneList(Map.of(), Map.of()));

    /** Reads the decisions that a project stores by ids, and those that a command gives by names. */
    public static ForcedDecisions of(Snapshot input, List<ZoneChoices> zones) {
        String in = input.find(PlanSettings.FORCE_IN).orElse("");
        String out = input.find(PlanSettings.FORCE_OUT).orElse("");
        if (in.isEmpty() && out.isEmpty()) {
            return NONE;
        }
        Map<String, String> zoneNames = new LinkedHashMap<>();
        Map<String, Message> titles = new LinkedHashMap<>();
        for (ZoneChoices zone : zones) {
            zoneNames.put(zone.id(), zone.name());
            zone.costed()
                    .forEach(part ->
                            titles.putIfAbsent(part.remedy().id(), part.remedy().titleMessage()));
        }
        var names = new ZoneList(zoneNames, titles);
        return new ForcedDecisions(names.read(in), names.read(out), names);
    }

    private static boolean covers(Item decision, PlanOption option) {
        // A plug-in's remedy may have another title in each zone, and then a typed title stays as it is.
        return covers(decision, option.zoneId(), option.parts())
                || decision instanceof ZoneList.OfZone(String zoneId, String remedies)
                        && zoneId.equals(option.zoneId())
                        && (remedies.equalsIgnoreCase(option.id()) || remedies.equalsIgnoreCase(option.code()));
    }

    /**
     * A decision leaves the groups that it does not name to the plan. Repairs and pressure count as one group here, since
     * released decisions name that pair exactly.
     */
    private static boolean covers(Item decision, String zone, List<Part> parts) {
        if (!(decision instanceof ZoneList.OfZone(String zoneId, String remedies)) || !zoneId.equals(zone)) {
            return false;
        }
        List<String> ids = remedies.isEmpty() ? List.of() : List.of(remedies.split("\\+"));
        Map<Boolean, List<Part>> named = parts.stream()
                .collect(Collectors.partitioningBy(
                        part -> ids.stream().anyMatch(part.remedy().id()::equalsIgnoreCase)));
        return named.get(true).size() == ids.size()
                && !(hasRepairsOrPressure(named.get(true)) && hasRepairsOrPressure(named.get(false)));
    }

    private static boolean hasRepairsOrPressure(List<Part> parts) {
        return parts.stream()
                .anyMatch(part ->
                        part.group().equals(Remedy.REPAIRS) || part.group().equals(Remedy.PRESSURE));
    }

    private static boolean coversAny(Item decision, List<PlanOption> options) {
        return options.stream().anyMatch(option -> covers(decision, option));
    }

    public boolean isIn(PlanOption option) {
        return in.stream().anyMatch(decision -> covers(decision, option)) && !isOut(option);
    }

    public boolean isOut(PlanOption option) {
        return out.stream().anyMatch(decision -> covers(decision, option));
    }

    /** Tells whether an option would complete an excluded package with its zone's actions of earlier years. */
    boolean isOutWith(PlanOption option, List<PlanOption> earlier) {
        return earlier.stream()
                .map(action -> Stream.concat(action.parts().stream(), option.parts().stream())
                        .toList())
                .anyMatch(both -> out.stream().anyMatch(decision -> covers(decision, option.zoneId(), both)));
    }

    /** Names the exclusions that have an effect. */
    public List<Message> exclusions(List<PlanOption> candidates) {
        return out.stream()
                .filter(decision -> coversAny(decision, candidates))
                .map(names::label)
                .toList();
    }

    /**
     * Warns of the decisions that have no effect, as when a zone was deleted or fails a data check. One that an approved
     * action has settled needs no warning.
     */
    public List<Finding> strays(Plan plan) {
        return Stream.concat(strays(in, PlanSettings.FORCE_IN, plan), strays(out, PlanSettings.FORCE_OUT, plan))
                .toList();
    }

    private Stream<Finding> strays(List<Item> decisions, Setting<String> setting, Plan plan) {
        List<PlanOption> candidates = plan.candidates();
        return decisions.stream()
                .filter(decision -> !coversAny(decision, candidates))
                .filter(decision -> !(decision instanceof ZoneList.OfZone named
                        && plan.zones.stream()
                                .anyMatch(zone -> zone.id().equals(named.zoneId())
                                        && !zone.commitments().isEmpty())))
                .map(decision -> whyIgnored(decision, setting.quotedLabel()))
                .distinct()
                .map(reason -> Finding.warning(reason).about(setting));
    }

    private Message whyIgnored(Item decision, Message setting) {
        return switch (decision) {
            case ZoneList.OfZone(String zoneId, String remedies)
            when !names.hasZone(zoneId) ->
                msg(
                        "A decision under {setting} has no effect, because its zone was deleted or moved to another utility.",
                        setting);
            case ZoneList.OfZone(String zoneId, String remedies)
            when !remedies.isEmpty() && names.titleOf(remedies).isEmpty() ->
                msg(
                        "A decision under {setting} has no effect, because the option that it names is not available in {zone}.",
                        setting,
                        names.label(new ZoneList.OfZone(zoneId, "")));
            default ->
                msg(
                        "The decision “{decision}” under {setting} has no effect, because it matches none of the available options.",
                        names.label(decision),
                        setting);
        };
    }

    /** @param ofZone all the options of its zone, of which one at most is always included */
    public List<Proposal> proposals(PlanOption option, List<PlanOption> ofZone) {
        if (isIn(option) || isOut(option)) {
            return List.of(
                    proposal(msg("Let the plan decide"), without(in, List.of(option)), without(out, List.of(option))));
        }
        var decision = new ZoneList.OfZone(option.zoneId(), option.id());
        return List.of(
                proposal(
                        msg("Always include this option"),
                        Stream.concat(without(in, ofZone), Stream.of(decision)),
                        out.stream()),
                proposal(msg("Exclude this option"), in.stream(), Stream.concat(out.stream(), Stream.of(decision))));
    }

    private static Stream<Item> without(List<Item> decisions, List<PlanOption> options) {
        return decisions.stream().filter(decision -> !coversAny(decision, options));
    }

    private static Proposal proposal(Message label, Stream<Item> in, Stream<Item> out) {
        return Proposal.of(label)
                .set(PlanSettings.FORCE_IN, ZoneList.store(in.toList()))
                .set(PlanSettings.FORCE_OUT, ZoneList.store(out.toList()));
    }
}
