package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.assessment.Forecast;
import org.nightline.core.assessment.Programme;
import org.nightline.core.assessment.ProgrammeSource;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.services.Planner;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.PlanSettings;

/** What to do in which zone with the money that there is. It knows remedies only by their contract. */
public final class PlanAnalysis implements Analysis, Planner, PagePlacement, ProgrammeSource {
    private static final int MOST_CAVEATS = 12;

    @Override
    public String id() {
        return "plan";
    }

    @Override
    public String title() {
        return tr("Plan");
    }

    @Override
    public String summary() {
        return tr("Recommends the actions that give the best value for a budget, with their costs and savings.");
    }

    @Override
    public List<Section> sections() {
        return PlanSettings.SECTIONS;
    }

    @Override
    public Set<Level> levels() {
        return Set.of(Level.UTILITY);
    }

    @Override
    public int order() {
        return 5;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.PROGRAMME;
    }

    @Override
    public boolean leadsTab() {
        return true;
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return false;
    }

    @Override
    public boolean weighsRemedies() {
        return true;
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        Plan plan = Plan.of(input, cancellation);
        if (plan.zones.isEmpty()) {
            throw new Refusal(
                    msg("This utility has no zones to plan for.")
                            .followedByInstruction(msg("Import the logger files of its zones first.")),
                    Finding.READINGS);
        }
        var tablesAndCharts = new PlanTablesAndCharts(plan, input.units());
        var words = new PlanWords(plan, input.units());
        Result.Builder result = Result.builder()
                .add(tablesAndCharts.actions())
                .add(tablesAndCharts.candidates())
                .add(tablesAndCharts.lacks());
        new PlanFigures(plan, input.units()).all().forEach(result::add);
        Optional<Outlook> outlook =
                Optional.of(plan).filter(any -> plan.budgets.isByYear()).map(Outlook::new);
        outlook.ifPresent(years -> years.charts().forEach(result.add(years.table())::add));
        tablesAndCharts.curves(cancellation).forEach(result::add);
        plan.decisions.strays(plan).forEach(result::add);
        var limits = new PlanLimits(plan, input);
        limits.topDownWarning().ifPresent(result::add);
        limits.budgets().ifPresent(result::add);
        if (plan.actions.isEmpty()) {
            result.add(plan.followsApproval() ? Finding.info(words.headline()) : Finding.warning(words.headline()));
        }
        words.shortfall().map(Finding::warning).ifPresent(result::add);
        words.unsure().map(Finding::warning).ifPresent(result::add);
        var warnings = new PlanWarnings(plan, input);
        warnings.overridden().forEach(result::add);
        warnings.caveats(MOST_CAVEATS, false).forEach(text -> result.add(Finding.warning(text)));
        warnings.forced().map(Finding::info).ifPresent(result::add);
        words.leftOut().map(Finding::warning).ifPresent(result::add);
        Stream.of(limits.approved(), limits.method(), outlook.map(Outlook::basis))
                .flatMap(Optional::stream)
                .filter(text -> !text.isEmpty())
                .forEach(text -> result.add(Finding.info(text)));
        words.gap().map(Finding::info).ifPresent(result::add);
        words.assumptions().forEach(text -> result.add(Finding.info(msg("Assumption: {assumption}", text))));
        return result.build();
    }

    @Override
    public Optional<Recommendation> recommend(Snapshot input, Cancellation cancellation) {
        Plan plan = Plan.of(input, cancellation);
        return plan.zones.isEmpty()
                ? Optional.empty()
                : Optional.of(new PlanPages(plan, input).recommendation(cancellation));
    }

    @Override
    public Optional<Programme> programme(Snapshot subject, Cancellation cancellation) {
        Plan plan = Plan.of(subject, cancellation);
        return plan.zones.isEmpty()
                ? Optional.empty()
                : Optional.of(new PlanPages(plan, subject).programme(cancellation));
    }

    @Override
    public Forecast forecast(Snapshot subject, Cancellation cancellation) {
        Plan plan = Plan.of(subject, cancellation);
        return plan.zones.isEmpty() ? Forecast.NONE : new PlanPages(plan, subject).forecast();
    }

    @Override
    public List<Figure> actionsByZone(Result plan) {
        return PlanTablesAndCharts.actionsByZone(plan);
    }

    @Override
    public Optional<Message> allApproved(Result plan) {
        return plan.figure(PlanFigures.COMMITTED_COST)
                .filter(any -> actionsByZone(plan).isEmpty())
                .map(any -> PlanWords.NO_FURTHER_ACTION);
    }

    @Override
    public Map<String, List<Action>> actionsToApprove(Snapshot utility, LocalDate today, Cancellation cancellation) {
        Plan plan = Plan.of(utility, cancellation);
        return plan.actions.stream()
                .flatMap(action -> plan.choicesOf(action).steps(action).stream())
                .collect(Collectors.groupingBy(
                        PlanOption::zoneId,
                        LinkedHashMap::new,
                        Collectors.mapping(action -> action.approved(today, plan.budgets), Collectors.toList())));
    }
}
