package org.nightline.hydraulics.inp;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;

/** A model's [OPTIONS] and [TIMES], with EPANET's defaults. They do not change once the file is read. */
public final class Options {
    public enum Friction {
        HAZEN_WILLIAMS,
        DARCY_WEISBACH,
        CHEZY_MANNING
    }
    /** How many of each are one cubic foot a second. */
    private static final Map<String, Double> FLOWS = Map.ofEntries(
            Map.entry("CFS", 1.0),
            Map.entry("GPM", 448.831),
            Map.entry("MGD", 0.64632),
            Map.entry("IMGD", 0.5382),
            Map.entry("AFD", 1.9837),
            Map.entry("LPS", 28.317),
            Map.entry("SI", 28.317),
            Map.entry("LPM", 1699.0),
            Map.entry("MLD", 2.4466),
            Map.entry("CMH", 101.94),
            Map.entry("CMD", 2446.6),
            Map.entry("CMS", 0.028317));

    private static final double PSI = 0.4333;
    private static final double WATER_VISCOSITY = 1.1e-5;
    public Friction friction = Friction.HAZEN_WILLIAMS;
    public double viscosity = 1;
    public double accuracy = 0.001;
    public double headError;
    public double flowChange;
    public double dampLimit;
    public int trials = 200;
    /** Trials with statuses held, after the others. Negative where a step that does not converge ends the run. */
    public int extraTrials = -1;

    public int checkEvery = 2;
    public int checkUntil = 10;
    public double demandMultiplier = 1;
    public double emitterExponent = 0.5;
    /** EPANET allows it unless told not to, so that an emitter above the head becomes a source. */
    public boolean emitterBackflow;

    public boolean pressureDriven;
    public double leastPressure;
    public double requiredPressure = 0.1;
    public double pressureExponent = 0.5;
    public long duration;
    public long hydraulicStep = 3600;
    public long patternStep = 3600;
    public long patternStart;
    public long reportStep = 3600;
    public long reportStart;
    public long ruleStep;
    public long clockStart;
    /** How many of the file's units are one of the solver's. */
    public double flow = FLOWS.get("GPM");

    public double length = 1;
    public double diameter = 12;
    public double pressure;
    double emitterPressure;
    /** The unit of pressure that goes with the flow unit in EPANET 2.2, whose metres are of water and not of the fluid. */
    public double plainPressure;

    String defaultPattern = "1";
    private String pressureUnit = "";
    private double gravity = 1;

    Options(InpText text, List<Finding> notes) {
        text.of("OPTIONS").forEach(line -> option(line, notes));
        text.of("TIMES").forEach(this::time);
        emitterPressure = isMetric() ? Network.FOOT : PSI * gravity;
        plainPressure = (isMetric() ? Network.FOOT : PSI) * gravity;
        pressure = switch (pressureUnit) {
            case "PSI" -> PSI * gravity;
            case "KPA" -> 6.895 * PSI * gravity;
            case "BAR" -> 0.068948 * PSI * gravity;
            case "MET" -> Network.FOOT;
            case "FEE" -> 1;
            default -> emitterPressure;
        };
        viscosity = viscosity > 1e-3 ? viscosity * WATER_VISCOSITY : viscosity / (length * length);
        requiredPressure = Math.max(requiredPressure, leastPressure + 0.1) / pressure;
        leastPressure /= pressure;
        patternStep = patternStep == 0 ? 3600 : patternStep;
        reportStep = reportStep == 0 ? patternStep : reportStep;
        hydraulicStep = Math.min(hydraulicStep == 0 ? 3600 : hydraulicStep, Math.min(patternStep, reportStep));
        ruleStep = Math.clamp(ruleStep == 0 ? hydraulicStep / 10 : ruleStep, 1, hydraulicStep);
        reportStart = reportStart > duration ? 0 : reportStart;
    }

    boolean isMetric() {
        return length != 1;
    }
    /** Returns the factor from the solver's unit of a link's setting to the file's. */
    public double settingScale(Link link) {
        return link.kind.holdsPressure() ? pressure : link.kind == Link.Kind.FCV ? flow : 1;
    }

    private static String stem(InpLine line, int index, int letters) {
        return line.word(index)
                .substring(0, Math.min(letters, line.word(index).length()))
                .toUpperCase(Locale.ROOT);
    }

    private static String choice(InpLine line, int index, String... stems) {
        return Stream.of(stems)
                .filter(stem -> line.is(index, stem))
                .findFirst()
                .orElseThrow(() -> line.fault(msg(
                        "''{text}'' is not a valid value for the option {option}.", line.word(index), line.word(0))));
    }

