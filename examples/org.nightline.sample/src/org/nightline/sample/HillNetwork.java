package org.nightline.sample;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.nightline.core.Document;

/** A made-up network for the zone Hill: a grid of streets that climbs away from one reservoir. */
final class HillNetwork {
    private static final int ACROSS = 9;
    private static final int UP = 7;

    private HillNetwork() {}

    static Document create() {
        var random = new Random(7);
        var junctions = new StringBuilder("[JUNCTIONS]\nInlet 100 0\nValve 100 0\n");
        var pipes = new StringBuilder("[PIPES]\nSupply Reservoir Inlet 400 300 120\nFeed Valve J0-3 120 250 120\n");
        var places = new StringBuilder("[COORDINATES]\nReservoir -620 900\nInlet -300 800\nValve -190 790\n");
        for (int x = 0; x < ACROSS; x++) {
            for (int y = 0; y < UP; y++) {
                String id = "J" + x + "-" + y;
                junctions.append(String.format(
                        Locale.ROOT,
                        "%s %.1f %.2f\n",
                        id,
                        94 + 0.25 * x * x + 0.9 * y + random.nextDouble(),
                        0.3 + 0.35 * random.nextDouble()));
                places.append(id + " " + (280 * x + 14 * y * y + random.nextInt(70)) + " "
                        + (260 * y + random.nextInt(70)) + "\n");
                if (x > 0) {
                    pipes.append(
                            "E" + id + " J" + (x - 1) + "-" + y + " " + id + " 280 " + (y == 3 ? 150 : 80) + " 100\n");
                }
                if (y > 0 && (x % 2 == 0 || random.nextInt(3) > 0)) {
                    pipes.append(
                            "N" + id + " J" + x + "-" + (y - 1) + " " + id + " 260 " + (x == 0 ? 125 : 80) + " 100\n");
                }
            }
        }
        String text = "[TITLE]\nHill (synthetic)\n" + junctions + "[RESERVOIRS]\nReservoir 158\n" + pipes
                + "[VALVES]\nPRV Inlet Valve 250 PRV 70\n[PATTERNS]\n1 "
                + DoubleStream.of(SyntheticZone.PATTERN)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(" ")) + "\n[TIMES]\nDuration 24:00\n[OPTIONS]\nUnits CMH\n" + places
                + "[END]\n";
        return new Document("hill.inp", text.getBytes(StandardCharsets.UTF_8));
    }
}
