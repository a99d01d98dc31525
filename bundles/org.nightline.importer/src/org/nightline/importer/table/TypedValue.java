package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.DateOrderDetector;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;

/**
 * Reads what a person types for a setting as a table's cell would be read, with currency signs and dates in any usual form.
 *
 * @param mark the person's decimal mark. A number that can be read in only one way may have the other
 */
public record TypedValue(char mark) {
    /** The form of the command line, which is the same on every machine. */
    public static final TypedValue POINT = new TypedValue('.');

    private static final Pattern THOUSANDS =
            Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}\\.\\d{3}(?!\\d|\\.|,\\d+(?![^;,]*:))");
    private static final Pattern DECIMAL = Pattern.compile("(?<=^|:|; )(-?\\d+)\\.(?=\\d+(?::|;|$))");

    /** Returns the number format of the window's language, which its results have too. In English it is the desktop's. */
    public static TypedValue ofUser() {
        if (Language.current() != Language.ENGLISH) {
            return new TypedValue(Language.current().decimalMark());
        }
        return new TypedValue(
                DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                                        .getDecimalSeparator()
                                == ','
                        ? ','
                        : '.');
    }

    /** Rewrites what {@link Setting#toShown} gives with this decimal mark. */
    public String shown(Setting<?> setting, String text) {
        if (setting.kind() instanceof Amount) {
            return shown(text);
        }
        return mark == ',' && setting.kind() instanceof Rows
                ? DECIMAL.matcher(text.replaceAll("(?<!\\\\), ", "; ")).replaceAll("$1,")
                : text;
    }

    /** Returns a number as a field shows it. */
    public String shown(double number) {
        return shown(TypedNumber.editable(number));
    }

    /** Rewrites a number that has a decimal point with this decimal mark. */
    public String shown(String number) {
        return number.replace('.', mark);
    }

    /**
     * Returns typed text as a project stores it.
     *
     * @throws Refusal where it cannot be read, or could be read in two ways
     */
    public String stored(Setting<?> setting, String typed, DisplayUnits units) {
        return stored(setting, typed, units, true);
    }

    /** As {@link #stored}, for where nobody can be asked: a price of 1.200 is 1.2, and {@link #doubt} says so. */
    public static String storedUnasked(Setting<?> setting, String typed) {
        return POINT.stored(setting, typed, DisplayUnits.METRIC, false);
    }

    /** Returns a warning if a price has a point that could separate thousands. */
    public static Optional<Message> doubt(Setting<?> setting, String typed) {
        return THOUSANDS
                .matcher(typed)
                .results()
                .filter(found -> TableUnits.isMoney(setting.unit()))
                .findFirst()
                .map(found -> msg(
                        "''{text}'' is read as {decimal}. If the point separates thousands, write it as {thousands}.",
                        found.group(),
                        TypedNumber.exact(NumberParser.read(found.group(), '.')),
                        found.group().replace(".", "")));
    }

    private String stored(Setting<?> setting, String typed, DisplayUnits units, boolean asks) {
        String plain;
        try {
            plain = switch (setting.kind()) {
                case Amount amount -> plain(typed, amount, asks);
                case Rows rows -> plain(typed, rows, asks);
                case Choice choice -> typed;
                case Words words -> typed;
            };
            Optional<LocalDateTime> date =
                    setting.kind() instanceof Words && TableColumn.of(setting).type() == TableColumn.Type.DATE
                            ? date(typed.strip())
                            : Optional.empty();
            if (date.isPresent()) {
                return storedDate(setting, date.get());
            }
        } catch (Refusal refusal) {
            throw refusal.finding().input().isPresent()
                    ? refusal
                    : new Refusal(msg("{setting}: {reason}", setting.labelMessage(), refusal.wording()), setting);
        }
        return setting.toStored(plain, units);
    }

    /** Reads one amount, and returns it in metric units. */
    public double amount(String typed, Amount amount, DisplayUnits units) {
        return amount.parse(plain(typed, amount, true), units);
    }

    /** Returns a typed amount as {@link Amount#parse} reads it. Text that is no number is left for that to refuse. */
    private String plain(String typed, Amount amount, boolean asks) {
        String text = TableUnits.withoutSign(typed.strip(), amount.unit());
        double own = NumberParser.read(text, mark);
        double other = NumberParser.read(text, mark == '.' ? ',' : '.');
        if (!Double.isFinite(own) && !Double.isFinite(other)) {
            return typed;
        }
        if (own == other || !Double.isFinite(own) || !Double.isFinite(other)) {
            return TypedNumber.exact(Double.isFinite(own) ? own : other);
        }
        boolean grouped = text.indexOf(mark) < 0;
        // No sum of money is typed to a thousandth, though the price of a cubic metre may be.
        boolean sum = TableUnits.isMoney(amount.unit()) && amount.unit() != Unit.WATER_PRICE;
        if (amount.whole() || sum && grouped) {
            return TypedNumber.exact(grouped ? own : other);
        }
        if (grouped || sum && asks) {
            String decimal = shown(text.replace(',', '.'));
            throw new Refusal(msg(
                    "''{text}'' could be {grouped} or {decimal}. Type it as one of these.",
                    typed,
                    text.replaceAll("[.,]", ""),
                    sum ? decimal + "0" : decimal));
        }
        return TypedNumber.exact(own);
    }

    /** Reads a number that has no unit, such as a multiplier. */
    public double number(String typed) {
        return amount(typed, Amount.of(Unit.NONE, -Double.MAX_VALUE, Double.MAX_VALUE), DisplayUnits.METRIC);
    }

    private String plain(String typed, Rows rows, boolean asks) {
        int fields = rows.fields().size();
        long colons = typed.chars().filter(c -> c == ':').count();
        boolean oneRow = colons == 0
                || mark == ',' && colons < fields + (rows.nameLabel().isPresent() ? 1 : 0);
        String separator = oneRow || typed.matches(".*(?<!\\\\);.*") ? ";" : ",";
        List<String> parts = new ArrayList<>();
        for (String part : typed.split("(?<!\\\\)" + separator, -1)) {
            String[] cells = part.split("(?<!\\\\):", -1);
            int first = cells.length - fields;
            for (int i = 0; first >= 0 && i < fields; i++) {
                cells[first + i] = plain(cells[first + i], rows.fields().get(i).amount(), asks);
            }
            parts.add(String.join(":", cells));
        }
        return String.join(separator, parts);
    }

    private static Optional<LocalDateTime> date(String typed) {
        var stamp = new StampParser();
        if (!stamp.isDate(typed)) {
            return Optional.empty();
        }
        var orders = new DateOrderDetector();
        orders.see(stamp);
        DateOrder order = orders.order()
                .orElseThrow(() -> new Refusal(msg(
                        "''{text}'' is ambiguous, because the day, the month or the year could come first. Type it in the form 2026-03-14.",
                        typed)));
        return Optional.of(LocalClock.dateTime(stamp.seconds(order)));
    }

    /** Returns a date as a setting stores it, with its time if the setting takes one. */
    public static String storedDate(Setting<?> setting, LocalDateTime time) {
        String day = time.toLocalDate().toString();
        try {
            return setting.toStored(
                    time.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? day
                            : day + " " + time.toLocalTime().withSecond(0),
                    DisplayUnits.METRIC);
        } catch (Refusal takesNoTime) {
            return setting.toStored(day, DisplayUnits.METRIC);
        }
    }
}
