package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nightline.core.Baseline;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Statistics;
import org.nightline.core.text.Message;

/** The losses of all of a utility's zones on one basis, and the baseline that they give. */
record UtilityLosses(Snapshot utility, Baseline.Basis basis, List<ZoneLosses> zones) {
    static UtilityLosses of(Snapshot utility, Baseline.Basis basis, int until, Cancellation cancellation) {
        double leastShare = utility.get(ProgressSettings.LEAST_NIGHTS) / 100;
        return new UtilityLosses(
                utility,
                basis,
                utility.zones().parallelStream()
                        .map(zone -> {
                            cancellation.check();
                            return new ZoneLosses(zone, basis, leastShare, until);
                        })
                        .toList());
    }

    static Baseline.Basis enteredBasis(Snapshot utility) {
        return Baseline.Basis.byId(utility.get(ProgressSettings.BASIS)).orElseThrow();
    }

    /** Returns the last day whose losses are known in any zone. */
    OptionalInt lastDay() {
        return zones.stream().flatMapToInt(zone -> zone.lastDay().stream()).max();
    }

    /** Returns the date of the latest night, which stands for today, since a result never depends on the clock. */
    Optional<LocalDate> latestNight() {
        return zones.stream()
                .filter(zone -> !zone.leakage.isEmpty())
                .map(zone -> LocalDate.ofEpochDay(zone.leakage.lastDay()))
                .max(Comparator.naturalOrder());
    }

    /** Works out the baseline of the entered period, or else of the year before the programme began. */
    Baseline baseline() {
        int lastDay = lastDay().orElseThrow(this::noLosses);
        Optional<LocalDate> enteredFrom = ProgressSettings.date(utility, ProgressSettings.FROM);
        LocalDate to = ProgressSettings.date(utility, ProgressSettings.TO)
                .or(() ->
                        programmeStart().map(start -> LocalDate.ofEpochDay(Math.min(lastDay, start.toEpochDay() - 1))))
                .orElseThrow(() -> new Refusal(
                        msg("Enter {setting}, or approve a plan.", ProgressSettings.TO.quotedLabel())
                                .inReports(msg("{setting} is not known.", ProgressSettings.TO.quotedLabel())),
                        ProgressSettings.TO));
        // The median, so that one zone with a long record does not leave all the others without a baseline.
        long usualFirst = (long) Statistics.median(zones.stream()
                .flatMapToInt(zone -> zone.firstDay().stream())
                .asDoubleStream()
                .toArray());
        LocalDate from = enteredFrom.orElse(
                LocalDate.ofEpochDay(Math.clamp(usualFirst, to.minusYears(1).toEpochDay() + 1, to.toEpochDay())));
        if (from.isAfter(to)) {
            throw new Refusal(
                    msg("The baseline cannot end on {to}, which is before its start on {from}.", to, from),
                    ProgressSettings.TO);
        }
        List<Baseline.Zone> values = zones.parallelStream()
                .map(zone -> zone.baseline(ZoneLosses.day(from), ZoneLosses.day(to)))
                .filter(zone -> zone.losses().stream().anyMatch(Double::isFinite))
                .toList();
        if (values.isEmpty()) {
            throw new Refusal(
                    Message.sentences(
                            msg("No zone has enough data for a baseline from {from} to {to}.", from, to),
                            originOfEnd(to)),
                    ProgressSettings.FROM);
        }
        return new Baseline(basis, from, to, values);
    }

    /** Explains a last day that nobody entered, since one mistyped year in an action moves it. */
    private Message originOfEnd(LocalDate to) {
        return programmeStart()
                .filter(start -> start.equals(to.plusDays(1))
                        && ProgressSettings.date(utility, ProgressSettings.TO).isEmpty())
                .map(start -> msg(
                                "The baseline ends there because the earliest action was approved or started on {start}.",
                                start)
                        .followedByInstruction(
                                msg("Correct that date, or enter {setting}.", ProgressSettings.TO.quotedLabel())))
                .orElse(Message.EMPTY);
    }

    private Optional<LocalDate> programmeStart() {
        return utility.actions().stream()
                .flatMap(action -> Stream.concat(action.approved().stream(), action.actual().start().stream()))
                .min(Comparator.naturalOrder());
    }

    private Refusal noLosses() {
        if (basis == Baseline.Basis.NRW) {
            return new Refusal(
                    msg(
                            "No zone has a month with both inflow readings and complete billing, so non-revenue water (NRW) is not known."),
                    ProgressSettings.BASIS);
        }
        return zones.stream().anyMatch(zone -> zone.leakage.isIntermittent())
                ? new Refusal(
                        msg(
                                "The supply is intermittent, so the night flow does not show leakage. Progress can be measured in non-revenue water (NRW) instead."),
                        ProgressSettings.BASIS)
                : new Refusal(
                        msg("No zone has a valid night, so leakage is not known.")
                                .followedByInstruction(msg("Import the zones' inflow readings first.")),
                        Finding.READINGS);
    }
}
