package org.nightline.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.importer.sheet.Sheet;

class MeterTableTest {
    private static Optional<MeterTable> find(String text) {
        return new TableDetector(List.of(new MeterKind()), Map.of())
                .propose(Sheet.of("meters.csv", text), TableAnswers.NONE)
                .map(table -> (MeterTable) table.read(Cancellation.NEVER));
    }

    @Test
    void itIsReadAsPeopleTypeIt() {
        for (String text : List.of(
                "Meter,Into,Out of\nM1,101,\nM2,Vale,101\n",
                "Boundary meters, 2025\n\nOUT_OF;Meter ID;Into zone\n-;M1;101\n\n101;M2;Vale\n",
                "Meter name\tFrom DMA\tTo DMA\tInstalled\nM1\tOutside\t101\t2019-04-01\nM2\t101\tVale\t2021-06-30\n",
                "Meter,Into,Out of\n,-,-\nM1,101,\nM2,Vale,101\nTotal,,",
                "Zähler;Nach;Von\nM1;101\nM2;Vale;101",
                "Meter,Into,Out of\nM1,101,\nM2,Vale,\nm2,,101\n")) {
            assertEquals(
                    List.of(new MeterTable.Meter("M1", "101", ""), new MeterTable.Meter("M2", "Vale", "101")),
                    find(text).orElseThrow().entries(),
                    text);
        }
    }

    @Test
    void readingsWithSuchHeadersAreNoTable() {
        assertEquals(Optional.empty(), find("Meter,From,To,Volume (m3)\nM1,2025-01-01 00:00,2025-01-01 01:00,5\n"));
        assertEquals(Optional.empty(), find("Time,Meter,In,Out\n2025-01-01 00:00,M1,5,2\n"));
    }

    @Test
    void oneBadRowRefusesItByItsNumber() {
        Map.of(
                        "M2,Hill,hill,", "both into and out of",
                        ",Hill,,", "names no meter",
                        "M1,Vale,,", "an earlier row gives “Hill”",
                        "M2,Vale,,0", "cannot be zero",
                        "M2,Vale,,ten", "'ten' is not a number",
                        "M2,Vale, North,Hill,2,", "not a number")
                .forEach((row, cause) -> {
                    String message = assertThrows(
                                    Refusal.class, () -> find("Meter,Into,Out of,Multiplier\nM1,Hill,,\n" + row))
                            .getMessage();
                    assertTrue(message.startsWith("meters.csv, row 3: ") && message.contains(cause), message);
                });
    }

    @Test
    void aSlipInAZonesNameAndAMissingSideArePointedOut() {
        List<Finding> remarks = find("Meter,Into\nM1,DMA 1\nM2,DMA-1.\nM3,DMA 1.1\nM4,DMA 11\n")
                .orElseThrow()
                .remarks();
        assertEquals(2, remarks.size());
        assertTrue(remarks.getFirst().message().contains("no column headed “Out of”"));
        assertTrue(remarks.getLast().message().contains("punctuation: “DMA 1”, “DMA-1.”."));
    }
}
