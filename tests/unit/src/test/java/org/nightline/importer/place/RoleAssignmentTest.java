package org.nightline.importer.place;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.Role;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.tests.Rig;

class RoleAssignmentTest {
    private static List<RoleAssignment> assign(String headers, Role... roles) {
        return RoleAssignment.allFor(
                List.of(roles),
                Rig.read(Rig.rows(headers, 24, 60, i -> "5,7")).byZone().get(""));
    }

    private static List<String> roles(List<LoggerChannel> channels) {
        return channels.stream()
                .map(channel ->
                        channel.name() + "=" + channel.role().map(Role::id).orElse(""))
                .toList();
    }

    @Test
    void theOnlyChannelThatSuitsTheMainRoleTakesIt() {
        List<RoleAssignment> all = assign("North (l/s),South (bar)", Role.AZP);
        assertEquals(1, all.size());
        assertEquals(List.of("South=azp", "North="), roles(all.getFirst().used()));
        assertEquals(Optional.empty(), all.getFirst().chosen());
    }

    @Test
    void eachOfSeveralCandidatesIsAnalysedAlone() {
        List<RoleAssignment> all = assign("North (l/s),South (l/s)", Role.INFLOW);
        assertEquals(
                List.of(List.of("North=inflow"), List.of("South=inflow")),
                all.stream().map(each -> roles(each.used())).toList());
        assertEquals("South", all.getLast().chosen().orElseThrow().name());
    }

    @Test
    void aRoleThatIsTakenLeavesTheOtherCandidatesIdle() {
        List<RoleAssignment> all = assign("Inflow (l/s),South (l/s)", Role.INFLOW);
        assertEquals(1, all.size());
        assertEquals(List.of("South="), roles(all.getFirst().idle()));
    }

    @Test
    void anAnalysisWithNoRolesStillGetsTheOnlyFlowAsInflow() {
        assertEquals(
                List.of("North=inflow", "South="),
                roles(assign("North (l/s),South (bar)").getFirst().used()));
    }
}
