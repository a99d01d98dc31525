package org.nightline.benchmark.internal;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Setting;

/** Carries 95% margins to any figure by root sum of squares, from the raw inputs, so that none counts twice. */
final class Margins {
    private static final double RELATIVE_STEP = 1e-5;

    private record Perturbation(Setting<Double> setting, double share, Balance up, Balance down) {}

    private final List<Perturbation> inputs;

    Margins(Snapshot input, Balance balance) {
        inputs = AuditSettings.MEASURED.stream()
                .flatMap(setting -> input
                        .find(AuditSettings.MARGINS.get(setting))
                        .map(percent -> new Perturbation(
                                setting,
                                percent / 100,
                                balance.scaled(setting, 1 + RELATIVE_STEP),
                                balance.scaled(setting, 1 - RELATIVE_STEP)))
                        .stream())
                .toList();
    }

    /** Returns how far each input's margin alone moves a figure, the largest first. */
    List<Map.Entry<Setting<Double>, Double>> shares(ToDoubleFunction<Balance> figure) {
        return inputs.stream()
                .map(each -> Map.entry(
                        each.setting,
                        Math.abs(figure.applyAsDouble(each.up) - figure.applyAsDouble(each.down))
                                / (2 * RELATIVE_STEP)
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
