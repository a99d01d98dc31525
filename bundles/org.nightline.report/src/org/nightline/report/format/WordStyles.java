package org.nightline.report.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.nightline.core.language.Language;
import org.nightline.report.document.ColumnGroup;
import org.nightline.report.document.TextStyle;
import org.nightline.report.document.Tile;
import org.nightline.report.paper.Markup;
import org.nightline.report.paper.Paper;
import org.w3c.dom.Element;

/**
 * The styles of a Word report: the template's where it has them, and ours for the rest. They are matched by name, since a
 * style's id depends on the language of the Word that saved it: "heading 1" is Ttulo1 in Spanish and Titre1 in French.
 */
final class WordStyles {
    /** The styles that are not those of a paragraph. */
    enum Other {
        ALERT("character", "Alert", "<w:rPr>" + colour(Paper.ALERT) + "</w:rPr>"),
        UNIT(
                "character",
                "Unit",
                "<w:rPr><w:b w:val=\"0\"/>" + colour(Paper.MUTED) + size(TextStyle.TILE_NOTE.metrics.size())
                        + "</w:rPr>"),
        TILES(
                "table",
                "Key Figures",
                "<w:tblPr><w:tblBorders>" + border("insideV", 32, 0, 0xFFFFFF) + "</w:tblBorders>"
                        + padding(Tile.PADDING, Tile.TOP_PADDING) + "</w:tblPr><w:tcPr>" + panel() + "</w:tcPr>"),
        TABLE(
                "table",
                "Listing",
                "<w:tblPr><w:tblBorders>" + border("bottom", 4, 0, Paper.LINE) + border("insideH", 4, 0, Paper.LINE)
                        + "</w:tblBorders>" + padding(ColumnGroup.PADDING, ColumnGroup.TOP_PADDING)
                        + "</w:tblPr><w:tblStylePr w:type=\"firstRow\"><w:tcPr><w:tcBorders>"
                        + border("bottom", 4, 0, Paper.MUTED) + "</w:tcBorders>" + panel()
                        + "</w:tcPr></w:tblStylePr>");

        private final String type;
        private final String wordName;
        private final String properties;

        Other(String type, String wordName, String properties) {
            this.type = type;
            this.wordName = wordName;
            this.properties = properties;
        }
    }

    private static final String NORMAL = "Normal";
    private static final Set<TextStyle> BUILT_IN = Set.of(
            TextStyle.TITLE,
            TextStyle.SUBTITLE,
            TextStyle.CONTENTS_HEADING,
            TextStyle.CONTENTS_1,
            TextStyle.CONTENTS_2,
            TextStyle.HEADING_1,
            TextStyle.HEADING_2,
            TextStyle.HEADING_3,
            TextStyle.BODY,
            TextStyle.BULLET,
            TextStyle.CAPTION,
            TextStyle.FOOTER);
    private static final List<TextStyle> HEADINGS =
            List.of(TextStyle.HEADING_1, TextStyle.HEADING_2, TextStyle.HEADING_3);
    /** With a template, these take their size from its Normal style. */
    private static final Set<TextStyle> RUNNING_TEXT = Set.of(TextStyle.BODY, TextStyle.WARNING, TextStyle.BULLET);
    /** The height of a single-spaced line in most fonts, for a size of 1. */
    private static final double SINGLE_LINE = 1.2;

    final Element styles;
    final Element numbering;
    private final boolean isFirms;
    private final Map<String, Element> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Element> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<TextStyle, TextStyle.Metrics> metrics = new EnumMap<>(TextStyle.class);

