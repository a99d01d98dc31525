package org.nightline.cli.output;

import static org.nightline.core.text.Message.msg;

import java.util.Optional;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.importer.parse.OpenQuestion;

/** Says which flag answers a question that an import has left open. */
public final class FlagAdvice {
    private FlagAdvice() {}

    /** Returns the finding with the advice in place of its open question, or unchanged if it has none. */
    public static Finding addTo(Finding finding) {
        return OpenQuestion.of(finding)
                .map(question ->
                        new Finding(finding.severity(), finding.wording().followedBy(on(question)), Optional.empty()))
                .orElse(finding);
    }

    private static Message on(OpenQuestion question) {
        return switch (question) {
            case DATE_ORDER -> msg("Give the date order with --date-order dmy, mdy or ymd.");
            case DECIMAL_MARK -> msg("Give the decimal mark with --decimal point or --decimal comma.");
            case UNIT -> msg("Give the unit with --unit. The known units are: {units}.", LoggerUnit.symbols());
            case PULSE_WEIGHT ->
                msg(
                        "Give the volume of one pulse with --unit, as in --unit '10 L'. The known units are: {units}.",
                        LoggerUnit.symbols());
            case VOLUMES -> msg("Say which it is with --volumes interval or --volumes cumulative.");
            case VALID_FLAG ->
                msg("If that column marks bad readings, give the flag that means valid with --column NAME=valid:FLAG.");
            case TITLE_MULTIPLIER ->
                msg(
                        "If the readings do not include the multiplier yet, apply it to their column, as in --column 'NAME=x10'.");
            case ROW_MULTIPLIER ->
                msg("If the readings already include the multiplier, ignore that column with --column NAME=ignored.");
            case TOTAL -> msg("If it is not a total, keep it with --keep-totals.");
            case REGISTERS -> msg("If these are different meters, keep both with --keep-totals.");
            case SHEETS -> msg("If each sheet has its own channels, use --sheets channels.");
            case END_STAMPS -> msg("If so, use --end-stamped.");
            case TEXT_READING -> msg("Correct the cell, or use --text-as-missing to treat text as a missing reading.");
            case TIME_ZONE_COLUMN -> msg("Split the file, or ignore that column with --column NAME=ignored.");
            case COLUMNS ->
                msg("Say what a column is for with --column HEADER=KEY, or leave it out with --column HEADER=ignored.");
            case COLUMN_UNIT ->
                msg("You can also give the unit with --column 'HEADER=UNIT' or --column 'HEADER=KEY (UNIT)'.");
            case KIND -> msg("Say what the file is with --as, as in --as readings, --as bills or --as zones.");
            case COORDINATE_SYSTEM -> msg("Give the coordinate system with --crs, as in --crs EPSG:27700.");
            case ZONE -> msg("Add that column, or name the zone with --zone.");
            case UTILITY -> msg("Name the utility with --utility, or rename one of them.");
            case UTILITY_OF_LAYER -> msg("Name the utility with --utility.");
            case ROLES -> msg("Set the roles on the campaign's page, or with --channel when you import.");
            case ROLES_OF_FLOWS ->
                on(OpenQuestion.ROLES)
                        .followedBy(
                                msg(
                                        "If each flow is a zone, import the file with --zone-per-channel. If the flows are meters between zones, import a table with the columns Meter, Into and Out of."));
            case REPLACE ->
                msg("The stored readings are still used. To replace them, import the file again with --replace.");
        };
    }
}
