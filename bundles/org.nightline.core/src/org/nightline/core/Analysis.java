package org.nightline.core;

import java.util.List;
import java.util.Set;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Section;

/**
 * One field of leakage engineering: a pure function from a {@link Snapshot} to a {@link Result}. Register it as an
 * OSGi service, and it appears in the workbench and on the command line. It may be called on several threads at once.
 */
public interface Analysis {
    /** The name on the command line, such as {@code nightflow}. */
    String id();

    /** The name for people, such as "Night flow". */
    String title();

    /** One sentence that says what it finds. */
    String summary();

    /** Every setting that it reads, grouped as its form shows them. */
    List<Section> sections();

    /** The channels that it reads. A file's only channel takes the first role that suits its unit. */
    default List<Role> roles() {
        return List.of();
    }

    /** What it can be run on. */
    default Set<Level> levels() {
        return Set.of(Level.ZONE);
    }

    /** Analyses are listed by rising order, then by title. */
    default int order() {
        return 1000;
    }

    /** @throws Refusal where the input allows no result */
    Result run(Snapshot input, Cancellation cancellation);
}
