package org.nightline.engine.catalog;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Document;
import org.nightline.core.Level;
import org.nightline.core.LoggerFormat;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.results.FigureKey;
import org.nightline.core.services.FigureSource;
import org.nightline.core.services.ModelExporter;
import org.nightline.core.services.Planner;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.engine.io.Documents;
import org.nightline.engine.io.Launch;

/** The analyses that are installed, and every setting that they declare. */
public final class Catalog {
    private final List<Analysis> analyses = new ArrayList<>();
    private final Map<String, Setting<?>> settings = new LinkedHashMap<>();
    private final List<Message> faults = new ArrayList<>();

    /** The analyses, which may be other services too, and what stands for their deprecated methods. */
    private final List<Object> fromAnalyses = new ArrayList<>();

    private final List<LoggerFormat> formats;
    private final Map<Class<?>, List<?>> services = new ConcurrentHashMap<>();
    private final Map<Analysis, List<Setting<?>>> ownSettings = new ConcurrentHashMap<>();
    private Supplier<List<Message>> plugInFaults = List::of;
    private Function<Class<?>, List<?>> lookup = type -> List.of();

    public Catalog(Collection<? extends Analysis> candidates, List<LoggerFormat> formats) {
        this.formats = List.copyOf(formats);
        Stream.of(
                        Common.CURRENCY,
                        Common.TIME_ZONE,
                        Common.SUSPECT_READINGS,
                        Common.FRESH_DAYS,
                        Common.STALE_DAYS,
                        ReportSettings.SECTIONS,
                        ReportSettings.WORDS)
                .forEach(setting -> settings.put(setting.key(), setting));
        // Our own come first, so that a plug-in cannot take their ids or keys.
        candidates.stream()
                .sorted(Comparator.comparing(
                        analysis -> !analysis.getClass().getName().startsWith("org.nightline.")))
                .forEach(this::admit);
        analyses.sort(Comparator.comparingInt(Analysis::order)
                .thenComparing(analysis -> Language.ENGLISH.call(analysis::title)));
    }

    /** The analyses and logger formats that are registered as services, those in the user's dropins folder too. */
    public static Catalog installed() {
        var plugIns = new Dropins();
        plugIns.dropIn(Launch.home().resolve("dropins"));
        var catalog = new Catalog(plugIns.services(Analysis.class), plugIns.services(LoggerFormat.class));
        catalog.lookup = plugIns::services;
        catalog.plugInFaults = plugIns::faults;
        return catalog;
    }
    /** The type of attached file that this is, by its name. */
    public Optional<Document.Type> documentType(Path file) {
        return analyses.stream()
                .flatMap(analysis -> analysis.documentType().stream())
                .filter(type -> type.matches(file.toString()))
                .findFirst();
    }

    /** @throws Refusal where an analysis that reads this type cannot read the file */
    public Document attachable(Path file, Document.Type type) {
        Document document = Documents.read(file);
        analyses.stream()
                .filter(analysis -> analysis.documentType().equals(Optional.of(type)))
                .forEach(analysis -> analysis.check(document));
        return document;
    }

    /** Makes a catalog of these services, without OSGi. */
    public static Catalog of(List<?> services) {
        var catalog = new Catalog(only(Analysis.class, services), only(LoggerFormat.class, services));
        catalog.lookup = type -> services;
        return catalog;
    }

    /** Returns the services of one type, such as data sources or exporters. An analysis that implements it counts. */
    public <T> List<T> services(Class<T> type) {
        return only(
                type,
                services.computeIfAbsent(
                        type,
                        key -> Stream.concat(
                                        fromAnalyses.stream(),
                                        lookup.apply(key).stream().filter(service -> !(service instanceof Analysis)))
                                .filter(key::isInstance)
                                .toList()));
    }

    private static <T> List<T> only(Class<T> type, List<?> services) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public List<LoggerFormat> formats() {
        return formats;
    }

    private void admit(Analysis analysis) {
        try {
            if (find(analysis.id()).isPresent()) {
                throw new Refusal(msg("its id ''{id}'' is taken", analysis.id()));
            }
            // Whatever is asked of it outside a run is asked once here, where a fault is caught.
            Stream.of(
                            analysis.id(),
                            analysis.title(),
                            analysis.summary(),
                            analysis.order(),
                            analysis.levels(),
                            analysis.roles(),
                            analysis.picks(),
                            analysis.documentType(),
                            analysis.tableSetting(),
                            analysis.rankedBy())
                    .forEach(Objects::requireNonNull);
            List<Setting<?>> declared = settingsOf(analysis);
            for (Setting<?> setting : declared) {
                if (!settings.getOrDefault(setting.key(), setting).kind().equals(setting.kind())) {
                    throw new Refusal(
                            msg("its setting ''{key}'' means something else in another analysis", setting.key()));
                }
            }
            List<Object> adapters = ReleasedMethods.servicesOf(analysis);
            declared.forEach(setting -> settings.putIfAbsent(setting.key(), setting));
            analyses.add(analysis);
            fromAnalyses.add(analysis);
            fromAnalyses.addAll(adapters);
        } catch (RuntimeException | LinkageError fault) {
            faults.add(msg(
                    "The analysis {name} is left out: {reason}",
                    analysis.getClass().getName(),
                    Dropins.reasonOf(fault)));
        }
    }

