package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.billing.BillingBlock;
import org.nightline.engine.billing.Days;
import org.nightline.engine.billing.Entries;

/** The entries of a file in the order in which they came, held in chunks of plain arrays: 18 bytes for each. */
final class BillingRows {
    static final int MOST_ROWS = 50_000_000;
    private static final int MOST_OF_AN_ACCOUNT = 20_000;
    private static final int CHUNK_BITS = 14;
    private static final int CHUNK = 1 << CHUNK_BITS;

    private static final class Chunk {
        final int[] accounts = new int[CHUNK];
        final int[] starts = new int[CHUNK];
        final short[] lengths = new short[CHUNK];
        final double[] values = new double[CHUNK];
        int size;
    }

    /** Gives an entry its final period, from the dates that the file has. */
    interface Periods {
        void add(Entries account, int start, int end, double value);
    }

    final AccountIndex accounts = new AccountIndex();
    private final List<String> zones = new ArrayList<>();
    private final Map<String, Integer> zoneNumbers = new HashMap<>();
    private final List<Chunk> chunks = new ArrayList<>();
    private Chunk open = new Chunk();
    private int count;

    BillingRows() {
        chunks.add(open);
    }

    int count() {
        return count;
    }

    int zoneNumber(String name) {
        return zoneNumbers.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> {
            zones.add(name);
            return zones.size() - 1;
        });
    }

    void add(int account, int start, int end, double value) {
        if (open.size == CHUNK) {
            requireRoom();
            open = new Chunk();
            chunks.add(open);
        }
        int at = open.size++;
        open.accounts[at] = account;
        open.starts[at] = start;
        open.lengths[at] = (short) (end - start);
        open.values[at] = value;
        count++;
    }

    private void requireRoom() {
        if (count > MOST_ROWS) {
            throw new Refusal(msg(
                    "The file has more than {most, number} bills or meter readings. Split it, for example by year.",
                    MOST_ROWS));
        }
    }

    /** Takes over the rows of a later part of the file. */
    void append(BillingRows later) {
        int[] zoneOf = later.zones.stream().mapToInt(this::zoneNumber).toArray();
        int[] accountOf = new int[later.accounts.size()];
        Arrays.setAll(
                accountOf, account -> accounts.numberOf(later.accounts, account, zoneOf[later.accounts.zone(account)]));
        for (Chunk chunk : later.chunks) {
            for (int i = 0; i < chunk.size; i++) {
                chunk.accounts[i] = accountOf[chunk.accounts[i]];
            }
        }
        chunks.addAll(later.chunks);
        open = later.open;
        count += later.count;
        requireRoom();
    }

    boolean allStart(IntPredicate test) {
        return chunks.stream()
                .allMatch(chunk -> Arrays.stream(chunk.starts, 0, chunk.size).allMatch(test));
    }

    /** Tells whether a period's last date is the first of the next, rather than the day before it. */
    boolean periodsShareDates() {
        int[] lastEnds = new int[accounts.size()];
        long byJoins = 0;
        long byMonths = 0;
        for (Chunk chunk : chunks) {
            for (int i = 0; i < chunk.size; i++) {
                int start = chunk.starts[i];
                int end = start + chunk.lengths[i];
                int gap = start - lastEnds[chunk.accounts[i]];
                lastEnds[chunk.accounts[i]] = end;
                byJoins += gap == 0 ? 1 : gap == 1 ? -1 : 0;
                byMonths += end > start && Days.intoMonth(end) == Days.intoMonth(start) ? 1 : -1;
            }
        }
        return byJoins == 0 ? byMonths > 0 : byJoins > 0;
    }

    /**
     * Packs each zone's accounts, and returns them by the zone's name.
     *
     * @param stored gives the id under which an account is stored
     */
    Map<String, BillingBlock.Packed> pack(Periods periods, UnaryOperator<String> stored, Cancellation cancellation) {
        int[] firsts = new int[accounts.size() + 1];
        for (Chunk chunk : chunks) {
            for (int i = 0; i < chunk.size; i++) {
                firsts[chunk.accounts[i] + 1]++;
            }
        }
        for (int account = 0; account < accounts.size(); account++) {
            if (firsts[account + 1] > MOST_OF_AN_ACCOUNT) {
                throw new Refusal(msg(
                        "The account “{account}” has more than {most, number} rows, so these cannot be bills.",
                        accounts.id(account),
                        MOST_OF_AN_ACCOUNT));
            }
            firsts[account + 1] += firsts[account];
        }
        int[] rows = new int[count];
        int[] next = firsts.clone();
        for (int c = 0; c < chunks.size(); c++) {
            Chunk chunk = chunks.get(c);
            for (int i = 0; i < chunk.size; i++) {
                rows[next[chunk.accounts[i]]++] = c << CHUNK_BITS | i;
            }
        }
        Chunk[] all = chunks.toArray(Chunk[]::new);
        // Accounts are packed in the order of the file, in which their rows lie close together, and only then sorted.
        String[] ids = new String[accounts.size()];
        List<BillingBlock.Writer> groups = IntStream.range(0, Math.ceilDiv(ids.length, CHUNK))
                .parallel()
                .mapToObj(group -> {
                    cancellation.check();
                    var packed = new BillingBlock.Writer();
                    var entries = new Entries();
                    for (int account = group * CHUNK; account < Math.min(ids.length, (group + 1) * CHUNK); account++) {
                        ids[account] = stored.apply(accounts.id(account));
                        entries.begin(ids[account]);
                        for (int at = firsts[account]; at < firsts[account + 1]; at++) {
                            Chunk chunk = all[rows[at] >> CHUNK_BITS];
                            int i = rows[at] & CHUNK - 1;
                            periods.add(entries, chunk.starts[i], chunk.starts[i] + chunk.lengths[i], chunk.values[i]);
                        }
                        packed.add(entries);
                    }
                    return packed;
                })
                .toList();
        List<BillingBlock.Writer> writers =
                Stream.generate(BillingBlock.Writer::new).limit(zones.size()).toList();
        Integer[] order = IntStream.range(0, ids.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, (one, other) -> ids[one].compareTo(ids[other]));
        for (int account : order) {
            writers.get(accounts.zone(account)).add(groups.get(account >> CHUNK_BITS), account & CHUNK - 1);
        }
        List<BillingBlock.Packed> blocks =
                writers.stream().map(BillingBlock.Writer::finish).toList();
        Map<String, BillingBlock.Packed> byZone = new LinkedHashMap<>();
        IntStream.range(0, zones.size())
                .filter(zone -> blocks.get(zone).entries() > 0)
                .forEach(zone -> byZone.put(zones.get(zone), blocks.get(zone)));
        return byZone;
    }
}
