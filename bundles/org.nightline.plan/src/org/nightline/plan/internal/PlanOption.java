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
 * A package for one zone: a remedy alone, or one that stops leaks with one that saves a share of the rest.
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

    /** Such as "repair+fixed". */
    String id() {
        return parts.stream().map(part -> part.remedy().id()).collect(Collectors.joining("+"));
    }

    /** Returns the title in the English of the releases, by which JSON and scripts know this option. */
    String code() {
        String first = parts.getFirst().remedy().titleMessage().code();
        return parts.size() == 1
                ? first
                : first + ", and "
                        + inSentence(parts.getLast().remedy().titleMessage().code());
    }

    Message title() {
        Message first = parts.getFirst().remedy().titleMessage();
        return parts.size() == 1
                ? first
                : msg(
                                "{first}, and {second}",
                                first,
                                inSentence(parts.getLast().remedy().titleMessage()))
                        .coded(code());
    }

    static Message inSentence(Message text) {
        return Message.deferred(() -> inSentence(text.text()));
    }

    private static String inSentence(String title) {
        return title.length() > 1 && (Character.isLowerCase(title.charAt(1)) || title.charAt(1) == ' ')
                ? title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1)
                : title;
    }

    boolean paysAtLow() {
        return value.low() > 0;
    }

    /** The months until these have saved what they cost, undiscounted. Empty where that is not within the appraisal. */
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
