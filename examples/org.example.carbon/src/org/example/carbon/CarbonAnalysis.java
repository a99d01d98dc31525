package org.example.carbon;

import java.util.List;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The energy spent on treating and pumping water that then leaks, and the carbon in that energy. */
public final class CarbonAnalysis implements Analysis {
    private static final FigureKey<Double> LEAKAGE = FigureKey.amount("dailyLeakage", Unit.DAILY_VOLUME);
    private static final Setting<Double> ENERGY = Setting.number(
                    "energyIntensity",
                    "Energy to supply water",
                    Unit.of("kWh/m³"),
                    0,
                    20,
                    "For abstraction, treatment and pumping.")
            .byDefault(0.6);
    private static final Setting<Double> CARBON = Setting.number(
                    "gridCarbon",
                    "Carbon in electricity",
                    Unit.of("kg/kWh"),
                    0,
                    2,
                    "As CO2 equivalent. Your supplier publishes it.")
            .byDefault(0.25);

    @Override
    public String id() {
        return "carbon";
    }

    @Override
    public String title() {
        return "Carbon";
    }

    @Override
    public String summary() {
        return "The energy and carbon in a year of a zone's leakage.";
    }

    @Override
    public List<Section> sections() {
        return List.of(Section.of("Energy", ENERGY, CARBON));
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        // Another analysis's figure may be absent.
        double daily = input.figure(LEAKAGE, cancellation)
                .orElseThrow(
                        () -> new Refusal("This needs the zone's night flow. Import its inflow.", Finding.READINGS));
        double megawattHours = 365 * daily * input.get(ENERGY) / 1000;
        Result.Builder result = Result.builder()
                .add(Figure.of("lostEnergy", "Energy lost", megawattHours, Unit.of("MWh/year"))
                        .headline()
                        .lowerIsBetter()
                        .additive())
                .add(Figure.of("lostCarbon", "Carbon", megawattHours * input.get(CARBON), Unit.of("t/year"))
                        .headline()
                        .lowerIsBetter()
                        .additive());
        if (!input.entered(ENERGY)) {
            result.add(Finding.info("The energy to supply water is a typical figure. Enter your own.")
                    .about(ENERGY));
        }
        return result.build();
    }
}