    WordStyles(Optional<Element> firmsStyles, Optional<Element> firmsNumbering) throws IOException {
        isFirms = firmsStyles.isPresent();
        styles = isFirms
                ? firmsStyles.get()
                : root(
                        "styles",
                        "<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii=\"Arial\" w:hAnsi=\"Arial\" w:cs=\"Arial\"/>"
                                + colour(Paper.TEXT) + size(TextStyle.BODY.metrics.size())
                                + "<w:lang/></w:rPr></w:rPrDefault></w:docDefaults>");
        numbering = firmsNumbering.isPresent() ? firmsNumbering.get() : root("numbering", "");
        Xml.all(styles, "style").forEach(this::index);
        addUnlessGiven("paragraph", NORMAL, "w:default=\"1\"", "<w:qFormat/><w:pPr><w:widowControl/></w:pPr>");
        int accent = Optional.ofNullable(byName.get(TextStyle.HEADING_1.wordName))
                .flatMap(heading -> Xml.attribute(heading, "color", "val"))
                .filter(value -> value.matches("\\p{XDigit}{6}") && !value.equalsIgnoreCase("FFFFFF"))
                .map(HexFormat::fromHexDigits)
                .orElse(Paper.ACCENT);
        for (TextStyle style : TextStyle.values()) {
            if (!has("paragraph", style.wordName)) {
                addUnlessGiven(
                        "paragraph",
                        style.wordName,
                        BUILT_IN.contains(style) ? "" : "w:customStyle=\"1\"",
                        properties(style, accent));
            }
            metrics.put(style, measured(byName.get(style.wordName)));
        }
        for (Other style : Other.values()) {
            addUnlessGiven(style.type, style.wordName, "w:customStyle=\"1\"", style.properties);
        }
        // Word checks the spelling in the language that the styles name.
        Xml.all(styles, "lang")
                .forEach(language -> language.setAttributeNS(
                        Xml.WORD, "w:val", Language.current().locale().toLanguageTag()));
    }

    private static Element root(String name, String content) throws IOException {
        return Xml.parse(("<w:" + name + " xmlns:w=\"" + Xml.WORD + "\">" + content + "</w:" + name + ">")
                .getBytes(StandardCharsets.UTF_8));
    }

    private void index(Element style) {
        byId.put(style.getAttributeNS(Xml.WORD, "styleId"), style);
        Xml.attribute(style, "name", "val").ifPresent(name -> byName.put(name, style));
    }

    private boolean has(String type, String name) {
        return byName.containsKey(name)
                && byName.get(name).getAttributeNS(Xml.WORD, "type").equals(type);
    }

    private void addUnlessGiven(String type, String name, String attributes, String properties) throws IOException {
        if (has(type, name)) {
            return;
        }
        String id = Character.toUpperCase(name.charAt(0)) + name.substring(1).replace(" ", "");
        while (byId.containsKey(id)) {
            id += "N";
        }
        // A template may use one of our names for a style of another type.
        String freeName = byName.containsKey(name) ? name + " (Nightline)" : name;
        Element style = Xml.beside(
                styles,
                "<w:style w:type=\"" + type + "\" " + attributes + " w:styleId=\"" + id + "\"><w:name w:val=\""
                        + freeName + "\"/>" + properties + "</w:style>");
        styles.appendChild(style);
        byId.put(id, style);
        byName.put(name, style);
    }

    String id(TextStyle style) {
        return id(style.wordName);
    }

    String id(Other style) {
        return id(style.wordName);
    }

    private String id(String name) {
        return Markup.escape(byName.get(name).getAttributeNS(Xml.WORD, "styleId"));
    }

    private String properties(TextStyle style, int accent) throws IOException {
        TextStyle.Metrics own = style.metrics;
        boolean inherits = isFirms && RUNNING_TEXT.contains(style);
        int level = HEADINGS.indexOf(style);
        int ink = style.colour == Paper.ACCENT ? accent : style.colour;
        return "<w:basedOn w:val=\"" + id(NORMAL) + "\"/>"
                + (level >= 0 ? "<w:next w:val=\"" + id(NORMAL) + "\"/>" : "") + "<w:qFormat/><w:pPr>"
                + (level >= 0 ? "<w:keepNext/><w:keepLines/>" : "")
                + (style == TextStyle.BULLET ? "<w:numPr><w:numId w:val=\"" + addBullets() + "\"/></w:numPr>" : "")
                + (level == 0 || style == TextStyle.SUBTITLE
                        ? "<w:pBdr>" + border("bottom", level == 0 ? 8 : 24, level == 0 ? 3 : 14, accent) + "</w:pBdr>"
                        : "")
                + "<w:spacing w:before=\"" + WordXml.twips(own.before()) + "\" w:after=\"" + WordXml.twips(own.after())
                + (inherits ? "\"/>" : "\" w:line=\"" + WordXml.twips(own.leading()) + "\" w:lineRule=\"atLeast\"/>")
                + (inherits || style == TextStyle.BULLET
                        ? ""
                        : "<w:ind w:left=\"" + (style == TextStyle.CONTENTS_2 ? 240 : 0)
                                + "\" w:firstLine=\"0\"/><w:jc w:val=\"left\"/>")
                + (level >= 0 ? "<w:outlineLvl w:val=\"" + level + "\"/>" : "")
                + "</w:pPr><w:rPr>" + (style.isBold ? "<w:b/><w:bCs/>" : "") + (ink == Paper.TEXT ? "" : colour(ink))
                + (inherits ? "" : size(own.size())) + "</w:rPr>";
    }

