package org.nightline.importer.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Shape;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.map.MapRecords;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.place.ZoneFinder;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableAnswers;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

class LayerTablesTest {
    private static final Catalog CATALOG = new Catalog(List.of(), List.of());
    private static final String MAINS =
            "Pipe,Material,Diameter (in),Installation date,Length (ft),Zone,Status\nM1,CI,6,14/03/1962,1000,Hill,\nM2,PE,0,,500,Hill,\nM3,CI,4,1950,500,Hill,Abandoned\n";

    private final ProjectContent content = ProjectContent.empty("Town");

    private Placement.Target target = Placement.Target.ANY;

    private UtilityMap add(String name, String text, TableAnswers answers) {
        new Placement(content, target)
                .add(
                        ImportFile.examine(
                                name,
                                List.of(Sheet.of(name, text)),
                                TableKinds.detector(CATALOG, Map.of()),
                                ReadOptions.NONE,
                                answers,
                                Cancellation.NEVER),
                        Optional.empty(),
                        file -> file.read(Cancellation.NEVER));
        return MapRecords.of(content.project().getUtilities().getFirst()).open(content);
    }

    @Test
    void burstsFindMainsThatComeLaterAndNothingCountsTwice() {
        add("a.csv", "Pipe,Burst date\nM2,2020-01-05\nM1,2021-02-03\n", TableAnswers.NONE);
        add("a.csv", "Pipe,Burst date\nM1,2021-02-03\nM9,2022-02-03\n", TableAnswers.NONE);
        add("b.csv", MAINS, TableAnswers.NONE);
        UtilityMap map = add("c.csv", MAINS, TableAnswers.NONE);
        assertEquals(
                List.of(1, 0, -1),
                map.bursts().stream().map(burst -> burst.main().orElse(-1)).toList());
        assertEquals(152.4, map.mains().getFirst().diameter().orElseThrow(), 1e-9);
        assertEquals(OptionalInt.of(1962), map.mains().getFirst().laid());
        assertEquals(0.4572, Outline.zones(content.project()).getFirst().getMappedMainsKm(), 1e-9);
    }

    @Test
    void aCoordinateSystemIsAskedForAndNeverGuessed() {
        String bursts = "Burst date,X,Y\n2020-01-05,500000,0\n";
        for (TableAnswers answers :
                List.of(TableAnswers.NONE, TableAnswers.NONE.in("EPSG:4326"), TableAnswers.NONE.in("EPSG:999999"))) {
            assertEquals(
                    Optional.of(OpenQuestion.COORDINATE_SYSTEM),
                    OpenQuestion.of(assertThrows(Refusal.class, () -> add("a.csv", bursts, answers))
                            .finding()));
        }
        // The false easting of UTM zone 33 lies on 15° east.
        assertEquals(
                15,
                add("a.csv", bursts, TableAnswers.NONE.in("EPSG:32633"))
                        .bursts()
                        .getFirst()
                        .place()
                        .x(),
                1e-9);
    }

    @Test
    void aGroupedYearIsReadAndRowsOfUnitsOrTotalsAreNoBursts() {
        add("mains.csv", "Pipe,Material,Year laid,Length (m)\nM1,CI,\"1,962\",100\n", TableAnswers.NONE);
        UtilityMap map = add(
                "bursts.csv",
                "Burst id,Burst date,Cost,Longitude,Latitude\n,,$,-,-\nB1,2020-03-14,5,10.5,45.5\nB2,2020-04-14,5,10.5,45.5\nTotal,,10,21,91\n",
                TableAnswers.NONE);
        assertEquals(OptionalInt.of(1962), map.mains().getFirst().laid());
        assertEquals(List.of("B1", "B2"), map.bursts().stream().map(Burst::id).toList());
    }

    @Test
    void cancelledBurstsAreCountedInOneWarningAndTheRestExportWhereTheyAre() {
        String text =
                "Burst date,Longitude,Latitude,Status\n2020-01-05,-80.48,43.46,Done\n2020-02-05,-80.4,43.4,Cancelled\n2020-03-05,-80.4,43.4,Cancelled\n";
        var file = ImportFile.examine(
                "a.csv",
                List.of(Sheet.of("a.csv", text)),
                TableKinds.detector(CATALOG, Map.of()),
                ReadOptions.NONE,
                TableAnswers.NONE,
                Cancellation.NEVER);
        assertEquals(
                List.of("a.csv: 2 bursts are left out, because their status is Cancelled."),
                file.tables().getFirst().remarks().stream()
                        .map(remark -> remark.wording().text())
                        .toList());
        add("a.csv", text, TableAnswers.NONE);
        var utility = content.project().getUtilities().getFirst();
        var export = new LayerExport(
                utility, new Inputs.Context(content, CATALOG, UnitSystem.METRIC), List.of(), Cancellation.NEVER);
        String json = new String(export.layer(utility.getMapLayers().getFirst()), StandardCharsets.UTF_8);
        assertEquals(
                List.of("[[-80.48,43.46]]"),
                Pattern.compile("\\[\\[.*?]]")
                        .matcher(json)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void amongSeveralUtilitiesALayerGoesWhereItsZonesOrPlacesAreOrElseIsRefused() {
        Utility first = Outline.addUtility(content.project(), "First");
        Utility second = Outline.addUtility(content.project(), "Second");
        Zone hill = new ZoneFinder(content.project(), Optional.of("Second")).findOrAdd("Hill");
        new ZoneFinder(content.project(), Optional.of("First")).findOrAdd("Vale");
        new MapEdits(content.blocks(), second)
                .putOutlines("zones", Map.of(hill, Shape.area(10, 45, 11, 45, 11, 46, 10, 46)));
        add("mains.csv", MAINS + "M4,CI,4,1950,500,Moor,\n", TableAnswers.NONE);
        add("bursts.csv", "Burst date,Longitude,Latitude\n2020-01-05,10.5,45.5\n", TableAnswers.NONE);
        assertEquals(3, MapRecords.of(second).open(content).mains().size());
        assertEquals(1, MapRecords.of(second).open(content).bursts().size());
        assertEquals(
                List.of("Hill", "Moor"),
                second.getZones().stream().map(Zone::getName).toList());

        String elsewhere = "Burst date,Longitude,Latitude\n2020-01-05,20.5,45.5\n";
        for (String unclear : List.of(elsewhere, MAINS + "M4,CI,4,1950,500,Vale,\n")) {
            assertEquals(
                    Optional.of(OpenQuestion.UTILITY_OF_LAYER),
                    OpenQuestion.of(assertThrows(Refusal.class, () -> add("a.csv", unclear, TableAnswers.NONE))
                            .finding()));
        }
        assertEquals(List.of(), first.getMapLayers());
        target = new Placement.Target(Optional.of("First"), Optional.empty(), Optional.empty());
        add("a.csv", elsewhere, TableAnswers.NONE);
        assertEquals(1, MapRecords.of(first).open(content).bursts().size());
    }
}
