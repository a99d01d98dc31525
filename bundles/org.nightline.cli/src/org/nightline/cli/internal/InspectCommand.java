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
import org.nightline.core.units.LoggerUnit;
import org.nightline.core.units.Unit;
import org.nightline.engine.readings.Quality;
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
        List<LoggerChannel> tracks = file.tracks().stream()
                .filter(track -> zone.map(track.zone()::equalsIgnoreCase).orElse(true))
                .toList();
        if (tracks.isEmpty()) {
            throw new Refusal(msg("{file} has no zone “{zone}”.", file.source(), zone.orElse("")));
        }
        Table table = table(tracks, file.byZone().size() > 1);
        List<Finding> findings = new ArrayList<>(file.findings());
        if (tracks.stream().anyMatch(track -> track.unit().isEmpty())) {
            findings.add(
                    Finding.info(
                            msg(
                                    "The file gives no unit for some channels, and Nightline does not guess units. Give the unit with --unit.")));
        }
        Listing.print(console, format, table, findings);
        return 0;
    }

    private static Table table(List<LoggerChannel> tracks, boolean zones) {
        Map<LoggerChannel, Quality> quality = new IdentityHashMap<>();
        tracks.forEach(track -> quality.put(
                track, Quality.of(Spans.of(track.readings(), value -> value, track.clock(), track.clock()))));
        return Table.of("channels", msg("Channels"), tracks)
                .text("name", msg("Channel"), track -> zones ? track.zone() + " " + track.name() : track.name())
                .text("zone", msg("Zone"), LoggerChannel::zone)
                .text(
                        "unit",
                        msg("Unit"),
                        track -> track.unit().map(LoggerUnit::symbol).orElse(""))
                .text("role", msg("Role"), track -> track.role().map(Role::id).orElse(""))
                .number(
                        "readings",
                        msg("Readings"),
                        Unit.COUNT,
                        track -> track.summary().readings())
                .number(
                        "missing",
                        msg("Missing"),
                        Unit.COUNT,
                        track -> track.summary().missing())
                .text("first", msg("First reading"), track -> time(track, LoggerChannel.Range::first))
                .text("last", msg("Last reading"), track -> time(track, LoggerChannel.Range::last))
                .number(
                        "min",
                        msg("Lowest"),
                        Unit.NONE,
                        track -> track.summary()
                                .range()
                                .map(LoggerChannel.Range::min)
                                .orElse(Double.NaN))
                .number(
                        "max",
                        msg("Highest"),
                        Unit.NONE,
                        track -> track.summary()
                                .range()
                                .map(LoggerChannel.Range::max)
                                .orElse(Double.NaN))
                .number(
                        "coverage",
                        msg("Coverage"),
                        Unit.PERCENT,
                        track -> track.summary().readings() == 0
                                ? Double.NaN
                                : quality.get(track).coverage())
                .number(
                        "gaps",
                        msg("Gaps"),
                        Unit.COUNT,
                        track -> quality.get(track).count(Quality.Kind.GAP))
                .number(
                        "flatLines",
                        msg("Flat lines"),
                        Unit.COUNT,
                        track -> quality.get(track).count(Quality.Kind.FLAT))
                .number(
                        "spikes",
                        msg("Spikes"),
                        Unit.COUNT,
                        track -> quality.get(track).count(Quality.Kind.SPIKE))
                .number(
                        "negatives",
                        msg("Negative periods"),
                        Unit.COUNT,
                        track -> quality.get(track).count(Quality.Kind.NEGATIVE))
                .build();
    }

    private static String time(LoggerChannel track, ToLongFunction<LoggerChannel.Range> end) {
        return track.summary()
                .range()
                .map(range -> LocalClock.dateTime(end.applyAsLong(range)).toString())
                .orElse("");
    }
}
