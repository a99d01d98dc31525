package org.nightline.importer.place;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.engine.project.Outline;
import org.nightline.model.Utility;

class ZoneFinderTest {
    private final Town town = new Town();
    private final Utility first = Outline.addUtility(town.project.model(), Outline.UNNAMED_UTILITY);

    private void importInto(String utility) {
        town.add(
                "hill.csv",
                Town.flows("Inflow (m3/h)", "5"),
                new Placement.Target(Optional.of(utility), Optional.of("Hill"), Optional.empty()));
    }

    private List<String> utilities() {
        return town.project.model().getUtilities().stream()
                .map(Utility::getName)
                .toList();
    }

    @Test
    void theEmptyUtilityOfANewProjectTakesTheNameThatAnImportGives() {
        importInto("Riverton");
        assertEquals(List.of("Riverton"), utilities());
        town.project.history().undo();
        assertEquals(List.of("Utility"), utilities());
    }

    @Test
    void aUtilityThatHoldsAnythingKeepsItsName() {
        first.getSettings().put("waterCost", "1");
        importInto("Riverton");
        assertEquals(List.of("Utility", "Riverton"), utilities());
    }
}
