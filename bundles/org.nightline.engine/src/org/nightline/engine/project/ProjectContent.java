package org.nightline.engine.project;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.ModelFactory;
import org.nightline.model.Project;

/** A project's model together with its readings. */
public final class ProjectContent {
    private final Project project;
    private final Blocks blocks;
    private final Map<Class<?>, Object> attachments = new ConcurrentHashMap<>();

    public ProjectContent(Project project, Blocks blocks) {
        this.project = project;
        this.blocks = blocks;
    }

    public static ProjectContent empty(String name) {
        Project project = Ids.create(ModelFactory::createProject);
        project.setName(name);
        return new ProjectContent(project, new Blocks());
    }

    public Project project() {
        return project;
    }

    public Blocks blocks() {
        return blocks;
    }

    /** The one object of a type, such as a cache, that lives as long as this project does. */
    public <T> T attachment(Class<T> type, Function<ProjectContent, T> create) {
        return type.cast(attachments.computeIfAbsent(type, key -> create.apply(this)));
    }
}
