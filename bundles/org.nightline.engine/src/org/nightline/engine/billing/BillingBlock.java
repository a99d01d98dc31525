package org.nightline.engine.billing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The packed entries of one file in one zone, account after account in the order of their ids. Dates are differences,
 * and so are values, in units or thousandths, where that loses nothing. A monthly reading takes two or three bytes.
 */
public final class BillingBlock {
    private static final int VERSION = 1;
    private static final double THOUSAND = 1000;

    // What an account's count of entries says in its lowest bits.
    private static final int HAS_PERIODS = 1;
    private static final int HAS_FRACTIONS = 2;
    private static final int FLAG_BITS = 2;

    private BillingBlock() {}

    /** Packs accounts. Those of a block that is stored must come in the order of their ids. */
    public static final class Writer {
        private static final int PLACE = 4;
        private static final long EXACT = 1L << 52;

        /** For each account: where its bytes end, its number of entries, and its first and last day. */
        private int[] places = new int[16 * PLACE];

        private byte[] bytes = new byte[256];
        private int length;
        private int accounts;
        private int entries;
        private int first = Integer.MAX_VALUE;
        private int last;

        public Writer() {
            put(VERSION);
        }

        public void add(Entries account) {
            byte[] id = account.account.getBytes(StandardCharsets.UTF_8);
            makeRoom(id.length + 20 + 21 * account.size);
            put(id.length);
            System.arraycopy(id, 0, bytes, length, id.length);
            length += id.length;
            int[] starts = account.starts;
            int[] ends = account.ends;
            double[] values = account.values;
            int flags = 0;
            int reached = 0;
            for (int i = 0; i < account.size; i++) {
                flags |= (ends[i] == starts[i] ? 0 : HAS_PERIODS) | (values[i] == (long) values[i] ? 0 : HAS_FRACTIONS);
                reached = Math.max(reached, ends[i] == starts[i] ? ends[i] : ends[i] - 1);
            }
            put(account.size << FLAG_BITS | flags);
            double scale = (flags & HAS_FRACTIONS) == 0 ? 1 : THOUSAND;
            int day = 0;
            long previous = 0;
            for (int i = 0; i < account.size; i++) {
                put(starts[i] - day);
                day = starts[i];
                if ((flags & HAS_PERIODS) != 0) {
                    put(ends[i] - day);
                }
                long scaled = (long) (values[i] * scale + (values[i] < 0 ? -0.5 : 0.5));
                if (scaled / scale == values[i] && scaled < EXACT && scaled > -EXACT) {
                    long change = scaled - previous;
                    put((change << 1 ^ change >> 63) + 1);
                    previous = scaled;
                } else {
                    put(0);
                    put(Double.doubleToLongBits(values[i]));
                }
            }
            count(account.size, starts[0], reached);
        }

        /** Adds an account that another writer has packed, which is quicker than gathering its entries in this order. */
        public void add(Writer other, int account) {
            int[] places = other.places;
            int from = account == 0 ? 1 : places[PLACE * (account - 1)];
            int size = places[PLACE * account] - from;
            makeRoom(size);
            System.arraycopy(other.bytes, from, bytes, length, size);
            length += size;
            count(places[PLACE * account + 1], places[PLACE * account + 2], places[PLACE * account + 3]);
        }

        private void makeRoom(int more) {
            int most = length + more;
            bytes = most <= bytes.length ? bytes : Arrays.copyOf(bytes, most + most / 2);
        }

        private void count(int size, int firstDay, int lastDay) {
            int at = PLACE * accounts++;
            places = at < places.length ? places : Arrays.copyOf(places, 2 * at);
            places[at] = length;
            places[at + 1] = size;
            places[at + 2] = firstDay;
            places[at + 3] = lastDay;
            entries += size;
            first = Math.min(first, firstDay);
            last = Math.max(last, lastDay);
        }

        private void put(long number) {
            long left = number;
            for (; (left & ~0x7F) != 0; left >>>= 7) {
                bytes[length++] = (byte) (left | 0x80);
            }
            bytes[length++] = (byte) left;
        }

        public Packed finish() {
            return new Packed(Arrays.copyOf(bytes, length), accounts, entries, first, last);
        }
    }

    /** A block, with its counts and its first and last day. */
    public record Packed(byte[] bytes, int accounts, int entries, int firstDay, int lastDay) {}

    /** Unpacks one account at a time. */
    static final class Reader {
        final Entries account = new Entries();
        private final byte[] bytes;
        private final double size;
        private int at = 1;

        /** @param size what a value of 1 is in m³ */
        Reader(byte[] bytes, double size) {
            if (bytes.length == 0 || bytes[0] != VERSION) {
                throw ZoneBilling.unreadable();
            }
            this.bytes = bytes;
            this.size = size;
        }

        /** Moves to the next account, and returns false where there is none. */
        boolean next() {
            if (at == bytes.length) {
                return false;
            }
            int length = (int) take();
            account.begin(new String(bytes, at, length, StandardCharsets.UTF_8));
            at += length;
            int day = 0;
            long scaled = 0;
            int head = (int) take();
            double scale = (head & HAS_FRACTIONS) == 0 ? 1 : THOUSAND;
            for (int left = head >> FLAG_BITS; left > 0; left--) {
                day += (int) take();
                int end = (head & HAS_PERIODS) == 0 ? day : day + (int) take();
                long code = take() - 1;
                if (code < 0) {
                    account.add(day, end, size * Double.longBitsToDouble(take()));
                } else {
                    scaled += code >>> 1 ^ -(code & 1);
                    account.add(day, end, size * (scaled / scale));
                }
            }
            return true;
        }

        private long take() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[at++];
                number |= (long) (next & 0x7F) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }
    }
}
