package org.nightline.nightflow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Recommendation;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Worked by hand, for a zone with a night use of 4 m³/h and a background of 1.6 m³/h at 50 m. */
class LeakDetectionRemedyTest {
    private static final String ZONE = "nightUse=4 mainsKm=10 connections=300 properties=300 ";
    private static final String PRICES =
            "setupCost=500 soundingCostPerKm=100 correlationCostPerKm=200 connectionRepairCost=700";

    private static Remedies offer(
            String settings, int days, IntToDoubleFunction nightFlow, IntToDoubleFunction pressure) {
        return Rig.zone(
                        settings,
                        Rig.rows(
                                "Inflow (m3/h),AZP (m)",
                                24 * days,
                                60,
                                hour -> (nightFlow.applyAsDouble(hour / 24) + (hour % 24 == 3 ? 0 : 5 + hour % 24))
                                        + "," + pressure.applyAsDouble(hour / 24)))
                .remedies(Cancellation.NEVER)
                .get("nightflow");
    }

    @Test
    void theSavingLiesBetweenTheBestWeekAndNoExcess() {
        // The excess is 6, then 2 for a week, with one night of none, and at the end 10.
        Remedies offer =
                offer(ZONE + PRICES, 30, day -> day == 12 ? 5.6 : day < 10 ? 11.6 : day < 17 ? 7.6 : 15.6, day -> 50);
        Remedy repair = offer.list().getFirst();
        assertEquals(8 * 24, repair.saving().low(), 1e-4);
        assertEquals(9 * 24, repair.saving().likely(), 1e-4);
        assertEquals(10 * 24, repair.saving().high(), 1e-4);
        assertEquals(11.6 * 24, offer.leakage().orElseThrow(), 1e-4);
        // 500 + 10 × (100 + 40) × 1.15, and 9 ÷ 1.6 bursts.
        assertEquals(2110 + 700 * 5.625, repair.capitalCost().orElseThrow(), 1e-3);
        assertEquals(2, repair.lifeYears());
    }

    @Test
    void eachNightCountsAtItsOwnPressureAndLowIsAtMostHigh() {
        // At 72 m the background is 1.6 × 1.728, and a burst 1.6 × 1.2. Before that the excess is −1.
        Remedy repair = offer(
                        ZONE + PRICES + " recoverablePercent=10",
                        30,
                        day -> day < 20 ? 4.6 : 4 + 2.7648 + 3.84,
                        day -> day < 20 ? 50 : 72)
                .list()
                .getFirst();
        assertEquals(3.84 * 24, repair.saving().low(), 1e-4);
        assertEquals(repair.saving().low(), repair.saving().high());
        assertEquals(2110 + 2 * 700, repair.capitalCost().orElseThrow(), 1e-2);
    }

    @Test
    void noPriceIsInventedAndAZoneWithNoExcessHasNoRemedy() {
        Remedy repair = offer(ZONE, 3, day -> 10.6, day -> 50).list().getFirst();
        assertEquals(
                List.of("soundingCostPerKm", "connectionRepairCost"),
                repair.lacks().stream().map(lack -> lack.input().orElseThrow()).toList());
        assertTrue(repair.capitalCost().isEmpty() && repair.caveats().getFirst().startsWith("Only 3 nights"));
        assertEquals(2.5 * 24, repair.saving().likely(), 1e-4);
        assertEquals(List.of(), offer(ZONE + PRICES, 8, day -> 5, day -> 50).list());
    }

    @Test
    void anImpossibleUseOrAWrongUnitPutsTheZoneInDoubt() {
        assertEquals(
                List.of("implied use"),
                offer(ZONE + "population=100", 8, day -> 10, day -> 50).doubts().stream()
                        .map(doubt -> doubt.topicMessage().code())
                        .toList());
        assertEquals(
                List.of("unit"),
                offer(ZONE, 8, day -> 10, day -> 4.9).doubts().stream()
                        .map(doubt -> doubt.topicMessage().code())
                        .toList());
    }

    @Test
    void theEvidenceTellsTheBestWeekAndTheLikelySaving() {
        Recommendation.Passage evidence = offer(ZONE + PRICES, 30, day -> day < 10 ? 7.6 : 15.6, day -> 50)
                .list()
                .getFirst()
                .evidence()
                .orElseThrow();
        Examples.assertSays(
                "the excess was 2.00 m³/h, which shows that a reduction of 8.00 m³/h is achievable. The plan assumes that a survey recovers 9.00 m³/h. With an hour-day factor of 24.0, this is 216 m³/day",
                evidence.paragraphs().getFirst());
        // A burst of 1.6 m³/h costs 700. The known burst is 8 m³/h, and the further flows are 0, 1 and 2 m³/h.
        Examples.assertSays(
                "The repair of the known burst costs 3,500.",
                evidence.paragraphs().getLast());
        Examples.assertSays(
                "equivalent to 0.6 service-pipe bursts. These repairs would cost 0 in the low case and 875 in the high case.",
                evidence.paragraphs().getLast());
        Doubles medians = evidence.charts().getFirst().traces().getLast().y();
        // A median needs seven nights, and turns on the fourth at the new level.
        assertArrayEquals(
                new double[] {Double.NaN, 2, 2, 10},
                IntStream.of(5, 6, 12, 13).mapToDouble(medians::get).toArray(),
                1e-4);
    }

