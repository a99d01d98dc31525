package org.nightline.plan.internal;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.ZoneList;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Setting;

/** The packages and zones that the user has forced into the plan, or out of it. */
record ForcedDecisions(List<String> in, List<String> out) {
    static ForcedDecisions of(Snapshot input) {
        return new ForcedDecisions(entries(input, PlanSettings.FORCE_IN), entries(input, PlanSettings.FORCE_OUT));
    }

    private static List<String> entries(Snapshot input, Setting<String> setting) {
        return ZoneList.entries(input.find(setting).orElse(""));
    }

    private static String entryOf(PlanOption option) {
        return option.zone() + ": " + option.code();
    }

    /** An entry is a zone's name, alone or before a colon and a package's title or id. */
    static boolean names(String entry, PlanOption option) {
        return ZoneList.after(option.zone(), entry)
                .filter(rest -> rest.isEmpty()
                        || Stream.of(option.code(), option.id())
                                .anyMatch(rest.substring(1).strip()::equalsIgnoreCase))
                .isPresent();
    }

    boolean isIn(PlanOption option) {
        return in.stream().anyMatch(entry -> names(entry, option)) && !isOut(option);
    }

    boolean isOut(PlanOption option) {
        return out.stream().anyMatch(entry -> names(entry, option));
    }

    /** An entry may outlive what it names, as when a zone is deleted or falls into doubt. */
    List<Finding> strays(List<PlanOption> candidates) {
        return Stream.concat(
                        strays(in, PlanSettings.FORCE_IN, candidates), strays(out, PlanSettings.FORCE_OUT, candidates))
                .toList();
    }

    private static Stream<Finding> strays(List<String> entries, Setting<String> setting, List<PlanOption> candidates) {
        return entries.stream()
                .filter(entry -> candidates.stream().noneMatch(option -> names(entry, option)))
                .map(entry -> Finding.warning(setting.mention() + " names “" + entry
                                + "”, which is no candidate, so it has no effect.")
                        .about(setting));
    }

    /** @param ofZone all the packages of its zone, of which one at most is forced in */
    List<Proposal> proposals(PlanOption option, List<PlanOption> ofZone) {
        List<String> otherIn =
                in.stream().filter(entry -> !names(entry, option)).toList();
        List<String> otherOut =
                out.stream().filter(entry -> !names(entry, option)).toList();
        if (isIn(option) || isOut(option)) {
            return List.of(proposal("Stop forcing it", otherIn.stream(), otherOut.stream()));
        }
        Stream<String> elsewhere = in.stream().filter(entry -> ofZone.stream().noneMatch(other -> names(entry, other)));
        return List.of(
                proposal("Force it in", Stream.concat(elsewhere, Stream.of(entryOf(option))), out.stream()),
                proposal("Force it out", in.stream(), Stream.concat(out.stream(), Stream.of(entryOf(option)))));
    }

    private static Proposal proposal(String label, Stream<String> in, Stream<String> out) {
        return Proposal.of(label)
                .set(PlanSettings.FORCE_IN, ZoneList.joined(in))
                .set(PlanSettings.FORCE_OUT, ZoneList.joined(out));
    }
}
