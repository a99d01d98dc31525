package org.nightline.importer.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A header's name and unit. The unit is empty if the header gives none. */
record Title(String name, String unit) {
    private static final int LONGEST = 240;
    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
    private static final Pattern LAST_WORD = Pattern.compile("(.*?)(?:[ _,]+(?:in|en|em))?[ _,]+([^ _,]+)");
    private static final Pattern FIRST_WORD = Pattern.compile("([^ _,]+)[ _,]+(.*)");

    /** Splits off a unit in brackets. */
    static Title of(String header) {
        Matcher parts = BRACKETS.matcher(header.length() > LONGEST ? "" : header);
        return parts.matches() ? new Title(parts.group(1), parts.group(2)) : new Title(header, "");
    }

    /** Returns the ways in which a header could have a unit without brackets, as "LENGTH_KM" and "Miles of main" do. */
    static List<Title> unbracketed(String header) {
        Matcher last = LAST_WORD.matcher(header.length() > LONGEST ? "" : header);
        Matcher first = FIRST_WORD.matcher(header);
        return last.matches() && first.matches()
                ? List.of(new Title(last.group(1), last.group(2)), new Title(first.group(2), first.group(1)))
                : List.of();
    }

    /** Returns the unit that a header gives for a column, or empty text. */
    static String unitOf(String header, TableColumn column) {
        String bracketed = of(header).unit;
        if (column.type() != TableColumn.Type.NUMBER) {
            return "";
        }
        return !bracketed.isEmpty()
                ? bracketed
                : unbracketed(header).stream()
                        .filter(title -> title.suits(column))
                        .map(Title::unit)
                        .findFirst()
                        .orElse("");
    }

    /** Tells whether the unit is one that the column can have. Any short word could be a currency, so that takes more. */
    boolean suits(TableColumn column) {
        return column.type() == TableColumn.Type.NUMBER
                && TableUnits.size(unit, column.unit()).isPresent()
                && (!TableUnits.isMoney(column.unit()) || unit.contains("/") || TableUnits.isCurrency(unit));
    }
}
