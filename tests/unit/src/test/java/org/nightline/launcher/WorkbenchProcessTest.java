package org.nightline.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkbenchProcessTest {
    private static ProcessBuilder on(String system) {
        return WorkbenchProcess.builder(
                Hosts.of("os.name=" + system, "java.home=/j", "NIGHTLINE_JAVA_OPTIONS= -Xmx8g \"-Da=b c\""),
                Path.of("/p"),
                Path.of("/h"),
                List.of("Νερό & co.nightline"));
    }

    @Test
    void windowsGetsAJavaWithNoConsoleAndTheUsersOptionsLast() {
        assertEquals(
                List.of(
                        "/j/bin/javaw.exe",
                        "-Dnightline.window=true",
                        "-XX:VMOptionsFile=/p/workbench.options",
                        "-Xmx8g",
                        "-Da=b c",
                        "-Dnightline.arguments=1",
                        "-jar",
                        "/p/nightline.jar"),
                on("Windows 11").command());
    }

    @Test
    void onlyAMacRunsOnTheFirstThread() {
        assertTrue(on("Mac OS X").command().contains("-XstartOnFirstThread"));
        assertFalse(on("Linux").command().contains("-XstartOnFirstThread"));
    }

    @Test
    void theSecondJavaFindsTheSameProjectAndFolder() {
        var second = new Host(
                on("Linux").environment(), Hosts.of("nightline.arguments=1").properties());
        assertEquals(List.of("Νερό & co.nightline"), second.arguments(new String[0]));
        assertEquals(Path.of("/h"), second.home());
    }
}
