package org.nightline.engine.billing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The packed entries of one file in one zone, account after account in the order of their ids. Dates are differences,
 * and so are values, in thousandths, where that loses nothing. A monthly reading takes about four bytes.
 */
public final class BillingBlock {
    private static final int VERSION = 1;
    private static final double THOUSAND = 1000;

    private BillingBlock() {}

    /** Packs accounts, which must come in the order of their ids. */
    public static final class Writer {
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
            int most = length + id.length + 20 + 21 * account.size;
            bytes = most <= bytes.length ? bytes : Arrays.copyOf(bytes, most + most / 2);
            put(id.length);
            System.arraycopy(id, 0, bytes, length, id.length);
            length += id.length;
            put(account.size);
            int day = 0;
            long previous = 0;
            for (int i = 0; i < account.size; i++) {
                put(account.starts[i] - day);
                day = account.starts[i];
                put(account.ends[i] - day);
                double value = account.values[i];
                long scaled = (long) (value * THOUSAND + (value < 0 ? -0.5 : 0.5));
                if (scaled / THOUSAND == value && Math.abs(scaled) < 1L << 53) {
                    long change = scaled - previous;
                    put((change << 1 ^ change >> 63) << 1);
                    previous = scaled;
                } else {
                    put(1);
                    put(Double.doubleToLongBits(value));
                }
                first = Math.min(first, day);
                last = Math.max(last, Math.max(day, account.ends[i] - 1));
            }
            accounts++;
            entries += account.size;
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
            for (long left = take(); left > 0; left--) {
                day += (int) take();
                int end = day + (int) take();
                long code = take();
                if (code == 1) {
                    account.add(day, end, size * Double.longBitsToDouble(take()));
                } else {
                    scaled += code >>> 2 ^ -(code >>> 1 & 1);
                    account.add(day, end, size * (scaled / THOUSAND));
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
