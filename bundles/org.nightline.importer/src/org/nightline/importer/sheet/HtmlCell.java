package org.nightline.importer.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.nightline.core.settings.TypedNumber;

/** The text of a web page's cell: what it shows, without footnotes' marks, and with a number's full digits. */
final class HtmlCell {
    /** A table within a cell is read for itself, and struck text has been withdrawn. */
    private static final Set<String> LEFT_OUT = Set.of("table", "del", "s", "strike", "template", "select", "button");

    private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0\\ufeff]+");
    private static final Pattern EXPONENT = Pattern.compile("[-−]?\\d{1,2}");
    private static final Pattern BEFORE_POWER = Pattern.compile("(?is).*(?<!\\p{L})([cdkh]?m|ft|s|h|d|min|day|м)");
    private static final Pattern BEFORE_POWER_OF_TEN = Pattern.compile("(?s).*[\\p{L}×*·(\\[] ?10");
    private static final Pattern RAW_NUMBER = Pattern.compile("-?\\d{0,30}\\.?\\d{1,30}([eE][-+]?\\d{1,2})?");
    private static final Pattern SHOWN_NUMBER = Pattern.compile("[-−(]?\\p{Sc}? ?[\\d.,' \\u202f]+ ?[\\p{Sc})]?");
    private static final Pattern NOT_DIGITS = Pattern.compile("^[^1-9]+|\\D");
    private static final int MOST_DECIMALS = 9;

    private HtmlCell() {}

    static boolean isHidden(Element element) {
        return element.hasAttr("hidden")
                || element.hasAttr("style")
                        && HIDDEN.matcher(element.attr("style")).find();
    }

    static String text(Node cell) {
        var text = new StringBuilder();
        cell.filter((node, depth) -> append(node, depth, text));
        String shown = SPACES.matcher(text).replaceAll(" ").strip();
        // Excel and LibreOffice write the whole number in an attribute.
        String raw = cell instanceof Element ? cell.attr(cell.hasAttr("sdval") ? "sdval" : "x:num") : "";
        return !raw.isEmpty() && RAW_NUMBER.matcher(raw).matches()
                ? unrounded(shown, new BigDecimal(raw)).orElse(shown)
                : shown;
    }

    private static NodeFilter.FilterResult append(Node node, int depth, StringBuilder text) {
        if (node instanceof TextNode words) {
            text.append(words.getWholeText());
        } else if (node instanceof Element element && depth > 0) {
            if (element.nameIs("sup")) {
                text.append(raised(text.toString(), element.text()));
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
            if (LEFT_OUT.contains(element.normalName()) || isHidden(element)) {
                return NodeFilter.FilterResult.SKIP_ENTIRELY;
            }
            if (element.nameIs("input") && element.attr("type").matches("(?i)|text|number")) {
                text.append(element.attr("value"));
            } else if (element.nameIs("br") || element.isBlock()) {
                text.append(' ');
            }
        }
        return NodeFilter.FilterResult.CONTINUE;
    }

    /** Keeps a power, as in m³ and ×10³. Any other raised text marks a footnote, and would become a digit of the number. */
    private static String raised(String before, String text) {
        if (!EXPONENT.matcher(text).matches()) {
            return "";
        }
        if (BEFORE_POWER_OF_TEN.matcher(before).matches()) {
            return text.equals("3") ? "³" : text.equals("6") ? "⁶" : "^" + text;
        }
        return BEFORE_POWER.matcher(before).matches() && text.matches("[23]|[-−][123]") ? text : "";
    }

    /** Returns the number that a cell shows rounded. A date's serial is not used, since the page does not say its epoch. */
    private static Optional<String> unrounded(String shown, BigDecimal raw) {
        boolean percentage = shown.endsWith("%");
        BigDecimal value = percentage ? raw.movePointRight(2) : raw;
        String number = percentage ? shown.substring(0, shown.length() - 1).strip() : shown;
        String digits = digits(number);
        boolean rounds = shown.startsWith("##")
                || SHOWN_NUMBER.matcher(number).matches()
                        && IntStream.rangeClosed(0, MOST_DECIMALS)
                                .anyMatch(decimals -> digits(value.setScale(decimals, RoundingMode.HALF_UP)
                                                .toPlainString())
                                        .equals(digits));
        return rounds
                ? Optional.of(TypedNumber.exact(value.doubleValue()) + (percentage ? "%" : ""))
                : Optional.empty();
    }

    private static String digits(String number) {
        return NOT_DIGITS.matcher(number).replaceAll("");
    }
}