    private void option(InpLine line, List<Finding> notes) {
        int last = line.size() - 1;
        switch (last == 0 ? "QUAL" : stem(line, 0, 4)) {
            case "UNIT" -> {
                String unit = choice(line, 1, FLOWS.keySet().toArray(String[]::new));
                boolean metric = !unit.matches("CFS|GPM|I?MGD|AFD");
                flow = FLOWS.get(unit);
                length = metric ? Network.FOOT : 1;
                diameter = metric ? 1000 * Network.FOOT : 12;
            }
            case "PRES" -> {
                if (line.is(1, "EXP")) {
                    pressureExponent = line.positive(last, msg("The exponent must be above zero."));
                } else {
                    pressureUnit = choice(line, 1, "PSI", "KPA", "BAR", "MET", "FEE");
                }
            }
            case "HEAD" -> {
                if (line.is(0, "HEADE")) {
                    headError = line.unsigned(last, msg("The head error cannot be negative."));
                } else {
                    friction = Friction.values()[
                            List.of("H-W", "D-W", "C-M").indexOf(choice(line, 1, "H-W", "D-W", "C-M"))];
                }
            }
            case "DEMA" -> {
                if (line.is(1, "MOD")) {
                    pressureDriven = choice(line, 2, "PDA", "DDA").equals("PDA");
                } else {
                    demandMultiplier = line.unsigned(last, msg("The demand multiplier cannot be negative."));
                }
            }
            case "EMIT" -> {
                if (line.is(1, "BACK")) {
                    emitterBackflow = choice(line, last, "YES", "NO").equals("YES");
                } else {
                    emitterExponent = line.positive(last, msg("The exponent must be above zero."));
                }
            }
            case "BACK" -> emitterBackflow = choice(line, last, "YES", "NO").equals("YES");
            case "UNBA" ->
                extraTrials = choice(line, 1, "STOP", "CONT").equals("STOP")
                        ? -1
                        : (int) Math.min(1000, line.unsigned(2, msg("The number of trials cannot be negative.")));
            case "PATT" -> defaultPattern = line.word(1);
            case "VISC" -> viscosity = line.positive(last, msg("The viscosity must be above zero."));
            case "SPEC" -> {
                if (line.is(1, "VISC")) {
                    viscosity = line.positive(last, msg("The viscosity must be above zero."));
                } else {
                    gravity = line.positive(last, msg("The specific gravity must be above zero."));
                }
            }
            case "TRIA" ->
                trials = (int) Math.min(1000, line.positive(last, msg("The number of trials must be above zero.")));
            case "ACCU" ->
                accuracy = Math.clamp(line.positive(last, msg("The accuracy must be above zero.")), 1e-5, 0.1);
            case "FLOW" -> flowChange = line.unsigned(last, msg("The flow change cannot be negative."));
            case "CHEC" ->
                checkEvery = (int) line.positive(last, msg("The frequency of status checks must be above zero."));
            case "MAXC" ->
                checkUntil = (int) line.positive(last, msg("The last trial with a status check must be above zero."));
            case "DAMP" -> dampLimit = line.number(last);
            case "MINI" -> leastPressure = line.unsigned(last, msg("The pressure cannot be negative."));
            case "REQU" -> requiredPressure = line.unsigned(last, msg("The pressure cannot be negative."));
            case "QUAL", "DIFF", "TOLE", "SEGM", "MAP", "VERI" -> {
                // Water quality and display, which do not bear on hydraulics.
            }
            default ->
                notes.add(Finding.warning(msg(
                        "The option {option} on line {line} of the model is ignored.", line.word(0), line.number())));
        }
    }
    /** The head error that a step may keep, in feet; zero where there is no such limit. */
    public double headErrorLimit() {
        return headError / length;
    }

    public double flowChangeLimit() {
        return flowChange / flow;
    }

    private void time(InpLine line) {
        String key = stem(line, 0, 4);
        if (key.matches("STAT|QUAL|MINI")) {
            return;
        }
        long seconds = line.time(IntStream.range(1, line.size())
                .filter(i -> line.word(i).matches("[-\\d.].*"))
                .findFirst()
                .orElse(line.size() - 1));
        switch (key + (key.matches("PATT|REPO") && line.is(1, "STAR") ? " START" : "")) {
            case "DURA" -> duration = seconds;
            case "HYDR" -> hydraulicStep = seconds;
            case "RULE" -> ruleStep = seconds;
            case "PATT" -> patternStep = seconds;
            case "PATT START" -> patternStart = seconds;
            case "REPO" -> reportStep = seconds;
            case "REPO START" -> reportStart = seconds;
            case "STAR" -> clockStart = seconds % LocalClock.DAY;
            default -> throw line.fault(msg("''{text}'' is not one of EPANET's time options.", line.word(0)));
        }
    }
}
