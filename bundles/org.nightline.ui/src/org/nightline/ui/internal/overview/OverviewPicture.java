package org.nightline.ui.internal.overview;

import static org.nightline.core.text.Message.tr;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.results.Chart;
import org.nightline.engine.compare.Overview;
import org.nightline.model.Project;
import org.nightline.model.Zone;
import org.nightline.ui.internal.map.ZoneLink;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.workspace.internal.ProjectNode;

/** The card that holds an overview's map, trend or ranking, with a tab for each. */
public final class OverviewPicture {
    private final boolean isZone;
    private final Composite card;
    private final Pages pages;
    private final Label date;
    private final ChartView chart;

    public OverviewPicture(Composite parent, ProjectNode node) {
        isZone = node.element() instanceof Zone;
        card = Theme.across(Theme.card(parent, 1, 4));
        pages = new Pages(card);
        date = Theme.MUTED.label(pages.corner(0), "");
        date.setFont(Theme.small());
        date.setAlignment(SWT.RIGHT);
        ((GridData) Theme.across(date).getLayoutData()).grabExcessVerticalSpace = true;
        chart = new ChartView(pages.folder());
        ZoneLink.attach(
                chart,
                node.element() instanceof Project project
                                && project.getUtilities().size() == 1
                        ? node.at(project.getUtilities().getFirst())
                        : node);
        Theme.show(card, false);
    }

    public void show(Overview overview, Optional<Chart> map) {
        pages.show(Stream.concat(map.stream(), overview.chart().stream())
                .map(each -> new Pages.Page(
                        each.id(),
                        each.isMap() ? tr("Map") : each.title(),
                        chart,
                        () -> chart.show(each, overview.units())))
                .toList());
        // A zone's own readings may end before the project's.
        date.setText(overview.latestReading()
                .filter(day -> !isZone)
                .map(day -> tr("Readings to {date}", day))
                .orElse(""));
        date.requestLayout();
        Theme.show(card, !isEmpty());
    }

    public boolean isEmpty() {
        return pages.ids().isEmpty();
    }

    public void setHeight(int height) {
        ((GridData) card.getLayoutData()).heightHint = height;
    }
}
