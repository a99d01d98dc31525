package org.nightline.hydraulics.solver;

/**
 * A flow to the power of −0.852, which each pipe needs at each trial. Math.pow would be most of a run. Here the flow's
 * exponent and its first ten bits are looked up, and the binomial series takes the rest, to within 1e-13.
 */
final class HazenPower {
    private static final double N = -0.852;
    private static final int BITS = 10;
    private static final int REST = 52 - BITS;
    private static final double[] OF_EXPONENT = new double[2048];
    /** For the middle of each stretch of the mantissa in turn: its inverse, and its power. */
    private static final double[] OF_MANTISSA = new double[2 << BITS];

    static {
        for (int i = 0; i < OF_EXPONENT.length; i++) {
            OF_EXPONENT[i] = Math.pow(2, N * (i - 1023));
        }
        for (int i = 0; i < 1 << BITS; i++) {
            double middle = 1 + (i + 0.5) / (1 << BITS);
            OF_MANTISSA[2 * i] = 1 / middle;
            OF_MANTISSA[2 * i + 1] = Math.pow(middle, N);
        }
    }

    private HazenPower() {}

    /** The flow's sign plays no part. No flow at all gives a very large number, and not infinity. */
    static double of(double flow) {
        long bits = Double.doubleToRawLongBits(flow);
        int at = 2 * ((int) (bits >> REST) & (1 << BITS) - 1);
        double mantissa = Double.longBitsToDouble(bits & (1L << 52) - 1 | 1023L << 52);
        double x = mantissa * OF_MANTISSA[at] - 1;
        return OF_EXPONENT[(int) (bits >> 52) & 2047]
                * OF_MANTISSA[at + 1]
                * (1 + x * (N + x * (N * (N - 1) / 2 + x * (N * (N - 1) * (N - 2) / 6))));
    }
}
