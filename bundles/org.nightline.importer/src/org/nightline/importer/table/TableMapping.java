package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.LayerSheet;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** How one sheet is read as a table: its kind, its header, and what each column is for. */
public final class TableMapping {
    /**
     * What a column of the file is for.
     *
     * @param unit the unit that the user gave, or empty text
     * @param answered whether the user said so
     */
    public record Use(Optional<TableColumn> column, String unit, boolean answered) {
        static final Use FREE = new Use(Optional.empty(), "", false);

        public boolean is(TableColumn declared) {
            return column.filter(own -> own.key().equals(declared.key())).isPresent();
        }
    }

    /**
     * Where the table is.
     *
     * @param source the sheet as the file has it
     * @param sheet the same, or its transpose
     * @param shape the key under which answers about it are remembered
     */
    record Found(Sheet source, Sheet sheet, List<Line> top, Line header, String shape) {}

    private final TableKind kind;
    private final Found found;
    private final List<Use> uses;
    private final TableAnswers given;
    private final TableAnswers recalled;
    private final CellFormat format;

    TableMapping(TableKind kind, Found found, List<Use> uses, TableAnswers given, TableAnswers recalled) {
        this.kind = kind;
        this.found = found;
        this.uses = List.copyOf(uses);
        this.given = given;
        this.recalled = recalled;
        format = new CellFormat(this, given, recalled);
    }

    public TableKind kind() {
        return kind;
    }

    /** Returns the sheet as the file has it, before any {@link TableKind#arranged}. */
    public Sheet source() {
        return found.source;
    }

    public Sheet sheet() {
        return found.sheet;
    }

    public Line header() {
        return found.header;
    }

    /** Returns the lines above the header. */
    public List<Line> titles() {
        return found.top.stream()
                .filter(line -> line.number() < header().number())
                .toList();
    }

    /** Returns the first few dozen rows. */
    public List<Line> firstRows() {
        return found.top.stream()
                .filter(line -> line.number() > header().number())
                .toList();
    }

    /** Returns a use for each column of the file. */
    public List<Use> uses() {
        return uses;
    }

    public TableAnswers answers() {
        return given;
    }

    /** Tells whether the user has said what kind of table it is, now or for an earlier one like it. */
    public boolean isKindGiven() {
        return given.kind().or(recalled::kind).isPresent();
    }

    public CellFormat format() {
        return format;
    }

    public boolean has(TableColumn column) {
        return index(column) >= 0;
    }

    /** Returns where a declared column is in the file, from 0, or −1 if the file lacks it. */
    public int index(TableColumn column) {
        return indexes(column).findFirst().orElse(-1);
    }

    public IntStream indexes(TableColumn column) {
        return IntStream.range(0, uses.size()).filter(i -> uses.get(i).is(column));
    }

    /** Returns the columns that have no use, and that the user has not ruled out. */
    public IntStream free() {
        return IntStream.range(0, uses.size()).filter(i -> uses.get(i).equals(Use.FREE));
    }

    /** Returns this mapping with another use proposed for a column. */
    public TableMapping with(int index, Optional<TableColumn> column) {
        List<Use> changed = new ArrayList<>(uses);
        changed.set(index, new Use(column, "", false));
        return new TableMapping(kind, found, changed, given, recalled);
    }

    /** Returns this mapping with a use proposed for every column that has none. */
    public TableMapping withFree(TableColumn column) {
        List<Use> changed = new ArrayList<>(uses);
        free().forEach(i -> changed.set(i, new Use(Optional.of(column), "", false)));
        return new TableMapping(kind, found, changed, given, recalled);
    }

    /** Returns the required columns that the file lacks. */
    public List<TableColumn> missing() {
        return kind.columns().stream()
                .filter(column -> column.isRequired() && !has(column))
                .toList();
    }

