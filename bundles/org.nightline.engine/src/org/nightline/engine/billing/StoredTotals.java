package org.nightline.engine.billing;

import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nightline.core.Billing;

/**
 * A zone's monthly totals as a small block, which spares a page the reading of a million accounts. Its first line names
 * the batches that it was made from, so it is never used for others.
 */
final class StoredTotals {
    /** Raise it when the rules that give the totals change, and they are worked out afresh. */
    private static final String RULES = "1";

    private StoredTotals() {}

    static byte[] pack(List<ZoneBilling.Part> parts, List<Billing.Month> months) {
        return months.stream()
                .map(month -> month.month() + " " + month.volume() + " " + month.estimated() + " " + month.accounts()
                        + " " + month.unread() + " " + month.skipped() + " " + month.isTotal())
                .collect(Collectors.joining("\n", origin(parts) + "\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Returns nothing where the block was made from other batches. */
    static Optional<List<Billing.Month>> unpack(List<ZoneBilling.Part> parts, byte[] block) {
        List<String> lines = new String(block, StandardCharsets.UTF_8).lines().toList();
        return !lines.isEmpty() && lines.getFirst().equals(origin(parts))
                ? Optional.of(lines.stream()
                        .skip(1)
                        .map(line -> line.split(" "))
                        .map(cells -> new Billing.Month(
                                YearMonth.parse(cells[0]),
                                Double.parseDouble(cells[1]),
                                Double.parseDouble(cells[2]),
                                Integer.parseInt(cells[3]),
                                Integer.parseInt(cells[4]),
                                Integer.parseInt(cells[5]),
                                Boolean.parseBoolean(cells[6]),
                                false))
                        .toList())
                : Optional.empty();
    }

    private static String origin(List<ZoneBilling.Part> parts) {
        return parts.stream()
                .map(part -> part.key() + " " + part.kind().id() + " " + part.size())
                .collect(Collectors.joining(" ", RULES + " ", ""));
    }
}
