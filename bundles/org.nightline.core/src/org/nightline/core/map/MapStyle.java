package org.nightline.core.map;

import org.nightline.core.text.Message;

/**
 * How a class of a layer's items is drawn, and what the legend calls it.
 *
 * @param label empty where it is not in the legend
 * @param darkRgb the colour in the dark theme
 * @param size in pixels: the width of a line or an outline, or the radius of a symbol
 * @param opacity of an area's fill
 */
public record MapStyle(
        Message label, int rgb, int darkRgb, double size, Symbol symbol, boolean isDashed, double opacity) {
    /** Nearly black, or nearly white in the dark theme. */
    public static final int INK = 0x1F2933;
    /** For what is only context. It is darker in the dark theme. */
    public static final int GREY = 0xA9B2BD;

    static final double OUTLINE = 1.8;

    public enum Symbol {
        CIRCLE(4),
        SQUARE(4),
        DIAMOND(5.5),
        HOLLOW_DIAMOND(5.5),
        TRIANGLE(5.5),
        STAR(7),
        CROSS(4.5),
        RING(11),
        VALVE(6),
        PUMP(6),
        TANK(6),
        RESERVOIR(6),
        /** A dot, which is drawn only when few are in view. */
        JUNCTION(1.8),
        /** A label alone, such as a street's name. */
        NONE(0);

        private final double radius;

        Symbol(double radius) {
            this.radius = radius;
        }
    }

    public static MapStyle line(Message label, int rgb, double width) {
        return new MapStyle(label, rgb, darkOf(rgb), width, Symbol.CIRCLE, false, 1);
    }

    public static MapStyle area(Message label, int rgb) {
        return line(label, rgb, OUTLINE);
    }

    public static MapStyle point(Message label, int rgb, Symbol symbol) {
        return new MapStyle(label, rgb, darkOf(rgb), symbol.radius, symbol, false, 1);
    }

    private static int darkOf(int rgb) {
        return rgb == INK ? 0xE4E7EB : rgb == GREY ? 0x6B7683 : rgb;
    }

    public MapStyle inDark(int colour) {
        return new MapStyle(label, rgb, colour, size, symbol, isDashed, opacity);
    }

    public MapStyle sized(double pixels) {
        return new MapStyle(label, rgb, darkRgb, pixels, symbol, isDashed, opacity);
    }

    public MapStyle dashed() {
        return new MapStyle(label, rgb, darkRgb, size, symbol, true, opacity);
    }

    public MapStyle translucent(double share) {
        return new MapStyle(label, rgb, darkRgb, size, symbol, isDashed, share);
    }

    public MapStyle labelled(Message name) {
        return new MapStyle(name, rgb, darkRgb, size, symbol, isDashed, opacity);
    }
}
