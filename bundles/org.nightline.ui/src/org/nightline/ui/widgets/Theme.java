package org.nightline.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.osgi.framework.FrameworkUtil;

/** The workbench's colours and fonts, and plain widgets that wear them. */
public enum Theme {
    SURFACE(0xFFFFFF, 0x1E2228),
    PANEL(0xF1F4F7, 0x272C34),
    LINE(0xE2E6EB, 0x39404A),
    TEXT(0x1F2933, 0xE4E7EB),
    MUTED(0x5A6775, 0xAAB4BF),
    ACCENT(0x0067A3, 0x6CB8E8),
    SELECTED(0xDCEBF7, 0x2D4760),
    CHANGED(0xFFF4D6, 0x4A4022),
    BEST(0xDDF3EA, 0x1F4538),
    GOOD(0x0B7552, 0x6FD3AE),
    WARNING(0x8A5A00, 0xF2C265),
    WARNING_FILL(0xFFF5DC, 0x3F3620),
    /** A risk or an error. */
    ALERT(0xB91C1C, 0xFF9A91),
    ALERT_FILL(0xFDECEC, 0x47262A);

    /** The margin of a page, and the space between its cards. */
    public static final int GAP = 8;

    private static final int CORNER = 10;
    private static boolean dark;
    private final int byDay;
    private final int byNight;

    Theme(int byDay, int byNight) {
        this.byDay = byDay;
        this.byNight = byNight;
    }
    /** Chooses the dark or the light colours. Call it before the first window opens. */
    public static void useDark(boolean wanted) {
        dark = wanted;
    }

    static boolean isDark() {
        return dark;
    }

    public int rgb() {
        return dark ? byNight : byDay;
    }

    public Color colour() {
        return colour(rgb());
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
    /** Returns the system font at a multiple of its size. The font is shared, so do not dispose of it. */
    public static Font font(double scale, int style) {
        String key = "nightline." + scale + "." + style;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            FontData system = Display.getCurrent().getSystemFont().getFontData()[0];
            fonts.put(key, new FontData[] {
                new FontData(system.getName(), (int) Math.round(system.getHeight() * scale), style)
            });
        }
        return fonts.get(key);
    }

    public static Font plain() {
        return font(1, SWT.NORMAL);
    }

    public static Font small() {
        return font(0.9, SWT.NORMAL);
    }

    public static Font bold() {
        return font(1, SWT.BOLD);
    }

    public static int lineHeight(Control control, Font font) {
        return extent(control, font, "Ag").y;
    }

    public static int textWidth(Control control, Font font, String text) {
        return extent(control, font, text).x;
    }

    private static Point extent(Control control, Font font, String text) {
        var gc = new GC(control);
        gc.setFont(font);
        Point extent = gc.stringExtent(text);
        gc.dispose();
        return extent;
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(
                Objects.requireNonNull(FrameworkUtil.getBundle(Theme.class).getEntry("icons/" + name + ".svg"), name));
    }

