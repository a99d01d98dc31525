package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** Checks an audit for missing, contradictory and implausible inputs. */
record AuditWarnings(Snapshot input, Balance balance) {
    List<Finding> all() {
        List<Finding> findings = new ArrayList<>();
        if (Double.isNaN(balance.losses())) {
            boolean supply = Double.isNaN(balance.supplied());
            findings.add((Double.isNaN(balance.sum(supply ? AuditSettings.SUPPLY_PARTS : AuditSettings.USE_PARTS))
                            ? Finding.info(
                                    msg(
                                            "The water balance and the ILI need both the water supplied and the authorised consumption."))
                            : Finding.warning(
                                    supply
                                            ? msg(
                                                    "The water balance cannot be calculated, because neither the volume from own sources nor the water imported is given.")
                                            : msg(
                                                    "The water balance cannot be calculated, because no billed consumption is given.")))
                    .about(supply ? BalanceSettings.SUPPLIED : AuditSettings.AUTHORISED));
        } else {
            volumes(findings);
        }
        network(findings);
        mismatchWithParts(BalanceSettings.SUPPLIED, AuditSettings.SUPPLY_PARTS).ifPresent(findings::add);
        mismatchWithParts(BalanceSettings.APPARENT, BalanceSettings.APPARENT_PARTS)
                .ifPresent(findings::add);
        if (input.entered(AuditSettings.BILLED_METERED) || balance.billed() < 0) {
            mismatchWithParts(AuditSettings.AUTHORISED, AuditSettings.USE_PARTS).ifPresent(findings::add);
        }
        AuditSettings.MEASURED.stream()
                .filter(setting -> setting.reach() != Setting.Reach.INHERITED
                        && input.entered(AuditSettings.MARGINS.get(setting))
                        && Double.isNaN(balance.value(setting)))
                .forEach(setting -> findings.add(Finding.warning(msg(
                                "The margin of error of {input} is not used, because that value is not given. Margins of error are needed for its components instead.",
                                setting.quotedLabel()))
                        .about(AuditSettings.MARGINS.get(setting))));
        unusedMarginOfPart(BalanceSettings.SUPPLIED, AuditSettings.SUPPLY_PARTS).ifPresent(findings::add);
        unusedMarginOfPart(AuditSettings.AUTHORISED, AuditSettings.USE_PARTS).ifPresent(findings::add);
        unusedMarginOfPart(BalanceSettings.APPARENT, BalanceSettings.APPARENT_PARTS)
                .ifPresent(findings::add);
        Stream.of(Common.WATER_COST, Common.SELLING_PRICE)
                .filter(price -> balance.value(price) == 0)
                .forEach(price -> findings.add(Finding.warning(msg(
                                "{price} is zero, so the losses that are valued at this price have no value.",
                                price.quotedLabel()))
                        .about(price)));
        if (balance.value(AuditSettings.NEW_HOURS) < balance.value(Uarl.SUPPLY_HOURS)) {
            findings.add(Finding.breach(
                            msg(
                                    "Reducing the hours of supply is not a remedy for leakage. It draws contamination into the pipes and causes more bursts."))
                    .about(AuditSettings.NEW_HOURS));
        }
        return findings;
    }

