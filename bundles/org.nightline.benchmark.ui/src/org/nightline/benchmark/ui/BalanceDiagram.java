package org.nightline.benchmark.ui;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nightline.core.results.Column;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plot.Pen;
import org.nightline.ui.Panel;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** The IWA water balance as its block diagram. Blocks are of fixed size, so that small ones can be read. */
public final class BalanceDiagram implements Panel {
    private static final int ROWS = 9;

    /** @param component the code of its row in the table "balance", which is the same in every language */
    private record Block(Message label, String component, int column, int row, int rows, Ink ink) {}

    private static final double[] EDGES = {0, 0.15, 0.32, 0.49, 0.83, 1};
    private static final List<Block> BLOCKS = List.of(
            new Block(msg("Water supplied"), "Water supplied", 0, 0, ROWS, Ink.FLOW),
            new Block(msg("Authorised consumption"), "Authorised consumption", 1, 0, 4, Ink.USE),
            new Block(msg("Water losses"), "Water losses", 1, 4, 5, Ink.LEAKAGE),
            new Block(msg("Billed"), "Billed", 2, 0, 2, Ink.USE),
            new Block(msg("Unbilled"), "Unbilled", 2, 2, 2, Ink.BACKGROUND),
            new Block(msg("Apparent losses"), "Apparent losses", 2, 4, 3, Ink.CRITICAL),
            new Block(msg("Real losses"), "Real losses", 2, 7, 2, Ink.LEAKAGE),
            new Block(msg("Billed metered"), "Billed metered", 3, 0, 1, Ink.USE),
            new Block(msg("Billed unmetered"), "Billed unmetered", 3, 1, 1, Ink.USE),
            new Block(msg("Unbilled metered"), "Unbilled metered", 3, 2, 1, Ink.BACKGROUND),
            new Block(msg("Unbilled unmetered"), "Unbilled unmetered", 3, 3, 1, Ink.BACKGROUND),
            new Block(msg("Unauthorised consumption"), "Theft", 3, 4, 1, Ink.CRITICAL),
            new Block(msg("Meter under-registration"), "Meter under-registration", 3, 5, 1, Ink.CRITICAL),
            new Block(msg("Data handling errors"), "Data errors", 3, 6, 1, Ink.CRITICAL),
            new Block(msg("Leaks and overflows"), "Real losses", 3, 7, 2, Ink.LEAKAGE),
            new Block(msg("Revenue water"), "Billed", 4, 0, 2, Ink.AZP),
            new Block(msg("Non-revenue water"), "Non-revenue water", 4, 2, 7, Ink.ALERT));
    private Optional<Canvas> canvas = Optional.empty();
    private Map<String, List<String>> texts = Map.of();
    private String caption = "";

    @Override
    public String title() {
        return tr("Diagram");
    }

    @Override
    public Control create(Composite parent) {
        var made = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        made.setBackground(Theme.SURFACE.colour());
        made.addPaintListener(event -> paint(new ScreenPen(event.gc), made.getSize().x - 16, made.getSize().y - 6));
        canvas = Optional.of(made);
        return made;
    }

    @Override
    public void show(Result result, DisplayUnits units) {
        texts = new HashMap<>();
        caption = tr("Enter the water supplied and the authorised consumption to see the water balance.");
        result.table("balance").ifPresent(table -> read(table, units));
        canvas.ifPresent(Control::redraw);
    }

    private void read(Table table, DisplayUnits units) {
        caption = tr(
                "Volumes in {unit}, with 95% margins of error and annual money values where known",
                units.symbolMessage(Unit.ANNUAL_VOLUME));
        List<String> components = ((Column.Texts) table.column("component").orElseThrow()).values();
        IntFunction<String> volumes = table.column("volume").orElseThrow().texts(units);
        IntFunction<String> margins = table.column("margin").orElseThrow().texts(units);
        IntFunction<String> values = table.column("value").orElseThrow().texts(units);
        for (int row = 0; row < table.rows(); row++) {
            List<String> lines = new ArrayList<>(List.of(volumes.apply(row)));
            if (!margins.apply(row).isEmpty()) {
                lines.add("± " + margins.apply(row));
            }
            String money = values.apply(row);
            if (!money.isEmpty()) {
                lines.add(
                        units.currency().isEmpty()
                                ? tr("worth {money}", money)
                                : money + " " + units.symbol(Unit.MONEY));
            }
            texts.put(components.get(row), lines);
        }
    }

    private void paint(Pen pen, double width, double height) {
        pen.text(caption, 8, 2, Theme.MUTED.rgb());
        double top = pen.lineHeight() + 5;
        double row = (height - top) / ROWS;
        for (Block block : BLOCKS) {
            double left = 8 + width * EDGES[block.column];
            double room = width * (EDGES[block.column + 1] - EDGES[block.column]) - 10;
            double y = top + row * block.row;
            List<String> numbers = texts.getOrDefault(block.component, List.of());
            pen.box(
                    left,
                    y,
                    left + room + 8,
                    y + row * block.rows - 2,
                    block.ink.rgb(),
                    numbers.isEmpty() ? 0.08 : 0.24);
            int colour = (numbers.isEmpty() ? Theme.MUTED : Theme.TEXT).rgb();
            if (block.rows == 1) {
                String volume = numbers.isEmpty() ? "" : numbers.getFirst();
                pen.text(
                        pen.fit(block.label.text(), room - pen.width(volume) - 4),
                        left + 4,
                        y + (row - 2 - pen.lineHeight()) / 2,
                        colour);
                pen.text(volume, left + 4 + room - pen.width(volume), y + (row - 2 - pen.lineHeight()) / 2, colour);
            } else {
                List<String> lines = Stream.concat(pen.wrap(block.label.text(), room).stream(), numbers.stream())
                        .limit((long) Math.max(2, row * block.rows / pen.lineHeight()))
                        .toList();
                for (int i = 0; i < lines.size(); i++) {
                    pen.text(
                            pen.fit(lines.get(i), room),
                            left + 4,
                            y + (row * block.rows - 2 - lines.size() * pen.lineHeight()) / 2 + i * pen.lineHeight(),
                            colour);
                }
            }
        }
    }
}
