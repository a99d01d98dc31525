package org.nightline.ui.widgets.grid;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditBindings;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.resize.event.ColumnResizeEvent;
import org.eclipse.nebula.widgets.nattable.selection.ITraversalStrategy;
import org.eclipse.nebula.widgets.nattable.selection.MoveCellSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.nebula.widgets.nattable.viewport.event.ScrollEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;
import org.nightline.engine.io.SpreadsheetText;
import org.nightline.importer.table.TypedValue;
import org.nightline.ui.widgets.ClipboardText;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Menus;
import org.nightline.ui.widgets.Theme;

/** A NatTable in the workbench's style, which sorts, and copies and pastes with a spreadsheet. */
public final class Grid {

    private final DataLayer data = new DataLayer(new Cells(), 100, 23);
    private final SelectionLayer selection = new SelectionLayer(data);
    private final DataLayer head = new DataLayer(new Headings(), 100, 26);
    private final ViewportLayer viewport = new ViewportLayer(selection);
    private final GridSizes sizes = new GridSizes(this, data, head, viewport);
    private final Optional<FixedColumn> names;
    private final NatTable table;
    private GridModel model = new GridModel(0);
    private int[] order = {};
    private int sorted = -1;
    private boolean falling;
    private double longestBar = Double.NaN;

    /** Whether a cell was edited since the last sorting. The rows then stay where they are. */
    private boolean edited;

    private Consumer<Refusal> onRefusal = refusal ->
            MessageDialog.openWarning(ErrorDialogs.shell(), "Nightline", Theme.literal(refusal.getMessage()));
    private Consumer<Runnable> together = Runnable::run;
    private IntConsumer room = rows -> {};
    private Runnable afterSort = () -> {};

    public Grid(Composite parent) {
        this(parent, false);
    }

    /** Creates a grid whose first column stays in view while the others scroll. */
    public static Grid withFixedNames(Composite parent) {
        return new Grid(parent, true);
    }

