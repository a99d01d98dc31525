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
            case DATE_ORDER -> msg("Choose the date order (--date-order dmy, mdy or ymd).");
            case DECIMAL_MARK -> msg("Choose the decimal mark (--decimal point or --decimal comma).");
            case UNIT -> msg("Choose its unit (--unit), from {units}.", LoggerUnit.symbols());
            case PULSE_WEIGHT ->
                msg(
                        "Choose its unit (--unit), from {units}, with the weight of a pulse before it, as in 10 L.",
                        LoggerUnit.symbols());
            case VOLUMES -> msg("Say which (--volumes interval or --volumes cumulative).");
            case VALID_FLAG -> msg("If it flags bad readings, say which flag is valid (--column NAME=valid:FLAG).");
            case TITLE_MULTIPLIER ->
                msg("If the readings still lack it, give it to their column (--column 'NAME=x10').");
            case ROW_MULTIPLIER -> msg("If they include it already, ignore that column (--column NAME=ignored).");
            case TOTAL -> msg("If it is not one, keep it (--keep-totals).");
            case REGISTERS -> msg("If they are other meters, keep them (--keep-totals).");
            case SHEETS -> msg("If they are not, say so (--sheets channels).");
            case END_STAMPS -> msg("If it does, say so (--end-stamped).");
            case TEXT_READING -> msg("Correct it, or count text as missing (--text-as-missing).");
            case TIME_ZONE_COLUMN -> msg("Split the file, or ignore that column (--column NAME=ignored).");
            case ZONE -> msg("Add one, or say which zone is meant (--zone).");
            case UTILITY -> msg("Say which utility is meant (--utility), or rename one.");
            case ROLES -> msg("Set the roles on the campaign's page, or as you import (--channel).");
            case ROLES_OF_FLOWS ->
                on(OpenQuestion.ROLES)
                        .followedBy(
                                msg(
                                        "If each flow is a zone, import the file as such (--zone-per-channel). If they are meters between zones, import a table headed Meter, Into and Out of."));
            case REPLACE ->
                msg("The earlier ones stand, unless you import the file again to replace them (--replace).");
        };
    }
}
