package org.nightline.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The system that Nightline was started on. Tests describe the ones that they cannot run on. */
record Host(Map<String, String> environment, Properties properties) {
    /** How many arguments are in the environment, where there are any. */
    static final String ARGUMENTS = "nightline.arguments";

    /** Followed by the argument's number. Its value has a sign in front, since Windows drops an empty variable. */
    static final String ARGUMENT = "NIGHTLINE_ARGUMENT_";

    boolean isWindows() {
        return property("os.name").startsWith("Windows");
    }

    boolean isMac() {
        return property("os.name").startsWith("Mac");
    }

    boolean hasDisplay() {
        return isWindows()
                || isMac()
                || variable("DISPLAY").isPresent()
                || variable("WAYLAND_DISPLAY").isPresent();
    }

    String property(String key) {
        return properties.getProperty(key, "");
    }

    Optional<String> variable(String name) {
        String value = environment.getOrDefault(name, "");
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** On Windows, Java's command line loses the letters that the system's code page lacks. Its environment does not. */
    List<String> arguments(String[] ofCommandLine) {
        if (property(ARGUMENTS).isEmpty()) {
            return List.of(ofCommandLine);
        }
        return IntStream.range(0, Integer.parseInt(property(ARGUMENTS)))
                .mapToObj(index -> variable(ARGUMENT + index).orElseThrow().substring(1))
                .toList();
    }

    /** Returns the place of the user's own Nightline folder. */
    Path home() {
        Optional<String> named = variable("NIGHTLINE_HOME");
        if (named.isPresent()) {
            return Path.of(named.get()).toAbsolutePath();
        }
        if (isWindows()) {
            return variable("LOCALAPPDATA")
                    .map(Path::of)
                    .orElse(Path.of(property("user.home"), "AppData", "Local"))
                    .resolve("Nightline");
        }
        Path user = Path.of(variable("HOME").orElse(property("user.home")));
        return Path.of(variable("XDG_STATE_HOME").orElse(user + "/.local/state"), "nightline")
                .toAbsolutePath();
    }

    /** Folders that any user can write to, the most private first. */
    List<Path> scratchFolders() {
        return Stream.of(
                        Optional.of(property("java.io.tmpdir")),
                        isWindows() ? variable("ProgramData") : Optional.of("/var/tmp"))
                .flatMap(Optional::stream)
                .map(Path::of)
                .toList();
    }
}
