package org.nightline.importer.billing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.engine.billing.BillingEdits;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.Placement;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableAnswers;
import org.nightline.tests.Rig;

class BillingImportTest {
    private static final String TOTALS = "Zone,Month,Billed (m3)|";
    private static final String BILLS = "Account,Zone,From,To,Consumption (m3)|";
    private static final String READINGS = "Account,Zone,Read date,Reading (m3)|";

    private final ProjectContent content = ProjectContent.empty("Town");

    /** Imports a table whose rows are separated by bars, and returns what was said about it. */
    private String add(String rows, Placement.Target target) {
        var placement = new Placement(content, target);
        TableKinds.detector(Rig.CATALOG, Map.of())
                .propose(Sheet.of("bills.csv", rows.replace('|', '\n') + "\n"), TableAnswers.NONE)
                .filter(table -> table.kind() instanceof BillingTableKind)
                .orElseThrow()
                .read(Cancellation.NEVER)
                .addTo(placement);
        return placement.findings().stream().map(Finding::message).collect(Collectors.joining(" "));
    }

    private String add(String rows) {
        return add(rows, Placement.Target.ANY);
    }

    private Billing billing(String zone) {
        return Inputs.of(Outline.named(Outline.zones(content.project()), zone).orElseThrow(), Rig.context(content))
                .billing()
                .orElseThrow();
    }

    private String hill() {
        return billing("Hill").months().stream()
                .map(month -> month.month() + "=" + Math.round(month.volume()))
                .collect(Collectors.joining(" "));
    }

