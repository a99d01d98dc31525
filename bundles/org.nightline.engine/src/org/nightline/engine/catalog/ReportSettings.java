package org.nightline.engine.catalog;

import static org.nightline.core.text.Message.msg;

import java.util.function.UnaryOperator;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;

/** What a consultant has chosen for the report of a zone, a utility or a project. No analysis reads these. */
public final class ReportSettings {
    public static final int MOST_CHARACTERS = 20_000;

    public static final Setting<String> SECTIONS = Setting.of(
                    "reportSections",
                    msg("Sections of the report"),
                    new Words(msg("ids with commas, such as -methods,+details"), UnaryOperator.identity()),
                    msg(
                            "With - a section is left out, and with + it is added to the usual ones. Ids with no sign are the only sections."))
            .undated();
    public static final Setting<String> WORDS = Setting.of(
                    "reportWords",
                    msg("Your own words"),
                    new Words(msg("text"), ReportSettings::limited),
                    msg("They are printed after the recommendation, a paragraph for each line."))
            .undated();

    private ReportSettings() {}

    private static String limited(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new Refusal(
                    msg("There is room for 20,000 characters. Write a longer text into the Word form of the report."));
        }
        return text;
    }
}
