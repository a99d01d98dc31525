package org.nightline.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.importer.areas.AreaKind;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.sheet.Sheet;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Any table comes in by a mapping of its columns, which the user can correct. */
class TableMappingTest {
    @TempDir
    Path folder;

    private Path project() {
        return folder.resolve("p.nightline");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    /** Returns all that an import prints. */
    private String run(Object... arguments) {
        var done = Rig.command(Stream.concat(Stream.of("import", project()), Stream.of(arguments))
                .toArray());
        return (done.out() + done.err()).replaceAll("\\s+", " ");
    }

    private Zone zone(String name) {
        return Outline.named(Outline.zones(ProjectFile.open(project()).content().project()), name)
                .orElseThrow();
    }

    private Map<String, String> settings(String zone) {
        return Map.copyOf(zone(zone).getSettings().map());
    }

    private static String kindOf(String text) {
        return TableKinds.detector(Rig.CATALOG, Map.of())
                .propose(Sheet.of("t.csv", text.replace('|', '\n')), TableAnswers.NONE)
                .map(table -> table.kind().id())
                .orElse(TableAnswers.READINGS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DMA name,Residents,No. of connections,Miles of water mains,Avg pressure (bar)|Hill,3000,900,7.767139902966675,4",
                "Sector;Población;Nº de acometidas;Longitud de red (km);Presión media (bar)|Hill;3.000;900;12,5;4",
                "Setor;População atendida;Ligações;Extensão da rede (m);Pressão média (kPa)|Hill;3000;900;12500;400",
                "Secteur;Nombre d'habitants;Nombre de branchements;Linéaire de réseau en km;Pression moyenne (bars)|Hill;3 000;900;12,5;4"
            })
    void headersAreKnownInFourLanguages(String text) throws IOException {
        assertFalse(run(file("zones.csv", text)).contains("not used"));
        Map<String, String> values = settings("Hill");
        assertEquals("3000 900", values.get("population") + " " + values.get("connections"));
        assertEquals(12.5, Double.parseDouble(values.get("mainsKm")), 1e-9);
        // 400 kPa over 9.80665.
        assertEquals(40.79, Double.parseDouble(values.get("averagePressure")), 0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "Consumo facturado medido,billedMetered",
        "Consumo facturado no medido,billedUnmetered",
        "Consumo no facturado medido,unbilledMetered",
        "Consumo no autorizado,theft",
        "Consumo autorizado,authorisedConsumption",
        "Consumo não faturado não medido,unbilledUnmetered",
        "Consommation non facturée mesurée,unbilledMetered",
        "Clientes no domésticos,nonResidentialProperties",
        "No. de clientes,properties"
    })
    void aNegationIsNeverPassedOver(String header, String key) {
        assertEquals(
                Optional.of(key),
                AreaKind.of(Rig.CATALOG.settings())
                        .getFirst()
                        .matcher()
                        .column(header)
                        .map(TableColumn::key));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "jobs~Work order,DMA,Completed,Leak flow (l/s)|W1,Hill,13/07/2025 10:30,0.4|W2,Hill,30/01/2026 14:00,1.2",
                "jobs~DMA,Date|204,17/06/2025|204,23/01/2026|311,14/02/2026",
                "jobs~Sector;Fecha de reparación;Caudal estimado (l/s);Longitud (m)|Norte;13/07/2025;0,4;2|Sur;30/01/2026;1,2;3",
                "jobs~Setor;Data;Vazão (l/s);Descrição|A;13/07/2025;0,4;ramal|B;30/01/2026;1,2;rede|A;02/02/2026;1;cavalete",
                "jobs~Secteur;Date;Débit de fuite (m3/h)|A;13/07/2025;0,4|B;30/01/2026;1,2|A;02/02/2026;1",
                "jobs~Job,Zone,Date,Flow (l/s),Pressure (m)|J1,A,2025-03-01,1,40|J2,A,2025-03-02,2,41|J3,B,2025-03-03,1,38",
                "readings~Date,DMA|2025-03-14 02:00,12|2025-03-14 02:15,13|2025-03-14 02:30,12",
                "readings~Date,Zone,Job,Flow (l/s)|2025-03-14 02:00,A,Survey,12|2025-03-14 02:15,A,Survey,13|2025-03-14 02:30,A,Survey,12",
                "readings~Date,Description,Value|2025-03-14 02:00,Inlet pressure,12|2025-03-14 02:03,Flow,13|2025-03-14 02:19,AZP,12",
                "readings~Fecha,Presión (m),Caudal (l/s),Clientes|2025-03-14 02:00,40,12,900|2025-03-14 02:15,40,13,900",
                "meters~Contador;Zona de destino;Zona de origen|M1;A;B",
                "audits~Sistema;Volumen suministrado (m3)|A;5"
            })
    void repairsAreToldFromReadings(String kind, String text) {
        assertEquals(kind, kindOf(text));
    }

