package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import org.nightline.cli.output.Format;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.units.LoggerUnit;
import org.nightline.core.units.Unit;
import org.nightline.engine.readings.Quality;
import org.nightline.engine.readings.Readings;
import org.nightline.engine.readings.Spans;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Show how a logger file is read, in the file's own units.",
        sortOptions = false)
final class InspectCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A logger file.")
    private Path path = Path.of("");

    @Mixin
    private FileOptions files = new FileOptions();

    @Option(names = "--zone", paramLabel = "NAME", description = "Show only this zone of the file.")
    private Optional<String> zone = Optional.empty();

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    InspectCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        LoggerFile file = files.read(files.open(path, console.catalog(), Map.of()));
        List<LoggerChannel> channels = file.channels().stream()
                .filter(channel -> zone.map(channel.zone()::equalsIgnoreCase).orElse(true))
                .toList();
        if (channels.isEmpty()) {
            throw new Refusal(msg("{file} has no zone “{zone}”.", file.source(), zone.orElse("")));
        }
        Table table = table(channels, file.byZone().size() > 1);
        List<Finding> findings = new ArrayList<>(file.findings());
        if (channels.stream().anyMatch(channel -> channel.unit().isEmpty())) {
            findings.add(
                    Finding.info(
                            msg(
                                    "The file gives no unit for some channels, and Nightline does not guess units. Give the unit with --unit.")));
        }
        Listing.print(console, format, table, findings);
        return 0;
    }

    /**
     * @param mean weighted by the time that each reading stands for
     * @param coverage the percentage of the time from the first row to the last that has valid readings
     */
    private record Measures(Quality quality, double mean, double coverage) {
        static Measures of(LoggerChannel channel) {
            Readings readings = channel.readings();
            Series series = Spans.of(readings, value -> value, channel.clock(), channel.clock());
            if (series.isEmpty()) {
                return new Measures(Quality.of(series), Double.NaN, 0);
            }
            double seconds = 0;
            double sum = 0;
            for (int i = 0; i < series.size(); i++) {
                seconds += series.end(i) - series.start(i);
                sum += series.value(i) * (series.end(i) - series.start(i));
            }
            int last = readings.size() - 1;
            long end = Double.isNaN(readings.value(last))
                    ? readings.stamp(last) + readings.medianStep()
                    : series.end(series.size() - 1);
            return new Measures(Quality.of(series), sum / seconds, 100 * seconds / (end - readings.stamp(0)));
        }
    }

    private static Table table(List<LoggerChannel> channels, boolean zones) {
        Map<LoggerChannel, Measures> measures = new IdentityHashMap<>();
        channels.forEach(channel -> measures.put(channel, Measures.of(channel)));
        return Table.of("channels", msg("Channels"), channels)
                .text("name", msg("Channel"), channel -> zones ? channel.zone() + " " + channel.name() : channel.name())
                .text("zone", msg("Zone"), LoggerChannel::zone)
                .text(
                        "unit",
                        msg("Unit"),
                        channel -> channel.unit().map(LoggerUnit::symbol).orElse(""))
                .text(
                        "role",
                        msg("Role"),
                        channel -> channel.role().map(Role::id).orElse(""))
                .number(
                        "readings",
                        msg("Readings"),
                        Unit.COUNT,
                        channel -> channel.summary().readings())
                .number(
                        "missing",
                        msg("Missing"),
                        Unit.COUNT,
                        channel -> channel.summary().missing())
                .text("first", msg("First reading"), channel -> time(channel, LoggerChannel.Range::first))
                .text("last", msg("Last reading"), channel -> time(channel, LoggerChannel.Range::last))
                .number(
                        "min",
                        msg("Lowest"),
                        Unit.NONE,
                        channel -> channel.summary()
                                .range()
                                .map(LoggerChannel.Range::min)
                                .orElse(Double.NaN))
                .number(
                        "max",
                        msg("Highest"),
                        Unit.NONE,
                        channel -> channel.summary()
                                .range()
                                .map(LoggerChannel.Range::max)
                                .orElse(Double.NaN))
                .number(
                        "coverage",
                        msg("Coverage"),
                        Unit.PERCENT,
                        channel -> measures.get(channel).coverage())
                .number(
                        "gaps",
                        msg("Gaps"),
                        Unit.COUNT,
                        channel -> measures.get(channel).quality().count(Quality.Kind.GAP))
                .number(
                        "flatLines",
                        msg("Flat lines"),
                        Unit.COUNT,
                        channel -> measures.get(channel).quality().count(Quality.Kind.FLAT))
                .number(
                        "spikes",
                        msg("Spikes"),
                        Unit.COUNT,
                        channel -> measures.get(channel).quality().count(Quality.Kind.SPIKE))
                .number(
                        "negatives",
                        msg("Negative periods"),
                        Unit.COUNT,
                        channel -> measures.get(channel).quality().count(Quality.Kind.NEGATIVE))
                .number(
                        "mean",
                        msg("Mean"),
                        Unit.NONE,
                        channel -> measures.get(channel).mean())
                .build();
    }

    private static String time(LoggerChannel channel, ToLongFunction<LoggerChannel.Range> end) {
        return channel.summary()
                .range()
                .map(range -> LocalClock.dateTime(end.applyAsLong(range)).toString())
                .orElse("");
    }
}
