package org.nightline.locate.leaklist;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.locate.loggers.LoggerPlacement;
import org.nightline.locate.loggers.Loggers;
import org.nightline.locate.loggers.Mains;
import org.nightline.locate.search.Day;
import org.nightline.locate.search.SearchedZone;

/** Says what a search assumed, what it left out, and where it cannot be trusted. */
record SearchFindings(SearchedZone zone, List<ListedLeak> leaks, DisplayUnits units) {
    /** The χ² for each reading at which the model is three times as far out as was assumed. */
    private static final double POOR_FIT = 9;
    /** The share of the days that may go unsearched without a warning. */
    private static final double FEW_DAYS = 0.1;

    void addTo(Result.Builder result, Cancellation cancellation) {
        addUnplaced(result, cancellation);
        if (zone.modelMisfit() > POOR_FIT) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(
                            msg("The model matches the logged pressures poorly, so leaks may be missed, or may be far from the locations that are given.")
                                    .followedBy(
                                            msg(
                                                    "Look for valves that are open or closed differently from the model, and for loggers that are linked to the wrong junctions."))));
        }
        zone.loggers().findings().forEach(result::add);
        zone.driven().addFindings(result);
        addGaps(result);
        if (leaks.stream().anyMatch(leak -> leak.status() == ListedLeak.Status.REVISED)) {
            result.add(
                    Finding.info(
                            msg(
                                    "A leak is listed again if later readings placed it elsewhere. Its rows have the same leak number, and only the last row gives its flow.")));
        }
        result.add(
                Finding.info(
                        msg("A new large user, or a boundary valve that has been opened, looks like a leak.")
                                .followedBy(
                                        msg(
                                                "A new leak beside one that is still growing can be counted in that leak's flow. Each location and search area uses only the readings up to the time at which the leak was first detectable."))));
    }

    private void addUnplaced(Result.Builder result, Cancellation cancellation) {
        Network network = zone.model().network();
        List<ListedLeak> unplaced = leaks.stream()
                .filter(leak -> leak.pipe().isEmpty() && leak.status() != ListedLeak.Status.REVISED)
                .toList();
        if (!unplaced.isEmpty()) {
            List<Integer> area = unplaced.stream()
                    .flatMap(leak -> leak.place().pipes().stream())
                    .distinct()
                    .toList();
            result.doubt(
                    Loggers.TOO_FEW,
                    Finding.warning(msg(
                                    "The loggers cannot place {count, plural, one {# leak} other {# leaks}}. No pipe is named where the search area is more than a quarter of the {length} of mains.",
                                    unplaced.size(),
                                    units.quantity(Mains.km(network), Unit.LENGTH))
                            .followedBy(LoggerPlacement.advice(
                                    zone.model(), zone.day(), zone.sums(), area, zone.used(), cancellation))));
        }
    }

    private void addGaps(Result.Builder result) {
        List<String> unused = zone.loggers().linked().stream()
                .filter(logger -> !zone.used().contains(logger))
                .map(Loggers.Logger::channel)
                .toList();
        if (!unused.isEmpty()) {
            result.add(Finding.warning(msg(
                            "These loggers are not used, because they have no readings or their junctions are cut off by closed links: {loggers}.",
                            LoadedModel.shortList(unused)))
                    .aboutReadings());
        }
        List<Day> days = zone.search().days;
        LocalDate last = zone.lastLogged();
        int all = 1 + (int) ChronoUnit.DAYS.between(days.getFirst().date, last);
        if (days.size() < all) {
            var words = msg(
                            "Of the {all} days of the record, {count, plural, one {# day} other {# days}} could not be searched.",
                            all,
                            all - days.size())
                    .followedBy(
                            msg(
                                    "On those days the readings have gaps, or the model has no valid solution. A leak that began in a gap may be found late or not at all."));
            result.add((all - days.size() > FEW_DAYS * all ? Finding.warning(words) : Finding.info(words))
                    .aboutReadings());
        }
        if (days.getLast().date.plusDays(2).isBefore(last)) {
            result.add(Finding.warning(msg(
                            "No day after {date} could be searched, so newer leaks are not listed.",
                            days.getLast().date))
                    .aboutReadings());
        }
    }
}
