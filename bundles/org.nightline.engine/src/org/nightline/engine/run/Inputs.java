package org.nightline.engine.run;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nightline.core.Action;
import org.nightline.core.Analysis;
import org.nightline.core.Baseline;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.ChannelInfo;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.RepairJob;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Mapped;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Finding;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.billing.ZoneBilling;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;
import org.nightline.engine.map.MapPlace;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Audit;
import org.nightline.model.Campaign;
import org.nightline.model.Element;
import org.nightline.model.Option;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * A {@link Snapshot} of part of a project. Take it on the thread that edits the model; then any thread may read it.
 * Equal inputs give equal results.
 *
 * @param asking the analyses that wait for this one's figure, so that two cannot ask each other for ever
 */
public record Inputs(
        String id,
        String subject,
        Level level,
        Layers layers,
        ZoneReadings logged,
        ZoneBilling billed,
        ProgrammeRecords programme,
        MapPlace place,
        List<Inputs> parts,
        List<Year> years,
        Context context,
        Set<String> asking)
        implements Snapshot, Mapped {
    public record Context(ProjectContent content, Catalog catalog, UnitSystem system, ProjectDate date) {
        public Context(ProjectContent content, Catalog catalog, UnitSystem system) {
            this(content, catalog, system, ProjectDate.of(content));
        }
    }

    public record Year(String id, String name, Layers layers) {}

    /** @param element a utility, zone, option or audit; or a campaign, for its zone with that campaign alone */
    public static Inputs of(Element element, Context context) {
        return switch (element) {
            case Option option -> of(option.getArea(), context).with(option);
            case Audit audit -> of(audit.getUtility(), context).with(Layers.of(audit));
            case Campaign campaign -> of(campaign.getZone(), ZoneReadings.of(campaign), context);
            case Zone zone -> of(zone, ZoneReadings.of(zone), context);
            case Utility utility ->
                new Inputs(
                        utility.getId(),
                        utility.getName(),
                        Level.UTILITY,
                        Layers.of(utility),
                        ZoneReadings.NOTHING,
                        ZoneBilling.of(utility),
                        ProgrammeRecords.of(utility),
                        MapPlace.of(utility),
                        utility.getZones().stream()
                                .map(zone -> of(zone, context))
                                .toList(),
                        utility.getAudits().stream()
                                .sorted(Comparator.comparing(Audit::getName))
                                .map(audit -> new Year(audit.getId(), audit.getName(), Layers.of(audit)))
                                .toList(),
                        context,
                        Set.of());
            default -> throw new IllegalArgumentException("Not a subject: " + element.getName());
        };
    }

    /** The zone with these of its readings. */
    public static Inputs of(Zone zone, ZoneReadings readings, Context context) {
        Layers layers = Layers.of(zone);

        return new Inputs(
                zone.getId(),
                zone.getName(),
                Level.ZONE,
                layers,
                readings.under(layers),
                ZoneBilling.of(zone),
                ProgrammeRecords.of(zone, context.catalog()),
                MapPlace.of(zone),
                List.of(),
                List.of(),
                context,
                Set.of());
    }

    /** A utility's zones inherit from its option as they do from the utility. */
    private Inputs with(Option option) {
        Layers own = Layers.of(option);
        var inherited = new Layers.Layer(
                Origin.OPTION,
                ResultKeys.inherited(context.catalog(), option.getSettings().map()));
        List<Inputs> zones = inherited.values().isEmpty()
                ? parts
                : parts.stream()
                        .map(part -> part.with(part.layers.below(inherited)))
                        .toList();
        return new Inputs(
                id, subject, level, own, logged.under(own), billed, programme, place, zones, years, context, asking);
    }

    private Inputs with(Layers other) {
        return new Inputs(
                id,
                subject,
                level,
                other,
                logged.under(other),
                billed,
                programme,
                place,
                parts,
                years,
                context,
                asking);
    }

    /** With values, as stored text by key, that outrank all others. A utility's zones take those that they inherit. */
    public Inputs with(Map<String, String> values) {
        Map<String, String> inherited = ResultKeys.inherited(context.catalog(), values);
        Layers over = layers.under(new Layers.Layer(Origin.OVERRIDE, values));
        return new Inputs(
                id,
                subject,
                level,
                over,
                logged.under(over),
                billed,
                programme,
                place,
                inherited.isEmpty()
                        ? parts
                        : parts.stream().map(part -> part.with(inherited)).toList(),
                years,
                context,
                asking);
    }

    @Override
    public <T> Inputs with(Setting<T> setting, T value) {
        return with(Map.of(setting.key(), setting.kind().store(value)));
    }

    @Override
    public <T> Optional<T> find(Setting<T> setting) {
        Optional<Layers.Found> found = layers.entered(setting);
        return found.isEmpty()
                ? setting.defaultValue()
                : Optional.of(setting.parse(found.get().text(), DisplayUnits.METRIC));
    }

    @Override
    public boolean entered(Setting<?> setting) {
        return layers.entered(setting).isPresent();
    }

    @Override
    public Optional<Series> series(Role role) {
        return joined(role).series();
    }

    ZoneReadings.Joined joined(Role role) {
        return cache().series(logged, role);
    }

    @Override
    public int inletMeters() {
        return logged.inletMeters();
    }

    @Override
    public List<ChannelInfo> channels() {
        return logged.channels();
    }

    @Override
    public Optional<Series> channel(String name) {
        return joined(name).series();
    }

    @Override
    public List<String> formerNames(String channel) {
        return logged.formerNames(channel);
    }

    ZoneReadings.Joined joined(String name) {
        return cache().series(logged, name);
    }

    @Override
    public Optional<Figure> figure(String analysis, String figure) {
        return context.catalog().find(analysis).flatMap(other -> figure(other, figure, Cancellation.NEVER));
    }

    @Override
    public <T> Optional<T> figure(FigureKey<T> key, Cancellation cancellation) {
        // The other analysis may be cancelled, but its progress is not the caller's.
        return context.catalog()
                .sourceOf(key)
                .flatMap(other -> figure(other, key.id(), cancellation::requested))
                .flatMap(key::read);
    }

    @Override
    public boolean isInDoubt(FigureKey<?> key, Cancellation cancellation) {
        return context.catalog()
                .sourceOf(key)
                .flatMap(other -> summaryUnlessWaiting(other, cancellation::requested))
                .filter(summary -> !summary.doubts().isEmpty())
                .isPresent();
    }

    private Optional<Figure> figure(Analysis analysis, String figure, Cancellation cancellation) {
        return summaryUnlessWaiting(analysis, cancellation).flatMap(summary -> summary.figure(figure));
    }

    private Optional<ResultSummary> summaryUnlessWaiting(Analysis analysis, Cancellation cancellation) {
        Set<String> waiting = new HashSet<>(asking);
        if (!analysis.levels().contains(level) || !waiting.add(analysis.id())) {
            return Optional.empty();
        }
        var asked = new Inputs(
                id,
                subject,
                level,
                layers,
                logged,
                billed,
                programme,
                place,
                parts,
                years,
                context,
                Set.copyOf(waiting));
        return Optional.of(asked.summary(analysis, cancellation));
    }

    private ProjectCache cache() {
        return ProjectCache.of(context.content());
    }

    /** The whole outcome of an analysis. The last few are kept, for the parts that show the same result. */
    public Outcome outcome(Analysis analysis, Cancellation cancellation) {
        return knownOutcome(analysis).orElseGet(() -> {
            Outcome outcome = Outcome.of(analysis, this, cancellation);
            cache().outcomes.put(List.of(analysis, this), new SoftReference<>(outcome));
            return outcome;
        });
    }

    public Optional<Outcome> knownOutcome(Analysis analysis) {
        return cache().outcomes.find(List.of(analysis, this)).map(SoftReference::get);
    }

    /** The figures of an analysis, worked out once for equal inputs. */
    public ResultSummary summary(Analysis analysis, Cancellation cancellation) {
        return cache().summaries
                .get(
                        ResultKeys.of(this, analysis.id()),
                        () -> ResultSummary.of(
                                Outcome.of(analysis, this, cancellation).asResult()));
    }

    public Optional<ResultSummary> knownSummary(Analysis analysis) {
        return cache().summaries.find(ResultKeys.of(this, analysis.id()));
    }

    @Override
    public Map<String, Remedies> remedies(Cancellation cancellation) {
        return level == Level.ZONE
                ? cache().remedies
                        .get(ResultKeys.of(this, "#remedies"), () -> RemedyCollector.collect(this, cancellation))
                : Map.of();
    }

    /** Returns the remedies of a zone if they have been worked out, and otherwise none. */
    Map<String, Remedies> knownRemedies() {
        return cache().remedies.find(ResultKeys.of(this, "#remedies")).orElse(Map.of());
    }

    /** What was left out of an analysis's readings, which may be why it has no result. */
    List<Finding> omissions(Analysis analysis) {
        try {
            return analysis.roles().stream()
                    .flatMap(role -> cache().series(logged, role).remarks().findings().stream())
                    .toList();
        } catch (Refusal unreadable) {
            return List.of();
        }
    }

    @Override
    public List<Snapshot> audits() {
        return years.stream()
                .<Snapshot>map(year -> new Inputs(
                        year.id(),
                        year.name(),
                        level,
                        year.layers(),
                        logged,
                        billed,
                        programme,
                        place,
                        parts,
                        List.of(),
                        context,
                        asking))
                .toList();
    }

    @Override
    public Optional<Document> document(Document.Type type) {
        return logged.attached().stream()
                .filter(file -> type.matches(file.name()))
                .findFirst()
                .map(file ->
                        new Document(file.name(), context.content().blocks().block(file.key())));
    }

    @Override
    public Set<String> remedyIds(String source) {
        return context.catalog().remedySources().stream()
                .filter(each -> each.id().equals(source))
                .flatMap(each -> each.titles().keySet().stream())
                .collect(Collectors.toSet());
    }

    @Override
    public boolean hasPage(String analysis) {
        return context.catalog()
                .find(analysis)
                .filter(found -> found.levels().contains(level))
                .isPresent();
    }

    @Override
    public Optional<LocalDate> lastInflowDate() {
        return logged.lastInflowDate(context.content().blocks());
    }

    @Override
    public Optional<LocalDate> projectDate() {
        return context.date().get();
    }

    @Override
    public List<RepairJob> repairJobs() {
        return place.records().withBursts(logged.jobs(), place.zone(), context.content());
    }

    @Override
    public UtilityMap map() {
        return place.records().open(context.content());
    }

    @Override
    public String mapKey() {
        return place.zone();
    }

    @Override
    public <T> T fromReadings(Function<Snapshot, T> calculation) {
        return cache().calculated(logged, calculation, () -> calculation.apply(this));
    }

    @Override
    public List<Action> actions() {
        return level == Level.ZONE
                ? programme.actions()
                : parts.stream().flatMap(part -> part.actions().stream()).toList();
    }

    @Override
    public Optional<Baseline.Agreed> baseline() {
        return programme.baseline();
    }

    @Override
    public Optional<Billing> billing() {
        return billed.parts().isEmpty() ? Optional.empty() : Optional.of(cache().billing(billed));
    }

    @Override
    public Optional<CustomerMeters> customerMeters() {
        return billed.meters().open(context.content().blocks());
    }

    @Override
    public <T> T fromBilling(BiFunction<Snapshot, Cancellation, T> calculation, Cancellation cancellation) {
        return cache().calculated(
                        ZoneReadings.NOTHING,
                        List.of(billed, calculation),
                        () -> calculation.apply(this, cancellation));
    }

    @Override
    public List<Snapshot> zones() {
        return List.copyOf(parts);
    }

    @Override
    public DisplayUnits units() {
        return new DisplayUnits(context.system(), find(Common.CURRENCY).orElse(""));
    }
}
