package org.nightline.engine.readings;

import static org.nightline.core.text.Message.msg;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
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
    private final Map<String, byte[]> held = new ConcurrentHashMap<>();
    private final Set<String> filed = ConcurrentHashMap.newKeySet();
    private final Map<String, OptionalLong> lastStamps = new ConcurrentHashMap<>();
    private volatile Function<String, Optional<byte[]>> saved = key -> Optional.empty();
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

    public Readings readings(String key) {
        Readings readings = Packing.unpack(block(key));
        lastStamps.put(key, readings.lastStamp());
        return readings;
    }

    /** Returns the time stamp of a block's last valid reading. It is noted whenever the block is unpacked, so it seldom costs anything. */
    public OptionalLong lastStamp(String key) {
        return Optional.ofNullable(lastStamps.get(key))
                .orElseGet(() -> readings(key).lastStamp());
    }

    /** @throws Refusal where the block is gone or damaged */
    public byte[] block(String key) {
        byte[] block = held.get(key);
        return block != null
                ? block
                : saved.apply(key)
                        .filter(found -> keyOf(found).equals(key))
                        .orElseThrow(() -> new Refusal(
                                msg("Some readings in the project file are missing or damaged.")
                                        .followedBy(
                                                msg(
                                                        "Go back to a backup copy of the project, or delete the affected campaign and import its logger file again.")),
                                Finding.READINGS));
    }

    /** Whether a block is in memory alone, so that a crash would lose it. */
    public boolean isHeld(String key) {
        return held.containsKey(key) && !filed.contains(key);
    }
    /** Keeps a copy of saved blocks in memory, so that the work can be saved elsewhere if its file goes. */
    public void holdAll(Set<String> keys, Cancellation cancellation) {
        for (String key : keys) {
            cancellation.check();
            if (!held.containsKey(key)) {
                held.putIfAbsent(key, block(key));
                filed.add(key);
            }
        }
    }
    /** Holds a saved block in memory, because the file is about to drop it and an undo may want it. */
    public void hold(String key) {
        saved.apply(key).ifPresent(block -> held.putIfAbsent(key, block));
        filed.remove(key);
    }

    /** @param keys those that the source now has */
    public void savedTo(Function<String, Optional<byte[]>> source, Set<String> keys) {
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
