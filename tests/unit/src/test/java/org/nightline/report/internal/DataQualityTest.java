package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nightline.tests.Examples.assertSays;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nightline.programme.savings.Programmes;

class DataQualityTest {
    @Test
    void whatManyZonesShareIsSaidOnceWithoutPassingOffOneZonesNumbers() {
        var made = new Programmes();
        for (int i = 1; i <= 4; i++) {
            int gap = i;
            made.zone("Z" + i, 40, day -> day > 10 && day <= 11 + gap ? Double.NaN : 10);
        }
        List<String> said = AreaReportTest.of(made.content, made.utility, "", "")
                .texts()
                .filter(text -> text.contains("of continuous inflow readings"))
                .toList();
        assertEquals(1, said.size(), said.toString());
        List.of("Z1", "Z2", "Z3", "Z4", "The details differ").forEach(words -> assertSays(words, said.getFirst()));
    }
}
