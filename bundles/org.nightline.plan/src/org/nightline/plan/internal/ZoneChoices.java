package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.NightUse;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;

/**
 * The options of one zone, and the missing data that keeps further options from being costed.
 *
 * @param options none, where the zone fails a data check
 * @param caveats the caveats that apply to all of its options
 */
record ZoneChoices(
        String id,
        String name,
        List<PlanOption> options,
        List<Lack> lacks,
        List<Message> caveats,
        OptionalDouble leakage,
        OptionalDouble economicLevel) {
    /**
     * @param analysis whose page is the place to start
     * @param subject the remedy that waits for it, or the topic of a doubt
     * @param atStake what that remedy might save, in m³/day; NaN where that is not known
     */
    record Lack(
            String zoneId,
            String zone,
            String analysis,
            Message subject,
            Finding finding,
            double atStake,
            boolean isDoubt) {}

    /** @param currency of the utility, in which the plan adds up */
    static ZoneChoices of(Snapshot zone, String currency, Cancellation cancellation) {
        Map<String, Remedies> offers = zone.remedies(cancellation);
        String name = zone.subject();
        List<Lack> lacks = new ArrayList<>();
        Set<Doubt> seen = new HashSet<>();
        offers.forEach((analysis, offer) -> offer.doubts().stream()
                .filter(seen::add)
                .forEach(doubt -> lacks.add(
                        new Lack(zone.id(), name, analysis, subjectOf(doubt), doubt.finding(), Double.NaN, true))));
        if (!lacks.isEmpty()) {
            return new ZoneChoices(
                    zone.id(), name, List.of(), lacks, List.of(), OptionalDouble.empty(), OptionalDouble.empty());
        }
        OptionalDouble leakage = offers.values().stream()
                .flatMapToDouble(offer -> offer.leakage().stream())
                .map(daily -> Math.max(0, daily))
                .findFirst();
        Optional<Finding> price = Common.waterCost(zone).isEmpty()
                ? Optional.of(Finding.info(msg("{setting} is needed.", Common.WATER_COST.quotedLabel()))
                        .about(Common.WATER_COST))
                : Optional.of(Finding.info(msg("The zone's prices are not in the utility's currency."))
                                .about(Common.CURRENCY))
                        .filter(other -> !zone.units().currency().equals(currency));
        List<PlanOption.Part> costed = new ArrayList<>();
        offers.forEach((analysis, offer) -> {
            for (Remedy remedy : offer.list()) {
                List<Finding> missing = missing(remedy, price, leakage);
                double atStake = remedy.saving().likely() * (remedy.isShare() ? leakage.orElse(Double.NaN) : 1);
                if (missing.isEmpty()) {
                    costed.add(new PlanOption.Part(analysis, remedy));
                } else {
                    lacks.add(new Lack(
                            zone.id(),
                            name,
                            analysis,
                            remedy.titleMessage(),
                            joined(withNightUse(missing, offer, zone)),
                            atStake,
                            false));
                }
            }
            offer.lacks()
                    .forEach(finding ->
                            lacks.add(new Lack(zone.id(), name, analysis, Message.EMPTY, finding, Double.NaN, false)));
        });
        var valuation = new Valuation(
                zone.id(),
                name,
                leakage.orElse(Double.MAX_VALUE),
                offers.values().stream()
                        .flatMap(offer -> offer.list().stream())
                        .filter(remedy -> !remedy.isShare())
                        .toList(),
                Common.waterCost(zone).orElse(0.0),
                Discounting.factors(zone));
        return new ZoneChoices(
                zone.id(),
                name,
                combinations(costed).stream().map(valuation::of).toList(),
                lacks,
                offers.values().stream()
                        .flatMap(offer -> offer.caveatMessages().stream())
                        .distinct()
                        .toList(),
                leakage,
                offers.values().stream()
                        .flatMapToDouble(offer -> offer.economicLevel().stream())
                        .findFirst());
    }

    private static List<Finding> missing(Remedy remedy, Optional<Finding> price, OptionalDouble leakage) {
        List<Finding> missing = new ArrayList<>(price.stream().toList());
        missing.addAll(remedy.lacks());
        if (remedy.capitalCost().isEmpty() && remedy.lacks().isEmpty()) {
            missing.add(Finding.info(msg("The cost of this option is not known.")));
        }
        if (remedy.isShare() && leakage.isEmpty()) {
            missing.add(Finding.info(msg("The zone's leakage is not known, because its inflow has not been logged."))
                    .aboutReadings());
        }
        return missing;
    }

    private static Message subjectOf(Doubt doubt) {
        return msg("Fails a data check: {check}", doubt.topicMessage())
                .coded("In doubt: " + doubt.topicMessage().code());
    }

    private static Finding joined(List<Finding> findings) {
        Message all = Message.sentences(findings.stream().map(Finding::wording).toList());
        return new Finding(Severity.INFO, all, findings.getFirst().input());
    }

    private static List<List<PlanOption.Part>> combinations(List<PlanOption.Part> remedies) {
        List<List<PlanOption.Part>> combinations =
                new ArrayList<>(remedies.stream().map(List::of).toList());
        for (PlanOption.Part flow : remedies) {
            for (PlanOption.Part share : remedies) {
                if (!flow.remedy().isShare() && share.remedy().isShare()) {
                    combinations.add(List.of(flow, share));
                }
            }
        }
        return combinations;
    }

    boolean failsDataCheck() {
        return lacks.stream().anyMatch(Lack::isDoubt);
    }

    /** Returns the caveats of one of the zone's options. */
    List<Message> caveatsOf(PlanOption option) {
        return Stream.concat(
                        caveats.stream(),
                        option.parts().stream().flatMap(part -> part.remedy().caveatMessages().stream()))
                .distinct()
                .toList();
    }

    /** Adds a warning where the possible saving counts the night use of households as leakage. */
    private static List<Finding> withNightUse(List<Finding> missing, Remedies offer, Snapshot zone) {
        return Stream.concat(
                        missing.stream(),
                        NightUse.doubt(zone)
                                .filter(doubt -> offer.caveatMessages().contains(doubt.wording()))
                                .map(doubt ->
                                        Finding.info(msg("The population is not known, so the saving is overstated.")))
                                .stream())
                .toList();
    }
}
