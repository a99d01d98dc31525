package org.nightline.store;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.ZoneReferences;
import org.nightline.model.Project;

/**
 * The versions of the project format. An older file is upgraded in memory, so that reading it changes nothing, and is
 * copied before its first save.
 *
 * @param upgrades of the model: the first from format 1 to 2, and so on
 */
record Formats(List<Consumer<Project>> upgrades) {
    /**
     * Format 1 is the model as XMI, and blocks of packed readings. Format 2 only adds to it: accepted periods, repair
     * jobs, boundary meters, multipliers, corrected units and files that replace others. So a
     * model of format 1 is one of format 2 as it stands. Format 3 adds ids, and holds decisions by them.
     */
    static final Formats KNOWN = new Formats(List.of(project -> {}, Formats::storeDecisionsByIds));

    /** The keys and titles are those that format 2 holds. They are data of old files, and never change. */
    private static void storeDecisionsByIds(Project project) {
        new ZoneReferences(
                        Set.of("forceIn", "forceOut"),
                        () -> Map.of(
                                "repair", verbatim("Find and repair"),
                                "fixed", verbatim("Fit a fixed-outlet valve"),
                                "time", verbatim("Fit a time-modulated valve"),
                                "flow", verbatim("Fit a flow-modulated valve"),
                                "remote", verbatim("Fit a remote-controlled valve")))
                .storeIds(project);
    }

    int latest() {
        return upgrades.size() + 1;
    }

    /** @throws Refusal where a newer version wrote it */
    Project model(Database database, Path path, Cancellation cancellation) throws SQLException, IOException {
        int format = database.pragma("user_version");
        if (format > latest()) {
            throw new Refusal(msg(
                    "{file} was saved by a newer Nightline, in format {format}. Update Nightline to open it.",
                    path.getFileName(),
                    format));
        }
        byte[] xmi = database.model()
                .filter(found -> format > 0)
                .orElseThrow(() -> new DamagedFileException(msg("it holds no project")));
        Project project = ModelXml.read(xmi, cancellation);
        // Commands open old projects without saving them, so the same file must get the same ids each time.
        var checksum = new CRC32();
        checksum.update(xmi);
        Ids.repair(project, checksum.getValue());
        upgrades.subList(format - 1, upgrades.size()).forEach(upgrade -> upgrade.accept(project));
        return project;
    }
}
