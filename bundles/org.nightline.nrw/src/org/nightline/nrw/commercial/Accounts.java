package org.nightline.nrw.commercial;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Snapshot;

/**
 * What a zone's bills and meter register say of its active accounts. It depends on no setting, so the bills are read once.
 *
 * @param metered the accounts that are in the register, without those to inspect
 * @param unregistered how many accounts are not in the register
 * @param brief how many of the metered accounts have under eleven months of bills
 */
record Accounts(int active, List<Metered> metered, List<Suspect> suspects, int unregistered, int brief) {
    /** @param billed in m³/year */
    record Metered(String id, double age, double billed) {}

    record Suspect(String id, Drop drop) {}

    /** @param closedAfter the day on which the account has missed two reading rounds */
    private record Seen(String id, int end, int closedAfter, boolean isBrief, double billed, Optional<Drop> drop) {}

    private static final BiFunction<Snapshot, Cancellation, Accounts> READ = Accounts::read;
    private static final int FULL_RECORD_DAYS = 334;
    /** In a smaller zone, one account's own fall would pass for the season. */
    private static final int LEAST_FOR_SEASON = 20;

    static Accounts of(Snapshot zone, Cancellation cancellation) {
        return zone.fromBilling(READ, cancellation);
    }

    private static Accounts read(Snapshot zone, Cancellation cancellation) {
        List<Seen> all =
                zone.billing().map(billing -> scan(billing, cancellation)).orElse(List.of());
        if (all.isEmpty()) {
            return new Accounts(0, List.of(), List.of(), 0, 0);
        }
        // A decile, so that a few mistyped dates do not move the end of the billing.
        int end = all.stream()
                .mapToInt(Seen::end)
                .sorted()
                .skip(Math.round(0.9 * (all.size() - 1)))
                .findFirst()
                .orElseThrow();
        LocalDate today = LocalDate.ofEpochDay(end);
        Map<String, CustomerMeters.Meter> register =
                zone.customerMeters().map(CustomerMeters::register).orElse(Map.of());
        List<Metered> metered = new ArrayList<>();
        List<Suspect> suspects = new ArrayList<>();
        List<Seen> active =
                all.stream().filter(account -> account.closedAfter >= end).toList();
        int unregistered = 0;
        int brief = 0;
        for (Seen account : active) {
            CustomerMeters.Meter meter = register.get(account.id);
            unregistered += meter == null ? 1 : 0;
            if (account.drop.isPresent()) {
                suspects.add(new Suspect(account.id, account.drop.get()));
            } else if (meter != null) {
                metered.add(new Metered(account.id, meter.ageOn(today), account.billed));
                brief += account.isBrief ? 1 : 0;
            }
        }
        return new Accounts(active.size(), metered, suspects, unregistered, brief);
    }

    private static List<Seen> scan(Billing billing, Cancellation cancellation) {
        Set<YearMonth> excluded = billing.months().stream()
                .filter(Billing.Month::isExcluded)
                .map(Billing.Month::month)
                .collect(Collectors.toSet());
        Drop.Season season = seasonOf(billing);
        List<Seen> all = new ArrayList<>();
        billing.forEachAccount(
                account -> {
                    var use = new Consumption(account.bills(), excluded);
                    if (use.size() > 0) {
                        int days = use.end() - use.start(0);
                        int end = (int) account.bills().getLast().until().toEpochDay();
                        all.add(new Seen(
                                account.id(),
                                end,
                                end + 2 * Math.max(31, days / use.size()),
                                days < FULL_RECORD_DAYS,
                                use.yearly(),
                                Drop.in(use, season)));
                    }
                },
                cancellation);
        return all;
    }

    /** Takes the zone's season from its complete months. */
    private static Drop.Season seasonOf(Billing billing) {
        var zone = new Consumption(
                billing.months().stream()
                        .filter(month -> !month.isExcluded()
                                && (month.isTotal() || month.accounts() >= LEAST_FOR_SEASON)
                                && 10 * (month.unread() + month.skipped()) <= month.accounts())
                        .map(month -> new Billing.Bill(
                                month.month().atDay(1),
                                month.month().plusMonths(1).atDay(1),
                                month.volume(),
                                false))
                        .toList(),
                Set.of());
        return (from, change, until) -> {
            double ratio = zone.rateBetween(change, until) / zone.rateBetween(from, change);
            return Double.isFinite(ratio) ? ratio : 1;
        };
    }
}
