package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.channels.CampaignCheck;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.readings.Quality;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Element;
import org.nightline.model.Zone;
import org.nightline.plot.Extent;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.TypedReadings;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.FewPicker;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChannelChart;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.workspace.internal.ProjectNode;

/** A zone's campaigns and its boundary meters, one at a time: the chart of its channels, a period to act on, and its tables. */
public final class CampaignPage {
    /**
     * What the chart can show.
     *
     * @param lines the net inflow, if there is one, followed by a line for each of the channels
     */
    private record ChartContent(
            List<ChannelChart.Line> lines,
            List<Marker> exclusions,
            List<CampaignTables.CheckedChannel> channels,
            DisplayUnits units) {
        int lineOf(int channel) {
            return lines.size() - channels.size() + channel;
        }

        /** Charts the wanted lines, and shades the suspect periods of only those. */
        Chart chart(IntPredicate isWanted) {
            Chart.Builder chart = ChannelChart.of(IntStream.range(0, lines.size())
                    .filter(isWanted)
                    .mapToObj(lines::get)
                    .toList());
            exclusions.forEach(chart::add);
            IntStream.range(0, channels.size())
                    .filter(channel -> isWanted.test(lineOf(channel)))
                    .mapToObj(channels::get)
                    .flatMap(each -> each.suspects().stream())
                    .flatMap(suspect -> suspect.marker().stream())
                    .forEach(chart::add);
            return chart.build();
        }

        /** Returns the indexes of the lines, with those that have a role first. */
        List<Integer> byImportance() {
            return IntStream.range(0, lines.size())
                    .boxed()
                    .sorted(Comparator.comparing(line -> lines.get(line).role().isEmpty()))
                    .toList();
        }
    }

    private final ProjectNode node;
    private final Zone zone;
    private final Combo chooser;
    private final Button counts;

    private final BackgroundRefresh busy;
    private final SashForm sash;
    private final Composite upper;
    private final Label empty;
    private final ChartView chart;
    private final FewPicker picker;
    private final CampaignTables tables;
    private Optional<ChartContent> content = Optional.empty();
    private Optional<ChannelGroup> group = Optional.empty();
    private Optional<ChannelGroup> drawn = Optional.empty();
    private Optional<Extent> wanted = Optional.empty();
    private final Text from;
    private final Text to;

