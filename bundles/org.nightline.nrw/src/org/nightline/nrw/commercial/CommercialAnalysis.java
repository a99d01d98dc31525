package org.nightline.nrw.commercial;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The customer meters that are worth replacing, and the accounts to inspect. It reads every bill, which the NRW page never does. */
public final class CommercialAnalysis implements Analysis, RemedySource, PagePlacement {
    @Override
    public String id() {
        return "commercial";
    }

    @Override
    public String title() {
        return tr("Commercial losses");
    }

    @Override
    public String summary() {
        return tr(
                "The customer meters that are worth replacing, and the accounts whose billing has stopped or fallen by half.");
    }

    @Override
    public List<Section> sections() {
        return CommercialSettings.SECTIONS;
    }

    @Override
    public Set<Level> levels() {
        return Set.of(Level.UTILITY, Level.ZONE);
    }

    @Override
    public int order() {
        return 53;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.LOSSES;
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return false;
    }

    @Override
    public boolean concerns(Snapshot input) {
        return input.billing()
                .filter(billing -> ZoneLosses.hasRegister(input)
                        || billing.months().stream().anyMatch(month -> !month.isTotal()))
                .isPresent();
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        List<ZoneLosses> zones = (input.level() == Level.ZONE ? List.of(input) : input.zones())
                .stream()
                        .map(zone -> ZoneLosses.of(zone, cancellation))
                        .filter(zone -> zone.accounts().active() > 0)
                        .toList();
        List<CustomerMeters.MeterTest> tests = MeterError.testsOf(input);
        if (zones.isEmpty() && (tests.isEmpty() || input.level() == Level.ZONE)) {
            throw new Refusal(CommercialWarnings.noAccounts());
        }
        Result.Builder result = Result.builder();
        var figures = new CommercialFigures(input, zones, result);
        if (zones.isEmpty()) {
            result.add(Finding.info(CommercialWarnings.noAccounts()));
        } else {
            figures.addReplacement();
            figures.addAccounts();
            addLists(input, zones, result);
            CommercialWarnings.of(zones).forEach(result::add);
            CommercialWarnings.unknownSeason(zones).ifPresent(result::add);
        }
        if (!tests.isEmpty()) {
            Optional<MeterError> error = MeterError.of(input);
            error.ifPresent(figures::addError);
            result.add(CommercialTablesAndCharts.tests(tests, error));
        }
        return result.build();
    }

    private static void addLists(Snapshot input, List<ZoneLosses> zones, Result.Builder result) {
        if (zones.stream().anyMatch(zone -> zone.replacement().isPresent())) {
            result.add(CommercialTablesAndCharts.replacements(zones));
        }
        result.add(CommercialTablesAndCharts.inspections(zones));
        if (input.level() == Level.UTILITY) {
            result.add(CommercialTablesAndCharts.zones(zones));
        }
        if (zones.stream().anyMatch(zone -> !zone.accounts().metered().isEmpty())) {
            result.add(CommercialTablesAndCharts.ages(zones));
        }
    }

    @Override
    public Map<String, Message> titles() {
        return Map.of(Replacement.ID, Replacement.TITLE);
    }

    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        if (!ZoneLosses.hasRegister(zone)) {
            return Remedies.NONE;
        }
        ZoneLosses losses = ZoneLosses.of(zone, cancellation);
        Remedies.Builder remedies = Remedies.builder();
        if (losses.accounts().active() == 0) {
            remedies.lacking(Finding.info(CommercialWarnings.noAccounts()));
        } else if (losses.accounts().metered().isEmpty()) {
            CommercialWarnings.coverage(List.of(losses)).forEach(remedies::lacking);
        }
        CommercialWarnings.lacks(losses).forEach(remedies::lacking);
        losses.replacement()
                .filter(replacement -> !replacement.meters().isEmpty())
                .ifPresent(replacement -> remedies.add(remedyOf(losses, replacement)));
        return remedies.build();
    }

    private static Remedy remedyOf(ZoneLosses losses, Replacement replacement) {
        DisplayUnits units = losses.zone().units();
        MeterError error = replacement.terms().error();
        Message note = msg(
                "Replacing {count, plural, one {# customer meter} other {# customer meters}} would bill about {revenue} more. It saves no water.",
                replacement.meters().size(),
                units.quantity(losses.sum(Replacement.Meter::revenue), Unit.MONEY_A_YEAR));
        Message basis = msg(
                "A new customer meter fails to record {start} of the true volume, and this rises by {rise}.",
                units.quantity(error.whenNew(), Unit.PERCENT),
                units.quantity(error.perYear(), CommercialSettings.PERCENT_A_YEAR));
        Remedy.Builder remedy = replacement
                .remedy()
                .note(note)
                .assuming(msg(
                        "Customer meters would be replaced anyway at an age of {life}, and customers use as much water after a replacement as before, and pay their bills.",
                        units.quantity(losses.zone().get(CommercialSettings.LIFE), Unit.YEARS)))
                .evidence(Recommendation.Passage.of(Replacement.TITLE, List.of(Message.sentences(basis, note))));
        CommercialWarnings.doubts(losses).map(Finding::wording).forEach(remedy::caveat);
        return remedy.build();
    }
}
