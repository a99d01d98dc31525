package org.nightline.plot.map;

import java.util.HashSet;
import java.util.Set;
import org.nightline.core.map.MapLayer;

/**
 * What the user has chosen to see of a map.
 *
 * @param hidden the ids of the layers that are switched off
 * @param until items that appear later are left out
 */
public record MapFilter(Set<String> hidden, long until) {
    public static final MapFilter ALL = new MapFilter(Set.of(), Long.MAX_VALUE);

    public MapFilter {
        hidden = Set.copyOf(hidden);
    }

    public boolean shows(MapLayer layer) {
        return !hidden.contains(layer.id());
    }

    public MapFilter switched(String layer) {
        Set<String> changed = new HashSet<>(hidden);
        if (!changed.remove(layer)) {
            changed.add(layer);
        }
        return new MapFilter(changed, until);
    }
}
