package org.nightline.ui.widgets.result;

import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;

/** Shows any result: headline figures, then its charts above its tables. */
public final class ResultView {
    /** The height in points that a table needs for its tabs, two lines of headings, four rows and a scroll bar. */
    private static final int LEAST_TABLE = 190;

    private final Composite body;
    private final Tiles tiles;
    private final Composite actions;
    private final int direction;
    private final SashForm sash;
    private final Pages upper;
    private final Pages lower;
    private final ChartView chart;
    private final Composite listing;
    private final Grid grid;
    private final RowLinks rowLinks;
    private final Composite notice;
    private final Label reason;
    private final Composite noticeButtons;

    private List<ResultAction> offered = List.of();
    private Result result = Result.builder().build();
    private DisplayUnits units = DisplayUnits.METRIC;
    private List<Pages.Page> ownPages = List.of();
    private Optional<Table> table = Optional.empty();
    private Optional<Pages> enlarged = Optional.empty();
    private int[] fitted = {};
    private boolean listed;

    /** Creates the view, in which charts and tables lie beside each other in the given SWT direction. */
    public ResultView(Composite parent, int direction) {
        body = Theme.fill(Theme.SURFACE.box(parent, 1, 0));
        body.setData(this);
        tiles = Theme.across(new Tiles(body));
        actions = Theme.SURFACE.bar(body);
        ((RowLayout) actions.getLayout()).marginLeft = 14;
        this.direction = direction;
        sash = Theme.sash(body, direction);
        upper = new Pages(sash);
        lower = new Pages(sash);
        sash.setWeights(64, 36);
        fitted = sash.getWeights();
        sash.addListener(SWT.Resize, event -> divideSpace());
        List.of(upper, lower).forEach(this::letEnlarge);
        chart = new ChartView(upper.folder());
        chart.plot().addListener(SWT.MouseUp, event -> showCharts());
        listing = Theme.SURFACE.box(lower.folder(), 1, 0);
        grid = new Grid(listing);
        rowLinks = new RowLinks(listing, grid);
        grid.onSelect(() -> rowLinks.show(table));
        chart.map().onPick(this::selectRow);
        grid.onSelect(() -> chart.map()
                .choose(grid.selectedRows().stream()
                        .flatMap(row -> ids().stream().skip(row).limit(1))
                        .collect(Collectors.toSet())));
        grid.onSelect(() -> evidence().ifPresent(shown -> {
            enlarge(Optional.empty());
            showCharts();
            upper.choose(shown.id());
        }));
        notice = Theme.fill(Theme.SURFACE.box(parent, 1, 32));
        reason = Theme.across(Theme.TEXT.label(notice, ""));
        reason.setFont(Theme.font(1.1, SWT.NORMAL));
        noticeButtons = Theme.SURFACE.bar(notice);
        Theme.show(body, false);
    }
    /** Lets the user maximise these tabs, by their button or a double click, as with Eclipse's own parts. */
    private void letEnlarge(Pages pages) {
        Runnable toggle = () -> enlarge(Optional.of(pages).filter(each -> enlarged.isEmpty()));
        pages.folder().setMaximizeVisible(true);
        pages.folder().addCTabFolder2Listener(CTabFolder2Listener.maximizeAdapter(event -> toggle.run()));
        pages.folder().addCTabFolder2Listener(CTabFolder2Listener.restoreAdapter(event -> toggle.run()));
        pages.folder().addListener(SWT.DefaultSelection, event -> toggle.run());
    }

    private void enlarge(Optional<Pages> wanted) {
        enlarged = wanted;
        List.of(upper, lower).forEach(each -> each.folder().setMaximized(wanted.equals(Optional.of(each))));
        divideSpace();
    }

    /** Gives the table enough height for four rows on a small screen, until the user moves the divider. */
    private void divideSpace() {
        sash.setMaximizedControl(
                upper.titles().isEmpty()
                        ? lower.folder()
                        : enlarged.map(Pages::folder).orElse(null));
        if (sash.getOrientation() == SWT.VERTICAL && sash.getSize().y > 0 && Arrays.equals(fitted, sash.getWeights())) {
            boolean several = result.tables().stream().limit(1).anyMatch(first -> first.rows() > 2);
            int percent = listed ? 53 : several ? Math.clamp(100L * LEAST_TABLE / sash.getSize().y, 36, 47) : 36;
            sash.setWeights(100 - percent, percent);
            fitted = sash.getWeights();
        }
    }

    /** Returns the parent for a page that an analysis adds. */
    public Composite pageParent() {
        return upper.folder();
    }

    public ChartView chart() {
        return chart;
    }

    public Grid grid() {
        return grid;
    }

    public RowLinks rowLinks() {
        return rowLinks;
    }

    /** Tells of a double click on a row that stands for a day. */
    public void onOpenDay(Consumer<LocalDate> listener) {
        grid.onOpen(row -> table.stream()
                .flatMap(shown -> shown.columns().stream())
                .filter(Column.Dates.class::isInstance)
                .findFirst()
                .ifPresent(
                        dates -> listener.accept(((Column.Dates) dates).values().get(row))));
    }

