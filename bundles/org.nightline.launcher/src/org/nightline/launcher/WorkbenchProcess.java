package org.nightline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The Java that the workbench runs in, with the options of workbench.options. */
final class WorkbenchProcess {
    private static final String STARTER = "nightline.starter";
    private static final Pattern OPTION = Pattern.compile("(?:\"[^\"]*+\"|[^\\s\"])++");

    private WorkbenchProcess() {}

    static int run(Host host, Path product, Path home, List<String> arguments)
            throws IOException, InterruptedException {
        Process process = builder(host, product, home, arguments).start();
        if (host.isWindows()) {
            // The console that a double click opens stays for as long as this Java does.
            return 0;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    static ProcessBuilder builder(Host host, Path product, Path home, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(host.property("java.home"), "bin", host.isWindows() ? "javaw.exe" : "java")
                .toString());
        command.add("-D" + Launcher.WINDOW + "=true");
        command.add("-XX:VMOptionsFile=" + product.resolve("workbench.options"));
        if (host.isMac()) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Nightline"));
        }
        if (!host.isWindows()) {
            command.add("-D" + STARTER + "=" + ProcessHandle.current().pid());
        }
        OPTION.matcher(host.variable("NIGHTLINE_JAVA_OPTIONS").orElse(""))
                .results()
                .forEach(option -> command.add(option.group().replace("\"", "")));
        command.add("-D" + Host.ARGUMENTS + "=" + arguments.size());
        command.addAll(List.of("-jar", product.resolve("nightline.jar").toString()));

        var builder = new ProcessBuilder(command);
        for (int index = 0; index < arguments.size(); index++) {
            builder.environment().put(Host.ARGUMENT + index, "+" + arguments.get(index));
        }
        builder.environment().put("NIGHTLINE_HOME", home.toString());
        // GTK would hide the scroll bars, and with them that a form or table goes on.
        builder.environment().put("GTK_OVERLAY_SCROLLING", "0");
        return host.isWindows()
                ? builder.redirectOutput(home.resolve("workbench.log").toFile()).redirectErrorStream(true)
                : builder.inheritIO();
    }

    /** Ends the window when the launcher is killed. Unsaved edits are kept in a recovery file. */
    static void endWithStarter(Host host) {
        if (!host.property(STARTER).isEmpty()) {
            ProcessHandle.of(Long.parseLong(host.property(STARTER)))
                    .ifPresent(starter ->
                            starter.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
        }
    }
}
