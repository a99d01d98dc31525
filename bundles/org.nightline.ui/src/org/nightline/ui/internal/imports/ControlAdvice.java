package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;

import java.util.function.Supplier;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.importer.detect.Field;
import org.nightline.importer.parse.OpenQuestion;

/** Says which of the import wizard's controls answers a question that an import has left open. */
final class ControlAdvice {
    private ControlAdvice() {}

    /** Returns a finding's wording, followed by the advice on its open question if it has one. */
    static Message addTo(Finding finding) {
        return OpenQuestion.of(finding)
                .map(question -> finding.wording().followedBy(on(question)))
                .orElse(finding.wording());
    }

    /** Does work whose refusal is shown while no wizard is open, so that the advice cannot name a control. */
    static <T> T outsideWizard(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            Message advice = OpenQuestion.of(refusal.finding())
                    .map(question -> switch (question) {
                        case DECIMAL_MARK, DATE_ORDER ->
                            msg(
                                    "Save the table as an Excel workbook (.xlsx), in which numbers and dates are not ambiguous.");
                        case UTILITY -> msg("Rename one of them, or select its utility first.");
                        default -> Message.EMPTY;
                    })
                    .orElse(Message.EMPTY);
            throw advice.isEmpty() ? refusal : new Refusal(refusal.wording().followedBy(advice));
        }
    }

    private static Message on(OpenQuestion question) {
        return switch (question) {
            case DATE_ORDER -> choose(ReadingChoices.DATE_ORDER);
            case DECIMAL_MARK -> choose(ReadingChoices.DECIMAL_MARK);
            case VOLUMES -> choose(ReadingChoices.VOLUMES);
            case UNIT -> msg("Choose its unit in the “{unit}” column.", ColumnChoices.UNIT);
            case PULSE_WEIGHT ->
                msg(
                        "Give the volume of one pulse in the “{unit}” and “{multiplier}” columns.",
                        ColumnChoices.UNIT,
                        ColumnChoices.MULTIPLIER);
            case VALID_FLAG ->
                msg(
                        "If that column marks bad readings, import it as “{flag}” and choose the flag that means valid.",
                        Field.Use.FLAG.labelMessage());
            case TITLE_MULTIPLIER ->
                msg(
                        "If the readings do not include it yet, import them with that number in the “{multiplier}” column.",
                        ColumnChoices.MULTIPLIER);
            case ROW_MULTIPLIER ->
                msg(
                        "If the readings already include the multiplier, import the file with that column set to “{ignored}”.",
                        Field.Use.IGNORED.labelMessage());
            case TOTAL ->
                msg("If it is not a total, import the file with “{option}” ticked.", ReadingChoices.KEEP_TOTALS);
            case REGISTERS ->
                msg(
                        "If these are different meters, import the file with “{option}” ticked.",
                        ReadingChoices.KEEP_TOTALS);
            case SHEETS ->
                msg(
                        "If each sheet has its own channels, import the file with that choice under “{field}”.",
                        ReadingChoices.SHEETS);
            case END_STAMPS -> msg("If so, import the file with “{option}” ticked.", ReadingChoices.END_STAMPS);
            case TEXT_READING -> msg("Correct the cell, or tick “{option}”.", ReadingChoices.TEXT_AS_MISSING);
            case TIME_ZONE_COLUMN ->
                msg("Split the file, or set that column to “{ignored}”.", Field.Use.IGNORED.labelMessage());
            case COLUMNS -> msg("Choose what each column is for under “Content” when you import the file.");
            case COLUMN_UNIT ->
                msg("You can type its unit under “{unit}” when you import the file.", ColumnChoices.UNIT);
            case KIND -> msg("Choose what it is under “{field}”.", PreviewPage.KIND);
            case COORDINATE_SYSTEM ->
                msg("Type its code, such as EPSG:27700, under “{field}”, and press Enter.", TableChoices.SYSTEM);
            case ZONE -> msg("Add that column, or choose the zone on the page “{page}”.", TargetPage.TITLE);
            case UTILITY -> msg("Choose the utility on the page “{page}”, or rename one of them.", TargetPage.TITLE);
            case UTILITY_OF_LAYER -> msg("Choose the utility on the page “{page}”.", TargetPage.TITLE);
            case ROLES -> msg("Set the roles on the campaign's page.");
            case ROLES_OF_FLOWS ->
                on(OpenQuestion.ROLES)
                        .followedBy(msg(
                                "If each flow is a zone, or the flows are meters between zones, import the file again and say so on the page “{page}”.",
                                FlowsPage.TITLE));
            case REPLACE ->
                msg(
                        "The stored readings are still used. To replace them, import the file again and choose the new readings.");
        };
    }

    private static Message choose(Message field) {
        return msg("Choose the right one under “{field}”.", field);
    }
}
