package org.nightline.plot.map;

/** How much of a map's lines lies in each small square of its window, so that labels can keep off them. */
final class InkDensity {
    private static final int CELL = 4;
    /** A line that is zoomed far past the window is sampled more thinly. */
    private static final int MOST_SAMPLES = 500;

    private final double[][] cells;

    InkDensity(double width, double height) {
        cells = new double[(int) Math.max(0, width) / CELL + 1][(int) Math.max(0, height) / CELL + 1];
    }

    /** @param points x and y in turn, in pixels */
    void add(double[] points, double weight) {
        for (int i = 2; i < points.length; i += 2) {
            double across = points[i] - points[i - 2];
            double down = points[i + 1] - points[i - 1];
            int samples = (int) Math.min(MOST_SAMPLES, 1 + Math.hypot(across, down) / CELL);
            for (int sample = 0; sample < samples; sample++) {
                double x = (points[i - 2] + across * (sample + 0.5) / samples) / CELL;
                double y = (points[i - 1] + down * (sample + 0.5) / samples) / CELL;
                if (x >= 0 && x < cells.length && y >= 0 && y < cells[0].length) {
                    cells[(int) x][(int) y] += weight;
                }
            }
        }
    }

    /** Returns how much of the lines lies in a box, which must be within the window. */
    double within(double left, double top, double right, double bottom) {
        double sum = 0;
        for (int x = (int) left / CELL; x <= (int) right / CELL; x++) {
            for (int y = (int) top / CELL; y <= (int) bottom / CELL; y++) {
                sum += cells[x][y];
            }
        }
        return sum;
    }
}
