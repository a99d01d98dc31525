package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Rows that sum up, and names that look like numbers, neither stop a file nor enter its readings. */
class RowsTest {
    private static final String ROW = "{yyyy-MM-dd HH:mm},{v}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MIN,10|MAX,46",
                "Mittelwert,21.5",
                "합계,1032",
                "Serial number,20417",
                "Kiwango,10",
                ",m3/h|Total,1032",
                "Average,21.5|Count,48"
            })
    void rowsUnderTheHeaderAreNotTheHeader(String rows) {
        Days.assertWhole(Rig.read(Days.text("Time,Flow (m3/h)|" + rows, hour -> ROW)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Exported by Tool v2.1.0(#77),",
                "48 rows selected.",
                "Page 1/1",
                "95th percentile,44|24h average,29",
                "2025-05-16 09:41,Exported by Tool",
                "Total,1032",
                "Printed 16/05/2025 09:41,",
                "14/05/2025 Total,516",
                ",1032",
                "(48 row(s) affected)",
                "© 2025 Tool 3.2,All rights reserved",
                "2025-05-14 Summe,516|Max,33,2025-05-13 17:00",
                "*** END ***",
                "2025,1032",
                "13/05/2025 - 14/05/2025,1032"
            })
    void aFooterIsPassedOver(String footer) {
        Days.assertWhole(
                Rig.read(Days.text("Time,Flow (m3/h)", hour -> hour + 1 < Days.HOURS ? ROW : ROW + "|" + footer)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{yyyy-MM-dd},Total,516", ",Summe,516", "Daily total,,516", "{yyyy-MM-dd},合計,516", ",,516"})
    void eachDayMayEndInItsTotal(String total) {
        Days.assertWhole(Rig.read(Days.text(
                "Date,Time,Flow (m3/h)", hour -> "{yyyy-MM-dd},{HH:mm},{v}" + (hour % 24 == 23 ? "|" + total : ""))));
    }

    @Test
    void aTotalMaySumTheColumnsOfTheDateToo() {
        Days.assertWhole(Rig.read(
                Days.text("Year,Month,Day,Hour,Flow (m3/h)", hour -> "{yyyy,M,d,H},{v}") + "\nTotal,240,648,552,1032"));
    }

    @Test
    void overflowMarksAreMissingAndNamed() {
        LoggerFile file =
                Rig.read(Days.text("Time,Flow (m3/h)", hour -> hour == 9 ? "{yyyy-MM-dd HH:mm},########" : ROW));
        Days.assertHolds(file.channels().getFirst(), hour -> hour == 9);
        Examples.assertSays("Widen the column", file.findings().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {"81,00,000.50~8100000.5", "1,01,84,500~10184500", "101,84,500.00~10184500", "١٢٫٥~12.5", "१२३~123"
            })
    void digitsOfOtherCountries(String cell, double value) {
        assertArrayEquals(
                new double[] {value},
                Examples.values(Rig.read("Time\tFlow\n2025-05-13 00:00\t" + cell)
                        .channels()
                        .getFirst()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "DMA,Time,Flow (m3/h)~101,T,{v}|102,T,{v*3}~101",
                "Time,Zone,Flow (m3/h)~T,1,{v}|T,2,{v*3}~1",
                "Time,Sector no.,Flow (m3/h)~T,1.1,{v}|T,1.10,{v*3}~1.1",
                "Zeit,Bezirk,Zufluss (m3/h)~T,007,{v}|T,7,{v*3}~007",
                "Time,Eneo,Flow (m3/h)~T,4,{v}|T,9,{v*3}~4",
                "District,DMA,Time,Flow (m3/h)~North,Hill,T,{v}|North,Vale,T,{v*3}~Hill",
                "Time,Eneo,Flow (m3/h)~T,Mlima,{v}|T,Bonde,{v*3}~Mlima",
                "Time,Zone,Flow (m3/h)~T,Hill,{v}|,Vale,{v*3}~Hill",
                "Time,101,102|,m3/h,m3/h~T,{v},{v*3}~101",
                "Zone,Time,Flow (m3/h)~Hill\u00a0Top,T,{v}|Vale,T,{v*3}~Hill Top",
                "Zone,Time,Flow (m3/h)~Hill\u202fTop\u200b,T,{v}|Vale,T,{v*3}~Hill Top",
                "Zone,Time,Flow (m3/h)~Ble\u0301,T,{v}|Vale,T,{v*3}~Blé"
            })
    void namesKeepTheirRowsApart(String header, String rows, String name) {
        List<LoggerChannel> channels = Rig.read(
                        Days.text(header, hour -> rows.replaceAll("\\bT,", "{yyyy-MM-dd HH:mm},")))
                .channels();
        assertEquals(
                List.of(48L, 48L),
                channels.stream().map(channel -> channel.summary().readings()).toList());
        assertEquals(
                name,
                channels.getFirst().zone().isEmpty()
                        ? channels.getFirst().name()
                        : channels.getFirst().zone());
        Days.assertHolds(channels.getFirst(), hour -> false);
    }

    @Test
    void aNameThatIsWrittenOnceHoldsForTheRowsBelow() {
        String text = Days.text("Zone,Time,Flow (m3/h)", hour -> (hour == 0 ? "Hill," : ",") + ROW)
                + Days.text("", hour -> (hour == 0 ? "Vale," : ",") + ROW);
        Map<String, List<LoggerChannel>> zones = Rig.read(text).byZone();
        assertEquals(Set.of("Hill", "Vale"), zones.keySet());
        Days.assertHolds(zones.get("Vale").getFirst(), hour -> false);
    }

    private static LoggerFile withThird(String name, int times) {
        return Rig.read(Days.text(
                "Zone,Time,Flow (m3/h)",
                hour -> "Hill," + ROW + "|Vale," + ROW + "|" + name + ",{yyyy-MM-dd HH:mm},{v*" + times + "}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total", "All zones", "GRAND TOTAL", "Summe", "Итого", "合計"})
    void aTotalIsNoZone(String name) {
        LoggerFile file = withThird(name, 2);
        assertEquals(Set.of("Hill", "Vale"), file.byZone().keySet());
        Examples.assertSays(
                "“" + name + "” seems to be the total", file.findings().toString());
    }

    @Test
    void aZoneThatOnlyAddsUpAsATotalIsKeptAndNamed() {
        LoggerFile file = withThird("Jumla", 2);
        assertEquals(3, file.byZone().size());
        Examples.assertSays(
                "“Jumla” equals the sum of the others", file.findings().toString());
        assertEquals(List.of(), withThird("All Saints", 3).findings());
    }

    @ParameterizedTest
    @CsvSource({"Total,2,2", "Total,3,3", "Total inflow,2,3"})
    void aColumnOfTotalsGoesOnlyWhereItIsTheSumAndHasNoRole(String name, int times, int channels) {
        assertEquals(
                channels,
                Rig.read(Days.text("Time,A (l/s),B (l/s)," + name + " (l/s)", hour -> ROW + ",{v},{v*" + times + "}"))
                        .channels()
                        .size());
    }

    @Test
    void aZoneIsOneInAnyCase() {
        Days.assertWhole(Rig.read(Days.text("Zone,Time,Flow (m3/h)", hour -> (hour == 5 ? "HILL," : "Hill,") + ROW)));
    }
}
