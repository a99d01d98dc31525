package org.nightline.ui.widgets.result;

import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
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

/**
 * A result's charts and tables under one row of tabs. The chosen one gets all the room, unless there is room for one of
 * each, or the rows of a table have their own charts or their places on a map.
 */
final class ResultTabs {
    private static final String FIGURES = "page.figures";

    /** The height in points from which a chart and a table both have enough room. */
    private static final int ROOMY = 620;

    /** Below this height, as in a view, a chart and its table lie side by side. */
    private static final int SHORT = 320;

    private final Pages pages;
    private final SashForm sash;
    private final Composite upper;
    private final Label pictureTitle;
    private final Composite pictures;
    private final StackLayout stack = new StackLayout();
    private final ChartView chart;
    private final Composite listing;
    private final Label tableTitle;
    private final Grid grid;
    private final RowLinks rowLinks;
    private Result result = Result.builder().build();
    private DisplayUnits units = DisplayUnits.METRIC;
    private List<Pages.Page> allPictures = List.of();
    private String pictureId = "";
    private String tableId = "";
    private Optional<Table> table = Optional.empty();
    private boolean tableIsChosen;
    private boolean hasEvidence;
    private boolean gridIsStale;
    private boolean wasRoomy;

    ResultTabs(Composite parent) {
        pages = new Pages(parent);
        sash = Theme.sash(pages.folder(), SWT.VERTICAL);
        upper = Theme.SURFACE.box(sash, 1, 0);
        pictureTitle = caption(upper);
        pictures = Theme.fill(Theme.SURFACE.box(upper, 1, 0));
        pictures.setLayout(stack);
        chart = new ChartView(pictures);
        chart.plot().addListener(SWT.MouseUp, event -> showPicture());
        listing = Theme.SURFACE.box(sash, 1, 0);
        tableTitle = caption(listing);
        grid = new Grid(listing);
        rowLinks = new RowLinks(listing, grid);
        sash.setWeights(56, 44);
        Theme.showSides(sash, true, false);
        sash.addListener(SWT.Resize, event -> divide());
        chart.map().onPick(this::selectRow);
        grid.onSelect(this::followRows);
    }

    private static Label caption(Composite parent) {
        Label label = Theme.heading(parent, "");
        label.setFont(Theme.font(0.9, SWT.BOLD));
        ((GridData) label.getLayoutData()).horizontalIndent = 10;
        ((GridData) label.getLayoutData()).verticalIndent = 4;
        return label;
    }

    Pages pages() {
        return pages;
    }

    Composite pageParent() {
        return pictures;
    }

    ChartView chart() {
        return chart;
    }

    Grid grid() {
        return grid;
    }

    RowLinks rowLinks() {
        return rowLinks;
    }

    void onOpenDay(Consumer<LocalDate> listener) {
        grid.onOpen(row -> firstColumn(Column.Dates.class)
                .ifPresent(dates -> listener.accept(dates.values().get(row))));
    }

