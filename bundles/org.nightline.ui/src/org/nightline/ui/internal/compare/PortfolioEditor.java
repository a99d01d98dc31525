package org.nightline.ui.internal.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.PortfolioHeadlines;
import org.nightline.engine.compare.ZoneStatus;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.ResultSummary;
import org.nightline.model.Area;
import org.nightline.report.internal.Report;
import org.nightline.report.internal.Reports;
import org.nightline.ui.internal.dialogs.ReportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.NodeEditor;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Menus;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.Tiles;
import org.nightline.workspace.internal.ProjectNode;

/** A row for each zone, or as a league table for each utility, filled in the background. */
public final class PortfolioEditor extends NodeEditor implements ReportDialogs.Reportable {
    private record Widgets(
            Text filter,
            Label count,
            BackgroundRefresh busy,
            Tiles briefing,
            Pages pages,
            Grid grid,
            ChartView ranking) {}

    private final Map<String, Boolean> chosen = new HashMap<>();
    private final Set<Analysis> slow = new HashSet<>();
    private Optional<Widgets> widgets = Optional.empty();
    private Portfolio portfolio = new Portfolio(List.of());
    private List<ProjectNode> nodes = List.of();
    private List<Integer> kept = List.of();
    private List<Portfolio.Heading> headings = List.of();
    private List<Object> asked = List.of();
    private Optional<Portfolio.Heading> rankedBy = Optional.empty();
    /** The key of the figure that the rows were last sorted by automatically. */
    private String ranked = "";

    private int firstFigure;

    private Level level() {
        return input().editor().equals("league") ? Level.UTILITY : Level.ZONE;
    }

    @Override
    protected String title() {
        return level() == Level.ZONE
                ? tr("Portfolio of {subject}", input().getName())
                : tr("League table of {subject}", input().getName());
    }

    @Override
    protected void create(Composite parent) {
        Composite ground = Theme.ground(parent);
        Tiles briefing = Theme.across(new Tiles(ground));
        Composite bar = Theme.PANEL.bar(ground);
        var filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(tr("Filter by name or remark"));
        filter.setLayoutData(new RowData(220, SWT.DEFAULT));
        filter.addModifyListener(event -> show());
        var menu = new Menu(bar);
        Theme.button(bar, SWT.PUSH, tr("Columns…"), () -> {
            fillColumns(menu);
            menu.setVisible(true);
        });
        Theme.button(bar, SWT.PUSH, tr("Export or report…"), () -> ReportDialogs.write(this));
        Label count = Theme.MUTED.label(bar, "");
        var pages = new Pages(Theme.fill(Theme.card(ground, 1, 4)));
        var grid = Grid.withFixedNames(pages.folder());
        var ranking = new ChartView(pages.folder());
        var busy = new BackgroundRefresh(parent);
        widgets = Optional.of(new Widgets(filter, count, busy, briefing, pages, grid, ranking));
        pages.show(List.of(
                new Pages.Page("page.table", tr("Table"), grid.control(), () -> {}),
                new Pages.Page("page.ranking", tr("Ranking of the sorted column"), ranking, () -> {})));
        busy.meanwhile(this::show);
        grid.onSort(this::rank);
        grid.onSelect(() -> selected().ifPresent(row -> {
            provider.select(List.of(nodes.get(row)));
            rank();
        }));
        grid.onOpen(
                row -> selected().map(nodes::get).filter(ProjectNode::exists).ifPresent(Editors::open));
    }

    private Optional<Integer> selected() {
        return grid().selectedRows().stream()
                .filter(row -> row < kept.size())
                .map(kept::get)
                .findFirst();
    }
    /** Selects nothing, so that a league table can highlight the utility that was selected before it opened. */
    @Override
    protected List<ProjectNode> initialSelection() {
        return List.of();
    }

    @Override
    public void setFocus() {
        grid().control().setFocus();
    }

