package org.nightline.ui.internal.welcome;

import static org.nightline.core.text.Message.tr;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.results.Ink;
import org.nightline.ui.widgets.Theme;

/** The product's name, beside a sketch of a zone's flow whose night line falls after a repair. It is dark in both themes. */
final class WelcomeBanner {
    private static final int NAVY = 0x0B3C5D;
    private static final int PADDING = 32;
    private static final int DAYS = 6;
    private static final int REPAIRED_ON = 3;

    private WelcomeBanner() {}

    static void create(Composite parent) {
        var canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setBackground(parent.getBackground());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 11 * Theme.lineHeight(parent, Theme.plain()))
                .applyTo(canvas);
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addPaintListener(event -> paint(event.gc, canvas.getClientArea()));
    }

    private static void paint(GC gc, Rectangle area) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.colour(NAVY));
        gc.fillRoundRectangle(0, 0, area.width, area.height, 14, 14);
        int half = area.width / 2;
        sketch(gc, new Rectangle(half + PADDING / 2, PADDING, half - 3 * PADDING / 2, area.height - 2 * PADDING));
        var words = new TextLayout(gc.getDevice());
        words.setFont(Theme.font(1.15, SWT.NORMAL));
        words.setWidth(Math.max(1, half - PADDING));
        words.setSpacing(3);
        words.setText(tr("Find where water is lost, choose the work that pays, and measure what it saved."));
        gc.setFont(Theme.font(2.8, SWT.BOLD));
        int nameHeight = gc.stringExtent("Nightline").y + 6;
        int top = (area.height - nameHeight - words.getBounds().height) / 2;
        gc.setForeground(Theme.colour(0xFFFFFF));
        gc.drawString("Nightline", PADDING, top, true);
        gc.setForeground(Theme.colour(0xCFE3F0));
        words.draw(gc, PADDING, top + nameHeight);
        words.dispose();
    }

    private static void sketch(GC gc, Rectangle box) {
        var flow = new Path(gc.getDevice());
        var night = new Path(gc.getDevice());
        int steps = 96 * DAYS;
        for (int step = 0; step <= steps; step++) {
            double hour = step % 96 / 4.0;
            double leakage = 0.06 + 0.3 / (1 + Math.exp((step - 96 * (REPAIRED_ON + 0.5)) / 4));
            double use = 0.56 * peak(hour, 7.5, 1.6) + 0.3 * peak(hour, 12.5, 2.8) + 0.46 * peak(hour, 18.5, 2.2);
            float x = box.x + (float) box.width * step / steps;
            extend(flow, step, x, (float) (box.y + box.height * (0.96 - leakage - use)));
            extend(night, step, x, (float) (box.y + box.height * (1 - leakage)));
        }
        gc.setLineWidth(2);
        draw(gc, flow, Ink.USE, box, 40);
        draw(gc, night, Ink.LEAKAGE, box, 70);
    }

    private static double peak(double hour, double at, double width) {
        return Math.exp(-Math.pow(Math.IEEEremainder(hour - at, 24) / width, 2) / 2);
    }

    private static void extend(Path path, int step, float x, float y) {
        if (step == 0) {
            path.moveTo(x, y);
        } else {
            path.lineTo(x, y);
        }
    }

    private static void draw(GC gc, Path line, Ink ink, Rectangle box, int shade) {
        gc.setForeground(Theme.colour(ink.rgb()));
        gc.drawPath(line);
        line.lineTo(box.x + box.width, box.y + box.height);
        line.lineTo(box.x, box.y + box.height);
        gc.setBackground(Theme.colour(ink.rgb()));
        gc.setAlpha(shade);
        gc.fillPath(line);
        gc.setAlpha(255);
        line.dispose();
    }
}
