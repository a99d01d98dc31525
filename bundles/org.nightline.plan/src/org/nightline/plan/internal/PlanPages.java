package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.Part;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.ZoneChoices;

/** Presents a plan as a recommendation: one page for the manager, followed by the evidence. */
final class PlanPages {
    /** The number of actions that fit on the first page beside its sentences. */
    private static final int FIRST_PAGE_ACTIONS = 5;

    private static final int FIRST_PAGE_ASSUMPTIONS = 2;
    private static final int MOST_EVIDENCE = 12;
    private static final int MOST_CANDIDATES = 25;

    private final Plan plan;
    private final DisplayUnits units;
    private final ActionNotes notes;
    private final PlanLimits limits;
    private final PlanWords words;
    private final PlanWarnings warnings;
    private final List<PlanWarnings.Shared> ofSeveralZones;
    private final boolean alone;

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
        List<Message> changes = Stream.of(
                        plan.actions.isEmpty() ? bounds() : Stream.<Message>empty(),
                        decisions.stream(),
                        paragraph(Stream.concat(words.price().stream(), words.moreMoney().stream())),
                        alone ? lacks() : words.leftOut().stream())
                .flatMap(Function.identity())
                .toList();
        if (!changes.isEmpty()) {
            summary.add(Recommendation.Passage.of(msg("What could change the recommendation"), changes));
        }
        if (!alone) {
            evidence.addAll(wholePlan(cancellation));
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
            evidence.add(new Recommendation.Passage(
                    plan.candidates().size() > MOST_CANDIDATES
                            ? msg("Best alternatives considered")
                            : msg("Alternatives considered"),
                    List.of(),
                    List.of(),
                    List.of(table(
                            msg("Alternatives, by net present value (NPV)"),
                            plan.candidates().stream()
                                    .sorted(Comparator.comparingDouble(
                                            option -> -option.value().likely()))
                                    .limit(MOST_CANDIDATES)
                                    .toList())),
                    List.of()));
        }
        if (!alone && !plan.lacks().isEmpty()) {
            evidence.add(new Recommendation.Passage(
                    msg("Missing data"), List.of(), List.of(), List.of(lacksInBrief()), List.of()));
        }
        List<Figure> figures = new PlanFigures(plan, units)
                .all().stream()
                        .filter(figure -> figure.isHeadline()
                                && !plan.actions.isEmpty()
                                && !figure.id().equals("actions"))
                        .map(figure ->
                                alone && figure.id().equals("capitalCost") ? figure.caveat(Message.EMPTY) : figure)
                        .toList();
        List<Message> caveats = plan.actions.isEmpty()
                ? Stream.concat(bounds(), alone ? lacks() : words.leftOut().stream())
                        .toList()
                : Stream.of(
                                Stream.of(words.range()),
                                bounds(),
                                risks(),
                                warnings.caveats(1, true).stream(),
                                decisions.stream())
                        .flatMap(Function.identity())
                        .toList();
        return new Recommendation(words.headline(), caveats, figures, summary, evidence, dangers());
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

    private static Stream<Message> paragraph(Stream<Message> sentences) {
        return Stream.of(Message.sentences(sentences.toList())).filter(text -> !text.isEmpty());
    }

    /** A long plan leaves room on the first page for only the first of its assumptions. */
    private boolean hasAssumptionsLeft() {
        return !alone
                && (plan.actions.size() > FIRST_PAGE_ACTIONS
                        || bounds().findAny().isPresent())
                && words.assumptions().size() > FIRST_PAGE_ASSUMPTIONS;
    }

    /** Returns what has taken leakage, money or options from the plan. */
    private Stream<Message> bounds() {
        return Stream.concat(limits.topDown().stream(), limits.approved().stream());
    }

    private Recommendation.Passage howSure() {
        List<Message> text = new ArrayList<>(List.of(words.range()));
        limits.topDown().ifPresent(text::add);
        words.shortfall().ifPresent(text::add);
        if (hasAssumptionsLeft()) {
            text.add(msg(
                    "Assumptions: {assumptions} The evidence lists all {count} assumptions.",
                    Message.sentences(words.assumptions().subList(0, FIRST_PAGE_ASSUMPTIONS)),
                    words.assumptions().size()));
        } else if (!words.assumptions().isEmpty()) {
            text.add(msg("Assumptions: {assumptions}", Message.sentences(words.assumptions())));
        }
        if (alone) {
            Stream.of(ActionNotes.conditions(plan.actions.getFirst()), notes.departures(plan.actions.getFirst()))
                    .filter(note -> !note.isEmpty())
                    .forEach(text::add);
            text.addAll(warnings.caveats(5, false));
        } else {
            List<Message> risks = risks().toList();
            text.addAll(risks);
            // The valves' risks leave room on the page for only one more.
            List<Message> caveats = warnings.caveats(risks.isEmpty() ? 3 : 1, true);
            if (!caveats.isEmpty()) {
                text.add(Message.sentences(caveats));
            }
        }
        return Recommendation.Passage.of(msg("Confidence in the estimates"), text);
    }

