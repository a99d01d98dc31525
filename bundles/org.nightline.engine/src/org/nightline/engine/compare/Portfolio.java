package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.NightUse;
import org.nightline.core.services.AlertSource;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.ResultSummary;
import org.nightline.model.Area;
import org.nightline.model.Zone;

/** A row of figures for each of many zones or utilities. It fills in on any thread, and can be read meanwhile. */
public final class Portfolio {
    /** @param figure one row's, for its label and unit */
    public record Heading(Analysis analysis, Figure figure) {
        public String key() {
            return analysis.id() + "." + figure.id();
        }
    }

    public record Row(String owner, Inputs inputs, Map<String, ResultSummary> summaries) {
        public Optional<Figure> figure(Heading heading) {
            return Optional.ofNullable(summaries.get(heading.analysis().id()))
                    .flatMap(summary -> summary.figure(heading.figure().id()));
        }
        /** NaN where the row has none. */
        public double amount(Heading heading) {
            return figure(heading)
                    .map(figure -> figure.amount().orElse(Double.NaN))
                    .orElse(Double.NaN);
        }
    }

    /** An alert of an analysis that is too slow to be one of the portfolio's own. */
    record SlowAlert(Row row, Analysis analysis, Alert alert) {}

    private final List<Analysis> analyses;
    private final List<Row> rows = new ArrayList<>();

    /** Every zone of the projects that the rows belong to, since any of them may hold the latest reading. */
    private final Map<ProjectContent, List<Inputs>> projects = new HashMap<>();

    private volatile Optional<LocalDate> latestDate = Optional.empty();
    private volatile Map<Row, ZoneStatus> statuses = Map.of();
    private volatile Set<Message> commonWarnings = Set.of();
    private volatile List<SlowAlert> slowAlerts = List.of();

    public Portfolio(List<Analysis> analyses) {
        this.analyses = List.copyOf(analyses);
    }
    /** Takes over at once whatever was worked out for equal inputs before. */
    public void add(Area area, Inputs.Context context) {
        Inputs inputs = Inputs.of(area, context);
        var row = new Row(
                area instanceof Zone zone
                        ? zone.getUtility().getName()
                        : context.content().project().getName(),
                inputs,
                new ConcurrentHashMap<>());
        analyses.forEach(analysis -> inputs.knownSummary(analysis)
                .ifPresent(summary -> row.summaries().put(analysis.id(), summary)));
        rows.add(row);
        if (area instanceof Zone) {
            projects.computeIfAbsent(
                    context.content(),
                    content -> Outline.zones(content.project()).stream()
                            .map(zone -> Inputs.of(zone, context))
                            .toList());
        }
    }

    /** The date of the latest reading, and not the clock's, once the portfolio is filled. */
    public Optional<LocalDate> latestDate() {
        return latestDate;
    }

    /** Returns a row's status. Every row counts as operable until the portfolio is filled. */
    public ZoneStatus status(Row row) {
        return statuses.getOrDefault(row, ZoneStatus.OPERABLE);
    }

