package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.readings.Readings;
import org.nightline.engine.readings.Register;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.LayoutDetector;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;

/** Makes one file of a workbook's sheets. They are periods of the same channels, such as months, or channels of their own. */
public final class SheetJoin {
    /** What a spreadsheet calls a sheet that nobody has named. */
    private static final Pattern UNNAMED = Pattern.compile(
            "(?iu)(?:sheet|tabelle|hoja|feuil|foglio|planilha|folha|blad|arkusz|list|лист|page|data)? ?\\(?\\d{0,2}\\)?");

    private record Part(String tab, LoggerChannel channel, boolean alone) {
        LoggerChannel.Range range() {
            return channel.summary().range().orElse(new LoggerChannel.Range(0, 0, 0, 0));
        }
    }

    private SheetJoin() {}

    /** Gives a sheet with no header the columns of the sheet before it, where both hold the same kinds of cell. */
    public static List<ReadPlan> withSharedHeader(List<ReadPlan> plans) {
        List<ReadPlan> all = new ArrayList<>();
        Function<ReadPlan, List<Field.Use>> uses =
                plan -> plan.layout().fields().stream().map(Field::use).toList();
        for (ReadPlan plan : plans) {
            boolean goesOn = !all.isEmpty()
                    && plan.layout().firstRow() == 1
                    && uses.apply(plan).equals(uses.apply(all.getLast()));
            all.add(
                    goesOn
                                    && all.getLast().layout().fields().stream()
                                            .anyMatch(field -> field.unit().isPresent())
                            ? plan.with(
                                    plan.layout()
                                            .with(all.getLast().layout().fields())
                                            .withFinding(Finding.warning(
                                                            msg(
                                                                    "A sheet has no header, so it was read with the units of the previous sheet."))
                                                    .aboutReadings()),
                                    plan.options())
                            : plan);
        }
        return all;
    }

    /** Gives a sheet whose dates are ambiguous the date order that the other sheets show. */
    public static List<ReadPlan> withSharedOrder(List<ReadPlan> plans) {
        if (plans.stream().allMatch(plan -> plan.layout().dateOrder().isPresent())) {
            return plans;
        }
        List<DateOrder> shown = plans.stream()
                .filter(SheetJoin::showsOrder)
                .flatMap(plan -> plan.layout().dateOrder().stream())
                .distinct()
                .toList();
        return plans.stream()
                .map(plan -> shown.size() == 1 && plan.layout().dateOrder().isEmpty()
                        ? plan.with(plan.layout().with(shown.getFirst()), plan.options())
                        : plan)
                .toList();
    }

    /** Tells whether a sheet's dates prove their order. 05/05/2025 and 2025-05-13 show nothing about 06/05/2025. */
    private static boolean showsOrder(ReadPlan plan) {
        int date = plan.layout().column(Field.Use.DATE);
        var stamp = new StampParser();
        return date >= 0
                && plan.sheet().top(LayoutDetector.SAMPLE).stream()
                        .anyMatch(line -> stamp.isDate(line.cell(date))
                                && stamp.seconds(DateOrder.DMY) != stamp.seconds(DateOrder.MDY));
    }