    private Grid(Composite parent, boolean fixesNames) {
        names = fixesNames ? Optional.of(new FixedColumn(viewport, selection)) : Optional.empty();
        ILayer body = names.map(FixedColumn::layer).orElse(viewport);

        // Tab goes on from the end of a row to the start of the next.
        viewport.registerCommandHandler(
                new MoveCellSelectionCommandHandler(selection, ITraversalStrategy.TABLE_TRAVERSAL_STRATEGY));
        var header = new ColumnHeaderLayer(head, body, selection, false);
        var layers = new CompositeLayer(1, 2);
        layers.setChildLayer(GridRegion.COLUMN_HEADER, header, 0, 0);
        layers.setChildLayer(GridRegion.BODY, body, 0, 1);
        layers.addConfiguration(new DefaultEditConfiguration());
        layers.addConfiguration(new DefaultEditBindings());
        header.addConfiguration(new DefaultColumnResizeBindings());
        data.setConfigLabelAccumulator((labels, column, row) -> {
            if (!cell(row, column).choices().isEmpty()) {
                labels.addLabel(GridStyle.CHOICE);
            }
        });
        table = new NatTable(parent, NatTable.DEFAULT_STYLE_OPTIONS, layers, false);
        // GTK complains when a hidden grid that was too small for its scroll bars is shown.
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 60)
                .minSize(60, 60)
                .applyTo(table);
        table.setData(Grid.class.getName(), this);
        GridStyle.apply(this, table, selection, header);
        table.getUiBindingRegistry()
                .registerSingleClickBinding(MouseEventMatcher.columnHeaderLeftClick(SWT.NONE), (source, event) -> {
                    int column = table.getColumnIndexByPosition(table.getColumnPositionByX(event.x));
                    if (column >= 0) {
                        sortNext(column);
                    }
                });
        table.getUiBindingRegistry()
                .registerFirstKeyBinding(new KeyEventMatcher(SWT.MOD1, 'c'), (source, event) -> copy(false));
        table.getUiBindingRegistry()
                .registerFirstKeyBinding(
                        new KeyEventMatcher(SWT.MOD1, 'v'),
                        (source, event) -> attempt(() -> paste(ClipboardText.text())));
        table.getUiBindingRegistry()
                .registerFirstKeyBinding(
                        new KeyEventMatcher(SWT.NONE, SWT.DEL), (source, event) -> attempt(this::clear));
        // Tab moves between cells, so Ctrl+Tab is the way out.
        table.addListener(
                SWT.Traverse,
                event -> event.doit |= event.detail == SWT.TRAVERSE_ESCAPE
                        || event.keyCode == SWT.TAB && (event.stateMask & SWT.CTRL) != 0);
        table.addListener(SWT.MouseHover, event -> {
            int row = table.getRowPositionByY(event.y);
            int column = table.getColumnIndexByPosition(table.getColumnPositionByX(event.x));
            String text = row < 1 || column < 0
                    ? ""
                    : cell(table.getRowIndexByPosition(row), column).text();
            table.setToolTipText(text.length() > 18 ? Theme.literal(text) : null);
        });
        table.addListener(SWT.Resize, event -> fit(false));
        viewport.addLayerListener(event -> {
            if (event instanceof ScrollEvent || event instanceof ColumnResizeEvent) {
                table.getDisplay().asyncExec(() -> fit(false));
            }
        });
        addMenu();
    }

    private void addMenu() {
        var menu = new Menu(table);
        Menus.add(menu, tr("Copy") + "\t" + Action.convertAccelerator(SWT.MOD1 | 'C'), () -> copy(false));
        Menus.add(menu, tr("Copy the whole table with headings"), () -> copy(true));
        Menus.add(
                menu,
                tr("Paste") + "\t" + Action.convertAccelerator(SWT.MOD1 | 'V'),
                () -> attempt(() -> paste(ClipboardText.text())));
        Menus.add(
                menu,
                tr("Sort by this column"),
                () -> sort(Math.max(0, selection.getSelectionAnchor().columnPosition), !falling));
        Menus.add(menu, tr("Restore the original order"), () -> sort(-1, false));
        table.setMenu(menu);
    }

    public void show(GridModel shown) {
        boolean alike = shown.headings().equals(model.headings());
        int rows = model.rows();
        sorted = alike || sorted < 0 ? sorted : shown.indexOf(model.columnId(sorted));
        model = shown;
        edited &= alike;
        order = (edited || isTyping()) && alike && model.rows() >= rows
                ? IntStream.concat(IntStream.of(order), IntStream.range(rows, model.rows()))
                        .toArray()
                : model.order(sorted, falling);
        longestBar = model.longestBar(sorted);
        if (!alike) {
            selection.clear(false);
        }
        sizes.measure(alike);
        if (alike && isTyping()) {
            // Laying the grid out again would end the typing halfway.
            table.getActiveCellEditor()
                    .getEditorControl()
                    .addListener(SWT.Dispose, event -> event.display.asyncExec(() -> fit(true)));
        } else {
            fit(!alike || rows != model.rows());
        }
        table.redraw();
    }

    private void fit(boolean isReshaped) {
        if (!table.isDisposed() && (isReshaped || !isTyping()) && (sizes.fit() || isReshaped)) {
            table.refresh(false);
            names.ifPresent(FixedColumn::follow);
        }
    }

    private boolean isTyping() {
        return table.getActiveCellEditor() != null
                && !table.getActiveCellEditor().isClosed()
                && table.getActiveCellEditor().getEditorControl() != null;
    }

    /** Sorts by a column, then in the other direction, and then restores the original order. */
    private void sortNext(int column) {
        boolean first = model.columns().get(column).alignRight();
        if (column != sorted) {
            sort(column, first);
        } else {
            sort(falling == first ? column : -1, !first);
        }
    }

    /** @param column −1 restores the original order */
    public void sort(int column, boolean downwards) {
        if (model.isSortable()) {
            sorted = column;
            falling = downwards;
            edited = false;
            order = model.order(column, falling);
            longestBar = model.longestBar(sorted);
            selection.clear(false);
            sizes.forgetRows();
            fit(true);
            table.redraw();
            afterSort.run();
        }
    }

    /** Makes an edit, and returns whether it was accepted. If not, the grid says why and takes the focus back. */
    boolean attempt(Runnable edit) {
        edited = true;
        try {
            edit.run();
            return true;
        } catch (Refusal refusal) {
            onRefusal.accept(refusal);
            if (!table.isDisposed() && !isTyping()) {
                table.forceFocus();
            }
            return false;
        } catch (CancellationException cancelled) {
            return false;
        }
    }

    /** Reports refused edits to this listener, in place of a dialog. */
    public void onRefusal(Consumer<Refusal> listener) {
        onRefusal = listener;
    }

    /** Returns the share of a cell's width that its bar takes, or NaN. */
    double barShare(int column, GridCell cell) {
        return column == sorted ? cell.number() / longestBar : Double.NaN;
    }

    private void copy(boolean all) {
        int[] rows = all ? IntStream.range(0, model.rows()).toArray() : shownSelection();
        int[] columns =
                all ? IntStream.range(0, model.columns().size()).toArray() : selection.getSelectedColumnPositions();
        var text = new StringBuilder(
                all
                        ? model.headings().stream().map(SpreadsheetText::of).collect(Collectors.joining("\t", "", "\n"))
                        : "");
        for (int row : rows) {
            text.append(IntStream.of(columns)
                    .mapToObj(column -> cell(row, column))
                    .map(cell -> Double.isNaN(cell.number())
                            ? SpreadsheetText.of(cell.text().replaceAll("\\p{Cntrl}", " "))
                            : TypedValue.ofUser().shown(cell.number()))
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        if (!text.isEmpty()) {
            ClipboardText.put(text.toString(), TextTransfer.getInstance());
        }
    }
    /** Writes a spreadsheet's range from the selected cell on, as one edit. */
    public void paste(String text) {
        int top = IntStream.of(shownSelection()).min().orElse(0);
        int left = IntStream.of(selection.getSelectedColumnPositions()).min().orElse(0);
        List<String[]> lines = text.lines().map(line -> line.split("\t", -1)).toList();
        edited = true;
        room.accept(top + lines.size());
        List<Runnable> edits = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            for (int column = 0; column < lines.get(row).length; column++) {
                String typed = lines.get(row)[column].strip();
                Optional<Consumer<String>> edit = cell(top + row, left + column).edit();
                if (edit.isEmpty() && !typed.isEmpty()) {
                    throw new Refusal(msg(
                            "Nothing was pasted, because ''{text}'' would fall outside the cells that can be edited.",
                            typed));
                }
                edit.ifPresent(action -> edits.add(() -> action.accept(typed)));
            }
        }
        together.accept(() -> edits.forEach(Runnable::run));
        show(model);
    }

    private void clear() {
        List<Consumer<String>> edits = Stream.of(selection.getSelectedCellPositions())
                .map(at -> cell(at.rowPosition, at.columnPosition))
                .filter(cell -> cell.choices().isEmpty())
                .flatMap(cell -> cell.edit().stream())
                .toList();
        together.accept(() -> edits.forEach(edit -> edit.accept("")));
        table.redraw();
    }
    /** Wraps the edits of one paste, so that they are undone as one. */
    public void editTogether(Consumer<Runnable> wrapper) {
        together = wrapper;
    }
    /** Asks for a model with this many rows before a paste. */
    public void growWith(IntConsumer grow) {
        room = grow;
    }

    public void onSort(Runnable listener) {
        afterSort = listener;
    }

    public void onSelect(Runnable listener) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                listener.run();
            }
        });
    }
    /** Calls the listener with the selected row on a double click or Enter. */
    public void onOpen(IntConsumer listener) {
        Runnable open = () -> selectedRows().stream().findFirst().ifPresent(listener::accept);
        table.getUiBindingRegistry()
                .registerDoubleClickBinding(MouseEventMatcher.bodyLeftClick(SWT.NONE), (source, event) -> open.run());
        table.getUiBindingRegistry()
                .registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.CR), (source, event) -> open.run());
    }

    public void select(int modelRow, int column) {
        table.doCommand(new SelectCellCommand(selection, column, shownRows().indexOf(modelRow), false, false));
    }

    public void deselect() {
        selection.clear(false);
    }

    private int[] shownSelection() {
        return selection.getSelectedRowPositions().stream()
                .flatMapToInt(range -> IntStream.range(range.start, range.end))
                .filter(row -> row < order.length)
                .sorted()
                .toArray();
    }
    /** Returns the selected rows, as indexes in the model. */
    public List<Integer> selectedRows() {
        return IntStream.of(shownSelection()).mapToObj(row -> order[row]).toList();
    }
    /** Returns the model's rows, in the order in which they are shown. */
    public List<Integer> shownRows() {
        return IntStream.of(order).boxed().toList();
    }
    /** Returns the column that the rows are sorted by, or −1. */
    public int sortedBy() {
        return sorted;
    }

    boolean isFalling() {
        return falling;
    }

    public GridModel model() {
        return model;
    }

    public NatTable control() {
        return table;
    }
    /** Ends the typing in a cell, so that it is not lost. */
    public void commit() {
        table.commitAndCloseActiveCellEditor();
    }

    GridCell cell(int shownRow, int column) {
        return model.cell(shownRow >= 0 && shownRow < order.length ? order[shownRow] : -1, column);
    }

    private class Cells implements IDataProvider {
        @Override
        public Object getDataValue(int column, int row) {
            return cell(row, column).text();
        }

        @Override
        public void setDataValue(int column, int row, @Nullable Object value) {
            // Later, since the edit may rebuild the grid while its cell editor is still closing.
            cell(row, column)
                    .edit()
                    .filter(edit -> value != null)
                    .ifPresent(edit -> table.getDisplay().asyncExec(() -> {
                        boolean accepted =
                                attempt(() -> edit.accept(value.toString().strip()));
                        if (!table.isDisposed()) {
                            // The corrected value belongs in this cell, and not in the next.
                            if (!accepted && !isTyping()) {
                                table.doCommand(new SelectCellCommand(selection, column, row, false, false));
                            }
                            table.redraw();
                        }
                    }));
        }

        @Override
        public int getColumnCount() {
            return model.columns().size();
        }

        @Override
        public int getRowCount() {
            return order.length;
        }
    }

    private final class Headings extends Cells {
        @Override
        public Object getDataValue(int column, int row) {
            return column < 0 || column >= getColumnCount()
                    ? ""
                    : model.columns().get(column).heading();
        }

        @Override
        public int getRowCount() {
            return 1;
        }
    }
}
