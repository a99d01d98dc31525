package org.nightline.geo;

import static org.nightline.core.text.Message.msg;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.nightline.core.Refusal;

/** Opens the layers of a GIS file. It loads no library until a file turns out to need it. */
public final class GisFiles {
    private static final long MOST_BYTES =
            Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 3);
    private static final List<String> SIDECARS = List.of("dbf", "prj", "cpg");

    private GisFiles() {}

    /** Tells whether a file only accompanies a shapefile that is among the others. */
    public static boolean isSidecar(Path file, List<Path> others) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String shapes = name.replaceFirst("\\.(dbf|prj|cpg|shx|sbn|sbx|qix|qpj|qmd|shp\\.xml)$", ".shp");
        return !shapes.equals(name)
                && others.stream()
                        .anyMatch(other ->
                                other.toString().toLowerCase(Locale.ROOT).equals(shapes));
    }

    /**
     * Returns the layers of a file, or none where it is not a GIS file.
     *
     * @throws Refusal where it is one, but is damaged, empty or too large
     */
    public static List<GisLayer> open(Path file) {
        String name = String.valueOf(file.getFileName());
        String ending = ending(name);
        if (!List.of("geojson", "json", "shp", "gpkg", "kml", "kmz", "zip").contains(ending)) {
            return List.of();
        }
        try {
            if (Files.size(file) > MOST_BYTES && !ending.equals("gpkg")) {
                throw LayerBuilder.tooLarge();
            }
            List<GisLayer> layers = switch (ending) {
                case "gpkg" -> GeoPackage.read(file);
                case "zip", "kmz" -> unzip(file);
                case "shp" -> read(name, loose(file));
                default -> read(name, Map.of(name.toLowerCase(Locale.ROOT), Files.readAllBytes(file)));
            };
            if (layers.isEmpty() && !ending.equals("zip")) {
                throw new Refusal(msg("The file holds no features."));
            }
            return layers;
        } catch (ZipException
                | EOFException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException damaged) {
            throw new Refusal(LayerBuilder.damaged().wording().at(name));
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot read {file}: {cause}.", file, Refusal.causeOf(failure)));
        } catch (Refusal refusal) {
            throw refusal.reworded(refusal.wording().at(name));
        }
    }

    private static String ending(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static Map<String, byte[]> loose(Path shapes) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        String name = String.valueOf(shapes.getFileName());
        files.put(name.toLowerCase(Locale.ROOT), Files.readAllBytes(shapes));
        for (String ending : SIDECARS) {
            for (String written : List.of(ending, ending.toUpperCase(Locale.ROOT))) {
                Path file = shapes.resolveSibling(name.substring(0, name.length() - 3) + written);
                if (Files.isRegularFile(file)) {
                    if (Files.size(file) > MOST_BYTES) {
                        throw LayerBuilder.tooLarge();
                    }
                    files.put(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT), Files.readAllBytes(file));
                }
            }
        }
        return files;
    }

    /** Nothing is unpacked to the disk, and no entry beyond the size that it declares. */
    private static List<GisLayer> unzip(Path file) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        List<String> names = new ArrayList<>();
        long room = MOST_BYTES;
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String ending = ending(entry.getName());
                boolean layer = List.of("shp", "kml", "geojson").contains(ending);
                if (entry.getName().startsWith("__MACOSX") || !layer && !SIDECARS.contains(ending)) {
                    continue;
                }
                if (entry.getSize() < 0 || entry.getSize() > room) {
                    throw new Refusal(msg(
                            "The zip file unpacks to more than {size} MiB, which is too much to read.",
                            MOST_BYTES >> 20));
                }
                room -= entry.getSize();
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes((int) entry.getSize());
                    var sum = new CRC32();
                    sum.update(bytes);
                    if (sum.getValue() != entry.getCrc()) {
                        throw LayerBuilder.damaged();
                    }
                    // Every KMZ calls its layer doc.kml.
                    String name = entry.getName().equals("doc.kml")
                            ? file.getFileName().toString().replaceFirst("\\w+$", "kml")
                            : entry.getName();
                    files.put(name.toLowerCase(Locale.ROOT), bytes);
                    if (layer) {
                        names.add(name);
                    }
                }
            }
        }
        List<GisLayer> layers = new ArrayList<>();
        for (String name : names) {
            layers.addAll(read(name, files));
        }
        return layers;
    }

    /** @param files by their names in lower case */
    private static List<GisLayer> read(String file, Map<String, byte[]> files) throws IOException {
        String stem = file.substring(0, file.lastIndexOf('.'));
        Function<String, byte[]> part =
                ending -> files.getOrDefault(stem.toLowerCase(Locale.ROOT) + "." + ending, new byte[0]);
        return switch (ending(file)) {
            case "shp" -> Shapefile.read(stem, part);
            case "kml" -> Kml.read(stem, part.apply("kml"));
            default -> GeoJsonReader.read(stem, part.apply(ending(file)));
        };
    }
}