    public static Image image(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor("nightline." + name) == null) {
            images.put("nightline." + name, icon(name));
        }
        return images.get("nightline." + name);
    }
    /** Creates a composite of this colour, laid out in columns. */
    public Composite box(Composite parent, int columns, int margin) {
        var box = new Composite(parent, SWT.NONE);
        box.setBackground(colour());
        box.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .spacing(8, 4)
                .applyTo(box);
        return box;
    }
    /** Creates the ground of a page, on which cards lie in one column. */
    public static Composite ground(Composite parent) {
        Composite ground = fill(PANEL.box(parent, 1, GAP));
        ((GridLayout) ground.getLayout()).verticalSpacing = GAP;
        return ground;
    }

    /** Creates a card with rounded corners. A margin of 4 or more keeps its children off the corners. */
    public static Composite card(Composite parent, int columns, int margin) {
        Composite card = SURFACE.box(parent, columns, margin);
        card.addPaintListener(event -> {
            event.gc.setBackground(parent.getBackground());
            event.gc.fillRectangle(card.getClientArea());
            paintCard(event.gc, card.getClientArea(), card.getBackground());
        });
        card.addListener(SWT.Resize, event -> card.redraw());
        return card;
    }

    /** Creates a card that fills its place, with a title and a hint beside it. Its content goes below them. */
    public static Composite titledCard(Composite parent, String title, String hint) {
        Composite card = fill(card(parent, 1, 4));
        Composite top = across(SURFACE.box(card, 2, 4));
        ((GridLayout) top.getLayout()).horizontalSpacing = 12;
        TEXT.label(top, title).setFont(bold());
        across(MUTED.label(top, hint)).setFont(small());
        return card;
    }

    public static void paintCard(GC gc, Rectangle area, Color fill) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(fill);
        gc.fillRoundRectangle(area.x, area.y, area.width - 1, area.height - 1, CORNER, CORNER);
        gc.setForeground(LINE.colour());
        gc.drawRoundRectangle(area.x, area.y, area.width - 1, area.height - 1, CORNER, CORNER);
    }

    /** Creates the title of a card, in a parent that has a grid layout. */
    public static Label heading(Composite parent, String text) {
        Label heading = across(TEXT.label(parent, text));
        heading.setFont(bold());
        return heading;
    }

    /** Creates a row for links and buttons, which is as wide as its parent and wraps. */
    public Composite bar(Composite parent) {
        Composite bar = across(box(parent, 1, 0));
        RowLayoutFactory.fillDefaults().spacing(10).center(true).wrap(true).applyTo(bar);
        return bar;
    }
    /** Creates a wrapping label with text of this colour. */
    public Label label(Composite parent, String text) {
        var label = new Label(parent, SWT.WRAP);
        label.setForeground(colour());
        label.setText(literal(text));
        return label;
    }
    /** Keeps an ampersand from being taken for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Returns the markup that makes the whole of a text a link. */
    public static String linkText(String text) {
        return "<a>" + literal(text).replace("<", "‹") + "</a>";
    }

    public static Link link(Composite parent, String text, Runnable action) {
        var link = new Link(parent, SWT.NONE);
        link.setText(linkText(text));
        link.setLinkForeground(ACCENT.colour());
        link.addListener(SWT.Selection, event -> ErrorDialogs.attempt(action));
        return link;
    }

    public static Button button(Composite parent, int style, String text, Runnable action) {
        var button = new Button(parent, style);
        button.setText(literal(text));
        if (style != SWT.PUSH) {
            button.setForeground(TEXT.colour());
        }
        button.addListener(SWT.Selection, event -> ErrorDialogs.attempt(action));
        return button;
    }

    public static Combo combo(Composite parent, List<String> items, IntConsumer chosen) {
        var combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> ErrorDialogs.attempt(() -> chosen.accept(combo.getSelectionIndex())));
        // Scrolling a form must not change a value.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(control);
        return control;
    }

    public static <T extends Control> T across(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
    /** Shows or hides a control in a grid layout, with its room. */
    public static void show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        if (control.getLayoutData() instanceof GridData data && data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.getParent().requestLayout();
            control.requestLayout();
        }
    }

    public static SashForm sash(Composite parent, int direction) {
        var sash = fill(new SashForm(parent, direction));
        sash.setBackground(LINE.colour());
        sash.setSashWidth(2);
        return sash;
    }

    /** Shows or hides the two sides of a sash. Unlike one that is pushed aside, a hidden side takes no focus. */
    public static void showSides(SashForm sash, boolean first, boolean second) {
        Control[] sides = sash.getChildren();
        if (sides[0].getVisible() != first || sides[1].getVisible() != second) {
            // GTK complains of scroll bars that appear in a control without a size.
            Stream.of(sides[0], sides[1])
                    .filter(side -> !side.getVisible())
                    .forEach(side -> side.setSize(sash.getSize()));
            sides[0].setVisible(first);
            sides[1].setVisible(second);
            sash.layout();
        }
    }

    /** Creates a sash whose children are cards, with the ground between them. */
    public static SashForm cards(Composite parent, int direction) {
        SashForm sash = sash(parent, direction);
        sash.setBackground(PANEL.colour());
        sash.setSashWidth(GAP);
        return sash;
    }
}
