package org.nightline.locate.search;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.locate.loggers.Covariance;
import org.nightline.locate.loggers.Mains;
import org.nightline.locate.loggers.RiseSearch;

/** Goes through a record day by day. It follows the leaks that it knows, and looks for a new one. No step reads a later day. */
public final class RecordSearch {
    static final int WEEK = 7;
    /** The days that are solved side by side. */
    static final int BATCH = 8;

    /** The last so many days are compared with the week that ended so many days ago. */
    private record Span(int days, int lag) {}

    /** The first catches a burst on the day after it, and the last a leak that takes months to grow. */
    private static final List<Span> SPANS =
            List.of(new Span(1, 3), new Span(3, 7), new Span(3, 14), new Span(5, 28), new Span(7, 56));
    /** A leak is reported once it is this likely to be within reach of its pipe, or has waited so many days for that. */
    private static final double SURE = 0.8;

    private static final int LONGEST_WAIT = 10;
    /** The last days may hold a burst that is not yet known, so they do not count as noise. */
    private static final int NOISE_DELAY = 3;
    /** A leak has ended once it has been under this share of its greatest flow for three days. */
    private static final double ENDED = 0.25;

    /** A leak is placed afresh whenever it has grown by this factor. */
    private static final double GROWN = 1.4;

    /** A leak that has been seen on so many days running. */
    private record Pending(Comparison.Sighting sighting, int days) {}

    public final List<Leak> leaks = new ArrayList<>();
    public final List<Day> days = new ArrayList<>();

    private final double meanUse;
    private final SearchSettings settings;
    private final Bands bands;
    private final Series inflow;
    private final Noise noise;
    /** Each task of a parallel step has its own, so that the result does not depend on the threads. */
    private final List<DayModel> models;

    private List<Pending> pending = List.of();
    private Optional<Knowledge> knowledge = Optional.empty();

    RecordSearch(
            SearchSettings settings,
            TunedModel model,
            Bands bands,
            Series inflow,
            double meanUse,
            Cancellation cancellation) {
        this.settings = settings;
        this.bands = bands;
        this.inflow = inflow;
        this.meanUse = meanUse;
        noise = new Noise(bands, meanUse);
        models = Stream.generate(() -> new DayModel(model, bands, cancellation))
                .limit(BATCH)
                .toList();
    }

    /** Solves a batch of days side by side, and then searches them in their order. */
    void add(List<LocalDate> dates, Function<LocalDate, LoggedDay> logged) {
        Map<Integer, Double> running = days.isEmpty() ? Map.of() : Day.leaks(List.of(days.getLast()));
        IntStream.range(0, dates.size())
                .parallel()
                .mapToObj(i -> models.get(i).reduce(logged.apply(dates.get(i)), running))
                .toList()
                .forEach(day -> day.ifPresent(this::add));
    }

    private void add(Day day) {
        if (!days.isEmpty()) {
            carryOver(days.getLast(), day);
        }
        days.add(day);
        int count = days.size();
        explain(day);
        int learnt = count < WEEK ? count - 1 : count >= WEEK + NOISE_DELAY ? count - 1 - NOISE_DELAY : 0;
        if (learnt > 0 && days.get(learnt - 1).date.plusDays(WEEK).isAfter(days.get(learnt).date)) {
            noise.learn(days.get(learnt - 1), days.get(learnt));
        }
        if (count < WEEK) {
            return;
        }
        learnSignatures();
        follow(count - 1);
        endRepairedLeaks();

        if (count % WEEK == 0) {
            placeAgain();
        }
        look();
    }

    /** Returns the smallest leak that is reported, in m³/h. */
    public double leastLeak() {
        return knowledge.orElseThrow().leastLeak();
    }

    private void carryOver(Day before, Day day) {
        leaks.stream().filter(leak -> leak.runsOn(day.date)).forEach(leak -> day.leaks.put(leak, before.flow(leak)));
    }

    private void explain(Day day) {
        DayModel.Solution solution = models.getFirst().solve(day.conditions, Day.leaks(List.of(day)));
        day.unexplained = new double[day.observed.length];
        Arrays.setAll(day.unexplained, row -> day.observed[row] - solution.values()[row]);
        day.flows = solution.flows();
    }

    private void learnSignatures() {
        List<Day> latest = period(days.getLast().date, 3);
        Signatures signatures = models.getFirst().linearise(Day.conditions(latest), Day.leaks(List.of(days.getLast())));
        Covariance moved = knowledge
                .filter(any -> days.size() % WEEK != 0)
                .map(Knowledge::movedDemand)
                .orElseGet(() -> signatures.ofMovedDemand(bands));
        knowledge = Optional.of(new Knowledge(settings, bands, noise, meanUse, leaks, signatures, moved));
    }