    @Test
    void anAnswerMapsAnyColumnAndIsRemembered() throws IOException {
        String header = "Patch,Souls,Pipework,Depot|";
        Examples.assertSays("“Souls”", run(file("a.csv", header + "Hill,3000,10,East")));
        Examples.assertSays(
                "not used: “Depot”",
                run(
                        folder.resolve("a.csv"),
                        "--as",
                        "zones",
                        "--column",
                        "Souls=population",
                        "--column",
                        "3=mainsKm (miles)"));
        Examples.assertSays("in the same way as the last one", run(file("b.csv", header + "Vale,2000,5,West")));
        assertEquals(Map.of("population", "2000", "mainsKm", "8.04672"), settings("Vale"));
    }

    @Test
    void aWrongAnswerIsRefusedAndAnAssumedUnitIsSaid() throws IOException {
        Path zones = file("a.csv", "Zone,Population,Pipework|Hill,3000,10");
        Examples.assertSays("The nearest key is 'mainsKm'", run(zones, "--column", "Pipework=mainKm"));
        Examples.assertSays("No column is named “Pipes”", run(zones, "--column", "Pipes=mainsKm"));
        Examples.assertSays("--as takes one of: readings", run(zones, "--as", "pipes"));
        Examples.assertSays("No column was found for “Date of repair” (date)", run(zones, "--as", "jobs"));
        Examples.assertSays(
                "has no unit, so it is read as “Length of mains (km)”", run(zones, "--column", "Pipework=mainsKm"));
    }

    @Test
    void twoColumnsForOneSettingAreAQuestion() throws IOException {
        Path zones = file("a.csv", "Zone,Customers,Dwellings|Hill,900,800");
        Examples.assertSays("“Customers” and “Dwellings”", run(zones));
        run(zones, "--column", "Customers=ignored");
        assertEquals(Map.of("properties", "800"), settings("Hill"));
    }

    @Test
    void aTableCanBeTakenAsReadings() throws IOException {
        String header = "Date,Population,Inflow (l/s)|";
        run(
                file("hill.csv", header + "2026-03-14 00:00,900,5|2026-03-14 01:00,900,6"),
                "--as",
                "readings",
                "--column",
                "Population=ignored");
        run(file("vale.csv", header + "2026-03-14 00:00,700,5|2026-03-14 01:00,700,6"));
        assertEquals(1, zone("vale").getCampaigns().size());
    }

    @Test
    void aCellThatCannotBeReadLeavesTheRestOfItsRow() throws IOException {
        String said = run(
                file(
                        "a.csv",
                        "Zone,Population,Properties,Last survey,Cost of the installation|Hill,many,#REF!,14/03/2024,\"£12,000\"|Vale,-5,800,2024-04-01T00:00,EUR 900"));
        Examples.assertSays("'many' is not a number", said);
        Examples.assertSays("'#REF!' is not a number", said);
        assertEquals(Map.of("lastSurvey", "2024-03-14", "capitalCost", "12000"), settings("Hill"));
        assertEquals(Map.of("properties", "800", "lastSurvey", "2024-04-01", "capitalCost", "900"), settings("Vale"));
    }

