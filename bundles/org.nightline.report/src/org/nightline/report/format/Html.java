package org.nightline.report.format;

import static org.nightline.core.text.Message.tr;

import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.nightline.core.language.Language;
import org.nightline.report.document.Cover;
import org.nightline.report.document.Manuscript;
import org.nightline.report.document.PageSetup;
import org.nightline.report.document.Part;
import org.nightline.report.document.TextTable;
import org.nightline.report.document.Tile;
import org.nightline.report.paper.Direction;
import org.nightline.report.paper.Markup;
import org.nightline.report.paper.Svg;

/** A report as one HTML file that needs no other, and runs nothing. */
public final class Html {
    private static final String STYLE = """
   body{font:15px/1.5 Arial,system-ui,sans-serif;color:#1f2933;max-width:54em;margin:2em auto;padding:0 1em;print-color-adjust:exact}
   .firm{display:flex;justify-content:space-between;align-items:center;color:#616e7c;margin-bottom:1.5em}.firm img{max-height:4em;max-width:15em}
   .title{background:#0067a3;color:#fff;padding:3.5em 2em;border-bottom:6px solid #56b4e9}h1{margin:0;font-size:2.6em;line-height:1.15;overflow-wrap:anywhere}.title p{font-size:1.45em;margin:.3em 0 0}
   dl{display:flex;flex-wrap:wrap;gap:.6em 3em}dt{color:#616e7c;font-size:.85em}dd{margin:0}
   nav ul{list-style:none;padding:0}nav a{color:inherit;text-decoration:none}nav a:hover{text-decoration:underline}nav li{break-inside:avoid}.level1{font-weight:bold;padding-top:.4em}.level2{padding-left:1.2em;font-size:.93em}
   h2{color:#0067a3;font-size:1.7em;border-bottom:2px solid;margin:1.7em 0 .6em}h3{color:#0067a3;font-size:1.25em;margin:1.3em 0 .4em}h4{margin:1em 0 .3em}h2,h3,h4{break-after:avoid}p{margin:.55em 0}
   .tiles{display:grid;grid-template-columns:repeat(auto-fit,minmax(10em,1fr));gap:.4em;margin:.8em 0}.tiles>div{background:#eff4f8;padding:.6em .8em;break-inside:avoid}
   .tiles b{font-size:1.4em;color:#0067a3}.tiles strong{display:block;font-size:.85em}small,footer,.note{color:#616e7c;font-size:.85em}.warning,.tiles .warning{color:#b3400a}.lead{font-size:1.15em}
   figure{margin:1em 0;break-inside:avoid}figcaption,caption{font-weight:bold;font-size:13px;text-align:left;padding:.4em 0}
   .scroll{overflow-x:auto;margin:.8em 0}table{border-collapse:collapse;font-size:.86em;width:100%}td,th{padding:.3em .55em;border-bottom:1px solid #e2e6eb;text-align:left;vertical-align:top}
   th{background:#eff4f8;vertical-align:bottom;border-color:#616e7c}tr{break-inside:avoid}.n{text-align:right}td.n{white-space:nowrap}td:first-child{min-width:6em}footer{margin:3em 0}ul{margin:.4em 0;padding-left:1.2em}main li{margin:.25em 0}
   header,nav,.page{break-after:page}@media print{body{font-size:9pt;margin:0;max-width:none}.title{margin:14em 0 3em}}
   """;

    private final Manuscript manuscript;
    private final Map<Part, Integer> numbers;

    private Html(Manuscript manuscript) {
        this.manuscript = manuscript;
        numbers = manuscript.numbers();
    }

    public static String of(Manuscript whole) {
        Manuscript manuscript = whole.withoutRepeats();
        var html = new Html(manuscript);
        Cover cover = manuscript.cover();
        return "<!DOCTYPE html>\n<html lang=\"" + Language.current().locale().toLanguageTag()
                + "\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">"
                + tag("title", cover.title()) + "<style>" + STYLE + "</style></head><body>" + cover(cover)
                + html.contents()
                + manuscript.parts().stream()
                        .map(html::part)
                        .collect(Collectors.joining("\n", "\n<main>", "</main>"))
                        .replace("</ul>\n<ul>", "\n")
                + tag("footer", cover.imprint().text()) + "</body></html>\n";
    }

