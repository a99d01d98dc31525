package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Level;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.ZoneStatus;
import org.nightline.engine.run.ResultSummary;
import org.nightline.report.document.Part;

/** Gathers what the other chapters find out about the data, and writes it as one chapter. */
final class DataQuality {
    private static final int OLD_DAYS = 60;
    private static final int MOST_NAMED = 3;

    private record Mention(String name, Message problem) {}

    private final Report report;
    private final Portfolio zones;
    private final List<Portfolio.Row> rows;
    private final boolean isWanted;
    private final Set<Finding> ofReadings = new LinkedHashSet<>();
    private final Set<Finding> ofBasis = new LinkedHashSet<>();
    private final List<Part> missingData = new ArrayList<>();
    private final List<Message> unfinished = new ArrayList<>();

    /** @param zones a portfolio that is already filled */
    DataQuality(Report report, Portfolio zones, List<Portfolio.Row> rows, ReportChoices choices) {
        this.report = report;
        this.zones = zones;
        this.rows = rows;
        isWanted = choices.has(ReportChoices.QUALITY);
        zones.latestDate().ifPresent(last -> report.fact(msg("Latest readings"), Report.inFull(last)));
    }

    static boolean isAboutData(Finding finding, List<Doubt> doubts) {
        return finding.severity() == Severity.ERROR
                || finding.input().equals(Optional.of(Finding.READINGS))
                || doubts.stream().anyMatch(doubt -> doubt.finding().equals(finding));
    }

    /**
     * Takes a result's warnings about its data, and returns the rest, which stand beside its figures. Where this chapter is left
     * out it takes none, so that no warning is lost.
     */
    List<Finding> takeWarnings(Result result) {
        Map<Boolean, List<Finding>> taken = result.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .collect(Collectors.partitioningBy(finding -> isWanted
                        && isAboutData(finding, result.doubts())
                        && !result.risks().contains(finding)));
        ofReadings.addAll(taken.get(true));
        return taken.get(false);
    }

    /** Takes the findings on what the NRW figures rest on, and returns the warnings that it could not take. */
    List<Finding> takeBasis(List<Finding> findings) {
        ofBasis.addAll(findings);
        return findings.stream()
                .filter(finding -> !isWanted && finding.severity() != Severity.INFO)
                .toList();
    }

    void unfinished(Message analysisAndReason) {
        unfinished.add(analysisAndReason);
    }

    /** Warns of readings that are much older than the report. */
    private Optional<Message> age() {
        return zones.latestDate()
                .filter(last -> ChronoUnit.DAYS.between(last, report.date()) > OLD_DAYS)
                .map(last -> msg(
                        "The readings end on {date}, which is {months} months before this report. Conditions may have changed since then.",
                        Report.inFull(last),
                        Math.round(ChronoUnit.DAYS.between(last, report.date()) / 30.44)));
    }

