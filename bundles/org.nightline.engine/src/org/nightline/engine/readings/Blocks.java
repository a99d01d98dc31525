package org.nightline.engine.readings;

import static org.nightline.core.text.Message.msg;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;

/**
 * A project's packed readings, each under a key made from its content. New ones are kept in memory, and saved
 * ones are fetched from the project file when they are needed. Safe for several threads.
 */
public final class Blocks {
    /** Where saved blocks are. Opening it takes longer than reading a small block, so it is asked for many at once. */
    public interface Source {
        /** Returns those of the blocks that it has. */
        Map<String, byte[]> fetch(Collection<String> keys);
    }

    /** How many blocks are in memory at a time while all of a project's are gone through. */
    private static final int AT_ONCE = 64;

    private final Map<String, byte[]> held = new ConcurrentHashMap<>();
    private final Set<String> filed = ConcurrentHashMap.newKeySet();
    private final Map<String, OptionalLong> lastStamps = new ConcurrentHashMap<>();
    private volatile Source saved = keys -> Map.of();
    private Function<byte[], String> naming = Blocks::keyOf;

    /** For readings that are never saved, which are numbered: a hash of each would take a command a thirtieth of its time. */
    public static Blocks unsaved() {
        var blocks = new Blocks();
        var count = new AtomicLong();
        blocks.naming = block -> String.valueOf(count.incrementAndGet());
        return blocks;
    }

    public String put(Readings readings) {
        return put(Packing.pack(readings));
    }

    public String put(byte[] block) {
        String key = naming.apply(block);
        held.putIfAbsent(key, block);
        return key;
    }

    /** Returns the readings of each file in each block. */
    public Map<String, List<Readings>> readings(Collection<String> keys) {
        Map<String, List<Readings>> found = new HashMap<>();
        blocks(keys).forEach((key, block) -> {
            List<Readings> files = StoredFile.isList(block)
                    ? StoredFile.unpack(block).stream()
                            .map(StoredFile::readings)
                            .toList()
                    : List.of(Packing.unpack(block));
            found.put(key, files);
            lastStamps.put(
                    key,
                    files.stream()
                            .map(Readings::lastStamp)
                            .max(Comparator.comparingLong(last -> last.orElse(Long.MIN_VALUE)))
                            .orElse(OptionalLong.empty()));
        });
        return found;
    }

    /** Returns the time stamp of each block's last valid reading. It is noted whenever a block is unpacked, so it seldom costs anything. */
    public List<OptionalLong> lastStamps(List<String> keys) {
        readings(keys.stream().filter(key -> !lastStamps.containsKey(key)).toList());
        return keys.stream().map(lastStamps::get).toList();
    }

    /** @throws Refusal where the block is gone or damaged */
    public byte[] block(String key) {
        return blocks(List.of(key)).get(key);
    }

    /** @throws Refusal where a block is gone or damaged */
    public Map<String, byte[]> blocks(Collection<String> keys) {
        List<String> absent =
                keys.stream().filter(key -> !held.containsKey(key)).toList();
        Map<String, byte[]> found = new HashMap<>(absent.isEmpty() ? Map.of() : saved.fetch(absent));
        if (absent.stream()
                .anyMatch(
                        key -> !found.containsKey(key) || !keyOf(found.get(key)).equals(key))) {
            throw damaged();
        }
        keys.forEach(key -> found.computeIfAbsent(key, held::get));
        return found;
    }

    private static Refusal damaged() {
        return new Refusal(
                msg("Some readings in the project file are missing or damaged.")
                        .followedByInstruction(
                                msg(
                                        "Go back to a backup copy of the project, or delete the affected campaign and import its logger file again.")),
                Finding.READINGS);
    }

    /** Cuts many keys into lots whose blocks can be fetched together. */
    public static List<List<String>> lots(Collection<String> keys) {
        List<String> all = List.copyOf(keys);
        List<List<String>> lots = new ArrayList<>();
        for (int from = 0; from < all.size(); from += AT_ONCE) {
            lots.add(all.subList(from, Math.min(all.size(), from + AT_ONCE)));
        }
        return lots;
    }

    /**
     * Reads saved blocks without keeping them. The source's own checksums find damage, at half the cost of our hash.
     *
     * @throws Refusal where any of the blocks is gone or damaged
     */
    public void verify(Collection<String> keys) {
        for (List<String> lot :
                lots(keys.stream().filter(key -> !held.containsKey(key)).toList())) {
            if (!saved.fetch(lot).keySet().containsAll(lot)) {
                throw damaged();
            }
        }
    }

    /** Whether a block is in memory alone, so that a crash would lose it. */
    public boolean isHeld(String key) {
        return held.containsKey(key) && !filed.contains(key);
    }
    /** Keeps a copy of saved blocks in memory, so that the work can be saved elsewhere if its file goes. */
    public void holdAll(Set<String> keys, Cancellation cancellation) {
        for (List<String> lot : lots(keys)) {
            cancellation.check();
            blocks(lot).forEach((key, block) -> {
                if (held.putIfAbsent(key, block) == null) {
                    filed.add(key);
                }
            });
        }
    }
    /** Holds saved blocks in memory, because the file is about to drop them and an undo may want them. */
    public void hold(Collection<String> keys) {
        List<String> absent =
                keys.stream().filter(key -> !held.containsKey(key)).toList();
        if (!absent.isEmpty()) {
            saved.fetch(absent).forEach(held::putIfAbsent);
        }
        keys.forEach(filed::remove);
    }

    /** @param keys those that the source now has */
    public void savedTo(Source source, Set<String> keys) {
        saved = source;
        filed.clear();
        filed.addAll(keys);
    }

    private static String keyOf(byte[] block) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(block), 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
