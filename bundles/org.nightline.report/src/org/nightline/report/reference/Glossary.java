package org.nightline.report.reference;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;

/** The trade's terms and abbreviations, as a report's appendix explains them to a client. */
public final class Glossary {
    private record Term(Message name, Message meaning) {}

    private static final List<Term> TERMS = List.of(
            new Term(msg("Zone (DMA)"), msg("A district metered area: a part of the network whose inflow is metered.")),
            new Term(msg("Operable zone"), msg("A zone that has recent data and passes the data checks.")),
            new Term(msg("Campaign"), msg("A period in which the flows and pressures of a zone were logged.")),
            new Term(
                    msg("Active leakage control (ALC)"),
                    msg("A policy of regular surveys to detect and repair leaks that nobody has reported.")),
            new Term(
                    msg("Average zone point (AZP)"),
                    msg("The place where the pressure represents the average pressure of the zone.")),
            new Term(msg("Critical point"), msg("The place in a zone where the pressure is lowest.")),
            new Term(
                    msg("Economic level of leakage (ELL)"),
                    msg(
                            "The level of leakage at which the cost of lost water and the cost of leakage control together are lowest.")),
            new Term(
                    msg("Hour-day factor"),
                    msg(
                            "The number of hours by which the hourly leakage at night is multiplied to give the leakage in a day. It allows for changes in pressure during the day.")),
            new Term(
                    msg("Infrastructure leakage index (ILI)"),
                    msg("The annual real losses divided by the unavoidable annual real losses (UARL).")),
            new Term(msg("Low case and high case"), msg("The results with cautious and with favourable assumptions.")),
            new Term(
                    msg("Minimum night flow (MNF)"),
                    msg(
                            "The lowest hourly inflow to a zone during the night, when customers use least and leakage is the largest share of the flow.")),
            new Term(
                    msg("N1"),
                    msg(
                            "The exponent that relates leakage to pressure. With an N1 of 1, leakage changes in proportion to pressure.")),
            new Term(
                    msg("Net present value (NPV)"),
                    msg(
                            "The savings of an action minus its costs, with future amounts discounted to their value today.")),
            new Term(
                    msg("Non-revenue water (NRW)"),
                    msg(
                            "Water that is supplied but not billed: real losses (leakage), apparent losses (meter errors and unauthorised consumption) and unbilled authorised consumption.")),
            new Term(
                    msg("Pressure-reducing valve (PRV)"),
                    msg("A valve that lowers the pressure of the water that enters a zone.")),
            new Term(
                    msg("Unavoidable annual real losses (UARL)"),
                    msg(
                            "The lowest leakage that is technically achievable in a well-run network of the same size and pressure.")));

    private Glossary() {}

    public static Table table() {
        return Table.of("terms", msg("Terms"), TERMS)
                .message("term", msg("Term"), Term::name)
                .message("meaning", msg("Meaning"), Term::meaning)
                .build();
    }
}
