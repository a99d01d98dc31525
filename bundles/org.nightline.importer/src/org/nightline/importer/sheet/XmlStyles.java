package org.nightline.importer.sheet;

import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What the styles of an XML workbook say of its values: which sheets are hidden, and which numbers are percentages. */
final class XmlStyles {
    private final Set<String> hidden = new HashSet<>();
    private final Set<String> percentages = new HashSet<>();
    /** The style that holds from each column on, where neither a cell nor its row has one. */
    private final NavigableMap<Long, String> columns = new TreeMap<>();

    private String defined = "";
    private String ofTable = "";

    /** Begins a style's definition. */
    void define(String name, Optional<String> parent) {
        defined = name;
        if (parent.filter(percentages::contains).isPresent()) {
            percentages.add(name);
        }
    }

    void hide() {
        hidden.add(defined);
    }

    /** @param code Excel's, or one of the names that Excel 2003 has for common ones */
    void format(String code) {
        if (code.equals("Percent") || NumberCells.isPercentage(code)) {
            percentages.add(defined);
        } else {
            percentages.remove(defined);
        }
    }

    boolean isHidden(String style) {
        return hidden.contains(style);
    }

    void startTable(Optional<String> style) {
        ofTable = style.orElse("Default");
        columns.clear();
        columns.put(0L, ofTable);
    }

    /** @param index of the first, from 1, where it does not follow the last */
    void addColumns(Optional<Long> index, int count, Optional<String> style) {
        long first = index.map(number -> number - 1).orElse(columns.isEmpty() ? 0 : columns.lastKey());
        columns.put(first, style.orElse(ofTable));
        columns.put(first + count, ofTable);
    }

    /** @param own the cell's style, or else its row's */
    boolean isPercentage(Optional<String> own, long column) {
        return own.or(() -> Optional.ofNullable(columns.floorKey(column)).map(columns::get))
                .filter(percentages::contains)
                .isPresent();
    }
}
