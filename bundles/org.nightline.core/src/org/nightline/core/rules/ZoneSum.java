package org.nightline.core.rules;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Snapshot;
import org.nightline.core.results.FigureKey;

/** Another analysis's figure for a zone, or added up over those of a utility's zones that have it and pass their data checks. */
public record ZoneSum(double total, int counted, int zones) {
    public static ZoneSum of(Snapshot input, FigureKey<Double> key, Cancellation cancellation) {
        List<Snapshot> zones = input.level() == Level.ZONE ? List.of(input) : input.zones();
        double total = 0;
        int counted = 0;
        for (int i = 0; i < zones.size(); i++) {
            cancellation.progress((double) i / zones.size());
            Optional<Double> amount = zones.get(i).figure(key, cancellation);
            if (amount.isPresent()
                    && (input.level() == Level.ZONE || !zones.get(i).isInDoubt(key, cancellation))) {
                total += amount.get();
                counted++;
            }
        }
        return new ZoneSum(total, counted, zones.size());
    }
}
