package org.nightline.programme.savings;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.savings.ComparedNights;
import org.nightline.core.savings.Measurement;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Says what a reader must know to judge a measured saving. */
public final class WorkNotes {
    private WorkNotes() {}

    public static Message of(MeasuredWork work, DisplayUnits units) {
        List<Message> notes = new ArrayList<>();
        if (work.daysLate() > 0) {
            notes.add(msg("The work is {days, plural, one {# day} other {# days}} overdue.", work.daysLate()));
        }
        switch (work.measurement()) {
            case Measurement.Saving saving -> addDoubts(work, saving, units, notes);
            case Measurement.TooEarly early ->
                notes.add(msg("The saving will be known when the readings reach {date}.", early.knownOn()));
            case Measurement.Unknown unknown ->
                reason(unknown).filter(reason -> work.period().isPresent()).ifPresent(notes::add);
        }
        if (work.actions().size() > 1) {
            notes.add(msg(
                    "These {count} actions are too close in time to be told apart, so they are measured together.",
                    work.actions().size()));
        }
        if (work.jobs() > 0) {
            notes.add(msg("The work includes {count, plural, one {# repair job} other {# repair jobs}}.", work.jobs()));
        }
        return Message.sentences(notes);
    }

    private static void addDoubts(
            MeasuredWork work, Measurement.Saving saving, DisplayUnits units, List<Message> notes) {
        if (saving.daytime() == Measurement.Daytime.FELL_LESS) {
            notes.add(msg(
                    "The night flow implies a fall of {fall}, but the daytime flow fell by less. The difference is taken to be a change in night use, so only the daytime fall is counted.",
                    units.quantity(saving.nightFall(), Unit.DAILY_VOLUME)));
        } else if (saving.daytime() == Measurement.Daytime.NOT_LOGGED) {
            notes.add(msg("Too few daytime hours are logged to check whether the fall is a change in night use."));
        }
        if (!saving.isConfirmed()) {
            notes.add(
                    saving.high() < 0
                            ? msg(
                                    "Leakage was higher after the work than before it, so a new leak may be hiding the saving.")
                            : msg("The change is within the range of the zone's ordinary changes."));
        }
        if (saving.isMarginAssumed()) {
            notes.add(msg("The range is assumed, because the zone's history before the work is too short."));
        }
        if (work.actions().stream().anyMatch(ActionKinds::lowersPressure)
                && !(hasPressures(saving.before()) && hasPressures(saving.after()))) {
            notes.add(
                    msg(
                            "The pressure at the average zone point (AZP) was not logged both before and after the work. The saving of a pressure-reducing valve (PRV) varies through the day, so this figure may be too high or too low."));
        }
    }

    private static boolean hasPressures(ComparedNights nights) {
        return !Double.isNaN(nights.median(nights.source()::pressure));
    }

    private static Optional<Message> reason(Measurement.Unknown unknown) {
        return switch (unknown) {
            case UNFINISHED -> Optional.empty();
            case NO_NIGHTS_BEFORE -> Optional.of(msg("Too few nights were logged before the work."));
            case NO_NIGHTS_AFTER -> Optional.of(msg("Too few nights were logged after the work."));
            case INTERMITTENT_SUPPLY ->
                Optional.of(
                        msg(
                                "The supply is intermittent, so the night flow does not show leakage. Progress can be measured in non-revenue water (NRW) instead."));
        };
    }
}
