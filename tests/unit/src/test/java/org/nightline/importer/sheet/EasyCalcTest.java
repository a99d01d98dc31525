package org.nightline.importer.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Result;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class EasyCalcTest {
    /** A fifth of a year. Each line is a sheet and its cells. */
    private static final String BOOK = """
            Start;B2=WB-EasyCalc;B7=Version 5.16;H17=Hilltown;P17=2024;M21=73
            Sys. Input;D6=600000;F6=5%;D7=400000;F7=10%;D79=1000000
            Billed Cons;D6=100000;D9=500000;D28=600000;H8=50000;H28=50000
            Unb. Cons.;D8=10000;D32=10000;H6=5000;J25=20%;H32=5000
            Unauth. Cons.;F24=0.3;L31=15000
            Meter Errors;L49=28000
            Network;D6=150;D7=50;D28=200;D30=10%;H10=9000;H18=900;H21=100;H30=10000;H32=8
            Pressure;D7=7500;F7=20;D8=2500;F8=40;F33=25
            Intermittent Supply;D7=5000;F7=7;H7=24;D8=5000;F8=3.5;H8=16;H33=16
            Financial Data;G6=1.125;K6=PLN;G8=0.4
            """;

    @TempDir
    Path folder;

    private Path write(String sheets) throws IOException {
        Path file = folder.resolve("audit.xlsm");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "test", "1.0")) {
            for (String line : sheets.lines().toList()) {
                String[] cells = line.split(";");
                var sheet = book.newWorksheet(cells[0]);
                for (int i = 1; i < cells.length; i++) {
                    String[] sides = cells[i].split("=");
                    int row = Integer.parseInt(sides[0].substring(1)) - 1;
                    int column = sides[0].charAt(0) - 'A';
                    if (sides[1].endsWith("%")) {
                        sheet.value(row, column, Double.parseDouble(sides[1].replace("%", "")) / 100);
                        sheet.style(row, column).format("0%").set();
                    } else if (sides[1].matches("[\\d.]+")) {
                        sheet.value(row, column, Double.parseDouble(sides[1]));
                    } else {
                        sheet.value(row, column, sides[1]);
                    }
                }
            }
        }
        return file;
    }

    @Test
    void aWorkbookImportsAsAnAuditOfAYear() throws IOException {
        Path project = folder.resolve("p.nightline");
        Rig.Ran ran = Rig.command("import", project, write(BOOK));
        assertEquals(0, ran.status(), ran.err());
        ProjectContent content = ProjectFile.open(project).content();
        Utility utility = content.project().getUtilities().getFirst();
        assertEquals(
                "Hilltown 2024",
                utility.getName() + " " + utility.getAudits().getFirst().getName());
        Map<String, String> stored =
                utility.getAudits().getFirst().getSettings().map();
        // The input's margin is √(30,000² + 40,000²) in a million, and that of the mains is 10 km in 210.
        Map.of(
                        "waterSupplied",
                        5e6,
                        "waterSuppliedMargin",
                        5.0,
                        "theftMargin",
                        30.0,
                        "unbilledUnmeteredMargin",
                        20.0,
                        "mainsKm",
                        210.0,
                        "mainsKmMargin",
                        100.0 / 21,
                        "servicePipeKm",
                        80.0,
                        "supplyHours",
                        16.0,
                        "sellingPrice",
                        1.125,
                        "waterCost",
                        0.4)
                .forEach((key, value) ->
                        assertEquals(value, Double.parseDouble(stored.getOrDefault(key, "NaN")), 1e-6, key));
        assertEquals("PLN", stored.get("currency"));
        Result result = Rig.run("benchmark", Inputs.of(utility, Rig.context(content)));
        // 1,000,000 − 665,000 − 43,000 = 292,000 m³ in 73 days, or 4,000 m³ a day.
        assertEquals(1_460_000, Rig.figure(result, "realLosses"), 1);
        // UARL = (18 × 210 + 0.8 × 10,000 + 25 × 80) × 25 m × 16 / 24 = 229,667 litres a day.
        assertEquals(4000 / 229.667, Rig.figure(result, "ili"), 0.001);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Version 5.16|Version 4.05|It is version 4.05",
                "Meter Errors|Meters|It lacks the sheet “Meter Errors”",
                "D79=1000000|D79=900000|Cell D79 of the sheet “Sys. Input”",
                "D79=|D80=|no total in cell D79",
                "F33=25|F33=30|Cell F33 of the sheet “Pressure”",
                "D9=500000|D9=many|cell D9 of the sheet “Billed Cons”",
                "M21=73|M21=0|how many days"
            })
    void anotherLayoutIsRefusedByName(String cell, String changed, String words) throws IOException {
        Rig.Ran ran = Rig.command("run", "benchmark", write(BOOK.replace(cell, changed)));
        assertEquals(1, ran.status());
        Examples.assertSays("WB-EasyCalc", ran.err());
        Examples.assertSays(words, ran.err());
    }
}
