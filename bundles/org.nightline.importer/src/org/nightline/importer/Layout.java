package org.nightline.importer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;

/**
 * How a logger file is laid out, as detected or as the user corrected it.
 *
 * @param firstRow the number of the first row of readings
 * @param dateOrder empty where the whole file leaves it open
 * @param decimalMark empty where the whole file leaves it open
 */
public record Layout(
        long firstRow, List<Field> fields, Optional<DateOrder> dateOrder, Optional<Character> decimalMark) {
    public Layout {
        fields = List.copyOf(fields);
    }

    /** @throws Refusal where the sheet has no column of dates */
    public static Layout detect(Sheet sheet, Cancellation cancellation) {
        return new Detection(sheet).layout(cancellation);
    }

    public Layout with(List<Field> corrected) {
        return new Layout(firstRow, corrected, dateOrder, decimalMark);
    }

    int[] columns(Field.Use use) {
        return IntStream.range(0, fields.size())
                .filter(column -> fields.get(column).use() == use)
                .toArray();
    }

    /** The first column with this use, or −1. */
    int column(Field.Use use) {
        return Arrays.stream(columns(use)).findFirst().orElse(-1);
    }
}
