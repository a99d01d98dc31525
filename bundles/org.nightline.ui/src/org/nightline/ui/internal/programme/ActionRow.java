package org.nightline.ui.internal.programme;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nightline.core.Action;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Actions;
import org.nightline.model.ActionRecord;
import org.nightline.model.Zone;

/**
 * A row of the grid of actions, which gathers changes until they are stored. A paste may pass through impossible
 * states, such as a new start that lies after the old finish, so only its outcome is checked.
 */
final class ActionRow {
    private final Optional<ActionRecord> stored;
    private Optional<Zone> zone;
    private Action action;
    private boolean changed;

    ActionRow(ActionRecord stored, Action action) {
        this.stored = Optional.of(stored);
        this.action = action;
        zone = Optional.of(stored.getZone());
    }

    /** Makes a blank row, which becomes an action once it has a zone and a title. */
    ActionRow() {
        stored = Optional.empty();
        zone = Optional.empty();
        action = Action.ofOwn(List.of(), Message.EMPTY);
    }

    Optional<ActionRecord> stored() {
        return stored;
    }

    Optional<Zone> zone() {
        return zone;
    }

    Action action() {
        return action;
    }

    /** Returns whether this is a new row that has been begun, but still lacks its zone or title. */
    boolean isIncomplete() {
        return stored.isEmpty() && changed && (zone.isEmpty() || action.title().isEmpty());
    }

    void change(UnaryOperator<Action> edit) {
        Action next = edit.apply(action);
        changed |= !next.equals(action);
        action = next;
    }

    void moveTo(Zone other) {
        if (action.forecast().isPresent() && !zone.equals(Optional.of(other))) {
            throw new Refusal(
                    msg(
                            "An approved action stays in the zone that its forecast was made for. Drop the action and add another one."));
        }
        changed |= !zone.equals(Optional.of(other));
        zone = Optional.of(other);
    }

    /** Writes any changes to the project. It must be called within an edit. */
    void store() {
        if (!changed || isIncomplete()) {
            return;
        }
        Zone home = zone.orElseThrow();
        try {
            stored.ifPresentOrElse(
                    record -> {
                        Actions.update(record, action);
                        if (record.getZone() != home) {
                            home.getActions().add(record);
                        }
                    },
                    () -> Actions.add(home, action));
        } catch (Refusal refusal) {
            throw new Refusal(refusal.wording().at(home.getName()));
        }
    }
}
