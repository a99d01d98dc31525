package org.nightline.report.format;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.report.document.PageSetup;
import org.nightline.report.paper.Markup;
import org.w3c.dom.Element;

/**
 * What a Word report takes from a firm's template: its styles, theme, page size, headers and footers. None of the template's
 * own text, notes, comments or macros is taken.
 */
public final class WordTemplate {
    private static final Set<String> SHARED_PARTS = Set.of("theme", "fontTable");
    private static final double LEAST_TEXT_SIDE = 250;
    private static final double USUAL_LINE = 14;
    /** The usual distance of a header or a footer from the edge of the page. */
    private static final double USUAL_INSET = 28;

    /** The place of a "header" or "footer": on the "default", "first" or "even" pages. */
    private record Margin(String kind, String pages) {}

    final WordPackage file = new WordPackage();
    private final Map<Margin, String> margins = new LinkedHashMap<>();
    private final Map<String, String> partNames =
            new HashMap<>(Map.of("styles", "word/styles.xml", "numbering", "word/numbering.xml"));
    private final Map<String, Element> roots = new HashMap<>();

    private final Map<String, Double> heights = new HashMap<>();
    private Optional<Element> lastSection = Optional.empty();
    private boolean hasEvenPages;
    private boolean hasOwnFirstPage;
    final WordStyles styles;

    /** @throws Refusal if the template cannot be used */
    WordTemplate(Optional<Document> template) throws IOException {
        template.map(TemplateFile::new).ifPresent(this::take);
        styles = new WordStyles(Optional.ofNullable(roots.get("styles")), Optional.ofNullable(roots.get("numbering")));
        for (var part :
                Map.of("styles", styles.styles, "numbering", styles.numbering).entrySet()) {
            file.put(partNames.get(part.getKey()), WordPackage.mediaType(part.getKey()), Xml.bytes(part.getValue()));
            file.relate(part.getKey(), partNames.get(part.getKey()));
        }
        if (Math.min(page().textWidth(), page().textHeight()) < LEAST_TEXT_SIDE) {
            throw new Refusal(msg(
                    "The pages of the template {file} are too small for a report, or their margins are too wide.",
                    template.orElseThrow().name()));
        }
    }

