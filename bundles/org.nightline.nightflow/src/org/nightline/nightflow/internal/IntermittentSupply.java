package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Lead;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.rules.Supply;
import org.nightline.core.rules.Uarl;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The result for a zone that is not always supplied. A night minimum says nothing of its leakage, so no figure is made from one. */
record IntermittentSupply(Snapshot zone, Supply supply) {
    static Optional<IntermittentSupply> of(Snapshot zone) {
        return Supply.of(zone).filter(Supply::isIntermittent).map(supply -> new IntermittentSupply(zone, supply));
    }

    Doubt doubt() {
        return new Doubt(
                Supply.INTERMITTENT,
                Finding.warning(
                                msg("The supply is intermittent, so the minimum night flow (MNF) does not measure leakage, and no figures are calculated from it.")
                                        .followedBy(
                                                msg(
                                                        "The zone's losses can be calculated from its inflow and billing, as non-revenue water (NRW). The MNF can be used only for a period in which the zone is kept under pressure.")))
                        .aboutReadings());
    }

    Result result() {
        Lead nrw = new Lead(
                msg("Open non-revenue water (NRW)"),
                Optional.of(zone.id()),
                zone.subject(),
                Optional.of("nrw"),
                Optional.empty());
        Lead readings = new Lead(
                msg("Open the readings"),
                Optional.of(zone.id()),
                zone.subject(),
                Optional.empty(),
                Optional.of(Finding.READINGS));
        record Method(Message name, Message needs, Lead lead) {}
        List<Method> methods = List.of(
                new Method(
                        msg("Non-revenue water (NRW)"),
                        msg(
                                "This method needs the zone's billed volumes for the months in which its inflow is logged."),
                        nrw),
                new Method(
                        msg("Night flow under continuous supply"),
                        msg(
                                "This method needs some days of logging with the zone kept under pressure. All other periods must be excluded."),
                        readings));
        return Result.builder()
                .add(Figure.of("supplyHours", Uarl.SUPPLY_HOURS.labelMessage(), supply.hours(), Unit.HOURS)
                        .headline()
                        .higherIsBetter()
                        .caveat(msg("intermittent; mean of all readings"))
                        .note(msg(
                                "The time for which the average zone point (AZP) is above {pressure}. Without a pressure logger, it is the time with inflow.",
                                zone.units().quantity(Supply.LEAST_PRESSURE, Unit.PRESSURE))))
                .doubt(doubt().topicMessage(), doubt().finding())
                .add(Table.of("methods", msg("Suitable methods"), methods)
                        .message("method", msg("Method"), Method::name)
                        .message("needs", msg("Data needed"), Method::needs)
                        .leads(method -> List.of(method.lead()))
                        .build())
                .build();
    }
}
