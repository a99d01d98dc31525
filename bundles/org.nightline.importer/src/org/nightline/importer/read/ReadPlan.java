package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.units.LoggerUnit;
import org.nightline.core.units.Unit;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** How one sheet is to be read. */
public record ReadPlan(Sheet sheet, Layout layout, ReadOptions options, boolean remembered) {
    private static final String PREFIX = "mapping.";
    /** The parts of the remembered text that come before its columns. */
    private static final int OPTIONS = 7;
    /** Returns the plan that the project remembers for sheets of this shape, or else the detected one. The given options override both. */
    public static ReadPlan of(Sheet sheet, Map<String, String> memory, ReadOptions given, Cancellation cancellation) {
        var plan = new ReadPlan(sheet, Layout.detect(sheet, cancellation), given, false);
        try {
            return plan.rememberedIn(memory).map(plan::recall).orElse(plan);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException unreadable) {
            return plan;
        }
    }

    /** Files of flows and of pressures may have the same columns, and differ only in their names. Each has its own units. */
    private Optional<String> rememberedIn(Map<String, String> memory) {
        String key = key();
        Optional<String> latest = Optional.ofNullable(memory.get(key));
        Optional<Unit> own = ReadOptions.quantityOf(sheet);
        if (own.isEmpty()) {
            return latest;
        }
        Unit other = own.get() == Unit.FLOW ? Unit.PRESSURE : Unit.FLOW;
        return Optional.ofNullable(memory.get(keyOf(key, own.get())))
                .or(() -> latest.filter(text -> !text.equals(memory.get(keyOf(key, other)))));
    }

    private static String keyOf(String shape, Unit quantity) {
        return shape + (quantity == Unit.FLOW ? ".flow" : ".pressure");
    }

    public ReadPlan with(Layout other, ReadOptions otherOptions) {
        return new ReadPlan(sheet, other, otherOptions, remembered);
    }
    /** Returns the same corrections for another sheet, where it has the same shape and is not named as another quantity. */
    public ReadPlan applyTo(ReadPlan other) {
        if (Stream.of(sheet, other.sheet)
                        .flatMap(each -> ReadOptions.quantityOf(each).stream())
                        .distinct()
                        .count()
                > 1) {
            return other;
        }
        return other.key().equals(key())
                ? new ReadPlan(other.sheet, other.layout.with(layout.fields()), options, remembered)
                : other;
    }

    public LoggerFile read(Cancellation cancellation) {
        LoggerFile file = LoggerFile.read(sheet, layout, options, cancellation);
        String units = file.channels().stream()
                .flatMap(channel -> channel.unit().stream())
                .map(LoggerUnit::symbol)
                .distinct()
                .collect(Collectors.joining(", "));
        return !remembered
                ? file
                : file.withFinding(Finding.warning(options.dateOrder()
                        .map(order -> msg(
                                "This file was read in the same way as the last file with the same columns: in {units}, and with dates as {order, select, dmy {day, month, year} mdy {month, day, year} other {year, month, day}}. Check that this is right for this file.",
                                units,
                                order))
                        .orElse(msg(
                                "This file was read in the same way as the last file with the same columns, in {units}. Check that this is right for this file.",
                                units))));
    }
    /** Returns the setting that remembers it; none where there was nothing to correct. */
    public Map<String, String> memory() {
        Layout detected = Layout.detect(sheet, Cancellation.NEVER);
        if (options.equals(ReadOptions.NONE) && detected.fields().equals(layout.fields())) {
            return Map.of();
        }
        var text = new StringJoiner("|");
        text.add(options.units().stream()
                        .map(given -> given.unit().name() + "*" + given.factor())
                        .collect(Collectors.joining(",")))
                .add(options.timeZone().map(ZoneId::getId).orElse(""))
                .add(name(options.dateOrder()))
                .add(options.decimalMark().map(String::valueOf).orElse(""))
                .add(String.valueOf(options.endStamped()))
                .add(String.valueOf(options.textAsMissing()))
                .add(name(options.volumes()));
        for (int i = 0; i < layout.fields().size(); i++) {
            Field field = layout.fields().get(i);
            Field found = detected.fields().get(i);
            // What was detected is left to be detected again, since the next file's titles and times may differ.
            text.add(String.join(
                    ",",
                    field.use().name(),
                    name(field.unit()),
                    name(field.role()),
                    field.factor() == found.factor() ? "" : String.valueOf(field.factor()),
                    field.form() == found.form() ? "" : field.form().name(),
                    field.validCode()
                            .map(code -> "=" + URLEncoder.encode(code, StandardCharsets.UTF_8))
                            .orElse("")));
        }
        text.add(String.valueOf(options.keepTotals())).add(name(options.sheets()));
        String key = key();
        return ReadOptions.quantityOf(sheet)
                .map(quantity -> Map.of(key, text.toString(), keyOf(key, quantity), text.toString()))
                .orElse(Map.of(key, text.toString()));
    }

