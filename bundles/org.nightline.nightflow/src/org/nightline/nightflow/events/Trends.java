package org.nightline.nightflow.events;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/** Finds the slow rises and falls in what the steps leave of a record. */
final class Trends {
    /** The days on each side that the smooth line is drawn through. */
    private static final int REACH = 14;

    /**
     * @param night the change in the night's flow, in m³/h
     * @param day that in the day's; NaN where only nights are logged
     * @param noise of a day
     */
    record Trend(int from, int to, double all, double night, double day, double noise) {
        /** Returns the part of the change that all hours share. Neither the night nor the day may show under half of it. */
        double leakage() {
            double sign = Math.signum(all);
            double least = Double.isNaN(day) ? sign * night : Math.min(sign * night, sign * day);
            return sign * Math.max(0, Math.min(sign * all, 2 * least));
        }
    }

    private Trends() {}

    /** Returns the stretches between the turns of a smooth line. It turns where it goes back by more than noise, and than the smallest event. */
    static List<Trend> find(Levels levels, double[] all, double[] night, double[] day, double smallest) {
        double[] line = smooth(all, levels.like.days);
        double[] nightLine = smooth(night, levels.like.days);
        double[] dayLine = smooth(day, levels.like.days);
        double[] flow = Medians.running(levels.night.values, 15);

        List<Trend> trends = new ArrayList<>();
        BiConsumer<Integer, Integer> add = (from, to) -> trends.add(new Trend(
                onset(line, from, to),
                onset(line, to, from),
                line[to] - line[from],
                nightLine[to] - nightLine[from],
                dayLine[to] - dayLine[from],
                DailyLevel.mean(levels.all.noise, from, to + 1)));
        int low = 0;
        int high = 0;
        int direction = 0;
        for (int i = 1; i < line.length; i++) {
            low = direction <= 0 && line[i] < line[low] ? i : low;
            high = direction >= 0 && line[i] > line[high] ? i : high;
            double turn = Math.max(1.2 * smallest * Math.abs(flow[i]), 1.5 * levels.all.noise[i]);
            if (direction <= 0 && line[i] - line[low] > turn) {
                if (direction < 0) {
                    add.accept(high, low);
                }
                direction = 1;
                high = i;
            } else if (direction >= 0 && line[high] - line[i] > turn) {
                if (direction > 0) {
                    add.accept(low, high);
                }
                direction = -1;
                low = i;
            }
        }
        if (direction != 0) {
            add.accept(direction > 0 ? low : high, direction > 0 ? high : low);
            int turned = direction > 0 ? high : low;
            if (turned < line.length - 1) {
                add.accept(turned, line.length - 1);
            }
        }
        trends.removeIf(trend -> trend.to() <= trend.from());
        return trends;
    }

    /** The lowest day of a level stretch is a matter of chance, so an end is found by following the slope toward it. */
    private static int onset(double[] line, int end, int other) {
        IntToDoubleFunction share = day -> (line[day] - line[end]) / (line[other] - line[end]);
        int toward = Integer.signum(end - other);
        int far = other;
        while (far != end && share.applyAsDouble(far) > 0.6) {
            far += toward;
        }
        int near = far;
        while (near != end && share.applyAsDouble(near) > 0.2) {
            near += toward;
        }
        int found = near + (near - far) / 2;
        return toward < 0 ? Math.max(end, found) : Math.min(end, found);
    }

    /** Fits a straight line through the days around each day, which unlike a mean does not lag at the record's end. */
    static double[] smooth(double[] values, long[] days) {
        int count = values.length;
        double[][] sums = new double[count + 1][];
        sums[0] = new double[5];
        for (int i = 0; i < count; i++) {
            double[] sum = sums[i];
            double x = days[i] - days[0];
            double y = values[i];
            sums[i + 1] = Double.isNaN(y)
                    ? sum
                    : new double[] {sum[0] + 1, sum[1] + x, sum[2] + y, sum[3] + x * x, sum[4] + x * y};
        }
        int width = 2 * REACH + 1;
        double[] line = new double[count];
        for (int i = 0; i < count; i++) {
            int from = Math.max(0, Math.min(i - REACH, count - width));
            double[] first = sums[from];
            double[] last = sums[Math.min(count, from + width)];
            double n = last[0] - first[0];
            double x = (last[1] - first[1]) / n;
            double y = (last[2] - first[2]) / n;
            double spread = last[3] - first[3] - n * x * x;
            double slope = n < ComparableDays.WEEK ? 0 : (last[4] - first[4] - n * x * y) / spread;
            line[i] = n == 0 && i > 0 ? line[i - 1] : y + slope * (days[i] - days[0] - x);
        }
        return line;
    }
}
