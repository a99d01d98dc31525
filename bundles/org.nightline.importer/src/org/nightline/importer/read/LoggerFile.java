package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Statistics;
import org.nightline.core.text.Message;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.ValveSide;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Sheet;

/**
 * The channels of a logger file, and what was noticed while reading it.
 *
 * @param source the file's name
 */
public record LoggerFile(String source, List<LoggerChannel> channels, List<Finding> findings) {
    public LoggerFile {
        channels = List.copyOf(channels);
        findings = List.copyOf(findings);
    }

    public static LoggerFile read(Sheet sheet, ReadOptions options, Cancellation cancellation) {
        return read(sheet, Layout.detect(sheet, cancellation), options, cancellation);
    }

    public static LoggerFile read(Sheet sheet, Layout layout, ReadOptions options, Cancellation cancellation) {
        List<Layout> blocks = layout.byDate();
        Set<LoggerChannel> registers = ConcurrentHashMap.newKeySet();
        List<LoggerFile> parts = blocks.stream()
                .map(part -> SheetReader.read(sheet, part, options, blocks.size() > 1, registers, cancellation))
                .toList();
        var file = new LoggerFile(
                sheet.name(),
                parts.stream().flatMap(part -> part.channels.stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.findings.stream())
                        .distinct()
                        .toList());
        file = (options.keepTotals() ? file : Totals.withoutRegisters(file, registers)).withValveSides();
        return Totals.check(layout.column(Field.Use.SENSOR) < 0 ? file : file.withoutContestedRoles(), options);
    }
    /** Removes a role that the names of several channels claim, so that they are not added up unless the user says so. */
    public LoggerFile withoutContestedRoles() {
        Map<List<Object>, Long> claims = channels.stream()
                .collect(Collectors.groupingBy(
                        channel -> List.of(channel.zone(), channel.role()), Collectors.counting()));
        return with(channels.stream()
                .map(channel -> claims.get(List.of(channel.zone(), channel.role())) > 1
                                && !channel.role().equals(Optional.of(Role.CRITICAL))
                        ? channel.as(Optional.empty(), false)
                        : channel)
                .toList());
    }

    /** Gives the roles of upstream and inlet to the pressures on the two sides of a zone's only valve or pump. */
    private LoggerFile withValveSides() {
        LoggerFile file = this;
        for (List<LoggerChannel> ofZone : byZone().values()) {
            List<List<LoggerChannel>> pairs = on(ValveSide.BEFORE, ofZone)
                    .flatMap(before -> on(ValveSide.AFTER, ofZone)
                            .filter(after ->
                                    ValveSide.BEFORE.device(before.name()).equals(ValveSide.AFTER.device(after.name())))
                            .map(after -> List.of(before, after)))
                    .toList();
            if (pairs.size() == 1) {
                file = file.withSides(
                        pairs.getFirst().getFirst(), pairs.getFirst().getLast());
            }
        }
        return file;
    }

    /** Returns the pressures that are named after a side, except those whose role the user has corrected. */
    private static Stream<LoggerChannel> on(ValveSide side, List<LoggerChannel> ofZone) {
        return ofZone.stream()
                .filter(channel -> channel.unit().isPresent()
                        && channel.suits(Role.INLET)
                        && channel.summary().range().isPresent()
                        && ValveSide.of(channel.name()).equals(Optional.of(side))
                        && channel.role().equals(new Heading(channel.name(), channel.unit()).role())
                        && channel.role()
                                .filter(role -> role == Role.AZP || role == Role.CRITICAL)
                                .isEmpty());
    }

    /** A valve's "inlet" may be the zone's inlet or its own, so the higher pressure decides. A pump's names decide. */
    private LoggerFile withSides(LoggerChannel before, LoggerChannel after) {
        boolean swapped = !ValveSide.namesPump(before.name()) && median(after) > median(before) + 1;
        LoggerChannel upstream = swapped ? after : before;
        LoggerChannel inlet = swapped ? before : after;
        Message taken = msg(
                "“{upstream}” is taken as the upstream pressure, and “{inlet}” as the pressure that enters the zone.",
                upstream.name(),
                inlet.name());
        return with(channels.stream()
                        .map(channel -> {
                            if (channel == upstream || channel == inlet) {
                                return channel.as(Optional.of(channel == inlet ? Role.INLET : Role.UPSTREAM), false);
                            }
                            boolean rival = channel.zone().equals(inlet.zone())
                                    && channel.role()
                                            .filter(role -> role == Role.INLET || role == Role.UPSTREAM)
                                            .isPresent();
                            return rival ? channel.as(Optional.empty(), false) : channel;
                        })
                        .toList())
                .withFinding(
                        swapped
                                ? Finding.warning(
                                        taken.followedBy(
                                                msg(
                                                        "The names suggest the opposite, but a valve's upstream pressure is the higher one. If the device is a pump, exchange the two roles.")))
                                : Finding.info(taken));
    }

    private static double median(LoggerChannel channel) {
        Readings readings = channel.readings();
        return channel.unit()
                .orElseThrow()
                .toMetric(Statistics.median(IntStream.range(0, readings.size())
                        .mapToDouble(readings::value)
                        .filter(Double::isFinite)
                        .toArray()));
    }

    LoggerFile withFinding(Finding finding) {
        return new LoggerFile(
                source,
                channels,
                Stream.concat(Stream.of(finding), findings.stream()).toList());
    }

    public LoggerFile with(List<LoggerChannel> others) {
        return new LoggerFile(source, others, findings);
    }

    /** Returns the channels of each zone, in the file's order. A file that names no zones has one, with an empty name. */
    public Map<String, List<LoggerChannel>> byZone() {
        return channels.stream()
                .collect(Collectors.groupingBy(LoggerChannel::zone, LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns the file's name without its ending. */
    public String title() {
        return titleOf(source);
    }

    public static String titleOf(String source) {
        return source.replaceFirst("(?<=.)\\.[A-Za-z]{3,4}$", "");
    }

    /** Refuses the file if a channel has readings but no unit. */
    public void requireUnits() {
        for (LoggerChannel channel : channels) {
            if (channel.unit().isEmpty() && channel.summary().readings() > 0) {
                OpenQuestion question =
                        Vocabulary.PULSE.isIn(channel.name()) ? OpenQuestion.PULSE_WEIGHT : OpenQuestion.UNIT;
                throw question.refusal(Message.sentences(
                        msg(
                                "{file}: the channel “{channel}” has no unit, and Nightline does not guess units.",
                                source,
                                channel.name()),
                        channel.name().matches("(?i).*\\bml\\b.*")
                                ? msg("In lower case, “ml” could mean millilitres (mL) or megalitres (ML).")
                                : Message.EMPTY));
            }
        }
    }
}
