package org.nightline.nightflow.events;

import java.util.List;

/** One number a day for some of its hours: their flows, with more weight on the quiet ones, and spikes clipped. */
final class DailyLevel {
    /** In standard deviations, how far a day or an hour may leave the others. */
    private static final double DAY_SPIKE = 2.5;

    private static final double HOUR_SPIKE = 3;

    /** The days on each side whose noise counts. */
    private static final int NEAR = 21;

    /** The daily values with the spikes of hours clipped, but not those of whole days. NaN where none of the hours is logged. */
    final double[] raw;

    /** The daily values with spikes of up to two days clipped too. */
    final double[] values;

    /** The standard deviation near each day. */
    final double[] noise;

    /** @param floor the least noise, in m³/h */
    DailyLevel(ComparableDays like, int fromColumn, int toColumn, double floor) {
        int count = like.size();
        raw = new double[count];
        var medians = new Medians();
        double[] weights = new double[24];
        double[] typical = new double[24];
        double[] limits = new double[24];
        double offset = 0;
        double all = 0;
        for (int column = fromColumn; column < toColumn; column++) {
            typical[column] = medians.of(like.usual[column], 0, count);
            double spread = like.noise[column] > floor ? like.noise[column] : floor;
            limits[column] = HOUR_SPIKE * spread;
            if (!Double.isNaN(typical[column])) {
                weights[column] = 1 / (spread * spread);
                offset += weights[column] * typical[column];
                all += weights[column];
            }
        }
        for (int day = 0; day < count; day++) {
            // A leak moves all hours alike, so an hour is a spike only where it leaves the others.
            for (int column = fromColumn; column < toColumn; column++) {
                medians.add(like.flows[column][day] - like.usual[column][day]);
            }
            double common = medians.take();
            double sum = 0;
            double weight = 0;
            for (int column = fromColumn; column < toColumn; column++) {
                double apart = like.flows[column][day] - like.usual[column][day] - common;
                if (!Double.isNaN(apart)) {
                    double clipped =
                            apart > limits[column] ? limits[column] : apart < -limits[column] ? -limits[column] : apart;
                    sum += weights[column] * (like.usual[column][day] - typical[column] + common + clipped);
                    weight += weights[column];
                }
            }
            raw[day] = sum / weight + offset / all;
        }
        noise = noise(raw, floor);
        values = withoutSpikes();
    }

    /** Blends several levels, and shifts the blend to the height of the first. */
    DailyLevel(List<DailyLevel> parts, double[] weights, double floor) {
        raw = new double[parts.getFirst().raw.length];
        var medians = new Medians();
        double[] typical = parts.stream()
                .mapToDouble(part -> medians.of(part.raw, 0, raw.length))
                .toArray();
        for (int day = 0; day < raw.length; day++) {
            double sum = 0;
            double weight = 0;
            for (int i = 0; i < typical.length; i++) {
                double value = parts.get(i).raw[day];
                if (!Double.isNaN(value)) {
                    sum += weights[i] * (value - typical[i]);
                    weight += weights[i];
                }
            }
            raw[day] = sum / weight + typical[0];
        }
        noise = noise(raw, floor);
        values = withoutSpikes();
    }

    /** Use follows the weather for days on end, so days two apart are compared too. SuddenChangeSearch and spikes are clipped, and a steady slope is no noise. */
    private static double[] noise(double[] values, double floor) {
        int count = values.length;
        var medians = new Medians();
        for (int i = 1; i < count; i++) {
            medians.add(values[i] - values[i - 1]);
        }
        double slope = medians.take();
        for (int i = 1; i < count; i++) {
            medians.add(Math.abs(values[i] - values[i - 1] - slope));
        }
        double usual = medians.take();
        double most = 6 * (usual > floor ? usual : floor);
        double[] sums = new double[count + 1];
        int[] counts = new int[count + 1];
        for (int i = 0; i < count; i++) {
            double jump = i < 2
                    ? Double.NaN
                    : (Math.abs(values[i] - values[i - 1] - slope) + Math.abs(values[i] - values[i - 2] - 2 * slope))
                            / 2;
            sums[i + 1] = sums[i] + (Double.isNaN(jump) ? 0 : jump < most ? jump : most);
            counts[i + 1] = counts[i] + (Double.isNaN(jump) ? 0 : 1);
        }
        double[] noise = new double[count];
        for (int i = 0; i < count; i++) {
            int from = Math.max(0, Math.min(i - NEAR, count - 2 * NEAR));
            int to = Math.min(count, from + 2 * NEAR);
            // The mean size of a difference of two normal values is 1.128 standard deviations.
            double spread = (sums[to] - sums[from]) / (counts[to] - counts[from]) / 1.128;
            noise[i] = spread > floor ? spread : floor;
        }
        return noise;
    }

    private double[] withoutSpikes() {
        double[] calm = Medians.running(raw, 5);
        for (int i = 0; i < calm.length; i++) {
            calm[i] = Math.abs(raw[i] - calm[i]) > DAY_SPIKE * noise[i] ? calm[i] : raw[i];
        }
        return calm;
    }

    /** The daytime follows the night by a day, so a step of three nights has only two days yet, which are no spike. */
    void trustLastDays() {
        for (int day = Math.max(0, raw.length - 2); day < raw.length; day++) {
            values[day] = raw[day];
        }
    }

    /** Returns the mean over a range of days, or NaN where none has a value. */
    double mean(int from, int to) {
        return mean(values, from, to);
    }

    static double mean(double[] values, int from, int to) {
        double sum = 0;
        int count = 0;
        for (int i = Math.max(0, from); i < Math.min(values.length, to); i++) {
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                count++;
            }
        }
        return sum / count;
    }
}
