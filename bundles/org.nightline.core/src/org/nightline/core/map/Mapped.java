package org.nightline.core.map;

/** A snapshot that has a map. It is apart from {@link Snapshot}, so that the map's types are not promised to plug-ins. */
public interface Mapped {
    UtilityMap map();

    String mapKey();
}
