package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.assessment.Forecast;
import org.nightline.core.assessment.Programme;
import org.nightline.core.assessment.Saving;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plan.choice.Part;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;

/** Presents a plan as a recommendation: the programme, followed by the evidence for each action. */
final class PlanPages {
    /** The number of actions that fit in a report's summary. */
    private static final int FIRST_PAGE_ACTIONS = 5;

    private static final int MOST_EVIDENCE = 12;
    private static final int MOST_ALTERNATIVES = 14;

    private final Plan plan;
    private final DisplayUnits units;
    private final ActionNotes notes;
    private final PlanLimits limits;
    private final PlanWords words;
    private final PlanWarnings warnings;
    private final List<PlanWarnings.Shared> ofSeveralZones;
    private final boolean alone;
    private final PrintedTables tables;

    PlanPages(Plan plan, Snapshot input) {
        this.plan = plan;
        units = input.units();
        notes = new ActionNotes(plan, units);
        limits = new PlanLimits(plan, input);
        words = new PlanWords(plan, units);
        warnings = new PlanWarnings(plan, input);
        ofSeveralZones = warnings.caveats().stream()
                .filter(shared -> shared.zones().size() > 1)
                .toList();
        alone = input.level() == Level.ZONE;
        tables = new PrintedTables(plan, units, alone);
    }

    Recommendation recommendation(Cancellation cancellation) {
        List<Recommendation.Passage> summary = new ArrayList<>();
        List<Recommendation.Passage> evidence = new ArrayList<>();
        if (!plan.actions.isEmpty()) {
            summary.add(whatToDo());
            summary.add(howSure());
        }
        // Once, since it plans again without what was forced.
        List<Message> decisions = decisions().toList();
        var budget = new BudgetWords(plan, words);
        List<Message> changes = Stream.of(
                        plan.actions.isEmpty() ? bounds() : Stream.<Message>empty(),
                        decisions.stream(),
                        paragraph(Stream.of(words.price(), budget.unfunded(), budget.moreMoney())
                                .flatMap(Optional::stream)),
                        alone ? lacks() : words.leftOut().stream())
                .flatMap(Function.identity())
                .toList();
        if (!changes.isEmpty()) {
            summary.add(Recommendation.Passage.of(msg("What could change the recommendation"), changes));
        }
        if (!alone) {
            effectOfBudget(cancellation).ifPresent(summary::add);
            commonCautions().ifPresent(evidence::add);
        }
        plan.actions.stream().limit(MOST_EVIDENCE).forEach(action -> evidence.addAll(evidence(action)));
        if (plan.actions.size() > MOST_EVIDENCE) {
            evidence.add(Recommendation.Passage.of(
                    msg("Other actions"),
                    List.of(msg(
                            "{count, plural, one {The evidence for the remaining action is in the report for its zone.} other {The evidence for the remaining # actions is in the reports for their zones.}}",
                            plan.actions.size() - MOST_EVIDENCE))));
        }
        if ((alone || plan.actions.isEmpty()) && plan.candidates().size() > plan.actions.size()) {
            summary.add(new Recommendation.Passage(
                    plan.candidates().size() > MOST_ALTERNATIVES
                            ? msg("Best alternatives considered")
                            : msg("Alternatives considered"),
                    List.of(),
                    List.of(),
                    List.of(tables.options(
                            msg("Alternatives, by net present value (NPV)"),
                            plan.candidates().stream()
                                    .sorted(Comparator.comparingDouble(
                                            option -> -option.value().likely()))
                                    .limit(MOST_ALTERNATIVES)
                                    .toList())),
                    List.of()));
        }

        List<Message> caveats = plan.actions.isEmpty()
                ? Stream.concat(bounds(), alone ? lacks() : words.leftOut().stream())
                        .toList()
                : Stream.of(
                                Stream.of(words.range()),
                                bounds(),
                                paragraph(risks(true)),
                                warnings.caveats(1, true).stream(),
                                decisions.stream())
                        .flatMap(Function.identity())
                        .toList();
        return new Recommendation(words.headline(), caveats, figures(), summary, evidence, dangers(), plainCaveats());
    }

    private List<Message> plainCaveats() {
        return Stream.concat(
                        plan.actions.isEmpty() || words.unsure().isPresent()
                                ? Stream.empty()
                                : Stream.of(words.range()),
                        limits.approved().filter(any -> !limits.isOverspent()).stream())
                .toList();
    }

    private static Stream<Message> paragraph(Stream<Message> sentences) {
        return Stream.of(Message.sentences(sentences.toList())).filter(text -> !text.isEmpty());
    }

    private List<Figure> figures() {
        return new PlanFigures(plan, units)
                .all().stream()
                        .filter(figure -> figure.isHeadline()
                                && !plan.actions.isEmpty()
                                && !figure.id().equals("actions"))
                        .map(figure ->
                                alone && figure.id().equals("capitalCost") ? figure.caveat(Message.EMPTY) : figure)
                        .toList();
    }

