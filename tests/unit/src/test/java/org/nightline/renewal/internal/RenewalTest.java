package org.nightline.renewal.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.tests.Examples.assertSays;
import static org.nightline.tests.Examples.assertWarns;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedy;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.tests.Rig;

class RenewalTest {
    /** Eight years of 365.25 days. */
    private static final String RECORD = "recordFrom=2013 recordTo=2020 ";

    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Utility");
    private final List<Main> mains = new ArrayList<>();
    private final List<Burst> bursts = new ArrayList<>();

    private void main(String id, String material, int laid, double km, Shape line, int... burstYears) {
        mains.add(new Main(id, material, OptionalDouble.of(100), OptionalInt.of(laid), km, line, List.of()));
        for (int i = 0; i < burstYears.length; i++) {
            bursts.add(Burst.on(LocalDate.of(burstYears[i], 3, 1).plusDays(i), Shape.NONE, id));
        }
    }

    private static int[] eachYear(int count) {
        int[] years = new int[8 * count];
        java.util.Arrays.setAll(years, i -> 2013 + i % 8);
        return years;
    }

    private Inputs inputs(String settings) {
        var edits = new MapEdits(content.blocks(), utility);
        edits.putMains("mains", mains);
        edits.putBursts("bursts", bursts);
        Outline.set(utility, Rig.settings(settings));
        return Inputs.of(utility, Rig.context(content));
    }

    @Test
    void ratesAreDrawnTowardsThoseOfTheMaterialAndTheNetwork() {
        main("A", "CI", 1950, 1, Shape.NONE, eachYear(4));
        main("B", "PE", 1990, 9, Shape.NONE, eachYear(1));
        Result result = Rig.run("renewal", inputs(RECORD));
        // The network has 40 bursts in 80 km·years. Cast iron has 35 ÷ (8 + 3/0.5) = 2.5, and its cohort 35 ÷ (8 +
        // 3/2.5).
        // Plastic has 11 ÷ (72 + 6), and its cohort 11 ÷ (72 + 3 × 78/11). With one main in each cohort, the shape is
        // large.
        assertArrayEquals(
                new double[] {35 / 9.2, 9 * 11 / (72 + 234 / 11.0)},
                Rig.numbers(result, "pipes", "expectedBursts"),
                0.01);
        assertEquals(4.87, Rig.figure(result, "expectedBursts"), 0.02);
        assertEquals(50, Rig.figure(result, "burstRate"), 1e-9);
        assertEquals(40, Rig.figure(result, "bursts"));
        assertEquals(10, Rig.figure(result, "mainsKm"), 1e-9);
        // The record is long enough to test only on its last year, in which the worst tenth, main A, had four of five
        // bursts.
        assertEquals(80, Rig.figure(result, "burstsCaught"), 1e-6);
    }

    @Test
    void theShapeOfAKnownDistributionIsFound() {
        var random = new Random(7);
        for (int i = 0; i < 4000; i++) {
            // An exponential spread of rates is a negative binomial of shape 1.
            double yearly = -0.2 * Math.log(1 - random.nextDouble());
            main(
                    "M" + i,
                    "CI",
                    1950,
                    1,
                    Shape.NONE,
                    random.ints(8 * 50, 0, 1_000_000)
                            .filter(draw -> draw < yearly / 50 * 1e6)
                            .map(draw -> 2013 + draw % 8)
                            .toArray());
        }
        assertEquals(1, new BurstForecast(BurstRecord.of(inputs(RECORD)).orElseThrow()).shape, 0.1);
    }

    @Test
    void strayEarlyBurstsAndThoseOfAPredecessorDoNotCount() {
        main("A", "CI", 1950, 1, Shape.NONE, eachYear(8));
        main("Stray", "CI", 1950, 1, Shape.NONE, 1990, 1994, 1998, 2001, 2003, 2005, 2007, 2008, 2009, 2010);
        main("New", "PE", 2016, 2, Shape.NONE, 2014, 2016, 2018);
        BurstRecord record = BurstRecord.of(inputs("recordTo=2020")).orElseThrow();
        assertEquals(2013, record.from().getYear());
        assertArrayEquals(new int[] {64, 0, 1}, record.counts());
        assertEquals(2 * 4, record.exposures()[2], 1e-9);
    }

    @Test
    void aRegisterWithoutBurstsSaysThatThereAreNone() {
        main("A", "CI", 1950, 1, Shape.NONE, eachYear(0));
        assertWarns("No bursts are on record", Rig.run("renewal", inputs("")));
    }