    /** @param findings those that came before the sheets were read */
    public static LoggerFile read(
            String name, List<ReadPlan> plans, List<Finding> findings, Cancellation cancellation) {
        List<Finding> all = new ArrayList<>(findings);
        List<Part> parts = new ArrayList<>();
        for (ReadPlan plan : plans) {
            LoggerFile sheet = plan.read(cancellation);
            all.addAll(sheet.findings());
            boolean alone = sheet.byZone().values().stream().allMatch(channels -> channels.size() == 1);
            sheet.channels().forEach(channel -> parts.add(new Part(plan.sheet().tab(), channel, alone)));
        }
        if (plans.size() == 1) {
            return new LoggerFile(name, parts.stream().map(Part::channel).toList(), all);
        }
        unifyNames(parts).ifPresent(all::add);
        ReadOptions options = plans.stream()
                .map(ReadPlan::options)
                .filter(each -> each.sheets().isPresent())
                .findFirst()
                .orElse(plans.getFirst().options());
        Map<String, String> subjects =
                subjects(plans.stream().map(plan -> plan.sheet().tab()).toList(), parts, options.sheets());
        Map<List<Object>, List<Part>> byChannel = new LinkedHashMap<>();
        parts.forEach(part -> byChannel
                .computeIfAbsent(
                        List.of(
                                subjects.get(part.tab),
                                part.channel.zone(),
                                part.channel.name().toLowerCase(Locale.ROOT),
                                part.channel.unit().map(LoggerUnit::quantity)),
                        key -> new ArrayList<>())
                .add(part));
        boolean one = new HashSet<>(subjects.values()).size() == 1;
        var repeated = new CaseCount();
        List<LoggerChannel> channels = byChannel.values().stream()
                .map(same -> one
                        ? joined(same, repeated)
                        : named(joined(same, repeated), subjects.get(same.getFirst().tab), same.getFirst().alone))
                .toList();
        byChannel.values().stream()
                .filter(same -> same.size() > 1)
                .findFirst()
                .ifPresent(same -> all.add(OpenQuestion.SHEETS.info(msg(
                        "The sheets “{first}” to “{last}” were read as successive periods of the same channels.",
                        same.getFirst().tab,
                        same.getLast().tab))));
        repeated.warning((count, first) -> msg(
                        "{count, plural, one {# reading differs between two sheets, at {first}.} other {# readings differ between two sheets. The first is at {first}.}} The earlier sheet's value is used.",
                        count,
                        first))
                .ifPresent(all::add);
        var file = new LoggerFile(name, channels, all.stream().distinct().toList());
        return one ? file : Totals.check(file.withoutContestedRoles(), options);
    }

    /** Gives one name to a channel whose months follow one another under different headers, and warns of that. */
    private static Optional<Finding> unifyNames(List<Part> parts) {
        String name = parts.getFirst().channel.name();
        List<Part> renamed = parts.stream()
                .map(part -> new Part(part.tab, part.channel.named(name), part.alone))
                .toList();
        boolean months = parts.stream()
                .allMatch(part -> part.alone
                        && DateWords.withoutPeriod(part.tab).isEmpty()
                        && !part.channel.name().matches(".*\\d.*")
                        && part.channel.unit().equals(parts.getFirst().channel.unit()));
        Optional<Part> other = parts.stream()
                .filter(part -> !part.channel.name().equalsIgnoreCase(name))
                .findFirst()
                .filter(any -> months && follow(renamed, LocalClock.DAY));
        other.ifPresent(any -> Collections.copy(parts, renamed));
        return other.map(part -> Finding.warning(msg(
                        "“{channel}” on the sheet “{sheet}” was read as part of the channel “{earlier}”, because their periods follow one another.",
                        part.channel.name(),
                        part.tab,
                        name))
                .aboutReadings());
    }

    /** Returns each sheet's name without its period. Sheets for which that is the same are joined. */
    private static Map<String, String> subjects(
            List<String> tabs, List<Part> parts, Optional<ReadOptions.Sheets> given) {
        Map<String, String> subjects = new HashMap<>();
        tabs.forEach(tab -> subjects.put(tab, given.isPresent() ? tab : DateWords.withoutPeriod(tab)));
        boolean unnamed = tabs.stream().allMatch(UNNAMED.asMatchPredicate());
        if (given.map(ReadOptions.Sheets.PERIODS::equals)
                .orElseGet(() -> follow(parts, unnamed ? Long.MAX_VALUE : LocalClock.HOUR))) {
            subjects.replaceAll((tab, subject) -> "");
            return subjects;
        }
        // Zones may be called May and June too, or 2001 and 2002, but those are logged at the same time.
        Map<String, List<Part>> bySubject =
                parts.stream().collect(Collectors.groupingBy(part -> subjects.get(part.tab)));
        Set<String> periods = bySubject.keySet().stream()
                .filter(subject -> follow(bySubject.get(subject), Long.MAX_VALUE))
                .collect(Collectors.toSet());
        subjects.replaceAll((tab, subject) -> periods.contains(subject) && (!subject.isEmpty() || bySubject.size() == 1)
                ? subject
                : periods.contains(subject) ? LoggerChannel.UNNAMED : tab);
        return subjects;
    }