    public List<Analysis> analyses() {
        return analyses;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }
    /** Works out what is missing on all cores, one analysis after another, from the top row down. */
    public void fill(Cancellation cancellation) {
        var next = new AtomicInteger();
        int total = analyses.size() * rows.size();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int task = next.getAndIncrement(); task < total; task = next.getAndIncrement()) {
                        cancellation.progress((double) task / total);
                        Analysis analysis = analyses.get(task / rows.size());
                        Row row = rows.get(task % rows.size());
                        if (!row.summaries().containsKey(analysis.id())) {
                            row.summaries().put(analysis.id(), row.inputs().summary(analysis, cancellation::requested));
                        }
                    }
                });
        latestDate = projects.values().stream()
                .flatMap(List::stream)
                .flatMap(zone -> {
                    cancellation.check();
                    return lastDate(zone).stream();
                })
                .max(Comparator.naturalOrder());
        Map<Row, ZoneStatus> found = new IdentityHashMap<>();
        rows.forEach(row -> found.put(
                row,
                ZoneStatus.of(
                        row.inputs(),
                        analyses.stream()
                                .map(analysis -> row.summaries().get(analysis.id()))
                                .toList(),
                        // A zone whose meter has fallen silent is stale, however fresh its pressures are.
                        row.inputs()
                                .logged()
                                .lastInflowDate(row.inputs().context().content().blocks())
                                .or(() -> lastDate(row.inputs())),
                        latestDate)));
        statuses = found;
        Map<Message, Long> counts = rows.stream()
                .flatMap(this::warnings)
                .collect(Collectors.groupingBy(message -> message, Collectors.counting()));
        counts.values().removeIf(count -> count < 2 || 2 * count <= rows.size());
        commonWarnings = Set.copyOf(counts.keySet());
        if (!analyses.isEmpty()) {
            addSlowAlerts(cancellation);
        }
    }

    /** Asks the slow analyses for their alerts, last of all and only about operable zones that have their files. */
    private void addSlowAlerts(Cancellation cancellation) {
        List<SlowAlert> all = new ArrayList<>();
        for (Row row : rows) {
            Catalog catalog = row.inputs().context().catalog();
            List<SlowAlert> own = catalog.services(AlertSource.class).stream()
                    .flatMap(source -> catalog.find(source.id()).stream())
                    .filter(analysis -> status(row).kind() == ZoneStatus.Kind.OPERABLE
                            && !analyses.contains(analysis)
                            && analysis.levels().contains(row.inputs().level())
                            && AnalysisUse.mayBeInUse(analysis, row.inputs()))
                    .flatMap(analysis -> row.inputs().summary(analysis, cancellation::requested).alerts().stream()
                            .map(alert -> new SlowAlert(row, analysis, alert)))
                    .toList();
            all.addAll(own);
            ZoneStatus.latestAlert(row.inputs(), own.stream().map(SlowAlert::alert), latestDate)
                    .ifPresent(alert -> {
                        Map<Row, ZoneStatus> found = new IdentityHashMap<>(statuses);
                        found.put(
                                row,
                                new ZoneStatus(
                                        ZoneStatus.Kind.NEW_BURST,
                                        alert,
                                        status(row).daysBehind()));
                        statuses = found;
                    });
        }
        slowAlerts = List.copyOf(all);
    }

    List<SlowAlert> slowAlerts() {
        return slowAlerts;
    }

    private static Optional<LocalDate> lastDate(Inputs zone) {
        return zone.logged().lastDate(meter -> true, zone.context().content().blocks());
    }
    /** Every figure that any row has so far. */
    public List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        for (Analysis analysis : analyses) {
            Set<String> seen = new HashSet<>();
            rows.stream()
                    .flatMap(row -> Stream.ofNullable(row.summaries().get(analysis.id())))
                    .flatMap(summary -> summary.figures().stream())
                    .filter(figure -> seen.add(figure.id()))
                    .forEach(figure -> headings.add(new Heading(analysis, figure)));
        }
        return headings;
    }

    public List<Heading> usualHeadings() {
        return headings(heading -> heading.analysis().isPortfolioColumn(heading.figure()));
    }

    /** Returns the wanted headings, together with those of the figures that must be shown beside them. */
    public List<Heading> headings(Predicate<Heading> wanted) {
        List<Heading> all = headings();
        Set<String> companions = all.stream()
                .filter(wanted)
                .flatMap(heading -> heading.figure().companions().stream()
                        .map(id -> heading.analysis().id() + "." + id))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(wanted.or(heading -> companions.contains(heading.key())))
                .toList();
    }
    /** Returns why the first analysis has no result for a row, or else its first warning. A warning that most rows share is the last choice. */
    public String remark(Row row) {
        Set<Message> common = commonWarnings;
        return warnings(row)
                .min(Comparator.comparing(common::contains))
                .map(Message::text)
                .orElse("");
    }

    private Stream<Message> warnings(Row row) {
        return analyses.stream()
                .limit(1)
                .flatMap(analysis -> Stream.ofNullable(row.summaries().get(analysis.id())))
                .flatMap(summary -> summary.findings().stream())
                .filter(finding -> finding.severity() != Severity.INFO)
                .map(Finding::wording);
    }

    /** Money in several currencies has no total, and its heading names none. */
    public static DisplayUnits units(List<Row> some, UnitSystem system) {
        return DisplayUnits.shared(
                some.stream().map(row -> row.inputs().units()).toList(), system);
    }
    /** Returns the sum over the operable rows, or NaN where the figure is not additive or is in several currencies. */
    public double total(List<Row> some, Heading heading) {
        List<Row> known = some.stream()
                .filter(row -> !Double.isNaN(row.amount(heading)) && status(row).isOperable())
                .toList();
        boolean mixed = heading.figure().unit().isMoney()
                && known.stream()
                                .map(row -> row.inputs().units().currency())
                                .distinct()
                                .count()
                        > 1;
        return !heading.figure().addsUp() || known.isEmpty() || mixed
                ? Double.NaN
                : known.stream().mapToDouble(row -> row.amount(heading)).sum();
    }
    /** Returns a table of these rows, followed by their total. */
    public Table table(List<Row> some, List<Heading> columns) {
        int last = some.size();
        Table.Builder<Integer> table = Table.of(
                        "portfolio",
                        msg("Portfolio"),
                        IntStream.rangeClosed(0, last).boxed().toList())
                .message(
                        "name",
                        msg("Name"),
                        i -> i < last
                                ? verbatim(some.get(i).inputs().subject())
                                : some.stream().allMatch(row -> status(row).isOperable())
                                        ? msg("Total")
                                        : msg("Total of operable zones"));
        if (some.stream().map(Row::owner).distinct().count() > 1) {
            table.text(
                    "owner", msg("Part of"), i -> i == last ? "" : some.get(i).owner());
        }
        if (some.stream().anyMatch(row -> status(row).kind() != ZoneStatus.Kind.OPERABLE)) {
            table.message(
                    "standing",
                    msg("Status"),
                    i -> i == last ? Message.EMPTY : status(some.get(i)).wording());
        }
        for (Heading heading : columns) {
            if (heading.figure().amount().isPresent()) {
                table.number(
                        heading.key(),
                        heading.figure().labelMessage(),
                        heading.figure().unit(),
                        i -> i == last ? total(some, heading) : some.get(i).amount(heading));
            } else {
                table.message(
                        heading.key(),
                        heading.figure().labelMessage(),
                        i -> i == last
                                ? Message.EMPTY
                                : some.get(i)
                                        .figure(heading)
                                        .map(figure -> figure.valueMessage(DisplayUnits.METRIC))
                                        .orElse(Message.EMPTY));
            }
        }
        return table.build();
    }

    public boolean hasNoResult(Row row) {
        return row.summaries().size() == analyses.size()
                && row.summaries().values().stream()
                        .allMatch(summary -> summary.figures().isEmpty());
    }
    /**
     * Returns the first of these headings by which an analysis ranks. With no night use to take off, a zone's excess is its whole night
     * flow, and would rank it by its size. Then that analysis's headline ranks, where any zone has some of it.
     */
    public Optional<Heading> rankedBy(List<Heading> headings) {
        Optional<Heading> usual = headings.stream()
                .filter(heading -> heading.analysis()
                        .rankedBy()
                        .equals(Optional.of(heading.figure().id())))
                .findFirst();
        return usual.filter(any -> lacksNightUse())
                .flatMap(ranking -> headings.stream()
                        .filter(heading -> heading.analysis() == ranking.analysis()
                                && heading.analysis().isPortfolioHeadline(heading.figure()))
                        .findFirst())
                .filter(headline -> total(rows, headline) > 0)
                .or(() -> usual);
    }

    /** Whether it is of zones, and most of those with an inflow do not say what their homes use at night. */
    private boolean lacksNightUse() {
        List<Row> logged = rows.stream()
                .filter(row -> row.inputs().logged().has(Role.INFLOW))
                .toList();
        return !projects.isEmpty()
                && 2 * logged.stream().filter(Portfolio::lacksNightUse).count() > logged.size();
    }

    static boolean lacksNightUse(Row row) {
        return NightUse.doubt(row.inputs()).isPresent();
    }

    /** Returns the rows by their status, with new bursts first, and within each status by the ranking figure, highest first. */
    public List<Row> ranked() {
        Optional<Heading> by = rankedBy(headings());
        return rows.stream()
                .sorted(Comparator.<Row, ZoneStatus.Kind>comparing(
                                row -> status(row).kind())
                        .thenComparingDouble(
                                row -> by.map(heading -> -row.amount(heading)).orElse(0.0)))
                .toList();
    }
    /** Returns a chart with a bar for each row, highest first. Rows that are not operable come last. */
    public Chart ranking(List<Row> some, Heading heading, Optional<Row> marked) {
        List<Row> sorted = some.stream()
                .filter(row -> !Double.isNaN(row.amount(heading)))
                .sorted(Comparator.<Row, Boolean>comparing(row -> !status(row).isOperable())
                        .thenComparingDouble(row -> -row.amount(heading)))
                .toList();
        Figure figure = heading.figure();
        // Many names would not fit under the bars.
        int first = sorted.size() > 20 ? 1 : 0;
        int place = IntStream.range(0, sorted.size())
                .filter(i -> marked.filter(
                                row -> row == sorted.get(i) && status(row).isOperable())
                        .isPresent())
                .findFirst()
                .orElse(-1);
        Chart.Builder chart = Chart.of(
                        "ranking",
                        msg("{figure}, highest first", figure.labelMessage()),
                        first == 1
                                ? Axis.of(msg("Rank (1 is the highest)"), Unit.COUNT)
                                : Axis.categories(
                                        Message.EMPTY,
                                        sorted.stream()
                                                .map(row ->
                                                        verbatim(row.inputs().subject()))
                                                .toList()),
                        Axis.fromZero(figure.labelMessage(), figure.unit()))
                .add(Trace.of(
                        figure.labelMessage(),
                        Trace.Style.BARS,
                        Ink.FLOW,
                        Doubles.of(sorted.size(), i -> first + i),
                        Doubles.of(
                                sorted.size(),
                                i -> status(sorted.get(i)).isOperable() && !(first == 0 && i == place)
                                        ? sorted.get(i).amount(heading)
                                        : Double.NaN)));
        if (!sorted.isEmpty() && !status(sorted.getLast()).isOperable()) {
            chart.add(Trace.of(
                    msg("Not ranked: fails a data check or has no recent data"),
                    Trace.Style.BARS,
                    Ink.BACKGROUND,
                    Doubles.of(sorted.size(), i -> first + i),
                    Doubles.of(sorted, row -> status(row).isOperable() ? Double.NaN : row.amount(heading))));
        }
        if (place >= 0) {
            Row row = sorted.get(place);
            Message label = msg(
                    "{zone}: rank {rank, number} of {count, number}",
                    row.inputs().subject(),
                    place + 1,
                    sorted.size());
            // One of hundreds of bars is too thin to be found by its colour.
            if (first == 1) {
                chart.add(Marker.atX(label, Ink.ALERT, first + place));
            } else {
                chart.add(Trace.of(
                        label,
                        Trace.Style.BARS,
                        Ink.LEAKAGE,
                        Doubles.of(sorted.size(), i -> i),
                        Doubles.of(sorted.size(), i -> i == place ? row.amount(heading) : Double.NaN)));
            }
        }
        return chart.build();
    }
}
