package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.Vocabulary;

/** Finds a zone or a flow that is the sum of the others in its file, and would count their water twice. */
final class Totals {
    private static final double TOLERANCE = 0.01;
    private static final int COMPARED = 200;
    private static final int FEW = 8;

    private Totals() {}

    /** Leaves out a zone or flow that is named as a total. One that merely equals the sum may be a meter upstream, so it only gets a warning. */
    static LoggerFile check(LoggerFile file, ReadOptions options) {
        Set<String> zones = file.byZone().keySet();
        boolean zoned = zones.size() > 1;
        Function<LoggerChannel, String> name = zoned ? LoggerChannel::zone : LoggerChannel::name;
        Predicate<LoggerChannel> named = channel ->
                Vocabulary.namesTotal(name.apply(channel)) || zoned && Vocabulary.STATISTIC.is(channel.zone());
        List<LoggerChannel> flows = file.channels().stream()
                .filter(channel ->
                        channel.suits(Role.INFLOW) && channel.summary().range().isPresent())
                .toList();
        Optional<LoggerChannel> sum =
                flows.size() < 3 || zoned && flows.size() != zones.size() ? Optional.empty() : sumOfOthers(flows);
        // Among channels, "Total" may be a meter's register, and "Total inflow" is the very one to analyse.
        Predicate<LoggerChannel> total = channel -> zoned
                ? named.test(channel)
                : sum.filter(found -> found == channel && channel.role().isEmpty())
                        .filter(named)
                        .isPresent();
        List<LoggerChannel> kept = options.keepTotals()
                ? file.channels()
                : file.channels().stream().filter(total.negate()).toList();
        if (!kept.isEmpty() && kept.size() < file.channels().size()) {
            List<Message> names = file.channels().stream()
                    .filter(total)
                    .map(name)
                    .distinct()
                    .map(each -> msg("“{name}”", each))
                    .toList();
            return file.with(kept)
                    .withFinding(OpenQuestion.TOTAL.warning(msg(
                            "{count, plural, one {{names} seems to be the total of the others, so it was left out to avoid counting the same water twice.} other {{names} seem to be totals of the others, so they were left out to avoid counting the same water twice.}}",
                            names.size(),
                            Message.allOf(names))));
        }
        return sum.filter(
                        found -> !options.keepTotals() && (zoned || found.role().isEmpty()))
                .map(found -> file.withFinding(Finding.warning(msg(
                                "“{name}” equals the sum of the others. If it is their total, or supplies them, the same water is counted twice in a portfolio.",
                                name.apply(found)))
                        .aboutReadings()))
                .orElse(file);
    }

    /** Leaves out a meter's running total where the file also has its flow. The flow is kept, since it has no step to lose. */
    static LoggerFile withoutRegisters(LoggerFile file, Set<LoggerChannel> registers) {
        var twice = new CaseCount();
        Set<LoggerChannel> left = new HashSet<>();
        for (List<LoggerChannel> channels : registers.isEmpty()
                ? List.<List<LoggerChannel>>of()
                : file.byZone().values()) {
            List<LoggerChannel> flows = channels.stream()
                    .filter(channel -> !registers.contains(channel)
                            && channel.unit().isPresent()
                            && channel.suits(Role.INFLOW)
                            && channel.summary().readings() > 0)
                    .toList();
            List<LoggerChannel> totals =
                    channels.stream().filter(registers::contains).toList();
            // Among many, each meter's two channels come in the same order.
            for (int i = 0; i < totals.size(); i++) {
                LoggerChannel total = totals.get(i);
                (flows.size() <= FEW ? flows.stream() : flows.stream().skip(i).limit(1))
                        .filter(flow -> total.role().isEmpty() && isSame(total, flow))
                        .findFirst()
                        .ifPresent(flow -> {
                            left.add(total);
                            twice.add(() -> msg("“{total}”, which matches “{flow}”", total.name(), flow.name()));
                        });
            }
        }
        return twice.warning((count, first) -> msg(
                        "{count, plural, one {# cumulative total measures the same water as a flow in the file, so it was left out to avoid double counting. It is {first}.} other {# cumulative totals measure the same water as flows in the file, so they were left out to avoid double counting. The first is {first}.}}",
                        count,
                        first))
                .map(OpenQuestion.REGISTERS::raisedBy)
                .map(finding -> file.with(file.channels().stream()
                                .filter(channel -> !left.contains(channel))
                                .toList())
                        .withFinding(finding))
                .orElse(file);
    }

    /** Tells whether a running total and a flow measure the same water. A flow at an instant strays from its step's mean, and a register may be read a moment before the step starts. */
    private static boolean isSame(LoggerChannel total, LoggerChannel flow) {
        Readings totals = total.readings();
        Readings flows = flow.readings();
        long slack = totals.medianStep() / 10;
        double sum = 0;
        double apart = 0;
        double off = 0;
        for (int i = 0; i < totals.size(); i++) {
            int found = flows.indexOf(totals.stamp(i) + slack);
            int index = found < 0 ? -found - 2 : found;
            double difference = index < 0 || totals.stamp(i) - flows.stamp(index) > slack
                    ? Double.NaN
                    : metric(flow, flows.value(index)) - totals.value(i);
            if (!Double.isNaN(difference)) {
                sum += totals.value(i);
                apart += difference;
                off += Math.abs(difference);
            }
        }
        return Math.abs(apart) < TOLERANCE * sum
                && off < 10 * TOLERANCE * sum
                && flow.summary().readings() >= 0.9 * total.summary().readings();
    }

    private static Optional<LoggerChannel> sumOfOthers(List<LoggerChannel> flows) {
        LoggerChannel greatest = Collections.max(
                flows,
                Comparator.comparingDouble(channel ->
                        metric(channel, channel.summary().range().orElseThrow().max())));
        List<LoggerChannel> others =
                flows.stream().filter(channel -> channel != greatest).toList();
        LoggerChannel.Range range = greatest.summary().range().orElseThrow();
        // The ranges rule out nearly every file, with no need to unpack its readings.
        double least = others.stream()
                .mapToDouble(channel ->
                        metric(channel, channel.summary().range().orElseThrow().min()))
                .sum();
        if (range.min() == range.max() || metric(greatest, range.min()) < least - TOLERANCE * Math.abs(least)) {
            return Optional.empty();
        }
        Readings whole = greatest.readings();
        int[] at = IntStream.iterate(0, i -> i < whole.size(), i -> i + 1 + whole.size() / COMPARED)
                .toArray();
        double[] sums = new double[at.length];
        for (LoggerChannel other : others) {
            Readings part = other.readings();
            for (int i = 0; i < at.length; i++) {
                int index = part.indexOf(whole.stamp(at[i]));
                sums[i] += index < 0 ? Double.NaN : metric(other, part.value(index));
            }
        }
        double[] errors = IntStream.range(0, at.length)
                .mapToDouble(i -> Math.abs(metric(greatest, whole.value(at[i])) / sums[i] - 1))
                .filter(Double::isFinite)
                .toArray();
        return errors.length >= 2
                        && DoubleStream.of(errors)
                                        .filter(error -> error < TOLERANCE)
                                        .count()
                                >= 0.9 * errors.length
                ? Optional.of(greatest)
                : Optional.empty();
    }

    private static double metric(LoggerChannel channel, double value) {
        return channel.unit().map(unit -> unit.toMetric(value)).orElse(value);
    }
}
