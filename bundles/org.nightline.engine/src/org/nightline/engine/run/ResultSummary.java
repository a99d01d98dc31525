package org.nightline.engine.run;

import java.util.List;
import java.util.Optional;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Statistics;

/**
 * The small part of a result that lists of many zones need.
 *
 * @param trend the first line of its first chart through time, thinned for a sparkline
 */
public record ResultSummary(
        List<Figure> figures,
        List<Finding> findings,
        List<Doubt> doubts,
        List<Finding> risks,
        List<Alert> alerts,
        List<Alert> changes,
        Doubles trend) {
    private static final int POINTS = 52;

    static ResultSummary of(Result result) {
        Doubles trend = result.charts().stream()
                .limit(1)
                .filter(chart -> chart.x().scale() == Axis.Scale.TIME)
                .flatMap(chart -> chart.traces().stream())
                .filter(trace -> trace.style() == Trace.Style.LINE)
                .findFirst()
                .map(trace -> thin(
                        trace.y().stream().filter(value -> !Double.isNaN(value)).toArray()))
                .orElse(Doubles.of());
        return new ResultSummary(
                result.figures(),
                result.findings(),
                result.doubts(),
                result.risks(),
                result.alerts(),
                result.changes(),
                trend);
    }

    private static Doubles thin(double[] values) {
        int count = Math.min(POINTS, values.length);
        return Doubles.of(
                count, i -> Statistics.median(values, i * values.length / count, (i + 1) * values.length / count));
    }

    public Optional<Figure> figure(String id) {
        return figures.stream().filter(figure -> figure.id().equals(id)).findFirst();
    }
    /** Why there is no result. */
    public Optional<Finding> refusal() {
        return findings.stream().filter(finding -> figures.isEmpty()).findFirst();
    }

    /** With its figures and findings alone. */
    public Result asResult() {
        Result.Builder result = Result.builder();
        figures.forEach(result::add);
        findings.forEach(result::add);
        return result.build();
    }
}
