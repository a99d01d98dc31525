package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.language.Language;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.importer.parse.WrittenUnit;

/** The units that a table's header may give for a setting. */
public final class TableUnits {
    private static final double GALLON = 0.003785411784;
    private static final Map<String, Double> VOLUMES = table(
            "m3 kl cubicmetres cubicmeters",
            1.0,
            "ml megalitres megaliters 1000m3",
            1e3,
            "mg mgal milliongallons",
            GALLON * 1e6,
            "gal gallons",
            GALLON,
            "kgal 1000gal 1000gallons",
            GALLON * 1e3,
            "af acre-ft acre-feet acre-foot acreft acrefeet ac-ft",
            1233.48);
    private static final Map<String, Double> LENGTHS = table(
            "km kms kilometres kilometers kilómetros quilómetros quilômetros kilomètres",
            1.0,
            "miles mile mi",
            1.609344,
            "m metres meters metros mètres",
            0.001,
            "ft feet",
            0.0003048);

    private static final String CURRENCY =
            "[A-Z]{0,3}\\p{Sc}|[A-Z]{3}|R|kr\\.?|zł|Rs\\.?|S/\\.?|(?i:euros?|dollars?|eur|usd|gbp)";
    private static final Pattern CURRENCY_SIGN =
            Pattern.compile("^(-?)(?:" + CURRENCY + ")\\h?(?=[-\\d.,])|(?<=\\d)\\h?(?:" + CURRENCY + ")$");
    private static final Map<Unit, Boolean> MONEY = new ConcurrentHashMap<>();

    private TableUnits() {}

    private static Map<String, Double> table(Object... spellingsAndSizes) {
        Map<String, Double> sizes = new HashMap<>();
        for (int i = 0; i < spellingsAndSizes.length; i += 2) {
            for (String spelling : spellingsAndSizes[i].toString().split(" ")) {
                sizes.put(spelling, (Double) spellingsAndSizes[i + 1]);
            }
        }
        return sizes;
    }

    /** Returns whether a unit is the same in every system of units. */
    static boolean isUniversal(Unit unit) {
        return Stream.of(UnitSystem.values()).allMatch(system -> new DisplayUnits(system, "").toMetric(1, unit) == 1);
    }

    /** Returns whether a unit is a sum of money or a price. */
    public static boolean isMoney(Unit unit) {
        return MONEY.computeIfAbsent(
                unit,
                any -> new DisplayUnits(UnitSystem.METRIC, Unit.CURRENCY)
                        .symbol(unit)
                        .startsWith(Unit.CURRENCY));
    }

    static boolean isCurrency(String text) {
        return text.matches(CURRENCY);
    }

    /** Returns a cell without the currency of a sum of money, or the sign of a percentage. */
    static String withoutSign(String cell, Unit unit) {
        if (unit == Unit.PERCENT) {
            return cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell;
        }
        return isMoney(unit) ? CURRENCY_SIGN.matcher(cell).replaceFirst("$1") : cell;
    }

    /** Says why a header's unit cannot be used. */
    static Message unreadable(Title title, Unit metric) {
        Message cause = title.unit().isEmpty()
                ? msg("The column “{name}” has no unit, and Nightline does not guess units.", title.name())
                : msg(
                        "The column “{name}” is in ''{unit}'', which is not a known unit for that quantity.",
                        title.name(),
                        title.unit());
        Message example = Message.deferred(() -> DisplayUnits.METRIC.heading(title.name(), metric));
        return cause.followedBy(
                isUniversal(metric)
                        ? msg("Change its header to “{header}”, and convert its numbers to match.", example)
                        : msg("Give the unit of its numbers in the header, as in “{header}”.", example));
    }

    /** Returns one of the written unit in the metric one. It may be written in English or in the reader's language. */
    static Optional<Double> size(String written, Unit unit) {
        return Language.ENGLISH.call(() -> sizeInEnglish(written, unit)).or(() -> sizeOfSymbol(written, unit));
    }

