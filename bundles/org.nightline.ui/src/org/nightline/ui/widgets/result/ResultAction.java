package org.nightline.ui.widgets.result;

/**
 * Something that the user can do next, which is offered as a button.
 *
 * @param isMain whether it is the step that the page leads to
 */
public record ResultAction(String label, Runnable work, boolean isMain) {
    public ResultAction(String label, Runnable work) {
        this(label, work, false);
    }
}
