package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Baseline;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.savings.BaselineSource;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.OverviewContributor;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.settings.Section;
import org.nightline.programme.savings.ImpliedAssumptions;
import org.nightline.programme.savings.WorkTables;

/** Shows a utility's savings by month against a baseline and a target, in water and in money. */
public final class ProgressAnalysis implements Analysis, OverviewContributor, BaselineSource, PagePlacement {
    @Override
    public String id() {
        return "progress";
    }

    @Override
    public String title() {
        return tr("Progress");
    }

    @Override
    public String summary() {
        return tr("Shows the water and money saved in each month against a baseline and a target, with the fee.");
    }

    @Override
    public List<Section> sections() {
        return ProgressSettings.SECTIONS;
    }

    @Override
    public Set<Level> levels() {
        return Set.of(Level.UTILITY);
    }

    @Override
    public int order() {
        return 85;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.PROGRAMME;
    }

    @Override
    public boolean concerns(Snapshot input) {
        return input.level() == Level.UTILITY
                && (input.baseline().isPresent()
                        || input.entered(ProgressSettings.FROM)
                        || input.entered(ProgressSettings.TO)
                        || !input.actions().isEmpty());
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return Set.of("standing", "saved").contains(figure.id());
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        if (!concerns(input)) {
            throw new Refusal(
                    msg("This utility has no programme yet.")
                            .followedByInstruction(msg(
                                    "Approve a plan, import a table of actions, or enter the dates of a baseline.")),
                    ProgressSettings.TO);
        }
        var progress = new Progress(input, cancellation);
        var shown = new ProgressTablesAndCharts(progress);
        Result.Builder result = Result.builder();
        ProgressFigures.of(progress).forEach(result::add);
        ProgressFindings.of(progress).forEach(result::add);
        shown.charts().forEach(result::add);
        ImpliedAssumptions.offer(
                progress.zones.stream().flatMap(zone -> zone.yields().stream()).toList(), input, result);
        return result.add(shown.months())
                .add(shown.actions())
                .add(shown.zones())
                .addUnlisted(shown.zoneMonths())
                .addUnlisted(WorkTables.actionRows(progress.work))
                .build();
    }

    @Override
    public Baseline baseline(Snapshot utility, Cancellation cancellation) {
        return UtilityLosses.of(utility, UtilityLosses.enteredBasis(utility), Integer.MAX_VALUE, cancellation)
                .baseline();
    }

    @Override
    public List<Figure> leadingFigures(Snapshot subject, Cancellation cancellation) {
        return concerns(subject)
                ? ProgressFigures.LEADING.stream()
                        .flatMap(figure -> subject.figure(id(), figure).stream())
                        .toList()
                : List.of();
    }

    @Override
    public List<Card> cards(Snapshot subject, Cancellation cancellation) {
        if (!concerns(subject)) {
            return List.of();
        }
        List<Figure> figures = Stream.of("actionsDone", "actionsLate", "confirmedSaving", "spent", "moneySaved")
                .flatMap(figure -> subject.figure(id(), figure).stream())
                .toList();
        return Stream.of(true, false)
                .map(isRisk -> new Card(
                        isRisk ? msg("Overdue work") : msg("Programme"),
                        figures.stream()
                                .filter(figure -> figure.isAlarming() == isRisk)
                                .map(figure -> msg(
                                        "{label}: {value}",
                                        figure.labelMessage(),
                                        figure.valueMessage(subject.units())))
                                .toList(),
                        isRisk,
                        Optional.of(id())))
                .filter(card -> !card.lines().isEmpty())
                .toList();
    }
}
