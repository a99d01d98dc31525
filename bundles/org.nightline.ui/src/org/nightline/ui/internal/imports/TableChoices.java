package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableMapping;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;

/** The controls in which the user says what a table's columns are for, and how its dates and numbers are written. */
final class TableChoices {
    static final Message SYSTEM = msg("Coordinate system");

    private static final List<Character> MARKS = List.of('.', ',');

    private final Composite box;
    private final Combo order;
    private final Combo mark;
    private final Control systemLabel;
    private final Text system;
    private final Consumer<UnaryOperator<TableAnswers>> listener;

    /** @param listener is given each change to the answers */
    TableChoices(Composite parent, Consumer<UnaryOperator<TableAnswers>> listener) {
        this.listener = listener;
        box = Theme.across(Theme.SURFACE.box(parent, 2, 0));
        order = combo(ReadingChoices.DATE_ORDER, Stream.of(DateOrder.values()).map(DateOrder::labelMessage));
        mark = combo(ReadingChoices.DECIMAL_MARK, MARKS.stream().map(ReadingChoices::markLabel));
        systemLabel = Theme.TEXT.label(box, SYSTEM.text());
        system = Theme.across(new Text(box, SWT.BORDER));
        system.setMessage(tr("Type a code such as EPSG:27700, then press Enter"));
        // Enter answers the question, and must not finish the wizard.
        system.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                String code = system.getText();
                listener.accept(answers -> answers.in(code));
            }
        });
    }

    private Combo combo(Message label, Stream<Message> items) {
        Theme.TEXT.label(box, label.text());
        return Theme.across(Theme.combo(
                box, Stream.concat(Stream.of(""), items.map(Message::text)).toList(), index -> changed()));
    }

    private void changed() {
        Optional<DateOrder> chosenOrder = ReadingChoices.chosen(order, List.of(DateOrder.values()));
        Optional<Character> chosenMark = ReadingChoices.chosen(mark, MARKS);
        listener.accept(answers -> answers.withFormats(chosenOrder, chosenMark));
    }

    Control control() {
        return box;
    }

    void show(TableMapping table, Optional<OpenQuestion> open) {
        TableAnswers given = table.answers();
        boolean asked = given.system().isPresent() || open.equals(Optional.of(OpenQuestion.COORDINATE_SYSTEM));
        Theme.show(systemLabel, asked);
        Theme.show(system, asked);
        system.setText(given.system().orElse(""));
        box.requestLayout();
        order.setItem(
                0,
                detected(
                        table.format()
                                .usedOrder()
                                .filter(used -> given.dateOrder().isEmpty())
                                .map(DateOrder::labelMessage),
                        open.equals(Optional.of(OpenQuestion.DATE_ORDER))));
        mark.setItem(
                0,
                detected(
                        table.format()
                                .usedMark()
                                .filter(used -> given.decimalMark().isEmpty())
                                .map(ReadingChoices::markLabel),
                        open.equals(Optional.of(OpenQuestion.DECIMAL_MARK))));
        order.select(given.dateOrder().map(each -> each.ordinal() + 1).orElse(0));
        mark.select(given.decimalMark().map(each -> MARKS.indexOf(each) + 1).orElse(0));
    }

    private static String detected(Optional<Message> found, boolean ambiguous) {
        return ambiguous
                ? tr("Ambiguous: choose one")
                : found.map(choice -> tr("{choice} (detected)", choice)).orElse(tr("Detect from the table"));
    }

    /** Returns a grid with a row for each column of the file. */
    GridModel columns(TableMapping table) {
        List<TableColumn> declared = table.kind().columns();
        Map<String, Long> labels = declared.stream()
                .collect(Collectors.groupingBy(column -> column.label().text(), Collectors.counting()));
        Function<Optional<TableColumn>, String> label =
                use -> use.map(column -> labels.get(column.label().text()) > 1
                                ? tr("{label} ({key})", column.label(), column.key())
                                : column.label().text())
                        .orElse(tr("Not used"));
        // The kind's own columns come first, and the many settings after them in alphabetical order.
        List<Optional<TableColumn>> uses = Stream.concat(
                        Stream.of(Optional.<TableColumn>empty()),
                        declared.stream()
                                .sorted(Comparator.comparing(
                                        column -> column.setting().isEmpty()
                                                ? ""
                                                : column.label().text(),
                                        String.CASE_INSENSITIVE_ORDER))
                                .map(Optional::of))
                .toList();
        return new GridModel(table.header().width())
                .left(tr("Column"), index -> GridCell.of(table.header().cell(index)))
                .left(tr("Content"), index -> {
                    Optional<TableColumn> use = table.uses().get(index).column();
                    return GridCell.of(label.apply(use))
                            .marked(use.isEmpty() ? GridCell.Mark.FAINT : GridCell.Mark.NONE)
                            .choosing(uses, label, chosen -> use(table, index, chosen));
                })
                .left(ColumnChoices.UNIT.text(), index -> unit(table, index))
                .left(
                        tr("First value"),
                        index -> GridCell.of(table.firstRows().stream()
                                        .map(line -> line.cell(index))
                                        .filter(cell -> !cell.isEmpty())
                                        .findFirst()
                                        .orElse(""))
                                .marked(GridCell.Mark.FAINT));
    }

    /** Gives a column its use. Another column that had this use loses it, unless several can have it. */
    private void use(TableMapping table, int index, Optional<TableColumn> chosen) {
        listener.accept(answers -> {
            Map<String, String> columns = new LinkedHashMap<>(answers.columns());
            chosen.filter(column -> !column.isRepeated())
                    .ifPresent(column -> table.indexes(column)
                            .filter(other -> table.uses().get(other).answered())
                            .forEach(other -> columns.put(table.nameOf(other), TableAnswers.IGNORED)));
            return answers.withColumns(columns)
                    .withColumn(
                            table.nameOf(index), chosen.map(TableColumn::key).orElse(TableAnswers.IGNORED));
        });
    }

    private GridCell unit(TableMapping table, int index) {
        Optional<TableColumn> column =
                table.uses().get(index).column().filter(each -> each.type() == TableColumn.Type.NUMBER);
        String unit = table.unit(index);
        if (column.isEmpty() || unit.isEmpty() && !column.get().needsUnit()) {
            return GridCell.of("");
        }
        return GridCell.of(unit.isEmpty() ? tr("Not given") : unit)
                .marked(unit.isEmpty() ? GridCell.Mark.ALERT : GridCell.Mark.NONE)
                .editable(typed -> listener.accept(answers ->
                        answers.withColumn(table.nameOf(index), TableAnswers.describe(column.get(), typed.strip()))));
    }
}
