package org.nightline.importer.parse;

import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;

/**
 * Something about an import that only the user can settle. A refusal or finding gives the cause and carries the
 * question. Each front end adds how to answer it: the command line names a flag, and the window names a control.
 */
public enum OpenQuestion {
    /** Does the day, the month or the year come first? */
    DATE_ORDER,
    /** Is the decimal mark a point or a comma? */
    DECIMAL_MARK,
    /** What is a channel's unit? */
    UNIT,
    /** What volume does one pulse stand for? */
    PULSE_WEIGHT,
    /** Is a volume that of each time step, or a running total? */
    VOLUMES,
    /** Does a column flag bad readings, and which flag marks the good ones? */
    VALID_FLAG,
    /** Do the readings still need a multiplier that the file mentions above its header? */
    TITLE_MULTIPLIER,
    /** Do the readings already include the multiplier of their row? */
    ROW_MULTIPLIER,
    /** Is a channel or zone really the total of the others? */
    TOTAL,
    /** Do running totals measure the same water as the file's flows? */
    REGISTERS,
    /** Are a workbook's sheets periods of the same channels, or different channels? */
    SHEETS,
    /** Does a timestamp mark the end of its time step? */
    END_STAMPS,
    /** Should text among the readings count as missing? */
    TEXT_READING,
    /** Should a column that mixes time zones be ignored? */
    TIME_ZONE_COLUMN,
    /** What is each column of a table for? */
    COLUMNS,
    /** What is the unit of a table's column? */
    COLUMN_UNIT,
    /** Is a sheet a logger's readings or a table, and of which kind? */
    KIND,
    /** Which coordinate system is a layer in? */
    COORDINATE_SYSTEM,
    /** Which zone do a table's repair jobs belong to? */
    ZONE,
    /** Which utility is meant, where a name occurs in several? */
    UTILITY,
    /** Which utility does a layer belong to, where nothing in it shows that? */
    UTILITY_OF_LAYER,
    /** What are the roles of a campaign's channels? */
    ROLES,
    /** Are several flows without roles one zone's meters, separate zones, or meters between zones? */
    ROLES_OF_FLOWS,
    /** Should new readings replace the stored ones that they differ from? */
    REPLACE;

    /** The leading sign keeps it apart from the keys of settings. */
    private final String key = "#import." + name();

    public static Optional<OpenQuestion> of(Finding finding) {
        return finding.input()
                .flatMap(input -> Stream.of(values())
                        .filter(question -> question.key.equals(input))
                        .findFirst());
    }

    public Refusal refusal(Message cause) {
        return new Refusal(cause, key);
    }

    /** Returns the same finding, marked as raising this question. */
    public Finding raisedBy(Finding finding) {
        return new Finding(finding.severity(), finding.wording(), Optional.of(key));
    }

    public Finding warning(Message cause) {
        return raisedBy(Finding.warning(cause));
    }

    public Finding info(Message cause) {
        return raisedBy(Finding.info(cause));
    }
}
