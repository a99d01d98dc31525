package org.nightline.core;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nightline.core.text.Message;

/**
 * Work that was approved in a zone, as it is recorded. New readings never change it.
 *
 * @param id empty until it is stored
 * @param remedies the ids of the remedies that it carries out; none for work of another kind
 * @param isOwn whether a user added it, rather than approving it in a plan
 * @param year the year whose budget pays for it
 * @param forecast as it was on the day of approval
 */
public record Action(
        String id,
        List<String> remedies,
        Message title,
        Status status,
        boolean isOwn,
        Optional<LocalDate> approved,
        OptionalInt year,
        Work planned,
        Work actual,
        Optional<Forecast> forecast,
        String note) {
    public enum Status {
        APPROVED("approved", msg("Approved")),
        IN_PROGRESS("inProgress", msg("In progress")),
        DONE("done", msg("Done")),
        DROPPED("dropped", msg("Dropped"));

        private final String id;
        private final Message label;

        Status(String id, Message label) {
            this.id = id;
            this.label = label;
        }

        public static Optional<Status> byId(String id) {
            return Stream.of(values()).filter(status -> status.id.equals(id)).findFirst();
        }

        public String id() {
            return id;
        }

        public Message labelMessage() {
            return label;
        }
    }

    /** The first and last days of the work and its cost, as far as they are known. */
    public record Work(Optional<LocalDate> start, Optional<LocalDate> finish, OptionalDouble cost) {
        public static final Work UNKNOWN = new Work(Optional.empty(), Optional.empty(), OptionalDouble.empty());

        public static Work between(LocalDate start, LocalDate finish) {
            return new Work(Optional.of(start), Optional.of(finish), OptionalDouble.empty());
        }

        public Work costing(double money) {
            return new Work(start, finish, OptionalDouble.of(money));
        }

        /** Returns the status that these dates imply where they are the actual ones. */
        public Status impliedStatus() {
            return finish.isPresent() ? Status.DONE : start.isPresent() ? Status.IN_PROGRESS : Status.APPROVED;
        }
    }

    /** @param dailySaving in the first year, in m³/day */
    public record Forecast(Remedy.Range dailySaving, double lifeYears, double yearlyCost, double netPresentValue) {}

    public Action {
        remedies = List.copyOf(remedies);
    }

    /** Makes an action of a plan that is approved on this day. */
    public static Action ofPlan(
            List<String> remedies,
            Message title,
            LocalDate approved,
            OptionalInt year,
            Work planned,
            Forecast forecast) {
        return new Action(
                "",
                remedies,
                title,
                Status.APPROVED,
                false,
                Optional.of(approved),
                year,
                planned,
                Work.UNKNOWN,
                Optional.of(forecast),
                "");
    }

    /** Makes an action of the user's own, which has not started. */
    public static Action ofOwn(List<String> remedies, Message title) {
        return new Action(
                "",
                remedies,
                title,
                Status.APPROVED,
                true,
                Optional.empty(),
                OptionalInt.empty(),
                Work.UNKNOWN,
                Work.UNKNOWN,
                Optional.empty(),
                "");
    }

    public Action withStatus(Status other) {
        return new Action(id, remedies, title, other, isOwn, approved, year, planned, actual, forecast, note);
    }

    public Action withPlanned(OptionalInt otherYear, Work work) {
        return new Action(id, remedies, title, status, isOwn, approved, otherYear, work, actual, forecast, note);
    }

    /** The status follows the dates, unless the action was dropped. */
    public Action withActual(Work work) {
        Status next = status == Status.DROPPED ? status : work.impliedStatus();
        return new Action(id, remedies, title, next, isOwn, approved, year, planned, work, forecast, note);
    }

    public Action withKind(List<String> otherRemedies, Message otherTitle) {
        return new Action(
                id, otherRemedies, otherTitle, status, isOwn, approved, year, planned, actual, forecast, note);
    }

    public Action withNote(String text) {
        return new Action(id, remedies, title, status, isOwn, approved, year, planned, actual, forecast, text);
    }

    /** Returns its planned finish, or else the last day of the year whose budget pays for it. */
    public Optional<LocalDate> dueDate() {
        return planned.finish.or(
                () -> year.stream().mapToObj(each -> LocalDate.of(each, 12, 31)).findFirst());
    }

    /** Tells whether it is still open on a day after its {@link #dueDate}. */
    public boolean isLateOn(LocalDate day) {
        return isOpen() && dueDate().filter(day::isAfter).isPresent();
    }

    /** Tells whether it is approved or in progress. */
    public boolean isOpen() {
        return status == Status.APPROVED || status == Status.IN_PROGRESS;
    }

    /**
     * Returns the money that it takes from a budget. An open action takes its planned cost, or what it has cost so far
     * if that is more. A dropped action takes only what was spent on it.
     */
    public double committedCost() {
        return switch (status) {
            case APPROVED, IN_PROGRESS -> Math.max(planned.cost.orElse(0), actual.cost.orElse(0));
            case DONE -> actual.cost.orElse(planned.cost.orElse(0));
            case DROPPED -> actual.cost.orElse(0);
        };
    }
}
