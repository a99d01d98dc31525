package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.readings.Quality;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Channel;
import org.nightline.model.Exclusion;
import org.nightline.plot.Extent;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.workspace.internal.ProjectNode;

/** The channels of a campaign, or a zone's meters: their roles and quality, suspect readings, exclusions and files. */
final class CampaignTables {
    record CheckedChannel(Channel channel, int readings, Quality quality, List<SuspectPeriod> suspects) {}

    private record RoleChoice(Message label, String role, boolean subtracted) {}

    private final ProjectNode node;
    private final Pages pages;
    private final Composite box;
    private final Grid grid;
    private final ActionBar actions;
    private Runnable action = () -> {};
    private IntConsumer open = row -> {};
    private Optional<ChannelGroup> group = Optional.empty();
    private List<CheckedChannel> channels = List.of();
    private final Consumer<Extent> reveal;

    private final Consumer<Channel> chart;

    CampaignTables(Composite parent, ProjectNode node, Consumer<Channel> chart, Consumer<Extent> reveal) {
        this.node = node;
        this.chart = chart;
        this.reveal = reveal;
        pages = new Pages(parent);
        box = Theme.SURFACE.box(pages.folder(), 1, 0);
        grid = new Grid(box);
        grid.editTogether(edits -> node.edit(msg("Paste"), edits));
        grid.onSelect(() -> grid.selectedRows().stream().findFirst().ifPresent(row -> open.accept(row)));
        actions = Theme.fill(new ActionBar(pages.corner(120)));
    }

    void show(ChannelGroup shown, List<CheckedChannel> checked) {
        group = Optional.of(shown);
        channels = checked;
        refresh();
    }

    void refresh() {
        group.ifPresent(shown -> pages.show(List.of(
                new Pages.Page("channels", tr("Channels"), box, this::channels),
                new Pages.Page("suspects", tr("Suspect readings"), box, () -> suspects(shown)),
                new Pages.Page("exclusions", tr("Exclusions"), box, () -> exclusions(shown)),
                new Pages.Page("files", tr("Files"), box, this::files))));
    }

    private <T> void offerAction(Message label, List<T> rows, Consumer<T> each, IntConsumer selected) {
        actions.show(List.of(new ResultAction(label.text(), () -> {
            if (grid.selectedRows().isEmpty()) {
                throw new Refusal(msg("Select one or more rows first."));
            }
            action.run();
        })));
        action = () -> node.edit(
                label, () -> grid.selectedRows().stream().map(rows::get).forEach(each));
        open = selected;
    }

    Grid grid() {
        return grid;
    }

    Pages pages() {
        return pages;
    }

    private void channels() {
        List<CheckedChannel> rows = channels;
        DisplayUnits units = DisplayUnits.METRIC;
        var cells = new ChannelCells(node);
        var model = new GridModel(rows.size())
                .left(tr("Channel"), row -> cells.name(rows.get(row).channel()))
                .left(
                        tr("Role"),
                        row -> rows.get(row).channel() instanceof BoundaryMeter meter
                                ? role(meter)
                                : role(rows.get(row).channel()))
                .left(
                        ChannelCells.unitHeading(),
                        row -> cells.unit(rows.get(row).channel().getBatches()))
                .right(tr("Multiplier"), row -> cells.multiplier(rows.get(row).channel()))
                .right(tr("Readings"), row -> GridCell.of(rows.get(row).readings(), Unit.COUNT, units))
                .right(
                        tr("Coverage (%)"),
                        row -> GridCell.of(rows.get(row).quality().coverage(), Unit.PERCENT.decimals(1), units));
        for (Quality.Kind kind : Quality.Kind.values()) {
            model.right(
                    countHeading(kind),
                    row -> GridCell.of(rows.get(row).quality().count(kind), Unit.COUNT, units));
        }
        offerAction(
                msg("Delete the selected channels"),
                rows,
                each -> BoundaryMeters.remove(each.channel()),
                row -> chart.accept(rows.get(row).channel()));
        grid.show(model);
    }

