package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.io.PrintWriter;
import java.util.stream.Collectors;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Analysis;
import org.nightline.engine.catalog.Catalog;
import org.nightline.workspace.internal.ProjectWorkspace;

/** What a command works with. Results go to {@code out}, and all else to {@code err}. */
public record Console(ProjectWorkspace workspace, PrintWriter out, PrintWriter err) {
    public Console(Catalog catalog, PrintWriter out, PrintWriter err) {
        this(ProjectWorkspace.headless(catalog), out, err);
    }

    Catalog catalog() {
        return workspace.catalog();
    }

    Analysis analysis(String id) {
        return catalog()
                .find(id)
                .orElseThrow(() -> new UsageException(msg(
                        "There is no analysis ''{id}''. The installed analyses are: {ids}.",
                        id,
                        catalog().analyses().stream().map(Analysis::id).collect(Collectors.joining(", ")))));
    }

    void print(String text) {
        out.print(text);
    }

    void warn(String line) {
        err.println(line);
    }
}
