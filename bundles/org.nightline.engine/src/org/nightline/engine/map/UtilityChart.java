package org.nightline.engine.map;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Burst;
import org.nightline.core.map.ColourScale;
import org.nightline.core.map.Feature;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.Main;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapPlane;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.Shape;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Chart;
import org.nightline.core.text.Message;

/** Draws a utility's layers as a map. Each form of the map is empty where there is nothing to draw. */
public final class UtilityChart {
    /** The id of the layer of zones, whose items have the zones' ids. */
    public static final String ZONES = "zones";

    public static final String MAINS = "mains";

    private static final int FEW = 6;
    private static final MapStyle PLAIN = MapStyle.area(msg("Zones"), 0xEEF3F8).inDark(0x28303B);
    private static final List<Action.Status> STATUSES =
            List.of(Action.Status.DONE, Action.Status.IN_PROGRESS, Action.Status.APPROVED);

    private final Snapshot utility;
    private final ZoneColouring colouring;
    private final UtilityMap map;
    private final List<Snapshot> zones;
    private final AssetLayers assets;

    private UtilityChart(Snapshot utility, ZoneColouring colouring) {
        this.utility = utility;
        this.colouring = colouring;
        map = UtilityMap.of(utility);
        zones = utility.zones().stream()
                .filter(zone -> !outline(zone).isEmpty())
                .toList();
        List<Shape> shapes = Stream.of(
                        map.outlines().values().stream(),
                        map.mains().stream().map(Main::line),
                        map.bursts().stream().map(Burst::place),
                        Stream.concat(map.points().stream(), map.background().stream())
                                .flatMap(layer -> layer.features().stream().limit(1))
                                .map(Feature::shape))
                .flatMap(each -> each)
                .toList();
        assets = new AssetLayers(map, MapPlane.around(shapes), utility.units());
    }

    public static UtilityChart of(Snapshot utility, ZoneColouring colouring) {
        return new UtilityChart(utility, colouring);
    }

    /** Returns the zones with their background, mains and actions, or else everything, where the zones have no outlines. */
    public Optional<Chart> summary() {
        if (zones.isEmpty()) {
            return detailed();
        }
        List<MapLayer> layers = ground(zones);
        layers.addAll(List.of(assets.mains(map.mains(), MainsColouring.PLAIN), actions()));
        return chart(title(), layers, unmappedZones());
    }

    public Optional<Chart> detailed() {
        return detailed(MainsColouring.PLAIN);
    }

    public Optional<Chart> detailed(MainsColouring mains) {
        List<MapLayer> layers = ground(zones);
        layers.add(assets.mains(map.mains(), mains));
        layers.add(assets.bursts(map.bursts()));
        layers.addAll(assets.points());
        layers.add(actions());
        long lines = map.mains().stream().filter(main -> main.line().isEmpty()).count();
        long places = map.bursts().stream()
                .filter(burst -> map.placeOf(burst).isEmpty())
                .count();
        return chart(
                title(),
                layers,
                Message.sentences(
                        unmappedZones(),
                        lines == 0
                                ? Message.EMPTY
                                : msg("{count, plural, one {# main has} other {# mains have}} no coordinates.", lines),
                        places == 0
                                ? Message.EMPTY
                                : msg(
                                        "{count, plural, one {# burst has} other {# bursts have}} no coordinates.",
                                        places)));
    }

    /** Returns one zone with its own mains and bursts. Its outline alone is not worth a map. */
    public Optional<Chart> around(Snapshot zone) {
        String key = UtilityMap.keyOf(zone);
        List<MapLayer> own = List.of(
                assets.mains(map.mainsIn(key).stream().map(map.mains()::get).toList(), MainsColouring.PLAIN),
                assets.bursts(map.burstsIn(key)));
        if (own.stream().allMatch(layer -> layer.size() == 0)) {
            return Optional.empty();
        }
        List<MapLayer> layers = ground(List.of(zone));
        layers.addAll(own);
        return chart(msg("Map of {name}", zone.subject()), layers, Message.EMPTY);
    }

    private List<MapLayer> ground(List<Snapshot> shown) {
        List<MapLayer> layers = new ArrayList<>(List.of(zones(shown)));
        layers.addAll(assets.background());
        return layers;
    }

    private Message title() {
        return zones.isEmpty() || colouring.values().isEmpty()
                ? msg("Map of {name}", utility.subject())
                : msg("{figure}, by zone", colouring.label());
    }

    private static Optional<Chart> chart(Message title, List<MapLayer> layers, Message caption) {
        return Optional.of(new LayeredMap(layers, OptionalDouble.of(1)).captioned(caption))
                .filter(drawn -> !drawn.layers().isEmpty())
                .map(drawn -> Chart.of("utilityMap", title, drawn));
    }

    private Message unmappedZones() {
        int count = utility.zones().size() - zones.size();
        return count == 0 || zones.isEmpty()
                ? Message.EMPTY
                : msg("{count, plural, one {# zone has} other {# zones have}} no outline.", count);
    }

    private Shape outline(Snapshot zone) {
        return map.outlines().getOrDefault(UtilityMap.keyOf(zone), Shape.NONE);
    }