    private static String countHeading(Quality.Kind kind) {
        return switch (kind) {
            case GAP -> tr("Gaps");
            case FLAT -> tr("Flat lines");
            case SPIKE -> tr("Spikes");
            case NEGATIVE -> tr("Negative values");
        };
    }

    /** Returns a read-only cell, since a meter's zones are changed on the utility's Meters page. */
    private GridCell role(BoundaryMeter meter) {
        boolean inlet = meter.getInto() == node.element();
        return GridCell.of(
                inlet
                        ? BoundaryMeters.outOf(meter)
                                .map(zone -> tr("Inflow from {zone}", zone.getName()))
                                .orElse(tr("Inflow from outside"))
                        : BoundaryMeters.into(meter)
                                .map(zone -> tr("Outflow to {zone}", zone.getName()))
                                .orElse(tr("Outflow to outside")));
    }

    private GridCell role(Channel channel) {
        var none = new RoleChoice(msg("None"), "", false);
        List<RoleChoice> uses = new ArrayList<>(List.of(none));
        if (Corrections.isFlow(channel)) {
            uses.addAll(List.of(
                    new RoleChoice(msg("Inflow (added)"), Role.INFLOW.id(), false),
                    new RoleChoice(msg("Outflow (subtracted)"), Role.INFLOW.id(), true)));
        } else {
            Stream.of(Role.values())
                    .filter(role -> role != Role.INFLOW)
                    .forEach(role -> uses.add(new RoleChoice(role.labelMessage(), role.id(), false)));
        }
        RoleChoice now = uses.stream()
                .filter(use -> use.role().equals(channel.getRole()) && use.subtracted() == channel.isSubtracted())
                .findFirst()
                .orElse(none);
        return GridCell.of(now.label().text())
                .choosing(
                        uses,
                        use -> use.label().text(),
                        use -> node.edit(msg("Set a channel's role"), () -> {
                            // Flows add up and critical points may be several. Any other role has one channel.
                            channel.getCampaign().getChannels().stream()
                                    .filter(other -> !use.role().equals(Role.INFLOW.id())
                                            && !use.role().equals(Role.CRITICAL.id())
                                            && other.getRole().equals(use.role()))
                                    .forEach(other -> other.setRole(""));
                            channel.setRole(use.role());
                            channel.setSubtracted(use.subtracted());
                        }));
    }

    private void suspects(ChannelGroup shown) {
        List<SuspectPeriod> rows = channels.stream()
                .flatMap(each -> each.suspects().stream())
                .sorted(Comparator.comparing(suspect -> !suspect.isFault()))
                .toList();
        offerAction(msg("Accept or exclude the selected periods"), rows, suspect -> suspect.toggle(shown), row -> {
            chart.accept(rows.get(row).channel());
            reveal.accept(rows.get(row).period());
        });
        grid.show(new GridModel(rows.size())
                .whenEmpty(tr("No faults, gaps, flat lines, spikes or negative readings were found."))
                .left(
                        tr("Problem"),
                        row -> GridCell.of(rows.get(row).reason().text())
                                .marked(rows.get(row).isFault() ? GridCell.Mark.ALERT : GridCell.Mark.NONE))
                .left(tr("Channel"), row -> GridCell.of(rows.get(row).channel().getName()))
                .left(
                        tr("From"),
                        row -> GridCell.of(
                                LocalClock.format((long) rows.get(row).period().from())))
                .left(
                        tr("To"),
                        row -> GridCell.of(
                                LocalClock.format((long) rows.get(row).period().to())))
                .left(tr("Use in results"), row -> GridCell.of(rows.get(row).treatmentLabel(shown))));
    }

