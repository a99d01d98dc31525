package org.nightline.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.nightline.core.units.UnitSystem;

/** What the workbench remembers for its user, outside any project. */
public final class WorkbenchPreferences {
    public static final String DARK = "dark";
    public static final String OPEN = "open";
    public static final String RECENT = "recent";
    private static final int MOST_RECENT = 10;

    private WorkbenchPreferences() {}

    public static String get(String key) {
        return InstanceScope.INSTANCE.getNode("org.nightline.ui").get(key, "");
    }

    public static void put(String key, String value) {
        IEclipsePreferences node = InstanceScope.INSTANCE.getNode("org.nightline.ui");
        if (!value.equals(get(key))) {
            node.put(key, value);
            try {
                node.flush();
            } catch (org.osgi.service.prefs.BackingStoreException failure) {
                ErrorDialogs.log("The preferences could not be saved", failure);
            }
        }
    }

    public static UnitSystem units() {
        return Stream.of(UnitSystem.values())
                .filter(system -> system.name().equals(get("units")))
                .findFirst()
                .orElse(UnitSystem.METRIC);
    }

    public static void setUnits(UnitSystem system) {
        put("units", system.name());
    }

    /** Until the user chooses a theme, the system property {@code nightline.dark} decides. */
    public static boolean isDark() {
        return get(DARK).isEmpty() ? Boolean.getBoolean("nightline.dark") : Boolean.parseBoolean(get(DARK));
    }

    public static List<Path> paths(String key) {
        return get(key).lines().map(Path::of).toList();
    }

    public static void setPaths(String key, Stream<Path> paths) {
        put(key, paths.map(Path::toString).collect(Collectors.joining("\n")));
    }

    public static void addRecent(Path path) {
        setPaths(
                RECENT,
                Stream.concat(Stream.of(path), paths(RECENT).stream())
                        .distinct()
                        .limit(MOST_RECENT));
    }
}
