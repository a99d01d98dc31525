package org.nightline.plot.balance;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.assessment.WaterBalance;
import org.nightline.core.assessment.WaterBalance.Component;
import org.nightline.core.results.Ink;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plot.Pen;

/** Paints the IWA water balance as its block diagram, on screen or on paper. Blocks are of fixed size, so that small ones can be read. */
public record BalancePainter(WaterBalance balance, DisplayUnits units, int textColour, int mutedColour) {
    private static final int ROWS = 9;
    private static final double PADDING = 4;
    private static final double[] EDGES = {0, 0.16, 0.33, 0.52, 0.83, 1};

    private record Block(Message label, Component component, int column, int row, int rows, Ink ink) {}

    private static final List<Block> BLOCKS = List.of(
            new Block(msg("Water supplied"), Component.SUPPLIED, 0, 0, ROWS, Ink.FLOW),
            new Block(msg("Authorised consumption"), Component.AUTHORISED, 1, 0, 4, Ink.USE),
            new Block(msg("Water losses"), Component.LOSSES, 1, 4, 5, Ink.LEAKAGE),
            new Block(msg("Billed consumption"), Component.BILLED, 2, 0, 2, Ink.USE),
            new Block(msg("Unbilled consumption"), Component.UNBILLED, 2, 2, 2, Ink.AZP),
            new Block(msg("Apparent losses"), Component.APPARENT, 2, 4, 3, Ink.CRITICAL),
            new Block(msg("Real losses"), Component.REAL, 2, 7, 2, Ink.LEAKAGE),
            new Block(msg("Billed metered"), Component.BILLED_METERED, 3, 0, 1, Ink.USE),
            new Block(msg("Billed unmetered"), Component.BILLED_UNMETERED, 3, 1, 1, Ink.USE),
            new Block(msg("Unbilled metered"), Component.UNBILLED_METERED, 3, 2, 1, Ink.AZP),
            new Block(msg("Unbilled unmetered"), Component.UNBILLED_UNMETERED, 3, 3, 1, Ink.AZP),
            new Block(msg("Unauthorised consumption"), Component.UNAUTHORISED, 3, 4, 1, Ink.CRITICAL),
            new Block(msg("Meter under-registration"), Component.UNDER_REGISTERED, 3, 5, 1, Ink.CRITICAL),
            new Block(msg("Data handling errors"), Component.DATA_ERRORS, 3, 6, 1, Ink.CRITICAL),
            new Block(msg("Leaks and overflows"), Component.REAL, 3, 7, 2, Ink.LEAKAGE),
            new Block(msg("Revenue water"), Component.BILLED, 4, 0, 2, Ink.USE),
            new Block(msg("Non-revenue water (NRW)"), Component.NON_REVENUE, 4, 2, 7, Ink.ALERT));

    /** Returns the line that says how to read the diagram. */
    public Message key() {
        return msg(
                "Volumes are in {unit}, with 95% margins of error and annual money values where these are known. A pale block is not known separately.",
                units.symbolMessage(balance.unit()));
    }

    public void paint(Pen pen, double left, double top, double width, double height) {
        double row = height / ROWS;
        for (Block block : BLOCKS) {
            paint(
                    block,
                    pen,
                    left + width * EDGES[block.column],
                    top + row * block.row,
                    width * (EDGES[block.column + 1] - EDGES[block.column]) - 2,
                    row * block.rows - 2);
        }
    }

    private void paint(Block block, Pen pen, double left, double top, double width, double height) {
        List<String> numbers = balance.of(block.component).map(this::numbers).orElse(List.of());
        pen.box(left, top, left + width, top + height, block.ink.rgb(), numbers.isEmpty() ? 0.08 : 0.28);
        int colour = numbers.isEmpty() ? mutedColour : textColour;
        double room = width - 2 * PADDING;
        int most = (int) Math.max(1, height / pen.lineHeight());
        if (block.rows == 1) {
            String volume = balance.of(block.component)
                    .map(known -> units.number(known.amount(), balance.unit()))
                    .orElse("");
            print(
                    label(block, pen, room - pen.width(volume) - PADDING, most),
                    pen,
                    left + PADDING,
                    top,
                    height,
                    colour);
            print(List.of(volume), pen, left + PADDING + room - pen.width(volume), top, height, colour);
        } else {
            List<String> lines = Stream.concat(
                            label(block, pen, room, Math.max(1, most - 1)).stream(), numbers.stream())
                    .limit(Math.max(2, most))
                    .map(line -> pen.fit(line, room))
                    .toList();
            print(lines, pen, left + PADDING, top, height, colour);
        }
    }

    private static List<String> label(Block block, Pen pen, double room, int mostLines) {
        List<String> lines = pen.wrap(block.label.text(), room);
        return lines.size() <= mostLines ? lines : List.of(pen.fit(block.label.text(), room));
    }

    private static void print(List<String> lines, Pen pen, double left, double top, double height, int colour) {
        for (int i = 0; i < lines.size(); i++) {
            pen.text(
                    lines.get(i),
                    left,
                    top + (height - lines.size() * pen.lineHeight()) / 2 + i * pen.lineHeight(),
                    colour);
        }
    }

    private List<String> numbers(WaterBalance.Volume volume) {
        List<String> lines = new ArrayList<>(List.of(units.number(volume.amount(), balance.unit())));
        if (volume.margin() > 0) {
            lines.add("± " + units.number(volume.margin(), balance.unit().significant(2)));
        }
        if (!Double.isNaN(volume.annualValue())) {
            String money = units.number(volume.annualValue(), Unit.MONEY_A_YEAR);
            lines.add(units.currency().isEmpty() ? tr("worth {money}", money) : money + " " + units.symbol(Unit.MONEY));
        }
        return lines;
    }
}
