package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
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
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** A plan as a recommendation: a page for the manager, and then the evidence. */
final class PlanPages {
    /** So many fit on the first page beside its sentences. */
    private static final int FIRST_PAGE_ACTIONS = 5;

    private static final int MOST_EVIDENCE = 12;
    private static final int MOST_CANDIDATES = 25;

    private final Plan plan;
    private final DisplayUnits units;
    private final PlanWords words;
    private final PlanWarnings warnings;
    private final List<PlanWarnings.Shared> ofSeveralZones;
    private final boolean alone;

    PlanPages(Plan plan, Snapshot input) {
        this.plan = plan;
        units = input.units();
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
                        decisions.stream(),
                        words.price().stream(),
                        words.moreMoney().stream(),
                        alone ? lacks() : words.leftOut().stream())
                .flatMap(Function.identity())
                .toList();
        if (!changes.isEmpty()) {
            summary.add(Recommendation.Passage.of(msg("What would change it"), changes));
        }
        if (!alone) {
            evidence.addAll(wholePlan(cancellation));
        }
        plan.actions.stream().limit(MOST_EVIDENCE).forEach(action -> evidence.addAll(evidence(action)));
        if (plan.actions.size() > MOST_EVIDENCE) {
            evidence.add(Recommendation.Passage.of(
                    msg("The other actions"),
                    List.of(msg(
                            "The evidence for each of the other {count} actions is in its zone's own report.",
                            plan.actions.size() - MOST_EVIDENCE))));
        }
        if ((alone || plan.actions.isEmpty()) && plan.candidates().size() > plan.actions.size()) {
            evidence.add(new Recommendation.Passage(
                    plan.candidates().size() > MOST_CANDIDATES
                            ? msg("The best of what was weighed")
                            : msg("All that was weighed"),
                    List.of(),
                    List.of(),
                    List.of(table(
                            msg("Candidates"),
                            plan.candidates().stream()
                                    .sorted(Comparator.comparingDouble(
                                            option -> -option.value().likely()))
                                    .limit(MOST_CANDIDATES)
                                    .toList())),
                    List.of()));
        }
        if (!alone && !plan.lacks().isEmpty()) {
            evidence.add(new Recommendation.Passage(
                    msg("To measure next"), List.of(), List.of(), List.of(lacksInBrief()), List.of()));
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
                ? (alone ? lacks() : words.leftOut().stream()).toList()
                : Stream.of(Stream.of(words.range()), risks(), warnings.caveats(1, true).stream(), decisions.stream())
                        .flatMap(Function.identity())
                        .toList();
        return new Recommendation(words.headline(), caveats, figures, summary, evidence);
    }

    private Recommendation.Passage howSure() {
        List<Message> text = new ArrayList<>(List.of(words.range()));
        words.shortfall().ifPresent(text::add);
        if (!words.assumptions().isEmpty()) {
            text.add(msg("Assumed: {assumptions}", Message.sentences(words.assumptions())));
        }
        if (alone) {
            text.addAll(warnings.caveats(5, false));
        } else {
            List<Message> risks = risks().toList();
            text.addAll(risks);
            // The valves' risks leave room on the page for only one more.
            List<Message> caveats = warnings.caveats(risks.isEmpty() ? 3 : 1, true);
            if (!caveats.isEmpty()) {
                text.add(msg("Take care. {caveats}", Message.sentences(caveats)));
            }
        }
        return Recommendation.Passage.of(msg("How sure this is"), text);
    }

    private Recommendation.Passage whatToDo() {
        List<Message> text = new ArrayList<>(words.gap().stream().toList());
        if (alone) {
            List<PlanOption.Part> parts = plan.actions.getFirst().parts();
            text.addAll(0, parts.stream().map(part -> step(part, parts)).toList());
            text.add(
                    msg(
                            "This is the best for the zone by itself. Where money is short, the utility's plan weighs it against other zones."));
        } else if (plan.actions.size() > FIRST_PAGE_ACTIONS) {
            text.add(msg(
                    "These are the {shown} actions that give most for their money. All {count} follow with the evidence.",
                    FIRST_PAGE_ACTIONS,
                    plan.actions.size()));
        }
        return new Recommendation.Passage(
                msg("What to do"),
                text,
                List.of(),
                alone
                        ? List.of()
                        : List.of(table(
                                msg("Actions, the best value for money first"),
                                plan.actions.stream().limit(FIRST_PAGE_ACTIONS).toList())),
                List.of());
    }

    private Message step(PlanOption.Part part, List<PlanOption.Part> parts) {
        Message title = part.remedy().titleMessage();
        Message cost = words.money(part.remedy().capitalCost().orElseThrow());
        return Message.sentences(
                parts.size() == 1
                        ? msg("{remedy}, for {cost}.", title, cost)
                        : part == parts.getFirst()
                                ? msg("First {remedy}, for {cost}.", PlanOption.inSentence(title), cost)
                                : msg("Then {remedy}, for {cost}.", PlanOption.inSentence(title), cost),
                part.remedy().noteMessage());
    }

