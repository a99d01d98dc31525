package org.nightline.cli.internal;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.nightline.core.project.Catalog;
import org.nightline.core.project.Launch;

/** Runs one command, with no window. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Without this, Equinox reports any status but zero as a failure of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        List<String> arguments = Launch.arguments();
        if (arguments.isEmpty()
                && context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] direct) {
            arguments = List.of(direct);
        }
        var out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), 1 << 16));
        var err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        // Standard output carries results alone: not what a plug-in prints, nor the launcher's empty last line.
        System.setOut(System.err);
        int status = Main.run(new Console(Catalog.installed(), out, err), arguments.toArray(String[]::new));
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        return status;
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
