package org.nightline.core.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InkTest {
    /** Machado's simulation of full protanopia, deuteranopia and tritanopia, in linear RGB. */
    private static final double[][][] EYES = {
        {{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}},
        {{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.01182, 0.04294, 0.968881}},
        {{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.3039}}
    };
    /** From linear RGB to XYZ, as shares of white. */
    private static final double[][] XYZ = {{0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}
    };

    private static double[] times(double[][] matrix, double[] vector) {
        return IntStream.range(0, 3)
                .mapToDouble(row -> Math.clamp(
                        matrix[row][0] * vector[0] + matrix[row][1] * vector[1] + matrix[row][2] * vector[2], 0, 1))
                .toArray();
    }

    private static double[] lab(Ink ink, double[][] eye) {
        double[] linear = IntStream.of(16, 8, 0)
                .mapToDouble(shift -> (ink.rgb() >> shift & 0xFF) / 255.0)
                .map(value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4))
                .toArray();
        double[] xyz = times(XYZ, times(eye, linear));
        double y = Math.cbrt(xyz[1]);
        return new double[] {116 * y - 16, 500 * (Math.cbrt(xyz[0]) - y), 200 * (y - Math.cbrt(xyz[2]))};
    }

    @Test
    void theColourBlindCanTellEveryTwoInksApart() {
        for (double[][] eye : EYES) {
            for (Ink one : Ink.values()) {
                for (Ink other : Ink.values()) {
                    double[] a = lab(one, eye);
                    double[] b = lab(other, eye);
                    double distance = Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2]));
                    assertTrue(one == other || distance > 10, one + " and " + other + ": " + distance);
                }
            }
        }
    }
}