    /** Returns the unit of a column's numbers as the user, its header or a title writes it, or else empty text. */
    public String unit(int index) {
        Use use = uses.get(index);
        if (!use.unit.isEmpty() || use.column.isEmpty()) {
            return use.unit;
        }
        TableColumn column = use.column.get();
        String own = Title.unitOf(header().cell(index), column);
        if (!own.isEmpty() || !column.needsUnit() || isKey(index)) {
            return own;
        }
        // A title above a table of settings could be about any of them.
        List<String> titled = titles().stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> column.setting().isEmpty())
                .map(cell -> Title.unitOf(cell, column))
                .filter(unit -> new Title("", unit).suits(column))
                .distinct()
                .toList();
        return given.units().stream()
                .map(WrittenUnit::symbol)
                .filter(unit -> new Title("", unit).suits(column))
                .findFirst()
                .orElse(titled.size() == 1 ? titled.getFirst() : "");
    }

    /** A setting's key stands for its documented unit. */
    private boolean isKey(int index) {
        return uses.get(index)
                .column
                .flatMap(TableColumn::setting)
                .map(Setting::key)
                .equals(Optional.of(header().cell(index)));
    }

    /**
     * Returns what a column's numbers are multiplied by, to be in the declared unit.
     *
     * @throws Refusal where its unit is not known
     */
    public double size(int index) {
        TableColumn column = uses.get(index).column.orElseThrow();
        String unit = unit(index);
        if (unit.isEmpty() && (!column.needsUnit() || isKey(index) || assumesUnit(index))) {
            return 1;
        }
        return TableUnits.size(unit, column.unit())
                .orElseThrow(() -> sheet().refusal(OpenQuestion.COLUMN_UNIT.refusal(TableUnits.unreadable(
                        new Title(Title.of(header().cell(index)).name(), unit), column.unit()))));
    }

    /** Tells whether the user has named a setting for a column without giving its unit, which is then the documented one. */
    private boolean assumesUnit(int index) {
        Use use = uses.get(index);
        return use.answered
                && use.column
                        .filter(column -> column.needsUnit() && column.setting().isPresent())
                        .isPresent()
                && !isKey(index)
                && unit(index).isEmpty();
    }

    /** Tells whether an answer means something for one of this table's columns. */
    public boolean accepts(String column, String what) {
        return TableAnswers.find(column, header()).stream()
                .anyMatch(i ->
                        TableDetector.answered(kind, what, uses.get(i).column).isPresent());
    }

    /** @throws Refusal where a column or a unit is lacking, or the kind cannot use the table */
    public ImportTable read(Cancellation cancellation) {
        if (!missing().isEmpty()) {
            throw sheet().refusal(OpenQuestion.COLUMNS.refusal(msg(
                    "No column was found for {columns}, which this kind of table needs.",
                    Message.allOf(missing().stream()
                            .map(column -> msg("“{label}” ({key})", column.label(), column.key()))
                            .toList()))));
        }
        for (int i = 0; i < uses.size(); i++) {
            Optional<TableColumn> column = uses.get(i).column;
            if (column.isPresent() && !column.get().isRepeated() && index(column.get()) != i) {
                throw sheet().refusal(OpenQuestion.COLUMNS.refusal(msg(
                        "Two columns give “{use}”: “{first}” and “{second}”. Only one of them can be used.",
                        column.get().label(),
                        header().cell(index(column.get())),
                        header().cell(i))));
            }
            if (column.isPresent()) {
                size(i);
            }
        }
        return kind.read(this, cancellation);
    }

    /**
     * Gives each row to a visitor, without holding the table in memory.
     *
     * @return warnings about cells that could not be read and rows that were left out
     */
    public List<Finding> scan(Cancellation cancellation, Consumer<TableRow> visitor) {
        var cells = new TableRow(this, true);
        sheet().scan(
                        row -> {
                            if (cells.moveTo(row)) {
                                visitor.accept(cells);
                            }
                            return true;
                        },
                        cancellation);
        return cells.findings();
    }

    /** Returns what the user should know about the mapping itself: unused columns, assumed units and remembered answers. */
    public List<Finding> remarks() {
        List<Finding> remarks = new ArrayList<>();
        List<Message> unused = free().mapToObj(header()::cell)
                .filter(text -> !text.isEmpty())
                .map(text -> msg("“{name}”", text))
                .toList();
        if (!unused.isEmpty()) {
            remarks.add(OpenQuestion.COLUMNS.warning(
                    msg("These columns are not used: {columns}.", Message.joined(", ", unused))));
        }
        IntStream.range(0, uses.size())
                .filter(this::assumesUnit)
                .forEach(i -> remarks.add(OpenQuestion.COLUMN_UNIT.warning(msg(
                        "The column “{name}” has no unit, so it is read as “{use}”.",
                        header().cell(i),
                        Message.deferred(() -> DisplayUnits.METRIC.heading(
                                uses.get(i).column.orElseThrow().label().text(),
                                uses.get(i).column.orElseThrow().unit()))))));
        if (!recalled.equals(TableAnswers.NONE)
                && (given.kind().isEmpty() || !format.recalledChoices().isEmpty())) {
            Message same = msg(
                    "This table was read in the same way as the last one with the same columns, as “{kind}”.",
                    kind.label());
            remarks.add(
                    format.recalledChoices().isEmpty()
                            ? Finding.info(same)
                            : Finding.warning(Message.sentences(
                                    same,
                                    Message.joined(" ", format.recalledChoices()),
                                    msg("Check that this is right for this file."))));
        }
        if (source() instanceof LayerSheet layer
                && !layer.layer().unreadTables().isEmpty()) {
            remarks.add(Finding.warning(msg(
                    "These tables of the GeoPackage have no geometry and are not read: {tables}. To import one, export it from the GIS as a CSV file.",
                    Message.joined(
                            ", ",
                            layer.layer().unreadTables().stream()
                                    .map(name -> msg("“{name}”", name))
                                    .toList()))));
        }
        return remarks.stream()
                .map(remark -> remark.reworded(remark.wording().at(sheet().label())))
                .toList();
    }

    /** Returns how an answer names a column: by its header, or by its number where that is blank or not unique. */
    public String nameOf(int index) {
        String name = header().cell(index);
        return !name.isEmpty() && TableAnswers.find(name, header()).equals(OptionalInt.of(index))
                ? name
                : String.valueOf(index + 1);
    }

    String shape() {
        return found.shape;
    }

    /** Returns the setting that remembers the user's answers; none where there were none. */
    public Map<String, String> memory() {
        TableAnswers all = TableAnswers.NONE
                .as(Optional.of(kind.id()))
                .withFormats(
                        given.dateOrder().or(recalled::dateOrder),
                        given.decimalMark().or(recalled::decimalMark));
        for (int i = 0; i < uses.size(); i++) {
            Use use = uses.get(i);
            if (use.answered) {
                all = all.withColumn(
                        nameOf(i),
                        use.column
                                .map(column -> TableAnswers.describe(column, use.unit))
                                .orElse(TableAnswers.IGNORED));
            }
        }
        return all.as(given.kind()).equals(TableAnswers.NONE) ? Map.of() : Map.of(shape(), all.stored());
    }
}
