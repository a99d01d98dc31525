package org.nightline.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.nightline.core.map.Shape;

/** Turns a system's coordinates into longitude and latitude on WGS 84. It is for one thread. */
public final class CoordinateSystem {
    public static final String DEGREES = "EPSG:4326";

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:.*?(EPSG|ESRI)(?::[\\d.]*:|/\\d+/|[: ]\\s*))?(\\d{4,6})");
    private static final double MOST_METRES = 1e8;

    private final UnaryOperator<ProjCoordinate> transform;

    private CoordinateSystem(UnaryOperator<ProjCoordinate> transform) {
        this.transform = transform;
    }

    /** Reads a code such as EPSG:27700, or WKT. It is empty where the projection or the datum's shift is not known. */
    public static Optional<CoordinateSystem> of(String name) {
        String text = name.strip();
        Matcher code = CODE.matcher(text.length() > 100 ? "" : text);
        if (text.endsWith("CRS84") || code.matches() && code.group(2).equals("4326")) {
            return Optional.of(new CoordinateSystem(UnaryOperator.identity()));
        }
        try {
            return code.matches()
                    ? of(new CRSFactory()
                            .createFromName(Objects.requireNonNullElse(code.group(1), "EPSG")
                                            .toUpperCase(Locale.ROOT) + ":" + code.group(2)))
                    : Wkt.parse(text)
                            .flatMap(wkt -> wkt.code()
                                    .flatMap(CoordinateSystem::of)
                                    .or(() -> ProjParameters.of(wkt)
                                            .flatMap(parameters ->
                                                    of(new CRSFactory().createFromParameters("layer", parameters)))));
        } catch (Proj4jException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException unknown) {
            return Optional.empty();
        }
    }

    private static Optional<CoordinateSystem> of(CoordinateReferenceSystem system) {
        Datum datum = system.getDatum();
        // Without a shift, an old datum lies hundreds of metres out. NAD27's is a grid, which Proj4J does not ship.
        boolean modern = Math.abs(datum.getEllipsoid().getEquatorRadius() - 6_378_137) < 1;
        if (!modern && datum.getTransformType() != Datum.TYPE_3PARAM && datum.getTransformType() != Datum.TYPE_7PARAM) {
            return Optional.empty();
        }
        CoordinateTransform transform = new CoordinateTransformFactory()
                .createTransform(
                        system, new CRSFactory().createFromParameters("degrees", "+proj=longlat +datum=WGS84"));
        boolean geographic = system.isGeographic();
        return Optional.of(new CoordinateSystem(from ->
                geographic && !isDegrees(from.x, from.y) ? from : transform.transform(from, new ProjCoordinate())));
    }

    public static boolean isDegrees(double x, double y) {
        return Math.abs(x) <= 180 && Math.abs(y) <= 90;
    }

    /** Returns a shape in longitude and latitude, or nothing where it cannot be in this system. */
    public Optional<Shape> toDegrees(Shape shape) {
        List<double[]> parts = new ArrayList<>();
        try {
            for (double[] part : shape.parts()) {
                double[] degrees = new double[part.length];
                for (int i = 0; i < part.length; i += 2) {
                    ProjCoordinate place = transform.apply(new ProjCoordinate(part[i], part[i + 1]));
                    if (!isDegrees(place.x, place.y) || Math.abs(part[i]) + Math.abs(part[i + 1]) > MOST_METRES) {
                        return Optional.empty();
                    }
                    degrees[i] = place.x;
                    degrees[i + 1] = place.y;
                }
                parts.add(shape.form() == Shape.Form.AREA ? Shape.ring(degrees, Shape.isOuter(part)) : degrees);
            }
        } catch (Proj4jException | IllegalStateException outside) {
            return Optional.empty();
        }
        return Optional.of(new Shape(shape.form(), parts));
    }
}
