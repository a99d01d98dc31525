package org.nightline.engine.project;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Refusal;
import org.nightline.core.Remedy;
import org.nightline.core.text.Message;
import org.nightline.model.ActionRecord;
import org.nightline.model.Element;
import org.nightline.model.ForecastRecord;
import org.nightline.model.ModelFactory;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Reads and edits the actions of zones. An edit that is refused changes nothing. */
public final class Actions {
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2200;

    private Actions() {}

    /** @param titles of the remedies by id, so that a title which was stored in English is shown in the reader's language */
    public static Action read(ActionRecord stored, Map<String, Message> titles) {
        return new Action(
                stored.getId(),
                stored.getRemedies(),
                titleOf(stored.getRemedies(), titles)
                        .filter(title -> title.english().equals(stored.getTitle()))
                        .orElseGet(() -> verbatim(stored.getTitle())),
                Action.Status.byId(stored.getStatus())
                        .orElseThrow(() -> new IllegalArgumentException("No such status")),
                stored.isOwn(),
                date(stored.getApproved()),
                stored.getYear() == 0 ? OptionalInt.empty() : OptionalInt.of(stored.getYear()),
                work(stored.getPlannedStart(), stored.getPlannedFinish(), stored.getPlannedCost()),
                work(stored.getStarted(), stored.getFinished(), stored.getActualCost()),
                Optional.ofNullable(stored.getForecast()).map(Actions::forecast),
                stored.getNote());
    }

    /** Returns an action with its title as it is stored. */
    public static Action read(ActionRecord stored) {
        return read(stored, Map.of());
    }

    /** Returns the title of a package of remedies, if all of them are known. */
    public static Optional<Message> titleOf(List<String> remedies, Map<String, Message> titles) {
        return titles.keySet().containsAll(remedies)
                ? remedies.stream().map(titles::get).reduce((first, second) -> msg("{first} + {second}", first, second))
                : Optional.empty();
    }

    /** Gives an action the title that a user typed. If that names an installed remedy, the action is of that kind. */
    public static Action named(Action action, String typed, Map<String, Message> titles) {
        return new ActionNames(titles).named(action, typed);
    }

    /** @throws Refusal where the action is impossible */
    public static ActionRecord add(Zone zone, Action action) {
        ActionRecord stored = Ids.create(ModelFactory::createActionRecord);
        update(stored, action);
        stored.setOwn(action.isOwn());
        stored.setApproved(text(action.approved()));
        action.forecast().map(Actions::stored).ifPresent(stored::setForecast);
        zone.getActions().add(stored);
        return stored;
    }

    /**
     * Stores an action's changes. Its forecast and the day of its approval stay as they were.
     *
     * @throws Refusal where the action is impossible
     */
    public static void update(ActionRecord stored, Action action) {
        faultOf(action).ifPresent(fault -> {
            throw new Refusal(fault);
        });
        if (!stored.getRemedies().equals(action.remedies())) {
            if (stored.getForecast() != null) {
                throw new Refusal(
                        msg(
                                "The kind of an action cannot change once it is approved with a forecast. Drop the action and add another one."));
            }
            stored.getRemedies().clear();
            stored.getRemedies().addAll(action.remedies());
        }
        stored.setTitle(action.title().english().strip());
        stored.setStatus(action.status().id());
        stored.setYear(action.year().orElse(0));
        stored.setPlannedStart(text(action.planned().start()));
        stored.setPlannedFinish(text(action.planned().finish()));
        stored.setPlannedCost(text(action.planned().cost()));
        stored.setStarted(text(action.actual().start()));
        stored.setFinished(text(action.actual().finish()));
        stored.setActualCost(text(action.actual().cost()));
        stored.setNote(action.note());
    }

    /** Says why an action cannot be stored. */
    public static Optional<Message> faultOf(Action action) {
        if (action.title().english().isBlank()) {
            return Optional.of(msg("An action needs a title."));
        }
        if (action.year().stream().anyMatch(Actions::isImpossibleYear)) {
            return Optional.of(msg(
                    "{year} is not a possible year for an action.",
                    String.valueOf(action.year().getAsInt())));
        }
        if (action.actual().finish().isPresent() && action.actual().start().isEmpty()) {
            return Optional.of(msg("An action that has finished needs the date on which it started."));
        }
        return faultOf(action.planned()).or(() -> faultOf(action.actual())).or(() -> statusFault(action));
    }

