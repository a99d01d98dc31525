package org.nightline.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.nightline.core.text.Message.msg;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.language.Language;
import org.nightline.core.language.Template;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

class MessageTest {
    private static final String BURSTS = "{zone} has {count, plural, one {# burst} other {# bursts}}.";
    private static final Map<String, String> CATALOGUE = Map.of(
            BURSTS,
            "Il y a {count, plural, one {# casse} other {# casses}} dans l''îlot {zone}.",
            "Burst",
            "Casse",
            "Kind",
            "Nature",
            "m³/day",
            "m³/jour");
    private static final Language FRENCH =
            new Language(Locale.FRENCH, english -> CATALOGUE.getOrDefault(english, english));

    @Test
    void oneMessageIsShownInEachReadersLanguage() {
        Message none = msg(BURSTS, "Hill", 0);
        assertEquals("Hill has 0 bursts.", none.text());
        // French takes the singular for zero, and this translation names the arguments in another order.
        assertEquals("Il y a 0 casse dans l'îlot Hill.", FRENCH.call(none::text));
        assertEquals("Hill has 0 bursts.", FRENCH.call(none::english));
        assertEquals("Hill has 1 burst.", msg(BURSTS, "Hill", 1).text());
        assertEquals("Hill has 1,200 bursts.", msg(BURSTS, "Hill", 1200).text());
    }

    @Test
    void aUsersTextIsNeitherTranslatedNorReadAsSyntax() {
        assertEquals("Burst", FRENCH.call(Message.verbatim("Burst")::text));
        assertEquals("'{count}' # has 2 bursts.", msg(BURSTS, "'{count}' #", 2).text());
    }

    @Test
    void argumentsKeepTheirTypesUntilTheyAreShown() {
        Message saving = DisplayUnits.METRIC.quantity(1520.6, Unit.DAILY_VOLUME);
        assertEquals("1,520 m³/day", saving.text());
        assertEquals("1\u00a0520 m³/jour", FRENCH.call(saving::text));
        assertEquals(
                "Row 2025 at 2026-03-14 02:30 is 0.5",
                msg("Row {row} at {time} is {value}", 2025, LocalDateTime.of(2026, 3, 14, 2, 30), 0.5)
                        .text());
    }

    @Test
    void listsFollowTheLanguage() {
        Message zones = Message.allOf(List.of("A", "B", "C"));
        assertEquals("A, B and C", zones.text());
        assertEquals("A, B et C", FRENCH.call(zones::text));
        assertEquals("A ou B", FRENCH.call(Message.anyOf(List.of("A", "B"))::text));
    }

    @Test
    void programsGetCodesAndPeopleGetWords() {
        Message burst = msg("Burst").coded("B");
        Table table = Table.of("events", msg("Events"), List.of(burst))
                .message("kind", msg("Kind"), kind -> kind)
                .build();
        Figure figure = Figure.text("kind", msg("Kind"), burst);
        FRENCH.run(() -> {
            var column = (Column.Texts) table.columns().getFirst();
            assertEquals("Nature", column.label());
            assertEquals(List.of("B"), column.values());
            assertEquals("Casse", column.texts(DisplayUnits.METRIC).apply(0));
            assertEquals(new Figure.Phrase("B"), figure.value());
            assertEquals("Casse", figure.format(DisplayUnits.METRIC));
        });
        assertEquals("Kind", table.columns().getFirst().label());
    }

    @Test
    void theShortFormOfAWarningLeavesOutItsAdvice() {
        Message warning = msg("It is late.").followedBy(msg("Check the clock.")).followedBy(Message.EMPTY);
        assertEquals("It is late. Check the clock.", warning.text());
        assertEquals("It is late.", warning.brief().text());
    }

    @Test
    void messagesThatReadTheSameAreEqual() {
        Message flow = msg("{flow}", DisplayUnits.METRIC.quantity(7.401, Unit.FLOW));
        Message same = msg("{flow}", DisplayUnits.METRIC.quantity(7.402, Unit.FLOW));
        assertEquals(flow, same);
        assertEquals(flow.hashCode(), FRENCH.call(same::hashCode));
        assertNotEquals(flow, msg("{flow}", DisplayUnits.METRIC.quantity(7.5, Unit.FLOW)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{a", "a}", "{}", "{a, plural, one {b}}", "{a, date}", "{a, select, other {b}", "'{a"})
    void aMalformedPatternIsRefused(String pattern) {
        assertThrows(IllegalArgumentException.class, () -> Template.parse(pattern));
    }

    @Test
    void aPlaceStaysApartFromWhatIsSaidOfIt() {
        Message placed = msg("Burst").at("a: b.csv");
        assertEquals("a: b.csv: Casse", FRENCH.call(placed::text));
        assertEquals(Optional.of(Message.verbatim("a: b.csv")), placed.place());
        assertEquals(msg("Burst"), placed.withoutPlace());
    }

    @Test
    void messagesHaveOnePatternWhereOnlyTheirNumbersAndNamesDiffer() {
        String trend = "{zone} {rose, select, true {rose} other {fell}} by {flow}.";
        Object key = msg(trend, "Hill", true, DisplayUnits.METRIC.quantity(1, Unit.FLOW))
                .patternKey();
        assertEquals(
                key,
                msg(trend, "Dale", true, DisplayUnits.METRIC.quantity(2, Unit.FLOW))
                        .patternKey());
        assertNotEquals(
                key,
                msg(trend, "Hill", false, DisplayUnits.METRIC.quantity(1, Unit.FLOW))
                        .patternKey());
        assertNotEquals(
                Message.verbatim("Dry").patternKey(), Message.verbatim("Wet").patternKey());
    }

    @Test
    void aReportLeavesOutInstructionsWhereverTheyLie() {
        Message stuck = msg("The meter is stuck.").followedByInstruction(msg("Click it."));
        Message caution = msg("Caution: {text}", stuck.at("Hill"));
        assertEquals("Caution: Hill: The meter is stuck. Click it.", caution.text());
        assertEquals("Caution: Hill: The meter is stuck.", caution.forReport().text());
        Message needed =
                msg("Enter a price.").inReports(msg("The price is not known.")).followedBy(stuck);
        assertEquals(
                "The price is not known. The meter is stuck.",
                needed.forReport().text());
        assertEquals("The price is not known.", needed.forReport().brief().text());
        assertEquals(
                Message.EMPTY,
                msg("Click it.").inReports(Message.EMPTY).at("Hill").forReport());
    }
}