    private static Optional<Double> sizeInEnglish(String written, Unit unit) {
        String text = plain(written);
        Optional<WrittenUnit> logged =
                WrittenUnit.parse(written).filter(each -> !each.unit().isVolume());
        if (unit == Unit.FLOW || unit == Unit.PRESSURE) {
            return logged.filter(each -> each.unit().quantity() == unit).map(WrittenUnit::size);
        }
        if (unit == Unit.LENGTH || unit == Unit.HEIGHT) {
            return Optional.ofNullable(LENGTHS.get(text)).map(km -> unit == Unit.HEIGHT ? 1000 * km : km);
        }
        if (unit == Unit.ANNUAL_VOLUME || unit == Unit.VOLUME) {
            double periods = unit != Unit.ANNUAL_VOLUME
                    ? 1
                    : text.endsWith("/quarter") ? 4 : text.matches(".*/mo(nth)?") ? 12 : 1;
            return volume(written.replaceFirst(
                            "(?i)\\s*(/|per )\\s*(year|yr|y|a|annum|año|ano|an|année"
                                    + (unit == Unit.VOLUME
                                            ? "|mo|month|mes|mês|mois"
                                            : periods == 1 ? "" : "|quarter|mo|month")
                                    + ")\\.?$",
                            ""))
                    .map(size -> size * periods)
                    .or(() -> logged.filter(each ->
                                    unit == Unit.ANNUAL_VOLUME && each.unit().quantity() == Unit.FLOW)
                            .map(each -> each.size() * 24 * 365));
        }
        if (unit == Unit.WATER_PRICE) {
            return Optional.ofNullable(VOLUMES.get(text.replaceFirst("^[^/]*/", "")))
                    .flatMap(volume ->
                            (text.contains("/") ? money(written) : Optional.of(1.0)).map(size -> size / volume));
        }
        return sizeOfSymbol(written, unit)
                .or(() -> Optional.of(1.0)
                        .filter(one -> unit == Unit.COUNT
                                        && text.matches(
                                                "no|nr|n°|number|count|#|-|people|mean|average|avg|(19|20)\\d\\d|hab|habitante?s|un|und|unid|uds?|u|nb")
                                || unit == Unit.YEARS && text.matches("years?|yrs?|y|a|años?|anos?|ans?|années?")
                                || unit == Unit.HOURS
                                        && text.matches("hours|hrs?|h/(d|day|d[ií]a|j|jour)|hours/day|horas|heures")));
    }

    /** Reads a unit that is written as Nightline shows it in the current language. */
    private static Optional<Double> sizeOfSymbol(String written, Unit unit) {
        String text = plain(written);
        for (UnitSystem system : UnitSystem.values()) {
            var units = new DisplayUnits(system, Unit.CURRENCY);
            String symbol = plain(units.symbol(unit));
            if (symbol.startsWith(Unit.CURRENCY)
                    && text.replaceFirst("^[^/]*", Unit.CURRENCY).equals(symbol)) {
                return money(written).map(size -> size * units.toMetric(1, unit));
            }
            if (text.equals(symbol)) {
                return Optional.of(units.toMetric(1, unit));
            }
        }
        return Optional.empty();
    }

    /** Returns whether a unit is a volume and not a rate, so that its number is the total of some period. */
    public static boolean isVolume(String written) {
        return volume(written).isPresent();
    }

    /** Returns a volume's size in m³. Nobody audits millilitres, so here ml means megalitres in any case. */
    private static Optional<Double> volume(String written) {
        return Optional.ofNullable(VOLUMES.get(plain(written)))
                .or(() -> WrittenUnit.parse(written)
                        .filter(each -> each.unit().isVolume())
                        .map(WrittenUnit::size));
    }

    /** Returns the factor for cents or thousands of a currency. Currencies themselves are never converted. */
    private static Optional<Double> money(String written) {
        String name = plain(written).replaceFirst("/.*", "");
        if (name.equals(plain(DisplayUnits.METRIC.symbol(Unit.MONEY)))) {
            return Optional.of(1.0);
        }
        if (name.matches("c|ct|cts|¢|(us|euro)?cents?|pence")
                || name.equals("p") && written.strip().startsWith("p")) {
            return Optional.of(0.01);
        }
        if (name.matches("(k|1000|thousand)(\\p{Sc}|eur|usd|gbp)|\\p{Sc}(k|'?000|1000)")) {
            return Optional.of(1000.0);
        }
        return Optional.of(1.0)
                .filter(one -> !name.matches("[km]\\p{Sc}?|p")
                        && name.matches("\\p{L}{0,3}|[a-z]{0,2}\\p{Sc}|dollars?|euros?|pounds?|rand"));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(" per ", "/")
                .replaceAll("[\\s.^,]", "");
    }
}
