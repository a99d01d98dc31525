package org.nightline.ui.internal.parts;

import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.nightline.core.Analysis;
import org.nightline.model.Campaign;

/** Lets other parts of the window open the editor of a project, utility or zone at a particular place. */
public interface PagedEditor extends IEditorPart {
    String OVERVIEW = "page.overview";
    String DETAILS = "page.details";
    String CAMPAIGNS = "page.campaigns";
    String ZONES = "page.zones";
    String BILLING = "page.billing";
    String METERS = "page.meters";
    String MAP = "page.map";
    String PROGRAMME = "page.programme";

    /**
     * Shows a page.
     *
     * @param page one of the constants, or the id of an analysis or of a plug-in's page
     */
    void turnTo(String page);

    /** Returns the id of the page in front. */
    String front();

    /** Shows the page of an analysis, with the cursor in the setting that has this key. */
    void reveal(Analysis analysis, Optional<String> key);

    /** Shows a campaign's readings, zoomed to a day if one is given. */
    void reveal(Campaign campaign, Optional<LocalDate> day);

    /** Moves from the overview to the first analysis. If no channel has a role yet, it shows the channels instead. */
    void showResult();

    /** Turns to the chart of a zone's boundary meters, on one day. */
    void revealMeters(LocalDate day);
}
