package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.units.Unit;
import org.nightline.locate.loggers.LoggerLinks;

/** The inputs of the search for a leak. */
final class LocateSettings {
    static final Setting<String> START = Setting.of(
                    "leakStart",
                    msg("Leak start"),
                    new Words(
                            msg("a date such as 2026-03-14, or a date and time such as 2026-03-14 09:30"),
                            LocateSettings::start),
                    msg(
                            "The date, and optionally the time, at which the leak started, such as 2026-03-14 09:30. If it is left blank, the latest burst or lasting rise in the inflow is used."))
            .own()
            .alsoCalled("Leak began");
    static final Setting<Double> PROPOSED = Setting.of(
                    "proposedLoggers",
                    msg("Loggers to propose"),
                    Amount.whole(Unit.COUNT, 0, 100),
                    msg(
                            "The number of new logger positions to propose. If it is left blank, 8 are proposed for a zone that has no loggers."))
            .own();
    static final Setting<String> SYSTEM = Setting.of(
            "coordinateSystem",
            msg("Coordinate system"),
            new Words(msg("an EPSG code such as EPSG:27700"), LocateSettings::system),
            msg(
                    "The coordinate system of the model, such as EPSG:27700. A GIS needs it to place the exported pipes on a street map."));
    static final Setting<String> EXPORTED = Setting.of(
            "exportCoordinates",
            msg("Exported coordinates"),
            Choice.among(
                    Choice.item("model", msg("The model's own")),
                    Choice.item("degrees", msg("Longitude and latitude"))),
            msg(
                    "Web maps need longitude and latitude, for which the model's coordinate system must be given. Otherwise the export keeps the model's own coordinates."));
    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Leak"), START),
            Section.of(msg("Loggers"), LoggerLinks.SETTING, PROPOSED),
            Section.of(msg("Export"), SYSTEM, EXPORTED));

    private LocateSettings() {}

    private static String start(String text) {
        try {
            if (text.length() > 10) {
                LocalDateTime time = LocalDateTime.parse(
                        text.replaceFirst("\\s+(\\d:)", " 0$1").replaceFirst("\\s+", "T"));
                return LocalClock.format(LocalClock.seconds(time.truncatedTo(ChronoUnit.MINUTES)));
            }
            return LocalDate.parse(text).toString();
        } catch (DateTimeException unreadable) {
            throw new Refusal(msg("''{text}'' is not a date such as 2026-03-14, or 2026-03-14 09:30.", text));
        }
    }

    private static String system(String text) {
        Matcher code = Pattern.compile("(?i)(?:EPSG\\s*:*\\s*)?(\\d{4,6})").matcher(text);
        if (!code.matches()) {
            throw new Refusal(msg("''{text}'' is not an EPSG code such as EPSG:27700.", text));
        }
        return "EPSG:" + code.group(1);
    }
}
