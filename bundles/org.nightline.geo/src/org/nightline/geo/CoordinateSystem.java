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

    /** Proj4J converts these wrongly, by between 70 m and 1,000 km, as a comparison with PROJ shows. */
    private static final Pattern MISPLACED = Pattern.compile(
            "\\+proj=poly |\\+proj=merc .*\\+lat_ts=-?[0.]*[1-9]|\\+proj=omerc .*\\+ellps=evrstSS|\\+units=link|\\+towgs84=347.103,");

    private static final Pattern MISPLACED_CODES = Pattern.compile("EPSG:(2065|5513|698[34]|699[01])");
    private static final Pattern NAD27 = Pattern.compile("(?i)NAD_?(19)?27|North.American.(Datum.)?1927");

    /** How a datum is moved to WGS 84. One set of parameters serves a whole country, so the places are approximate. */
    public enum Shift {
        NONE,
        THREE_PARAMETERS,
        SEVEN_PARAMETERS
    }

    private final UnaryOperator<ProjCoordinate> transform;
    private final Shift shift;

    private CoordinateSystem(UnaryOperator<ProjCoordinate> transform, Shift shift) {
        this.transform = transform;
        this.shift = shift;
    }

    public Shift shift() {
        return shift;
    }

    /** Tells whether a code or WKT names a system on NAD27, whose shift is a grid that Nightline does not have. */
    public static boolean isOnNad27(String name) {
        Matcher code = CODE.matcher(name.length() > 100 ? "" : name.strip());
        try {
            return NAD27.matcher(code.matches() ? byCode(code).getParameterString() : name)
                    .find();
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException unknown) {
            return false;
        }
    }

    private static CoordinateReferenceSystem byCode(Matcher code) {
        return new CRSFactory()
                .createFromName(Objects.requireNonNullElse(code.group(1), "EPSG")
                                .toUpperCase(Locale.ROOT) + ":" + code.group(2));
    }

    /** Reads a code such as EPSG:27700, or WKT. It is empty where the projection or the datum's shift is not known. */
    public static Optional<CoordinateSystem> of(String name) {
        String text = name.strip();
        Matcher code = CODE.matcher(text.length() > 100 ? "" : text);
        if (text.endsWith("CRS84") || code.matches() && code.group(2).equals("4326")) {
            return Optional.of(new CoordinateSystem(UnaryOperator.identity(), Shift.NONE));
        }
        try {
            return code.matches()
                    ? of(byCode(code))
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
        Shift shift = switch (datum.getTransformType()) {
            case Datum.TYPE_3PARAM -> Shift.THREE_PARAMETERS;
            case Datum.TYPE_7PARAM -> Shift.SEVEN_PARAMETERS;
            default -> Shift.NONE;
        };
        if (!modern && shift == Shift.NONE
                || MISPLACED.matcher(system.getParameterString()).find()
                || MISPLACED_CODES.matcher(system.getName()).matches()) {
            return Optional.empty();
        }
        CoordinateTransform transform = new CoordinateTransformFactory()
                .createTransform(
                        system, new CRSFactory().createFromParameters("degrees", "+proj=longlat +datum=WGS84"));
        boolean geographic = system.isGeographic();
        return Optional.of(new CoordinateSystem(
                from -> geographic && !isDegrees(from.x, from.y)
                        ? from
                        : transform.transform(from, new ProjCoordinate()),
                shift));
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
                    if (!(Math.abs(part[i]) + Math.abs(part[i + 1]) <= MOST_METRES)) {
                        return Optional.empty();
                    }
                    ProjCoordinate place = transform.apply(new ProjCoordinate(part[i], part[i + 1]));
                    if (!isDegrees(place.x, place.y)) {
                        return Optional.empty();
                    }
                    // The products of numbers that are all but zero underflow in JTS.
                    degrees[i] = Math.abs(place.x) < 1e-20 ? 0 : place.x;
                    degrees[i + 1] = Math.abs(place.y) < 1e-20 ? 0 : place.y;
                }
                parts.add(shape.form() == Shape.Form.AREA ? Shape.ring(degrees, Shape.isOuter(part)) : degrees);
            }
        } catch (Proj4jException | IllegalStateException outside) {
            return Optional.empty();
        }
        return Optional.of(new Shape(shape.form(), parts));
    }
}
