package org.nightline.locate.leaklist;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.locate.loggers.Mains;
import org.nightline.locate.search.RecordSearch;
import org.nightline.locate.search.SearchedZone;

/** The table, figures and alerts of the leaks that a search found. */
record LeakResults(SearchedZone zone, List<ListedLeak> leaks, DisplayUnits units) {
    static final Unit FLOW = Unit.FLOW.significant(2);
    private static final Unit VOLUME = Unit.VOLUME.significant(2);

    private Network network() {
        return zone.model().network();
    }

    private List<ListedLeak> running() {
        return leaks.stream()
                .filter(leak -> leak.status() == ListedLeak.Status.RUNNING)
                .toList();
    }

    Table table() {
        Table.Builder<ListedLeak> table = Table.of("leaks", msg("Leaks"), leaks)
                .text(
                        "pipe",
                        msg("Pipe"),
                        leak -> leak.pipe().map(pipe -> pipe.id).orElse(""));
        if (leaks.stream().flatMap(leak -> leak.pipe().stream()).anyMatch(pipe -> !pipe.description.isEmpty())) {
            table.text(
                    "description",
                    msg("Description"),
                    leak -> leak.pipe().map(pipe -> pipe.description).orElse(""));
        }
        return table.number("leakFlow", msg("Leak flow"), FLOW, ListedLeak::flow)
                .message("status", msg("Status"), leak -> leak.status().label)
                .text("reported", msg("First detectable"), ListedLeak::reportedText)
                .text(
                        "leakStart",
                        msg("Likely start"),
                        leak -> !leak.leak().start.toLocalTime().equals(LocalTime.MIDNIGHT)
                                ? LocalClock.format(LocalClock.seconds(leak.leak().start))
                                : leak.leak().start.toLocalDate().toString())
                .number(
                        "searchLength",
                        msg("Search area"),
                        Unit.LENGTH.decimals(2),
                        leak -> Mains.km(network(), leak.place().pipes()))
                .message(
                        "onset",
                        msg("Onset"),
                        leak -> leak.leak().sudden
                                ? msg("Sudden").coded("Sudden")
                                : msg("Gradual").coded("Gradual"))
                .number(
                        "reportedFlow",
                        msg("Flow when detected"),
                        FLOW,
                        leak -> leak.report().flow())
                .text(
                        "ended",
                        msg("Ended"),
                        leak -> leak.leak().end().map(LocalDate::toString).orElse(""))
                .number("lostVolume", msg("Water lost"), VOLUME, ListedLeak::lost)
                .number("leak", msg("Leak number"), Unit.COUNT, ListedLeak::number)
                .message(
                        "searchPipes",
                        msg("Pipes in the search area"),
                        leak -> LoadedModel.shortList(leak.place().pipes().stream()
                                .map(pipe -> network().links().get(pipe).id)
                                .toList()))
                .whenEmpty(msg("No new leak stands out from the normal variation of the pressures."))
                .build();
    }

    List<Figure> figures() {
        RecordSearch search = zone.search();
        LocalDate first = search.days.getFirst().date;
        LocalDate last = search.days.getLast().date;
        List<Figure> figures = new ArrayList<>();
        figures.add(
                Figure.of("leaksFound", msg("Leaks found"), search.leaks.size(), Unit.COUNT)
                        .headline()
                        .additive()
                        .caveat(msg("that began after {date}", first))
                        .note(
                                msg(
                                        "The search finds leaks that begin during the record. It cannot find a leak that was already running when logging began.")));
        figures.add(
                Figure.of("runningLeaks", msg("Leaks still running"), running().size(), Unit.COUNT)
                        .headline()
                        .additive()
                        .lowerIsBetter()
                        .alarmingIf(!running().isEmpty())
                        .caveat(msg("on {date}", last)));
        figures.add(
                Figure.of(
                                "runningLeakFlow",
                                msg("Flow of running leaks"),
                                running().stream().mapToDouble(ListedLeak::flow).sum(),
                                FLOW)
                        .headline()
                        .additive()
                        .lowerIsBetter()
                        .caveat(msg("of the leaks found; model estimate"))
                        .note(
                                msg(
                                        "Each leak's flow is fitted to the pressures and the inflow of the last three days. Two leaks that lie close together may be listed as one.")));
        figures.add(Figure.of(
                        "lostVolume",
                        msg("Water lost by these leaks"),
                        leaks.stream()
                                .mapToDouble(ListedLeak::lost)
                                .filter(Double::isFinite)
                                .sum(),
                        VOLUME)
                .headline()
                .additive()
                .lowerIsBetter()
                .caveat(msg("up to {date}; model estimate", last)));
        if (!leaks.isEmpty()) {
            ListedLeak latest = leaks.getLast();
            figures.add(
                    Figure.text(
                                    "latestLeak",
                                    msg("Latest leak"),
                                    latest.pipe()
                                            .map(pipe -> verbatim(pipe.id))
                                            .orElse(msg("Not located").coded("None")))
                            .headline()
                            .caveat(msg("detected on {date}", latest.seen()))
                            .note(
                                    msg(
                                            "The pipe in the middle of the search area. The whole search area should be surveyed acoustically before any excavation.")));
        }
        figures.add(
                Figure.of("smallestLeak", msg("Smallest leak reported"), search.leastLeak(), FLOW)
                        .note(
                                msg(
                                        "Smaller leaks are not reported. Where the loggers are sparse or noisy, larger leaks can be missed too.")));
        figures.add(Figure.of("searchedDays", msg("Days searched"), search.days.size(), Unit.COUNT));
        figures.add(Figure.of("loggers", msg("Loggers used"), zone.used().size(), Unit.COUNT));
        return figures;
    }

    List<Alert> alerts() {
        return running().stream()
                .map(leak -> new Alert(leak.seen(), wording(leak)))
                .toList();
    }

    private Message wording(ListedLeak leak) {
        Message flow = units.quantity(leak.flow(), FLOW);
        return leak.pipe()
                .map(pipe -> msg("Leak of {flow} near pipe {pipe}", flow, pipe.id))
                .orElse(msg("Leak of {flow}, not located", flow));
    }
}
