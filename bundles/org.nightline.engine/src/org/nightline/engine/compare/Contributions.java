package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.services.OverviewContributor;
import org.nightline.core.services.OverviewContributor.Card;
import org.nightline.engine.run.Inputs;

/** The figures and cards that plug-ins add to an overview. A plug-in that fails gets a card that says so. */
record Contributions(List<Figure> figures, List<Card> cards) {
    static final Contributions NONE = new Contributions(List.of(), List.of());

    static Contributions to(Inputs subject, Cancellation cancellation) {
        List<Figure> figures = new ArrayList<>();
        List<Card> cards = new ArrayList<>();
        for (OverviewContributor each : subject.context().catalog().services(OverviewContributor.class)) {
            try {
                figures.addAll(unlessRefused(() -> each.figures(subject, cancellation::requested)));
                cards.addAll(unlessRefused(() -> each.cards(subject, cancellation::requested)));
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException | LinkageError | StackOverflowError fault) {
                cards.add(Card.of(
                                msg("A plug-in failed"),
                                msg(
                                        "{plugIn} could not add to this overview. This is a fault in the plug-in, not in your data: {fault}",
                                        each.getClass().getName(),
                                        fault.toString()))
                        .asRisk());
            }
        }
        return new Contributions(List.copyOf(figures), List.copyOf(cards));
    }

    private static <T> List<T> unlessRefused(Supplier<List<T>> contribution) {
        try {
            return List.copyOf(contribution.get());
        } catch (Refusal notConcerned) {
            return List.of();
        }
    }
}
