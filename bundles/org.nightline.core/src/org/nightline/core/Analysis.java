package org.nightline.core;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.language.Language;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/**
 * One field of leakage engineering: a pure function from a {@link Snapshot} to a {@link Result}. Register it as an
 * OSGi service, and it appears in the workbench and on the command line. It may be called on several threads at once.
 *
 * <p>This interface gains no more methods. Each further capability is a small service in the package {@code services}.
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

    /** How it works and where that comes from, for F1 and reports: the file ID.md beside its class, else the summary. */
    default String method() {
        try (InputStream in = getClass().getResourceAsStream(id() + ".md")) {
            return in == null
                    ? summary()
                    : Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n"))
                            .map(Language.current()::translate)
                            .collect(Collectors.joining("\n\n"));
        } catch (IOException unreadable) {
            return summary();
        }
    }
    /** Whether the portfolio shows a figure until the user chooses otherwise. */
    default boolean isPortfolioColumn(Figure figure) {
        return figure.isHeadline();
    }
    /** Whether the sum of an additive figure over the operable zones heads the portfolio. */
    default boolean isPortfolioHeadline(Figure figure) {
        return false;
    }

    /** The figure by which several subjects are ranked. */
    default Optional<String> rankedBy() {
        return Optional.empty();
    }
    /** The list that a table's rows fill. Without one, each row of a table is a subject. */
    default Optional<Setting<List<Rows.Row>>> tableSetting() {
        return Optional.empty();
    }
    /** The kind of attached file that it reads. Such an analysis may be slow, so the portfolio runs it only when asked. */
    default Optional<Document.Type> documentType() {
        return Optional.empty();
    }
    /** Called before a file of that kind is attached. Throw a {@link Refusal} where it cannot be read. */
    default void check(Document file) {
        // Any file will do.
    }

    /**
     * The attached file with the settings written into it, for other programs.
     *
     * @deprecated Implement {@code ModelExporter} instead. This method keeps working.
     */
    @Deprecated
    default Document export(Snapshot input, Cancellation cancellation) {
        throw new Refusal(msg("The analysis “{analysis}” writes no file.", Message.deferred(this::title)));
    }
    /**
     * The kind of file that {@link #export} writes.
     *
     * @deprecated Implement {@code ModelExporter} instead. This method keeps working.
     */
    @Deprecated
    default Optional<Document.Type> exportType() {
        return documentType();
    }

    /** The words of a link that leads here from any result with an alert that may be a leak, such as a running burst. */
    default Optional<String> answerToAlert() {
        return Optional.empty();
    }

    /** A run of a whole project leaves out the subjects that it does not concern, unless that leaves none. */
    default boolean concerns(Snapshot input) {
        return true;
    }

    /** What it can take from a period on a campaign's chart. */
    default List<Pick> picks() {
        return List.of();
    }
    /** What it measures between two campaigns of one zone. */
    default List<Figure> measure(Snapshot before, Snapshot after) {
        return List.of();
    }

    /**
     * What can be done in a zone to cut its leakage, for the plan. It is asked of every analysis of zones.
     *
     * @throws Refusal that says what the zone lacks
     *
     * @deprecated Implement {@code RemedySource} instead. This method keeps working.
     */
    @Deprecated
    default Remedies remedies(Snapshot zone, Cancellation cancellation) {
        return Remedies.NONE;
    }

    /**
     * Whether it weighs the remedies of all analyses. Then any inherited setting may change its result, and it is asked to {@link #recommend}.
     *
     * @deprecated Implement {@code Planner} instead. This method keeps working.
     */
    @Deprecated
    default boolean weighsRemedies() {
        return false;
    }

    /**
     * What to do in a zone or utility, whatever its own {@link #levels}. It heads overviews and reports.
     *
     * @deprecated Implement {@code Planner} instead. This method keeps working.
     */
    @Deprecated
    default Optional<Recommendation> recommend(Snapshot input, Cancellation cancellation) {
        return Optional.empty();
    }

    /** The settings that stand for doing nothing, where none are entered, when options are compared. */
    default Proposal presentState() {
        return Proposal.of(msg("Present state"));
    }
}
