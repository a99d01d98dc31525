package org.nightline.ui.widgets.result;

/** Something that the user can do next, which is offered as a link or a button beside a result. */
public record ResultAction(String label, Runnable work, boolean isButton) {
    public ResultAction(String label, Runnable work) {
        this(label, work, false);
    }
}
