package org.nightline.plan.choice;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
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
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Supply;
import org.nightline.core.rules.TopDownLosses;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;

/**
 * The remedies of one zone, and the missing data that keeps further remedies from being costed.
 *
 * @param offered the remedies whose savings can be trusted, costed or not
 * @param costed those of them that can be chosen
 * @param caveats the caveats that apply to all of its options
 * @param riseRate the measured natural rate of rise, which only a plan over several years asks for
 * @param discounts a factor for each year of the appraisal
 */
public record ZoneChoices(
        String id,
        String name,
        List<Part> offered,
        List<Part> costed,
        List<Commitment> commitments,
        List<Lack> lacks,
        List<Message> caveats,
        CountedLeakage leakage,
        OptionalDouble economicLevel,
        OptionalDouble riseRate,
        double waterCost,
        double[] discounts) {
    /** A zone whose readings end more than this many days before the project's gets no new action. */
    public static final int OLD_DAYS = 60;

    /** Why an option or a zone is left out, the gravest reason first. */
    public enum Reason {
        FAILED_CHECK,
        INTERMITTENT_SUPPLY,
        OLD_READINGS,
        MISSING_DATA
    }

    /**
     * @param analysis whose page is the place to start
     * @param subject the remedy that waits for it, or the topic of a doubt
     * @param atStake what that remedy might save, in m³/day; NaN where that is not known
     */
    public record Lack(
            String zoneId,
            String zone,
            Optional<String> analysis,
            Message subject,
            Finding finding,
            double atStake,
            Reason reason) {}

    /** @param currency of the utility, in which the plan adds up */
    public static ZoneChoices of(
            Snapshot zone, Map<String, Remedies> all, String currency, Budgets budgets, Cancellation cancellation) {
        List<Lack> lacks =
                new ArrayList<>(oldReadings(zone, budgets.today()).stream().toList());
        Map<String, Remedies> offers = lacks.isEmpty() ? all : Map.of();
        lacks.addAll(failedChecks(zone, offers));
        boolean isSound = lacks.isEmpty();
        List<Remedies> trusted = isSound ? List.copyOf(offers.values()) : List.of();
        List<Part> offered = new ArrayList<>();
        // Revenue does not rest on the flows that another analysis doubts.
        offers.forEach((analysis, offer) -> offer.list().stream()
                .filter(remedy ->
                        isSound || remedy.isRevenue() && offer.doubts().isEmpty())
                .forEach(remedy -> offered.add(new Part(analysis, zone.hasPage(analysis), remedy))));
        OptionalDouble measured = trusted.stream()
                .flatMapToDouble(offer -> offer.leakage().stream())
                .map(daily -> Math.max(0, daily))
                .findFirst();
        var leakage = CountedLeakage.of(
                measured, offered, trusted.isEmpty() ? Optional.empty() : TopDownLosses.of(zone, cancellation));
        List<Commitment> commitments = Commitment.allOf(zone, offered, budgets, cancellation);
        List<Part> costed = new ArrayList<>();
        for (Part part : offered) {
            List<Finding> missing = missing(part.remedy(), zone, currency, leakage);
            if (missing.isEmpty()) {
                costed.add(part);
            } else if (commitments.stream().noneMatch(taken -> taken.groups().containsKey(part.group()))) {
                lacks.add(uncosted(zone, part, withNightUse(missing, offers.get(part.analysis()), zone), leakage));
            }
        }
        if (isSound) {
            offers.forEach((analysis, offer) -> offer.lacks()
                    .forEach(finding -> lacks.add(lack(zone, analysis, Message.EMPTY, finding, Reason.MISSING_DATA))));
        }
        return new ZoneChoices(
                zone.id(),
                zone.subject(),
                offered,
                costed,
                commitments,
                lacks,
                offers.values().stream()
                        .filter(offer -> offer.doubts().isEmpty())
                        .flatMap(offer -> offer.caveatMessages().stream())
                        .distinct()
                        .toList(),
                leakage,
                trusted.stream()
                        .flatMapToDouble(offer -> offer.economicLevel().stream())
                        .findFirst(),
                budgets.isByYear() && measured.isPresent()
                        ? zone.figure(SharedFigures.RISE_RATE, cancellation).stream()
                                .mapToDouble(rate -> Math.max(0, rate))
                                .findFirst()
                        : OptionalDouble.empty(),
                Common.waterCost(zone).orElse(0.0),
                Discounting.factors(zone));
    }

    /** Returns the zone with its leakage and flows scaled to its utility's audit. */
    public ZoneChoices scaled(double factor) {
        return new ZoneChoices(
                id,
                name,
                offered,
                costed,
                commitments,
                lacks,
                caveats,
                leakage.scaled(factor),
                economicLevel,
                riseRate,
                waterCost,
                discounts);
    }

    private static Optional<Lack> oldReadings(Snapshot zone, Optional<LocalDate> today) {
        Optional<LocalDate> last = zone.lastInflowDate();
        long age = last.flatMap(own -> today.map(latest -> ChronoUnit.DAYS.between(own, latest)))
                .orElse(0L);
        return last.filter(own -> age > OLD_DAYS)
                .map(own -> new Lack(
                        zone.id(),
                        zone.subject(),
                        Optional.empty(),
                        msg("No recent data"),
                        Finding.warning(msg(
                                        "The zone's inflow readings end on {date}, which is {days, number} days before the latest readings in the project. Newer readings are needed before money is committed.",
                                        own,
                                        age))
                                .aboutReadings(),
                        Double.NaN,
                        Reason.OLD_READINGS));
    }

    private static List<Lack> failedChecks(Snapshot zone, Map<String, Remedies> offers) {
        List<Lack> lacks = new ArrayList<>();
        Set<Doubt> seen = new HashSet<>();
        offers.forEach((analysis, offer) -> offer.doubts().stream()
                .filter(seen::add)
                .forEach(doubt -> lacks.add(lack(
                        zone,
                        analysis,
                        subjectOf(doubt),
                        doubt.finding(),
                        Supply.isIntermittence(doubt) ? Reason.INTERMITTENT_SUPPLY : Reason.FAILED_CHECK))));
        return lacks;
    }

    private static Lack lack(Snapshot zone, String analysis, Message subject, Finding finding, Reason reason) {
        return new Lack(zone.id(), zone.subject(), Optional.of(analysis), subject, finding, Double.NaN, reason);
    }

    private static Lack uncosted(Snapshot zone, Part part, List<Finding> missing, CountedLeakage leakage) {
        double saving = part.remedy().saving().likely();
        double atStake = part.isFlow()
                ? saving * leakage.factor()
                : part.remedy().isShare() && leakage.isMeasured() ? saving * leakage.most() : Double.NaN;
        Message all = Message.sentences(missing.stream().map(Finding::wording).toList());
        return new Lack(
                zone.id(),
                zone.subject(),
                Optional.of(part.analysis()),
                part.remedy().titleMessage(),
                new Finding(Severity.INFO, all, missing.getFirst().input()),
                atStake,
                Reason.MISSING_DATA);
    }

    private static List<Finding> missing(Remedy remedy, Snapshot zone, String currency, CountedLeakage leakage) {
        List<Finding> missing = new ArrayList<>();
        if (!remedy.isRevenue() && Common.waterCost(zone).isEmpty()) {
            missing.add(Finding.info(msg("{setting} is needed.", Common.WATER_COST.quotedLabel()))
                    .about(Common.WATER_COST));
        } else if (!zone.units().currency().equals(currency)) {
            missing.add(Finding.info(msg("The zone's prices are not in the utility's currency."))
                    .about(Common.CURRENCY));
        }
        missing.addAll(remedy.lacks());
        if (remedy.capitalCost().isEmpty() && remedy.lacks().isEmpty()) {
            missing.add(Finding.info(msg("The cost of this option is not known.")));
        }
        if (remedy.isShare() && !leakage.isMeasured()) {
            missing.add(Finding.info(msg("The zone's leakage is not known, because its inflow has not been logged."))
                    .aboutReadings());
        }
        return missing;
    }

    private static Message subjectOf(Doubt doubt) {
        return (Supply.isIntermittence(doubt)
                        ? msg("Intermittent supply")
                        : msg("Fails a data check: {check}", doubt.topicMessage()))
                .coded("In doubt: " + doubt.topicMessage().code());
    }

    public boolean isLeftOutFor(Reason reason) {
        return lacks.stream().anyMatch(lack -> lack.reason() == reason);
    }

    /** Returns the caveats of one of the zone's options. */
    public List<Message> caveatsOf(PlanOption option) {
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