    Programme programme(Cancellation cancellation) {
        boolean listsActions = !alone && !plan.actions.isEmpty();
        return new Programme(
                recommendation(cancellation),
                forecast(),
                listsActions ? Optional.of(firstActions()) : Optional.empty(),
                caveatsForSummary(),
                Optional.of(plan)
                        .filter(any -> !alone && !(plan.actions.isEmpty() && plan.approved.isEmpty()))
                        .map(any -> new Outlook(plan).passage()),
                Optional.of(tables.missingData()).filter(table -> !alone && table.rows() > 0));
    }

    private Table firstActions() {
        return tables.options(
                plan.actions.size() > FIRST_PAGE_ACTIONS
                        ? msg("The first {shown} of the {count} actions", FIRST_PAGE_ACTIONS, plan.actions.size())
                        : Message.EMPTY,
                plan.actions.stream().limit(FIRST_PAGE_ACTIONS).toList());
    }

    Forecast forecast() {
        List<PlanOption> all =
                Stream.concat(plan.approved.stream(), plan.actions.stream()).toList();
        int year = Totals.of(all).year();
        Map<String, Saving> savings = new HashMap<>();
        all.stream().collect(Collectors.groupingBy(PlanOption::zoneId)).forEach((zone, actions) -> {
            PlanOption.Estimate saving = Totals.savingIn(year, actions);
            savings.put(zone, new Saving(saving.low(), saving.likely(), saving.high()));
        });
        return new Forecast(figures(), new Outlook(plan).forecast(), savings, !plan.approved.isEmpty());
    }

    /** Returns the range of the estimates and what bears most on them. A valve's saving never stands without its lowest pressure. */
    private List<Message> caveatsForSummary() {
        return plan.actions.isEmpty()
                ? Stream.concat(bounds(), alone ? lacks() : words.leftOut().stream())
                        .toList()
                : Stream.of(
                                Stream.of(words.range()),
                                paragraph(risks(false).limit(FIRST_PAGE_ACTIONS)),
                                words.leftOut().filter(any -> !alone).stream(),
                                limits.topDown().stream(),
                                paragraph(warnings.caveats(1, true).stream()))
                        .flatMap(Function.identity())
                        .toList();
    }

    private List<Message> dangers() {
        return plan.actions.stream()
                .flatMap(action -> action.parts().stream()
                        .map(part -> part.remedy().risk())
                        .filter(risk -> !risk.isEmpty())
                        .map(risk -> alone ? risk : risk.at(action.zone())))
                .distinct()
                .toList();
    }

    /** Returns what has taken leakage, money or options from the plan. */
    private Stream<Message> bounds() {
        return Stream.concat(limits.topDown().stream(), limits.approved().stream());
    }

    private Recommendation.Passage howSure() {
        List<Message> text = new ArrayList<>(List.of(words.range()));
        limits.topDown().ifPresent(text::add);
        words.shortfall().ifPresent(text::add);
        if (!words.assumptions().isEmpty()) {
            text.add(msg("Assumptions: {assumptions}", Message.sentences(words.assumptions())));
        }
        if (alone) {
            Stream.of(ActionNotes.conditions(plan.actions.getFirst()), notes.departures(plan.actions.getFirst()))
                    .filter(note -> !note.isEmpty())
                    .forEach(text::add);
            text.addAll(warnings.caveats(5, false));
        } else {
            risks(true).forEach(text::add);
            List<Message> caveats = warnings.caveats(3, true);
            if (!caveats.isEmpty()) {
                text.add(Message.sentences(caveats));
            }
        }
        return Recommendation.Passage.of(msg("Confidence in the estimates"), text);
    }

    private Recommendation.Passage whatToDo() {
        List<Message> text = new ArrayList<>(paragraph(Stream.of(words.gap(), limits.approved(), limits.method())
                        .flatMap(Optional::stream))
                .toList());
        if (alone) {
            List<Part> parts = plan.actions.getFirst().parts();
            text.addAll(0, parts.stream().map(part -> step(part, parts)).toList());
            text.add(
                    msg(
                            "This is the best option for the zone on its own. If the budget is limited, the utility's plan compares it with the options in other zones."));
        }
        return new Recommendation.Passage(
                msg("Recommended work"),
                text,
                List.of(),
                alone
                        ? List.of()
                        : List.of(tables.options(
                                plan.budgets.years() > 1
                                        ? msg("Actions, in order of year and value for money")
                                        : msg("Actions, in order of value for money"),
                                plan.actions)),
                List.of());
    }

    private Message step(Part part, List<Part> parts) {
        Message title = part.remedy().titleMessage();
        Message cost = words.money(part.remedy().capitalCost().orElseThrow());
        return Message.sentences(
                parts.size() == 1
                        ? msg("{remedy}, at a cost of {cost}.", title, cost)
                        : msg("Step {number}: {remedy}, at a cost of {cost}.", parts.indexOf(part) + 1, title, cost),
                part.remedy().noteMessage(),
                notes.changedSaving(plan.actions.getFirst(), part));
    }

