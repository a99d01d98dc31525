package org.nightline.engine.run;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Blocks;

/**
 * The date of a project's latest reading, which is worked out only when it is asked for. A project keeps the same instance
 * until its readings change, so an instance can be part of a cache's key.
 */
public final class ProjectDate {
    private final List<ZoneReadings> zones;
    private final Blocks blocks;
    private final AtomicReference<Optional<LocalDate>> known = new AtomicReference<>();

    private ProjectDate(List<ZoneReadings> zones, Blocks blocks) {
        this.zones = zones;
        this.blocks = blocks;
    }

    /** Call it on the thread that edits the model. */
    static ProjectDate of(ProjectContent content) {
        return content.attachment(Watcher.class, Watcher::new).current();
    }

    synchronized Optional<LocalDate> get() {
        return known.updateAndGet(date -> Objects.requireNonNullElseGet(date, this::latest));
    }

    private Optional<LocalDate> latest() {
        return zones.stream()
                .flatMap(zone -> zone.lastDate(meter -> true, blocks).stream())
                .max(Comparator.naturalOrder());
    }

    /** Looks at all the zones once after an edit, rather than once for every zone's inputs. */
    private static final class Watcher extends EContentAdapter {
        private final ProjectContent content;
        private ProjectDate date;
        private boolean isEdited = true;

        Watcher(ProjectContent content) {
            this.content = content;
            date = new ProjectDate(List.of(), content.blocks());
            content.project().eAdapters().add(this);
        }

        @Override
        public void notifyChanged(Notification notification) {
            super.notifyChanged(notification);
            isEdited |= !notification.isTouch();
        }

        synchronized ProjectDate current() {
            if (isEdited) {
                isEdited = false;
                List<ZoneReadings> zones = Outline.zones(content.project()).stream()
                        .map(zone -> ZoneReadings.of(zone).under(Layers.of(zone)))
                        .toList();
                date = zones.equals(date.zones) ? date : new ProjectDate(zones, content.blocks());
            }
            return date;
        }
    }
}
