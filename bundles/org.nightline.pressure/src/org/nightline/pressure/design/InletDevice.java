package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Document;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** What sets the pressure at a zone's inlet today. The remedies and their costs follow from it. */
public enum InletDevice {
    NONE,
    PRV,
    FAILED_PRV,
    PUMP;

    /** Returns what is entered, or else what the channels show. Only the readings can show that a PRV has failed. */
    public static InletDevice declared(Snapshot input) {
        return switch (input.find(SiteSettings.DEVICE)
                .orElseGet(() -> input.series(Role.UPSTREAM).isPresent() ? "prv" : "none")) {
            case "prv" -> PRV;
            case "pump" -> PUMP;
            default -> NONE;
        };
    }

    /** Returns the number of inlets where one setting cannot be given for them, and otherwise nothing. */
    public static Optional<Integer> unmodelledInlets(Snapshot input) {
        return Optional.of(inlets(input))
                .filter(count -> count > 1
                        && input.document(new Document.Type(msg("Network model"), ".inp"))
                                .isEmpty());
    }

    public static int inlets(Snapshot input) {
        return input.find(SiteSettings.INLETS).map(Double::intValue).orElseGet(input::inletMeters);
    }

    /** Returns the name of a type of control at this inlet. Its code is the same for every device. */
    public Message label(String control) {
        Message valve = Controls.label(control);
        return this != PUMP
                ? valve
                : (switch (control) {
                            case "fixed" -> msg("Pump at a fixed pressure");
                            case "time" -> msg("Time-modulated pump");
                            case "flow" -> msg("Flow-modulated pump");
                            case "remote" -> msg("Critical-point-controlled pump");
                            default -> valve;
                        })
                        .coded(valve.code());
    }

    /** Returns the prices that together make the capital cost of a type of control. */
    public List<Setting<?>> prices(String control) {
        List<Setting<?>> controller = Stream.<Setting<?>>ofNullable(ValveSettings.CONTROLLER_COSTS.get(control))
                .toList();
        if (this == PRV) {
            return controller.isEmpty() ? List.of(SiteSettings.RESET_COST) : controller;
        }
        return Stream.<Setting<?>>concat(
                        Stream.of(this == FAILED_PRV ? SiteSettings.REPAIR_COST : ValveSettings.CAPITAL),
                        controller.stream())
                .toList();
    }
}
