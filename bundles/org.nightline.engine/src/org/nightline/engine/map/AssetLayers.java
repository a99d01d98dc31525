package org.nightline.engine.map;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.map.Burst;
import org.nightline.core.map.ColourScale;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Main;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapPlane;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Ink;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Makes the layers of what was imported: mains, bursts, points such as meters, and background. */
record AssetLayers(UtilityMap map, MapPlane plane, DisplayUnits units) {
    private static final List<MapStyle.Symbol> SYMBOLS =
            List.of(MapStyle.Symbol.SQUARE, MapStyle.Symbol.TRIANGLE, MapStyle.Symbol.CROSS);
    private static final List<Ink> INKS = List.of(Ink.AZP, Ink.INLET, Ink.FLOW, Ink.CRITICAL);

    MapLayer mains(List<Main> mains, MainsColouring colouring) {
        Message name = colouring == MainsColouring.DIAMETER
                ? msg("Mains by diameter ({unit})", units.symbolMessage(Main.MILLIMETRES))
                : colouring.label();
        var layer = MapLayer.of(UtilityChart.MAINS, name, mains, Main::line)
                .on(plane)
                .cards(this::card);
        return (switch (colouring) {
                    case PLAIN -> layer.style(MapStyle.line(name, 0x2B6CA3, 1.3).inDark(0x8FC4EC));
                    case MATERIAL -> {
                        var materials = new Categories(mains.stream().map(AssetLayers::material));
                        yield layer.styles(
                                materials.styles((label, rgb) -> MapStyle.line(label, rgb, 2.2)),
                                main -> materials.styleOf(material(main)));
                    }
                    case LAID ->
                        scaled(
                                layer,
                                mains,
                                Unit.CALENDAR_YEAR,
                                main -> main.laid().isPresent() ? main.laid().getAsInt() : Double.NaN);
                    case DIAMETER ->
                        scaled(
                                layer,
                                mains,
                                Main.MILLIMETRES,
                                main -> main.diameter().orElse(Double.NaN));
                })
                .build();
    }

    private MapLayer.Builder<Main> scaled(
            MapLayer.Builder<Main> layer, List<Main> mains, Unit unit, ToDoubleFunction<Main> value) {
        return layer.coloured(ColourScale.sequential(mains.stream().mapToDouble(value), unit, units), value);
    }

    private static Message material(Main main) {
        return verbatim(main.material().strip().toUpperCase(Locale.ROOT));
    }

    private Message card(Main main) {
        List<Message> lines = new ArrayList<>(List.of(msg("Pipe {id}", main.id())));
        if (!main.material().isBlank()) {
            lines.add(msg("Material: {material}", main.material()));
        }
        main.diameter().ifPresent(mm -> lines.add(msg("Diameter: {size}", units.quantity(mm, Main.MILLIMETRES))));
        main.laid()
                .ifPresent(year -> lines.add(msg("Year laid: {year}", units.bareQuantity(year, Unit.CALENDAR_YEAR))));
        lines.add(msg("Length: {length}", units.quantity(1000 * main.km(), Unit.HEIGHT.decimals(0))));
        return Message.joined("\n", lines);
    }

    /** The bursts of the last year of the record stand out from the rest. */
    MapLayer bursts(List<Burst> bursts) {
        Optional<LocalDate> last =
                map.bursts().stream().flatMap(burst -> burst.date().stream()).max(Comparator.naturalOrder());
        Optional<LocalDate> from = last.map(day -> day.minusYears(1).plusDays(1));
        List<MapStyle> styles = List.of(
                MapStyle.point(msg("No date"), MapStyle.GREY, MapStyle.Symbol.CIRCLE)
                        .sized(3),
                MapStyle.point(msg("Earlier"), 0x59626E, MapStyle.Symbol.CIRCLE)
                        .inDark(0xB4BDC7)
                        .sized(2.8),
                MapStyle.point(
                                last.map(day -> msg("Year to {date}", day)).orElse(Message.EMPTY),
                                0xB2182B,
                                MapStyle.Symbol.CIRCLE)
                        .inDark(0xFF5C7A)
                        .sized(5));
        return MapLayer.of("bursts", msg("Bursts"), bursts, map::placeOf)
                .on(plane)
                .styles(
                        styles,
                        burst -> burst.date()
                                .map(day -> day.isBefore(from.orElseThrow()) ? 1 : 2)
                                .orElse(0))
                .cards(this::card)
                .build();
    }

    private Message card(Burst burst) {
        String pipe = burst.main().isPresent()
                ? map.mains().get(burst.main().getAsInt()).id()
                : burst.pipe();
        return Message.joined(
                "\n",
                List.of(
                        burst.id().isEmpty() ? msg("Burst") : msg("Burst {id}", burst.id()),
                        burst.reported()
                                .map(day -> msg("Reported: {date}", day))
                                .orElse(Message.EMPTY),
                        burst.repaired()
                                .map(day -> msg("Repaired: {date}", day))
                                .orElse(Message.EMPTY),
                        pipe.isEmpty() ? Message.EMPTY : msg("Pipe {id}", pipe),
                        burst.place().isEmpty()
                                ? msg("The record has no coordinates, so the burst is shown at the middle of its pipe.")
                                : Message.EMPTY,
                        verbatim(burst.note())));
    }

    List<MapLayer> points() {
        List<MapLayer> layers = new ArrayList<>();
        for (UtilityMap.Layer layer : map.points()) {
            int turn = layers.size();
            layers.add(features("points:", layer)
                    .style(MapStyle.point(
                            verbatim(layer.name()),
                            INKS.get(turn % INKS.size()).rgb(),
                            SYMBOLS.get(turn % SYMBOLS.size())))
                    .cards(feature -> Message.joined("\n", List.of(verbatim(feature.name()), verbatim(layer.name()))))
                    .build());
        }
        return layers;
    }

    /** Returns the background, with areas below lines and lines below points. */
    List<MapLayer> background() {
        return map.background().stream()
                .filter(layer -> !layer.features().isEmpty())
                .map(layer -> {
                    Message name = verbatim(layer.name());
                    return features("background:", layer)
                            .style(
                                    switch (layer.features().getFirst().shape().form()) {
                                        case AREA ->
                                            MapStyle.area(name, 0x6F9CC4)
                                                    .sized(0)
                                                    .translucent(0.35);
                                        case LINE -> MapStyle.line(name, MapStyle.GREY, 0.8);
                                        case POINT, NONE ->
                                            MapStyle.point(name, MapStyle.GREY, MapStyle.Symbol.CIRCLE)
                                                    .sized(2.5);
                                    })
                            .background()
                            .build();
                })
                .sorted(Comparator.comparing(MapLayer::form).reversed())
                .toList();
    }

    private MapLayer.Builder<Feature> features(String kind, UtilityMap.Layer layer) {
        return MapLayer.of(kind + layer.name(), verbatim(layer.name()), layer.features(), Feature::shape)
                .on(plane)
                .labels(feature -> verbatim(feature.name()));
    }
}
