package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.units.Unit;
import org.nightline.locate.loggers.LoggerLinks;
import org.nightline.locate.loggers.MapExport;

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
    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Leak"), START),
            Section.of(msg("Loggers"), LoggerLinks.SETTING, PROPOSED),
            MapExport.SECTION);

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
}