    @Override
    protected void refresh() {
        List<Object> now = List.of(
                input().nodes().stream()
                        .map(node -> node.project().history().changes())
                        .toList(),
                node().workspace().units(),
                Set.copyOf(slow));
        if (!now.equals(asked)) {
            asked = now;
            nodes = input().nodes().stream()
                    .flatMap(node -> (level() == Level.ZONE
                                    ? Outline.zones(node.project().model())
                                    : node.project().model().getUtilities())
                            .stream()
                                    .filter(area -> EcoreUtil.isAncestor(node.element(), area))
                                    .map(node::at))
                    .toList();
            var next = new Portfolio(Stream.concat(node().catalog().quick(level()).stream(), slow.stream())
                    .toList());
            nodes.forEach(node -> next.add((Area) node.element(), node.project().context()));
            portfolio = next;
            show();
            widgets.orElseThrow()
                    .busy()
                    .request(
                            now,
                            cancellation -> {
                                next.fill(cancellation);
                                return next;
                            },
                            done -> {
                                show();
                                // Entering the populations changes what ranks the zones.
                                rankedBy.filter(heading -> grid().sortedBy() < 0
                                                || !heading.key().equals(ranked))
                                        .ifPresent(heading -> {
                                            ranked = heading.key();
                                            grid().sort(firstFigure + headings.indexOf(heading), level() == Level.ZONE);
                                        });
                            });
        }
        rank();
    }

    private boolean isShown(Portfolio.Heading heading) {
        return chosen.getOrDefault(heading.key(), heading.analysis().isPortfolioColumn(heading.figure()));
    }

    private List<Portfolio.Row> rows() {
        return kept.stream().map(portfolio.rows()::get).toList();
    }

    private void show() {
        String wanted = widgets.orElseThrow().filter().getText().strip().toLowerCase(Locale.ROOT);
        Portfolio of = portfolio;
        kept = IntStream.range(0, nodes.size())
                .filter(i -> {
                    Portfolio.Row row = of.rows().get(i);
                    return (row.inputs().subject() + " " + row.owner() + " "
                                    + of.status(row).text() + " " + of.remark(row))
                            .toLowerCase(Locale.ROOT)
                            .contains(wanted);
                })
                .boxed()
                .toList();
        headings = of.headings(this::isShown);
        rankedBy = of.rankedBy(headings);
        List<Portfolio.Row> rows = rows();
        int total = rows.size();
        DisplayUnits units = Portfolio.units(rows, node().workspace().units());
        // The date stands beside the count of rows, which leaves the row of figures room for the rest.
        List<Figure> briefing = PortfolioHeadlines.of(of, rows).stream().skip(1).toList();
        widgets.get().briefing().show(briefing, units);
        Theme.show(widgets.get().briefing(), !briefing.isEmpty());
        GridModel cells = GridModel.of(of.table(rows, headings), units);
        GridModel model = new GridModel(total == 0 ? 0 : total + 1)
                .sorting(total)
                .withBars()
                .grouped((row, column) -> group(of.status(rows.get(row)), column))
                .whenEmpty(
                        nodes.isEmpty()
                                ? tr("There is nothing to list yet. Import a logger file or a table.")
                                : tr("No row matches the filter."));
        int names = cells.headings().size() - headings.size();
        Optional<Portfolio.Heading> trend = headings.stream().findFirst().filter(heading -> level() == Level.ZONE);
        for (int i = 0; i < cells.headings().size(); i++) {
            int column = i;
            if (column == names) {
                trend.ifPresent(heading -> model.left(
                        "page.trend",
                        tr("Trend"),
                        row -> row == total
                                ? GridCell.of("").marked(GridCell.Mark.HEADING)
                                : GridCell.of(Optional.ofNullable(rows.get(row)
                                                .summaries()
                                                .get(heading.analysis().id()))
                                        .map(ResultSummary::trend)
                                        .orElse(Doubles.of()))));
            }
            IntFunction<GridCell> cell = row -> cells.cell(row, column)
                    .marked(row == total ? GridCell.Mark.HEADING : mark(rows.get(row), column - names));
            if (column >= names
                    && headings.get(column - names).figure().amount().isPresent()) {
                model.right(cells.columnId(column), cells.headings().get(column), cell);
            } else {
                model.left(cells.columnId(column), cells.headings().get(column), cell);
            }
        }
        firstFigure = names + (trend.isPresent() ? 1 : 0);
        grid().show(model.left(
                "page.remark",
                tr("Remark"),
                row -> row == total
                        ? GridCell.of("").marked(GridCell.Mark.HEADING)
                        : GridCell.of(of.remark(rows.get(row))).marked(GridCell.Mark.FAINT)));
        long without = rows.stream().filter(of::hasNoResult).count();
        widgets.get()
                .count()
                .setText(Message.sentences(
                                msg("Showing {shown, number} of {all, number}.", total, nodes.size()),
                                without == 0
                                        ? Message.EMPTY
                                        : msg(
                                                "{count, plural, one {# row has no result: see its remark.} other {# rows have no result: see their remarks.}}",
                                                without),
                                of.latestDate()
                                        .map(date -> msg("The latest reading is from {date}.", date))
                                        .orElse(msg("Double-click a row to open it.")))
                        .text());
        widgets.get().count().requestLayout();
        rank();
    }

