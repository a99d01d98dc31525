package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/**
 * A link of the attached model as the map's editor knows it, with the edits that can be made to it. Each edit replaces
 * any earlier one of the same link, and leaves the others.
 *
 * @param closed in the attached model
 * @param setting of a valve in the attached model, in m or m³/h, or NaN
 * @param ends the upstream one first
 */
public record EditableLink(String id, Kind kind, String description, boolean closed, double setting, List<End> ends) {
    public enum Kind {
        PIPE,
        PRESSURE_VALVE,
        FLOW_VALVE,
        OTHER_VALVE,
        PUMP
    }

    /**
     * @param node the id of the node in the attached model
     * @param lowest its lowest pressure after the changes, or NaN for a tank or reservoir
     * @param row of the junction that ends the link after the changes, in the table of nodes, or −1
     */
    public record End(String node, double lowest, int row) {}

    private static final String TABLE = "editableLinks";
    private static final List<Setting<List<Rows.Row>>> SETTINGS =
            List.of(NetworkSettings.ADDED_VALVES, NetworkSettings.PRESSURES, NetworkSettings.FLOWS);
    private static final List<Setting<String>> STATUSES =
            List.of(NetworkSettings.CLOSED_PIPES, NetworkSettings.OPENED_PIPES);

    static EditableLink of(Network network, int index, Performance after, Link edited, double flow) {
        Link link = network.links().get(index);
        Kind kind = switch (link.kind) {
            case PIPE, CHECK_VALVE -> Kind.PIPE;
            case PRV, PSV, PBV -> Kind.PRESSURE_VALVE;
            case FCV -> Kind.FLOW_VALVE;
            case TCV, GPV, PCV -> Kind.OTHER_VALVE;
            case PUMP -> Kind.PUMP;
        };
        List<End> ends = List.of(end(network, link.from, after, edited.from), end(network, link.to, after, edited.to));
        return new EditableLink(
                link.id,
                kind,
                link.description,
                link.start.status().isClosed(),
                link.start.setting() * (kind == Kind.FLOW_VALVE ? Network.CFS : Network.FOOT),
                flow < 0 ? ends.reversed() : ends);
    }

    private static End end(Network network, int node, Performance after, int row) {
        boolean junction = node < network.junctions();
        return new End(
                network.nodes().get(node).id,
                junction ? after.extremes().lowest(node) : Double.NaN,
                junction ? row : -1);
    }

    /** A result is plain data, so the links reach the window in a table that is not listed. */
    static Table table(List<EditableLink> links) {
        Table.Builder<EditableLink> table = Table.of(TABLE, msg("Links"), links)
                .text("id", Message.EMPTY, EditableLink::id)
                .number("kind", Message.EMPTY, Unit.COUNT, link -> link.kind.ordinal())
                .text("description", Message.EMPTY, EditableLink::description)
                .number("closed", Message.EMPTY, Unit.COUNT, link -> link.closed ? 1 : 0)
                .number("setting", Message.EMPTY, Unit.NONE, EditableLink::setting);
        IntStream.range(0, 2)
                .forEach(end -> table.text("node" + end, Message.EMPTY, link -> link.ends.get(end).node)
                        .number("lowest" + end, Message.EMPTY, Unit.PRESSURE, link -> link.ends.get(end).lowest)
                        .number("row" + end, Message.EMPTY, Unit.COUNT, link -> link.ends.get(end).row));
        return table.build();
    }

