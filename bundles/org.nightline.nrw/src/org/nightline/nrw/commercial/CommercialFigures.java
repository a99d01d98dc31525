package org.nightline.nrw.commercial;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Level;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The figures of a zone, or of the sum of a utility's zones. */
record CommercialFigures(Snapshot subject, List<ZoneLosses> zones, Result.Builder result) {
    private static final Unit VOLUME = Unit.ANNUAL_VOLUME;
    private static final Unit MONEY = Unit.MONEY.significant(3);
    private static final Unit REVENUE = Unit.MONEY_A_YEAR;

    /** Adds up the zones in which a value is known. */
    private double total(ToDoubleFunction<ZoneLosses> value) {
        return zones.stream().mapToDouble(value).filter(Double::isFinite).sum();
    }

    private double replaced(ToDoubleFunction<Replacement.Meter> value) {
        return total(zone -> zone.sum(value));
    }

    private double revenue(int margins) {
        return total(zone -> zone.sum(meter -> zone.replacement().orElseThrow().revenue(meter, margins)));
    }

    void addReplacement() {
        long appraised =
                zones.stream().filter(zone -> zone.replacement().isPresent()).count();
        if (appraised == 0) {
            return;
        }
        int meters = (int) total(zone ->
                zone.replacement().isPresent() ? zone.accounts().metered().size() : 0);
        result.add(Figure.of("metersToReplace", msg("Meters worth replacing"), replaced(meter -> 1), Unit.COUNT)
                .headline()
                .additive()
                .caveat(
                        subject.level() == Level.ZONE
                                ? msg("of {count, number} appraised", meters)
                                : msg(
                                        "of {count, number} appraised, in {zones} of {all} zones",
                                        meters,
                                        appraised,
                                        subject.zones().size())));
        DisplayUnits units = subject.units();
        if (zones.stream().allMatch(zone -> zone.zone().units().currency().equals(units.currency()))) {
            result.add(Figure.of("meterRevenue", msg("Revenue from new meters"), revenue(0), REVENUE)
                    .headline()
                    .additive()
                    .caveat(msg(
                            "{low} to {high}; no water is saved",
                            units.bareQuantity(revenue(-1), REVENUE),
                            units.bareQuantity(revenue(1), REVENUE))));
            result.add(Figure.of(
                            "replacementCost",
                            msg("Cost of the new meters"),
                            replaced(meter -> meter.terms().cost()),
                            Unit.MONEY)
                    .additive());
            result.add(Figure.of(
                            "replacementValue",
                            msg("Net present value (NPV) of the new meters"),
                            replaced(Replacement.Meter::value),
                            MONEY)
                    .additive()
                    .note(msg("Each meter's gain lasts until the old meter would have been replaced anyway.")));
        } else {
            result.add(Finding.warning(
                            msg(
                                    "The zones' prices are not all in the utility's currency, so their sums of money are not added up."))
                    .about(Common.CURRENCY));
        }
        result.add(Figure.of(
                        "meterGain",
                        msg("Extra volume billed with new meters"),
                        replaced(Replacement.Meter::gain),
                        VOLUME)
                .additive());
    }

    void addAccounts() {
        int active = (int) total(zone -> zone.accounts().active());
        result.add(
                Figure.of(
                                "accountsToInspect",
                                msg("Accounts to inspect"),
                                total(zone -> zone.accounts().suspects().size()),
                                Unit.COUNT)
                        .headline()
                        .additive()
                        .caveat(msg("of {count, number}; some may be vacant", active))
                        .note(
                                msg(
                                        "These accounts have billed nothing three times running after normal use, or have stayed at half of their usual volume or less for six months.")));
        result.add(
                Figure.of(
                                "inspectionShortfall",
                                msg("Fall in the billing of the accounts to inspect"),
                                total(zone -> zone.accounts().suspects().stream()
                                        .mapToDouble(suspect -> suspect.drop().shortfall())
                                        .sum()),
                                VOLUME)
                        .additive()
                        .note(
                                msg(
                                        "This is the most that inspections could recover, since some of these customers really use less.")));
        result.add(Figure.of(SharedFigures.CHECKED_ACCOUNTS.id(), msg("Active accounts checked"), active, Unit.COUNT)
                .additive());
        if (zones.stream().anyMatch(zone -> zone.error().isPresent())) {
            result.add(Figure.of(
                            "unrecordedVolume",
                            msg("Under-registration of the registered meters"),
                            total(ZoneLosses::unrecorded),
                            VOLUME)
                    .additive()
                    .note(msg("It leaves out the accounts to inspect, and those that are not in the meter register.")));
        }
    }

    void addError(MeterError error) {
        Message fitted = msg(
                "It is fitted to {count, plural, one {# test} other {# tests}} of working meters.",
                error.fitted().size());
        if (!subject.entered(CommercialSettings.NEW_ERROR)) {
            result.add(Figure.of(
                            CommercialSettings.NEW_ERROR.key(),
                            CommercialSettings.NEW_ERROR.labelMessage(),
                            error.whenNew(),
                            Unit.PERCENT)
                    .note(fitted));
        }
        if (!subject.entered(CommercialSettings.YEARLY_ERROR)) {
            result.add(Figure.of(
                            CommercialSettings.YEARLY_ERROR.key(),
                            CommercialSettings.YEARLY_ERROR.labelMessage(),
                            error.perYear(),
                            CommercialSettings.PERCENT_A_YEAR)
                    .margin(error.margin())
                    .note(fitted));
        }
    }
}
