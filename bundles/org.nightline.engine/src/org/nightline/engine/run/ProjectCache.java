package org.nightline.engine.run;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nightline.core.Billing;
import org.nightline.core.Remedies;
import org.nightline.core.Role;
import org.nightline.core.results.Result;
import org.nightline.engine.billing.ZoneBilling;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Blocks;

/** What has been worked out for one project. Equal inputs give equal results, so nothing in it goes out of date. */
final class ProjectCache {
    /** @param wanted a role, a channel's name or a calculation */
    private record SeriesKey(ZoneReadings readings, Object wanted) {}

    /** A few, since typing a setting asks for the same series again. */
    private final LruCache<SeriesKey, ZoneReadings.Joined> series = new LruCache<>(16);

    final LruCache<List<Object>, ResultSummary> summaries = new LruCache<>(40_000);
    /** So that a new budget asks no analysis again. */
    final LruCache<List<Object>, Map<String, Remedies>> remedies = new LruCache<>(20_000);

    final LruCache<List<Object>, SoftReference<Outcome>> outcomes = new LruCache<>(16);
    /** More, since an analysis that reads by name may read dozens. */
    private final LruCache<SeriesKey, SoftReference<ZoneReadings.Joined>> named = new LruCache<>(128);

    private final LruCache<ZoneBilling, Billing> billing = new LruCache<>(10_000);

    /** So that a utility's progress need not read every zone's readings again. */
    private final LruCache<SeriesKey, SoftReference<Object>> calculated = new LruCache<>(10_000);

    private final Blocks blocks;

    private ProjectCache(ProjectContent content) {
        blocks = content.blocks();
    }

    static ProjectCache of(ProjectContent content) {
        return content.attachment(ProjectCache.class, ProjectCache::new);
    }

    ZoneReadings.Joined series(ZoneReadings readings, Role role) {
        return readings.has(role)
                ? series.get(new SeriesKey(readings, role), () -> readings.series(role, blocks))
                : new ZoneReadings.Joined(Optional.empty(), Result.builder().build());
    }

    ZoneReadings.Joined series(ZoneReadings readings, String name) {
        var key = new SeriesKey(readings, name);
        return named.find(key).map(SoftReference::get).orElseGet(() -> {
            ZoneReadings.Joined joined = readings.series(name, blocks);
            named.put(key, new SoftReference<>(joined));
            return joined;
        });
    }

    Billing billing(ZoneBilling billed) {
        return billing.get(billed, () -> billed.open(blocks));
    }

    @SuppressWarnings("unchecked") // Equal calculations give results of one type.
    <T> T calculated(ZoneReadings readings, Object calculation, Supplier<T> work) {
        var key = new SeriesKey(readings, calculation);
        return (T) calculated.find(key).map(SoftReference::get).orElseGet(() -> {
            T result = work.get();
            calculated.put(key, new SoftReference<>(result));
            return result;
        });
    }
}
