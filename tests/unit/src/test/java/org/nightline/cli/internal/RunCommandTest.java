package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class RunCommandTest {
    @TempDir
    Path folder;

    private Rig.Ran runInto(Path output) throws IOException {
        Path input = Files.writeString(folder.resolve("Νερό.csv"), Rig.rows("Inflow (m3/h)", 24, 60, i -> 5));
        return Rig.command("run", "nightflow", input, "-o", output);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"out.CSV|'\uFEFFsubject,'", "out.json|{\"analysis\":", "out.txt|Night flow: "})
    void aFilesEndingGivesItsFormatAndOnlyCsvHasAByteOrderMark(String name, String start) throws IOException {
        Rig.Ran ran = runInto(folder.resolve(name));
        assertEquals("0", ran.status() + ran.out());
        String written = Files.readString(folder.resolve(name));
        assertTrue(written.startsWith(start) && written.contains("m³/h"), written);
    }

    @ParameterizedTest
    @CsvSource({
        "Νερό.csv, 2, the input file",
        "p.nightline, 2, a project",
        "out.xlsx, 2, nightline report",
        "gone/out.csv, 1, no such file"
    })
    void anOutputThatWouldDoHarmOrCannotBeWrittenIsRefused(String name, int status, String cause) throws IOException {
        Rig.Ran ran = runInto(folder.resolve(name));
        assertEquals(status, ran.status());
        Examples.assertSays(cause, ran.err());
    }
}
