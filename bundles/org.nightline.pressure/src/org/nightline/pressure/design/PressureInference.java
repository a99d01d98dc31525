package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.pressure.valve.HeadLossCurve;
import org.nightline.pressure.valve.Reading;
import org.nightline.pressure.valve.ZoneConditions;

/**
 * Fills in the pressures that were not logged. The head loss to each point follows a curve that is fitted to the logged
 * steps, and the inlet pressure is that of like hours. At a critical point an allowance is added, so that the curve errs
 * on the safe side.
 */
final class PressureInference {
    /**
     * The allowance, as a multiple of the most by which a logged loss exceeded the curve. The largest of N normal errors
     * grows as √(ln N), so that of a year's quarter-hours is about a quarter more than that of a week's.
     */
    private static final double UNSEEN_EXCESS = 1.25;

    private record Fit(HeadLossCurve curve, double allowance) {}

    /** The pressures are the means of each hour of the day. */
    private record Fits(double[] inlet, double[] supply, HeadLossCurve azp, List<Fit> criticals) {}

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
        // A pressure in the zone says nothing of the head loss unless the inlet was logged with it.
        boolean hasInlet = !Double.isNaN(span.inlet());
        double inlet = hasInlet ? span.inlet() : fit.inlet()[span.hour()];
        double supply = hasInlet && !Double.isNaN(span.supply()) ? span.supply() : fit.supply()[span.hour()];
        double azp = hasInlet && !Double.isNaN(span.azp())
                ? span.azp()
                : inlet + site.azpDrop() - fit.azp().at(span.inflow());
        double[] criticals = span.criticals().clone();
        for (int point = 0; point < criticals.length; point++) {
            if (!hasInlet || Double.isNaN(criticals[point])) {
                Fit own = fit.criticals().get(point);
                criticals[point] =
                        inlet + site.criticalDrops()[point] - own.curve().at(span.inflow()) - own.allowance();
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
            List<Fit> criticals = IntStream.range(0, channels.points().size())
                    .mapToObj(point -> fit(all.spans(), span -> site.criticalLoss(span, point))
                            .orElseThrow(() -> new Refusal(
                                    msg(
                                                    "The critical point “{name}” has no readings on the days when the inflow, the inlet and the AZP were logged, so its pressure cannot be checked.",
                                                    channels.points().get(point).name())
                                            .followedByInstruction(
                                                    msg("Log them together, or remove the channel's role.")),
                                    Finding.READINGS)))
                    .toList();
            fits = Optional.of(new Fits(
                    all.hourly(Reading::inlet),
                    all.hourly(Reading::supply),
                    HeadLossCurve.fit(all.spans(), site::azpLoss).orElseThrow(),
                    criticals));
        }
        return fits.orElseThrow();
    }

    private static Optional<Fit> fit(List<Reading> spans, ToDoubleFunction<Reading> loss) {
        return HeadLossCurve.fit(spans, loss).map(curve -> {
            double excess = spans.stream()
                    .mapToDouble(span -> loss.applyAsDouble(span) - curve.at(span.inflow()))
                    .filter(each -> each > 0)
                    .max()
                    .orElse(0);
            return new Fit(curve, UNSEEN_EXCESS * excess);
        });
    }
}