    /** Returns the days that were searched, among so many that end with a date. */
    private List<Day> period(LocalDate last, int length) {
        int to = days.size();
        while (to > 0 && days.get(to - 1).date.isAfter(last)) {
            to--;
        }
        int from = to;
        while (from > 0 && days.get(from - 1).date.isAfter(last.minusDays(length))) {
            from--;
        }
        return List.copyOf(days.subList(from, to));
    }

    /** Fits one day's flow of each known leak, from the change since the days before. */
    private void follow(int index) {
        Day day = days.get(index);
        List<Leak> running =
                leaks.stream().filter(leak -> leak.runsOn(day.date)).toList();
        List<Day> before = days.subList(Math.max(0, index - WEEK), index);
        for (int pass = 0; pass < 3 && !running.isEmpty() && !before.isEmpty(); pass++) {
            LeakChanges fit = new Change(knowledge.orElseThrow(), before, List.of(day)).changesOf(running, pass > 0);
            double[] flows = running.stream().mapToDouble(day::flow).toArray();
            double[] changes = fit.solve(held(running, before, day, fit.solve(flows)), flows);
            double largest = 0;
            for (int i = 0; i < changes.length; i++) {
                Leak leak = running.get(i);
                double change = Math.max(changes[i], -day.flow(leak));
                day.leaks.put(leak, day.flow(leak) + change);
                double[] signature = knowledge.orElseThrow().signatures().ofPipe(leak.place.pipe());
                Arrays.setAll(day.unexplained, row -> day.unexplained[row] - change * signature[row]);
                largest = Math.max(largest, Math.abs(change));
            }
            if (largest < leastLeak() / 2) {
                return;
            }
            explain(day);
        }
    }

    /** Returns the change that keeps each steady leak at its usual flow, or NaN where a leak is free or seems to be repaired. */
    private static double[] held(List<Leak> running, List<Day> before, Day day, double[] free) {
        double[] held = new double[free.length];
        double total = IntStream.range(0, free.length)
                .mapToDouble(i ->
                        day.flow(running.get(i)) + free[i] - before.getLast().flow(running.get(i)))
                .sum();
        for (int i = 0; i < held.length; i++) {
            Leak leak = running.get(i);
            double usual = Statistics.median(before, each -> each.flow(leak));
            // Where its flow has only passed to a neighbour, the total does not fall.
            boolean repaired = day.flow(leak) + free[i] < usual / 2
                    && (total < -usual / 3 || before.getLast().flow(leak) < usual / 2);
            held[i] = repaired || day.date.isBefore(leak.steadyFrom) ? Double.NaN : usual - day.flow(leak);
        }
        return held;
    }

    /** Works the days out again from a date, after a leak has been added, moved or ended. */
    private void followFrom(LocalDate date) {
        for (int i = 0; i < days.size(); i++) {
            Day day = days.get(i);
            if (!day.date.isBefore(date)) {
                day.leaks.clear();
                if (i > 0) {
                    carryOver(days.get(i - 1), day);
                }
                explain(day);
                follow(i);
            }
        }
    }

    private void endRepairedLeaks() {
        List<Day> last = days.subList(days.size() - 3, days.size());
        for (Leak leak : leaks) {
            if (leak.end.isEmpty() && leak.runsOn(last.getFirst().date.minusDays(1))) {
                double least = ENDED * greatestFlow(leak);
                if (last.stream().allMatch(day -> day.flow(leak) < least)) {
                    leak.end = Optional.of(last.getFirst().date);
                    followFrom(last.getFirst().date);
                }
            }
        }
    }

    /** Returns the greatest median of a leak's flow over three days. */
    public double greatestFlow(Leak leak) {
        double greatest = leak.reports.getFirst().flow();
        for (int i = 2; i < days.size(); i++) {
            greatest = Math.max(
                    greatest,
                    Statistics.median(
                            days.get(i - 2).flow(leak),
                            days.get(i - 1).flow(leak),
                            days.get(i).flow(leak)));
        }
        return greatest;
    }

    /** A leak that has grown, or a burst that has run for a week, shows its place more clearly than when it was reported. */
    private void placeAgain() {
        LocalDate today = days.getLast().date;
        List<Day> after = period(today, 5);
        for (Leak leak : leaks) {
            List<Day> before = period(leak.start.toLocalDate().minusDays(1), WEEK);
            boolean grown = !leak.sudden
                    && today.isBefore(leak.steadyFrom)
                    && Day.meanFlow(after, leak) > GROWN * leak.place.flow();
            boolean young = leak.sudden
                    && leak.runsOn(after.getFirst().date.minusDays(1))
                    && leak.reports.getFirst().time().toLocalDate().plusDays(10).isAfter(today);
            if (leak.end.isPresent() || before.size() < 2 || !young && !grown) {
                continue;
            }
            new Comparison(knowledge.orElseThrow(), before, after, Optional.of(leak))
                    .placeAgain(models.getFirst())
                    .ifPresent(seen -> {
                        boolean moved = seen.place().pipe() != leak.place.pipe();
                        leak.place = seen.place();
                        Place reported = leak.reports.getLast().place();
                        if (isSure(leak.place) && (isTooWide(reported) || grown && !isNear(reported, leak.place))) {
                            report(leak);
                        }
                        if (moved) {
                            followFrom(leak.start.toLocalDate());
                        }
                    });
        }
    }

