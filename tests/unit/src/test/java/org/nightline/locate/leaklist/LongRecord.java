package org.nightline.locate.leaklist;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Role;
import org.nightline.core.results.Result;
import org.nightline.core.series.Series;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;
import org.nightline.locate.internal.LadderZone;

/**
 * Months of hourly readings of the {@link LadderZone}, worked out by hand. Its use is 27 m³/h on average, and its pipes are
 * rougher than the model's. It may have a pump at J3, which fills a tank that supplies the junctions C1 and C2.
 */
public final class LongRecord {
    public static final LocalDateTime START = LocalDateTime.of(2026, 1, 1, 0, 0);
    private static final double TANK_AREA = Math.PI * 25;

    /** Each leak's flow, by its pipe, from the days since the start. The pipe U2 lies behind the tank. */
    public final Map<String, DoubleUnaryOperator> leaks = new LinkedHashMap<>();
    /** What is added to a channel's readings, likewise. */
    public final Map<String, DoubleUnaryOperator> errors = new HashMap<>();

    public List<String> loggers = List.of("B1", "B2", "B3", "B4", "B5", "B6", "J1", "J6");
    /** What is added to the source's head. */
    public DoubleUnaryOperator source = day -> 0;

    public int days = 60;
    public long seed = 1;
    public boolean hasTank;

    public LongRecord withBurst(String pipe, double flow, double from, double to) {
        leaks.put(pipe, day -> day >= from && day < to ? flow : 0);
        return this;
    }

    public byte[] model() {
        String tank =
                "[TANKS]\nTower 80 2 0 4 10 0\n[PUMPS]\nLift J3 Tower HEAD 1\n[CURVES]\n1 12 30\n[JUNCTIONS]\nC1 40 2\nC2 40 2\n"
                        + "[CONTROLS]\nLINK Lift CLOSED IF NODE Tower ABOVE 3.5\n"
                        + "[PIPES]\nU1 Tower C1 200 50 100\nU2 C1 C2 200 50 100\n[COORDINATES]\nTower 5600 6800\nC1 5800 6800\nC2 6000 6800\n";
        return (LadderZone.model() + (hasTank ? tank : "")).getBytes(StandardCharsets.UTF_8);
    }

    private static double loss(double flow) {
        return 10.667 * 200 * Math.pow(flow / 3600 / 100, 1.852) / Math.pow(0.05, 4.871);
    }

    /** Returns the readings of each channel. The inflow includes what is pumped. */
    private Map<String, double[]> readings() {
        var random = new Random(seed);
        Map<String, double[]> readings = new LinkedHashMap<>();
        double level = 2;
        boolean pumping = true;
        for (int hour = 0; hour < 24 * days; hour++) {
            double day = hour / 24.0;
            double shape =
                    (1 - 0.8 * Math.cos((hour - 3) * Math.PI / 12)) * (1 + 0.1 * Math.sin(day * 2 * Math.PI / 365));
            Map<String, Double> draws = new HashMap<>();
            LadderZone.junctions().forEach(node -> draws.put(node, 1.5 * shape * (1 + 0.05 * random.nextGaussian())));
            leaks.forEach((pipe, flow) -> LadderZone.addLeak(draws, pipe, flow.applyAsDouble(day)));
            Map<String, Double> now = new LinkedHashMap<>();
            if (hasTank) {
                pumping = level < 1 || pumping && level < 3.5;
                double pumped = pumping ? 12 : 0;
                double far = 2 * shape + leaks.getOrDefault("U2", any -> 0).applyAsDouble(day) / 2;
                double rise = (pumped - 2 * far) / TANK_AREA;
                draws.merge("J3", pumped, Double::sum);
                now.put("Lift", pumped);
                now.put("Tower level", level + rise / 2);
                now.put("C1", 40 + level + rise / 2 - loss(2 * far) + 0.03 * random.nextGaussian());
                now.put("C2", 40 + level + rise / 2 - loss(2 * far) - loss(far) + 0.03 * random.nextGaussian());
                level += rise;
            }
            now.put("Inflow", draws.values().stream().mapToDouble(flow -> flow).sum());
            Map<String, Double> heads = LadderZone.heads(draws, 92);
            loggers.forEach(logger -> now.put(
                    logger,
                    heads.getOrDefault(logger, 60.0)
                            + source.applyAsDouble(day)
                            + (logger.equals("R") ? 0 : 0.03 * random.nextGaussian())));
            for (Map.Entry<String, Double> each : now.entrySet()) {
                readings.computeIfAbsent(each.getKey(), name -> new double[24 * days])[hour] = each.getValue()
                        + errors.getOrDefault(each.getKey(), any -> 0).applyAsDouble(day);
            }
        }
        return readings;
    }

    private static boolean isFlow(String channel) {
        return channel.equals("Inflow") || channel.equals("Lift");
    }

    public String csv() {
        Map<String, double[]> readings = readings();
        return IntStream.range(0, 24 * days)
                .mapToObj(hour -> START.plusHours(hour)
                        + readings.values().stream()
                                .map(values -> "," + Math.rint(1000 * values[hour]) / 1000)
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(
                        "\n",
                        "Time"
                                + readings.keySet().stream()
                                        .map(name -> "," + name + (isFlow(name) ? " (m3/h)" : " (m)"))
                                        .collect(Collectors.joining())
                                + "\n",
                        "\n"));
    }

    public SnapshotBuilder builder() {
        SnapshotBuilder zone = SnapshotBuilder.zone("Ladder").attach(new Document("ladder.inp", model()));
        readings().forEach((name, values) -> {
            Series series = SnapshotBuilder.series(START, Duration.ofHours(1), values);
            if (name.equals("Inflow")) {
                zone.role(Role.INFLOW, series);
            } else {
                zone.channel(name, isFlow(name) ? Unit.FLOW : Unit.PRESSURE, series);
            }
        });
        return zone;
    }

    public Result search() {
        return new LeakSearchAnalysis().run(builder().build(), Cancellation.NEVER);
    }
}