    @Test
    void costsAndListsFollowTheTablesDecimalMark() throws IOException {
        run(
                file(
                        "a.csv",
                        "Zone;Length of mains (km);Cost of the installation;Large night users (m3/h)|Hill;10,5;120.000;\"Mill:2,500; Spa:1\""));
        assertEquals(
                Map.of("mainsKm", "10.5", "capitalCost", "120000", "exceptionalNightUse", "Mill:2.5,Spa:1"),
                settings("Hill"));
        Examples.assertSays("--decimal", run(file("b.csv", "Zone,Cost of the installation|Vale,120.000")));
        Examples.assertSays("--decimal", run(file("c.csv", "Zone;Length of mains (km)|A;1,5|B;2.5|C;1,250")));
    }

    @Test
    void groupedCountsPutOtherNumbersInDoubt() throws IOException {
        Examples.assertSays(
                "'12.500' is ambiguous",
                run(file("a.txt", "Zone\tPopulation\tLength of mains (m)|Hill\t3.100\t12.500")));
    }

    @Test
    void theMeanLengthOfAServicePipeIsNotTheirTotal() throws IOException {
        Examples.assertSays(
                "not used: “Average length of service pipes (m)”",
                run(file("a.csv", "Zone,Average length of mains (km),Average length of service pipes (m)|Hill,12,8")));
        assertEquals(Map.of("mainsKm", "12"), settings("Hill"));
    }

    @Test
    void filesWithTheSameColumnsKeepTheirOwnUnits() throws IOException {
        String rows = "datetime,id,mean|2026-03-14 00:00,A,5|2026-03-14 01:00,A,6";
        run(file("flow.csv", rows), file("pressure.csv", rows), "--unit", "l/s", "--unit", "m");
        run(file("old flow.csv", rows), "--unit", "m3/h");
        run(file("old pressure.csv", rows));
        assertEquals(
                List.of(true, false, true, false),
                Stream.of("flow", "pressure", "old flow", "old pressure")
                        .map(name -> Corrections.isFlow(zone(name)
                                .getCampaigns()
                                .getFirst()
                                .getChannels()
                                .getFirst()))
                        .toList());
    }

    @Test
    void pricesAndABudgetGoToTheUtility() throws IOException {
        String said = run(
                file("a.csv", "Zone,Population|Hill,3000"),
                "--set",
                "waterCost=1",
                "--set",
                "budget=50,000",
                "--set",
                "n1=1.2",
                "--set",
                "connectionRepairCost=1.200");
        Examples.assertSays("If the point separates thousands, write it as 1200", said);
        run(file("b.csv", "Zone,Population|Vale,2000"), "--set", "waterCost=2");
        assertEquals(
                Map.of("waterCost", "1", "budget", "50000", "connectionRepairCost", "1.2"),
                Map.copyOf(zone("Hill").getUtility().getSettings().map()));
        assertEquals(Map.of("population", "3000", "n1", "1.2"), settings("Hill"));
        assertEquals(Map.of("population", "2000", "waterCost", "2"), settings("Vale"));
    }

    @Test
    void aSettingWithNoEffectIsPointedOut() throws IOException {
        Examples.assertSays(
                "--set inletElevation has no effect",
                run(file("a.csv", "System,Population|Town,3000"), "--set", "inletElevation=40"));
        Path flows = file("hill.csv", Rig.rows("Inflow (m3/h)", 72, 60, i -> 10 + i % 24));
        String said = Rig.command("run", "nightflow", flows, "--set", "population=3000", "--set", "inletElevation=40")
                .out();
        assertTrue(said.contains("--set inletElevation has no effect") && !said.contains("--set population"), said);
    }
}
