package org.nightline.plan.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.Remedy;
import org.nightline.core.results.Doubles;

/**
 * Values the options of one zone in one year of a plan, so that water is saved once. Flows add up to the leakage L at
 * most, and shares act on what is left: a flow R and a share s save R + s (L − R) for the life of R. After that life those
 * leaks would have been stopped anyway, so any share saves only s (L − R), whether the option stopped them or not. An
 * option is credited only with what it adds to the zone's other actions.
 */
final class Valuation {
    private static final List<ToDoubleFunction<Remedy.Range>> CASES =
            List.of(Remedy.Range::low, Remedy.Range::likely, Remedy.Range::high);

    /**
     * A remedy's time of effect, in years from the year that is valued.
     *
     * @param group its index among the groups of flows
     */
    private record Span(Part part, int group, double from, double to) {}

    private final ZoneChoices zone;
    private final int year;
    private final double[] discounts;
    private final List<String> groups = new ArrayList<>();
    /** The leaks that the zone's flows would stop, whether or not they are chosen. */
    private final List<Span> leaks;

    private final List<Span> others;
    private final List<double[]> savedByOthers;

    /**
     * @param year counted from the plan's first, which is 0
     * @param actions the zone's other actions, of any year
     */
    Valuation(ZoneChoices zone, int year, List<PlanOption> actions) {
        this.zone = zone;
        this.year = year;
        discounts = zone.discounts();
        leaks = spans(zone.offered().stream().filter(Part::isFlow).toList(), 0).toList();
        others = actions.stream()
                .flatMap(action -> spans(action.parts(), action.year() - year))
                .toList();
        savedByOthers = CASES.stream().map(each -> savings(others, each)).toList();
    }

    private Stream<Span> spans(List<Part> parts, double from) {
        return parts.stream().filter(part -> !part.remedy().isRevenue()).map(part -> {
            if (!groups.contains(part.group())) {
                groups.add(part.group());
            }
            return new Span(
                    part,
                    groups.indexOf(part.group()),
                    from,
                    from + part.remedy().lifeYears());
        });
    }

    PlanOption of(List<Part> parts) {
        return of(
                parts,
                parts.stream()
                        .mapToDouble(part -> part.remedy().capitalCost().orElseThrow())
                        .sum());
    }

    PlanOption of(List<Part> parts, double capital) {
        List<Span> all = Stream.concat(others.stream(), spans(parts, 0)).toList();
        double price = 365 * zone.waterCost();
        double toFirstYear = Math.pow(discounts[0], year);
        double[][] saved = new double[CASES.size()][];
        double[][] net = new double[CASES.size()][];
        double[] values = new double[CASES.size()];
        for (int each = 0; each < values.length; each++) {
            saved[each] = savings(all, CASES.get(each));
            net[each] = money(parts, CASES.get(each));
            for (int i = 0; i < discounts.length; i++) {
                saved[each][i] = Math.max(0, saved[each][i] - savedByOthers.get(each)[i]);
                net[each][i] += price * saved[each][i];
            }
            values[each] = toFirstYear * (present(net[each]) + residualValue(parts) - capital);
        }
        return new PlanOption(
                zone.id(),
                zone.name(),
                parts,
                year,
                capital,
                new PlanOption.Savings(Doubles.of(saved[0]), Doubles.of(saved[1]), Doubles.of(saved[2])),
                PlanOption.Estimate.around(values[0], values[1], values[2]),
                toFirstYear * price * present(saved[1]),
                Doubles.of(net[1]));
    }

    /** Returns each year's gains less its running costs, without the value of the water saved. */
    private double[] money(List<Part> parts, ToDoubleFunction<Remedy.Range> scenario) {
        double[] byYear = new double[discounts.length];
        for (Part part : parts) {
            Remedy remedy = part.remedy();
            for (int i = 0; i < byYear.length; i++) {
                byYear[i] -= remedy.yearlyCost() * Math.clamp(remedy.lifeYears() - i, 0, 1);
                for (Remedy.Gain gain : remedy.gains()) {
                    byYear[i] += scenario.applyAsDouble(gain.yearly()) * Math.clamp(gain.years() - i, 0, 1);
                }
            }
        }
        return byYear;
    }

    private double residualValue(List<Part> parts) {
        double left = 0;
        for (Part part : parts) {
            Remedy remedy = part.remedy();
            if (remedy.hasResidualValue()) {
                left += remedy.capitalCost().orElse(0) * Math.max(0, 1 - discounts.length / remedy.lifeYears());
            }
        }
        return left * discounts[discounts.length - 1];
    }

    private double present(double[] byYear) {
        double sum = 0;
        for (int i = 0; i < byYear.length; i++) {
            sum += discounts[i] * byYear[i];
        }
        return sum;
    }

    /** Returns the mean daily saving of each year. A remedy's life may end within a year. */
    private double[] savings(List<Span> spans, ToDoubleFunction<Remedy.Range> scenario) {
        double[] byYear = new double[discounts.length];
        for (double from = 0; from < byYear.length; ) {
            double to = nextEnd(spans, from, nextEnd(leaks, from, Math.floor(from) + 1));
            byYear[(int) from] += (to - from) * savingAt(from, spans, scenario);
            from = to;
        }
        return byYear;
    }

    private static double nextEnd(List<Span> spans, double after, double latest) {
        double end = latest;
        for (Span span : spans) {
            end = span.to() > after ? Math.min(end, span.to()) : end;
        }
        return end;
    }

    private double savingAt(double time, List<Span> spans, ToDoubleFunction<Remedy.Range> scenario) {
        double leakage = zone.leakage().most();
        double[] gone = new double[groups.size()];
        addEnded(leaks, time, gone);
        addEnded(spans, time, gone);
        double stopped = 0;
        double kept = 1;
        for (Span span : spans) {
            if (span.from() <= time && time < span.to()) {
                if (span.part().isFlow()) {
                    double flow = flow(span.part(), scenario);
                    stopped += flow;
                    gone[span.group()] -= flow;
                } else {
                    kept *= 1 - scenario.applyAsDouble(span.part().remedy().saving());
                }
            }
        }
        for (double flow : gone) {
            leakage = Math.max(0, leakage - Math.max(0, flow));
        }
        return stopped >= leakage ? leakage : stopped + (1 - kept) * (leakage - stopped);
    }

    /** Notes, for each group, the largest flow whose life is over. */
    private void addEnded(List<Span> spans, double time, double[] gone) {
        for (Span span : spans) {
            if (span.to() <= time && span.part().isFlow()) {
                gone[span.group()] = Math.max(
                        gone[span.group()],
                        flow(span.part(), standing(span.part().remedy())));
            }
        }
    }

    /** A survey's likely saving is an assumption about its success, which must not change what a share is worth later. */
    private static ToDoubleFunction<Remedy.Range> standing(Remedy flow) {
        return flow.isSurvey() ? range -> (range.low() + range.high()) / 2 : Remedy.Range::likely;
    }

    private double flow(Part part, ToDoubleFunction<Remedy.Range> scenario) {
        CountedLeakage leakage = zone.leakage();
        return Math.min(
                leakage.most(),
                leakage.factor()
                        * part.size()
                        * scenario.applyAsDouble(part.remedy().saving()));
    }
}
