package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Kind;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;
import org.nightline.engine.inheritance.ReplacedDefault;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.SettingText;
import org.nightline.report.document.Part;
import org.nightline.report.reference.Glossary;
import org.nightline.report.reference.MethodParagraph;

/** Adds what a reader needs to check a report: the terms, every input with its source and the methods. */
final class Appendix {
    /** The number of rows that are printed. A workbook has all of them. */
    private static final int MOST_ROWS = 250;

    /** From here on, a value is printed as a whole number with its thousands grouped. */
    private static final double LEAST_GROUPED = 10_000;

    /** @param source in place of the origin's name, where the data replaced a default */
    private record Input(String subject, Setting<?> setting, Layers.Found found, Optional<Message> source) {}

    private Appendix() {}

    static boolean isWanted(ReportChoices choices) {
        return Stream.of(ReportChoices.TERMS, ReportChoices.INPUTS, ReportChoices.METHODS)
                .anyMatch(choices::has);
    }

    /** @param subjects the zones or utilities of the report. The zones of each utility are added. */
    static void add(Report report, List<Analysis> analyses, List<Inputs> subjects, ReportChoices choices) {
        if (choices.has(ReportChoices.TERMS)) {
            report.heading(ReportChoices.TERMS.title(), 2);
            report.parts.add(new Part.Listing(Glossary.table(), Part.Listing.ALL).captioned(Message.EMPTY));
        }
        if (choices.has(ReportChoices.INPUTS)) {
            List<Inputs> all = subjects.stream()
                    .flatMap(subject -> Stream.concat(Stream.of(subject), subject.parts().stream()))
                    .toList();
            report.heading(msg("Inputs"), 2);
            inputs(report, analyses, all);
        }
        if (choices.has(ReportChoices.METHODS)) {
            report.heading(ReportChoices.METHODS.title(), 2);
            analyses.forEach(analysis -> method(report, analysis));
        }
    }

    /** Lists the inputs. Values that several zones inherit are listed once, and their own values in a second table. */
    private static void inputs(Report report, List<Analysis> analyses, List<Inputs> subjects) {
        boolean manyUtilities = subjects.stream()
                        .filter(subject -> subject.level() == Level.UTILITY)
                        .count()
                > 1;
        List<Setting<?>> settings = analyses.stream()
                .flatMap(analysis -> Catalog.settingsOf(analysis).stream())
                .distinct()
                .toList();
        Predicate<Layers.Found> isZones = found -> subjects.size() > 1 && found.origin() == Origin.ZONE;
        List<Input> inputs = subjects.stream()
                .flatMap(subject -> settings.stream()
                        .flatMap(setting -> subject.layers().find(setting).stream()
                                .filter(isZones.negate()
                                        .and(found -> !manyUtilities
                                                || subject.level() == Level.UTILITY
                                                || found.origin() == Origin.DEFAULT))
                                .map(found -> new Input(
                                        manyUtilities && found.origin() != Origin.DEFAULT ? subject.subject() : "",
                                        setting,
                                        SettingText.withNames(setting, found, subject),
                                        Optional.empty()))))
                .distinct()
                .map(input -> asUsed(input, report))
                .sorted(Comparator.comparing(input -> input.found().origin() == Origin.DEFAULT))
                .toList();
        Table.Builder<Input> table = Table.of("inputs", msg("Inputs"), inputs);
        if (manyUtilities) {
            table.text("subject", msg("Utility"), Input::subject);
        }
        table.message("input", msg("Input"), input -> input.setting().labelMessage())
                .text("value", msg("Value"), input -> value(input.setting(), input.found(), report.units))
                .text(
                        "unit",
                        msg("Unit"),
                        input -> report.units.symbol(input.setting().unit()))
                .text(
                        "origin",
                        msg("Source of the value"),
                        input -> input.source()
                                .map(Message::text)
                                .orElse(input.found().origin().label()))
                .message("group", msg("Group"), input -> group(input.setting(), analyses));
        report.parts.add(new Part.Listing(table.build(), MOST_ROWS)
                .captioned(msg("Inputs and their sources"))
                .withNumbers((column, row) -> column.equals("value")
                        ? number(inputs.get(row).setting(), inputs.get(row).found(), report.units)
                        : OptionalDouble.empty()));
        if (subjects.size() > 1) {
            ownInputs(report, settings, subjects);
        }
    }

    /** Corrects a default that the report's results have replaced by a value from the data. */
    private static Input asUsed(Input input, Report report) {
        Setting<?> setting = input.setting();
        if (input.found().origin() != Origin.DEFAULT || !(setting.kind() instanceof Amount amount)) {
            return input;
        }
        List<Optional<Double>> used = report.exported.stream()
                .filter(entry -> Catalog.settingsOf(entry.analysis()).contains(setting)
                        && !entry.result().figures().isEmpty())
                .map(entry -> ReplacedDefault.of(setting, entry.result(), report.units)
                        .map(figure -> figure.amount().orElseThrow()))
                .distinct()
                .toList();
        if (used.stream().allMatch(Optional::isEmpty)) {
            return input;
        }
        if (used.size() > 1) {
            return new Input(
                    input.subject(),
                    setting,
                    input.found(),
                    Optional.of(msg("default, unless worked out from the data")));
        }
        double rounded = BigDecimal.valueOf(used.getFirst().orElseThrow())
                .round(new MathContext(3))
                .doubleValue();
        return new Input(
                input.subject(),
                setting,
                new Layers.Found(amount.store(rounded), Origin.DEFAULT),
                Optional.of(msg("from the data")));
    }

