package org.nightline.benchmark.internal;

import java.util.Map;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** The names by which scripts and users' tables know an audit's inputs. They stay the same when a label is reworded. */
final class ReleasedNames {
    private static final Map<String, String> BY_KEY = Map.ofEntries(
            Map.entry("waterSupplied", "Water supplied"),
            Map.entry("authorisedConsumption", "Authorised consumption"),
            Map.entry("apparentLosses", "Apparent losses"),
            Map.entry("apparentLossPercent", "Apparent share of losses"),
            Map.entry("mainsKm", "Length of mains"),
            Map.entry("transmissionMainsKm", "Transmission mains"),
            Map.entry("connections", "Service connections"),
            Map.entry("servicePipeKm", "Service pipes to the meter"),
            Map.entry("averagePressure", "Average pressure"),
            Map.entry("supplyHours", "Hours of supply a day"),
            Map.entry("waterCost", "Cost of water"),
            Map.entry("sellingPrice", "Selling price"),
            Map.entry("ownSources", "Own sources"),
            Map.entry("ownSourcesCorrection", "Meter correction of own sources"),
            Map.entry("waterImported", "Water imported"),
            Map.entry("importCorrection", "Meter correction of imports"),
            Map.entry("waterExported", "Water exported"),
            Map.entry("exportCorrection", "Meter correction of exports"),
            Map.entry("billedMetered", "Billed metered"),
            Map.entry("billedUnmetered", "Billed unmetered"),
            Map.entry("unbilledMetered", "Unbilled metered"),
            Map.entry("unbilledUnmetered", "Unbilled unmetered"),
            Map.entry("theft", "Theft"),
            Map.entry("meterUnderRegistration", "Meter under-registration"),
            Map.entry("dataErrors", "Data errors"),
            Map.entry("projectedPressure", "Projected pressure"),
            Map.entry("projectedSupplyHours", "Projected hours of supply"),
            Map.entry("n1", "Leakage exponent N1"),
            Map.entry("transmissionPressure", "Transmission pressure"));

    private ReleasedNames() {}

    /** Returns the released name of an input, or the key of one that has none. */
    static String of(Setting<?> input) {
        return BY_KEY.getOrDefault(input.key(), input.key());
    }

    /** Returns an input's label for a table's cell, which JSON and CSV give by its released name. */
    static Message cell(Setting<?> input) {
        return input.labelMessage().coded(of(input));
    }
}
