package org.nightline.importer.parse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A factor that is written beside a unit or in a header: x1000, 10³, '000, "in thousands".
 *
 * @param rest the text without it
 */
public record Multiplier(double factor, String rest) {
    private static final String NUMBER =
            "10\\^[-+]?\\d|1[eE][-+]?\\d\\d?|\\d{1,3}(?:[., ']000)+(?!\\d)|\\d+(?:[.,]\\d+)?";
    private static final String WORD =
            "'?000'?s?|1,?000'?s|100'?s|thousands?|hundreds?|tens|tenths|millions?|miles(?: de)?|millones|"
                    + "milhares|milliers|migliaia|tausend|tsd\\.?|mio\\.?|duizend|ribu|bin|tys\\.?|tis\\.?|tusen|tuhat|ezer|nghìn|lakhs?|crores?|milhões|milioni|тыс\\.?|млн\\.?|千|万|천";
    private static final Pattern BEFORE = Pattern.compile(
            "(?iu)(?:in |en |em )?[x×*]? ?(" + WORD + "|" + NUMBER + ") ?(?:[x×*·]|of |de |di )? ?(\\D.*)");
    private static final Pattern AFTER =
            Pattern.compile("(?iu)(.+?)[ ,;]*(?:(?:[x×*]|(?:multiplier|factor|faktor) ?[:=]?) ?(" + NUMBER
                    + ")|(?:in |en |em )?(?<![\\d\\p{L}])(" + WORD + "))");
    private static final Pattern IN_NAME =
            Pattern.compile("(?iu)[(\\[]?(?:(?<![\\p{L}\\d])(?:[x×*]|(?:multiplier|factor|faktor|scale) ?[:=]?) ?("
                    + NUMBER + ")|(?<![\\p{L}\\d.,])(" + NUMBER + ") ?[x×](?! ?\\d)|(?<![\\p{L}\\d.,])(?:in |en |em )("
                    + WORD + ")(?: of)?"
                    + "|(?<= )((?-i:thousands|miles|milhares|milliers|migliaia|millions))$|(?<=[(\\[])(" + WORD
                    + "|10\\^[-+]?\\d)(?=[)\\]])|(?<= )('000s?|000s|10\\^[-+]?\\d))(?![\\p{L}\\d])[)\\]]?");
    /** Is the reading to be divided, or has it been? Writers mean either. */
    private static final Pattern DIVISOR = Pattern.compile("(?<!\\d)[/÷] ?10+(?![\\p{L}\\d./-])");

    private static final Pattern POWER = Pattern.compile("10([⁻]?[¹²³⁴⁶⁹])");

    /** Replaces superscripts and ligatures with plain digits and letters. */
    static String normalised(String text) {
        return text.chars().allMatch(c -> c <= '~')
                ? text
                : Normalizer.normalize(POWER.matcher(text).replaceAll("10^$1"), Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('’', '\'')
                        .replace('∕', '/');
    }

    /** Returns the ways in which a text could be a factor and a unit. */
    public static List<Multiplier> beside(String text) {
        List<Multiplier> found = new ArrayList<>();
        Matcher before = BEFORE.matcher(normalised(text));
        if (before.matches()) {
            number(before.group(1)).ifPresent(factor -> found.add(new Multiplier(factor, before.group(2))));
        }
        Matcher after = AFTER.matcher(normalised(text));
        if (after.matches()) {
            number(after.group(after.group(2) == null ? 3 : 2))
                    .ifPresent(factor -> found.add(new Multiplier(factor, after.group(1))));
        }
        return found;
    }

    /** Finds a multiplier in a name. A name such as "Meter X2" or "Main 2x300" has none. */
    public static Optional<Multiplier> in(String name) {
        String text = normalised(name);
        for (Matcher found = IN_NAME.matcher(text); found.find(); ) {
            Optional<Double> factor = IntStream.rangeClosed(1, found.groupCount())
                    .mapToObj(found::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .flatMap(Multiplier::number);
            if (factor.isPresent()
                    && (!found.group().contains("X") || factor.get() != 1 && isPowerOfTen(factor.get()))) {
                return Optional.of(new Multiplier(
                        factor.get(),
                        (text.substring(0, found.start()).strip() + " "
                                        + text.substring(found.end()).strip())
                                .replaceAll("^[ ,_]+|[ ,_]+$", "")));
            }
        }
        return Optional.empty();
    }

    static boolean hasDivisor(String name) {
        return DIVISOR.matcher(name).find();
    }

    static boolean isPowerOfTen(double factor) {
        return Math.abs(Math.log10(factor) - Math.rint(Math.log10(factor))) < 1e-9;
    }

    /** Reads a factor in digits or words. Returns empty for zero. */
    static Optional<Double> number(String written) {
        String text = written.toLowerCase(Locale.ROOT);
        double value;
        if (text.startsWith("10^")) {
            value = Double.parseDouble("1e" + text.substring(3));
        } else if (text.matches("[1-9]\\d{0,2}([., ']000)+")) {
            value = Double.parseDouble(text.replaceAll("\\D", ""));
        } else if (text.matches("(?!000)\\d+([.,]\\d+)?|1e[-+]?\\d+")) {
            value = Double.parseDouble(text.replace(',', '.'));
        } else if (text.matches(WORD)) {
            value = ofWord(text);
        } else {
            value = 0;
        }
        return Optional.of(value).filter(factor -> factor > 0 && factor < 1e12);
    }

    /** Returns the factor that a word stands for. Most of the words are those for a thousand. */
    private static double ofWord(String word) {
        return switch (word) {
            case "tenths" -> 0.1;
            case "tens" -> 10;
            case "hundred", "hundreds", "100s", "100's" -> 100;
            case "万" -> 1e4;
            case "lakh", "lakhs" -> 1e5;
            case "crore", "crores" -> 1e7;
            default -> word.matches("mill?ion.*|millones|milhões|mio.*|млн.*") ? 1e6 : 1000;
        };
    }
}
