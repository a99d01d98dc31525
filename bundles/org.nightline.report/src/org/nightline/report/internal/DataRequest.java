package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.nightline.core.Analysis;
import org.nightline.core.Level;
import org.nightline.core.language.Language;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.model.Audit;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.report.format.Xlsx;

/** A workbook for a utility to fill in, made from the settings' declarations. It imports again as it comes back. */
public final class DataRequest {
    private DataRequest() {}

    public static byte[] of(Catalog catalog, List<Utility> utilities, DisplayUnits units) {
        List<Setting<?>> yearly = asked(catalog.quick(Level.UTILITY));
        List<Setting<?>> zonal = asked(catalog.quick(Level.ZONE).stream()
                .filter(analysis -> !analysis.levels().contains(Level.UTILITY))
                .toList());
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Nightline", "1.0")) {
            Worksheet help = book.newWorksheet(tr("How to fill in"));
            help.value(
                    0,
                    0,
                    tr(
                            "Fill in one row for each year on the Utility sheet, and one row for each zone, or district metered area (DMA), on the Zones sheet. On the Billing sheet, give the billed volume of each zone for each of the last 24 months. If you can, fill in the Meter readings sheet instead, or send an export with the same columns. On the Meter register sheet, give the date or year in which each customer's meter was installed, under the same account ids. If customer meters have been tested, list the results on the Meter tests sheet. Do not send names or addresses. Leave a cell blank if you do not know its value. If you use a different unit, write that unit in the brackets of the column's header."));
            help.width(0, 140);
            help.style(0, 0).wrapText(true).set();
            List<Setting<?>> all =
                    Stream.concat(yearly.stream(), zonal.stream()).distinct().toList();
            for (int i = 0; i < all.size(); i++) {
                help.value(
                        i + 2,
                        0,
                        tr(
                                "{header}: {help}",
                                heading(all.get(i), catalog, units),
                                all.get(i).helpMessage()));
            }
            List<Scope> years = utilities.stream()
                    .<Scope>flatMap(utility ->
                            utility.getAudits().isEmpty() ? Stream.of(utility) : utility.getAudits().stream())
                    .toList();
            fill(
                    book.newWorksheet(tr("Utility")),
                    List.of(heading(msg("Utility")), heading(msg("Year"))),
                    years,
                    yearly,
                    catalog,
                    units);
            fill(
                    book.newWorksheet(tr("Zones")),
                    List.of(heading(msg("Zone"))),
                    utilities.stream()
                            .<Scope>flatMap(utility -> utility.getZones().stream())
                            .toList(),
                    zonal,
                    catalog,
                    units);
            String zone = heading(msg("Zone"));
            String account = heading(msg("Account"));
            addHeadings(
                    book.newWorksheet(tr("Billing")),
                    List.of(zone, heading(msg("Month")), heading(msg("Billed volume"), Unit.VOLUME, units)));
            addHeadings(
                    book.newWorksheet(tr("Meter readings")),
                    List.of(
                            account,
                            zone,
                            heading(msg("Read date")),
                            heading(msg("Meter reading"), Unit.VOLUME, units)));
            addHeadings(
                    book.newWorksheet(tr("Meter register")), List.of(account, zone, heading(msg("Installation date"))));
            addHeadings(
                    book.newWorksheet(tr("Meter tests")),
                    List.of(
                            heading(msg("Meter age"), Unit.YEARS, units),
                            heading(msg("Under-registration"), Unit.PERCENT, units)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
    /** Returns the numeric settings that have no default, from the sections of the forms that are not folded. */
    private static List<Setting<?>> asked(List<Analysis> analyses) {
        return analyses.stream()
                .flatMap(analysis -> analysis.sections().stream())
                .filter(section -> !section.isFolded())
                .flatMap(section -> section.settings().stream())
                .filter(setting -> setting.kind() instanceof Amount
                        && setting.defaultValue().isEmpty())
                .distinct()
                .toList();
    }

    private static String heading(Setting<?> setting, Catalog catalog, DisplayUnits units) {
        return heading(setting.labelMessage(), Language.ENGLISH.call(() -> englishHeading(setting, catalog, units)));
    }

    private static String heading(Message label, Unit unit, DisplayUnits units) {
        return heading(label, Language.ENGLISH.call(() -> units.heading(label.text(), unit)));
    }

    private static String heading(Message label) {
        return heading(label, label.english());
    }

    /** The English follows a translation, so that any installation can import the column. The unit stands only once. */
    private static String heading(Message label, String english) {
        return Language.current() == Language.ENGLISH ? english : label.text() + " | " + english;
    }

    /** Uses the setting's key where its label is shared with another, or ends in brackets that would be read as a unit. */
    private static String englishHeading(Setting<?> setting, Catalog catalog, DisplayUnits units) {
        boolean shared =
                setting.label().endsWith(")") && units.symbol(setting.unit()).isEmpty()
                        || catalog.settings().stream()
                                .anyMatch(other -> !other.key().equals(setting.key())
                                        && Stream.concat(Stream.of(other.label()), other.aliases().stream())
                                                .anyMatch(setting.label()::equalsIgnoreCase));
        return units.heading(
                shared
                        ? setting.key().substring(0, 1).toUpperCase(Locale.ROOT)
                                + setting.key()
                                        .substring(1)
                                        .replaceAll("(?=\\p{Lu})", " ")
                                        .toLowerCase(Locale.ROOT)
                        : setting.label(),
                setting.unit());
    }

    private static void fill(
            Worksheet sheet,
            List<String> names,
            List<Scope> rows,
            List<Setting<?>> settings,
            Catalog catalog,
            DisplayUnits units) {
        List<String> headings = Stream.concat(
                        names.stream(), settings.stream().map(setting -> heading(setting, catalog, units)))
                .toList();
        addHeadings(sheet, headings);
        for (int row = 0; row < rows.size(); row++) {
            Scope scope = rows.get(row);
            sheet.value(row + 1, 0, (scope instanceof Audit audit ? audit.getUtility() : scope).getName());
            if (scope instanceof Audit) {
                sheet.value(row + 1, 1, scope.getName());
            }
            for (int i = 0; i < settings.size(); i++) {
                String stored = scope.getSettings().get(settings.get(i).key());
                if (stored != null && settings.get(i).kind() instanceof Amount amount) {
                    sheet.value(
                            row + 1,
                            names.size() + i,
                            units.fromMetric(amount.parse(stored, DisplayUnits.METRIC), amount.unit()));
                }
            }
        }
    }

    private static void addHeadings(Worksheet sheet, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, headings.get(column));
            sheet.style(0, column)
                    .bold()
                    .wrapText(true)
                    .fillColor(Xlsx.HEADER_FILL)
                    .set();
            sheet.width(column, column == 0 ? 28 : 17);
        }
        sheet.freezePane(1, 1);
    }
}
