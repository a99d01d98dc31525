package org.nightline.network.siting;

import static org.nightline.core.text.Message.msg;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.units.DisplayUnits;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.network.internal.NetworkSettings;
import org.nightline.network.internal.Scheme;

/** Remembers searches by all that they depend on, so that a new price, an export or a plan does not repeat one. */
final class RecentSearches {
    private static final int MOST = 64;

    private record Key(
            ByteBuffer model,
            int ownJunctions,
            double sourceShift,
            Map<Integer, Double> settings,
            DoubleBuffer leakArea,
            DoubleBuffer leakExpansion,
            double minimum,
            boolean resetting,
            DisplayUnits units) {}

    private final Map<Key, SoftReference<Siting>> found =
            Collections.synchronizedMap(new LinkedHashMap<>(MOST, 0.75f, true) {
                private static final long serialVersionUID = 1;

                @Override
                protected boolean removeEldestEntry(Map.Entry<Key, SoftReference<Siting>> eldest) {
                    return size() > MOST;
                }
            });

    Siting find(Snapshot input, Scheme scheme, Cancellation cancellation) {
        Changes changes = scheme.after().changes();
        int count = input.get(SitingSettings.COUNT).intValue();
        var key = new Key(
                ByteBuffer.wrap(scheme.after().model().file().bytes()),
                scheme.before().network().junctions(),
                changes.sourceShift(),
                changes.settings(),
                DoubleBuffer.wrap(changes.leakArea()),
                DoubleBuffer.wrap(changes.leakExpansion()),
                input.get(ServiceLevels.MINIMUM),
                input.get(SitingSettings.EXISTING).equals("reset"),
                input.units());
        Optional<Siting> known = Optional.ofNullable(found.get(key)).map(SoftReference::get);
        // The layouts with fewer valves do not depend on how many were asked for.
        if (known.isPresent() && known.get().layouts().size() > count) {
            return known.get().withAtMost(count);
        }
        if (!changes.hasLeaks()) {
            throw new Refusal(
                    msg("The model has no leaks, so there is no leakage for a valve to save.")
                            .followedBy(
                                    msg(
                                            "To simulate leakage, add a [LEAKAGE] section to the model, or scale the leaks to the night flow.")),
                    NetworkSettings.LEAKS);
        }
        var problem = new SitingProblem(scheme, key.minimum, key.resetting, key.units, cancellation);
        if (!(problem.today.dailyLeakage() > 0 && problem.leakage > 0)) {
            throw new Refusal(msg("The model's leaks lose no water, because none of them is under pressure."));
        }
        var siting = new Siting(problem, SiteSearch.layouts(problem, count, cancellation));
        if (!problem.doubts.isEmpty() && !siting.best().changesAnything()) {
            throw new Refusal(
                    msg("No PRVs are sited, because the hydraulic solution of the network model failed a check.")
                            .followedBy(problem.doubts.getFirst().wording()));
        }
        found.put(key, new SoftReference<>(siting));
        return siting;
    }
}