    private boolean isTooWide(Place place) {
        return Mains.isTooWide(models.getFirst().model.network, place.pipes());
    }

    private boolean isSure(Place place) {
        return place.nearChance() >= SURE && !isTooWide(place);
    }

    private boolean isNear(Place one, Place other) {
        double reach = settings.sameLeakKm();
        return Mains.distances(models.getFirst().model.network, new int[] {one.pipe()}, reach)[0][other.pipe()]
                <= reach;
    }

    private void look() {
        LocalDate today = days.getLast().date;
        List<Comparison.Sighting> seen = IntStream.range(0, SPANS.size())
                .parallel()
                .mapToObj(i -> {
                    List<Day> before = period(today.minusDays(SPANS.get(i).lag), WEEK);
                    // A slow leak loses little by waiting, so the long spans rest on every other day unless something
                    // was seen.
                    boolean rests = SPANS.get(i).lag > WEEK && pending.isEmpty() && (days.size() + i) % 2 == 0;
                    return before.size() < 3 || rests
                            ? Optional.<Comparison.Sighting>empty()
                            : new Comparison(
                                            knowledge.orElseThrow(),
                                            before,
                                            period(today, SPANS.get(i).days),
                                            Optional.empty())
                                    .newLeak(models.get(i));
                })
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(sighting -> -sighting.evidence()))
                .toList();
        List<Pending> earlier = period(today, 2).size() == 2 ? pending : List.of();
        pending = seen.stream()
                .map(sighting -> new Pending(
                        sighting,
                        1
                                + earlier.stream()
                                        .filter(other -> isNear(other.sighting.place(), sighting.place())
                                                || other.sighting
                                                        .place()
                                                        .pipes()
                                                        .contains(
                                                                sighting.place().pipe()))
                                        .mapToInt(Pending::days)
                                        .max()
                                        .orElse(0)))
                .toList();
        pending.stream()
                .filter(each -> each.days >= settings.confirmingDays()
                        && (isSure(each.sighting.place()) || each.days >= LONGEST_WAIT))
                .findFirst()
                .ifPresent(confirmed -> accept(confirmed.sighting));
    }

    private void accept(Comparison.Sighting sighting) {
        LocalDate today = days.getLast().date;
        long lag = today.toEpochDay() - sighting.before().getLast().date.toEpochDay();
        List<Day> lately = period(today, (int) (2 * lag + 2 * WEEK));
        Onset onset = Onset.of(
                lately.stream().map(day -> day.date).toList(),
                lately.stream().mapToDouble(sighting.flow()).toArray());
        var leak = new Leak(
                sighting.place(),
                onset.sudden() ? burstTime(onset.date()) : onset.date().atStartOfDay(),
                onset.sudden());

        for (Leak neighbour : sighting.neighbours()) {
            neighbour.steadyFrom = Collections.min(List.of(
                    neighbour.steadyFrom,
                    Collections.max(List.of(
                            onset.date(), neighbour.reports.getFirst().time().toLocalDate()))));
        }
        leaks.add(leak);
        report(leak);
        followFrom(leak.start.toLocalDate());
        pending = List.of();
    }

    private void report(Leak leak) {
        leak.reports.add(
                new Leak.Report(days.getLast().date.plusDays(1).atStartOfDay(), leak.place, leak.place.flow()));
    }

    /** Times a sudden leak to the hour from the rise in the inflow, as the location of a single burst does, where that rise is sharp. */
    private LocalDateTime burstTime(LocalDate date) {
        LocalClock clock = inflow.clock();
        long day = clock.instant(LocalClock.seconds(date.atStartOfDay()));
        long now =
                clock.instant(LocalClock.seconds(days.getLast().date.plusDays(1).atStartOfDay()));
        return new RiseSearch(inflow, day - 2L * WEEK * LocalClock.DAY, now)
                .between(day - LocalClock.DAY, day + LocalClock.DAY)
                .filter(rise -> rise.shows() && rise.latest() - rise.earliest() <= LocalClock.DAY / 4)
                .map(rise -> LocalClock.dateTime(clock.local(rise.start())))
                .orElse(date.atStartOfDay());
    }
}
