package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.nightline.core.results.Finding;
import org.nightline.importer.table.TableMapping;

/** Names and addresses are never stored. Where they are all that tells accounts apart, a code stands for each. */
final class AccountIds {
    static final int LONGEST = 64;
    private static final Pattern TWO_WORDS = Pattern.compile("\\p{L}{2}[.,]? +\\p{L}{2}|^\\D+$");
    private static final int HASH_LENGTH = 16;

    private AccountIds() {}

    /** Returns what turns a cell of a table's account column into the id that is stored. */
    static UnaryOperator<String> stored(TableMapping table, Consumer<Finding> findings) {
        int column = table.index(BillingColumns.ACCOUNT);
        if (column < 0
                || 2
                                * table.firstRows().stream()
                                        .filter(line -> TWO_WORDS
                                                .matcher(line.cell(column))
                                                .find())
                                        .count()
                        <= table.firstRows().size()
                || table.firstRows().stream().allMatch(line -> line.cell(column).length() < 4)) {
            return UnaryOperator.identity();
        }
        findings.accept(Finding.info(msg(
                        "The column “{header}” seems to hold names or addresses, so a code is stored in place of each.",
                        table.header().cell(column))
                .at(table.sheet().label())));
        return name -> UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, HASH_LENGTH);
    }
}
