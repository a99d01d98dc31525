package org.nightline.core.testing;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.Billing;
import org.nightline.core.ChannelInfo;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.Remedies;
import org.nightline.core.RepairJob;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/**
 * Makes the input of an analysis in a unit test, with no project and no OSGi. The snapshot holds exactly what it is
 * given: nothing is inherited, and no readings are left out as suspect.
 *
 * <pre>{@code
 * Snapshot zone = SnapshotBuilder.zone("Hill")
 *         .set(Common.POPULATION, 5000.0)
 *         .role(Role.INFLOW, SnapshotBuilder.series(LocalDateTime.of(2026, 3, 14, 0, 0), Duration.ofHours(1), 12, 9, 8))
 *         .build();
 * Result result = new MyAnalysis().run(zone, Cancellation.NEVER);
 * }</pre>
 */
public final class SnapshotBuilder {
    private final String subject;
    private final Level level;
    private final Map<String, String> values = new HashMap<>();
    private final Map<ChannelInfo, Series> channels = new LinkedHashMap<>();
    private final Map<List<String>, Figure> figures = new HashMap<>();
    private final Map<String, Remedies> offers = new LinkedHashMap<>();
    private final List<RepairJob> jobs = new ArrayList<>();
    private final List<Document> documents = new ArrayList<>();
    private final List<Snapshot> zones = new ArrayList<>();
    private final List<Snapshot> audits = new ArrayList<>();
    private Optional<Billing> billing = Optional.empty();
    private Optional<CustomerMeters> customerMeters = Optional.empty();
    private final List<Action> actions = new ArrayList<>();
    private Optional<Baseline.Agreed> baseline = Optional.empty();
    private String id;
    private UnitSystem system = UnitSystem.METRIC;

    private SnapshotBuilder(String subject, Level level) {
        this.subject = subject;
        this.level = level;
        id = UUID.nameUUIDFromBytes((level + subject).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    public static SnapshotBuilder zone(String name) {
        return new SnapshotBuilder(name, Level.ZONE);
    }

    /** Also for an audit, whose name is its year. */
    public static SnapshotBuilder utility(String name) {
        return new SnapshotBuilder(name, Level.UTILITY);
    }

    /** Sets the id, which otherwise follows from the name. Use it for a zone that was renamed, or for two of one name. */
    public SnapshotBuilder id(String value) {
        id = value;
        return this;
    }

    /** Readings at even steps, in metric units and local time. NaN leaves a gap. */
    public static Series series(LocalDateTime start, Duration step, double... readings) {
        Series.Builder series = Series.builder(LocalClock.WALL, readings.length);
        for (int i = 0; i < readings.length; i++) {
            long from = LocalClock.seconds(start) + i * step.toSeconds();
            if (!Double.isNaN(readings[i])) {
                series.add(from, from + step.toSeconds(), readings[i]);
            }
        }
        return series.build();
    }

    /** @throws Refusal where the setting does not allow the value, as a form would refuse it */
    public <T> SnapshotBuilder set(Setting<T> setting, T value) {
        values.put(setting.key(), setting.toStored(setting.kind().store(value), DisplayUnits.METRIC));
        return this;
    }

    /** A channel with this role, named after it. */
    public SnapshotBuilder role(Role role, Series series) {
        channels.put(new ChannelInfo(role.labelMessage().english(), role.unit(), Optional.of(role)), series);
        return this;
    }

    /** A channel with no role. */
    public SnapshotBuilder channel(String name, Unit quantity, Series series) {
        channels.put(new ChannelInfo(name, quantity, Optional.empty()), series);
        return this;
    }

    /** Stands in for what another analysis would find. */
    public SnapshotBuilder figure(String analysis, Figure figure) {
        figures.put(List.of(analysis, figure.id()), figure);
        return this;
    }

    /** Stands in for what an analysis would offer. */
    public SnapshotBuilder remedies(String analysis, Remedies offered) {
        offers.put(analysis, offered);
        return this;
    }

    public SnapshotBuilder add(RepairJob job) {
        jobs.add(job);
        return this;
    }

    public SnapshotBuilder add(Action action) {
        actions.add(action);
        return this;
    }

    public SnapshotBuilder baseline(Baseline.Agreed agreed) {
        baseline = Optional.of(agreed);
        return this;
    }

    public SnapshotBuilder billing(Billing billed) {
        billing = Optional.of(billed);
        return this;
    }

    public SnapshotBuilder customerMeters(CustomerMeters meters) {
        customerMeters = Optional.of(meters);
        return this;
    }

    public SnapshotBuilder attach(Document document) {
        documents.add(document);
        return this;
    }

    public SnapshotBuilder addZone(Snapshot zone) {
        zones.add(zone);
        return this;
    }

    /** The oldest first. */
    public SnapshotBuilder addAudit(Snapshot audit) {
        audits.add(audit);
        return this;
    }

    /** For the numbers in messages. */
    public SnapshotBuilder units(UnitSystem shown) {
        system = shown;
        return this;
    }

    public Snapshot build() {
        return new BuiltSnapshot(
                id,
                subject,
                level,
                Map.copyOf(values),
                new LinkedHashMap<>(channels),
                Map.copyOf(figures),
                Collections.unmodifiableMap(new LinkedHashMap<>(offers)),
                jobs.stream().sorted(Comparator.comparing(RepairJob::date)).toList(),
                Stream.concat(actions.stream(), zones.stream().flatMap(zone -> zone.actions().stream()))
                        .toList(),
                baseline,
                billing,
                customerMeters,
                List.copyOf(documents),
                List.copyOf(zones),
                List.copyOf(audits),
                system);
    }
}