    private Recommendation.Passage whatToDo() {
        List<Message> text =
                new ArrayList<>(paragraph(Stream.of(words.gap(), limits.approved(), limits.method(), moreActions())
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
                        : List.of(table(
                                plan.budgets.years() > 1
                                        ? msg("Actions, in order of year and value for money")
                                        : msg("Actions, in order of value for money"),
                                plan.actions.stream().limit(FIRST_PAGE_ACTIONS).toList())),
                List.of());
    }

    private Optional<Message> moreActions() {
        return plan.actions.size() > FIRST_PAGE_ACTIONS
                ? Optional.of(msg(
                        "The table shows the first {shown} actions. All {count} are listed under “All recommended actions”.",
                        FIRST_PAGE_ACTIONS,
                        plan.actions.size()))
                : Optional.empty();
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
     */
    private Stream<Message> risks() {
        Map<Message, List<PlanOption>> byNote = new LinkedHashMap<>();
        for (int row = 0; row < plan.actions.size(); row++) {
            PlanOption action = plan.actions.get(row);
            Stream<Message> ofShares = row < FIRST_PAGE_ACTIONS
                    ? action.parts().stream()
                            .map(Part::remedy)
                            .filter(Remedy::isShare)
                            .map(Remedy::noteMessage)
                    : Stream.empty();
            Stream.concat(Stream.of(ActionNotes.conditions(action), departure(action)), ofShares)
                    .filter(note -> !note.isEmpty())
                    .forEach(note -> byNote.computeIfAbsent(note, key -> new ArrayList<>())
                            .add(action));
        }
        return paragraph(byNote.entrySet().stream()
                .map(note -> alone
                        ? note.getKey()
                        : msg("{zones}: {text}", PlanWords.list(PlanWords.zonesOf(note.getValue())), note.getKey())));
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

    private List<Recommendation.Passage> wholePlan(Cancellation cancellation) {
        List<Recommendation.Passage> passages = new ArrayList<>();
        if (plan.actions.size() > FIRST_PAGE_ACTIONS) {
            passages.add(new Recommendation.Passage(
                    msg("All recommended actions"),
                    List.of(),
                    List.of(),
                    List.of(table(msg("Actions"), plan.actions)),
                    List.of()));
        }
        if (hasAssumptionsLeft()) {
            passages.add(Recommendation.Passage.of(msg("Assumptions"), words.assumptions()));
        }
        if (plan.budgets.isByYear()) {
            var outlook = new Outlook(plan);
            passages.add(new Recommendation.Passage(
                    msg("The programme year by year"),
                    List.of(outlook.basis()),
                    List.of(),
                    List.of(outlook.table()),
                    outlook.charts()));
        }
        List<Message> common = ofSeveralZones.stream()
                .map(shared -> msg("{zones}: {text}", PlanWords.list(shared.zones()), shared.text()))
                .toList();
        if (!common.isEmpty()) {
            passages.add(Recommendation.Passage.of(msg("Cautions that apply to several zones"), common));
        }
        List<Chart> curves = new PlanTablesAndCharts(plan, units).curves(cancellation);
        if (!curves.isEmpty()) {
            passages.add(new Recommendation.Passage(
                    msg("Effect of the budget"),
                    List.of(
                            msg(
                                    "Each step in the charts shows the best plan for that budget. The best plan is the one with the highest net present value (NPV), which is not always the one that saves the most water in the first year.")),
                    List.of(),
                    List.of(),
                    curves));
        }
        return passages;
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

    /** Tabulates the missing data, with one row for all the zones that miss the same thing. */
    private Table lacksInBrief() {
        List<List<ZoneChoices.Lack>> groups = List.copyOf(plan.lacks().stream()
                .collect(Collectors.groupingBy(
                        lack -> List.of(lack.subject(), lack.finding().wording()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        ToDoubleFunction<List<ZoneChoices.Lack>> atStake =
                group -> group.stream().mapToDouble(ZoneChoices.Lack::atStake).sum();
        return Table.of("lacking", msg("Missing data"), groups)
                .message("zones", msg("Zones, largest possible saving first"), PlanPages::zonesOf)
                .message(
                        "subject",
                        msg("Option or check"),
                        group -> group.getFirst().subject())
                .number("dailySaving", msg("Possible saving"), Estimates.WATER, atStake)
                .message(
                        "lack",
                        msg("Missing data"),
                        group -> group.getFirst().finding().wording())
                .build();
    }

    private Table table(Message title, List<PlanOption> options) {
        Table.Builder<PlanOption> table = Table.of("recommended", title, options);
        if (!alone) {
            table.text("zone", msg("Zone"), PlanOption::zone);
        }
        table.message("action", msg("Action"), PlanOption::title);
        if (plan.budgets.isByYear()) {
            table.number("year", msg("Year"), Unit.CALENDAR_YEAR, option -> plan.budgets.calendarYear(option.year()));
        }
        return table.number("capitalCost", msg("Cost"), Unit.MONEY, PlanOption::capitalCost)
                .number(
                        "dailySaving",
                        msg("Likely saving"),
                        Estimates.WATER,
                        option -> option.dailySaving().likely())
                .message("range", msg("Low to high case"), this::savingRange)
                .number(
                        "netPresentValue",
                        msg("NPV"),
                        Estimates.MONEY,
                        option -> option.value().likely())
                .number(
                        "paybackMonths",
                        msg("Payback"),
                        Estimates.MONTHS,
                        option -> PlanOption.paybackMonths(List.of(option)).orElse(Double.NaN))
                .build();
    }

    private Message savingRange(PlanOption option) {
        if (option.dailySaving().low() == option.dailySaving().high()) {
            return units.bareQuantity(option.dailySaving().low(), Estimates.WATER);
        }
        return Message.joined(
                "–",
                List.of(
                        units.bareQuantity(option.dailySaving().low(), Estimates.WATER),
                        units.bareQuantity(option.dailySaving().high(), Estimates.WATER)));
    }

    private static Message zonesOf(List<ZoneChoices.Lack> group) {
        Message named = Message.joined(
                ", ",
                group.stream()
                        .limit(MOST_CANDIDATES)
                        .map(ZoneChoices.Lack::zone)
                        .toList());
        return group.size() > MOST_CANDIDATES
                ? msg("{zones} and {count} more", named, group.size() - MOST_CANDIDATES)
                : named;
    }
}