    /** @throws Refusal that says why the file cannot be used as a template */
    public static Document checked(Document template) {
        try {
            new WordTemplate(Optional.of(template));
            return template;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private void take(TemplateFile template) {
        String main = template.relations("").stream()
                .filter(relation -> relation.kind().equals("officeDocument"))
                .map(TemplateFile.Relation::target)
                .findFirst()
                .orElseThrow(() -> template.damaged("_rels/.rels"));
        Element document = template.xml(main);
        if (!Xml.WORD.equals(document.getNamespaceURI())) {
            throw "document".equals(document.getLocalName())
                    ? new Refusal(msg(
                            "The template {file} is a Strict Open XML document. Save it in Word as an ordinary .docx or .dotx file.",
                            template.name()))
                    : template.notWord();
        }
        List<TemplateFile.Relation> relations = template.relations(main);
        for (TemplateFile.Relation relation : relations) {
            if (partNames.containsKey(relation.kind())) {
                template.copy(relation.target(), file);
                partNames.put(relation.kind(), relation.target());
                roots.put(relation.kind(), wordPart(template, relation.target()));
            } else if (SHARED_PARTS.contains(relation.kind())) {
                template.copy(relation.target(), file);
                file.relate(relation.kind(), relation.target());
            } else if (relation.kind().equals("settings")) {
                hasEvenPages = isOn(template.xml(relation.target()), "evenAndOddHeaders");
            }
        }
        if (!roots.containsKey("styles")) {
            throw template.damaged(partNames.get("styles"));
        }
        takeMargins(template, Xml.all(document, "sectPr"), relations);
    }

    /** A section has the headers and footers of the one before it, unless it names its own. The last section is the body's. */
    private void takeMargins(TemplateFile template, List<Element> sections, List<TemplateFile.Relation> relations) {

        lastSection = sections.reversed().stream().findFirst();
        Map<Margin, String> ids = new LinkedHashMap<>();
        for (Element section : sections) {
            for (String kind : List.of("header", "footer")) {
                Xml.all(section, kind + "Reference")
                        .forEach(reference -> ids.put(
                                new Margin(kind, reference.getAttributeNS(Xml.WORD, "type")),
                                reference.getAttributeNS(Xml.RELATIONS, "id")));
            }
        }
        ids.forEach((margin, id) -> {
            String part = relations.stream()
                    .filter(relation -> relation.id().equals(id))
                    .map(TemplateFile.Relation::target)
                    .findFirst()
                    .orElseThrow(() -> template.damaged(margin.kind));
            template.copy(part, file);
            margins.put(margin, file.relate(margin.kind, part));
            if (margin.pages.equals("default")) {
                heights.put(margin.kind, heightOf(wordPart(template, part)));
            }
        });
        hasOwnFirstPage = !sections.isEmpty() && isOn(sections.getFirst(), "titlePg");
    }

    private static Element wordPart(TemplateFile template, String part) {
        return Optional.of(template.xml(part))
                .filter(root -> Xml.WORD.equals(root.getNamespaceURI()))
                .orElseThrow(() -> template.damaged(part));
    }

    /** Estimates the height of a header or footer: a line for each of its paragraphs and tables, or the tallest picture in it. */
    private static double heightOf(Element margin) {
        return Xml.all(margin, "*").stream()
                .filter(block -> block.getParentNode() == margin)
                .mapToDouble(block -> Math.max(USUAL_LINE, WordXml.tallestPicture(block)))
                .sum();
    }

    private static boolean isOn(Element parent, String flag) {
        return Xml.first(parent, flag).isPresent()
                && !Xml.attribute(parent, flag, "val").orElse("").matches("0|false|off");
    }

    /** Adds a footer where the template has none. The cover goes without it, unless that would take the firm's header too. */
    void footerUnlessGiven(String paragraph) {
        hasOwnFirstPage |= margins.isEmpty();
        margins.computeIfAbsent(new Margin("footer", "default"), any -> file.addFooter(paragraph));
    }

    private double points(String element, String attribute, double otherwise) {
        return lastSection
                .flatMap(section -> Xml.number(section, element, attribute))
                .map(twips -> Math.abs(twips) / WordXml.TWIPS)
                .orElse(otherwise);
    }

    /** Returns the top or bottom margin. Word widens one that its header or footer does not fit in. */
    private double margin(String side, String kind, double otherwise) {
        return Math.max(
                points("pgMar", side, otherwise), points("pgMar", kind, USUAL_INSET) + heights.getOrDefault(kind, 0.0));
    }

    PageSetup page() {
        PageSetup usual = PageSetup.A4;
        return new PageSetup(
                points("pgSz", "w", usual.width()),
                points("pgSz", "h", usual.height()),
                points("pgMar", "left", usual.left()) + points("pgMar", "gutter", 0),
                margin("top", "header", usual.top()),
                points("pgMar", "right", usual.right()),
                margin("bottom", "footer", usual.bottom()),
                styles::metrics);
    }

    /** Returns the properties of a section. Later sections have the headers and footers of the first. */
    String section(PageSetup page, boolean isFirst) {
        String references = margins.entrySet().stream()
                .map(margin -> "<w:" + margin.getKey().kind + "Reference w:type=\""
                        + Markup.escape(margin.getKey().pages) + "\" r:id=\"" + margin.getValue() + "\"/>")
                .collect(Collectors.joining());
        return String.format(
                Locale.ROOT,
                "<w:sectPr>%s<w:pgSz w:w=\"%d\" w:h=\"%d\" w:orient=\"%s\"/><w:pgMar w:top=\"%d\" w:right=\"%d\" w:bottom=\"%d\" w:left=\"%d\" w:header=\"%d\" w:footer=\"%d\" w:gutter=\"0\"/>%s</w:sectPr>",
                isFirst ? references : "",
                WordXml.twips(page.width()),
                WordXml.twips(page.height()),
                page.width() > page.height() ? "landscape" : "portrait",
                WordXml.twips(page.top()),
                WordXml.twips(page.right()),
                WordXml.twips(page.bottom()),
                WordXml.twips(page.left()),
                WordXml.twips(points("pgMar", "header", USUAL_INSET)),
                WordXml.twips(points("pgMar", "footer", USUAL_INSET)),
                isFirst && hasOwnFirstPage ? "<w:titlePg/>" : "");
    }

    String settings() {
        return hasEvenPages ? "<w:evenAndOddHeaders/>" : "";
    }
}
