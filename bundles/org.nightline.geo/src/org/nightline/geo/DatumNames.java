package org.nightline.geo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;

/** Finds a datum by the name that EPSG or ESRI gives it, in the table that comes with Proj4J. */
final class DatumNames {
    /** A row's code and name come first, and ESRI's name last. The geographic system of datum 6xxx has the code 4xxx. */
    private static final Pattern ROW = Pattern.compile("6([1-7]\\d\\d),\"?([^\",]+)\"?,geodetic,.*,\"?([^\",]*)\"?");

    /** It starts with the names that EPSG has changed since that table was made. */
    private static final Map<String, String> CODES =
            new HashMap<>(Map.of("ordnancesurveyofgreatbritain1936", "4277", "israel1993", "4141"));

    static {
        try (InputStream table = CRSFactory.class.getResourceAsStream("/proj4/gdal_datum.csv")) {
            new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(ROW::matcher)
                    .filter(Matcher::matches)
                    .forEach(row -> Stream.of(row.group(2), row.group(3))
                            .forEach(name -> CODES.putIfAbsent(Wkt.folded(name), "4" + row.group(1))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        CODES.remove("");
    }

    private DatumNames() {}

    /** Returns the EPSG code of the geographic system whose definition has the datum's shift. */
    static Optional<String> systemOf(Wkt datum) {
        return Optional.ofNullable(CODES.get(datum.name()));
    }
}
