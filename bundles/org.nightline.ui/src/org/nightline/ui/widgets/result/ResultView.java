package org.nightline.ui.widgets.result;

import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;

/** Shows any result: a row of headline figures, the worst finding, and a card with its charts and tables. */
public final class ResultView {
    private final Tiles tiles;
    private final Composite statement;
    private final Composite status;
    private final BackgroundRefresh busy;
    private final Banner banner;
    private final int bannerHeight;
    private final Composite card;
    private final ResultTabs tabs;
    private final Composite notice;
    private final Label reason;
    private final Composite noticeButtons;
    private Result result = Result.builder().build();
    private Runnable listFindings = () -> {};

    /** Creates the view in a parent that has a grid layout of one column. */
    public ResultView(Composite ground) {
        tiles = Theme.across(new Tiles(ground));
        statement = Theme.across(Theme.card(ground, 1, 12));
        // The row of progress takes the banner's place while it shows, so that the chart stays still.
        status = Theme.across(Theme.PANEL.box(ground, 1, 0));
        busy = new BackgroundRefresh(status);
        banner = new Banner(status);
        bannerHeight = banner.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        // An empty composite of no height would get a default one.
        ((GridLayout) status.getLayout()).marginBottom = 1;
        card = Theme.fill(Theme.card(ground, 1, 4));
        card.setData(this);
        tabs = new ResultTabs(card);

        notice = Theme.SURFACE.box(card, 2, 0);
        GridDataFactory.swtDefaults().grab(true, true).hint(520, SWT.DEFAULT).applyTo(notice);
        ((GridData) notice.getLayoutData()).horizontalAlignment = SWT.CENTER;
        ((GridLayout) notice.getLayout()).verticalSpacing = 16;
        var icon = new Label(notice, SWT.NONE);
        icon.setImage(Tone.NOTE.image());
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 2)
                .indent(0, 2)
                .applyTo(icon);
        reason = Theme.across(Theme.TEXT.label(notice, ""));
        reason.setFont(Theme.font(1.1, SWT.NORMAL));
        noticeButtons = Theme.SURFACE.bar(notice);
        showParts(false);
        Theme.show(notice, false);
    }

    private void showParts(boolean hasResult) {
        ((GridData) status.getLayoutData()).heightHint = hasResult ? bannerHeight : SWT.DEFAULT;
        ((GridData) card.getLayoutData()).verticalIndent = hasResult ? 0 : -Theme.GAP - 1;
        Theme.show(tiles, hasResult && result.figures().stream().anyMatch(Figure::isHeadline));
        Theme.show(statement, false);
        Theme.show(banner.control(), hasResult);
        Theme.show(tabs.pages().folder(), hasResult);
        Theme.show(notice, !hasResult);
    }

    /** Returns what works the result out, and shows its progress here. */
    public BackgroundRefresh busy() {
        return busy;
    }

    /** Returns the parent for a page that an analysis adds. */
    public Composite pageParent() {
        return tabs.pageParent();
    }

    public Tiles tiles() {
        return tiles;
    }

    public Banner banner() {
        return banner;
    }

    public ChartView chart() {
        return tabs.chart();
    }

    public Grid grid() {
        return tabs.grid();
    }

    public RowLinks rowLinks() {
        return tabs.rowLinks();
    }

    /** Tells of a double click on a row that stands for a day. */
    public void onOpenDay(Consumer<LocalDate> listener) {
        tabs.onOpenDay(listener);
    }

    /** Tells when the user asks for the list of findings. */
    public void onListFindings(Runnable listener) {
        listFindings = listener;
    }

    public Result result() {
        return result;
    }

    /** Returns the tabs of the charts and tables, which have their ids. */
    public Pages tabs() {
        return tabs.pages();
    }

    /** Shows what is missing, and the ways to supply it, in place of a result. */
    public void showNotice(String text, List<ResultAction> ways) {
        result = Result.builder().build();
        reason.setText(Theme.literal(text));
        Stream.of(noticeButtons.getChildren()).forEach(Widget::dispose);
        ways.forEach(way -> Theme.button(noticeButtons, SWT.PUSH, way.label(), way.work()));
        showParts(false);
        card.layout(true, true);
    }

    /**
     * Shows a result.
     *
     * @param own pages that come before the charts
     */
    public void show(Result shown, DisplayUnits units, List<Pages.Page> own) {
        result = shown;
        tiles.show(shown.figures().stream().filter(Figure::isHeadline).toList(), units);
        showWorstFinding();
        showParts(true);
        tabs.show(shown, units, own);
    }

    /** Puts a sentence and a link in the place of the headline figures, until the next result is shown. */
    public void replaceFigures(String text, ResultAction next) {
        Stream.of(statement.getChildren()).forEach(Widget::dispose);
        Theme.heading(statement, text);
        Theme.link(statement, next.label(), next.work());
        // As tall as the figures were, so that the chart stays still.
        ((GridData) statement.getLayoutData()).heightHint = tiles.getSize().y
                        > statement.computeSize(tiles.getSize().x, SWT.DEFAULT).y
                ? tiles.getSize().y
                : SWT.DEFAULT;
        Theme.show(tiles, false);
        Theme.show(statement, true);
        statement.layout();
    }

    private void showWorstFinding() {
        List<Finding> findings = Tone.findingsOf(result);
        findings.stream()
                .min(Comparator.comparing(finding -> Tone.of(finding, result)))
                .ifPresentOrElse(
                        worst -> banner.show(
                                Tone.of(worst, result), worst.wording().brief().text(), worst.message()),
                        () -> banner.show(Tone.GOOD, tr("There are no findings for this result.")));
        banner.offerFindings(findings.size(), () -> listFindings.run());
    }
}
