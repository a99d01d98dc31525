package org.nightline.locate.leaklist;

import static org.nightline.core.text.Message.msg;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.locate.loggers.Mains;
import org.nightline.locate.search.Day;
import org.nightline.locate.search.Leak;
import org.nightline.locate.search.Place;
import org.nightline.locate.search.RecordSearch;

/**
 * One report of a leak, with what has become of that leak since.
 *
 * @param number of the leak, from 1
 * @param pipe absent where the loggers cannot place it
 * @param flow in m³/h: the latest while it runs, and its greatest once it has ended. NaN where a later report has it.
 * @param lost in m³, likewise
 */
record ListedLeak(
        int number, Leak leak, Leak.Report report, Optional<Link> pipe, Status status, double flow, double lost) {
    enum Status {
        REVISED(msg("Location revised").coded("Revised")),
        ENDED(msg("Ended").coded("Ended")),
        RUNNING(msg("Running").coded("Running"));

        final Message label;

        Status(Message label) {
            this.label = label;
        }
    }

    /** Returns the reports in the order in which they were made. */
    static List<ListedLeak> all(RecordSearch search, Network network) {
        List<ListedLeak> listed = new ArrayList<>();
        List<Day> days = search.days;
        for (Leak leak : search.leaks) {
            List<Day> last = days.subList(days.size() - 3, days.size()).stream()
                    .filter(day -> day.date.isAfter(leak.start.toLocalDate()))
                    .toList();
            double flow = leak.end().isPresent()
                    ? search.greatestFlow(leak)
                    : last.isEmpty() ? leak.reports.getLast().flow() : Statistics.median(last, day -> day.flow(leak));
            for (Leak.Report report : leak.reports) {
                boolean latest = report == leak.reports.getLast();
                listed.add(new ListedLeak(
                        search.leaks.indexOf(leak) + 1,
                        leak,
                        report,
                        Optional.of(network.links().get(report.place().pipe()))
                                .filter(any ->
                                        !Mains.isTooWide(network, report.place().pipes())),
                        !latest ? Status.REVISED : leak.end().isPresent() ? Status.ENDED : Status.RUNNING,
                        latest ? flow : Double.NaN,
                        latest ? lost(days, leak) : Double.NaN));
            }
        }
        listed.sort(Comparator.comparing(each -> each.report.time()));
        return listed;
    }

    /** A day that could not be searched takes the flow of the next that was. */
    private static double lost(List<Day> days, Leak leak) {
        double sum = 0;
        LocalDate counted = leak.start.toLocalDate();
        for (Day day : days) {
            if (leak.runsOn(day.date)) {
                sum += day.flow(leak)
                        * Duration.between(
                                        counted.atStartOfDay(),
                                        day.date.plusDays(1).atStartOfDay())
                                .toHours();
                counted = day.date.plusDays(1);
            }
        }
        return sum;
    }

    Place place() {
        return report.place();
    }

    /** Returns the last day whose readings the report used. */
    LocalDate seen() {
        return report.time().toLocalDate().minusDays(1);
    }

    String reportedText() {
        return LocalClock.format(LocalClock.seconds(report.time()));
    }
}
