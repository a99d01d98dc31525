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
                            "A minus sign leaves a section out, and a plus sign adds one to the usual sections. If the ids have no sign, the report has only those sections."))
            .undated();
    public static final Setting<String> WORDS = Setting.of(
                    "reportWords",
                    msg("Consultant's comments"),
                    new Words(msg("text"), ReportSettings::limited),
                    msg("These comments are printed after the summary. Each line becomes a paragraph."))
            .undated()
            .alsoCalled("Your own words");

    private ReportSettings() {}

    private static String limited(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new Refusal(
                    msg(
                            "The comments are limited to 20,000 characters. Add a longer text to the Word version of the report."));
        }
        return text;
    }
}
