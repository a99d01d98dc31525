package org.nightline.engine.project;

import static org.nightline.core.text.Message.msg;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.readings.Readings;
import org.nightline.engine.readings.StoredFile;
import org.nightline.model.Batch;
import org.nightline.model.Channel;

/** Lists, adds and removes the files of a channel. Small files that are read in the same way share a batch. */
public record ChannelFiles(Channel channel, Blocks blocks) {
    /** Each import writes the last batch again, and each batch adds to the time that a project takes to open. */
    private static final int MOST_FILES = 48;

    private static final int MOST_BYTES = 64 << 10;

    /** A file, and the batch that says how it is read. */
    public record ListedFile(Batch batch, StoredFile file) {
        /** Recognises a file after its channel's batches have been arranged anew. */
        public boolean isSameFile(ListedFile other) {
            return file.source().equals(other.file.source())
                    && file.first() == other.file.first()
                    && file.last() == other.file.last()
                    && batch.isReplacing() == other.batch.isReplacing();
        }

        /** Tells whether two files can share readings. Stamps on the wall clock are not comparable with instants. */
        private boolean canShareWith(ListedFile other) {
            return !batch.isReplacing()
                    && !other.batch.isReplacing()
                    && file.clock().isEmpty() == other.file.clock().isEmpty();
        }
    }

    public List<ListedFile> all() {
        return read(channel.getBatches());
    }

    /** Returns the files within a day of a period of local time, in order of precedence. No other block is read. */
    public List<ListedFile> near(long first, long last) {
        long from = first - LocalClock.DAY;
        long to = last + LocalClock.DAY;
        List<Batch> batches = channel.getBatches().stream()
                .filter(batch -> batch.getFiles() == 0 || batch.getFirstStamp() <= to && batch.getLastStamp() >= from)
                .toList();
        // An import asks for these several times, and may then write them anew.
        blocks.holdAll(batches.stream().map(Batch::getReadings).collect(Collectors.toSet()), Cancellation.NEVER);
        List<ListedFile> found = read(batches);
        found.removeIf(entry -> entry.file.first() > to || entry.file.last() < from);
        return Corrections.fromTheTop(found, entry -> entry.batch.isReplacing());
    }

    /** Tells whether another channel has the very same readings, as where a meter was imported into the zones on both sides. */
    public boolean isCopyOf(Channel other) {
        Set<ByteBuffer> theirs = read(other.getBatches()).stream()
                .map(entry -> ByteBuffer.wrap(entry.file.packed()))
                .collect(Collectors.toSet());
        return all().stream().allMatch(entry -> theirs.contains(ByteBuffer.wrap(entry.file.packed())));
    }

    private List<ListedFile> read(List<Batch> batches) {
        Map<String, byte[]> found =
                blocks.blocks(batches.stream().map(Batch::getReadings).toList());
        List<ListedFile> entries = new ArrayList<>();
        for (Batch batch : batches) {
            byte[] block = found.get(batch.getReadings());
            (StoredFile.isList(block)
                            ? StoredFile.unpack(block)
                            : List.of(StoredFile.of(batch.getSource(), batch.getClock(), block, false)))
                    .forEach(file -> entries.add(new ListedFile(batch, file)));
        }
        return entries;
    }

    /** @param settings a new batch, which says how the file is read and whether it replaces others */
    public void add(Batch settings, StoredFile file) {
        settings.setClock(file.clock());
        if (channel.getBatches().stream().anyMatch(batch -> batch.getFiles() == 0)) {
            arrange(all());
        }
        var whole = new ListedFile(settings, file);
        var added = new ListedFile(
                settings,
                SharedReadings.without(
                        file,
                        near(file.first(), file.last()).stream()
                                .filter(whole::canShareWith)
                                .map(ListedFile::file)
                                .toList()));
        channel.getBatches().add(fill(settings, List.of(added)));
    }

    /** Puts the files that an import has added into as few batches as will hold them. Call it once, after the last file. */
    public static void gather(ProjectContent content) {
        content.project().getUtilities().stream()
                .<Channel>flatMap(utility -> Stream.concat(
                        utility.getMeters().stream(),
                        utility.getZones().stream()
                                .flatMap(zone -> zone.getCampaigns().stream())
                                .flatMap(campaign -> campaign.getChannels().stream())))
                .map(channel -> new ChannelFiles(channel, content.blocks()))
                .forEach(files -> {
                    // Precedence depends only on the order among the files that replace, and among those that do not.
                    files.gather(false);
                    files.gather(true);
                });
    }

