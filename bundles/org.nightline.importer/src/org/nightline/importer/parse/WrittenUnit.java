package org.nightline.importer.parse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;
import org.nightline.core.units.Unit;

/**
 * A unit as a file writes it: a known one, times a factor. {@code 10 L}, {@code m3/d x1000} and {@code gal/15 min} are such.
 *
 * @param factor what a reading is multiplied by, to be in the unit
 */
public record WrittenUnit(LoggerUnit unit, double factor) {
    private static final double IMPERIAL_GALLON = 0.00454609;
    private static final double CUBIC_FOOT = LoggerUnit.CUBIC_FEET.toMetric(1);
    private static final double GALLON = LoggerUnit.GALLONS.toMetric(1);

    private static final Map<String, Double> CUBIC_METRES = sizes(Map.ofEntries(
            Map.entry(
                    "m3 kl mc cbm cum м3 куб кубм cubicmetres cubicmeters cubicmetre cubicmeter kilolitres kiloliters "
                            + "metroscubicos metrescubes metricubi kubikmeter 立方米 t ton tons tonnes 톤 吨 噸",
                    1.0),
            Map.entry("l lt lts ltr ltrs dm3 litre litres liter liters litro litros litri л", 1e-3),
            Map.entry("millilitres milliliters cm3", 1e-6),
            Map.entry("hl", 0.1),
            Map.entry("dal", 0.01),
            Map.entry("dl", 1e-4),
            Map.entry("cl", 1e-5),
            Map.entry("megalitres megaliters megalitre megaliter dam3 tcm", 1e3),
            Map.entry("hm3", 1e6),
            Map.entry("gal gals gallon gallons usgal usgallons galus usg", GALLON),
            Map.entry("kgal kgals tgal", 1e3 * GALLON),
            Map.entry("mgal", 1e6 * GALLON),
            Map.entry("igal impgal ukgal galuk imperialgallons", IMPERIAL_GALLON),
            Map.entry("mig", 1e6 * IMPERIAL_GALLON),
            Map.entry("ft3 cf cuft cft cubicfeet cubicfoot", CUBIC_FOOT),
            Map.entry("ccf hcf", 100 * CUBIC_FOOT),
            Map.entry("af acft acreft acrefeet acrefoot", 1233.48)));
    private static final Map<String, Double> SECONDS = sizes(Map.of(
            "s sec secs second seg segundo sek sn detik giay с сек 秒 초", 1.0,
            "min mins minute minutes minuto mn dk menit phut мин 分 분", 60.0,
            "h hr hrs hour hora ora heure std stunde u uur godz hod saat jam gio tim ч час 時 时 小时 시간", 3600.0,
            "d day dia j jour tag dag giorno gg gun hari ngay doba dobe dygn dogn den vrk nap zi сут сутки 日 天 일",
                    86_400.0));
    /** Rates that are written as one word. */
    private static final Map<String, String> RATES = Stream.of(
                    ("gph=gal/h gpd=gal/d cfm=cf/min cfh=cf/h lpd=l/d kld=kl/d igpm=igal/min m3d=m3/d mch=m3/h cms=m3/s "
                                    + "cumec=m3/s cumecs=m3/s cusec=cf/s cusecs=cf/s migd=mig/d imgd=mig/d tcmd=tcm/d")
                            .split(" "))
            .collect(Collectors.toMap(entry -> entry.split("=")[0], entry -> entry.split("=")[1]));

    private static final Map<String, LoggerUnit> PRESSURES = Map.of(
            "бар",
            LoggerUnit.BAR,
            "кпа",
            LoggerUnit.KILOPASCALS,
            "мпа",
            LoggerUnit.MEGAPASCALS,
            "кгс/см2",
            LoggerUnit.KILOGRAMS_A_SQUARE_CENTIMETRE,
            "мвст",
            LoggerUnit.METRES,
            "mvp",
            LoggerUnit.METRES,
            "mwk",
            LoggerUnit.METRES,
            "mss",
            LoggerUnit.METRES);

    private static final String PULSE =
            "(?:pulses?|impuls\\p{L}*|imp\\.?|pulsos?|puls|counts?|имп\\p{L}*\\.?|パルス|脉冲|펄스)";
    private static final Pattern A_PULSE = Pattern.compile("(?iu)^(?:1 ?)?" + PULSE + " ?(?:=|:|of|de|a|à|zu|,)? ?|"
            + " ?(?:/|per |por |pro |par |a )" + " ?" + PULSE + "$| " + PULSE + "$| each$");
    private static final Pattern PULSES_IN =
            Pattern.compile("(?iu)([\\d.,]+) ?" + PULSE + " ?(?:/|per |por |pro |par ) ?(.+)");
    private static final Pattern STEPS = Pattern.compile("(\\d{1,3})?(\\D+)");
    private static final Pattern MEASURE = Pattern.compile("([-+]?[\\d., ]*\\d) ?\\p{L}.*");
    private static final int LONGEST = 40;

    public static WrittenUnit of(LoggerUnit unit) {
        return new WrittenUnit(unit, 1);
    }

    private static Map<String, Double> sizes(Map<String, Double> bySpellings) {
        Map<String, Double> sizes = new HashMap<>();
        bySpellings.forEach((spellings, size) -> List.of(spellings.split(" ")).forEach(each -> sizes.put(each, size)));
        return sizes;
    }

