package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.readings.Spans;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.ValidityFlags;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadPlan;
import org.nightline.importer.sheet.Line;
import org.nightline.plot.Ticks;
import org.nightline.ui.widgets.chart.ChannelChart;

/** What a sheet gives when it is read by a plan. The fault is empty where it can be imported so. */
record Preview(
        Optional<LoggerFile> file, Message fault, Chart chart, List<Line> top, Map<Integer, List<String>> flags) {
    private static final int CHARTED = 6;
    private static final int MOST_FLAGS = 50;

    static Preview of(ReadPlan plan, Cancellation cancellation) {
        List<Line> top = plan.sheet().top(60).stream()
                .filter(line -> line.number() >= plan.layout().firstRow())
                .toList();
        Map<Integer, List<String>> flags = new HashMap<>();
        try {
            for (int column : plan.layout().columns(Field.Use.FLAG)) {
                flags.put(
                        column,
                        ValidityFlags.codes(plan.sheet(), plan.layout(), column, cancellation).stream()
                                .limit(MOST_FLAGS)
                                .toList());
            }
            LoggerFile file = plan.read(cancellation);
            List<LoggerChannel> charted = file.channels().stream()
                    .limit(CHARTED)
                    .filter(track ->
                            track.zone().equals(file.channels().getFirst().zone()))
                    .toList();
            boolean known = charted.stream().allMatch(track -> track.unit().isPresent());
            boolean zones = file.byZone().size() > 1;
            Chart chart = ChannelChart.of(charted.stream()
                            .map(track -> new ChannelChart.Line(
                                    zones ? track.zone() + " " + track.name() : track.name(),
                                    known ? track.unit().get().quantity() : Unit.NONE,
                                    track.role(),
                                    Spans.of(
                                            track.readings(),
                                            value -> known ? track.unit().get().toMetric(value) : value,
                                            track.clock(),
                                            track.clock())))
                            .toList())
                    .build();
            return new Preview(
                    Optional.of(file),
                    file.channels().stream()
                            .filter(track -> track.unit().isEmpty()
                                    && track.summary().readings() > 0
                                    && plan.sheet().tab().isEmpty())
                            .findFirst()
                            .map(track -> msg(
                                    "The file gives no unit for “{channel}”, and Nightline does not guess units. Choose it in the “{unit}” column.",
                                    track.name(),
                                    ColumnChoices.UNIT))
                            .orElse(Message.EMPTY),
                    chart,
                    top,
                    flags);
        } catch (Refusal refusal) {
            return new Preview(
                    Optional.empty(),
                    ControlAdvice.addTo(refusal.finding()),
                    ChannelChart.of(List.of()).build(),
                    top,
                    flags);
        }
    }

    static Message summary(LoggerFile file) {
        List<LoggerChannel.Range> ranges = file.channels().stream()
                .flatMap(track -> track.summary().range().stream())
                .toList();
        int zones = file.byZone().size();
        return Message.sentences(
                zones > 1 ? msg("Zones: {zones}.", zones) : Message.EMPTY,
                msg(
                        "Channels: {channels, number}. Valid readings: {valid, number}. Missing readings: {missing, number}.",
                        file.channels().size(),
                        file.channels().stream()
                                .mapToLong(track -> track.summary().readings())
                                .sum(),
                        file.channels().stream()
                                .mapToLong(track -> track.summary().missing())
                                .sum()),
                ranges.isEmpty()
                        ? Message.EMPTY
                        : msg(
                                "The readings run from {first} to {last}.",
                                time(ranges.stream()
                                        .mapToLong(LoggerChannel.Range::first)
                                        .min()
                                        .orElseThrow()),
                                time(ranges.stream()
                                        .mapToLong(LoggerChannel.Range::last)
                                        .max()
                                        .orElseThrow())));
    }

    private static Message time(long local) {
        return Message.deferred(() -> Ticks.label(Axis.TIME, local, DisplayUnits.METRIC));
    }
}
