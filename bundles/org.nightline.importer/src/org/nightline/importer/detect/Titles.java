package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.results.Finding;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.parse.ZoneLetters;
import org.nightline.importer.sheet.Line;

/** What the lines above a table, and the name of its sheet, say about its readings. */
final class Titles {
    private static final Pattern KEYED = Pattern.compile("#? ?([^:=\\t]{1,40})[:=\\t]+\\s*(.{1,40}?)\\s*");
    private static final Pattern REGION = Pattern.compile("[A-Z][A-Za-z]+(?:/[A-Z][A-Za-z_-]+){1,2}");

    private final List<String> lines;

    Titles(List<Line> above, String tab) {
        lines = Stream.concat(
                        above.stream()
                                .filter(line -> line.filled() <= 2)
                                .map(line -> String.join("\t", line.cells()).strip()),
                        Stream.of(tab))
                .toList();
    }

    /** Returns the unit in a title such as "Unit: l/s", "Pulse weight: 10 L" or "Hourly flow (m3/h)", or empty where the titles give several. */
    Optional<WrittenUnit> unit(Heading corner) {
        Set<WrittenUnit> units = new HashSet<>();
        corner.writtenUnit().filter(unit -> !unit.unit().symbol().equals("m")).ifPresent(units::add);
        for (String line : lines) {
            Matcher keyed = KEYED.matcher(line);
            if (keyed.matches() && (Vocabulary.UNIT.isIn(keyed.group(1)) || Vocabulary.PULSE.isIn(keyed.group(1)))) {
                WrittenUnit.parse(keyed.group(2)).ifPresent(units::add);
            } else if (!line.contains("\t")
                    && Stream.of(Vocabulary.FLOW, Vocabulary.VOLUME, Vocabulary.PRESSURE)
                            .anyMatch(words -> words.isIn(line))
                    && line.matches(".*[(\\[].*")) {
                Heading.of(line).writtenUnit().ifPresent(units::add);
            }
        }
        return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }

    /** Warns of a multiplier in a title. It is not applied, since the logger's program may have applied it already. */
    Optional<Finding> multiplier() {
        return lines.stream()
                .map(KEYED::matcher)
                .filter(keyed -> keyed.matches()
                        && Vocabulary.MULTIPLIER.isIn(keyed.group(1))
                        && !keyed.group(2).matches("[x×]? ?1([.,]0*)?")
                        && keyed.group(2).matches(".*\\d.*"))
                .findFirst()
                .map(keyed -> OpenQuestion.TITLE_MULTIPLIER.warning(msg(
                        "A title line gives a multiplier, “{key} {value}”, which has not been applied to the readings.",
                        keyed.group(1).strip(),
                        keyed.group(2))));
    }

    Optional<ZoneId> timeZone(String header) {
        return Stream.concat(Stream.of(header), lines.stream())
                .flatMap(line -> REGION.matcher(line).results())
                .flatMap(found -> ZoneLetters.region(found.group()).stream())
                .findFirst();
    }
}
