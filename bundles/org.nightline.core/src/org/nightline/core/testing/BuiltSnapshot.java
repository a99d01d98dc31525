package org.nightline.core.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.ChannelInfo;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.Remedies;
import org.nightline.core.RepairJob;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;

/** What a {@link SnapshotBuilder} was given. */
record BuiltSnapshot(
        String id,
        String subject,
        Level level,
        Map<String, String> values,
        Map<ChannelInfo, Series> readings,
        Map<List<String>, Figure> figures,
        Map<String, Remedies> offers,
        List<RepairJob> repairJobs,
        List<Action> actions,
        Optional<Baseline.Agreed> baseline,
        Optional<Billing> billing,
        Optional<CustomerMeters> customerMeters,
        List<Document> documents,
        List<Snapshot> zones,
        List<Snapshot> audits,
        UnitSystem system)
        implements Snapshot {
    @Override
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable(values.get(setting.key()))
                .map(text -> setting.parse(text, DisplayUnits.METRIC))
                .or(setting::defaultValue);
    }

    @Override
    public boolean entered(Setting<?> setting) {
        return values.containsKey(setting.key());
    }

    @Override
    public <T> Snapshot with(Setting<T> setting, T value) {
        var changed = new HashMap<>(values);
        changed.put(setting.key(), setting.kind().store(value));
        return new BuiltSnapshot(
                id,
                subject,
                level,
                changed,
                readings,
                figures,
                offers,
                repairJobs,
                actions,
                baseline,
                billing,
                customerMeters,
                documents,
                zones,
                audits,
                system);
    }

    @Override
    public Optional<Series> series(Role role) {
        return channels().stream()
                .filter(channel -> channel.role().equals(Optional.of(role)))
                .findFirst()
                .map(readings::get);
    }

    @Override
    public List<ChannelInfo> channels() {
        return List.copyOf(readings.keySet());
    }

    @Override
    public Optional<Series> channel(String name) {
        return channels().stream()
                .filter(channel -> channel.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .map(readings::get);
    }

    @Override
    public Optional<Figure> figure(String analysis, String figure) {
        return Optional.ofNullable(figures.get(List.of(analysis, figure)));
    }

    @Override
    public <T> Optional<T> figure(FigureKey<T> key, Cancellation cancellation) {
        return figures.entrySet().stream()
                .filter(entry ->
                        key.analysis().map(entry.getKey().getFirst()::equals).orElse(true))
                .flatMap(entry -> key.read(entry.getValue()).stream())
                .findFirst();
    }

    @Override
    public DisplayUnits units() {
        return new DisplayUnits(system, find(Common.CURRENCY).orElse(""));
    }

    @Override
    public Optional<Document> document(Document.Type type) {
        return documents.stream()
                .filter(document -> type.matches(document.name()))
                .findFirst();
    }

    @Override
    public Map<String, Remedies> remedies(Cancellation cancellation) {
        return offers;
    }
}
