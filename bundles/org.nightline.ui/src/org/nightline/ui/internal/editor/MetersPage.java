package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.readings.Splicing;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.ZoneFinder;
import org.nightline.importer.table.MeterTable;
import org.nightline.model.Channel;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.plot.FeedLayout;
import org.nightline.ui.internal.dialogs.OutlineDialogs;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SubjectFindings;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.FeedDiagram;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChannelChart;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.Banner;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;

/** A utility's flow meters: the zones on the two sides of each, which can be changed, and which zones feed which. */
public final class MetersPage {

    private final ProjectNode node;
    private final Utility utility;
    private final Banner faults;
    private final Grid grid;
    private final Pages pages;
    private final FeedDiagram diagram;
    private final ChartView chart;
    private final BackgroundRefresh summing;
    private final BackgroundRefresh charting;
    private final Map<ZoneReadings, OptionalDouble> means = new ConcurrentHashMap<>();
    private Map<String, FeedDiagram.Caption> captions = Map.of();
    private List<Channel> rows = new ArrayList<>();

    MetersPage(Composite parent, Composite tools, ProjectNode node) {
        this.node = node;
        utility = (Utility) node.element();
        Theme.fill(new ActionBar(tools))
                .show(List.of(
                        new ResultAction(tr("Import…"), () -> ImportDialogs.start(node, List.of())),
                        new ResultAction(tr("Add a meter…"), this::add),
                        new ResultAction(
                                tr("Add a zone…"),
                                () -> OutlineDialogs.askName(tr("New zone"), tr("Name"), tr("Zone"), utility.getZones())
                                        .ifPresent(name ->
                                                node.edit(msg("Add a zone"), () -> Outline.addZone(utility, name)))),
                        new ResultAction(tr("Delete the selected meters"), this::delete)));
        Composite ground = Theme.ground(parent);
        SashForm sash = Theme.cards(ground, SWT.VERTICAL);
        pages = new Pages(Theme.card(sash, 1, 4));
        diagram = new FeedDiagram(pages.folder());
        chart = new ChartView(pages.folder());
        grid = new Grid(Theme.titledCard(
                sash,
                tr("Meters"),
                tr("A meter measures the flow into one zone and out of another. Click a cell to edit it.")));
        grid.editTogether(edits -> node.edit(msg("Change meters"), edits));
        sash.setWeights(62, 38);
        faults = new Banner(ground);
        summing = new BackgroundRefresh(ground);
        charting = new BackgroundRefresh(ground);
        diagram.onOpen(name -> Outline.named(utility.getZones(), name)
                .ifPresent(zone -> Editors.open(node.at(zone)).turnTo(PagedEditor.CAMPAIGNS)));
        grid.onSelect(this::follow);
        pages.show(List.of(
                new Pages.Page("diagram", tr("Supply diagram"), diagram.control(), this::follow),
                new Pages.Page("readings", tr("Readings of the selected meters"), chart, this::follow)));
        Refresh.whileVisible(parent, node.workspace(), this::refresh);
    }

    private void add() {
        OutlineDialogs.askName(
                        tr("New meter"), tr("Meter name, as it appears in the logger files"), tr("Meter"), List.of())
                .ifPresent(name -> node.edit(msg("Add a meter"), () -> BoundaryMeters.add(utility, name)));
    }

    private List<Channel> selected() {
        return grid.selectedRows().stream()
                .filter(row -> row < rows.size())
                .map(rows::get)
                .toList();
    }

    private void delete() {
        List<Channel> chosen = selected();
        if (chosen.isEmpty()) {
            throw new Refusal(msg("Select one or more rows first."));
        }
        node.edit(
                chosen.size() == 1
                        ? msg("Delete {name}", chosen.getFirst().getName())
                        : msg("{count, plural, one {Delete # meter} other {Delete # meters}}", chosen.size()),
                () -> chosen.forEach(BoundaryMeters::remove));
    }