    @Test
    void tooFewBurstsRankNothingButKeepTheRows() {
        main("A", "CI", 1950, 1, Shape.NONE, eachYear(3));
        Result result = Rig.run("renewal", inputs(""));
        assertWarns("Only 24 bursts are on record", result);
        assertArrayEquals(new double[] {Double.NaN}, Rig.numbers(result, "pipes", "expectedBursts"));
        assertTrue(result.figure("expectedBursts").isEmpty());
    }

    @Test
    void mainsThatTieShareTheirBurstsByLength() {
        double[] caught = new double[101];
        BackTest.addCaught(caught, new double[] {1, 3}, new int[] {0, 1}, new int[] {8, 0}, main -> 1);
        assertArrayEquals(new double[] {0, 2, 8}, new double[] {caught[0], caught[25], caught[100]}, 1e-9);
    }

    @Test
    void neighboursFormASchemeThatThePlanWeighs() {
        Zone zone = Outline.addZone(utility, "Hill");
        new MapEdits(content.blocks(), utility)
                .putOutlines("zones", Map.of(zone, Shape.area(-1, -1, 1, -1, 1, 1, -1, 1)));
        double degrees = 60 / Shape.metresEast(0);
        // Three like mains of 60 m each burst twice a year, and only the first two meet.
        for (double start : new double[] {0, 1, 5}) {
            main("M" + start, "CI", 1950, 0.06, Shape.line(start * degrees, 0, (start + 1) * degrees, 0), eachYear(2));
        }
        Inputs inputs = inputs(
                RECORD
                        + "renewalCostPerKm=80:1,150:200000 mainsRepairCost=3000 burstDamageCost=1000 waterCost=1 discountPercent=0 appraisalYears=10");
        Result result = Rig.run("renewal", inputs);
        // Each year, 4 bursts × (4,000 + 288) and 0.12 km × 20 L/h. An eighth of the cost of 24,000 is used up in ten
        // years.
        assertArrayEquals(
                new double[] {10 * (4 * 4288 + 0.12 * 0.48 * 365) - 3000},
                Rig.numbers(result, "schemes", "netPresentValue"),
                1);
        Remedy remedy = Inputs.of(zone, Rig.context(content))
                .remedies(Cancellation.NEVER)
                .get("renewal")
                .list()
                .getFirst();
        assertEquals(24_000, remedy.capitalCost().orElseThrow(), 1);
        assertEquals(16_000, remedy.gains().getFirst().yearly().likely(), 1);
        assertSays("0.12 km of mains in 1 scheme avoids about 4", remedy.note());
    }

    @Test
    void aBudgetTakesTheBestSchemesThatItCanPayFor() {
        Zone zone = Outline.addZone(utility, "Hill");
        new MapEdits(content.blocks(), utility)
                .putOutlines("zones", Map.of(zone, Shape.area(-1, -1, 1, -1, 1, 1, -1, 1)));
        // Four separate mains of 100 m cost 20,000 each.
        for (int i = 0; i < 4; i++) {
            main(
                    "M" + i,
                    "CI",
                    1950,
                    0.1001,
                    Shape.line(0, i * 0.01, 100.1 / Shape.metresEast(0), i * 0.01),
                    eachYear(2 + 6 * i));
        }
        Inputs inputs = inputs(RECORD + "renewalCostPerKm=200000 mainsRepairCost=3000 waterCost=1 budget=45000");
        List<Remedy> offered = Inputs.of(zone, Rig.context(content))
                .remedies(Cancellation.NEVER)
                .get("renewal")
                .list();
        assertEquals(
                List.of("renewal", "renewal1", "renewal2", "renewal3"),
                offered.stream().map(Remedy::id).toList());
        assertEquals(
                List.of("M3", "M2"),
                ((Column.Texts) offered.get(2)
                                .evidence()
                                .orElseThrow()
                                .tables()
                                .getFirst()
                                .column("pipes")
                                .orElseThrow())
                        .values());
        assertArrayEquals(new double[] {40_040}, Rig.numbers(Rig.run("plan", inputs), "actions", "capitalCost"), 1);
    }

    @Test
    void mainsWithoutAPriceAreNamed() {
        main("A", "CI", 1950, 1, Shape.NONE, eachYear(4));
        assertWarns(
                "1 main is in no renewal scheme",
                Rig.run("renewal", inputs("renewalCostPerKm=80:1 mainsRepairCost=1 waterCost=1")));
    }
}