    private void volumes(List<Finding> findings) {
        if (balance.losses() < 0) {
            findings.add(Finding.warning(
                            msg(
                                    "Authorised consumption exceeds the water supplied, so the water losses are negative. Check the meters and the units, and that both volumes cover the same year."))
                    .about(AuditSettings.AUTHORISED));
        } else if (balance.real() < 0) {
            findings.add(Finding.warning(
                            msg(
                                    "Apparent losses exceed the total water losses, so the real losses are negative. Check the estimate of apparent losses."))
                    .about(BalanceSettings.APPARENT));
        } else if (balance.ili() < 1) {
            findings.add(Finding.info(msg(
                    "The ILI is below 1, which few networks achieve. Check the volumes and the average pressure.")));
        }
        if (balance.apparent() < 0 && balance.losses() >= 0) {
            findings.add(Finding.warning(
                            msg(
                                    "Apparent losses are negative, which means that customers are billed for more than they use. Check that the sign is right."))
                    .about(BalanceSettings.APPARENT));
        }
        boolean volume =
                input.entered(BalanceSettings.APPARENT) || !Double.isNaN(balance.sum(BalanceSettings.APPARENT_PARTS));
        if (!volume && !input.entered(BalanceSettings.APPARENT_PERCENT)) {
            findings.add(Finding.warning(
                            msg(
                                    "No apparent losses are given, so all water losses are counted as real losses. This overstates the ILI."))
                    .about(BalanceSettings.APPARENT));
        }
        if (volume && input.entered(BalanceSettings.APPARENT_PERCENT)) {
            findings.add(Finding.info(
                            msg(
                                    "The percentage for apparent losses is not used, because apparent losses are also given as a volume."))
                    .about(BalanceSettings.APPARENT_PERCENT));
        }
        if (Double.isNaN(balance.sum(AuditSettings.USE_PARTS))) {
            findings.add(Finding.info(msg(
                            "No unbilled consumption is given, so all authorised consumption is counted as billed."))
                    .about(BalanceSettings.UNBILLED_UNMETERED));
        }
    }

    private void network(List<Finding> findings) {
        for (Setting<Double> size : List.of(Common.MAINS_KM, Common.CONNECTIONS, Common.AVERAGE_PRESSURE)) {
            if (!input.entered(size)) {
                findings.add(Finding.warning(
                                msg("The UARL and the ILI cannot be calculated without {input}.", size.quotedLabel()))
                        .about(size));
            } else if (input.get(size) == 0) {
                findings.add(Finding.warning(msg(
                                "{input} is zero, so the indicators that depend on dividing by this value are left out, and the ILI is unreliable.",
                                size.quotedLabel()))
                        .about(size));
            }
        }
        if (Double.isNaN(balance.losses())) {
            return;
        }
        if (balance.value(Common.AVERAGE_PRESSURE) < 25) {
            findings.add(Finding.warning(msg(
                            "The UARL formula is unreliable at average pressures below {pressure}.",
                            input.units().quantity(25, Unit.PRESSURE)))
                    .about(Common.AVERAGE_PRESSURE));
        }
        if (20 * balance.mainsKm() + balance.value(Common.CONNECTIONS) < 3000) {
            findings.add(Finding.warning(
                            msg(
                                    "The UARL formula is unreliable for a system this small: 20 × the length of mains in km, plus the number of service connections, is less than 3,000."))
                    .about(Common.CONNECTIONS));
        }
    }

    private Optional<Finding> mismatchWithParts(Setting<Double> total, List<Setting<Double>> parts) {
        return Math.abs(balance.sum(parts) - balance.value(total)) > 0.001 * balance.value(total)
                ? Optional.of(Finding.warning(msg(
                                "The components of {total} add up to {sum}, which differs from the total that is given. The total is used. Either the total or its components should be removed.",
                                total.quotedLabel(),
                                input.units().quantity(balance.sum(parts), Unit.ANNUAL_VOLUME)))
                        .about(total))
                : Optional.empty();
    }

    private Optional<Finding> unusedMarginOfPart(Setting<Double> total, List<Setting<Double>> parts) {
        Setting<Double> margin = AuditSettings.MARGINS.get(total);
        return parts.stream()
                .filter(part -> input.entered(total)
                        && !input.entered(margin)
                        && input.entered(AuditSettings.MARGINS.get(part)))
                .findFirst()
                .map(part -> Finding.warning(msg(
                                "The margin of error of {part} is not included in the losses, because {total} is given as a total. That total needs its own margin of error, or should be removed.",
                                part.quotedLabel(),
                                total.quotedLabel()))
                        .about(margin));
    }
}
