package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plug-ins in the packaged product: one that knows only Eclipse, one of a past release, and the SDK's example. */
@EnabledOnOs(OS.LINUX)
class DropinTest {
    @TempDir
    static Path product;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        assertEquals(
                0,
                new ProcessBuilder(
                                "tar",
                                "-xzf",
                                "releng/product/target/packages/nightline-linux-x86_64.tar.gz",
                                "--strip-components=1",
                                "-C",
                                product.toString())
                        .start()
                        .waitFor());
    }

    private Path dropins() throws IOException {
        return Files.createDirectories(folder.resolve("home #1 %41/dropins"));
    }

    private String nightline(String... arguments) throws Exception {
        Path said = folder.resolve("said.txt");
        var builder = new ProcessBuilder(
                        Stream.concat(Stream.of(product.resolve("nightline").toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile());
        builder.environment().put("NIGHTLINE_JAVA_OPTIONS", "-Djava.io.tmpdir=" + folder);
        builder.environment()
                .put("NIGHTLINE_HOME", folder.resolve("home #1 %41").toString());
        Process process = builder.start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return process.waitFor() + " " + Files.readString(said);
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }

    @Test
    void oneThatKnowsOnlyEclipseGetsItsMenuAndTheSelectionAndTheLayoutIsKept() throws Exception {
        String probe = "tests/unit/src/test/resources/probe/";
        String classes = folder.resolve("classes").toString();
        try (Stream<Path> jars = Files.list(product.resolve("plugins"))) {
            String eclipse = jars.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse."))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            tool("javac", "--release", "21", "-proc:none", "-cp", eclipse, "-d", classes, probe + "Probe.java");
        }
        tool(
                "jar",
                "-c",
                "-f",
                dropins().resolve("probe.jar").toString(),
                "-m",
                probe + "MANIFEST.MF",
                "-C",
                classes,
                ".",
                "-C",
                probe,
                "plugin.xml");
        String first = nightline();
        Examples.assertSays("findings shown: false", first);
        Examples.assertSays("from the menu bar: Harbour", first);
        Examples.assertSays("from the context menu: Harbour", first);
        // It opened that view before it ended.
        Examples.assertSays("findings shown: true", nightline());
        // Equinox would take the "#" for the end of the name.
        assertFalse(Files.exists(folder.resolve("home ")));
        Path log = folder.resolve("home #1 %41/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a3494b9", "48f4116"})
    void oneThatWasBuiltAgainstAReleaseRunsUnchanged(String release) throws Exception {
        Files.copy(
                Path.of("releng/api", release, "org.example.carbon.jar"),
                dropins().resolve("carbon.jar"));
        Files.writeString(folder.resolve("hill.log"), "STEPLOG 2026-03-14T00:00 60 m3/h\n" + "10\n".repeat(24));
        // 240 m³ a day for a year, at 2 kWh each.
        Examples.assertSays(
                "\"lostEnergy\":{\"value\":175.2,",
                nightline("run", "carbon", "hill.log", "--set", "energyIntensity=2", "--format", "json"));
    }

    @ParameterizedTest
    @CsvSource({
        "releng/product/target/example/dropins, Continuous flow, Repair the large user",
        "releng/api/48f4116, Never stops, Mend the large user"
    })
    void theExamplesSourceAnalysisRemedyExporterAndSectionWorkOnTheCommandLine(
            String built, String label, String remedy) throws Exception {
        Files.copy(Path.of(built, "org.example.team.jar"), dropins().resolve("team.jar"));
        Examples.assertSays(
                "168",
                nightline(
                        "import",
                        "p.nightline",
                        "--source",
                        "telemetry",
                        "--with",
                        "site=Hill_1",
                        "--with",
                        "from=2026-03-14",
                        "--set",
                        "teamUserMeter=inflow"));
        assertEquals("0 ", nightline("report", "p.nightline", "-o", "hill.md"));
        // Its lowest reading is 2 L/s.
        Examples.assertSays(
                "## Hill\\_1: Large user\n\n- " + label + ": 7.20 m³/h", Files.readString(folder.resolve("hill.md")));
        assertEquals("0 ", nightline("report", "p.nightline", "-o", "hill.html"));
        Examples.assertSays("These channels were logged in Hill_1.", Files.readString(folder.resolve("hill.html")));
        Examples.assertSays(remedy, nightline("run", "plan", "p.nightline", "--set", "waterCost=1", "--tables", "all"));
    }
}