    private <T extends Column> Optional<T> firstColumn(Class<T> type) {
        return table.stream()
                .flatMap(shown -> shown.columns().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    void show(Result shown, DisplayUnits shownIn, List<Pages.Page> own) {
        result = shown;
        units = shownIn;
        gridIsStale = true;
        allPictures = Stream.concat(
                        own.stream(),
                        shown.charts().stream()
                                .filter(each ->
                                        own.stream().noneMatch(page -> page.id().equals(each.id())))
                                .map(each ->
                                        new Pages.Page(each.id(), each.title(), chart, () -> chart.show(each, units))))
                .toList();
        List<Pages.Page> ofPictures = allPictures.stream()
                .map(each -> new Pages.Page(each.id(), each.title(), sash, () -> choosePicture(each.id())))
                .toList();
        List<Pages.Page> ofTables = new ArrayList<>();
        shown.tables().forEach(each -> ofTables.add(tableTab(each.id(), each.title())));

        // The leading charts and tables take turns, so that a narrow row still has one of each.
        List<Pages.Page> tabs = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            ofPictures.stream().skip(i).limit(1).forEach(tabs::add);
            ofTables.stream().skip(i).limit(1).forEach(tabs::add);
        }
        Stream.of(ofPictures, ofTables).flatMap(each -> each.stream().skip(2)).forEach(tabs::add);
        tabs.add(tableTab(FIGURES, tr("All figures")));
        pages.show(tabs);
    }

    private Pages.Page tableTab(String id, String title) {
        return new Pages.Page(tabId(id), title, sash, () -> chooseTable(id));
    }

    /** A chart and a table may have the same id. */
    private String tabId(String ofTable) {
        return allPictures.stream().anyMatch(each -> each.id().equals(ofTable)) ? "table." + ofTable : ofTable;
    }

    private void choosePicture(String id) {
        pictureId = id;
        tableIsChosen = false;
        update();
    }

    private void chooseTable(String id) {
        gridIsStale |= !id.equals(tableId);
        tableId = id;
        tableIsChosen = true;
        update();
    }

    private void update() {
        if (gridIsStale) {
            gridIsStale = false;
            showTable();
        }
        showPicture();
    }

    private void showTable() {
        Optional<Table> wanted = tableId.equals(FIGURES)
                ? Optional.empty()
                : result.tables().stream()
                        .filter(each -> each.id().equals(tableId))
                        .findFirst()
                        .or(() -> result.tables().stream().findFirst());
        if (!wanted.map(Table::id).equals(table.map(Table::id))) {
            grid.deselect();
        }
        table = wanted;
        hasEvidence = table.filter(each -> each.rows() > 0)
                .flatMap(each -> each.evidence(0))
                .isPresent();
        tableTitle.setText(Theme.literal(table.map(Table::title).orElse(tr("All figures"))));
        grid.show(table.map(each -> GridModel.of(each, units)).orElseGet(() -> figures(result.figures(), units)));
        rowLinks.show(table);
    }

    private void showPicture() {
        Optional<Pages.Page> picture = evidence()
                .filter(any -> tableIsChosen)
                .map(each -> new Pages.Page(each.id(), each.title(), chart, () -> chart.show(each, units)))
                .or(() -> allPictures.stream()
                        .filter(each -> each.id().equals(pictureId))
                        .findFirst())
                .or(() -> allPictures.stream().findFirst());
        stack.topControl = picture.map(Pages.Page::control).orElse(null);
        pictures.layout();
        picture.ifPresent(shown -> {
            pictureTitle.setText(Theme.literal(shown.title()));
            shown.show().run();
        });
        divide();
    }

    private void divide() {
        Point size = sash.getSize();
        boolean isMap = stack.topControl == chart && chart.chart().isMap();
        boolean isRoomy = size.y >= ROOMY;
        boolean both =
                stack.topControl != null && (isRoomy || tableIsChosen && (hasEvidence || isMap && table.isPresent()));
        // On a small screen a map needs all the height, and its list is read beside it.
        int direction = isMap && !isRoomy || size.y < SHORT ? SWT.HORIZONTAL : SWT.VERTICAL;
        if (sash.getOrientation() != direction) {
            sash.setOrientation(direction);
        }
        if (isRoomy != wasRoomy) {
            wasRoomy = isRoomy;
            sash.setWeights(isRoomy ? new int[] {66, 34} : new int[] {56, 44});
        }
        Theme.showSides(sash, both || !tableIsChosen, both || tableIsChosen);
        Theme.show(pictureTitle, both);
        Theme.show(tableTitle, both && isRoomy);
    }

    private void followRows() {
        rowLinks.show(table);
        List<String> ids = ids();
        chart.map()
                .choose(grid.selectedRows().stream()
                        .filter(row -> row < ids.size())
                        .map(ids::get)
                        .collect(Collectors.toSet()));
        if (evidence().isPresent()) {
            pages.choose(tabId(table.orElseThrow().id()));
        }
    }

    /** Returns the id of the pipe or junction that each row stands for on a map. */
    private List<String> ids() {
        return firstColumn(Column.Texts.class).map(Column.Texts::values).orElse(List.of());
    }

    private void selectRow(String id) {
        int row = ids().indexOf(id);
        if (row >= 0 && !hasEvidence) {
            grid.select(row, 0);
        } else {
            grid.deselect();
        }
        chart.map().choose(Set.of(id));
    }

    private Optional<Chart> evidence() {
        return table.flatMap(shown -> grid.selectedRows().stream()
                .filter(row -> row < shown.rows())
                .findFirst()
                .flatMap(shown::evidence));
    }

    private static GridModel figures(List<Figure> figures, DisplayUnits units) {
        return new GridModel(figures.size())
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
