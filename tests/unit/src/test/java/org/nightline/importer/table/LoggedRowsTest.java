package org.nightline.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.sheet.Sheet;
import org.nightline.tests.Rig;

class LoggedRowsTest {
    private static Optional<String> kindOf(int minutes, TableAnswers answers) {
        Sheet sheet = Sheet.of(
                "jobs.csv",
                Rig.rows("Zone,Repair", 30, minutes, i -> "Hill,Clamp").replace("Time", "Date"));
        return TableKinds.detector(Rig.CATALOG, Map.of())
                .propose(sheet, answers)
                .map(table -> table.kind().id());
    }

    @Test
    void rowsAtEvenStepsOfAnHourOrLessAreNoTableUnlessTheUserSaysSo() {
        assertTrue(kindOf(15, TableAnswers.NONE).isEmpty());
        assertEquals(Optional.of("jobs"), kindOf(15, TableAnswers.NONE.as(Optional.of("jobs"))));
        assertEquals(Optional.of("jobs"), kindOf(25 * 60 + 30, TableAnswers.NONE));
    }
}
