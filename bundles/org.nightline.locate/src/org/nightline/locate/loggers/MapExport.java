package org.nightline.locate.loggers;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Shape;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.geo.CoordinateSystem;
import org.nightline.geo.GeoJsonWriter;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.run.NetworkGeometry;

/**
 * Gathers pipes and junctions for a GIS, in the model's own coordinates. A file that names no system is read as
 * longitude and latitude, so ours names one: the user's, or else a local grid that lies nowhere on the earth.
 */
public final class MapExport {
    public static final Document.Type TYPE = new Document.Type(msg("Map as GeoJSON"), ".geojson");
    public static final Setting<String> SYSTEM = Setting.of(
            "coordinateSystem",
            msg("Coordinate system"),
            new Words(msg("an EPSG code such as EPSG:27700"), MapExport::system),
            msg(
                    "The coordinate system of the model, such as EPSG:27700. A GIS needs it to place the exported pipes on a street map."));
    public static final Setting<String> EXPORTED = Setting.of(
            "exportCoordinates",
            msg("Exported coordinates"),
            Choice.among(
                    Choice.item("model", msg("The model's own")),
                    Choice.item("degrees", msg("Longitude and latitude"))),
            msg(
                    "Web maps need longitude and latitude, for which the model's coordinate system must be given. Otherwise the export keeps the model's own coordinates."));

    public static final Section SECTION =
            Section.of(msg("Export"), SYSTEM, EXPORTED).folded();

    private static final String LONGITUDE_AND_LATITUDE = "EPSG:4326";
    private static final String LOCAL_GRID = "LOCAL_CS[\"The model's own coordinates\",UNIT[\"unknown\",1]]";
    private final String name;
    private final Network network;
    private final NetworkGeometry geometry;
    private final Optional<String> system;
    /** Present where the file is in longitude and latitude and names no system, as RFC 7946 asks. */
    private final Optional<CoordinateSystem> converter;

    private final List<GeoJsonWriter.Item> items = new ArrayList<>();

    public MapExport(Snapshot input, Network network) {
        this.network = network;
        name = input.subject();
        system = input.find(SYSTEM);
        converter = input.find(EXPORTED)
                .filter("degrees"::equals)
                .map(degrees -> system.flatMap(CoordinateSystem::of)
                        .orElseThrow(() -> new Refusal(
                                msg(
                                        "An export in longitude and latitude needs a coordinate system that Nightline can convert."),
                                SYSTEM)));
        geometry = new NetworkGeometry(network);
        if (!geometry.isToScale()) {
            throw new Refusal(msg("The model has no [COORDINATES] section, so a map cannot be exported."));
        }
        if (system.equals(Optional.of(LONGITUDE_AND_LATITUDE))
                && network.nodes().stream()
                        .flatMap(node -> node.place.stream())
                        .anyMatch(at -> Math.abs(at[0]) > 180 || Math.abs(at[1]) > 90)) {
            throw new Refusal(
                    msg("EPSG:4326 means longitude and latitude, but the model's coordinates are outside that range.")
                            .followedBy(msg("Enter the coordinate system that the model uses.")),
                    SYSTEM);
        }
    }

    private static String system(String text) {
        Matcher code = Pattern.compile("(?i)(?:EPSG\\s*:*\\s*)?(\\d{4,6})").matcher(text);
        if (!code.matches()) {
            throw new Refusal(msg("''{text}'' is not an EPSG code such as EPSG:27700.", text));
        }
        return "EPSG:" + code.group(1);
    }

    public static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Adds a pipe on which a leak may be, and returns its properties so that more can be added. */
    public Map<String, Object> addSuspect(int link, int rank) {
        Link pipe = network.links().get(link);
        Map<String, Object> properties =
                add("suspect", geometry.isPlaced(pipe) ? Shape.line(geometry.line(pipe)) : Shape.NONE);
        properties.put("rank", rank);
        properties.put("pipe", pipe.id);
        properties.put("description", pipe.description);
        return properties;
    }

    public void addJunction(String kind, int junction, String description) {
        Node node = network.nodes().get(junction);
        Map<String, Object> properties =
                add(kind, node.place.map(at -> Shape.point(at[0], at[1])).orElse(Shape.NONE));
        properties.put("node", node.id);
        properties.put("description", description);
    }

    private Map<String, Object> add(String kind, Shape shape) {
        Map<String, Object> properties = new LinkedHashMap<>(Map.of("kind", kind));
        Shape placed = converter
                .filter(any -> !shape.isEmpty())
                .map(from -> from.toDegrees(shape)
                        .orElseThrow(() -> new Refusal(
                                msg("The model's coordinates cannot be in this coordinate system."), SYSTEM)))
                .orElse(shape);
        items.add(new GeoJsonWriter.Item(placed, properties));
        return properties;
    }

    public Document document() {
        String crs = system.map(code -> code.equals(LONGITUDE_AND_LATITUDE)
                        ? "urn:ogc:def:crs:OGC:1.3:CRS84"
                        : "urn:ogc:def:crs:" + code.replace(":", "::"))
                .orElse(LOCAL_GRID);
        return new Document(
                name + ".geojson",
                GeoJsonWriter.writeNamed(name, Optional.of(crs).filter(any -> converter.isEmpty()), items));
    }
}
