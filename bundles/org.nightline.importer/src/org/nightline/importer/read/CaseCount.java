package org.nightline.importer.read;

import java.util.Optional;
import java.util.function.Supplier;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;

/** Counts the cases of one kind in a file, such as readings that were left out, and remembers the first. */
public final class CaseCount {
    /** Words a finding from the number of cases and the first of them. */
    public interface Wording {
        Message of(long count, Message first);
    }

    private long count;
    private Message first = Message.EMPTY;

    /** Counts one more case. Its description is asked for only if it is the first. */
    public void add(Supplier<Message> description) {
        if (count++ == 0) {
            first = description.get();
        }
    }

    /** Returns a warning about the cases, if there are any. */
    public Optional<Finding> warning(Wording wording) {
        return message(wording).map(Finding::warning).map(Finding::aboutReadings);
    }

    /** Returns a note about the cases, if there are any. */
    public Optional<Finding> note(Wording wording) {
        return message(wording).map(Finding::info).map(Finding::aboutReadings);
    }

    private Optional<Message> message(Wording wording) {
        return count == 0 ? Optional.empty() : Optional.of(wording.of(count, first));
    }

    /** Adds the cases from a later part of the same file. */
    void append(CaseCount later) {
        first = count == 0 ? later.first : first;
        count += later.count;
    }
}
