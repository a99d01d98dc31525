package org.nightline.nrw.commercial;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Snapshot;

/**
 * How meters under-register as they age, in percent of the true volume.
 *
 * @param margin the 95% margin of the yearly rise
 * @param fitted the tests that one or both of its parts were fitted to; none where both are entered
 */
record MeterError(double whenNew, double perYear, double margin, List<CustomerMeters.MeterTest> fitted) {
    static final int LEAST_TESTS = 5;
    /** A straight line is not believed beyond this. */
    static final double MOST_PERCENT = 50;
    /** A meter that records a tenth or less has stopped, which is a fault and not wear. */
    private static final double STOPPED_PERCENT = 90;

    /** Takes what is entered, and fits the rest by least squares. Returns nothing where the tests are too few or too alike. */
    static Optional<MeterError> of(Snapshot input) {
        Optional<Double> start = input.find(CommercialSettings.NEW_ERROR);
        Optional<Double> rise = input.find(CommercialSettings.YEARLY_ERROR);
        List<CustomerMeters.MeterTest> tests = start.isPresent() && rise.isPresent()
                ? List.of()
                : testsOf(input).stream()
                        .filter(test -> test.underRegistration() < STOPPED_PERCENT)
                        .toList();
        if (tests.size() < LEAST_TESTS && (start.isEmpty() || rise.isEmpty())) {
            return Optional.empty();
        }
        if (rise.isPresent()) {
            double whenNew =
                    start.orElseGet(() -> mean(tests, test -> test.underRegistration() - rise.get() * test.age()));
            return Optional.of(new MeterError(
                    whenNew, rise.get(), rise.get() * input.get(CommercialSettings.MARGIN) / 100, tests));
        }
        // The line passes through the entered error at age 0, or else through the tests' mean.
        double age = start.isPresent() ? 0 : mean(tests, CustomerMeters.MeterTest::age);
        double error = start.orElseGet(() -> mean(tests, CustomerMeters.MeterTest::underRegistration));
        double spread = mean(tests, test -> Math.pow(test.age() - age, 2));
        if (spread < 0.25) {
            return Optional.empty();
        }
        double slope = mean(tests, test -> (test.age() - age) * (test.underRegistration() - error)) / spread;
        double scatter =
                mean(tests, test -> Math.pow(test.underRegistration() - error - slope * (test.age() - age), 2));
        int freedom = tests.size() - (start.isPresent() ? 1 : 2);
        return Optional.of(new MeterError(
                error - slope * age, slope, studentT(freedom) * Math.sqrt(scatter / spread / freedom), tests));
    }

    static List<CustomerMeters.MeterTest> testsOf(Snapshot input) {
        return input.customerMeters().map(CustomerMeters::tests).orElse(List.of());
    }

    private static double mean(List<CustomerMeters.MeterTest> tests, ToDoubleFunction<CustomerMeters.MeterTest> value) {
        return tests.stream().mapToDouble(value).average().orElseThrow();
    }

    /** Returns the two-sided 95% point by its Cornish-Fisher series, which is within 0.2% from three degrees of freedom. */
    private static double studentT(double freedom) {
        return 1.959964 + (2.37227 + (2.82250 + (2.55585 + 1.58954 / freedom) / freedom) / freedom) / freedom;
    }

    double at(double age) {
        return Math.min(MOST_PERCENT, whenNew + perYear * age);
    }

    /** Returns what a new meter would bill more than one of this age, in the unit of what that bills. */
    double gain(double billed, double age) {
        return Math.max(0, billed * ((100 - at(0)) / (100 - at(age)) - 1));
    }

    /** Returns the low case for −1, and the high case for 1. */
    MeterError shifted(int margins) {
        return new MeterError(whenNew, perYear + margins * margin, 0, fitted);
    }
}