    private void gather(boolean replacing) {
        List<Batch> batches = channel.getBatches().stream()
                .filter(batch -> batch.isReplacing() == replacing)
                .toList();
        int from = batches.size();
        while (from > 0 && blocks.isHeld(batches.get(from - 1).getReadings())) {
            from--;
        }
        if (from > 0 && from < batches.size() && batches.get(from - 1).getFiles() < MOST_FILES) {
            from--;
        }
        List<Batch> tail = batches.subList(from, batches.size());
        List<List<ListedFile>> groups = tail.size() > 1 ? grouped(read(tail)) : List.of();
        if (!groups.isEmpty() && groups.size() < tail.size()) {
            channel.getBatches().removeAll(tail);
            append(groups);
        }
    }

    /** Corrects the unit of the chosen files. The text has the form that {@link Corrections#unitOf} returns. */
    public void setUnit(Predicate<ListedFile> chosen, String typed) {
        List<ListedFile> entries = all();
        if (entries.stream().allMatch(chosen)) {
            channel.getBatches().forEach(batch -> Corrections.setUnit(batch, typed));
            return;
        }
        entries.replaceAll(entry -> {
            Batch settings = EcoreUtil.copy(entry.batch);
            if (chosen.test(entry)) {
                Corrections.setUnit(settings, typed);
            }
            return new ListedFile(settings, entry.file);
        });
        arrange(entries);
    }

    /**
     * Removes a file. Readings that another file also had are kept.
     *
     * @return a warning for each file of format 1 or 2 that may have had some of them
     */
    public List<Finding> remove(ListedFile unwanted) {
        List<ListedFile> entries = all();
        int index = indexOf(unwanted, entries);
        ListedFile removed = entries.remove(index);
        Readings readings = removed.file.readings();
        Readings left = readings.filter(i -> !Double.isNaN(readings.value(i)));
        List<Finding> warnings = new ArrayList<>();
        for (int i = index; i < entries.size() && left.size() > 0; i++) {
            ListedFile later = entries.get(i);
            if (!later.canShareWith(removed)) {
                continue;
            }
            Readings own = later.file.readings();
            Readings offered = left.filter(lacking(left, own));
            left = offered;
            if (!later.file.sharingKnown()) {
                entries.set(i, new ListedFile(later.batch, withLikelyShare(later, removed, offered, warnings)));
            } else if (IntStream.range(0, offered.size())
                    .anyMatch(at -> SharedReadings.shares(later.file, offered.stamp(at)))) {
                Readings gained = offered.filter(at -> SharedReadings.shares(later.file, offered.stamp(at)));
                Readings inherited = SharedReadings.only(readings, at -> gained.indexOf(readings.stamp(at)) >= 0);
                entries.set(i, new ListedFile(later.batch, SharedReadings.with(later.file, inherited, 1)));
                left = offered.filter(lacking(offered, gained));
            }
        }
        arrange(entries);
        return warnings;
    }

    private static IntPredicate lacking(Readings offered, Readings own) {
        return at -> !SharedReadings.holds(own, offered.stamp(at));
    }

    /**
     * Formats 1 and 2 dropped a file's readings at times that the channel had already, whether they agreed or not. So
     * a file of theirs inherits what lies within its period, and how far it reached beyond that cannot be known.
     */
    private StoredFile withLikelyShare(ListedFile later, ListedFile removed, Readings offered, List<Finding> warnings) {
        Readings own = later.file.readings();
        if (own.size() == 0 || offered.size() == 0) {
            return later.file;
        }
        long first = own.stamp(0);
        long last = own.stamp(own.size() - 1);
        long step = own.medianStep();
        Readings within = offered.filter(at -> offered.stamp(at) > first && offered.stamp(at) < last);
        Readings beside = offered.filter(at -> offered.stamp(at) >= first - step && offered.stamp(at) <= first
                || offered.stamp(at) >= last && offered.stamp(at) <= last + step);
        if (beside.size() > 0) {
            warnings.add(Finding.warning(msg(
                    "{file} may also have had some of the readings of “{channel}” that were removed with {removed}. It was imported by an earlier version of Nightline, which kept no record of that. Import {file} again to restore any that it had.",
                    later.file.source(),
                    channel.getName(),
                    removed.file.source())));
        }
        if (within.size() == 0) {
            return later.file;
        }
        warnings.add(Finding.warning(msg(
                "{count, plural, one {# reading} other {# readings}} of “{channel}” from {removed} will still be used, because {file} covers the same period. That file was imported by an earlier version of Nightline, which kept no record of whether the two files agreed. If they did not, import {file} again and let it replace the stored readings.",
                within.size(),
                channel.getName(),
                removed.file.source(),
                later.file.source())));
        return SharedReadings.with(later.file, within, Corrections.size(removed.batch) / Corrections.size(later.batch));
    }

