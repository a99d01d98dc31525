package org.example.team;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.services.OverviewContributor;
import org.nightline.core.units.Unit;

/** Puts the large user's continuous flow on a zone's overview, with a card where it explains much of the night flow. */
public final class LargeUserOverview implements OverviewContributor {
    private static final FigureKey<Double> CONTINUOUS_FLOW =
            FigureKey.amount("constantFlow", Unit.FLOW).in("largeuser");
    private static final FigureKey<Double> NIGHT_FLOW = FigureKey.amount("minimumNightFlow", Unit.FLOW);

    @Override
    public List<Figure> figures(Snapshot subject, Cancellation cancellation) {
        return subject.figure(CONTINUOUS_FLOW, cancellation).stream()
                .map(flow -> Figure.of("teamLargeUser", msg("Large user's continuous flow"), flow, Unit.FLOW))
                .toList();
    }

    @Override
    public List<Card> cards(Snapshot subject, Cancellation cancellation) {
        Optional<Double> share = subject.figure(CONTINUOUS_FLOW, cancellation)
                .flatMap(flow -> subject.figure(NIGHT_FLOW, cancellation)
                        .filter(night -> night > 0)
                        .map(night -> 100 * flow / night));
        return share.filter(percent -> percent >= 10).stream()
                .map(percent -> Card.of(
                                msg("Large user"),
                                msg(
                                        "The continuous flow at {meter} is {share} of the minimum night flow.",
                                        subject.get(LargeUserAnalysis.METER),
                                        subject.units().quantity(percent, Unit.PERCENT)))
                        .linkedTo("largeuser"))
                .toList();
    }
}
