package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.SiteSettings;
import org.nightline.pressure.design.ValveOption;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.design.ZoneDesign;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.EffectSummary;
import org.nightline.pressure.valve.StepTally;

/** Finds what an engineer should check in the design of one control. */
public record ValveWarnings(ZoneDesign design, ValveOption option) {
    public List<Finding> all() {
        Snapshot input = design.input();
        ControlEffect effect = option.replay().effect();
        double ratio = input.get(ValveSettings.RATIO);
        EffectSummary summary = option.replay().summary();
        StepTally dryAzp = summary.lowAzp;
        StepTally lowOutlet = summary.lowOutlet;
        StepTally cavitating = summary.cavitating;
        List<Finding> findings = new ArrayList<>();
        if (option.isBelowLeastOutlet()) {
            findings.add(Finding.breach(msg(
                            "The outlet pressure falls below the minimum outlet pressure of {pressure}.",
                            input.units()
                                    .quantity(effect.record().site().limits().leastOutlet(), Unit.PRESSURE)))
                    .about(SiteSettings.LEAST_OUTLET));
        }
        if (!dryAzp.isEmpty()) {
            findings.add(Finding.warning(
                            msg(
                                            "{total, plural, one {The average zone point (AZP) falls below the minimum pressure during {hours}, although the critical point does not.}"
                                                    + " other {The average zone point (AZP) falls below the minimum pressure on {count} of the {total} days, during {hours}, although the critical point does not.}}",
                                            effect.record().days(),
                                            dryAzp.hours(),
                                            dryAzp.days())
                                    .followedBy(
                                            msg(
                                                    "At low flows the highest properties have the lowest pressure, so check the pressure there.")))
                    .about(ValveSettings.AZP_LEVEL));
        }
        if (!lowOutlet.isEmpty()) {
            findings.add(Finding.warning(msg(
                                    "The outlet pressure itself is below the minimum pressure during {hours}, so any properties at the level of the inlet would be short of pressure.",
                                    lowOutlet.hours())
                            .followedBy(msg(
                                    "If there are such properties, {setting} must be raised.",
                                    SiteSettings.LEAST_OUTLET.quotedLabel())))
                    .about(SiteSettings.LEAST_OUTLET));
        }
        if (!cavitating.isEmpty()) {
            Message message = msg(
                            "{total, plural, one {The PRV risks cavitation, because the inlet pressure is more than {ratio} times the outlet pressure during {hours}.}"
                                    + " other {The PRV risks cavitation, because the inlet pressure is more than {ratio} times the outlet pressure on {count} of the {total} days, during {hours}.}}",
                            effect.record().days(),
                            Double.valueOf(TypedNumber.editable(ratio)),
                            cavitating.hours(),
                            cavitating.days())
                    .followedBy(msg("Use an anti-cavitation trim, or two valves in series."));
            findings.add((input.entered(ValveSettings.RATIO) ? Finding.breach(message) : Finding.warning(message))
                    .about(ValveSettings.RATIO));
        }
        findings.addAll(ofSettings(input, effect));
        return findings;
    }

    private static List<Finding> ofSettings(Snapshot input, ControlEffect effect) {
        List<Finding> findings = new ArrayList<>();
        if (effect.control() instanceof Control.Timed timed) {
            findings.add(Finding.info(msg(
                    "A time-modulated PRV cannot raise the pressure for a fire flow during its low-pressure period.")));
            if (timed.high() - timed.low() > Control.SURGE + 1e-6) {
                findings.add(Finding.breach(msg(
                                "The high and low outlet pressures differ by more than {pressure}, so switching between them may cause a surge.",
                                input.units().quantity(Control.SURGE, Unit.PRESSURE)))
                        .about(ValveSettings.LOW));
            }
        }
        if (input.entered(ValveSettings.CURVE)
                && effect.control() instanceof Control.Curve curve
                && curve.gain() > 1.6 * Control.Curve.SAFE_GAIN) {
            findings.add(Finding.warning(
                            msg("The flow curve is so steep that the PRV could hunt, or settle at a lower flow and pressure than intended.")
                                    .followedBy(
                                            msg(
                                                    "The results assume the lowest such flow. Spread the rise in pressure over a wider range of flows.")))
                    .about(ValveSettings.CURVE));
        }
        if (input.get(ValveSettings.OPTIMISE).equals("always")) {
            findings.add(Finding.info(msg(
                            "The manual PRV settings are ignored, because {setting} is set to “Always”.",
                            ValveSettings.OPTIMISE.quotedLabel()))
                    .about(ValveSettings.OPTIMISE));
        }
        return findings;
    }
}
