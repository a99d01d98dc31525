package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.map.Shape;
import org.nightline.geo.CoordinateSystem;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.run.NetworkGeometry;

/**
 * Writes pipes and junctions for a GIS, in the model's own coordinates. A file that names no system is read as
 * longitude and latitude, so ours names one: the user's, or else a local grid that lies nowhere on the earth.
 */
final class MapExport {
    private static final String LONGITUDE_AND_LATITUDE = "EPSG:4326";
    private static final String LOCAL_GRID = "LOCAL_CS[\"The model's own coordinates\",UNIT[\"unknown\",1]]";
    private final Network network;
    private final NetworkGeometry geometry;
    private final Optional<String> system;
    private final Optional<CoordinateSystem> converter;
    private final List<String> features = new ArrayList<>();

    /** @param inDegrees whether to convert to longitude and latitude, and name no system, as RFC 7946 asks */
    MapExport(Network network, Optional<String> system, boolean inDegrees) {
        converter = inDegrees
                ? Optional.of(system.flatMap(CoordinateSystem::of)
                        .orElseThrow(() -> new Refusal(
                                msg(
                                        "An export in longitude and latitude needs a coordinate system that Nightline can convert."),
                                LocateSettings.SYSTEM)))
                : Optional.empty();
        this.network = network;
        this.system = system;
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
                    LocateSettings.SYSTEM);
        }
    }

    void add(Ranking ranking) {
        List<Ranking.Suspect> listed = ranking.listed();
        int area = ranking.area().size();
        for (int i = 0; i < listed.size(); i++) {
            Ranking.Suspect suspect = listed.get(i);
            Link pipe = network.links().get(suspect.pipe());
            double[] points = geometry.line(pipe);
            String line = IntStream.range(0, points.length / 2)
                    .mapToObj(p -> position(points[2 * p], points[2 * p + 1]))
                    .collect(Collectors.joining(",", "[", "]"));
            feature(
                    geometry.isPlaced(pipe) ? geometry("LineString", line) : "null",
                    String.format(
                            Locale.ROOT,
                            "\"kind\":\"suspect\",\"rank\":%d,\"pipe\":%s,\"description\":%s,\"fitPercent\":%.2f,\"walkedKm\":%.3f,\"chancePercent\":%.1f,\"fitsAsWell\":%b",
                            i + 1,
                            quoted(pipe.id),
                            quoted(pipe.description),
                            suspect.fit(),
                            suspect.cumulativeKm(),
                            100 * suspect.chance(),
                            i < area));
        }
    }

    void add(String kind, int junction, String name) {
        Node node = network.nodes().get(junction);
        feature(
                node.place.map(at -> geometry("Point", position(at[0], at[1]))).orElse("null"),
                "\"kind\":" + quoted(kind) + ",\"node\":" + quoted(node.id) + ",\"description\":" + quoted(name));
    }

    private void feature(String geometry, String properties) {
        features.add("{\"type\":\"Feature\",\"properties\":{" + properties + "},\"geometry\":" + geometry + "}");
    }

    private static String geometry(String type, String coordinates) {
        return "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}";
    }

    private String position(double x, double y) {
        Shape place = converter
                .map(from -> from.toDegrees(Shape.point(x, y))
                        .orElseThrow(() -> new Refusal(
                                msg("The model's coordinates cannot be in this coordinate system."),
                                LocateSettings.SYSTEM)))
                .orElse(Shape.point(x, y));
        return "[" + BigDecimal.valueOf(place.x()).toPlainString() + ","
                + BigDecimal.valueOf(place.y()).toPlainString() + "]";
    }

    private static String quoted(String text) {
        var quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            quoted.append(
                    c < ' ' ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c == '"' || c == '\\' ? "\\" + c : c);
        }
        return quoted.append('"').toString();
    }

    Document document(String name) {
        String crs = system.map(code -> code.equals(LONGITUDE_AND_LATITUDE)
                        ? "urn:ogc:def:crs:OGC:1.3:CRS84"
                        : "urn:ogc:def:crs:" + code.replace(":", "::"))
                .orElse(LOCAL_GRID);
        String text = "{\"type\":\"FeatureCollection\",\"name\":" + quoted(name)
                + (converter.isPresent()
                        ? ""
                        : ",\n\"crs\":{\"type\":\"name\",\"properties\":{\"name\":" + quoted(crs) + "}}")
                + ",\n\"features\":[\n"
                + String.join(",\n", features) + "\n]}\n";
        return new Document(name + ".geojson", text.getBytes(StandardCharsets.UTF_8));
    }
}
