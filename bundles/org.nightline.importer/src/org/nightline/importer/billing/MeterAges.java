package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nightline.core.CustomerMeters;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableRow;

/** Reads how old a row's meter is, from its date or year of installation or its age. */
final class MeterAges {
    static final TableColumn INSTALLED = TableColumn.date("installed", msg("Date or year of installation"))
            .called(
                    "installed|installation date|install date|date installed|installed on|installation|installation year|install year|year installed|meter installed|meter installation date|meter install date|meter installation year|meter year|date fitted|fitted|set date|meter set date|"
                            + "fecha de instalación|año de instalación|instalación|instalado|fecha de instalación del contador|fecha de instalación del medidor|año del contador|año del medidor|"
                            + "data de instalação|ano de instalação|instalação|data de instalação do hidrômetro|data de instalação do contador|ano do hidrômetro|"
                            + "date de pose|année de pose|date d'installation|année d'installation|date de pose du compteur|année du compteur|millésime");
    static final TableColumn AGE = TableColumn.number("age", msg("Meter age"), Unit.YEARS)
            .called(
                    "meter age|age|age in years|years in service|edad|edad del contador|edad del medidor|antigüedad|antigüedad del contador|antigüedad del medidor|"
                            + "idade|idade do hidrômetro|idade do contador|âge du compteur|ancienneté");

    private static final int OLDEST = 100;
    /** Billing systems write 1900 or 1899 for a date that is not known. */
    private static final int FIRST_YEAR = 1920;

    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private final int installed;
    private final int age;
    private final LocalDate latest = LocalDate.now(ZoneOffset.UTC).plusYears(1);

    MeterAges(TableMapping table) {
        installed = table.index(INSTALLED);
        age = table.index(AGE);
    }

    static boolean areIn(TableMapping table) {
        return table.has(INSTALLED) || table.has(AGE);
    }

    /** Reads a date. A year alone stands for its middle, and a month for its 15th day. */
    static Optional<LocalDate> dateIn(TableRow row, int column) {
        String text = row.name(column);
        if (YEAR.matcher(text).matches()) {
            return Optional.of(LocalDate.of(Integer.parseInt(text), 7, 1));
        }
        boolean isMonth = !text.isEmpty() && text.length() < 8;
        return (isMonth ? Months.in(text, "") : Optional.<YearMonth>empty())
                .map(month -> month.atDay(15))
                .or(() -> row.date(column));
    }

    /** Prefers the date. Where neither can be used, the row is left out with a warning. */
    Optional<CustomerMeters.Meter> meterIn(TableRow row) {
        Optional<LocalDate> day = dateIn(row, installed);
        if (day.isPresent() && day.get().getYear() >= FIRST_YEAR && day.get().isBefore(latest)) {
            return day.map(CustomerMeters.Meter::installedOn);
        }
        return agedIn(row, day.isPresent());
    }

    /** Tells whether the row gives an age. */
    boolean hasAge(TableRow row) {
        return !row.text(age).isEmpty();
    }

    /** Reads the age alone. Where it cannot be used, the row is left out with a warning. */
    Optional<CustomerMeters.Meter> agedIn(TableRow row, boolean hasWrongDate) {
        double years = row.number(age);
        if (years >= 0 && years <= OLDEST) {
            return Optional.of(CustomerMeters.Meter.aged(years));
        }
        row.leaveOut(
                !Double.isNaN(years)
                        ? msg("The age of the meter is not between 0 and {most} years.", OLDEST)
                        : hasWrongDate
                                ? msg(
                                        "The date of installation is before {year} or in the future.",
                                        String.valueOf(FIRST_YEAR))
                                : msg("The row has no date of installation or age that can be read."));
        return Optional.empty();
    }

    /** Refuses a table with no usable row. A workbook's blank sheet may come back unfilled. */
    static void requireRows(TableMapping table, boolean isEmpty, List<Finding> findings) {
        if (isEmpty && (table.sheet().tab().isEmpty() || !findings.isEmpty())) {
            throw table.sheet()
                    .refusal(msg("No row holds a meter that can be read.")
                            .followedBy(Message.sentences(findings.stream()
                                    .limit(1)
                                    .map(Finding::wording)
                                    .toList())));
        }
    }
}
