package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.ZoneLetters;

/** Follows the offsets from UTC in a file's stamps, which give its clock. */
final class UtcOffsets {
    private static final int MOST_OFFSET_CHANGES = 100_000;

    private static final Pattern UTC =
            Pattern.compile("(?i)(?<![a-z])(?:utc|gmt)\\s*(?:([-+])(\\d\\d?)(?::?(\\d\\d))?)?(?![a-z/])");

    private final Optional<ZoneId> given;
    private final Optional<ZoneId> named;
    private final int headerOffset;
    private final String headerLetters;
    private String letters = "";
    private int lettersOffset;
    private Optional<Finding> doubtfulLetters = Optional.empty();
    private final NavigableMap<Long, Integer> offsets = new TreeMap<>();
    private boolean started;
    private int offset = StampParser.NO_OFFSET;
    private long previous;

    /**
     * @param given the user's time zone, in which the night is looked for
     * @param named the one that the file names for its stamps
     */
    UtcOffsets(Optional<ZoneId> given, Optional<ZoneId> named, String header) {
        this.given = given;
        this.named = named;
        Matcher utc = UTC.matcher(header);
        headerOffset = !utc.find() || Heading.of(header).has("local|bst|offset")
                ? StampParser.NO_OFFSET
                : utc.group(1) == null
                        ? 0
                        : Integer.parseInt(utc.group(1) + "60")
                                * (60 * Integer.parseInt(utc.group(2))
                                        + Integer.parseInt(Objects.requireNonNullElse(utc.group(3), "0")));
        headerLetters = Stream.of(header.split("[^A-Za-z]+"))
                .filter(word -> word.matches("[A-Z]{3,4}")
                        && headerOffset == StampParser.NO_OFFSET
                        && !utc.reset().find())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !ZoneLetters.meanings(word).isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Returns the time zone of stamps that carry no offset. */
    Optional<ZoneId> zoneOfStamps() {
        return named.or(() -> given);
    }

    /** Returns the timestamp's own offset, or else the one that its header names. */
    int offsetOf(StampParser stamp, long local) {
        return stamp.offset() == StampParser.NO_OFFSET
                ? headerOffset
                : stamp.letters().isEmpty() ? stamp.offset() : meaning(stamp.letters(), local);
    }

    /** Returns the offset that a time zone's letters mean here, by the time zone or the timestamps so far: PST is also Manila's. */
    private int meaning(String next, long local) {
        if (!next.equals(letters)) {
            Optional<ZoneId> zone = given.or(() -> named);
            int usual = ZoneLetters.meanings(next).getFirst();
            int around = zone.map(id ->
                            id.getRules().getOffset(LocalClock.dateTime(local)).getTotalSeconds())
                    .orElse(letters.isEmpty() ? usual : lettersOffset);
            int nearest = ZoneLetters.nearest(next, around);
            boolean fits = Math.abs(nearest - around) <= LocalClock.HOUR;
            letters = next;
            lettersOffset = fits ? nearest : usual;
            if (!fits && zone.isPresent() && usual != 0) {
                doubtfulLetters = Optional.of(Finding.warning(msg(
                        "The timestamps are marked {letters}, which does not match the time zone {timeZone}. They were read as UTC{offset} and converted to that time zone. Check that the time zone is right.",
                        next.toUpperCase(Locale.ROOT),
                        zone.get().getId(),
                        ZoneOffset.ofTotalSeconds(usual).getId())));
            }
        }
        return lettersOffset;
    }

    /** Returns the stamp to keep: an instant where it has an offset, and else local time. */
    long keep(long local, int stampOffset) {
        if (started && (offset == StampParser.NO_OFFSET) != (stampOffset == StampParser.NO_OFFSET)) {
            throw mixed();
        }
        started = true;
        if (stampOffset == StampParser.NO_OFFSET) {
            previous = local;
            return local;
        }
        if (stampOffset != offset) {
            if (offsets.size() > MOST_OFFSET_CHANGES) {
                throw new Refusal(msg("the offset from UTC changes over 100,000 times."));
            }
            if (!offsets.isEmpty()) {
                offsets.put(previous, offset);
            }
            offsets.put(local - stampOffset, stampOffset);
            offset = stampOffset;
        }
        previous = local - stampOffset;
        return previous;
    }

    LocalClock clock() {
        if (given.isPresent() || named.isPresent()) {
            return LocalClock.of(given.or(() -> named).get());
        }
        if (offsets.isEmpty()) {
            return LocalClock.WALL;
        }
        offsets.put(previous, offset);
        var changes = new TreeMap<Long, Integer>();
        offsets.forEach((from, next) -> {
            if (changes.isEmpty() || !changes.lastEntry().getValue().equals(next)) {
                changes.put(from, next);
            }
        });
        return LocalClock.of(changes);
    }

    boolean isLocal() {
        return offsets.isEmpty();
    }
    /** Goes on with the later half of the same file. */
    void append(UtcOffsets later) {
        doubtfulLetters = doubtfulLetters.or(() -> later.doubtfulLetters);
        if (later.started) {
            if (started && isLocal() != later.isLocal()) {
                throw mixed();
            }
            if (!isLocal()) {
                offsets.put(previous, offset);
            }
            offsets.putAll(later.offsets);
            offset = later.offset;
            previous = later.previous;
            started = true;
        }
    }

    private static Refusal mixed() {
        return new Refusal(msg("some timestamps have an offset from UTC and others have none."));
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(doubtfulLetters.stream().toList());
        boolean universal = named.map(zone -> zone.normalized().equals(ZoneOffset.UTC))
                .orElse(!isLocal() && offsets.values().stream().allMatch(each -> each == 0));
        if (given.isEmpty() && universal) {
            findings.add(
                    Finding.warning(
                            msg(
                                    "The timestamps are in UTC, which is assumed to be the local time. If it is not, give the time zone, or night flow will be taken from the wrong hours.")));
        } else if (named.isPresent() && !named.equals(given)) {
            findings.add(Finding.info(Message.sentences(
                    msg(
                            "The file gives its time zone as {timeZone}.",
                            named.get().getId()),
                    given.map(zone -> msg("The timestamps were converted to {timeZone}.", zone.getId()))
                            .orElse(Message.EMPTY))));
        }
        if (isLocal() && given.isPresent() && !headerLetters.isEmpty()) {
            int standard = given.get()
                    .getRules()
                    .getStandardOffset(Instant.ofEpochSecond(previous))
                    .getTotalSeconds();
            if (Math.abs(ZoneLetters.nearest(headerLetters, standard) - standard) > LocalClock.HOUR) {
                findings.add(Finding.warning(msg(
                        "The header says {letters}, but the timestamps were read in the time zone {timeZone}. Check that the time zone is right.",
                        headerLetters.toUpperCase(Locale.ROOT),
                        given.get().getId())));
            }
        }
        return findings.stream().map(Finding::aboutReadings).toList();
    }
}
