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

/**
 * Paints where the water supplied goes, as one bar for today and one for after a programme, on the same scale.
 *
 * @param saving the real losses that the programme removes, in m³/day, or 0 for today's bar alone
 */
public record SupplyBars(WaterBalance balance, double saving, DisplayUnits units, int textColour) {
    // Sizes are in lines of text, so that the picture has one shape on every pen.
    private static final double BAR = 1.9;
    private static final double GAP = 0.4;
    private static final double SWATCH = 0.7;
    /** The key has room for a name of two lines, and a volume. */
    private static final double KEY = 3.3;

    private record Share(Message label, Ink ink, double daily) {}

    /** Tells whether a balance can be drawn, which one with a negative volume cannot. */
    public static boolean suits(WaterBalance balance) {
        return balance.daily(Component.SUPPLIED) > 0
                && new SupplyBars(balance, 0, DisplayUnits.METRIC, 0)
                        .shares(0).stream().allMatch(share -> share.daily >= 0);
    }

    /** Returns the height that it needs, in lines of text. */
    public double lines() {
        return (saving > 0 ? 2 : 1) * (BAR + GAP) + KEY;
    }

    private List<Share> shares(double saved) {
        return Stream.of(
                        new Share(msg("Billed consumption"), Ink.USE, balance.daily(Component.BILLED)),
                        new Share(msg("Unbilled consumption"), Ink.AZP, balance.daily(Component.UNBILLED)),
                        new Share(msg("Apparent losses"), Ink.CRITICAL, balance.daily(Component.APPARENT)),
                        new Share(msg("Real losses"), Ink.LEAKAGE, balance.daily(Component.REAL) - saved))
                .filter(share -> share.daily != 0)
                .toList();
    }

    public void paint(Pen pen, double width) {
        double line = pen.lineHeight();
        List<String> names = saving > 0 ? List.of(tr("Today"), tr("After the programme")) : List.of(tr("Today"));
        double left = names.stream().mapToDouble(pen::width).max().orElseThrow() + 2 * GAP * line;
        double scale = (width - left) / balance.daily(Component.SUPPLIED);
        for (int row = 0; row < names.size(); row++) {
            double top = row * (BAR + GAP) * line;
            pen.text(names.get(row), 0, top + (BAR - 1) * line / 2, textColour);
            double x = left;
            double supplied = balance.daily(Component.SUPPLIED) - row * saving;
            for (Share share : shares(row * saving)) {
                segment(
                        pen,
                        share,
                        units.format(100 * share.daily / supplied, Unit.PERCENT.decimals(0)),
                        x,
                        top,
                        scale * share.daily);
                x += scale * share.daily;
            }
        }
        key(pen, names.size() * (BAR + GAP) * line + 1, width);
    }

    private void segment(Pen pen, Share share, String text, double left, double top, double width) {
        double line = pen.lineHeight();
        pen.box(left, top, left + width, top + BAR * line, share.ink.rgb(), 1);
        if (pen.width(text) + GAP * line < width) {
            pen.text(text, left + (width - pen.width(text)) / 2, top + (BAR - 1) * line / 2, textColour);
        }
    }

    private void key(Pen pen, double top, double width) {
        double line = pen.lineHeight();
        List<Share> shares = shares(0);
        double each = width / Math.max(3, shares.size());
        for (int i = 0; i < shares.size(); i++) {
            Share share = shares.get(i);
            double left = i * each;
            pen.box(left, top + 0.2 * line, left + SWATCH * line, top + 0.2 * line + SWATCH * line, share.ink.rgb(), 1);
            List<String> lines = new ArrayList<>(pen.wrap(share.label.text(), each - SWATCH * line - 2 * GAP * line));
            lines.add(tr("{volume} today", units.quantity(share.daily, Unit.DAILY_VOLUME)));
            for (int row = 0; row < lines.size(); row++) {
                pen.text(lines.get(row), left + SWATCH * line + GAP * line, top + row * line, textColour);
            }
        }
    }
}
