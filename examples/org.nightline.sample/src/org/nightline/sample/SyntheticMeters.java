package org.nightline.sample;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.nightline.core.CustomerMeters;
import org.nightline.engine.billing.MeterFiles;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Generates a meter register for the zones that have customers' accounts, and tests of some meters. The same on every run. */
final class SyntheticMeters {
    private static final String SOURCE = "generated";
    private static final LocalDate END = LocalDate.of(2025, 12, 31);
    private static final int OLDEST = 24;
    private static final int TESTS = 60;
    // In percent. At the mean age of 12 years they give the 4% that the bills lack.
    private static final double NEW_ERROR = 1;
    private static final double YEARLY_ERROR = 0.25;
    private static final double SCATTER = 1.2;

    private SyntheticMeters() {}

    static void addRegister(Zone zone, List<String> accounts, Blocks blocks) {
        var random = new Random(zone.getReference().hashCode());
        Map<String, CustomerMeters.Meter> meters = new HashMap<>();
        accounts.forEach(account ->
                meters.put(account, CustomerMeters.Meter.installedOn(END.minusDays(random.nextInt(365 * OLDEST)))));
        MeterFiles.addRegister(zone, meters, SOURCE, blocks);
    }

    static void addTests(Utility utility, Blocks blocks) {
        var random = new Random(TESTS);
        List<CustomerMeters.MeterTest> tests = IntStream.range(0, TESTS)
                .mapToDouble(test -> OLDEST * (test + 0.5) / TESTS)
                .mapToObj(age -> new CustomerMeters.MeterTest(
                        age, NEW_ERROR + YEARLY_ERROR * age + SCATTER * random.nextGaussian()))
                .toList();
        MeterFiles.addTests(utility, tests, SOURCE, blocks);
        Sample.set(utility, "meterReplacementCost=70");
    }
}
