package org.nightline.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.engine.compare.Overview;
import org.nightline.ui.internal.overview.OverviewCards;
import org.nightline.ui.internal.overview.OverviewPicture;
import org.nightline.ui.internal.overview.OverviewSubjects;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.result.Tiles;
import org.nightline.workspace.internal.ProjectNode;

/** The page that a zone, a utility or a project opens on: a row of figures, a picture, and cards. */
public final class OverviewPage {
    private static final int MOST_FIGURES = 6;

    /** With its tabs and axes, a card of this size has a plot of 700 × 300. */
    private static final int LEAST_PICTURE_HEIGHT = 400;

    private static final int USUAL_PICTURE_WIDTH = 812;

    private final ProjectNode node;
    private final BackgroundRefresh busy;
    private final Tiles tiles;
    private final ScrolledComposite scroll;
    private final Composite columns;
    private final Composite wide;
    private final Composite narrow;
    private final OverviewPicture picture;
    private final OverviewCards cards;
    private Optional<Overview> shown = Optional.empty();
    private List<Figure> leftOut = List.of();
    private List<Object> asked = List.of();

    OverviewPage(Composite parent, ProjectNode node) {
        this.node = node;
        Composite ground = Theme.ground(parent);
        tiles = Theme.across(new Tiles(ground));
        scroll = Theme.fill(new ScrolledComposite(ground, SWT.V_SCROLL));
        scroll.setBackground(Theme.PANEL.colour());
        columns = Theme.PANEL.box(scroll, 2, 0);
        wide = column();
        narrow = column();
        picture = new OverviewPicture(wide, node);
        cards = new OverviewCards(wide, narrow, node, this::reflow);
        scroll.setContent(columns);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setShowFocusedControl(true);
        scroll.getVerticalBar().setIncrement(20);
        scroll.addListener(SWT.Resize, event -> reflow());
        busy = new BackgroundRefresh(parent);
        Refresh.whileVisible(ground, node.workspace(), this::refresh);
    }

    private Composite column() {
        Composite column = Theme.PANEL.box(columns, 1, 0);
        ((GridLayout) column.getLayout()).verticalSpacing = Theme.GAP;
        GridDataFactory.fillDefaults().applyTo(column);
        return column;
    }

    private void refresh() {
        List<Object> now =
                List.of(node.project().history().changes(), node.workspace().units());
        if (now.equals(asked) || !node.exists()) {
            return;
        }
        asked = now;
        var subjects = new OverviewSubjects(node);
        Display display = scroll.getDisplay();
        Consumer<Runnable> publish = update -> display.asyncExec(() -> {
            if (!scroll.isDisposed() && asked == now) {
                update.run();
                reflow();
            }
        });
        // One job, and so one progress bar, which shows the quick parts before it starts on the slow ones.
        busy.request(
                now,
                cancellation -> {
                    Overview overview = subjects.overview(cancellation);
                    Optional<Chart> map = subjects.map(cancellation);
                    publish.accept(() -> {
                        picture.show(overview, map);
                        show(subjects, overview);
                    });
                    List<OverviewSubjects.Advice> advice = subjects.advice(cancellation);
                    publish.accept(() -> cards.show(advice));
                    return subjects.pressureRisks(cancellation);
                },
                risks -> {
                    cards.showPressureRisks(subjects, risks);
                    reflow();
                });
    }

    private void show(OverviewSubjects subjects, Overview overview) {
        shown = Optional.of(overview);
        leftOut = List.of();
        cards.showMore(leftOut, overview.units());
        tiles.show(overview.figures().stream().limit(MOST_FIGURES).toList(), overview.units());
        Theme.show(tiles, !overview.figures().isEmpty());
        cards.show(subjects, overview);
        tiles.getParent().layout();
    }

    private void reflow() {
        shown.ifPresent(this::listFiguresWithoutRoom);
        // The scroll bar's room is always kept, or its coming would change the wrapping that brought it.
        int width = Math.max(300, scroll.getSize().x - scroll.getVerticalBar().getSize().x) - Theme.GAP;
        int left = picture.isEmpty() ? width / 2 : Math.max(2 * width / 3, Math.min(USUAL_PICTURE_WIDTH, width - 280));
        ((GridData) wide.getLayoutData()).widthHint = left;
        ((GridData) narrow.getLayoutData()).widthHint = width - left;
        ((GridData) narrow.getLayoutData()).grabExcessHorizontalSpace = true;
        picture.setHeight(0);
        picture.setHeight(Math.max(
                LEAST_PICTURE_HEIGHT, scroll.getClientArea().height - wide.computeSize(left, SWT.DEFAULT, true).y));
        scroll.setMinHeight(columns.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
        columns.layout(true, true);
    }

    private void listFiguresWithoutRoom(Overview overview) {
        List<Figure> all = overview.figures();
        List<Figure> rest = all.subList(Math.min(all.size(), MOST_FIGURES) - tiles.leftOut(), all.size());
        if (!rest.equals(leftOut)) {
            leftOut = rest;
            cards.showMore(rest, overview.units());
        }
    }
}
