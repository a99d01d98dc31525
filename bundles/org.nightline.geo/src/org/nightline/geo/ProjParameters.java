package org.nightline.geo;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;

/** Writes the WKT of a .prj file as parameters of Proj4J, which reads no WKT itself. */
final class ProjParameters {
    private static final Map<String, String> PROJECTIONS = table(
            "transversemercator gausskruger=tmerc;lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp=lcc;"
                    + "albers albersconicequalarea=aea;lambertazimuthalequalarea=laea;cassini cassinisoldner=cass;"
                    + "doublestereographic obliquestereographic=sterea;mercator mercator1sp mercator2sp=merc;hotineobliquemercatorazimuthcenter=somerc");

    private static final Map<String, String> PARAMETERS = table(
            "falseeasting=x_0;falsenorthing=y_0;centralmeridian longitudeofcenter longitudeoforigin=lon_0;"
                    + "latitudeoforigin latitudeofcenter=lat_0;scalefactor=k_0;standardparallel1=lat_1;standardparallel2=lat_2;azimuth=alpha;rectifiedgridangle=gamma");

    /** Datums that lie within a metre or two of WGS 84. */
    private static final Pattern MODERN = Pattern.compile(
            "wgs(19)?84.*|worldgeodeticsystem1984.*|etr[sf].*|europeanterrestrial.*|northamerican(datum)?1983.*|nad(19)?83.*|gda.*|"
                    + "geocentricdatum.*|sirgas.*|sistemadereferenciageocentrico.*|magna.*|rgf.*|reseaugeodesiquefrancais.*|nzgd2000|"
                    + "hartebeesthoek.*|sweref99|irenet95|itrf.*|mexic.*itrf.*|jgd20.*|china2000|posgar.*|retedinamicanazionale2008|rdn2008");

    private ProjParameters() {}

    private static Map<String, String> table(String entries) {
        Map<String, String> table = new HashMap<>();
        for (String entry : entries.split(";")) {
            String[] sides = entry.split("=");
            Stream.of(sides[0].split(" ")).forEach(name -> table.put(name, sides[1]));
        }
        return Map.copyOf(table);
    }

    /** Returns nothing where any part of the system is not understood. */
    static Optional<String> of(Wkt system) {
        boolean projected = system.word().equals("PROJCS");
        if (projected && system.name().matches(".*(webmercator|pseudomercator).*")) {
            return Optional.of(new CRSFactory().createFromName("EPSG:3857").getParameterString());
        }
        return (projected ? system.child("GEOGCS") : Optional.of(system))
                .filter(base -> base.child("PRIMEM")
                                .filter(meridian -> meridian.number(1) == 0)
                                .isPresent()
                        && base.child("UNIT")
                                .filter(unit -> Math.abs(Math.toDegrees(unit.number(1)) - 1) < 1e-6)
                                .isPresent())
                .flatMap(base -> base.child("DATUM"))
                .flatMap(ProjParameters::datum)
                .flatMap(datum -> (projected ? projection(system) : Optional.of("+proj=longlat"))
                        .map(projection -> projection + " " + datum));
    }

    private static Optional<String> datum(Wkt datum) {
        if (MODERN.matcher(datum.name()).matches()) {
            return Optional.of("+datum=WGS84");
        }
        return datum.child("TOWGS84")
                .flatMap(shift -> datum.child("SPHEROID")
                        .filter(spheroid -> Math.abs(minorAxis(spheroid) - 6.36e6) < 5e4)
                        .map(spheroid -> "+a=" + spheroid.number(1) + " +b=" + minorAxis(spheroid) + " +towgs84="
                                + IntStream.range(0, shift.values().size())
                                        .mapToObj(i -> String.valueOf(shift.number(i)))
                                        .collect(Collectors.joining(","))))
                .or(() -> DatumNames.systemOf(datum)
                        .map(code -> Stream.of(new CRSFactory()
                                        .createFromName("EPSG:" + code)
                                        .getParameters())
                                .filter(parameter -> !parameter.startsWith("+proj="))
                                .collect(Collectors.joining(" "))));
    }

    /** Proj4J takes an inverse flattening for a flattening, so it is given the axis. A sphere has the inverse flattening 0. */
    private static double minorAxis(Wkt spheroid) {
        return spheroid.number(1) * (spheroid.number(2) == 0 ? 1 : 1 - 1 / spheroid.number(2));
    }

    /** Proj4J brings an angle into range one turn at a time, which never ends for a damaged number. */
    private static boolean isPlausible(Map<String, Double> values, double metres) {
        return metres >= 1e-3
                && metres <= 1e4
                && values.entrySet().stream().allMatch(value -> switch (value.getKey()) {
                    case "x_0", "y_0" -> Math.abs(value.getValue()) <= 1e9;
                    case "k_0" -> value.getValue() > 0.5 && value.getValue() < 2;
                    default -> Math.abs(value.getValue()) <= 360;
                });
    }

    private static Optional<String> projection(Wkt system) {
        Optional<String> method = system.child("PROJECTION").map(projection -> PROJECTIONS.get(projection.name()));
        Optional<Double> metres = system.child("UNIT").map(unit -> unit.number(1));
        Map<String, Double> values = new TreeMap<>();
        system.children().stream()
                .filter(child -> child.word().equals("PARAMETER"))
                .forEach(parameter -> values.put(PARAMETERS.getOrDefault(parameter.name(), ""), parameter.number(1)));
        if (method.isEmpty()
                || metres.isEmpty()
                || values.containsKey("")
                || !isPlausible(values, metres.get())
                // Of the oblique Mercator projections, only the Swiss form is read.
                || method.get().equals("somerc")
                        && (values.getOrDefault("alpha", 0.0) != 90 || values.getOrDefault("gamma", 90.0) != 90)
                || method.get().equals("merc") && values.getOrDefault("lat_1", 0.0) != 0) {
            return Optional.empty();
        }
        values.replaceAll((key, value) -> key.equals("x_0") || key.equals("y_0") ? value * metres.get() : value);
        values.keySet().removeAll(List.of("alpha", "gamma"));
        values.put("to_meter", metres.get());
        if (method.get().equals("lcc")) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
            values.putIfAbsent("lat_2", values.get("lat_1"));
        }
        var text = new StringBuilder("+proj=" + method.get());
        values.forEach((key, value) -> text.append(" +")
                .append(key)
                .append('=')
                .append(BigDecimal.valueOf(value).toPlainString()));
        return Optional.of(text.toString());
    }
}
