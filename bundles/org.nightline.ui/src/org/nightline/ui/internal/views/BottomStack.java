package org.nightline.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.ui.IWorkbenchPartSite;

/** The views below the editors. Their stack is sized for findings, and is raised while it holds a chart. */
public record BottomStack(MElementContainer<MUIElement> stack) {
    public static final String ID = "below";
    public static final float EDITORS_SHARE = 0.76f;

    /** The weights of a sash's two sides add up to this. */
    private static final int WHOLE = 10_000;

    /** Returns the stack that holds a view, unless the user has moved the view elsewhere. */
    static Optional<BottomStack> of(IWorkbenchPartSite site) {
        return Optional.ofNullable(site.getService(MPart.class))
                .map(MPart::getCurSharedRef)
                .map(MUIElement::getParent)
                .filter(stack -> ID.equals(stack.getElementId()))
                .map(BottomStack::new);
    }

    void raise() {
        weigh(WHOLE / 2);
    }

    /** Gives the room back once only the findings are left, unless the user has moved the sash. */
    void lower() {
        if (String.valueOf(WHOLE / 2).equals(stack.getContainerData())
                && stack.getChildren().stream()
                                .filter(MUIElement::isToBeRendered)
                                .count()
                        <= 1) {
            weigh(Math.round(WHOLE * (1 - EDITORS_SHARE)));
        }
    }

    private void weigh(int weight) {
        List<MUIElement> sides = Optional.ofNullable(stack.getParent())
                .map(MElementContainer::getChildren)
                .orElse(List.of());
        if (sides.size() == 2) {
            sides.forEach(side -> side.setContainerData(String.valueOf(side == stack ? weight : WHOLE - weight)));
        }
    }
}
