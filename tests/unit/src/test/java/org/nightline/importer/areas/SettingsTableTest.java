package org.nightline.importer.areas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Refusal;
import org.nightline.importer.sheet.HeldSheet;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableAnswers;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Tables of zones and audits give the figures that they mean. */
class SettingsTableTest {
    private static SettingsTable table(String tab, String text) {
        List<Line> lines = Sheet.of("table.csv", text.replace('|', '\n')).top(100);
        return SettingsTable.find(
                        new HeldSheet("table.csv", tab, ',', lines), Rig.CATALOG.settings(), TableAnswers.NONE)
                .orElseThrow();
    }

    private static List<String> rows(SettingsTable table) {
        return table.entries().stream()
                .filter(entry -> entry.fault().isEmpty())
                .map(entry ->
                        (entry.name() + " " + entry.year()).strip() + " " + new TreeMap<>(entry.values()).values())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Period (days),Water supplied (m³)~73,1000~5000",
                "Days in period,Water supplied (ML)~730,4~2000",
                "Months,Water supplied (m3)~3,1000~4000",
                "Duration (d),Water supplied (m3)~73,1000~5000",
                "Days of record,Water supplied (m3)~73,1000~5000",
                "日数,Water supplied (m3)~73,1000~5000",
                "Fraction of year,Water supplied (m3)~0.25,1000~4000",
                "Year,Water supplied (m3)~2025 Q1,1000~4000",
                "Year,Quarter,Water supplied (m3)~2025,3,1000~4000",
                "Period,Water supplied (m3)~Nov-Feb 2025,1000~3000",
                "From,To,Water supplied (m3)~2025-01-01,2025-03-14,1000~5000",
                "Start date,End date,Water supplied (m3)~01/01/2025,14/03/2025,1000~5000",
                "Period,Water supplied (m3)~Q2 2025,1000~4000",
                "Period,Water supplied (m3)~6 months,1000~2000",
                "Month,Water supplied (m3)~June 2025,300~3650",
                "Period,Water supplied (m3)~2024/25,1000~1000",
                "Period (days),Water supplied (m3)~366,1000~1000",
                "Period (days),Water supplied (m3/year)~73,1000~1000",
                "Period (days),Water supplied (m3/d)~73,10~3650",
                "Note,Water supplied (m3/quarter)~x,1000~4000",
                "Note,Water supplied (x1000 m3/year)~x,2~2000"
            })
    void anAuditsVolumesBecomeThoseOfAYear(String header, String cells, double yearly) {
        SettingsTable.AreaRow entry =
                table("", "System," + header + "|Alder," + cells).entries().getFirst();
        assertEquals("Alder", entry.name());
        assertEquals(yearly, Double.parseDouble(entry.values().get("waterSupplied")), 1e-6);
    }

    @Test
    void aPartOfAYearIsPointedOutAndAnUnknownOneRefused() {
        String remarks = table("", "System,Period,Water supplied (m3)|A,Q1 2025,5|A,Q2 2025,6|A,Dry season,7")
                .remarks()
                .toString();
        Examples.assertSays("2 audits do not cover exactly one year. The first is A (91 days)", remarks);
        Examples.assertSays("'Dry season' is not known", remarks);
    }

    @Test
    void meanCountsAreRounded() {
        assertEquals(
                List.of("A [5013, 1.5]", "B [812, 2]", "C [1409, 3]"),
                rows(
                        table(
                                "",
                                "System,Average number of service connections,Length of mains (km)|A,5012.5,1.5|B,812.333,2|C,1.409,3")));
    }

    @Test
    void aCountThatCouldBeFiveOrFiveThousandIsAQuestion() {
        List<Line> lines =
                List.of(new Line(1, List.of("System", "Service connections")), new Line(2, List.of("A", "5.000")));
        Examples.assertSays(
                "decimal comma or a decimal point",
                assertThrows(
                                Refusal.class,
                                () -> SettingsTable.find(
                                        new HeldSheet("table.xlsx", "", '\t', lines),
                                        Rig.CATALOG.settings(),
                                        TableAnswers.NONE))
                        .getMessage());
    }

    @Test
    void betweenSemicolonsAndWholeNumbersAPointGroupsACount() {
        assertEquals(
                List.of("Hill [3400, 1400]", "Vale [2000, 800]"),
                rows(SettingsTable.find(
                                Sheet.of("t.csv", "Zone;Population;Properties\nHill;3.400;1.400\nVale;2.000;800"),
                                Rig.CATALOG.settings(),
                                TableAnswers.NONE)
                        .orElseThrow()));
    }

    @Test
    void auditsOfOneNameAreAllKeptUnlessTheyAreTheSame() {
        SettingsTable table = table("", "System,Water supplied (m3)|A,1|A,2|A,1");
        assertEquals(List.of("A [1]", "A (row 3) [2]"), rows(table));
        Examples.assertSays("the name of an earlier one", table.remarks().toString());
    }

    @Test
    void aRowOfDashesIsNoZone() {
        assertEquals(List.of("Hill [7]"), rows(table("", "Zone,Population|,-|Hill,7")));
    }

    @Test
    void readingsWithSerialStampsAndATimeZoneAreNoTable() {
        assertEquals(
                Optional.empty(),
                SettingsTable.find(
                        Sheet.of("t.csv", "Read_Time,Timezone,Read\n45790.04,US/Central,5"),
                        Rig.CATALOG.settings(),
                        TableAnswers.NONE));
    }

    @Test
    void systemInputBesideExportsIsAQuestion() {
        SettingsTable table = table("", "System,System input volume (m3),Water exported (m3)|A,1200,200|B,900,0");
        assertEquals(List.of("B [0, 900]"), rows(table));
        Examples.assertSays(
                "whether its consumption includes the exports", table.remarks().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"All zones,22,2100", "Gesamt,1,1", "Jumla,21,2000"})
    void aTotalIsNoZone(String total) {
        assertEquals(
                List.of("Hill [1200, 12]", "Vale [800, 9]"),
                rows(table("", "Zone,Length of mains (km),Service connections|Hill,12,1200|Vale,9,800|" + total)));
    }

    @Test
    void numberedZonesAreNotMergedIntoTheirTown() {
        assertEquals(List.of("101 [5]", "102 [7]"), rows(table("", "DMA,Town,Population|101,Ashby,5|102,Ashby,7")));
    }

    @Test
    void numbersUnderAZonesHeaderNameItBetterThanAnUnknownColumn() {
        SettingsTable table = table("", "DMA,Depot,Homes served|11,E2,640|15,N1,380");
        assertEquals(List.of("11 [640]", "15 [380]"), rows(table));
        Examples.assertSays("not used: “Depot”", table.remarks().toString());
    }

    @Test
    void rowsWithoutNamesAreNumberedWithAWarning() {
        SettingsTable table = table("", "Population,Last survey|640,2024-03-14|380,2024-03-15");
        assertEquals(List.of("Row 2 [2024-03-14, 640]", "Row 3 [2024-03-15, 380]"), rows(table));
        Examples.assertSays("2 rows have no name", table.remarks().toString());
    }

    @Test
    void sheetsGiveMoreSystemsMoreColumnsOrMoreYears() {
        String volumes = "System,Water supplied (m3)|";
        assertEquals(
                List.of("A [7, 1]", "B [2]"),
                rows(SettingsTable.joined(List.of(
                                table("North", volumes + "A,1"),
                                table("South", volumes + "B,2"),
                                table("Pipes", "System,Length of mains (km)|A,7")))
                        .orElseThrow()));
        assertEquals(
                List.of("A 2024 [1]", "A 2025 [2]"),
                rows(SettingsTable.joined(List.of(table("2024", volumes + "A,1"), table("2025", volumes + "A,2")))
                        .orElseThrow()));
        assertEquals(
                List.of("A Draft [1]", "A Final [2]"),
                rows(SettingsTable.joined(List.of(table("Draft", volumes + "A,1"), table("Final", volumes + "A,2")))
                        .orElseThrow()));
    }

    @Test
    void anAuditMayRunDownItsSheet() {
        assertEquals(
                List.of("Alder [5000, 100, 2000]"),
                rows(table(
                        "Alder",
                        "Item,Value,Unit|Water supplied,2,ML|Length of mains,100,km|Service connections,5000,")));
        assertEquals(
                List.of("Alder 2024 [50, 1, 7]", "Alder 2025 [60, 2, 8]"),
                rows(
                        table(
                                "Alder",
                                "Water audit|,2024,2025|Water supplied (m3),7,8|Length of mains (km),1,2|Service connections,50,60")));
        assertEquals(
                List.of("A [50, 1, 7]", "B [60, 2, 8]"),
                rows(table(
                        "", "Input,A,B|Water supplied (m3),7,8|Length of mains (km),1,2|Service connections,50,60")));
    }
}
