package org.nightline.importer.areas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.HeaderMatcher;
import org.nightline.importer.table.ListTable;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableColumn;
import org.nightline.tests.PseudoLanguage;
import org.nightline.tests.Rig;

/** Users' tables that were written for a release still import, however the labels are reworded or translated. */
class ReleasedLabelsTest {
    private record Released(String key, String name, String choice) {}

    static Stream<Language> languages() {
        return Stream.of(Language.ENGLISH, PseudoLanguage.LANGUAGE);
    }

    private static List<Released> released(String kind) throws IOException {
        try (InputStream in = ReleasedLabelsTest.class.getResourceAsStream("/released-labels.tsv")) {
            List<Released> found = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .filter(cells -> cells[0].equals(kind))
                    .map(cells -> new Released(cells[1], cells[2], cells.length > 3 ? cells[3] : ""))
                    .toList();
            assertFalse(found.isEmpty());
            return found;
        }
    }

    private static Optional<String> keyOf(HeaderMatcher headers, String header) {
        return headers.column(header).map(TableColumn::key);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyReleasedHeaderNamesItsSetting(Language language) throws IOException {
        var headers = language.call(
                () -> AreaKind.of(Rig.CATALOG.settings()).getFirst().matcher());
        assertEquals(
                List.of(),
                released("header").stream()
                        .filter(each -> !keyOf(headers, each.name).equals(Optional.of(each.key)))
                        .toList(),
                "Add the released label to the setting's alsoCalled");
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everyReleasedChoiceIsRead(Language language) throws IOException {
        assertEquals(
                List.of(),
                released("choice").stream()
                        .filter(each -> !language.call(() -> stored(each)).equals(each.choice))
                        .toList(),
                "Add the released label to the choice's aliases");
    }

    private static String stored(Released choice) {
        try {
            return Rig.CATALOG.setting(choice.key).orElseThrow().toStored(choice.name, DisplayUnits.METRIC);
        } catch (Refusal refusal) {
            return refusal.getMessage();
        }
    }

    @ParameterizedTest
    @MethodSource("languages")
    @SuppressWarnings("unchecked")
    void theReleasedColumnsOfAStepTestAreRead(Language language) {
        var stages = (Setting<List<Rows.Row>>) Rig.CATALOG.setting("stages").orElseThrow();
        Sheet sheet = Sheet.of("steps.csv", "Stage,Inlet pressure (m),AZP pressure (m),Inflow (m³/h)\nOpen,60,50,20");
        assertEquals("Open:50:20", language.call(() -> ListTable.read(sheet, stages, ReadOptions.NONE)));
    }

    @Test
    void noNewLabelImportsAsAnotherSetting() throws IOException {
        var headers = AreaKind.of(Rig.CATALOG.settings()).getFirst().matcher();
        List<String> names = released("header").stream().map(Released::name).toList();
        assertEquals(
                List.of(),
                Rig.CATALOG.settings().stream()
                        .filter(setting -> !names.contains(setting.label()))
                        .filter(setting -> !keyOf(headers, setting.label())
                                .orElse(setting.key())
                                .equals(setting.key()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aHeaderMayBeInTheReadersLanguage(Language language) {
        var units = new DisplayUnits(UnitSystem.US, "");
        String label = language.call(
                () -> Rig.CATALOG.setting("waterSupplied").orElseThrow().label());
        SettingsTable table = language.call(() -> SettingsTable.find(
                        Sheet.of("audits.csv", "System," + units.heading(label, Unit.ANNUAL_VOLUME) + "\nAlder,2"),
                        Rig.CATALOG.settings(),
                        TableAnswers.NONE)
                .orElseThrow());
        // Two million US gallons.
        assertEquals(
                7570.82, Double.parseDouble(table.entries().getFirst().values().get("waterSupplied")), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Each connection", "Of each connection", "Each property", "Of each property"})
    void aReleasedLabelThatTwoSettingsSharedStillNamesNeither(String header) {
        assertEquals(
                Optional.empty(),
                keyOf(AreaKind.of(Rig.CATALOG.settings()).getFirst().matcher(), header));
    }

    @Test
    void aLabelWithAnAbbreviationMayHaveAUnitToo() {
        var headers = AreaKind.of(Rig.CATALOG.settings()).getFirst().matcher();
        assertEquals(Optional.of("nightPressure"), keyOf(headers, "Night pressure (AZNP) (m)"));
        assertEquals(Optional.of("nightPressure"), keyOf(headers, "Night pressure (m)"));
    }
}
