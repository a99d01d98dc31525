package org.example.team;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.series.Series;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Reads a large user's own meter by its name. A flow that never stops there may be a leak on the premises. */
public final class LargeUserAnalysis implements Analysis, RemedySource {
    private static final String REMEDY = "teamPremises";
    private static final Message TITLE = msg("Repair the large user's leak");

    static final Setting<String> METER = Setting.of(
                    "teamUserMeter", "The user's meter", Words.ANY, "The name of its channel in this zone.")
            .own();
    static final Setting<Double> COST = Setting.number(
                    "teamUserRepairCost",
                    "Cost of a repair on the premises",
                    Unit.MONEY,
                    0,
                    1e9,
                    "What it costs to find and repair a leak on the premises.")
            .own();

    @Override
    public String id() {
        return "largeuser";
    }

    @Override
    public String title() {
        return "Large user";
    }

    @Override
    public String summary() {
        return "The continuous flow at a large user's meter.";
    }

    @Override
    public List<Section> sections() {
        return List.of(Section.of("Meter", METER, COST));
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        return Result.builder()
                .add(Figure.of("constantFlow", "Continuous flow", constantFlow(input), Unit.FLOW)
                        .headline()
                        .caveat("the lowest reading")
                        .lowerIsBetter()
                        .additive())
                .build();
    }

    @Override
    public Map<String, Message> titles() {
        return Map.of(REMEDY, TITLE);
    }

    /** The plan weighs this beside Nightline's own remedies. */
    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        if (!zone.entered(METER)) {
            return Remedies.NONE;
        }
        double daily = 24 * Math.max(0, constantFlow(zone));
        Remedy.Builder remedy = Remedy.ofFlow(REMEDY, TITLE, new Remedy.Range(0, daily / 2, daily), 5)
                // A survey of the mains does not find this leak, so the plan may take both.
                .inGroup(REMEDY)
                .assuming("Half of the continuous flow at a large user's meter is a leak.");
        zone.find(COST).ifPresentOrElse(cost -> remedy.costing(cost, 0), () -> remedy.lacking(COST));
        return Remedies.builder().add(remedy.build()).build();
    }

    private static double constantFlow(Snapshot input) {
        String name = input.get(METER);
        Series flows = input.channels().stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name) && channel.quantity() == Unit.FLOW)
                .findFirst()
                .flatMap(channel -> input.channel(channel.name()))
                .filter(series -> !series.isEmpty())
                .orElseThrow(() -> new Refusal("The zone has no flow readings named “" + name + "”.", METER));
        return IntStream.range(0, flows.size()).mapToDouble(flows::value).min().orElseThrow();
    }
}
