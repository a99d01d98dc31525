package org.nightline.ui.widgets.chart;

import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.plot.Pen;
import org.nightline.plot.map.Box;
import org.nightline.ui.widgets.Theme;

/** The buttons in a map's corner, for those who have no wheel. */
enum ZoomButtons {
    IN(new double[] {-5, 0, 5, 0}, new double[] {0, -5, 0, 5}),
    OUT(new double[] {-5, 0, 5, 0}),
    ALL(
            new double[] {-5, -2, -5, -5, -2, -5},
            new double[] {5, -2, 5, -5, 2, -5},
            new double[] {-5, 2, -5, 5, -2, 5},
            new double[] {5, 2, 5, 5, 2, 5});

    private static final int SIZE = 22;
    private static final int MARGIN = 7;
    static final Box ROOM = new Box(MARGIN, MARGIN, MARGIN + SIZE, MARGIN + 3 * SIZE);

    private final double[][] strokes;

    ZoomButtons(double[]... strokes) {
        this.strokes = strokes;
    }

    static Optional<ZoomButtons> at(double x, double y) {
        return Stream.of(values())
                .filter(button -> ROOM.contains(x, y) && (int) (y - MARGIN) / SIZE == button.ordinal())
                .findFirst();
    }

    static void paint(Pen pen) {
        pen.box(ROOM.left() - 1, ROOM.top() - 1, ROOM.right() + 1, ROOM.bottom(), Theme.LINE.rgb(), 1);
        for (ZoomButtons button : values()) {
            int top = MARGIN + SIZE * button.ordinal();
            pen.box(ROOM.left(), top, ROOM.right(), top + SIZE - 1, Theme.SURFACE.rgb(), 1);
            for (double[] stroke : button.strokes) {
                double[] points = stroke.clone();
                for (int i = 0; i < points.length; i++) {
                    points[i] += SIZE / 2.0 + (i % 2 == 0 ? MARGIN : top);
                }
                pen.stroke(points, Theme.MUTED.rgb(), 1.5, false);
            }
        }
    }
}
