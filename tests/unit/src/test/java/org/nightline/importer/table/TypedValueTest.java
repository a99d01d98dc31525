package org.nightline.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.DisplayUnits;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class TypedValueTest {
    private static Setting<?> setting(String key) {
        return Rig.CATALOG.setting(key).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                ".~mainsKm~1.250~1.25",
                ",~mainsKm~1,250~1.25",
                ",~mainsKm~1.5~1.5",
                ".~mainsKm~1,5~1.5",
                ",~mainsKm~1.250,5~1250.5",
                ",~population~1.200~1200",
                ".~population~1.200~1200",
                ".~connectionRepairCost~£1,200~1200",
                ",~connectionRepairCost~1.200 €~1200",
                ",~connectionRepairCost~R$ 1.200,50~1200.5",
                ",~waterCost~1,250~1.25",
                ",~exceptionalNightUse~Hospital:0,2~Hospital:0.2",
                ",~capitalCost~Valve:12.000; Chamber:500,5~Valve:12000,Chamber:500.5",
                ".~capitalCost~Valve:£900, Chamber:500~Valve:900,Chamber:500",
                ".~lastSurvey~14/03/2024~2024-03-14",
                ".~lastSurvey~14 Mar 2024~2024-03-14"
            })
    void aValueFollowsTheUsersFormat(char mark, String key, String typed, String stored) {
        assertEquals(stored, new TypedValue(mark).stored(setting(key), typed, DisplayUnits.METRIC));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                ".~mainsKm~1,250~1250 or 1.250",
                ",~mainsKm~1.250~1250 or 1,250",
                ".~connectionRepairCost~1.200~1200 or 1.2000",
                ",~connectionRepairCost~1,200~1200 or 1,2000",
                ".~lastSurvey~03/04/2024~ambiguous"
            })
    void aValueThatCouldBeTwoIsAQuestion(char mark, String key, String typed, String question) {
        Examples.assertSays(
                question,
                assertThrows(Refusal.class, () -> new TypedValue(mark).stored(setting(key), typed, DisplayUnits.METRIC))
                        .getMessage());
    }

    @Test
    void whatAFieldShowsIsReadBackUnchanged() {
        var random = new Random(7);
        for (int i = 0; i < 200; i++) {
            var format = new TypedValue(i % 2 == 0 ? '.' : ',');
            String first = TypedNumber.exact(random.nextInt(100_000) / 1000.0);
            String second = TypedNumber.exact(random.nextInt(100_000) / 1000.0);
            Map.of(
                            "mainsKm",
                            first,
                            "exceptionalNightUse",
                            "St. Mary 1.5:" + first + ",Mill:" + second,
                            "stages",
                            "A:1" + first + ":1" + second)
                    .forEach((key, stored) -> {
                        Setting<?> setting = setting(key);
                        String shown = format.shown(setting, setting.toShown(stored, DisplayUnits.METRIC));
                        assertEquals(stored, format.stored(setting, shown, DisplayUnits.METRIC), shown);
                    });
        }
    }
}
