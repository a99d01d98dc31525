package org.nightline.plot.map;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class InkDensityTest {
    @Test
    void aBoxCountsTheLinesThatCrossItByTheirWeight() {
        var ink = new InkDensity(100, 60);
        ink.add(new double[] {0, 10, 99, 10}, 1);
        ink.add(new double[] {0, 30, 99, 30}, 5);
        ink.add(new double[] {-1e7, -5, 1e7, -5}, 9);
        // 40 pixels of a line are ten samples.
        assertEquals(10, ink.within(20, 0, 59, 15), 1);
        assertEquals(50, ink.within(20, 25, 59, 35), 5);
        assertEquals(0, ink.within(0, 40, 100, 60));
    }
}
