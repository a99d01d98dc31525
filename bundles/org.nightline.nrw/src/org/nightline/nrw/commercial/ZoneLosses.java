package org.nightline.nrw.commercial;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Cancellation;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Setting;

/**
 * The commercial losses of one zone.
 *
 * @param missing the settings without which its registered meters cannot be appraised
 */
record ZoneLosses(
        Snapshot zone,
        Accounts accounts,
        Optional<MeterError> error,
        List<Setting<Double>> missing,
        Optional<Replacement> replacement) {
    static ZoneLosses of(Snapshot zone, Cancellation cancellation) {
        Accounts accounts = Accounts.of(zone, cancellation);
        if (accounts.metered().isEmpty()) {
            return new ZoneLosses(zone, accounts, Optional.empty(), List.of(), Optional.empty());
        }
        Optional<MeterError> error = MeterError.of(zone);
        List<Setting<Double>> missing = Replacement.missing(zone, error);
        return new ZoneLosses(
                zone,
                accounts,
                error,
                missing,
                error.filter(known -> missing.isEmpty()).map(known -> Replacement.of(zone, accounts, known)));
    }

    static boolean hasRegister(Snapshot zone) {
        return zone.customerMeters().filter(CustomerMeters::hasRegister).isPresent();
    }

    /** Returns the volume that its registered meters fail to record, in m³/year, or NaN where their error is not known. */
    double unrecorded() {
        return error.map(known -> accounts.metered().stream()
                        .mapToDouble(meter -> meter.billed() * known.at(meter.age()) / (100 - known.at(meter.age())))
                        .sum())
                .orElse(Double.NaN);
    }

    /** Returns a sum over the meters to replace, or NaN where they cannot be appraised. */
    double sum(ToDoubleFunction<Replacement.Meter> value) {
        return replacement
                .map(known -> known.meters().stream().mapToDouble(value).sum())
                .orElse(Double.NaN);
    }
}
