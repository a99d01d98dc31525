package org.nightline.nrw.internal;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.assessment.LossSource;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Result;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Supply;
import org.nightline.core.rules.TopDownLosses;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.FigureSource;
import org.nightline.core.services.OverviewContributor;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.settings.Section;

/** Non-revenue water by month, from a zone's inflow and its billing. */
public final class NrwAnalysis implements Analysis, FigureSource, OverviewContributor, PagePlacement, LossSource {
    static final String ID = "nrw";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return tr("NRW");
    }

    @Override
    public String summary() {
        return tr(
                "Non-revenue water (NRW) by month, from inflow and billing, and how it compares with the leakage from night flow.");
    }

    @Override
    public List<Section> sections() {
        return NrwSettings.SECTIONS;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.INFLOW);
    }

    @Override
    public Set<Level> levels() {
        return Set.of(Level.UTILITY, Level.ZONE);
    }

    @Override
    public int order() {
        return 52;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.LOSSES;
    }

    @Override
    public List<FigureKey<?>> publishedFigures() {
        return List.of(
                SharedFigures.NON_REVENUE_WATER,
                SharedFigures.NON_REVENUE_PER_CONNECTION,
                SharedFigures.DAILY_INFLOW,
                SharedFigures.DAILY_BILLED,
                SharedFigures.BILLED_REAL_LOSSES,
                SharedFigures.BILLED_APPARENT_LOSSES,
                SharedFigures.UNBILLED_CONSUMPTION,
                SharedFigures.SUPPLY_HOURS,
                SharedFigures.SUPPLY_PRESSURE,
                SharedFigures.BILLED_ZONES,
                SharedFigures.FIRST_BILLED_DAY,
                SharedFigures.LAST_BILLED_DAY);
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return Set.of(SharedFigures.NON_REVENUE_WATER.id(), NrwFigures.PERCENT, NrwFigures.PER_CONNECTION)
                .contains(figure.id());
    }

    @Override
    public boolean isPortfolioHeadline(Figure figure) {
        return figure.id().equals(SharedFigures.NON_REVENUE_WATER.id());
    }

    /** A run of a whole project is of its zones. A utility is asked for by name. */
    @Override
    public boolean concerns(Snapshot input) {
        return input.billing().isPresent();
    }

    static boolean hasBilling(Snapshot subject) {
        return subject.billing().isPresent() || subject.zones().stream().anyMatch(NrwAnalysis::hasBilling);
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        boolean billed = hasBilling(input);
        Optional<TopDownLosses> audit = auditOf(input, cancellation);
        boolean intermittent =
                !billed && Supply.of(input).filter(Supply::isIntermittent).isPresent();
        if (!billed && audit.isEmpty() && !intermittent) {
            throw new Refusal(NrwWarnings.noBilling());
        }
        AreaBalance area = AreaBalance.of(input, audit, cancellation);
        List<Reconciliation> comparisons = Reconciliation.of(area);
        if (!billed && comparisons.isEmpty() && !intermittent) {
            throw new Refusal(NrwWarnings.noBilling());
        }
        Result.Builder result = Result.builder();
        if (!area.counted().isEmpty()) {
            new NrwFigures(area, result).addBalance();
        } else if (!area.isUtility() && area.zones().getFirst().isIntermittent()) {
            new NrwFigures(area, result).addSupply(true);
        }
        if (billed || intermittent) {
            new NrwTablesAndCharts(area, MonthRow.of(area)).addTo(result);
        }
        new ReconciliationResults(comparisons, input.units())
                .addTo(result, area.counted().isEmpty());
        NrwWarnings.of(area).forEach(result::add);
        return result.build();
    }

    private static Optional<TopDownLosses> auditOf(Snapshot input, Cancellation cancellation) {
        return BalanceSettings.hasSupply(input) ? TopDownLosses.ofAudit(input, cancellation) : Optional.empty();
    }

    @Override
    public Contribution assess(Snapshot subject, Result own, Cancellation cancellation) {
        return new BillsAssessment(
                        AreaBalance.of(subject, auditOf(subject, cancellation), cancellation), own, cancellation)
                .contribution();
    }

    @Override
    public List<Figure> leadingFigures(Snapshot subject, Cancellation cancellation) {
        return subject.level() == Level.UTILITY
                ? own(subject, cancellation, SharedFigures.NON_REVENUE_WATER.id(), NrwFigures.PERCENT)
                : List.of();
    }

    @Override
    public List<Figure> figures(Snapshot subject, Cancellation cancellation) {
        return subject.level() == Level.ZONE
                ? own(subject, cancellation, SharedFigures.NON_REVENUE_WATER.id())
                : List.of();
    }

    /** Asking by key first works the result out in a way that can be cancelled. It is then remembered. */
    private static List<Figure> own(Snapshot subject, Cancellation cancellation, String... ids) {
        return hasBilling(subject)
                        && subject.figure(SharedFigures.NON_REVENUE_WATER, cancellation)
                                .isPresent()
                ? Stream.of(ids).flatMap(id -> subject.figure(ID, id).stream()).toList()
                : List.of();
    }
}
