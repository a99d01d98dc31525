package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;

/** Rows that are held in memory. */
public record HeldSheet(Message label, String tab, char separator, List<Line> lines) implements Sheet {
    private static final long MOST_BYTES = 48L << 20;
    private static final int MOST_CELLS = 5_000_000;

    public HeldSheet(String name, String tab, char separator, List<Line> lines) {
        this(verbatim(name), tab, separator, lines);
    }

    /** Gathers the sheets of a workbook whose format must be read whole. */
    static final class Book {
        private final Map<String, List<Line>> sheets = new LinkedHashMap<>();
        private final Row row = new Row();
        private List<Line> lines = new ArrayList<>();
        private long cells;

        Book(long bytes) {
            if (bytes > MOST_BYTES) {
                throw new Refusal(msg("a workbook in this format can be 48 MiB at most. Save it as XLSX or CSV."));
            }
        }

        void startSheet(String tab) {
            lines = new ArrayList<>();
            renameSheet(tab);
        }

        void renameSheet(String tab) {
            dropSheet();
            String name = tab;
            for (int number = sheets.size() + 1; name.isEmpty() || sheets.containsKey(name); number++) {
                name = "Sheet " + number;
            }
            sheets.put(name, lines);
        }

        /** Leaves out the sheet that is being gathered. */
        void dropSheet() {
            sheets.values().removeIf(each -> each == lines);
        }

        void add(long number, List<String> texts) {
            row.fill(number, texts);
            cells += texts.size();
            if (cells > MOST_CELLS) {
                throw new Refusal(
                        msg("a workbook in this format can have 5 million cells at most. Save it as XLSX or CSV."));
            }
            if (!row.isBlank()) {
                lines.add(new Line(number, row.texts()));
            }
        }

        List<Sheet> sheets(String file) {
            sheets.values().removeIf(List::isEmpty);
            if (sheets.isEmpty()) {
                throw new Refusal(msg("the workbook has no sheet to read."));
            }
            return sheets.entrySet().stream()
                    .<Sheet>map(sheet -> new HeldSheet(
                            Sheet.label(file, sheet.getKey(), sheets.size()), sheet.getKey(), '\t', sheet.getValue()))
                    .toList();
        }
    }

    @Override
    public String name() {
        return label.english();
    }

    @Override
    public void scan(Predicate<Row> visitor, Cancellation cancellation) {
        var row = new Row();
        try {
            for (Line line : lines) {
                cancellation.check();
                row.fill(line.number(), line.cells());
                if (!visitor.test(row)) {
                    return;
                }
            }
        } catch (Refusal refusal) {
            throw refusal(refusal);
        }
    }

    @Override
    public List<Line> top(int count) {
        return lines.subList(0, Math.min(count, lines.size()));
    }
}
