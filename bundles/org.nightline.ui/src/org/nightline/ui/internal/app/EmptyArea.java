package org.nightline.ui.internal.app;

import org.eclipse.e4.ui.model.application.ui.advanced.MArea;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IWorkbenchWindow;
import org.nightline.ui.internal.desk.Desk;
import org.nightline.ui.widgets.Look;
import org.nightline.ui.widgets.ScreenPen;

/** Says what to do next where no editor is open. */
final class EmptyArea {
    private EmptyArea() {}

    /** Stacks of editors come and go, so this is called after each change. */
    static void decorate(IWorkbenchWindow window) {
        EModelService models = window.getService(EModelService.class);
        for (MArea area : models.findElements(window.getService(MWindow.class), null, MArea.class)) {
            for (MPartStack stack : models.findElements(area, null, MPartStack.class)) {
                if (stack.getWidget() instanceof CTabFolder folder
                        && folder.getData(EmptyArea.class.getName()) == null) {
                    folder.setData(EmptyArea.class.getName(), true);
                    folder.addPaintListener(event -> paint(folder, new ScreenPen(event.gc)));
                }
            }
        }
    }

    private static void paint(CTabFolder folder, ScreenPen pen) {
        if (folder.getItemCount() == 0) {
            Rectangle box = folder.getClientArea();
            pen.box(box.x, box.y, box.x + box.width, box.y + box.height, Look.SURFACE.rgb(), 1);
            pen.text(
                    Desk.get().projects().isEmpty()
                            ? "Choose File > Import files to start from a logger file, or open a project or the sample."
                            : "Double-click a zone or a utility under Projects, or choose File > Import files.",
                    box.x + 32,
                    box.y + 32,
                    Look.TEXT.rgb());
        }
    }
}
