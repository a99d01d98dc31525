package org.nightline.ui.internal.parts;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.nightline.model.Element;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/**
 * Brings the open editors back after a restart, each at its page. Eclipse would restore them before their projects are
 * open, so they are noted here by their projects' files and their elements' ids. Only the one in front is created at
 * once, so that their number does not slow the start.
 */
public final class SavedEditors {
    private final IWorkbenchPage page;
    private final ProjectWorkspace workspace;
    /** The restored editors that have not been shown yet, with the page that each is to open at. */
    private final Map<IEditorInput, String> waiting = new HashMap<>();

    public SavedEditors(IWorkbenchPage page, ProjectWorkspace workspace) {
        this.page = page;
        this.workspace = workspace;
        page.addPartListener(new IPartListener2() {
            @Override
            public void partOpened(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof NodeEditor editor) {
                    String front = waiting.remove(editor.input());
                    if (front != null && editor instanceof PagedEditor paged) {
                        paged.turnTo(front);
                    }
                }
            }
        });
        Refresh.always(page.getWorkbenchWindow().getShell(), workspace, this::closeOrphans);
    }

    /** An editor closes itself when its element goes, but only once it has been created. */
    private void closeOrphans() {
        if (waiting.keySet().removeIf(input -> !input.exists())) {
            page.closeEditors(
                    Stream.of(page.getEditorReferences())
                            .filter(editor -> editor.getPart(false) == null
                                    && inputOf(editor)
                                            .filter(input -> !input.exists())
                                            .isPresent())
                            .toArray(IEditorReference[]::new),
                    false);
        }
    }

    private static Optional<NodeEditorInput> inputOf(IEditorReference editor) {
        try {
            return editor.getEditorInput() instanceof NodeEditorInput input ? Optional.of(input) : Optional.empty();
        } catch (PartInitException foreign) {
            return Optional.empty();
        }
    }

    /** Returns a note of the editors, in the order of their tabs. Those of a project that has no file are left out. */
    public String save() {
        XMLMemento all = XMLMemento.createWriteRoot("editors");
        for (IEditorReference editor : parts().keySet()) {
            inputOf(editor)
                    .filter(input -> input.exists()
                            && input.nodes().stream()
                                    .allMatch(node -> node.project().path().isPresent()))
                    .ifPresent(input -> {
                        IMemento one = all.createChild("editor");
                        one.putString("kind", input.editor());
                        one.putString("title", editor.getTitle());
                        one.putString(
                                "page",
                                editor.getPart(false) instanceof PagedEditor paged
                                        ? paged.front()
                                        : waiting.getOrDefault(input, ""));
                        one.putBoolean(
                                "active",
                                editor.getPart(false) != null && editor.getPart(false) == page.getActiveEditor());
                        for (ProjectNode node : input.nodes()) {
                            IMemento place = one.createChild("node");
                            place.putString(
                                    "file",
                                    node.project().path().map(Path::toString).orElseThrow());
                            place.putString("id", node.element().getId());
                        }
                    });
        }
        var text = new StringWriter();
        try {
            all.save(text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private Map<IEditorReference, MPart> parts() {
        Map<IEditorReference, MPart> parts = new LinkedHashMap<>();
        for (MPart part :
                page.getWorkbenchWindow().getService(EPartService.class).getParts()) {
            if (part.getTransientData().get(IWorkbenchPartReference.class.getName())
                    instanceof IEditorReference editor) {
                parts.put(editor, part);
            }
        }
        return parts;
    }

    /** Opens the noted editors of the projects that are open. Those whose elements are gone are passed over. */
    public void restore(String saved) {
        List<NodeEditorInput> inputs = new ArrayList<>();
        Map<IEditorInput, String> titles = new HashMap<>();
        int active = 0;
        try {
            for (IMemento editor : saved.isEmpty()
                    ? new IMemento[0]
                    : XMLMemento.createReadRoot(new StringReader(saved)).getChildren("editor")) {
                IMemento[] places = editor.getChildren("node");
                var input = new NodeEditorInput(
                        editor.getString("kind"),
                        Stream.of(places).flatMap(place -> find(place).stream()).toList());
                if (places.length > 0 && input.nodes().size() == places.length && page.findEditor(input) == null) {
                    if (titles.putIfAbsent(input, editor.getString("title")) == null) {
                        inputs.add(input);
                        waiting.put(input, editor.getString("page"));
                    }
                    active = Boolean.TRUE.equals(editor.getBoolean("active")) ? inputs.indexOf(input) : active;
                }
            }
            if (!inputs.isEmpty()) {
                page.openEditors(
                        inputs.toArray(IEditorInput[]::new),
                        inputs.stream()
                                .map(input -> Editors.idOf(input.editor()))
                                .toArray(String[]::new),
                        null,
                        IWorkbenchPage.MATCH_NONE,
                        active);
            }
        } catch (WorkbenchException failure) {
            ErrorDialogs.log("The editors of the last session could not be opened", failure);
        }
        parts().forEach((editor, part) -> inputOf(editor)
                .filter(input -> editor.getPart(false) == null && titles.containsKey(input))
                .ifPresent(input -> {
                    part.setLabel(titles.get(input));
                    if (input.editor().equals("area")) {
                        part.setIconURI("platform:/plugin/org.nightline.ui/icons/"
                                + Editors.iconOf(input.node().element()) + ".svg");
                    }
                }));
    }

    public boolean hasEditor(OpenProject project) {
        return Stream.of(page.getEditorReferences())
                .flatMap(editor -> inputOf(editor).stream())
                .anyMatch(input -> input.node().project() == project);
    }

    private Optional<ProjectNode> find(IMemento place) {
        return workspace.openProjects().stream()
                .filter(project ->
                        project.path().map(Path::toString).equals(Optional.ofNullable(place.getString("file"))))
                .flatMap(project -> withDescendants(project.model())
                        .filter(element -> element.getId().equals(place.getString("id")))
                        .map(project.root()::at))
                .findFirst();
    }

    private static Stream<Element> withDescendants(Element element) {
        return Stream.concat(
                Stream.of(element),
                element.eContents().stream()
                        .filter(Element.class::isInstance)
                        .flatMap(child -> withDescendants((Element) child)));
    }
}