    private static void assertSays(String words, String said) {
        assertTrue(said.contains(words), said);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TOTALS + "Hill,2025-01,310|Hill,2025-02,560|Total,2025-01,310",
                TOTALS + "Hill,2025-01-31,310|Hill,2025-02-28,560",
                "Zone,Date,Water sold (L)|Hill,2025-01,310000|Hill,2025-02,560000",
                "Zone,Year,Month,Billed (m3/month)|Hill,2025,1,310|Hill,2025,Feb,560",
                "Zone,Month,Inflow (m3),Billed metered (m3),Billed unmetered (m3)|Hill,Jan-25,900,300,10|Hill,Feb-25,900,560,",
                "Sector;Mes;Consumo facturado (m3)|Hill;enero 2025;310,0|Hill;febrero 2025;560,0",
                "Setor;Mês;Volume faturado (m3)|Hill;01/2025;310|Hill;02/2025;560",
                "Secteur;Mois;Volume facturé (m3)|Hill;janvier 2025;310|Hill;février 2025;560",
                "Zone,Month,Category,Number of accounts,Billed (m3)|Hill,2025-01,Homes,8,300|Hill,2025-01,Shops,2,10|Hill,2025-02,Homes,9,500|Hill,2025-02,Shops,2,60",
                "Billed consumption (m3)|Zone,Jan 2025,Feb 2025,Total|Hill,310,560,870",
                "Billed in 2025 (m3)|Zone,Jan,Feb|Hill,310,560",
                "Billed consumption (m3)|Month,Hill,Vale,Total|2025-01,310,1,311|2025-02,560,1,561",
                "Account,Zone,Month,Volume (m3)|1,Hill,2025-01,310|1,Hill,2025-02,560",
                BILLS + "1,Hill,2025-01-01,2025-01-31,310|1,Hill,2025-02-01,2025-02-28,560",
                BILLS + "1,Hill,2025-02-01,2025-03-01,560|1,Hill,2025-01-01,2025-02-01,310",
                "Account,Zone,Read date,Consumption (m3)|1,Hill,2025-02-01,310|1,Hill,2025-03-01,560",
                READINGS + "1,Hill,2025-01-01,90|1,Hill,2025-02-01,400|1,Hill,2025-03-01,960",
                READINGS + "1,Hill,31/12/2024,90|1,Hill,31/01/2025,400|1,Hill,28/02/2025,960",
                "Account,Zone,Read date,Reading (L)|1,Hill,2025-01-01,9500000|1,Hill,2025-02-01,9810000|1,Hill,2025-03-01,370000"
            })
    void everyFormGivesTheSameMonths(String rows) {
        add(rows);
        assertEquals("2025-01=310 2025-02=560", hill());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time,Consumption (m3)|2025-01-01 00:00,1|2025-01-01 01:00,2|2025-01-01 02:00,2",
                "Account,Date,Time,Reading (m3)|1,2025-01-01,00:00,1|1,2025-01-01,01:00,2|1,2025-01-01,02:00,3",
                "Zone,Month,Inflow (m3)|Hill,2025-01,310|Hill,2025-02,560",
                "Date,Volume (m3)|2025-01-01,310|2025-01-02,560",
                "When,North,South|2025-01-01,3,4|2025-01-02,5,6",
                "Date,Consumption (m3/h)|2025-01-01,310|2025-01-02,560",
                "Utility,From,To,Water supplied (m3),Billed metered (m3)|Town,2024-01-01,2024-12-31,900,700"
            })
    void loggersAndAuditsAreNotBilling(String rows) {
        assertThrows(NoSuchElementException.class, () -> add(rows));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Zone,Month,Volume (m3)|Hill,2025-01,310|Hill,2025-02,560# or the inflow",
                "Date,Consumption (m3)|2025-01-01,310|2025-01-02,560# or the inflow",
                "Zone,Month,Billed|Hill,2025-01,310# has no unit",
                TOTALS
                        + "Hill,2025-01,310|Vale,2025-01,5|Hill,2025-01,320# 2025-01 is given twice for one zone, in rows 2 and 4",
                "Billed (m3)|Zone,Jan 2025,Feb 2025,2025-01|Hill,1,2,3# given twice, in columns 2 and 4",
                "Billed 2025 (m3)|Zone,Dec,Jan|Hill,1,2# another year",
                TOTALS + "Hill,2025-01,310|Hill,2025-04,320|Hill,2025-07,320# more than a month apart",
                TOTALS + "Hill,soon,310# No row",
                "Month,Billed (m3)|2025-01,310# which zone"
            })
    void whatCannotBeKnownIsRefusedAndNothingIsAdded(String rows, String cause) {
        assertSays(cause, assertThrows(Refusal.class, () -> add(rows)).getMessage());
        assertEquals(List.of(), Outline.zones(content.project()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                TOTALS + "Hill,2025-01,310|Hill,2025-01,310# given twice# 2025-01=310",
                TOTALS + "Hill,2025-01,310|,2025-01,70# names no zone# 2025-01=310",
                BILLS
                        + "1,Hill,2025-01-01,2025-01-31,310|1,Hill,2025-01-01,2025-01-31,-310|1,Hill,2025-01-01,2025-01-31,310# negative# 2025-01=310",
                BILLS
                        + "1,Hill,2025-01-01,2025-01-31,310|1,Hill,2025-01-22,2025-02-10,20# overlaps# 2025-01=320 2025-02=10",
                READINGS
                        + "1,Hill,2025-01-01,100|1,Hill,2025-02-01,0|1,Hill,2025-03-01,159# out of line# 2025-01=31 2025-02=28",
                READINGS
                        + "1,Hill,2025-01-01,4000|1,Hill,2025-02-01,4031|1,Hill,2025-03-01,9|1,Hill,2025-04-01,40# was replaced# 2025-01=31 2025-02=28 2025-03=31"
            })
    void oddBillingIsNamed(String rows, String words, String months) {
        assertSays(words, add(rows));
        assertEquals(months, hill());
    }

    @Test
    void laterFilesAddOnlyWhatIsNewUnlessTheyReplace() {
        String first = TOTALS + "Hill,2025-01,310|Hill,2025-02,560";
        String second = TOTALS + "hill,2025-02,500|hill,2025-03,70|Hil,2025-03,1";
        add(first);
        assertSays("already been imported", add(first));
        String said = add(second);
        assertSays("differs", said);
        assertSays("no zone “Hil”", said);
        assertEquals("2025-01=310 2025-02=560 2025-03=70", hill());
        add(second, Placement.Target.ANY.replacing());
        assertEquals("2025-01=310 2025-02=500 2025-03=70", hill());
        BillingEdits.remove(
                Outline.zones(content.project()).getFirst().getBilling().getLast());
        assertEquals("2025-01=310 2025-02=560", hill());
    }

    @Test
    void readingsJoinAcrossFilesAndNoNameIsKept() {
        add("Customer,Zone,Read date,Reading (m3)|Jane Doe,Hill,2025-02-01,400");
        add("Customer,Zone,Read date,Reading (m3)|Jane Doe,Hill,2025-01-01,90");
        List<Billing.Account> accounts = new ArrayList<>();
        billing("Hill").forEachAccount(accounts::add, Cancellation.NEVER);
        assertEquals(
                List.of(new Billing.Bill(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 2, 1), 310, false)),
                accounts.getFirst().bills());
        assertTrue(accounts.getFirst().id().matches("[0-9a-f]{16}"));
    }

    @Test
    void closedAndNewAccountsDoNotHoldMonthsUpButUnreadOnesDo() {
        var rows = new StringBuilder(READINGS);
        for (int account = 0; account < 20; account++) {
            // One closes in February, one opens in June, and one misses the last round.
            for (int month = account == 1 ? 6 : 1; month <= (account == 0 ? 2 : account == 2 ? 8 : 9); month++) {
                rows.append(account + ",Hill," + LocalDate.of(2025, month, 10) + "," + 10 * month + "|");
            }
        }
        add(rows.toString());
        assertEquals(
                List.of(19, 0, 0, 0, 0, 0, 0, 1, 19),
                billing("Hill").months().stream().map(Billing.Month::unread).toList());
        assertEquals(
                List.of(19, 19, 18, 18, 18, 19, 19, 19, 19),
                billing("Hill").months().stream().map(Billing.Month::accounts).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void spreadingKeepsTheTotalAndMatchesADayByDaySum(int seed) {
        var random = new Random(seed);
        Map<YearMonth, Double> expected = new TreeMap<>();
        List<String> rows = new ArrayList<>();
        double total = 0;
        for (int account = 0; account < 60; account++) {
            LocalDate from = LocalDate.of(2023, 11, 1).plusDays(random.nextInt(200));
            for (int bill = random.nextInt(9); bill >= 0; bill--) {
                int days = 1 + random.nextInt(130);
                double volume = seed % 2 == 0 ? random.nextInt(90_000) / 100.0 : 1 + random.nextDouble(900);
                rows.add("A" + account + ",Hill," + from + "," + from.plusDays(days - 1) + "," + volume);
                from.datesUntil(from.plusDays(days))
                        .forEach(day -> expected.merge(YearMonth.from(day), volume / days, Double::sum));
                total += volume;
                from = from.plusDays(days + (random.nextInt(6) == 0 ? 20 : 0));
            }
        }
        Collections.shuffle(rows, random);
        add(BILLS + String.join("|", rows.subList(0, rows.size() / 2)));
        add(BILLS + String.join("|", rows.subList(rows.size() / 3, rows.size())));
        List<Billing.Month> months = billing("Hill").months();
        assertEquals(total, months.stream().mapToDouble(Billing.Month::volume).sum(), 1e-6);
        months.forEach(month -> assertEquals(expected.get(month.month()), month.volume(), 1e-6));
    }

    @Test
    void aLargeFileIsReadInHalvesThatShareTheirAccounts() {
        var rows = new StringBuilder(READINGS);
        for (int month = 1; month <= 3; month++) {
            for (int account = 0; account < 50_000; account++) {
                rows.append("ACCOUNT-" + account * 7919 % 50_000 + (account % 2 == 0 ? ",Hill," : ",Vale,") + "2025-0"
                        + month + "-01," + month * month + "|");
            }
        }
        add(rows.toString());
        assertEquals("2025-01=75000 2025-02=125000", hill());
    }
}