    private ReadPlan recall(String text) {
        int size = layout.fields().size();
        // Projects of format 1 remember less, and the rest is blank.
        String[] parts = (text + "||").split("\\|", -1);
        List<Field> fields = IntStream.range(0, size)
                .mapToObj(i -> recall(layout.fields().get(i), parts[OPTIONS + i]))
                .toList();
        var merged = new ReadOptions(
                options.units().isEmpty()
                        ? Stream.of(parts[0].split(","))
                                .filter(unit -> !unit.isEmpty())
                                .map(unit -> (unit + "*1").split("\\*"))
                                .map(unit -> new WrittenUnit(LoggerUnit.valueOf(unit[0]), Double.parseDouble(unit[1])))
                                .toList()
                        : options.units(),
                options.timeZone().or(() -> given(parts[1]).map(ZoneId::of)),
                options.dateOrder()
                        .or(() -> given(parts[2])
                                .filter(order -> layout.dateOrder().isEmpty())
                                .map(DateOrder::valueOf)),
                options.decimalMark()
                        .or(() -> given(parts[3])
                                .filter(mark -> layout.decimalMark().isEmpty())
                                .map(mark -> mark.charAt(0))),
                options.endStamped() || Boolean.parseBoolean(parts[4]),
                options.textAsMissing() || Boolean.parseBoolean(parts[5]),
                options.volumes().or(() -> given(parts[6]).map(Volumes::valueOf)),
                options.keepTotals() || Boolean.parseBoolean(parts[OPTIONS + size]),
                options.sheets().or(() -> given(parts[OPTIONS + size + 1]).map(ReadOptions.Sheets::valueOf)));
        return new ReadPlan(
                sheet, layout.with(fields), merged, !merged.equals(options) || !fields.equals(layout.fields()));
    }

    private Field recall(Field found, String text) {
        String[] cells = (text + ",,,").split(",", -1);
        // A unit in this file's header is never overruled.
        Optional<LoggerUnit> unit = found.unit()
                .or(() -> options.units().isEmpty() ? given(cells[1]).map(LoggerUnit::valueOf) : Optional.empty());
        return new Field(
                        found.name(),
                        Field.Use.valueOf(cells[0]),
                        Optional.empty(),
                        given(cells[2]).map(Role::valueOf),
                        given(cells[3])
                                .filter(factor -> name(unit).equals(cells[1]))
                                .map(Double::valueOf)
                                .orElse(found.factor()),
                        given(cells[4]).map(TimeForm::valueOf).orElse(found.form()),
                        given(cells[5]).map(code -> URLDecoder.decode(code.substring(1), StandardCharsets.UTF_8)))
                .in(unit);
    }

    /** Returns the key of the sheet's shape, which is the same for sheets with the same separator and headers. */
    private String key() {
        List<String> header = sheet.top(30).stream()
                .filter(line -> line.number() < layout.firstRow() && !line.isTotal())
                .reduce((first, next) -> next)
                .map(Line::cells)
                .orElse(List.of());
        return PREFIX
                + UUID.nameUUIDFromBytes((sheet.separator()
                                + header.toString()
                                + layout.fields().stream().map(Field::name).toList())
                        .getBytes(StandardCharsets.UTF_8));
    }

    private static String name(Optional<? extends Enum<?>> value) {
        return value.map(Enum::name).orElse("");
    }

    private static Optional<String> given(String text) {
        return Optional.of(text).filter(each -> !each.isEmpty());
    }
}