    /** Returns the caveats for a summary: old readings, and the new bursts, which need a crew whatever the programme says. */
    List<Message> caveats() {
        List<Message> alerts = rows.stream()
                .filter(row -> zones.status(row).kind() == ZoneStatus.Kind.NEW_BURST)
                .map(row -> msg(
                        "{zone}: {alert}.",
                        row.inputs().subject(),
                        zones.status(row).wording()))
                .toList();
        Message events = alerts.isEmpty()
                ? Message.EMPTY
                : Message.sentences(
                        msg(
                                "The latest readings show new events that need attention. {alerts}",
                                Message.sentences(alerts.subList(0, Math.min(MOST_NAMED, alerts.size())))),
                        alerts.size() > MOST_NAMED
                                ? msg(
                                        "{count, plural, one {One more zone has a new event.} other {# more zones have new events.}}",
                                        alerts.size() - MOST_NAMED)
                                : Message.EMPTY);
        return Stream.of(Message.sentences(age().orElse(Message.EMPTY), events))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Returns the note at the foot of a summary. */
    Message footnote() {
        return Message.sentences(
                zones.latestDate()
                        .map(last -> msg(
                                "A zone is a district metered area (DMA). “Today” means the latest data, whose readings end on {date}.",
                                Report.inFull(last)))
                        .orElse(Message.EMPTY),
                isWanted
                        ? msg(
                                "The chapters that follow give all the caveats, and “Data quality” gives those about the data.")
                        : Message.EMPTY);
    }

    /** Takes a table of what keeps options from being costed. */
    void missing(Table table, Message caption) {
        missingData.add(new Part.Listing(table, Part.Listing.SOME).captioned(caption));
    }

    void write(boolean listsZones) {
        if (!isWanted) {
            if (!unfinished.isEmpty()) {
                writeUnfinished(1);
            }
            return;
        }
        report.heading(msg("Data quality"), 1);
        List<Part> content = report.added(() -> {
            age().ifPresent(text -> report.paragraph(text, Part.Tone.WARNING));
            if (listsZones) {
                zones();
            }
            report.findings(List.copyOf(ofReadings));
            List<Finding> basis = ofBasis.stream()
                    .filter(finding -> !ofReadings.contains(finding))
                    .sorted(Comparator.comparing(Finding::severity).reversed())
                    .toList();
            if (!basis.isEmpty()) {
                report.heading(msg("Basis of the NRW figures"), 2);
                report.findings(basis);
            }
            if (!missingData.isEmpty()) {
                report.heading(msg("Missing data"), 2);
                report.paragraph(
                        msg("With the data below, further work could be costed and considered for the programme."),
                        Part.Tone.PLAIN);
                report.onlyInPrint(() -> report.parts.addAll(missingData));
            }
            if (!unfinished.isEmpty()) {
                writeUnfinished(2);
            }
            Coverage.add(report, rows.stream().map(Portfolio.Row::inputs).toList());
        });
        if (content.isEmpty()) {
            report.paragraph(msg("The checks of the data found nothing to report."), Part.Tone.PLAIN);
        }
    }

    private void writeUnfinished(int level) {
        report.heading(msg("Analyses that could not be completed"), level);
        unfinished.forEach(text -> report.bullet(text, true));
    }

    private void zones() {
        if (!rows.isEmpty() && rows.getFirst().inputs().level() == Level.ZONE) {
            report.paragraph(
                    msg(
                            "Zones with recent data that passes the data checks: {operable, number} of {zones, number}. Only these operable zones are ranked, and counted in the totals of the ranking.",
                            rows.stream()
                                    .filter(row -> zones.status(row).isOperable() && !zones.hasNoResult(row))
                                    .count(),
                            rows.size()),
                    Part.Tone.PLAIN);
        }
        Map<Object, List<Mention>> shared = shared();
        report.onlyInWorkbook(() -> list(this::problems));
        report.onlyInPrint(() -> {
            list(row -> problems(row).stream()
                    .filter(problem -> isFailedCheck(row, problem) || !shared.containsKey(problem.patternKey()))
                    .toList());
            shared.values().forEach(mentions -> report.bullet(once(mentions), true));
        });
    }

    /** Returns the warnings that many zones have, though perhaps with different numbers. */
    private Map<Object, List<Mention>> shared() {
        Map<Object, List<Mention>> alike = new LinkedHashMap<>();
        for (Portfolio.Row row : rows) {
            problems(row).stream()
                    .filter(problem -> !isFailedCheck(row, problem))
                    .forEach(problem -> alike.computeIfAbsent(problem.patternKey(), key -> new ArrayList<>())
                            .add(new Mention(row.inputs().subject(), problem)));
        }
        alike.values()
                .removeIf(mentions ->
                        mentions.stream().map(Mention::name).distinct().count() <= MOST_NAMED);
        return alike;
    }

    /** One zone's numbers are never passed off as those of all. */
    private static Message once(List<Mention> mentions) {
        Mention first = mentions.getFirst();
        Message wording = mentions.stream().allMatch(each -> each.problem.equals(first.problem))
                ? first.problem
                : msg(
                        "The details differ, and the workbook (.xlsx) version of this report lists them all. For {subject}: {finding}",
                        first.name,
                        first.problem);
        return wording.at(Message.joined(
                ", ", mentions.stream().map(Mention::name).distinct().toList()));
    }

    /** A failed check stays in its zone's row, since it says why the zone is left out. */
    private static boolean isFailedCheck(Portfolio.Row row, Message problem) {
        return row.summaries().values().stream()
                .flatMap(summary -> summary.doubts().stream())
                .anyMatch(doubt -> doubt.finding().wording().equals(problem));
    }

    private void list(Function<Portfolio.Row, List<Message>> problems) {
        List<Portfolio.Row> doubtful = rows.stream()
                .filter(row ->
                        !zones.status(row).isOperable() || !problems.apply(row).isEmpty())
                .sorted(Comparator.comparing(row -> zones.status(row).isOperable()))
                .toList();
        if (!doubtful.isEmpty()) {
            report.parts.add(new Part.Listing(
                    Table.of("quality", msg("Problems found in the data"), doubtful)
                            .text("name", msg("Name"), row -> row.inputs().subject())
                            .message(
                                    "status",
                                    msg("Status"),
                                    row -> zones.status(row).isOperable()
                                            ? Message.EMPTY
                                            : zones.status(row).wording())
                            .message("finding", msg("Finding"), row -> Message.sentences(problems.apply(row)))
                            .build(),
                    Part.Listing.SOME));
        }
    }

    /** Returns the failed checks of every analysis, and the first analysis's other warnings about the data. */
    private List<Message> problems(Portfolio.Row row) {
        List<ResultSummary> summaries = zones.analyses().stream()
                .map(analysis -> row.summaries().get(analysis.id()))
                .toList();
        return Stream.concat(
                        summaries.stream()
                                .flatMap(summary -> summary.doubts().stream())
                                .map(Doubt::finding),
                        summaries.stream()
                                .limit(1)
                                .flatMap(summary -> summary.findings().stream())
                                .filter(finding ->
                                        finding.severity() != Severity.INFO && isAboutData(finding, List.of())))
                .map(Finding::wording)
                .distinct()
                .toList();
    }
}
