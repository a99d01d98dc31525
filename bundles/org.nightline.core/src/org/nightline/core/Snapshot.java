package org.nightline.core;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;

/** Everything that an analysis may read about one zone or utility. It never changes. Plug-ins do not implement it. */
public interface Snapshot {
    /** The name of the zone or utility. */
    String subject();

    /**
     * Returns the id of the zone, utility or audit. It stays the same when that is renamed, moved or saved, and a copy has
     * another. Use it to tell subjects apart, and never show it.
     */
    default String id() {
        return subject();
    }

    Level level();

    /** The entered, inherited or default value, in metric units. */
    <T> Optional<T> find(Setting<T> setting);

    /** @throws Refusal where the setting has no value */
    default <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() -> new Refusal(
                        msg("Enter {setting}.", setting.quotedLabel())
                                .inReports(msg("{setting} is not known.", setting.quotedLabel()))
                                .followedByInstruction(setting.helpMessage()),
                        setting));
    }

    /** Whether someone gave the value, here or further up, rather than the default standing. */
    boolean entered(Setting<?> setting);

    /** The same input with one value changed, for a what-if. */
    <T> Snapshot with(Setting<T> setting, T value);

    /** The readings of a role in metric units: meters summed, campaigns joined and exclusions left out. */
    Optional<Series> series(Role role);

    /** Returns the most meters that measure flow into the zone at one time. Meters of outflows are not counted. */
    default int inletMeters() {
        return series(Role.INFLOW).isPresent() ? 1 : 0;
    }

    /** Every channel of the zone, with a role or not. Those of one name in several campaigns are one. */
    default List<ChannelInfo> channels() {
        return List.of();
    }

    /** The readings of one channel, by its name in any case: in metric units, campaigns joined and exclusions left out. */
    default Optional<Series> channel(String name) {
        return Optional.empty();
    }

    /** Returns the names that a channel had before it was renamed, the latest first. A setting may still give one of them. */
    default List<String> formerNames(String channel) {
        return List.of();
    }

    /** A figure of another analysis. It is absent where that analysis is not installed or has no result. To read its value, prefer a {@link FigureKey}. */
    Optional<Figure> figure(String analysis, String figure);

    /**
     * Returns the value of another analysis's figure. It is absent where that analysis is not installed or has no result,
     * which is not the same as zero.
     */
    default <T> Optional<T> figure(FigureKey<T> key, Cancellation cancellation) {
        return key.analysis().flatMap(analysis -> figure(analysis, key.id())).flatMap(key::read);
    }

    /** Tells whether the result that gives this figure fails a data check. Such a figure should stay out of totals. */
    default boolean isInDoubt(FigureKey<?> key, Cancellation cancellation) {
        return false;
    }

    /** What the installed analyses offer for this zone, by their ids, in the order of the analyses. */
    default Map<String, Remedies> remedies(Cancellation cancellation) {
        return Map.of();
    }

    /** Returns the ids of the remedies that a source declares, whether or not it offers them for this zone. */
    default Set<String> remedyIds(String source) {
        return Set.of();
    }

    /** Tells whether an analysis of this id is installed and has a page for this subject, so that a link can lead there. */
    default boolean hasPage(String analysis) {
        return true;
    }

    /** Returns the date of the zone's last inflow reading. */
    default Optional<LocalDate> lastInflowDate() {
        return series(Role.INFLOW)
                .filter(inflow -> !inflow.isEmpty())
                .map(inflow -> LocalClock.dateTime(inflow.clock().local(inflow.start(inflow.size() - 1)))
                        .toLocalDate());
    }

    /** Returns the date of the latest reading in the whole project, which counts as today. */
    default Optional<LocalDate> projectDate() {
        return Stream.concat(Stream.of(this), zones().stream())
                .flatMap(subject -> subject.lastInflowDate().stream())
                .max(Comparator.naturalOrder());
    }

    /** The zone's repair jobs, by date. */
    default List<RepairJob> repairJobs() {
        return List.of();
    }

    /** Returns the zone's actions, in the order in which they were added. A utility's actions are those of its zones. */
    default List<Action> actions() {
        return List.of();
    }

    /** Returns the baseline that was agreed for a utility. */
    default Optional<Baseline.Agreed> baseline() {
        return Optional.empty();
    }

    /** Returns the zone's billing, if it has any. A utility's billing is that of its zones. */
    default Optional<Billing> billing() {
        return Optional.empty();
    }

    /**
     * Returns what a calculation makes of the zone's readings, and may remember it until those change. The calculation
     * must read nothing but series and channels, and be equal to any other that gives the same result: make it a record
     * of the values that it needs.
     */
    default <T> T fromReadings(Function<Snapshot, T> calculation) {
        return calculation.apply(this);
    }

    /** Returns the meter register and the meter tests, if there is either. */
    default Optional<CustomerMeters> customerMeters() {
        return Optional.empty();
    }

    /**
     * Returns what a calculation makes of the zone's billing and customer meters, and may remember it until those change.
     * The calculation must read nothing else, and be a constant or equal to any other that gives the same result.
     */
    default <T> T fromBilling(BiFunction<Snapshot, Cancellation, T> calculation, Cancellation cancellation) {
        return calculation.apply(this, cancellation);
    }

    /** A utility's zones. */
    List<Snapshot> zones();

    /** The user's units, for numbers in messages. */
    DisplayUnits units();

    /** A utility as each of its audits has it, the oldest first. The subject of each is its year. */
    List<Snapshot> audits();
    /** The zone's attached file of this type. */
    Optional<Document> document(Document.Type type);
}
