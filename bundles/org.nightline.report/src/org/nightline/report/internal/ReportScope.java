package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.compare.Comparison;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.engine.profile.Profiles;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.model.Area;
import org.nightline.model.Element;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Decides what a report covers: one zone, one utility with its zones, or the whole of one or more projects. */
public final class ReportScope {
    private static final int MOST_NAMES = 30;

    private record Located<T extends Element>(T element, Inputs.Context context) {
        Inputs inputs(Map<String, String> overrides) {
            Inputs inputs = Inputs.of(element, context);
            return overrides.isEmpty() ? inputs : inputs.with(overrides);
        }
    }

    private final List<Inputs.Context> projects;
    private final List<Located<Utility>> utilities;
    private final List<Located<Zone>> zones;
    /** A zone, a utility, or an option or audit of one. It is empty for a report of whole projects. */
    private final Optional<Located<? extends Scope>> subject;

    private ReportScope(
            List<Inputs.Context> projects,
            List<Located<Utility>> utilities,
            List<Located<Zone>> zones,
            Optional<Located<? extends Scope>> subject) {
        this.projects = projects;
        this.utilities = utilities;
        this.zones = zones;
        this.subject = subject;
    }

    /** Returns the scope of a project, or of a zone, utility, option or audit in it. */
    public static ReportScope of(Scope selected, Inputs.Context project) {
        List<Inputs.Context> projects = List.of(project);
        Optional<Utility> utility = Outline.enclosing(selected, Utility.class);
        List<Located<Utility>> utilities =
                utility.map(one -> List.of(new Located<>(one, project))).orElseGet(() -> utilitiesOf(projects));
        return new ReportScope(
                projects,
                utilities,
                Outline.enclosing(selected, Zone.class)
                        .map(zone -> List.of(new Located<>(zone, project)))
                        .orElseGet(() -> zonesOf(utilities)),
                utility.map(any -> new Located<>(selected, project)));
    }

    /**
     * Finds a scope by name. Where nothing is named, it is the only zone, or the only utility if there are no zones, or else everything.
     *
     * @throws Refusal where a name fits nothing, or more than one zone or utility
     */
    public static ReportScope named(List<Inputs.Context> projects, Optional<String> utility, Optional<String> zone) {
        List<Located<Utility>> utilities = matching(utilitiesOf(projects), utility, Level.UTILITY);
        List<Located<Zone>> zones = matching(zonesOf(utilities), zone, Level.ZONE);
        Optional<Located<? extends Scope>> subject = Optional.empty();
        if (zone.isPresent() || utility.isEmpty() && zones.size() == 1) {
            subject = Optional.of(zones.getFirst());
        } else if (utility.isPresent() || zones.isEmpty() && utilities.size() == 1) {
            subject = Optional.of(utilities.getFirst());
        }
        return new ReportScope(projects, utilities, zones, subject);
    }

    private static List<Located<Utility>> utilitiesOf(List<Inputs.Context> projects) {
        return projects.stream()
                .flatMap(project -> project.content().project().getUtilities().stream()
                        .map(utility -> new Located<>(utility, project)))
                .toList();
    }

    private static List<Located<Zone>> zonesOf(List<Located<Utility>> utilities) {
        return utilities.stream()
                .flatMap(utility ->
                        utility.element().getZones().stream().map(zone -> new Located<>(zone, utility.context())))
                .toList();
    }

    private static <T extends Area> List<Located<T>> matching(
            List<Located<T>> all, Optional<String> name, Level level) {
        if (name.isEmpty()) {
            return all;
        }
        List<Located<T>> found = all.stream()
                .filter(each -> each.element().getName().equalsIgnoreCase(name.get()))
                .toList();
        if (found.size() == 1) {
            return found;
        }
        String names = all.stream()
                .map(each -> each.element().getName())
                .limit(MOST_NAMES)
                .collect(Collectors.joining(", "));
        throw new Refusal(
                found.isEmpty()
                        ? msg(
                                "{level, select, zone {There is no zone “{name}”. The zones are: {names}.} other {There is no utility “{name}”. The utilities are: {names}.}}",
                                level,
                                name.get(),
                                names)
                        : msg(
                                "{level, select, zone {There is more than one zone called “{name}”. The zones are: {names}.} other {There is more than one utility called “{name}”. The utilities are: {names}.}}",
                                level,
                                name.get(),
                                names));
    }

    private Catalog catalog() {
        return projects.getFirst().catalog();
    }

    private Optional<Area> area() {
        return subject.flatMap(one -> Outline.enclosing(one.element(), Area.class));
    }

    /** Returns what the report assesses: its subject, or the only utility of whole projects. */
    private Optional<Located<? extends Scope>> assessed() {
        return subject.isEmpty() && utilities.size() == 1 && !zones.isEmpty()
                ? Optional.of(utilities.getFirst())
                : subject;
    }

    /** Returns the level of what the report assesses, which is empty where that is several utilities. */
    public Optional<Level> level() {
        return assessed()
                .flatMap(one -> Outline.enclosing(one.element(), Area.class))
                .map(area -> area instanceof Zone ? Level.ZONE : Level.UTILITY);
    }