    /** Returns the links of a result, in the order of its map's layer of links. */
    public static List<EditableLink> allOf(Result result) {
        Table table = result.table(TABLE).orElseThrow();
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new EditableLink(
                        text(table, "id", row),
                        Kind.values()[(int) number(table, "kind", row)],
                        text(table, "description", row),
                        number(table, "closed", row) > 0,
                        number(table, "setting", row),
                        IntStream.range(0, 2)
                                .mapToObj(end -> new End(
                                        text(table, "node" + end, row), number(table, "lowest" + end, row), (int)
                                                number(table, "row" + end, row)))
                                .toList()))
                .toList();
    }

    private static String text(Table table, String column, int row) {
        return ((Column.Texts) table.column(column).orElseThrow()).values().get(row);
    }

    private static double number(Table table, String column, int row) {
        return ((Column.Numbers) table.column(column).orElseThrow()).values().get(row);
    }

    private Optional<Setting<List<Rows.Row>>> list() {
        return switch (kind) {
            case PIPE -> Optional.of(NetworkSettings.ADDED_VALVES);
            case PRESSURE_VALVE -> Optional.of(NetworkSettings.PRESSURES);
            case FLOW_VALVE -> Optional.of(NetworkSettings.FLOWS);
            case OTHER_VALVE, PUMP -> Optional.empty();
        };
    }

    /** Returns the unit and range of the setting that it takes, which for a pipe is that of a new PRV. */
    public Optional<Amount> settingAmount() {
        return list().filter(any -> kind != Kind.PIPE || !outlets().isEmpty())
                .map(list -> ((Rows) list.kind()).fields().getFirst().amount());
    }

    /** Returns the junctions that a PRV in it could feed, the downstream one first. */
    public List<End> outlets() {
        return ends.reversed().stream()
                .filter(end -> kind == Kind.PIPE && end.row >= 0)
                .toList();
    }

    private boolean isNamedBy(Rows.Row row) {
        return row.name().equals(id)
                || ends.stream().anyMatch(end -> row.name().equals(NetworkSettings.valveName(id, end.node)));
    }

    private Optional<Rows.Row> row(Snapshot input) {
        return list().flatMap(input::find).stream()
                .flatMap(List::stream)
                .filter(this::isNamedBy)
                .findFirst();
    }

    /** Returns the setting that the inputs give to the valve, or to a new PRV in the pipe. */
    public Optional<Double> newSetting(Snapshot input) {
        return row(input).map(row -> row.value(0));
    }

    /** Returns the junction that the inputs name as the outlet of its new PRV. */
    public Optional<String> newOutlet(Snapshot input) {
        return row(input).filter(row -> !row.name().equals(id)).flatMap(row -> NetworkSettings.outletOf(row.name()));
    }

    private static List<String> ids(Snapshot input, Setting<String> list) {
        return IdList.read(input.find(list).orElse(""));
    }

    public boolean isClosedIn(Snapshot input) {
        return ids(input, NetworkSettings.CLOSED_PIPES).contains(id) || closed && !isEditedIn(input);
    }

    public boolean isEditedIn(Snapshot input) {
        return row(input).isPresent()
                || STATUSES.stream().anyMatch(list -> ids(input, list).contains(id));
    }

    public Proposal addValve(Snapshot input, String outlet, double pressure) {
        Proposal edit = set(input, msg("Set a PRV in {pipe}", id), NetworkSettings.valveName(id, outlet), pressure);
        return closed ? listed(input, edit, NetworkSettings.OPENED_PIPES) : edit;
    }

    public Proposal reset(Snapshot input, double value) {
        return set(input, msg("Reset {valve}", id), id, value);
    }

    public Proposal close(Snapshot input) {
        Proposal edit = unedited(input, msg("Close {link}", id));
        return closed ? edit : listed(input, edit, NetworkSettings.CLOSED_PIPES);
    }

    public Proposal open(Snapshot input) {
        Proposal edit = unedited(input, msg("Open {link}", id));
        return closed ? listed(input, edit, NetworkSettings.OPENED_PIPES) : edit;
    }

    public Proposal restore(Snapshot input) {
        return unedited(input, msg("Remove the change to {link}", id));
    }

    private Proposal set(Snapshot input, Message label, String name, double value) {
        Setting<List<Rows.Row>> list = list().orElseThrow();
        List<Rows.Row> rows = new ArrayList<>(otherRows(input, list));
        rows.add(new Rows.Row(name, List.of(value)));
        return unedited(input, label).set(list, rows);
    }

    private Proposal listed(Snapshot input, Proposal edit, Setting<String> list) {
        return edit.set(
                list,
                IdList.store(Stream.concat(otherIds(input, list).stream(), Stream.of(id))
                        .toList()));
    }

    /** Takes the link out of every list that names it, and touches no other list. */
    private Proposal unedited(Snapshot input, Message label) {
        Proposal edit = Proposal.of(label);
        for (Setting<List<Rows.Row>> list : SETTINGS) {
            if (input.find(list).orElse(List.of()).stream().anyMatch(this::isNamedBy)) {
                edit = edit.set(list, otherRows(input, list));
            }
        }
        for (Setting<String> list : STATUSES) {
            if (ids(input, list).contains(id)) {
                edit = edit.set(list, IdList.store(otherIds(input, list)));
            }
        }
        return edit;
    }

    private List<Rows.Row> otherRows(Snapshot input, Setting<List<Rows.Row>> list) {
        return input.find(list).orElse(List.of()).stream()
                .filter(row -> !isNamedBy(row))
                .toList();
    }

    private List<String> otherIds(Snapshot input, Setting<String> list) {
        return ids(input, list).stream().filter(other -> !other.equals(id)).toList();
    }
}
