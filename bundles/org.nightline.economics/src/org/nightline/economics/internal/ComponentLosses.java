package org.nightline.economics.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.map.BurstPeriod;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Survey;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** A network's real losses by component, in m³/day, and what they cost at any interval between surveys. */
final class ComponentLosses {
    private static final double MONTH = 365.0 / 12;
    private static final double STANDARD_PRESSURE = 50;
    /**
     * @param background the unavoidable part
     * @param rise the daily flow that a year's unreported bursts would add, if none were found
     */
    record Component(
            Message label,
            double background,
            double reportedBursts,
            double reported,
            double unreportedBursts,
            double rise,
            double daysToRepair,
            double repairCost) {
        double unreported(double months) {
            return rise * (months * MONTH / 2 + daysToRepair) / 365;
        }
    }

    final List<Component> components = new ArrayList<>();
    /** What was taken from the burst record, or why it was not. */
    final List<Finding> findings = new ArrayList<>();

    /** The values from the burst record that replace defaults, each under its setting's key. */
    final List<Figure> fromRecord = new ArrayList<>();

    final double condition;
    /** The cost of one survey. */
    final double survey;

    final double waterCost;
    private final Snapshot input;

    ComponentLosses(Snapshot input) {
        this.input = input;
        double pressure = input.get(Common.AVERAGE_PRESSURE);
        if (pressure == 0) {
            throw new Refusal(
                    msg(
                            "The average pressure is zero, so nothing would leak. The calculation needs the average pressure while the network is supplied."),
                    Common.AVERAGE_PRESSURE);
        }
        double trunk = input.find(Common.TRANSMISSION_KM).orElse(0.0);
        add(
                PipeClass.TRANSMISSION,
                trunk,
                1,
                input.find(Uarl.TRANSMISSION_PRESSURE).orElse(pressure),
                Survey.MAINS_REPAIR);
        add(PipeClass.MAINS, input.get(Common.MAINS_KM), 1, pressure, Survey.MAINS_REPAIR);
        add(PipeClass.CONNECTIONS, input.get(Common.CONNECTIONS), 1000, pressure, Survey.CONNECTION_REPAIR);
        if (input.get(SurveySettings.SERVICE_PIPES).equals("yes")) {
            add(
                    PipeClass.SERVICE_PIPES,
                    input.find(Common.PROPERTIES).orElse(input.get(Common.CONNECTIONS)),
                    1000,
                    pressure,
                    Survey.CONNECTION_REPAIR);
        }
        components.add(new Component(
                msg("Reservoirs").coded("Reservoirs"),
                cost(SurveySettings.STORAGE) * input.get(SurveySettings.RESERVOIR_LOSS) / 100,
                0,
                0,
                0,
                0,
                0,
                0));
        condition = input.get(SurveySettings.CONDITION);
        waterCost = Common.waterCost(input).orElse(0.0);
        survey = Survey.cost(input);
    }

    private double cost(Setting<Double> setting) {
        return input.find(setting).orElse(0.0);
    }

    /** @param per the size that the pipes' frequency is for */
    private void add(PipeClass pipes, double size, double per, double pressure, Setting<Double> repair) {
        double daily = 24 * Math.pow(pressure / STANDARD_PRESSURE, input.get(SurveySettings.BURST_EXPONENT));
        CountedBursts counted = pipes == PipeClass.MAINS
                ? CountedBursts.of(input, pipes, BurstPeriod.Pipes.MAINS)
                : pipes == PipeClass.CONNECTIONS
                        ? CountedBursts.of(input, pipes, BurstPeriod.Pipes.SERVICES)
                        : CountedBursts.NONE;
        findings.addAll(counted.findings());
        counted.perYear().filter(any -> size > 0).ifPresent(bursts -> replaces(pipes.frequency(), bursts * per / size));
        counted.daysToRepair().ifPresent(days -> replaces(pipes.daysToRepair(), days));
        double reported =
                input.find(pipes.counted()).or(counted::perYear).orElse(size / per * input.get(pipes.frequency()));
        double daysToRepair = counted.daysToRepair().orElse(input.get(pipes.daysToRepair()));
        double unreported =
                input.find(pipes.unreportedCounted()).orElse(reported * input.get(pipes.unreported()) / 100);
        components.add(new Component(
                pipes.label(),
                size
                        * input.get(pipes.background())
                        * 24
                        / 1000
                        * Math.pow(pressure / STANDARD_PRESSURE, input.get(SurveySettings.BACKGROUND_EXPONENT)),
                reported,
                reported * input.get(pipes.flow()) * daily * (input.get(pipes.daysToFind()) + daysToRepair) / 365,
                unreported,
                unreported * input.get(pipes.unreportedFlow()) * daily,
                daysToRepair,
                cost(repair)));
    }

    private void replaces(Setting<Double> setting, double value) {
        fromRecord.add(Figure.of(
                setting.key(), setting.labelMessage(), value, setting.unit().significant(2)));
    }

    double sum(ToDoubleFunction<Component> value) {
        return components.stream().mapToDouble(value).sum();
    }

    double base() {
        return condition * sum(Component::background) + sum(Component::reported);
    }

    double real(double months) {
        return base() + sum(component -> component.unreported(months));
    }

    double repairs() {
        return sum(component -> component.unreportedBursts * component.repairCost);
    }

    double surveys(double months) {
        return 12 / months * survey;
    }

    double water(double months) {
        return 365 * real(months) * waterCost;
    }

    double total(double months) {
        return surveys(months) + repairs() + water(months);
    }

    /**
     * Returns the survey interval T, in months, with the lowest total cost. Surveys cost a/T and lost water b·T, so it is
     * √(a/b). It is empty where either costs nothing.
     */
    OptionalDouble optimum() {
        double perMonth = sum(Component::rise) * MONTH / 2 * waterCost;
        return perMonth > 0 && survey > 0
                ? OptionalDouble.of(Math.sqrt(12 * survey / perMonth))
                : OptionalDouble.empty();
    }
}
