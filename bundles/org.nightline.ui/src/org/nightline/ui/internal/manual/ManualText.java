package org.nightline.ui.internal.manual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.nightline.ui.internal.manual.ManualPage.Kind;
import org.nightline.ui.internal.manual.ManualPage.Style;
import org.nightline.ui.widgets.Theme;

/** Shows one page of the manual in a text widget, with its headings, tables, pictures and links. */
final class ManualText {
    private static final int MARGIN = 28;
    /** Longer lines are hard to read. */
    private static final int MOST_WIDTH = 820;

    private static final int INDENT = 22;

    private final StyledText text;
    private final ResourceManager resources;
    private final Font mono;
    private final Function<String, Optional<Runnable>> links;
    /** By their offsets in the text. */
    private final Map<Integer, Image> pictures = new HashMap<>();

    /** @param links gives what a click does, for each link that leads somewhere */
    ManualText(Composite parent, Function<String, Optional<Runnable>> links) {
        this.links = links;
        text = Theme.fill(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        resources = JFaceResources.managerFor(text);
        mono = resources.create(FontDescriptor.createFrom(new FontData(
                JFaceResources.getTextFont().getFontData()[0].getName(),
                Theme.small().getFontData()[0].getHeight(),
                SWT.NORMAL)));
        text.setBackground(Theme.SURFACE.colour());
        text.setForeground(Theme.TEXT.colour());
        text.setLineSpacing(4);
        text.setCaret(null);
        text.setMargins(MARGIN, 0, MARGIN, 0);
        text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                || event.detail == SWT.TRAVERSE_ESCAPE);
        text.addListener(SWT.Resize, event -> {
            text.setRightMargin(Math.max(MARGIN, text.getClientArea().width - MARGIN - MOST_WIDTH));
            sizePictures();
        });
        text.addPaintObjectListener(event -> Optional.ofNullable(pictures.get(event.style.start))
                .ifPresent(image -> {
                    Rectangle whole = image.getBounds();
                    GlyphMetrics room = event.style.metrics;
                    int top = event.y + event.ascent - room.ascent;
                    event.gc.setInterpolation(SWT.HIGH);
                    event.gc.drawImage(image, 0, 0, whole.width, whole.height, event.x, top, room.width, room.ascent);
                    event.gc.setForeground(Theme.LINE.colour());
                    event.gc.drawRectangle(event.x, top, room.width - 1, room.ascent - 1);
                }));
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event.x, event.y).isPresent()
                                ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                                : null));
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                linkAt(event.x, event.y).ifPresent(Runnable::run);
            }
        });
    }

    StyledText control() {
        return text;
    }

    private Optional<Runnable> linkAt(int x, int y) {
        int offset = text.getOffsetAtPoint(new Point(x, y));
        return offset < 0 || offset >= text.getCharCount()
                ? Optional.empty()
                : Optional.ofNullable(text.getStyleRangeAtOffset(offset))
                        .map(style -> style.data)
                        .map(Runnable.class::cast);
    }

    /** Shows a page from a place in it, with some words marked. */
    void show(Manual.Place place, List<String> marked) {
        ManualPage page = place.page();
        text.setRedraw(false);
        pictures.clear();
        // The empty lines are a margin at the end, which scrolls with the text.
        text.setText(page.text() + "\n\n");
        text.setStyleRanges(page.spans().stream().map(this::style).toArray(StyleRange[]::new));
        for (int line = 0; line < page.lines().size(); line++) {
            layOut(page, line);
        }
        sizePictures();
        String folded = ManualSearch.folded(page.text());
        marked.forEach(word -> ManualSearch.matches(folded, word).forEach(at -> mark(at, word.length())));
        text.setRedraw(true);
        text.setCaretOffset(place.offset());
        text.setTopIndex(text.getLineAtOffset(place.offset()));
    }

    /** Returns the offset of the first line in view. */
    int top() {
        return text.getOffsetAtLine(text.getTopIndex());
    }

    private StyleRange style(ManualPage.Span span) {
        var style = new StyleRange(span.start(), span.end() - span.start(), null, null);
        style.fontStyle = (span.styles().contains(Style.BOLD) ? SWT.BOLD : 0)
                | (span.styles().contains(Style.ITALIC) ? SWT.ITALIC : 0);
        style.font = span.styles().contains(Style.CODE) ? mono : null;
        style.foreground = span.styles().contains(Style.MUTED) ? Theme.MUTED.colour() : null;
        span.link().flatMap(links).ifPresent(action -> {
            style.data = action;
            style.underline = true;
            style.foreground = Theme.ACCENT.colour();
        });
        return style;
    }

    private void mark(int start, int length) {
        StyleRange style =
                Optional.ofNullable(text.getStyleRangeAtOffset(start)).orElseGet(StyleRange::new);
        style.start = start;
        style.length = length;
        style.background = Theme.CHANGED.colour();
        text.setStyleRange(style);
    }

    private void layOut(ManualPage page, int index) {
        ManualPage.Line line = page.lines().get(index);
        boolean continues = index > 0 && page.lines().get(index - 1).kind() == line.kind();
        text.setLineVerticalIndent(
                index,
                switch (line.kind()) {
                    case TITLE, HEADING -> 22;
                    case SUBHEADING -> 16;
                    case PARAGRAPH, PICTURE, TABLE_HEAD -> 10;
                    case ENTRY -> 8;
                    case ITEM, TABLE_ROW -> 4;
                    case CODE -> continues ? 0 : 10;
                    case DETAIL -> 0;
                });
        int indent = INDENT * line.depth();
        if (indent > 0) {
            text.setLineIndent(index, 1, line.kind() == Kind.ITEM ? indent - INDENT : indent);
            text.setLineWrapIndent(index, 1, indent);
        }
        switch (line.kind()) {
            case TITLE -> setFont(index, Theme.font(1.8, SWT.BOLD));
            case HEADING -> setFont(index, Theme.font(1.3, SWT.BOLD));
            case SUBHEADING -> setFont(index, Theme.bold());
            case ITEM -> text.setLineTabStops(index, 1, new int[] {INDENT});
            case CODE -> text.setLineBackground(index, 1, Theme.PANEL.colour());
            case PICTURE ->
                line.picture()
                        .flatMap(Manual::file)
                        .ifPresent(file -> pictures.put(
                                text.getOffsetAtLine(index), resources.create(ImageDescriptor.createFromURL(file))));
            case TABLE_HEAD, TABLE_ROW -> {
                if (line.kind() == Kind.TABLE_HEAD
                        || !continues
                                && page.lines().get(Math.max(0, index - 1)).kind() != Kind.TABLE_HEAD) {
                    alignTable(page, index);
                }
            }
            default -> {
                // Plain text.
            }
        }
    }

    private void setFont(int line, Font font) {
        var style =
                new StyleRange(text.getOffsetAtLine(line), text.getLine(line).length(), null, null);
        style.font = font;
        text.setStyleRange(style);
    }

    private void alignTable(ManualPage page, int first) {
        int end = first + 1;
        while (end < page.lines().size() && page.lines().get(end).kind() == Kind.TABLE_ROW) {
            end++;
        }
        List<String[]> rows = IntStream.range(first, end)
                .mapToObj(line -> text.getLine(line).split("\t", -1))
                .toList();
        int[] stops = new int[rows.getFirst().length - 1];
        var gc = new GC(text);
        for (int column = 0; column < stops.length; column++) {
            int widest = 0;
            for (Font font : List.of(Theme.bold(), mono)) {
                gc.setFont(font);
                for (String[] row : rows) {
                    widest = Math.max(widest, gc.stringExtent(row[column]).x);
                }
            }
            stops[column] = (column == 0 ? 0 : stops[column - 1]) + widest + 16;
        }
        gc.dispose();
        for (int line = first; line < end && stops.length > 0; line++) {
            text.setLineTabStops(line, 1, stops);
            text.setLineWrapIndent(line, 1, stops[stops.length - 1]);
            text.setLineBackground(line, 1, (line - first) % 2 == 0 ? Theme.PANEL.colour() : null);
        }
    }

    private void sizePictures() {
        int room = Math.clamp(text.getClientArea().width - 2 * MARGIN - 8, 100, MOST_WIDTH - 8);
        pictures.forEach((offset, image) -> {
            int width = Math.min(room, image.getBounds().width);
            var style = new StyleRange(offset, 1, null, null);
            style.metrics = new GlyphMetrics(image.getBounds().height * width / image.getBounds().width, 0, width);
            text.setStyleRange(style);
        });
    }
}
