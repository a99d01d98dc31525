package org.nightline.engine.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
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
import org.nightline.core.map.Mapped;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Result;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.channels.ZoneReadings;

/** Passes inputs to an analysis, and notes the remarks on every series that it reads, declared or not. */
record ObservedSnapshot(Inputs inputs, Set<Result> remarks) implements Snapshot, Mapped {
    private Optional<Series> noted(ZoneReadings.Joined joined) {
        remarks.add(joined.remarks());
        return joined.series();
    }

    @Override
    public Optional<Series> series(Role role) {
        return noted(inputs.joined(role));
    }

    @Override
    public Optional<Series> channel(String name) {
        return noted(inputs.joined(name));
    }

    @Override
    public <T> Snapshot with(Setting<T> setting, T value) {
        return new ObservedSnapshot(inputs.with(setting, value), remarks);
    }

    @Override
    public String id() {
        return inputs.id();
    }

    @Override
    public String subject() {
        return inputs.subject();
    }

    @Override
    public Level level() {
        return inputs.level();
    }

    @Override
    public <T> Optional<T> find(Setting<T> setting) {
        return inputs.find(setting);
    }

    @Override
    public boolean entered(Setting<?> setting) {
        return inputs.entered(setting);
    }

    @Override
    public int inletMeters() {
        return inputs.inletMeters();
    }

    @Override
    public List<ChannelInfo> channels() {
        return inputs.channels();
    }

    @Override
    public Optional<Figure> figure(String analysis, String figure) {
        return inputs.figure(analysis, figure);
    }

    @Override
    public <T> Optional<T> figure(FigureKey<T> key, Cancellation cancellation) {
        return inputs.figure(key, cancellation);
    }

    @Override
    public List<RepairJob> repairJobs() {
        return inputs.repairJobs();
    }

    @Override
    public <T> T fromReadings(Function<Snapshot, T> calculation) {
        return inputs.fromReadings(calculation);
    }

    @Override
    public List<Action> actions() {
        return inputs.actions();
    }

    @Override
    public Optional<Baseline.Agreed> baseline() {
        return inputs.baseline();
    }

    @Override
    public Optional<Billing> billing() {
        return inputs.billing();
    }

    @Override
    public Optional<CustomerMeters> customerMeters() {
        return inputs.customerMeters();
    }

    @Override
    public <T> T fromBilling(BiFunction<Snapshot, Cancellation, T> calculation, Cancellation cancellation) {
        return inputs.fromBilling(calculation, cancellation);
    }

    @Override
    public List<Snapshot> zones() {
        return inputs.zones();
    }

    @Override
    public DisplayUnits units() {
        return inputs.units();
    }

    @Override
    public List<Snapshot> audits() {
        return inputs.audits();
    }

    @Override
    public Optional<Document> document(Document.Type type) {
        return inputs.document(type);
    }

    @Override
    public Map<String, Remedies> remedies(Cancellation cancellation) {
        return inputs.remedies(cancellation);
    }

    @Override
    public Set<String> remedyIds(String source) {
        return inputs.remedyIds(source);
    }

    @Override
    public boolean hasPage(String analysis) {
        return inputs.hasPage(analysis);
    }

    @Override
    public Optional<LocalDate> lastInflowDate() {
        return inputs.lastInflowDate();
    }

    @Override
    public Optional<LocalDate> projectDate() {
        return inputs.projectDate();
    }

    @Override
    public UtilityMap map() {
        return inputs.map();
    }

    @Override
    public String mapKey() {
        return inputs.mapKey();
    }
}
