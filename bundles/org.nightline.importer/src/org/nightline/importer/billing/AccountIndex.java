package org.nightline.importer.billing;

import java.util.Arrays;

/** Numbers the accounts of a file, by zone and id, without making an object for each. */
final class AccountIndex {
    private char[] pool = new char[1024];
    private int[] starts = new int[65];
    private int[] zones = new int[64];
    private int[] hashes = new int[64];
    /** An open hash table of numbers, each raised by one so that 0 is free. */
    private int[] slots = new int[256];

    private int size;
    private int last;

    int size() {
        return size;
    }

    int zone(int account) {
        return zones[account];
    }

    String id(int account) {
        return new String(pool, starts[account], starts[account + 1] - starts[account]);
    }

    /** Returns the number that an account of another index has in this one. */
    int numberOf(AccountIndex other, int account, int zone) {
        return numberOf(zone, other.pool, other.starts[account], other.starts[account + 1]);
    }

    /** Returns the zone of the account that follows the latest one, or else of the latest. */
    int nextZone() {
        return size == 0 ? 0 : zones[Math.min(last + 1, size - 1)];
    }

    /** Says which number is likely to be asked for next. */
    void expect(int account) {
        last = account;
    }

    int numberOf(int zone, char[] text, int from, int to) {
        // Files are sorted by account, or repeat their accounts in one order, so the table is seldom needed.
        if (is(last, zone, text, from, to) || is(++last, zone, text, from, to)) {
            return last;
        }
        int hash = zone;
        for (int at = from; at < to; at++) {
            hash = (hash + text[at]) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        int slot = hash & slots.length - 1;
        for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            last = slots[slot] - 1;
            if (hashes[last] == hash && is(last, zone, text, from, to)) {
                return last;
            }
        }
        last = size;
        slots[slot] = size + 1;
        append(zone, hash, text, from, to);
        return last;
    }

    private boolean is(int account, int zone, char[] text, int from, int to) {
        if (account >= size || zones[account] != zone || starts[account + 1] - starts[account] != to - from) {
            return false;
        }
        // Ids differ at their ends.
        int own = starts[account + 1];
        for (int at = to; at > from; ) {
            if (pool[--own] != text[--at]) {
                return false;
            }
        }
        return true;
    }

    private void append(int zone, int hash, char[] text, int from, int to) {
        if (size == zones.length) {
            zones = Arrays.copyOf(zones, 2 * size);
            hashes = Arrays.copyOf(hashes, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        int end = starts[size] + to - from;
        pool = end <= pool.length ? pool : Arrays.copyOf(pool, end + end / 2);
        System.arraycopy(text, from, pool, starts[size], to - from);
        zones[size] = zone;
        hashes[size] = hash;
        starts[++size] = end;
        if (2 * size > slots.length) {
            slots = new int[4 * slots.length];
            for (int account = 0; account < size; account++) {
                int slot = hashes[account] & slots.length - 1;
                while (slots[slot] != 0) {
                    slot = slot + 1 & slots.length - 1;
                }
                slots[slot] = account + 1;
            }
        }
    }
}
