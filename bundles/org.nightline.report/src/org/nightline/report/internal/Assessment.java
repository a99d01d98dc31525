package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.assessment.Forecast;
import org.nightline.core.assessment.LossSource;
import org.nightline.core.assessment.LossSource.Topic;
import org.nightline.core.assessment.NonRevenueWater;
import org.nightline.core.assessment.Programme;
import org.nightline.core.assessment.ProgrammeSource;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.engine.run.Recommendations;

/** What the installed analyses say of the losses of a zone or utility, and of the programme to reduce them. */
record Assessment(Inputs subject, List<Source> sources, Programme programme) {
    /** An analysis that has written some of the chapters on losses. */
    record Source(Analysis analysis, Result result, LossSource.Contribution contribution) {}

    static Assessment of(Inputs subject, Cancellation cancellation) {
        List<Source> sources = new ArrayList<>();
        for (Analysis analysis : subject.context().catalog().analyses(subject.level())) {
            if (analysis instanceof LossSource source
                    && subject.outcome(analysis, cancellation) instanceof Outcome.Done(Result result)) {
                sources.add(new Source(analysis, result, source.assess(subject, result, cancellation)));
            }
        }
        sources.removeIf(source -> source.contribution.equals(LossSource.Contribution.NONE));
        return new Assessment(subject, sources, programmeOf(subject, cancellation));
    }

    static Optional<ProgrammeSource> planner(Catalog catalog) {
        return catalog.planAnalysis()
                .flatMap(catalog::planner)
                .filter(ProgrammeSource.class::isInstance)
                .map(ProgrammeSource.class::cast);
    }

    private static Programme programmeOf(Inputs subject, Cancellation cancellation) {
        Catalog catalog = subject.context().catalog();
        Optional<Programme> whole;
        try {
            whole = planner(catalog).flatMap(source -> source.programme(subject, cancellation));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException refusalOrFault) {
            // The advice that is asked for below then gives the reason.
            whole = Optional.empty();
        }
        return whole.orElseGet(() -> Programme.of(Recommendations.of(subject, cancellation)
                .orElse(new Recommendation(
                        catalog.planAnalysis().isEmpty()
                                ? msg("This report does not include a programme of work.")
                                : msg(
                                        "No programme can be recommended yet, because that needs the logged inflow of at least one zone."),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()))));
    }

    /** Returns the source whose NRW the report goes by: the audit if there is one, and otherwise the bills. */
    Optional<Source> leadingSource() {
        return sources.stream()
                .filter(source -> source.contribution.nonRevenueWater().isPresent())
                .min(Comparator.comparing(source ->
                        source.contribution.nonRevenueWater().orElseThrow().source()));
    }

    Optional<NonRevenueWater> nonRevenueWater() {
        return leadingSource().flatMap(source -> source.contribution.nonRevenueWater());
    }

    Optional<NonRevenueWater.After> after(Forecast forecast) {
        return nonRevenueWater().flatMap(today -> today.after(forecast.savings()));
    }

    Optional<NonRevenueWater.After> after() {
        return after(programme.forecast());
    }

    /** Returns NRW after a programme for the cell of a table, which is blank where it is not known. */
    Message cellAfter(Forecast forecast) {
        return after(forecast)
                .map(after -> subject.units().bareQuantity(after.likely(), after.unit()))
                .orElse(Message.EMPTY);
    }

    Message headingAfter() {
        return msg("NRW after the programme ({unit})", subject.units().symbolMessage(Unit.DAILY_VOLUME));
    }

    /** Returns the passage on a topic, unless the section of its analysis is left out. */
    Optional<Passage> passage(Topic topic, ReportChoices choices) {
        return (topic == Topic.BALANCE ? leadingSource().stream() : sources.stream())
                .filter(source -> choices.has(source.analysis.id()))
                .flatMap(source ->
                        Stream.ofNullable(source.contribution.passages().get(topic)))
                .findFirst();
    }

    boolean isWrittenBy(Analysis analysis) {
        return sources.stream().anyMatch(source -> source.analysis == analysis);
    }

    /** Returns the warnings about the NRW that the report goes by, and any that the reconciliation gives. */
    List<Message> warnings() {
        return Stream.concat(
                        nonRevenueWater().stream().flatMap(today -> today.caveats().stream()),
                        sources.stream()
                                .flatMap(source -> source.result.findings().stream()
                                        .filter(finding ->
                                                finding.severity() != Severity.INFO && isInPassage(source, finding)))
                                .map(Finding::wording))
                .distinct()
                .toList();
    }

    static boolean isInPassage(Source source, Finding finding) {
        return source.contribution.passages().values().stream()
                .anyMatch(passage -> passage.paragraphMessages().contains(finding.wording()));
    }
}