    /** Returns the copy of a firm's profile that the first of the projects holds. */
    public Optional<FirmProfile> profile() {
        return Profiles.copyIn(projects.getFirst().content());
    }

    /** Returns a utility's options that a plan reads. An option's own values outrank the overrides, or it would be no alternative. */
    private List<ProgrammeChapter.Alternative> alternatives(
            Located<? extends Scope> assessed, Map<String, String> overrides) {
        if (!(assessed.element() instanceof Utility utility)) {
            return List.of();
        }
        return catalog().planAnalysis().stream()
                .flatMap(plan -> Comparison.withOptions(utility, plan, catalog()).stream()
                        .skip(1))
                .map(option -> {
                    Map<String, String> others = new HashMap<>(overrides);
                    others.keySet().removeAll(option.getSettings().keySet());
                    return new ProgrammeChapter.Alternative(
                            option.getName(),
                            new Located<>(option, assessed.context()).inputs(others),
                            option.getSettings().keySet().stream()
                                    .<Setting<?>>flatMap(key -> catalog().setting(key).stream())
                                    .toList());
                })
                .toList();
    }

    public List<Utility> utilities() {
        return utilities.stream().map(Located::element).toList();
    }

    public String title() {
        return area().map(area -> area == subject.orElseThrow().element()
                        ? area.getName()
                        : area.getName() + ": "
                                + subject.orElseThrow().element().getName())
                .orElseGet(() -> projects.stream()
                        .map(project -> project.content().project().getName())
                        .collect(Collectors.joining(", ")));
    }

    /** Returns the element in which this report's choices are saved. A project with one utility shares that utility's. */
    public Scope holderOfChoices() {
        return area().map(Scope.class::cast).orElseGet(() -> {
            Project project = projects.getFirst().content().project();
            return project.getUtilities().size() == 1 ? project.getUtilities().getFirst() : project;
        });
    }

    /**
     * Takes a snapshot of the model at once, and returns the work of building the report, which may run on any thread.
     *
     * @param overrides settings that outrank the saved ones. They are written into the model, which must then not be saved.
     */
    public Function<Cancellation, Report> composer(ReportChoices choices, Map<String, String> overrides) {
        apply(overrides);
        var portfolio = new Portfolio(catalog().quick(zones.isEmpty() ? Level.UTILITY : Level.ZONE));
        rows().forEach(row -> portfolio.add(row.element(), row.context()));
        String title = title();
        Optional<Located<? extends Scope>> assessed = assessed();
        if (assessed.isPresent()) {
            Inputs inputs = assessed.get().inputs(overrides);
            List<ProgrammeChapter.Alternative> alternatives = alternatives(assessed.get(), overrides);
            return cancellation -> AreaReport.of(title, inputs, alternatives, portfolio, choices, cancellation);
        }
        List<Inputs> planned =
                utilities.stream().map(utility -> utility.inputs(overrides)).toList();
        UnitSystem system = projects.getFirst().system();
        return cancellation -> Reports.project(title, planned, portfolio, choices, system, cancellation);
    }

    /**
     * Takes a snapshot of the one utility in this scope, for its progress report.
     *
     * @throws Refusal where there are several utilities, unless just one of them has a programme
     */
    public ProgressReport progress(Map<String, String> overrides) {
        List<Located<Utility>> meant = utilities.size() == 1
                ? utilities
                : utilities.stream()
                        .filter(utility -> utility.element().getBaseline() != null
                                || Actions.in(utility.element()).findAny().isPresent())
                        .toList();
        if (meant.size() != 1) {
            throw new Refusal(msg(
                    "A progress report is about one utility. Choose one of: {names}.",
                    Outline.listed(utilities().stream().map(Utility::getName).toList())));
        }
        return new ProgressReport(meant.getFirst().inputs(overrides));
    }

    /** Builds the report that compares the options of the zone or utility. It is empty for whole projects. */
    public Optional<Report> comparison(Analysis analysis, Map<String, String> overrides) {
        apply(overrides);
        return area().map(area -> Reports.comparison(
                tr("Options for {subject}", area.getName()),
                Comparison.of(
                        analysis,
                        Comparison.subjects(
                                analysis,
                                Comparison.withOptions(area, analysis, catalog()),
                                side -> new Located<>(
                                                side, subject.orElseThrow().context())
                                        .inputs(overrides)),
                        inputs ->
                                Outcome.of(analysis, inputs, Cancellation.NEVER).asResult())));
    }

    /** Returns what the report ranks: its zones, or the utilities of projects that have no zones. */
    private List<? extends Located<? extends Area>> rows() {
        return subject.isEmpty() && zones.isEmpty() ? utilities : zones;
    }

    /** A utility's zones take only the settings that they inherit. A project's take all but decisions, such as a budget. */
    private void apply(Map<String, String> overrides) {
        Map<String, String> passedOn = new HashMap<>(overrides);
        passedOn.keySet()
                .removeIf(key -> level().orElse(Level.UTILITY) == Level.UTILITY
                        && catalog()
                                .setting(key)
                                .filter(setting -> subject.isEmpty()
                                        ? setting.isUndated()
                                        : setting.reach() != Setting.Reach.INHERITED)
                                .isPresent());
        rows().forEach(row -> Outline.set(row.element(), passedOn));
    }
}
