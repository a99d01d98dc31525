package org.nightline.engine.map;

import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * The map that a zone or utility is on.
 *
 * @param zone the zone's key on it, or empty
 */
public record MapPlace(MapRecords records, String zone) {
    public static MapPlace of(Utility utility) {
        return new MapPlace(MapRecords.of(utility), "");
    }

    public static MapPlace of(Zone zone) {
        return new MapPlace(MapRecords.of(zone.getUtility()), zone.getMapKey());
    }
}
