package org.nightline.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.nightline.core.language.Language;
import org.nightline.core.results.Axis;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.DisplayUnits;

class TicksTest {
    private static String label(Language language) {
        long time = LocalClock.seconds(LocalDateTime.of(2025, 9, 1, 0, 0));
        return language.call(() -> Ticks.label(Axis.TIME, time, DisplayUnits.METRIC));
    }

    @Test
    void daysAndMonthsAreNamedInTheReadersLanguage() {
        assertEquals("Mon 1 Sep 2025", label(Language.ENGLISH));
        assertEquals("lun. 1 sept. 2025", label(new Language(Locale.FRENCH, UnaryOperator.identity())));
    }
}