    public Result result() {
        return result;
    }
    /** Returns the tabs of the charts, and those of the tables. */
    public List<Pages> pages() {
        return List.of(upper, lower);
    }
    /** Shows what is missing, and the ways to supply it, in place of a result. */
    public void showNotice(String text, List<ResultAction> ways) {
        result = Result.builder().build();
        reason.setText(Theme.literal(text));
        Stream.of(noticeButtons.getChildren()).forEach(Widget::dispose);
        ways.forEach(way -> Theme.button(noticeButtons, SWT.PUSH, way.label(), way.work()));
        Theme.show(body, false);
        Theme.show(notice, true);
        notice.layout(true, true);
    }
    /**
     * Shows a result.
     *
     * @param own pages that come before the charts
     */
    public void show(Result shown, DisplayUnits shownIn, List<Pages.Page> own, List<ResultAction> links) {
        result = shown;
        units = shownIn;
        ownPages = own;

        tiles.show(shown.figures().stream().filter(Figure::isHeadline).toList(), units);
        showActions(links);
        List<Pages.Page> tables = new ArrayList<>(shown.tables().stream()
                .map(each -> new Pages.Page(each.id(), each.title(), listing, () -> showTable(Optional.of(each))))
                .toList());
        tables.add(
                Math.min(1, tables.size()),
                new Pages.Page("page.figures", tr("All figures"), listing, () -> showTable(Optional.empty())));
        // A map needs height, and its list is read beside it.
        boolean mapped = !shown.charts().isEmpty() && shown.charts().getFirst().isMap();
        if (sash.getOrientation() != (mapped ? SWT.HORIZONTAL : direction)) {
            sash.setOrientation(mapped ? SWT.HORIZONTAL : direction);
            sash.setWeights(mapped ? 54 : 64, mapped ? 46 : 36);
            fitted = sash.getWeights();
        }
        // Where the rows are the answer, they need more room than the chart.
        listed |= shown.tables().stream()
                .limit(1)
                .anyMatch(first -> first.rows() > 0 && !first.proposals(0).isEmpty());
        lower.show(tables);
        showCharts();
        divideSpace();
        Theme.show(notice, false);
        Theme.show(body, true);
    }

    /** Keeps the links that are on screen if they would look the same, so that they do not flicker as the user types. */
    private void showActions(List<ResultAction> wanted) {
        boolean lookAlike = wanted.stream()
                .map(ResultAction::label)
                .toList()
                .equals(offered.stream().map(ResultAction::label).toList());
        offered = wanted;
        if (!lookAlike) {
            Stream.of(actions.getChildren()).forEach(Widget::dispose);
            IntStream.range(0, wanted.size()).forEach(index -> {
                String label = wanted.get(index).label();
                Runnable work = () -> offered.get(index).work().run();
                (wanted.get(index).isButton()
                                ? Theme.button(actions, SWT.PUSH, label, work)
                                : Theme.link(actions, label, work))
                        .setFont(Theme.small());
            });
            body.layout(true, true);
        }
        Theme.show(actions, !wanted.isEmpty());
    }

    private void showTable(Optional<Table> chosen) {
        boolean other = !chosen.map(Table::id).equals(table.map(Table::id));
        table = chosen;
        if (other) {
            grid.deselect();
        }
        grid.show(chosen.map(each -> GridModel.of(each, units)).orElseGet(() -> figures(result.figures(), units)));
        rowLinks.show(table);
    }

    /** Returns the id of the pipe or junction that each row stands for on a map. */
    private List<String> ids() {
        return table.stream()
                .flatMap(shown -> shown.columns().stream())
                .filter(Column.Texts.class::isInstance)
                .findFirst()
                .map(column -> ((Column.Texts) column).values())
                .orElse(List.of());
    }

    private void selectRow(String id) {
        int row = ids().indexOf(id);
        if (row >= 0 && table.flatMap(shown -> shown.evidence(row)).isEmpty()) {
            grid.select(row, 0);
        } else {
            grid.deselect();
        }
        chart.map().choose(Set.of(id));
    }

    private Optional<Chart> evidence() {
        return table.flatMap(shown -> grid.selectedRows().stream().findFirst().flatMap(shown::evidence));
    }

    private void showCharts() {
        // Tabs that were made again would take the chart from under the pointer.
        Optional<Chart> held = result.charts().stream()
                .filter(each ->
                        chart.isDragging() && each.id().equals(chart.chart().id()))
                .findFirst();
        if (held.isPresent()) {
            chart.show(held.get(), units);
            return;
        }
        upper.show(Stream.concat(
                        ownPages.stream(),
                        Stream.concat(result.charts().stream(), evidence().stream())
                                .map(each ->
                                        new Pages.Page(each.id(), each.title(), chart, () -> chart.show(each, units))))
                .toList());
    }

    private static GridModel figures(List<Figure> figures, DisplayUnits units) {
        return new GridModel(figures.size())
                .sorting(0)
                .left(tr("Figure"), row -> GridCell.of(figures.get(row).label()))
                .right(
                        tr("Value"),
                        row -> GridCell.of(
                                figures.get(row).number(units),
                                units.fromMetric(
                                        figures.get(row).amount().orElse(Double.NaN),
                                        figures.get(row).unit())))
                .left(
                        tr("Unit"),
                        row -> GridCell.of(units.symbol(figures.get(row).unit())))
                .left(
                        tr("Explanation"),
                        row -> GridCell.of(figures.get(row).note()).marked(GridCell.Mark.FAINT));
    }
}