    CampaignPage(Composite parent, Composite tools, ProjectNode node) {
        this.node = node;
        zone = (Zone) node.element();
        Theme.fill(new ActionBar(tools))
                .show(List.of(
                        new ResultAction(tr("Import…"), () -> ImportDialogs.start(node, List.of())),
                        new ResultAction(
                                tr("Enter readings…"),
                                () -> TypedReadings.open(node.at(
                                        campaign().<Element>map(shown -> shown).orElse(zone)))),
                        new ResultAction(
                                tr("Boundary meters"),
                                () -> Editors.open(node.at(zone.getUtility())).turnTo(PagedEditor.METERS))));
        sash = Theme.cards(Theme.ground(parent), SWT.VERTICAL);
        upper = Theme.card(sash, 1, 5);
        Composite bar = Theme.across(Theme.SURFACE.box(upper, 6, 0));
        chooser =
                Theme.combo(bar, List.of(), index -> show(ChannelGroup.of(zone).get(index)));
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(chooser);
        counts = Theme.button(
                bar,
                SWT.CHECK,
                tr("Include in the zone's results"),
                () -> campaign()
                        .ifPresent(shown -> node.edit(
                                msg("Include or exclude a campaign"), () -> shown.setSetAside(!shown.isSetAside()))));
        counts.setFont(Theme.small());
        Label period = Theme.MUTED.label(bar, tr("Period"));
        period.setFont(Theme.small());
        from = time(bar, tr("From (or Shift-drag)"));
        to = time(bar, tr("To"));
        var actions = new ActionBar(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(actions);
        actions.show(periodActions());
        empty = Theme.across(Theme.TEXT.label(
                upper, tr("There are no readings yet. Import a logger file, or enter or paste 24 hourly values.")));
        Composite beside = Theme.fill(Theme.SURFACE.box(upper, 2, 0));
        chart = Theme.fill(new ChartView(beside));
        picker = new FewPicker(beside, this::showChart);
        busy = new BackgroundRefresh(parent);
        chart.onSelect(stretch -> {
            double grain = stretch.size() > 2 * LocalClock.DAY
                    ? LocalClock.HOUR
                    : stretch.size() > 2 * LocalClock.HOUR ? 900 : 60;
            select(Optional.of(
                    new Extent(Math.rint(stretch.from() / grain) * grain, Math.rint(stretch.to() / grain) * grain)));
        });
        tables = new CampaignTables(Theme.card(sash, 1, 4), node, this::tick, stretch -> {
            select(Optional.of(stretch));
            double around = Math.max(stretch.size(), LocalClock.DAY);
            chart.zoom(new Extent(stretch.from() - around, stretch.to() + around));
        });
        sash.setWeights(74, 26);
        Refresh.whileVisible(parent, node.workspace(), this::refresh);
    }

    private List<ResultAction> periodActions() {
        return Stream.concat(
                        Stream.of(new ResultAction(tr("Exclude"), this::exclude)),
                        node.catalog().analyses().stream()
                                .flatMap(analysis -> analysis.picks().stream())
                                .map(pick -> new ResultAction(pick.label(), () -> {
                                    Extent chosen = period();
                                    node.adopt(pick.apply(group.orElseThrow().inputs(node), (long) chosen.from(), (long)
                                            chosen.to()));
                                    select(Optional.empty());
                                })))
                .toList();
    }

    private static Text time(Composite parent, String hint) {
        var text = new Text(parent, SWT.BORDER);
        text.setFont(Theme.small());
        text.setMessage(hint);
        text.setToolTipText(
                tr("To select a period, hold down Shift and drag over the chart, or enter its start and end."));
        GridDataFactory.swtDefaults()
                .hint(Theme.textWidth(text, Theme.small(), "2026-03-14 02:00:00"), SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    public void select(Optional<Extent> stretch) {
        chart.select(stretch);
        from.setText(stretch.map(each -> LocalClock.format((long) each.from())).orElse(""));
        to.setText(stretch.map(each -> LocalClock.format((long) each.to())).orElse(""));
    }

    private Extent period() {
        if (group.isEmpty() || from.getText().isBlank()) {
            throw new Refusal(
                    msg(
                            "Select a period first. Hold down Shift and drag over the chart, or enter the start and end times."));
        }
        return CampaignTables.period(from.getText(), to.getText());
    }

    public void exclude() {
        Extent chosen = period();
        node.edit(msg("Exclude a period"), () -> group.orElseThrow().exclude(chosen, Optional.empty(), ""));
        select(Optional.empty());
    }

    private Optional<Campaign> campaign() {
        return group.flatMap(
                shown -> shown instanceof ChannelGroup.OfCampaign own ? Optional.of(own.campaign()) : Optional.empty());
    }

    void show(ChannelGroup shown) {
        group = Optional.of(shown);
        refresh();
    }

    void showDay(LocalDate day) {
        long midnight = day.toEpochDay() * LocalClock.DAY;
        wanted = Optional.of(new Extent(midnight, midnight + LocalClock.DAY));
        zoomAsWanted();
    }

    /** Applies a requested zoom once the chart, which is prepared off the UI thread, is on screen. */
    private void zoomAsWanted() {
        if (drawn.equals(group)) {
            wanted.ifPresent(chart::zoom);
            wanted = Optional.empty();
        }
    }

    private void refresh() {
        if (!node.exists()) {
            return;
        }
        List<ChannelGroup> groups = ChannelGroup.of(zone);
        group = group.filter(groups::contains)
                .or(() -> groups.reversed().stream().findFirst());
        String[] names = groups.stream().map(ChannelGroup::name).toArray(String[]::new);
        if (!Arrays.equals(names, chooser.getItems())) {
            chooser.setItems(names);
        }
        boolean logged = group.filter(shown -> !shown.channels().isEmpty()).isPresent();
        counts.setEnabled(campaign().isPresent());

        Theme.show(empty, !logged);
        Theme.show(chart.getParent(), logged);
        sash.setMaximizedControl(logged ? null : upper);
        group.ifPresent(shown -> {
            chooser.select(groups.indexOf(shown));
            counts.setSelection(campaign().filter(Campaign::isSetAside).isEmpty());
            Inputs inputs = shown.inputs(node);
            List<Channel> channels = shown.channels();
            busy.request(
                    List.of(shown, channels, inputs.logged(), inputs.units()),
                    cancellation -> draw(inputs, channels, cancellation),
                    done -> {
                        content = Optional.of(done);
                        picker.show(
                                done.lines().stream()
                                        .map(line -> line.name().text())
                                        .toList(),
                                done.byImportance());
                        showChart();
                        tables.show(shown, done.channels());
                        drawn = Optional.of(shown);
                        zoomAsWanted();
                    });
            tables.refresh();
        });
    }

    private void showChart() {
        content.ifPresent(shown -> chart.show(shown.chart(picker::isTicked), shown.units()));
    }

    /** Brings a channel that was selected in a table into the chart. */
    private void tick(Channel channel) {
        content.ifPresent(shown -> IntStream.range(0, shown.channels().size())
                .filter(i -> shown.channels().get(i).channel() == channel)
                .forEach(i -> picker.setTicked(shown.lineOf(i), true)));
    }

    private static ChartContent draw(Inputs inputs, List<Channel> channels, Cancellation cancellation) {
        List<ChannelChart.Line> lines = new ArrayList<>();
        List<CampaignTables.CheckedChannel> checked = new ArrayList<>();
        List<ZoneReadings.Meter> meters = inputs.logged().campaigns().getFirst().meters();
        var check = new CampaignCheck(
                inputs.logged(),
                inputs.logged().campaigns().getFirst(),
                inputs.context().content().blocks());
        // A campaign's own channels come first. Its zone's meters show in the net inflow alone.
        for (ZoneReadings.Meter meter : meters.subList(0, channels.size())) {
            cancellation.progress((double) lines.size() / meters.size());
            Series series =
                    inputs.logged().raw(meter, inputs.context().content().blocks());
            Channel channel = channels.get(lines.size());
            Quality quality = Quality.of(series);
            checked.add(new CampaignTables.CheckedChannel(
                    channel,
                    series.size(),
                    quality,
                    SuspectPeriod.of(
                            channel,
                            meter,
                            check,
                            quality,
                            series.clock(),
                            inputs.logged().keepsSuspects())));
            lines.add(new ChannelChart.Line(
                    meter.name(),
                    meter.parts().stream()
                            .map(part -> part.unit().quantity())
                            .findFirst()
                            .orElse(Unit.FLOW),
                    Role.byId(meter.role()),
                    series));
        }
        // First, so that it takes the inflow's colour.
        netInflow(inputs, meters, channels.size())
                .ifPresent(sum -> lines.addFirst(
                        new ChannelChart.Line(msg("Net inflow"), Unit.FLOW, Optional.of(Role.INFLOW), sum)));
        List<Marker> exclusions = meters.stream()
                .flatMap(meter -> meter.excluded().stream())
                .distinct()
                .map(gap -> Marker.overX(msg("Excluded"), Ink.NEUTRAL, gap.start(), gap.end()))
                .toList();
        return new ChartContent(lines, exclusions, checked, inputs.units());
    }

    /** Returns the zone's net inflow, unless it is unknown or the same as one of the charted channels. */
    private static Optional<Series> netInflow(Inputs inputs, List<ZoneReadings.Meter> meters, int charted) {
        long inflows = meters.stream()
                .filter(meter -> meter.role().equals(Role.INFLOW.id()))
                .count();
        try {
            return inflows > 1 || meters.size() > charted ? inputs.series(Role.INFLOW) : Optional.empty();
        } catch (Refusal incomplete) {
            // The findings say why.
            return Optional.empty();
        }
    }

    public Grid grid() {
        return tables.grid();
    }

    public Pages pages() {
        return tables.pages();
    }

    public ChartView chart() {
        return chart;
    }
}
