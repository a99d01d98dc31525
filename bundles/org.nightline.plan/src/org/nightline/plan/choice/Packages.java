package org.nightline.plan.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The options of a zone: every package of its remedies that has at most one of each group.
 *
 * @param options the single remedies first
 * @param isComplete false where there were too many packages to try them all
 */
public record Packages(List<PlanOption> options, boolean isComplete) {
    /** Ten remedies that all combine give just under this many packages. */
    private static final int MOST = 1024;

    /** Flows come first, because shares act on what they leave. */
    private static final Comparator<Part> IN_ORDER_OF_EFFECT =
            Comparator.comparing(part -> part.isFlow() ? 0 : part.remedy().isShare() ? 1 : 2);

    public static Packages of(List<Part> parts, Valuation valuation, ToDoubleFunction<PlanOption> worth) {
        List<PlanOption> options = new ArrayList<>();
        boolean isComplete = true;
        for (List<Part> group : parts.stream()
                .collect(Collectors.groupingBy(Part::group, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (options.size() > MOST) {
                options = promising(options, worth);
                isComplete = false;
            }
            List<PlanOption> without = List.copyOf(options);
            for (Part part : group) {
                options.add(valuation.of(List.of(part)));
                for (PlanOption option : without) {
                    options.add(valuation.of(Stream.concat(option.parts().stream(), Stream.of(part))
                            .sorted(IN_ORDER_OF_EFFECT)
                            .toList()));
                }
            }
        }
        options.sort(Comparator.<PlanOption>comparingInt(
                        option -> option.parts().size())
                .thenComparing(
                        option ->
                                option.parts().stream().mapToInt(parts::indexOf).toArray(),
                        Arrays::compare));
        return new Packages(options, isComplete);
    }

    /** Keeps the single remedies, and an even spread of the packages that no cheaper one beats. */
    private static List<PlanOption> promising(List<PlanOption> options, ToDoubleFunction<PlanOption> worth) {
        List<PlanOption> efficient = new ArrayList<>();
        for (PlanOption option : options.stream()
                .sorted(Comparator.comparingDouble(PlanOption::capitalCost))
                .toList()) {
            if (efficient.isEmpty() || worth.applyAsDouble(option) > worth.applyAsDouble(efficient.getLast())) {
                efficient.add(option);
            }
        }
        int stride = Math.ceilDiv(efficient.size(), MOST / 4);
        return Stream.concat(
                        options.stream().filter(option -> option.parts().size() == 1),
                        IntStream.iterate(efficient.size() - 1, i -> i >= 0, i -> i - stride)
                                .mapToObj(efficient::get)
                                .filter(option -> option.parts().size() > 1))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
