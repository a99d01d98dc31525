package org.nightline.report.internal;

import static org.nightline.core.text.Message.tr;

import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import org.nightline.core.language.Language;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.Frame;
import org.nightline.report.paper.Direction;
import org.nightline.report.paper.Markup;
import org.nightline.report.paper.Svg;

/** A report as one HTML file that needs no other, and runs nothing. */
final class Html {
    private static final String STYLE = """
    body{font:15px/1.45 system-ui,Arial,sans-serif;color:#1f2933;max-width:62em;margin:2em auto;padding:0 1em}
    header{display:flex;justify-content:space-between;align-items:center;color:#616e7c}header img{max-height:3em}
    h1{margin:.6em 0 0}h2{color:#0067a3;border-bottom:1px solid #e2e6eb;margin-top:1.8em}h3{color:#0067a3;margin:1.3em 0 .4em}h4{margin:1em 0 .3em}
    .tiles{display:flex;flex-wrap:wrap;gap:.6em 2.2em}.tiles b{font-size:1.5em}small,footer,.note{color:#616e7c}.warning{color:#b3400a}.lead{font-size:1.25em}
    .scroll{overflow-x:auto}table{border-collapse:collapse;font-size:.88em}td,th{padding:.25em .7em;border-bottom:1px solid #e2e6eb;text-align:left}
    th{color:#616e7c;font-weight:normal;vertical-align:bottom}.n{text-align:right}td.n{white-space:nowrap}footer{margin-top:3em}ul{margin:.3em 0}.page{break-after:page}
    """;

    private Html() {}

    static String of(Report report, Letterhead letterhead) {
        var out = new StringBuilder(
                "<!DOCTYPE html>\n<html lang=\"" + Language.current().locale().toLanguageTag()
                        + "\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">");
        out.append(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">");
        out.append(tag("title", report.title))
                .append("<style>")
                .append(STYLE)
                .append("</style></head><body><header>")
                .append(tag("b", letterhead.firm()));
        letterhead
                .logo()
                .ifPresent(logo -> out.append(
                        "<img alt=\"" + Markup.escape(tr("Logo")) + "\" src=\"data:" + Letterhead.mediaType(logo)
                                + ";base64," + Base64.getEncoder().encodeToString(logo.bytes()) + "\">"));
        out.append("</header>").append(tag("h1", report.title)).append(tag("small", report.dateline()));
        report.forPrint().forEach(part -> out.append('\n').append(part(part, report.units)));
        return out.toString().replace("</ul>\n<ul>", "\n") + tag("footer", report.imprint()) + "</body></html>\n";
    }

    private static String part(Report.Part part, DisplayUnits units) {
        return switch (part) {
            case Report.Heading heading -> tag("h" + (heading.level() + 1), heading.text());
            case Report.Paragraph paragraph ->
                tag(
                        "p class=\"" + paragraph.tone().name().toLowerCase(Locale.ROOT) + "\""
                                + (Direction.isRightToLeft(paragraph.text()) ? " dir=\"rtl\"" : ""),
                        paragraph.text());
            case Report.Bullet bullet ->
                "<ul>" + tag(bullet.warning() ? "li class=\"warning\"" : "li", bullet.text()) + "</ul>";
            case Report.Figures list when !list.large() -> part(list.listing(units), units);
            case Report.Figures headlines ->
                headlines.figures().stream()
                        .map(figure -> tile(Tile.of(figure, units)))
                        .collect(Collectors.joining("", "<div class=\"tiles\">", "</div>"));
            case Report.Drawing drawing ->
                tag("h4", drawing.chart().title()) + Svg.of(drawing.chart(), Frame.of(drawing.chart()), units);
            case Report.Listing listing ->
                (listing.caption().isEmpty() ? "" : tag("h4", listing.caption().text()))
                        + table(new TextTable(listing, units))
                        + listing.omission().map(note -> part(note, units)).orElse("");
            case Report.NewPage page -> "<div class=\"page\"></div>";
        };
    }

    private static String tile(Tile tile) {
        return "<div>" + tag("small", tile.label()) + "<br>"
                + tag(tile.isAlarming() ? "b class=\"warning\"" : "b", tile.number()) + " " + tag("small", tile.unit())
                + "<br>" + tag("small", tile.caveat()) + "</div>";
    }

    private static String table(TextTable table) {
        var out = new StringBuilder("<div class=\"scroll\"><table>");
        for (int row = 0; row < table.lines().size(); row++) {
            out.append("\n<tr>");
            for (int column = 0; column < table.width(); column++) {
                out.append(tag(
                        (row == 0 ? "th" : "td") + (table.isNumeric(column) ? " class=\"n\"" : ""),
                        table.lines().get(row).get(column)));
            }
            out.append("</tr>");
        }
        return out + "</table></div>";
    }

    private static String tag(String opening, String text) {
        return "<" + opening + ">" + Markup.escape(Direction.marked(text)) + "</" + opening.split(" ")[0] + ">";
    }
}