    @Test
    void aRateByLengthNeedsTheLengthAndWhatIsLeftOutIsSaid() {
        String priced = "nightUse=4 connectionRepairCost=700 ";
        assertEquals(
                Optional.of("mainsKm"),
                offer(priced + "soundingCostPerKm=100", 30, day -> 10, day -> 50)
                        .list()
                        .getFirst()
                        .lacks()
                        .getFirst()
                        .input());
        // One sum for the survey needs no length. The excess of 6 is likely to be halved: 3 ÷ 1.6 bursts.
        Remedies lump = offer(priced + "setupCost=500", 30, day -> 10, day -> 50);
        assertEquals(500 + 700 * 1.875, lump.list().getFirst().capitalCost().orElseThrow(), 1e-3);
        assertEquals(List.of(), lump.list().getFirst().caveats());
        assertTrue(lump.caveats().stream()
                .anyMatch(caveat -> caveat.startsWith("No value is given for “Length of mains”")));
        assertEquals(
                List.of("No value is given for “Correlation cost”, so the cost of the survey is understated."),
                offer(priced + "mainsKm=10 soundingCostPerKm=100", 30, day -> 10, day -> 50)
                        .list()
                        .getFirst()
                        .caveats());
    }

    @Test
    void aRiseInUseSinceTheBestWeekAndALargeShareOfLeakageAreCaveats() {
        // From day 40, 6 m³/h are drawn from 22:00 to 06:00 alone. That is too long ago to count as seasonal.
        String readings = Rig.rows(
                "Inflow (m3/h),AZP (m)",
                24 * 140,
                60,
                hour -> 30 + (hour % 24 == 3 ? 0 : 1 + 0.01 * (hour * 7 % 13))
                        + (hour % 24 > 6 && hour % 24 < 22 ? 8 : hour >= 24 * 40 ? 6 : 0) + ",50");
        String sizes = "population=1000 mainsKm=10 connections=300 properties=300 " + PRICES;
        List<String> caveats = Rig.zone(sizes, readings)
                .remedies(Cancellation.NEVER)
                .get("nightflow")
                .list()
                .getFirst()
                .caveats();
        assertEquals(2, caveats.size(), caveats.toString());
        assertTrue(
                caveats.getFirst()
                        .matches(
                                "Night use has risen by (5\\.9|6\\.0)\\d m³/h since the week of the lowest achieved MNF, so up to 14\\d m³/day of the saving may be consumption.*"),
                caveats.getFirst());
        Examples.assertSays("More than half of the inflow is counted as leakage", caveats.getLast());
        assertEquals(
                1,
                Rig.zone(sizes + " exceptionalNightUse=0", readings)
                        .remedies(Cancellation.NEVER)
                        .get("nightflow")
                        .list()
                        .getFirst()
                        .caveats()
                        .size());
    }

    @Test
    void aKnownBurstIsCostedAsOneRepairWithOrWithoutASurvey() {
        String prices = ZONE + PRICES + " waterCost=0.5 mainsRepairCost=2200";
        List<Remedy> main =
                offer(prices, 30, day -> day < 10 ? 7.6 : 15.6, day -> 50).list();
        assertEquals(List.of("repair", "burst"), main.stream().map(Remedy::id).toList());
        // The survey also finds half of the older excess of 2.
        assertEquals(2110 + 2200 + 700 / 1.6, main.getFirst().capitalCost().orElseThrow(), 1e-2);
        assertEquals(2200, main.getLast().capitalCost().orElseThrow());
        assertEquals(8 * 24, main.getLast().saving().likely(), 1e-3);
        Remedy small = offer(prices, 30, day -> day < 10 ? 7.6 : 10.6, day -> 50)
                .list()
                .getLast();
        assertEquals(700, small.capitalCost().orElseThrow());
    }

    @Test
    void aBurstOfTwoNightsCountsBeforeTheMedianShowsIt() {
        Remedies offer = offer(ZONE + PRICES, 30, day -> day < 28 ? 5.5 : 8.5, day -> 50);
        assertEquals(List.of("burst"), offer.list().stream().map(Remedy::id).toList());
        assertEquals(3 * 24, offer.list().getFirst().saving().likely(), 1e-3);
        assertEquals(4.5 * 24, offer.leakage().orElseThrow(), 1e-3);
        Examples.assertSays("not yet certain", offer.list().getFirst().caveats().getFirst());
    }

    @Test
    void aSurveyThatReturnsItsCostTenfoldIsTheOnlyOption() {
        // Half of the older excess of 20 is worth 175,200 in two years, and costs 2,110 + 4,375.
        assertEquals(
                1,
                offer(ZONE + PRICES + " waterCost=1", 30, day -> day < 10 ? 25.6 : 33.6, day -> 50)
                        .list()
                        .size());
    }
}
