package org.nightline.core.project;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.nightline.core.Role;
import org.nightline.core.readings.Blocks;
import org.nightline.model.ModelFactory;
import org.nightline.model.Project;

/** A project's model together with its readings. */
public final class Content {
    private static final int CACHED_SERIES = 16;

    private record Key(Logged logged, Role role) {}

    private final Project project;
    private final Blocks blocks;
    private final SequencedMap<Key, Logged.Joined> recent = new LinkedHashMap<>();

    public Content(Project project, Blocks blocks) {
        this.project = project;
        this.blocks = blocks;
    }

    public static Content empty(String name) {
        Project project = ModelFactory.eINSTANCE.createProject();
        project.setName(name);
        return new Content(project, new Blocks());
    }

    public Project project() {
        return project;
    }

    public Blocks blocks() {
        return blocks;
    }

    /** Keeps the last few, since typing a setting asks for the same series again. */
    Logged.Joined series(Logged logged, Role role) {
        var key = new Key(logged, role);
        Logged.Joined joined;
        synchronized (recent) {
            joined = recent.get(key);
        }
        if (joined == null) {
            joined = logged.series(role, blocks);
        }
        synchronized (recent) {
            if (joined.series().isPresent()) {
                recent.putLast(key, joined);
            }
            if (recent.size() > CACHED_SERIES) {
                recent.pollFirstEntry();
            }
        }
        return joined;
    }
}
