package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.Sheet;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** The shapes in which historians and loggers export their readings. */
class ExportsTest {
    private static final String TIME = "{yyyy-MM-dd HH:mm}";
    private static final String ROW = TIME + ",{v}";

    private static List<String> names(LoggerFile file) {
        return file.channels().stream()
                .map(channel -> (channel.zone() + " " + channel.name()).strip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Quality,Quality detail~Good,192~Bad,24~47",
                "Estado,Calidad~OK,192~OK,0~47",
                "Status 1,Status 2~OK,OK~Bad,OK~48",
                "Status,Status~OK,OK~Bad,OK~48",
                "Flow status,Quality~OK,Good~OK,Bad~47",
                "Flow status,Quality~OK,Good~Bad,Good~48"
            })
    void flagsAfterAllTheReadingsAreForTheRowUnlessTheyPairOff(String header, String good, String bad, int pressures) {
        List<LoggerChannel> channels = Rig.read(Days.text(
                        "Time,Flow (m3/h),AZP (m)," + header, hour -> ROW + ",50," + (hour == 3 ? bad : good)))
                .channels();
        Days.assertHolds(channels.getFirst(), hour -> hour == 3);
        assertEquals(pressures, channels.getLast().summary().readings());
    }

    @ParameterizedTest
    @CsvSource({
        "State,Normal,Low",
        "Alarm,'',LoLo",
        "Estado,Normal,Caudal bajo",
        "Status,OK,High flow alarm",
        "Zustand,Normal,Niedrig",
        "Alarm,None,LOW",
        "Alarm,OK,Below limit",
        "State,Normal,MIN"
    })
    void anAlarmAboutAReadingsSizeKeepsIt(String header, String usual, String alarm) {
        LoggerFile file = Rig.read(Days.text(
                "Time,Flow (m3/h)," + header,
                hour -> ROW + "," + (hour % 24 == 3 ? alarm : hour == 9 ? "Fault" : usual)));
        Days.assertHolds(file.channels().getFirst(), hour -> hour == 9);
        Examples.assertSays("marked “" + alarm + "”", file.findings().toString());
    }

    @ParameterizedTest
    @CsvSource({"Quality,High,Low", "Qualité,Bon,Basse", "Status,OK,Low battery"})
    void lowQualityIsStillAFault(String header, String good, String bad) {
        Days.assertHolds(
                Rig.read(Days.text("Time,Flow (m3/h)," + header, hour -> ROW + "," + (hour == 3 ? bad : good)))
                        .channels()
                        .getFirst(),
                hour -> hour == 3);
    }

