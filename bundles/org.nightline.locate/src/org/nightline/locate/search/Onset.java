package org.nightline.locate.search;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** When a leak began, and whether it came at once or grew. */
record Onset(LocalDate date, boolean sudden) {
    /** Fits a step, and a rise as the first and the second power of time, from each day in turn. */
    static Onset of(List<LocalDate> dates, double[] flows) {
        var best = new Onset(dates.getLast(), true);
        double mean = DoubleStream.of(flows).average().orElseThrow();
        double most = 0;
        for (int start = 1; start < flows.length; start++) {
            // A sudden leak runs for a part of its first day, so a rise needs a few days to be told from one.
            for (int power = 0; power <= (flows.length - start > 4 ? 2 : 0); power++) {
                for (double first : power == 0 ? new double[] {1, 0.5} : new double[] {1}) {
                    double explained = explained(dates, flows, mean, start, power, first);
                    if (explained > most) {
                        most = explained;
                        best = new Onset(dates.get(start), power == 0);
                    }
                }
            }
        }
        return best;
    }

    private static double explained(
            List<LocalDate> dates, double[] flows, double mean, int start, int power, double first) {
        double sum = 0;
        double squares = 0;
        double product = 0;
        for (int i : IntStream.range(start, flows.length).toArray()) {
            double shape = (i == start ? first : 1)
                    * Math.pow(dates.get(i).toEpochDay() - dates.get(start).toEpochDay() + 1, power);
            sum += shape;
            squares += shape * shape;
            product += shape * (flows[i] - mean);
        }
        return product * Math.abs(product) / (squares - sum * sum / flows.length);
    }
}
