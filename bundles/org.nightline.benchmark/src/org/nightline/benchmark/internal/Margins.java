package org.nightline.benchmark.internal;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Setting;

/** Carries 95% margins to any figure by root sum of squares, from the raw inputs, so that none counts twice. */
final class Margins {
    private static final double NUDGE = 1e-5;

    private record Nudged(Setting<Double> setting, double share, Balance up, Balance down) {}

    private final List<Nudged> inputs;

    Margins(Snapshot input, Balance balance) {
        inputs = AuditSettings.MEASURED.stream()
                .flatMap(setting -> input
                        .find(AuditSettings.MARGINS.get(setting))
                        .map(percent -> new Nudged(
                                setting,
                                percent / 100,
                                balance.scaled(setting, 1 + NUDGE),
                                balance.scaled(setting, 1 - NUDGE)))
                        .stream())
                .toList();
    }
    /** How far each input's margin alone moves a figure, the largest first. */
    List<Map.Entry<Setting<Double>, Double>> shares(ToDoubleFunction<Balance> figure) {
        return inputs.stream()
                .map(each -> Map.entry(
                        each.setting,
                        Math.abs(figure.applyAsDouble(each.up) - figure.applyAsDouble(each.down))
                                / (2 * NUDGE)
                                * each.share))
                .filter(share -> share.getValue() > 0 && Double.isFinite(share.getValue()))
                .sorted(Map.Entry.<Setting<Double>, Double>comparingByValue().reversed())
                .toList();
    }

    double of(ToDoubleFunction<Balance> figure) {
        return Math.sqrt(shares(figure).stream()
                .mapToDouble(share -> share.getValue() * share.getValue())
                .sum());
    }
}
