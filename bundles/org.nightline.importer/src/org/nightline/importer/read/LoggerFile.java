package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.parse.OpenQuestion;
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
        file = options.keepTotals() ? file : Totals.withoutRegisters(file, registers);
        return Totals.check(layout.column(Field.Use.SENSOR) < 0 ? file : file.withoutContestedRoles(), options);
    }
    /** Removes a role that the names of several channels claim, so that they are not added up unless the user says so. */
    public LoggerFile withoutContestedRoles() {
        Map<List<Object>, Long> claims = channels.stream()
                .collect(Collectors.groupingBy(
                        channel -> List.of(channel.zone(), channel.role()), Collectors.counting()));
        return with(channels.stream()
                .map(channel -> claims.get(List.of(channel.zone(), channel.role())) > 1
                        ? channel.as(Optional.empty(), false)
                        : channel)
                .toList());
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
