package org.nightline.locate.loggers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Cancellation;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.locate.internal.LadderZone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class LoggersTest {
    private ProjectContent content = Rig.network(
                    "loggerNodes=Hydrant=B2,B3=",
                    LadderZone.model().getBytes(StandardCharsets.UTF_8),
                    Rig.rows("Inflow (m3/h),B1 (m),Hydrant (m),B3 (m),R level (m)", 48, 60, i -> "20,50,50,50,3"))
            .context()
            .content();

    private void rename(Map<String, String> names) {
        Outline.zones(content.project())
                .getFirst()
                .getCampaigns()
                .getFirst()
                .getChannels()
                .forEach(channel ->
                        BoundaryMeters.rename(channel, names.getOrDefault(channel.getName(), channel.getName())));
    }

    private List<String> links() {
        Inputs zone = Inputs.of(Outline.zones(content.project()).getFirst(), Rig.context(content));
        Network network = LoadedModel.of(zone).network();
        Loggers loggers = Loggers.of(zone, network);
        assertEquals(List.of(), loggers.findings());
        assertEquals("R", loggers.drivers().getFirst().element(network));
        return loggers.linked().stream()
                .map(logger -> logger.channel() + "=" + network.nodes().get(logger.junction()).id)
                .toList();
    }

    @Test
    void aRenamedChannelKeepsItsPlace(@TempDir Path folder) {
        rename(Map.of("B1", "School", "Hydrant", "Church", "B3", "Faulty", "R level", "Source"));
        rename(Map.of("School", "Old school"));
        ProjectFile.saveAs(content, folder.resolve("p.nightline"), Cancellation.NEVER);
        content = ProjectFile.open(folder.resolve("p.nightline")).content();
        assertEquals(List.of("Old school=B1", "Church=B2"), links());
    }

    @Test
    void aChannelThatIsRenamedAfterAJunctionMovesThere() {
        rename(Map.of("B1", "B4", "Hydrant", "B5"));
        assertEquals(List.of("B4=B4", "B5=B5"), links());
    }
}
