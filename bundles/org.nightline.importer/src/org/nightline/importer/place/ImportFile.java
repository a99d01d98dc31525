package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.importer.areas.SettingsTable;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.read.ReadPlan;
import org.nightline.importer.read.SheetJoin;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableDetector;
import org.nightline.importer.table.TableMapping;

/**
 * What one file holds.
 *
 * @param plans its sheets of readings
 * @param others its tables, and the sheets that are neither
 * @param answers the settings that remember which sheets are readings although they look like tables
 */
public record ImportFile(String name, List<ReadPlan> plans, List<TableSheet> others, Map<String, String> answers) {
    private static final int SHORTEST_SENTENCE = 20;

    /** @param memory the project's settings, which hold the mappings that it remembers */
    public static ImportFile open(
            Path file, Catalog catalog, Map<String, String> memory, ReadOptions options, Cancellation cancellation) {
        return of(
                String.valueOf(file.getFileName()),
                Sheet.open(file, catalog.formats()),
                catalog,
                memory,
                options,
                cancellation);
    }

    public static ImportFile of(
            String name,
            List<Sheet> sheets,
            Catalog catalog,
            Map<String, String> memory,
            ReadOptions options,
            Cancellation cancellation) {
        return examine(
                        name,
                        sheets,
                        TableKinds.detector(catalog, memory),
                        options,
                        TableAnswers.of(options),
                        cancellation)
                .checked();
    }

    /** Works out what each sheet is. A sheet that cannot be read keeps its fault, so that the user can still correct it. */
    public static ImportFile examine(
            String name,
            List<Sheet> sheets,
            TableDetector detector,
            ReadOptions options,
            TableAnswers answers,
            Cancellation cancellation) {
        var file = new ImportFile(name, new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        for (Sheet sheet : sheets) {
            if (sheets.size() == 1 || !isProse(sheet)) {
                file.add(sheet, sheets.size() > 1, detector, options, answers, cancellation);
            }
        }
        return file.with(SheetJoin.withSharedOrder(SheetJoin.withSharedHeader(file.plans)));
    }

    /** Tells whether a sheet is one column of sentences, as the instructions of a form are. */
    public static boolean isProse(Sheet sheet) {
        List<Line> top = sheet.top(40);
        return !top.isEmpty()
                && top.stream()
                        .allMatch(line -> line.width() == 1
                                && line.cell(0).length() >= SHORTEST_SENTENCE
                                && !Character.isDigit(line.cell(0).charAt(0)));
    }

    private void add(
            Sheet sheet,
            boolean amongOthers,
            TableDetector detector,
            ReadOptions options,
            TableAnswers given,
            Cancellation cancellation) {
        Optional<TableMapping> mapping = detector.propose(sheet, given);
        if (mapping.isPresent()) {
            others.add(TableSheet.of(mapping.get(), cancellation));
            return;
        }
        try {
            ReadPlan plan = ReadPlan.of(sheet, detector.memory(), options, cancellation);
            if (amongOthers && plan.layout().readings().length == 0) {
                throw sheet.refusal(msg("No column holds readings."));
            }
            plans.add(plan);
            if (given.kind().isPresent()) {
                answers.putAll(detector.memoryOfReadings(sheet));
            }
        } catch (Refusal refusal) {
            others.add(TableSheet.unrecognised(sheet, refusal, given.kind().isEmpty()));
        }
    }

    /** Returns this file with one of its sheets examined again, in the light of the user's answers. */
    public ImportFile answered(Sheet sheet, TableDetector detector, TableAnswers given, Cancellation cancellation) {
        ImportFile rest = without(sheet.name());
        var file =
                new ImportFile(name, new ArrayList<>(rest.plans), new ArrayList<>(rest.others), new HashMap<>(answers));
        file.add(sheet, false, detector, ReadOptions.NONE, given, cancellation);
        List<Sheet> order = others.stream().map(TableSheet::sheet).toList();
        file.others.sort(Comparator.comparingInt(other -> order.indexOf(other.sheet())));
        return file;
    }

    /** @throws Refusal where a table cannot be read, or the file holds nothing to import */
    public ImportFile checked() {
        boolean alone = plans.size() + others.size() == 1;
        others.stream()
                .filter(other -> alone || !other.isPassedOver())
                .flatMap(other -> other.fault().stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new Refusal(fault.wording(), fault.input().orElse(null));
                });
        if (plans.isEmpty() && others.stream().allMatch(TableSheet::isPassedOver)) {
            Optional<Finding> first = skipped().stream().findFirst();
            throw new Refusal(
                    Message.sentences(
                            msg("No sheet holds readings.").at(name),
                            first.map(Finding::wording).orElse(Message.EMPTY)),
                    first.flatMap(Finding::input).orElse(null));
        }
        return this;
    }

    /** Returns the tables that could be read. */
    public List<ImportTable> tables() {
        List<ImportTable> tables = new ArrayList<>(
                others.stream().flatMap(other -> other.table().stream()).toList());
        Iterator<SettingsTable> apart = SettingsTable.apart(tables.stream()
                        .filter(SettingsTable.class::isInstance)
                        .map(SettingsTable.class::cast)
                        .toList())
                .iterator();
        tables.replaceAll(table -> table instanceof SettingsTable ? apart.next() : table);
        return tables;
    }

    /** Returns a warning for each sheet that is left out. */
    public List<Finding> skipped() {
        return others.stream()
                .filter(TableSheet::isPassedOver)
                .flatMap(other -> other.fault().stream())
                .map(fault -> new Finding(
                        Severity.WARNING, msg("A sheet is left out. {reason}", fault.wording()), fault.input()))
                .toList();
    }

    /** Returns the settings that remember what the user has said about the file. */
    Map<String, String> memory() {
        Map<String, String> all = new HashMap<>(answers);
        plans.forEach(plan -> all.putAll(plan.memory()));
        others.stream()
                .filter(other -> other.table().isPresent())
                .flatMap(other -> other.mapping().stream())
                .forEach(mapping -> all.putAll(mapping.memory()));
        return all;
    }

    public ImportFile with(List<ReadPlan> changed) {
        return new ImportFile(name, changed, others, answers);
    }

    /** Returns this file without the sheet that has this {@link Sheet#name}. */
    public ImportFile without(String sheet) {
        return new ImportFile(
                name,
                plans.stream()
                        .filter(plan -> !plan.sheet().name().equals(sheet))
                        .toList(),
                others.stream()
                        .filter(other -> !other.sheet().name().equals(sheet))
                        .toList(),
                answers);
    }

    /** Reads the channels of all the file's sheets. */
    public LoggerFile read(Cancellation cancellation) {
        if (plans.isEmpty()) {
            throw OpenQuestion.KIND.refusal(msg(
                    "{file} is a table of the kind “{kind}”, and has no readings.",
                    name,
                    others.stream()
                            .flatMap(other -> other.mapping().stream())
                            .map(mapping -> mapping.kind().label())
                            .findFirst()
                            .orElse(Message.EMPTY)));
        }
        return SheetJoin.read(name, plans, skipped(), cancellation);
    }
}
