package org.nightline.engine.project;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Baseline;
import org.nightline.core.text.Message;
import org.nightline.model.AgreedBaseline;
import org.nightline.model.ModelFactory;
import org.nightline.model.Utility;
import org.nightline.model.ZoneBaseline;

/** Reads and stores the baseline that was agreed for a utility. */
public final class Baselines {
    private static final int MONTHS = 12;

    private Baselines() {}

    public static Optional<Baseline.Agreed> read(Utility utility) {
        return Optional.ofNullable(utility.getBaseline()).map(Baselines::read);
    }

    public static Baseline.Agreed read(AgreedBaseline stored) {
        var baseline = new Baseline(
                Baseline.Basis.byId(stored.getBasis()).orElseThrow(() -> new IllegalArgumentException("No such basis")),
                LocalDate.parse(stored.getFirstDay()),
                LocalDate.parse(stored.getLastDay()),
                stored.getZones().stream()
                        .map(zone -> new Baseline.Zone(
                                zone.getZoneId(),
                                zone.getZoneName(),
                                numbers(zone.getLosses()),
                                numbers(zone.getPressures()),
                                numbers(zone.getSupplyHours())))
                        .toList());
        return new Baseline.Agreed(baseline, LocalDate.parse(stored.getAgreed()));
    }

    /** Stores a baseline's values, in place of any that were agreed before. */
    public static void agree(Utility utility, Baseline baseline, LocalDate today) {
        AgreedBaseline stored = ModelFactory.eINSTANCE.createAgreedBaseline();
        stored.setBasis(baseline.basis().id());
        stored.setFirstDay(baseline.from().toString());
        stored.setLastDay(baseline.to().toString());
        stored.setAgreed(today.toString());
        for (Baseline.Zone zone : baseline.zones()) {
            ZoneBaseline values = ModelFactory.eINSTANCE.createZoneBaseline();
            values.setZoneId(zone.id());
            values.setZoneName(zone.name());
            values.setLosses(text(zone.losses()));
            values.setPressures(text(zone.pressures()));
            values.setSupplyHours(text(zone.supplyHours()));
            stored.getZones().add(values);
        }
        utility.setBaseline(stored);
    }

    /** Returns what both parties should know before they agree a baseline. */
    public static List<Message> doubts(Baseline baseline, Utility utility) {
        List<Message> doubts = new ArrayList<>();
        if (baseline.zones().stream().anyMatch(zone -> zone.losses().size() < MONTHS)) {
            doubts.add(
                    msg(
                            "The baseline is shorter than a year, so a seasonal change in night use or leakage is counted as a saving or a loss."));
        }
        Set<String> complete = baseline.zones().stream()
                .filter(zone -> zone.losses().stream().allMatch(Double::isFinite))
                .map(Baseline.Zone::id)
                .collect(Collectors.toSet());
        List<String> lacking = utility.getZones().stream()
                .filter(zone -> !complete.contains(zone.getId()))
                .map(zone -> zone.getName())
                .toList();
        if (!lacking.isEmpty()) {
            doubts.add(msg(
                    "These zones have too little data for a baseline in some or all months, and will be left out of those months: {zones}.",
                    Outline.listed(lacking)));
        }
        return doubts;
    }

    public static void withdraw(Utility utility) {
        utility.setBaseline(null);
    }

    /** Follows zones that got new ids. */
    static void redirect(Utility utility, Map<String, String> newIds) {
        if (utility.getBaseline() != null) {
            utility.getBaseline()
                    .getZones()
                    .forEach(zone -> zone.setZoneId(newIds.getOrDefault(zone.getZoneId(), zone.getZoneId())));
        }
    }

    private static List<Double> numbers(String text) {
        List<Double> numbers = Stream.of(text.split(" ")).map(Double::valueOf).toList();
        if (numbers.size() != 1 && numbers.size() != MONTHS) {
            throw new IllegalArgumentException("A baseline has one value or twelve");
        }
        return numbers;
    }

    private static String text(List<Double> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