    /** Reads a unit. Returns empty where the text is none, or could be two: {@code ml} is written for megalitres and for millilitres. */
    public static Optional<WrittenUnit> parse(String written) {
        if (written.isEmpty() || written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Multiplier.normalised(written).strip();
        Optional<WrittenUnit> plain = plain(text);
        if (plain.isPresent()) {
            return plain;
        }
        Matcher inverse = PULSES_IN.matcher(text);
        if (inverse.matches()) {
            return Multiplier.number(inverse.group(1))
                    .flatMap(pulses -> plain(inverse.group(2)).map(unit -> unit.times(1 / pulses)));
        }
        String weight = A_PULSE.matcher(text).replaceAll("").replaceFirst("^k (?=m3)", "1000 ");
        return plain(weight)
                .or(() -> Multiplier.beside(weight).stream()
                        .flatMap(found -> plain(found.rest()).map(unit -> unit.times(found.factor())).stream())
                        .findFirst());
    }

    /** Tells whether the text would be a unit, but for the case of its m and l. */
    public static boolean isMilliOrMega(String text) {
        return text.matches("ml(/hr?)?|mL/d(ay)?");
    }

    private static Optional<WrittenUnit> plain(String text) {
        String tight =
                text.replaceAll("(?i) (per|por|pro|par|al) ", "/").replaceAll("[\\s.^_]|(?<=\\p{L})-(?=\\p{L})", "");
        if (isMilliOrMega(tight)) {
            return Optional.empty();
        }
        Optional<WrittenUnit> known = LoggerUnit.parse(tight).map(WrittenUnit::of);
        if (known.isPresent() && !tight.equals("mL")) {
            return known;
        }
        String folded = Vocabulary.fold(tight);
        if (PRESSURES.containsKey(folded)) {
            return Optional.of(of(PRESSURES.get(folded)));
        }
        String[] parts = RATES.getOrDefault(folded, tight.replaceFirst("[·*]?(s|min|h|d)[-−]1$", "/$1"))
                .split("/", -1);
        Optional<Double> volume = volume(parts[0]);
        if (parts.length == 1) {
            // Tonnes of water are cubic metres in East Asia, but two letters alone are as often a name's: Meter T, Tank
            // CL.
            return volume.filter(any -> !folded.matches("t|cl|dl|dal")).map(size -> nearest(size, true));
        }
        Matcher time = STEPS.matcher(Vocabulary.fold(parts[1]));
        if (parts.length > 2 || !time.matches() || !SECONDS.containsKey(time.group(2))) {
            return Optional.empty();
        }
        double seconds = SECONDS.get(time.group(2)) * (time.group(1) == null ? 1 : Integer.parseInt(time.group(1)));
        // Nobody logs megalitres a second: ml/s is millilitres, and ML/s a slip for that or for another unit.
        return (parts[0].equals("ml") && seconds <= 60
                        ? Optional.of(1e-6)
                        : volume.filter(any -> seconds > 60 || !parts[0].matches("M[Ll]")))
                .filter(size -> seconds > 0)
                .map(size -> nearest(size * LocalClock.HOUR / seconds, false));
    }

    private static Optional<Double> volume(String text) {
        return switch (text) {
            case "mL" -> Optional.of(1e-6);
            case "ML", "Ml" -> Optional.of(1e3);
            case "Mm3" -> Optional.of(1e6);
            case "MG" -> Optional.of(1e6 * GALLON);
            default -> Optional.ofNullable(CUBIC_METRES.get(Vocabulary.fold(text)));
        };
    }

    /** Returns the known unit of this size, or else the metric one with a factor. */
    private static WrittenUnit nearest(double size, boolean volume) {
        return Stream.of(LoggerUnit.values())
                .filter(unit -> unit.quantity() == Unit.FLOW
                        && unit.isVolume() == volume
                        && Math.abs(unit.toMetric(1) / size - 1) < 1e-9)
                .findFirst()
                .map(WrittenUnit::of)
                .orElse(new WrittenUnit(volume ? LoggerUnit.CUBIC_METRES : LoggerUnit.CUBIC_METRES_AN_HOUR, size));
    }

    public WrittenUnit times(double other) {
        return new WrittenUnit(unit, factor * other);
    }

    /** Returns what a reading of 1 amounts to, in m³/h, m³ or m. */
    public double size() {
        return unit.toMetric(factor);
    }

    /** Returns the unit's symbol with any factor, such as "m³/h" or "10 L". */
    public String symbol() {
        return factor == 1 ? unit.symbol() : amount();
    }

    /** Returns what a reading of 1 amounts to, such as "1 m³" or "10 L". */
    public String amount() {
        return new BigDecimal(factor)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString() + " " + unit.symbol();
    }

    /** Returns the unit of a cell such as "12.5 l/s". */
    public static Optional<WrittenUnit> after(String cell) {
        return parse(cell.substring(numberOf(cell).length()).strip());
    }

    /** Returns the cell without any unit after its number. */
    public static String numberOf(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || cell.chars().noneMatch(Character::isLetter)) {
            return cell;
        }
        Matcher parts = MEASURE.matcher(cell);
        return parts.matches() && !NumberParser.isNumber(cell) ? parts.group(1) : cell;
    }
}
