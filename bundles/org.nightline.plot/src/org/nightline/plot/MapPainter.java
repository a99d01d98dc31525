package org.nightline.plot;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.nightline.core.results.Ink;
import org.nightline.core.results.PipeMap;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Draws a map of pipes, its key and its scale. The colours are those of the screen's theme, or of paper. */
public record MapPainter(PipeMap map, Pen pen, int text, int muted, int surface) {
    private static final Map<PipeMap.Symbol, Message> NAMES = Map.of(
            PipeMap.Symbol.LOGGER, msg("Logger"),
            PipeMap.Symbol.PROPOSED_LOGGER, msg("Proposed logger"),
            PipeMap.Symbol.SOURCE, msg("Source"));
    /** Junctions are drawn once no more than this many are in view. */
    private static final int FEW = 150;

    private static final Unit METRES = Unit.HEIGHT.decimals(0);

    private record Box(double left, double top, double right, double bottom) {
        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    /**
     * Draws the key in rows from the pen's origin.
     *
     * @return the height that it took
     */
    public double key(double width) {
        double[] at = {0, 0};
        if (!map.label().isEmpty()) {
            pen.text(map.label(), 0, 0, muted);
            at[0] = pen.width(map.label()) + 10;
        }
        for (PipeMap.Band band : map.bands().reversed()) {
            entry(
                    band.label(),
                    width,
                    at,
                    (x, y) -> pen.stroke(new double[] {x - 7, y, x + 7, y}, band.rgb(), band.width(), false));
        }
        map.places().stream()
                .map(PipeMap.Place::symbol)
                .distinct()
                .forEach(symbol -> entry(
                        NAMES.getOrDefault(symbol, Message.EMPTY).text(), width, at, (x, y) -> symbol(symbol, x, y)));
        return at[1] + pen.lineHeight();
    }

    private void entry(String label, double width, double[] at, BiConsumer<Double, Double> sample) {
        if (label.isEmpty()) {
            return;
        }
        if (at[0] > 0 && at[0] + 19 + pen.width(label) > width) {
            at[0] = 0;
            at[1] += pen.lineHeight();
        }
        sample.accept(at[0] + 8, at[1] + pen.lineHeight() / 2);
        pen.text(label, at[0] + 19, at[1], muted);
        at[0] += 30 + pen.width(label);
    }

    /** @param chosen the ids of the lines and places to pick out */
    public void paint(MapWindow window, Set<String> chosen, DisplayUnits units) {
        List<List<double[]>> byBand = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(map.bands().size())
                .toList();
        var ink = new InkDensity(window.width(), window.height());
        for (PipeMap.Line line : map.lines()) {
            double[] points = window.pixels(line);
            if (crosses(points, window)) {
                byBand.get(line.band()).add(points);
                ink.add(points, Math.pow(map.bands().get(line.band()).width(), 2));
                if (chosen.contains(line.id())) {
                    pen.stroke(points, text, map.bands().get(line.band()).width() + 5, false);
                }
            }
        }
        for (int band = 0; band < byBand.size(); band++) {
            pen.strokes(
                    byBand.get(band),
                    map.bands().get(band).rgb(),
                    map.bands().get(band).width());
        }
        List<PipeMap.Place> places = map.places().stream()
                .filter(place -> window.shows(place.x(), place.y()))
                .toList();
        List<Box> taken = new ArrayList<>();
        for (PipeMap.Place place : places.reversed()) {
            double x = window.left(place.x());
            double y = window.top(place.y());
            if (place.symbol() != PipeMap.Symbol.JUNCTION || places.size() <= FEW) {
                symbol(place.symbol(), x, y);
            }
            if (chosen.contains(place.id())) {
                pen.stroke(circle(x, y, 9), text, 2, false);
            }
            if (place.symbol().compareTo(PipeMap.Symbol.TEXT) < 0) {
                double reach = place.symbol() == PipeMap.Symbol.TARGET ? 11 : 4;
                taken.add(new Box(x - reach, y - reach, x + reach, y + reach));
            }
        }
        map.metresPerUnit().ifPresent(metres -> taken.add(scale(window, metres, units)));
        boolean crowded = places.stream()
                        .filter(place -> place.symbol() == PipeMap.Symbol.LOGGER)
                        .count()
                > 12;
        places.stream()
                .filter(place -> !place.label().isEmpty() && !(crowded && place.symbol() == PipeMap.Symbol.LOGGER))
                .forEach(place -> label(place, window, taken, ink));
    }

