package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.read.ReadPlan;
import org.nightline.importer.read.SheetJoin;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.SettingsTable;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableDetector;

/**
 * What one file holds: sheets of readings, and tables.
 *
 * @param skipped a warning for each sheet that is neither
 */
public record ImportFile(String name, List<ReadPlan> plans, List<ImportTable> tables, List<Finding> skipped) {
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
        var source = new ImportFile(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Sheet sheet : sheets) {
            Optional<ImportTable> table = new TableDetector(TableKinds.all(catalog), memory)
                    .propose(sheet, TableAnswers.of(options))
                    .map(mapping -> mapping.read(cancellation))
                    .or(() -> ImportTable.find(sheet, catalog.settings(), options));
            try {
                table.ifPresentOrElse(source.tables::add, () -> {
                    ReadPlan plan = ReadPlan.of(sheet, memory, options, cancellation);
                    if (sheets.size() > 1 && plan.layout().readings().length == 0) {
                        throw sheet.refusal(msg("No column holds readings."));
                    }
                    source.plans.add(plan);
                });
            } catch (Refusal refusal) {
                if (sheets.size() == 1) {
                    throw refusal;
                }
                if (!SettingsTable.isHelp(sheet)) {
                    source.skipped.add(new Finding(
                            Severity.WARNING,
                            msg("A sheet is left out. {reason}", refusal.wording()),
                            refusal.finding().input()));
                }
            }
        }
        if (source.plans.isEmpty() && source.tables.isEmpty()) {
            Optional<Finding> first = source.skipped.stream().findFirst();
            throw new Refusal(
                    Message.sentences(
                            msg("No sheet holds readings.").at(name),
                            first.map(Finding::wording).orElse(Message.EMPTY)),
                    first.flatMap(Finding::input).orElse(null));
        }
        Iterator<SettingsTable> apart = SettingsTable.apart(source.tables.stream()
                        .filter(SettingsTable.class::isInstance)
                        .map(SettingsTable.class::cast)
                        .toList())
                .iterator();
        source.tables.replaceAll(table -> table instanceof SettingsTable ? apart.next() : table);
        return source.with(SheetJoin.withSharedOrder(SheetJoin.withSharedHeader(source.plans)));
    }

    public ImportFile with(List<ReadPlan> others) {
        return new ImportFile(name, others, tables, skipped);
    }

    /** Returns this file without the sheet that has this {@link Sheet#name}. */
    public ImportFile without(String sheet) {
        return new ImportFile(
                name,
                plans.stream()
                        .filter(plan -> !plan.sheet().name().equals(sheet))
                        .toList(),
                tables.stream()
                        .filter(table -> !table.name().equals(sheet))
                        .collect(Collectors.toCollection(ArrayList::new)),
                skipped);
    }

    /** Reads the channels of all the file's sheets. */
    public LoggerFile read(Cancellation cancellation) {
        if (plans.isEmpty()) {
            throw new Refusal(msg("{file} is a table of zones, systems or repair jobs, and has no readings.", name));
        }
        return SheetJoin.read(name, plans, skipped, cancellation);
    }
}