    /** Tells whether some channel is on several sheets, and each sheet of it starts about where another ends. */
    private static boolean follow(List<Part> parts, long longestGap) {
        Collection<List<Part>> byChannel = parts.stream()
                .filter(part -> part.channel.summary().range().isPresent())
                .sorted(Comparator.comparingLong(part -> part.range().first()))
                .collect(Collectors.groupingBy(
                        part -> List.of(part.channel.zone(), part.channel.name().toLowerCase(Locale.ROOT))))
                .values();
        return byChannel.stream().anyMatch(same -> same.size() > 1)
                && byChannel.stream()
                        .allMatch(same -> IntStream.range(1, same.size()).allMatch(i -> {
                            LoggerChannel.Range before = same.get(i - 1).range();
                            long gap = same.get(i).range().first() - before.last();
                            return gap <= longestGap
                                    && -gap <= Math.min(LocalClock.DAY, (before.last() - before.first()) / 4);
                        }));
    }

    private static LoggerChannel joined(List<Part> parts, CaseCount repeated) {
        LoggerChannel first = parts.getFirst().channel;
        if (parts.size() == 1) {
            return first;
        }
        LocalClock clock = parts.stream()
                .map(part -> part.channel.clock())
                .reduce(LocalClock::join)
                .orElseThrow();
        NavigableMap<Long, Double> values = new TreeMap<>();
        List<Register.Source> sources = new ArrayList<>();
        for (Part part : parts) {
            Readings readings = part.channel.readings();
            double size = part.channel
                    .unit()
                    .map(unit -> unit.toMetric(1) / first.unit().orElseThrow().toMetric(1))
                    .orElse(1.0);
            sources.add(new Register.Source(
                    readings, size, part.channel.clock().isWall() ? clock::instant : stamp -> stamp));
            for (int i = 0; i < readings.size(); i++) {
                long stamp = part.channel.clock().isWall() ? clock.instant(readings.stamp(i)) : readings.stamp(i);
                values.merge(stamp, size * readings.value(i), (earlier, later) -> {
                    if (Math.abs(earlier - later) > 0) {
                        repeated.add(() ->
                                msg("{time} in “{channel}”", LocalClock.format(clock.local(stamp)), first.name()));
                    }
                    return earlier.isNaN() ? later : earlier;
                });
            }
        }
        Register.seams(sources)
                .forEach(
                        seam -> values.merge(seam.start(), seam.flow(), (own, between) -> own.isNaN() ? between : own));
        var readings = new Readings(
                        values.keySet().stream().mapToLong(stamp -> stamp).toArray(),
                        values.values().stream().mapToDouble(value -> value).toArray())
                .from(Register.spanning(sources));
        return LoggerChannel.of(
                        first.zone(),
                        new Field(first.name(), Field.Use.READING, first.unit(), first.role()),
                        clock,
                        readings,
                        0)
                .counting(first.volumePerCount());
    }

    /** Names a channel after its sheet, whose name may also give its unit. */
    private static LoggerChannel named(LoggerChannel channel, String tab, boolean alone) {
        Heading title = Heading.of(tab);
        String name = alone ? title.name() : title.name() + " " + channel.name();
        Optional<LoggerUnit> unit = title.unit()
                .filter(given -> !given.isVolume()
                        && title.factor() == 1
                        && channel.unit().isEmpty())
                .or(channel::unit);
        return new LoggerChannel(
                channel.zone(),
                name,
                unit,
                channel.role().or(() -> new Heading(name, unit).role()),
                false,
                channel.clock(),
                channel.block(),
                channel.summary(),
                channel.volumePerCount());
    }
}
