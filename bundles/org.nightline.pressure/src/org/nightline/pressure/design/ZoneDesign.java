package org.nightline.pressure.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.Optimiser;

/** One zone's readings and limits, and the controls that are designed on them. The page and the plan share it. For one thread. */
public final class ZoneDesign {
    /** Controls whose values differ by less than this share are equally good, and the safer one is recommended. */
    private static final double AS_GOOD = 0.02;

    private final Snapshot input;
    private final Cancellation cancellation;
    private final ZoneChannels channels;
    private final InflowSplit split;
    private final DayScreening screening;
    private final List<Finding> findings = new ArrayList<>();
    private final DesignBasis basis;
    private final Map<String, ValveOption> options = new HashMap<>();
    private Optional<Optimiser> optimiser = Optional.empty();

    /** @throws Refusal where the readings allow no design */
    public ZoneDesign(Snapshot input, Cancellation cancellation) {
        this.input = input;
        this.cancellation = cancellation;
        channels = ZoneChannels.of(input);
        split = InflowSplit.of(input, channels);
        screening = new DayScreening(input, channels, split.site(), cancellation);
        basis = DesignBasis.of(input, channels, screening, split, findings::add);
    }

    /** Designs on all days, whatever design day is set. */
    public static ZoneDesign onAllDays(Snapshot input, Cancellation cancellation) {
        return new ZoneDesign(input.with(ValveSettings.DAY, ValveSettings.ALL_DAYS), cancellation);
    }

    public Snapshot input() {
        return input;
    }

    public ZoneChannels channels() {
        return channels;
    }

    public InflowSplit split() {
        return split;
    }

    public DayScreening screening() {
        return screening;
    }

    public DesignBasis basis() {
        return basis;
    }

    /** Returns what was noticed while the days were chosen. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public InletDevice device() {
        return basis.failure().isPresent() ? InletDevice.FAILED_PRV : channels.device();
    }

    public Optimiser optimiser() {
        if (optimiser.isEmpty()) {
            optimiser = Optional.of(new Optimiser(basis.design(), input.get(ValveSettings.PEAK_MARGIN) / 100));
        }
        return optimiser.orElseThrow();
    }

    /** Returns the ids of the controls that suit the zone. A PRV that has failed is repaired before anything else. */
    public List<String> types() {
        return basis.failure().isPresent() ? List.of(Control.Repaired.ID) : Controls.TYPES;
    }

    /** Returns a type of control with its entered settings, or with optimised ones where none are entered. */
    public ValveOption option(String type) {
        cancellation.check();
        return options.computeIfAbsent(type, id -> ValveOption.of(control(id), this));
    }

    private Control control(String type) {
        if (type.equals(Control.Repaired.ID)) {
            Doubles former = basis.failure().orElseThrow().former();
            return optimiser().best(needs -> needs.repaired(former), basis.excluded());
        }
        return Controls.isEntered(type, input)
                ? Controls.entered(type, input, basis.logged())
                : optimiser().best(Controls.design(type, input).orElseThrow(), basis.excluded());
    }

    /**
     * Returns the zone's one recommended control, which is always designed on all days. It has the largest net present
     * value or, among those within 2% of that, the highest lowest pressure. A control that breaks a limit is never
     * recommended, nor one without a price where another has one. Without any value, the water saved takes its place.
     */
    public Optional<ValveOption> recommended() {
        if (!basis.isWholeRecord()) {
            try {
                return onAllDays(input, cancellation).recommended();
            } catch (Refusal onlyOneDayIsUsable) {
                return Optional.empty();
            }
        }
        List<ValveOption> safe = types().stream()
                .map(this::option)
                // An existing valve may have to be set higher, but a new one that saves nothing has no purpose.
                .filter(option -> !option.fails() && (option.effect().saving() > 0 || device() != InletDevice.NONE))
                .toList();
        List<ValveOption> priced = safe.stream()
                .filter(option -> option.appraisal().missingPrices().isEmpty())
                .toList();
        List<ValveOption> candidates = priced.isEmpty() ? safe : priced;
        boolean valued = candidates.stream()
                .allMatch(option -> option.appraisal().presentValue().isPresent());
        ToDoubleFunction<ValveOption> worth = option -> valued
                ? option.appraisal().presentValue().orElseThrow()
                : option.effect().saving();
        double best = candidates.stream().mapToDouble(worth).max().orElse(0);
        return candidates.stream()
                .filter(option -> worth.applyAsDouble(option) >= best - AS_GOOD * Math.abs(best))
                // Settings are rounded up to the centimetre, which makes no control safer than another.
                .max(Comparator.<ValveOption>comparingDouble(
                                option -> Math.rint(10 * option.effect().lowestCritical()))
                        .thenComparingDouble(option -> Math.rint(100 * worth.applyAsDouble(option))));
    }
}
