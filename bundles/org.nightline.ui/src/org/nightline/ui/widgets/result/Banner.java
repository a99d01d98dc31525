package org.nightline.ui.widgets.result;

import static org.nightline.core.text.Message.tr;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** A statement on one line, in the colour of its tone, with a link at its end. Its height never changes. */
public final class Banner {
    private final Composite box;
    private final Canvas line;
    private final Link link;
    private Tone tone = Tone.NOTE;
    private String text = "";
    private Runnable action = () -> {};

    /** Creates the banner in a parent that has a grid layout. */
    public Banner(Composite parent) {
        box = Theme.across(Theme.card(parent, 2, 4));
        box.setData(this);
        ((GridLayout) box.getLayout()).marginWidth = 10;
        line = new Canvas(box, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, Math.max(18, Theme.lineHeight(box, Theme.plain())))
                .applyTo(line);
        line.addPaintListener(event -> paint(event.gc));
        line.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text));
        link = Theme.link(box, "", () -> action.run());
        link.setFont(Theme.small());
        Theme.show(link, false);
    }

    public Composite control() {
        return box;
    }

    public Tone tone() {
        return tone;
    }

    public String text() {
        return text;
    }

    public void show(Tone shown, String statement) {
        show(shown, statement, statement);
    }

    /** @param whole the full text, which is shown under the pointer */
    public void show(Tone shown, String statement, String whole) {
        if (tone != shown) {
            box.setBackground(shown.fill().colour());
        }
        tone = shown;
        text = statement;
        line.setToolTipText(Theme.literal(whole));
        line.redraw();
    }

    /** Puts a link to a list of findings at the end of the line, if there are any. */
    public void offerFindings(int count, Runnable list) {
        offer(count == 0 ? "" : tr("{count, plural, one {Show # finding} other {Show # findings}}", count), list);
    }

    private void offer(String label, Runnable work) {
        action = work;
        if (!link.getText().equals(Theme.linkText(label))) {
            link.setText(Theme.linkText(label));
            Theme.show(link, !label.isEmpty());
            box.layout(true);
        }
    }

    private void paint(GC gc) {
        var pen = new ScreenPen(gc);
        gc.setFont(Theme.plain());
        int height = line.getSize().y;
        gc.drawImage(tone.image(), 0, (height - 16) / 2);
        Theme ink = switch (tone) {
            case RISK -> Theme.ALERT;
            case WARNING, NOTE -> Theme.TEXT;
            case GOOD -> Theme.MUTED;
        };
        pen.text(pen.fit(text, line.getSize().x - 24), 24, (height - pen.lineHeight()) / 2, ink.rgb());
    }
}
