package org.nightline.cli.output;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nightline.core.language.Language;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.io.SpreadsheetText;

/**
 * Writes results for spreadsheets: one table, unrounded, in metric units, and the same in every language. Findings go
 * to standard error, in the reader's language.
 */
public final class CsvOutput {
    private CsvOutput() {}

    /** Writes a row of figures for each subject, or the rows of the one table that was asked for. */
    public static void results(PrintWriter out, PrintWriter err, List<SubjectResult> results, TableChoice choice) {
        Language.ENGLISH.run(() -> write(out, rows(results, choice)));
        findings(err, results);
    }

    private static List<Map<String, String>> rows(List<SubjectResult> results, TableChoice choice) {
        List<Map<String, String>> rows = new ArrayList<>();
        boolean figures = !choice.isExplicit() || choice.ids().contains("none");
        for (SubjectResult each : results) {
            Map<String, String> subject =
                    Map.of("subject", SpreadsheetText.of(each.name().code()));
            if (figures) {
                rows.add(figures(subject, each));
            } else {
                List<Table> tables = choice.of(each.result());
                if (tables.size() > 1) {
                    throw new UsageException(msg("CSV output can hold only one table. Name the table with --tables."));
                }
                tables.forEach(table -> rows.addAll(rows(subject, table, each.units())));
            }
        }
        return rows;
    }

    private static void findings(PrintWriter err, List<SubjectResult> results) {
        SharedFindings all = SharedFindings.of(results, finding -> true);
        all.groups()
                .forEach(group -> TextOutput.println(
                        err,
                        tr(
                                "{subjects}: {severity}: {finding}",
                                all.subjectsOf(group),
                                TextOutput.severity(group.getFirst().finding()),
                                SharedFindings.wordingOf(group))));
    }

    public static void table(PrintWriter out, Table table) {
        Language.ENGLISH.run(() -> write(out, rows(Map.of(), table, DisplayUnits.METRIC)));
    }

    private static Map<String, String> figures(Map<String, String> start, SubjectResult each) {
        Map<String, String> row = new LinkedHashMap<>(start);
        for (Figure figure : each.result().figures()) {
            String heading = each.units().heading(figure.id(), figure.unit());
            switch (figure.value()) {
                case Figure.Phrase phrase -> row.put(heading, SpreadsheetText.of(phrase.text()));
                case Figure.Quantity quantity -> {
                    row.put(heading, TypedNumber.exact(quantity.amount()));
                    quantity.margin()
                            .ifPresent(margin -> row.put(
                                    each.units().heading(figure.id() + "Margin", figure.unit()),
                                    TypedNumber.exact(margin)));
                }
            }
        }
        return row;
    }

    private static List<Map<String, String>> rows(Map<String, String> start, Table table, DisplayUnits units) {
        return IntStream.range(0, table.rows())
                .mapToObj(index -> {
                    Map<String, String> row = new LinkedHashMap<>(start);
                    for (Column column : table.columns()) {
                        switch (column) {
                            case Column.Numbers numbers ->
                                row.put(
                                        units.heading(column.id(), numbers.unit()),
                                        Double.isNaN(numbers.values().get(index))
                                                ? ""
                                                : TypedNumber.exact(
                                                        numbers.values().get(index)));
                            case Column.Dates dates ->
                                row.put(column.id(), dates.values().get(index).toString());
                            case Column.Texts texts ->
                                row.put(
                                        column.id(),
                                        SpreadsheetText.of(texts.values().get(index)));
                        }
                    }
                    return row;
                })
                .toList();
    }

    private static void write(PrintWriter out, List<Map<String, String>> rows) {
        List<String> headings =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(headings.stream().map(SpreadsheetText::of).toList());
            rows.forEach(row -> csv.writeRecord(headings.stream()
                    .map(heading -> row.getOrDefault(heading, ""))
                    .toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        out.print(text);
    }
}