    /** Adds a table with a row for each zone, and a column for each input that any zone has of its own. */
    private static void ownInputs(Report report, List<Setting<?>> settings, List<Inputs> subjects) {
        List<Inputs> zones = subjects.stream()
                .filter(subject -> subject.level() == Level.ZONE)
                .toList();
        Map<String, Setting<?>> byColumn = new LinkedHashMap<>();
        settings.stream()
                .filter(setting ->
                        zones.stream().anyMatch(zone -> ownValue(zone, setting).isPresent()))
                .forEach(setting -> byColumn.put("value:" + setting.key(), setting));
        if (byColumn.isEmpty()) {
            return;
        }
        Table.Builder<Inputs> table =
                Table.of("zoneInputs", msg("Inputs of each zone"), zones).text("zone", msg("Zone"), Inputs::subject);
        byColumn.forEach((column, setting) -> table.text(
                column,
                Message.deferred(() -> report.units.heading(setting.label(), setting.unit())),
                zone -> ownValue(zone, setting)
                        .map(found -> value(setting, found, report.units))
                        .orElse("")));
        report.parts.add(new Part.Listing(table.build(), MOST_ROWS)
                .withNumbers((column, row) -> Optional.<Setting<?>>ofNullable(byColumn.get(column))
                        .flatMap(setting ->
                                ownValue(zones.get(row), setting).map(found -> number(setting, found, report.units)))
                        .orElse(OptionalDouble.empty())));
    }

    private static Optional<Layers.Found> ownValue(Inputs zone, Setting<?> setting) {
        return zone.layers()
                .find(setting)
                .filter(found -> found.origin() == Origin.ZONE)
                .map(found -> SettingText.withNames(setting, found, zone));
    }

    private static void method(Report report, Analysis analysis) {
        report.heading(msg("Method: {analysis}", Message.deferred(analysis::title)), 3);
        for (MethodParagraph paragraph : MethodParagraph.allOf(analysis)) {
            Message text = verbatim(paragraph.text());
            report.parts.add(
                    paragraph.isListItem() ? new Part.Bullet(text, false) : new Part.Paragraph(text, Part.Tone.PLAIN));
        }
    }

    /** Returns a value for a reader. A list is set out with spaces, and without the escapes that typing it needs. */
    static String value(Setting<?> setting, Layers.Found found, DisplayUnits units) {
        OptionalDouble whole = number(setting, found, units);
        if (setting.kind() instanceof Amount && whole.isPresent() && Math.abs(whole.getAsDouble()) >= LEAST_GROUPED) {
            return units.number(whole.getAsDouble(), Unit.COUNT);
        }
        if (!(setting.kind() instanceof Rows rows)) {
            return setting.toShown(found.text(), units);
        }
        return parsed(rows, found)
                .map(list -> list.stream().map(row -> rowText(rows, row, units)).collect(Collectors.joining("; ")))
                .orElse(found.text());
    }

    private static String rowText(Rows rows, Rows.Row row, DisplayUnits units) {
        return Stream.concat(
                        Stream.of(row.name()).filter(name -> !name.isEmpty()),
                        IntStream.range(0, rows.fields().size())
                                .mapToObj(i -> rows.fields().get(i).amount().show(row.value(i), units)))
                .collect(Collectors.joining(": "));
    }

    /** Returns a value in the reader's units, where it is a single number. */
    private static OptionalDouble number(Setting<?> setting, Layers.Found found, DisplayUnits units) {
        Optional<Double> metric = switch (setting.kind()) {
            case Amount amount -> parsed(amount, found);
            case Rows rows
            when rows.fields().size() == 1 ->
                parsed(rows, found)
                        .filter(list ->
                                list.size() == 1 && list.getFirst().name().isEmpty())
                        .map(Rows::total);
            default -> Optional.empty();
        };
        return metric.stream()
                .mapToDouble(value -> units.fromMetric(value, setting.unit()))
                .findFirst();
    }

    private static <T> Optional<T> parsed(Kind<T> kind, Layers.Found found) {
        try {
            return Optional.of(kind.parse(found.text(), DisplayUnits.METRIC));
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    /** Returns the title of the folded section that holds a setting, without which a short label may be unclear. */
    private static Message group(Setting<?> setting, List<Analysis> analyses) {
        return analyses.stream()
                .flatMap(analysis -> analysis.sections().stream())
                .filter(section -> section.settings().contains(setting))
                .findFirst()
                .filter(Section::isFolded)
                .map(Section::titleMessage)
                .orElse(Message.EMPTY);
    }
}
