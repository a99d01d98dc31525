package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.savings.BaselineSource;
import org.nightline.core.services.OverviewContributor;
import org.nightline.core.services.OverviewContributor.Card;
import org.nightline.core.text.Message;
import org.nightline.engine.run.Inputs;

/** The figures and cards that plug-ins add to an overview. A plug-in that fails gets a card that says so. */
record Contributions(List<Figure> leading, List<Figure> figures, List<Card> cards) {
    static final Contributions NONE = new Contributions(List.of(), List.of(), List.of());

    static Contributions to(Inputs subject, Cancellation cancellation) {
        List<Figure> leading = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        List<Card> cards = new ArrayList<>();
        // Once there is a programme, its progress is what the overview is opened for.
        for (OverviewContributor each : subject.context().catalog().services(OverviewContributor.class).stream()
                .sorted(Comparator.comparing(contributor -> !(contributor instanceof BaselineSource)))
                .toList()) {
            try {
                leading.addAll(unlessRefused(() -> each.leadingFigures(subject, cancellation::requested)));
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
        return new Contributions(List.copyOf(leading), List.copyOf(figures), List.copyOf(cards));
    }

    /** Puts the added figures before and after an overview's own. One that the overview has already is not repeated. */
    List<Figure> around(List<Figure> own) {
        Set<Message> labels = own.stream().map(Figure::labelMessage).collect(Collectors.toSet());
        Predicate<Figure> isNew = figure -> !labels.contains(figure.labelMessage());
        return Stream.of(
                        leading.stream().filter(isNew),
                        own.stream(),
                        figures.stream().filter(isNew))
                .flatMap(part -> part)
                .toList();
    }

    private static <T> List<T> unlessRefused(Supplier<List<T>> contribution) {
        try {
            return List.copyOf(contribution.get());
        } catch (Refusal notConcerned) {
            return List.of();
        }
    }
}
