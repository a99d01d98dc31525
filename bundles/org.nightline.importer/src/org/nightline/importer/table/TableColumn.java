package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.Heading;

/**
 * A column that a kind of table can have.
 *
 * @param key its name after {@code --column HEADER=}
 * @param unit the metric unit in which a number is given to the kind, whatever unit the file has
 * @param names its usual headers, the likeliest first. Case, accents, plurals, word order and words such as "of" do not count
 * @param test recognises other headers, which yield to any of the names
 * @param isRepeated whether several columns of a file can have this use
 * @param setting the setting that it gives, if any
 */
public record TableColumn(
        String key,
        Message label,
        Type type,
        Unit unit,
        List<String> names,
        Predicate<String> test,
        boolean isRequired,
        boolean isRepeated,
        Optional<Setting<?>> setting) {
    public enum Type {
        TEXT,
        NUMBER,
        DATE
    }

    /** The usual headers of a zone's name. */
    public static final String ZONE_NAMES =
            "zone|zone name|dma|dma name|district metered area|district|district name|sector|sector name|"
                    + "zona|nombre de la zona|nombre del sector|sector hidráulico|distrito|nome da zona|setor|nome do setor|zmc|dmc|"
                    + "distrito de medição e controle|secteur|nom du secteur|nom de la zone|secteur de distribution|"
                    + "zone id|dma id|zone code|dma code|dma ref|zone ref|código de zona|código del sector|código do setor|code secteur|"
                    + "supply zone|pressure zone|area|settore|distretto|gebiet";

    public static final TableColumn ZONE = text("zone", msg("Zone")).called(ZONE_NAMES);

    private static TableColumn of(String key, Message label, Type type, Unit unit) {
        return new TableColumn(key, label, type, unit, List.of(), header -> false, false, false, Optional.empty());
    }

    public static TableColumn text(String key, Message label) {
        return of(key, label, Type.TEXT, Unit.NONE);
    }

    public static TableColumn date(String key, Message label) {
        return of(key, label, Type.DATE, Unit.NONE);
    }

    /** Declares a number. Counts have {@link Unit#COUNT}, and sums of money {@link Unit#MONEY}. */
    public static TableColumn number(String key, Message label, Unit unit) {
        return of(key, label, Type.NUMBER, unit);
    }

    /** Declares the column of a setting. A list of amounts counts as a number, since its cell is mostly a single one. */
    public static TableColumn of(Setting<?> setting) {
        boolean number = setting.kind() instanceof Amount
                || setting.kind() instanceof Rows rows && rows.fields().size() == 1;
        return new TableColumn(
                setting.key(),
                setting.labelMessage(),
                number ? Type.NUMBER : takesDate(setting) ? Type.DATE : Type.TEXT,
                setting.unit(),
                setting.aliases(),
                header -> false,
                false,
                false,
                Optional.of(setting));
    }

    private static boolean takesDate(Setting<?> setting) {
        return setting.kind() instanceof Words words && accepts(words, "2026-03-14") && !accepts(words, "Hill");
    }

    private static boolean accepts(Words words, String text) {
        try {
            words.parse(text, DisplayUnits.METRIC);
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }

    /** Adds usual headers, without units. Each argument may hold several, separated by bars. */
    public TableColumn called(String... headers) {
        List<String> all = Stream.concat(
                        names.stream(), Stream.of(headers).flatMap(each -> Stream.of(each.split("\\|"))))
                .toList();
        return new TableColumn(key, label, type, unit, all, test, isRequired, isRepeated, setting);
    }

    /** Also recognises a header that passes a test. */
    public TableColumn when(Predicate<String> header) {
        return new TableColumn(key, label, type, unit, names, test.or(header), isRequired, isRepeated, setting);
    }

    /** Also recognises a header that has a word matching a pattern. Words are in lower case, without accents. */
    public TableColumn mentioning(String words) {
        return when(header -> new Heading(header, Optional.empty()).has(words));
    }

    public TableColumn required() {
        return new TableColumn(key, label, type, unit, names, test, true, isRepeated, setting);
    }

    public TableColumn repeated() {
        return new TableColumn(key, label, type, unit, names, test, isRequired, true, setting);
    }

    /** Tells whether its numbers depend on a unit, which the file or the user must then give. */
    public boolean needsUnit() {
        return type == Type.NUMBER && !TableUnits.isUniversal(unit);
    }
}
