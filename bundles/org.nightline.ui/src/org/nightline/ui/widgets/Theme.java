package org.nightline.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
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
    PANEL(0xF4F6F8, 0x272C34),
    LINE(0xE2E6EB, 0x39404A),
    TEXT(0x1F2933, 0xE4E7EB),
    MUTED(0x616E7C, 0x9AA5B1),
    ACCENT(0x0067A3, 0x6CB8E8),
    SELECTED(0xDCEBF7, 0x2D4760),
    CHANGED(0xFFF4D6, 0x4A4022),
    BEST(0xDDF3EA, 0x1F4538),
    ALERT(0xB3400A, 0xF5A273);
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

    public static CTabFolder tabs(Composite parent) {
        var tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
        tabs.setBackground(PANEL.colour());
        tabs.setForeground(MUTED.colour());
        tabs.setSelectionBackground(SURFACE.colour());
        tabs.setSelectionForeground(TEXT.colour());
        tabs.setTabHeight(25);
        tabs.setMinimumCharacters(30);
        return tabs;
    }
}
