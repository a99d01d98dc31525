package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;

/** Knows the quantities that are logged beside flows and pressures, such as chlorine, so that they do not stop an import. */
public final class OtherQuantities {
    private static final String UNITS =
            "%|[mµμu]g/l|pp[mb]|[nf]tu|fnu|[mµμu]s/cm|m/s|ft/s|fps|°[cf]?|deg ?[cf]|kwh?|hz|rpm|m[av]|vdc|volts?|amps?|dbm?|mm(?:/h)?|ph|v";

    private static final Pattern UNIT = Pattern.compile("(?iu)" + UNITS);
    private static final Pattern IN_NAME =
            Pattern.compile("(?iu)[(\\[](?:" + UNITS + ")[)\\]]|[ _](?:[mµμu]g/l|ntu|m/s|kwh|hz|rpm)$");
    /** "Sector (V)" is the fifth sector, and "Springfield (MA)" a town. */
    private static final Pattern INITIALS =
            Pattern.compile("(?!(?i:.*(?:batt|volt|supply))).*[(\\[](?:V|MA|MV|MM|PH|DB)[)\\]].*");

    private static final Pattern QUALIFIER =
            Pattern.compile("free|residual|dissolved|valve|libre|livre|water|flow|pump|value|de|v|smp|tot");

    private OtherQuantities() {}

    static boolean isUnit(String cell) {
        return UNIT.matcher(cell).matches();
    }

    /** Tells whether a name, or the unit that is given beside it, is that of another quantity. "Flow (mA)" is a flow that needs its scale. */
    public static boolean isOne(String name, String unit) {
        // Its capital would part pH into two words.
        Heading heading = Heading.of(name.replace("pH", "ph"));
        boolean quantity = heading.has(Vocabulary.OTHER_QUANTITY);
        if (heading.unit().isPresent() || WrittenUnit.parse(unit).isPresent()) {
            return false;
        }
        if (isUnit(unit)
                || IN_NAME.matcher(name).find() && !INITIALS.matcher(name).matches()) {
            return quantity
                    || Stream.of(Vocabulary.FLOW, Vocabulary.PRESSURE, Vocabulary.VOLUME)
                            .noneMatch(heading::has);
        }
        // "Power Street" is a zone.
        return quantity
                && Vocabulary.words(heading.name()).stream()
                        .allMatch(word -> Vocabulary.OTHER_QUANTITY.holds(word)
                                || Vocabulary.STATISTIC.holds(word)
                                || QUALIFIER.matcher(word).matches());
    }

    /** Ignores the columns of other quantities, with their own flags, where other readings remain. */
    static Optional<Finding> ignore(Columns columns) {
        int[] readings = columns.with(Field.Use.READING);
        int[] others = IntStream.of(readings)
                .filter(column -> columns.heading(column).unit().isEmpty()
                        && isOne(columns.heading(column).name(), ""))
                .toArray();
        if (others.length == 0 || others.length == readings.length) {
            return Optional.empty();
        }
        int[] flags = columns.with(Field.Use.FLAG);
        boolean eachHasFlag = IntStream.of(readings).allMatch(column -> Arrays.binarySearch(flags, column + 1) >= 0);
        for (int other : others) {
            columns.set(other, Field.Use.IGNORED);
            List<String> words = Vocabulary.words(columns.heading(other).name());
            IntStream.of(flags)
                    .filter(flag -> eachHasFlag ? flag == other + 1 : isAbout(columns.heading(flag), words))
                    .forEach(flag -> columns.set(flag, Field.Use.IGNORED));
        }
        return Optional.of(note(IntStream.of(others)
                .mapToObj(column -> columns.heading(column).name())
                .toList()));
    }

    private static boolean isAbout(Heading flag, List<String> words) {
        List<String> subject = Vocabulary.words(flag.name()).stream()
                .filter(word -> !Vocabulary.FLAG.holds(word) && !Vocabulary.FAULT.holds(word))
                .toList();
        return !subject.isEmpty()
                && words.containsAll(subject)
                && subject.stream().anyMatch(word -> !Vocabulary.FLOW.holds(word));
    }

    /** Says that the readings with these names were left out. */
    public static Finding note(List<String> names) {
        return Finding.info(msg(
                        "{count, plural, one {{names} is not a flow, a volume or a pressure, and was left out.} other {# quantities are not flows, volumes or pressures, and were left out. They include {names}.}}",
                        names.size(),
                        Message.allOf(names.stream()
                                .limit(5)
                                .map(name -> msg("“{name}”", name))
                                .toList())))
                .aboutReadings();
    }
}