    private void refresh() {
        if (!node.exists()) {
            return;
        }
        rows = new ArrayList<>(BoundaryMeters.flows(utility));
        List<Finding> findings = BoundaryMeters.check(utility);
        findings.stream()
                .min(Comparator.comparing(Tone::of))
                .ifPresent(worst -> faults.show(Tone.of(worst), worst.message()));
        faults.offerFindings(findings.size(), () -> Editors.showView(SubjectFindings.VIEW));
        Theme.show(faults.control(), !findings.isEmpty());
        grid.show(model(rows));
        draw();
        follow();
        Map<String, Inputs> zones = new HashMap<>();
        utility.getZones()
                .forEach(zone -> zones.put(zone.getName(), node.at(zone).inputs()));
        DisplayUnits units = node.units();
        summing.request(
                List.of(
                        units,
                        zones.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        zone -> zone.getValue().logged()))),
                cancellation -> captions(zones, units, cancellation),
                done -> {
                    captions = done;
                    draw();
                });
    }

    private GridModel model(List<Channel> shown) {
        var cells = new ChannelCells(node);
        List<String> zones = Stream.concat(
                        Stream.of(outsideLabel()), utility.getZones().stream().map(Zone::getName))
                .toList();
        return new GridModel(shown.size())
                .whenEmpty(
                        tr(
                                "There are no meters yet. Import logger files, or a table with the columns Meter, Into and Out of."))
                .left(tr("Meter"), row -> cells.name(shown.get(row)))
                .left(tr("Flows into"), row -> side(shown, row, true, zones))
                .left(tr("Flows out of"), row -> side(shown, row, false, zones))
                .left(
                        ChannelCells.unitHeading(),
                        row -> cells.unit(shown.get(row).getBatches()))
                .right(tr("Multiplier"), row -> cells.multiplier(shown.get(row)))
                .left(tr("Readings stored in"), row -> stored(shown.get(row)));
    }

    private static GridCell stored(Channel flow) {
        return flow.getBatches().isEmpty()
                ? GridCell.of(tr("No readings yet")).marked(GridCell.Mark.ALERT)
                : GridCell.of(
                                flow.getCampaign() == null
                                        ? tr("Boundary meter")
                                        : tr(
                                                "{zone}, campaign “{campaign}”",
                                                flow.getCampaign().getZone().getName(),
                                                flow.getCampaign().getName()))
                        .marked(GridCell.Mark.FAINT);
    }

    /** Returns the cell for the zone on one side of a meter. Pasting an unknown name creates that zone. */
    private GridCell side(List<Channel> shown, int row, boolean into, List<String> zones) {
        Optional<Zone> first = BoundaryMeters.into(shown.get(row));
        Optional<Zone> second = BoundaryMeters.outOf(shown.get(row));
        boolean nowhere = first.isEmpty() && second.isEmpty();
        Consumer<String> change = typed -> node.edit(msg("Change a meter's zones"), () -> {
            Channel flow = shown.get(row);
            Optional<Zone> chosen = Optional.of(MeterTable.zone(typed))
                    .filter(name -> !name.isEmpty() && !name.equals(outsideLabel()))
                    .map(new ZoneFinder(node.project().model(), Optional.of(utility.getName()))::findOrAdd);
            Optional<Zone> near = into ? BoundaryMeters.into(flow) : BoundaryMeters.outOf(flow);
            Optional<Zone> far = into ? BoundaryMeters.outOf(flow) : BoundaryMeters.into(flow);
            // Choosing the zone on its other side turns it round.
            Optional<Zone> other = chosen.isPresent() && chosen.equals(far) ? near : far;
            // The next cell of a paste must find the meter that this one has made of a channel.
            shown.set(row, BoundaryMeters.setSides(flow, into ? chosen : other, into ? other : chosen));
        });
        Optional<Zone> side = into ? first : second;
        return new GridCell(
                side.map(this::nameOf).orElse(nowhere && into ? tr("Choose a zone") : outsideLabel()),
                Double.NaN,
                nowhere && into ? GridCell.Mark.ALERT : side.isEmpty() ? GridCell.Mark.FAINT : GridCell.Mark.NONE,
                Optional.of(change),
                zones,
                Doubles.of());
    }

    /** Returns the choice that stands for no zone. A cell's editor hands it back like any text that was typed. */
    private static String outsideLabel() {
        return tr("(outside)");
    }

    private String nameOf(Zone zone) {
        return zone.getName()
                + (zone.getUtility() == utility ? "" : " (" + zone.getUtility().getName() + ")");
    }

    private FeedLayout.Feed feed(Channel flow) {
        return new FeedLayout.Feed(
                flow.getName(),
                BoundaryMeters.into(flow).map(this::nameOf).orElse(""),
                BoundaryMeters.outOf(flow).map(this::nameOf).orElse(""));
    }

    private void draw() {
        diagram.show(
                rows.stream().map(this::feed).distinct().toList(),
                captions,
                tr("A zone appears here once a meter is assigned to it."));
    }

    private Map<String, FeedDiagram.Caption> captions(
            Map<String, Inputs> zones, DisplayUnits units, Cancellation cancellation) {
        Map<String, FeedDiagram.Caption> found = new HashMap<>();
        means.keySet().retainAll(zones.values().stream().map(Inputs::logged).collect(Collectors.toSet()));
        zones.forEach((name, inputs) -> {
            cancellation.progress((double) found.size() / zones.size());
            OptionalDouble mean = means.computeIfAbsent(inputs.logged(), key -> meanInflow(inputs));
            found.put(
                    name,
                    mean.isEmpty()
                            ? new FeedDiagram.Caption(tr("No inflow data"), true)
                            : new FeedDiagram.Caption(
                                    tr("Mean {flow}", units.quantity(mean.getAsDouble(), Unit.FLOW)),
                                    mean.getAsDouble() < 0));
        });
        return found;
    }

    private static OptionalDouble meanInflow(Inputs zone) {
        try {
            return zone.series(Role.INFLOW).map(Splicing::mean).orElse(OptionalDouble.empty());
        } catch (Refusal incomplete) {
            // The list of faults says why.
            return OptionalDouble.empty();
        }
    }

    private void follow() {
        diagram.choose(selected().stream().map(this::feed).collect(Collectors.toSet()));
        if (pages.folder().getSelectionIndex() == 1) {
            List<ZoneReadings> shown = (selected().isEmpty() ? rows : selected())
                    .stream()
                            .limit(selected().isEmpty() ? 1 : 8)
                            .map(ZoneReadings::of)
                            .toList();
            Blocks blocks = node.project().content().blocks();
            DisplayUnits units = node.units();
            charting.request(
                    List.of(shown, units),
                    cancellation -> ChannelChart.of(shown.stream()
                                    .map(readings -> line(readings, blocks))
                                    .toList())
                            .build(),
                    done -> chart.show(done, units));
        }
    }

    private static ChannelChart.Line line(ZoneReadings readings, Blocks blocks) {
        ZoneReadings.Meter meter = readings.campaigns().getFirst().meters().getFirst();
        return new ChannelChart.Line(meter.name(), Unit.FLOW, Optional.empty(), readings.raw(meter, blocks));
    }

    public Grid grid() {
        return grid;
    }

    public Pages pages() {
        return pages;
    }

    public FeedDiagram diagram() {
        return diagram;
    }
}