    /** Defines a list with bullets, and returns its id. */
    private int addBullets() throws IOException {
        int id = 1
                + Stream.concat(
                                Xml.all(numbering, "abstractNum").stream()
                                        .map(list -> list.getAttributeNS(Xml.WORD, "abstractNumId")),
                                Xml.all(numbering, "num").stream().map(list -> list.getAttributeNS(Xml.WORD, "numId")))
                        .filter(known -> known.matches("\\d{1,8}"))
                        .mapToInt(Integer::parseInt)
                        .max()
                        .orElse(0);
        Element list =
                Xml.beside(numbering, "<w:num w:numId=\"" + id + "\"><w:abstractNumId w:val=\"" + id + "\"/></w:num>");
        // Word wants every definition before the first list.
        numbering.insertBefore(
                list,
                Xml.first(numbering, "num")
                        .or(() -> Xml.first(numbering, "numIdMacAtCleanup"))
                        .filter(next -> next.getParentNode() == numbering)
                        .orElse(null));
        numbering.insertBefore(
                Xml.beside(
                        numbering,
                        "<w:abstractNum w:abstractNumId=\"" + id
                                + "\"><w:lvl w:ilvl=\"0\"><w:start w:val=\"1\"/><w:numFmt w:val=\"bullet\"/><w:lvlText w:val=\"•\"/>"
                                + "<w:lvlJc w:val=\"left\"/><w:pPr><w:ind w:left=\"240\" w:hanging=\"200\"/></w:pPr></w:lvl></w:abstractNum>"),
                list);
        return id;
    }

    TextStyle.Metrics metrics(TextStyle style) {
        return metrics.get(style);
    }

    /** Returns the sizes that Word will give a style, which it may inherit from others or from the document's defaults. */
    private TextStyle.Metrics measured(Element style) {
        List<Element> chain = Stream.concat(
                        Stream.iterate(
                                        Optional.of(style),
                                        Optional::isPresent,
                                        each -> Xml.attribute(each.get(), "basedOn", "val")
                                                .map(byId::get))
                                .limit(20)
                                .map(Optional::get),
                        Xml.first(styles, "docDefaults").stream())
                .toList();
        BiFunction<String, String, Optional<Double>> number = (name, attribute) -> chain.stream()
                .flatMap(each -> Xml.number(each, name, attribute).stream())
                .findFirst();
        double size = Math.clamp(number.apply("sz", "val").orElse(20.0) / 2, 1, 72);
        double line = number.apply("spacing", "line").orElse(240.0);
        String rule = chain.stream()
                .filter(each -> Xml.number(each, "spacing", "line").isPresent())
                .findFirst()
                .flatMap(each -> Xml.attribute(each, "spacing", "lineRule"))
                .orElse("auto");
        return new TextStyle.Metrics(
                size,
                rule.equals("auto") ? SINGLE_LINE * size * line / 240 : Math.max(size, line / WordXml.TWIPS),
                number.apply("spacing", "before").orElse(0.0) / WordXml.TWIPS,
                number.apply("spacing", "after").orElse(0.0) / WordXml.TWIPS);
    }

    private static String hex(int rgb) {
        return HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
    }

    private static String colour(int rgb) {
        return "<w:color w:val=\"" + hex(rgb) + "\"/>";
    }

    private static String size(double points) {
        return "<w:sz w:val=\"" + Math.round(2 * points) + "\"/><w:szCs w:val=\"" + Math.round(2 * points) + "\"/>";
    }

    /** @param eighths its width, in eighths of a point */
    private static String border(String side, int eighths, int space, int rgb) {
        return "<w:" + side + " w:val=\"single\" w:sz=\"" + eighths + "\" w:space=\"" + space + "\" w:color=\""
                + hex(rgb) + "\"/>";
    }

    private static String padding(double across, double down) {
        return String.format(
                Locale.ROOT,
                "<w:tblCellMar><w:top w:w=\"%2$d\" w:type=\"dxa\"/><w:left w:w=\"%1$d\" w:type=\"dxa\"/><w:bottom w:w=\"%2$d\" w:type=\"dxa\"/><w:right w:w=\"%1$d\" w:type=\"dxa\"/></w:tblCellMar>",
                WordXml.twips(across),
                WordXml.twips(down));
    }

    private static String panel() {
        return "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + hex(Paper.PANEL) + "\"/>";
    }
}