    private static Optional<Message> statusFault(Action action) {
        return action.status() == action.actual().impliedStatus()
                ? Optional.empty()
                : switch (action.status()) {
                    case DROPPED -> Optional.empty();
                    case DONE ->
                        Optional.of(msg("An action that is done needs the dates on which it started and finished."));
                    case IN_PROGRESS ->
                        Optional.of(msg("An action that is in progress has a start date and no finish date."));
                    case APPROVED ->
                        Optional.of(msg("An action that has a start date is in progress, done or dropped."));
                };
    }

    private static Optional<Message> faultOf(Action.Work work) {
        if (work.cost().stream().anyMatch(cost -> cost < 0 || !Double.isFinite(cost))) {
            return Optional.of(msg("The cost of an action must be zero or more."));
        }
        return Stream.concat(work.start().stream(), work.finish().stream())
                .filter(date -> isImpossibleYear(date.getYear()))
                .findFirst()
                .map(date -> msg("{date} is not a possible date for an action.", date))
                .or(() -> work.finish()
                        .flatMap(finish -> work.start()
                                .filter(finish::isBefore)
                                .map(start -> msg(
                                        "An action cannot finish on {finish}, which is before its start on {start}.",
                                        finish,
                                        start))));
    }

    private static boolean isImpossibleYear(int year) {
        return year < FIRST_YEAR || year > LAST_YEAR;
    }

    /** @throws Refusal for an action of an approved plan, which stays on record until it has been dropped */
    public static void remove(ActionRecord stored) {
        if (!stored.isOwn() && read(stored).status() != Action.Status.DROPPED) {
            throw new Refusal(msg(
                    "“{title}” is part of an approved plan. Mark the action as dropped before removing it.",
                    stored.getTitle()));
        }
        stored.getZone().getActions().remove(stored);
    }

    public static Optional<ActionRecord> find(Utility utility, String id) {
        return in(utility).filter(stored -> stored.getId().equals(id)).findFirst();
    }

    /** Returns the actions of a zone or a utility. */
    public static Stream<ActionRecord> in(Element element) {
        return switch (element) {
            case Zone zone -> zone.getActions().stream();
            case Utility utility -> utility.getZones().stream().flatMap(Actions::in);
            default -> Stream.empty();
        };
    }

    /** Says which actions would be lost if these elements were deleted, so that the user can be asked first. */
    public static Optional<Message> lossOnDeleting(Collection<? extends Element> elements) {
        List<ActionRecord> lost =
                elements.stream().flatMap(Actions::in).distinct().toList();
        List<String> zones = lost.stream()
                .map(ActionRecord::getZone)
                .distinct()
                .map(Zone::getName)
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(msg(
                        "The programme has {count, plural, one {# action} other {# actions}} in {zones}. Deleting a zone also deletes its actions, with their forecasts and costs.",
                        lost.size(),
                        Outline.listed(zones)));
    }

    private static Action.Forecast forecast(ForecastRecord stored) {
        return new Action.Forecast(
                new Remedy.Range(stored.getLow(), stored.getLikely(), stored.getHigh()),
                stored.getLifeYears(),
                stored.getYearlyCost(),
                stored.getNetPresentValue());
    }

    private static ForecastRecord stored(Action.Forecast forecast) {
        ForecastRecord stored = ModelFactory.eINSTANCE.createForecastRecord();
        stored.setLow(forecast.dailySaving().low());
        stored.setLikely(forecast.dailySaving().likely());
        stored.setHigh(forecast.dailySaving().high());
        stored.setLifeYears(forecast.lifeYears());
        stored.setYearlyCost(forecast.yearlyCost());
        stored.setNetPresentValue(forecast.netPresentValue());
        return stored;
    }

    private static Action.Work work(String start, String finish, String cost) {
        return new Action.Work(
                date(start),
                date(finish),
                cost.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cost)));
    }

    private static Optional<LocalDate> date(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(text));
    }

    private static String text(Optional<LocalDate> date) {
        return date.map(LocalDate::toString).orElse("");
    }

    private static String text(OptionalDouble cost) {
        return cost.isPresent() ? Double.toString(cost.getAsDouble()) : "";
    }
}
