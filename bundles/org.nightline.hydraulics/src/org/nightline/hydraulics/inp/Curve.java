package org.nightline.hydraulics.inp;

import java.util.stream.DoubleStream;

/** Points with rising x, joined by straight lines that go on beyond the ends. */
public record Curve(double[] x, double[] y) {
    private int segment(double at) {
        int end = 1;
        while (end < x.length - 1 && x[end] < at) {
            end++;
        }
        return end;
    }

    public double slope(double at) {
        int end = segment(at);
        return (y[end] - y[end - 1]) / (x[end] - x[end - 1]);
    }

    public double at(double at) {
        int start = segment(at) - 1;
        return y[start] + slope(at) * (at - x[start]);
    }

    Curve scaled(double perX, double perY) {
        return new Curve(
                DoubleStream.of(x).map(value -> value / perX).toArray(),
                DoubleStream.of(y).map(value -> value / perY).toArray());
    }
}
