package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.series.LocalClock;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.Sheet;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** However a file writes its times, each reading lands in its own hour. */
class StampsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Date,Time,Flow (m3/h)~{yyyy-MM-dd},{HH:mm}-{+HH:mm},{v}",
                "Date,Time,Flow (m3/h)~{yyyy-MM-dd},{HH:mm} - {+HH:mm},{v}",
                "Date,Period,Flow (m3/h)~{yyyy-MM-dd},{h:mm a} to {+h:mm a},{v}",
                "Date,Period,Flow (m3/h)~{yyyy-MM-dd},{h:mm}-{+h:mm a},{v}",
                "Datum;Stunde;Zufluss (m3/h)~{dd.MM.yyyy};{HH}-{+HH};{v}",
                "Data;Fascia;Portata (m3/h)~{dd/MM/yyyy};{HH.mm}-{+HH.mm};{v}",
                "Interval,Flow (m3/h)~{yyyy-MM-dd HH:mm}-{+HH:mm},{v}",
                "Interval,Flow (m3/h)~{dd.MM.yyyy HH:mm} - {+dd.MM.yyyy HH:mm},{v}",
                "Interval,Flow (m3/h)~{yyyy-MM-dd'T'HH:mm}/{+yyyy-MM-dd'T'HH:mm},{v}",
                "Date,From,To,Flow (m3/h)~{yyyy-MM-dd},{HH:mm},{+HH:mm},{v}",
                "Date,End time,Start time,Flow (m3/h)~{yyyy-MM-dd},{+HH:mm},{HH:mm},{v}",
                "Fecha;Hora;Caudal (m3/h)~{dd/MM/yyyy};{H};{v}",
                "Fecha;Hora;Caudal (m3/h)~{dd/MM/yyyy};{n};{v}",
                "Date,Hour ending,Flow (m3/h)~{MM/dd/yyyy},{n},{v}",
                "Date,HE,Usage (m3)~{MM/dd/yyyy},HE{n},{v}",
                "Siku,Saa,Maji (m3/h)~{yyyy-MM-dd},{H},{v}",
                "Siku,Saa,Maji (m3/h)~{yyyy-MM-dd},{n},{v}",
                "Date,Time,Flow (m3/h)~{yyyyMMdd},{Hmm},{v}",
                "Date,Time,Flow (m3/h)~{yyyy-MM-dd},{HHmm}-{+HHmm},{v}",
                "Time,Flow (m3/h)~{yyyyMMddHH},{v}",
                "Dato;Kl.;Flow (m3/h)~{dd.MM.yyyy};{HH.mm};{v}",
                "Month,Day,Hour,Flow (m3/h)~{yyyy-MM,d,H},{v}",
                "Time (UTC),Local time,Flow (m3/h)~{+yyyy-MM-dd HH:mm},{yyyy-MM-dd HH:mm},{v}",
                "Date,Time,Flow (m3/h)~{yyyyMMdd},{HHmmss},{v}",
                "Date,Hour,AM/PM,Flow (m3/h)~{yyyy-MM-dd},{h},{a},{v}",
                "Data;Ora;Portata (m3/h)~{dd/MM/yyyy};{HH.mm.ss};{v}",
                "Pvm;Klo;Virtaama (m3/h)~{d.M.yyyy};{H.mm};{v}",
                "Aika;Virtaama (m3/h)~{d.M.yyyy} klo {H.mm};{v}",
                "Date;Heure;Débit (m3/h)~{dd/MM/yyyy};{HH'h'mm};{v}",
                "Date;Débit (m3/h)~{EEEE d MMMM yyyy@fr} à {HH'h'mm};{v}",
                "Fecha;Caudal (m3/h)~{EEE dd/MM/yyyy@es} {HH:mm};{v}",
                "Дата;Расход (м3/ч)~{d MMMM yyyy@ru} г. {HH:mm};{v}",
                "Data;Przepływ (m3/h)~{d MMM yyyy@pl} {HH:mm};{v}",
                "일시,유량(m3/h)~{yyyy-MM-dd a h:mm:ss@ko},{v}",
                "일시,유량(m3/h)~{yyyy. M. d. (E) a h:mm@ko},{v}",
                "일시,유량(m3/h)~{yyyy년 M월 d일 H시 mm분@ko},{v}",
                "날짜,시간,유량(m3/h)~{yyyy-MM-dd},{a h:mm@ko},{v}",
                "日時,流量(m3/h)~{yyyy年M月d日aK時mm分@ja},{v}",
                "时间,流量(m3/h)~{yyyy/M/d ah:mm@zh},{v}",
                "Time,Flow (m3/h)~{dd/MM}/2568 {HH:mm},{v}",
                "Year,Month,Day,Hour,Flow (m3/h)~{yyyy,M,d,H},{v}",
                "Jahr;Monat;Tag;Stunde;Minute;Zufluss (m3/h)~{yyyy;M;d;H;m};{v}",
                "Día;Mes;Año;Hora;Caudal (m3/h)~{d;MMMM;yyyy;HH:mm@es};{v}",
                "年,月,日,時,流量(m3/h)~{yyyy,M,d},{n},{v}",
                "Mwaka,Mwezi,Siku,Saa,Maji (m3/h)~{yyyy,M,d,H},{v}",
                "Year,DOY,Time,Flow (m3/h)~{yyyy,D,Hmm},{v}",
                "Year,Month,Day,Hour,Flow (m3/h)~{?yyyy},{?M},{?d},{H},{v}",
                "May 2025|Day,Time,Flow (m3/h)~{d,HH:mm},{v}",
                "Date,Time,Flow (m3/h)~{?yyyy-MM-dd},{HH:mm},{v}",
                "Fecha;Hora;Caudal (m3/h)~{?dd/MM/yyyy};{n};{v}",
                "Time,Flow (m3/h)~{?yyyy-MM-dd }{HH:mm},{v}",
                "Time,Flow (m3/h)~{?dd/MM/yyyy|}{HH:mm},{v}",
                "Date,Time,Flow (m3/h)~{?dd/MM/yyyy,,|},{HH:mm},{v}",
                "Hill Top~{?'Date:,'dd/MM/yyyy'|Time,Flow (m3/h)|'}{HH:mm},{v}",
                "Logged from 13 May 2025|Time,Flow (m3/h)~{HH:mm},{v}",
                "A,B,C,Flow (m3/h)~2025-05-12 09:41:07,2025-05-16 09:41:07,{yyyy-MM-dd HH:mm},{v}",
                "Von;Zeit;Zufluss (m3/h);Abruf~13.05.2025;{dd.MM.yyyy HH:mm};{v};16.05.2025 09:41",
                "Date,Run at,Time,Flow (m3/h)~{yyyy-MM-dd},09:41,{HH:mm},{v}",
                "Date,Time,Flow (m3/h)~{yyyy-MM-dd} 12:00,{HH:mm},{v}",
                "Time,Zone,Flow (m3/h)~{yyyy-MM-dd HH:mm} IST,West,{v}",
                "Time,TZ,Flow (m3/h)~{yyyy-MM-dd HH:mm},CEST,{v}",
                "Time,Flow (m3/h)~{dd-MMM-yy HH:mm},{v}",
                "Time,Flow (m3/h)~{HH:mm dd/MM/yyyy},{v}",
                "Time,Flow (m3/h)~{EEE MMM dd HH:mm:ss} PhST 2025,{v}",
                "Time,Flow (m3/h)~{ddMMMyyyy:HH:mm:ss},{v}",
                "日時,流量(m3/h)~令和7年{M月d日 HH:mm},{v}",
                "日時,流量(m3/h)~R7.{M.d HH:mm},{v}",
                "時間,流量(m3/h)~114/{MM/dd HH:mm},{v}",
                "Time,Flow (m3/h)~{d} พ.ค. 2568 {HH:mm} น.,{v}",
                "Time,Flow (m3/h)~{d} मई 2025 {HH:mm},{v}",
                "Time,Flow (m3/h)~{d} thg 5 2025 {HH:mm},{v}",
                "Ngày,Tháng,Năm,Giờ,Flow (m3/h)~{d,M,yyyy,H},{v}",
                "D,M,Y,H,Flow (m3/h)~{d,M,yyyy,H},{v}",
                "A,B,C,Hour,Flow (m3/h)~{M,d,yyyy,H},{v}"
            })
    void eachFormGivesTheSameHours(String header, String row) {
        Days.assertWhole(Rig.read(Days.text(header, hour -> row)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Date~{HH:mm}~{yyyy-MM-dd}",
                "Date~{HH:mm}-{+HH:mm}~{yyyy-MM-dd}",
                "Date~{h a}~{MM/dd/yyyy}",
                "Fecha~H{n}~{dd/MM/yyyy}",
                "Date~Hour {H}~{yyyy-MM-dd}",
                "Date~{n}~{yyyy-MM-dd}",
                "Date~Flow {HH:mm}~{yyyy-MM-dd}",
                "날짜~{H}시~{yyyy-MM-dd}",
                "Year,Month,Day~{HH:mm}~{yyyy,M,d}",
                "Zone,Date~{HH:mm}~Hill,{yyyy-MM-dd}",
                "Mai 2025|Tag~{HH:mm}~{d}"
            })
    void aRowMayHoldADay(String corner, String time, String date) {
        String text = "Unit: m3/h|" + corner + across(0, "," + time) + ",Total|" + Days.row(date, 0) + across(0, ",{v}")
                + ",516|" + Days.row(date, 24) + across(24, ",{v}") + ",516";
        Days.assertWhole(Rig.read(text.replace('|', '\n')));
    }

    @ParameterizedTest
    @ValueSource(strings = {"〃", "ditto", "\"\"\"\""})
    void aDittoMarkIsTheDateAbove(String mark) {
        Days.assertWhole(Rig.read(
                Days.text("Date,Time,Flow (m3/h)", hour -> (hour % 24 == 0 ? "{yyyy-MM-dd}" : mark) + ",{HH:mm},{v}")));
    }

    @Test
    void noonAndMidnightAreTimes() {
        Days.assertWhole(Rig.read(Days.text(
                "Date,Time,Flow (m3/h)",
                hour -> "{yyyy-MM-dd}," + (hour % 12 > 0 ? "{h a}" : hour % 24 == 0 ? "midnight" : "Noon") + ",{v}")));
    }

    @Test
    void aDayThatStartsInTheMorningEndsOnTheNextDate() {
        LoggerFile file = Rig.read("Unit: m3/h\nDate" + across(6, ",{HH:mm}") + "\n2025-05-13" + across(6, ",{v}"));
        Days.assertHolds(file.channels().getFirst(), hour -> hour < 6 || hour >= 30);
        Examples.assertSays("belong to the next date", file.findings().toString());
    }

    private static String across(int first, String form) {
        return IntStream.range(first, first + 24)
                .mapToObj(hour -> Days.row(form, hour))
                .collect(Collectors.joining());
    }

    @Test
    void aColumnMayHoldADayAndARowAZone() {
        Days.assertWhole(Rig.read(IntStream.range(0, 24)
                .mapToObj(hour -> Days.row("{HH:mm},{v}", hour) + Days.row(",{v}", hour + 24))
                .collect(Collectors.joining("\n", "Hourly flow (m3/h)\nTime,13/05/2025,14/05/2025\n", ""))));
        LoggerFile file = Rig.read("Zone,Unit" + across(0, ",{yyyy-MM-dd HH:mm}") + across(24, ",{yyyy-MM-dd HH:mm}")
                + "\nHill,m3/h" + across(0, ",{v*3}") + across(24, ",{v*3}") + "\nVale,m3/h" + across(0, ",{v}")
                + across(24, ",{v}"));
        Days.assertHolds(file.byZone().get("Vale").getFirst(), hour -> false);
    }

    @Test
    void dailyRowsOfNumberedZonesAreNoHours() {
        assertEquals(
                24,
                Rig.read("Date" + across(0, ",DMA {n} (m3/d)") + "\n2025-05-13" + across(0, ",{v}"))
                        .channels()
                        .size());
    }

    private static LoggerFile read(String text, String zone) {
        return LoggerFile.read(Sheet.of("test.csv", text), ReadOptions.NONE.in(ZoneId.of(zone)), Cancellation.NEVER);
    }

    @ParameterizedTest
    @CsvSource({
        "PST,Asia/Manila",
        "CST,Asia/Shanghai",
        "CST,America/Regina",
        "IST,Asia/Kolkata",
        "IST,Europe/Dublin",
        "BST,Asia/Dhaka",
        "BST,Europe/London",
        "AST,Asia/Riyadh",
        "EST,Australia/Brisbane",
        "CDT,America/Havana",
        "KST,Asia/Seoul",
        "MESZ,Europe/Berlin"
    })
    void lettersMeanWhatTheyDoInTheGivenTimeZone(String letters, String zone) {
        Days.assertWhole(read(Days.text("Time,Flow (m3/h)", hour -> "{yyyy-MM-dd HH:mm} " + letters + ",{v}"), zone));
        Days.assertWhole(
                read(Days.text("Time,Time zone,Flow (m3/h)", hour -> "{yyyy-MM-dd HH:mm}," + letters + ",{v}"), zone));
    }

    @ParameterizedTest
    @CsvSource({
        "' PST',America/Los_Angeles,03:00,''",
        "' PST',Europe/London,11:00,does not match the time zone Europe/London",
        "' UTC+5:30',UTC,20:30,''",
        "-05:00,UTC,07:00,''"
    })
    void stampsOfAnotherTimeAreMoved(String ending, String zone, String time, String doubt) {
        LoggerFile file = read("Time,Flow\n2025-05-13 02:00" + ending + ",1\n2025-05-13 03:00" + ending + ",1", zone);
        assertEquals(
                time,
                LocalClock.format(file.channels()
                                .getFirst()
                                .summary()
                                .range()
                                .orElseThrow()
                                .first())
                        .substring(11));
        Examples.assertSays(doubt, file.findings().toString());
        assertEquals(doubt.isEmpty(), file.findings().isEmpty());
    }

    @Test
    void aColumnThatNamesTheTimeZoneKeepsTheAutumnHour() {
        LoggerChannel channel = Rig.read(
                        "Time,Where,Flow\n2025-11-02 00:00,US/Central,1\n2025-11-02 01:00,US/Central,2\n2025-11-02 01:00,US/Central,3")
                .channels()
                .getFirst();
        assertEquals(
                "Flow US/Central [1.0, 2.0, 3.0]",
                channel.name() + " " + channel.clock() + " " + Arrays.toString(Examples.values(channel)));
    }

    @Test
    void aLostDateIsNotTakenForTheDayBefore() {
        LoggerFile file = Rig.read(Days.text(
                "Date,Time,Flow (m3/h)", hour -> (hour == 24 ? "########" : "{?yyyy-MM-dd}") + ",{HH:mm},{v}"));
        Days.assertHolds(file.channels().getFirst(), hour -> hour >= 24);
        Examples.assertSays(
                "24 rows have no date, and were left out", file.findings().toString());
    }

    @Test
    void aLargeFileMayGiveEachDateOnce() {
        int rows = 400_000;
        String text = IntStream.range(0, rows)
                .mapToObj(Days.START::plusMinutes)
                .map(time -> (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : "") + ","
                        + time.toLocalTime() + ",12.345")
                .collect(Collectors.joining("\n", "Date,Time,Flow\n", ""));
        assertEquals(rows, Rig.read(text).channels().getFirst().summary().readings());
    }

    @ParameterizedTest
    @CsvSource({"x-windows-949,일시,유량,ko", "windows-31j,日時,流量,ja", "GBK,时间,瞬时流量,zh"})
    void theCodePagesOfEastAsiaAreKnownByTheirWords(
            String charset, String time, String flow, String language, @TempDir Path folder) throws IOException {
        Path path = Files.writeString(
                folder.resolve("a.csv"),
                Days.text(time + "," + flow + "(m3/h)", hour -> "{yyyy-MM-dd a h:mm@" + language + "},{v}"),
                Charset.forName(charset));
        LoggerFile file = LoggerFile.read(Sheet.open(path, List.of()).getFirst(), ReadOptions.NONE, Cancellation.NEVER);
        Days.assertWhole(file);
        assertEquals(flow, file.channels().getFirst().name());
    }

    @Test
    void daysThatEndAt24AreADoubt() {
        assertEquals(
                List.of(OpenQuestion.END_STAMPS),
                Rig.read(Days.text("Date,Time,Flow", hour -> "{yyyy-MM-dd},{n}:00,{v}")).findings().stream()
                        .flatMap(finding -> OpenQuestion.of(finding).stream())
                        .toList());
    }
}