    private static int indexOf(ListedFile wanted, List<ListedFile> entries) {
        int[] namesakes = IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).isSameFile(wanted))
                .toArray();
        return IntStream.of(namesakes)
                .filter(i -> Arrays.equals(entries.get(i).file.packed(), wanted.file.packed()))
                .max()
                .orElseGet(() -> IntStream.of(namesakes).max().orElseThrow());
    }

    private void arrange(List<ListedFile> entries) {
        channel.getBatches().clear();
        append(grouped(entries));
    }

    private void append(List<List<ListedFile>> groups) {
        groups.forEach(group -> channel.getBatches().add(fill(EcoreUtil.copy(group.getFirst().batch), group)));
    }

    private static List<List<ListedFile>> grouped(List<ListedFile> entries) {
        List<List<ListedFile>> groups = new ArrayList<>();
        for (int from = 0, to = 1; from < entries.size(); to++) {
            if (to == entries.size() || !hasRoom(entries.subList(from, to), entries.get(to))) {
                groups.add(entries.subList(from, to));
                from = to;
            }
        }
        return groups;
    }

    private static boolean hasRoom(List<ListedFile> entries, ListedFile next) {
        int bytes = next.file.packed().length;
        for (ListedFile entry : entries) {
            bytes += entry.file.packed().length;
        }
        return entries.size() < MOST_FILES && bytes <= MOST_BYTES && isAlike(entries.getFirst().batch, next.batch);
    }

    private static boolean isAlike(Batch one, Batch other) {
        return one.getUnit().equals(other.getUnit())
                && one.getCorrectedUnit().equals(other.getCorrectedUnit())
                && one.getPulseWeight() == other.getPulseWeight()
                && one.getCorrectedWeight() == other.getCorrectedWeight()
                && one.isReplacing() == other.isReplacing()
                && (one.getClock().equals(other.getClock())
                        || hasOffsets(one.getClock()) && hasOffsets(other.getClock()));
    }

    private static boolean hasOffsets(String clock) {
        return clock.contains("=");
    }

    private Batch fill(Batch batch, List<ListedFile> entries) {
        List<StoredFile> files = entries.stream().map(ListedFile::file).toList();
        batch.setReadings(blocks.put(StoredFile.pack(files)));
        batch.setSource(files.getLast().source());
        batch.setFiles(files.size());
        batch.setFirstStamp(files.stream().mapToLong(StoredFile::first).min().orElseThrow());
        batch.setLastStamp(files.stream().mapToLong(StoredFile::last).max().orElseThrow());
        batch.setClock(clockOf(files));
        return batch;
    }

    /** Joins the files' offsets. A file that only continues the one before it, at the same offset, adds nothing. */
    private static String clockOf(List<StoredFile> files) {
        String clock = files.getFirst().clock();
        for (int i = 1; i < files.size() && hasOffsets(clock); i++) {
            StoredFile before = files.get(i - 1);
            StoredFile file = files.get(i);
            boolean continues = file.first() >= before.first()
                    && file.first() <= before.last() + LocalClock.DAY
                    && offsets(file).equals(offsets(before));
            if (!continues || file.clock().contains(" ")) {
                clock = LocalClock.parse(clock)
                        .join(LocalClock.parse(file.clock()))
                        .toString();
            }
        }
        return clock;
    }

    private static String offsets(StoredFile file) {
        return file.clock().substring(file.clock().indexOf('='));
    }
}
