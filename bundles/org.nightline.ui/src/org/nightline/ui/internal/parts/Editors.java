package org.nightline.ui.internal.parts;

import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.nightline.core.Analysis;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Lead;
import org.nightline.core.settings.Setting;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Campaign;
import org.nightline.model.Element;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.workspace.internal.ProjectNode;

/** Opens editors, and leads to the input that a finding is about. */
public final class Editors {
    private Editors() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }
    /** Opens the editor of an element. A campaign opens as a page of its zone. */
    public static PagedEditor open(ProjectNode node) {
        var editor = (PagedEditor)
                open("area", List.of(node.at(node.enclosing(Scope.class).orElseThrow())));
        if (node.element() instanceof Campaign campaign) {
            editor.reveal(campaign, Optional.empty());
        }
        return editor;
    }
    /**
     * Opens an editor on some elements.
     *
     * @param kind the last part of the editor's id
     */
    public static NodeEditor open(String kind, List<ProjectNode> nodes) {
        try {
            return (NodeEditor) page().openEditor(new NodeEditorInput(kind, nodes), idOf(kind));
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure);
        }
    }

    static String idOf(String kind) {
        return "org.nightline.editor." + kind;
    }

    public static void reveal(ProjectNode node, Analysis analysis, Finding finding) {
        reveal(node, Optional.of(analysis), finding.input());
    }

    /**
     * Opens an element's editor at an input.
     *
     * @param analysis whose page is shown, unless the input is only on the page of another analysis
     */
    public static void reveal(ProjectNode node, Optional<Analysis> analysis, Optional<String> input) {
        Optional<Zone> zone = node.enclosing(Zone.class).filter(found -> input.equals(Optional.of(Finding.READINGS)));
        if (zone.isPresent()) {
            open(node.at(zone.get())).turnTo(PagedEditor.CAMPAIGNS);
            return;
        }
        PagedEditor editor = open(node);
        Stream.concat(
                        analysis.stream(),
                        node.level().stream().flatMap(level -> node.catalog().analyses(level).stream()))
                .filter(each -> Catalog.settingsOf(each).stream()
                        .map(Setting::key)
                        .map(Optional::of)
                        .anyMatch(input::equals))
                .findFirst()
                .or(() -> analysis)
                .ifPresent(page -> editor.reveal(page, input));
    }

    /**
     * Opens the zone and page that a table's row links to.
     *
     * @param from the element whose result has the link
     */
    public static void follow(ProjectNode from, Lead lead) {
        from.enclosing(Utility.class)
                .flatMap(utility -> Outline.targetOf(lead, utility))
                .ifPresent(zone -> reveal(from.at(zone), lead.analysis().flatMap(from.catalog()::find), lead.input()));
    }

    /** Turns to the chart of the campaign that has readings on this day, where the place is in a zone. */
    public static void showReadings(ProjectNode node, LocalDate day) {
        node.enclosing(Zone.class).ifPresent(zone -> {
            List<Inputs> logged = zone.getCampaigns().stream()
                    .map(campaign -> node.at(campaign).inputs())
                    .toList();
            ProgressRunner.run(
                            tr("Finding the readings for this day"),
                            cancellation -> IntStream.range(0, logged.size())
                                    .filter(i -> Stream.of(Role.values())
                                            .flatMap(role -> logged.get(i).series(role).stream())
                                            .anyMatch(series -> series.days().contains(day)))
                                    .findFirst())
                    .ifPresentOrElse(
                            i -> open(node.at(zone)).reveal(zone.getCampaigns().get(i), Optional.of(day)), () -> {
                                if (!BoundaryMeters.of(zone).isEmpty()) {
                                    open(node.at(zone)).revealMeters(day);
                                }
                            });
        });
    }

    /** Opens the editor in front a second time, in a stack of its own at the right. */
    public static void split() {
        if (page().getActiveEditor() instanceof NodeEditor first) {
            try {
                IEditorPart second =
                        page().openEditor(first.input(), first.getSite().getId(), true, IWorkbenchPage.MATCH_NONE);
                EModelService models = second.getSite().getService(EModelService.class);
                MPart part = second.getSite().getService(MPart.class);
                MPartStack stack = models.createModelElement(MPartStack.class);
                Object beside = part.getParent();
                stack.getChildren().add(part);
                stack.setSelectedElement(part);
                models.insert(stack, (MPartStack) beside, EModelService.RIGHT_OF, 0.5f);
                page().activate(second);
            } catch (PartInitException failure) {
                throw new IllegalStateException(failure);
            }
        }
    }

    public static void showView(String id) {
        try {
            page().showView(id);
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static String iconOf(Element element) {
        return element.eClass().getName().toLowerCase(Locale.ROOT);
    }
}
