package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** A reading that its file flags as bad never counts, whatever the language. */
class FlagsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Estado~Válido~Inválido",
                "Estado~Válido~No válido",
                "Qualität~gültig~Ersatzwert",
                "Qualité~Bon~Douteux",
                "Stato~OK~Guasto",
                "状態~正常~異常",
                "상태~정상~통신장애",
                "Status~``~COMM FAIL",
                "Status~``~7",
                "Status~``~*",
                "Status~0~64",
                "Status~No error~Low battery",
                "Alarm~0~1",
                "Estimated~N~Y",
                "Valid~true~false",
                "Gültig~ja~nein",
                "Hali~Sawa~Hitilafu",
                "Hali~``~Hitilafu",
                "Info~Good~Bad",
                "Code~0~12",
                "Q~0~1",
                "Meter state~Running~Empty pipe",
                "Info~``~E",
                "``~``~Timeout",
                "Remarks~``~Sensor fault",
                "Remarks~Read by the crew~No signal"
            })
    void flaggedReadingsAreMissing(String header, String good, String bad) {
        IntPredicate failed = hour -> hour % 24 == 3 || hour == 28;
        LoggerFile file = Rig.read(Days.text(
                "Time;Flow (m3/h);" + header,
                hour -> "{yyyy-MM-dd HH:mm};" + (failed.test(hour) ? "3;" + bad : "{v};" + good)));
        assertEquals(1, file.channels().size());
        Days.assertHolds(file.channels().getFirst(), failed);
        Examples.assertSays(
                "3 readings are flagged as not valid", file.findings().toString());
    }

    @ParameterizedTest
    @CsvSource({"Hali,Sawa,Hitilafu", "Hali,'',Hitilafu", "Status,'',9"})
    void theFirstFailureMayLieFarDown(String header, String good, String bad) {
        LoggerFile file =
                Rig.read(Rig.rows("Flow (l/s)," + header, 2000, 15, i -> i == 1500 ? "0," + bad : "5," + good));
        assertEquals(
                List.of(1999L),
                file.channels().stream()
                        .map(channel -> channel.summary().readings())
                        .toList());
    }

    @Test
    void aMeterThatMostlyFailsIsNotTakenForValid() {
        Days.assertHolds(
                Rig.read(Days.text(
                                "Time,Flow (m3/h),Status",
                                hour -> "{yyyy-MM-dd HH:mm},{v}," + (hour > 5 ? "COMM FAIL" : "")))
                        .channels()
                        .getFirst(),
                hour -> hour > 5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Flow (m3/h),Status,AZP (m),Status~{v},F,50,OK~OK~Bad",
                "Q,Flow (m3/h),Q,AZP (m)~F,{v},Good,50~Good~Bad",
                "Flow (m3/h),AZP (m),Flow status,AZP status~{v},50,F,OK~OK~Bad",
                "Flow (m3/h),AZP (m),Flow status~{v},50,F~OK~Bad"
            })
    void aFlagIsForItsOwnReading(String header, String row, String good, String bad) {
        List<LoggerChannel> channels = Rig.read(Days.text(
                        "Time," + header, hour -> "{yyyy-MM-dd HH:mm}," + row.replace("F", hour == 3 ? bad : good)))
                .channels();
        Days.assertHolds(channels.getFirst(), hour -> hour == 3);
        assertEquals(Days.HOURS, channels.getLast().summary().readings());
    }

    @Test
    void aRemarkThatNamesNoFaultLeavesItsReading() {
        Days.assertWhole(Rig.read(Days.text(
                "Time,Flow (m3/h),Comment", hour -> "{yyyy-MM-dd HH:mm},{v}," + (hour == 3 ? "Step test" : ""))));
    }

    @Test
    void aColumnThatCouldBeFlagsOrATariffIsPointedOut() {
        LoggerFile file = Rig.read(Days.text(
                "Time,Flow (m3/h),Hali", hour -> "{yyyy-MM-dd HH:mm},{v}," + (hour % 24 < 6 ? "Usiku" : "Mchana")));
        Days.assertWhole(file);
        Examples.assertSays(
                "“Hali” contains “Mchana” or “Usiku”, and is not used",
                file.findings().toString());
    }
}