    private static boolean crosses(double[] points, MapWindow window) {
        int outside = 15;
        for (int i = 0; i < points.length; i += 2) {
            outside &= (points[i] < 0 ? 1 : 0)
                    | (points[i] > window.width() ? 2 : 0)
                    | (points[i + 1] < 0 ? 4 : 0)
                    | (points[i + 1] > window.height() ? 8 : 0);
        }
        return outside == 0;
    }

    private void symbol(PipeMap.Symbol symbol, double x, double y) {
        switch (symbol) {
            case TARGET -> pen.stroke(circle(x, y, 11), text, 1.5, false);
            case LOGGER, PROPOSED_LOGGER -> {
                pen.fill(diamond(x, y, 7), surface, 1);
                pen.fill(diamond(x, y, 5.5), (symbol == PipeMap.Symbol.LOGGER ? Ink.AZP : Ink.INLET).rgb(), 1);
                if (symbol == PipeMap.Symbol.PROPOSED_LOGGER) {
                    pen.fill(diamond(x, y, 2.5), surface, 1);
                }
            }
            case SOURCE -> pen.box(x - 4, y - 4, x + 4, y + 4, text, 1);
            case JUNCTION -> pen.fill(circle(x, y, 1.8), muted, 1);
            case TEXT -> {
                // Its label is all.
            }
        }
    }

    private static double[] diamond(double x, double y, double size) {
        return new double[] {x, y - size, x + size, y, x, y + size, x - size, y};
    }

    private static double[] circle(double x, double y, double radius) {
        int sides = radius < 3 ? 8 : 24;
        double[] points = new double[2 * sides + 2];
        Arrays.setAll(
                points,
                i -> i % 2 == 0
                        ? x + radius * Math.cos(Math.PI * i / sides)
                        : y + radius * Math.sin(Math.PI * (i - 1) / sides));
        return points;
    }

    /** Writes a place's label on the side that has room and hides least of the pipes, or leaves it out. */
    private void label(PipeMap.Place place, MapWindow window, List<Box> taken, InkDensity ink) {
        String label = pen.fit(place.label(), window.width() / 2);
        double x = window.left(place.x());
        double y = window.top(place.y());
        double wide = pen.width(label) + 4;
        double tall = pen.lineHeight();
        // A label with no symbol must touch what it names.
        double gap = place.symbol() == PipeMap.Symbol.TARGET ? 13 : place.symbol() == PipeMap.Symbol.TEXT ? 1 : 7;
        double rise = gap / 2 - 3;
        Stream.of(
                        new double[] {x + gap, y - tall / 2},
                        new double[] {x - gap - wide, y - tall / 2},
                        new double[] {x - wide / 2, y - gap - tall},
                        new double[] {x - wide / 2, y + gap},
                        new double[] {x + gap, y - tall - rise},
                        new double[] {x + gap, y + rise},
                        new double[] {x - gap - wide, y - tall - rise},
                        new double[] {x - gap - wide, y + rise})
                .map(corner -> new Box(corner[0], corner[1], corner[0] + wide, corner[1] + tall))
                .filter(box ->
                        box.left >= 0 && box.right <= window.width() && box.top >= 0 && box.bottom <= window.height())
                .filter(box -> taken.stream().noneMatch(box::meets))
                .min(Comparator.comparingDouble(box -> ink.within(box.left, box.top, box.right, box.bottom)))
                .ifPresent(box -> {
                    taken.add(box);
                    pen.box(box.left, box.top, box.right, box.bottom, surface, 0.8);
                    pen.text(label, box.left + 2, box.top, place.symbol() == PipeMap.Symbol.TARGET ? text : muted);
                });
    }

    /** Draws a scale bar of a round length at the foot of the map. */
    private Box scale(MapWindow window, double metresPerUnit, DisplayUnits units) {
        double most = units.fromMetric(window.width() / 5 / window.scale() * metresPerUnit, METRES);
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, most))));
        double metres = units.toMetric(power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1), METRES);
        double right = 4 + metres / metresPerUnit * window.scale();
        double foot = window.height() - 5;
        String label = units.format(metres, METRES);
        var box = new Box(0, foot + 3 - pen.lineHeight(), right + 8 + pen.width(label), foot + 3);
        pen.box(box.left, box.top, box.right, box.bottom, surface, 0.8);
        pen.stroke(new double[] {4, foot - 4, 4, foot, right, foot, right, foot - 4}, muted, 1, false);
        pen.text(label, right + 5, box.top, muted);
        return box;
    }
}
