package org.nightline.report.paper;

/** Escapes users' text for HTML and XML. */
public final class Markup {
    private Markup() {}

    /** What XML forbids becomes a space: one such character would make a whole document unreadable. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
