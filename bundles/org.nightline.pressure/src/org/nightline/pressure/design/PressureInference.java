package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.pressure.valve.Reading;
import org.nightline.pressure.valve.ZoneConditions;

/**
 * Fills in the pressures that were not logged. The head loss to each point is K Q^1.85, fitted to the logged steps by
 * least squares, and the inlet pressure is that of like hours. At a critical point, the largest amount by which a logged
 * loss exceeded the fit is added, so that the fit errs on the safe side.
 */
final class PressureInference {
    /** Of the Hazen-Williams formula. */
    private static final double EXPONENT = 1.85;

    private record Fit(double factor, double margin) {}

    /** The pressures are the means of each hour of the day. */
    private record Fits(double[] inlet, double[] supply, Fit azp, List<Fit> criticals) {}

    private final ZoneChannels channels;
    private final ZoneConditions site;
    private final List<LoggedDay> logged;

    /** The least supply pressure of a valve or pump whose limit was not logged; otherwise zero. */
    private final double provenSupply;

    private Optional<Fits> fits = Optional.empty();

    PressureInference(ZoneChannels channels, ZoneConditions site, List<LoggedDay> logged) {
        this.channels = channels;
        this.site = site;
        this.logged = logged;
        provenSupply = channels.showsValveDuty() ? 0 : inletAtPeak(LoggedDay.pooled(logged));
    }

    /** What a valve or pump gives in the busiest hour, it can give in any other. */
    private static double inletAtPeak(LoggedDay all) {
        double[] flows = all.hourly(Reading::inflow);
        double[] inlet = all.hourly(Reading::inlet);
        return IntStream.range(0, 24)
                .filter(hour -> !Double.isNaN(flows[hour]))
                .boxed()
                .max(Comparator.comparingDouble(hour -> flows[hour]))
                .map(hour -> inlet[hour])
                .orElse(0.0);
    }

    /** Returns the day with a pressure at every point in every step. */
    LoggedDay filled(LoggedDay day) {
        for (Reading span : day.spans()) {
            if (lacksAny(span)) {
                return new LoggedDay(
                        day.date(),
                        day.spans().stream()
                                .map(each -> lacksAny(each) ? filled(each) : each)
                                .toList(),
                        day.complete());
            }
        }
        return day;
    }

    private boolean lacksAny(Reading span) {
        double sum = span.inlet() + span.azp();
        for (double critical : span.criticals()) {
            sum += critical;
        }
        return Double.isNaN(sum) || !(span.supply() >= provenSupply);
    }

    private Reading filled(Reading span) {
        Fits fit = fits();
        double power = Math.pow(Math.max(0, span.inflow()), EXPONENT);
        // A pressure in the zone says nothing of the head loss unless the inlet was logged with it.
        boolean hasInlet = !Double.isNaN(span.inlet());
        double inlet = hasInlet ? span.inlet() : fit.inlet()[span.hour()];
        double supply = hasInlet && !Double.isNaN(span.supply()) ? span.supply() : fit.supply()[span.hour()];
        double azp = hasInlet && !Double.isNaN(span.azp())
                ? span.azp()
                : inlet + site.azpDrop() - fit.azp().factor() * power;
        double[] criticals = span.criticals().clone();
        for (int point = 0; point < criticals.length; point++) {
            if (!hasInlet || Double.isNaN(criticals[point])) {
                Fit own = fit.criticals().get(point);
                criticals[point] = inlet + site.criticalDrops()[point] - own.factor() * power - own.margin();
            }
        }
        return new Reading(
                span.time(),
                span.hours(),
                span.inflow(),
                Double.isNaN(supply) ? inlet : Math.max(supply, provenSupply),
                inlet,
                azp,
                criticals,
                !span.hasPressures());
    }

    /** Fits only when a pressure is missing, since a year that was logged throughout needs no fit. */
    private Fits fits() {
        if (fits.isEmpty()) {
            LoggedDay all = LoggedDay.pooled(logged);
            double[] powers = all.spans().stream()
                    .mapToDouble(span -> Math.pow(span.inflow(), EXPONENT))
                    .toArray();
            List<Fit> criticals = IntStream.range(0, channels.points().size())
                    .mapToObj(point -> fit(all.spans(), powers, span -> site.criticalLoss(span, point))
                            .orElseThrow(() -> new Refusal(
                                    msg(
                                            "The critical point “{name}” has no readings on the days when the inflow, the inlet and the AZP were logged, so its pressure cannot be checked. Log them together, or remove the channel's role.",
                                            channels.points().get(point).name()),
                                    Finding.READINGS)))
                    .toList();
            fits = Optional.of(new Fits(
                    all.hourly(Reading::inlet),
                    all.hourly(Reading::supply),
                    fit(all.spans(), powers, site::azpLoss).orElseThrow(),
                    criticals));
        }
        return fits.orElseThrow();
    }

    private static Optional<Fit> fit(List<Reading> spans, double[] powers, ToDoubleFunction<Reading> loss) {
        double[] losses = spans.stream().mapToDouble(loss).toArray();
        double products = 0;
        double squares = 0;
        for (int i = 0; i < losses.length; i++) {
            if (!Double.isNaN(losses[i])) {
                products += losses[i] * powers[i];
                squares += powers[i] * powers[i];
            }
        }
        if (squares == 0) {
            return Optional.empty();
        }
        double factor = Math.max(0, products / squares);
        double margin = 0;
        for (int i = 0; i < losses.length; i++) {
            double excess = losses[i] - factor * powers[i];
            margin = excess > margin ? excess : margin;
        }
        return Optional.of(new Fit(factor, margin));
    }
}