    private void exclusions(ChannelGroup shown) {
        List<Exclusion> rows = shown.exclusions();
        List<Optional<Channel>> choices = Stream.concat(
                        Stream.of(Optional.<Channel>empty()),
                        shown.channels().stream().map(Optional::of))
                .toList();
        Function<Optional<Channel>, String> name =
                channel -> channel.map(Channel::getName).orElse(shown.allChannelsLabel());
        offerAction(msg("Remove the selected exclusions"), rows, EcoreUtil::remove, row -> {});
        grid.show(new GridModel(rows.size())
                .whenEmpty(tr("No readings are excluded. To exclude some, select a period on the chart."))
                .left(
                        tr("From"),
                        row -> GridCell.of(LocalClock.format(rows.get(row).getStart()))
                                .editable(text -> move(
                                        rows.get(row),
                                        period(
                                                text,
                                                LocalClock.format(rows.get(row).getEnd())))))
                .left(
                        tr("To"),
                        row -> GridCell.of(LocalClock.format(rows.get(row).getEnd()))
                                .editable(text -> move(
                                        rows.get(row),
                                        period(LocalClock.format(rows.get(row).getStart()), text))))
                .left(
                        tr("Applies to"),
                        row -> GridCell.of(name.apply(ChannelGroup.channelOf(rows.get(row))))
                                .choosing(
                                        choices,
                                        name,
                                        channel -> node.edit(
                                                msg("Change an exclusion"),
                                                () -> shown.exclude(rows.get(row), channel))))
                .left(
                        tr("Reason"),
                        row -> GridCell.of(rows.get(row).getReason())
                                .editable(text -> node.edit(
                                        msg("Change an exclusion"),
                                        () -> rows.get(row).setReason(text)))));
    }

    private void move(Exclusion exclusion, Extent period) {
        node.edit(msg("Change an exclusion"), () -> {
            exclusion.setStart((long) period.from());
            exclusion.setEnd((long) period.to());
        });
    }

    private void files() {
        record FileRow(ChannelFiles files, ChannelFiles.ListedFile entry) {}
        List<FileRow> rows = channels.stream()
                .map(each -> new ChannelFiles(
                        each.channel(), node.project().content().blocks()))
                .flatMap(files -> files.all().stream().map(entry -> new FileRow(files, entry)))
                .toList();
        List<Finding> warnings = new ArrayList<>();
        offerAction(
                msg("Remove the readings of the selected files"),
                rows,
                row -> warnings.addAll(row.files.remove(row.entry)),
                row -> {});
        Runnable remove = action;
        action = () -> {
            warnings.clear();
            remove.run();
            ImportDialogs.tell(tr("Readings removed"), warnings);
        };
        grid.show(new GridModel(rows.size())
                .left(tr("File"), row -> GridCell.of(rows.get(row).entry.file().source()))
                .left(
                        tr("Channel"),
                        row -> GridCell.of(rows.get(row).files.channel().getName()))
                .left(
                        tr("First reading"),
                        row -> GridCell.of(
                                LocalClock.format(rows.get(row).entry.file().first())))
                .left(
                        tr("Last reading"),
                        row -> GridCell.of(
                                LocalClock.format(rows.get(row).entry.file().last())))
                .left(
                        ChannelCells.unitHeading(),
                        row -> new ChannelCells(node).unit(rows.get(row).files, rows.get(row).entry))
                .left(
                        tr("Overlap with earlier files"),
                        row -> GridCell.of(
                                rows.get(row).entry.batch().isReplacing() ? tr("Replaces the earlier readings") : "")));
    }

    static Extent period(String from, String to) {
        var period = new Extent(time(from), time(to));
        if (period.size() <= 0) {
            throw new Refusal(msg("The period must end after it starts."));
        }
        return period;
    }

    private static long time(String typed) {
        String text = typed.strip().replace(' ', 'T');
        try {
            return LocalClock.seconds(LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"));
        } catch (DateTimeParseException wrong) {
            throw new Refusal(msg("''{text}'' is not a date and time such as 2026-03-14 02:00.", typed));
        }
    }
}
