package org.nightline.ui.internal.views;

import static org.nightline.core.text.Message.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.nightline.engine.compare.ZoneStatus;
import org.nightline.model.Area;
import org.nightline.model.Audit;
import org.nightline.model.Campaign;
import org.nightline.model.Element;
import org.nightline.model.Project;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.TreeRows;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** The open projects as a tree, with a filter. Zones that need attention are marked. */
public final class Navigator extends ViewPart {
    public static final String ID = "org.nightline.navigator";
    private Optional<TreeViewer> tree = Optional.empty();
    private Optional<ZoneMarks> marks = Optional.empty();
    private List<Object> drawn = List.of();

    @Override
    public void createPartControl(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 1, 2);
        Text filter = Theme.across(new Text(box, SWT.SEARCH | SWT.ICON_CANCEL));
        filter.setMessage(tr("Filter by name"));
        var viewer = new TreeViewer(box, SWT.MULTI | TreeRows.STYLE);
        tree = Optional.of(viewer);
        Theme.fill(viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Branches(filter));
        ProjectWorkspace workspace = getSite().getService(ProjectWorkspace.class);
        var found = new ZoneMarks(box, workspace::changed);
        marks = Optional.of(found);
        addColumn(viewer);
        SelectionTracker tracker = getSite().getService(SelectionTracker.class);
        viewer.setInput(workspace);
        filter.addModifyListener(event -> {
            viewer.refresh();
            if (!filter.getText().isBlank()) {
                viewer.expandToLevel(3);
            }
        });
        getSite().setSelectionProvider(viewer);
        getSite().getService(IContextService.class).activateContext("org.nightline.navigatorScope");
        // The selection service hears only the active part, and a right click may come before the activation.
        viewer.getTree().addListener(SWT.Selection, event -> tracker.selectionChanged(this, viewer.getSelection()));
        viewer.addOpenListener(event -> selected().stream().findFirst().ifPresent(Editors::open));
        FileDialogs.onDrop(viewer.getTree(), files -> ImportDialogs.drop(tracker, workspace, files));
        var menu = new MenuManager();
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
        getSite().registerContextMenu(menu, viewer);
        Refresh.whileVisible(box, workspace, () -> {
            found.follow(workspace);
            refresh(viewer, workspace, tracker.nodes());
        });
    }

    /** A label may be shortened, so the tooltip has all of it. */
    private void addColumn(TreeViewer viewer) {
        var column = new TreeViewerColumn(viewer, SWT.NONE);
        TreeRows.paint(column.getColumn());
        ColumnViewerToolTipSupport.enableFor(viewer);
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object item) {
                var node = (ProjectNode) item;
                // These states are common, and their words would push the names out of a narrow view. The icon shows
                // them.
                boolean quiet =
                        mark(node) == ZoneStatus.Kind.FAILS_DATA_CHECK || mark(node) == ZoneStatus.Kind.NO_RECENT_DATA;
                return quiet ? node.element().getName() : label(node);
            }

            @Override
            public Image getImage(Object item) {
                return icon((ProjectNode) item);
            }

            @Override
            public @Nullable String getToolTipText(Object item) {
                String whole = label((ProjectNode) item);
                // A short label that is shown whole needs none.
                return whole.length() < 16 && whole.equals(getText(item)) ? null : Theme.literal(whole);
            }
        });
    }

    private List<ProjectNode> selected() {
        return Stream.of(tree.orElseThrow().getStructuredSelection().toArray())
                .map(ProjectNode.class::cast)
                .toList();
    }

    private void refresh(TreeViewer viewer, ProjectWorkspace workspace, List<ProjectNode> selection) {
        // Typing a value changes nothing here, and a tree of thousands is slow to draw again.
        List<Object> now = workspace.openProjects().stream()
                .map(OpenProject::root)
                .flatMap(Navigator::withDescendants)
                .<Object>flatMap(node -> Stream.of(node, label(node)))
                .toList();
        boolean first = drawn.isEmpty();
        if (!now.equals(drawn)) {
            List<ProjectNode> opened = workspace.openProjects().stream()
                    .map(OpenProject::root)
                    .filter(root -> !drawn.contains(root))
                    .toList();
            List<Object> before = drawn;
            drawn = now;
            viewer.refresh();
            // A utility that an import has just filled shows its zones.
            Set<Object> known = new HashSet<>(before);
            workspace.openProjects().stream()
                    .flatMap(project -> children(project.root()))
                    .filter(utility ->
                            known.contains(utility) && children(utility).noneMatch(known::contains))
                    .forEach(utility -> viewer.expandToLevel(utility, 1));
            opened.forEach(root -> viewer.expandToLevel(
                    root,
                    root.project().model().getUtilities().size() > 50
                            ? 0
                            : root.project().model().getUtilities().size() > 5 ? 1 : 2));
        }
        if (!selected().equals(selection)) {
            viewer.setSelection(new StructuredSelection(selection), true);
        }
        // Revealing the first selection would scroll its project's name out of sight.
        if (first && viewer.getTree().getItemCount() > 0) {
            viewer.getTree().setTopItem(viewer.getTree().getItem(0));
        }
    }

    private ZoneStatus.Kind mark(ProjectNode node) {
        return marks.orElseThrow().of(node.element());
    }

    private Image icon(ProjectNode node) {
        return Theme.image(
                switch (mark(node)) {
                    case NEW_BURST -> "zone-new-burst";
                    case FAILS_DATA_CHECK -> "zone-fails-data-check";
                    case NO_RECENT_DATA -> "zone-no-recent-data";
                    case OPERABLE, INTERMITTENT_SUPPLY -> Editors.iconOf(node.element());
                });
    }

    private String label(ProjectNode node) {
        String name = node.element().getName();
        return switch (node.element()) {
            case Project project -> {
                String title = node.project()
                        .path()
                        .map(ProjectFile::titleOf)
                        .filter(file -> !file.equals(name))
                        .map(file -> name + " – " + file)
                        .orElse(name);
                yield node.project().history().isUnsaved() ? tr("{project} (unsaved)", title) : title;
            }
            case Campaign campaign -> campaign.isSetAside() ? tr("{campaign} (excluded)", name) : name;
            case Audit audit -> tr("{year} audit", name);
            case Zone zone ->
                switch (mark(node)) {
                    case NEW_BURST -> tr("{zone} (new burst)", name);
                    case FAILS_DATA_CHECK -> tr("{zone} (fails a data check)", name);
                    case NO_RECENT_DATA -> tr("{zone} (no recent data)", name);
                    case INTERMITTENT_SUPPLY -> tr("{zone} (intermittent supply)", name);
                    case OPERABLE -> name;
                };
            default -> name;
        };
    }

    private static Stream<ProjectNode> children(ProjectNode node) {
        return node.element().eContents().stream()
                .filter(Element.class::isInstance)
                .map(child -> node.at((Element) child));
    }

    private static Stream<ProjectNode> withDescendants(ProjectNode node) {
        return Stream.concat(Stream.of(node), children(node).flatMap(Navigator::withDescendants));
    }

    @Override
    public void setFocus() {
        tree.ifPresent(viewer -> viewer.getTree().setFocus());
    }

    private record Branches(Text filter) implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((ProjectWorkspace) input)
                    .openProjects().stream().map(OpenProject::root).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            ProjectNode node = (ProjectNode) parent;
            boolean all = Stream.iterate((EObject) node.element(), Objects::nonNull, EObject::eContainer)
                    .anyMatch(above -> matches((Element) above));
            return children(node)
                    .filter(child -> all
                            || withDescendants(child).map(ProjectNode::element).anyMatch(this::matches))
                    .toArray();
        }

        private boolean matches(Element element) {
            return (element.getName() + " " + (element instanceof Area area ? area.getReference() : ""))
                    .toLowerCase(Locale.ROOT)
                    .contains(filter.getText().strip().toLowerCase(Locale.ROOT));
        }

        @Override
        public @Nullable Object getParent(Object child) {
            return child instanceof ProjectNode node && node.element().eContainer() instanceof Element parent
                    ? node.at(parent)
                    : null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return children((ProjectNode) parent).findAny().isPresent();
        }
    }
}
