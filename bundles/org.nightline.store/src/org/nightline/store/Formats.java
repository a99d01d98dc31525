package org.nightline.store;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.model.Project;

/**
 * The versions of the project format. An older file is upgraded in memory, so that reading it changes nothing, and is
 * copied before its first save.
 *
 * @param upgrades of the model's XMI: the first from format 1 to 2, and so on
 */
record Formats(List<UnaryOperator<byte[]>> upgrades) {
    /**
     * Format 1 is the model as XMI, and blocks of packed readings. Format 2 only adds to it: accepted periods, repair
     * jobs, boundary meters, multipliers, corrected units and files that replace others. So a
     * model of format 1 is one of format 2 as it stands.
     */
    static final Formats KNOWN = new Formats(List.of(UnaryOperator.identity()));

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
        for (UnaryOperator<byte[]> upgrade : upgrades.subList(format - 1, upgrades.size())) {
            xmi = upgrade.apply(xmi);
        }
        return ModelXml.read(xmi, cancellation);
    }
}
