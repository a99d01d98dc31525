package org.nightline.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.results.Figure;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.report.paper.Typesetter;

/** A headline figure, as it is printed. */
record Tile(String label, String number, String unit, String caveat, boolean isAlarming) {
    static final double SMALL = 8;
    static final double LARGE = 14;
    private static final double GAP = 16;
    /** A longer caveat is wrapped. */
    private static final double WIDEST_CAVEAT = 135;

    static Tile of(Figure figure, DisplayUnits units) {
        return new Tile(
                figure.label(),
                figure.number(units),
                figure.unit().isSameQuantityAs(Unit.MONEY) && units.currency().isBlank()
                        ? ""
                        : units.symbol(figure.unit()),
                figure.caveat(),
                figure.isAlarming());
    }

    /** Returns the tile's width in points, including the gap after it. */
    double width(double page, Typesetter type) {
        double figure = 1.08 * LARGE * type.width(number) + SMALL * type.width(" " + unit);
        double words = Math.max(SMALL * type.width(label), Math.min(WIDEST_CAVEAT, SMALL * type.width(caveat)));
        return Math.min(page, Math.max(Math.max(figure, words) + GAP, 72));
    }

    /** Arranges figures in rows of as many tiles as fit across the page. */
    static List<List<Tile>> rows(List<Figure> figures, DisplayUnits units, double page, Typesetter type) {
        List<List<Tile>> rows = new ArrayList<>();
        double x = Double.POSITIVE_INFINITY;
        for (Figure figure : figures) {
            Tile tile = of(figure, units);
            if (x + tile.width(page, type) > page) {
                rows.add(new ArrayList<>());
                x = 0;
            }
            rows.getLast().add(tile);
            x += tile.width(page, type);
        }
        return rows;
    }
}
