package org.nightline.nrw.commercial;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.core.CustomerMeters;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** What the commercial losses of a zone or utility lack, and where they may be wrong. */
final class CommercialWarnings {
    /** A register that misses more of the accounts than this is worth a warning. */
    private static final double NOTABLE_SHARE = 0.05;

    private CommercialWarnings() {}

    static Message noAccounts() {
        return msg(
                "Commercial losses need customers' bills or meter readings, with an account id in each row. Billed totals are not enough.");
    }

    static Stream<Finding> of(List<ZoneLosses> zones) {
        return Stream.of(
                        coverage(zones).stream(),
                        zones.stream().flatMap(CommercialWarnings::lacks),
                        zones.stream().flatMap(CommercialWarnings::doubts))
                .flatMap(Function.identity());
    }

    static Stream<Finding> lacks(ZoneLosses zone) {
        return zone.missing().stream()
                .map(setting -> Finding.info(
                                setting == Common.SELLING_PRICE || setting == CommercialSettings.COST
                                        ? msg(
                                                "{setting} is needed to find the meters that are worth replacing.",
                                                setting.quotedLabel())
                                        : msg(
                                                "{setting} is needed to find the meters that are worth replacing. It can also be fitted to at least {count} tests of working meters of different ages.",
                                                setting.quotedLabel(),
                                                MeterError.LEAST_TESTS))
                        .about(setting));
    }

    /** Returns what may be wrong with a zone's meter error. The words name no zone, so a utility says each thing once. */
    static Stream<Finding> doubts(ZoneLosses zone) {
        if (zone.error().isEmpty()) {
            return Stream.empty();
        }
        MeterError error = zone.error().get();
        double oldest = zone.accounts().metered().stream()
                .mapToDouble(Accounts.Metered::age)
                .max()
                .orElse(0);
        List<Finding> findings = new ArrayList<>();
        if (!zone.zone().entered(CommercialSettings.YEARLY_ERROR)) {
            double tested = error.fitted().stream()
                    .mapToDouble(CustomerMeters.MeterTest::age)
                    .max()
                    .orElse(0);
            if (error.perYear() <= error.margin()) {
                findings.add(
                        Finding.warning(
                                msg(
                                        "The meter tests do not show clearly that under-registration rises with age, so replacing meters may gain nothing. More tests are needed.")));
            }
            if (oldest > 1.25 * tested) {
                findings.add(Finding.warning(msg(
                        "Some meters are much older than the oldest one tested, which was {age} old. Their under-registration is extrapolated.",
                        zone.zone().units().quantity(tested, Unit.YEARS))));
            }
        }
        if (error.at(oldest) >= MeterError.MOST_PERCENT) {
            findings.add(Finding.warning(
                            msg(
                                    "The oldest meters would record less than half of the true volume. Their under-registration is limited to 50%, and the yearly rise may be too high."))
                    .about(CommercialSettings.YEARLY_ERROR));
        }
        if (zone.accounts().brief() > NOTABLE_SHARE * zone.accounts().metered().size()) {
            findings.add(
                    Finding.warning(
                            msg(
                                    "Some accounts have less than a year of bills. Their volumes are scaled up to a year, so the season may distort the gain from new meters.")));
        }
        return findings.stream();
    }

    static List<Finding> coverage(List<ZoneLosses> zones) {
        List<Finding> findings = new ArrayList<>();
        int active = zones.stream().mapToInt(zone -> zone.accounts().active()).sum();
        int unregistered =
                zones.stream().mapToInt(zone -> zone.accounts().unregistered()).sum();
        if (zones.stream().map(ZoneLosses::zone).noneMatch(ZoneLosses::hasRegister)) {
            findings.add(
                    Finding.info(
                            msg(
                                    "A meter register is needed to find the meters that are worth replacing. It gives each account's zone and the date on which its meter was installed.")));
        } else if (unregistered > 0) {
            Message text = msg(
                    "The meter register lacks {count, number} of the {all, number} active accounts, so their meters are not appraised. An account must have the same id and zone in the register as in the billing.",
                    unregistered,
                    active);
            findings.add(unregistered > NOTABLE_SHARE * active ? Finding.warning(text) : Finding.info(text));
        }
        return findings;
    }

    static Optional<Finding> unknownSeason(List<ZoneLosses> zones) {
        long count = zones.stream()
                .flatMap(zone -> zone.accounts().suspects().stream())
                .filter(suspect -> !suspect.drop().isSeasonKnown())
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of(Finding.warning(msg(
                        "{count, plural, one {# account to inspect has} other {# accounts to inspect have}} no bills from the same season of an earlier year, so seasonal use cannot be ruled out.",
                        count)));
    }
}
