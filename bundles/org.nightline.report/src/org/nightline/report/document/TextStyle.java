package org.nightline.report.document;

import org.nightline.report.paper.Paper;

/** The looks of a report's text. The PDF and Word's styles are both made from these, so that their pages agree. Sizes are in points. */
public enum TextStyle {
    TITLE("Title", 30, 36, 0, 8, true, Paper.ACCENT),
    SUBTITLE("Subtitle", 16, 21, 0, 40, false, Paper.TEXT),
    FIRM("Firm", 12, 16, 0, 6, true, Paper.MUTED),
    COVER_LABEL("Cover Label", 8.5, 11, 10, 0, false, Paper.MUTED),
    COVER_TEXT("Cover Text", 11, 15, 0, 0, false, Paper.TEXT),
    CONTENTS_HEADING("TOC Heading", 17, 21, 0, 8, true, Paper.ACCENT),
    CONTENTS_1("toc 1", 10, 14, 6, 0, true, Paper.TEXT),
    CONTENTS_2("toc 2", 9.5, 13.5, 0, 0, false, Paper.TEXT),
    HEADING_1("heading 1", 17, 21, 22, 8, true, Paper.ACCENT),
    HEADING_2("heading 2", 12, 15.5, 12, 4, true, Paper.ACCENT),
    HEADING_3("heading 3", 10, 13, 9, 3, true, Paper.TEXT),
    LEAD("Lead", 11, 15, 0, 7, false, Paper.TEXT),
    BODY("Body Text", 9.5, 13, 0, 5, false, Paper.TEXT),
    WARNING("Warning", 9.5, 13, 0, 5, false, Paper.ALERT),
    NOTE("Note", 8, 10.5, 2, 3, false, Paper.MUTED),
    BULLET("List Bullet", 9.5, 12.5, 0, 3, false, Paper.TEXT),
    PICTURE("Picture", 2, 3, 8, 0, false, Paper.TEXT),
    CAPTION("caption", 8.5, 11.5, 5, 4, true, Paper.TEXT),
    TABLE_HEADING("Table Heading", 8, 10.5, 0, 0, true, Paper.TEXT),
    TABLE_TEXT("Table Text", 8, 10.5, 0, 0, false, Paper.TEXT),
    TILE_NUMBER("Key Figure", 14, 18, 0, 0, true, Paper.ACCENT),
    TILE_LABEL("Key Figure Label", 8, 10.5, 0, 0, true, Paper.TEXT),
    TILE_NOTE("Key Figure Note", 8, 10.5, 0, 0, false, Paper.MUTED),
    /** The empty line after a table or a figure. */
    GAP("Gap", 2, 8, 0, 0, false, Paper.TEXT),
    FOOTER("footer", 7.5, 10, 0, 0, false, Paper.MUTED);

    /**
     * @param leading the height of a line
     * @param before the space above a paragraph. Between two paragraphs, the larger of their spaces counts.
     */
    public record Metrics(double size, double leading, double before, double after) {}

    /** The style's name in a Word file, where built-in styles have their English names in every language. */
    public final String wordName;

    public final Metrics metrics;
    public final boolean isBold;
    public final int colour;

    TextStyle(String wordName, double size, double leading, double before, double after, boolean isBold, int colour) {
        this.wordName = wordName;
        metrics = new Metrics(size, leading, before, after);
        this.isBold = isBold;
        this.colour = colour;
    }
}
