package org.nightline.programme.savings;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Statistics;
import org.nightline.core.rules.Survey;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.savings.ComparedNights;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.settings.Proposal;
import org.nightline.core.units.Unit;

/** The plan's assumptions about leak detection, as the measured surveys imply them. They are offered, and never applied. */
public final class ImpliedAssumptions {
    private static final int LEAST_SURVEYS = 3;
    private static final int WEEK = 7;
    /** A saving that was followed for fewer days says nothing of how long it lasts. */
    private static final int LEAST_DAYS_FOLLOWED = 90;
    /** A slower decay than this cannot be told from none. */
    private static final double LONGEST_LIFE_YEARS = 10;

    /**
     * One survey, in m³/day.
     *
     * @param backlog the recoverable leakage in the zone's best week before it
     * @param recovered its saving, less the leakage that was added after that week
     * @param years for which its saving was followed, or 0
     * @param lost how much of the saving went in that time
     */
    public record Yield(double backlog, double recovered, double saving, double years, double lost) {}

    private ImpliedAssumptions() {}

    /** Returns the yields of the zone's measured surveys, but for those that were measured together with other work. */
    public static List<Yield> yields(Snapshot zone, List<MeasuredWork> all, Cancellation cancellation) {
        List<Yield> yields = new ArrayList<>();
        for (MeasuredWork work : all) {
            work.saving()
                    .filter(saving -> work.actions().stream().allMatch(ActionKinds::isSurvey))
                    .ifPresent(saving -> {
                        double before = saving.before().leakage();
                        double lowest = Math.min(before, lowestWeek(saving.before()));
                        double background = zone.figure(SharedFigures.BACKGROUND_LEAKAGE, cancellation)
                                        .orElse(Double.NaN)
                                * saving.before().median(saving.before().source()::hourDayFactor);
                        int days = work.latest()
                                .map(nights -> nights.last() - saving.after().last())
                                .orElse(0);
                        yields.add(new Yield(
                                lowest - background,
                                saving.saving() - (before - lowest),
                                saving.saving(),
                                saving.isConfirmed() && days >= LEAST_DAYS_FOLLOWED ? days / 365.25 : 0,
                                Math.min(work.riseSince(), saving.saving())));
                    });
        }
        return yields;
    }

    private static double lowestWeek(ComparedNights before) {
        DailyLeakage source = before.source();
        double[] values = IntStream.rangeClosed(source.firstDay(), before.last())
                .filter(source::has)
                .mapToDouble(source::leakage)
                .toArray();
        double lowest = Double.POSITIVE_INFINITY;
        for (int first = 0; first + WEEK <= values.length; first++) {
            // A week can be lower only if one of its first four nights is.
            if (Math.min(Math.min(values[first], values[first + 1]), Math.min(values[first + 2], values[first + 3]))
                    < lowest) {
                lowest = Math.min(lowest, Statistics.median(values, first, first + WEEK));
            }
        }
        return lowest;
    }

    public static void offer(List<Yield> yields, Snapshot input, Result.Builder result) {
        Proposal proposal = Proposal.of(msg("Use the assumptions that the measured surveys imply"));
        List<Yield> withBacklog =
                yields.stream().filter(each -> each.backlog > 0).toList();
        if (withBacklog.size() >= LEAST_SURVEYS) {
            double percent =
                    Math.clamp(100 * sum(withBacklog, Yield::recovered) / sum(withBacklog, Yield::backlog), 0, 100);
            proposal = proposal.set(Survey.RECOVERABLE, Math.rint(percent));
            result.add(
                            Figure.of(
                                            "impliedRecoverablePercent",
                                            msg("Implied backlog recovery rate"),
                                            percent,
                                            Unit.PERCENT.decimals(0))
                                    .note(
                                            msg(
                                                    "The share of the backlog that the measured surveys recovered, beyond the leakage added since each zone's lowest week.")))
                    .add(Finding.info(msg(
                            "The {count} measured surveys imply a backlog recovery rate of {implied}. The plan assumes {assumed}.",
                            withBacklog.size(),
                            input.units().quantity(percent, Unit.PERCENT.decimals(0)),
                            input.units().quantity(input.get(Survey.RECOVERABLE), Unit.PERCENT.decimals(0)))));
        }
        List<Yield> followed = yields.stream().filter(each -> each.years > 0).toList();
        // A saving that fades evenly saves as much water as one that stays whole for half of the time.
        double life = sum(followed, each -> each.saving * each.years) / sum(followed, Yield::lost) / 2;
        if (followed.size() >= LEAST_SURVEYS && life > 0 && life <= LONGEST_LIFE_YEARS) {
            proposal = proposal.set(Survey.LIFE, Math.max(1, Math.rint(10 * life)) / 10);
            result.add(
                            Figure.of(
                                            "impliedRepairLifeYears",
                                            msg("Implied benefit duration"),
                                            life,
                                            Unit.YEARS.decimals(1))
                                    .note(
                                            msg(
                                                    "Half of the time in which the measured savings would disappear, if they kept fading as they have so far.")))
                    .add(Finding.info(msg(
                            "The fading of {count} confirmed savings implies a benefit duration of {implied}. The plan assumes {assumed}.",
                            followed.size(),
                            input.units().quantity(life, Unit.YEARS.decimals(1)),
                            input.units().quantity(input.get(Survey.LIFE), Unit.YEARS.decimals(1)))));
        } else if (yields.size() >= LEAST_SURVEYS) {
            result.add(Finding.info(
                    followed.size() < LEAST_SURVEYS
                            ? msg(
                                    "A benefit duration can be estimated once three confirmed savings have each been followed for three months.")
                            : msg("The confirmed savings have not yet faded enough to give a benefit duration.")));
        }
        if (!proposal.values().isEmpty()) {
            result.add(proposal);
        }
    }

    private static double sum(List<Yield> yields, ToDoubleFunction<Yield> value) {
        return yields.stream().mapToDouble(value).sum();
    }
}