    /** A valve's saving has its lowest pressure beside it. */
    private Stream<Message> risks() {
        return Stream.of(Message.sentences(plan.actions.stream()
                        .limit(FIRST_PAGE_ACTIONS)
                        .flatMap(action -> action.parts().stream()
                                .map(PlanOption.Part::remedy)
                                .filter(remedy -> remedy.isShare()
                                        && !remedy.noteMessage().isEmpty())
                                .map(remedy -> alone
                                        ? remedy.noteMessage()
                                        : msg(
                                                "{zones}: {text}",
                                                action.zone(),
                                                PlanOption.inSentence(remedy.noteMessage()))))
                        .toList()))
                .filter(text -> !text.isEmpty());
    }

    /** What was entered, and does not have the effect that a reader would take for granted. */
    private Stream<Message> decisions() {
        return Stream.concat(
                warnings.forced().stream(),
                Stream.concat(plan.decisions.strays(plan.candidates()).stream(), warnings.outranked().stream())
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
                                        "{remedy}: it might save about {water}, but cannot be costed yet.",
                                        lack.subject(),
                                        words.water(lack.atStake())),
                                lack.finding().wording()));
    }

    private List<Recommendation.Passage> wholePlan(Cancellation cancellation) {
        List<Recommendation.Passage> passages = new ArrayList<>();
        if (plan.actions.size() > FIRST_PAGE_ACTIONS) {
            passages.add(new Recommendation.Passage(
                    msg("All the actions"),
                    List.of(),
                    List.of(),
                    List.of(table(msg("Actions"), plan.actions)),
                    List.of()));
        }
        List<Message> common = ofSeveralZones.stream()
                .map(shared ->
                        msg("{zones}: {text}", PlanWords.list(shared.zones()), PlanOption.inSentence(shared.text())))
                .toList();
        if (!common.isEmpty()) {
            passages.add(Recommendation.Passage.of(msg("Take care in several zones"), common));
        }
        List<Chart> curves = new PlanTablesAndCharts(plan).curves(cancellation);
        if (!curves.isEmpty()) {
            passages.add(new Recommendation.Passage(
                    msg("What a budget buys"),
                    List.of(
                            msg(
                                    "Each step is the best plan for that much money. The best plan has the largest value, which is not always the largest saving in the first year.")),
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
        for (PlanOption.Part part : action.parts()) {
            Remedy remedy = part.remedy();
            Recommendation.Passage own = remedy.evidence()
                    .orElse(Recommendation.Passage.of(remedy.titleMessage(), List.of(remedy.noteMessage())));
            List<Message> text = new ArrayList<>(own.paragraphMessages());
            if (part != action.parts().getFirst()) {
                text.add(
                        msg(
                                "Its share is taken only of the leakage that the first step leaves, so no water is counted twice."));
            }
            Stream.concat(
                            part == action.parts().getFirst() ? plan.zoneOf(action).caveats().stream() : Stream.empty(),
                            remedy.caveatMessages().stream())
                    .filter(caveat -> !common.contains(caveat))
                    .forEach(caveat -> text.add(msg("Take care: {caveat}", PlanOption.inSentence(caveat))));
            passages.add(new Recommendation.Passage(
                    alone
                            ? own.titleMessage()
                            : msg("{zones}: {text}", action.zone(), PlanOption.inSentence(own.titleMessage())),
                    text,
                    own.figures(),
                    own.tables(),
                    own.charts()));
        }
        return passages;
    }

    /** Zones that lack the same share a row. */
    private Table lacksInBrief() {
        List<List<ZoneChoices.Lack>> groups = List.copyOf(plan.lacks().stream()
                .collect(Collectors.groupingBy(
                        lack -> List.of(lack.subject(), lack.finding().wording()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        return Table.of("lacking", msg("To measure next"), groups)
                .message("zones", msg("Zones, the most at stake first"), PlanPages::zonesOf)
                .message("subject", msg("For"), group -> group.getFirst().subject())
                .number(
                        "dailySaving",
                        msg("Might save"),
                        Unit.DAILY_VOLUME,
                        group -> group.stream()
                                .mapToDouble(ZoneChoices.Lack::atStake)
                                .sum())
                .message(
                        "lack",
                        msg("What is lacking"),
                        group -> group.getFirst().finding().wording())
                .build();
    }

    private Table table(Message title, List<PlanOption> options) {
        Table.Builder<PlanOption> table = Table.of("recommended", title, options);
        if (!alone) {
            table.text("zone", msg("Zone"), PlanOption::zone);
        }
        return table.message("action", msg("Action"), PlanOption::title)
                .number("capitalCost", msg("Cost"), Unit.MONEY, PlanOption::capitalCost)
                .number(
                        "dailySaving",
                        msg("Saving"),
                        Unit.DAILY_VOLUME,
                        option -> option.dailySaving().likely())
                .message("range", msg("Low to high"), this::savingRange)
                .number(
                        "netPresentValue",
                        msg("Value"),
                        Unit.MONEY,
                        option -> option.value().likely())
                .number(
                        "paybackMonths",
                        msg("Payback"),
                        Unit.MONTHS.decimals(1),
                        option -> PlanOption.paybackMonths(List.of(option)).orElse(Double.NaN))
                .build();
    }

    private Message savingRange(PlanOption option) {
        int decimals = Math.max(0, units.decimals(option.dailySaving().high(), Unit.DAILY_VOLUME) - 1);
        return Message.deferred(() -> units.number(option.dailySaving().low(), Unit.DAILY_VOLUME, decimals) + "–"
                + units.number(option.dailySaving().high(), Unit.DAILY_VOLUME, decimals));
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
