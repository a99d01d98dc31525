package org.nightline.core.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Level;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The analyses that are installed, and every setting that they declare. */
public final class Catalog {
    private final List<Analysis> analyses = new ArrayList<>();
    private final Map<String, Setting<?>> settings = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    public Catalog(Collection<? extends Analysis> candidates) {
        Stream.of(Common.CURRENCY, Common.TIME_ZONE).forEach(setting -> settings.put(setting.key(), setting));
        candidates.stream()
                .sorted(Comparator.comparingInt(Analysis::order).thenComparing(Analysis::title))
                .forEach(this::admit);
    }

    /** The analyses that are registered as services. */
    public static Catalog installed() {
        Bundle core = FrameworkUtil.getBundle(Catalog.class);
        try {
            core.start(Bundle.START_TRANSIENT);
            BundleContext context = core.getBundleContext();
            return new Catalog(context.getServiceReferences(Analysis.class, null).stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList());
        } catch (BundleException | InvalidSyntaxException broken) {
            throw new IllegalStateException("The analyses could not be listed", broken);
        }
    }

    private void admit(Analysis analysis) {
        try {
            if (find(analysis.id()).isPresent()) {
                throw new IllegalArgumentException("its id '" + analysis.id() + "' is taken");
            }
            List<Setting<?>> declared = settingsOf(analysis);
            for (Setting<?> setting : declared) {
                if (!settings.getOrDefault(setting.key(), setting).kind().equals(setting.kind())) {
                    throw new IllegalArgumentException(
                            "its setting '" + setting.key() + "' means something else in another analysis");
                }
            }
            declared.forEach(setting -> settings.putIfAbsent(setting.key(), setting));
            analyses.add(analysis);
        } catch (RuntimeException | LinkageError fault) {
            faults.add("The analysis " + analysis.getClass().getName() + " is left out: " + fault.getMessage());
        }
    }

    public static List<Setting<?>> settingsOf(Analysis analysis) {
        return analysis.sections().stream()
                .flatMap(section -> section.settings().stream())
                .distinct()
                .toList();
    }

    public List<Analysis> analyses() {
        return Collections.unmodifiableList(analyses);
    }

    public List<Analysis> analyses(Level level) {
        return analyses.stream()
                .filter(analysis -> analysis.levels().contains(level))
                .toList();
    }

    public Optional<Analysis> find(String id) {
        return analyses.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
    }

    public Collection<Setting<?>> settings() {
        return Collections.unmodifiableCollection(settings.values());
    }

    public Optional<Setting<?>> setting(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    /** Why any plug-in was left out. */
    public List<String> faults() {
        return Collections.unmodifiableList(faults);
    }
}
