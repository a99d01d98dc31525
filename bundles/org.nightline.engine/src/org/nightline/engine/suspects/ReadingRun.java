package org.nightline.engine.suspects;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

/** Readings in a row, from one index up to another. Gaps may lie between them. */
record ReadingRun(Series series, int first, int end) {
    /** Loggers stamp a second or two early or late. */
    static final int JITTER = 10;

    /** Returns every run of readings that are zero or negative. */
    static List<ReadingRun> atOrBelowZero(Series series) {
        List<ReadingRun> runs = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            int first = i;
            while (i < series.size() && series.value(i) <= 0) {
                i++;
            }
            if (i > first) {
                runs.add(new ReadingRun(series, first, i));
            }
        }
        return runs;
    }

    /** Returns every run of one value that lasts a day or more. */
    static List<ReadingRun> constantForADay(Series series) {
        List<ReadingRun> runs = new ArrayList<>();
        // A run has four readings at least, so a look at every third finds it.
        for (int i = 0; i + 1 < series.size(); i += 3) {
            double value = series.value(i);
            if (series.value(i + 1) == value) {
                int first = i;
                while (first > 0 && series.value(first - 1) == value) {
                    first--;
                }
                int end = i + 2;
                while (end < series.size() && series.value(end) == value) {
                    end++;
                }
                var run = new ReadingRun(series, first, end);
                if (run.size() >= 4 && run.covered() >= LocalClock.DAY - JITTER) {
                    runs.add(run);
                }
                i = end - 3;
            }
        }
        return runs;
    }

    long from() {
        return series.start(first);
    }

    long to() {
        return series.end(end - 1);
    }

    double value() {
        return series.value(first);
    }

    int size() {
        return end - first;
    }

    long covered() {
        long seconds = 0;
        for (int i = first; i < end; i++) {
            seconds += series.end(i) - series.start(i);
        }
        return seconds;
    }

    /** Tells whether the readings just before and after the run, where there are any, lie above this value. */
    boolean liesBetweenValuesAbove(double least) {
        return size() < series.size()
                && (first == 0 || series.value(first - 1) > least)
                && (end == series.size() || series.value(end) > least);
    }

    Fault as(Fault.Kind kind) {
        return new Fault(kind, from(), to());
    }
}