    /**
     * Returns the conditions of the actions, and the notes of the first remedies that save a share, so that a valve's
     * saving is never shown without its lowest pressure.
     *
     * @param isInFull false for a summary, which gives the dangers itself and has no room for a departure from a zone's own best option
     */
    private Stream<Message> risks(boolean isInFull) {
        Map<Message, List<PlanOption>> byNote = new LinkedHashMap<>();
        for (int row = 0; row < plan.actions.size(); row++) {
            PlanOption action = plan.actions.get(row);
            Stream<Message> ofShares = row < FIRST_PAGE_ACTIONS
                    ? action.parts().stream()
                            .map(Part::remedy)
                            .filter(remedy -> remedy.isShare()
                                    && (isInFull || remedy.risk().isEmpty()))
                            .map(Remedy::noteMessage)
                    : Stream.empty();
            Stream.concat(
                            Stream.of(ActionNotes.conditions(action), isInFull ? departure(action) : Message.EMPTY),
                            ofShares)
                    .filter(note -> !note.isEmpty())
                    .forEach(note -> byNote.computeIfAbsent(note, key -> new ArrayList<>())
                            .add(action));
        }
        return byNote.entrySet().stream()
                .map(note -> alone
                        ? note.getKey()
                        : msg("{zones}: {text}", PlanWords.list(PlanWords.zonesOf(note.getValue())), note.getKey()));
    }

    private Message departure(PlanOption action) {
        Message why = notes.departures(action);
        return alone || why.isEmpty()
                ? why
                : msg("The plan's option is not the one recommended for the zone alone. The evidence says why.");
    }

    /** Returns the decisions and settings whose effect a reader would not expect. */
    private Stream<Message> decisions() {
        return Stream.concat(
                warnings.forced().stream(),
                Stream.concat(plan.decisions.strays(plan).stream(), warnings.overridden().stream())
                        .filter(finding -> finding.severity() != Severity.INFO)
                        .map(Finding::wording)
                        .limit(3));
    }

    private Stream<Message> lacks() {
        return plan.lacks().stream()
                .limit(3)
                .map(lack -> Double.isNaN(lack.atStake())
                        ? lack.finding().wording()
                        : Message.sentences(
                                msg(
                                        "{remedy}: this option might save about {water}, but it cannot be costed yet.",
                                        lack.subject(),
                                        words.water(lack.atStake())),
                                lack.finding().wording()));
    }

    private Optional<Recommendation.Passage> commonCautions() {
        return Optional.of(ofSeveralZones.stream()
                        .map(shared -> msg("{zones}: {text}", PlanWords.list(shared.zones()), shared.text()))
                        .toList())
                .filter(common -> !common.isEmpty())
                .map(common -> Recommendation.Passage.of(msg("Cautions that apply to several zones"), common));
    }

    private Optional<Recommendation.Passage> effectOfBudget(Cancellation cancellation) {
        return Optional.of(new PlanTablesAndCharts(plan, units).curves(cancellation))
                .filter(curves -> !curves.isEmpty())
                .map(curves -> new Recommendation.Passage(
                        msg("Effect of the budget"),
                        List.of(
                                msg(
                                        "Each step in the charts shows the best plan for that budget. The best plan is the one with the highest net present value (NPV), which is not always the one that saves the most water in the first year.")),
                        List.of(),
                        List.of(),
                        curves));
    }

    private List<Recommendation.Passage> evidence(PlanOption action) {
        List<Message> common =
                ofSeveralZones.stream().map(PlanWarnings.Shared::text).toList();
        List<Recommendation.Passage> passages = new ArrayList<>();
        for (Part part : action.parts()) {
            Remedy remedy = part.remedy();
            Recommendation.Passage own = remedy.evidence()
                    .filter(first -> part.repeat() == Part.Repeat.NO)
                    .orElse(Recommendation.Passage.of(remedy.titleMessage(), List.of(ActionNotes.own(part))));
            List<Message> text = new ArrayList<>(own.paragraphMessages());
            Stream.of(
                            remedy.condition(),
                            part == action.parts().getLast() ? notes.departures(action) : Message.EMPTY,
                            notes.changedSaving(action, part),
                            remedy.isRevenue() ? Message.EMPTY : notes.scaled(action))
                    .filter(note -> !note.isEmpty())
                    .forEach(text::add);
            if (part != action.parts().getFirst() && remedy.isShare()) {
                text.add(
                        msg(
                                "This saving is calculated on the leakage that remains after the first step, so no water is counted twice."));
            }
            Stream.concat(
                            part == action.parts().getFirst() ? plan.zoneOf(action).caveats().stream() : Stream.empty(),
                            remedy.caveatMessages().stream())
                    .filter(caveat -> !common.contains(caveat))
                    .forEach(caveat -> text.add(msg("Caution: {caveat}", caveat)));
            passages.add(new Recommendation.Passage(
                    alone ? own.titleMessage() : msg("{zones}: {text}", action.zone(), own.titleMessage()),
                    text,
                    own.figures(),
                    own.tables(),
                    own.charts()));
        }
        return passages;
    }
}
