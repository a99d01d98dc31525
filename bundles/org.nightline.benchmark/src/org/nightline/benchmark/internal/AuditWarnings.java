package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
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
                                            "For the balance and the ILI, enter the water supplied and the authorised consumption."))
                            : Finding.warning(
                                    supply
                                            ? msg(
                                                    "There is no balance, since neither own sources nor imports are entered.")
                                            : msg("There is no balance, since no billed use is entered.")))
                    .about(supply ? AuditSettings.SUPPLIED : AuditSettings.AUTHORISED));
        } else {
            volumes(findings);
        }
        network(findings);
        mismatchWithParts(AuditSettings.SUPPLIED, AuditSettings.SUPPLY_PARTS).ifPresent(findings::add);
        mismatchWithParts(AuditSettings.APPARENT, AuditSettings.APPARENT_PARTS).ifPresent(findings::add);
        if (input.entered(AuditSettings.BILLED_METERED) || balance.billed() < 0) {
            mismatchWithParts(AuditSettings.AUTHORISED, AuditSettings.USE_PARTS).ifPresent(findings::add);
        }
        AuditSettings.MEASURED.stream()
                .filter(setting -> setting.reach() != Setting.Reach.INHERITED
                        && input.entered(AuditSettings.MARGINS.get(setting))
                        && Double.isNaN(balance.value(setting)))
                .forEach(setting -> findings.add(Finding.warning(msg(
                                "The margin of {input} is not used, since that value is not entered. Give margins to its parts.",
                                setting.quotedLabel()))
                        .about(AuditSettings.MARGINS.get(setting))));
        unusedMarginOfPart(AuditSettings.SUPPLIED, AuditSettings.SUPPLY_PARTS).ifPresent(findings::add);
        unusedMarginOfPart(AuditSettings.AUTHORISED, AuditSettings.USE_PARTS).ifPresent(findings::add);
        unusedMarginOfPart(AuditSettings.APPARENT, AuditSettings.APPARENT_PARTS).ifPresent(findings::add);
        Stream.of(Common.WATER_COST, Common.SELLING_PRICE)
                .filter(price -> balance.value(price) == 0)
                .forEach(price -> findings.add(Finding.warning(msg(
                                "{price} is zero, so the losses valued at it are worth nothing.", price.quotedLabel()))
                        .about(price)));
        if (balance.value(AuditSettings.NEW_HOURS) < balance.value(Uarl.SUPPLY_HOURS)) {
            findings.add(Finding.breach(
                            msg(
                                    "Fewer hours of supply is no remedy for leakage: it draws dirt into the pipes, and brings more bursts."))
                    .about(AuditSettings.NEW_HOURS));
        }
        return findings;
    }

    private void volumes(List<Finding> findings) {
        if (balance.losses() < 0) {
            findings.add(Finding.warning(
                            msg(
                                    "Authorised consumption exceeds the water supplied, so the losses are negative. Check the meters, the units, and that both cover the same year."))
                    .about(AuditSettings.AUTHORISED));
        } else if (balance.real() < 0) {
            findings.add(Finding.warning(
                            msg(
                                    "Apparent losses exceed all water losses, so the real losses are negative. Check their estimate."))
                    .about(AuditSettings.APPARENT));
        } else if (balance.ili() < 1) {
            findings.add(Finding.info(
                    msg("The ILI is under 1, which few networks reach. Check the volumes and the pressure.")));
        }
        if (balance.apparent() < 0 && balance.losses() >= 0) {
            findings.add(Finding.warning(
                            msg(
                                    "Apparent losses are negative, which means that customers are billed for more than they use. Check their sign."))
                    .about(AuditSettings.APPARENT));
        }
        boolean volume =
                input.entered(AuditSettings.APPARENT) || !Double.isNaN(balance.sum(AuditSettings.APPARENT_PARTS));
        if (!volume && !input.entered(AuditSettings.APPARENT_PERCENT)) {
            findings.add(Finding.warning(msg(
                            "No apparent losses are entered, so all losses count as real. That overstates the ILI."))
                    .about(AuditSettings.APPARENT));
        }
        if (volume && input.entered(AuditSettings.APPARENT_PERCENT)) {
            findings.add(Finding.info(msg("The apparent share of losses is not used, since their volume is entered."))
                    .about(AuditSettings.APPARENT_PERCENT));
        }
        if (Double.isNaN(balance.sum(AuditSettings.USE_PARTS))) {
            findings.add(
                    Finding.info(msg("No unbilled use is entered, so all authorised consumption counts as billed."))
                            .about(AuditSettings.UNBILLED_UNMETERED));
        }
    }

    private void network(List<Finding> findings) {
        for (Setting<Double> size : List.of(Common.MAINS_KM, Common.CONNECTIONS, Common.AVERAGE_PRESSURE)) {
            if (!input.entered(size)) {
                findings.add(Finding.warning(msg("For the UARL and the ILI, enter {input}.", size.quotedLabel()))
                        .about(size));
            } else if (input.get(size) == 0) {
                findings.add(Finding.warning(msg(
                                "{input} is zero, so the indicators that divide by it are left out, and an ILI means little.",
                                size.quotedLabel()))
                        .about(size));
            }
        }
        if (Double.isNaN(balance.losses())) {
            return;
        }
        if (balance.value(Common.AVERAGE_PRESSURE) < 25) {
            findings.add(Finding.warning(msg(
                            "The UARL formula is weak under a pressure of {pressure}.",
                            input.units().quantity(25, Unit.PRESSURE)))
                    .about(Common.AVERAGE_PRESSURE));
        }
        if (20 * balance.mainsKm() + balance.value(Common.CONNECTIONS) < 3000) {
            findings.add(Finding.warning(
                            msg(
                                    "The UARL formula is weak for a system this small: 20 × km of mains + connections is under 3,000."))
                    .about(Common.CONNECTIONS));
        }
    }

    private Optional<Finding> mismatchWithParts(Setting<Double> total, List<Setting<Double>> parts) {
        return Math.abs(balance.sum(parts) - balance.value(total)) > 0.001 * balance.value(total)
                ? Optional.of(Finding.warning(msg(
                                "{total} is used as entered, but its parts add up to {sum}. Clear one or the other.",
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
                                "The margin of {part} does not reach the losses, since {total} is entered whole. Give that a margin, or clear it.",
                                part.quotedLabel(),
                                total.quotedLabel()))
                        .about(margin));
    }
}
