package org.nightline.workspace.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.BiConsumer;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.project.ZoneReferences;
import org.nightline.importer.place.Placement;
import org.nightline.model.Area;

/**
 * What an import added to a project. The work is done on a copy, off the editing thread, and becomes one step of undo.
 * If any of it is refused or cancelled, nothing changes.
 */
public record ProjectImport(List<Placement.Added> added, List<Finding> findings) {
    public static ProjectImport run(
            OpenProject project,
            Message label,
            Placement.Target target,
            WorkRunner runner,
            BiConsumer<Placement, Cancellation> work) {
        var draft = new ModelDraft(project.model());
        long changes = project.history().changes();
        Placement placement = runner.run(label.text(), cancellation -> {
            var content = new ProjectContent(draft.copy(), project.content().blocks());
            var made = new Placement(content, target);
            work.accept(made, cancellation);
            ChannelFiles.gather(content);
            // Last, since one file may name the zones that another adds.
            ZoneReferences.of(project.workspace().catalog()).storeIds(draft.copy());
            cancellation.check();
            return made;
        });
        if (changes != project.history().changes()) {
            throw new Refusal(
                    msg(
                            "The project was edited while the files were being read, so nothing was imported. Import the files again."));
        }
        // Before the copy is taken apart.
        List<Finding> findings = placement.findings();
        project.history().edit(label, draft::apply);
        return new ProjectImport(
                placement.added().stream()
                        .map(each -> new Placement.Added(
                                each.file(), (Area) draft.original(each.area()), each.campaign(), each.readings()))
                        .toList(),
                findings);
    }
}
