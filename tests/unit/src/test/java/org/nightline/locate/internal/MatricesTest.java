package org.nightline.locate.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatricesTest {
    @Test
    void aSystemIsSolved() {
        assertArrayEquals(
                new double[] {1, -2, 3},
                Matrices.solve(new double[][] {{4, 2, 0}, {2, 5, 1}, {0, 1, 3}}, new double[] {0, -5, 7}),
                1e-12);
    }

    @Property(tries = 20, seed = "5")
    void eigenvectorsRebuildTheirMatrix(@ForAll long seed) {
        var random = new Random(seed);
        double[][] matrix = new double[6][6];
        IntStream.range(0, 4)
                .forEach(i ->
                        Matrices.addSquare(matrix, 1, random.doubles(6, -1, 1).toArray()));
        double[][] diagonal = Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
        double[][] vectors = Matrices.eigenvectors(diagonal);
        IntStream.range(0, 6).forEach(i -> Matrices.addSquare(matrix, -diagonal[i][i], vectors[i]));
        Stream.of(matrix).forEach(row -> assertArrayEquals(new double[6], row, 1e-5));
    }
}
