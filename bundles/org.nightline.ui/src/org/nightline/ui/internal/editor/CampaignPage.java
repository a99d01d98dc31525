package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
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
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChannelChart;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.workspace.internal.ProjectNode;

/** A zone's campaigns and its boundary meters, one at a time: the chart of its channels, a period to act on, and its tables. */
public final class CampaignPage {
    private record ChartContent(Chart chart, List<CampaignTables.CheckedChannel> channels) {}

    private final ProjectNode node;
    private final Zone zone;
    private final Combo chooser;
    private final Button counts;
    private final Button meters;
    private final BackgroundRefresh busy;
    private final SashForm sash;
    private final Label empty;
    private final ChartView chart;
    private final CampaignTables tables;
    private Optional<ChannelGroup> group = Optional.empty();
    private Optional<ChannelGroup> drawn = Optional.empty();
    private Optional<Extent> wanted = Optional.empty();
    private final Text from;
    private final Text to;

    CampaignPage(Composite parent, ProjectNode node) {
        this.node = node;
        zone = (Zone) node.element();
        Composite bar = Theme.SURFACE.bar(Theme.across(Theme.SURFACE.box(parent, 1, 6)));
        chooser =
                Theme.combo(bar, List.of(), index -> show(ChannelGroup.of(zone).get(index)));
        chooser.setLayoutData(new RowData(240, SWT.DEFAULT));
        counts = Theme.button(
                bar,
                SWT.CHECK,
                tr("Include in the zone's results"),
                () -> campaign()
                        .ifPresent(shown -> node.edit(
                                msg("Include or exclude a campaign"), () -> shown.setSetAside(!shown.isSetAside()))));
        Theme.button(bar, SWT.PUSH, tr("Import…"), () -> ImportDialogs.start(node, List.of()));
        Theme.button(
                bar,
                SWT.PUSH,
                tr("Enter readings…"),
                () -> TypedReadings.open(
                        node.at(campaign().<Element>map(shown -> shown).orElse(zone))));
        meters = Theme.button(
                bar,
                SWT.PUSH,
                tr("Boundary meters"),
                () -> Editors.open(node.at(zone.getUtility())).turnTo(PagedEditor.METERS));
        busy = new BackgroundRefresh(parent);
        empty = Theme.across(Theme.TEXT.label(
                parent,
                "\n    " + tr("There are no readings yet. Import a logger file, or enter or paste 24 hourly values.")));
        sash = Theme.sash(parent, SWT.VERTICAL);
        Composite upper = Theme.SURFACE.box(sash, 1, 4);
        chart = Theme.fill(new ChartView(upper));
        Composite period = Theme.SURFACE.bar(upper);
        Theme.MUTED.label(period, tr("Period (or Shift-drag on the chart)"));
        from = time(period, tr("From: 2026-03-14 02:00"));
        to = time(period, tr("To"));
        Theme.button(period, SWT.PUSH, tr("Exclude"), this::exclude);
        node.catalog().analyses().stream()
                .flatMap(analysis -> analysis.picks().stream())
                .forEach(pick -> Theme.button(period, SWT.PUSH, pick.label(), () -> {
                    Extent chosen = period();
                    node.adopt(pick.apply(group.orElseThrow().inputs(node), (long) chosen.from(), (long) chosen.to()));
                    select(Optional.empty());
                }));
        chart.onSelect(stretch -> {
            double grain = stretch.size() > 2 * LocalClock.DAY
                    ? LocalClock.HOUR
                    : stretch.size() > 2 * LocalClock.HOUR ? 900 : 60;
            select(Optional.of(
                    new Extent(Math.rint(stretch.from() / grain) * grain, Math.rint(stretch.to() / grain) * grain)));
        });
        tables = new CampaignTables(sash, node, stretch -> {
            select(Optional.of(stretch));
            double around = Math.max(stretch.size(), LocalClock.DAY);
            chart.zoom(new Extent(stretch.from() - around, stretch.to() + around));
        });
        sash.setWeights(62, 38);
        Refresh.whileVisible(parent, node.workspace(), this::refresh);
    }

    private static Text time(Composite parent, String hint) {
        var text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        // Measured, since fonts differ in width.
        text.setText(tr("From: 2026-03-14 02:00"));
        text.setLayoutData(new RowData(text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
        text.setText("");
        return text;
    }

    public void select(Optional<Extent> stretch) {
        chart.select(stretch);
        from.setText(stretch.map(each -> LocalClock.format((long) each.from())).orElse(""));
        to.setText(stretch.map(each -> LocalClock.format((long) each.to())).orElse(""));
    }

    private Extent period() {
        if (from.getText().isBlank()) {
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
        meters.setEnabled(logged);
        Theme.show(empty, !logged);
        Theme.show(sash, logged);
        group.ifPresent(shown -> {
            chooser.select(groups.indexOf(shown));
            counts.setSelection(campaign().filter(Campaign::isSetAside).isEmpty());
            Inputs inputs = shown.inputs(node);
            List<Channel> channels = shown.channels();
            busy.request(
                    List.of(shown, channels, inputs.logged(), inputs.units()),
                    cancellation -> draw(inputs, channels, cancellation),
                    done -> {
                        chart.show(done.chart(), inputs.units());
                        tables.show(shown, done.channels());
                        drawn = Optional.of(shown);
                        zoomAsWanted();
                    });
            tables.refresh();
        });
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
        Chart.Builder chart = ChannelChart.of(lines);
        meters.stream()
                .flatMap(meter -> meter.excluded().stream())
                .distinct()
                .forEach(gap -> chart.add(Marker.overX(msg("Excluded"), Ink.NEUTRAL, gap.start(), gap.end())));
        checked.stream()
                .flatMap(each -> each.suspects().stream())
                .flatMap(suspect -> suspect.marker().stream())
                .forEach(chart::add);
        return new ChartContent(chart.build(), checked);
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
