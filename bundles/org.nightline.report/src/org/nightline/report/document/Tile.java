package org.nightline.report.document;

import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.results.Figure;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.report.paper.Typesetter;

/** A headline figure, as it is printed on a card. */
public record Tile(String label, String number, String unit, String caveat, boolean isAlarming) {
    /** The space between a card's edge and its text, across and down. */
    public static final double PADDING = 8;

    public static final double TOP_PADDING = 6;

    /** Cards of one width, side by side. */
    public record Row(List<Tile> tiles, double tileWidth) {}

    public static Tile of(Figure figure, DisplayUnits units) {
        return new Tile(
                figure.label(),
                figure.number(units),
                figure.unit().isSameQuantityAs(Unit.MONEY) && units.currency().isBlank() ? "" : figure.symbol(units),
                figure.caveatMessage().forReport().text(),
                figure.isAlarming());
    }

    /** Tells whether the number and its unit fit on one line of a card. */
    boolean fits(double tileWidth, Typesetter type) {
        return numberWidth(type) + TextStyle.TILE_NOTE.metrics.size() * type.width(" " + unit)
                <= tileWidth - 2 * PADDING;
    }

    private double numberWidth(Typesetter type) {
        return TextStyle.TILE_NUMBER.metrics.size() * type.width(number, true);
    }

    /** Arranges figures in rows, with as many across the page as leaves each number whole and the rows even. In a row of four, a unit may go below its number. */
    public static List<Row> rows(List<Figure> figures, DisplayUnits units, double page, Typesetter type) {
        List<Tile> tiles = figures.stream().map(figure -> of(figure, units)).toList();
        int most = IntStream.of(5, 4, 3)
                .filter(count -> count <= tiles.size()
                        && tiles.stream()
                                .allMatch(tile -> count == 4
                                        ? tile.numberWidth(type) <= page / count - 2 * PADDING
                                        : tile.fits(page / count, type)))
                .findFirst()
                .orElse(3);
        int across = Math.max(
                tiles.size() > 3 ? 2 : 3, Math.ceilDiv(tiles.size(), Math.max(1, Math.ceilDiv(tiles.size(), most))));
        return IntStream.iterate(0, first -> first < tiles.size(), first -> first + across)
                .mapToObj(first -> new Row(tiles.subList(first, Math.min(tiles.size(), first + across)), page / across))
                .toList();
    }
}
