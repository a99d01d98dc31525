package org.nightline.cli.options;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Refusal;
import org.nightline.engine.project.Outline;
import org.nightline.model.Utility;
import org.nightline.store.ProjectFile;

/** Checks the arguments that name a project or one of its utilities, with the same words in each command. */
public final class ProjectArguments {
    private ProjectArguments() {}

    /** Refuses a path that is not named like a project. The usage is a command line, so it is not translated. */
    public static void requireProject(Path path, String usage) {
        if (!ProjectFile.isNamedLikeOne(path)) {
            throw new UsageException(msg(
                    "The first argument must be the project, whose name ends in {ending}: {usage}",
                    ProjectFile.ENDING,
                    usage));
        }
    }

    /** The utility that --utility names, or all of them without that option. */
    public static List<Utility> utilities(List<Utility> all, Optional<String> name) {
        return name.map(given -> List.of(Outline.named(all, given)
                        .orElseThrow(() -> new Refusal(msg("There is no utility “{name}”.", given)))))
                .orElse(all);
    }
}