    @ParameterizedTest
    @CsvSource({
        "Low flow alarm,0,1,45",
        "Source,GPRS,SMS,20",
        "Operator,AB,CD,20",
        "Firmware,v1.2,v1.3,45",
        "Origen,Manual,Radio,45"
    })
    void aLabelNeitherSplitsAChannelNorFlagsIt(String header, String before, String after, int change) {
        Days.assertWhole(Rig.read(
                Days.text("Time,Flow (m3/h)," + header, hour -> ROW + "," + (hour < change ? before : after))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Site: @|H~North Flow",
                "Site,@|H~North Flow",
                "Flow report|# DMA = @|Logger: @1|H~North Flow",
                "@|H~North Flow",
                "Flow report|@ May 2025|H~North Flow",
                "Estación:,@|H~North Flow",
                "Messstelle: @|H~North",
                "Eneo: @|H~North",
                "Name,@|Serial,1@|H~North"
            })
    void eachBlockIsNamedByItsTitle(String titles, String first) {
        String top = titles.replace("H", "Time,Flow (m3/h)");
        LoggerFile file = Rig.read(Days.text(top.replace("@", "North"), hour -> ROW) + "\nEnd of block\n\n"
                + Days.text(top.replace("@", "South"), hour -> TIME + ",{v*3}"));
        assertEquals(List.of(first, first.replace("North", "South")), names(file));
        Days.assertHolds(file.channels().getFirst(), hour -> false);
        assertEquals(
                99, file.channels().getLast().summary().range().orElseThrow().max());
    }

    @ParameterizedTest
    @CsvSource({
        "Site: Hill,Site: Hill",
        "Page 1,Page 2",
        "Operator: AB,Operator: CD",
        "Hill 13/05/2025,Hill 14/05/2025",
        "Week 19,Week 20",
        "'',Logger restarted"
    })
    void pagesOfOneSiteAreOneChannel(String first, String second) {
        LoggerFile file = Rig.read(Days.text(
                first + "|Time,Flow (m3/h)", hour -> (hour == 24 ? second + "|TIME,FLOW (m3/h)|" : "") + ROW));
        Days.assertWhole(file);
        assertEquals(List.of("Flow"), names(file));
    }

    @Test
    void blocksOfAFileThatIsLargeEnoughToHalveKeepTheirNames(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(
                folder.resolve("sites.csv"),
                "Site: North\n" + Rig.rows("Flow (l/s)", 100_000, 1, i -> 1.5) + "Site: South\n"
                        + Rig.rows("Flow (l/s)", 300_000, 1, i -> 2.5));
        LoggerFile file = LoggerFile.read(Sheet.open(path, List.of()).getFirst(), ReadOptions.NONE, Cancellation.NEVER);
        assertEquals(
                List.of(100_000L, 300_000L),
                file.channels().stream()
                        .map(channel -> channel.summary().readings())
                        .toList());
    }

    @Test
    void aBlockInAnotherUnitIsRefused() {
        String text = Days.text("Site: North|Unit: l/s|Time,Flow", hour -> ROW)
                + Days.text("|Site: South|Unit: m3/h|Time,Flow", hour -> ROW);
        Examples.assertSays(
                "row 53 gives a different unit",
                assertThrows(Refusal.class, () -> Rig.read(text)).getMessage());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {";~1,080", ";~1.080", "TAB~1.080"})
    void aColumnThatPassesAThousandLeavesTheMarkOpen(String separator, String high) {
        String text = Days.text("Time;Flow (m3/d)", hour -> TIME + ";" + (hour % 2 == 0 ? high : "989"))
                .replace(";", separator.replace("TAB", "\t"));
        assertEquals(
                Optional.of(OpenQuestion.DECIMAL_MARK),
                OpenQuestion.of(
                        assertThrows(Refusal.class, () -> Rig.read(text)).finding()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {"12.031~comma~12031", "12,031~point~12031"})
    void anAssumedMarkIsReportedUntilItIsGiven(String cell, String mark, String value, @TempDir Path folder)
            throws IOException {
        Path path =
                Files.writeString(folder.resolve("flow.csv"), Days.text("Time;Flow (m3/d)", hour -> TIME + ";" + cell));
        Examples.assertSays(
                "1,000 times too small",
                Rig.command("inspect", path, "--format", "json").out());
        String given = Rig.command("inspect", path, "--format", "json", "--decimal", mark)
                .out();
        Examples.assertSays(value, given);
        assertFalse(given.contains("too small"), given);
    }

    @Test
    void wholeNumbersInAnotherColumnLeaveADecimalComma() {
        assertEquals(
                1.08,
                Rig.read(Days.text("Time;Flow (l/s);AZP (kPa)", hour -> TIME + ";1,080;450"))
                        .channels()
                        .getFirst()
                        .readings()
                        .value(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "VarName,TimeString,VarValue (m3/h),Validity,Time_ms~FT1,T,{v},1,45790{DDDHH}0.5|$RT_OFF$,T,0,2,1.5",
                "Time,Unix time,Flow (m3/h)~T,17{DDDHH}000,{v}",
                "TOA5,Hill,CR300,77|TIMESTAMP,BattV,Flow_Avg,Cl_Avg|TS,Volts,m3/h,mg/l|,Smp,Avg,Avg~T,12.{H},{v},0.{H}",
                "Time,Flow,Flow,Flow|,Min,Avg,Max|,m3/h,m3/h,m3/h~T,1,{v},99",
                "Time,Flow,,|,m3/h,m3/h,m3/h|,Min,Mean,Max~T,1,{v},99",
                "Time,Flow (m3/h),Chlorine (mg/l),Level (%),Flow velocity (m/s),pH~T,{v},0.{H},5{H},1.{H},7.{H}",
                "Fecha,Caudal (m3/h),Cloro libre,Turbidez [NTU]~T,{v},0.{H},1.{H}",
                "Time,Flow (m3/h),Quality,Chlorine (mg/l),Quality~T,{v},Good,0.{H},Bad",
                "Time,Flow (m3/h),Chlorine (mg/l),Chlorine status~T,{v},0.{H},Bad",
                "Time,Tag,Value,Unit~T,FT1,{v},m3/h|T,AT1,0.3,mg/l",
                "Time,Parameter,Value~T,Flow (m3/h),{v}|T,Turbidity,0.3",
                "Spare,Time,Flow (m3/h),Reserve~,T,{v},"
            })
    void onlyTheFlowIsAChannel(String header, String rows) {
        Days.assertWhole(Rig.read(Days.text(header, hour -> rows.replaceAll("\\bT,", TIME + ","))));
    }

    @Test
    void aNameThatLooksLikeAnotherQuantityIsKept() {
        assertEquals(
                List.of("Hill", "Power Street", "Sector (V)", "Flow (mA)"),
                names(Rig.read(
                        Days.text("Time,Hill,Power Street,Sector (V),Flow (mA)", hour -> ROW + ",1.{H},2.{H},3.{H}"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"000000", "000000123"})
    void epochsMayBeFinerThanMilliseconds(String fraction) {
        Days.assertWhole(Rig.read(Days.text(
                "time,Flow (m3/h)",
                hour -> Days.START.plusHours(hour).toEpochSecond(ZoneOffset.UTC) + fraction + ",{v}")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{S}Z/{+S}Z", "{S}+02:00/{+S}+02:00", "{S}-05:00/PT1H", "{S}.000Z--{+S}.000Z", "{S}/{+S}"})
    void anIsoIntervalStandsAtItsStart(String form) {
        Days.assertWhole(
                Rig.read(Days.text("time,Flow (m3/h)", hour -> form.replace("S}", "yyyy-MM-dd'T'HH:mm:ss}") + ",{v}")));
    }

    @ParameterizedTest
    @CsvSource({"false,0", "true,0", "true,5120"})
    void anIdleMeterHasNoFlow(boolean register, int bypass) {
        List<LoggerChannel> channels = Rig.read(Days.text(
                        "Time,Bypass (m3),Main (m3)",
                        hour -> TIME + "," + bypass + "," + (register ? 1000 + 20 * hour : "{v}")))
                .channels();
        assertEquals(0, channels.getFirst().summary().range().orElseThrow().max());
        assertEquals(
                register ? 20 : 33,
                channels.getLast().summary().range().orElseThrow().max());
    }

    @Test
    void aSteadyVolumeBesideVolumesOfIntervalsIsStillAskedAbout() {
        assertThrows(Refusal.class, () -> Rig.read(Days.text("Time,Main (m3),Bypass (m3)", hour -> ROW + ",5120")));
    }

    @ParameterizedTest
    @CsvSource({"m3,2.4,1,1 m³", "L,2400,1000,1000 L", "m3,60,1,''", "L,2400,1,''"})
    void aCoarseRegisterIsPointedOut(String unit, double anHour, int count, String step) {
        String findings = Rig.read(Rig.rows(
                        "Index (" + unit + ")",
                        300,
                        15,
                        i -> count * (long) (1000 + i * anHour / 4 / count + Math.sin(i) / 4)))
                .findings()
                .toString();
        assertEquals(!step.isEmpty(), findings.contains("counts in steps of " + step), findings);
    }
}
