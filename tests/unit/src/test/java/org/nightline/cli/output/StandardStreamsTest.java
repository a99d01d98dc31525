package org.nightline.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.cli.internal.Console;
import org.nightline.cli.internal.Main;
import org.nightline.tests.Examples;
import org.nightline.tests.JavaProcess;
import org.nightline.tests.Rig;

class StandardStreamsTest {
    @ParameterizedTest
    @CsvSource({
        "cp850, Cp1252, false, IBM850",
        "ms932, MS932, false, windows-31j",
        "Cp1252, Cp1252, false, UTF-8",
        "ISO-8859-1, ISO-8859-1, true, ISO-8859-1",
        "ISO-8859-1, ISO-8859-1, false, UTF-8",
        "cp0, Cp1252, true, UTF-8"
    })
    void aConsoleGetsItsOwnEncodingAndAllElseUtf8(String ofStream, String ofSystem, boolean terminal, String expected) {
        assertEquals(
                expected,
                StandardStreams.charset(ofStream, ofSystem, () -> terminal).name());
    }

    @Test
    void whatAConsoleCannotShowHasAPlainStandIn() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (Writer writer = StandardStreams.writer(bytes, Charset.forName("cp437"))) {
            writer.write("“Café Łódź” – 5 m³/h … 水💧＂");
        }
        // In code page 437, é is 0x82 and ó is 0xA2.
        assertEquals("'Caf\u0082 ?\u00A2dz' - 5 m3/h ... ???", bytes.toString(StandardCharsets.ISO_8859_1));
    }

    /** Runs a command on the real streams. */
    static final class Printer {
        public static void main(String[] arguments) {
            System.exit(Main.run(new Console(Rig.CATALOG, StandardStreams.out(), StandardStreams.err()), "analyses"));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAFailure() throws IOException, InterruptedException {
        Process process = JavaProcess.of(List.of(), Printer.class)
                .redirectOutput(new File("/dev/full"))
                .start();
        Examples.assertSays(
                "cannot write to standard output",
                new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(1, process.waitFor());
    }
}
