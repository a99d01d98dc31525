package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.nightline.core.Role;
import org.nightline.core.results.Severity;
import org.nightline.tests.Rig;

class PressureRolesTest {
    private static LoggerFile read(String headers, String cells) {
        return Rig.read(Rig.rows(headers, 30, 60, hour -> cells));
    }

    private static String roles(List<LoggerChannel> channels) {
        return channels.stream()
                .map(channel -> channel.role().map(Role::id).orElse("-"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theHigherSideOfAValveIsUpstream() {
        for (String names : List.of(
                "PRV inlet pressure (m),PRV outlet pressure (m)",
                "Upstream (m),Downstream (m)",
                "Elm Road U/S (m),Elm Road D/S (m)",
                "Inlet pressure (m),Outlet pressure (m)",
                "P_in (m),P_out (m)")) {
            assertEquals("upstream inlet", roles(read(names, "88,50").channels()), names);
            LoggerFile swapped = read(names, "50,88");
            assertEquals("inlet upstream", roles(swapped.channels()), names);
            assertTrue(swapped.findings().stream().anyMatch(finding -> finding.severity() == Severity.WARNING));
        }
        assertEquals(
                "upstream inlet",
                roles(read("Upstream (bar),Downstream (m)", "8,50").channels()));
    }

    @Test
    void aPumpsSidesFollowTheirNames() {
        assertEquals(
                "upstream inlet",
                roles(read("Pump suction (m),Pump discharge (m)", "10,60").channels()));
    }

    @Test
    void aLoneSideHasARoleOnlyWhereItsNameIsPlain() {
        assertEquals("inlet", roles(read("Inlet pressure (m)", "50").channels()));
        assertEquals("inlet", roles(read("PRV outlet (m)", "50").channels()));
        assertEquals("upstream", roles(read("PRV inlet (m)", "50").channels()));
        assertEquals("-", roles(read("Outlet pressure (m)", "50").channels()));
    }

    @Test
    void severalCriticalPointsAreNeverAddedUp() {
        assertEquals(
                "critical critical",
                roles(RoleSum.parse("critical=A+B")
                        .apply(read("A (m),B (m)", "30,40").channels())));
        assertEquals(
                30,
                Rig.zone("", Rig.rows("Critical north (m),Critical south (m)", 30, 60, hour -> "30,40"))
                        .series(Role.CRITICAL)
                        .orElseThrow()
                        .value(0));
    }
}