    public static List<Setting<?>> settingsOf(Analysis analysis) {
        return analysis.sections().stream()
                .flatMap(section -> section.settings().stream()
                        .flatMap(setting -> Stream.concat(Stream.of(setting), section.details(setting).stream())))
                .distinct()
                .toList();
    }

    public List<Analysis> analyses() {
        return Collections.unmodifiableList(analyses);
    }

    public List<Analysis> analyses(Level level) {
        return analyses.stream()
                .filter(analysis -> analysis.levels().contains(level))
                .toList();
    }

    /** Returns the analyses that read no attached file and make no plan, and so can be run for thousands of rows. */
    public List<Analysis> quick(Level level) {
        return analyses(level).stream()
                .filter(analysis -> analysis.documentType().isEmpty() && !isPlan(analysis))
                .toList();
    }

    /** Returns the quick analyses that rank their subjects, which are enough to give each subject its status. */
    public List<Analysis> ranking(Level level) {
        return quick(level).stream()
                .filter(analysis -> analysis.rankedBy().isPresent())
                .toList();
    }

    /** Returns the analysis that says what to do. Where several do, it is the first in order. */
    public Optional<Analysis> planAnalysis() {
        return analyses.stream().filter(this::isPlan).findFirst();
    }

    /** Returns whether an analysis shows a plan, which any inherited setting may change. */
    public boolean isPlan(Analysis analysis) {
        return planner(analysis).isPresent();
    }

    public Optional<Planner> planner(Analysis analysis) {
        return serviceOf(analysis, Planner.class, Planner::id);
    }

    public Optional<ModelExporter> exporter(Analysis analysis) {
        return serviceOf(analysis, ModelExporter.class, ModelExporter::id);
    }

    private <T> Optional<T> serviceOf(Analysis analysis, Class<T> type, Function<T, String> id) {
        return services(type).stream()
                .filter(service -> analysis.id().equals(id.apply(service)))
                .findFirst();
    }

    /** Returns the sources of remedies in the order of their analyses, and then those that have no analysis. */
    public List<RemedySource> remedySources() {
        return services(RemedySource.class).stream()
                .sorted(Comparator.comparingInt((RemedySource source) ->
                                find(source.id()).map(analyses::indexOf).orElse(analyses.size()))
                        .thenComparing(RemedySource::id))
                .toList();
    }

    /** Returns the analysis that a key names, or else the one that publishes its figure. */
    public Optional<Analysis> sourceOf(FigureKey<?> key) {
        return key.analysis()
                .or(() -> services(FigureSource.class).stream()
                        .filter(source -> source.publishedFigures().stream().anyMatch(key::isLike))
                        .map(FigureSource::id)
                        .findFirst())
                .flatMap(this::find);
    }

    /** The settings that no other analysis reads, but for the plan, which shows others' prices too. */
    public List<Setting<?>> settingsOnlyOf(Analysis analysis) {
        return ownSettings.computeIfAbsent(analysis, key -> {
            Set<String> others = analyses.stream()
                    .filter(other -> other != analysis && !isPlan(other))
                    .flatMap(other -> settingsOf(other).stream())
                    .map(Setting::key)
                    .collect(Collectors.toSet());
            return settingsOf(analysis).stream()
                    .filter(setting -> !others.contains(setting.key()))
                    .toList();
        });
    }

    public Optional<Analysis> find(String id) {
        return analyses.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
    }

    public Collection<Setting<?>> settings() {
        return Collections.unmodifiableCollection(settings.values());
    }

    public Optional<Setting<?>> setting(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    /** Why any plug-in was left out. */
    public List<String> faults() {
        return faultMessages().stream().map(Message::text).toList();
    }

    public List<Message> faultMessages() {
        return Stream.concat(faults.stream(), plugInFaults.get().stream()).toList();
    }

    /** Returns whether an analysis was added by a team, rather than shipped with Nightline. */
    public static boolean isPlugIn(Analysis analysis) {
        return !analysis.getClass().getName().startsWith("org.nightline.");
    }
}
