package org.nightline.benchmark.ui;

import static org.nightline.core.text.Message.tr;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nightline.benchmark.internal.AuditAssessment;
import org.nightline.core.assessment.WaterBalance;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plot.Pen;
import org.nightline.plot.balance.BalancePainter;
import org.nightline.ui.Panel;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** The page of the water balance that shows its block diagram. */
public final class BalanceDiagram implements Panel {
    private static final WaterBalance NOTHING = new WaterBalance(Unit.ANNUAL_VOLUME, Map.of());

    private Optional<Canvas> canvas = Optional.empty();
    private WaterBalance balance = NOTHING;
    private DisplayUnits units = DisplayUnits.METRIC;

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
    public void show(Result result, DisplayUnits shownIn) {
        balance = AuditAssessment.balanceOf(result).orElse(NOTHING);
        units = shownIn;
        canvas.ifPresent(Control::redraw);
    }

    private void paint(Pen pen, double width, double height) {
        var painter = new BalancePainter(balance, units, Theme.TEXT.rgb(), Theme.MUTED.rgb());
        String key = balance == NOTHING
                ? tr("Enter the water supplied and the authorised consumption to see the water balance.")
                : painter.key().text();
        double top = 2;
        for (String line : pen.wrap(key, width)) {
            pen.text(line, 8, top, Theme.MUTED.rgb());
            top += pen.lineHeight();
        }
        painter.paint(pen, 8, top + 3, width, height - top - 3);
    }
}
