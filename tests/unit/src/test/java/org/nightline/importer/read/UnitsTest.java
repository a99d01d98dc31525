package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Refusal;
import org.nightline.core.units.LoggerUnit;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** A unit, and any multiplier beside it, gives each reading its true size. */
class UnitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Inflow x1000 (m3/d)~0.024",
                "Inflow (m3/d x 1000)~0.024",
                "Inflow (m3/d) x1,000~0.024",
                "Inflow (×10³ m³/d)~0.024",
                "Inflow (10^3 m3/d)~0.024",
                "Inflow (1000 m3/day)~0.024",
                "Inflow ('000 m3/d)~0.024",
                "Inflow in thousands (m3/d)~0.024",
                "Caudal (miles de m3/día)~0.024",
                "Расход (тыс. м3/сут)~0.024",
                "Inflow (x0.1 m3/h)~10",
                "Inflow (Ml/d)~0.024",
                "Inflow (k m3/d)~0.024",
                "Caudal (m3/d) miles~0.024",
                "Inflow (ml/d)~0.024",
                "Inflow mld~0.024",
                "Volume (ML)~0.001",
                "Volume (mL)~1000000",
                "Inflow (mL/min)~16666.66667",
                "Inflow (ml/s)~277.777778",
                "Inflow (L/15 min)~250",
                "Pulses (10 L)~100",
                "Pulses (25 L/pulse)~40",
                "Pulses (1 pulse = 100 litres)~10",
                "Impulse (10 Imp/m3)~10",
                "Pulses x 0.01 m3~100",
                "Usage (CCF)~0.353146667",
                "Usage (HCF)~0.353146667",
                "Usage (100 ft3)~0.353146667",
                "Usage (1000 gal)~0.264172052",
                "Usage (hl)~10",
                "Inflow, thousand m3/d~0.024",
                "inflow_thousand_m3/d~0.024",
                "Расход, тыс. м3/сут~0.024",
                "Inflow k m3/d~0.024",
                "Inflow (lakh litres/day)~0.24",
                "Debit (ribu liter/jam)~1",
                "Pulse count @ 10 L~100",
                "Counts (10 litres each)~100",
                "Inflow (m3/h, factor 10)~0.1",
                "유량(톤/일)~24",
                "流量(t/h)~1",
                "Inflow (MIGD)~0.005279262",
                "Inflow (cusecs)~0.00980963",
                "Inflow (tcmd)~0.024",
                "Przepływ [m3/dobę]~24",
                "Inflow|;1000 m3/d~0.024",
                "Inflow x1000|;m3/d~0.024"
            })
    void theHeaderGivesTheSize(String header, String perCubicMetre) {
        Days.assertWhole(Rig.read(Days.text("Time;" + header, hour -> "{yyyy-MM-dd HH:mm};{v*" + perCubicMetre + "}")
                .replace('.', ',')
                .replace("x0,1", "x0.1")
                .replace("тыс,", "тыс.")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '`',
            value = {
                "Time,Value,Unit~{v*100},10 L",
                "Time,Pulses,Litres per pulse~{v*100},10",
                "Time,Flow~{v} m3/h",
                "Time,Flow (m3/h)~{v}m³/h",
                "Time,Value,Einheit~{v*0.024},1000 m3/d",
                "Time,Value,Kipimo~{v},m3/h",
                "Time,Usage (m3),Multiplier~{v*0.1},10",
                "Pulse weight: 10 L|Time,Pulses~{v*100}",
                "Units,l/min|Time,Value~{v*16.66666667}"
            })
    void aColumnOrATitleMayGiveIt(String header, String cells) {
        Days.assertWhole(Rig.read(Days.text(header, hour -> "{yyyy-MM-dd HH:mm}," + cells)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Volume (ml)",
                "Inflow (mL/d)",
                "Pulses",
                "Inflow (l/s) /10",
                "Tank (500 m3)",
                "Inflow (ML/S)",
                "Meter (T)"
            })
    void whatCouldBeReadTwoWaysHasNoUnit(String header) {
        LoggerFile file = Rig.read(Days.text("Time," + header, hour -> "{yyyy-MM-dd HH:mm},{v}"));
        Examples.assertSays(
                "has no unit", assertThrows(Refusal.class, file::requireUnits).getMessage());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Meter X2 (m3/h)",
                "Main 2x300 (m3/h)",
                "Box 10 (m3/h)",
                "DMA 1000 (m3/h)",
                "Zone K m3/h",
                "Al Bin m3/h"
            })
    void aNameIsNoMultiplier(String header) {
        Days.assertWhole(Rig.read(Days.text("Time," + header, hour -> "{yyyy-MM-dd HH:mm},{v}")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRegisterAndAFlowHaveTheirOwnTimeAndUnitAndTheSameWaterCountsOnce(int times) {
        double[] total = {5000};
        List<LoggerChannel> channels = Rig.read(Days.text(
                        "Account,Meter,Read_Time,Timezone,Read,Read_Unit,Flow_Time,Flow_Unit,Flow",
                        hour -> "7,8,{+yyyy-MM-dd HH:mm},US/Central," + (total[0] += Days.flow(hour) * times)
                                + ",M3,{yyyy-MM-dd HH:mm},Litres,{v*1000}"))
                .channels();
        assertEquals(
                times == 1 ? List.of("Flow") : List.of("Read", "Flow"),
                channels.stream().map(LoggerChannel::name).toList());
        assertEquals(
                33 * times,
                channels.getFirst()
                        .unit()
                        .orElseThrow()
                        .toMetric(channels.getFirst()
                                .summary()
                                .range()
                                .orElseThrow()
                                .max()),
                1e-6);
        Days.assertHolds(channels.getLast(), hour -> false);
    }

    @Test
    void aUnitIsOneInAnySpelling() {
        Days.assertWhole(Rig.read(
                Days.text("Time,Flow,Unit", hour -> "{yyyy-MM-dd HH:mm},{v}," + (hour % 5 == 0 ? "M3/H" : "m³/h"))));
    }

    @Test
    void eachReadingTakesTheUnitBesideIt() {
        assertEquals(
                List.of(LoggerUnit.LITRES_A_SECOND, LoggerUnit.BAR),
                Rig.read("Time,A,Unit,B,Unit\n2025-05-13 00:00,1,l/s,4,bar").channels().stream()
                        .map(channel -> channel.unit().orElseThrow())
                        .toList());
    }
}
