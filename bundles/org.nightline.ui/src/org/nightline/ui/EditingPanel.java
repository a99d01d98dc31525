package org.nightline.ui;

import java.util.function.Consumer;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Proposal;

/**
 * A panel that takes the place of one of its analysis's charts, and on which options are drawn up. An edit goes into the
 * option whose page it is. On the page of a zone or utility, it starts a new option.
 */
public interface EditingPanel extends Panel {
    /** Returns the id of the chart that it replaces. */
    String chartId();

    /**
     * Called before each result is shown.
     *
     * @param isOption whether the page is that of an option
     * @param edit makes a change that can be undone
     */
    void editWith(Snapshot inputs, boolean isOption, Consumer<Proposal> edit);

    /** Takes over the view of the panel, of the same class, on which this page's option was started. */
    void continueFrom(EditingPanel earlier);
}
