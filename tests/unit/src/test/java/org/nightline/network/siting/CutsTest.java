package org.nightline.network.siting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Document;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.CutOffJunctions;

class CutsTest {
    @Test
    void closingACutCutsOffJustTheAreaBehindIt() {
        var random = new Random(1);
        var text = new StringBuilder("[RESERVOIRS]\nR 100\nS 100\n[JUNCTIONS]\n");
        IntStream.range(0, 40).forEach(i -> text.append("N" + i + " 0\n"));
        text.append("[PIPES]\nA R N0 1 1 1\nB S N20 1 1 1\n");
        for (int k = 1; k < 52; k++) {
            int node = k < 40 ? k : 1 + random.nextInt(39);
            text.append("P" + k + " N" + node + " N" + random.nextInt(node) + " 1 1 1\n");
        }
        Network network =
                InpReader.read(new Document("test.inp", text.toString().getBytes(StandardCharsets.UTF_8)));
        double[] leaks = random.doubles(40).toArray();
        double[] margins = random.doubles(40, 0, 50).toArray();
        var cuts = new Cuts(network, k -> true, k -> false, leaks, margins);
        for (int size = 1; size <= 3; size++) {
            List<Cuts.Cut> found =
                    cuts.of(size, IntStream.range(0, network.links().size()).toArray());
            assertFalse(found.isEmpty());
            for (Cuts.Cut cut : found) {
                var closed = new BitSet();
                IntStream.of(cut.pipes()).forEach(closed::set);
                BitSet area = CutOffJunctions.cutOff(network, closed);
                assertEquals(
                        area.stream().boxed().toList(),
                        IntStream.range(0, 40)
                                .filter(i -> cuts.isBehind(cut, i))
                                .boxed()
                                .toList());
                assertEquals(
                        area.stream().mapToDouble(i -> leaks[i]).sum()
                                * (2
                                        + area.stream()
                                                .mapToDouble(i -> margins[i])
                                                .min()
                                                .orElseThrow()),
                        cut.promise(),
                        1e-9);
            }
        }
    }
}
