package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nightline.core.Remedy;
import org.nightline.core.results.Doubles;
import org.nightline.core.text.Message;

/**
 * An option for one zone: a single remedy, or a remedy that stops leaks combined with one that saves a share of the rest.
 * An option that the plan chooses is called an action.
 *
 * @param dailySaving in the first year, in m³/day
 * @param value the net present value
 * @param waterValue the part of the likely value that is the water saved
 * @param netByYear the likely saving in money, less yearly costs
 */
record PlanOption(
        String zoneId,
        String zone,
        List<Part> parts,
        double capitalCost,
        Estimate dailySaving,
        Estimate value,
        double waterValue,
        Doubles netByYear) {
    /** A remedy, and the id of the analysis that offers it. */
    record Part(String analysis, Remedy remedy) {}

    record Estimate(double low, double likely, double high) {
        static Estimate sum(List<PlanOption> options, Function<PlanOption, Estimate> of) {
            return options.stream()
                    .map(of)
                    .reduce(
                            new Estimate(0, 0, 0),
                            (a, b) -> new Estimate(a.low + b.low, a.likely + b.likely, a.high + b.high));
        }
    }

    /** Returns the ids of the remedies, such as "repair+fixed". */
    String id() {
        return parts.stream().map(part -> part.remedy().id()).collect(Collectors.joining("+"));
    }

    /** Returns the title in the English of the releases, by which JSON and scripts know this option. */
    String code() {
        String first = parts.getFirst().remedy().titleMessage().code();
        return parts.size() == 1
                ? first
                : first + ", and "
                        + asSecondPart(parts.getLast().remedy().titleMessage().code());
    }

    /** Returns a label, which a sentence may quote but never continue. */
    Message title() {
        Message first = parts.getFirst().remedy().titleMessage();
        return parts.size() == 1
                ? first
                : msg("{first} + {second}", first, parts.getLast().remedy().titleMessage())
                        .coded(code());
    }

    /** The released code of a combined option has its second part in lower case, unless that begins with an abbreviation. */
    private static String asSecondPart(String code) {
        return code.length() > 1 && (Character.isLowerCase(code.charAt(1)) || code.charAt(1) == ' ')
                ? code.substring(0, 1).toLowerCase(Locale.ROOT) + code.substring(1)
                : code;
    }

    boolean paysAtLow() {
        return value.low() > 0;
    }

    /** Returns the months until the undiscounted savings equal the cost, or nothing if that is after the appraisal period. */
    static OptionalDouble paybackMonths(List<PlanOption> options) {
        double owed = options.stream().mapToDouble(PlanOption::capitalCost).sum();
        int years = options.stream()
                .mapToInt(option -> option.netByYear.size())
                .max()
                .orElse(0);
        for (int year = 0; year < years; year++) {
            double net = 0;
            for (PlanOption option : options) {
                net += year < option.netByYear.size() ? option.netByYear.get(year) : 0;
            }
            if (net > 0 && net >= owed) {
                return OptionalDouble.of(12 * (year + owed / net));
            }
            owed -= net;
        }
        return OptionalDouble.empty();
    }
}
