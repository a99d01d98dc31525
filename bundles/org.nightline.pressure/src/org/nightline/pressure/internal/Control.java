package org.nightline.pressure.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.units.DisplayUnits;

/** A way of setting a valve's outlet pressure. */
sealed interface Control {
    /** The most between a controller's two pressures before a switch risks surge, in m. */
    double SURGE = 20;

    List<String> KINDS = List.of("fixed", "time", "flow", "remote");

    String id();

    Hour.State state(Hour hour);
    /** Adds its settings to those of a proposal. */
    default Proposal settings(Proposal start) {
        return start;
    }

    default String label() {
        return ValveSettings.CONTROL.kind().show(id(), DisplayUnits.METRIC);
    }

    record None() implements Control {
        @Override
        public String id() {
            return "none";
        }

        @Override
        public Hour.State state(Hour hour) {
            return hour.present;
        }
    }

    record Fixed(double outlet) implements Control {
        @Override
        public String id() {
            return "fixed";
        }

        @Override
        public Hour.State state(Hour hour) {
            return hour.at(outlet);
        }

        @Override
        public Proposal settings(Proposal start) {
            return start.set(ValveSettings.OUTLET, outlet);
        }
    }

    record Timed(double high, double low, Periods periods) implements Control {
        @Override
        public String id() {
            return "time";
        }

        @Override
        public Hour.State state(Hour hour) {
            return hour.at(periods.has(hour.index) ? high : low);
        }

        @Override
        public Proposal settings(Proposal start) {
            return start.set(ValveSettings.HIGH, high)
                    .set(ValveSettings.LOW, low)
                    .set(ValveSettings.PERIODS, periods.toString());
        }
    }
    /** @param flows rising */
    record Curve(double[] flows, double[] outlets) implements Control {
        @Override
        public String id() {
            return "flow";
        }

        @Override
        public Hour.State state(Hour hour) {
            return hour.along(this::outlet);
        }

        @Override
        public Proposal settings(Proposal start) {
            return start.set(ValveSettings.CURVE, rows());
        }

        List<Rows.Row> rows() {
            return IntStream.range(0, flows.length)
                    .mapToObj(i -> new Rows.Row("", List.of(flows[i], outlets[i])))
                    .toList();
        }

        double outlet(double flow) {
            int next = 0;
            while (next < flows.length && flows[next] < flow) {
                next++;
            }
            return next == 0 || next == flows.length
                    ? outlets[Math.max(0, next - 1)]
                    : outlets[next - 1]
                            + (outlets[next] - outlets[next - 1])
                                    * (flow - flows[next - 1])
                                    / (flows[next] - flows[next - 1]);
        }
    }

    record Remote() implements Control {
        @Override
        public String id() {
            return "remote";
        }

        @Override
        public Hour.State state(Hour hour) {
            return hour.at(hour.lowestSetting());
        }
    }
    /** With the entered settings, or else the best ones. */
    static Control of(String id, Snapshot input, Optimiser best) {
        boolean own = input.get(ValveSettings.OPTIMISE).equals("blank");
        return switch (id) {
            case "fixed" ->
                input.find(ValveSettings.OUTLET)
                        .filter(entered -> own)
                        .map(Fixed::new)
                        .orElseGet(best::fixed);
            case "time" -> own ? timed(input, best) : best.timed();
            case "flow" ->
                input.find(ValveSettings.CURVE)
                        .filter(entered -> own)
                        .map(Control::curve)
                        .orElseGet(best::curve);
            case "remote" -> new Remote();
            default -> new None();
        };
    }

    private static Timed timed(Snapshot input, Optimiser best) {
        if (!input.entered(ValveSettings.HIGH) && !input.entered(ValveSettings.LOW)) {
            return input.find(ValveSettings.PERIODS)
                    .map(Periods::parse)
                    .map(best::timed)
                    .orElseGet(best::timed);
        }
        var timed = new Timed(
                input.get(ValveSettings.HIGH),
                input.get(ValveSettings.LOW),
                Periods.parse(input.get(ValveSettings.PERIODS)));
        if (timed.low > timed.high) {
            throw new Refusal("The low pressure is above the high pressure. Swap them.", ValveSettings.LOW);
        }
        return timed;
    }

    private static Curve curve(List<Rows.Row> rows) {
        List<Rows.Row> points = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.value(0)))
                .toList();
        if (points.isEmpty()
                || IntStream.range(1, points.size())
                        .anyMatch(i -> points.get(i).value(0)
                                        == points.get(i - 1).value(0)
                                || points.get(i).value(1) < points.get(i - 1).value(1))) {
            throw new Refusal(
                    "The flow curve needs one pressure for each flow, and must never fall as the flow rises.",
                    ValveSettings.CURVE);
        }
        return new Curve(
                points.stream().mapToDouble(row -> row.value(0)).toArray(),
                points.stream().mapToDouble(row -> row.value(1)).toArray());
    }
}