    /** Returns a row's sorting group, so that a zone with unreliable data is never ranked among the operable zones. */
    private int group(ZoneStatus status, int column) {
        boolean ranking = rankedBy.filter(heading -> firstFigure + headings.indexOf(heading) == column)
                .isPresent();
        ZoneStatus.Kind kind = status.isOperable() && !(ranking && status.kind() == ZoneStatus.Kind.NEW_BURST)
                ? ZoneStatus.Kind.OPERABLE
                : status.kind();
        return column < firstFigure ? 0 : kind.ordinal();
    }

    /**
     * Returns the highlight of a cell.
     *
     * @param figure the index among the figures' columns, which is negative for the columns of names
     */
    private GridCell.Mark mark(Portfolio.Row row, int figure) {
        ZoneStatus status = portfolio.status(row);
        if (figure < 0) {
            return figure == -1 && status.kind() == ZoneStatus.Kind.NEW_BURST
                    ? GridCell.Mark.ALERT
                    : GridCell.Mark.NONE;
        }
        boolean alarming = figure < headings.size()
                && row.figure(headings.get(figure)).filter(Figure::isAlarming).isPresent();
        return alarming ? GridCell.Mark.ALERT : status.isOperable() ? GridCell.Mark.NONE : GridCell.Mark.FAINT;
    }

    /** Charts the column that the rows are sorted by, with the selected one marked. */
    private void rank() {
        int column = grid().sortedBy() - firstFigure;
        Optional<Portfolio.Heading> heading = (column >= 0 && column < headings.size()
                        ? Stream.of(headings.get(column))
                        : headings.stream())
                .filter(each -> each.figure().amount().isPresent())
                .findFirst();
        Optional<Portfolio.Row> marked = tracker()
                .first()
                .map(nodes::indexOf)
                .filter(index -> index >= 0)
                .map(portfolio.rows()::get);
        heading.ifPresent(each -> widgets.orElseThrow()
                .ranking()
                .show(
                        portfolio.ranking(rows(), each, marked),
                        Portfolio.units(rows(), node().workspace().units())));
    }

    private void fillColumns(Menu menu) {
        Stream.of(menu.getItems()).forEach(Widget::dispose);
        List<Portfolio.Heading> all = portfolio.headings();
        for (Analysis analysis : node().catalog().analyses(level())) {
            var figures = new Menu(menu);
            Menus.add(menu, SWT.CASCADE, analysis.title(), () -> {}).setMenu(figures);
            all.stream()
                    .filter(heading -> heading.analysis() == analysis)
                    .forEach(heading -> Menus.add(
                                    figures, SWT.CHECK, heading.figure().label(), () -> {
                                        chosen.put(heading.key(), !isShown(heading));
                                        show();
                                    })
                            .setSelection(isShown(heading)));
            if (!node().catalog().quick(level()).contains(analysis) && !slow.contains(analysis)) {
                Menus.add(figures, tr("Run this analysis for every row"), () -> {
                    slow.add(analysis);
                    refresh();
                });
            } else if (figures.getItemCount() == 0) {
                Menus.add(figures, SWT.PUSH, tr("No row has the inputs that this analysis needs"), () -> {})
                        .setEnabled(false);
            }
        }
    }

    public Pages pages() {
        return widgets.orElseThrow().pages();
    }

    public Grid grid() {
        return widgets.orElseThrow().grid();
    }

    @Override
    public Function<Cancellation, Report> report() {
        Portfolio of = portfolio;
        List<Portfolio.Row> rows = grid().shownRows().stream()
                .filter(row -> row < kept.size())
                .map(kept::get)
                .map(of.rows()::get)
                .toList();
        List<Portfolio.Heading> columns = headings;
        String title = title();
        UnitSystem system = node().workspace().units();
        return cancellation -> {
            of.fill(cancellation);
            return Reports.portfolio(title, of, rows, columns, system);
        };
    }
}
