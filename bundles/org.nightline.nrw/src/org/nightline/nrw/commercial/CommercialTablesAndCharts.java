package org.nightline.nrw.commercial;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.CustomerMeters;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Estimates;
import org.nightline.core.units.Unit;

/** The lists of meters to replace and accounts to inspect, and the charts behind them. */
final class CommercialTablesAndCharts {
    private record Inspection(String zone, String account, Drop drop) {}

    private CommercialTablesAndCharts() {}

    static Table replacements(List<ZoneLosses> zones) {
        List<Replacement.Meter> meters = zones.stream()
                .flatMap(zone -> zone.replacement().stream())
                .flatMap(each -> each.meters().stream())
                .sorted(Comparator.comparingDouble(meter -> -meter.value()))
                .toList();
        return Table.of("replacements", msg("Meters to replace"), meters)
                .text("account", msg("Account"), meter -> meter.account().id())
                .text("zone", msg("Zone"), meter -> meter.terms().zone())
                .number(
                        "age",
                        msg("Meter age"),
                        Unit.YEARS,
                        meter -> meter.account().age())
                .number(
                        "billed",
                        msg("Yearly billed volume"),
                        Unit.VOLUME,
                        meter -> meter.account().billed())
                .number(
                        "underRegistration",
                        msg("Under-registration"),
                        Unit.PERCENT,
                        meter -> meter.terms().error().at(meter.account().age()))
                .number("gain", msg("Yearly gain"), Unit.VOLUME, Replacement.Meter::gain)
                .number("revenue", msg("Revenue"), Unit.MONEY_A_YEAR, Replacement.Meter::revenue)
                .number("years", msg("Benefit duration"), Unit.YEARS, Replacement.Meter::years)
                .number("netPresentValue", msg("Net present value (NPV)"), Estimates.MONEY, Replacement.Meter::value)
                .whenEmpty(msg("No meter would gain enough to pay for its replacement."))
                .build();
    }

    static Table inspections(List<ZoneLosses> zones) {
        List<Inspection> accounts = zones.stream()
                .flatMap(zone -> zone.accounts().suspects().stream()
                        .map(suspect -> new Inspection(zone.zone().subject(), suspect.id(), suspect.drop())))
                .sorted(Comparator.comparingDouble(each -> -each.drop.shortfall()))
                .toList();
        return Table.of("inspections", msg("Accounts to inspect"), accounts)
                .text("account", msg("Account"), Inspection::account)
                .text("zone", msg("Zone"), Inspection::zone)
                .message(
                        "reason",
                        msg("Reason"),
                        each -> each.drop.kind() == Drop.Kind.STOPPED
                                ? msg("Nothing billed").coded("stopped")
                                : msg("Fallen by half or more").coded("halved"))
                .date("since", msg("Since"), each -> each.drop.since())
                .number("usual", msg("Yearly volume before"), Unit.VOLUME, each -> each.drop.usual())
                .number("now", msg("Yearly volume since"), Unit.VOLUME, each -> each.drop.now())
                .message(
                        "season",
                        msg("Seasonal use"),
                        each -> each.drop.isSeasonKnown()
                                ? msg("Ruled out").coded("ruledOut")
                                : msg("Not known").coded("unknown"))
                .whenEmpty(msg("No account has stopped billing or fallen by half."))
                .build();
    }

    static Table zones(List<ZoneLosses> zones) {
        return Table.of("zones", msg("Zones"), zones)
                .text("zone", msg("Zone"), zone -> zone.zone().subject())
                .number(
                        "checkedAccounts",
                        msg("Active accounts checked"),
                        Unit.COUNT,
                        zone -> zone.accounts().active())
                .number(
                        "accountsToInspect",
                        msg("Accounts to inspect"),
                        Unit.COUNT,
                        zone -> zone.accounts().suspects().size())
                .number("metersToReplace", msg("Meters worth replacing"), Unit.COUNT, zone -> zone.sum(meter -> 1))
                .number(
                        "meterGain",
                        msg("Extra volume billed with new meters"),
                        Unit.ANNUAL_VOLUME,
                        zone -> zone.sum(Replacement.Meter::gain))
                .build();
    }

    static Chart ages(List<ZoneLosses> zones) {
        int[] all = byAge(zones.stream().flatMap(zone -> zone.accounts().metered().stream()), 0);
        int[] paying = byAge(
                zones.stream()
                        .flatMap(zone -> zone.replacement().stream())
                        .flatMap(each -> each.meters().stream())
                        .map(Replacement.Meter::account),
                all.length);
        Doubles ages = Doubles.of(all.length, age -> age);
        Doubles replaced = Doubles.of(all.length, age -> paying[age]);
        Chart.Builder chart = Chart.of(
                        "ages",
                        msg("Meters by age"),
                        Axis.of(msg("Meter age"), Unit.YEARS),
                        Axis.fromZero(msg("Meters"), Unit.COUNT))
                .add(Trace.of(
                        msg("Registered meters"),
                        Trace.Style.BARS,
                        Ink.BACKGROUND,
                        ages,
                        Doubles.of(all.length, age -> all[age])));
        if (Arrays.stream(paying).sum() > 0) {
            chart.add(Trace.of(msg("Meters worth replacing"), Trace.Style.BARS, Ink.LEAKAGE, ages, replaced));
        }
        return chart.build();
    }

    private static int[] byAge(Stream<Accounts.Metered> meters, int leastLength) {
        int[] ages = meters.mapToInt(meter -> (int) meter.age()).toArray();
        int[] counts = new int[Math.max(leastLength, Arrays.stream(ages).max().orElse(0) + 1)];
        Arrays.stream(ages).forEach(age -> counts[age]++);
        return counts;
    }

    static Chart tests(List<CustomerMeters.MeterTest> tests, Optional<MeterError> error) {
        Chart.Builder chart = Chart.of(
                        "tests",
                        msg("Meter tests"),
                        Axis.fromZero(msg("Meter age"), Unit.YEARS),
                        Axis.fromZero(msg("Under-registration"), Unit.PERCENT))
                .add(Trace.of(
                        msg("Tested meters"),
                        Trace.Style.POINTS,
                        Ink.FLOW,
                        Doubles.of(tests, CustomerMeters.MeterTest::age),
                        Doubles.of(tests, CustomerMeters.MeterTest::underRegistration)));
        int years = 2
                + (int) tests.stream()
                        .mapToDouble(CustomerMeters.MeterTest::age)
                        .max()
                        .orElse(0);
        error.ifPresent(line -> chart.add(Trace.line(
                msg("Under-registration used"),
                Ink.LEAKAGE,
                Doubles.of(years, age -> age),
                Doubles.of(years, line::at))));
        return chart.build();
    }
}