    private static String cover(Cover cover) {
        return "<header><div class=\"firm\">" + tag("b", cover.firm())
                + cover.logo()
                        .map(logo -> "<img alt=\"" + Markup.escape(tr("Logo")) + "\" src=\"data:" + logo.mediaType()
                                + ";base64,"
                                + Base64.getEncoder().encodeToString(logo.file().bytes()) + "\">")
                        .orElse("")
                + "</div><div class=\"title\">" + tag("h1", cover.title())
                + tag("p", cover.subtitle().text()) + "</div>"
                + cover.facts().stream()
                        .map(fact -> "<div>" + tag("dt", fact.label().text())
                                + tag("dd", fact.value().text()) + "</div>")
                        .collect(Collectors.joining("", "<dl>", "</dl></header>"));
    }

    private String contents() {
        return manuscript.contents().isEmpty()
                ? ""
                : manuscript.contents().stream()
                        .map(heading -> "<li class=\"level" + heading.level() + "\">"
                                + tag("a href=\"#section" + numbers.get(heading) + "\"", heading.text()) + "</li>")
                        .collect(Collectors.joining(
                                "\n", "\n<nav>" + tag("h2", tr("Contents")) + "<ul>", "</ul></nav>"));
    }

    private String part(Part part) {
        return switch (part) {
            case Part.Heading heading ->
                tag("h" + (heading.level() + 1) + " id=\"section" + numbers.get(heading) + "\"", heading.text());
            case Part.Paragraph paragraph ->
                tag(
                        "p class=\"" + paragraph.tone().name().toLowerCase(Locale.ROOT) + "\""
                                + (Direction.isRightToLeft(paragraph.text()) ? " dir=\"rtl\"" : ""),
                        paragraph.text());
            case Part.Bullet bullet ->
                "<ul>" + tag(bullet.warning() ? "li class=\"warning\"" : "li", bullet.text()) + "</ul>";
            case Part.Figures list when !list.large() -> part(list.listing());
            case Part.Figures headlines ->
                headlines.figures().stream()
                        .map(figure -> tile(Tile.of(figure, headlines.units())))
                        .collect(Collectors.joining("", "<div class=\"tiles\">", "</div>"));
            case Part.Drawing drawing ->
                "<figure>"
                        + Svg.of(drawing.title().text(), drawing.painter(), PageSetup.A4.textWidth(), drawing.height())
                        + (drawing.hasCaption()
                                ? tag(
                                        "figcaption",
                                        Manuscript.caption(
                                                drawing, numbers.get(drawing).toString()))
                                : "")
                        + "</figure>";
            case Part.Listing listing ->
                table(listing) + listing.omission().map(this::part).orElse("");
            case Part.NewPage page -> "<div class=\"page\"></div>";
        };
    }

    private static String tile(Tile tile) {
        return "<div>" + tag(tile.isAlarming() ? "b class=\"warning\"" : "b", tile.number()) + " "
                + tag("small", tile.unit()) + tag("strong", tile.label()) + tag("small", tile.caveat()) + "</div>";
    }

    private String table(Part.Listing listing) {
        var table = new TextTable(listing, manuscript.units());
        var out = new StringBuilder("<div class=\"scroll\"><table>");
        if (numbers.containsKey(listing)) {
            out.append(tag(
                    "caption", Manuscript.caption(listing, numbers.get(listing).toString())));
        }
        for (int row = 0; row < table.lines().size(); row++) {
            out.append(row == 0 ? "<thead><tr>" : "\n<tr>");
            for (int column = 0; column < table.width(); column++) {
                out.append(tag(
                        (row == 0 ? "th" : "td") + (table.isNumeric(column) ? " class=\"n\"" : ""),
                        table.lines().get(row).get(column)));
            }
            out.append(row == 0 ? "</tr></thead>" : "</tr>");
        }
        return out + "</table></div>";
    }

    private static String tag(String opening, String text) {
        return "<" + opening + ">" + Markup.escape(Direction.marked(text)) + "</" + opening.split(" ")[0] + ">";
    }
}
