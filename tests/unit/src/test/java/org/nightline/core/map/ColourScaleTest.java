package org.nightline.core.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

class ColourScaleTest {
    private static ColourScale of(double... values) {
        return ColourScale.sequential(DoubleStream.of(values), Unit.FLOW, DisplayUnits.METRIC);
    }

    private static List<String> labels(ColourScale scale) {
        return scale.styles(Shape.Form.AREA).stream()
                .skip(1)
                .map(style -> style.label().text())
                .toList();
    }

    @Test
    void limitsAreRoundAndAValueOnOneIsInTheClassAbove() {
        ColourScale scale = of(0.12, 0.3, 0.47, Double.NaN);
        assertEquals(List.of("Under 0.2", "0.2 to 0.3", "0.3 to 0.4", "0.4 or more"), labels(scale));
        assertEquals(
                List.of(0, 1, 3, 4),
                DoubleStream.of(Double.NaN, 0.12, 0.3, 9)
                        .mapToObj(scale::classOf)
                        .toList());
    }

    @Test
    void limitsAreRoundInTheUsersUnits() {
        // From 32.8 ft to 131.2 ft.
        var scale = ColourScale.sequential(DoubleStream.of(10, 40), Unit.HEIGHT, new DisplayUnits(UnitSystem.US, ""));
        assertEquals("Under 40", labels(scale).getFirst());
        assertEquals(List.of(1, 2), List.of(scale.classOf(12.1), scale.classOf(12.3)));
    }

    @Test
    void oneLargeValueDoesNotPutAllTheRestInOneClass() {
        assertEquals(
                List.of("Under 3", "3 to 5", "5 to 7", "7 to 9", "9 or more"),
                labels(of(1, 2, 3, 4, 5, 6, 7, 8, 9, 900)));
    }

    @Test
    void equalValuesAreOneClass() {
        assertEquals(List.of("12.5"), labels(of(12.5, 12.5)));
        assertEquals(1, of(0, 0).classOf(0));
        assertEquals(0, of().classOf(Double.NaN));
    }

    @Test
    void aDivergingScaleHasNothingInTheMiddle() {
        var scale = ColourScale.diverging(DoubleStream.of(-14, 0, 3), Unit.FLOW, DisplayUnits.METRIC);
        assertEquals(List.of("Under −5", "−5 to −1", "−1 to 1", "1 to 5", "5 or more"), labels(scale));
    }

    @Test
    void theClassesAreInOrderOfLightnessInBothThemes() {
        for (Shape.Form form : List.of(Shape.Form.AREA, Shape.Form.LINE)) {
            List<MapStyle> styles = ColourScale.withLimits(Unit.FLOW, DisplayUnits.METRIC, 1, 2, 3, 4)
                    .styles(form);
            for (int i = 2; i < styles.size(); i++) {
                double step = luma(styles.get(i).rgb()) - luma(styles.get(i - 1).rgb());
                assertTrue((form == Shape.Form.AREA ? -step : step) > 8, form + " " + i);
                assertTrue(
                        luma(styles.get(i).darkRgb()) - luma(styles.get(i - 1).darkRgb()) > 8, form + " " + i);
            }
        }
    }

    private static double luma(int rgb) {
        return 0.2126 * (rgb >> 16) + 0.7152 * (rgb >> 8 & 0xFF) + 0.0722 * (rgb & 0xFF);
    }

    @Test
    void theLimitsOfRoughEstimatesAreToldApart() {
        var scale = ColourScale.sequential(DoubleStream.of(1205, 1245), Unit.FLOW.significant(2), DisplayUnits.METRIC);
        assertEquals("1,210 to 1,220", labels(scale).get(1));
    }
}