    private MapLayer zones(List<Snapshot> shown) {
        boolean plain = colouring.values().isEmpty();
        Message name = plain
                ? PLAIN.label()
                : Message.deferred(
                        () -> utility.units().heading(colouring.label().text(), colouring.unit()));
        var layer = MapLayer.of(ZONES, name, shown, this::outline)
                .on(assets.plane())
                .ids(Snapshot::id)
                .labels(this::label)
                .cards(this::card);
        if (plain) {
            return layer.style(PLAIN).build();
        }
        if (colouring.values().values().stream().allMatch(value -> Double.isNaN(value.amount()))) {
            var texts = new Categories(zones.stream().map(this::text));
            layer.styles(
                    texts.styles((label, rgb) -> MapStyle.area(label, rgb).translucent(0.5)),
                    zone -> texts.styleOf(text(zone)));
        } else {
            var amounts = zones.stream().mapToDouble(this::amount);
            boolean bothSigns = zones.stream().anyMatch(zone -> amount(zone) < 0)
                    && zones.stream().anyMatch(zone -> amount(zone) > 0);
            layer.coloured(
                    bothSigns
                            ? ColourScale.diverging(amounts, colouring.unit(), utility.units())
                            : ColourScale.sequential(amounts, colouring.unit(), utility.units()),
                    this::amount);
        }
        return layer.except(
                        MapStyle.area(msg("Fails a data check or has no recent data"), 0xD3D8DE)
                                .inDark(0x454D58)
                                .dashed(),
                        zone -> colouring.of(zone).isPresent() && trusted(zone).isEmpty())
                .build();
    }

    /** A figure that is in doubt gives its zone no colour, and does not stretch the scale of the others. */
    private Optional<ZoneColouring.Value> trusted(Snapshot zone) {
        return colouring.of(zone).filter(value -> value.doubt().isEmpty());
    }

    private double amount(Snapshot zone) {
        return trusted(zone).map(ZoneColouring.Value::amount).orElse(Double.NaN);
    }

    private Message text(Snapshot zone) {
        return trusted(zone).map(ZoneColouring.Value::text).orElse(Message.EMPTY);
    }

    /** Among many zones, the unit is left to the legend. */
    private Message label(Snapshot zone) {
        Message value = zones.size() <= FEW || Double.isNaN(amount(zone))
                ? text(zone)
                : utility.units().bareQuantity(amount(zone), colouring.unit());
        return Message.joined("\n", List.of(verbatim(zone.subject()), value));
    }

    private Message card(Snapshot zone) {
        List<Message> lines = new ArrayList<>(List.of(verbatim(zone.subject())));
        colouring
                .of(zone)
                .ifPresent(value -> lines.addAll(List.of(
                        msg("{figure}: {value}", colouring.label(), value.text()), value.caveat(), value.doubt())));
        int bursts = map.burstsIn(UtilityMap.keyOf(zone)).size();
        if (bursts > 0) {
            lines.add(msg("{count, plural, one {# burst} other {# bursts}} on record", bursts));
        }
        return Message.joined("\n", lines);
    }

    /** An action has a zone but no place, so each zone has a symbol for each status, in a row below its name. */
    private MapLayer actions() {
        record Group(Snapshot zone, Action.Status status, List<Action> actions, Shape place) {}
        List<Group> groups = new ArrayList<>();
        for (Snapshot zone : zones) {
            List<Action.Status> statuses = STATUSES.stream()
                    .filter(status -> zone.actions().stream().anyMatch(action -> action.status() == status))
                    .toList();
            for (Action.Status status : statuses) {
                groups.add(new Group(
                        zone,
                        status,
                        zone.actions().stream()
                                .filter(action -> action.status() == status)
                                .toList(),
                        outline(zone)
                                .inside(0.5 + 0.12 * (statuses.indexOf(status) - (statuses.size() - 1) / 2.0), 0.3)));
            }
        }
        List<MapStyle> styles = List.of(
                MapStyle.point(Action.Status.DONE.labelMessage(), 0x00795A, MapStyle.Symbol.STAR)
                        .inDark(0x4FD6A9)
                        .sized(9),
                MapStyle.point(Action.Status.IN_PROGRESS.labelMessage(), 0x5B2C8C, MapStyle.Symbol.DIAMOND)
                        .inDark(0xD0B3FF)
                        .sized(8),
                MapStyle.point(Action.Status.APPROVED.labelMessage(), 0x5B2C8C, MapStyle.Symbol.HOLLOW_DIAMOND)
                        .inDark(0xD0B3FF)
                        .sized(8));
        return MapLayer.of("actions", msg("Actions in the zone"), groups, Group::place)
                .on(assets.plane())
                .styles(styles, group -> STATUSES.indexOf(group.status))
                .cards(group -> Message.joined(
                        "\n",
                        Stream.concat(
                                        Stream.of(msg(
                                                "{zone}: {status}", group.zone.subject(), group.status.labelMessage())),
                                        group.actions.stream().map(Action::title))
                                .toList()))
                .build();
    }
}
