package org.nightline.core.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.table.TypedValue;
import org.nightline.tests.Rig;

class NotationTest {
    private static Language language(String tag) {
        return new Language(Locale.forLanguageTag(tag), UnaryOperator.identity());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "es    | 1.234.567 m³; 0,25; 12.000; 4,50; 2027; 04/03/2026",
                "es-MX | 1,234,567 m³; 0.25; 12,000; 4.50; 2027; 04/03/2026",
                "pt    | 1.234.567 m³; 0,25; 12.000; 4,50; 2027; 04/03/2026",
                "fr    | 1\u00a0234\u00a0567 m³; 0,25; 12\u00a0000; 4,50; 2027; 04/03/2026",
                "fr-CA | 1\u00a0234\u00a0567 m³; 0,25; 12\u00a0000; 4,50; 2027; 2026-03-04"
            })
    void numbersAndDatesFollowTheLanguage(String tag, String expected) {
        Message message = msg(
                "{volume}; {share}; {count, number}; {n1}; {year}; {day}",
                DisplayUnits.METRIC.quantity(1_234_567, Unit.VOLUME),
                0.25,
                12_000,
                Message.decimal(4.5, 2),
                DisplayUnits.METRIC.quantity(2027, Unit.CALENDAR_YEAR),
                LocalDate.of(2026, 3, 4));
        assertEquals(expected, language(tag).call(message::text));
        assertEquals("1,234,567 m³; 0.25; 12,000; 4.50; 2027; 2026-03-04", message.text());
    }

    @Test
    void aPercentSignStandsAsTheLanguageHasIt() {
        Message share = DisplayUnits.METRIC.quantity(38.2, Unit.PERCENT);
        assertEquals("38,2\u00a0%", language("fr").call(share::text));
        assertEquals("38,2%", language("pt").call(share::text));
        assertEquals("38.2%", share.text());
    }

    @Test
    void programsGetAMonthInItsIsoForm() {
        Message month = Message.date(YearMonth.of(2025, 2));
        assertEquals("févr. 2025", language("fr").call(month::text));
        assertEquals("2025-02", language("fr").call(month::code));
    }

    @Test
    void whatAFieldShowsIsStoredAgainAsItWas() {
        for (Setting<?> setting : Rig.CATALOG.settings()) {
            if (setting.kind() instanceof Amount amount && !amount.whole() && amount.min() < 1 && amount.max() > 2) {
                assertEquals("1.25", shownAndStored(setting, "1.25"), setting.key());
            }
        }
        Setting<?> curve = Rig.CATALOG.setting("flowCurve").orElseThrow();
        assertEquals(Rows.class, curve.kind().getClass());
        assertEquals(
                "20,5:30,25; 60:41,5",
                language("es").call(() -> curve.toShown("20.5:30.25,60:41.5", DisplayUnits.METRIC)));
        assertEquals("20.5:30.25,60:41.5", shownAndStored(curve, "20.5:30.25,60:41.5"));
    }

    private static String shownAndStored(Setting<?> setting, String stored) {
        return language("es").call(() -> {
            TypedValue format = TypedValue.ofUser();
            String shown = format.shown(setting, setting.toShown(stored, DisplayUnits.METRIC));
            return format.stored(setting, shown, DisplayUnits.METRIC);
        });
    }
}
