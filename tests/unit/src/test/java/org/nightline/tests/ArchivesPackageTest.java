package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.engine.io.Launch;

/** What can be checked of the archives for Windows and macOS without those systems. */
@EnabledOnOs(OS.LINUX)
class ArchivesPackageTest {
    private static final Path PACKAGES =
            Path.of("releng/product/target/packages").toAbsolutePath();
    private static final Path WINDOWS = PACKAGES.resolve("nightline-windows-x86_64.zip");

    @TempDir
    Path folder;

    @Test
    void theExeIsAConsoleProgramWithOurIcon() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(WINDOWS)) {
            byte[] exe = Files.readAllBytes(zip.getPath("nightline/nightline.exe"));
            ByteBuffer fields = ByteBuffer.wrap(exe).order(ByteOrder.LITTLE_ENDIAN);
            int header = fields.getInt(0x3C);
            // By the PE format: the machine is x86-64, and the subsystem is the console, for which a shell waits.
            assertEquals(
                    List.of(0x8664, 3), List.of((int) fields.getChar(header + 4), (int) fields.getChar(header + 92)));
            String icon = Files.readString(
                    Path.of("releng/product/launcher/windows/nightline.ico"), StandardCharsets.ISO_8859_1);
            assertTrue(new String(exe, StandardCharsets.ISO_8859_1).contains(icon.substring(icon.length() - 500)));
            assertTrue(Files.readString(zip.getPath("nightline/nightline.cmd")).startsWith("@echo off\r\n"));
        }
    }

    @Test
    void theWindowsPackageCarriesJavaWhereTheBuildCouldGetOne() throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(WINDOWS)) {
            assumeTrue(Files.exists(zip.getPath("nightline/runtime")), "The build had no Java for Windows.");
            assertTrue(Files.size(zip.getPath("nightline/runtime/bin/javaw.exe")) > 0);
            String release = Files.readString(zip.getPath("nightline/runtime/release"));
            List.of("jdk.crypto.ec", "jdk.crypto.mscapi", "jdk.localedata", "java.desktop")
                    .forEach(module -> Examples.assertSays(module, release));
        }
    }

    @Test
    void everyLibraryHasTheTextOfItsLicence() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(WINDOWS);
                Stream<Path> jars = Files.list(zip.getPath("nightline/plugins"))) {
            for (String name : jars.map(jar -> jar.getFileName().toString().replaceFirst("_\\d+\\.\\d.*", ""))
                    .filter(name -> !name.startsWith("org.nightline."))
                    .toList()) {
                var all = new StringBuilder();
                try (Stream<Path> files = Files.walk(zip.getPath("nightline/licences", name))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        all.append(Files.readString(file, StandardCharsets.ISO_8859_1));
                    }
                }
                // Each of these licences disclaims any warranty, which a mere pointer to one does not.
                assertTrue(all.toString().contains("WARRANT") && all.length() > 1000, name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"aarch64, arm64", "x86_64, x86_64"})
    void aMacsApplicationHoldsTheProductForItsProcessor(String processor, String applesName) throws Exception {
        assertEquals(
                "0 ",
                JavaProcess.said(new ProcessBuilder(
                        "tar",
                        "-xzf",
                        PACKAGES + "/nightline-macos-" + processor + ".tar.gz",
                        "-C",
                        folder.toString())));
        Path contents = folder.resolve("nightline/Nightline.app/Contents");
        String plist = Files.readString(contents.resolve("Info.plist"));
        Examples.assertSays("<array><string>" + applesName + "</string>", plist);
        Examples.assertSays("<string>" + Launch.VERSION + "</string>", plist);
        assertTrue(Files.isExecutable(contents.resolve("MacOS/Nightline"))
                && Files.exists(contents.resolve("Resources/nightline.icns")));
        Examples.assertSays(
                "org.eclipse.swt.cocoa.macosx." + processor + ",",
                Files.readString(
                        contents.resolve("Eclipse/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info")));
        // Commands use no SWT, so they run here too.
        assertEquals("0 Nightline " + Launch.VERSION + "\n", version(folder.resolve("nightline/nightline")));

        // A Java as its archive for macOS unpacks, which here only says how it was started.
        Path java = Files.createDirectories(contents.resolve("Eclipse/runtime/Contents/Home/bin"))
                .resolve("java");
        assertTrue(Files.writeString(java, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true));
        Examples.assertSays(
                "/workbench.options -XstartOnFirstThread -Xdock:name=Nightline -Dnightline.window=true -jar ",
                version(contents.resolve("MacOS/Nightline")));
    }

    @ParameterizedTest
    @CsvSource({"'', Serial", "-XX:+UseG1GC, G1", "-XX:+UseParallelGC, Parallel"})
    void aCommandTakesTheUsersCollector(String option, String collector) throws Exception {
        // This package has no Java of its own, and its commands run on any system.
        assertEquals(
                "0 ",
                JavaProcess.said(new ProcessBuilder(
                        "tar", "-xzf", PACKAGES + "/nightline-macos-x86_64.tar.gz", "-C", folder.toString())));
        var builder = new ProcessBuilder(folder.resolve("nightline/nightline").toString(), "--version");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("NIGHTLINE_HOME", folder.resolve("home").toString());
        builder.environment().put("NIGHTLINE_JAVA_OPTIONS", option + " -Xlog:gc");
        String said = JavaProcess.said(builder);
        Examples.assertSays("Using " + collector, said);
        Examples.assertSays("Nightline " + Launch.VERSION, said);
    }

    @Test
    void aJavaThatIsTooOldIsToldWhatToInstall() throws Exception {
        Path from = Path.of("releng/product/launcher");
        Files.copy(from.resolve("nightline"), folder.resolve("nightline"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(from.resolve("command.options"), folder.resolve("command.options"));
        try (FileSystem zip = FileSystems.newFileSystem(WINDOWS)) {
            Files.copy(zip.getPath("nightline/nightline.jar"), folder.resolve("nightline.jar"));
        }
        Examples.assertSays("1 nightline: Some of Nightline's files are missing", version(folder.resolve("nightline")));
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("nightline.jar"))) {
            // Byte 7 of a class is its version: 52 is Java 8. Any Java is too old for a launcher of version 255.
            byte[] start = Files.readAllBytes(jar.getPath("Start.class"));
            assertEquals(52, start[7]);
            start[7] = (byte) 255;
            Files.write(
                    Files.createDirectories(jar.getPath("org/nightline/launcher"))
                            .resolve("Launcher.class"),
                    start);
        }
        Examples.assertSays("1 nightline: Nightline needs Java 21 or later", version(folder.resolve("nightline")));
    }

    private String version(Path launcher) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(launcher.toString(), "--version");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("NIGHTLINE_HOME", folder.resolve("home").toString());
        return JavaProcess.said(builder);
    }
}
